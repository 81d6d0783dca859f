//! The same on both sides.

use std::mem::discriminant;

use rug::Rational;

use super::rest::Rest;
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::factoring::common_factor;
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::{Aim, Line, Operation, Reason, Step};
use crate::method::sum::{Sum, Term};
use crate::number::Number;
use crate::poly::MultiPoly;

/// Writes `operation`, up to the line that it gives. Operations in a row with one aim are one step.
fn announce(equation: &Equation, aim: &Aim, operation: Operation, pad: &mut Pad) -> Result<()> {
    match pad.steps.last_mut() {
        Some(Step { reason: Reason::Balance(last, operations), .. })
            if discriminant(last) == discriminant(aim) && pad.at_hand.as_ref() == Some(equation) =>
        {
            operations.push(operation.clone());
        }
        _ => pad.take_up(Method::Balance, Reason::Balance(aim.clone(), vec![operation.clone()]), equation)?,
    }
    pad.operate(equation, operation)
}

fn add(equation: &Equation, added: Sum, aim: &Aim, pad: &mut Pad) -> Result<Equation> {
    if added.is_zero() {
        return Ok(equation.clone());
    }
    let next = equation.map(|side| match side.plus(&added).collected() {
        sum if sum.has_brackets() => sum.to_term().into(),
        sum if sum.has(equation.unknown) => sum.sorted(),
        sum => sum.positive_first(),
    });
    announce(equation, aim, Operation::Add(added), pad)?;
    pad.state(&next).map(|()| next)
}

/// Dividing by a fraction is written as multiplying, unless the fraction is a decimal.
pub(super) fn division_by(divisor: &Number, pad: &Pad) -> Result<Operation> {
    let inverse = divisor.inverse(pad.run)?;
    let is_fraction = divisor.as_rational().is_some_and(|value| !value.is_integer());
    Ok(match inverse.as_integer().is_some() || is_fraction && !pad.setting.decimals {
        true => Operation::Multiply(inverse.into()),
        false => Operation::Divide(divisor.clone().into()),
    })
}

pub(super) fn divided(equation: &Equation, divisor: &Number, pad: &Pad) -> Result<Equation> {
    let inverse = divisor.inverse(pad.run)?;
    // π/π is 1 at sight.
    let divided = |term: &Term| match (&term.number - divisor).is_plain_zero() {
        true => term.with_number(1),
        false => term.scaled(&inverse),
    };
    Ok(equation.map(|side| side.map(divided).to_term().into()))
}

pub(super) fn divide(equation: &Equation, divisor: &Number, aim: &Aim, pad: &mut Pad) -> Result<Equation> {
    if divisor.is_plain_one() {
        return Ok(equation.clone());
    }
    let next = divided(equation, divisor, pad)?;
    announce(equation, aim, division_by(divisor, pad)?, pad)?;
    pad.state(&next).map(|()| next)
}

/// Takes the terms with the unknown to the left, and the others to the right.
pub(super) fn separate(equation: &Equation, aim: &Aim, pad: &mut Pad) -> Result<Equation> {
    let terms =
        |side: &Sum, has: bool| Sum::of(side.0.iter().filter(|term| term.has(equation.unknown) == has).cloned());
    let equation = add(equation, terms(&equation.right, true).negated(), aim, pad)?;
    if !equation.left.has(equation.unknown) {
        return Ok(equation);
    }
    add(&equation, terms(&equation.left, false).negated(), aim, pad)
}

/// For tidy sides whose difference has the unknown to the first power at most.
pub(super) fn linear(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let unknown = equation.unknown;
    if !equation.is_tidy()
        || !equation.left.has(unknown)
        || equation.difference().value(pad.run)?.degree_in(unknown) > 1
    {
        return Ok(None);
    }
    let (letter, aim) = (Term::letter(unknown), Aim::Alone(Term::letter(unknown).into()));
    let equation = separate(equation, &aim, pad)?;
    match equation.left.map(|term| term.without(&letter)).as_number().zip(equation.right.as_number()) {
        _ if !equation.left.has(unknown) => Ok(Some(equation.into())),
        Some((slope, _)) => divide(&equation, &slope, &aim, pad).map(|equation| Some(equation.into())),
        None => isolate(equation, &letter, pad).map(|_| Some(Rest::default())),
    }
}

