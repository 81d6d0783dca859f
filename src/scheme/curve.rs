//! One polynomial at many short decimals, such as readings through a calibration curve.
//!
//! A value is first computed in pairs of doubles with a bound on its error. Where that leaves a digit open, or all
//! digits are wanted, it is computed in integers. Neither route allocates once it is warm.

use rug::ops::NegAssign;
use rug::{Assign, Integer, Rational};

use super::compensated::Compensated;
use crate::error::Result;
use crate::number::{Decimal, ShortDecimal, decimal_places, power_of_ten, push_digits};
use crate::poly::Poly;
use crate::run::Run;

/// Integers serve while the degree and the coefficients keep a value to about this many digits. Beyond that the general
/// evaluation is as quick, and it can be stopped.
const MOST_EXACT_DIGITS: usize = 4000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Accuracy {
    Exact,
    Rounded,
}

pub(crate) struct Curve {
    digits: Option<usize>,
    doubles: Option<Compensated>,
    /// The coefficients times 10 to a power, highest first, and that power.
    whole: Option<(Vec<Integer>, u32)>,
}

/// Memory that one value hands on to the next.
#[derive(Default)]
pub(crate) struct Workspace {
    sum: Integer,
    scale: Integer,
}

impl Workspace {
    pub fn write_point(&mut self, x: ShortDecimal, point: &mut Decimal) {
        self.sum.assign(x.units);
        write_exactly(&self.sum, x.places.into(), point);
        point.negative = x.negative && x.units > 0;
    }
}

impl Curve {
    /// For values rounded to `digits`, or else exact ones.
    pub fn new(f: &Poly, digits: Option<usize>, run: &Run) -> Result<Self> {
        let doubles = digits.map(|digits| Compensated::new(f, digits, run)).transpose()?.flatten();
        let is_short = f.degree() * (ShortDecimal::MOST_DIGITS as usize) < MOST_EXACT_DIGITS
            && f.coefficients().iter().all(|c| c.bits() < 3.0 * MOST_EXACT_DIGITS as f64);
        let whole = is_short.then(|| f.to_integers()).flatten().and_then(|(numerators, denominator)| {
            let places = decimal_places(&Rational::from((1, &denominator)))?;
            let scaled = numerators.scaled((power_of_ten(places.into()) / denominator).numer());
            Some((scaled.into_coefficients().into_iter().rev().collect(), places))
        });
        Ok(Self { digits, doubles, whole })
    }

    /// Leaves in `value` what `Decimal::from_rational` or `Decimal::exactly` would give.
    /// `None` if this point needs the general evaluation.
    pub fn at(&self, x: ShortDecimal, space: &mut Workspace, value: &mut Decimal) -> Option<Accuracy> {
        if self.doubles.as_ref().is_some_and(|doubles| doubles.round(x, value)) {
            return Some(Accuracy::Rounded);
        }
        let (coefficients, places) = self.whole.as_ref()?;
        let Workspace { sum, scale } = space;
        let unit = 10u128.pow(x.places);
        sum.assign(0);
        scale.assign(1);
        for coefficient in coefficients {
            *sum *= x.units;
            if x.negative {
                sum.neg_assign();
            }
            *sum += coefficient * &*scale;
            *scale *= unit;
        }
        write_exactly(sum, i64::from(*places) + i64::from(x.places) * (coefficients.len() as i64 - 1), value);
        let Some(digits) = self.digits.filter(|&digits| digits < value.digits.len()) else {
            return Some(Accuracy::Exact);
        };
        shorten(value, digits);
        Some(Accuracy::Rounded)
    }
}

/// `units` / 10^`places`, without trailing zeros.
fn write_exactly(units: &Integer, places: i64, value: &mut Decimal) {
    value.negative = units.is_negative();
    value.digits.clear();
    push_digits(units, &mut value.digits);
    value.exponent = if units.is_zero() { 0 } else { value.digits.len() as i64 - 1 - places };
    value.digits.truncate(value.digits.trim_end_matches('0').len());
}

