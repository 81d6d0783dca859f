//! Shortens the way into a tight cluster of roots.
//!
//! From outside, m close roots look like one m-fold root, on which a round of the secular equation gains only 53/m
//! bits. Schröder's method, which is Newton's on f/f′, doubles the bits on a root of any multiplicity. It also finds
//! its way on into a cluster inside the cluster. The Newton polygon of the Taylor coefficients where it ends tells the
//! distances of all m roots from there, and so gives new nodes. Like that equation, this only proposes.

use std::collections::HashMap;
use std::ops::Range;

use rug::Integer;

use super::coefficients::Coefficients;
use super::polygon::Polygon;
use super::sparse_horner;
use super::term::Term;
use crate::error::Result;
use crate::roots::arithmetic::{Dyadic, Wide, size_of_count};
use crate::roots::parallel;
use crate::run::Run;

/// Nodes are in a cluster if they are closer together, by this many bits, than they are to 0 and to the other nodes.
const ISOLATION: f64 = 10.0;
/// Many nodes need to stand apart by only so many bits.
const LEAST_ISOLATION: f64 = 2.0;
/// A zoom costs a few rounds, so it waits until it gains as much: the cluster's isolation in bits, times its nodes.
const WORTHWHILE_BITS: f64 = 100.0;
/// The sizes of lengths that differ by less than this count as alike.
const ALIKE: f64 = 3.0;
/// Each step is computed to this many bits more than it is expected to gain.
const SPARE_BITS: f64 = 16.0;
/// The size of 1.5: below this estimate of the multiplicity, no cluster lies ahead.
const LEAST_MULTIPLICITY: f64 = 0.58;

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

/// Remembers where it has been tried, so that it cannot undo the rounds again and again.
pub(super) struct Zoom {
    /// For each node, the radius of the last cluster that was tried with it. The next must be smaller.
    tried: Vec<f64>,
    /// No node is taken far beyond this many bits from a root.
    depth: f64,
}

impl Zoom {
    pub fn new(nodes: usize, depth: f64) -> Self {
        Self { tried: vec![f64::INFINITY; nodes], depth }
    }

    /// Better places for the nodes of each cluster that is still shrinking.
    pub fn moves(
        &mut self,
        points: &[&Dyadic],
        travellers: &[Traveller],
        f: &mut Coefficients,
        run: &Run,
    ) -> Result<Vec<(usize, Dyadic)>> {
        let tight = ISOLATION + size_of_count(points.len());
        let is_seed =
            |node: &&Traveller| node.step > node.gap - ALIKE && node.gap < points[node.row].top() as f64 - tight;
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
            if 2 * shrinking.count() > cluster.rows.len()
                && is_worthwhile(cluster.clearance - cluster.radius, cluster.rows.len())
                && cluster.radius < self.tried[seed.row] - ALIKE
            {
                cluster.rows.iter().for_each(|&row| self.tried[row] = cluster.radius);
                moves.extend(cluster.rows.iter().copied().zip(cluster.inner_nodes(
                    points[seed.row],
                    f,
                    self.depth,
                    run,
                )?));
            }
        }
        Ok(moves)
    }
}

fn is_worthwhile(isolation: f64, nodes: usize) -> bool {
    isolation.is_finite() && isolation > LEAST_ISOLATION.max(WORTHWHILE_BITS / nodes as f64)
}

impl Cluster {
    /// The fewest nodes around the seed, two at least, that stand apart from the rest; or all of them.
    fn around(seed: usize, points: &[&Dyadic]) -> Self {
        let mut others: Vec<(f64, usize)> =
            points.iter().map(|&point| (point - points[seed]).size()).zip(0..).collect();
        others.sort_by(|a, b| a.0.total_cmp(&b.0));
        let stands_apart = |&count: &usize| {
            let isolation = others[count].0 - others[count - 1].0;
            isolation > ISOLATION || is_worthwhile(isolation, count)
        };
        let (inside, outside) = others.split_at((2..others.len()).find(stands_apart).unwrap_or(others.len()));
        Self {
            rows: inside.iter().map(|&(_, row)| row).collect(),
            radius: inside[inside.len() - 1].0,
            clearance: outside.first().map_or(f64::INFINITY, |nearest| nearest.0).min(points[seed].size()),
            surroundings: outside.iter().map(|&(distance, _)| distance).sum(),
        }
    }

