//! Long division, written out.

use std::ops::{Mul, Sub};

use super::scalar::Scalar;
use super::table::Room;
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// Coefficients of neighbouring powers, from `top` down.
pub(crate) struct Line<S = Number> {
    pub top: usize,
    pub coefficients: Vec<S>,
}

/// A multiple of the divisor, and what is left under it once the next terms are brought down.
pub(crate) struct Step<S = Number> {
    pub product: Line<S>,
    pub rest: Line<S>,
}

pub(crate) struct LongDivision {
    pub steps: Vec<Step>,
    pub quotient: Poly,
    pub remainder: Poly,
}

/// For a divisor that is not zero.
pub(crate) fn divide(dividend: &Poly, divisor: &Poly, run: &Run) -> Result<LongDivision> {
    let inverse = divisor.leading().inverse(run)?;
    let (steps, [quotient, remainder]) =
        steps::<Number>(dividend.coefficients(), divisor.coefficients(), &inverse, run)?;
    Ok(LongDivision { steps, quotient: Poly::new(quotient), remainder: Poly::new(remainder) })
}

/// The quotient and the remainder.
type Parts<S> = [Vec<S>; 2];

/// All lists start at the constant term. `inverse` is that of the divisor's leading coefficient.
pub(crate) fn steps<S: Scalar>(
    dividend: &[S],
    divisor: &[S],
    inverse: &Number,
    run: &Run,
) -> Result<(Vec<Step<S>>, Parts<S>)>
where
    for<'s> &'s S: Sub<Output = S> + Mul<Output = S>,
{
    let (degree, mut left) = (divisor.len() - 1, dividend.to_vec());
    let mut quotient = vec![S::zero(); left.len().saturating_sub(degree)];
    let (mut steps, mut room) = (Vec::new(), Room::default());
    while left.len() > degree {
        run.check()?;
        let (top, shift) = (left.len() - 1, left.len() - 1 - degree);
        quotient[shift] = left[top].times_number(inverse);
        let product: Vec<S> = divisor.iter().rev().map(|coefficient| coefficient * &quotient[shift]).collect();
        for (entry, term) in left.iter_mut().rev().zip(&product) {
            room.take(term)?;
            *entry = (&*entry - term).settled(run)?;
        }
        left.truncate(top);
        while left.pop_if(|last| last.is_plain_zero()).is_some() {}
        let shown: Vec<S> = left.iter().rev().take(degree + 1).cloned().collect();
        let rest = if shown.is_empty() {
            Line { top: shift, coefficients: vec![S::zero()] }
        } else {
            Line { top: left.len() - 1, coefficients: shown }
        };
        steps.push(Step { product: Line { top, coefficients: product }, rest });
    }
    Ok((steps, [quotient, left]))
}
