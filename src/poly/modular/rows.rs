//! Linear combinations of rows of residues: the inner loops of products, divisions and compositions.

use super::Field;
use crate::poly::vectorized;

/// Sums that are held in vector registers together.
pub(super) const BLOCK: usize = 32;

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
    let mut row = vec![0; width.next_multiple_of(BLOCK)];
    vectorized(
        #[inline(always)]
        || {
            for (index, block) in row.as_chunks_mut().0.iter_mut().enumerate() {
                *block = combine_block(field, weights, &table[index * BLOCK..], stride);
            }
        },
    );
    row.truncate(width);
    row
}

/// One block of `combine`.
#[inline(always)]
pub(super) fn combine_block(field: Field, weights: &[u32], table: &[u32], stride: usize) -> [u32; BLOCK] {
    let mut block = [0; BLOCK];
    if field.sums_in_a_word(weights.len()) {
        for (index, &weight) in weights.iter().enumerate() {
            let row = &table[index * stride..][..BLOCK];
            for column in 0..BLOCK {
                block[column] += weight * row[column];
            }
        }
        for sum in &mut block {
            *sum = field.reduce_word(*sum);
        }
        return block;
    }
    // A multiple of the prime between 2⁶² and 2⁶³, which keeps the sums below itself.
    let ceiling = u64::from(field.prime()) << (31 + field.prime().leading_zeros());
    let mut sums = [0u64; BLOCK];
    for (index, &weight) in weights.iter().enumerate() {
        let row = &table[index * stride..][..BLOCK];
        for column in 0..BLOCK {
            let sum = sums[column] + u64::from(weight) * u64::from(row[column]);
            sums[column] = sum.min(sum.wrapping_sub(ceiling));
        }
    }
    for (entry, sum) in block.iter_mut().zip(sums) {
        *entry = field.reduce(sum);
    }
    block
}

/// Long division in place: leaves the remainder in the first deg `divisor` entries, and the quotient behind it.
#[inline(always)]
pub(super) fn divide(field: Field, row: &mut [u32], divisor: &[u32]) {
    let degree = divisor.len() - 1;
    let inverse = field.inverse(divisor[degree]);
    let postpones_reduction = field.sums_in_a_word(degree.min(row.len() - degree));
    for top in (degree..row.len()).rev() {
        let term = field.multiply(row[top], inverse);
        row[top] = term;
        if term == 0 {
            continue;
        }
        let (entries, negated) = (row[top - degree..top].iter_mut().zip(divisor), field.negate(term));
        if postpones_reduction {
            for (entry, &coefficient) in entries {
                *entry += negated * coefficient;
            }
        } else {
            let multiplier = field.multiplier(negated);
            for (entry, &coefficient) in entries {
                *entry = field.add(*entry, field.times(coefficient, multiplier));
            }
        }
    }
    if postpones_reduction {
        for entry in &mut row[..degree] {
            *entry = field.reduce_word(*entry);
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
        assert_eq!(combine_block(field, weights, &table, 2).to_vec(), combine(field, weights, &table, 2, BLOCK));

        let mut row = left.times(&right).coefficients().to_vec();
        divide(field, &mut row, right.coefficients());
        assert_eq!(row, [&vec![0; right.degree()], weights].concat());
    }
}
