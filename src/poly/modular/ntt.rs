//! Cyclic convolutions by number-theoretic transforms modulo up to three primes.
//!
//! The transform has constant geometry (Pease, 1968): every level reads two halves and interleaves its results.
//! So one loop serves all levels, and the last ones vectorize as well as the first.

use std::sync::OnceLock;

use super::field::{Field, Multiplier};
use super::rows::update;
use crate::poly::vector::{Aligned, zeros};
use crate::processor::vectorized;

/// Each with a generator of its units. Their product exceeds 2⁸⁸, and 2²³ divides the order of each group.
const PRIMES: [(Field, u32); 3] =
    [(Field::new(998_244_353), 3), (Field::new(754_974_721), 11), (Field::new(469_762_049), 3)];
const LEVELS: usize = 23;
pub(crate) const LONGEST_CONVOLUTION: usize = 1 << LEVELS;
/// The largest sum that the first two primes determine.
pub(crate) const CONVOLUTION_CAPACITY: u64 = PRIMES[0].0.prime() as u64 * PRIMES[1].0.prime() as u64 - 1;
/// The first levels have few roots. They are repeated up to this length, to keep the inner loop long.
const SHORTEST_TABLE: usize = 512;

/// Products modulo x^size − 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Convolution {
    field: Field,
    size: usize,
    primes: usize,
}

/// The values of a polynomial at the roots of unity, modulo each prime.
pub(super) struct Spectrum(Vec<Aligned<u32>>);

impl Convolution {
    /// The shortest with at least `length` entries, each a sum of at most `terms` products.
    pub fn new(field: Field, length: usize, terms: usize) -> Self {
        let largest = u128::from(field.prime() - 1).pow(2) * terms as u128;
        let capacity =
            |count: usize| PRIMES[..count].iter().map(|(ring, _)| u128::from(ring.prime())).product::<u128>();
        let primes = (1..PRIMES.len()).find(|&count| largest < capacity(count)).unwrap_or(PRIMES.len());
        Self { field, size: length.next_power_of_two(), primes }
    }

    pub fn size(self) -> usize {
        self.size
    }

    /// Entries that pass through a level of one transform.
    pub fn cost(self) -> usize {
        self.primes * self.size * self.size.ilog2() as usize
    }

    pub fn spectrum(self, coefficients: &[u32]) -> Spectrum {
        let folded = (coefficients.len() > self.size).then(|| fold(self.field, coefficients, self.size));
        Spectrum(
            (0..self.primes)
                .map(|prime| forward(prime, folded.as_deref().unwrap_or(coefficients), self.size))
                .collect(),
        )
    }

    pub fn product(self, left: &Spectrum, right: &Spectrum) -> Vec<u32> {
        let digits = mixed_radix_product(left, right);
        let (field, mut product, mut weight) = (self.field, zeros(self.size), 1);
        for (row, (radix, _)) in digits.iter().zip(PRIMES) {
            let multiplier = field.multiplier(weight);
            update(&mut product, row, move |sum, digit| field.add(sum, field.times(digit, multiplier)));
            weight = field.multiply(weight, radix.prime());
        }
        product
    }
}

/// The cyclic convolution of two rows whose length is a power of two, if no sum exceeds `CONVOLUTION_CAPACITY`.
pub(crate) fn integer_convolution(left: &[u32], right: &[u32]) -> Vec<i64> {
    let [left, right] = [left, right].map(|row| Spectrum(vec![forward(0, row, row.len()), forward(1, row, row.len())]));
    let (digits, radix) = (mixed_radix_product(&left, &right), i64::from(PRIMES[0].0.prime()));
    digits[0].iter().zip(digits[1].iter()).map(|(&low, &high)| i64::from(low) + i64::from(high) * radix).collect()
}

/// The digits of each sum in the mixed radix of the primes, a row for each prime (Garner's algorithm).
fn mixed_radix_product(left: &Spectrum, right: &Spectrum) -> Vec<Aligned<u32>> {
    let mut digits: Vec<Aligned<u32>> = Vec::with_capacity(left.0.len());
    for (prime, (left, right)) in left.0.iter().zip(&right.0).enumerate() {
        let (ring, mut row) = (PRIMES[prime].0, backward(prime, left, right));
        for (lower, (radix, _)) in digits.iter().zip(PRIMES) {
            let inverse = ring.multiplier(ring.inverse(ring.reduce_word(radix.prime())));
            update(&mut row, lower, move |entry, digit| {
                ring.times(ring.subtract(entry, ring.reduce_word(digit)), inverse)
            });
        }
        digits.push(row);
    }
    digits
}

