//! The way to the integer engine and back.

use rug::{Integer, Rational};

use super::letter::Letter;
use super::monomial::Monomial;
use super::sparse::MultiPoly;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::poly::packed::IntMulti;
use crate::run::Run;

impl MultiPoly {
    /// The letters of both, in their order.
    pub fn letters_with(&self, other: &Self) -> Vec<Letter> {
        let mut letters = [self.letters(), other.letters()].concat();
        letters.sort_unstable();
        letters.dedup();
        letters
    }

    /// The gcd of all their coefficients, if those are whole.
    pub fn common_number<'a>(polys: impl IntoIterator<Item = &'a Self>) -> Option<Integer> {
        let mut coefficients = polys.into_iter().flat_map(Self::terms);
        coefficients.try_fold(Integer::new(), |common, (_, coefficient)| Some(common.gcd(coefficient.as_integer()?)))
    }

    /// For rational coefficients: the numerators over their least common denominator, and that denominator.
    /// `letters` are in their order, and include those of this polynomial.
    pub fn to_integers(&self, letters: &[Letter]) -> Option<(IntMulti, Integer)> {
        let (numerators, denominator) =
            crate::poly::dense::over_one_denominator(self.terms().iter().map(|term| &term.1))?;
        let width = letters.len().max(1);
        let mut exponents = vec![0; width * numerators.len()];
        for (row, (monomial, _)) in exponents.chunks_exact_mut(width).zip(self.terms()) {
            let mut places = letters.iter().zip(row);
            for &(letter, exponent) in monomial.powers() {
                *places.find(|(own, _)| **own == letter)?.1 = exponent;
            }
        }
        Some((IntMulti::from_rows(width, &exponents, numerators), denominator))
    }

    pub fn from_integers(numerators: IntMulti, denominator: &Integer, letters: &[Letter]) -> Self {
        let width = numerators.letter_count();
        let (exponents, numerators) = numerators.into_rows();
        let monomial = |row: &[u32]| Monomial::new(letters.iter().copied().zip(row.iter().copied()).collect());
        let fraction = |top: Integer| if *denominator == 1 { top.into() } else { Rational::from((top, denominator)) };
        Self::from_terms(
            exponents.chunks_exact(width).zip(numerators).map(|(row, top)| (monomial(row), fraction(top).into())),
        )
    }

    /// A number and a primitive polynomial whose product this is, if there are such. It must not be zero.
    pub fn to_primitive(&self, letters: &[Letter], run: &Run) -> Result<Option<(Number, IntMulti)>> {
        let split = |poly: &Self| {
            let (numerators, denominator) = poly.to_integers(letters)?;
            let (content, primitive) = numerators.split_content();
            Some((Rational::from((content, denominator)), primitive))
        };
        if let Some((content, primitive)) = split(self) {
            return Ok(Some((content.into(), primitive)));
        }
        let monic = self.scaled(&self.leading().inverse(run)?).settled(run)?;
        Ok(split(&monic).map(|(content, primitive)| (self.leading().scaled(content), primitive)))
    }

    /// With coprime whole coefficients and a positive leading one; zero if both are zero.
    pub fn gcd(&self, other: &Self, run: &Run) -> Result<Self> {
        let (letters, mut primitives) = (self.letters_with(other), Vec::new());
        for poly in [self, other].into_iter().filter(|poly| !poly.is_zero()) {
            let irrational = || Error::undefined(say!("letters-irrational"));
            primitives.push(poly.to_primitive(&letters, run)?.ok_or_else(irrational)?.1);
        }
        if primitives.is_empty() {
            return Ok(Self::default());
        }
        let divisor = Self::from_integers(IntMulti::gcd(primitives, run)?, Integer::ONE, &letters);
        Ok(if divisor.leading().sign(run)?.is_lt() { -&divisor } else { divisor })
    }
}
