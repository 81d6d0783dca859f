//! Arithmetic modulo a prime and a fixed polynomial: products, powers and compositions.

use super::ntt::{Convolution, Spectrum, fold};
use super::product::transform_pays;
use super::{ModPoly, rows};
use crate::error::Result;
use crate::run::Run;

/// Up to this degree, a reciprocal does not pay.
const LONG_DIVISION_DEGREE: usize = 16;

/// The polynomials of lower degree than a modulus, with what makes reductions quick.
pub(crate) struct QuotientRing {
    modulus: ModPoly,
    reciprocal: Vec<u32>,
    transforms: Option<Transforms>,
}

struct Transforms {
    full: Convolution,
    /// Enough for a remainder, since the part that wraps around is known.
    half: Convolution,
    reciprocal: Spectrum,
    modulus: Spectrum,
}

/// The powers of one element, for putting it into many polynomials (Brent and Kung, 1978).
pub(crate) struct Composition {
    /// Row after row, each padded to `stride`.
    powers: Vec<u32>,
    stride: usize,
    next_power: ModPoly,
}

impl QuotientRing {
    /// For a modulus of positive degree.
    pub fn new(modulus: ModPoly) -> Self {
        let (field, degree) = (modulus.field, modulus.degree());
        let reciprocal = if degree > LONG_DIVISION_DEGREE { modulus.reciprocal(degree) } else { Vec::new() };
        let full = Convolution::new(field, 2 * degree - 1, degree);
        let transforms = transform_pays(field, full, degree, degree).then(|| {
            let half = Convolution::new(field, degree, degree);
            Transforms {
                full,
                half,
                reciprocal: full.spectrum(&reciprocal),
                modulus: half.spectrum(&modulus.coefficients),
            }
        });
        Self { modulus, reciprocal, transforms }
    }

    pub fn modulus(&self) -> &ModPoly {
        &self.modulus
    }

    pub fn reduce(&self, value: ModPoly) -> ModPoly {
        let (field, degree, length) = (value.field, self.modulus.degree(), value.coefficients.len());
        if length <= degree {
            return value;
        }
        if length > degree + self.reciprocal.len() || length <= degree + 2 {
            return value.remainder(&self.modulus);
        }
        let Some(Transforms { full, half, reciprocal, modulus }) = &self.transforms else {
            return value.div_rem_with(&self.modulus, &self.reciprocal).1;
        };
        let quotient = full.product(&full.spectrum(&value.coefficients[degree..]), reciprocal);
        let multiple = half.product(&half.spectrum(&quotient[degree - 1..length - 1]), modulus);
        let mut remainder = fold(field, &value.coefficients, half.size());
        remainder.truncate(degree);
        rows::update(&mut remainder, &multiple, |entry, subtrahend| field.subtract(entry, subtrahend));
        ModPoly::new(field, remainder)
    }

    pub fn multiply(&self, left: &ModPoly, right: &ModPoly) -> ModPoly {
        self.reduce(left.times(right))
    }

    /// For a positive exponent.
    pub fn power(&self, base: &ModPoly, exponent: u32, run: &Run) -> Result<ModPoly> {
        let mut power = self.reduce(base.clone());
        for bit in (0..exponent.ilog2()).rev() {
            run.check()?;
            power = self.multiply(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, base);
            }
        }
        Ok(power)
    }

    /// Costs `rows` products now, and degree / `rows` for each use.
    pub fn composition(&self, element: &ModPoly, rows: usize, run: &Run) -> Result<Composition> {
        let stride = self.modulus.degree().next_multiple_of(rows::BLOCK);
        let (mut powers, mut next_power) = (vec![0; rows * stride], ModPoly::one(element.field));
        for row in powers.chunks_mut(stride) {
            run.check()?;
            row[..next_power.coefficients.len()].copy_from_slice(&next_power.coefficients);
            next_power = self.multiply(&next_power, element);
        }
        Ok(Composition { powers, stride, next_power })
    }
}

impl Composition {
    /// The value of `poly` at the element, in the `ring` that made this table.
    pub fn apply(&self, poly: &ModPoly, ring: &QuotientRing, run: &Run) -> Result<ModPoly> {
        let mut value = ModPoly::zero(poly.field);
        for chunk in poly.coefficients.chunks(self.powers.len() / self.stride).rev() {
            run.check()?;
            let part = rows::combine(poly.field, chunk, &self.powers, self.stride, ring.modulus.degree());
            value = ring.multiply(&value, &self.next_power).plus(&ModPoly::new(poly.field, part));
        }
        Ok(value)
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(16))]

    #[test]
    fn powers_agree_with_long_division([base, modulus] in super::samples::polynomials(600), exponent in 1..6u32) {
        let modulus = modulus.times(&ModPoly::x(base.field));
        let expected = (0..exponent).fold(ModPoly::one(base.field), |power, _| power.times(&base).remainder(&modulus));
        assert_eq!(QuotientRing::new(modulus).power(&base, exponent, &Run::default())?, expected);
    }

    #[test]
    fn composition_agrees_with_horner([outer, inner, modulus] in super::samples::polynomials(40), rows in 1..9usize) {
        let (field, run) = (outer.field, Run::default());
        let ring = QuotientRing::new(modulus.times(&ModPoly::x(field)));
        let step = |value: ModPoly, &term: &u32| value.times(&inner).plus(&ModPoly::new(field, vec![term])).remainder(&ring.modulus);
        let expected = outer.coefficients.iter().rev().fold(ModPoly::zero(field), step);
        assert_eq!(ring.composition(&inner, rows, &run)?.apply(&outer, &ring, &run)?, expected);
    }
}
