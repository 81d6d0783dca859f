//! A scheme's table as a grid.

use crate::error::Result;
use crate::report::Notation;
use crate::report::document::{Block, Cell, Document, Grid, GridRow, Layout, Span, Tone};
use crate::report::letters::Entry;
use crate::report::math::Math;
use crate::scheme::{Role, Table};

pub(super) fn draw<S: Entry>(table: &Table<S>, notation: Notation, document: &mut Document) -> Result<()> {
    let grid = grid(table, notation)?;
    let mut spans = grid.rows.iter().flat_map(|row| &row.cells).flat_map(|cell| &cell.text.0);
    let is_rounded = spans.any(|span| matches!(span, Span::Math(math) if math.is_rounded()));
    document.push(Block::Grid(grid));
    if is_rounded {
        document.begin(say!("step-table-rounded", digits = notation.digits));
    }
    Ok(())
}

/// The multipliers stand left of the bar, each row of sums has a rule above it, and the remainders stand out.
pub(super) fn grid<S: Entry>(table: &Table<S>, notation: Notation) -> Result<Grid> {
    let cell = |number: Option<&S>, tone| {
        number.map_or(Ok(Cell::default()), |n| Ok(Cell::toned(Math::from(n.term(notation)?), tone)))
    };
    let mut rows = Vec::new();
    for row in &table.rows {
        let (label, remainders) = match &row.role {
            Role::Coefficients => (None, None),
            Role::Products(multiplier) => (Some(multiplier), None),
            Role::Sums { remainders } => (None, Some(*remainders)),
        };
        let mut cells = vec![cell(label, Tone::Plain)?];
        for (index, number) in row.cells.iter().enumerate() {
            let is_remainder = index + remainders.unwrap_or(0) >= row.cells.len();
            cells.push(cell(number.as_ref(), if is_remainder { Tone::Result } else { Tone::Plain })?);
        }
        rows.push(GridRow { rule: remainders.map(|_| 0..cells.len()), cells });
    }
    Ok(Grid { layout: Layout::Scheme, rows })
}

/// The table as the lines of a step.
pub(super) fn written<S: Entry>(table: &Table<S>, notation: Notation) -> Result<Vec<String>> {
    grid(table, notation).map(Grid::typed)
}
