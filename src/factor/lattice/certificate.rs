//! Proves that the last rows of a basis are too long for any short vector to need them.
//!
//! A lattice vector is at least as long as the Gram–Schmidt vector of the last row that it uses. Those lengths are the
//! same for W = V · basis, whichever unit lower triangular V is taken. With V from the floating-point decomposition, the
//! rows of W are nearly orthogonal, and then each is nearly its own Gram–Schmidt vector (after Villard, 2007).

use super::basis::Basis;
use super::lll::Triangle;
use super::real::{self, Real};
use crate::error::Result;
use crate::run::Run;

/// Scale the computed rows of W to length 1. This limits the Frobenius norm of their rounding errors, and that of the
/// difference between their Gram matrix and the identity.
const TOLERANCE: f64 = 1.0 / 32.0;
/// The exact rows, scaled alike, then have no singular value below √(1 − 1/32) − 1/32 = √0.908. The gap to this value
/// covers the rounding in the check itself, which is below rank · width · 2⁻⁵⁰.
const PROVED_SHARE: f64 = 0.9;

/// How many leading rows span every vector whose squared length is at most `bound`. `None` if the proof fails.
#[inline(always)]
pub(super) fn rows_needed<T: Real>(
    basis: &Basis,
    triangle: &Triangle<T>,
    bound: f64,
    precision: u32,
    run: &Run,
) -> Result<Option<usize>> {
    let rank = basis.rank();
    let is_needed = |length: f64| PROVED_SHARE * length * length <= bound;
    if is_needed(triangle[rank - 1][rank - 1].approximate()) {
        return Ok(Some(rank));
    }
    let rows: Vec<Vec<T>> = basis.rows().map(|row| real::row(row, precision)).collect();
    let row_lengths: Vec<_> = rows.iter().map(|row| length(row, precision)).collect();
    // A sum of n rounded products of rounded entries errs by at most this share of the sum of their sizes.
    let error_share = 2.0 * (rank + 2) as f64 * (-f64::from(precision)).exp2();
    let (mut orthogonal, mut lengths) = (Vec::<Vec<T>>::new(), Vec::new());
    let (mut squared_errors, mut squared_cosines) = (0.0, 0.0);
    for index in 0..rank {
        run.check()?;
        // The multiples of earlier rows that add up to this row's projection on their span.
        let (mut coordinates, mut projected) = (triangle[index].clone(), rows[index].clone());
        let mut magnitude = row_lengths[index];
        for earlier in (0..index).rev() {
            let multiple = coordinates[earlier].clone() / &triangle[earlier][earlier];
            real::subtract_multiple(&mut coordinates, &multiple, &triangle[earlier], earlier);
            real::subtract_multiple(&mut projected, &multiple, &rows[earlier], basis.width);
            magnitude += multiple.approximate().abs() * row_lengths[earlier];
        }
        let own_length = length(&projected, precision);
        squared_errors += (error_share * magnitude / own_length).powi(2);
        for (other, other_length) in orthogonal.iter().zip(&lengths) {
            let cosine: f64 = real::dot(&projected, other, precision).approximate() / (own_length * other_length);
            squared_cosines += 2.0 * cosine * cosine;
        }
        orthogonal.push(projected);
        lengths.push(own_length);
    }
    let holds = squared_errors <= TOLERANCE * TOLERANCE && squared_cosines <= TOLERANCE * TOLERANCE;
    Ok(holds.then(|| lengths.into_iter().rposition(is_needed).map_or(0, |last| last + 1)))
}

#[inline(always)]
fn length<T: Real>(row: &[T], precision: u32) -> f64 {
    real::dot(row, row, precision).approximate().sqrt()
}
