//! An inclusion disc, which is proved to hold one root ζ, and the secant method that shrinks it.
//!
//! Write f(z) = (z − ζ)·Q(z), so that ζ = z − f(z)/Q(z) for every z. A *slope* is a number s that stands in for Q(z).
//! All other roots are known to be far, which bounds how fast Q changes. So no derivative is needed: the divided
//! difference of two values is a slope, and the bits grow by the golden ratio with each value.
//!
//! Every bound here is a size, the binary logarithm of a length: adding 1 doubles it. A disc keeps three facts true.
//!
//! 1. |`centre` − ζ| ≤ r, the radius.
//! 2. |s/Q(z) − 1| ≤ ε, the slope's error, at the last point and wherever |z − ζ| ≤ r. And ε ≤ 2⁻⁸.
//! 3. |Q′(z)/Q(z)| ≤ Σ 1/|z − ζⱼ| ≤ C, the crowding, wherever z is within a few first radii of ζ.
//!
//! The radius only ever falls, so a step keeps 2 and 3 true unless it replaces the slope.

use super::coefficients::Coefficients;
use super::evaluate::Request;
use crate::error::Result;
use crate::number::{Ball, ComplexBall};
use crate::roots::arithmetic::{Dyadic, TWICE, sum_of_four};
use crate::roots::parallel::{self, NANOSECONDS_PER_BIT};
use crate::run::Run;

/// A rounding gets an eighth of the error that is allowed. Even at √2 times that, it is less than a quarter.
const ROUNDING_SHARE: f64 = -3.0;
/// With the points z₀, z₁ and a reach d ≥ |z₁ − z₀|, r, the divided difference is Q(z₁) + (z₀ − ζ)·Q[z₀, z₁]. Its
/// second term is 2dC of Q, and from z₁ to any z in fact 2 Q changes by 2dC more. Terms of higher order fit into 2³dC.
const CHANGE_OF_Q: f64 = 3.0;
/// A step's radius is at least 2³ times the error of the value over the slope (see `step`). One more bit makes it fall.
const VALUE_MARGIN: f64 = 4.0;
/// A centre with this many bits tells the size of its root.
const SIZE_KNOWN_BITS: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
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
    radius: f64,
    /// The axis that the root is proved to lie on.
    axis: Option<Axis>,
    last: Sample,
    slope: Dyadic,
    slope_error: f64,
    crowding: f64,
}

impl Disc {
    /// The caller has proved facts 2 and 3.
    pub fn new(last: Sample, slope: Dyadic, slope_error: f64, crowding: f64) -> Self {
        let (centre, radius) = (Dyadic::default(), f64::INFINITY);
        let mut disc = Self { centre, radius, axis: None, last, slope, slope_error, crowding };
        disc.step();
        disc
    }

    pub fn axis(&self) -> Option<Axis> {
        self.axis
    }

    /// `false` is proved; `true` says that the axis is within twice the radius.
    pub fn meets(&self, axis: Axis) -> bool {
        let distance = if axis == Axis::Real { &self.centre.im } else { &self.centre.re };
        let leading_bit = i64::from(distance.significant_bits()) - 1 + self.centre.exponent;
        distance.is_zero() || leading_bit as f64 <= self.radius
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

    /// The error that the next value may have. The next two steps can reach the radius r²C, and `bits` may need less.
    fn tolerance(&self, bits: f64) -> f64 {
        let reachable = 2.0 * self.radius + self.crowding;
        let wanted = if self.accuracy() > SIZE_KNOWN_BITS { self.centre.size() - bits - 1.0 } else { reachable };
        self.slope.size() + reachable.max(wanted) - VALUE_MARGIN
    }

    /// Takes in the value at the centre. The divided difference becomes the slope, if its error is the smaller one.
    fn absorb(&mut self, value: Dyadic, error: f64) {
        let (run, rise) = (&self.centre - &self.last.point, &value - &self.last.value);
        let from_curvature = self.crowding + run.size().max(self.radius) + CHANGE_OF_Q;
        let from_values = error.max(self.last.error) + TWICE - rise.size();
        // The third part is the division's rounding, and the fourth the products of the three.
        let secant_error = sum_of_four([from_curvature, from_values]);
        if secant_error < self.slope_error && !run.is_zero() {
            self.slope = rise.over(&run, -(secant_error + ROUNDING_SHARE).floor() as i64);
            self.slope_error = secant_error;
        }
        self.last = Sample { point: std::mem::take(&mut self.centre), value, error };
        self.step();
    }

    /// Moves the centre to z − v/s, for the last point z and its value v. That misses ζ = z − f(z)/Q(z) by at most
    /// ε·|v/s| + |v − f(z)|/|Q(z)|, where |Q(z)| ≥ |s|/2, and by two roundings.
    fn step(&mut self) {
        let slope = self.slope.size();
        let length = self.last.value.size() - slope;
        self.radius = sum_of_four([length + self.slope_error, self.last.error - slope + TWICE]);
        let rounding = (self.radius + ROUNDING_SHARE).floor();
        let step = self.last.value.over(&self.slope, (length - rounding).max(0.0).ceil() as i64);
        self.centre = (&self.last.point - &step).on_grid(rounding as i64);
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
        let values = f.evaluate(&requests.collect::<Vec<_>>(), "stage-refining", run)?;
        let cost = discs.iter().map(|disc| NANOSECONDS_PER_BIT * disc.centre.length() as f64).sum();
        discs =
            parallel::map(discs.into_iter().zip(values).zip(tolerances).collect(), cost, |((disc, value), error)| {
                run.check()?;
                disc.absorb(value, error);
                Ok(disc)
            })?;
    }
}
