//! Finds the fraction behind a formula such as ∛2 · ∛4. Digits propose it, and the zero test proves it.

use rug::{Integer, Rational};

use super::{Ball, Number, identity, optional};
use crate::error::Result;
use crate::run::Run;

const PRECISION: u32 = 256;
/// A match of 256 bits by a fraction this small is hardly chance, so few proofs are tried in vain.
const MOST_DENOMINATOR_BITS: u32 = 64;

impl Number {
    /// The same number, as p + q·i with simple fractions p and q if it provably is that, and else with like terms
    /// collected.
    pub fn simplified(&self, run: &Run) -> Result<Self> {
        if self.as_formula().is_none() {
            return Ok(self.clone());
        }
        if self.is_zero(run)? {
            return Ok(Self::zero());
        }
        let ball = self.enclose(PRECISION, run)?;
        if let (Some(re), Some(im)) = (simple_fraction(&ball.re), simple_fraction(&ball.im)) {
            let guess = &Self::from(re) + &Self::i().scaled(im);
            if optional(self.equals(&guess, run))? == Some(true) {
                return Ok(guess);
            }
        }
        Ok(identity::collected(self).unwrap_or_else(|| self.clone()))
    }
}

/// The first convergent of the midpoint's continued fraction that the ball may hold.
pub(crate) fn simple_fraction(ball: &Ball) -> Option<Rational> {
    if ball.contains_zero() {
        return Some(Rational::new());
    }
    let mut rest =
        ball.mid().get_exp().filter(|exponent| exponent.abs() < 100).and_then(|_| ball.mid().to_rational())?;
    let (mut top, mut bottom) = ([Integer::new(), Integer::from(1)], [Integer::from(1), Integer::new()]);
    while bottom[1].significant_bits() <= MOST_DENOMINATOR_BITS {
        let (fraction, whole) = rest.fract_floor(Integer::new());
        for pair in [&mut top, &mut bottom] {
            pair.swap(0, 1);
            let step = Integer::from(&whole * &pair[0]);
            pair[1] += step;
        }
        let convergent = Rational::from((&top[1], &bottom[1]));
        if fraction.is_zero() || (ball - &Ball::of(PRECISION, &convergent)).contains_zero() {
            return Some(convergent);
        }
        rest = fraction.recip();
    }
    None
}