/// Gets `power` alone, where every term on the left has it and other letters remain. Gives what it is equal to.
pub(super) fn isolate(mut equation: Equation, power: &Term, pad: &mut Pad) -> Result<Expr> {
    let divisor = equation.left.map(|term| term.without(power));
    if divisor.as_number().is_some_and(|number| number.is_plain_one()) {
        return Ok(equation.right.into());
    }
    if divisor.0.len() > 1 {
        let reason = Reason::CommonFactor { part: Some(equation.left.clone()), factor: power.clone() };
        pad.take_up(Method::CommonFactor, reason, &equation)?;
        equation.left = power.times(&divisor.to_term()).into();
        pad.state(&equation)?;
    }
    announce(&equation, &Aim::Alone(power.clone().into()), Operation::Divide(divisor.clone()), pad)?;
    let value = quotient(&equation.right, &divisor, pad)?;
    pad.equate(power, value.clone()).map(|()| value)
}

/// One fraction in lowest terms, unless the division leaves a number or whole coefficients.
pub(super) fn quotient(top: &Sum, bottom: &Sum, pad: &Pad) -> Result<Expr> {
    let is_plain = |exact: &MultiPoly| {
        let is_short =
            |number: &Number| number.as_integer().is_some() || pad.setting.decimals && number.as_rational().is_some();
        exact.as_constant().is_some() || exact.terms().iter().all(|(_, number)| is_short(number))
    };
    if let Some(exact) = top.value(pad.run)?.exact_quotient(&bottom.value(pad.run)?, pad.run)?.filter(is_plain) {
        return Ok(Sum::from(&exact).positive_first().into());
    }
    let common = common_factor::greatest(&top.plus(bottom));
    let common = if bottom.0.iter().all(Term::is_negative) { common.negated() } else { common };
    let [top, bottom] = [top, bottom].map(|side| common_factor::divided(side, &common).positive_first());
    Ok(Expr::from(top).over(bottom))
}

/// Where the unknown has dropped out, and two different numbers are left.
pub(super) fn contradiction(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    if equation.left.as_number().and(equation.right.as_number()).is_none() {
        return Ok(None);
    }
    pad.take_up(Method::Balance, Reason::Contradiction, equation)?;
    pad.write(Line::NoSolution { real: false }).map(|()| Some(Rest::default()))
}

/// The number itself, or the 4/3 of 4π/3.
fn rational_part(number: &Number) -> Option<Rational> {
    number.split_factor().map_or(number, |(factor, _)| factor).as_rational().cloned()
}

/// Multiplies by the common denominator, where that spares adding fractions or multiplying them out.
pub(super) fn clear_fractions(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let difference = equation.difference();
    let fraction =
        |term: &Term| rational_part(&term.number).filter(|own| !own.is_integer()).map(|own| term.with_number(own));
    let fractions = Sum::of(difference.0.iter().filter_map(fraction));
    let degree = difference.value(pad.run)?.degree_in(equation.unknown);
    let spares_work = !pad.has_one_letter() && !fractions.is_zero()
        || fractions.has_brackets() && degree <= 2
        || fractions.0.len() > 1 && degree == 1 && difference.0.len() > 2;
    let Some(content) =
        common_factor::content(&fractions).as_rational().cloned().filter(|_| spares_work && !pad.setting.decimals)
    else {
        return Ok(None);
    };
    let divisor = Number::one().scaled((1, content.denom()));
    divide(equation, &divisor, &Aim::NoFractions, pad).map(|equation| Some(equation.into()))
}

/// Takes every term to the side on which the leading one is positive, and puts that side on the left.
pub(in crate::method) fn to_zero(equation: &Equation, pad: &mut Pad) -> Result<Equation> {
    let is_negative = Sum::from(&equation.difference().value(pad.run)?).0.first().is_some_and(Term::is_negative);
    let [left, right] =
        [&equation.left, &equation.right].map(|side| side.value(pad.run).map(|side| side.total_degree()));
    if !(is_negative && equation.is_tidy() && right? >= left?) || equation.right.is_zero() {
        return add(equation, equation.right.negated(), &Aim::Zero, pad);
    }
    add(equation, equation.left.negated(), &Aim::Zero, pad).map(|equation| equation.swapped())
}
