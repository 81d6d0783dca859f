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

pub(super) use complex::Complex;
pub(super) use dyadic::Dyadic;
#[cfg(test)]
pub(super) use lanes::with_each_instruction_set;
pub(super) use lanes::{Kernel, LANES, Lanes, Real, run_kernel, spread};
pub(super) use wide::{Wide, binary_exponent, power_of_two};

/// The size of a count.
pub(super) fn size_of_count(count: usize) -> f64 {
    (count as f64).log2()
}
