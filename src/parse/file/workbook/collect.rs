//! Gathers cells into tables, within a limit: repeated, shared and merged cells are far larger than their XML.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::package::too_large;
use crate::error::Result;
use crate::parse::file::table::{Cell, Kind, Row, Table};

/// No spreadsheet has more, so a cell further out is a sign of damage.
const MOST_COLUMNS: usize = 1 << 14;
const MOST_ROWS: usize = 1 << 24;
const MOST_BYTES: usize = 256 << 20;
/// What a number or a row takes in memory beside its cells, roughly.
const OVERHEAD: usize = 128;

/// Merged cells. Rows count from 1, and columns from 0.
pub(super) struct Area {
    pub rows: RangeInclusive<usize>,
    pub columns: RangeInclusive<usize>,
}

#[derive(Default)]
pub(super) struct Collector {
    rows: BTreeMap<usize, Row>,
    merges: Vec<Area>,
    bytes: usize,
}

impl Collector {
    pub fn charge(&mut self, bytes: usize) -> Result<()> {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes > MOST_BYTES { Err(too_large()) } else { Ok(()) }
    }

    /// Refuses `cell` at once if that many copies of it would be too large.
    pub fn foresee(&self, cell: &Cell, copies: usize) -> Result<()> {
        if size(cell).saturating_mul(copies) > MOST_BYTES - self.bytes { Err(too_large()) } else { Ok(()) }
    }

    /// `number` counts from 1, and `column` from 0.
    pub fn put(&mut self, number: usize, column: usize, cell: Cell) -> Result<()> {
        if cell.text.is_empty() {
            return Ok(());
        }
        if !(1..=MOST_ROWS).contains(&number) || column >= MOST_COLUMNS {
            return Err(too_large());
        }
        self.charge(size(&cell) + if self.rows.contains_key(&number) { 0 } else { 2 * OVERHEAD })?;
        self.rows.entry(number).or_insert_with(|| Row { number, ..Row::default() }).put(column, cell);
        Ok(())
    }

    pub fn merge(&mut self, area: Area) -> Result<()> {
        let is_inside = *area.rows.end() <= MOST_ROWS && *area.columns.end() < MOST_COLUMNS;
        self.merges.extend((is_inside && !area.rows.is_empty() && !area.columns.is_empty()).then_some(area));
        self.charge(size_of::<Area>())
    }

    /// The table of what has been put since the last one. Merged cells hold their value in each row that is in use.
    pub fn table(&mut self, name: String, hidden: bool) -> Result<Table> {
        let (mut rows, merges) = (std::mem::take(&mut self.rows), std::mem::take(&mut self.merges));
        let width = rows.values().map(Row::width).max().unwrap_or(0);
        for Area { rows: numbers, columns } in merges {
            let left = *columns.start();
            let Some(first) = rows.get(numbers.start()).and_then(|row| row.cell(left)).cloned() else { continue };
            for (_, row) in rows.range_mut(numbers) {
                for column in columns.clone().take_while(|&column| column < width) {
                    self.charge(size(&first))?;
                    row.put(column, Cell { continues: column > left, ..first.clone() });
                }
            }
        }
        let rows = rows.into_values().filter(|row| row.filled().next().is_some()).collect();
        Ok(Table { name, hidden, rows })
    }
}

fn size(cell: &Cell) -> usize {
    let stored = match &cell.kind {
        Kind::Number(stored) | Kind::Moment(stored) => OVERHEAD / 2 + stored.spelt.len(),
        _ => 0,
    };
    size_of::<Cell>() + cell.text.len() + stored
}
