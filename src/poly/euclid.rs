//! Division with remainder and Euclid's algorithm, over any exact coefficients.

use super::coprime::are_coprime;
use super::{Poly, formula_gcd, surd_gcd};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::run::Run;

/// Euclid's algorithm multiplies the length of square roots' coefficients by about the square of the degree, while the
/// images modulo primes cost the square of that length. So Euclid serves from this many bits for each such step on.
const EUCLID_BITS_PER_STEP: f64 = 2000.0;
/// Up to this degree it always does.
const EUCLID_DEGREE: usize = 3;
/// With longer coefficients, a proof on balls is worth a try at any degree.
const SHORT_BITS: f64 = 256.0;

impl Poly {
    /// The quotient and the remainder.
    pub fn div_rem(&self, divisor: &Self, run: &Run) -> Result<(Self, Self)> {
        if divisor.is_zero() {
            return Err(Error::undefined(say!("division-by-zero")));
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
            limits::check_bits(bits, "size-quotient")?;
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
            let common = left.gcd(&right, run)?;
            let leading = common.leading().clone();
            return Ok(Self::from_integers(common, &leading));
        }
        let degree = self.degree().min(other.degree());
        let height = self.terms().chain(other.terms()).map(|(_, c)| c.bits()).fold(0.0, f64::max);
        if degree > EUCLID_DEGREE
            && height < EUCLID_BITS_PER_STEP * (degree as f64).powi(2)
            && let Some(common) = surd_gcd::gcd(self, other, run)?
        {
            return Ok(common);
        }
        if degree > 0 && !(self.written_factors().is_empty() && other.written_factors().is_empty()) {
            return self.gcd_of_factors(other, run);
        }
        if degree > 1
            && self.terms().chain(other.terms()).any(|(_, c)| c.as_formula().is_some())
            && let Some([common, left, right]) = formula_gcd::common_factor(self, other, run)?
        {
            return common.times(&left.gcd(&right, run)?, run)?.monic(run);
        }
        if (degree > EUCLID_DEGREE || degree > 1 && height > SHORT_BITS) && are_coprime(self, other, run)? {
            return Ok(Self::constant(Number::one()));
        }
        self.gcd_by_euclid(other, run)
    }

    /// Takes the written factors pair by pair, by gcd(d·f, d·g) = d·gcd(f, g).
    fn gcd_of_factors(&self, other: &Self, run: &Run) -> Result<Self> {
        let [mut pending, mut others] = [self, other].map(|f| match f.written_factors() {
            [] => vec![(f.clone(), 1)],
            factors => factors.to_vec(),
        });
        let mut product = Self::constant(Number::one());
        while let Some((factor, power)) = pending.pop() {
            for place in 0..others.len() {
                let common = factor.gcd(&others[place].0, run)?;
                if common.degree() == 0 {
                    continue;
                }
                let partner = others.swap_remove(place);
                let shared = power.min(partner.1);
                for (list, (whole, power)) in [(&mut pending, (factor, power)), (&mut others, partner)] {
                    let parts = [(whole.div_rem(&common, run)?.0, power), (common.clone(), power - shared)];
                    list.extend(parts.into_iter().filter(|(part, power)| part.degree() * power > 0));
                }
                product = product.times(&common.pow(shared as u32, run)?, run)?;
                break;
            }
        }
        product.settled(run)
    }

    pub(super) fn gcd_by_euclid(&self, other: &Self, run: &Run) -> Result<Self> {
        let (mut previous, mut current) = (self.clone(), other.clone());
        while !current.is_zero() {
            let remainder = previous.div_rem(&current, run)?.1.monic(run)?;
            (previous, current) = (current, remainder);
        }
        previous.monic(run)
    }
}
