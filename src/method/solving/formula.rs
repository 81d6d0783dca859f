//! The quadratic formula and the pq formula: the numbers are put in, and then simplified.

use super::rest::Rest;
use super::{balance, plus_minus};
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::{Aim, Line, Reason};
use crate::method::sum::{Sum, Term};
use crate::number::Number;
use crate::poly::{Letter, MultiPoly};

/// The formula that was asked for, or else the school's own.
pub(in crate::method) fn choice(pad: &Pad) -> Method {
    match pad.setting.asked {
        Some(asked @ (Method::QuadraticFormula | Method::PqFormula)) => asked,
        _ if pad.is_german() => Method::PqFormula,
        _ => Method::QuadraticFormula,
    }
}

/// c, b and a, if the equation is ax² + bx + c = 0.
fn coefficients(equation: &Equation, pad: &Pad) -> Result<Option<[MultiPoly; 3]>> {
    if !equation.is_standard() {
        return Ok(None);
    }
    Ok(equation.left.value(pad.run)?.coefficients_in(equation.unknown).try_into().ok())
}

pub(super) fn apply(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let Some([_, middle, leading]) = coefficients(equation, pad)? else { return Ok(None) };
    let unknown = equation.unknown;
    // With letters, the pq formula is of use only where p/2 has no fraction.
    let is_even = |(_, number): &(_, Number)| number.as_integer().is_some_and(|number| number.is_even());
    let is_handy = |leading: &Number| {
        pad.has_one_letter()
            || pad.wants(Method::PqFormula)
            || leading.is_plain_one() && middle.terms().iter().all(is_even)
    };
    let values = match leading.as_constant().filter(|leading| choice(pad) == Method::PqFormula && is_handy(leading)) {
        Some(leading) => {
            let monic = balance::divide(equation, &leading, &Aim::Monic, pad)?;
            pad.take_up(Method::PqFormula, Reason::PqFormula(unknown), &monic)?;
            by_pq(&monic, pad)?
        }
        None => {
            pad.take_up(Method::QuadraticFormula, Reason::QuadraticFormula(unknown), equation)?;
            by_abc(equation, pad)?
        }
    };
    Ok(Some(Rest::values(values)))
}

/// For a step that needs the roots of a quadratic with numbers as its coefficients.
pub(in crate::method) fn solve_within_step(equation: &Equation, pad: &mut Pad) -> Result<Vec<Number>> {
    pad.state(equation)?;
    if choice(pad) == Method::QuadraticFormula {
        pad.remark(Reason::QuadraticFormula(equation.unknown))?;
        return by_abc(equation, pad);
    }
    let leading = equation.left.value(pad.run)?.leading();
    let monic = balance::divided(equation, &leading, pad)?;
    if !leading.is_plain_one() {
        pad.note(balance::division_by(&leading, pad)?);
        pad.state(&monic)?;
    }
    pad.remark(Reason::PqFormula(equation.unknown))?;
    by_pq(&monic, pad)
}

/// Names the coefficients, unless the exercise has one of their letters.
fn name(coefficients: &[(char, &MultiPoly)], pad: &mut Pad) -> Result<()> {
    if coefficients.iter().any(|(name, _)| pad.letters.contains(&Letter::from(*name))) {
        return Ok(());
    }
    pad.write(Line::Values(coefficients.iter().map(|&(name, value)| [Expr::Name(name, ""), value.into()]).collect()))
}

/// How a formula looks with the coefficients put in.
struct Filled<F> {
    /// The discriminant, before it is worked out and after.
    square: (Expr, MultiPoly),
    /// The whole of it, from the square root.
    first: Expr,
    later: F,
    /// The solutions are centre ± √D / scale, if these are numbers.
    parts: Option<[Number; 2]>,
}

