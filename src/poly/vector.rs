//! Compiles a loop once for each set of vector instructions, and chooses among them at run time.

/// Runs `kernel` with the widest vectors that this processor has.
///
/// Only inlined code is compiled again, so the closure and all that it calls must be `#[inline(always)]`.
#[inline]
pub(crate) fn vectorized<T>(kernel: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;
        if has!("avx512f") && has!("avx512dq") && has!("avx512vl") && has!("avx512bw") {
            // SAFETY: the processor has every feature that the function enables.
            return unsafe { with_avx512(kernel) };
        }
        if has!("avx2") && has!("fma") {
            // SAFETY: as above.
            return unsafe { with_avx2(kernel) };
        }
    }
    kernel()
}

/// `vec![0; length]` without `calloc`, which in glibc passes the thread's cache by and is slow for short rows.
#[inline]
pub(crate) fn zeros<T: Clone + Default>(length: usize) -> Vec<T> {
    let mut row = std::hint::black_box(Vec::with_capacity(length));
    row.resize(length, T::default());
    row
}

/// Goes into a loop whose body works on one group of lanes.
///
/// Without it the compiler vectorizes across the iterations instead, with gathers, which is several times slower.
#[inline(always)]
pub(crate) fn keep_iterations_apart() {
    std::hint::black_box(());
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f,avx512dq,avx512vl,avx512bw")]
fn with_avx512<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma")]
fn with_avx2<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}
