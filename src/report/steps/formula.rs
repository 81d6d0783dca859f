//! The formulas of a step.

use crate::error::Result;
use crate::method::{self, Base, Expr, Operation, Sum};
use crate::parse::Node;
use crate::report::math::{Math, Times, math};
use crate::report::term::{Edge, Rank, Term};
use crate::report::{Notation, Subject};

/// Writes working about one polynomial.
#[derive(Clone)]
pub(in crate::report) struct Scribe<'a> {
    pub notation: Notation<'a>,
    /// f, and what stands in its brackets.
    pub name: Math,
    pub arguments: Math,
}

impl<'a> Scribe<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        Self { notation: subject.notation.in_full(), name: subject.name(), arguments: subject.notation.variable.into() }
    }

    pub(super) fn math(&self, expr: impl Into<Expr>) -> Result<Math> {
        self.of(&expr.into())
    }

    pub(super) fn of(&self, expr: &Expr) -> Result<Math> {
        self.term(expr).map(Math::from)
    }

    pub fn operation(&self, operation: &Operation) -> Result<Math> {
        Ok(match operation {
            Operation::Add(sum) if sum.0.first().is_some_and(method::Term::is_negative) => self.math(sum)?,
            Operation::Add(sum) => math!["+", self.math(sum)?],
            Operation::Multiply(factor) => math![Times::Dot, self.of(&Expr::from(factor).operand())?],
            Operation::Divide(divisor) => math![":", self.of(&Expr::from(divisor).operand())?],
            Operation::Root(index) => Math::Root(*index, Box::new(math![])),
        })
    }

    fn term(&self, expr: &Expr) -> Result<Term> {
        let all = |parts: &[Expr]| parts.iter().map(|part| self.term(part)).collect::<Result<Vec<_>>>();
        let signed = |inner: &Expr| self.term(inner).map(bracketed_if_signed);
        Ok(match expr {
            Expr::Written(node) => self.written(node),
            Expr::Plain(sum) if sum.is_zero() => self.notation.term(&0.into())?,
            Expr::Plain(sum) => self.sum(sum)?,
            Expr::Name(letter, "") => Term::atom((*letter).into(), Edge::Closed),
            Expr::Name(letter, index) => Term::atom(Math::from(*letter).indexed(index), Edge::Closed),
            Expr::Function(order, values) => {
                let values = all(values)?.into_iter().map(Math::from).collect::<Vec<_>>();
                let arguments = if values.is_empty() { self.arguments.clone() } else { Math::list(values) };
                Term::atom(math![self.name.clone().derived(*order), arguments.bracketed()], Edge::Name)
            }
            Expr::Terms(terms) => Term::sum(all(terms)?),
            Expr::Negative(inner) => {
                let inner = self.term(inner)?;
                if inner.negative { bracketed_if_signed(inner) } else { inner }.negated_if(true)
            }
            Expr::PlusMinus(pair) => {
                let radius = signed(&pair[1])?.size();
                let both =
                    if pair[0].is_zero() { math!["±", radius] } else { math![self.of(&pair[0])?, " ± ", radius] };
                Term::new(both, Rank::Sum, [Edge::Digit; 2])
            }
            Expr::Product(factors) => all(factors)?.into_iter().fold(Term::ONE, Term::times),
            Expr::Times(factors) if factors.len() == 1 => self.term(&factors[0])?,
            Expr::Times(factors) => {
                let factors =
                    factors.iter().map(|factor| signed(factor).map(Term::factor)).collect::<Result<Vec<_>>>()?;
                let row = factors.into_iter().flat_map(|factor| [Times::Dot.into(), factor]).skip(1).collect();
                Term::new(Math::Row(row), Rank::Product, [Edge::Digit; 2])
            }
            Expr::Fraction(pair) => self.term(&pair[0])?.over(match &pair[1] {
                Expr::Plain(Sum(terms)) if matches!(&terms[..], [power] if power.number.is_plain_one() && power.powers.len() == 1) => {
                    Term::atom(self.of(&pair[1])?, Edge::Closed)
                }
                denominator => signed(denominator)?,
            }),
            // √2² would leave open what is squared.
            Expr::Power(base, exponent) if matches!(&**base, Expr::Plain(sum) if sum.as_number().is_some_and(|number| number.as_rational().is_none())) => {
                Term::atom(self.of(base)?.bracketed(), Edge::Closed).pow(*exponent as usize)
            }
            Expr::Power(base, exponent) => self.term(base)?.pow(*exponent as usize),
            Expr::Root(index, radicand) => Term::root(*index, self.of(radicand)?),
            Expr::Operand(inner) => signed(inner)?,
        })
    }

    fn written(&self, node: &Node) -> Term {
        Term::new(self.notation.written(node), Rank::Sum, [Edge::Digit; 2])
    }

    fn sum(&self, sum: &Sum) -> Result<Term> {
        let term = |term: &method::Term| {
            // x + (−1 + √2) is written as x − (1 − √2).
            let hides_minus = sum.0.len() > 1
                && term
                    .number
                    .to_surd()
                    .is_some_and(|surd| matches!(surd.terms(), [first, _, ..] if first.coefficient < 0));
            let number = if hides_minus { -&term.number } else { term.number.clone() };
            let mut product = self.notation.lettered(&number, &term.monomial())?.negated_if(hides_minus);
            for (base, exponent) in &term.powers {
                if let Base::Bracket(inner) = base {
                    product =
                        product.times(Term::atom(self.math(inner)?.bracketed(), Edge::Closed).pow(*exponent as usize));
                }
            }
            Ok(product)
        };
        Ok(Term::sum(sum.0.iter().map(term).collect::<Result<Vec<_>>>()?))
    }
}

fn bracketed_if_signed(term: Term) -> Term {
    if term.negative || term.is_sum() { Term::atom(Math::from(term).bracketed(), Edge::Closed) } else { term }
}
