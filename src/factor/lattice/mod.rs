//! Integer lattices in machine words, reduced with floating point and trimmed with proof.

mod basis;
mod certificate;
mod lll;
mod real;
#[cfg(test)]
mod tests;

pub(super) use basis::Basis;
use lll::{Failure, Reduction};
use real::Real;
use rug::Float;

use crate::error::{Error, Result};
use crate::processor::vectorized;
use crate::run::Run;

/// A second pass starts from the exact basis again, which clears the rounding errors of the first.
const PASSES_PER_PRECISION: usize = 3;
/// The precisions that follow when doubles fail.
const HIGHER_PRECISIONS: [u32; 3] = [128, 256, 512];

impl Basis {
    /// Reduces the basis, and drops rows that no vector with a squared length up to `bound` needs.
    pub fn reduce_and_trim(&mut self, bound: f64, run: &Run) -> Result<()> {
        let before = self.clone();
        if vectorized(
            #[inline(always)]
            || self.attempt::<f64>(bound, f64::MANTISSA_DIGITS, run),
        )? {
            return Ok(());
        }
        for precision in HIGHER_PRECISIONS {
            // A failed attempt leaves a basis of the same lattice, but maybe a far longer one.
            self.clone_from(&before);
            if self.attempt::<Float>(bound, precision, run)? {
                return Ok(());
            }
        }
        Err(too_many_factors())
    }

    /// Tells whether the precision was enough.
    #[inline(always)]
    fn attempt<T: Real>(&mut self, bound: f64, precision: u32, run: &Run) -> Result<bool> {
        for _ in 0..PASSES_PER_PRECISION {
            let triangle = match Reduction::<T>::new(self, precision, run)?.run(run) {
                Ok(triangle) => triangle,
                Err(Failure::Stopped(error)) => return Err(error),
                Err(Failure::Imprecise) => continue,
            };
            if let Some(needed) = certificate::rows_needed(self, &triangle, bound, precision, run)? {
                self.rows.truncate(needed);
                return Ok(true);
            }
        }
        Ok(false)
    }
}

pub(super) fn too_many_factors() -> Error {
    Error::limit(say!("recombining-limit"))
}
