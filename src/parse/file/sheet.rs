//! A class's sheet as rows of text, from CSV, TSV or a workbook.

use super::{Lines, delimited, has_extension, workbook};
use crate::error::{Error, Result};

/// A title and some blank rows may stand above the header, but not more than this.
const MOST_TITLE_ROWS: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Task,
    Polynomial,
    Answer,
    Student,
    Divisor,
    At,
    Over,
    Verdict,
    Findings,
}

const REQUIRED: [Field; 3] = [Field::Task, Field::Polynomial, Field::Answer];

#[derive(Clone, Debug, Default)]
pub(crate) struct SheetRow {
    /// As a spreadsheet shows it, from 1.
    pub number: usize,
    pub cells: Vec<String>,
}

pub(crate) struct Sheet {
    /// Every row that is not empty, the title and the header included.
    pub rows: Vec<SheetRow>,
    /// The header's index in `rows`.
    pub header: usize,
    pub delimiter: u8,
    pub notes: Vec<String>,
}

impl Field {
    pub fn heading(self) -> &'static str {
        ["task", "polynomial", "answer", "student", "divisor", "at", "over", "verdict", "findings"][self as usize]
    }

    fn is_headed_by(self, cell: &str) -> bool {
        cell.trim_matches(|c: char| !c.is_alphanumeric()).eq_ignore_ascii_case(self.heading())
    }
}

impl Sheet {
    pub fn read(path: &str) -> Result<Self> {
        if has_extension(path, &["xlsx", "xlsm", "xls", "ods"]) {
            return Self::find(workbook::read(path)?.into_iter().map(|rows| (rows, b',')).collect(), path, Vec::new());
        }
        Self::from_lines(Lines::open(path)?)
    }

    pub fn from_lines(mut lines: Lines) -> Result<Self> {
        let tables = delimited::read(&lines.read_all()?);
        Self::find(tables, &lines.name, Vec::from_iter(lines.code_page_note()))
    }

    /// The first of `tables`, each with its delimiter, that has the header.
    fn find(tables: Vec<(Vec<SheetRow>, u8)>, path: &str, mut notes: Vec<String>) -> Result<Self> {
        let missing = |row: &SheetRow| -> Vec<Field> {
            REQUIRED.into_iter().filter(|field| !row.cells.iter().any(|cell| field.is_headed_by(cell))).collect()
        };
        let (mut fewest, mut found) = (REQUIRED.to_vec(), Vec::new());
        for (mut rows, delimiter) in tables {
            rows.retain(|row: &SheetRow| row.cells.iter().any(|cell| !cell.trim().is_empty()));
            let best =
                rows.iter().take(MOST_TITLE_ROWS).map(missing).enumerate().min_by_key(|(_, missing)| missing.len());
            match best {
                Some((header, missing)) if missing.is_empty() => {
                    found.push(Self { rows, header, delimiter, notes: Vec::new() })
                }
                Some((_, missing)) if missing.len() < fewest.len() => fewest = missing,
                _ => {}
            }
        }
        notes.extend(
            (found.len() > 1).then(|| format!("{path} has several sheets with answers, and only the first was graded")),
        );
        let Some(sheet) = found.into_iter().next() else {
            let names: Vec<_> = fewest.into_iter().map(Field::heading).collect();
            return Err(Error::file(format!("{path} has no column named {}", names.join(" or "))).with_help(
                "the header row needs task, polynomial and answer, and may have student, divisor, at and over",
            ));
        };
        let headings = &sheet.rows[sheet.header].cells;
        match REQUIRED.into_iter().find(|field| headings.iter().filter(|cell| field.is_headed_by(cell)).count() > 1) {
            Some(twice) => Err(Error::file(format!("{path} has two columns named {}", twice.heading()))),
            None => Ok(Self { notes, ..sheet }.with_whole_answers()),
        }
    }

    /// In a file typed by hand, an answer in the last column may hold the delimiter without quotes.
    fn with_whole_answers(mut self) -> Self {
        let (last, delimiter) = (self.headings().len() - 1, char::from(self.delimiter).to_string());
        if self.column(Field::Answer) == Some(last) {
            for row in self.rows[self.header..].iter_mut().filter(|row| row.cells.len() > last + 1) {
                let answer = row.cells.split_off(last).join(&delimiter);
                row.cells.push(answer.trim_end_matches(&delimiter).to_owned());
            }
        }
        self
    }

    pub fn headings(&self) -> &[String] {
        &self.rows[self.header].cells
    }

    pub fn column(&self, field: Field) -> Option<usize> {
        self.headings().iter().position(|cell| field.is_headed_by(cell))
    }

    /// The rows below the header.
    pub fn body(&self) -> &[SheetRow] {
        &self.rows[self.header + 1..]
    }

    pub fn cell<'a>(&self, row: &'a SheetRow, field: Field) -> Option<&'a str> {
        Some(row.cells.get(self.column(field)?)?.trim()).filter(|cell| !cell.is_empty())
    }
}

/// A spreadsheet would run such a cell as a formula.
pub(crate) fn looks_like_formula(cell: &str) -> bool {
    cell.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r', '\n'])
}

/// As in `#DIV/0!` and `#NAME?`.
pub(super) fn is_formula_error(cell: &str) -> bool {
    let name = cell.strip_prefix('#').and_then(|rest| rest.strip_suffix(['?', '!']));
    name.is_some_and(|name| name.bytes().all(|byte| byte.is_ascii_uppercase() || b"/0".contains(&byte)))
        || cell.starts_with("Err:")
        || cell == "#N/A"
}

/// What a spreadsheet has made of the cell instead of keeping its text, if anything.
pub(crate) fn spoiled(cell: &str) -> Option<&'static str> {
    const MONTHS: [&str; 17] = [
        "jan", "feb", "mar", "mär", "mrz", "apr", "may", "mai", "jun", "jul", "aug", "sep", "oct", "okt", "nov", "dec",
        "dez",
    ];
    if is_formula_error(cell) {
        return Some("a formula's error");
    }
    let date =
        cell.split_once(':').map_or(cell, |(start, _)| start.rsplit_once([' ', 'T']).map_or(cell, |(day, _)| day));
    let parts: Vec<&str> = date.split(['/', '.', '-', ' ']).filter(|part| !part.is_empty()).take(4).collect();
    let is_digits =
        |part: &str, lengths: &[usize]| lengths.contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_month = |part: &str| part.len() <= 9 && MONTHS.iter().any(|month| part.to_lowercase().starts_with(month));
    let has_one_separator = ['/', '.', '-'].iter().any(|&separator| date.split(separator).eq(parts.iter().copied()));
    let is_date = match parts[..] {
        [a, b, c] if has_one_separator && parts.iter().all(|part| is_digits(part, &[1, 2, 4])) => {
            b.len() <= 2 && (a.len() <= 2 && c.len() >= 2 || a.len() == 4 && b.len() == 2 && c.len() == 2)
        }
        [_, _] | [_, _, _] => {
            parts.iter().any(|part| is_month(part))
                && parts.iter().all(|part| is_month(part) || is_digits(part, &[1, 2, 4]))
        }
        _ => false,
    };
    is_date.then_some("a date")
}
