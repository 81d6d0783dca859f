//! Exact numbers. One beyond square roots is kept as the formula that made it, and enclosed in balls on demand.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, PoisonError};

use rug::{Integer, Rational};

use super::surd::{Surd, independent_radicands, rational_bits};
use super::{Ball, ComplexBall};
use crate::error::Result;
use crate::run::{Run, descend};

/// An exact complex number. Methods with `plain` in their name look at the form only; the others decide, and
/// fail if they cannot, which happens for formulas alone.
#[derive(Clone, Debug)]
pub(crate) enum Number {
    Rational(Rational),
    /// Never rational.
    Surd(Surd),
    Formula(Arc<Formula>),
}

impl Number {
    pub fn zero() -> Self {
        Self::Rational(Rational::new())
    }

    pub fn one() -> Self {
        Self::from(1)
    }

    pub fn as_rational(&self) -> Option<&Rational> {
        if let Self::Rational(value) = self { Some(value) } else { None }
    }

    pub fn as_integer(&self) -> Option<&Integer> {
        self.as_rational().filter(|value| value.is_integer()).map(Rational::numer)
    }

    pub fn as_formula(&self) -> Option<&Formula> {
        if let Self::Formula(formula) = self { Some(formula) } else { None }
    }

    pub fn to_surd(&self) -> Option<Surd> {
        match self {
            Self::Rational(value) => Some(Surd::from_rational(value)),
            Self::Surd(surd) => Some(surd.clone()),
            Self::Formula(_) => None,
        }
    }

    pub fn is_plain_zero(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_zero)
    }

    pub fn is_plain_one(&self) -> bool {
        self.as_rational().is_some_and(|value| *value == 1)
    }

    pub fn is_plainly_real(&self) -> bool {
        match self {
            Self::Rational(_) => true,
            Self::Surd(surd) => surd.is_real(),
            Self::Formula(formula) => formula.real,
        }
    }

    /// The nodes that writing it out would take.
    pub fn length(&self) -> u32 {
        match self {
            Self::Rational(_) => 1,
            Self::Surd(surd) => 2 * surd.terms().len() as u32,
            Self::Formula(formula) => formula.length,
        }
    }

    /// The room that it takes, not counting the operands of a formula.
    pub fn bits(&self) -> f64 {
        match self {
            Self::Rational(value) => rational_bits(value),
            Self::Surd(surd) => surd.bits(),
            Self::Formula(_) => 8.0 * size_of::<Formula>() as f64,
        }
    }

    pub fn conjugate(&self) -> Self {
        match self {
            _ if self.is_plainly_real() => self.clone(),
            Self::Surd(surd) => surd.conjugate().into(),
            _ => Formula::number(Operation::Conjugate, vec![self.clone()], false),
        }
    }

    pub fn real_part(&self) -> Self {
        match self {
            _ if self.is_plainly_real() => self.clone(),
            Self::Surd(surd) => surd.real_part().into(),
            _ => Formula::number(Operation::Sum, vec![self.clone(), self.conjugate()], true).scaled((1, 2)),
        }
    }

    pub fn imaginary_part(&self) -> Self {
        match self {
            _ if self.is_plainly_real() => Self::zero(),
            Self::Surd(surd) => surd.imaginary_part().into(),
            _ => (&-&Self::i() * self).real_part(),
        }
    }

    /// A ball that holds the number, computed at `precision` bits. Cancellation can leave it wider than that.
    pub fn enclose(&self, precision: u32, run: &Run) -> Result<ComplexBall> {
        match self {
            Self::Rational(value) => Ok(Ball::of(precision, value).into()),
            Self::Surd(surd) => Ok(surd.enclose(precision)),
            Self::Formula(formula) => formula.enclose(precision, None, run),
        }
    }
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Self {
        Self::Rational(value)
    }
}

impl From<Integer> for Number {
    fn from(value: Integer) -> Self {
        Self::Rational(value.into())
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::Rational(value.into())
    }
}

