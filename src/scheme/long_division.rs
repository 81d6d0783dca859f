//! Long division, written out.

use super::table::Room;
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// Coefficients of neighbouring powers, from `top` down.
pub(crate) struct Line {
    pub top: usize,
    pub coefficients: Vec<Number>,
}

/// A multiple of the divisor, and what is left under it once the next terms are brought down.
pub(crate) struct Step {
    pub product: Line,
    pub rest: Line,
}

pub(crate) struct LongDivision {
    pub steps: Vec<Step>,
    pub quotient: Poly,
    pub remainder: Poly,
}

/// For a divisor that is not zero.
pub(crate) fn divide(dividend: &Poly, divisor: &Poly, run: &Run) -> Result<LongDivision> {
    let (degree, inverse) = (divisor.degree(), divisor.leading().inverse(run)?);
    let mut left = dividend.coefficients().to_vec();
    let mut quotient = vec![Number::zero(); left.len().saturating_sub(degree)];
    let (mut steps, mut room) = (Vec::new(), Room::default());
    while left.len() > degree {
        run.check()?;
        let (top, shift) = (left.len() - 1, left.len() - 1 - degree);
        quotient[shift] = &left[top] * &inverse;
        let product = divisor.scaled(&quotient[shift]);
        for (power, term) in product.coefficients().iter().enumerate() {
            room.take(term)?;
            left[shift + power] = (&left[shift + power] - term).settled(run)?;
        }
        left.truncate(top);
        while left.pop_if(|last| last.is_plain_zero()).is_some() {}
        let shown: Vec<Number> = left.iter().rev().take(degree + 1).cloned().collect();
        let rest = if shown.is_empty() {
            Line { top: shift, coefficients: vec![Number::zero()] }
        } else {
            Line { top: left.len() - 1, coefficients: shown }
        };
        steps.push(Step { product: Line { top, coefficients: product.highest_first() }, rest });
    }
    Ok(LongDivision { steps, quotient: Poly::new(quotient), remainder: Poly::new(left) })
}
