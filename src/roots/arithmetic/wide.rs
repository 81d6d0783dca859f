//! Complex doubles with an exponent of their own, which neither overflows nor underflows.

use super::Complex;

/// `mantissa · 2^exponent`, with a mantissa near 1 or zero.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wide {
    pub mantissa: Complex,
    pub exponent: i64,
}

/// Smaller powers of two count as zero, which keeps slow subnormal numbers out of products.
const NEGLIGIBLE_EXPONENT: i64 = -400;
const EXPONENT_BIAS: i64 = f64::MAX_EXP as i64 - 1;
const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// Exact for exponents of normal doubles; the others give the nearest of those.
#[inline(always)]
pub(crate) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(1 - EXPONENT_BIAS, EXPONENT_BIAS) + EXPONENT_BIAS) as u64) << FRACTION_BITS)
}

/// ⌊log₂ value⌋ for a positive, normal double.
#[inline(always)]
pub(crate) fn binary_exponent(value: f64) -> i64 {
    (value.to_bits() >> FRACTION_BITS) as i64 - EXPONENT_BIAS
}

impl Wide {
    pub fn new(mantissa: Complex, exponent: i64) -> Self {
        if mantissa == Complex::zero() {
            return Self::default();
        }
        let excess = binary_exponent(mantissa.taxicab());
        Self { mantissa: mantissa.scaled(power_of_two(-excess)), exponent: exponent + excess }
    }

    pub fn from_polar(size: f64, angle: f64) -> Self {
        let (im, re) = angle.sin_cos();
        Self::new(Complex { re, im }.scaled((size - size.floor()).exp2()), size.floor() as i64)
    }

    pub fn size(self) -> f64 {
        self.mantissa.norm().log2() / 2.0 + self.exponent as f64
    }

    /// The value as a multiple of 2^`unit`.
    pub fn in_units(self, unit: i64) -> Complex {
        let shift = self.exponent - unit;
        if shift < NEGLIGIBLE_EXPONENT { Complex::zero() } else { self.mantissa.scaled(power_of_two(shift)) }
    }

    pub fn times(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }

    pub fn over(self, divisor: Self) -> Self {
        Self::new(self.mantissa.over(divisor.mantissa), self.exponent - divisor.exponent)
    }
}
