//! Moves n nodes until each has one root beside it, with proof.
//!
//! For distinct nodes bᵢ, let Wᵢ = f(bᵢ) / (aₙ ∏ (bᵢ − bⱼ)), let gᵢ be the distance from bᵢ to the nearest other node,
//! and σ = Σ |Wᵢ|/gᵢ. By Lagrange's formula f(x) = aₙ ∏ (x − bⱼ) · (1 + Σ Wⱼ/(x − bⱼ)). On the circle of radius gᵢ/2
//! around bᵢ the sum is at most 2σ, so for σ < ¼ Rouché's theorem puts exactly one root inside, within 2|Wᵢ| of bᵢ.

use super::cluster;
use super::coefficients::Coefficients;
use super::disc::{Disc, Sample};
use super::evaluate::Request;
use super::limbs::{LIMB_BITS, position};
use super::secular::{self, Pole};
use super::survey::{FACTOR_ERROR, Surroundings, survey};
use crate::error::{Error, Result};
use crate::roots::arithmetic::{Dyadic, Wide, size_of_count};
use crate::run::Run;

const STAGE: &str = "isolating roots";
/// A node rests once the size of |Wᵢ|/gᵢ is below this. Up to the limit on the degree, σ is then below 2⁻¹².
const SETTLED: f64 = -32.0;
/// A node is cut off this many bits below its gap: short nodes make cheap evaluations.
const NODE_BITS: f64 = 42.0;
/// Wᵢ is computed to this many bits below the gap, which is what the first steps of refinement can use.
const CORRECTION_BITS: f64 = 92.0;
/// A value is computed again when the nodes around it have moved so much that it has lost this many of those bits.
const STALE_BITS: f64 = 16.0;
/// While fewer than one node in so many moves, the resting ones are not looked at.
const FEW: usize = 8;

struct Nodes {
    /// From the origin of the coefficients.
    points: Vec<Dyadic>,
    /// The products include aₙ.
    surroundings: Vec<Surroundings>,
    /// f at each point and the size of its error, which is infinite after a move.
    values: Vec<(Dyadic, f64)>,
}

/// A disc for each root of `f`, whose degree is at least 2.
/// `None` if roots agree to more than `depth` bits, as a multiple root does with itself.
pub(super) fn isolate(f: &mut Coefficients, depth: f64, run: &Run) -> Result<Option<Vec<Disc>>> {
    let degree = f.degree();
    let start = |point: Wide| shortened(point.into(), point.size() - size_of_count(degree) + NODE_BITS / 2.0);
    let mut nodes = Nodes {
        points: f.polygon.starting_points().map(start).collect(),
        surroundings: vec![Surroundings::default(); degree],
        values: vec![(Dyadic::default(), f64::INFINITY); degree],
    };
    let mut watched: Vec<usize> = (0..degree).collect();
    for _ in 0..round_limit(f) {
        nodes.survey(&watched, f, run)?;
        if watched.iter().any(|&row| nodes.surroundings[row].gap < nodes.points[row].size() - depth) {
            return Ok(None);
        }
        nodes.evaluate(&watched, f, run)?;
        let moving: Vec<usize> = watched.iter().copied().filter(|&row| nodes.unrest(row) > SETTLED).collect();
        if moving.is_empty() && watched.len() == degree {
            return Ok(Some(nodes.into_discs(&f.origin)));
        }
        nodes.advance(&moving, f, run)?;
        watched = if moving.is_empty() || moving.len() * FEW >= degree { (0..degree).collect() } else { moving };
    }
    Err(Error::limit("the roots could not be told apart within the limit on iterations"))
}

/// Each round overcomes some 40 bits of cancellation, and there are hardly more than the input has.
fn round_limit(f: &Coefficients) -> usize {
    let tops = || f.terms.iter().map(|term| term.value.top());
    let spread = tops().max().unwrap_or(0) - tops().min().unwrap_or(0);
    let longest = f.terms.iter().map(|term| term.value.length()).max().unwrap_or(0);
    1000 + 4 * f.degree() + (spread + longest) as usize / 4
}

