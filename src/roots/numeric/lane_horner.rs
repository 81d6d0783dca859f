//! Horner's scheme at eight points at once, in fixed point on limbs.
//!
//! The partial sum that is still to be multiplied by zᵏ is kept in a window of limbs. The window ends above at a bound
//! on the sum, and below where an error times |z|ᵏ no longer matters. Inside it, every operation is exact.

use std::mem::swap;

use super::limbs::{LIMB_BITS, LimbTable, Limbs, position};
use crate::error::Result;
use crate::roots::arithmetic::{Complex, Dyadic, Kernel, LANES, Lanes, power_of_two, size_of_count};
use crate::run::Run;

/// A column sums two products of at most 2⁴⁴ for each limb of the point, and must stay below 2⁵³.
pub(super) const MAX_POINT_LIMBS: usize = 240;
/// Adding and subtracting this rounds a double to an integer.
const ROUNDER: f64 = (3u64 << 51) as f64;
const STEPS_BETWEEN_CHECKS: usize = 256;

/// The values at up to eight points, each within 2^`tolerance`.
pub(super) struct LaneHorner<'a> {
    pub table: &'a LimbTable,
    pub points: &'a [Limbs],
    /// The size of the largest point.
    pub modulus: f64,
    pub tolerance: f64,
    pub run: &'a Run,
}

/// The positions that any of the points takes.
pub(super) fn span(points: &[Limbs]) -> std::ops::Range<i64> {
    let present = || points.iter().filter(|point| !point.digits.is_empty());
    present().map(|point| point.low).min().unwrap_or(0)..present().map(Limbs::end).max().unwrap_or(0)
}

impl Kernel for LaneHorner<'_> {
    type Output = Result<Vec<Dyadic>>;

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let is_real = |point: &Limbs| point.digits.iter().all(|limb| limb.im == 0.0);
        if self.table.is_real && self.points.iter().all(is_real) {
            self.rows::<L, true>()
        } else {
            self.rows::<L, false>()
        }
    }
}

impl LaneHorner<'_> {
    #[inline(always)]
    fn rows<L: Lanes, const REAL: bool>(&self) -> Result<Vec<Dyadic>> {
        let span = span(self.points);
        let mut falling = Vec::with_capacity(span.clone().count());
        for position in span.clone().rev() {
            falling.push(Complex::<L>::gather(self.points, |point| point.at(position)));
        }
        let steps = size_of_count(self.table.rows.len());
        // The columns below position p, which are dropped, add up to less than (limbs + 1) · 2^(23(p + 1)).
        let dropped = size_of_count(falling.len() + 1) + LIMB_BITS as f64;
        let (mut sum, mut next, mut sum_low, mut peak) = (Vec::new(), Vec::new(), 0, f64::NEG_INFINITY);
        for (power, (coefficient, size)) in self.table.rows.iter().enumerate().rev() {
            if power % STEPS_BETWEEN_CHECKS == STEPS_BETWEEN_CHECKS - 1 {
                self.run.check()?;
            }
            peak = size.max(peak + self.modulus);
            let allowed = self.tolerance - power as f64 * self.modulus;
            let low = position(allowed - steps - dropped - 1.0);
            // A number below a quarter of a limb's unit has no balanced digit there or above.
            let high = position((peak + steps).max(allowed) + 4.0);
            next.resize((high + 1 - low) as usize, Complex::zero());
            let mut carry = Complex::zero();
            for (limb, position) in next.iter_mut().zip(low..) {
                let start = Complex::splat(coefficient.at(position));
                let total = column::<L, REAL>(start, &falling, &sum, position - (span.end - 1) - sum_low);
                (limb.re, carry.re) = split(total.re.plus(carry.re));
                if !REAL {
                    (limb.im, carry.im) = split(total.im.plus(carry.im));
                }
            }
            swap(&mut sum, &mut next);
            sum_low = low;
        }
        let mut limbs: Vec<[Complex; LANES]> = Vec::with_capacity(sum.len());
        for limb in sum {
            limbs.push(limb.scatter());
        }
        let value = |lane| Limbs { low: sum_low, digits: limbs.iter().map(|limb| limb[lane]).collect() }.to_dyadic();
        Ok((0..self.points.len()).map(value).collect())
    }
}

/// `start` + Σ `falling[j]` · `rising[offset + j]`, over the limbs that exist.
#[inline(always)]
fn column<L: Lanes, const REAL: bool>(
    start: Complex<L>,
    falling: &[Complex<L>],
    rising: &[Complex<L>],
    offset: i64,
) -> Complex<L> {
    let falling = &falling[((-offset).max(0) as usize).min(falling.len())..];
    let rising = &rising[(offset.max(0) as usize).min(rising.len())..];
    // Separate sums, so that no addition waits for the one before it.
    let (mut by_re, mut by_im) = (start, Complex::<L>::zero());
    for (left, right) in falling.iter().zip(rising) {
        by_re.re = by_re.re.plus_product(left.re, right.re);
        if !REAL {
            by_re.im = by_re.im.plus_product(left.re, right.im);
            by_im.re = by_im.re.minus_product(left.im, right.im);
            by_im.im = by_im.im.plus_product(left.im, right.re);
        }
    }
    if REAL { by_re } else { by_re + by_im }
}

/// The balanced digit of a column, and its carry.
#[inline(always)]
fn split<L: Lanes>(column: L) -> (L, L) {
    let carry = L::splat(ROUNDER).plus_product(column, L::splat(power_of_two(-LIMB_BITS))).minus(L::splat(ROUNDER));
    (column.minus_product(carry, L::splat(power_of_two(LIMB_BITS))), carry)
}
