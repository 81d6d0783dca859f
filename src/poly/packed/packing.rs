//! The exponents of a term as the digits of one number, so that monomials multiply by a sum and compare at once.

use std::hash::Hash;

use rug::Integer;

use super::terms::IntMulti;

/// Packed exponents: a word where that holds them, and else an integer of any length.
pub(super) trait Key: Clone + Default + Ord + Hash + Into<Integer> {
    fn from_word(word: u64) -> Self;
    /// For a key below the size of a table.
    fn index(&self) -> usize;
    fn plus(&self, other: &Self) -> Self;
    fn with_digit(self, radix: u32, digit: u32) -> Self;
    fn take_digit(&mut self, radix: u32) -> u32;
}

impl Key for u64 {
    fn from_word(word: u64) -> Self {
        word
    }

    fn index(&self) -> usize {
        *self as usize
    }

    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn with_digit(self, radix: u32, digit: u32) -> Self {
        self * Self::from(radix) + Self::from(digit)
    }

    fn take_digit(&mut self, radix: u32) -> u32 {
        let digit = *self % Self::from(radix);
        *self /= Self::from(radix);
        digit as u32
    }
}

impl Key for Integer {
    fn from_word(word: u64) -> Self {
        word.into()
    }

    fn index(&self) -> usize {
        self.to_usize_wrapping()
    }

    fn plus(&self, other: &Self) -> Self {
        (self + other).into()
    }

    fn with_digit(self, radix: u32, digit: u32) -> Self {
        self * radix + digit
    }

    fn take_digit(&mut self, radix: u32) -> u32 {
        let digit = self.mod_u(radix);
        *self /= radix;
        digit
    }
}

/// The radix of each letter.
pub(super) struct Packing(Vec<u32>);

impl Packing {
    pub fn up_to(degrees: impl Iterator<Item = u32>) -> Self {
        Self(degrees.map(|degree| degree + 1).collect())
    }

    /// How many keys there are.
    pub fn size(&self) -> f64 {
        self.0.iter().map(|&radix| f64::from(radix)).product()
    }

    pub fn fits_a_word(&self) -> bool {
        self.size() < 63f64.exp2()
    }

    pub fn pack<K: Key>(&self, exponents: &[u32]) -> K {
        self.0.iter().zip(exponents).fold(K::default(), |key, (&radix, &digit)| key.with_digit(radix, digit))
    }

    pub fn unpack<K: Key>(&self, mut key: K, exponents: &mut [u32]) {
        exponents.iter_mut().zip(&self.0).rev().for_each(|(exponent, &radix)| *exponent = key.take_digit(radix));
    }

    pub fn terms<K: Key, C>(&self, poly: &IntMulti, convert: impl Fn(&Integer) -> C) -> Vec<(K, C)> {
        poly.terms().map(|(row, coefficient)| (self.pack(row), convert(coefficient))).collect()
    }

    /// The `terms` come by falling key.
    pub fn polynomial<K: Key>(&self, terms: impl Iterator<Item = (K, Integer)>) -> IntMulti {
        let (mut poly, mut row) = (IntMulti::zero(self.0.len()), vec![0; self.0.len()]);
        for (key, coefficient) in terms {
            self.unpack(key, &mut row);
            poly.push(&row, coefficient);
        }
        poly
    }
}
