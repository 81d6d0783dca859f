//! The knapsack lattice, fed a few bits at a time so that its entries stay in machine words.
//!
//! A factor over ℤ is a choice of modular factors. It has a vector: the choice, times a weight, followed by the sum of
//! its data in each column. That vector is short, and the invariant is that **the lattice holds it**, for every factor.
//! Each step keeps that exactly; floating point only decides which steps are taken.

use std::collections::BTreeMap;

use rug::Integer;

use super::lattice::Basis;
use super::logarithmic_derivative::{Column, log2};
use crate::error::{Error, Result};
use crate::run::Run;

/// Bits fed between two reductions. Doubles must have room for them, on top of their own errors.
const STEP_BITS: u32 = 28;
/// Entries stay below 2 to this power while bits are fed.
const ENTRY_BITS: u32 = 58;

pub(super) struct Knapsack {
    basis: Basis,
    factor_count: usize,
    /// The weight is 2 to this power, and at least four times the number of modular factors.
    weight_bits: u32,
}

impl Knapsack {
    pub fn new(factor_count: usize) -> Self {
        let weight_bits = factor_count.next_power_of_two().ilog2() + 2;
        Self { basis: Basis::diagonal(factor_count, 1 << weight_bits), factor_count, weight_bits }
    }

    /// There are at most this many irreducible factors, since their vectors are independent.
    pub fn rank(&self) -> usize {
        self.basis.rank()
    }

    /// The modular factors that no vector of the lattice tells apart. Each factor over ℤ is a union of classes.
    pub fn classes(&self) -> Vec<Vec<usize>> {
        let mut classes = BTreeMap::<Vec<i64>, Vec<usize>>::new();
        for index in 0..self.factor_count {
            classes.entry(self.basis.rows().map(|row| row[index]).collect()).or_default().push(index);
        }
        classes.into_values().collect()
    }

    /// Adds a column, unless the lattice already satisfies it. Tells whether it did.
    ///
    /// With t bits fed, a modular factor has the entry ⌊2ᵗ · residue / modulus⌋, taken modulo 2ᵗ. A true factor then
    /// has at most a quarter of the weight from its own size, and as much from the rounding.
    pub fn feed(&mut self, column: &Column, modulus: &Integer, run: &Run) -> Result<bool> {
        let total = (log2(modulus) - column.bound_bits) as u32 + self.weight_bits - 2;
        let fractions: Vec<_> =
            column.residues.iter().map(|residue| Integer::from(residue << total) / modulus).collect();
        let (mut unfed, mut is_open) = (total, false);
        while unfed > 0 && self.rank() > 1 {
            run.report("recombining factors", self.factor_count.saturating_sub(self.rank()), self.factor_count)?;
            let bits = self.step_bits(is_open)?;
            let bits = unfed.div_ceil(unfed.div_ceil(bits));
            unfed -= bits;
            let digits: Vec<_> = fractions
                .iter()
                .map(|fraction| Integer::from(fraction >> unfed).keep_bits(bits).to_i64_wrapping())
                .collect();
            let entries: Vec<_> =
                self.basis.rows().map(|row| self.refined_entry(row, &digits, bits, is_open)).collect();
            if self.basis.rows().zip(&entries).all(|(row, entry)| entry.abs() <= self.rounding_limit(row)) {
                break;
            }
            if is_open {
                self.basis.replace_last_column(&entries);
            } else {
                self.basis.add_column(&entries, 1 << bits);
            }
            is_open = true;
            self.basis.reduce_and_trim(self.squared_length_bound(), run)?;
        }
        Ok(is_open)
    }

    /// As many as fit: a new entry is less than 2^bits times the height, times 1 + count / weight.
    fn step_bits(&self, is_open: bool) -> Result<u32> {
        let wanted = if is_open { STEP_BITS } else { STEP_BITS + self.weight_bits };
        match ENTRY_BITS.saturating_sub(self.basis.height_bits()) {
            0 => Err(Error::limit("there are too many factors modulo every prime to recombine them")),
            room => Ok(wanted.min(room)),
        }
    }

    /// The last entry of `row` with `bits` more bits, or its first bits in a column that is not open yet.
    fn refined_entry(&self, row: &[i64], digits: &[i64], bits: u32, is_open: bool) -> i64 {
        let sum: i64 = row.iter().zip(digits).map(|(weighted, digit)| (weighted >> self.weight_bits) * digit).sum();
        if is_open { (row[row.len() - 1] << bits) + sum } else { sum << (64 - bits) >> (64 - bits) }
    }

    /// What rounding and a small true value can put into a row's entry.
    fn rounding_limit(&self, row: &[i64]) -> i64 {
        row[..self.factor_count].iter().map(|weighted| weighted.abs() / 2).sum()
    }

    fn squared_length_bound(&self) -> f64 {
        let columns = self.basis.width() - self.factor_count;
        (self.factor_count as f64 + columns as f64 / 4.0) * f64::from(2 * self.weight_bits).exp2()
    }
}
