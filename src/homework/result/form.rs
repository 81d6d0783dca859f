//! The form of an expression as it is written.

use rug::Integer;

use crate::error::Result;
use crate::homework::examiner::Examiner;
use crate::number::Number;
use crate::parse::{Form, Function, Node};
use crate::poly::MultiPoly;

/// Nobody writes out a power with more bits than this.
const MOST_BITS_WRITTEN_OUT: f64 = 40.0;

/// A factor with a letter in it that is no product itself.
pub(in crate::homework) struct Piece<'a> {
    pub node: &'a Node,
    pub poly: MultiPoly,
    pub exponent: usize,
}

impl Examiner<'_> {
    /// The pieces of `node` as a product, or `None` if one of them is no polynomial or divides.
    pub fn pieces<'n>(&self, node: &'n Node) -> Result<Option<Vec<Piece<'n>>>> {
        let (mut pending, mut pieces) = (vec![(node, 1usize)], Vec::new());
        while let Some((node, exponent)) = pending.pop() {
            match &node.form {
                _ if exponent == 0 || !node.has_variable() => {}
                Form::Brackets(inner) => pending.push((inner, exponent)),
                Form::Sum(terms) if terms.len() == 1 => pending.push((&terms[0].node, exponent)),
                Form::Product(factors)
                    if factors.iter().all(|factor| !factor.inverted || !factor.node.has_variable()) =>
                {
                    pending.extend(factors.iter().rev().map(|factor| (&factor.node, exponent)));
                }
                Form::Power(pair) if !pair[1].has_variable() => {
                    match self.constant(&pair[1])?.as_integer().and_then(Integer::to_usize) {
                        Some(power) => pending.push((&pair[0], exponent.saturating_mul(power))),
                        None => return Ok(None),
                    }
                }
                _ => match self.polynomial(node)? {
                    Some(poly) => pieces.push(Piece { node, poly, exponent }),
                    None => return Ok(None),
                },
            }
        }
        Ok(Some(pieces))
    }

    /// `None` where the expression is not written as a polynomial, even if it is equal to one.
    pub fn polynomial(&self, node: &Node) -> Result<Option<MultiPoly>> {
        let is_foreign = |node: &Node| match &node.form {
            Form::Product(factors) => factors.iter().any(|factor| factor.inverted && factor.node.has_variable()),
            Form::Power(pair) => {
                pair[0].has_variable()
                    && !matches!(&pair[1].without_brackets().form, Form::Numeral(power) if power.value.is_integer())
            }
            Form::Call(_, argument) => argument.has_variable(),
            _ => false,
        };
        if node.descendants().any(is_foreign) { Ok(None) } else { Ok(self.value(node)?.polynomial().cloned()) }
    }

    /// Whether a number has arithmetic left undone. With `strict`, a fraction that cancels has.
    pub fn is_undone(&self, node: &Node, strict: bool) -> Result<bool> {
        let is_numeral = |node: &Node| matches!(node.without_brackets().form, Form::Numeral(_));
        let is_ten = |node: &Node| matches!(&node.form, Form::Power(pair) if matches!(&pair[0].form, Form::Numeral(ten) if ten.value == 10));
        let is_rational = |node: &Node| Ok::<_, crate::Error>(self.constant(node)?.as_rational().is_some());
        let mut pending = vec![node];
        while let Some(node) = pending.pop() {
            let is_undone = match &node.form {
                Form::Brackets(inner) => {
                    pending.push(inner);
                    false
                }
                Form::Sum(terms) => {
                    pending.extend(terms.iter().map(|term| &term.node));
                    let is_mixed = matches!(&terms[..], [whole, part] if !whole.inverted && !part.inverted && is_numeral(&whole.node) && whole.node.span.end + 1 >= part.node.span.start
                        && !self.algebra.evaluator.text.get(node.span.clone()).is_some_and(|text| text.contains('+')));
                    let needed = self.constant(node)?.to_surd().map(|surd| surd.terms().len().max(1));
                    !is_mixed && needed.is_some_and(|needed| terms.len() > needed)
                }
                Form::Product(factors) => {
                    pending.extend(factors.iter().map(|factor| &factor.node));
                    let above = || {
                        factors
                            .iter()
                            .filter(|factor| !factor.inverted && !is_ten(&factor.node))
                            .map(|factor| &factor.node)
                    };
                    let rationals =
                        above().map(is_rational).collect::<Result<Vec<_>>>()?.into_iter().filter(|&is| is).count();
                    let cancels = match &factors[..] {
                        [top, bottom]
                            if strict && bottom.inverted && is_numeral(&bottom.node) && is_rational(&top.node)? =>
                        {
                            self.constant(node)?.as_rational().map(|value| value.denom().clone())
                                != self.constant(&bottom.node)?.as_integer().cloned()
                        }
                        _ => false,
                    };
                    rationals > 1 || cancels || above().filter(|factor| factor.terms().len() > 1).count() > 1
                }
                Form::Power(pair) if !is_ten(node) => {
                    let value = self.constant(node)?;
                    value.to_surd().is_some()
                        && self.constant(&pair[1])?.as_integer().is_some()
                        && value.bits() <= MOST_BITS_WRITTEN_OUT
                }
                Form::Call(Function::Root(_), radicand) => {
                    pending.push(radicand);
                    is_rational(node)?
                }
                _ => false,
            };
            if is_undone {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The number that can be pulled out of whole coefficients, unless it is 1.
    pub fn common_number(&self, poly: &MultiPoly) -> Option<Number> {
        let common = MultiPoly::common_number([poly])?;
        (common > 1 && poly.total_degree() > 0).then(|| common.into())
    }
}
