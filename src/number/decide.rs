//! Questions about a number that its form does not answer: whether it is zero, its sign, its digits.

use std::cmp::Ordering;

use rug::Rational;

use super::{ComplexBall, Decimal, Formula, Nearest, Number, Rounded, bits_for_digits, separation};
use crate::error::{Error, Result};
use crate::run::Run;

/// Cancellation of more bits than this is given up on.
const MAX_GUARD_BITS: u32 = 1 << 24;

impl Number {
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

    /// Both parts, correctly rounded to `digits` significant digits. A part that cannot be told from a tie counts as
    /// that tie.
    pub fn round(&self, digits: usize, run: &Run) -> Result<Rounded> {
        let round = |part: Self| match part.settled(run)? {
            Self::Rational(value) => Ok(Decimal::from_rational(&value, digits)),
            part => {
                let side = |tie: &Rational| optional((&part - &tie.clone().into()).sign(run));
                let nearest = part.narrow(bits_for_digits(digits), run, |ball| Nearest::of(&ball.re, digits))?;
                nearest.decide(|tie| Ok::<_, Error>(side(tie)?.unwrap_or(Ordering::Equal)))
            }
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
        Err(Error::limit(say!("digits-unsure")))
    }
}

/// `None` for a question that cannot be decided, where the caller has another way. A stop still ends the work.
pub(crate) fn optional<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.is_stop() => Err(error),
        result => Ok(result.ok()),
    }
}
