//! Exact values without a table. Halving the polynomial keeps the operands of each product alike in size.

use std::borrow::Borrow;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::simple;
use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::poly::{Growth, IntPoly, Poly};
use crate::run::Run;

/// Up to this many coefficients the plain recurrence is as fast.
const BLOCK: usize = 16;

/// A polynomial made ready for many points.
pub(crate) struct Evaluation<P> {
    f: P,
    integers: Option<(IntPoly, Integer)>,
}

pub(crate) fn value_at(f: &Poly, x: &Number, run: &Run) -> Result<Number> {
    Evaluation::new(f).at(x, run)
}

impl<P: Borrow<Poly>> Evaluation<P> {
    pub fn new(f: P) -> Self {
        Self { integers: f.borrow().to_integers(), f }
    }

    pub fn at(&self, x: &Number, run: &Run) -> Result<Number> {
        let f = self.f.borrow();
        let degree = f.degree();
        if degree == 0 {
            return Ok(f.coefficient(0));
        }
        if degree as f64 * x.bits() > limits::MAX_BYTES as f64 || x.as_rational().is_none() {
            Growth::of([(0, x)].into_iter(), run)?.pow(degree as f64).check("size-value")?;
        }
        let Some((numerators, denominator)) = &self.integers else { return by_halves(f.coefficients(), x, run) };
        let Number::Rational(x) = x else {
            return Ok(by_halves(Poly::from(numerators.clone()).coefficients(), x, run)?.scaled((1, denominator)));
        };
        let numerator = homogeneous(numerators.coefficients(), x, run)?;
        Ok(Rational::from((numerator, Integer::from(x.denom().pow(degree as u32)) * denominator)).into())
    }
}

/// qⁿ·f(p/q), in integers, with no gcd on the way.
fn homogeneous(rising: &[Integer], x: &Rational, run: &Run) -> Result<Integer> {
    let (p, q) = (x.numer(), x.denom());
    if rising.len() <= BLOCK {
        let (mut sum, mut scale) = (Integer::new(), Integer::from(1));
        for coefficient in rising.iter().rev() {
            sum *= p;
            sum += coefficient * &scale;
            scale *= q;
        }
        return Ok(sum);
    }
    run.check()?;
    let (low, high) = rising.split_at(rising.len() / 2);
    let raised = |value: Integer, base: &Integer, exponent: usize| {
        if value.is_zero() { value } else { value * Integer::from(base.pow(exponent as u32)) }
    };
    Ok(raised(homogeneous(low, x, run)?, q, high.len()) + raised(homogeneous(high, x, run)?, p, low.len()))
}

/// Estrin's scheme: blocks by the recurrence, then neighbours joined with x¹⁶, x³², ….
fn by_halves(rising: &[Number], x: &Number, run: &Run) -> Result<Number> {
    let block = |block: &[Number]| simple::value::<Number>(block.iter().rev(), x, run);
    let mut values = rising.chunks(BLOCK).map(block).collect::<Result<Vec<_>>>()?;
    let mut power: Option<Number> = None;
    while values.len() > 1 {
        let next = power.take().map_or_else(|| x.pow(BLOCK as u32), |power| power.pow(2));
        let step = &*power.insert(next);
        let join = |pair: &[Number]| simple::value::<Number>(pair.iter().rev(), step, run);
        values = values.chunks(2).map(join).collect::<Result<_>>()?;
    }
    Ok(values.pop().unwrap_or_else(Number::zero))
}
