//! Linear combinations of rows of residues: the inner loops of products, divisions and compositions.

use super::Field;
use crate::poly::zeros;
use crate::processor::{keep_iterations_apart, vectorized};

/// Sums that are held in vector registers together.
pub(super) const BLOCK: usize = 32;
/// Terms of a quotient that share one pass over the dividend. No more, so that their sums fit a `u64`.
const TERMS_PER_PASS: usize = 4;

/// Replaces each entry of `row` that has a partner in `other` by `operation` of the two.
#[inline]
pub(super) fn update(row: &mut [u32], other: &[u32], operation: impl Fn(u32, u32) -> u32) {
    #[inline(always)]
    fn apply(row: &mut [u32], other: &[u32], operation: impl Fn(u32, u32) -> u32) {
        for (entry, &partner) in row.iter_mut().zip(other) {
            *entry = operation(*entry, partner);
        }
    }
    vectorized(
        #[inline(always)]
        || apply(row, other, operation),
    );
}

/// The row with the entries Σᵢ `weights[i]` · `table[i · stride + column]`, for `width` columns.
///
/// The table must be readable up to `width` rounded up to whole blocks.
pub(super) fn combine(field: Field, weights: &[u32], table: &[u32], stride: usize, width: usize) -> Vec<u32> {
    let mut row = zeros(width.next_multiple_of(BLOCK));
    vectorized(
        #[inline(always)]
        || {
            for (index, block) in row.as_chunks_mut().0.iter_mut().enumerate() {
                add_combination(field, block, weights, &table[index * BLOCK..], stride);
            }
        },
    );
    row.truncate(width);
    row
}

/// Adds one block of `combine` to `block`.
#[inline(always)]
pub(super) fn add_combination(field: Field, block: &mut [u32; BLOCK], weights: &[u32], table: &[u32], stride: usize) {
    if field.sums_in_a_word(weights.len()) {
        let mut sums = *block;
        for (index, &weight) in weights.iter().enumerate() {
            keep_iterations_apart();
            let row = &table[index * stride..][..BLOCK];
            for column in 0..BLOCK {
                sums[column] += weight * row[column];
            }
        }
        // Passing through memory keeps the compiler from splitting the sums into ragged groups.
        let sums = std::hint::black_box(sums);
        for column in 0..BLOCK {
            block[column] = field.reduce_word(sums[column]);
        }
        return;
    }
    let mut sums = [0; BLOCK];
    for column in 0..BLOCK {
        sums[column] = u64::from(block[column]);
    }
    if field.sums_in_a_double_word(weights.len()) {
        add_products::<false>(field, &mut sums, weights, table, stride);
    } else {
        add_products::<true>(field, &mut sums, weights, table, stride);
    }
    for column in 0..BLOCK {
        block[column] = field.reduce_in_lanes(sums[column]);
    }
}

#[inline(always)]
fn add_products<const MAY_OVERFLOW: bool>(
    field: Field,
    sums: &mut [u64; BLOCK],
    weights: &[u32],
    table: &[u32],
    stride: usize,
) {
    for (index, &weight) in weights.iter().enumerate() {
        keep_iterations_apart();
        let row = &table[index * stride..][..BLOCK];
        for column in 0..BLOCK {
            if MAY_OVERFLOW {
                field.add_product(&mut sums[column], weight, row[column]);
            } else {
                sums[column] += u64::from(weight) * u64::from(row[column]);
            }
        }
    }
}

/// `add_combination` with the stride 1 for two weights, the usual step of Euclid's algorithm, along a whole row.
#[inline(always)]
fn add_two_multiples(field: Field, row: &mut [u32], weights: [u32; 2], table: &[u32]) {
    let (multipliers, length) = ([field.multiplier(weights[0]), field.multiplier(weights[1])], row.len());
    let (first, second) = (&table[..length], &table[1..][..length]);
    for index in 0..length {
        row[index] = field.add(row[index], field.sum_of_two([first[index], second[index]], multipliers));
    }
}

/// Coefficients with a block of zeros on either side, so that no loop has a ragged end.
pub(super) struct Padded {
    entries: Vec<u32>,
    length: usize,
}

impl Padded {
    pub fn new(coefficients: &[u32]) -> Self {
        Self { entries: [&[0; BLOCK], coefficients, &[0; 2 * BLOCK]].concat(), length: coefficients.len() }
    }

    #[inline(always)]
    pub fn coefficients(&self) -> &[u32] {
        &self.entries[BLOCK..][..self.length]
    }

    /// The table on which `weights` terms, highest first, give the block of their product that starts at `power`.
    #[inline(always)]
    pub fn table(&self, power: usize, weights: usize) -> &[u32] {
        &self.entries[BLOCK + power + 1 - weights..]
    }

    /// Long division in place. Tells `record` each power of the quotient with its coefficient.
    #[inline(always)]
    pub fn divide(&mut self, field: Field, divisor: &Self, mut record: impl FnMut(usize, u32)) {
        let top = BLOCK + divisor.length - 1;
        let inverse = field.inverse(divisor.entries[top]);
        while self.length >= divisor.length {
            let count = TERMS_PER_PASS.min(self.length - divisor.length + 1);
            let shift = self.length - divisor.length + 1 - count;
            let mut negated = [0; TERMS_PER_PASS];
            for index in 0..count {
                let earlier = negated[..index].iter().zip(&divisor.entries[top - index..]);
                let sum: u64 = earlier.map(|(&term, &entry)| u64::from(term) * u64::from(entry)).sum();
                let leading = field.reduce(sum + u64::from(self.entries[BLOCK + self.length - 1 - index]));
                let term = field.multiply(leading, inverse);
                record(shift + count - 1 - index, term);
                negated[index] = field.negate(term);
            }
            let row = &mut self.entries[BLOCK + shift..][..(self.length - shift).next_multiple_of(BLOCK)];
            if count == 2 && !field.sums_in_a_word(count) {
                add_two_multiples(field, row, [negated[0], negated[1]], divisor.table(0, count));
            } else {
                for (index, block) in row.as_chunks_mut().0.iter_mut().enumerate() {
                    keep_iterations_apart();
                    add_combination(field, block, &negated[..count], divisor.table(index * BLOCK, count), 1);
                }
            }
            self.length -= count;
            while self.coefficients().last() == Some(&0) {
                self.length -= 1;
            }
        }
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    /// Outside `vectorized`, the loops are compiled as for a processor without vectors.
    #[test]
    fn the_portable_loops_agree_with_the_vector_ones([left, right] in super::samples::polynomials(80)) {
        let (field, weights) = (left.field(), left.coefficients());
        let table: Vec<_> = right.coefficients().iter().copied().cycle().take(2 * weights.len() + BLOCK).collect();
        let mut block = [0; BLOCK];
        add_combination(field, &mut block, weights, &table, 2);
        assert_eq!(block.to_vec(), combine(field, weights, &table, 2, BLOCK));

        let (mut row, mut quotient) = (Padded::new(left.times(&right).coefficients()), vec![0; weights.len()]);
        row.divide(field, &Padded::new(right.coefficients()), |power, term| quotient[power] = term);
        assert_eq!((row.coefficients(), &quotient[..]), (&[][..], weights));
    }
}
