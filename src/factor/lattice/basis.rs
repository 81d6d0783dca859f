//! The rows of a lattice in machine words, and the exact operations on them.

use super::real::LANES;
use crate::processor::keep_iterations_apart;

/// Independent rows, which only ever change by exact operations.
#[derive(Clone, Debug)]
pub(crate) struct Basis {
    pub(super) rows: Vec<Row>,
    pub(super) width: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Row {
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
}

impl Row {
    pub fn new(mut entries: Vec<i64>) -> Self {
        entries.resize(entries.len().next_multiple_of(LANES), 0);
        Self { height: height(&entries), entries }
    }

    /// Changes nothing and returns false if an entry might overflow.
    #[inline(always)]
    pub fn subtract_multiple(&mut self, factor: i64, other: &mut Self) -> bool {
        let estimate = |own: u64, other: u64| other.saturating_mul(factor.unsigned_abs()).saturating_add(own);
        if estimate(self.height, other.height) > i64::MAX as u64 {
            (self.height, other.height) = (height(&self.entries), height(&other.entries));
            if estimate(self.height, other.height) > i64::MAX as u64 {
                return false;
            }
        }
        self.height = estimate(self.height, other.height);
        // Most factors are ±1, and AVX2 has no product of double words.
        match factor {
            1 => self.subtract(1, other),
            -1 => self.subtract(-1, other),
            _ => self.subtract(factor, other),
        }
        true
    }

    #[inline(always)]
    fn subtract(&mut self, factor: i64, other: &Self) {
        for (own, other) in self.entries.as_chunks_mut::<LANES>().0.iter_mut().zip(other.entries.as_chunks::<LANES>().0)
        {
            keep_iterations_apart();
            let mut differences = *own;
            for lane in 0..LANES {
                differences[lane] -= factor * other[lane];
            }
            *own = differences;
        }
    }
}

#[inline(always)]
fn height(entries: &[i64]) -> u64 {
    entries.iter().fold(0, |most, entry| most.max(entry.unsigned_abs()))
}