fn by_abc(equation: &Equation, pad: &mut Pad) -> Result<Vec<Number>> {
    let Some([c, b, a]) = coefficients(equation, pad)? else { return Ok(Vec::new()) };
    name(&[('a', &a), ('b', &b), ('c', &c)], pad)?;
    let product = Expr::Times(vec![4.into(), (&a).into(), (&c).into()]);
    let shown = Expr::Terms(vec![Expr::from(&b).pow(2), product.negative()]);
    let discriminant = &b.pow(2, pad.run)? - &a.times(&c, pad.run)?.scaled(&4.into());
    let top = if b.is_zero() { Expr::zero() } else { Expr::from(&b).operand().negative() };
    let first = top.plus_minus(shown.clone().sqrt()).over(Expr::Times(vec![2.into(), (&a).into()]));
    let bottom = a.scaled(&2.into());
    let parts = match b.as_constant().zip(bottom.as_constant()) {
        Some((b, bottom)) => Some([(-&b).divided_by(&bottom, pad.run)?, bottom]),
        None => None,
    };
    let later = |root: Expr| Expr::from(&-&b).plus_minus(root).over(&bottom);
    simplify(equation.unknown, Filled { square: (shown, discriminant), first, later, parts }, true, pad)
}

fn by_pq(equation: &Equation, pad: &mut Pad) -> Result<Vec<Number>> {
    let Some([q, p, _]) = coefficients(equation, pad)? else { return Ok(Vec::new()) };
    name(&[('p', &p), ('q', &q)], pad)?;
    let shown = Expr::Terms(vec![Expr::half(&(&p).into()).pow(2), Expr::from(&q).operand().negative()]);
    let centre = p.scaled(&Number::one().scaled((-1, 2)));
    let discriminant = &centre.pow(2, pad.run)? - &q;
    let first = match Expr::half(&(&p).into()) {
        Expr::Fraction(_) if !p.is_zero() => Expr::from(&p).operand().over(2).negative(),
        _ => Expr::from(&centre),
    };
    let first = first.plus_minus(shown.clone().sqrt());
    let parts = centre.as_constant().map(|centre| [centre, Number::one()]);
    let later = |root: Expr| Expr::from(&centre).plus_minus(root);
    simplify(equation.unknown, Filled { square: (shown, discriminant), first, later, parts }, false, pad)
}

fn simplify(
    unknown: Letter,
    filled: Filled<impl Fn(Expr) -> Expr>,
    is_fraction: bool,
    pad: &mut Pad,
) -> Result<Vec<Number>> {
    let Filled { square: (shown, discriminant), first, later, parts } = filled;
    let discriminant = discriminant.settled(pad.run)?;
    if let Some(negative) = discriminant.as_constant()
        && plus_minus::has_no_root(&negative, pad)?
    {
        let name = if pad.letters.contains(&'D'.into()) { 'Δ' } else { 'D' };
        pad.write(Line::Equation(vec![Expr::Name(name, ""), shown, negative.into()], None))?;
        pad.remark(Reason::NegativeDiscriminant)?;
        return pad.write(Line::NoSolution { real: true }).map(|()| Vec::new());
    }
    let both = plus_minus::both(unknown, pad);
    pad.equate(both.clone(), first)?;
    pad.equate(both.clone(), later(Expr::from(Sum::from(&discriminant).positive_first()).sqrt()))?;
    let Some((square, [centre, scale])) = discriminant.as_constant().zip(parts) else {
        if let Some(root) = Sum::from(&discriminant).to_term().root(2) {
            pad.equate(both, later(root.into()))?;
        }
        return Ok(Vec::new());
    };
    if square.is_plain_zero() {
        return pad.equate(unknown, &centre).map(|()| vec![centre]);
    }
    let root = square.sqrt(pad.run)?;
    if plus_minus::simplifies(&square, &root) {
        pad.equate(both.clone(), later((&root).into()))?;
    }
    let radius = root.divided_by(&Term::constant(scale.clone()).unsigned().number, pad.run)?;
    let cancels = plus_minus::denominator(&centre, &radius).is_some_and(|least| !(&least - &scale).is_plain_zero());
    if is_fraction && cancels && (radius.as_rational().is_none() || centre.is_plain_zero()) {
        pad.equate(both, plus_minus::shown(&centre, &radius, pad))?;
    }
    plus_minus::values(unknown, &centre, &radius, pad)
}
