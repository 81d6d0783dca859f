//! The Newton polygon: the upper convex hull of the points (k, log₂|aₖ|). Its slopes estimate the roots' moduli.

use std::f64::consts::TAU;

use crate::roots::arithmetic::{Wide, size_of_count};

/// The fractional part of the golden ratio. Its multiples spread the circles' first points most evenly.
const TWIST: f64 = 0.618_033_988_749_895;
/// Two circles of one point each become one of a conjugate pair, if the sizes of their radii are this close.
const ALIKE_RADII: f64 = 1.0;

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

    /// The size of the smallest modulus that the polygon suggests.
    pub fn inner_radius(&self) -> f64 {
        self.corners.first_chunk().map_or(f64::INFINITY, |&[low, high]| balance(low, high))
    }

    /// The size of the largest modulus that the polygon suggests.
    pub fn outer_radius(&self) -> f64 {
        self.corners.last_chunk().map_or(f64::NEG_INFINITY, |&[low, high]| balance(low, high))
    }

    /// One circle of points for each edge (Bini, *Numerical computation of polynomial zeros by means of Aberth's
    /// method*, 1996). If `in_pairs`, most come with the flag that says that their conjugate is a point too.
    pub fn starting_points(&self, in_pairs: bool) -> impl Iterator<Item = (Wide, bool)> {
        let mut circles: Vec<(f64, usize)> = Vec::new();
        for edge in self.corners.windows(2) {
            let (radius, count) = (balance(edge[0], edge[1]), edge[1].0 - edge[0].0);
            match circles.last_mut() {
                Some(last @ &mut (_, 1)) if in_pairs && count == 1 && radius - last.0 < ALIKE_RADII => {
                    *last = (last.0.midpoint(radius), 2)
                }
                _ => circles.push((radius, count)),
            }
        }
        circles.into_iter().enumerate().flat_map(move |(index, (radius, count))| {
            let twist = ((index + 1) as f64 * TWIST).fract();
            let (pairs, lone) = if in_pairs { (count / 2, count % 2) } else { (0, count) };
            let at = move |steps: f64| Wide::from_polar(radius, TAU * steps / count as f64);
            let paired = (0..pairs).map(move |step| (at(step as f64 + twist), true));
            paired.chain((0..lone).map(move |step| (at((pairs + step) as f64 + twist), false)))
        })
    }
}
