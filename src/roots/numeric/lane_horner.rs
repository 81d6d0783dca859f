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
const ANY: usize = 0;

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
        let mut falling = Vec::new();
        for position in span(self.points).rev() {
            falling.push(Complex::<L>::gather(self.points, |point| point.at(position)));
        }
        let is_real = |point: &Limbs| point.digits.iter().all(|limb| limb.im == 0.0);
        // The nodes of the search have few limbs, and a loop of a known length is unrolled.
        match falling.len() {
            _ if self.table.is_real && self.points.iter().all(is_real) => self.rows::<L, true, ANY>(&falling),
            3 => self.rows::<L, false, 3>(&falling),
            4 => self.rows::<L, false, 4>(&falling),
            5 => self.rows::<L, false, 5>(&falling),
            _ => self.rows::<L, false, ANY>(&falling),
        }
    }
}

impl LaneHorner<'_> {
    /// `falling` has the points' limbs from the highest down. There are `LIMBS` of them, or `ANY` number.
    #[inline(always)]
    fn rows<L: Lanes, const REAL: bool, const LIMBS: usize>(&self, falling: &[Complex<L>]) -> Result<Vec<Dyadic>> {
        let (top, steps) = (span(self.points).end - 1, size_of_count(self.table.rows.len()));
        // The columns below position p, which are dropped, add up to less than (limbs + 1) · 2^(23(p + 1)).
        let dropped = size_of_count(falling.len() + 1) + LIMB_BITS as f64;
        let (mut sum, mut next, mut peak) = (Window::<L>::new(), Window::new(), f64::NEG_INFINITY);
        for (power, (coefficient, size)) in self.table.rows.iter().enumerate().rev() {
            if power % STEPS_BETWEEN_CHECKS == STEPS_BETWEEN_CHECKS - 1 {
                self.run.check()?;
            }
            peak = size.max(peak + self.modulus);
            let allowed = self.tolerance - power as f64 * self.modulus;
            let low = position(allowed - steps - dropped - 1.0);
            // A number below a quarter of a limb's unit has no balanced digit there or above.
            let count = (position((peak + steps).max(allowed) + 4.0) + 1 - low) as usize;
            let rising = sum.limbs_from(low - top, if LIMBS == ANY { 0 } else { count + LIMBS - 1 });
            let mut carry = Complex::zero();
            for (index, limb) in next.reset(low, count).iter_mut().enumerate() {
                let (falling, factors) = if LIMBS == ANY {
                    (falling, &rising[index.min(rising.len())..])
                } else {
                    (&falling[..LIMBS], &rising[index..][..LIMBS])
                };
                let total = column::<L, REAL>(Complex::splat(coefficient.at(low + index as i64)), falling, factors);
                (limb.re, carry.re) = split(total.re.plus(carry.re));
                if !REAL {
                    (limb.im, carry.im) = split(total.im.plus(carry.im));
                }
            }
            swap(&mut sum, &mut next);
        }
        let (low, mut limbs) = (sum.low, Vec::<[Complex; LANES]>::new());
        for limb in sum.limbs_from(low, 0) {
            limbs.push(limb.scatter());
        }
        let value = |lane| Limbs { low, digits: limbs.iter().map(|limb| limb[lane]).collect() }.to_dyadic();
        Ok((0..self.points.len()).map(value).collect())
    }
}

/// A partial sum: `MARGIN` zeros, `count` limbs from position `low` up, and room that holds leftovers.
struct Window<L> {
    limbs: Vec<Complex<L>>,
    low: i64,
    count: usize,
}

impl<L: Lanes> Window<L> {
    /// A point's highest limb is at most twice its modulus, so a product reaches at most this far below the window.
    const MARGIN: usize = 2;

    #[inline(always)]
    fn new() -> Self {
        Self { limbs: vec![Complex::zero(); Self::MARGIN], low: i64::MIN / 2, count: 0 }
    }

    /// The limbs from `position` up, followed by zeros until there are at `least` so many.
    #[inline(always)]
    fn limbs_from(&mut self, position: i64, least: usize) -> &[Complex<L>] {
        let used = Self::MARGIN + self.count;
        let start = usize::try_from((position - self.low + Self::MARGIN as i64).min(used as i64));
        let start = start.expect("no product reaches below the margin");
        let end = used.max(start + least);
        self.reserve(end);
        self.limbs[used..end].fill(Complex::zero());
        &self.limbs[start..end]
    }

    #[inline(always)]
    fn reset(&mut self, low: i64, count: usize) -> &mut [Complex<L>] {
        (self.low, self.count) = (low, count);
        self.reserve(Self::MARGIN + count);
        &mut self.limbs[Self::MARGIN..][..count]
    }

    #[inline(always)]
    fn reserve(&mut self, length: usize) {
        if length > self.limbs.len() {
            self.limbs.resize(2 * length, Complex::zero());
        }
    }
}

/// `start` + Σ `falling[j]` · `rising[j]`.
#[inline(always)]
fn column<L: Lanes, const REAL: bool>(start: Complex<L>, falling: &[Complex<L>], rising: &[Complex<L>]) -> Complex<L> {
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
