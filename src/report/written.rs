//! An expression in the form in which it was written, with every sign as it was understood.

use super::math::{Math, math};
use super::notation::Notation;
use super::term::{Edge, Rank, Term};
use crate::number::{Decimal, power_of_ten};
use crate::parse::{Form, Function, Node, Numeral};
use crate::run::descend;

/// A longer expression is not repeated, so that no formula is too deep to write.
const MOST_NODES: usize = 1_000;

impl Notation<'_> {
    pub fn written(&self, node: &Node) -> Math {
        if node.descendants().nth(MOST_NODES).is_some() { "...".into() } else { self.node(node, 0).into() }
    }

    fn node(&self, node: &Node, depth: usize) -> Term {
        let part = |node: &Node| descend(depth, || self.node(node, depth + 1));
        let call = |name, argument: &Node| Term::call(name, part(argument).into());
        match &node.form {
            Form::Numeral(numeral) => self.numeral(numeral),
            Form::Variable(letter) => Term::letter(*letter),
            Form::I => Term::unit(),
            Form::Pi => Term::atom('π'.into(), Edge::Name),
            // Brackets come back wherever they are needed.
            Form::Brackets(inner) => part(inner),
            Form::Sum(terms) => Term::sum(terms.iter().map(|term| part(&term.node).negated_if(term.inverted))),
            Form::Product(factors) => factors.iter().fold(Term::ONE, |product, factor| match factor.inverted {
                true => product.over(part(&factor.node)),
                false => product.times(part(&factor.node)),
            }),
            Form::Power(pair) => match &pair[1].without_brackets().form {
                Form::Numeral(Numeral { value, .. }) if value.is_integer() && *value > 1 && *value < u32::MAX => {
                    part(&pair[0]).pow(value.numer().to_usize_wrapping())
                }
                _ => Term::new(
                    math![part(&pair[0]).operand(), "^", Math::from(part(&pair[1])).bracketed()],
                    Rank::Product,
                    [Edge::Digit, Edge::Name],
                ),
            },
            Form::Call(Function::Root(index), radicand) => Term::root(*index, part(radicand).into()),
            Form::Call(Function::Cos, argument) => call("cos", argument),
            Form::Call(Function::Sin, argument) => call("sin", argument),
            Form::Call(Function::Acos, argument) => call("acos", argument),
            Form::Call(Function::Factorial, whole) => Term::atom(math![Math::from(part(whole)), "!"], Edge::Digit),
        }
    }

    /// A decimal keeps its trailing zeros, since they say how finely it is rounded.
    fn numeral(&self, numeral: &Numeral) -> Term {
        match numeral.places.filter(|_| !numeral.value.is_zero()) {
            Some(places) => {
                self.decimal(&Decimal::from_scaled((&numeral.value * power_of_ten(places)).numer(), -places), false)
            }
            None => self.in_fractions().rational(&numeral.value),
        }
    }
}
