//! A picture as places, before it has pixels or characters.

use rug::Rational;

use super::axis::Axis;
use crate::curve::Real;
use crate::poly::Fraction;

/// The picture's width over its height, so that a circle of roots stays round.
pub(crate) const ASPECT: (u32, u32) = (8, 5);
/// Labels have at least this many significant digits.
pub(super) const LABEL_DIGITS: usize = 4;
/// More marks than this are drawn, but not labelled.
pub(super) const MOST_LABELS: usize = 24;

/// From (0, 0) at the lower left of the picture to (1, 1) at the upper right.
pub(crate) type Place = [f64; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    First,
    Second,
    Third,
    Tangent,
}

pub(crate) struct Curve {
    pub role: Role,
    pub function: Fraction,
    /// Broken at the poles. A branch may leave the picture at the top and the bottom.
    pub branches: Vec<Vec<Place>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum MarkKind {
    Root,
    /// An end of the solutions that is not one of them.
    OpenEnd,
    ClosedEnd,
    Minimum,
    Maximum,
    Saddle,
    Inflection,
    Crossing,
    Touching,
}

pub(crate) struct Mark {
    pub place: Place,
    pub kind: MarkKind,
    /// Nothing, or x alone, or x and y. In the complex plane, the real and the imaginary part.
    pub label: Vec<Real>,
}

pub(crate) struct Figure {
    pub axes: [Axis; 2],
    pub is_complex: bool,
    pub curves: Vec<Curve>,
    /// From left to right.
    pub marks: Vec<Mark>,
    /// Each from the axis up to the curve, then along the tangent back to the axis.
    pub newton_steps: Vec<[Place; 3]>,
    /// The outline of each piece of an area, and whether it counts as positive.
    pub areas: Vec<(Vec<Place>, bool)>,
    /// From where to where an inequality holds.
    pub solutions: Vec<[f64; 2]>,
    pub poles: Vec<f64>,
}

impl Figure {
    pub(super) fn new(axes: [Axis; 2]) -> Self {
        let (curves, marks, newton_steps, areas, solutions, poles) = Default::default();
        Self { axes, is_complex: false, curves, marks, newton_steps, areas, solutions, poles }
    }

    pub fn place(&self, x: &Rational, y: &Rational) -> Place {
        [self.axes[0].place(x), self.axes[1].place(y)]
    }

    /// It may lie outside the picture.
    pub fn origin(&self) -> Place {
        self.place(Rational::ZERO, Rational::ZERO)
    }

    /// In the complex plane, unless it is too small to be seen or too large to be drawn.
    pub fn unit_circle(&self) -> Option<Vec<Place>> {
        let (centre, corner) = (self.origin(), self.place(Rational::ONE, Rational::ONE));
        let radius = [corner[0] - centre[0], corner[1] - centre[1]];
        let point = |step: u32| {
            let (sine, cosine) = (f64::from(step) * std::f64::consts::TAU / 120.0).sin_cos();
            [centre[0] + radius[0] * cosine, centre[1] + radius[1] * sine]
        };
        (self.is_complex && (0.005..2.0).contains(&radius[0])).then(|| (0..=120).map(point).collect())
    }
}
