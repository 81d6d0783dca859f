//! Exact numbers, the balls that enclose them, and their rounding to decimals.

mod arithmetic;
mod ball;
mod complex_ball;
mod decimal;
mod formula;
mod functions;
mod recognise;
mod rounded;
mod separation;
mod surd;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::sync::Arc;

use rug::{Integer, Rational};

pub(crate) use ball::Ball;
pub(crate) use complex_ball::ComplexBall;
pub(crate) use decimal::{Decimal, bits_for_digits, decimal_places, power_of_ten};
pub(crate) use formula::{Formula, Operation};
pub(crate) use rounded::{Rounded, Value};
pub(crate) use surd::{Surd, Term};

use crate::error::{Error, Result};
use crate::run::Run;

/// From this size on, an operation takes far longer than handing it to another thread.
pub(crate) const TWO_CORE_BITS: u32 = 1 << 16;
/// Cancellation of more bits than this is given up on.
const MAX_GUARD_BITS: u32 = 1 << 24;

/// An exact complex number. Methods with `plain` in their name look at the form only; the others decide, and
/// fail if they cannot, which happens for formulas alone.
#[derive(Clone, Debug)]
pub(crate) enum Number {
    Rational(Rational),
    /// Never rational.
    Surd(Surd),
    Formula(Arc<Formula>),
}

impl Number {
    pub fn zero() -> Self {
        Self::Rational(Rational::new())
    }

    pub fn one() -> Self {
        Self::from(1)
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        if let Self::Rational(value) = self { Some(value) } else { None }
    }

    pub fn as_integer(&self) -> Option<&Integer> {
        self.as_rational().filter(|value| value.is_integer()).map(Rational::numer)
    }

    pub fn as_formula(&self) -> Option<&Formula> {
        if let Self::Formula(formula) = self { Some(formula) } else { None }
    }

    pub fn to_surd(&self) -> Option<Surd> {
        match self {
            Self::Rational(value) => Some(Surd::from_rational(value)),
            Self::Surd(surd) => Some(surd.clone()),
            Self::Formula(_) => None,
        }
    }

    pub fn is_plain_zero(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_zero)
    }

    pub fn is_plain_one(&self) -> bool {
        self.as_rational().is_some_and(|value| *value == 1)
    }

    pub fn is_plainly_real(&self) -> bool {
        match self {
            Self::Rational(_) => true,
            Self::Surd(surd) => surd.is_real(),
            Self::Formula(formula) => formula.real,
        }
    }

    /// The nodes that writing it out would take.
    pub fn length(&self) -> u32 {
        match self {
            Self::Rational(_) => 1,
            Self::Surd(surd) => 2 * surd.terms().len() as u32,
            Self::Formula(formula) => formula.length,
        }
    }

    /// The room that it takes, not counting the operands of a formula.
    pub fn bits(&self) -> f64 {
        match self {
            Self::Rational(value) => rational_bits(value),
            Self::Surd(surd) => surd.bits(),
            Self::Formula(_) => 8.0 * size_of::<Formula>() as f64,
        }
    }

    pub fn is_zero(&self, run: &Run) -> Result<bool> {
        match self {
            Self::Formula(formula) => separation::is_zero(formula, run),
            exact => Ok(exact.is_plain_zero()),
        }
    }

    pub fn equals(&self, other: &Self, run: &Run) -> Result<bool> {
        (self - other).is_zero(run)
    }

    /// The same number, as a plain zero if it is zero.
    pub fn settled(&self, run: &Run) -> Result<Self> {
        Ok(if self.is_zero(run)? { Self::zero() } else { self.clone() })
    }

    /// The same number marked as real, if it is real.
    pub fn to_real(&self, run: &Run) -> Result<Option<Self>> {
        Ok(match self {
            _ if self.is_plainly_real() => Some(self.clone()),
            Self::Formula(formula) if self.imaginary_part().is_zero(run)? => {
                Some(Formula::number(formula.operation, formula.operands.clone(), true))
            }
            _ => None,
        })
    }

    /// The sign of the real part.
    pub fn sign(&self, run: &Run) -> Result<Ordering> {
        match self.real_part() {
            Self::Rational(value) => Ok(value.cmp0()),
            part if part.is_zero(run)? => Ok(Ordering::Equal),
            part => part.narrow(0, run, |ball| ball.re.sign()),
        }
    }

    pub fn conjugate(&self) -> Self {
        match self {
            _ if self.is_plainly_real() => self.clone(),
            Self::Surd(surd) => surd.conjugate().into(),
            _ => Formula::number(Operation::Conjugate, vec![self.clone()], false),
        }
    }

    pub fn real_part(&self) -> Self {
        match self {
            _ if self.is_plainly_real() => self.clone(),
            Self::Surd(surd) => surd.real_part().into(),
            _ => Formula::number(Operation::Sum, vec![self.clone(), self.conjugate()], true).scaled((1, 2)),
        }
    }

    pub fn imaginary_part(&self) -> Self {
        match self {
            _ if self.is_plainly_real() => Self::zero(),
            Self::Surd(surd) => surd.imaginary_part().into(),
            _ => (&-&Self::i() * self).real_part(),
        }
    }

    /// A ball that holds the number, computed at `precision` bits. Cancellation can leave it wider than that.
    pub fn enclose(&self, precision: u32, run: &Run) -> Result<ComplexBall> {
        match self {
            Self::Rational(value) => Ok(Ball::of(precision, value).into()),
            Self::Surd(surd) => Ok(surd.enclose(precision)),
            Self::Formula(formula) => formula.enclose(precision, None, run),
        }
    }

    /// Both parts, correctly rounded to `digits` significant digits.
    pub fn round(&self, digits: usize, run: &Run) -> Result<Rounded> {
        let round = |part: Self| match part.settled(run)? {
            Self::Rational(value) => Ok(Decimal::from_rational(&value, digits)),
            part => part.narrow(bits_for_digits(digits), run, |ball| Decimal::from_ball(&ball.re, digits)),
        };
        Ok(Rounded { re: round(self.real_part())?, im: round(self.imaginary_part())? })
    }

    /// Raises the precision from `bits` until `decide` can tell.
    pub fn narrow<T>(&self, bits: u32, run: &Run, decide: impl Fn(&ComplexBall) -> Option<T>) -> Result<T> {
        let mut guard = 64;
        while guard <= MAX_GUARD_BITS {
            run.check()?;
            if let Some(answer) = decide(&self.enclose(bits + guard, run)?) {
                return Ok(answer);
            }
            guard *= 4;
        }
        Err(Error::limit("the digits of a number cannot be made sure within the limit on precision"))
    }
}

fn rational_bits(value: &Rational) -> f64 {
    f64::from(value.numer().significant_bits()) + f64::from(value.denom().significant_bits())
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Self {
        Self::Rational(value)
    }
}

impl From<Integer> for Number {
    fn from(value: Integer) -> Self {
        Self::Rational(value.into())
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::Rational(value.into())
    }
}

impl From<Surd> for Number {
    fn from(surd: Surd) -> Self {
        surd.to_rational().map_or(Self::Surd(surd), Self::Rational)
    }
}
