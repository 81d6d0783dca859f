//! Division of integer polynomials: long division, in halves joined by fast products when it is large.

use rug::{Integer, Rational};

use super::modular::Field;
use super::{IntPoly, Poly, kronecker};
use crate::error::Result;
use crate::limits;
use crate::run::Run;

/// Halving pays once the quotient and the divisor both have more terms than this.
const LONG_DIVISION_TERMS: usize = if cfg!(test) { 4 } else { 48 };
/// One division of integers pays from this many terms in both, and is over within a second up to this size.
const PACKED_DIVISION_TERMS: usize = 12;
const MOST_PACKED_BITS: usize = 1 << 25;
/// The heights of two factors add up to little more than that of their product, as a rule.
const SPARE_BITS: u32 = 8;
/// From this length on, a quotient that does not exist could grow large before it fails.
const MODULAR_TRIAL_LENGTH: usize = 256;

impl IntPoly {
    /// The quotient, if the divisor divides this polynomial over ℤ.
    pub fn exact_quotient(&self, divisor: &Self, run: &Run) -> Result<Option<Self>> {
        if self.is_zero() || divisor.is_zero() || self.degree() < divisor.degree() {
            return Ok((self.is_zero() && !divisor.is_zero()).then(Self::default));
        }
        if !self.coefficients()[0].is_divisible(&divisor.coefficients()[0]) {
            return Ok(None);
        }
        let length = self.degree() - divisor.degree() + 1;
        if length.min(kronecker::terms(divisor.coefficients())) > PACKED_DIVISION_TERMS
            && self.degree().saturating_mul(self.height_bits().max(divisor.height_bits()) as usize + 64)
                < MOST_PACKED_BITS
            && let Some(answer) = self.packed_quotient(divisor)
        {
            return Ok(answer);
        }
        if self.degree() - divisor.degree() >= MODULAR_TRIAL_LENGTH {
            let image = divisor.modulo(Field::LARGEST);
            if !image.is_zero() && !self.modulo(Field::LARGEST).remainder(&image).is_zero() {
                return Ok(None);
            }
        }
        let parts = divide(self.coefficients().to_vec(), divisor, run)?;
        Ok(parts.and_then(|(quotient, remainder)| remainder.is_zero().then_some(quotient)))
    }

    /// `exact_quotient` from one division of the values at a power of two, unless the quotient's coefficients are too
    /// long for that. If the divisor divides, so does its value.
    fn packed_quotient(&self, divisor: &Self) -> Option<Option<Self>> {
        let sum_bits = divisor.coefficients().len().ilog2() + 1;
        let bits = self.height_bits().max(divisor.height_bits()) + 2 * sum_bits + SPARE_BITS;
        let [top, bottom] = [self, divisor].map(|poly| kronecker::pack(poly.coefficients(), bits as usize));
        let (value, remainder) = top.div_rem(bottom);
        if !remainder.is_zero() {
            return Some(None);
        }
        let quotient =
            Self::new(kronecker::unpack(&value, bits as usize, (value.significant_bits() / bits) as usize + 2));
        // Then quotient · divisor − self vanishes at a point that exceeds its coefficients, and so it is zero.
        (quotient.height_bits() + divisor.height_bits() + sum_bits < bits).then_some(Some(quotient))
    }
}

impl Poly {
    /// `div_rem` without fractions on the way, if both are rational and the quotient is not zero.
    pub(super) fn rational_div_rem(&self, divisor: &Self, run: &Run) -> Result<Option<(Self, Self)>> {
        let (Some((dividend, mut denominator)), Some((divisor, bottom))) = (self.to_integers(), divisor.to_integers())
        else {
            return Ok(None);
        };
        let (content, divisor) = divisor.split_content();
        let mut parts = divide(dividend.coefficients().to_vec(), &divisor, run)?;
        if parts.is_none() {
            // Each term of the quotient brings at most one more factor of the leading coefficient below the line.
            let length = dividend.degree() - divisor.degree() + 1;
            let bits = length as f64 * f64::from(divisor.leading().significant_bits());
            if limits::check_bits(bits * dividend.degree() as f64, "size-quotient").is_err() {
                return Ok(None);
            }
            let scale = rug::ops::Pow::pow(divisor.leading().clone(), length as u32);
            parts = divide(dividend.scaled(&scale).into_coefficients(), &divisor, run)?;
            denominator *= scale;
        }
        let Some((quotient, remainder)) = parts else { return Ok(None) };
        let fractions = |numerators: IntPoly, unit: Rational| -> Result<Self> {
            let fraction = |top: Integer| run.check().map(|()| (top * unit.clone()).into());
            numerators.into_coefficients().into_iter().map(fraction).collect::<Result<_>>().map(Self::new)
        };
        let quotient = fractions(quotient, (bottom, content * &denominator).into())?;
        Ok(Some((quotient, fractions(remainder, (1, denominator).into())?)))
    }
}

