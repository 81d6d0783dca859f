//! Eight doubles side by side, on the best instructions that the processor has.
//!
//! Everything that a kernel calls must be `#[inline(always)]` and free of closures over lanes: only code that is
//! inlined into the entry point is compiled for the chosen instructions.

use std::array;

pub(crate) const LANES: usize = 8;

/// A double, or several at once.
pub(crate) trait Real: Copy {
    fn splat(value: f64) -> Self;
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    fn over(self, other: Self) -> Self;
    /// `self + left · right`, rounded once or twice.
    fn plus_product(self, left: Self, right: Self) -> Self;
    /// `self − left · right`, rounded once or twice.
    fn minus_product(self, left: Self, right: Self) -> Self;
    fn least(self, other: Self) -> Self;
    fn absolute(self) -> Self;
}

pub(crate) trait Lanes: Real {
    fn load(values: [f64; LANES]) -> Self;
    fn store(self) -> [f64; LANES];
}

/// A loop that is compiled once for each instruction set.
pub(crate) trait Kernel {
    type Output;
    fn run<L: Lanes>(self) -> Self::Output;
}

impl Real for f64 {
    #[inline(always)]
    fn splat(value: f64) -> Self {
        value
    }
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self + other
    }
    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self - other
    }
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        self * other
    }
    #[inline(always)]
    fn over(self, other: Self) -> Self {
        self / other
    }
    #[inline(always)]
    fn plus_product(self, left: Self, right: Self) -> Self {
        self + left * right
    }
    #[inline(always)]
    fn minus_product(self, left: Self, right: Self) -> Self {
        self - left * right
    }
    #[inline(always)]
    fn least(self, other: Self) -> Self {
        if self < other { self } else { other }
    }
    #[inline(always)]
    fn absolute(self) -> Self {
        self.abs()
    }
}

macro_rules! elementwise {
    ($($method:ident($($operand:ident),*);)*) => {$(
        #[inline(always)]
        fn $method(mut self, $($operand: Self),*) -> Self {
            for index in 0..N {
                self[index] = self[index].$method($($operand[index]),*);
            }
            self
        }
    )*};
}

impl<T: Real, const N: usize> Real for [T; N] {
    #[inline(always)]
    fn splat(value: f64) -> Self {
        [T::splat(value); N]
    }
    elementwise! {
        plus(other);
        minus(other);
        times(other);
        over(other);
        plus_product(left, right);
        minus_product(left, right);
        least(other);
        absolute();
    }
}

impl Lanes for [f64; LANES] {
    #[inline(always)]
    fn load(values: Self) -> Self {
        values
    }
    #[inline(always)]
    fn store(self) -> Self {
        self
    }
}

/// One value for each lane. Lanes beyond the items repeat the last one.
pub(crate) fn spread<T>(items: &[T], value: impl Fn(&T) -> f64) -> [f64; LANES] {
    array::from_fn(|lane| value(&items[lane.min(items.len() - 1)]))
}
