//! The terms of an integer polynomial in several letters.

use std::mem::take;

use rug::Integer;

/// No coefficient is zero, and the exponents fall in lexicographic order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct IntMulti {
    /// At least 1. Polynomials that meet in an operation have the same count.
    letters: usize,
    /// One row of `letters` for each term.
    exponents: Vec<u32>,
    coefficients: Vec<Integer>,
}

impl IntMulti {
    pub fn zero(letters: usize) -> Self {
        Self { letters, exponents: Vec::new(), coefficients: Vec::new() }
    }

    pub fn monomial(exponents: Vec<u32>) -> Self {
        Self { letters: exponents.len(), exponents, coefficients: vec![Integer::from(1)] }
    }

    pub fn one(letters: usize) -> Self {
        Self::monomial(vec![0; letters])
    }

    /// The sum of the terms, in any order.
    pub fn from_rows(letters: usize, exponents: &[u32], mut coefficients: Vec<Integer>) -> Self {
        let mut order: Vec<_> = exponents.chunks_exact(letters).zip(0..).collect();
        order.sort_by(|one, other| other.0.cmp(one.0));
        let mut sum = Self::zero(letters);
        for like in order.chunk_by(|one, other| one.0 == other.0) {
            let first = take(&mut coefficients[like[0].1]);
            sum.push(like[0].0, like[1..].iter().fold(first, |total, &(_, index)| total + &coefficients[index]));
        }
        sum
    }

    /// Appends a term that is below all others.
    pub fn push(&mut self, exponents: &[u32], coefficient: Integer) {
        if !coefficient.is_zero() {
            self.exponents.extend_from_slice(exponents);
            self.coefficients.push(coefficient);
        }
    }

    pub fn letter_count(&self) -> usize {
        self.letters
    }

    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.exponents.iter().take(self.letters).all(|&exponent| exponent == 0)
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, u32> {
        self.exponents.chunks_exact(self.letters)
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&[u32], &Integer)> {
        self.rows().zip(&self.coefficients)
    }

    pub fn into_rows(self) -> (Vec<u32>, Vec<Integer>) {
        (self.exponents, self.coefficients)
    }

    /// For each letter, its exponents combined from `start`.
    pub fn fold_exponents(&self, start: u32, combine: impl Fn(u32, u32) -> u32) -> Vec<u32> {
        let mut result = vec![start; self.letters];
        for row in self.rows() {
            result.iter_mut().zip(row).for_each(|(so_far, &exponent)| *so_far = combine(*so_far, exponent));
        }
        result
    }

    pub fn degrees(&self) -> Vec<u32> {
        self.fold_exponents(0, u32::max)
    }

    /// The bits of the largest coefficient.
    pub fn height_bits(&self) -> u32 {
        self.coefficients.iter().map(Integer::significant_bits).max().unwrap_or(0)
    }

    /// `change` gets the letter and its exponent, and must keep the order of the terms.
    pub fn map_exponents(mut self, change: impl Fn(usize, u32) -> u32) -> Self {
        for row in self.exponents.chunks_exact_mut(self.letters) {
            row.iter_mut().enumerate().for_each(|(letter, exponent)| *exponent = change(letter, *exponent));
        }
        self
    }

    /// `change` may bring the terms into any order.
    pub fn map_rows(mut self, change: impl Fn(&mut [u32])) -> Self {
        self.exponents.chunks_exact_mut(self.letters).for_each(change);
        Self::from_rows(self.letters, &self.exponents, self.coefficients)
    }

    /// The content, and the part with coprime coefficients and a positive leading one.
    pub fn split_content(mut self) -> (Integer, Self) {
        let content = crate::poly::integer::remove_content(&mut self.coefficients, 0);
        (content, self)
    }

    pub fn primitive(self) -> Self {
        self.split_content().1
    }

    /// The exponents of the common monomial, and what is left.
    pub fn split_monomial(self) -> (Vec<u32>, Self) {
        let lowest = self.fold_exponents(u32::MAX, u32::min);
        let rest = self.map_exponents(|letter, exponent| exponent - lowest[letter]);
        (lowest, rest)
    }

    /// This polynomial plus `factor` times the other.
    pub fn plus_multiple(&self, factor: i32, other: &Self) -> Self {
        let multiples = other.coefficients.iter().map(|coefficient| Integer::from(coefficient * factor));
        let coefficients = self.coefficients.iter().cloned().chain(multiples).collect();
        Self::from_rows(self.letters, &[&self.exponents[..], &other.exponents].concat(), coefficients)
    }

    /// The derivative of this `order`, divided by the factorial of the order.
    pub fn divided_derivative(&self, letter: usize, order: u32) -> Self {
        let mut derivative = Self::zero(self.letters);
        for (row, coefficient) in self.terms().filter(|(row, _)| row[letter] >= order) {
            derivative.push(row, Integer::from(Integer::binomial_u(row[letter], order)) * coefficient);
        }
        derivative.map_exponents(|own, exponent| if own == letter { exponent - order } else { exponent })
    }

    /// The coefficients of the powers of `letter` that are present.
    pub fn coefficients_in(&self, letter: usize) -> Vec<Self> {
        let mut parts = std::collections::BTreeMap::new();
        for (row, coefficient) in self.terms() {
            parts.entry(row[letter]).or_insert_with(|| Self::zero(self.letters)).push(row, coefficient.clone());
        }
        let without_letter = |part: Self| part.map_exponents(|own, exponent| if own == letter { 0 } else { exponent });
        parts.into_values().map(without_letter).collect()
    }
}
