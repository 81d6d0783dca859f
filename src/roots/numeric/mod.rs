//! Proved enclosures of the roots of a square-free polynomial. `docs/roots.md` has the route and the proof.

mod axes;
mod centre;
mod cluster;
mod coefficients;
mod disc;
mod evaluate;
mod frame;
mod inclusion;
mod isolate;
mod lane_horner;
mod limbs;
mod polygon;
mod real;
mod secular;
mod sparse_horner;
mod survey;
mod term;
mod terms;
#[cfg(test)]
mod tests;

pub(super) use axes::count_on_axis;
use coefficients::Coefficients;
pub(super) use disc::Axis;
use disc::Disc;
pub(super) use real::RealSet;

use super::circle::Circle;
use super::parallel::{self, NANOSECONDS_PER_BIT};
use super::radical::principal_root;
use crate::error::Result;
use crate::number::ComplexBall;
use crate::poly::{Poly, gcd_of_powers};
use crate::run::Run;

/// Balls are computed with this many bits more than they are asked to have.
const GUARD_BITS: u32 = 32;

/// The roots of f(x) = g(xᵏ). With real coefficients, only the upper one of two conjugates is among them.
pub(super) struct RootSet {
    /// Those of g.
    coefficients: Coefficients,
    discs: Vec<Disc>,
    /// k.
    stride: usize,
    members: Vec<Member>,
    is_folded: bool,
}

/// A k-th root of the disc's root y: that of |y| if y is on an axis, else the principal one, turned by `turn`·π/2k.
struct Member {
    disc: usize,
    turn: usize,
}

impl RootSet {
    /// For a settled `f` of at least three terms, with f(0) ≠ 0. `None` if roots agree to more than `depth` bits.
    /// `is_folded` says that the coefficients are real. With `is_real_only`, it is left open which roots are imaginary.
    pub fn new(f: &Poly, is_folded: bool, is_real_only: bool, depth: f64, run: &Run) -> Result<Option<Self>> {
        let stride = f.terms().map(|(power, _)| power).fold(0, gcd_of_powers);
        let deflated = (stride > 1).then(|| Poly::new(f.coefficients().iter().step_by(stride).cloned().collect()));
        let g = deflated.as_ref().unwrap_or(f);
        let mut coefficients = Coefficients::new(g, run)?;
        let Some(mut discs) = isolate::isolate(&mut coefficients, depth, run)? else { return Ok(None) };
        if is_folded {
            axes::pin_real_roots(&mut discs);
            discs.retain(|disc| disc.centre.im >= 0);
        } else {
            axes::pin_roots(Axis::Real, g, false, &mut coefficients, &mut discs, run)?;
        }
        if !is_real_only {
            axes::pin_roots(Axis::Imaginary, g, is_folded, &mut coefficients, &mut discs, run)?;
        }
        // The side of an axis is read from the centre, which takes a disc that leaves out 0.
        disc::refine(&mut coefficients, discs.iter_mut().collect(), 4, run)?;
        let mut members = Vec::new();
        for (index, disc) in discs.iter().enumerate() {
            let end = if is_folded && disc.axis() == Some(Axis::Real) { 2 * stride + 1 } else { 4 * stride };
            members.extend((quarter_turns(disc)..end).step_by(4).map(|turn| Member { disc: index, turn }));
        }
        Ok(Some(Self { coefficients, discs, stride, members, is_folded }))
    }

    /// The k with f(x) = g(xᵏ).
    pub fn stride(&self) -> usize {
        self.stride
    }

    /// For each root in turn, whether it is real.
    pub fn reality(&self) -> impl Iterator<Item = bool> {
        let is_real =
            |member: &Member| self.discs[member.disc].axis().is_some() && member.turn.is_multiple_of(2 * self.stride);
        self.members.iter().map(is_real)
    }

    /// Balls of about `bits` bits around the roots with these rising indices. A part that is zero is exactly so.
    pub fn enclose(&mut self, roots: &[usize], bits: u32, run: &Run) -> Result<Vec<ComplexBall>> {
        let mut is_needed = vec![false; self.discs.len()];
        roots.iter().for_each(|&root| is_needed[self.members[root].disc] = true);
        let needed = self.discs.iter_mut().zip(is_needed).filter_map(|(disc, is_needed)| is_needed.then_some(disc));
        disc::refine(&mut self.coefficients, needed.collect(), bits, run)?;
        let precision = bits + GUARD_BITS;
        if self.stride == 1 {
            return Ok(roots.iter().map(|&root| self.discs[self.members[root].disc].to_ball(precision)).collect());
        }
        let circle = Circle::new(self.stride, precision);
        let families = roots.chunk_by(|&one, &other| self.members[one].disc == self.members[other].disc).collect();
        let cost = NANOSECONDS_PER_BIT * roots.len() as f64 * f64::from(precision);
        let balls = parallel::map(families, cost, |family: &[usize]| {
            let first = self.first_branch(&self.discs[self.members[family[0]].disc], precision, run)?;
            let turned = |&root: &usize| {
                run.check()?;
                Ok(self.folded(&first * &circle.point(self.members[root].turn, run)?))
            };
            family.iter().map(turned).collect::<Result<Vec<_>>>()
        })?;
        Ok(balls.into_iter().flatten().collect())
    }

    fn first_branch(&self, disc: &Disc, precision: u32, run: &Run) -> Result<ComplexBall> {
        let (ComplexBall { re, im }, index) = (disc.to_ball(precision), self.stride as u32);
        let modulus = match quarter_turns(disc) {
            _ if disc.axis().is_none() => return principal_root(&ComplexBall { re, im }, index, precision, run),
            0 => re,
            1 => im,
            2 => -&re,
            _ => -&im,
        };
        Ok(modulus.root(index).into())
    }

    fn folded(&self, ball: ComplexBall) -> ComplexBall {
        if self.is_folded && ball.im.mid().is_sign_negative() { ball.conjugate() } else { ball }
    }
}

/// The direction of a root on an axis, and 0 for the others.
fn quarter_turns(disc: &Disc) -> usize {
    match disc.axis() {
        Some(Axis::Real) if disc.centre.re < 0 => 2,
        Some(Axis::Imaginary) if disc.centre.im < 0 => 3,
        Some(Axis::Imaginary) => 1,
        _ => 0,
    }
}
