//! A formula with letters in denominators, such as v = s/t, multiplied by those.

use crate::error::{Error, Result};
use crate::number::Number;
use crate::parse::evaluate::Evaluator;
use crate::parse::tree::{Form, Node};
use crate::poly::MultiPoly;
use crate::run::descend;

pub(super) struct Clearing<'a> {
    pub evaluator: Evaluator<'a>,
    /// Everything with a letter that was divided by.
    pub denominators: &'a mut Vec<MultiPoly>,
}

fn divides_by_letter(node: &Node) -> bool {
    node.descendants().any(|node| {
        matches!(&node.form, Form::Product(factors) if factors.iter().any(|own| own.inverted && own.node.has_variable()))
    })
}

impl Clearing<'_> {
    /// The numerator and the denominator, not cancelled.
    pub fn fraction(&mut self, node: &Node, depth: usize) -> Result<[MultiPoly; 2]> {
        let (evaluator, run, one) = (self.evaluator, self.evaluator.run, MultiPoly::constant(Number::one()));
        descend(depth, || match &node.form {
            _ if !divides_by_letter(node) => Ok([evaluator.in_letters(node)?, one]),
            Form::Brackets(inner) => self.fraction(inner, depth + 1),
            Form::Sum(terms) => terms.iter().try_fold([MultiPoly::default(), one], |[top, bottom], term| {
                let [own, under] = self.fraction(&term.node, depth + 1)?;
                let own = if term.inverted { -&own } else { own };
                Ok([(&top.times(&under, run)? + &own.times(&bottom, run)?).settled(run)?, bottom.times(&under, run)?])
            }),
            Form::Product(factors) => factors.iter().try_fold([one.clone(), one], |[top, bottom], factor| {
                let mut parts = self.fraction(&factor.node, depth + 1)?;
                if factor.inverted {
                    if parts[0].is_zero() {
                        return Err(Error::undefined(say!("division-by-zero")).at(factor.node.span.clone()));
                    }
                    self.denominators.extend(parts[0].as_constant().is_none().then(|| parts[0].clone()));
                    parts.reverse();
                }
                Ok([top.times(&parts[0], run)?, bottom.times(&parts[1], run)?])
            }),
            Form::Power(pair) => match evaluator.constant(&pair[1])?.as_integer().and_then(|whole| whole.to_u32()) {
                Some(exponent) => {
                    let [top, bottom] = self.fraction(&pair[0], depth + 1)?;
                    Ok([top.pow(exponent, run)?, bottom.pow(exponent, run)?])
                }
                None => Ok([evaluator.in_letters(node)?, one]),
            },
            _ => Ok([evaluator.in_letters(node)?, one]),
        })
    }
}
