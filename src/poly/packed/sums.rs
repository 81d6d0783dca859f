//! Collects like terms and hands them back from the highest down: the inner loop of products and quotients.

use std::collections::{BinaryHeap, HashMap};
use std::hash::{BuildHasherDefault, Hasher};

use rug::Integer;

use super::packing::{Key, Packing};

/// The bits that a sum in an `i128` may be known to stay within.
pub(super) const SHORT_BITS: u32 = 126;
/// An empty cell of a table costs about this share of a look-up by hash.
const CELLS_PER_LOOKUP: f64 = 4.0;
const MOST_CELLS: f64 = (1 << 22) as f64;

/// An `i128` where a bound allows it, and else an integer of any length.
pub(super) trait Coefficient: Clone + Default + PartialEq + Into<Integer> {
    const MOST_BITS: u32;
    fn of(value: &Integer) -> Self;
    fn add_product(&mut self, one: &Self, other: &Self);
}

impl Coefficient for i128 {
    const MOST_BITS: u32 = SHORT_BITS;

    fn of(value: &Integer) -> Self {
        value.to_i128_wrapping()
    }

    #[inline(always)]
    fn add_product(&mut self, one: &Self, other: &Self) {
        *self += one * other;
    }
}

impl Coefficient for Integer {
    const MOST_BITS: u32 = u32::MAX;

    fn of(value: &Integer) -> Self {
        value.clone()
    }

    fn add_product(&mut self, one: &Self, other: &Self) {
        *self += one * other;
    }
}

pub(super) enum Sums<K, C> {
    /// A cell for every key.
    Table(Vec<C>),
    /// The heap has each key of the map once, so that like terms do not pay for the order.
    Scattered(HashMap<K, C, BuildHasherDefault<Scatter>>, BinaryHeap<K>),
}

impl<K: Key, C: Coefficient> Sums<K, C> {
    /// For about this many `products` of two terms.
    pub fn new(packing: &Packing, products: f64) -> Self {
        if packing.size() <= MOST_CELLS.min(CELLS_PER_LOOKUP * products) {
            Self::Table(vec![C::default(); packing.size() as usize])
        } else {
            Self::Scattered(HashMap::default(), BinaryHeap::new())
        }
    }

    /// Adds the product of one term and many, all of whose terms must be below those that were taken.
    pub fn add_multiple(&mut self, (shift, factor): (&K, &C), terms: &[(K, C)]) {
        match self {
            Self::Table(cells) => {
                let cells = &mut cells[shift.index()..];
                terms.iter().for_each(|(key, coefficient)| cells[key.index()].add_product(factor, coefficient));
            }
            Self::Scattered(sums, keys) => {
                for (key, coefficient) in terms {
                    let sum = sums.entry(key.plus(shift)).or_insert_with_key(|key| {
                        keys.push(key.clone());
                        C::default()
                    });
                    sum.add_product(factor, coefficient);
                }
            }
        }
    }

    /// How many terms wait outside a table.
    pub fn scattered(&self) -> usize {
        if let Self::Scattered(sums, _) = self { sums.len() } else { 0 }
    }

    /// Takes the highest term that is not zero.
    pub fn pop(&mut self) -> Option<(K, Integer)> {
        let zero = C::default();
        loop {
            let (key, sum) = match self {
                Self::Table(cells) => cells.pop().map(|sum| (K::from_word(cells.len() as u64), sum))?,
                Self::Scattered(sums, keys) => sums.remove_entry(&keys.pop()?)?,
            };
            if sum != zero {
                return Some((key, sum.into()));
            }
        }
    }
}

/// Hashes by one folded product with the golden ratio, several times as fast as the standard hash.
#[derive(Default)]
pub(super) struct Scatter(u64);

impl Hasher for Scatter {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, word: u64) {
        let product = u128::from(self.0 ^ word) * 0x9e37_79b9_7f4a_7c15;
        self.0 = (product >> 64) as u64 ^ product as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