/// The quotient and the remainder, unless the quotient has a coefficient that is not an integer.
fn divide(mut row: Vec<Integer>, divisor: &IntPoly, run: &Run) -> Result<Option<(IntPoly, IntPoly)>> {
    if !(Division { run, quotient_bits: 0.0 }).in_place(&mut row, divisor.coefficients())? {
        return Ok(None);
    }
    let quotient = row.split_off(divisor.degree());
    Ok(Some((IntPoly::new(quotient), IntPoly::new(row))))
}

struct Division<'a> {
    run: &'a Run,
    quotient_bits: f64,
}

impl Division<'_> {
    /// Leaves the remainder in the first deg `divisor` entries and the quotient behind it, or returns false.
    fn in_place(&mut self, row: &mut [Integer], divisor: &[Integer]) -> Result<bool> {
        let degree = divisor.len() - 1;
        let length = row.len() - degree;
        if length.min(kronecker::terms(divisor)) <= LONG_DIVISION_TERMS {
            return self.term_by_term(row, divisor);
        }
        if length > degree {
            let half = length / 2;
            return Ok(self.in_place(&mut row[half..], divisor)? && self.in_place(&mut row[..degree + half], divisor)?);
        }
        // The quotient depends only on as many leading terms of the divisor as it has itself.
        let (lower, upper) = divisor.split_at(degree + 1 - length);
        if !self.in_place(&mut row[lower.len()..], upper)? {
            return Ok(false);
        }
        self.run.check()?;
        let product = kronecker::multiply(&row[degree..], lower);
        row.iter_mut().zip(product).for_each(|(entry, subtrahend)| *entry -= subtrahend);
        Ok(true)
    }

    fn term_by_term(&mut self, row: &mut [Integer], divisor: &[Integer]) -> Result<bool> {
        let degree = divisor.len() - 1;
        let leading = &divisor[degree];
        let lower: Vec<_> = divisor[..degree].iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
        for top in (degree..row.len()).rev() {
            let (below, [term, ..]) = row.split_at_mut(top) else { continue };
            if term.is_zero() {
                continue;
            }
            if *leading != 1 {
                if !term.is_divisible(leading) {
                    return Ok(false);
                }
                term.div_exact_mut(leading);
            }
            self.run.check()?;
            self.quotient_bits += f64::from(term.significant_bits());
            limits::check_bits(self.quotient_bits, "size-quotient")?;
            lower.iter().for_each(|&(power, coefficient)| below[top - degree + power] -= &*term * coefficient);
        }
        Ok(true)
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn only_multiples_have_a_quotient(quotient in IntPoly::arbitrary(0..30, 70), divisor in IntPoly::arbitrary(2..30, 70)) {
        let (run, product) = (Run::default(), quotient.times(&divisor));
        assert_eq!(product.exact_quotient(&divisor, &run)?, Some(quotient));
        assert_eq!(product.minus(&IntPoly::from_words(&[0, 1])).exact_quotient(&divisor, &run)?, None);
    }

    /// The product (x¹⁴ − 1)ⁿ is far lower than the two factors together.
    #[test]
    fn a_quotient_may_be_higher_than_the_dividend(exponent in 12..24usize) {
        let [quotient, divisor] = [&[1; 14][..], &[-1, 1]].map(|base| IntPoly::product_of_powers(&[(IntPoly::from_words(base), exponent)]));
        assert_eq!(quotient.times(&divisor).exact_quotient(&divisor, &Run::default())?, Some(quotient));
    }

    #[test]
    fn rational_parts_multiply_back(dividend in IntPoly::arbitrary(12..30, 9), divisor in IntPoly::arbitrary(0..12, 3)) {
        let run = Run::default();
        let (dividend, divisor) = (Poly::from_integers(dividend, &6.into()), Poly::from_integers(divisor, &10.into()));
        let (quotient, remainder) = dividend.rational_div_rem(&divisor, &run)?.unwrap();
        assert!(remainder.is_zero() || remainder.degree() < divisor.degree());
        assert!((&quotient.times(&divisor, &run)? + &remainder).equals(&dividend, &run)?);
    }
}
