//! The Newton polygon: the upper convex hull of the points (k, log₂|aₖ|). Its slopes estimate the roots' moduli.

use std::f64::consts::TAU;

use crate::roots::arithmetic::{Wide, size_of_count};

/// The fractional part of the golden ratio. Its multiples spread the circles' first points most evenly.
const TWIST: f64 = 0.618_033_988_749_895;

pub(super) struct Polygon {
    corners: Vec<(usize, f64)>,
}

/// The size of the modulus at which the two terms are equally large.
fn balance((low, low_size): (usize, f64), (high, high_size): (usize, f64)) -> f64 {
    (low_size - high_size) / (high - low) as f64
}

impl Polygon {
    /// From the powers, rising, and the finite sizes of their coefficients.
    pub fn new(terms: impl Iterator<Item = (usize, f64)>) -> Self {
        let mut corners: Vec<(usize, f64)> = Vec::new();
        for term in terms {
            while matches!(corners[..], [.., before, last] if balance(before, last) >= balance(last, term)) {
                corners.pop();
            }
            corners.push(term);
        }
        Self { corners }
    }

    /// The size of a bound on Σ|aₖ|·|z|ᵏ, where z has the finite size `modulus`.
    pub fn bound(&self, modulus: f64) -> f64 {
        let (mut low, mut high) = (0, self.corners.len() - 1);
        while low < high {
            let middle = low.midpoint(high);
            if balance(self.corners[middle], self.corners[middle + 1]) < modulus {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        let ((power, size), (degree, _)) = (self.corners[low], self.corners[self.corners.len() - 1]);
        size + power as f64 * modulus + size_of_count(degree + 1) + 1.0
    }

    /// The size of the largest modulus that the polygon suggests.
    pub fn outer_radius(&self) -> f64 {
        self.corners.last_chunk().map_or(f64::NEG_INFINITY, |&[low, high]| balance(low, high))
    }

    /// One circle of points for each edge (Bini, *Numerical computation of polynomial zeros by means of Aberth's
    /// method*, 1996). They are not symmetric about the real axis, since the iteration would keep them so.
    pub fn starting_points(&self) -> impl Iterator<Item = Wide> {
        self.corners.windows(2).enumerate().flat_map(|(index, edge)| {
            let (radius, count) = (balance(edge[0], edge[1]), edge[1].0 - edge[0].0);
            let twist = (index + 1) as f64 * TWIST;
            (0..count).map(move |step| Wide::from_polar(radius, TAU * (step as f64 + twist) / count as f64))
        })
    }
}
