//! Multiplying out, from the innermost brackets outwards: binomial formulas, then products, then like terms.

mod binomial;
mod collect;
mod distribute;
mod round;

use super::expr::Expr;
use super::name::Method;
use super::pad::{Equation, Pad};
use super::step::{Line, Reason};
use super::sum::Sum;
use crate::error::Result;
pub(super) use round::{Round, map_brackets};

/// The next step on an expression, or on both sides of an equation at once.
pub(super) fn next(sides: &[Sum], pad: &Pad) -> Result<Option<Round>> {
    if let Some(round) = collect::inside_brackets(sides) {
        return Ok(Some(round));
    }
    if pad.setting.asked != Some(Method::Distribute)
        && let Some(round) = binomial::round(sides)?
    {
        return Ok(Some(round));
    }
    match distribute::round(sides)? {
        None => collect::round(sides, pad.run),
        round => Ok(round),
    }
}

/// Writes the chain that ends in the textbook's order.
pub(super) fn expand(mut sum: Sum, pad: &mut Pad) -> Result<Sum> {
    while let Some(Round { method, reason, forms, mut sides }) = next(std::slice::from_ref(&sum), pad)? {
        pad.begin(method, reason);
        forms.into_iter().flatten().try_for_each(|form| pad.write(Line::Continued(form)))?;
        sum = sides.remove(0);
        pad.write(Line::Continued(Expr::from(&sum)))?;
    }
    let standard = sum.standard(pad.run)?;
    if standard != sum {
        pad.begin(Method::Collect, Reason::Sort);
        pad.write(Line::Continued(Expr::from(&standard)))?;
    }
    Ok(standard)
}

/// Writes one step on both sides, if there is one to take.
pub(super) fn on_sides(equation: &Equation, pad: &mut Pad) -> Result<Option<Equation>> {
    let Some(Round { method, reason, forms, sides }) = next(&[equation.left.clone(), equation.right.clone()], pad)?
    else {
        return Ok(None);
    };
    pad.take_up(method, reason, equation)?;
    forms.into_iter().try_for_each(|sides| pad.write(Line::Equation(sides, None)))?;
    let next = Equation { left: sides[0].clone(), right: sides[1].clone(), unknown: equation.unknown };
    pad.state(&next)?;
    Ok(Some(next))
}
