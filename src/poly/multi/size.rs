//! Estimates of the size of a product or a power in several letters, so that a limit is checked before the work.

use std::collections::BTreeMap;

use super::letter::Letter;
use super::sparse::MultiPoly;
use crate::error::Result;
use crate::limits;
use crate::poly::Growth;
use crate::run::Run;

/// What one letter of one term takes in memory.
const POWER_BITS: f64 = 96.0;

/// The lowest and the highest of some exponents.
#[derive(Clone, Copy, Debug, Default)]
struct Span {
    low: f64,
    high: f64,
}

impl Span {
    fn of(exponents: impl Iterator<Item = f64>) -> Self {
        let (low, high) = exponents.fold((f64::MAX, 0.0), |(low, high), e| (e.min(low), e.max(high)));
        Self { low: low.min(high), high }
    }

    fn plus(self, other: Self) -> Self {
        Self { low: self.low + other.low, high: self.high + other.high }
    }

    fn scaled(self, factor: f64) -> Self {
        Self { low: self.low * factor, high: self.high * factor }
    }
}

/// Measures that add, or multiply, when polynomials are multiplied.
#[derive(Clone, Debug)]
pub(crate) struct Size {
    coefficients: Growth,
    letters: BTreeMap<Letter, Span>,
    total: Span,
}

impl Size {
    pub fn of(poly: &MultiPoly, run: &Run) -> Result<Self> {
        let monomials = || poly.terms().iter().map(|(monomial, _)| monomial);
        let span = |letter| (letter, Span::of(monomials().map(|monomial| f64::from(monomial.exponent(letter)))));
        Ok(Self {
            coefficients: Growth::of(poly.terms().iter().map(|(_, coefficient)| (0, coefficient)), run)?,
            letters: poly.letters().into_iter().map(span).collect(),
            total: Span::of(monomials().map(|monomial| monomial.degree() as f64)),
        })
    }

    pub fn times(mut self, other: &Self) -> Self {
        for (&letter, &span) in &other.letters {
            let own = self.letters.entry(letter).or_default();
            *own = own.plus(span);
        }
        Self { coefficients: self.coefficients.times(other.coefficients), total: self.total.plus(other.total), ..self }
    }

    pub fn pow(mut self, exponent: f64) -> Self {
        self.letters.values_mut().for_each(|span| *span = span.scaled(exponent));
        Self { coefficients: self.coefficients.pow(exponent), total: self.total.scaled(exponent), ..self }
    }

    pub fn check(&self, what: &str) -> Result<()> {
        self.letters.values().try_for_each(|span| limits::check_degree(span.high))?;
        let letter_bits = POWER_BITS * self.total.high.min(self.letters.len() as f64);
        self.coefficients.check_terms(self.most_terms(), letter_bits, what)
    }

    /// How many monomials fit the spans of the letters, or else that of the total degree.
    fn most_terms(&self) -> f64 {
        let widths = || self.letters.values().map(|span| span.high - span.low).filter(|&width| width > 0.0);
        let free_degree = self.total.high - self.letters.values().map(|span| span.low).sum::<f64>();
        // There are C(d + n, n) monomials of degree up to d in n letters, and as many of degree d in one more.
        let up_to = |letters: usize| (1..=letters).map(|k| 1.0 + free_degree / k as f64).product::<f64>();
        let (count, degrees) = (widths().count(), self.total.high - self.total.low + 1.0);
        widths().map(|width| width + 1.0).product::<f64>().min(up_to(count)).min(degrees * up_to(count.max(1) - 1))
    }
}
