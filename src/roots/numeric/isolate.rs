//! Moves n nodes until each has one root beside it. Nothing here needs to be right but the values and products at the
//! last nodes, from which `inclusion` makes the proof.

use super::cluster::{Traveller, Zoom};
use super::coefficients::Coefficients;
use super::disc::Disc;
use super::evaluate::Request;
use super::inclusion::{Node, into_discs};
use super::limbs::{LIMB_BITS, position};
use super::secular::{self, Pole};
use super::survey::{Surroundings, survey};
use crate::error::{Error, Result};
use crate::roots::arithmetic::{Dyadic, Wide, size_of_count};
use crate::run::Run;

const STAGE: &str = "stage-isolating";
/// A node is cut off this many bits below its gap, ten more than it needs to settle. Short nodes make cheap values.
const NODE_BITS: f64 = 42.0;
/// A correction is computed to this many bits below the gap. The first step of refinement doubles the bits of a node.
const CORRECTION_BITS: f64 = 2.0 * NODE_BITS + 8.0;
/// A value is computed again when the nodes around it have moved so much that it has lost this many of those bits.
const STALE_BITS: f64 = 16.0;
/// While fewer than one node in so many moves, the settled ones are not looked at.
const FEW: usize = 8;
/// But they are in one round of so many. A node amid a cluster can seem settled, until the others close in on it.
const ROUNDS_PER_FULL_SURVEY: usize = 4;
/// Conjugate nodes go their own ways once the sizes of their gaps differ by this much: another node is in the way.
const UNLIKE_GAPS: f64 = 2.0;

struct Nodes {
    list: Vec<Node>,
    /// With real coefficients, the node that is the exact conjugate of each. The two share their values and steps.
    mirrors: Vec<Option<usize>>,
}

/// A disc for each root of `f`, whose degree is at least 2.
/// `None` if roots agree to more than `depth` bits, as a multiple root does with itself.
pub(super) fn isolate(f: &mut Coefficients, depth: f64, run: &Run) -> Result<Option<Vec<Disc>>> {
    let (degree, mut nodes) = (f.terms.degree(), Nodes::on_circles(f));
    let mut zoom = Zoom::new(degree, depth);
    let mut watched: Vec<usize> = (0..degree).collect();
    for round in 0..round_limit(f) {
        nodes.survey(&watched, f, run)?;
        if watched.iter().map(|&row| &nodes.list[row]).any(|node| node.surroundings.gap < node.point.size() - depth) {
            return Ok(None);
        }
        nodes.evaluate(&watched, f, run)?;
        let moving: Vec<usize> = watched.iter().copied().filter(|&row| !nodes.list[row].is_settled()).collect();
        if moving.is_empty() && watched.len() == degree {
            return Ok(Some(into_discs(nodes.list, &f.origin)));
        }
        nodes.advance(&moving, f, &mut zoom, run)?;
        let is_full = moving.is_empty() || moving.len() * FEW >= degree || (round + 1) % ROUNDS_PER_FULL_SURVEY == 0;
        watched = (0..degree).filter(|&row| is_full || nodes.list[row].error.is_infinite()).collect();
    }
    Err(Error::limit(say!("roots-not-apart")))
}

/// Each round overcomes some 40 bits of cancellation, and there are hardly more than the input has.
fn round_limit(f: &Coefficients) -> usize {
    let tops = || f.terms.list.iter().map(|term| term.value.top());
    let spread = tops().max().unwrap_or(0) - tops().min().unwrap_or(0);
    let longest = f.terms.list.iter().map(|term| term.value.length()).max().unwrap_or(0);
    1000 + 4 * f.terms.degree() + (spread + longest) as usize / 4
}

/// The point cut off after whole limbs, as far as its distance from the others allows.
fn shortened(point: Dyadic, gap: f64) -> Dyadic {
    point.on_grid(position(gap - NODE_BITS) * LIMB_BITS)
}

impl Nodes {
    fn on_circles(f: &Coefficients) -> Self {
        let (mut list, mut mirrors) = (Vec::new(), Vec::new());
        for (point, has_mirror) in f.terms.polygon.starting_points(f.terms.is_real()) {
            // A starting point is arbitrary, so half of the usual bits will do.
            let point = shortened(point.into(), point.size() - size_of_count(f.terms.degree()) + NODE_BITS / 2.0);
            if has_mirror {
                mirrors.extend([Some(list.len() + 1), Some(list.len())]);
                list.push(Node::at(point.conjugate()));
            } else {
                mirrors.push(None);
            }
            list.push(Node::at(point));
        }
        Self { list, mirrors }
    }

