//! A file with one polynomial or number a line, which may be a spreadsheet's single column.

use std::collections::VecDeque;

use super::spoiled::is_formula_error;
use super::{Lines, has_extension};
use crate::error::{Error, Result};
use crate::language::Text;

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

/// The empty cells between a title and the heading.
const LONGEST_GAP: usize = 10;

pub(crate) struct Entry {
    pub line: usize,
    pub text: Result<String>,
    pub notes: Vec<Text>,
}

pub(crate) struct Column {
    lines: Lines,
    /// A lone letter is a polynomial, but cannot be a number.
    holds_numbers: bool,
    /// A line such as `1,20` may be two columns, and nothing has said yet how it is read.
    doubts_commas: bool,
    started: bool,
    noted_code_page: bool,
    /// The last line that was skipped as a heading.
    heading: Option<String>,
    /// Entries that have been read ahead. Before the first with a text, they may prove to be the gap under a title.
    waiting: VecDeque<Entry>,
    notes: Vec<Text>,
}

impl Column {
    pub fn new(lines: Lines, holds_numbers: bool) -> Self {
        Self {
            lines,
            holds_numbers,
            doubts_commas: false,
            started: false,
            noted_code_page: false,
            heading: None,
            waiting: VecDeque::new(),
            notes: Vec::new(),
        }
    }

    /// For numbers whose decimal mark the user has not named.
    pub fn doubting_commas(self, doubts_commas: bool) -> Self {
        Self { doubts_commas, ..self }
    }

    pub fn name(&self) -> Text {
        self.lines.name()
    }

    pub fn is_standard_input(&self) -> bool {
        self.lines.path == "-"
    }

    /// Whether the next entry, or the end, can be had without waiting for input.
    pub fn is_ready(&mut self) -> bool {
        while !self.has_entry() && self.lines.is_ready() {
            if !self.advance() {
                return true;
            }
        }
        self.has_entry()
    }

    fn has_entry(&self) -> bool {
        self.started && !self.waiting.is_empty()
    }

    /// The bytes of the lines that have arrived, for a reader of plain numbers. Empty while they need a closer look.
    pub fn bare_lines(&mut self) -> &[u8] {
        let is_settled = self.started && self.waiting.is_empty() && self.notes.is_empty();
        let pending = if is_settled && self.vetted("0".into()).is_ok() { self.lines.pending() } else { &[] };
        match self.doubts_commas && pending.contains(&b',') {
            true => pending.split(|&byte| byte == b',').next().unwrap_or_default(),
            false => pending,
        }
    }

    /// The first `bytes` of `bare_lines`, which are so many whole `lines`, have been dealt with.
    pub fn skip_bare_lines(&mut self, bytes: usize, lines: usize) {
        self.lines.pass_over(bytes, lines);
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
        let (number, is_quoted) =
            (self.lines.number, line.as_ref().is_ok_and(|line| line.trim_start().starts_with('"')));
        let is_blank_row = line
            .as_ref()
            .is_ok_and(|line| !line.contains('#') && (self.is_from_spreadsheet() || line.contains([',', ';'])));
        match line.map(cell) {
            // The values below an empty cell must not move up.
            Ok(cell) if cell.is_empty() && is_quoted && self.holds_numbers => {
                let text = Err(Error::file(say!("cell-empty-reading")));
                self.waiting.push_back(Entry { line: number, text, notes: Vec::new() });
                self.started |= self.waiting.len() > LONGEST_GAP;
            }
            Ok(cell)
                if cell.is_empty() && is_blank_row && self.holds_numbers && self.started && self.notes.is_empty() =>
            {
                self.notes.push(say!("row-empty-skipped", line = number, name = self.lines.name()));
            }
            Ok(cell) if cell.is_empty() || cell.starts_with("```") => {}
            Ok(cell) if !self.started && self.is_heading(&cell) => {
                self.notes.push(say!("heading-skipped", line = self.lines.number, name = self.lines.name()));
                self.heading = Some(cell);
                self.waiting.clear();
            }
            text => {
                let text = text.and_then(|cell| self.vetted(cell));
                if self.doubts_commas
                    && let Some(cell) = text.as_deref().ok().map(str::trim).filter(|cell| is_pair(cell))
                {
                    // Quotes, or the heading of one column, show that it is one number.
                    let note = say!("read-comma-in-line", line = number, name = self.lines.name(), cell);
                    self.notes.extend((!is_quoted && self.heading.is_none()).then_some(note));
                    self.doubts_commas = false;
                }
                self.started = true;
                self.waiting.push_back(Entry { line: number, text, notes: std::mem::take(&mut self.notes) });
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
                Err(Error::file(say!("several-columns")).with_help(say!("several-columns-help")))
            }
            _ if is_formula_error(&cell) => Err(Error::file(say!("cell-error", cell))),
            Some(size)
                if self.holds_numbers
                    && self.is_from_spreadsheet()
                    && size.bytes().all(|byte| b"0123456789.,".contains(&byte)) =>
            {
                Err(Error::ambiguous(say!("cell-bracketed", cell, size)).with_help(say!("cell-bracketed-help")))
            }
            _ => Ok(cell),
        }
    }

    fn is_from_spreadsheet(&self) -> bool {
        has_extension(&self.lines.path, &["csv", "tsv"])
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
        while !self.has_entry() && self.advance() {}
        self.waiting.pop_front()
    }
}

/// As `1,20`, but neither `1,05` nor `1,200`, which the grammar refuses as ambiguous.
fn is_pair(cell: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    cell.trim_start_matches(['-', '+']).split_once(',').is_some_and(|(first, second)| {
        is_digits(first)
            && is_digits(second)
            && (second == "0" || !second.starts_with('0'))
            && (second.len() != 3 || first.len() > 3 || first.starts_with('0'))
    })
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
