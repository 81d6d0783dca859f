//! Compares a part of a root with a number, exactly.

use std::cmp::Ordering;

use super::numeric::{Axis, count_on_axis};
use super::solution::{Located, Solution};
use crate::error::Result;
use crate::number::{Ball, ComplexBall, Number};
use crate::run::Run;
use crate::scheme::compose::taylor_shift;
use crate::scheme::value_at;

const FIRST_BITS: u32 = 16;
/// Only a number that agrees with a root to this many bits is put into the polynomial exactly.
const SUSPICIOUS_BITS: u32 = 256;
/// Where that decides nothing, the balls are tried up to this many bits.
const LAST_BITS: u32 = 1 << 15;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    /// A real root, which is compared among the real roots alone.
    Whole,
    Re,
    Im,
}

impl Part {
    fn of(self, ball: &ComplexBall) -> &Ball {
        if self == Self::Im { &ball.im } else { &ball.re }
    }
}

impl Solution<'_> {
    /// For each root, on which side of the real `value` its part is. For `Whole`, the others count as equal.
    ///
    /// The roots that cannot be told from the value grow fewer with the precision. Once they are as many as the
    /// polynomial has exactly there, they are those.
    pub fn sides(&mut self, part: Part, value: &Number, run: &Run) -> Result<Vec<Ordering>> {
        let mut sides = vec![Ordering::Equal; self.roots.len()];
        let (mut open, mut bits) = (self.select(|root| root.is_real || part != Part::Whole), FIRST_BITS);
        let mut on_line = Ok(0);
        loop {
            let (balls, line) = (self.enclose(&open, bits, run)?, value.enclose(2 * bits, run)?.re);
            let mut signs = balls.iter().map(|ball| (part.of(ball) - &line).sign());
            open.retain(|&root| signs.next().flatten().inspect(|&sign| sides[root] = sign).is_none_or(Ordering::is_eq));
            if bits == SUSPICIOUS_BITS && !open.is_empty() {
                on_line = self.count_on_line(part, value, run);
            }
            let weight = |root: &Located| if part == Part::Re && self.is_folded && !root.is_real { 2 } else { 1 };
            let suspects: usize = open.iter().map(|&root| weight(&self.roots[root])).sum();
            match on_line {
                _ if suspects <= *on_line.as_ref().unwrap_or(&0) => return Ok(sides),
                Err(error) if error.is_stop() || bits >= LAST_BITS => return Err(error),
                _ => bits *= 2,
            }
        }
    }

    fn count_on_line(&self, part: Part, value: &Number, run: &Run) -> Result<usize> {
        match part {
            Part::Whole => Ok(value_at(&self.polynomial, value, run)?.is_zero(run)?.into()),
            Part::Re => count_on_axis(Axis::Imaginary, &taylor_shift(&self.polynomial, value, run)?, run),
            Part::Im => count_on_axis(Axis::Real, &taylor_shift(&self.polynomial, &(&Number::i() * value), run)?, run),
        }
    }
}
