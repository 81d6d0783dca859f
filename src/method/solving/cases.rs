//! Equations side by side, of which one must hold.

use super::balance::quotient;
use super::rest::Rest;
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::pad::{Equation, Pad};
use crate::method::step::Line;
use crate::method::sum::{Sum, Term};

/// Whether the unknown stands alone on the left, and nowhere else.
pub(super) fn is_solved(equation: &Equation) -> bool {
    equation.left == Term::letter(equation.unknown).into() && !equation.right.has(equation.unknown)
}

/// Writes the cases, and under them once more with the linear ones solved.
pub(in crate::method) fn split(equations: Vec<Equation>, pad: &mut Pad) -> Result<Rest> {
    pad.has_cases |= equations.len() > 1;
    pad.write(Line::Cases(equations.iter().map(Equation::sides).collect()))?;
    let (mut rest, mut second, mut has_changed) = (Rest::default(), Vec::new(), false);
    for equation in equations {
        let coefficients = match equation.is_tidy() {
            true => equation.difference().value(pad.run)?.coefficients_in(equation.unknown),
            false => Vec::new(),
        };
        let [constant, slope] = &coefficients[..] else {
            second.push(equation.sides());
            rest.cases.push(equation);
            continue;
        };
        has_changed |= !is_solved(&equation);
        let solution = quotient(&Sum::from(&-constant), &slope.into(), pad)?;
        let value = if let Expr::Plain(sum) = &solution { sum.as_number() } else { None };
        if value.as_ref().is_none_or(|value| rest.values.iter().all(|other| !(value - other).is_plain_zero())) {
            rest.values.extend(value);
            second.push([equation.unknown.into(), solution]);
        }
    }
    if has_changed {
        pad.write(Line::Cases(second))?;
    }
    pad.at_hand = rest.cases.first().filter(|_| rest.cases.len() == 1).cloned();
    Ok(rest)
}
