//! Polynomials whose coefficients are written in a base that is a power of the prime.
//!
//! Reducing modulo a power of the base, or dividing by one, only drops digits. Digits of the same place lie side by
//! side, so that sums and carries run in vector lanes.

use std::ops::Range;

use rug::Integer;
use rug::ops::Pow;

use crate::poly::zeros;
use crate::processor::vectorized;

/// Above this many digits, a conversion works by halves.
const DIRECT_CONVERSION_DIGITS: usize = if cfg!(test) { 3 } else { 64 };

/// The length is fixed, whether or not the leading coefficient is zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct DigitPoly {
    pub base: u32,
    pub length: usize,
    /// A row of `length` digits for each place, lowest first.
    pub digits: Vec<u32>,
}

/// A `DigitPoly` before its carries. Entries may be negative, and stay below 2⁴⁸ times the base.
pub(super) struct Sums {
    pub base: u32,
    pub length: usize,
    pub entries: Vec<i64>,
}

impl DigitPoly {
    /// One place, for a positive `length` and a base above all coefficients.
    pub fn from_words(base: u32, length: usize, coefficients: &[u32]) -> Self {
        let mut digits = coefficients.to_vec();
        digits.resize(length, 0);
        Self { base, length, digits }
    }

    /// For coefficients from 0 up to `base`^`places`.
    pub fn from_integers(base: u32, places: usize, coefficients: Vec<Integer>) -> Self {
        let (length, mut digits) = (coefficients.len(), zeros(places * coefficients.len()));
        for (power, coefficient) in coefficients.into_iter().enumerate() {
            write_digits(coefficient, base, 0..places, &mut |place, digit| digits[place * length + power] = digit);
        }
        Self { base, length, digits }
    }

    pub fn to_integers(&self) -> Vec<Integer> {
        (0..self.length).map(|power| self.read_digits(power, 0..self.places())).collect()
    }

    fn read_digits(&self, power: usize, places: Range<usize>) -> Integer {
        if places.len() <= DIRECT_CONVERSION_DIGITS {
            let room = Integer::with_capacity(32 * places.len());
            return places.rev().fold(room, |value, place| value * self.base + self.row(place)[power]);
        }
        let middle = places.start.midpoint(places.end);
        let weight = Integer::from(self.base).pow((middle - places.start) as u32);
        self.read_digits(power, middle..places.end) * weight + self.read_digits(power, places.start..middle)
    }

    #[inline(always)]
    pub fn places(&self) -> usize {
        self.digits.len() / self.length
    }

    #[inline(always)]
    pub fn row(&self, place: usize) -> &[u32] {
        &self.digits[place * self.length..][..self.length]
    }

    /// The quotient by base^`places`.
    pub fn without_places(mut self, places: usize) -> Self {
        self.digits.drain(..places * self.length);
        self
    }

    /// Adds `correction` · base^`place`, without carries: `place` is the first free one, or 0 if there is only one.
    pub fn correct(&mut self, correction: &Self, place: usize) {
        self.digits.resize((place + correction.places()) * self.length, 0);
        for (row, addends) in
            self.digits[place * self.length..].chunks_mut(self.length).zip(correction.digits.chunks(correction.length))
        {
            for (digit, addend) in row.iter_mut().zip(addends) {
                let sum = *digit + addend;
                *digit = sum.min(sum.wrapping_sub(self.base));
            }
        }
    }
}

fn write_digits(mut value: Integer, base: u32, places: Range<usize>, write: &mut impl FnMut(usize, u32)) {
    if places.len() <= DIRECT_CONVERSION_DIGITS {
        for place in places {
            write(place, value.mod_u(base));
            value /= base;
        }
        return;
    }
    let middle = places.start.midpoint(places.end);
    let (high, low) = value.div_rem(Integer::from(base).pow((middle - places.start) as u32));
    write_digits(low, base, places.start..middle, write);
    write_digits(high, base, middle..places.end, write);
}

impl Sums {
    pub fn negated(mut self) -> Self {
        self.entries.iter_mut().for_each(|entry| *entry = -*entry);
        self
    }

    /// Replaces the sums by `minuend` minus them. Its coefficients count from `first_power` on.
    pub fn subtracted_from(mut self, minuend: &DigitPoly, first_power: usize) -> Self {
        self = self.negated();
        for (row, digits) in self.entries.chunks_mut(self.length).zip(minuend.digits.chunks(minuend.length)) {
            row.iter_mut().zip(&digits[first_power..]).for_each(|(entry, &digit)| *entry += i64::from(digit));
        }
        self
    }

    /// The carry out of the last place is dropped.
    pub fn carried(mut self) -> DigitPoly {
        let (base, length) = (self.base, self.length);
        let mut digits = zeros(self.entries.len());
        vectorized(
            #[inline(always)]
            || {
                let (carries, higher) = self.entries.split_at_mut(length);
                let mut higher = higher.chunks(length);
                for row in digits.chunks_mut(length) {
                    split_off_digits(carries, row, base);
                    carries.iter_mut().zip(higher.next().unwrap_or_default()).for_each(|(carry, sum)| *carry += sum);
                }
            },
        );
        DigitPoly { base, length, digits }
    }
}

/// Divides `values` by the base, rounding down, and puts the remainders into `digits`.
#[inline(always)]
fn split_off_digits(values: &mut [i64], digits: &mut [u32], base: u32) {
    /// Adding this leaves the nearest integer in the low bits of a double.
    const ROUNDER: f64 = (3u64 << 51) as f64;
    let (inverse, base) = (f64::from(base).recip(), i64::from(base));
    for (value, digit) in values.iter_mut().zip(digits) {
        // Three roundings move a quotient below 2⁴⁸ by less than 1/8, so this is its floor or one more.
        let quotient = (*value as f64 * inverse + ROUNDER).to_bits() as i64 - ROUNDER.to_bits() as i64;
        let remainder = *value - quotient * base;
        let borrow = remainder >> 63;
        (*value, *digit) = (quotient + borrow, (remainder + (base & borrow)) as u32);
    }
}
