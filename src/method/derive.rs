//! The power rule, and the chain rule for the power of a bracket.

use super::choose::{Goal, on_pad, opened};
use super::exercise::Exercise;
use super::expanding;
use super::expr::Expr;
use super::name::Method;
use super::pad::{Pad, Setting};
use super::step::{Line, Reason, Working};
use super::sum::{Base, Sum, Term};
use crate::error::Result;
use crate::poly::Letter;
use crate::run::Run;

pub(crate) fn derive(exercise: &Exercise, letter: Letter, order: usize, run: &Run) -> Result<Working> {
    on_pad(exercise, Setting::default(), run, |pad| {
        let mut sum = opened(exercise, Goal::Expand, pad)?.remove(0);
        let mut done = 0;
        while done < order
            && let Some(derivative) = chain_rule(&sum, letter, done + 1, pad)?
        {
            (sum, done) = (derivative, done + 1);
        }
        if done < order && !sum.is_tidy() {
            sum = expanding::expand(sum, pad)?;
        }
        for own in done + 1..=order {
            pad.begin(Method::PowerRule, if own > done + 1 { Reason::DeriveAgain } else { Reason::PowerRule(letter) });
            if sum.is_zero() {
                return pad.equate(Expr::Function(order, Vec::new()), 0);
            }
            sum = power_rule(&sum, letter, own, pad)?;
        }
        Ok(())
    })
}

fn power_rule(sum: &Sum, letter: Letter, order: usize, pad: &mut Pad) -> Result<Sum> {
    let (base, name) = (Base::Letter(letter), Expr::Function(order, Vec::new()));
    let lowered = |term: &Term| term.with_exponents(|own, exponent| exponent - u32::from(*own == base));
    let terms =
        || sum.0.iter().map(|term| (i64::from(term.exponent(&base)), term)).filter(|(exponent, _)| *exponent > 0);
    let derivative = Sum::of(terms().map(|(exponent, term)| lowered(term).scaled(&exponent.into())));
    let has_product = |(exponent, term): &(i64, &Term)| *exponent > 1 && !term.unsigned().number.is_plain_one();
    let shown = terms().map(|own @ (exponent, term)| match has_product(&own) {
        true => Expr::Times(vec![exponent.into(), lowered(term).unsigned().into()]).negative_if(term.is_negative()),
        false => lowered(term).scaled(&exponent.into()).into(),
    });
    if terms().any(|own| has_product(&own)) {
        pad.equate(name, Expr::Terms(shown.collect()))?;
        pad.write(Line::Continued((&derivative).into()))?;
    } else {
        pad.equate(name, &derivative)?;
    }
    Ok(derivative)
}

/// For c(ax + b)ⁿ and its like, from the third power on.
fn chain_rule(sum: &Sum, letter: Letter, order: usize, pad: &mut Pad) -> Result<Option<Sum>> {
    let [term @ Term { powers, .. }] = &sum.0[..] else { return Ok(None) };
    let [(Base::Bracket(inner), exponent @ 3..)] = &powers[..] else { return Ok(None) };
    let inner_derivative = Sum::from(&inner.value(pad.run)?.derivative(letter));
    let (count, lowered) = (i64::from(*exponent), term.with_exponents(|_, own| own - 1));
    pad.begin(Method::ChainRule, Reason::ChainRule);
    let outer = [Expr::from(count), Expr::from(lowered.unsigned()), (&inner_derivative).into()];
    pad.equate(Expr::Function(order, Vec::new()), Expr::Times(outer.into()).negative_if(term.is_negative()))?;
    let derivative = Sum::from(inner_derivative.to_term().times(&lowered).scaled(&count.into()));
    pad.write(Line::Continued((&derivative).into())).map(|()| Some(derivative))
}
