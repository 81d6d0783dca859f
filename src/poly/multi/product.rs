//! Products, powers and substitutions. Each refuses a result past the limits before computing it.

use std::collections::{BTreeMap, HashMap};
use std::ops::Mul;

use rug::ops::Pow;

use super::letter::Letter;
use super::monomial::Monomial;
use super::size::Size;
use super::sparse::MultiPoly;
use crate::error::Result;
use crate::number::Number;
use crate::run::Run;

/// For a scheme, which checks the size of its cells itself. It cannot be stopped.
impl Mul for &MultiPoly {
    type Output = MultiPoly;
    fn mul(self, other: Self) -> MultiPoly {
        self.times_unchecked(other, &Run::default()).expect("only a stop ends a product early")
    }
}

impl MultiPoly {
    pub fn times(&self, other: &Self, run: &Run) -> Result<Self> {
        Size::of(self, run)?.times(&Size::of(other, run)?).check("size-product")?;
        self.times_unchecked(other, run)
    }

    pub fn pow(&self, exponent: u32, run: &Run) -> Result<Self> {
        Size::of(self, run)?.pow(exponent.into()).check("size-power")?;
        self.pow_unchecked(exponent, run)
    }

    /// For a caller that has checked the size.
    pub fn pow_unchecked(&self, exponent: u32, run: &Run) -> Result<Self> {
        if let [(monomial, coefficient)] = self.terms() {
            return Ok(Self::term(monomial.pow(exponent), coefficient.pow(exponent)));
        }
        let letters = self.letters();
        if let Some((numerators, denominator)) = self.to_integers(&letters) {
            return Ok(Self::from_integers(numerators.pow(exponent, run)?, &denominator.pow(exponent), &letters));
        }
        (0..exponent).try_fold(Self::constant(Number::one()), |power, _| power.times_unchecked(self, run))
    }

    /// For a caller that has checked the size.
    pub fn times_unchecked(&self, other: &Self, run: &Run) -> Result<Self> {
        for (one, many) in [(self, other), (other, self)] {
            if let [(monomial, factor)] = one.terms() {
                return Ok(many.times_term(monomial, factor));
            }
        }
        let letters = self.letters_with(other);
        if let Some(((left, bottom), (right, other_bottom))) =
            self.to_integers(&letters).zip(other.to_integers(&letters))
        {
            return Ok(Self::from_integers(left.times(&right, run)?, &(bottom * other_bottom), &letters));
        }
        let mut sums: HashMap<Monomial, Number> = HashMap::new();
        for (left, a) in self.terms() {
            run.check()?;
            for (right, b) in other.terms() {
                *sums.entry(left.times(right)).or_insert_with(Number::zero) += &(a * b);
            }
        }
        Ok(Self::from_terms(sums))
    }

    pub fn substitute(&self, letter: Letter, value: &Self, run: &Run) -> Result<Self> {
        self.substitute_all(&[(letter, value.clone())], run)
    }

    /// Puts in all values at once, so that x = y, y = x swaps the two.
    pub fn substitute_all(&self, values: &[(Letter, Self)], run: &Run) -> Result<Self> {
        let Some(((letter, value), others)) = values.split_first() else { return Ok(self.clone()) };
        let mut groups: BTreeMap<u32, Vec<_>> = BTreeMap::from([(0, Vec::new())]);
        for (monomial, c) in self.terms() {
            groups.entry(monomial.exponent(*letter)).or_default().push((monomial.without(*letter), c.clone()));
        }
        let mut above = self.degree_in(*letter) as u32;
        Size::of(value, run)?.pow(above.into()).check("size-result")?;
        // Horner's scheme, which leaps over absent powers.
        let mut sum = Self::default();
        for (power, terms) in groups.into_iter().rev() {
            let coefficient = Self::from_terms(terms).substitute_all(others, run)?;
            sum = &sum.times(&value.pow(above - power, run)?, run)? + &coefficient;
            above = power;
        }
        sum.settled(run)
    }
}
