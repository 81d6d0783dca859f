//! The exact value of a numeral.

use rug::{Integer, Rational};

use super::token::Point;
use crate::error::{Error, Result};
use crate::limits;
use crate::number::power_of_ten;

#[derive(Clone, Debug)]
pub(crate) struct Numeral {
    pub value: Rational,
    /// The decimal place of the last digit, where it is written as a decimal that ends.
    pub places: Option<i64>,
}

impl From<Rational> for Numeral {
    fn from(value: Rational) -> Self {
        Self { value, places: None }
    }
}

/// Reads a numeral that the lexer has accepted.
pub(super) fn read(text: &str, point: Point) -> Result<Numeral> {
    if let Ok(small) = text.parse::<u64>() {
        return Ok(Rational::from(small).into());
    }
    let (mantissa, exponent) = split_exponent(text);
    let exponent = exponent.map_or(Some(0), |digits| digits.parse::<i32>().ok()).map_or(f64::INFINITY, f64::from);
    limits::check_bits(exponent.abs() * std::f64::consts::LOG2_10, "size-number")?;
    let (whole, fraction) = match point {
        Point::Dot => mantissa.split_once('.'),
        Point::Comma => mantissa.split_once(','),
        Point::Absent => None,
    }
    .unwrap_or((mantissa, ""));
    if fraction.contains('.') {
        return Err(Error::syntax(say!("two-decimal-marks")));
    }
    if period_start(whole).is_some() {
        return Err(Error::syntax(say!("repeating-before-mark")));
    }
    let (fixed, repeating) = fraction.split_at(period_start(fraction).unwrap_or(fraction.len()));
    let [whole, fixed, repeating] =
        [whole, fixed, repeating].map(|part| part.replace(|c: char| !c.is_ascii_digit(), ""));
    let integer = |digits: &str| digits.parse::<Integer>().unwrap_or_default();
    let mut value = Rational::from(integer(&(whole + &fixed)));
    if !repeating.is_empty() {
        value += integer(&repeating) / (power_of_ten(repeating.len() as i64) - 1u32);
    }
    let places = fixed.len() as i64 - exponent as i64;
    let is_decimal = repeating.is_empty() && (!fixed.is_empty() || places > 0);
    Ok(Numeral { value: value * power_of_ten(-places), places: is_decimal.then_some(places) })
}

/// The part before `e` or `E`, and the power of ten after it.
pub(super) fn split_exponent(text: &str) -> (&str, Option<&str>) {
    // The letter also occurs in `\overline`, but never after a digit there.
    text.rsplit_once(['e', 'E'])
        .filter(|(mantissa, _)| !mantissa.ends_with(char::is_alphabetic))
        .map_or((text, None), |(mantissa, exponent)| (mantissa, Some(exponent)))
}

/// Where the repeating digits begin: at a command, at a bracket, or at the digit under the first bar or dot.
fn period_start(digits: &str) -> Option<usize> {
    let index = digits.find(['\\', '(', '\u{304}', '\u{305}', '\u{307}'])?;
    Some(if digits.as_bytes()[index].is_ascii() { index } else { index - 1 })
}