    fn points(&self) -> Vec<&Dyadic> {
        self.list.iter().map(|node| &node.point).collect()
    }

    fn survey(&mut self, rows: &[usize], f: &Coefficients, run: &Run) -> Result<()> {
        let leading = f.terms.leading().value.to_wide();
        loop {
            let mut are_distinct = true;
            for (&row, Surroundings { product, gap }) in rows.iter().zip(survey(&self.points(), rows, run)?) {
                if gap.is_finite() {
                    self.list[row].surroundings = Surroundings { product: product.times(leading), gap };
                } else {
                    are_distinct = false;
                    let point = &self.list[row].point;
                    self.place(row, point + &Wide::from_polar(point.exponent as f64, row as f64).into());
                }
            }
            if are_distinct {
                return Ok(());
            }
        }
    }

    fn evaluate(&mut self, rows: &[usize], f: &mut Coefficients, run: &Run) -> Result<()> {
        let tolerance = |node: &Node| node.surroundings.product.size() + node.surroundings.gap - CORRECTION_BITS;
        let mut is_stale = vec![false; self.list.len()];
        rows.iter().for_each(|&row| is_stale[row] = self.list[row].error > tolerance(&self.list[row]) + STALE_BITS);
        let stale_mirror = |row: usize| self.mirrors[row].filter(|&mirror| is_stale[mirror]);
        let leaders = rows.iter().copied().filter(|&row| is_stale[row] && stale_mirror(row).is_none_or(|m| row < m));
        let jobs: Vec<(usize, Option<usize>, f64)> = leaders
            .map(|row| {
                let both = [row, stale_mirror(row).unwrap_or(row)].map(|row| tolerance(&self.list[row]));
                (row, stale_mirror(row), both[0].min(both[1]))
            })
            .collect();
        let requests: Vec<Request> =
            jobs.iter().map(|&(row, _, tolerance)| Request { point: &self.list[row].point, tolerance }).collect();
        for (value, (row, mirror, error)) in f.evaluate(&requests, STAGE, run)?.into_iter().zip(jobs) {
            if let Some(mirror) = mirror {
                (self.list[mirror].value, self.list[mirror].error) = (value.conjugate(), error);
            }
            (self.list[row].value, self.list[row].error) = (value, error);
        }
        Ok(())
    }

    /// Leaving the settled nodes out of the secular equation divides their roots out of it.
    fn advance(&mut self, moving: &[usize], f: &mut Coefficients, zoom: &mut Zoom, run: &Run) -> Result<()> {
        let pole = |&row: &usize| {
            let Node { point, surroundings: Surroundings { product, gap }, value, .. } = &self.list[row];
            let is_alike = |&mirror: &usize| (self.list[mirror].surroundings.gap - gap).abs() < UNLIKE_GAPS;
            let mirror = self.mirrors[row].filter(is_alike).and_then(|mirror| moving.binary_search(&mirror).ok());
            Pole { point, gap: *gap, correction: value.to_wide().over(*product), mirror }
        };
        let (poles, degree): (Vec<Pole>, _) = (moving.iter().map(pole).collect(), self.list.len());
        let steps = secular::solve(&poles, |arrived| run.report(STAGE, degree - moving.len() + arrived, degree), run)?;
        let mut travellers = Vec::with_capacity(moving.len());
        for (&row, (shift, mirror)) in moving.iter().zip(steps) {
            let gap = self.list[row].surroundings.gap;
            match mirror.map(|pole| moving[pole]).filter(|&mirror| mirror < row) {
                Some(mirror) => {
                    self.place(row, self.list[mirror].point.conjugate());
                    (self.mirrors[row], self.mirrors[mirror]) = (Some(mirror), Some(row));
                }
                None => self.place(row, shortened(&self.list[row].point + &shift.into(), gap)),
            }
            travellers.push(Traveller { row, gap, step: shift.size() });
        }
        for (row, point) in zoom.moves(&self.points(), &travellers, f, run)? {
            self.place(row, point);
        }
        Ok(())
    }

    /// Moves a node, which parts it from its mirror image.
    fn place(&mut self, row: usize, point: Dyadic) {
        if let Some(mirror) = self.mirrors[row].take() {
            self.mirrors[mirror] = None;
        }
        (self.list[row].point, self.list[row].error) = (point, f64::INFINITY);
    }
}
