//! The pupil's cells, and what is found out about them.

use crate::error::{Error, Result};
use crate::homework::rounding::Figure;
use crate::homework::walk::known::Walker;
use crate::parse::Node;
use crate::parse::working::Row;
use crate::poly::MultiPoly;

#[derive(Clone)]
pub(super) struct Cell<'a> {
    pub node: &'a Node,
    pub value: MultiPoly,
    pub figure: Option<Figure>,
}

/// A row with its cells in their columns, and `None` for a blank.
#[derive(Clone, Default)]
pub(super) struct Line<'a> {
    pub label: Option<Cell<'a>>,
    pub cells: Vec<Option<Cell<'a>>>,
    pub holds_sums: bool,
}

/// One division by x − `point`. The short scheme has no row of products.
pub(super) struct Pass {
    pub top: Vec<MultiPoly>,
    pub products: Option<usize>,
    pub sums: usize,
    pub point: MultiPoly,
}

/// What one way of filling in the table makes of the pupil's cells.
#[derive(Default)]
pub(super) struct Audit {
    /// Rows and columns from 0, in the order of computing.
    pub wrong: Vec<(usize, usize)>,
    pub rounded: Vec<Figure>,
    pub unfinished: bool,
}

impl<'a> Line<'a> {
    pub(super) fn cell(&self, column: usize) -> Option<&Cell<'a>> {
        self.cells.get(column)?.as_ref()
    }

    pub(super) fn values(&self) -> Vec<MultiPoly> {
        self.cells.iter().flatten().map(|cell| cell.value.clone()).collect()
    }
}

impl Walker<'_> {
    pub(super) fn line<'r>(&self, row: &'r Row) -> Result<Line<'r>> {
        let cell = |node: &'r Node| {
            let value = self.examiner.value(node)?;
            let figure = value
                .constant()
                .filter(|_| !node.has_variable())
                .map(|number| self.examiner.figure(node, number, false, false))
                .transpose()?;
            Ok::<_, Error>(Cell { node, value: value.top, figure })
        };
        Ok(Line {
            label: row.label.as_ref().map(cell).transpose()?,
            cells: row.cells.iter().map(|node| cell(node).map(Some)).collect::<Result<_>>()?,
            holds_sums: false,
        })
    }

    pub(super) fn same(&self, one: &MultiPoly, other: &MultiPoly) -> bool {
        one.equals(other, self.examiner.run).unwrap_or(false)
    }

    pub(super) fn same_rows(&self, one: &[MultiPoly], other: &[MultiPoly]) -> bool {
        one.len() == other.len() && one.iter().zip(other).all(|(one, other)| self.same(one, other))
    }
}
