//! Products of polynomials in digits: the schoolbook method in vector registers, or one long transform.

use std::ops::Range;

use super::digits::{DigitPoly, Sums};
use crate::poly::modular::integer_convolution;
use crate::poly::zeros;
use crate::processor::{keep_iterations_apart, vectorized};

/// Sums that are held in vector registers together, for short rows and for long ones.
const NARROW_BLOCK: usize = 8;
const WIDE_BLOCK: usize = 32;
/// Schoolbook products that take as long as one entry in one level of the convolution.
const PRODUCTS_PER_UNIT: usize = 12;

/// The part of a factor that can reach the wanted part of a product.
#[derive(Clone, Copy)]
struct Window<'a> {
    poly: &'a DigitPoly,
    first_power: usize,
    length: usize,
    places: usize,
}

impl DigitPoly {
    /// The given powers and the first `places` of the product. Both are at least one.
    pub fn times(&self, other: &Self, powers: Range<usize>, places: usize) -> Sums {
        let [left, right] = [(self, other), (other, self)].map(|(poly, partner)| {
            let first_power = (powers.start + 1).saturating_sub(partner.length).min(poly.length - 1);
            Window {
                poly,
                first_power,
                length: poly.length.min(powers.end) - first_power,
                places: poly.places().min(places),
            }
        });
        let skipped = left.first_power + right.first_power;
        let powers = powers.start - skipped..powers.end - skipped;
        let (short, long) = if left.length <= right.length { (left, right) } else { (right, left) };

        let size = transform_size(short, long, &powers, places);
        let products =
            pairs_below(short.length, long.length, powers.end) - pairs_below(short.length, long.length, powers.start);
        let schoolbook_cost = (products + WIDE_BLOCK * short.length) * pairs_below(short.places, long.places, places);
        let method = if schoolbook_cost > PRODUCTS_PER_UNIT * size * (size.ilog2() as usize + 8) {
            by_transform
        } else if powers.len() > 2 * NARROW_BLOCK {
            schoolbook::<WIDE_BLOCK>
        } else {
            schoolbook::<NARROW_BLOCK>
        };
        Sums { base: self.base, length: powers.len(), entries: method(short, long, powers, places) }
    }
}

impl Window<'_> {
    #[inline(always)]
    fn row(&self, place: usize) -> &[u32] {
        &self.poly.row(place)[self.first_power..][..self.length]
    }

    /// The rows at a distance of `stride`, from `start` on, in `size` entries.
    fn spread(&self, start: usize, stride: usize, size: usize) -> Vec<u32> {
        let mut entries = zeros(size);
        (0..self.places)
            .for_each(|place| entries[start + place * stride..][..self.length].copy_from_slice(self.row(place)));
        entries
    }
}

/// The number of i < `left` and j < `right` with i + j < `limit`.
fn pairs_below(left: usize, right: usize, limit: usize) -> usize {
    let triangle = |cut: usize| limit.saturating_sub(cut) * (limit.saturating_sub(cut) + 1) / 2;
    triangle(0) + triangle(left + right) - triangle(left) - triangle(right)
}

/// What spills from one row may spoil the next below the wanted powers.
fn stride(short: Window, long: Window, powers: &Range<usize>) -> usize {
    powers.end.max((short.length + long.length - 1).saturating_sub(powers.start))
}

fn transform_size(short: Window, long: Window, powers: &Range<usize>, places: usize) -> usize {
    (stride(short, long, powers) * places.max(short.places + long.places - 1)).next_power_of_two()
}

/// Kronecker's substitution of a power of x for the base.
fn by_transform(short: Window, long: Window, powers: Range<usize>, places: usize) -> Vec<i64> {
    let (stride, size) = (stride(short, long, &powers), transform_size(short, long, &powers, places));
    let product = integer_convolution(&short.spread(0, stride, size), &long.spread(0, stride, size));
    let mut sums = Vec::with_capacity(places * powers.len());
    product.chunks(stride).take(places).for_each(|row| sums.extend_from_slice(&row[powers.clone()]));
    sums
}

fn schoolbook<const BLOCK: usize>(short: Window, long: Window, powers: Range<usize>, places: usize) -> Vec<i64> {
    let stride = long.length + BLOCK;
    let padded = long.spread(BLOCK, stride, long.places * stride + BLOCK);
    // Blocks are written in ascending order, so each may spill into the next row.
    let mut sums = zeros(places * powers.len() + BLOCK);
    vectorized(
        #[inline(always)]
        || {
            for place in 0..places {
                for (offset, power) in powers.clone().enumerate().step_by(BLOCK) {
                    let end = short.length.min(powers.end).min(power + BLOCK);
                    let first = (power + 1).saturating_sub(long.length).min(end);
                    let mut block = [0; BLOCK];
                    for own in (place + 1).saturating_sub(long.places)..short.places.min(place + 1) {
                        let partners = &padded[(place - own) * stride + BLOCK + power + 1 - end..];
                        accumulate(&mut block, &short.row(own)[first..end], partners);
                    }
                    sums[place * powers.len() + offset..][..BLOCK].copy_from_slice(&block);
                }
            }
        },
    );
    sums.truncate(places * powers.len());
    sums
}

#[inline(always)]
fn accumulate<const BLOCK: usize>(block: &mut [i64; BLOCK], digits: &[u32], partners: &[u32]) {
    for (&digit, partners) in digits.iter().rev().zip(partners.windows(BLOCK)) {
        keep_iterations_apart();
        for lane in 0..BLOCK {
            block[lane] += (u64::from(digit) * u64::from(partners[lane])) as i64;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rug::Integer;
    use rug::ops::Pow;

    use super::*;
    use crate::poly::IntPoly;

    proptest! {
        #![proptest_config(crate::testing::seeded(64))]

        #[test]
        fn agrees_with_the_product_over_the_integers(
            left in IntPoly::arbitrary(0..40, 120),
            right in IntPoly::arbitrary(0..40, 120),
            (start, count, places) in (0..80usize, 1..60usize, 1..7usize),
            base in prop::sample::select(vec![3, 4_782_969]),
        ) {
            let in_digits = |poly: &IntPoly, powers: Range<usize>| {
                let modulus = Integer::from(base).pow(places as u32);
                let residues = poly.coefficients()[powers].iter().map(|c| c.clone().modulo(&modulus)).collect();
                DigitPoly::from_integers(base, places, residues)
            };
            let product = left.times(&right);
            let [left, right] = [left, right].map(|poly| in_digits(&poly, 0..poly.degree() + 1));
            let start = start % (product.degree() + 1);
            let powers = start..(start + count).min(product.degree() + 1);
            let expected = in_digits(&product, powers.clone());
            assert_eq!(left.times(&right, powers.clone(), places).carried(), expected);
            assert_eq!(DigitPoly::from_integers(base, places, expected.to_integers()), expected);

            let [left, right] = [&left, &right].map(|poly| Window { poly, first_power: 0, length: poly.length.min(powers.end), places });
            assert_eq!(by_transform(left, right, powers.clone(), places), schoolbook::<NARROW_BLOCK>(left, right, powers, places));
        }
    }
}
