//! A scheme's table, as data.

use super::scalar::Scalar;
use crate::error::Result;
use crate::limits;
use crate::number::Number;

/// What the smallest cell takes in memory.
const CELL_BITS: f64 = 512.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TableKind {
    Simple,
    Extended,
    Complete,
    DoubleRow,
    /// One product row for each lower coefficient of a divisor of degree 3 or more.
    MultiRow,
}

#[derive(Clone, Debug)]
pub(crate) enum Role<S = Number> {
    Coefficients,
    /// Entries of the sums below, times this.
    Products(S),
    /// The last `remainders` entries are the remainder.
    Sums {
        remainders: usize,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Row<S = Number> {
    pub role: Role<S>,
    pub cells: Vec<Option<S>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Table<S = Number> {
    pub kind: TableKind,
    pub rows: Vec<Row<S>>,
}

impl<S: Clone> Row<S> {
    pub fn full(role: Role<S>, cells: &[S]) -> Self {
        Self { role, cells: cells.iter().cloned().map(Some).collect() }
    }
}

impl<S: Clone> Table<S> {
    /// The entries of the last row.
    pub fn bottom(&self) -> Vec<S> {
        self.rows.last().into_iter().flat_map(|row| row.cells.iter().flatten().cloned()).collect()
    }

    /// The last entry of each row of sums.
    pub fn remainders(&self) -> Vec<S> {
        let sums = self.rows.iter().filter(|row| matches!(row.role, Role::Sums { .. }));
        sums.filter_map(|row| row.cells.last()?.clone()).collect()
    }
}

/// Adds up the room that written-out work takes, and refuses it past the limit.
#[derive(Default)]
pub(super) struct Room(f64);

impl Room {
    pub fn take(&mut self, cell: &impl Scalar) -> Result<()> {
        self.0 += cell.bits() + CELL_BITS;
        limits::check_bits(self.0, "size-steps").map_err(|error| error.with_help(say!("leave-out-steps")))
    }
}
