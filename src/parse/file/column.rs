//! A file with one polynomial or number a line, which may be a spreadsheet's single column.

use super::sheet::is_formula_error;
use super::{Lines, has_extension};
use crate::error::{Error, Result};

/// Outside a spreadsheet's file, a heading starts with one of these.
#[rustfmt::skip]
const HEADINGS: [&str; 15] = [
    "poly", "expression", "equation", "formula", "function", "term", "coefficient", "value", "wert", "reading", "point",
    "voltage", "input", "messwert", "temperatur",
];
/// Words that start an entry, good or bad, and so never a heading.
#[rustfmt::skip]
const ENTRIES: [&str; 21] = [
    "sin", "cos", "tan", "log", "exp", "abs", "sqrt", "cbrt", "acos", "wurzel", "pi", "π", "i", "nan", "inf", "infinity",
    "na", "n", "null", "none", "error",
];

pub(crate) struct Entry {
    pub line: usize,
    pub text: Result<String>,
    pub notes: Vec<String>,
}

pub(crate) struct Column {
    lines: Lines,
    /// A lone letter is a polynomial, but cannot be a number.
    holds_numbers: bool,
    started: bool,
    noted_code_page: bool,
    /// The last line that was skipped as a heading.
    heading: Option<String>,
    /// An entry that `is_ready` has read ahead.
    waiting: Option<Entry>,
    notes: Vec<String>,
}

impl Column {
    pub fn new(lines: Lines, holds_numbers: bool) -> Self {
        Self {
            lines,
            holds_numbers,
            started: false,
            noted_code_page: false,
            heading: None,
            waiting: None,
            notes: Vec::new(),
        }
    }

    pub fn name(&self) -> &str {
        &self.lines.name
    }

    /// Whether the next entry, or the end, can be had without waiting for input.
    pub fn is_ready(&mut self) -> bool {
        while self.waiting.is_none() && self.lines.is_ready() {
            if !self.advance() {
                return true;
            }
        }
        self.waiting.is_some()
    }

    /// Reads one line. False at the end.
    fn advance(&mut self) -> bool {
        let Some(line) = self.lines.next() else { return false };
        if !self.noted_code_page
            && let Some(note) = self.lines.code_page_note()
        {
            self.noted_code_page = true;
            self.notes.push(note);
        }
        match line.map(cell) {
            Ok(cell) if cell.is_empty() || cell.starts_with("```") => {}
            Ok(cell) if !self.started && self.is_heading(&cell) => {
                self.notes.push(format!("line {} of {} was skipped as a heading", self.lines.number, self.lines.name));
                self.heading = Some(cell);
            }
            text => {
                let text = text.and_then(|cell| self.vetted(cell));
                self.started = true;
                self.waiting = Some(Entry { line: self.lines.number, text, notes: std::mem::take(&mut self.notes) });
            }
        }
        true
    }

    /// Catches what a spreadsheet means otherwise than the grammar would read it.
    fn vetted(&self, cell: String) -> Result<String> {
        let has_columns = |heading: &String| !heading.starts_with("sep=") && heading.contains([',', ';', '\t']);
        let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        match bracketed {
            _ if self.heading.as_ref().is_some_and(has_columns) => {
                Err(Error::file("the heading names several columns, but only one can be read")
                    .with_help("save that column alone"))
            }
            _ if is_formula_error(&cell) => Err(Error::file(format!("the cell holds the spreadsheet's error {cell}"))),
            Some(size)
                if self.holds_numbers
                    && self.is_from_spreadsheet()
                    && size.bytes().all(|byte| b"0123456789.,".contains(&byte)) =>
            {
                Err(Error::ambiguous(format!("in a spreadsheet, {cell} may be {size} or -{size}"))
                    .with_help("save negative numbers with a minus"))
            }
            _ => Ok(cell),
        }
    }

    fn is_from_spreadsheet(&self) -> bool {
        has_extension(&self.lines.name, &["csv", "tsv"])
    }

    /// Words with no arithmetic among them. Only a title, which comes first, may have a number after a space.
    fn is_heading(&self, cell: &str) -> bool {
        if cell.len() > 200 || cell.contains(['^', '+', '*', '\\', '²', '³']) {
            return false;
        }
        let lower = cell.to_lowercase();
        let first_word =
            lower.trim_start_matches(['(', '[']).split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let letters = first_word.chars().count();
        let has_number =
            lower.split(' ').skip(1).any(|word| word.starts_with(|c: char| c.is_ascii_digit() || c == '-'));
        let is_entry = ENTRIES.contains(&first_word) || cell.contains('=') || has_number && self.heading.is_some();
        let is_words = !is_entry && (letters > 2 || self.holds_numbers && letters > 0);
        let is_usual = letters == 1 || HEADINGS.iter().any(|heading| first_word.starts_with(heading));
        lower.starts_with("sep=")
            || ["f(x)", "p(x)"].contains(&lower.as_str())
            || is_words && (is_usual || self.is_from_spreadsheet())
    }
}

impl Iterator for Column {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        while self.waiting.is_none() && self.advance() {}
        self.waiting.take()
    }
}

/// The line without a comment, a spreadsheet's empty further cells, or its quotes.
fn cell(mut line: String) -> String {
    let content = if is_formula_error(line.trim()) { &line } else { line.split('#').next().unwrap_or_default() };
    line.truncate(content.trim_end_matches(|c: char| c.is_whitespace() || ",;".contains(c)).len());
    match line.trim_start().strip_prefix('"') {
        Some(quoted) if !quoted.trim_end_matches('"').contains('"') => quoted.trim_end_matches('"').trim().to_owned(),
        _ => line,
    }
}
