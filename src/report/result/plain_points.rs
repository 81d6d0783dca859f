//! The lines of `points::line` for values that are decimals already, written with no formula built.

use crate::number::Decimal;
use crate::report::Math;
use crate::report::render::{Format, Style};
use crate::scheme::Accuracy;

/// An exact whole number is written out up to this power of ten.
const LONGEST_WHOLE: i64 = 20;

pub(crate) struct PlainLines {
    format: Format,
    minus: String,
    mark: char,
    /// Digits were asked for.
    rounds: bool,
}

impl PlainLines {
    /// `None` for a format that needs formulas.
    pub fn new(style: &Style, rounds: bool) -> Option<Self> {
        let (format, pen) = (style.format, style.pen());
        let (minus, mark) = (pen.formula(&Math::from("−")), if pen.decimal_comma { ',' } else { '.' });
        matches!(format, Format::Text | Format::Plain | Format::Json).then_some(Self { format, minus, mark, rounds })
    }

    pub fn shows_point(&self) -> bool {
        self.format == Format::Json
    }

    /// `values` are f and its derivatives, and `decimals` is as in `Notation`.
    /// Writes nothing and returns false if a value has to be a fraction.
    pub fn write(&self, point: &Decimal, values: &[(Decimal, Accuracy)], decimals: bool, out: &mut String) -> bool {
        if !self.rounds && !decimals && !values.iter().all(|(value, _)| is_whole(value)) {
            return false;
        }
        let is_json = self.format == Format::Json;
        if is_json {
            *out += "{\"schema\":1,\"at\":\"";
            self.exact(point, decimals, out);
        }
        for (order, (value, accuracy)) in values.iter().enumerate() {
            match (is_json, order) {
                (false, 0) => {}
                (false, _) => out.push('\t'),
                (true, 0) => *out += "\",\"value\":\"",
                (true, 1) => *out += "\",\"derivatives\":[\"",
                (true, _) => *out += "\",\"",
            }
            if self.rounds { self.decimal(value, *accuracy, out) } else { self.exact(value, decimals, out) }
        }
        if is_json {
            let is_rounded = values.iter().any(|(_, accuracy)| *accuracy == Accuracy::Rounded);
            *out += if values.len() > 1 { "\"]" } else { "\"" };
            *out += if is_rounded { ",\"exact\":false}" } else { "}" };
        }
        out.push('\n');
        true
    }

    /// As `Notation::rational`.
    fn exact(&self, value: &Decimal, decimals: bool, out: &mut String) {
        if is_whole(value) && !(decimals && value.exponent > LONGEST_WHOLE) {
            self.with_point(value, value.exponent + 1, out)
        } else {
            self.decimal(value, Accuracy::Exact, out)
        }
    }

    /// As `Notation::decimal`.
    fn decimal(&self, value: &Decimal, accuracy: Accuracy, out: &mut String) {
        let is_padded = accuracy == Accuracy::Rounded && value.exponent >= value.digits.len() as i64;
        if value.is_positional() && !is_padded {
            return self.with_point(value, value.exponent + 1, out);
        }
        self.with_point(value, 1, out);
        *out += &format!("e{}", value.exponent);
    }

    /// With `place` digits before the point, and zeros where the digits do not reach it.
    fn with_point(&self, value: &Decimal, place: i64, out: &mut String) {
        let zeros = |count: i64| std::iter::repeat_n('0', count.max(0) as usize);
        let (whole, fraction) = value.digits.split_at(place.clamp(0, value.digits.len() as i64) as usize);
        if value.negative {
            *out += &self.minus;
        }
        *out += whole;
        out.extend(zeros(place.max(1) - whole.len() as i64));
        if !fraction.is_empty() {
            out.push(self.mark);
            out.extend(zeros(-place));
            *out += fraction;
        }
    }
}

/// For a value without trailing zeros.
fn is_whole(value: &Decimal) -> bool {
    value.digits.len() as i64 <= value.exponent + 1
}
