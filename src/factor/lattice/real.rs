//! Floating-point rows at two kinds of precision: doubles in vector lanes, and MPFR's numbers when those fail.

use std::ops::{Add, Div, Mul, Sub};

use rug::Float;

use crate::processor::keep_iterations_apart;

pub(super) const LANES: usize = 8;

/// Rounds every operation to nearest.
pub(super) trait Real:
    Clone
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + for<'a> Div<&'a Self, Output = Self>
{
    fn new(value: i64, precision: u32) -> Self;
    fn approximate(&self) -> f64;
    fn root(self) -> Self;
}

impl Real for f64 {
    #[inline(always)]
    fn new(value: i64, _: u32) -> Self {
        value as f64
    }

    #[inline(always)]
    fn approximate(&self) -> f64 {
        *self
    }

    #[inline(always)]
    fn root(self) -> Self {
        self.sqrt()
    }
}

impl Real for Float {
    fn new(value: i64, precision: u32) -> Self {
        Self::with_val(precision, value)
    }

    fn approximate(&self) -> f64 {
        self.to_f64()
    }

    fn root(self) -> Self {
        self.sqrt()
    }
}

/// Padded with zeros to whole groups of lanes, as the functions below expect.
#[inline(always)]
pub(super) fn row<T: Real>(entries: &[i64], precision: u32) -> Vec<T> {
    let mut row: Vec<_> = entries.iter().map(|&entry| T::new(entry, precision)).collect();
    row.resize(entries.len().next_multiple_of(LANES), T::new(0, precision));
    row
}

#[inline(always)]
pub(super) fn dot<T: Real>(left: &[T], right: &[T], precision: u32) -> T {
    let mut sums: [T; LANES] = std::array::from_fn(|_| T::new(0, precision));
    for (left, right) in left.as_chunks::<LANES>().0.iter().zip(right.as_chunks::<LANES>().0) {
        keep_iterations_apart();
        for lane in 0..LANES {
            sums[lane] = left[lane].clone() * &right[lane] + &sums[lane];
        }
    }
    let [a, b, c, d, e, f, g, h] = sums;
    (a + &e + &(c + &g)) + &(b + &f + &(d + &h))
}

/// Takes `factor` times `other` from `row`, in the groups of lanes that hold the first `length` entries.
#[inline(always)]
pub(super) fn subtract_multiple<T: Real>(row: &mut [T], factor: &T, other: &[T], length: usize) {
    let (groups, factor) = (length.div_ceil(LANES), factor.clone());
    for (row, other) in row.as_chunks_mut::<LANES>().0[..groups].iter_mut().zip(other.as_chunks::<LANES>().0) {
        keep_iterations_apart();
        let mut differences = row.clone();
        for lane in 0..LANES {
            differences[lane] = differences[lane].clone() - &(other[lane].clone() * &factor);
        }
        *row = differences;
    }
}
