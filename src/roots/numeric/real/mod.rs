//! The real roots of a real polynomial, without the others.
//!
//! Each half of the axis is cut into segments on which some derivative has no zero. Rolle's theorem then separates the
//! roots in each. The work grows with the number of terms, and hardly with the degree.

mod bracket;
mod rolle;
mod segments;

use std::cmp::Ordering;

use rug::Float;

use super::terms::Terms;
use crate::error::Result;
use crate::number::{Ball, Number};
use crate::poly::Poly;
use crate::run::Run;
use bracket::Bracket;

/// Fujiwara's bound puts every root within one bit of the moduli that the Newton polygon suggests. The odd rest, like
/// that of `INTERVAL_MARGIN`, keeps the ends of the segments off simple numbers, which might be roots.
const BOUND_MARGIN: f64 = 1.113_718;
/// The search goes this many bits beyond the ends of an interval.
const INTERVAL_MARGIN: f64 = 0.000_317_3;
/// An end of an interval is known to this many bits, far more than the margin needs.
const END_BITS: u32 = 24;

/// Simple roots of f, each in a bracket that holds no other.
pub(in crate::roots) struct RealSet {
    /// f(x) and f(−x), whose positive roots are looked for.
    halves: [Terms; 2],
    /// With the index of its half.
    brackets: Vec<(usize, Bracket)>,
}

impl RealSet {
    /// All real roots, or those in a closed interval and perhaps some just outside. `f` is settled, with f(0) ≠ 0.
    ///
    /// `None` if roots agree to more than `depth` bits, as a multiple one does with itself, or if the terms cancel so
    /// much that finding all complex roots is the quicker way.
    pub fn new(f: &Poly, interval: Option<[&Number; 2]>, depth: f64, run: &Run) -> Result<Option<Self>> {
        let terms = Terms::new(f, run)?;
        let mirrored = terms.weighted(|power| if power % 2 == 0 { 1 } else { -1 });
        let (mut halves, mut brackets) = ([terms, mirrored], Vec::new());
        for (half, f) in halves.iter_mut().enumerate() {
            let mut range = [f.polygon.inner_radius() - BOUND_MARGIN, f.polygon.outer_radius() + BOUND_MARGIN];
            if let Some([low, high]) = interval {
                let [low, high] = if half == 0 { [low.clone(), high.clone()] } else { [-high, -low] };
                range[0] = range[0].max(size_if_positive(&low, run)? - INTERVAL_MARGIN);
                range[1] = range[1].min(size_if_positive(&high, run)? + INTERVAL_MARGIN);
            }
            let Some(segments) = segments::cover(f, range, run)? else { return Ok(None) };
            for segment in segments {
                let Some(found) = rolle::separate(f, &segment, depth, run)? else { return Ok(None) };
                brackets.extend(found.into_iter().map(|bracket| (half, bracket)));
            }
        }
        Ok(Some(Self { halves, brackets }))
    }

    pub fn count(&self) -> usize {
        self.brackets.len()
    }

    /// A ball of at least `bits` bits around a root.
    pub fn enclose(&mut self, root: usize, bits: u32, run: &Run) -> Result<Ball> {
        let (half, bracket) = &mut self.brackets[root];
        bracket.refine(&mut self.halves[*half], bits.into(), run)?;
        Ok(if *half == 0 { bracket.to_ball(bits) } else { -&bracket.to_ball(bits) })
    }

    /// Which of these roots `value` is, if any. It is a real root of f.
    pub fn position(&self, value: &Number, run: &Run) -> Result<Option<usize>> {
        for (root, (half, bracket)) in self.brackets.iter().enumerate() {
            let value = if *half == 0 { value.clone() } else { -value };
            if value.narrow(0, run, |ball| bracket.holds(&ball.re))? {
                return Ok(Some(root));
            }
        }
        Ok(None)
    }
}

/// −∞ for a number that is not positive.
fn size_if_positive(number: &Number, run: &Run) -> Result<f64> {
    if number.sign(run)? != Ordering::Greater {
        return Ok(f64::NEG_INFINITY);
    }
    number.narrow(END_BITS, run, |ball| {
        let is_tight = Float::with_val(32, ball.re.radius() << END_BITS) < ball.re.least_magnitude();
        let (mantissa, exponent) = ball.re.mid().to_f64_exp();
        is_tight.then(|| mantissa.log2() + f64::from(exponent))
    })
}
