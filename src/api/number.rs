use std::fmt;
use std::str::FromStr;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use rug::integer::Order;
use rug::{Integer, Rational};

use super::control::controlled;
use crate::error::Error;
use crate::parse::{self, Marks};
use crate::poly::Poly;
use crate::run::Run;
use crate::{limits, number};

/// An exact complex number: a fraction, a sum of square roots, or a formula with π and higher roots.
///
/// It is written in ASCII that reads back. Only a formula of thousands of signs is written rounded, after a `~`.
///
/// ```
/// use horner::Number;
/// use num_rational::BigRational;
///
/// let number: Number = "sqrt(8) / 4".parse()?;
/// assert_eq!(number.to_string(), "sqrt(2)/2");
/// assert_eq!(number.to_decimal(5)?, "0.70711");
/// assert_eq!(number.to_big_rational(), None);
///
/// let fifth = BigRational::new(1.into(), 5.into());
/// assert_eq!("0.2".parse::<Number>()?.to_big_rational(), Some(fifth.clone()));
/// assert_eq!(Number::try_from(fifth)?.to_string(), "1/5");
/// # Ok::<(), horner::Error>(())
/// ```
///
/// It has the operators `+`, `-`, `*` and `/`, the last of which panics where [`checked_div`](Self::checked_div) fails.
/// The default is zero.
#[derive(Clone)]
pub struct Number(pub(super) number::Number);

impl Number {
    /// The value, if it is rational.
    pub fn to_big_rational(&self) -> Option<BigRational> {
        self.0.as_rational().map(|value| BigRational::new_raw(to_big(value.numer()), to_big(value.denom())))
    }

    /// The value, if it is a whole number.
    pub fn to_big_int(&self) -> Option<BigInt> {
        self.0.as_integer().map(to_big)
    }

    /// Each part correctly rounded to `digits` significant digits, as in `1.414` or `0.5-0.866i`.
    ///
    /// # Errors
    /// If `digits` is not from 1 to 10,000,000, or if a part cannot be told from zero.
    pub fn to_decimal(&self, digits: usize) -> Result<String, Error> {
        limits::check_digits(digits)?;
        controlled(&self.0, &digits, |number, &digits, run| Ok(number.round(digits, run)?.to_string()))
    }

    /// A double next to the value, if that is real. It is the nearest one unless the value is within 10⁻⁴⁰ of its size
    /// from a tie.
    pub fn to_f64(&self) -> Option<f64> {
        let run = Run::default();
        self.0.to_real(&run).ok()??.round(41, &run).ok()?.to_string().parse().ok()
    }

    /// The quotient.
    ///
    /// # Errors
    /// If the divisor is zero, or cannot be told from zero.
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Error> {
        controlled(&self.0, &divisor.0, number::Number::divided_by).map(Self)
    }

    /// Whether the two are equal. Where this fails, `==` is false.
    ///
    /// # Errors
    /// If they agree to thousands of digits and there is no proof, which takes more than roots and π.
    pub fn checked_eq(&self, other: &Self) -> Result<bool, Error> {
        controlled(&self.0, &other.0, number::Number::equals)
    }

    /// The power, which is 1 for the exponent 0.
    ///
    /// # Errors
    /// For a negative power of zero, and if the power would be larger than 64 MiB.
    pub fn pow(&self, exponent: i32) -> Result<Self, Error> {
        controlled(&self.0, &exponent, |base, &exponent, run| {
            let base = if exponent < 0 { base.inverse(run)? } else { base.clone() };
            Ok(Self(Poly::constant(base).pow(exponent.unsigned_abs(), run)?.coefficient(0)))
        })
    }

    /// The principal square root.
    ///
    /// # Errors
    /// If the number cannot be told from zero.
    pub fn sqrt(&self) -> Result<Self, Error> {
        controlled(&self.0, &(), |number, (), run| number.sqrt(run)).map(Self)
    }

    /// A formula that is zero as a plain zero, which a leading coefficient must not hide. One that cannot be decided stays.
    pub(super) fn settled(self) -> number::Number {
        self.0.settled(&Run::default()).unwrap_or(self.0)
    }
}

impl Default for Number {
    fn default() -> Self {
        Self(number::Number::zero())
    }
}

fn to_big(value: &Integer) -> BigInt {
    BigInt::from_slice(if *value < 0 { Sign::Minus } else { Sign::Plus }, &value.to_digits::<u32>(Order::Lsf))
}

fn from_big(value: &BigInt) -> Integer {
    let (sign, digits) = value.to_u32_digits();
    Integer::from_digits(&digits, Order::Lsf) * if sign == Sign::Minus { -1 } else { 1 }
}

// With a second type of integer here, a literal before `.into()` would become an i32 in programs that compile today.
impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Self {
        Self(from_big(&value).into())
    }
}

/// Fails only for the zero denominator that `BigRational::new_raw` lets through.
impl TryFrom<BigRational> for Number {
    type Error = Error;

    fn try_from(value: BigRational) -> Result<Self, Error> {
        let denominator = Some(from_big(value.denom())).filter(|denominator| !denominator.is_zero());
        let denominator = denominator.ok_or_else(|| Error::undefined(say!("division-by-zero")))?;
        Ok(Self(Rational::from((from_big(value.numer()), denominator)).into()))
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self(controlled(text, &Marks::default(), |text, &marks, run| parse::number(text, marks, run))?.value))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::display(None, formatter, |notation| notation.number(&self.0))
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Number({self})")
    }
}