/// The remainder modulo x^size − 1, with all `size` entries.
pub(crate) fn fold(field: Field, coefficients: &[u32], size: usize) -> Vec<u32> {
    let mut folded = zeros(size);
    coefficients.chunks(size).for_each(|chunk| update(&mut folded, chunk, |sum, entry| field.add(sum, entry)));
    folded
}

/// The roots of unity of one level, in bit-reversed order, as the two halves of a `Multiplier`.
struct Roots {
    values: Vec<u32>,
    quotients: Vec<u32>,
}

fn roots(prime: usize, level: usize, inverted: bool) -> &'static Roots {
    static TABLES: [[[OnceLock<Roots>; LEVELS]; 2]; 3] = [const { [const { [const { OnceLock::new() }; _] }; _] }; _];
    TABLES[prime][usize::from(inverted)][level].get_or_init(|| {
        let (ring, generator) = PRIMES[prime];
        let generator = if inverted { ring.inverse(generator) } else { generator };
        let mut values = vec![1];
        for bit in 0..level {
            let root = ring.power(generator, (ring.prime() - 1) >> (bit + 2));
            values.extend_from_within(..);
            values[1 << bit..].iter_mut().for_each(|value| *value = ring.multiply(*value, root));
        }
        let quotients: Vec<_> = values.iter().map(|&value| ring.multiplier(value).quotient).collect();
        let copies = SHORTEST_TABLE.div_ceil(values.len());
        Roots { values: values.repeat(copies), quotients: quotients.repeat(copies) }
    })
}

fn forward(prime: usize, coefficients: &[u32], size: usize) -> Aligned<u32> {
    let ring = PRIMES[prime].0;
    let (mut row, mut next) = (Aligned::zeros(size), Aligned::zeros(size));
    update(&mut row, coefficients, move |_, coefficient| ring.reduce_word(coefficient));
    for level in 0..size.ilog2() as usize {
        let roots = roots(prime, level, false);
        let (period, (low, high)) = (roots.values.len(), row.split_at(size / 2));
        vectorized(
            #[inline(always)]
            || {
                for ((pairs, low), high) in next.chunks_mut(2 * period).zip(low.chunks(period)).zip(high.chunks(period))
                {
                    split(ring, roots, pairs.as_chunks_mut().0, low, high);
                }
            },
        );
        std::mem::swap(&mut row, &mut next);
    }
    row
}

#[inline(always)]
fn split(ring: Field, roots: &Roots, pairs: &mut [[u32; 2]], low: &[u32], high: &[u32]) {
    let count = pairs.len();
    let (low, high, values, quotients) =
        (&low[..count], &high[..count], &roots.values[..count], &roots.quotients[..count]);
    for index in 0..count {
        let turned = ring.times(high[index], Multiplier { value: values[index], quotient: quotients[index] });
        pairs[index] = [ring.add(low[index], turned), ring.subtract(low[index], turned)];
    }
}

/// The coefficients whose values are the products of `left` and `right`.
fn backward(prime: usize, left: &[u32], right: &[u32]) -> Aligned<u32> {
    let (ring, size) = (PRIMES[prime].0, left.len());
    // Montgomery's reduction divides by 2³², and the levels multiply by the size. As 2¹⁶ divides p − 1,
    // p − 2 is −1/p modulo 2³².
    let scale = ring.multiplier(ring.reduce((1 << 32) / size as u64));
    let (mut row, mut next) = (Aligned::zeros(size), Aligned::zeros(size));
    row.copy_from_slice(left);
    update(&mut row, right, move |left, right| {
        let product = u64::from(left) * u64::from(right);
        let multiple = u64::from((product as u32).wrapping_mul(ring.prime() - 2)) * u64::from(ring.prime());
        ring.times(((product + multiple) >> 32) as u32, scale)
    });
    for level in (0..size.ilog2() as usize).rev() {
        let roots = roots(prime, level, true);
        let (period, (low, high)) = (roots.values.len(), next.split_at_mut(size / 2));
        vectorized(
            #[inline(always)]
            || {
                for ((pairs, low), high) in
                    row.chunks(2 * period).zip(low.chunks_mut(period)).zip(high.chunks_mut(period))
                {
                    merge(ring, roots, pairs.as_chunks().0, low, high);
                }
            },
        );
        std::mem::swap(&mut row, &mut next);
    }
    row
}

#[inline(always)]
fn merge(ring: Field, roots: &Roots, pairs: &[[u32; 2]], low: &mut [u32], high: &mut [u32]) {
    let count = pairs.len();
    let (low, high, values, quotients) =
        (&mut low[..count], &mut high[..count], &roots.values[..count], &roots.quotients[..count]);
    for index in 0..count {
        let [even, odd] = pairs[index];
        low[index] = ring.add(even, odd);
        high[index] =
            ring.times(even + ring.prime() - odd, Multiplier { value: values[index], quotient: quotients[index] });
    }
}
