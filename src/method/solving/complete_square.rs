//! x² + px = c becomes (x + p/2)² = c + (p/2)².

use super::balance;
use super::rest::Rest;
use crate::error::Result;
use crate::method::factoring::{Look, perfect_square};
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::{Aim, Operation, Reason};
use crate::method::sum::{Sum, Term};

pub(super) fn apply(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let quadratic = if equation.is_tidy() { equation.difference().collected().in_one_letter(pad.run)? } else { None };
    let Some((f, unknown)) = quadratic.filter(|(f, _)| f.degree() == 2 && !f.coefficient(1).is_plain_zero()) else {
        return Ok(None);
    };
    // Unasked, it is chosen for x² + 2kx = c, where it stays in whole numbers, and where factoring would fail.
    let is_prepared = equation.left.0.len() == 2
        && equation.right.as_number().is_some_and(|c| c.as_integer().is_some_and(|c| *c != 0));
    let is_easy = f.leading().is_plain_one() && f.coefficient(1).as_integer().is_some_and(|p| p.is_even());
    let is_easy = is_easy && f.quadratic_discriminant().as_integer().is_some_and(|d| !d.is_perfect_square());
    let is_chosen = is_prepared && is_easy && !pad.is_german() && pad.wanted().is_none();
    if !pad.wants(Method::CompleteSquare) && !is_chosen {
        return Ok(None);
    }
    let p = f.coefficient(1).divided_by(&f.leading(), pad.run)?;
    let x = Term::letter(unknown);
    let (prepared, half) = (Sum::of([x.pow(2), x.scaled(&p)]), p.scaled((1, 2)));
    let aim = Aim::Alone(prepared.clone());
    let equation = balance::divide(&balance::separate(equation, &aim, pad)?, &f.leading(), &aim, pad)?;
    let added = Sum::from(half.pow(2));
    pad.take_up(Method::CompleteSquare, Reason::CompleteSquare(p), &equation)?;
    pad.operate(&equation, Operation::Add(added.clone()))?;
    pad.equate(prepared.plus(&added), equation.right.plus(&added))?;
    let square = Sum::of([x, Term::constant(half)]).to_term().pow(2);
    let next = Equation { left: square.into(), right: equation.right.plus(&added).collected(), unknown };
    pad.state(&next).map(|()| Some(next.into()))
}

/// x² + 6x + 9 = 25, where the left side is a square already.
pub(super) fn as_it_stands(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let right = equation.right.collected();
    let square = perfect_square::fit(&equation.left, Look::default());
    let Some(square) =
        square.filter(|_| right.as_number().is_some() && !equation.right.is_zero() && equation.left.is_tidy())
    else {
        return Ok(None);
    };
    pad.take_up(square.method, square.reason, equation)?;
    let next = Equation { left: square.result, right, unknown: equation.unknown };
    pad.state(&next).map(|()| Some(next.into()))
}