    /// None if they would hardly be closer together than the nodes are now.
    fn inner_nodes(&self, seed: &Dyadic, f: &mut Coefficients, depth: f64, run: &Run) -> Result<Vec<Dyadic>> {
        // Near the cluster, f is this factor times the product of the distances to its roots.
        let (count, factor) = (self.rows.len(), f.terms.leading().value.size() + self.surroundings);
        let (centre, value) = self.deepest_point(seed, factor, f, depth, run)?;
        let mean_radius = (value - factor) / count as f64;
        if mean_radius > self.radius - ALIKE {
            return Ok(Vec::new());
        }
        // A coefficient below the chord from the first to the last is no corner of the polygon.
        let tolerance = |order: usize| value - order as f64 * mean_radius - ALIKE;
        let taylor = taylor_coefficients(f, 1..count + 1, &centre, tolerance, run)?;
        let sizes = (1..).zip(taylor).map(|(order, coefficient)| (order, coefficient.size().max(tolerance(order))));
        let offsets: Vec<Wide> = Polygon::new([(0, value)].into_iter().chain(sizes))
            .starting_points(false)
            .map(|(offset, _)| offset)
            .collect();
        // One root next to the centre lowers the mean, but not the median.
        let (median, largest) = (offsets[(count - 1).div_ceil(2)].size(), offsets[count - 1].size());
        if median > self.radius - ALIKE || largest > self.radius + size_of_count(count) {
            return Ok(Vec::new());
        }
        Ok(offsets.into_iter().map(|offset| &centre + &offset.into()).collect())
    }

    /// Follows Schröder's method for as long as f falls as it does towards a multiple root. Gives the last such
    /// point and the size of f there.
    fn deepest_point(
        &self,
        seed: &Dyadic,
        factor: f64,
        f: &mut Coefficients,
        depth: f64,
        run: &Run,
    ) -> Result<(Dyadic, f64)> {
        // A cluster across the real axis is its own mirror image, and real points take a quarter of the products.
        let on_axis = Dyadic { im: 0.into(), ..seed.clone() };
        let is_real = f.terms.is_real() && (seed - &on_axis).size() < self.radius;
        let mut point = if is_real { on_axis } else { seed.clone() };
        let mut best = (point.clone(), f64::INFINITY);
        // The distance to the roots and the value are expected to be no smaller than this.
        let mut distance = self.radius - ALIKE;
        let mut least_value = factor + self.rows.len() as f64 * distance;
        let (mut last_length, mut bits) = (self.clearance, self.clearance - self.radius + SPARE_BITS);
        loop {
            let tolerance = |order: usize| least_value - bits - order as f64 * distance;
            let taylor = taylor_coefficients(f, 0..3, &point, tolerance, run)?;
            let [value, slope, half_curvature] = [0, 1, 2].map(|order| taylor[order].clone().rounded(2 * bits as i64));
            let size = value.size().max(tolerance(0));
            if size > best.1 - 1.0 {
                return Ok(best);
            }
            best = (point.clone(), size);
            let cross = &value * &half_curvature;
            let divisor = &slope.square() - &(&cross + &cross);
            let multiplicity = 2.0 * slope.size() - divisor.size();
            if value.is_zero() || !multiplicity.is_finite() || multiplicity < LEAST_MULTIPLICITY {
                return Ok(best);
            }
            let step = (&value * &slope).over(&divisor, bits as i64);
            let length = step.size();
            if length > last_length || length < point.size() - depth {
                return Ok(best);
            }
            // The next step is about as much shorter than this one as the square of what this one gained.
            let gain = (2.0 * (last_length - length) + ALIKE).min(bits);
            distance = length - gain;
            least_value = size - gain * multiplicity.exp2().ceil().min(self.rows.len() as f64);
            (last_length, bits) = (length, 2.0 * gain + SPARE_BITS);
            // The nudge keeps the point from hitting a simple centre, where the values would be lost in their errors.
            let nudge = Wide::from_polar(distance, if is_real { 0.0 } else { 1.0 });
            point = (&(&point - &step) + &nudge.into()).on_grid((distance - ALIKE) as i64);
        }
    }
}

/// f⁽ᵏ⁾(`point`)/k! for each order k, to about 2^`tolerance`(k).
fn taylor_coefficients(
    f: &mut Coefficients,
    orders: Range<usize>,
    point: &Dyadic,
    tolerance: impl Fn(usize) -> f64 + Sync,
    run: &Run,
) -> Result<Vec<Dyadic>> {
    let (bound, growth) = (f.terms.polygon.bound(point.size()), size_of_count(f.terms.degree()) - point.size());
    let bits = orders.clone().map(|order| bound + order as f64 * growth - tolerance(order)).fold(0.0, f64::max);
    f.sharpen(bits, run)?;
    let cost = orders.len() as f64 * f.gmp_cost_of(point, bits);
    parallel::map(orders.collect(), cost, |order: usize| {
        let derived = |term: &Term| {
            let binomial = Integer::from(Integer::binomial_u(term.power as u32, order as u32));
            Term { power: term.power - order, value: &term.value * &binomial.into() }
        };
        let terms: Vec<Term> = f.terms.list.iter().filter(|term| term.power >= order).map(derived).collect();
        sparse_horner::evaluate(&terms, point, tolerance(order), run)
    })
}
