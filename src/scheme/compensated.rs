//! Horner's scheme in pairs of doubles, with a bound that tells whether the rounded digits are sure.
//!
//! Each step's rounding errors are found exactly, and go through the scheme themselves (Graillat, Langlois and Louvet,
//! "Compensated Horner scheme", 2005). That doubles the precision.

use rug::Float;

use crate::error::Result;
use crate::number::{Decimal, Number, ShortDecimal, push_word};
use crate::poly::Poly;
use crate::processor::vectorized;
use crate::run::Run;

/// Rounding to nearest moves a double by at most this share of its value.
const UNIT_ROUNDOFF: f64 = f64::EPSILON / 2.0;
/// So many digits fit an `i64`.
const MOST_DIGITS: usize = 18;
/// A longer scheme could delay a stop.
const MOST_DEGREE: usize = 10_000;
/// The powers of ten that are kept run from minus this to this.
const WIDEST_SCALE: i32 = 60;
/// Is added to each coefficient's size. Its share of the bound covers every underflow, which errs by below 10⁻³²³.
const SIZE_FLOOR: f64 = 1e-280;
/// In units of the last digit, this covers the scaling: 8u² of a value below 10¹⁸, and u of a rest below 2⁹.
const SCALING_ERROR: f64 = 1e-12;
/// Enough for a coefficient to be known far better than a pair of doubles holds it.
const ENCLOSURE_BITS: u32 = 192;

/// The sum of both, where `low` is a few units of roundoff of `high` at most.
#[derive(Clone, Copy)]
struct Pair {
    high: f64,
    low: f64,
}

impl Pair {
    fn of(value: &Float) -> Self {
        let high = value.to_f64();
        Self { high, low: (value.clone() - high).to_f64() }
    }

    /// The rounded sum and its exact error (Knuth).
    #[inline(always)]
    fn sum(left: f64, right: f64) -> Self {
        let high = left + right;
        let taken = high - left;
        Self { high, low: (left - (high - taken)) + (right - taken) }
    }

    /// The rounded product and its exact error.
    #[inline(always)]
    fn product(left: f64, right: f64) -> Self {
        let high = left * right;
        Self { high, low: left.mul_add(right, -high) }
    }
}

pub(super) struct Compensated {
    /// Highest first, each with its size.
    coefficients: Vec<(Pair, f64)>,
    /// The value errs by at most this share of Σ|aₖ||x|ᵏ.
    error_share: f64,
    digits: i32,
    powers_of_ten: Vec<Pair>,
}

impl Compensated {
    /// `None` if the digits or the degree are too many, or a coefficient is not real or cannot be enclosed closely.
    pub fn new(f: &Poly, digits: usize, run: &Run) -> Result<Option<Self>> {
        if digits > MOST_DIGITS || f.degree() > MOST_DEGREE || !f.coefficients().iter().all(Number::is_plainly_real) {
            return Ok(None);
        }
        let mut coefficients = Vec::new();
        for coefficient in f.coefficients().iter().rev() {
            let ball = coefficient.enclose(ENCLOSURE_BITS, run)?.re;
            let pair = Pair::of(ball.mid());
            let size = pair.high.abs() + SIZE_FLOOR;
            let is_close = size.is_finite() && *ball.radius() <= size * UNIT_ROUNDOFF.powi(2) / 4.0;
            if !is_close {
                return Ok(None);
            }
            coefficients.push((pair, size));
        }
        // Each of the n + 1 steps errs by at most 5u of its partial sum of sizes: u each for the product, the sum and
        // the coefficient's low part, and 2u for that of x. The correction carries these errors on with a relative
        // error of at most (4n + 8)·u. That makes 20(n + 1)(n + 2)·u², and the slack covers the higher orders.
        let error_share = (5.0 * (f.degree() + 2) as f64 * UNIT_ROUNDOFF).powi(2);
        let power = |exponent| Pair::of(&rug::ops::Pow::pow(Float::with_val(ENCLOSURE_BITS, 10), exponent));
        let powers_of_ten = (-WIDEST_SCALE..=WIDEST_SCALE).map(power).collect();
        Ok(Some(Self { coefficients, error_share, digits: digits as i32, powers_of_ten }))
    }

    /// Writes the rounded value if every digit is sure, and it is also sure that they are not all of the value.
    pub fn round(&self, x: ShortDecimal, value: &mut Decimal) -> bool {
        let Some((mantissa, exponent)) = vectorized(
            #[inline(always)]
            || self.significant_digits(x),
        ) else {
            return false;
        };
        (value.negative, value.exponent) = (mantissa < 0, exponent.into());
        value.digits.clear();
        push_word(mantissa.unsigned_abs(), &mut value.digits);
        true
    }

    /// An overflow leaves an infinity or a NaN, which fails the last comparisons.
    #[inline(always)]
    fn significant_digits(&self, x: ShortDecimal) -> Option<(i64, i32)> {
        let (value, error) = self.value(x)?;
        // The binary exponent times log₁₀ 2 gives the decimal one, or one less.
        let binary = (value.high.abs().to_bits() >> 52) as i32 - 1023;
        let lower = (f64::from(binary) * std::f64::consts::LOG10_2).floor() as i32;
        let exponent = lower + i32::from(value.high.abs() >= self.power_of_ten(lower + 1)?.high);
        let scale = self.power_of_ten(self.digits - 1 - exponent)?;
        let scaled = Pair::product(value.high, scale.high);
        let whole = scaled.high.round_ties_even();
        let rest = (scaled.high - whole) + (scaled.low + value.high * scale.low + value.low * scale.high);
        let carry = rest.round_ties_even();
        let (distance, error) = ((rest - carry).abs(), error * scale.high + SCALING_ERROR);
        let mantissa = (whole as i64).checked_add(carry as i64)?;
        // At a power of ten the unit changes, so that is left to exact arithmetic.
        let least = 10u64.pow(self.digits as u32 - 1);
        let has_its_digits = least < mantissa.unsigned_abs() && mantissa.unsigned_abs() < 10 * least;
        (has_its_digits && error < distance && distance + error < 0.5).then_some((mantissa, exponent))
    }

    /// With a bound on its error.
    #[inline(always)]
    fn value(&self, x: ShortDecimal) -> Option<(Pair, f64)> {
        let (units, unit) = (x.units as f64, self.power_of_ten(x.places as i32)?.high);
        let high = units / unit;
        let lost_units = x.units.wrapping_sub(units as u64) as i64 as f64;
        let sign = if x.negative { -1.0 } else { 1.0 };
        let x = Pair { high: sign * high, low: sign * (high.mul_add(-unit, units) + lost_units) / unit };
        let (mut sum, mut correction, mut sizes) = (0.0, 0.0, 0.0);
        for (coefficient, size) in &self.coefficients {
            let product = Pair::product(sum, x.high);
            let next = Pair::sum(product.high, coefficient.high);
            correction = correction * x.high + ((product.low + next.low) + (sum * x.low + coefficient.low));
            (sum, sizes) = (next.high, sizes * x.high.abs() + size);
        }
        Some((Pair::sum(sum, correction), self.error_share * sizes))
    }

    #[inline(always)]
    fn power_of_ten(&self, exponent: i32) -> Option<Pair> {
        self.powers_of_ten.get(usize::try_from(exponent + WIDEST_SCALE).ok()?).copied()
    }
}
