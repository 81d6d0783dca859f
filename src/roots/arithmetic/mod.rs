//! The numbers that the solver computes with: vector lanes to propose, exact binary fractions to decide.
//!
//! A *size* is the binary logarithm of an absolute value, so that bounds from 10⁻⁴⁰⁰ to 10⁴⁰⁰ and far beyond fit into
//! a double. Zero has the size −∞. Every bound that is stated as a size has slack for the rounding of the logarithms.

mod complex;
mod dyadic;
mod lanes;
mod wide;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(test)]
pub(super) use crate::processor::with_each_instruction_set;
pub(super) use complex::Complex;
pub(super) use dyadic::Dyadic;
pub(super) use lanes::{Kernel, LANES, Lanes, Real, spread};
pub(super) use wide::{Wide, binary_exponent, power_of_two};

use crate::processor::InstructionSet;

pub(super) fn run_kernel<K: Kernel>(kernel: K) -> K::Output {
    match InstructionSet::current() {
        // SAFETY: the processor has the features that the function is compiled for.
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx512 => unsafe { x86::run_on_avx512(kernel) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        InstructionSet::Avx2 => unsafe { x86::run_on_avx2(kernel) },
        _ => kernel.run::<[f64; LANES]>(),
    }
}

/// The size of a count.
pub(super) fn size_of_count(count: usize) -> f64 {
    (count as f64).log2()
}

/// Adding this to a size doubles the length.
pub(super) const TWICE: f64 = 1.0;

/// The size of a bound on a sum of four errors, of which none is above the largest of these. A size that is no number
/// bounds nothing.
pub(super) fn sum_of_four<const COUNT: usize>(sizes: [f64; COUNT]) -> f64 {
    let largest = sizes.into_iter().fold(f64::NEG_INFINITY, f64::max);
    if sizes.iter().any(|size| size.is_nan()) { f64::INFINITY } else { largest + 2.0 * TWICE }
}