/// Rounds to fewer digits, with a tie going away from zero.
fn shorten(value: &mut Decimal, digits: usize) {
    let goes_up = value.digits.as_bytes()[digits] >= b'5';
    value.digits.truncate(digits);
    if goes_up {
        value.digits.truncate(value.digits.trim_end_matches('9').len());
        let last = value.digits.pop();
        value.exponent += i64::from(last.is_none());
        value.digits.push(last.map_or('1', |digit| char::from(digit as u8 + 1)));
        value.digits.extend(std::iter::repeat_n('0', digits - value.digits.len()));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::number::Number;
    use crate::processor::with_each_instruction_set;
    use crate::scheme::value_at;

    fn point() -> impl Strategy<Value = ShortDecimal> {
        let units = prop_oneof![0..30u64, 0..99_999u64, 0..10u64.pow(ShortDecimal::MOST_DIGITS)];
        let places = prop_oneof![0..4u32, 0..=ShortDecimal::MOST_PLACES];
        (any::<bool>(), units, places).prop_map(|(negative, units, places)| ShortDecimal { negative, units, places })
    }

    fn decimals() -> impl Strategy<Value = Poly> {
        let coefficient = (-999..999i64, prop_oneof![9 => -3..1i64, 1 => -400..400i64]);
        let coefficient = coefficient.prop_map(|(units, scale)| Number::from(power_of_ten(scale) * units));
        prop::collection::vec(coefficient, 0..8).prop_map(Poly::new)
    }

    /// Whether the curve had an answer.
    fn check(f: &Poly, x: ShortDecimal, digits: usize) -> bool {
        let (run, mut space, mut found) = (Run::default(), Workspace::default(), Decimal::default());
        let (curve, value) = (Curve::new(f, Some(digits), &run).unwrap(), value_at(f, &x.to_number(), &run).unwrap());
        let expected = value.round(digits, &run).unwrap().re;
        let is_exact = value.as_rational() == Some(&expected.to_rational());
        let mut answered = false;
        with_each_instruction_set(|| {
            if let Some(accuracy) = curve.at(x, &mut space, &mut found) {
                assert_eq!((&found, accuracy == Accuracy::Exact), (&expected, is_exact));
                answered = true;
            }
        });
        answered
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(256))]

        #[test]
        fn every_digit_agrees_with_fractions(f in decimals(), x in point(), digits in 1..24usize) {
            assert!(check(&f, x, digits));
            let (run, mut space, mut found) = (Run::default(), Workspace::default(), Decimal::default());
            assert_eq!(Curve::new(&f, None, &run)?.at(x, &mut space, &mut found), Some(Accuracy::Exact));
            assert_eq!(Some(found), value_at(&f, &x.to_number(), &run)?.as_rational().and_then(Decimal::exactly));
        }

        /// The constant term is chosen so that the value lies on a tie, or a hair's breadth beside it.
        #[test]
        fn near_ties_and_cancellation(f in decimals(), x in point(), tie in 0..2000i64, hair in -1..2i64, depth in 5..45i64) {
            let wanted = Number::from(Rational::from((10 * tie + 5, 1000)) + power_of_ten(-depth) * hair);
            let f = &f + &Poly::constant(&wanted - &value_at(&f, &x.to_number(), &Run::default())?);
            assert!(check(&f, x, tie.max(1).ilog10() as usize + 1));
        }

        #[test]
        fn doubles_serve_other_coefficients(lower in prop::collection::vec(1..99i64, 1..6), units in 1..9999u64, digits in 6..19usize) {
            for unusual in [Number::pi(), Number::rational_sqrt(&2.into()), Number::one().scaled((1, 10_007))] {
                let f = Poly::new(lower.iter().map(|&c| Number::from(c)).chain([unusual]).collect());
                assert!(check(&f, ShortDecimal { negative: false, units, places: 2 }, digits) || units < 100);
            }
        }
    }
}
