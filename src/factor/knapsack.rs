//! The knapsack lattice, fed a few bits at a time so that its entries stay in machine words.
//!
//! A factor over ℤ is a choice of modular factors. It has a vector: the choice, times a weight, followed by the sum of
//! its data in each column. That vector is short, and the invariant is that **the lattice holds it**, for every factor.
//! Each step keeps that exactly; floating point only decides which steps are taken.

use std::collections::BTreeMap;

use rug::Integer;

use super::lattice::{Basis, too_many_factors};
use super::logarithmic_derivative::{Column, log2};
use crate::error::Result;
use crate::run::Run;

/// Before a reduction, the largest entry exceeds the weight by about this many bits.
const SPAN_BITS: u32 = 32;
const LEAST_STEP_BITS: u32 = 6;
/// Entries stay below 2 to this power, which leaves a word room for the sums in a reduction.
const ENTRY_BITS: u32 = 54;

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
    ///
    /// `None` while there are too many for each to be a factor.
    pub fn partition(&self) -> Option<Vec<Vec<usize>>> {
        let mut classes = BTreeMap::<Vec<i64>, Vec<usize>>::new();
        for index in 0..self.factor_count {
            classes.entry(self.basis.rows().map(|row| row[index]).collect()).or_default().push(index);
        }
        (classes.len() <= self.rank()).then(|| classes.into_values().collect())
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
        while unfed > 0 && self.rank() > 1 && !self.seems_to_satisfy(&fractions, total, unfed) {
            run.report("stage-recombining", self.factor_count.saturating_sub(self.rank()), self.factor_count)?;
            let bits = self.step_bits(is_open)?;
            let bits = unfed.div_ceil(unfed.div_ceil(bits));
            unfed -= bits;
            let digits = window(&fractions, unfed, bits);
            let entries: Vec<_> =
                self.basis.rows().map(|row| self.refined_entry(row, &digits, bits, is_open)).collect();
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

    /// Fewer as the basis grows, since doubles must resolve the true vectors beside the largest entries.
    fn step_bits(&self, is_open: bool) -> Result<u32> {
        let height_bits = self.basis.height_bits();
        if height_bits + LEAST_STEP_BITS > ENTRY_BITS {
            return Err(too_many_factors());
        }
        // A new column starts below its modulus. An open one grows by the step, and by a quarter for the new digits.
        let used = if is_open { height_bits } else { height_bits - self.weight_bits };
        Ok((SPAN_BITS + self.weight_bits).saturating_sub(used).clamp(LEAST_STEP_BITS, ENTRY_BITS - height_bits))
    }

    /// The last entry of `row` with `bits` more bits, or its first bits in a column that is not open yet.
    fn refined_entry(&self, row: &[i64], digits: &[i64], bits: u32, is_open: bool) -> i64 {
        if is_open {
            (row[row.len() - 1] << bits) + self.sum(row, digits, i64::BITS)
        } else {
            self.sum(row, digits, bits)
        }
    }

    /// Whether a word's worth of further bits adds up to no more than rounding and a small true value, in every row.
    fn seems_to_satisfy(&self, fractions: &[Integer], total: u32, unfed: u32) -> bool {
        let bits = total.min(i64::BITS);
        let digits = window(fractions, unfed.saturating_sub(bits), bits);
        self.basis.rows().all(|row| {
            let limit =
                row[..self.factor_count].iter().fold(0, |sum: u64, entry| sum.saturating_add(entry.unsigned_abs() / 2));
            self.sum(row, &digits, bits).unsigned_abs() <= limit
        })
    }

    /// The sum of the `digits` that `row` chooses, as its least residue modulo 2^`bits`.
    fn sum(&self, row: &[i64], digits: &[i64], bits: u32) -> i64 {
        let terms = row.iter().zip(digits).map(|(weighted, &digit)| (weighted >> self.weight_bits).wrapping_mul(digit));
        terms.fold(0, i64::wrapping_add) << (i64::BITS - bits) >> (i64::BITS - bits)
    }

    fn squared_length_bound(&self) -> f64 {
        let columns = self.basis.width() - self.factor_count;
        (self.factor_count as f64 + columns as f64 / 4.0) * f64::from(2 * self.weight_bits).exp2()
    }
}

/// Of each fraction, `bits` bits from position `lowest` up.
fn window(fractions: &[Integer], lowest: u32, bits: u32) -> Vec<i64> {
    fractions.iter().map(|fraction| Integer::from(fraction >> lowest).keep_bits(bits).to_i64_wrapping()).collect()
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(24))]

    /// Random residues, of which the last of each class makes the class's sum as large as the bound allows.
    #[test]
    fn planted_classes_are_found(sizes in proptest::collection::vec(1..7usize, 2..5), seed: u64) {
        let (modulus, count) = (Integer::from(1) << 150u32, sizes.iter().sum());
        let (mut knapsack, mut state) = (Knapsack::new(count), Integer::from(seed | 1));
        for _ in 0..3 {
            let mut residues = Vec::new();
            for &size in &sizes {
                let mut sum = Integer::from(1) << 38u32;
                for _ in 1..size {
                    state = ((state + 1u32).square().square() >> 20u32) % &modulus;
                    sum -= &state;
                    residues.push(state.clone());
                }
                residues.push(sum.modulo(&modulus));
            }
            knapsack.feed(&Column { residues, bound_bits: 40.0 }, &modulus, &Run::default())?;
        }
        let mut indices = 0..count;
        let mut classes = knapsack.partition().unwrap();
        classes.sort();
        assert_eq!(classes, Vec::from_iter(sizes.iter().map(|&size| Vec::from_iter(indices.by_ref().take(size)))));
    }
}
