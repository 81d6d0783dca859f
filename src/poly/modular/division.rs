//! Division with remainder modulo a prime: long division, or a product with an inverse found by Newton's method.

use super::ModPoly;
use super::product::product_range;
use super::rows::{self, Padded};
use crate::poly::zeros;
use crate::processor::vectorized;

/// Newton's method wins once the quotient and the divisor are both longer than this.
pub(super) const LONG_DIVISION_LENGTH: usize = 96;

impl ModPoly {
    /// The quotient and the remainder, for a divisor other than zero.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (field, degree) = (self.field, divisor.degree());
        let length = self.coefficients.len().saturating_sub(degree);
        if length == 0 {
            return (Self::zero(field), self.clone());
        }
        if length.min(degree) > LONG_DIVISION_LENGTH {
            return self.div_rem_with(divisor, &divisor.reciprocal(length));
        }
        let (mut row, divisor, mut quotient) =
            (Padded::new(&self.coefficients), Padded::new(&divisor.coefficients), zeros(length));
        vectorized(
            #[inline(always)]
            || row.divide(field, &divisor, |power, term| quotient[power] = term),
        );
        (Self::new(field, quotient), Self::new(field, row.coefficients().to_vec()))
    }

    pub fn quotient(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).0
    }

    pub fn remainder(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).1
    }

    /// `reciprocal` is the divisor's, and at least as long as the quotient.
    pub(super) fn div_rem_with(&self, divisor: &Self, reciprocal: &[u32]) -> (Self, Self) {
        let (field, degree) = (self.field, divisor.degree());
        let (low, high) = self.coefficients.split_at(degree);
        let reciprocal = &reciprocal[reciprocal.len() - high.len()..];
        let quotient = product_range(field, high, reciprocal, high.len() - 1..2 * high.len() - 1);
        let mut remainder = product_range(field, &quotient, &divisor.coefficients, 0..degree);
        rows::update(&mut remainder, low, |product, dividend| field.subtract(dividend, product));
        (Self::new(field, quotient), Self::new(field, remainder))
    }

    /// The `length` coefficients of the quotient of x^(degree + length − 1) by this polynomial.
    pub fn reciprocal(&self, length: usize) -> Vec<u32> {
        let field = self.field;
        let reversed: Vec<_> = self.coefficients.iter().rev().take(length).copied().collect();
        let mut inverse = vec![field.inverse(self.leading())];
        while inverse.len() < length {
            let (known, wanted) = (inverse.len(), length.min(2 * inverse.len()));
            let error = product_range(field, &reversed, &inverse, known..wanted);
            let correction = product_range(field, &error, &inverse, 0..wanted - known);
            inverse.extend(correction.into_iter().map(|term| field.negate(term)));
        }
        inverse.reverse();
        inverse
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn the_parts_multiply_back([quotient, divisor, rest] in super::samples::polynomials(300)) {
        let remainder = ModPoly::new(rest.field, rest.coefficients.into_iter().take(divisor.degree()).collect());
        assert_eq!(quotient.times(&divisor).plus(&remainder).div_rem(&divisor), (quotient, remainder));
    }
}
