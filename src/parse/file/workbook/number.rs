//! What a formatted number means: the fraction or the places that it shows.
//!
//! The meaning is taken from the digits that are shown, and held against the value. So neither a locale's marks, nor
//! a currency, nor brackets for a minus can mislead.

use std::sync::Arc;

use ssfmt::{DateSystem, FormatOptions, NumberFormat, date_serial};

use crate::parse::file::table::{Cell, Kind, Stored};

/// A spreadsheet shows 15 digits, and the binary noise after them is not the pupil's.
const DIGITS: usize = 15;
const MILLISECONDS_A_DAY: f64 = 86_400_000.0;
/// Excel takes no longer code.
const LONGEST_CODE: usize = 255;

/// A format code of ECMA-376, §18.8.31.
#[derive(Clone)]
pub(super) struct Format {
    code: Arc<str>,
    /// `None` shows every digit.
    parsed: Option<NumberFormat>,
}

impl Format {
    pub fn new(code: &str) -> Self {
        let code = if code.chars().count() > LONGEST_CODE { "General" } else { code };
        let shows_all = code.to_lowercase().contains("general") || code == "@";
        Self { code: code.into(), parsed: NumberFormat::parse(code).ok().filter(|_| !shows_all) }
    }

    /// Of the formats that a workbook names by number alone, those that depend on the locale get a plain stand-in.
    pub fn built_in(id: usize) -> Self {
        Self::new(match id {
            5 | 6 | 41 | 42 => "#,##0",
            7 | 8 | 43 | 44 => "#,##0.00",
            14 | 27..=31 | 34..=36 | 50..=58 => "yyyy-mm-dd",
            22 => "yyyy-mm-dd hh:mm",
            32 | 33 => "hh:mm:ss",
            _ => u32::try_from(id).ok().and_then(ssfmt::format_code_from_id).unwrap_or("General"),
        })
    }

    /// `epoch` is the day from which the workbook counts its dates.
    pub fn cell(&self, value: f64, epoch: f64) -> Cell {
        match &self.parsed {
            Some(format) if format.is_date_format() => {
                let is_time = value < 1.0 || self.code.to_lowercase().contains("[h");
                moment(if is_time { value } else { value + epoch }, is_time, Some(&self.code))
            }
            // Past this, every digit is shown, and the crate's whole numbers would overflow.
            Some(format) if value.abs() < 1e15 => {
                // 1.005 lies just below the tie in binary, but a spreadsheet rounds its decimal digits.
                let shown = format.format(value * (1.0 + f64::EPSILON), &FormatOptions::default());
                number(value, &shown, Some(&self.code))
            }
            _ => number(value, &in_full(value), Some(&self.code)),
        }
    }
}

fn in_full(value: f64) -> String {
    format!("{value:.*e}", DIGITS - 1).parse::<f64>().unwrap_or(value).to_string()
}

/// A number that shows as `shown`. Without its format's `code`, it gets one that shows the same.
pub(super) fn number(value: f64, shown: &str, code: Option<&Arc<str>>) -> Cell {
    let (shown, full) = (shown.trim(), in_full(value));
    let meaning = if shown == full { None } else { fraction(value, shown).or_else(|| decimal(value, shown)) };
    let Some((text, amount, own_code)) = meaning else {
        let stored = Stored { value, format: code.cloned().unwrap_or("General".into()), spelt: full.as_str().into() };
        return Cell { kind: Kind::Number(Box::new(stored)), ..Cell::text(full) };
    };
    let spelt = if in_full(amount) == full { shown } else { &full }.into();
    let stored = Stored { value, format: code.cloned().unwrap_or_else(|| own_code.into()), spelt };
    Cell { kind: Kind::Number(Box::new(stored)), ..Cell::text(text) }
}

fn digit_runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty())
}

/// `1 1/2` as `3/2`, with its amount and a format code.
fn fraction(value: f64, shown: &str) -> Option<(String, f64, String)> {
    let parts = |text| digit_runs(text).map(|run| run.parse::<u64>().ok()).collect::<Option<Vec<_>>>();
    let (above, below) = shown.split_once('/')?;
    let (above, [denominator]) = (parts(above)?, <[u64; 1]>::try_from(parts(below)?).ok()?);
    let numerator = match above[..] {
        [numerator] => numerator,
        [whole, numerator] => whole.checked_mul(denominator)?.checked_add(numerator)?,
        _ => return None,
    };
    let amount = (numerator as f64 / denominator as f64).copysign(value);
    let code = format!("{}?/{denominator}", if above.len() == 2 { "# " } else { "" });
    let text = format!("{}{numerator}/{denominator}", if value < 0.0 { "-" } else { "" });
    ((amount - value).abs() * denominator as f64 <= 1.0).then_some((text, amount, code))
}

