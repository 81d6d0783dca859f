//! Roots, π and the circular functions of numbers.

use std::cmp::Ordering;

use rug::{Complete, Integer, Rational};

use super::exact::{Formula, Operation};
use super::surd::rational_bits;
use super::{Number, Surd};
use crate::error::{Error, Result};
use crate::run::Run;

impl Number {
    pub fn i() -> Self {
        Self::rational_sqrt(Rational::NEG_ONE)
    }

    pub fn pi() -> Self {
        Formula::number(Operation::Pi, Vec::new(), true)
    }

    /// The principal square root, with square factors taken out.
    pub fn rational_sqrt(value: &Rational) -> Self {
        Surd::sqrt(value).into()
    }

    pub fn sqrt(&self, run: &Run) -> Result<Self> {
        self.root(2, run)
    }

    /// The principal root, for an index of at least 1.
    pub fn root(&self, index: u32, run: &Run) -> Result<Self> {
        if let (Self::Rational(value), 2) = (self, index) {
            return Ok(Self::rational_sqrt(value));
        }
        if index == 1 || self.is_zero(run)? {
            return self.settled(run);
        }
        if let Some(root) = self.denested_sqrt(index) {
            return Ok(root);
        }
        let Some(real) = self.to_real(run)? else {
            return Ok(Formula::number(Operation::Root(index), vec![self.clone()], false));
        };
        Ok(match real.sign(run)? {
            Ordering::Less if index == 2 => &Self::i() * &(-&real).root(2, run)?,
            Ordering::Less => Formula::number(Operation::Root(index), vec![real], false),
            _ => real.positive_root(index),
        })
    }

    /// The real root where an odd index and a real number give one, and else the principal root.
    pub fn real_root(&self, index: u32, run: &Run) -> Result<Self> {
        match self.to_real(run)? {
            Some(real) if index % 2 == 1 && real.sign(run)? == Ordering::Less => Ok(-&(-&real).root(index, run)?),
            _ => self.root(index, run),
        }
    }

    /// Lowers the index of a rational's root as far as it goes: ⁶√8 = √2.
    fn positive_root(self, mut index: u32) -> Self {
        let Self::Rational(mut value) = self else { return Formula::number(Operation::Root(index), vec![self], true) };
        if value == 1 {
            return Self::one();
        }
        for part in 2..=index.min(rational_bits(&value) as u32) {
            while index.is_multiple_of(part)
                && let Some(root) = exact_root(&value, part)
            {
                (value, index) = (root, index / part);
            }
        }
        match index {
            1 => value.into(),
            2 => Self::rational_sqrt(&value),
            _ => Formula::number(Operation::Root(index), vec![value.into()], true),
        }
    }

    /// √(a + b√r) = √((a + d)/2) ± √((a − d)/2), where d = √(a² − b²r) is rational.
    fn denested_sqrt(&self, index: u32) -> Option<Self> {
        let (Self::Surd(surd), 2) = (self, index) else { return None };
        let (a, term) = match surd.terms() {
            [term] => (Rational::new(), term),
            [rational, term] if rational.radicand == 1 => (rational.coefficient.clone(), term),
            _ => return None,
        };
        let norm = a.clone().square() - term.coefficient.clone().square() * &term.radicand;
        let d = exact_root(&norm, 2)?;
        // For a negative real number both roots are imaginary, and the principal branch swaps their roles.
        let d = if term.radicand > 0 && a < 0 { -d } else { d };
        let sign = if (term.coefficient < 0) != (d < 0) { -1 } else { 1 };
        let half = |value: Rational| Self::rational_sqrt(&(value / 2u32));
        Some(&half((&a + &d).complete()) + &half(a - d).scaled(sign))
    }

    pub fn cos(&self, run: &Run) -> Result<Self> {
        self.circular(Operation::Cos, 0, run)
    }

    pub fn sin(&self, run: &Run) -> Result<Self> {
        self.circular(Operation::Sin, 6, run)
    }

    /// `lag` is the phase against the cosine, in twelfths of π.
    fn circular(&self, operation: Operation, lag: u32, run: &Run) -> Result<Self> {
        let angle = self.to_real(run)?.ok_or_else(|| Error::undefined(say!("angle-not-real")))?;
        if let Some(twelfths) = angle.multiple_of_pi().map(|multiple| multiple * 12u32).filter(Rational::is_integer) {
            return Ok(cos_of_twelfths((twelfths.numer().mod_u(24) + 24 - lag) % 24));
        }
        Ok(Formula::number(operation, vec![angle], true))
    }

    pub fn acos(&self, run: &Run) -> Result<Self> {
        let outside = || Error::undefined(say!("acos-outside"));
        let cosine = self.to_real(run)?.ok_or_else(outside)?;
        match (&cosine.pow(2) - &Self::one()).sign(run)? {
            Ordering::Greater => Err(outside()),
            Ordering::Equal => Ok(Self::pi().scaled(i32::from(cosine.sign(run)? == Ordering::Less))),
            Ordering::Less => Ok(match (1..12).find(|&k| cosine.to_surd() == cos_of_twelfths(k).to_surd()) {
                Some(twelfths) => Self::pi().scaled((twelfths, 12)),
                None => Formula::number(Operation::Acos, vec![cosine], true),
            }),
        }
    }

    fn multiple_of_pi(&self) -> Option<Rational> {
        let is_pi = |number: &Self| number.as_formula().is_some_and(|formula| formula.operation == Operation::Pi);
        match self.split_factor() {
            Some((factor, rest)) if is_pi(rest) => factor.as_rational().cloned(),
            _ if is_pi(self) => Some(Rational::ONE.clone()),
            _ => self.is_plain_zero().then(Rational::new),
        }
    }
}

/// cos(kπ/12) for k below 24.
fn cos_of_twelfths(k: u32) -> Number {
    let sqrt = |top: u32, bottom: u32| Number::rational_sqrt(&Rational::from((top, bottom)));
    match k {
        1 => &sqrt(3, 8) + &sqrt(1, 8),
        5 => &sqrt(3, 8) - &sqrt(1, 8),
        0 => Number::one(),
        2..=4 => sqrt(5 - k, 4),
        6 => Number::zero(),
        7..=12 => -&cos_of_twelfths(12 - k),
        _ => cos_of_twelfths(24 - k),
    }
}

fn exact_root(value: &Rational, index: u32) -> Option<Rational> {
    let root = |part: &Integer| Some(part.root_rem_ref(index).complete()).filter(|(_, rest)| rest.is_zero());
    (*value >= 0).then(|| Some(Rational::from((root(value.numer())?.0, root(value.denom())?.0))))?
}
