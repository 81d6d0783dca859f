//! The cells of one sheet, whatever file they came from. Only those that hold something take room.

use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub name: String,
    pub hidden: bool,
    /// Those that are not empty, ascending.
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// As a spreadsheet shows it, from 1.
    pub number: usize,
    /// Ascending by column.
    pub cells: Vec<Cell>,
    /// How many cells a text file has in this row, empty ones included. A workbook does not tell.
    pub fields: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    /// From 0.
    pub column: usize,
    /// What the cell shows, as the input language writes it.
    pub text: Box<str>,
    pub kind: Kind,
    /// The cell is merged into one on its left, and repeats it.
    pub continues: bool,
}

#[derive(Clone, Debug, Default)]
#[cfg_attr(not(feature = "workbooks"), expect(dead_code, reason = "a text file holds only text"))]
pub(crate) enum Kind {
    #[default]
    Text,
    Number(Box<Stored>),
    /// A date, a time or both, in days since the end of 1899.
    Moment(Box<Stored>),
    Truth(bool),
    /// A formula that has no value.
    Error,
}

/// A number as a workbook keeps it.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "workbooks"), expect(dead_code, reason = "only a workbook takes the value and the format"))]
pub(crate) struct Stored {
    pub value: f64,
    /// A format code of ECMA-376.
    pub format: Arc<str>,
    /// For a text file: as it is shown, such as `007` or `50%`, or in full if the format hides digits.
    pub spelt: Box<str>,
}

impl Cell {
    pub fn text(text: impl Into<Box<str>>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn number(value: f64, text: String) -> Self {
        let stored = Stored { value, format: "General".into(), spelt: text.as_str().into() };
        Self { kind: Kind::Number(Box::new(stored)), ..Self::text(text) }
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

impl Row {
    /// The cell in this column, unless it is blank.
    pub fn cell(&self, column: usize) -> Option<&Cell> {
        self.position(column).ok().map(|index| &self.cells[index]).filter(|cell| !cell.is_blank())
    }

    pub fn text(&self, column: usize) -> Option<&str> {
        self.cell(column).map(|cell| cell.text.trim())
    }

    /// The cells that are not blank, each merged one once.
    pub fn filled(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.cells.iter().filter(|cell| !cell.continues && !cell.is_blank())
    }

    pub fn put(&mut self, column: usize, cell: Cell) {
        match self.position(column) {
            Ok(index) => self.cells[index] = Cell { column, ..cell },
            Err(index) => self.cells.insert(index, Cell { column, ..cell }),
        }
    }

    /// The number of columns up to the last cell.
    pub fn width(&self) -> usize {
        self.cells.last().map_or(0, |cell| cell.column + 1)
    }

    fn position(&self, column: usize) -> Result<usize, usize> {
        self.cells.binary_search_by_key(&column, |cell| cell.column)
    }
}

/// A, B, …, Z, AA, as a spreadsheet names the columns 0, 1, ….
pub(crate) fn column_name(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.into() } else { format!("{}{letter}", column_name(column / 26 - 1)) }
}

/// A spreadsheet would run such a cell of a text file as a formula.
pub(crate) fn looks_like_formula(cell: &str) -> bool {
    cell.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r', '\n'])
}
