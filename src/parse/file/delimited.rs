//! CSV and TSV, where one stray quote must not swallow the rows below it.

use super::sheet::{SheetRow, looks_like_formula};

/// A quoted cell, such as a table, may span this many lines.
const MOST_CELL_LINES: usize = 100;

/// The rows under each usual delimiter. The header shows which one is meant.
pub(super) fn read(text: &str) -> Vec<(Vec<SheetRow>, u8)> {
    // Excel's line `sep=;` is no row.
    let text = text
        .split_once('\n')
        .filter(|(first, _)| first.trim_matches('"').starts_with("sep="))
        .map_or(text, |(_, rest)| rest);
    let lines: Vec<&str> = text.lines().collect();
    b",;\t|"
        .iter()
        .filter(|&&delimiter| text.contains(char::from(delimiter)))
        .map(|&delimiter| (rows(&lines, delimiter), delimiter))
        .collect()
}

fn rows(lines: &[&str], delimiter: u8) -> Vec<SheetRow> {
    let (mut records, mut rest) = (String::new(), lines);
    while let [first, ..] = rest {
        let length = record_length(rest, delimiter);
        records += &match length {
            // The reader skips empty lines, but they count as rows.
            _ if first.is_empty() => "\"\"".into(),
            Some(length) => rest[..length].join("\n"),
            None => with_plain_quote(first, delimiter),
        };
        records.push('\n');
        rest = &rest[length.unwrap_or(1)..];
    }
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(records.as_bytes());
    let cell = |cell: &str| cell.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(cell).to_owned();
    let row =
        |(record, number): (csv::StringRecord, usize)| SheetRow { number, cells: record.iter().map(cell).collect() };
    reader.into_records().flatten().zip(1..).map(row).collect()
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
