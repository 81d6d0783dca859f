//! Lanes in the registers of AVX2 and AVX-512.
//!
//! SAFETY, for every intrinsic here: the register types are private to this file, and a kernel only gets them from
//! the two entry points, whose callers have checked the processor's features.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::lanes::{Kernel, LANES, Lanes, Real};

#[target_feature(enable = "avx512f")]
pub(super) fn run_on_avx512<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx512>()
}

#[target_feature(enable = "avx2,fma")]
pub(super) fn run_on_avx2<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<[Avx2; 2]>()
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx512(__m512d);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx2(__m256d);

macro_rules! intrinsics {
    ($($method:ident($this:ident $(, $operand:ident)*) = $call:expr;)*) => {$(
        #[inline(always)]
        fn $method($this $(, $operand: Self)*) -> Self {
            // SAFETY: see the top of the file.
            Self(unsafe { $call })
        }
    )*};
}

impl Real for Avx512 {
    #[inline(always)]
    fn splat(value: f64) -> Self {
        // SAFETY: see the top of the file.
        Self(unsafe { _mm512_set1_pd(value) })
    }
    intrinsics! {
        plus(self, other) = _mm512_add_pd(self.0, other.0);
        minus(self, other) = _mm512_sub_pd(self.0, other.0);
        times(self, other) = _mm512_mul_pd(self.0, other.0);
        over(self, other) = _mm512_div_pd(self.0, other.0);
        plus_product(self, left, right) = _mm512_fmadd_pd(left.0, right.0, self.0);
        minus_product(self, left, right) = _mm512_fnmadd_pd(left.0, right.0, self.0);
        least(self, other) = _mm512_min_pd(self.0, other.0);
        absolute(self) = _mm512_abs_pd(self.0);
    }
}

impl Real for Avx2 {
    #[inline(always)]
    fn splat(value: f64) -> Self {
        // SAFETY: see the top of the file.
        Self(unsafe { _mm256_set1_pd(value) })
    }
    intrinsics! {
        plus(self, other) = _mm256_add_pd(self.0, other.0);
        minus(self, other) = _mm256_sub_pd(self.0, other.0);
        times(self, other) = _mm256_mul_pd(self.0, other.0);
        over(self, other) = _mm256_div_pd(self.0, other.0);
        plus_product(self, left, right) = _mm256_fmadd_pd(left.0, right.0, self.0);
        minus_product(self, left, right) = _mm256_fnmadd_pd(left.0, right.0, self.0);
        least(self, other) = _mm256_min_pd(self.0, other.0);
        absolute(self) = _mm256_andnot_pd(_mm256_set1_pd(-0.0), self.0);
    }
}

macro_rules! eight_doubles {
    ($($lanes:ty),*) => {$(
        impl Lanes for $lanes {
            #[inline(always)]
            fn load(values: [f64; LANES]) -> Self {
                // SAFETY: both types are eight doubles, and every bit pattern is valid for each.
                unsafe { transmute::<[f64; LANES], Self>(values) }
            }
            #[inline(always)]
            fn store(self) -> [f64; LANES] {
                // SAFETY: as in `load`.
                unsafe { transmute::<Self, [f64; LANES]>(self) }
            }
        }
    )*};
}

eight_doubles!(Avx512, [Avx2; 2]);
