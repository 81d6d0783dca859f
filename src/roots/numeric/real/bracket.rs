//! An interval with a change of sign, and quadratic interval refinement (Abbott, 2006) to shrink it.
//!
//! The secant only proposes where to look. An end moves to a point whose sign is proved, so no step can lose the root.

use std::cmp::Ordering;

use rug::Integer;

use crate::error::Result;
use crate::number::Ball;
use crate::roots::arithmetic::{Dyadic, TWICE};
use crate::roots::numeric::terms::Terms;
use crate::run::Run;

/// The interval is cut into at least 2³ cells, so that two of them are a gain.
const FEWEST_CELL_BITS: i64 = 3;
/// A value is computed with this many bits more than the secant needs.
const GUARD_BITS: f64 = 24.0;

/// A positive point and f there.
#[derive(Clone)]
pub(super) struct Sample {
    pub point: Dyadic,
    /// Off by less than half of itself. Zero if the sign is not known.
    pub value: Dyadic,
    /// The bits that the value is smaller than the terms.
    cancellation: f64,
}

/// The bits of a value: how many are `wanted`, how many are `expected` to cancel, and the `most` to work with.
pub(super) struct Effort {
    pub wanted: f64,
    pub expected: f64,
    pub most: f64,
}

impl Sample {
    pub fn new(f: &mut Terms, point: Dyadic, effort: &Effort, run: &Run) -> Result<Self> {
        let (bound, mut bits) = (f.polygon.bound(point.size()), effort.expected + effort.wanted + GUARD_BITS);
        loop {
            bits = bits.min(effort.most);
            let value = f.value_at(&point, bound - bits, run)?;
            let cancellation = bound - value.size();
            let is_sure = bits - cancellation > TWICE;
            if bits - cancellation > TWICE + effort.wanted || (is_sure && bits >= effort.most) {
                return Ok(Self { point, value, cancellation });
            }
            if bits >= effort.most {
                return Ok(Self { point, value: Dyadic::default(), cancellation: 0.0 });
            }
            bits *= 2.0;
        }
    }

    pub fn sign(&self) -> Option<Ordering> {
        Some(self.value.re.cmp0()).filter(|sign| sign.is_ne())
    }
}

/// Between the ends, f is a monotonic function times a power of x. If f has a root there, it stays inside.
pub(super) struct Bracket {
    pub low: Sample,
    pub high: Sample,
    /// The sign of f below the root.
    sign_below: Ordering,
    /// The next step looks for the root in two of 2^`cell_bits` cells.
    cell_bits: i64,
}

impl Bracket {
    /// `None` if the signs are the same, or if neither is known.
    pub fn new(low: &Sample, high: &Sample) -> Option<Self> {
        let sign_below = low.sign().or(high.sign().map(Ordering::reverse)).filter(|_| low.sign() != high.sign())?;
        Some(Self { low: low.clone(), high: high.clone(), sign_below, cell_bits: FEWEST_CELL_BITS })
    }

    /// Whether there is a root for sure.
    pub fn changes_sign(&self) -> bool {
        self.low.sign().and(self.high.sign()).is_some()
    }

    /// Until the ends agree to `bits` bits. For a bracket that changes sign.
    pub fn refine(&mut self, f: &mut Terms, bits: f64, run: &Run) -> Result<()> {
        let mut most = 2.0 * (bits + self.cancellation() + GUARD_BITS);
        while !self.shrink(f, bits, most, run)? {
            most *= 2.0;
        }
        Ok(())
    }

    /// Whether the ends came to agree to `bits` bits, with values of at `most` so many.
    pub fn shrink(&mut self, f: &mut Terms, bits: f64, most: f64, run: &Run) -> Result<bool> {
        loop {
            let width = self.width();
            let missing = bits + width.size() - self.low.point.size();
            if missing <= 0.0 {
                return Ok(true);
            }
            let cell_bits = self.cell_bits.min(missing as i64 + FEWEST_CELL_BITS);
            let (cell, gain) = (power_of_two(width.top() - cell_bits), cell_bits as f64);
            // After a success, the next secant has to tell twice as many bits.
            let wanted = (2.0 * gain).min(missing - gain).max(0.0) + FEWEST_CELL_BITS as f64;
            let effort = Effort { wanted, expected: self.cancellation() + gain, most };
            let guess = (&self.secant(cell_bits) + &power_of_two(cell.exponent - 1)).on_grid(cell.exponent);
            self.probe(f, &guess - &cell, &effort, run)?;
            self.probe(f, &guess + &cell, &effort, run)?;
            if self.width().top() <= cell.top() + 1 {
                self.cell_bits = 2 * cell_bits;
            } else if self.bisect(f, &effort, run)? {
                self.cell_bits = (cell_bits / 2).max(FEWEST_CELL_BITS);
            } else {
                return Ok(false);
            }
        }
    }

    pub fn to_ball(&self, bits: u32) -> Ball {
        let middle = &(&self.low.point + &self.high.point) * &power_of_two(-1);
        middle.to_ball((self.width().top() - 1) as f64, bits).re
    }

    /// Whether the number in the ball is between the ends, if the ball can tell.
    pub fn holds(&self, ball: &Ball) -> Option<bool> {
        let side = |end: &Sample| (ball - &Ball::point(end.point.to_ball(0.0, 2).re.mid().clone())).sign();
        Some(side(&self.low)? != side(&self.high)?)
    }

    fn width(&self) -> Dyadic {
        &self.high.point - &self.low.point
    }

    fn cancellation(&self) -> f64 {
        self.low.cancellation.max(self.high.cancellation)
    }

    /// Where the secant meets the axis, to well within a cell.
    fn secant(&self, cell_bits: i64) -> Dyadic {
        let (bits, values) = (cell_bits + FEWEST_CELL_BITS, [&self.low.value, &self.high.value]);
        let top = values.iter().filter(|value| !value.is_zero()).map(|value| value.top()).max().unwrap_or(0);
        let [low, high] = values.map(|value| value.cut_at(top - bits - 2));
        &self.low.point + &(&self.width() * &low.over(&(&*low - &*high), bits))
    }

    /// Whether an end has moved. The root itself has no sign, so there are other points to try than the middle.
    fn bisect(&mut self, f: &mut Terms, effort: &Effort, run: &Run) -> Result<bool> {
        let width = self.width();
        for quarters in [2, 1, 3] {
            let offset = &width * &Dyadic { re: quarters.into(), im: 0.into(), exponent: -2 };
            let point = (&self.low.point + &offset).on_grid(width.top() - 2 * FEWEST_CELL_BITS);
            if self.probe(f, point, effort, run)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Moves an end to the point, if that is inside and has a sign.
    fn probe(&mut self, f: &mut Terms, point: Dyadic, effort: &Effort, run: &Run) -> Result<bool> {
        if (&point - &self.low.point).re <= 0 || (&self.high.point - &point).re <= 0 {
            return Ok(false);
        }
        let sample = Sample::new(f, point, effort, run)?;
        let Some(sign) = sample.sign() else { return Ok(false) };
        *(if sign == self.sign_below { &mut self.low } else { &mut self.high }) = sample;
        Ok(true)
    }
}

fn power_of_two(exponent: i64) -> Dyadic {
    Dyadic { exponent, ..Integer::from(1).into() }
}
