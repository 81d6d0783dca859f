//! Correct rounding to significant decimal digits.

use std::cmp::Ordering;
use std::fmt;

use rug::float::Round;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};

use super::{Ball, digits_of};

/// ±d₁.d₂d₃… × 10^`exponent`. It has no digits only if it stands for exactly zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub negative: bool,
    pub digits: String,
    pub exponent: i64,
}

/// The bits that `digits` decimal digits take.
pub(crate) fn bits_for_digits(digits: usize) -> u32 {
    (digits as f64 * std::f64::consts::LOG2_10).ceil() as u32
}

pub(crate) fn power_of_ten(exponent: i64) -> Rational {
    let power = Rational::from(Integer::from(10).pow(exponent.unsigned_abs() as u32));
    if exponent < 0 { power.recip() } else { power }
}

impl Decimal {
    /// `mantissa` · 10^`scale`, with all of its digits.
    pub fn from_scaled(mantissa: &Integer, scale: i64) -> Self {
        if mantissa.is_zero() {
            return Self::default();
        }
        let digits = digits_of(mantissa);
        Self { negative: *mantissa < 0, exponent: scale + digits.len() as i64 - 1, digits }
    }

    /// Ties go away from zero. A value that needs no rounding has no trailing zeros.
    pub fn from_rational(value: &Rational, digits: usize) -> Self {
        if let Some(exact) = Self::exactly(value).filter(|exact| exact.digits.len() <= digits) {
            return exact;
        }
        let mut exponent = decimal_exponent(&Float::with_val(64, value)) + 1;
        while value.cmp_abs(&power_of_ten(exponent)) == Ordering::Less {
            exponent -= 1;
        }
        let scale = exponent + 1 - digits as i64;
        Self::from_scaled((value * power_of_ten(-scale)).round().numer(), scale).truncated(digits)
    }

    /// The value itself, if its decimal expansion ends.
    pub fn exactly(value: &Rational) -> Option<Self> {
        let places = decimal_places(value)?;
        let scaled = value * power_of_ten(places.into());
        Some(Self::from_scaled(scaled.numer(), -i64::from(places)).trimmed())
    }

    /// The rounding of every number in the ball, or `None` if the ball is too wide to tell. Around an exact tie every ball
    /// is: see `Nearest`.
    pub fn from_ball(ball: &Ball, digits: usize) -> Option<Self> {
        if ball.contains_zero() {
            return ball.is_exactly_zero().then(Self::default);
        }
        let enough = bits_for_digits(digits) + 64;
        let next_to_a_tie = || Self::rounding_at(ball, digits, Some(ball.precision()).filter(|&all| all > enough)?);
        Self::rounding_at(ball, digits, enough).or_else(next_to_a_tie)
    }

    fn rounding_at(ball: &Ball, digits: usize, precision: u32) -> Option<Self> {
        let mut scale = decimal_exponent(ball.mid()) + 1 - digits as i64;
        // The estimate of the exponent can be off by one next to a power of ten.
        for _ in 0..3 {
            let power = Ball::of(precision, Float::u_pow_u(10, u32::try_from(scale.unsigned_abs()).ok()?));
            let scaled = ball * &if scale > 0 { power.inverse() } else { power };
            let nearest = scaled.mid().to_integer()?;
            let offset = &scaled - &Ball::of(precision, &nearest);
            let rounded = Self::from_scaled(&nearest, scale);
            let is_power_of_ten = rounded.digits.trim_end_matches('0') == "1";
            let distance = offset.magnitude_at(precision);
            let within = |parts_of_unit: u32| Float::with_val_round(2, &distance * parts_of_unit, Round::Down).0 < 1;
            let falls_short = offset.sign() != Some(nearest.cmp0());
            match rounded.digits.len().cmp(&digits) {
                Ordering::Less => scale -= 1,
                // Just below a power of ten the unit is a tenth as large.
                Ordering::Equal if is_power_of_ten && falls_short && !within(20) => scale -= 1,
                Ordering::Greater if !is_power_of_ten => scale += 1,
                _ if rounded.digits.len() > digits + 1 => scale += 1,
                _ => return within(2).then(|| rounded.truncated(digits)),
            }
        }
        None
    }

    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    pub fn negated(&self) -> Self {
        Self { negative: !self.negative && !self.is_zero(), ..self.clone() }
    }

    pub fn trimmed(mut self) -> Self {
        self.digits.truncate(self.digits.trim_end_matches('0').len());
        self
    }

    pub fn to_rational(&self) -> Rational {
        let mantissa: Integer = self.digits.parse().unwrap_or_default();
        let value = power_of_ten(self.exponent + 1 - self.digits.len() as i64) * mantissa;
        if self.negative { -value } else { value }
    }

    /// Compares by value, whatever the trailing zeros.
    pub fn compare(&self, other: &Self) -> Ordering {
        let sign = |value: &Self| if value.negative { -1 } else { i8::from(!value.is_zero()) };
        let size = (self.exponent, self.digits.trim_end_matches('0'));
        let by_size = size.cmp(&(other.exponent, other.digits.trim_end_matches('0')));
        sign(self).cmp(&sign(other)).then(if self.negative { by_size.reverse() } else { by_size })
    }

    /// Whether it is neither too large nor too small to be written without a power of ten.
    pub fn is_positional(&self) -> bool {
        (-7..(self.digits.len() as i64).max(15)).contains(&self.exponent)
    }

    /// The digits with the point in place, and the power of ten where it is too large or small to write out.
    pub fn positional(&self) -> (String, Option<i64>) {
        let (digits, length) = (&self.digits, self.digits.len() as i64);
        let with_point = |place: usize| format!("{}.{}", &digits[..place], &digits[place..]);
        match self.exponent {
            _ if self.is_zero() => ("0".into(), None),
            _ if !self.is_positional() => self.scientific(),
            exponent @ ..0 => (format!("0.{}{digits}", "0".repeat((-1 - exponent) as usize)), None),
            exponent if exponent + 1 < length => (with_point(exponent as usize + 1), None),
            exponent => (format!("{digits}{}", "0".repeat((exponent + 1 - length) as usize)), None),
        }
    }

    /// One digit before the point, and the power of ten. For a value that is not zero.
    pub fn scientific(&self) -> (String, Option<i64>) {
        let (first, rest) = self.digits.split_at(1);
        ([first, if rest.is_empty() { "" } else { "." }, rest].concat(), Some(self.exponent))
    }

    /// Drops the zero that rounding 99…9 up leaves over.
    fn truncated(mut self, digits: usize) -> Self {
        self.digits.truncate(digits);
        self
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, exponent) = self.positional();
        write!(formatter, "{}{digits}", if self.negative { "-" } else { "" })?;
        exponent.map_or(Ok(()), |exponent| write!(formatter, "e{exponent}"))
    }
}

/// The places after the point, if the expansion ends.
pub(crate) fn decimal_places(value: &Rational) -> Option<u32> {
    let twos = value.denom().find_one(0)?;
    let (rest, fives) = Integer::from(value.denom() >> twos).remove_factor(&5.into());
    (rest == 1).then_some(twos.max(fives))
}

/// ⌊log₁₀ |value|⌋, or one off next to a power of ten.
fn decimal_exponent(value: &Float) -> i64 {
    let (mantissa, exponent) = value.to_f64_exp();
    (mantissa.abs().log10() + f64::from(exponent) * std::f64::consts::LOG10_2).floor() as i64
}
