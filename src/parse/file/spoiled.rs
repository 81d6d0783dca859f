//! Cells in which a spreadsheet has put a date or an error for what was typed.

use super::table::{Cell, Kind};
use crate::language::Text;

/// As in `#DIV/0!` and `#NAME?`.
pub(super) fn is_formula_error(cell: &str) -> bool {
    let name = cell.strip_prefix('#').and_then(|rest| rest.strip_suffix(['?', '!']));
    name.is_some_and(|name| name.bytes().all(|byte| byte.is_ascii_uppercase() || b"/0".contains(&byte)))
        || ["Err:", "Fehler:"].iter().filter_map(|start| cell.strip_prefix(start)).any(|code| is_digits(code, &[3]))
        || ["#N/A", "#NV"].contains(&cell)
}

/// What a spreadsheet has made of the cell instead of keeping its text, if anything.
pub(crate) fn spoiled(cell: &Cell) -> Option<Text> {
    let text = cell.text.trim();
    match cell.kind {
        Kind::Error => Some(say!("spoiled-formula")),
        _ if is_formula_error(text) => Some(say!("spoiled-formula")),
        _ if is_time(text) => Some(say!("spoiled-time")),
        Kind::Moment(_) => Some(say!("spoiled-date")),
        _ => is_date(text).then(|| say!("spoiled-date")),
    }
}

fn is_digits(part: &str, lengths: &[usize]) -> bool {
    lengths.contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
}

/// As in `01:02:00`, which is what becomes of `1:2`.
fn is_time(cell: &str) -> bool {
    let parts: Vec<&str> = cell.trim_end_matches([' ', 'A', 'P', 'M']).splitn(4, ':').collect();
    matches!(parts[..], [hours, minutes, "00"] if is_digits(hours, &[1, 2, 3]) && is_digits(minutes, &[2]))
}

fn is_date(cell: &str) -> bool {
    const MONTHS: [&str; 17] = [
        "jan", "feb", "mar", "mär", "mrz", "apr", "may", "mai", "jun", "jul", "aug", "sep", "oct", "okt", "nov", "dec",
        "dez",
    ];
    let date =
        cell.split_once(':').map_or(cell, |(start, _)| start.rsplit_once([' ', 'T']).map_or(cell, |(day, _)| day));
    let parts: Vec<&str> = date.split(['/', '.', '-', ' ']).filter(|part| !part.is_empty()).take(4).collect();
    let is_month = |part: &str| part.len() <= 9 && MONTHS.iter().any(|month| part.to_lowercase().starts_with(month));
    let has_one_separator = ['/', '.', '-'].iter().any(|&separator| date.split(separator).eq(parts.iter().copied()));
    match parts[..] {
        [a, b, c] if has_one_separator && parts.iter().all(|part| is_digits(part, &[1, 2, 4])) => {
            b.len() <= 2 && (a.len() <= 2 && c.len() >= 2 || a.len() == 4 && b.len() == 2 && c.len() == 2)
        }
        [_, _] | [_, _, _] => {
            parts.iter().any(|part| is_month(part))
                && parts.iter().all(|part| is_month(part) || is_digits(part, &[1, 2, 4]))
        }
        _ => false,
    }
}
