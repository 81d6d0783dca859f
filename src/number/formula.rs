//! Numbers beyond square roots, kept as the formula that made them and enclosed in balls on demand.

use std::sync::{Arc, Mutex, PoisonError};

use super::{Ball, ComplexBall, Number};
use crate::error::Result;
use crate::run::{Run, descend};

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
