//! A row that is taken for the header, and where it has each field.

use super::heading::{Field, Heading};
use crate::parse::file::table::Row;

#[derive(Clone, Debug, Default)]
pub(crate) struct Header {
    pub columns: Vec<Column>,
}

/// A column that has a heading.
#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub index: usize,
    pub text: String,
    /// `None` for a heading that is none of the usual ones, such as a question.
    pub heading: Option<Heading>,
}

impl Header {
    pub fn of(row: &Row) -> Self {
        let columns = row.filled().map(|cell| Column {
            index: cell.column,
            text: cell.text.trim().to_owned(),
            heading: Heading::of(&cell.text),
        });
        Self { columns: columns.collect() }
    }

    /// The columns of this field, with the number in their headings or without, the likeliest first.
    pub fn all(&self, field: Field, wanted: impl Fn(Option<usize>) -> bool) -> Vec<&Column> {
        let fits = |column: &&Column| column.heading.is_some_and(|own| own.field == field && wanted(own.number));
        let mut columns: Vec<&Column> = self.columns.iter().filter(fits).collect();
        columns.sort_by_key(|column| column.heading.map(|heading| heading.rank));
        columns
    }

    pub fn column(&self, field: Field) -> Option<usize> {
        self.all(field, |number| number.is_none()).first().map(|column| column.index)
    }

    /// The heading of this field, if two columns have an equal claim to it.
    pub fn twice(&self, field: Field) -> Option<&str> {
        match self.all(field, |number| number.is_none())[..] {
            [first, second, ..] if first.heading == second.heading => Some(&first.text),
            _ => None,
        }
    }
}
