//! xⁿ = c and (x − a)ⁿ = c: get the power alone, and take the root of both sides.

use super::rest::Rest;
use super::{balance, cases, plus_minus};
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::factoring::{Look, common_factor, cubes, difference_of_squares};
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::{Aim, End, Line, Operation, Reason};
use crate::method::sum::{Sum, Term};
use crate::number::Number;

pub(super) fn apply(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let Some(power) = pure_power(equation).filter(|_| pad.wants(Method::TakeRoots) || !is_for_factoring(equation, pad))
    else {
        return Ok(None);
    };
    let (base, index) = (power.powers[0].0.to_sum(), power.powers[0].1);
    let aim = Aim::Alone(power.into());
    let equation = balance::separate(equation, &aim, pad)?;
    let equation = balance::divide(&equation, &equation.left.to_term().number, &aim, pad)?;
    let Some(value) = equation.right.as_number() else { return Ok(None) };
    let is_real = value.to_real(pad.run)?.is_some();
    if !is_real && index > 2 {
        return Ok(None);
    }
    let is_even = index % 2 == 0 && !value.is_plain_zero();
    let (rest, real) = if is_even && value.sign(pad.run)?.is_lt() && (index > 2 || !pad.setting.complex) {
        pad.take_up(Method::TakeRoots, Reason::NeverNegative(index), &equation)?;
        pad.write(Line::NoSolution { real: true })?;
        (Rest::default(), 0)
    } else {
        begin(&equation, index, pad)?;
        let root = value.real_root(index, pad.run)?;
        match is_even {
            true => (both_signs(&equation, base, (index == 2).then_some(&value), root, pad)?, 2),
            false => (cases::split(vec![Equation { left: base, right: root.into(), ..equation }], pad)?, 1),
        }
    };
    if pad.setting.complex && index > real && !value.is_plain_zero() {
        pad.remark(Reason::OthersNotReal(index - real))?;
        pad.end = End::Open;
    }
    Ok(Some(rest))
}

/// A formula such as E = mc², or (x − a)² = b.
pub(super) fn in_letters(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let (unknown, difference) = (equation.unknown, equation.difference());
    let own_part =
        |term: &Term| term.with_exponents(|base, own| if base.has(unknown) { own } else { 0 }).with_number(1);
    let Some(power) = difference.0.iter().find(|term| term.has(unknown)).map(own_part) else { return Ok(None) };
    let [(base, index @ 2..)] = &power.powers[..] else { return Ok(None) };
    let (base, index, letter) = (base.to_sum(), *index, Sum::from(Term::letter(unknown)));
    let shift = letter.plus(&base.negated()).collected();
    let is_plain = |term: &Term| {
        (!term.has(unknown) || own_part(term) == power) && term.without(&power).brackets().next().is_none()
    };
    let is_pure = difference.0.iter().all(is_plain) && difference.collected().has(unknown) && !shift.has(unknown);
    if pad.has_one_letter() || !is_pure || equation.left.has_like_terms() || equation.right.has_like_terms() {
        return Ok(None);
    }
    let equation = balance::separate(equation, &Aim::Alone(power.clone().into()), pad)?;
    let is_alone = equation.left == power.clone().into();
    let value = balance::isolate(equation.clone(), &power, pad)?;
    if is_alone {
        begin(&equation, index, pad)?;
    } else {
        pad.note(Operation::Root(index));
        pad.begin(Method::TakeRoots, Reason::TakeRoot(index));
    }
    let exact = if let Expr::Plain(sum) = &value { sum.to_term().root(index) } else { None };
    let root = exact.map_or_else(|| Expr::Root(index, Box::new(value)), Expr::from);
    let around = |centre: Sum| match index % 2 {
        0 => Expr::from(centre).plus_minus(root.clone()),
        _ if centre.is_zero() => root.clone(),
        _ => Expr::Terms(vec![centre.into(), root.clone()]),
    };
    pad.equate(&base, around(Sum::default()))?;
    if !shift.is_zero() {
        pad.note(Operation::Add(shift.clone()));
        pad.equate(letter, around(shift))?;
    }
    Ok(Some(Rest::default()))
}

