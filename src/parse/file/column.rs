//! A file with one polynomial or number a line, which may be a spreadsheet's single column.

use super::{Lines, has_extension};
use crate::error::Result;

const HEADINGS: [&str; 16] = [
    "polynom",
    "poly",
    "expression",
    "equation",
    "formula",
    "function",
    "term",
    "coefficient",
    "value",
    "wert",
    "reading",
    "point",
    "voltage",
    "input",
    "messwert",
    "temperatur",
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
    /// An entry that `is_ready` has read ahead.
    waiting: Option<Entry>,
    notes: Vec<String>,
}

impl Column {
    pub fn new(lines: Lines, holds_numbers: bool) -> Self {
        Self { lines, holds_numbers, started: false, noted_code_page: false, waiting: None, notes: Vec::new() }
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
        let text = line.map(cell);
        match &text {
            Ok(cell) if cell.is_empty() => {}
            Ok(cell) if !self.started && self.is_heading(cell) => {
                self.notes.push(format!("line {} of {} was skipped as a heading", self.lines.number, self.lines.name));
            }
            _ => {
                self.started = true;
                self.waiting = Some(Entry { line: self.lines.number, text, notes: std::mem::take(&mut self.notes) });
            }
        }
        true
    }

    /// Words with no arithmetic among them. Outside a spreadsheet's file they must also be a usual heading.
    fn is_heading(&self, cell: &str) -> bool {
        let Some(lower) =
            (cell.len() < 200 && !cell.contains(['^', '+', '*', '\\', '²', '³'])).then(|| cell.to_lowercase())
        else {
            return false;
        };
        let first_word = lower.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let is_function = ["sin", "cos", "tan", "log", "exp", "abs", "sqrt", "cbrt", "acos", "pi", "π", "i", "wurzel"]
            .contains(&first_word);
        let letters = first_word.chars().count();
        let is_words = !is_function && !cell.contains('=') && (letters > 2 || self.holds_numbers && letters > 0);
        lower.starts_with("sep=")
            || ["f(x)", "p(x)"].contains(&lower.as_str())
            || is_words && (letters == 1 || has_extension(&self.lines.name, &["csv", "tsv"]))
            || is_words && HEADINGS.iter().any(|heading| first_word.starts_with(heading))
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
    let content = line.split('#').next().unwrap_or_default();
    line.truncate(content.trim_end_matches(|c: char| c.is_whitespace() || ",;".contains(c)).len());
    match line.trim_start().strip_prefix('"') {
        Some(quoted) if !quoted.trim_end_matches('"').contains('"') => quoted.trim_end_matches('"').trim().to_owned(),
        _ => line,
    }
}
