//! Lets a polynomial that was typed as a product remember its factors, which the root finder then takes one by one.

use super::evaluate::Evaluator;
use super::tree::{Form, Node};
use crate::error::Result;
use crate::poly::Poly;

/// Up to this degree, rational factors are found again in less time than reading them twice takes.
const QUICKLY_FACTORED_DEGREE: usize = 32;

/// The polynomial that the `tree` stands for.
pub(super) fn polynomial(tree: &Node, evaluator: Evaluator) -> Result<Poly> {
    let f = evaluator.polynomial(tree)?;
    if f.degree() < 2 || (f.degree() <= QUICKLY_FACTORED_DEGREE && f.is_rational()) {
        return Ok(f);
    }
    let (mut pending, mut powers) = (vec![(tree, 1usize)], Vec::new());
    while let Some((node, exponent)) = pending.pop() {
        let node = node.without_brackets();
        let mut terms = node.terms().into_iter().filter(|(_, term)| !term.is_zero());
        match (&node.form, terms.next(), terms.next()) {
            (Form::Sum(_), Some((_, only)), None) => pending.push((only, exponent)),
            (Form::Product(factors), ..) => {
                pending.extend(factors.iter().filter(|factor| !factor.inverted).map(|factor| (&factor.node, exponent)))
            }
            _ if !node.has_variable() => {}
            (Form::Power(pair), ..) => match evaluator.constant(&pair[1])?.as_integer().and_then(|n| n.to_usize()) {
                Some(0) | None => {}
                Some(power) => pending.push((&pair[0], exponent.saturating_mul(power))),
            },
            _ => powers.push((node, exponent)),
        }
    }
    if matches!(powers[..], [] | [(_, 1)]) {
        return Ok(f);
    }
    let mut factors = powers
        .into_iter()
        .map(|(node, exponent)| Ok((evaluator.polynomial(node)?, exponent)))
        .collect::<Result<Vec<_>>>()?;
    factors.retain(|(factor, _)| factor.degree() > 0);
    // Every factor that is listed divides f, so equal degrees show that none is missing.
    let degree =
        factors.iter().fold(0usize, |sum, (factor, power)| sum.saturating_add(power.saturating_mul(factor.degree())));
    Ok(if degree == f.degree() { f.with_written_factors(factors) } else { f })
}
