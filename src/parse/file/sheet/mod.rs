//! A class's sheet or its key, from CSV, TSV or a workbook: which table is meant, and where its header is.

mod header;
mod heading;

use std::io::Cursor;

pub(crate) use header::{Column, Header};
pub(crate) use heading::{Field, essence};

use super::table::{Cell, Row, Table};
use super::{Lines, delimited};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::run::Run;

/// A title may stand above the header, but not in more rows than this.
const MOST_TITLE_ROWS: usize = 50;

/// A row that starts with one of these sums up the others.
#[rustfmt::skip]
const SUMMARIES: [&str; 9] = [
    "total", "sum", "average", "overallaverage", "summe", "gesamt", "durchschnitt", "gesamtdurchschnitt", "mittelwert",
];

/// How much a row looks like the header that is sought.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fit {
    pub grade: Likeness,
    /// Of two rows of one table that are alike so far, the one with more counts.
    pub evidence: (usize, usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    #[default]
    Possible,
    Likely,
    Certain,
}

pub(crate) struct Sheet {
    /// Of the file, for messages.
    pub name: Text,
    /// Every table of the file.
    pub tables: Vec<Table>,
    /// The index of the table that is meant, and that of the header in its rows.
    pub table: usize,
    pub header_row: usize,
    pub header: Header,
    pub delimiter: u8,
    pub notes: Vec<Text>,
}

/// The index of the row that fits best, the first among equals.
fn best_row(rows: &[Row], rate: impl Fn(&Header) -> Fit) -> Option<(usize, Fit)> {
    rows.iter().take(MOST_TITLE_ROWS).map(|row| rate(&Header::of(row))).enumerate().rev().max_by_key(|&(_, fit)| fit)
}

impl Sheet {
    pub fn from_bytes(path: &str, bytes: &[u8], rate: impl Fn(&Header) -> Fit, run: &Run) -> Result<Self> {
        // The content decides, since some platforms call their text files `.xls`.
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            let mut notes = Vec::new();
            let tables = workbook(bytes, &mut notes, run).map_err(|error| error.in_place(path))?;
            return Self::find(path.into(), tables, b',', notes, rate);
        }
        let mut lines = Lines::new(path, Box::new(Cursor::new(bytes.to_vec())))?;
        let text = lines.read_all()?;
        let fit = |&delimiter: &u8| best_row(&delimited::rows(&text, delimiter, MOST_TITLE_ROWS), &rate).map(|b| b.1);
        let delimiter = delimited::DELIMITERS.into_iter().rev().max_by_key(fit).unwrap_or(b',');
        let table = Table { rows: delimited::rows(&text, delimiter, usize::MAX), ..Table::default() };
        Self::find(lines.name(), vec![table], delimiter, Vec::from_iter(lines.code_page_note()), rate)
    }

    fn find(
        name: Text,
        tables: Vec<Table>,
        delimiter: u8,
        mut notes: Vec<Text>,
        rate: impl Fn(&Header) -> Fit,
    ) -> Result<Self> {
        let best =
            |(index, table): (usize, &Table)| best_row(&table.rows, &rate).map(|(row, fit)| (index, row, fit.grade));
        let (hidden, shown): (Vec<_>, Vec<_>) =
            tables.iter().enumerate().filter_map(best).partition(|&(index, ..)| tables[index].hidden);
        let chosen = shown.iter().rev().max_by_key(|(.., grade)| grade).copied();
        let grade = chosen.map(|(.., grade)| grade);
        let rivals = |others: &[(usize, usize, Likeness)]| -> Vec<&str> {
            let is_rival = |other: &&(_, _, _)| Some(**other) != chosen && other.2 > Likeness::Possible;
            others.iter().filter(is_rival).map(|&(index, ..)| tables[index].name.as_str()).collect()
        };
        let (hidden, others) = (rivals(&hidden), rivals(&shown));
        if !hidden.is_empty() {
            let note = say!("sheets-hidden", count = hidden.len(), names = Text::and(hidden), path = name.clone());
            if grade <= Some(Likeness::Possible) {
                return Err(Error::file(note).with_help(say!("sheets-hidden-help")));
            }
            notes.push(note);
        }
        let (table, header_row, _) = chosen.ok_or_else(|| Error::file(say!("sheet-empty", path = name.clone())))?;
        if !others.is_empty() {
            notes.push(say!("several-sheets", path = name.clone(), name = &tables[table].name));
        }
        let header = Header::of(&tables[table].rows[header_row]);
        Ok(Self { name, tables, table, header_row, header, delimiter, notes })
    }

    pub fn headings(&self) -> &Row {
        &self.tables[self.table].rows[self.header_row]
    }

    /// The rows below the header, without a repeated header, a caption across the columns, a note beside them, or a total.
    pub fn body(&self) -> impl Iterator<Item = &Row> {
        let (columns, polynomials) = (&self.header.columns, self.header.column(Field::Polynomial));
        self.tables[self.table].rows[self.header_row + 1..].iter().filter(move |row| {
            let repeats_header = columns.iter().all(|column| row.text(column.index) == Some(&column.text));
            let first = row.filled().next().map_or("", |cell| &cell.text);
            let is_caption =
                row.filled().count() == 1 && (first.starts_with("```") || row.cells.iter().any(|cell| cell.continues));
            // Beside a question, it is a name or a task, however odd.
            let is_summary = first.len() < 24
                && SUMMARIES.contains(&essence(first).as_str())
                && polynomials.is_none_or(|column| row.text(column).is_none_or(|text| text == first));
            !repeats_header
                && !is_caption
                && !is_summary
                && columns.iter().any(|column| row.cell(column.index).is_some())
        })
    }

    /// In a text file, a delimiter without quotes shifts the cells after it.
    pub fn check_length(&self, row: &Row) -> Result<()> {
        match self.headings().fields {
            Some(fields) if row.filled().any(|cell| cell.column >= fields) => {
                Err(Error::file(say!("row-too-long")).with_help(say!("row-too-long-help")))
            }
            _ => Ok(()),
        }
    }

    /// In a file typed by hand, the last column may hold the delimiter without quotes. Does nothing for another column.
    pub fn rejoin(&mut self, column: usize) {
        if self.headings().fields != Some(column + 1) {
            return;
        }
        let delimiter = char::from(self.delimiter).to_string();
        for row in self.tables[self.table].rows[self.header_row..].iter_mut().filter(|row| row.width() > column + 1) {
            let (mut whole, mut reached) = (String::new(), column);
            for cell in row.cells.split_off(row.cells.partition_point(|cell| cell.column < column)) {
                whole.extend([&delimiter.repeat(cell.column - reached), &*cell.text]);
                reached = cell.column;
            }
            row.put(column, Cell::text(whole));
            row.fields = Some(column + 1);
        }
    }
}

#[cfg(feature = "workbooks")]
use super::workbook::read as workbook;

#[cfg(not(feature = "workbooks"))]
fn workbook(_: &[u8], _: &mut Vec<Text>, _: &Run) -> Result<Vec<Table>> {
    Err(Error::file(say!("workbooks-left-out")).with_help(say!("save-as-text")))
}
