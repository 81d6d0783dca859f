//! The order in which a teacher tries the rules on an equation.

use super::rest::Rest;
use super::{balance, cases, complete_square, formula, palindrome, substitute, take_roots, zero_product};
use crate::error::Result;
use crate::method::factoring::{Look, common_factor, shortcuts};
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::{Aim, End, Reason};
use crate::method::sum::{Sum, Term};
use crate::method::{expanding, horner};
use crate::number::Number;

type Rule = fn(&Equation, &mut Pad) -> Result<Option<Rest>>;

const RULES: [Rule; 19] = [
    asked,
    balance::contradiction,
    take_roots::apply,
    number_before_bracket,
    zero_product::factor,
    zero_product::split,
    complete_square::as_it_stands,
    keep_brackets,
    balance::clear_fractions,
    take_roots::in_letters,
    multiply_out,
    balance::linear,
    complete_square::apply,
    to_zero,
    smaller_numbers,
    substitute::apply,
    palindrome::apply,
    formula::apply,
    zero_product::divide,
];

/// Gives the solutions, as far as they are numbers.
pub(in crate::method) fn solve(equation: Equation, pad: &mut Pad) -> Result<Vec<Number>> {
    let unknown = equation.unknown;
    let equation =
        if equation.right.has(unknown) && !equation.left.has(unknown) { equation.swapped() } else { equation };
    if cases::is_solved(&equation) && equation.right.is_tidy() {
        return Ok(Vec::from_iter(equation.right.as_number()));
    }
    for rule in RULES {
        if let Some(rest) = rule(&equation, pad)? {
            return finish(rest, pad);
        }
    }
    horner::try_in_vain(&equation.left, pad)?;
    pad.begin(Method::Result, Reason::NoMethod(equation.left));
    pad.end = End::Open;
    Ok(Vec::new())
}

pub(in crate::method) fn finish(rest: Rest, pad: &mut Pad) -> Result<Vec<Number>> {
    let Rest { values: found, cases, substitute } = rest;
    let mut values: Vec<Number> = Vec::new();
    let solved = cases.into_iter().map(|case| solve(case, pad)).collect::<Result<Vec<_>>>()?;
    for value in found.into_iter().chain(solved.concat()) {
        values.extend(Some(value).filter(|value| values.iter().all(|other| !(value - other).is_plain_zero())));
    }
    match substitute {
        Some((letter, meaning)) => finish(substitute::put_back(letter, &meaning, &values, pad)?, pad),
        None => Ok(values),
    }
}

fn asked(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    match pad.wanted() {
        _ if horner::is_asked(&equation.left, pad) => zero_product::divide(equation, pad),
        None => Ok(None),
        Some(Method::TakeRoots) if pad.has_one_letter() => take_roots::apply(equation, pad),
        Some(Method::TakeRoots) => take_roots::in_letters(equation, pad),
        Some(Method::CompleteSquare) => complete_square::apply(equation, pad),
        Some(Method::QuadraticFormula | Method::PqFormula) if equation.is_standard() => formula::apply(equation, pad),
        Some(Method::QuadraticFormula | Method::PqFormula) if equation.is_tidy() => to_zero(equation, pad),
        Some(Method::Palindrome) => palindrome::apply(equation, pad),
        Some(Method::Substitution) => substitute::apply(equation, pad),
        Some(_) => zero_product::factor_as_asked(equation, pad),
    }
}

/// 3(x − 2) = 0.
fn number_before_bracket(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    match &equation.left.0[..] {
        [term]
            if equation.right.is_zero()
                && term.powers.len() == 1
                && matches!(term.brackets().next(), Some((_, 1)))
                && !pad.wants(Method::ZeroProduct) =>
        {
            balance::divide(equation, &term.number, &Aim::SmallNumbers, pad).map(|next| Some(next.into()))
        }
        _ => Ok(None),
    }
}

/// Brackets are not multiplied out where they are the key: x(x − 2) = 3(x − 2), or a substitution.
fn keep_brackets(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let difference = equation.difference();
    if !difference.has_brackets() {
        return Ok(None);
    }
    if let Some(rest) = substitute::apply(equation, pad)? {
        return Ok(Some(rest));
    }
    let is_key = shortcuts::first(&difference, Look::default(), pad).is_some_and(|rewrite| match rewrite.reason {
        Reason::CommonFactor { factor, .. } => factor.brackets().next().is_some(),
        _ => rewrite.method != Method::Grouping,
    });
    if is_key && difference.value(pad.run)?.degree_in(equation.unknown) > 1 { to_zero(equation, pad) } else { Ok(None) }
}

fn multiply_out(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    Ok(expanding::on_sides(equation, pad)?.map(Rest::from))
}

fn to_zero(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    (!equation.right.is_zero()).then(|| balance::to_zero(equation, pad).map(Rest::from)).transpose()
}

/// Makes the coefficients whole and coprime, and the first positive. Horner's table takes fractions as they are.
fn smaller_numbers(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let (value, content) = (equation.left.value(pad.run)?, common_factor::content(&equation.left));
    let is_negative = Sum::from(&value).0.first().is_some_and(Term::is_negative);
    let divisor = if is_negative { -&content } else { content };
    let is_whole = divisor.as_integer().is_some();
    let is_of_use = match value.degree_in(equation.unknown) {
        2 => formula::choice(pad) == Method::QuadraticFormula || pad.wanted().is_some(),
        _ => is_whole || shortcuts::fits(&balance::divided(equation, &divisor, pad)?.left, Look::default(), pad)?,
    };
    if divisor.is_plain_one() || !is_of_use {
        return Ok(None);
    }
    let aim = if is_whole { Aim::SmallNumbers } else { Aim::NoFractions };
    balance::divide(equation, &divisor, &aim, pad).map(|next| Some(next.into()))
}
