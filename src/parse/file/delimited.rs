//! CSV and TSV, where one stray quote must not swallow the rows below it.

use super::table::{Cell, Row, looks_like_formula};

/// The header shows which one is meant.
pub(super) const DELIMITERS: [u8; 4] = *b",;\t|";
/// A quoted cell, such as a table, may span this many lines.
const MOST_CELL_LINES: usize = 100;

/// The rows that are not empty, up to `most` of them.
pub(super) fn rows(text: &str, delimiter: u8, most: usize) -> Vec<Row> {
    // Excel's line `sep=;` is no row.
    let text = text
        .split_once('\n')
        .filter(|(first, _)| first.trim_matches('"').starts_with("sep="))
        .map_or(text, |(_, rest)| rest);
    let lines: Vec<&str> = text.lines().collect();
    let (mut records, mut numbers, mut rest) = (String::new(), Vec::new(), &lines[..]);
    for number in 1.. {
        let Some(first) = rest.first().filter(|_| numbers.len() < most) else { break };
        let length = record_length(rest, delimiter);
        let record = length.map_or_else(|| with_plain_quote(first, delimiter), |length| rest[..length].join("\n"));
        if record.split(char::from(delimiter)).any(|cell| !["", "\"\""].contains(&cell.trim())) {
            records.extend([&record, "\n"]);
            numbers.push(number);
        }
        rest = &rest[length.unwrap_or(1)..];
    }
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(records.as_bytes());
    let cell = |(column, text): (usize, &str)| Cell {
        column,
        ..Cell::text(text.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(text))
    };
    let row = |(record, number): (csv::StringRecord, usize)| {
        let cells = record.iter().enumerate().filter(|(_, text)| !text.is_empty()).map(cell).collect();
        Row { number, cells, fields: Some(record.len()) }
    };
    reader.into_records().flatten().zip(numbers).map(row).filter(|row| row.filled().next().is_some()).collect()
}

/// A space before a quote that is never closed makes it an ordinary character.
fn with_plain_quote(line: &str, delimiter: u8) -> String {
    let openings = line
        .rmatch_indices('"')
        .map(|(index, _)| index)
        .filter(|&index| index == 0 || line.as_bytes()[index - 1] == delimiter);
    let mut repairs = openings.take(MOST_CELL_LINES).map(|index| format!("{} {}", &line[..index], &line[index..]));
    repairs.find(|repaired| record_length(&[repaired], delimiter).is_some()).unwrap_or_else(|| line.replace('"', " "))
}

/// The lines that the first record takes, or `None` if a quote in its first line is never properly closed.
fn record_length(lines: &[&str], delimiter: u8) -> Option<usize> {
    let mut quoted = false;
    for (index, line) in lines.iter().take(MOST_CELL_LINES).enumerate() {
        let (mut bytes, mut at_start) = (line.bytes().peekable(), !quoted);
        while let Some(byte) = bytes.next() {
            if byte == b'"' && at_start {
                quoted = true;
            } else if byte == b'"' && quoted && bytes.next_if_eq(&b'"').is_none() {
                quoted = false;
                if index > 0 && bytes.peek().is_some_and(|&next| next != delimiter) {
                    return None;
                }
            }
            at_start = !quoted && byte == delimiter;
        }
        if !quoted {
            return Some(index + 1);
        }
    }
    None
}