/// The power, if the unknown stands in nothing else, and no other letter does beside it.
fn pure_power(equation: &Equation) -> Option<Term> {
    let difference = equation.difference().collected();
    let mut terms = difference.0.iter().filter(|term| term.has(equation.unknown));
    let power = terms.next().filter(|term| matches!(term.powers[..], [(_, 2..)]) && terms.next().is_none())?;
    let is_alike = |term: &Term| term.is_like(power) || term.is_constant();
    let is_plain = |side: &Sum| !side.has_like_terms() && side.0.iter().all(is_alike);
    (is_plain(&equation.left) && is_plain(&equation.right)).then(|| power.with_number(1))
}

/// Whether the equation is set with 0 on the right, and a formula factors its left side.
fn is_for_factoring(equation: &Equation, pad: &Pad) -> bool {
    let left = common_factor::divided(&equation.left, &Term::constant(common_factor::content(&equation.left)));
    let is_quadratic = left.0.iter().all(|term| term.monomial().degree() <= 2);
    let squares = difference_of_squares::fit(&left, Look::default()).is_some() && !(is_quadratic && pad.is_german());
    let cubes = pad.setting.complex && cubes::fit(&left, Look::default()).is_some();
    equation.right.is_zero() && (left.0.len() == 1 || left.is_tidy() && (squares || cubes))
}

/// Several cases of one kind share their sentence.
fn begin(equation: &Equation, index: u32, pad: &mut Pad) -> Result<()> {
    match pad.steps.last().map(|step| (&step.reason, step.lines.last())) {
        Some((Reason::TakeRoot(last), Some(Line::Equation(..) | Line::Cases(_))))
            if *last == index && pad.at_hand.is_none() =>
        {
            pad.state(equation)?;
        }
        _ => pad.take_up(Method::TakeRoots, Reason::TakeRoot(index), equation)?,
    }
    pad.operate(equation, Operation::Root(index))
}

fn both_signs(equation: &Equation, base: Sum, square: Option<&Number>, root: Number, pad: &mut Pad) -> Result<Rest> {
    let unknown = equation.unknown;
    let is_unknown = base == Term::letter(unknown).into();
    let left = if is_unknown { plus_minus::both(unknown, pad) } else { Expr::from(&base) };
    if let Some(square) = square.filter(|square| root.as_rational().is_none() && plus_minus::simplifies(square, &root))
    {
        pad.equate(left.clone(), Expr::zero().plus_minus(Expr::from(square).sqrt()))?;
    }
    let Some((linear, _)) = base.in_one_letter(pad.run)?.filter(|(f, _)| f.degree() == 1) else {
        let case = |right: Number| Equation { left: base.clone(), right: right.into(), unknown };
        return cases::split(vec![case(-&root), case(root)], pad);
    };
    let (slope, shift) = (linear.coefficient(1), linear.coefficient(0));
    pad.equate(left, Expr::zero().plus_minus(&root))?;
    if !shift.is_plain_zero() {
        pad.note(Operation::Add((-&shift).into()));
        let left = if slope.is_plain_one() {
            plus_minus::both(unknown, pad)
        } else {
            Term::letter(unknown).scaled(&slope).into()
        };
        pad.equate(left, Expr::from(-&shift).plus_minus(&root))?;
    }
    let size = Term::constant(slope.clone()).unsigned().number;
    let (centre, radius) = ((-&shift).divided_by(&slope, pad.run)?, root.divided_by(&size, pad.run)?);
    if !slope.is_plain_one() {
        pad.note(balance::division_by(&slope, pad)?);
        pad.equate(plus_minus::both(unknown, pad), plus_minus::shown(&centre, &radius, pad))?;
    }
    plus_minus::values(unknown, &centre, &radius, pad).map(Rest::values)
}
