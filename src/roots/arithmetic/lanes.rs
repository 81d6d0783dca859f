//! Eight doubles side by side, on the best instructions that the processor has.
//!
//! Everything that a kernel calls must be `#[inline(always)]` and free of closures over lanes: only code that is
//! inlined into the entry point is compiled for the chosen instructions.

use std::array;

#[cfg(target_arch = "x86_64")]
use super::x86;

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

pub(crate) fn run_kernel<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(target_arch = "x86_64")]
    {
        if widest_register() >= 512 && is_x86_feature_detected!("avx512f") {
            // SAFETY: the processor has the feature that the function is compiled for.
            return unsafe { x86::run_on_avx512(kernel) };
        }
        if widest_register() >= 256 && is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
            // SAFETY: the processor has both features that the function is compiled for.
            return unsafe { x86::run_on_avx2(kernel) };
        }
    }
    kernel.run::<[f64; LANES]>()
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

/// The bits of the widest register that may be used.
#[cfg(all(target_arch = "x86_64", not(test)))]
fn widest_register() -> u32 {
    u32::MAX
}

#[cfg(all(target_arch = "x86_64", test))]
fn widest_register() -> u32 {
    WIDEST_REGISTER.get()
}

#[cfg(test)]
thread_local! {
    static WIDEST_REGISTER: std::cell::Cell<u32> = const { std::cell::Cell::new(u32::MAX) };
}

/// Runs `test` as processors without AVX2, without AVX-512, and with all that this one has would.
#[cfg(test)]
pub(crate) fn with_each_instruction_set(mut test: impl FnMut()) {
    for bits in [64, 256, u32::MAX] {
        WIDEST_REGISTER.set(bits);
        test();
    }
}
