//! Polynomials modulo a prime below 2³¹.

mod division;
pub(crate) mod equal_degree;
mod field;
mod half_gcd;
mod ntt;
mod primes;
mod product;
mod random;
mod residues;
mod ring;
mod rows;
#[cfg(test)]
pub(crate) mod samples;

pub(crate) use field::Field;
pub(crate) use ntt::{CONVOLUTION_CAPACITY, LONGEST_CONVOLUTION, fold, integer_convolution};
pub(crate) use primes::{is_prime, largest_fields, prime_divisors, primes_from};
pub(crate) use product::balanced_product;
pub(crate) use random::Random;
pub(crate) use residues::Residues;
pub(crate) use ring::QuotientRing;

use super::IntPoly;
use crate::error::Result;
use crate::run::Run;

/// Constant term first, with no zero at the end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ModPoly {
    field: Field,
    coefficients: Vec<u32>,
}

impl IntPoly {
    pub fn modulo(&self, field: Field) -> ModPoly {
        ModPoly::new(field, field.residues(self.coefficients()))
    }
}

impl ModPoly {
    /// The coefficients must be reduced.
    pub fn new(field: Field, mut coefficients: Vec<u32>) -> Self {
        while coefficients.pop_if(|last| *last == 0).is_some() {}
        Self { field, coefficients }
    }

    pub fn zero(field: Field) -> Self {
        Self::new(field, Vec::new())
    }

    pub fn one(field: Field) -> Self {
        Self::new(field, vec![1])
    }

    pub fn x(field: Field) -> Self {
        Self::new(field, vec![0, 1])
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn coefficients(&self) -> &[u32] {
        &self.coefficients
    }

    /// 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn leading(&self) -> u32 {
        self.coefficients.last().copied().unwrap_or(0)
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.termwise(other, Field::add)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.termwise(other, Field::subtract)
    }

    fn termwise(&self, other: &Self, operation: impl Fn(Field, u32, u32) -> u32) -> Self {
        let (field, mut row) = (self.field, self.coefficients.clone());
        row.resize(row.len().max(other.coefficients.len()), 0);
        rows::update(&mut row, &other.coefficients, move |left, right| operation(field, left, right));
        Self::new(field, row)
    }

    pub fn scaled(&self, factor: u32) -> Self {
        let (field, multiplier) = (self.field, self.field.multiplier(factor));
        Self::new(field, self.coefficients.iter().map(|&coefficient| field.times(coefficient, multiplier)).collect())
    }

    /// The zero polynomial stays as it is.
    pub fn monic(&self) -> Self {
        self.scaled(self.field.inverse(self.leading().max(1)))
    }

    pub fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().zip(0..).skip(1);
        Self::new(self.field, terms.map(|(&coefficient, power)| self.field.multiply(coefficient, power)).collect())
    }

    pub fn is_square_free(&self, run: &Run) -> Result<bool> {
        Ok(self.gcd(&self.derivative(), run)?.degree() == 0)
    }
}
