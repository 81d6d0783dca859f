//! Inequalities, and equations whose sides are fractions of polynomials.

use std::ops::Range;

use super::source::Source;
use super::token::{Kind, Token, outermost};
use super::tree::{Form, Node};
use super::{Context, Evaluator, Marks, Reading, commas, grammar, read_exercise, statement, tokens_of};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::number::Number;
use crate::poly::{Comparison, Fraction, Poly, Relation};
use crate::run::{Run, descend};

/// Signs side by side come before their first sign alone.
const RELATIONS: [(&str, Relation); 15] = [
    ("<=", Relation::AtMost),
    ("=<", Relation::AtMost),
    (">=", Relation::AtLeast),
    ("=>", Relation::AtLeast),
    ("<>", Relation::Unequal),
    ("<", Relation::Less),
    (">", Relation::Greater),
    ("=", Relation::Equal),
    ("≠", Relation::Unequal),
    ("≤", Relation::AtMost),
    ("⩽", Relation::AtMost),
    ("≦", Relation::AtMost),
    ("≥", Relation::AtLeast),
    ("⩾", Relation::AtLeast),
    ("≧", Relation::AtLeast),
];

#[derive(Clone, Debug, Default)]
pub(crate) struct WrittenComparison {
    pub comparison: Comparison,
    /// The sides as they were written.
    pub sides: Vec<Node>,
}

/// The relations outside all brackets, each with the indices of its tokens.
fn relations(tokens: &[Token]) -> Vec<(Relation, Range<usize>)> {
    let mut found: Vec<(Relation, Range<usize>)> = Vec::new();
    for index in outermost(tokens).filter(|&index| matches!(tokens[index].kind, Kind::Sign(_))) {
        let is_here = |(signs, _): &&(&str, Relation)| {
            signs.chars().zip(index..).all(|(sign, index)| tokens.get(index).is_some_and(|token| token.is(sign)))
        };
        if let Some((signs, relation)) = RELATIONS.iter().find(is_here)
            && found.last().is_none_or(|(_, before)| before.end <= index)
        {
            found.push((*relation, index..index + signs.chars().count()));
        }
    }
    found
}

/// Whether a text that failed to be read as a polynomial, with this `error`, is meant as a comparison.
pub(crate) fn is_meant(text: &str, error: &Error) -> bool {
    let Ok(source) = Source::new(text) else { return false };
    let context = Context::new(&source.text, Marks::default());
    let Ok(tokens) = tokens_of(&source, &context, true) else { return false };
    match &relations(&tokens)[..] {
        [] => false,
        // `f(x) = 1/x` names a function, and asks nothing.
        [(Relation::Equal, _)] => {
            let body = statement::split_head(&tokens, &context).1;
            error.kind() == ErrorKind::NotPolynomial && body.len() == tokens.len()
        }
        several => several.iter().any(|(relation, _)| *relation != Relation::Equal),
    }
}

/// Reads an equation, an inequality, or a chain of two inequalities.
pub(crate) fn comparison(text: &str, marks: Marks, run: &Run) -> Result<Reading<WrittenComparison>> {
    read_exercise(text, marks, |tokens, context| {
        context.points_group.set(commas::points_group(&[tokens], context)?);
        let (head, body) = match &relations(tokens)[..] {
            [(Relation::Equal, _), _, ..] => statement::split_head(tokens, context),
            _ => (Default::default(), tokens),
        };
        let found = relations(body);
        let is_surplus = |(place, (relation, _)): &(usize, &(Relation, _))| {
            *place >= 2 || found.len() > 1 && *relation == Relation::Equal
        };
        if let Some((_, (_, signs))) = found.iter().enumerate().find(is_surplus) {
            return Err(Error::syntax(say!("chain-too-long")).at(body[signs.start].span()));
        }
        let Some((_, last)) = found.last() else { return Err(Error::syntax(say!("relation-missing"))) };
        let starts = [0].into_iter().chain(found.iter().map(|(_, signs)| signs.end));
        let ends = found.iter().map(|(_, signs)| signs.start).chain([body.len()]);
        let side = |(start, end): (usize, usize)| match &body[start..end] {
            [] => Err(Error::syntax(say!("comparison-side-empty")).at(body[end.min(last.start)].span())),
            side => grammar::expression(side, context),
        };
        let sides = starts.zip(ends).map(side).collect::<Result<Vec<_>>>()?;
        let variable = statement::variable(body, head.variable, context)?;
        let evaluator = Evaluator { text: context.text, run };
        let comparison = Comparison {
            sides: sides.iter().map(|side| evaluator.fraction(side, 0)).collect::<Result<_>>()?,
            relations: found.iter().map(|(relation, _)| *relation).collect(),
        };
        Ok(Reading { variable, ..context.reading(WrittenComparison { comparison, sides }) })
    })
}

/// Whether the variable may stand in a denominator.
fn may_divide(node: &Node) -> bool {
    let is_whole = |node: &Node| matches!(&node.without_brackets().form, Form::Numeral(numeral) if numeral.value >= 0);
    node.descendants().any(|node| match &node.form {
        Form::Product(factors) => factors.iter().any(|factor| factor.inverted && factor.node.has_variable()),
        Form::Power(pair) => !is_whole(&pair[1]) && pair[0].has_variable(),
        _ => false,
    })
}

impl Evaluator<'_> {
    pub fn fraction(&self, node: &Node, depth: usize) -> Result<Fraction> {
        let (run, part) = (self.run, |node: &Node| descend(depth, || self.fraction(node, depth + 1)));
        let inverse = |node: &Node| part(node)?.inverse(run).map_err(|error| error.at(node.span.clone()));
        match &node.form {
            _ if !may_divide(node) => self.polynomial(node).map(Fraction::from),
            Form::Brackets(inner) => part(inner),
            Form::Sum(terms) => terms.iter().try_fold(Fraction::from(Poly::default()), |sum, term| {
                let value = part(&term.node)?;
                sum.plus(&if term.inverted { value.negated() } else { value }, run)
            }),
            Form::Product(factors) => {
                factors.iter().try_fold(Fraction::from(Poly::constant(Number::one())), |product, factor| {
                    product.times(&if factor.inverted { inverse(&factor.node) } else { part(&factor.node) }?, run)
                })
            }
            Form::Power(pair) if !pair[1].has_variable() => {
                let Some(exponent) = self.constant(&pair[1])?.as_integer().cloned() else {
                    return Err(Error::not_polynomial(say!("exponent-not-whole")).at(pair[1].span.clone()));
                };
                limits::check_degree(exponent.to_f64().abs()).map_err(|error| error.at(node.span.clone()))?;
                let base = if exponent < 0 { inverse(&pair[0]) } else { part(&pair[0]) };
                base?.pow(exponent.abs().to_u32_wrapping(), run)
            }
            _ => self.polynomial(node).map(Fraction::from),
        }
    }
}
