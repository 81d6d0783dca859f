//! Rounding next to a tie, where only a comparison with the tie itself can choose between two decimals.

use std::cmp::Ordering;

use rug::{Float, Rational};

use super::{Ball, Decimal, bits_for_digits};

/// A ball is next to a tie if it is within 2⁻³² of a unit in the last place.
const NEARNESS_BITS: u32 = 32;

/// The point halfway between two neighbouring decimals.
#[derive(Clone, Debug)]
pub(crate) struct Tie {
    pub value: Rational,
    below: Decimal,
    above: Decimal,
}

/// What a narrow ball tells about the rounding of the number in it.
#[derive(Clone, Debug)]
pub(crate) enum Nearest {
    Sure(Decimal),
    Tie(Tie),
}

impl Nearest {
    /// `None` if the ball is too wide.
    pub fn of(ball: &Ball, digits: usize) -> Option<Self> {
        Decimal::from_ball(ball, digits).map(Self::Sure).or_else(|| Tie::next_to(ball, digits).map(Self::Tie))
    }

    /// `compare` is asked only next to a tie, for the side of it that the number is on.
    pub fn decide<E>(self, compare: impl FnOnce(&Rational) -> Result<Ordering, E>) -> Result<Decimal, E> {
        match self {
            Self::Sure(decimal) => Ok(decimal),
            Self::Tie(tie) => compare(&tie.value).map(|side| tie.rounding(side)),
        }
    }
}

impl Tie {
    fn next_to(ball: &Ball, digits: usize) -> Option<Self> {
        let bits = bits_for_digits(digits) + NEARNESS_BITS;
        let reach: Float = ball.least_magnitude() >> bits;
        if *ball.radius() >= reach {
            return None;
        }
        let (mid, reach) = (Ball::point(ball.mid().clone()), Ball::of(bits + NEARNESS_BITS, &reach));
        let (below, above) =
            (Decimal::from_ball(&(&mid - &reach), digits)?, Decimal::from_ball(&(&mid + &reach), digits)?);
        (below != above).then(|| Self { value: (below.to_rational() + above.to_rational()) / 2u32, below, above })
    }

    /// For a number on this `side` of the tie. The tie itself goes away from zero.
    pub fn rounding(self, side: Ordering) -> Decimal {
        if side.then(self.value.cmp0()).is_lt() { self.below } else { self.above }
    }
}
