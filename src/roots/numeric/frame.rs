//! A view of the nodes in doubles, from one of them and at the scale of its surroundings.
//!
//! Nodes may be 10⁴⁰⁰ apart or agree to a thousand digits. A frame still gives the differences between the nodes that
//! it *resolves* and all others with a relative error below 2⁻⁵⁰. Most polynomials need a single frame.

use crate::roots::arithmetic::{Complex, Dyadic, Lanes};

/// A resolved node is within 2⁶⁴ units of the origin, and at least 2⁻⁶⁴ units from any other.
const REACH: f64 = 64.0;
/// A resolved node's distance from the origin is at most 2⁴⁸ times its gap, so that 106 bits leave 56 of the gap.
const RESOLUTION: f64 = 48.0;
/// Farther nodes are pulled in to 2¹²⁸ units. From a resolved node that changes only the exponent of the difference.
const HORIZON: i64 = 128;
/// So many differences can be multiplied without overflow or underflow.
pub(super) const SAFE_FACTORS: usize = 7;

/// A node's offset from the origin, (`high` + `low`) · 2^`unit`.
#[derive(Clone, Copy)]
pub(super) struct Place<T = f64> {
    pub high: Complex<T>,
    pub low: Complex<T>,
}

pub(super) struct Frame {
    /// The exponent of the frame's unit.
    pub unit: i64,
    pub places: Vec<Place>,
    /// The exponent of each place's unit, which is larger than the frame's beyond the horizon.
    pub units: Vec<i64>,
    /// The sizes of the offsets, to within a bit.
    distances: Vec<f64>,
}

impl Frame {
    /// The unit is the distance from the origin to the nearest other point, unless a `gap` is given.
    pub fn new<'a>(origin: &Dyadic, gap: Option<f64>, points: impl Iterator<Item = &'a Dyadic>) -> Self {
        let offsets: Vec<Dyadic> = points.map(|point| point - origin).collect();
        let nearest = || offsets.iter().filter(|offset| !offset.is_zero()).map(Dyadic::top).min().unwrap_or(0);
        let unit = gap.map_or_else(nearest, |gap| gap as i64);
        let top = |offset: &Dyadic| (!offset.is_zero()).then(|| offset.top());
        let units: Vec<i64> =
            offsets.iter().map(|offset| top(offset).map_or(unit, |top| unit.max(top - HORIZON))).collect();
        let place = |(offset, &unit): (&Dyadic, &i64)| {
            let (high, low) = offset.to_double_double(unit);
            Place { high, low }
        };
        let distances = offsets.iter().map(|offset| top(offset).map_or(f64::NEG_INFINITY, |top| top as f64)).collect();
        Self { unit, places: offsets.iter().zip(&units).map(place).collect(), units, distances }
    }

    /// Whether a node is resolved, if the distance to its nearest neighbour has the size `gap`.
    pub fn resolves(&self, index: usize, gap: f64) -> bool {
        let (distance, unit) = (self.distances[index], self.unit as f64);
        distance <= unit + REACH && gap >= (distance - RESOLUTION).max(unit - REACH)
    }

    /// The size of the smallest gap that can be told from zero at this node.
    pub fn blur(&self, index: usize) -> f64 {
        (self.distances[index] - 2.0 * RESOLUTION).max(self.unit as f64 - 2.0 * REACH)
    }
}

impl<L: Lanes> Place<L> {
    #[inline(always)]
    pub fn gather(places: &[Place], rows: &[usize]) -> Self {
        Self {
            high: Complex::gather(rows, |&row| places[row].high),
            low: Complex::gather(rows, |&row| places[row].low),
        }
    }
}

/// 0 in the lane whose row is `column`, and 1 in the others.
#[inline(always)]
pub(super) fn is_other<L: Lanes>(rows: L, column: L) -> L {
    rows.minus(column).absolute().least(L::splat(1.0))
}
