//! Gaussian elimination, one column at a time, so that a system can grow until it has a solution.

use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::run::Run;

/// A vector, and the multiples of the columns that were taken away from it.
struct Reduced {
    entries: Vec<Number>,
    taken: Vec<Number>,
}

pub(super) struct System {
    /// Each is 1 in its own row, and 0 in the rows of those before it.
    pivots: Vec<(usize, Reduced)>,
    right: Reduced,
    pub columns: usize,
    bits: f64,
}

impl Reduced {
    fn eliminate(&mut self, (row, pivot): &(usize, Self), run: &Run) -> Result<()> {
        run.check()?;
        let factor = self.entries[*row].clone();
        self.taken.resize(self.taken.len().max(pivot.taken.len()), Number::zero());
        for (own, other) in self.entries.iter_mut().zip(&pivot.entries).chain(self.taken.iter_mut().zip(&pivot.taken)) {
            *own = (&*own - &(&factor * other)).simplified(run)?;
        }
        Ok(())
    }
}

impl System {
    /// The right sides are settled.
    pub fn new(right: Vec<Number>) -> Self {
        Self { pivots: Vec::new(), right: Reduced { entries: right, taken: Vec::new() }, columns: 0, bits: 0.0 }
    }

    /// Adds an unknown. Says whether its column is independent of the others.
    pub fn add(&mut self, entries: Vec<Number>, run: &Run) -> Result<bool> {
        let mut taken = vec![Number::zero(); self.columns];
        taken.push(Number::from(-1));
        self.columns += 1;
        let mut column = Reduced { entries, taken };
        self.pivots.iter().try_for_each(|pivot| column.eliminate(pivot, run))?;
        let Some(row) = column.entries.iter().position(|entry| !entry.is_plain_zero()) else { return Ok(false) };
        let inverse = column.entries[row].inverse(run)?;
        for entry in column.entries.iter_mut().chain(&mut column.taken) {
            *entry = (&*entry * &inverse).simplified(run)?;
            self.bits += entry.bits();
        }
        limits::check_bits(self.bits, "size-system")?;
        let pivot = (row, column);
        self.right.eliminate(&pivot, run)?;
        self.pivots.push(pivot);
        Ok(true)
    }

    /// How many unknowns can be chosen freely.
    pub fn freedom(&self) -> usize {
        self.columns - self.pivots.len()
    }

    /// The solution in which the free unknowns are 0. Zeros at the end may be left off.
    pub fn solution(&self) -> Option<&[Number]> {
        self.right.entries.iter().all(Number::is_plain_zero).then_some(&self.right.taken)
    }
}
