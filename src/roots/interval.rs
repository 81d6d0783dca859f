//! Which real roots lie in a closed interval, decided exactly.

use std::cmp::Ordering;

use super::solution::Solution;
use crate::error::Result;
use crate::number::Number;
use crate::run::Run;
use crate::scheme::value_at;

const FIRST_BITS: u32 = 16;
/// Only an end that agrees with a root to this many bits is put into the polynomial exactly.
const SUSPICIOUS_BITS: u32 = 256;

pub(super) fn roots_between(solution: &mut Solution, low: &Number, high: &Number, run: &Run) -> Result<Vec<usize>> {
    let beyond =
        [roots_beyond(solution, low, Ordering::Less, run)?, roots_beyond(solution, high, Ordering::Greater, run)?];
    let mut inside = solution.select(|root| root.is_real);
    inside.retain(|&root| !beyond.iter().any(|is_beyond| is_beyond[root]));
    Ok(inside)
}

/// For each root, whether it is real and strictly on that `side` of `end`.
fn roots_beyond(solution: &mut Solution, end: &Number, side: Ordering, run: &Run) -> Result<Vec<bool>> {
    let mut is_beyond = vec![false; solution.roots.len()];
    let (mut open, mut bits, mut is_root) = (solution.select(|root| root.is_real), FIRST_BITS, false);
    // If the end is a root, it is the last one that cannot be told from it.
    while open.len() > usize::from(is_root) {
        let (balls, end_ball) = (solution.enclose(&open, bits, run)?, end.enclose(2 * bits, run)?);
        let mut signs = balls.iter().map(|ball| (&ball.re - &end_ball.re).sign());
        open.retain(|&root| {
            signs.next().flatten().inspect(|&sign| is_beyond[root] = sign == side).is_none_or(Ordering::is_eq)
        });
        if bits == SUSPICIOUS_BITS && !open.is_empty() {
            is_root = value_at(&solution.polynomial, end, run)?.is_zero(run)?;
        }
        bits *= 2;
    }
    Ok(is_beyond)
}
