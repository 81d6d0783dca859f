//! Where the added columns go.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Display;

use crate::error::Error;
use crate::parse::file::sheet::{Field, Sheet};
use crate::parse::file::table::{Cell, Row};
use crate::report::document::Tone;

pub(crate) struct AddedColumn {
    pub field: Field,
    /// Of the question, in an export.
    pub number: Option<usize>,
    pub heading: String,
    /// With their row numbers, ascending.
    pub cells: Vec<(usize, Cell, Tone)>,
}

pub(crate) struct Graded<'a> {
    pub(super) sheet: &'a Sheet,
    /// By the index of the column.
    added: HashMap<usize, AddedColumn>,
    /// The columns that grading reads.
    pub(super) read: BTreeSet<usize>,
}

pub(super) fn failed(cause: impl Display) -> Error {
    Error::file(say!("sheet-not-written", cause = cause.to_string()))
}

impl<'a> Graded<'a> {
    /// The columns of an earlier grading are written over. The others take the free ones after the header.
    pub fn new(sheet: &'a Sheet, added: Vec<AddedColumn>, answers: impl IntoIterator<Item = usize>) -> Self {
        let (header, rows) = (&sheet.header, &sheet.tables[sheet.table].rows[sheet.header_row..]);
        let earlier = |field, number| header.all(field, |own| own == number).last().map(|column| column.index);
        // A lone column of such a name is the teacher's own.
        let was_graded = [Field::Verdict, Field::Findings].iter().all(|&field| !header.all(field, |_| true).is_empty());
        let used: BTreeSet<usize> = rows.iter().flat_map(|row| &row.cells).map(|cell| cell.column).collect();
        let mut free = (sheet.headings().width()..).filter(|column| !used.contains(column));
        let placed = |column: AddedColumn| {
            Some((earlier(column.field, column.number).filter(|_| was_graded).or_else(|| free.next())?, column))
        };
        let asked = [Field::Polynomial, Field::Answer, Field::Divisor, Field::At, Field::Points];
        let read = asked.into_iter().filter_map(|field| header.column(field)).chain(answers).collect();
        Self { sheet, added: added.into_iter().filter_map(placed).collect(), read }
    }

    /// The rows of the graded table, with the added cells.
    pub(super) fn rows(&self) -> impl Iterator<Item = Row> {
        let (header, mut columns) = (self.sheet.headings().number, Vec::from_iter(&self.added));
        columns.sort_by_key(|(index, _)| **index);
        self.sheet.tables[self.sheet.table].rows.iter().map(move |row| {
            let mut row = row.clone();
            // A title or a caption that is merged across the columns is written once.
            if row.number <= header || row.filled().count() == 1 {
                row.cells.retain(|cell| !cell.continues);
            }
            for &(&index, column) in &columns {
                match column.entry(row.number) {
                    _ if row.number == header => row.put(index, Cell::text(column.heading.as_str())),
                    Some((_, cell, _)) => row.put(index, cell.clone()),
                    None => {}
                }
            }
            row
        })
    }

    #[cfg(feature = "workbooks")]
    pub(super) fn tone(&self, row: usize, column: usize) -> Tone {
        self.added.get(&column).and_then(|column| column.entry(row)).map_or(Tone::Plain, |(.., tone)| *tone)
    }

    /// The number of columns up to the last heading.
    pub(super) fn width(&self) -> usize {
        self.added.keys().map(|index| index + 1).fold(self.sheet.headings().width(), usize::max)
    }
}

impl AddedColumn {
    fn entry(&self, row: usize) -> Option<&(usize, Cell, Tone)> {
        self.cells.binary_search_by_key(&row, |(own, ..)| *own).ok().map(|index| &self.cells[index])
    }
}
