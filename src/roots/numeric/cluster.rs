//! Shortens the way into a tight cluster of roots.
//!
//! From outside, m close roots look like one m-fold root, on which a round of the secular equation gains only 53/m
//! bits. But f⁽ᵐ⁻¹⁾ has a simple root in their midst. A step of Newton's method on it doubles the bits of the centre,
//! and the Newton polygon of the Taylor coefficients there gives new nodes. Like that equation, this only proposes.

use std::collections::HashMap;

use rug::Integer;

use super::coefficients::{Coefficients, Term};
use super::polygon::Polygon;
use super::sparse_horner;
use crate::error::Result;
use crate::roots::arithmetic::{Dyadic, size_of_count};
use crate::run::Run;

/// A cluster is smaller, by this many bits, than its distance from 0 and from the other nodes.
const ISOLATION: f64 = 10.0;
/// A zoom costs several rounds, so it waits until it gains as much: the cluster's depth in bits, times its nodes.
const WORTHWHILE_BITS: f64 = 200.0;
/// The sizes of lengths that differ by less than this count as alike.
const ALIKE: f64 = 3.0;

/// A node that has just moved: the sizes of its gap before, and of its step.
pub(super) struct Traveller {
    pub row: usize,
    pub gap: f64,
    pub step: f64,
}

struct Cluster {
    rows: Vec<usize>,
    radius: f64,
    /// The size of the distance to 0 or to the nearest other node.
    clearance: f64,
    /// The size of the product of the distances to all other nodes.
    surroundings: f64,
}

/// Better places for the nodes of each cluster that is still shrinking.
pub(super) fn zoom(
    points: &[Dyadic],
    travellers: &[Traveller],
    f: &mut Coefficients,
    run: &Run,
) -> Result<Vec<(usize, Dyadic)>> {
    let tight = ISOLATION + size_of_count(points.len());
    let is_seed = |node: &&Traveller| node.step > node.gap - ALIKE && node.gap < points[node.row].top() as f64 - tight;
    let seeds: Vec<&Traveller> = travellers.iter().filter(is_seed).collect();
    let mut steps: HashMap<usize, f64> = seeds.iter().map(|seed| (seed.row, seed.step)).collect();
    let mut moves = Vec::new();
    for seed in seeds {
        if !steps.contains_key(&seed.row) {
            continue;
        }
        run.check()?;
        let cluster = Cluster::around(seed.row, points);
        let shrinking =
            cluster.rows.iter().filter_map(|row| steps.remove(row)).filter(|&step| step > cluster.radius - ALIKE);
        if shrinking.count() == cluster.rows.len() && cluster.is_deep() {
            moves.extend(cluster.rows.iter().copied().zip(cluster.inner_nodes(points, f, run)?));
        }
    }
    Ok(moves)
}

impl Cluster {
    /// The fewest nodes around the seed, two at least, that stand apart from the rest; or all of them.
    fn around(seed: usize, points: &[Dyadic]) -> Self {
        let mut others: Vec<(f64, usize)> =
            points.iter().map(|point| (point - &points[seed]).size()).zip(0..).collect();
        others.sort_by(|a, b| a.0.total_cmp(&b.0));
        let count = (2..others.len()).find(|&count| others[count].0 > others[count - 1].0 + ISOLATION);
        let (inside, outside) = others.split_at(count.unwrap_or(others.len()));
        Self {
            rows: inside.iter().map(|&(_, row)| row).collect(),
            radius: inside[inside.len() - 1].0,
            clearance: outside.first().map_or(f64::INFINITY, |nearest| nearest.0).min(points[seed].size()),
            surroundings: outside.iter().map(|&(distance, _)| distance).sum(),
        }
    }

    fn is_deep(&self) -> bool {
        let depth = self.clearance - self.radius;
        depth.is_finite() && depth > ISOLATION.max(WORTHWHILE_BITS / self.rows.len() as f64)
    }

    /// None if they would hardly be closer together than the nodes are now.
    fn inner_nodes(&self, points: &[Dyadic], f: &mut Coefficients, run: &Run) -> Result<Vec<Dyadic>> {
        let (count, seed) = (self.rows.len(), &points[self.rows[0]]);
        let (target, count_as_number) = (2.0 * self.radius - self.clearance, Dyadic::from(Integer::from(count)));
        let offsets = self.rows.iter().fold(Dyadic::default(), |sum, &row| &sum + &(&points[row] - seed));
        let centroid = seed + &offsets.over(&count_as_number, f64::MANTISSA_DIGITS.into());

        let top = f.leading().value.size() + self.surroundings;
        let highest = taylor_coefficient(f, count, &centroid, top + target - self.radius - ALIKE, run)?;
        let next = taylor_coefficient(f, count - 1, &centroid, top + target - ALIKE, run)?;
        if highest.is_zero() || next.size() - highest.size() > self.radius + size_of_count(count) + ALIKE {
            return Ok(Vec::new());
        }
        let step = next.over(&(&highest * &count_as_number), (self.radius - target + 2.0 * ALIKE) as i64);
        let centre = (&centroid - &step).on_grid((target - ALIKE) as i64);

        let mut sizes = Vec::with_capacity(count + 1);
        for order in 0..count {
            let tolerance = highest.size() + (count - order) as f64 * target;
            sizes.push((order, taylor_coefficient(f, order, &centre, tolerance, run)?.size().max(tolerance)));
        }
        let polygon = Polygon::new(sizes.into_iter().chain([(count, highest.size())]));
        if polygon.outer_radius() > self.radius - ALIKE {
            return Ok(Vec::new());
        }
        Ok(polygon.starting_points().map(|offset| &centre + &offset.into()).collect())
    }
}

/// f⁽ᵒʳᵈᵉʳ⁾(`point`)/`order`!, to about 2^`tolerance`.
fn taylor_coefficient(f: &mut Coefficients, order: usize, point: &Dyadic, tolerance: f64, run: &Run) -> Result<Dyadic> {
    let bound = f.polygon.bound(point.size()) + order as f64 * (size_of_count(f.degree()) - point.size());
    f.sharpen(bound - tolerance, run)?;
    let derived = |term: &Term| {
        let binomial = Integer::from(Integer::binomial_u(term.power as u32, order as u32));
        Term { power: term.power - order, value: &term.value * &binomial.into() }
    };
    let terms: Vec<Term> = f.terms.iter().filter(|term| term.power >= order).map(derived).collect();
    sparse_horner::evaluate(&terms, point, bound, tolerance, run)
}