impl From<Surd> for Number {
    fn from(surd: Surd) -> Self {
        surd.to_rational().map_or(Self::Surd(surd), Self::Rational)
    }
}

/// A bound on how many independent square roots, i aside, the sums of roots among these numbers are made of.
pub(crate) fn square_root_rank<'a>(numbers: impl IntoIterator<Item = &'a Number>) -> usize {
    let terms = numbers.into_iter().flat_map(|number| if let Number::Surd(surd) = number { surd.terms() } else { &[] });
    let radicands: BTreeSet<Integer> = terms.map(|term| term.radicand.clone().abs()).filter(|r| *r != 1).collect();
    radicands.len().min(independent_radicands(radicands.into_iter()).len())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operation {
    Pi,
    Sum,
    Product,
    Inverse,
    Power(u32),
    /// The principal root with this index.
    Root(u32),
    Cos,
    Sin,
    Acos,
    Conjugate,
}

#[derive(Debug)]
pub(crate) struct Formula {
    pub operation: Operation,
    pub operands: Vec<Number>,
    /// Known to be real. `false` proves nothing.
    pub real: bool,
    /// The nodes that writing it out would take, shared ones counted each time.
    pub length: u32,
    /// The best ball so far, with the precision and the stand-in for π that gave it.
    enclosure: Mutex<Option<(u32, Option<u32>, ComplexBall)>>,
}

impl Formula {
    pub(super) fn number(operation: Operation, operands: Vec<Number>, real: bool) -> Number {
        // The number syntax has no sign for conjugation, so such a formula counts as too long to write.
        let own = if operation == Operation::Conjugate { u32::MAX } else { 1 };
        let length = operands.iter().fold(own, |sum, operand| sum.saturating_add(operand.length()));
        Number::Formula(Arc::new(Self { operation, operands, real, length, enclosure: Mutex::new(None) }))
    }

    /// With `pi` given, that integer stands in for π.
    pub(super) fn enclose(&self, precision: u32, pi: Option<u32>, run: &Run) -> Result<ComplexBall> {
        let cache = || self.enclosure.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((known, known_pi, ball)) = &*cache()
            && *known_pi == pi
            && (precision..=precision.saturating_mul(4)).contains(known)
        {
            return Ok(ball.clone());
        }
        run.check()?;
        // In an angle π is the half turn, not a variable.
        let inner_pi = pi.filter(|_| !matches!(self.operation, Operation::Cos | Operation::Sin));
        let operand = |index: usize| match &self.operands[index] {
            Number::Formula(inner) => descend(self.length as usize, || inner.enclose(precision, inner_pi, run)),
            exact => exact.enclose(precision, run),
        };
        let mut ball = match self.operation {
            Operation::Pi => pi.map_or_else(|| Ball::pi(precision), |value| Ball::of(precision, value)).into(),
            Operation::Sum => &operand(0)? + &operand(1)?,
            Operation::Product => &operand(0)? * &operand(1)?,
            Operation::Inverse => operand(0)?.inverse(),
            Operation::Power(exponent) => operand(0)?.pow(exponent),
            Operation::Root(index) if self.real => operand(0)?.re.root(index).into(),
            Operation::Root(index) => operand(0)?.root(index),
            Operation::Cos => operand(0)?.re.cos().into(),
            Operation::Sin => operand(0)?.re.sin().into(),
            Operation::Acos => operand(0)?.re.acos().into(),
            Operation::Conjugate => operand(0)?.conjugate(),
        };
        if self.real {
            ball.im = Ball::zero();
        }
        *cache() = Some((precision, pi, ball.clone()));
        Ok(ball)
    }
}

impl Drop for Formula {
    /// A Horner row is a chain as long as the degree, too long to drop by recursion.
    fn drop(&mut self) {
        let mut pending = std::mem::take(&mut self.operands);
        while let Some(operand) = pending.pop() {
            if let Number::Formula(shared) = operand
                && let Some(mut last) = Arc::into_inner(shared)
            {
                pending.append(&mut last.operands);
            }
        }
    }
}
