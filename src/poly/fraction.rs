//! Fractions of polynomials as they are written, and the relations that compare them.

use std::cmp::Ordering;

use super::{Growth, Poly};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::run::Run;

/// Nothing is cancelled, so (x² − 1)/(x − 1) still has no value at 1.
#[derive(Clone, Debug)]
pub(crate) struct Fraction {
    pub numerator: Poly,
    /// Vanishes at just the numbers where the fraction has no value. If it is constant, it is 1.
    pub denominator: Poly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

/// An equation or an inequality, or a chain of them. Each relation stands between two sides.
#[derive(Clone, Debug, Default)]
pub(crate) struct Comparison {
    pub sides: Vec<Fraction>,
    pub relations: Vec<Relation>,
}

impl Relation {
    /// Whether it holds where the left side compares so with the right.
    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
            Self::AtLeast => order.is_ge(),
            Self::Greater => order.is_gt(),
        }
    }

    /// The relation after the sides change places, or after both are multiplied by a negative number.
    pub fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::AtLeast => Self::AtMost,
            Self::Greater => Self::Less,
            Self::Equal | Self::Unequal => self,
        }
    }
}

impl Comparison {
    pub fn is_equation(&self) -> bool {
        self.relations == [Relation::Equal]
    }

    /// For each relation, its left side minus its right. `1 < x²` is first turned round, so that it gives x² − 1 > 0.
    pub fn differences(&self, run: &Run) -> Result<Vec<(Fraction, Relation)>> {
        let is_constant = |side: &Fraction| side.is_polynomial() && side.numerator.degree() == 0;
        let difference = |(sides, &relation): (&[Fraction], &Relation)| {
            let (left, right, relation) = match sides {
                [left, right] if is_constant(left) && !is_constant(right) => (right, left, relation.reversed()),
                _ => (&sides[0], &sides[1], relation),
            };
            Ok((left.plus(&right.negated(), run)?.whole(), relation))
        };
        self.sides.windows(2).zip(&self.relations).map(difference).collect()
    }
}

impl From<Poly> for Fraction {
    fn from(numerator: Poly) -> Self {
        Self { numerator, denominator: Poly::constant(Number::one()) }
    }
}

impl Fraction {
    pub fn is_polynomial(&self) -> bool {
        self.denominator.degree() == 0
    }

    /// The same, with no fractions in its own numerator and denominator. A polynomial stays as it is.
    pub fn whole(&self) -> Self {
        let (false, Some((_, top)), Some((_, bottom))) =
            (self.is_polynomial(), self.numerator.to_integers(), self.denominator.to_integers())
        else {
            return self.clone();
        };
        let factor = top.lcm(&bottom).into();
        Self { numerator: self.numerator.scaled(&factor), denominator: self.denominator.scaled(&factor) }
    }

    /// The numerator without the factors that vanish at a pole. The numerator is not zero.
    pub fn without_poles(&self, run: &Run) -> Result<Poly> {
        let mut rest = self.numerator.clone();
        loop {
            let [smaller, _] = without_common_factor(&rest, &self.denominator, run)?;
            if smaller.degree() == rest.degree() {
                return Ok(rest);
            }
            rest = smaller.settled(run)?;
        }
    }

    pub fn negated(&self) -> Self {
        Self { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }

    /// Over the least common denominator.
    pub fn plus(&self, other: &Self, run: &Run) -> Result<Self> {
        let [own, foreign] = without_common_factor(&self.denominator, &other.denominator, run)?;
        let numerator = &self.numerator.times(&foreign, run)? + &other.numerator.times(&own, run)?;
        let denominator = self.denominator.times(&foreign, run)?.settled(run)?;
        Ok(Self { numerator: numerator.settled(run)?, denominator })
    }

    pub fn times(&self, other: &Self, run: &Run) -> Result<Self> {
        Ok(Self {
            numerator: self.numerator.times(&other.numerator, run)?.settled(run)?,
            denominator: self.denominator.times(&other.denominator, run)?.settled(run)?,
        })
    }

    /// The old denominator stays among the factors of the new one: 1/(1/x) is x²/x.
    pub fn inverse(&self, run: &Run) -> Result<Self> {
        if self.numerator.is_zero() {
            return Err(Error::undefined(say!("denominator-zero")));
        }
        if self.numerator.degree() == 0 && self.is_polynomial() {
            return Ok(Poly::constant(self.numerator.leading().inverse(run)?).into());
        }
        let [_, missing] = without_common_factor(&self.numerator, &self.denominator, run)?;
        let turned = Self { numerator: self.denominator.clone(), denominator: self.numerator.clone() };
        turned.times(&Self { numerator: missing.clone(), denominator: missing }, run)
    }

    pub fn pow(&self, exponent: u32, run: &Run) -> Result<Self> {
        let power = |part: &Poly| part.pow(exponent, run)?.settled(run);
        Ok(match exponent {
            0 => Self { numerator: self.denominator.clone(), ..self.clone() },
            _ => Self { numerator: power(&self.numerator)?, denominator: power(&self.denominator)? },
        })
    }
}

impl Poly {
    /// Refuses a power past the limits before computing it.
    pub fn pow(&self, exponent: u32, run: &Run) -> Result<Self> {
        Growth::of(self.terms(), run)?.pow(exponent.into()).check("size-power")?;
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Self::constant(Number::one()), |power, bit| {
            let square = power.times(&power, run)?;
            if exponent >> bit & 1 == 1 { square.times(self, run) } else { Ok(square) }
        })
    }
}

fn without_common_factor(one: &Poly, other: &Poly, run: &Run) -> Result<[Poly; 2]> {
    if one.degree() == 0 || other.degree() == 0 {
        return Ok([one.clone(), other.clone()]);
    }
    let mut common = one.gcd(other, run)?;
    // The whole gcd, so that 1/(2x) + 1/(2x) stays over 2x.
    if let (Some((one, _)), Some((other, _)), Some((whole, _))) =
        (one.to_integers(), other.to_integers(), common.to_integers())
    {
        common = whole.scaled(&one.split_content().0.gcd(&other.split_content().0)).into();
    }
    Ok([one.div_rem(&common, run)?.0, other.div_rem(&common, run)?.0])
}
