//! Division with remainder and Euclid's algorithm, over any exact coefficients.

use super::Poly;
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::run::Run;

impl Poly {
    /// The quotient and the remainder.
    pub fn div_rem(&self, divisor: &Self, run: &Run) -> Result<(Self, Self)> {
        if divisor.is_zero() {
            return Err(Error::undefined("division by zero"));
        }
        if divisor.degree() <= self.degree()
            && !self.is_zero()
            && let Some(parts) = self.rational_div_rem(divisor, run)?
        {
            return Ok(parts);
        }
        let (inverse, degree) = (divisor.leading().inverse(run)?, divisor.degree());
        let lower: Vec<_> = divisor.terms().filter(|&(power, _)| power < degree).collect();
        let mut row = self.coefficients().to_vec();
        let mut bits = 0.0;
        for top in (degree..row.len()).rev() {
            run.check()?;
            let term = (&row[top] * &inverse).settled(run)?;
            bits += term.bits();
            limits::check_bits(bits, "the quotient")?;
            if !term.is_plain_zero() {
                for &(power, coefficient) in &lower {
                    let entry = &mut row[top - degree + power];
                    *entry = &*entry - &(&term * coefficient);
                }
            }
            row[top] = term;
        }
        let quotient: Vec<Number> = row.split_off(degree.min(row.len()));
        Ok((Self::new(quotient), Self::new(row).settled(run)?))
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Self, run: &Run) -> Result<Self> {
        if let (Some((left, _)), Some((right, _))) = (self.to_integers(), other.to_integers()) {
            return Self::from(left.gcd(&right, run)?).monic(run);
        }
        let (mut previous, mut current) = (self.clone(), other.clone());
        while !current.is_zero() {
            let remainder = previous.div_rem(&current, run)?.1.monic(run)?;
            (previous, current) = (current, remainder);
        }
        previous.monic(run)
    }
}
