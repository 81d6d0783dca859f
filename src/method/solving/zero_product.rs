//! A product is 0 where one of its factors is, and what turns the left side into a product.

use super::cases;
use super::rest::Rest;
use crate::error::Result;
use crate::method::factoring::{Product, Rewrite, shortcuts};
use crate::method::horner;
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::Reason;
use crate::method::sum::{Sum, Term};

pub(super) fn split(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let ([product], true) = (&equation.left.0[..], equation.right.is_zero()) else { return Ok(None) };
    let factors: Vec<_> = product.powers.iter().filter(|(base, _)| base.has(equation.unknown)).collect();
    let reason = match factors[..] {
        [] => return Ok(None),
        [(_, 1)] if product.brackets().next().is_none() => return Ok(None),
        [(_, 2..)] => Reason::ZeroPower,
        _ => Reason::ZeroProduct,
    };
    pad.take_up(Method::ZeroProduct, reason, equation)?;
    let cases = factors.into_iter().map(|(base, _)| Equation::zero(base.to_sum(), equation.unknown));
    cases::split(cases.collect(), pad).map(Some)
}

/// One shortcut, by the method that was asked for.
pub(super) fn factor_as_asked(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    factor_by(equation, pad, |factor, product, pad| shortcuts::asked(factor, shortcuts::look(product, pad), pad))
}

/// One shortcut. English schools factor as far as they can before they split the product, and German ones split at once.
pub(super) fn factor(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    factor_by(equation, pad, |factor, product, pad| {
        let is_linear = factor.is_tidy() && factor.0.iter().all(|term| term.monomial().exponent(equation.unknown) < 2);
        let splits_first = pad.is_german() || pad.wanted().is_some() || horner::is_asked(factor, pad);
        if is_linear || splits_first && !product.is_one_sum() {
            return None;
        }
        shortcuts::first(factor, shortcuts::look(product, pad), pad).filter(|rewrite| match &rewrite.reason {
            // A common number is divided away.
            Reason::CommonFactor { factor, .. } => !factor.is_constant(),
            Reason::SumProduct { .. } => !pad.is_german() || !pad.has_one_letter() || pad.wants(Method::ZeroProduct),
            Reason::AddAndSubtract(_) => false,
            _ => true,
        })
    })
}

fn factor_by(
    equation: &Equation,
    pad: &mut Pad,
    rule: impl Fn(&Sum, &Product, &Pad) -> Option<Rewrite>,
) -> Result<Option<Rest>> {
    let mut product = Product::new(&equation.left, Some(equation.unknown));
    let factors =
        product.factors().into_iter().filter(|(_, factor)| equation.right.is_zero() && factor.has(equation.unknown));
    let Some((place, rewrite)) =
        factors.into_iter().find_map(|(place, factor)| Some((place, rule(&factor, &product, pad)?)))
    else {
        return Ok(None);
    };
    shortcuts::apply(&mut product, place, rewrite, pad)?;
    Ok(Some(Equation::zero(product.sum(), equation.unknown).into()))
}

/// A guessed root, divided out.
pub(super) fn divide(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let split = if equation.is_standard() { horner::divide_out(&equation.left, pad)? } else { None };
    let Some(horner::Split { root, divisor, quotient }) = split else { return Ok(None) };
    let unknown = equation.unknown;
    pad.equate(divisor.to_term().times(&quotient.to_term()), 0)?;
    let found = Equation { left: Term::letter(unknown).into(), right: Term::constant(root).into(), unknown };
    cases::split(vec![found, Equation::zero(quotient, unknown)], pad).map(Some)
}
