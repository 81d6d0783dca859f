//! A disc that is proved to hold one root, and the secant method that shrinks it.
//!
//! Write f(z) = (z − ζ)·Q(z). If a slope s equals Q(z) up to a relative error ε, then ζ = z − f(z)/s up to ε times
//! that step. All other roots are known to be far, which bounds how fast Q changes, so no derivative is needed: a
//! divided difference of two values is such a slope, and the bits grow by the golden ratio with each value.

use super::coefficients::Coefficients;
use super::evaluate::Request;
use crate::error::Result;
use crate::number::{Ball, ComplexBall};
use crate::roots::arithmetic::Dyadic;
use crate::roots::parallel::{self, NANOSECONDS_PER_BIT};
use crate::run::Run;

/// What a step's own roundings and bounds cost, in bits.
const STEP_LOSS: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Axis {
    Real,
    Imaginary,
}

/// f(`point`) is within 2^`error` of `value`.
pub(super) struct Sample {
    pub point: Dyadic,
    pub value: Dyadic,
    pub error: f64,
}

pub(super) struct Disc {
    pub centre: Dyadic,
    /// As a size.
    radius: f64,
    /// The axis that the root is proved to lie on.
    axis: Option<Axis>,
    last: Sample,
    slope: Dyadic,
    /// The size of a bound on |slope/Q(z) − 1| for every z as near to the root as the last point.
    slope_error: f64,
    /// The size of a bound on Σ 1/|z − ζⱼ| over the other roots, for the same z.
    crowding: f64,
}

impl Disc {
    pub fn new(last: Sample, slope: Dyadic, slope_error: f64, crowding: f64) -> Self {
        let (centre, radius) = (Dyadic::default(), f64::INFINITY);
        let mut disc = Self { centre, radius, axis: None, last, slope, slope_error, crowding };
        disc.step();
        disc
    }

    pub fn axis(&self) -> Option<Axis> {
        self.axis
    }

    pub fn meets(&self, axis: Axis) -> bool {
        let off_axis = if axis == Axis::Real { &self.centre.im } else { &self.centre.re };
        off_axis.is_zero() || (i64::from(off_axis.significant_bits()) - 1 + self.centre.exponent) as f64 <= self.radius
    }

    /// Records that the root lies on the axis. Moving the centre there brings it nearer to the root.
    pub fn pin(&mut self, axis: Axis) {
        *(if axis == Axis::Real { &mut self.centre.im } else { &mut self.centre.re }) = 0.into();
        self.axis = Some(axis);
    }

    /// The bits to which the centre agrees with the root.
    pub fn accuracy(&self) -> f64 {
        self.centre.size() - self.radius
    }

    /// A part that is proved to vanish is exactly zero in the ball.
    pub fn to_ball(&self, precision: u32) -> ComplexBall {
        let ball = self.centre.to_ball(self.radius, precision);
        match self.axis {
            Some(Axis::Real) => ball.re.into(),
            Some(Axis::Imaginary) => ComplexBall { re: Ball::zero(), im: ball.im },
            None => ball,
        }
    }

    /// The size of the error of the next value: as small as the next two steps can use, or as `bits` need.
    fn tolerance(&self, bits: f64) -> f64 {
        let usable = 2.0 * self.radius + self.crowding;
        let wanted = if self.accuracy() > 2.0 { self.centre.size() - bits - 1.0 } else { usable };
        self.slope.size() + usable.max(wanted) - STEP_LOSS
    }

    /// Takes in the value at the centre.
    fn absorb(&mut self, value: Dyadic, error: f64) {
        let (run, rise) = (&self.centre - &self.last.point, &value - &self.last.value);
        // Q changes by at most 2·crowding over a unit of distance, and no two points are 4·reach apart.
        let curvature = self.crowding + run.size().max(self.radius) + 3.0;
        let noise = error.max(self.last.error) + 1.0 - rise.size();
        let secant_error = curvature.max(noise) + 2.0;
        if secant_error < self.slope_error && !run.is_zero() {
            (self.slope, self.slope_error) = (rise.over(&run, (3.0 - secant_error) as i64), secant_error);
        }
        self.last = Sample { point: std::mem::take(&mut self.centre), value, error };
        self.step();
    }

    /// The error has four parts, none above a quarter of the radius: the slope's, the value's, and two roundings.
    fn step(&mut self) {
        let slope = self.slope.size();
        let length = self.last.value.size() - slope;
        self.radius = (length + self.slope_error).max(self.last.error - slope + 1.0) + 2.0;
        let step = self.last.value.over(&self.slope, (length - self.radius + 4.0).max(0.0) as i64);
        self.centre = (&self.last.point - &step).on_grid(self.radius.floor() as i64 - 3);
        if let Some(axis) = self.axis {
            self.pin(axis);
        }
    }
}

/// Shrinks each disc until its centre has `bits` bits of its root, which is not zero.
pub(super) fn refine(f: &mut Coefficients, mut discs: Vec<&mut Disc>, bits: u32, run: &Run) -> Result<()> {
    let bits = f64::from(bits);
    loop {
        discs.retain(|disc| disc.accuracy() < bits);
        if discs.is_empty() {
            return Ok(());
        }
        let tolerances: Vec<f64> = discs.iter().map(|disc| disc.tolerance(bits)).collect();
        let points: Vec<Dyadic> = discs.iter().map(|disc| &disc.centre - &f.origin).collect();
        let requests = points.iter().zip(&tolerances).map(|(point, &tolerance)| Request { point, tolerance });
        let values = f.evaluate(&requests.collect::<Vec<_>>(), "refining roots", run)?;
        let cost = discs.iter().map(|disc| NANOSECONDS_PER_BIT * disc.centre.length() as f64).sum();
        discs =
            parallel::map(discs.into_iter().zip(values).zip(tolerances).collect(), cost, |((disc, value), error)| {
                run.check()?;
                disc.absorb(value, error);
                Ok(disc)
            })?;
    }
}
