//! The three ways to evaluate, run on numbers that count what is done to them.

use std::cell::Cell;
use std::ops::{Add, Mul};

use super::simple;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// The naive way takes 12.5 million multiplications at this degree.
const MOST_DEGREE: usize = 5_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Operations {
    pub multiplications: u64,
    pub additions: u64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Counts {
    /// Each power on its own.
    pub naive: Operations,
    /// Each power from the one before.
    pub powers: Operations,
    pub horner: Operations,
}

impl Operations {
    fn after_addition(self) -> Self {
        Self { additions: self.additions + 1, ..self }
    }

    fn after_multiplication(self) -> Self {
        Self { multiplications: self.multiplications + 1, ..self }
    }
}

#[derive(Clone)]
struct Counted<'a> {
    value: Number,
    tally: &'a Cell<Operations>,
}

impl<'a> Add for &Counted<'a> {
    type Output = Counted<'a>;
    fn add(self, other: Self) -> Counted<'a> {
        self.tally.update(Operations::after_addition);
        Counted { value: &self.value + &other.value, ..*self }
    }
}

impl<'a> Mul for &Counted<'a> {
    type Output = Counted<'a>;
    fn mul(self, other: Self) -> Counted<'a> {
        self.tally.update(Operations::after_multiplication);
        Counted { value: &self.value * &other.value, ..*self }
    }
}

pub(crate) fn count(f: &Poly, x: &Number, run: &Run) -> Result<Counts> {
    if f.degree() > MOST_DEGREE {
        return Err(Error::limit(say!("count-limit")));
    }
    let tally = Cell::default();
    let counted = |value: Number| Counted { value, tally: &tally };
    let rising: Vec<Counted> = (0..=f.degree()).map(|power| counted(f.coefficient(power))).collect();
    let x = counted(x.clone());

    let mut sum = rising[0].clone();
    for (power, coefficient) in rising.iter().enumerate().skip(1) {
        run.report("stage-counting", power, rising.len())?;
        sum = &sum + &(0..power).fold(coefficient.clone(), |term, _| &term * &x);
    }
    let naive = tally.take();

    let (mut sum, mut power) = (rising[0].clone(), counted(Number::one()));
    for coefficient in &rising[1..] {
        power = &power * &x;
        sum = &sum + &(coefficient * &power);
    }
    let powers = tally.take();

    simple::value::<Counted>(rising.iter().rev(), &x, run)?;
    Ok(Counts { naive, powers, horner: tally.take() })
}
