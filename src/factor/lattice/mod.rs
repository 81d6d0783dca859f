//! Integer lattices in machine words, reduced with floating point and trimmed with proof.

mod certificate;
mod lll;
mod real;
#[cfg(test)]
mod tests;

use lll::{Failure, Reduction};
use real::{LANES, Real};
use rug::Float;

use crate::error::{Error, Result};
use crate::poly::{keep_iterations_apart, vectorized};
use crate::run::Run;

/// A second pass starts from the exact basis again, which clears the rounding errors of the first.
const PASSES_PER_PRECISION: usize = 3;
/// The precisions that follow when doubles fail.
const HIGHER_PRECISIONS: [u32; 3] = [128, 256, 512];

/// Independent rows, which only ever change by exact operations.
#[derive(Clone, Debug)]
pub(super) struct Basis {
    rows: Vec<Row>,
    width: usize,
}

#[derive(Clone, Debug)]
struct Row {
    /// Padded with zeros to whole groups of lanes.
    entries: Vec<i64>,
    /// No entry is larger in size.
    height: u64,
}

impl Basis {
    pub fn diagonal(rank: usize, entry: i64) -> Self {
        let row = |index| Row::new((0..rank).map(|column| if column == index { entry } else { 0 }).collect());
        Self { rows: (0..rank).map(row).collect(), width: rank }
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn rows(&self) -> impl Iterator<Item = &[i64]> {
        self.rows.iter().map(|row| &row.entries[..self.width])
    }

    pub fn height_bits(&self) -> u32 {
        self.rows().map(|row| u64::BITS - height(row).leading_zeros()).max().unwrap_or(0)
    }

    /// Adds a column whose entries count modulo `modulus`, and so a row too.
    pub fn add_column(&mut self, entries: &[i64], modulus: i64) {
        self.width += 1;
        self.rows.insert(0, Row::new(Vec::new()));
        self.replace_last_column(&[&[modulus], entries].concat());
    }

    pub fn replace_last_column(&mut self, entries: &[i64]) {
        for (row, &entry) in self.rows.iter_mut().zip(entries) {
            row.entries.resize(self.width - 1, 0);
            row.entries.push(entry);
            *row = Row::new(std::mem::take(&mut row.entries));
        }
    }

    /// Reduces the basis, and drops rows that no vector with a squared length up to `bound` needs.
    pub fn reduce_and_trim(&mut self, bound: f64, run: &Run) -> Result<()> {
        let before = self.clone();
        if vectorized(
            #[inline(always)]
            || self.attempt::<f64>(bound, f64::MANTISSA_DIGITS, run),
        )? {
            return Ok(());
        }
        for precision in HIGHER_PRECISIONS {
            // A failed attempt leaves a basis of the same lattice, but maybe a far longer one.
            self.clone_from(&before);
            if self.attempt::<Float>(bound, precision, run)? {
                return Ok(());
            }
        }
        Err(too_many_factors())
    }

    /// Tells whether the precision was enough.
    #[inline(always)]
    fn attempt<T: Real>(&mut self, bound: f64, precision: u32, run: &Run) -> Result<bool> {
        for _ in 0..PASSES_PER_PRECISION {
            let triangle = match Reduction::<T>::new(self, precision, run)?.run(run) {
                Ok(triangle) => triangle,
                Err(Failure::Stopped(error)) => return Err(error),
                Err(Failure::Imprecise) => continue,
            };
            if let Some(needed) = certificate::rows_needed(self, &triangle, bound, precision, run)? {
                self.rows.truncate(needed);
                return Ok(true);
            }
        }
        Ok(false)
    }
}

pub(super) fn too_many_factors() -> Error {
    Error::limit("there are too many factors modulo every prime to recombine them")
}

impl Row {
    fn new(mut entries: Vec<i64>) -> Self {
        entries.resize(entries.len().next_multiple_of(LANES), 0);
        Self { height: height(&entries), entries }
    }

    /// Changes nothing and returns false if an entry might overflow.
    #[inline(always)]
    fn subtract_multiple(&mut self, factor: i64, other: &mut Self) -> bool {
        let estimate = |own: u64, other: u64| other.saturating_mul(factor.unsigned_abs()).saturating_add(own);
        if estimate(self.height, other.height) > i64::MAX as u64 {
            (self.height, other.height) = (height(&self.entries), height(&other.entries));
            if estimate(self.height, other.height) > i64::MAX as u64 {
                return false;
            }
        }
        self.height = estimate(self.height, other.height);
        for (own, other) in self.entries.as_chunks_mut::<LANES>().0.iter_mut().zip(other.entries.as_chunks::<LANES>().0)
        {
            keep_iterations_apart();
            let mut differences = *own;
            for lane in 0..LANES {
                differences[lane] -= factor * other[lane];
            }
            *own = differences;
        }
        true
    }
}

#[inline(always)]
fn height(entries: &[i64]) -> u64 {
    entries.iter().fold(0, |most, entry| most.max(entry.unsigned_abs()))
}
