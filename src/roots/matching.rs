//! Tells by their balls which roots may be the same: those of two factors, or a root and a closed form.

use std::collections::BTreeSet;

use rug::Float;
use rug::float::Round;

use super::closed_form::Form;
use super::solution::Solution;
use super::{Region, algebra};
use crate::error::Result;
use crate::number::{Ball, ComplexBall};
use crate::poly::Poly;
use crate::run::Run;

const FIRST_BITS: u32 = 32;
/// Only factors with roots that agree to this many bits have their gcd computed.
const SUSPICIOUS_BITS: u32 = 256;

/// A solution, and a root of it.
type Place = (usize, usize);

/// Takes out pairs of solutions that have a root in common, and gives their gcd and cofactors with multiplicities.
/// If there are none, no root in the region belongs to two solutions.
pub(super) fn take_shared(solutions: &mut Vec<Solution>, region: &Region, run: &Run) -> Result<Vec<(Poly, usize)>> {
    let (mut suspects, mut pairs) = (places(solutions, region.is_real()), Vec::new());
    for bits in [FIRST_BITS, SUSPICIOUS_BITS] {
        let meetings = meetings(&enclose(solutions, &suspects, bits, run)?, run)?;
        pairs = meetings.into_iter().map(|pair| pair.map(|ball| suspects[ball])).filter(|[a, b]| a.0 != b.0).collect();
        suspects = pairs.iter().flatten().copied().collect::<BTreeSet<_>>().into_iter().collect();
    }
    let (mut is_taken, mut factors) = (vec![false; solutions.len()], Vec::new());
    for [first, second] in pairs.into_iter().map(|[a, b]| [a.0.min(b.0), a.0.max(b.0)]).collect::<BTreeSet<_>>() {
        if is_taken[first] || is_taken[second] {
            continue;
        }
        let (one, other) = (&solutions[first], &solutions[second]);
        let common = one.polynomial.gcd(&other.polynomial, run)?;
        if common.degree() > 0 {
            (is_taken[first], is_taken[second]) = (true, true);
            for solution in [one, other] {
                factors.push((algebra::quotient(&solution.polynomial, &common, run)?, solution.multiplicity));
            }
            factors.push((common, one.multiplicity + other.multiplicity));
        }
    }
    let mut is_taken = is_taken.into_iter();
    solutions.retain(|_| is_taken.next() == Some(false));
    Ok(factors)
}

/// Each form is a root of one of the solutions, which have real coefficients and all their roots located. So it is the
/// only one whose ball it meets. A root keeps the form that it has.
pub(super) fn attach(solutions: &mut [Solution], mut forms: Vec<Form>, run: &Run) -> Result<()> {
    let (mut candidates, mut bits) = (places(solutions, false), FIRST_BITS);
    while !forms.is_empty() {
        let mut balls = enclose(solutions, &candidates, bits, run)?;
        for form in &forms {
            balls.push(form.enclose(2 * bits, run)?);
        }
        let mut met = vec![Vec::new(); forms.len()];
        for [root, form] in meetings(&balls, run)? {
            if root < candidates.len() && form >= candidates.len() {
                met[form - candidates.len()].push(candidates[root]);
            }
        }
        let mut open = BTreeSet::new();
        for (form, met) in std::mem::take(&mut forms).into_iter().zip(met) {
            match met[..] {
                [] => {}
                [(solution, root)] => _ = solutions[solution].roots[root].form.get_or_insert(form),
                _ => {
                    forms.push(form);
                    open.extend(met);
                }
            }
        }
        (candidates, bits) = (open.into_iter().collect(), 4 * bits);
    }
    Ok(())
}

fn places(solutions: &[Solution], is_real_only: bool) -> Vec<Place> {
    let of = |(position, solution): (usize, &Solution)| {
        solution.select(|root| root.is_real || !is_real_only).into_iter().map(move |root| (position, root))
    };
    solutions.iter().enumerate().flat_map(of).collect()
}

/// For rising places. Each ball is mirrored into the upper half plane, where a root of a folded solution stands.
fn enclose(solutions: &mut [Solution], places: &[Place], bits: u32, run: &Run) -> Result<Vec<ComplexBall>> {
    let mut balls = Vec::with_capacity(places.len());
    for group in places.chunk_by(|a, b| a.0 == b.0) {
        let roots: Vec<usize> = group.iter().map(|&(_, root)| root).collect();
        let upper = |ball: ComplexBall| if ball.im.mid().is_sign_negative() { ball.conjugate() } else { ball };
        balls.extend(solutions[group[0].0].enclose(&roots, bits, run)?.into_iter().map(upper));
    }
    Ok(balls)
}

/// Every pair of balls that meet, by rising index, from one sweep along the real axis.
fn meetings(balls: &[ComplexBall], run: &Run) -> Result<Vec<[usize; 2]>> {
    let ends = |ball: &Ball| {
        let (precision, mid, radius) = (ball.precision(), ball.mid(), ball.radius());
        [
            Float::with_val_round(precision, mid - radius, Round::Down).0,
            Float::with_val_round(precision, mid + radius, Round::Up).0,
        ]
    };
    let mut boxes: Vec<_> =
        balls.iter().enumerate().map(|(index, ball)| (ends(&ball.re), ends(&ball.im), index)).collect();
    boxes.sort_by(|a, b| a.0[0].total_cmp(&b.0[0]));
    let mut pairs = Vec::new();
    for (position, ([_, right], [bottom, top], one)) in boxes.iter().enumerate() {
        run.check()?;
        let beside = boxes[position + 1..].iter().take_while(|([left, _], ..)| left <= right);
        let met = beside.filter(|(_, [low, high], _)| low <= top && bottom <= high);
        pairs.extend(met.map(|(.., other)| [*one.min(other), *one.max(other)]));
    }
    Ok(pairs)
}
