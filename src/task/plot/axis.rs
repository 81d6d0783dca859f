//! The part of a number line that a picture shows.

use rug::Rational;

use crate::number::{Decimal, power_of_ten};

pub(crate) struct Axis {
    pub(super) low: Rational,
    pub(super) high: Rational,
}

impl Axis {
    /// From the least to the greatest of `values`, with a margin of this share on each side.
    pub(super) fn around<'a>(values: impl Iterator<Item = &'a Rational> + Clone, margin: (u32, u32)) -> Self {
        let (low, high) =
            (values.clone().min().cloned().unwrap_or_default(), values.max().cloned().unwrap_or_default());
        let spread = Rational::from(&high - &low);
        let margin = if spread.is_zero() { Rational::from(2) } else { spread * Rational::from(margin) };
        Self { low: low - &margin, high: high + margin }
    }

    /// A little longer, with ends of few digits, which are quick to compute with.
    pub(super) fn rounded(self) -> Self {
        let unit = power_of_ten(Decimal::from_rational(&self.length(), 3).exponent - 2);
        Self { low: (self.low / &unit).floor() * &unit, high: (self.high / &unit).ceil() * &unit }
    }

    pub(super) fn length(&self) -> Rational {
        Rational::from(&self.high - &self.low)
    }

    pub(super) fn holds(&self, value: &Rational) -> bool {
        (&self.low..=&self.high).contains(&value)
    }

    pub fn place(&self, value: &Rational) -> f64 {
        (Rational::from(value - &self.low) / self.length()).to_f64().clamp(-1e3, 1e3)
    }

    /// Round values with their places, at most `most` + 1 of them.
    pub fn ticks(&self, most: u32) -> Vec<(Decimal, f64)> {
        let least_step = self.length() / most.max(1);
        let unit = power_of_ten(Decimal::from_rational(&least_step, 3).exponent);
        let step = [1u32, 2, 5]
            .into_iter()
            .map(|factor| unit.clone() * factor)
            .find(|step| *step >= least_step)
            .unwrap_or(unit * 10u32);
        let first = Rational::from(&self.low / &step).ceil() * &step;
        let values = std::iter::successors(Some(first), |value| Some(Rational::from(value + &step)))
            .take_while(|value| *value <= self.high);
        values.map(|value| (Decimal::exactly(&value).unwrap_or_default(), self.place(&value))).collect()
    }
}
