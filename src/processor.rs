//! Which vector instructions this processor has, and loops that are compiled once for each set.

use std::sync::OnceLock;

/// Names the widest set that may be used, so that a benchmark can measure the narrower ones.
const CEILING_VARIABLE: &str = "HORNER_INSTRUCTIONS";

/// Each set includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum InstructionSet {
    /// What every processor of the architecture has.
    Baseline,
    /// With FMA.
    Avx2,
    /// The parts F, DQ, VL and BW.
    Avx512,
}

impl InstructionSet {
    /// The widest that may be used. The processor is sure to have it.
    #[inline]
    pub fn current() -> Self {
        static CHOSEN: OnceLock<InstructionSet> = OnceLock::new();
        let chosen = *CHOSEN.get_or_init(|| Self::detected().min(Self::ceiling()));
        #[cfg(test)]
        let chosen = chosen.min(TEST_CEILING.get());
        chosen
    }

    fn detected() -> Self {
        #[cfg(target_arch = "x86_64")]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("avx2") && has!("fma") {
                let has_avx512 = has!("avx512f") && has!("avx512dq") && has!("avx512vl") && has!("avx512bw");
                return if has_avx512 { Self::Avx512 } else { Self::Avx2 };
            }
        }
        Self::Baseline
    }

    fn ceiling() -> Self {
        match std::env::var(CEILING_VARIABLE).map(|name| name.to_lowercase()).as_deref() {
            Ok("baseline") => Self::Baseline,
            Ok("avx2") => Self::Avx2,
            _ => Self::Avx512,
        }
    }
}

/// Runs `kernel` with the widest vectors that may be used.
///
/// Only inlined code is compiled again, so the closure and all that it calls must be `#[inline(always)]`.
#[inline]
pub(crate) fn vectorized<T>(kernel: impl FnOnce() -> T) -> T {
    match InstructionSet::current() {
        // SAFETY: the processor has every feature that the function enables.
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx512 => unsafe { with_avx512(kernel) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx2 => unsafe { with_avx2(kernel) },
        _ => kernel(),
    }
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

#[cfg(test)]
thread_local! {
    static TEST_CEILING: std::cell::Cell<InstructionSet> = const { std::cell::Cell::new(InstructionSet::Avx512) };
}

/// Runs `test` on this thread with each set, as far as the processor has them.
#[cfg(test)]
pub(crate) fn with_each_instruction_set(mut test: impl FnMut()) {
    for ceiling in [InstructionSet::Baseline, InstructionSet::Avx2, InstructionSet::Avx512] {
        TEST_CEILING.set(ceiling);
        test();
    }
}
