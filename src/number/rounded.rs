//! Complex numbers as a result holds them: exact, or with each part rounded.

use std::fmt;

use rug::Rational;

use super::{Ball, Decimal, Number, bits_for_digits, power_of_ten};
use crate::error::{Error, Result};
use crate::run::Run;

/// A complex number with each part rounded on its own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rounded {
    pub re: Decimal,
    pub im: Decimal,
}

/// The renderer picks `=` or `≈` from this.
#[derive(Clone, Debug)]
pub(crate) enum Value {
    Exact(Number),
    Rounded(Rounded),
}

impl Rounded {
    pub fn trimmed(self) -> Self {
        Self { re: self.re.trimmed(), im: self.im.trimmed() }
    }

    pub fn to_number(&self) -> Number {
        let re = Number::from(self.re.to_rational());
        if self.im.is_zero() { re } else { &re + &Number::i().scaled(self.im.to_rational()) }
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.re.is_zero(), self.im.is_zero()) {
            (_, true) => write!(formatter, "{}", self.re),
            (true, false) if self.im.digits == "1" && self.im.exponent == 0 => {
                formatter.write_str(if self.im.negative { "-i" } else { "i" })
            }
            (true, false) => write!(formatter, "{}i", self.im),
            (false, false) => write!(formatter, "{}{}{}i", self.re, if self.im.negative { "" } else { "+" }, self.im),
        }
    }
}

impl Value {
    /// The number that is written, which for a rounded value is not the true one.
    pub fn to_number(&self) -> Number {
        match self {
            Self::Exact(number) => number.clone(),
            Self::Rounded(rounded) => rounded.to_number(),
        }
    }
}

impl Number {
    /// Both parts, correctly rounded to `places` places after the point. Ties go away from zero.
    pub fn round_to_places(&self, places: u32, run: &Run) -> Result<Rounded> {
        let round = |part: Self| {
            let scaled = part.scaled(power_of_ten(places.into())).simplified(run)?;
            let nearest = match &scaled {
                Self::Rational(value) => Rational::from(value.round_ref()).into_numer_denom().0,
                _ => scaled.narrow(bits_for_digits(places as usize), run, |ball| {
                    let nearest = ball.re.mid().to_integer()?;
                    ((&ball.re - &Ball::of(ball.re.precision(), &nearest)).magnitude() < 0.5).then_some(nearest)
                })?,
            };
            Ok::<_, Error>(Decimal::from_scaled(&nearest, -i64::from(places)))
        };
        Ok(Rounded { re: round(self.real_part())?, im: round(self.imaginary_part())? })
    }
}
