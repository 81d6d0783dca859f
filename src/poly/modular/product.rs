//! Products modulo a prime: the schoolbook method in vector registers, or a transform.

use std::ops::Range;

use super::ntt::Convolution;
use super::rows::{BLOCK, Padded, add_combination};
use super::{Field, ModPoly};
use crate::poly::zeros;
use crate::processor::vectorized;

/// Schoolbook products that take as long as a unit of `Convolution::cost`, where sums fit a word and where not.
const NARROW_PRODUCTS_PER_UNIT: usize = 16;
const WIDE_PRODUCTS_PER_UNIT: usize = 4;

impl ModPoly {
    /// Passing the same polynomial twice spares a transform.
    pub fn times(&self, other: &Self) -> Self {
        let length = (self.coefficients.len() + other.coefficients.len()).saturating_sub(1);
        Self::new(self.field, product_range(self.field, &self.coefficients, &other.coefficients, 0..length))
    }

    pub fn sum_of_products<'a>(field: Field, pairs: impl Iterator<Item = (&'a Self, &'a Self)>) -> Self {
        pairs.fold(Self::zero(field), |sum, (left, right)| sum.plus(&left.times(right)))
    }
}

/// Multiplies at least one factor in a balanced tree, which suits fast products.
pub(crate) fn balanced_product<T>(mut factors: Vec<T>, times: impl Fn(&T, &T) -> T + Copy) -> T {
    if factors.len() == 1 {
        return factors.remove(0);
    }
    let upper = factors.split_off(factors.len() / 2);
    times(&balanced_product(factors, times), &balanced_product(upper, times))
}

/// The coefficients of the product that belong to the given powers.
pub(super) fn product_range(field: Field, left: &[u32], right: &[u32], powers: Range<usize>) -> Vec<u32> {
    let [left, right] = [left, right].map(|side| &side[..side.len().min(powers.end)]);
    let (short, long) = if left.len() <= right.len() { (left, right) } else { (right, left) };
    if short.len() > BLOCK {
        // What wraps around may spoil the powers below the range.
        let length = powers.end.max((short.len() + long.len()).saturating_sub(1 + powers.start));
        let convolution = Convolution::new(field, length, short.len());
        if transform_pays(field, convolution, short.len(), long.len().min(powers.len())) {
            let spectrum = convolution.spectrum(short);
            let other = (!std::ptr::eq(short, long)).then(|| convolution.spectrum(long));
            return convolution.product(&spectrum, other.as_ref().unwrap_or(&spectrum))[powers].to_vec();
        }
    }
    schoolbook(field, short, long, powers)
}

/// Whether `convolution` is quicker than `sums` sums of `terms` products each.
pub(super) fn transform_pays(field: Field, convolution: Convolution, terms: usize, sums: usize) -> bool {
    let rate = if field.sums_in_a_word(terms) { NARROW_PRODUCTS_PER_UNIT } else { WIDE_PRODUCTS_PER_UNIT };
    terms.saturating_mul(sums) > rate.saturating_mul(convolution.cost())
}

fn schoolbook(field: Field, short: &[u32], long: &[u32], powers: Range<usize>) -> Vec<u32> {
    let (reversed, padded) = (Vec::from_iter(short.iter().rev().copied()), Padded::new(long));
    let mut product = zeros(powers.len().next_multiple_of(BLOCK));
    vectorized(
        #[inline(always)]
        || {
            for (block, power) in product.as_chunks_mut().0.iter_mut().zip(powers.clone().step_by(BLOCK)) {
                // The terms of `short` that reach this block.
                let (first, end) = ((power + 1).saturating_sub(long.len()), short.len().min(power + BLOCK));
                if first < end {
                    let weights = &reversed[short.len() - end..short.len() - first];
                    add_combination(field, block, weights, padded.table(power, end), 1);
                }
            }
        },
    );
    product.truncate(powers.len());
    product
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn every_method_agrees_with_the_definition([left, right] in super::samples::polynomials(200), start in 0..200usize) {
        let (field, left, right) = (left.field, left.coefficients, right.coefficients);
        let mut expected = vec![0; 512];
        for (i, &a) in left.iter().enumerate() {
            right.iter().enumerate().for_each(|(j, &b)| expected[i + j] = field.add(expected[i + j], field.multiply(a, b)));
        }
        let convolution = Convolution::new(field, 512, left.len());
        assert_eq!(convolution.product(&convolution.spectrum(&left), &convolution.spectrum(&right)), expected);
        assert_eq!(schoolbook(field, &left, &right, 0..512), expected);
        assert_eq!(product_range(field, &left, &right, start..start + 150), expected[start..start + 150]);
    }
}