/// The rounding of `value` that has the digits of `shown`, with its amount and a format code.
fn decimal(value: f64, shown: &str) -> Option<(String, f64, String)> {
    let power = shown.rfind(['E', 'e']).filter(|&index| shown[index + 1..].parse::<i32>().is_ok());
    let mantissa = &shown[..power.unwrap_or(shown.len())];
    let digits: String = digit_runs(mantissa).collect();
    let whole: f64 = digits.parse().ok()?;
    let last = digit_runs(mantissa).last()?;
    let before_last = &mantissa[..mantissa.rfind(last)?];
    let after_mark = if before_last.ends_with(['.', ',']) { last.len() as i32 } else { 0 };
    let scale = match power {
        Some(index) => shown[index + 1..].parse::<i32>().ok()?.clamp(-400, 400),
        None => -2 * i32::from(shown.contains('%')),
    };
    // The last mark is a decimal one, or else it groups thousands.
    let fits = |places: &i32| (value.abs() * 10f64.powi(places - scale) - whole).abs() <= 0.5 + whole * 1e-14;
    let shown_places = [after_mark, 0].into_iter().find(fits)?;
    let text = with_places(&digits, shown_places - scale, value < 0.0 && whole > 0.0);
    let places = if shown_places > 0 { format!(".{}", "0".repeat(last.len())) } else { String::new() };
    let literal = |text: &str| -> String {
        let kept = text.chars().filter(|c| !"-−()".contains(*c));
        kept.map(|c| if c == '%' { c.into() } else { format!("\\{c}") }).collect()
    };
    let integer = digits.len() - shown_places as usize;
    let code = match power {
        Some(_) => format!("0{places}E+00"),
        None => format!(
            "{}{}{places}{}",
            literal(shown.split(|c: char| c.is_ascii_digit() || ".,".contains(c)).next()?),
            "0".repeat(if digits.starts_with('0') { integer.max(1) } else { 1 }),
            literal(&shown[before_last.len() + last.len()..]),
        ),
    };
    let amount = text.parse().ok()?;
    Some((text, amount, code))
}

/// `digits` times 10 to the power −`places`.
fn with_places(digits: &str, places: i32, negative: bool) -> String {
    let (zeros, places) = ((-places).max(0) as usize, places.max(0) as usize);
    let padded = format!("{:0>1$}", digits.trim_start_matches('0').to_owned() + &"0".repeat(zeros), places + 1);
    let (whole, rest) = padded.split_at(padded.len() - places);
    format!("{}{whole}{}{rest}", if negative { "-" } else { "" }, if places > 0 { "." } else { "" })
}

/// A date with its time, or a time alone, in the order of ISO 8601.
pub(super) fn moment(days: f64, is_time: bool, code: Option<&Arc<str>>) -> Cell {
    let milliseconds = (days.abs() * MILLISECONDS_A_DAY).round() as u64;
    let (day, rest) = if is_time { (0, milliseconds) } else { (milliseconds / 86_400_000, milliseconds % 86_400_000) };
    let part = if rest % 1000 == 0 { String::new() } else { format!(".{:03}", rest % 1000) };
    let time = format!("{:02}:{:02}:{:02}{part}", rest / 3_600_000, rest / 60_000 % 60, rest / 1000 % 60);
    // The year 9999 ends on this day.
    let date = (1..=2_958_465).contains(&day).then(|| date_serial::serial_to_date(day as f64, DateSystem::Date1900));
    let date = date.flatten().map(|(year, month, day)| format!("{year:04}-{month:02}-{day:02}"));
    let (text, own_code) = match date {
        _ if is_time => (if days < 0.0 { format!("-{time}") } else { time }, "[hh]:mm:ss"),
        Some(date) if rest == 0 => (date, "yyyy-mm-dd"),
        Some(date) => (format!("{date} {time}"), "yyyy-mm-dd hh:mm:ss"),
        None => (in_full(days), "General"),
    };
    let stored = Stored { value: days, format: code.cloned().unwrap_or(own_code.into()), spelt: text.as_str().into() };
    Cell { kind: Kind::Moment(Box::new(stored)), ..Cell::text(text) }
}

/// A date such as `2026-12-01T09:14:02`, or a duration such as `PT09H14M02S`.
pub(super) fn iso_moment(text: &str) -> Cell {
    let parts: Vec<f64> = text.split(|c: char| !c.is_ascii_digit() && c != '.').flat_map(str::parse).collect();
    let days = |time: &[f64]| time.iter().zip([24.0, 1440.0, 86_400.0]).map(|(part, a_day)| part / a_day).sum::<f64>();
    match parts[..] {
        [_, _, _] if text.starts_with("PT") => moment(days(&parts), true, None),
        [year @ 1900.0..=9999.0, month @ 1.0..=12.0, day @ 1.0..=31.0, ..] => {
            let date = date_serial::date_to_serial(year as i32, month as u32, day as u32, DateSystem::Date1900);
            moment(date + days(&parts[3..]), false, None)
        }
        _ => Cell::text(text),
    }
}

pub(super) fn truth(holds: bool) -> Cell {
    Cell { kind: Kind::Truth(holds), ..Cell::text(if holds { "TRUE" } else { "FALSE" }) }
}