/// The point cut off after whole limbs, as far as its distance from the others allows.
fn shortened(point: Dyadic, gap: f64) -> Dyadic {
    point.on_grid(position(gap - NODE_BITS) * LIMB_BITS)
}

impl Nodes {
    fn survey(&mut self, rows: &[usize], f: &Coefficients, run: &Run) -> Result<()> {
        let leading = f.leading().value.to_wide();
        loop {
            let mut are_distinct = true;
            for (&row, Surroundings { product, gap }) in rows.iter().zip(survey(&self.points, rows, run)?) {
                if gap.is_finite() {
                    self.surroundings[row] = Surroundings { product: product.times(leading), gap };
                } else {
                    are_distinct = false;
                    let nudge = Wide::from_polar(self.points[row].exponent as f64, row as f64);
                    self.place(row, &self.points[row] + &nudge.into());
                }
            }
            if are_distinct {
                return Ok(());
            }
        }
    }

    fn evaluate(&mut self, rows: &[usize], f: &mut Coefficients, run: &Run) -> Result<()> {
        let tolerance =
            |row: usize| self.surroundings[row].product.size() + self.surroundings[row].gap - CORRECTION_BITS;
        let stale: Vec<usize> =
            rows.iter().copied().filter(|&row| self.values[row].1 > tolerance(row) + STALE_BITS).collect();
        let requests: Vec<Request> =
            stale.iter().map(|&row| Request { point: &self.points[row], tolerance: tolerance(row) }).collect();
        for ((&row, request), value) in stale.iter().zip(&requests).zip(f.evaluate(&requests, STAGE, run)?) {
            self.values[row] = (value, request.tolerance);
        }
        Ok(())
    }

    /// The size of a bound on |Wᵢ|/gᵢ.
    fn unrest(&self, row: usize) -> f64 {
        let ((value, error), Surroundings { product, gap }) = (&self.values[row], self.surroundings[row]);
        value.size().max(*error) + 1.1 - product.size() - gap
    }

    /// Leaving the resting nodes out of the secular equation divides their roots out of it.
    fn advance(&mut self, moving: &[usize], f: &mut Coefficients, run: &Run) -> Result<()> {
        let pole = |&row: &usize| {
            let Surroundings { product, gap } = self.surroundings[row];
            Pole { point: &self.points[row], gap, correction: self.values[row].0.to_wide().over(product) }
        };
        let (poles, degree): (Vec<Pole>, _) = (moving.iter().map(pole).collect(), self.points.len());
        let shifts = secular::solve(&poles, |arrived| run.report(STAGE, degree - moving.len() + arrived, degree), run)?;
        let mut travellers = Vec::with_capacity(moving.len());
        for (&row, shift) in moving.iter().zip(shifts) {
            let gap = self.surroundings[row].gap;
            self.place(row, shortened(&self.points[row] + &shift.into(), gap));
            travellers.push(cluster::Traveller { row, gap, step: shift.size() });
        }
        for (row, point) in cluster::zoom(&self.points, &travellers, f, run)? {
            self.place(row, point);
        }
        Ok(())
    }

    fn place(&mut self, row: usize, point: Dyadic) {
        (self.points[row], self.values[row].1) = (point, f64::INFINITY);
    }

    fn into_discs(self, origin: &Dyadic) -> Vec<Disc> {
        let count = size_of_count(self.points.len());
        let unrest: Vec<f64> = (0..self.points.len()).map(|row| self.unrest(row)).collect();
        let sigma = unrest.iter().map(|size| size.exp2()).sum::<f64>().log2();
        let nodes = self.points.into_iter().zip(self.values).zip(self.surroundings).zip(unrest);
        let disc = |(((point, (value, error)), Surroundings { product, gap }), unrest): (((_, (_, _)), _), f64)| {
            // The product stands for aₙ ∏ (z − ζⱼ), where |z − bᵢ| ≤ 5|Wᵢ| and |ζⱼ − bⱼ| ≤ 2|Wⱼ|.
            let slope_error = (count + unrest + 2.0).max(sigma + 1.0).max(count + FACTOR_ERROR) + 2.0;
            Disc::new(Sample { point: &point + origin, value, error }, product.into(), slope_error, count + 1.0 - gap)
        };
        nodes.map(disc).collect()
    }
}
