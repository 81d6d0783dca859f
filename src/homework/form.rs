//! The form of an expression as it is written.

use rug::Integer;

use super::Examiner;
use crate::error::{Error, ErrorKind, Result};
use crate::number::Number;
use crate::parse::{Form, Node};
use crate::poly::Poly;
use crate::run::descend;

/// A factor with the variable in it that is no product itself.
pub(super) struct Piece<'a> {
    pub node: &'a Node,
    pub poly: Poly,
    pub exponent: usize,
}

/// A quotient of polynomials.
pub(super) struct Fraction {
    pub top: Poly,
    pub bottom: Poly,
}

impl Examiner<'_> {
    /// The pieces of `node` as a product, or `None` if one of them is no polynomial or divides.
    pub(super) fn pieces<'n>(&self, node: &'n Node) -> Result<Option<Vec<Piece<'n>>>> {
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
                Form::Power(pair) if !pair[1].has_variable() => match self.whole_number(&pair[1])?.map(usize::try_from)
                {
                    Some(Ok(power)) => pending.push((&pair[0], exponent.saturating_mul(power))),
                    _ => return Ok(None),
                },
                _ => match self.polynomial(node)? {
                    Some(poly) => pieces.push(Piece { node, poly, exponent }),
                    None => return Ok(None),
                },
            }
        }
        Ok(Some(pieces))
    }

    fn whole_number(&self, node: &Node) -> Result<Option<i32>> {
        Ok(self.evaluator.constant(node)?.as_integer().and_then(Integer::to_i32))
    }

    /// `None` where the expression is well formed but not written as a polynomial.
    pub(super) fn polynomial(&self, node: &Node) -> Result<Option<Poly>> {
        match self.evaluator.polynomial(node) {
            Err(error) if error.kind() == ErrorKind::NotPolynomial => Ok(None),
            result => result.map(Some),
        }
    }

    /// The polynomial that `node` is equal to, even if it is written with the variable in a denominator.
    pub(super) fn multiplied_out(&self, node: &Node) -> Result<Option<Poly>> {
        let Fraction { top, bottom } = self.fraction(node, 0)?;
        let (quotient, remainder) = top.div_rem(&bottom, self.run)?;
        Ok(remainder.is_zero().then_some(quotient))
    }

    pub(super) fn fraction(&self, node: &Node, depth: usize) -> Result<Fraction> {
        let one = || Poly::constant(Number::one());
        let error = match self.evaluator.polynomial(node) {
            Ok(top) => return Ok(Fraction { top, bottom: one() }),
            Err(error) if error.kind() != ErrorKind::NotPolynomial => return Err(error),
            Err(error) => error,
        };
        let part = |node: &Node| descend(depth, || self.fraction(node, depth + 1));
        let times = |one: &Poly, other: &Poly| {
            one.times(other, self.run)
                .map_err(|error| if error.is_stop() { error } else { error.at(node.span.clone()) })
        };
        let product = |left: Fraction, right: &Fraction, divides: bool| {
            let (top, bottom) = if divides { (&right.bottom, &right.top) } else { (&right.top, &right.bottom) };
            if bottom.is_zero() {
                return Err(Error::undefined("division by zero").at(node.span.clone()));
            }
            Ok(Fraction { top: times(&left.top, top)?, bottom: times(&left.bottom, bottom)? })
        };
        let unit = Fraction { top: one(), bottom: one() };
        match &node.form {
            Form::Brackets(inner) => part(inner),
            Form::Sum(terms) => terms.iter().try_fold(Fraction { top: Poly::default(), ..unit }, |sum, term| {
                let next = part(&term.node)?;
                let (left, right) = (times(&sum.top, &next.bottom)?, times(&next.top, &sum.bottom)?);
                let top = if term.inverted { &left - &right } else { &left + &right };
                Ok(Fraction { top: top.settled(self.run)?, bottom: times(&sum.bottom, &next.bottom)? })
            }),
            Form::Product(factors) => {
                factors.iter().try_fold(unit, |left, factor| product(left, &part(&factor.node)?, factor.inverted))
            }
            Form::Power(pair) if !pair[1].has_variable() => {
                let (base, exponent) = (part(&pair[0])?, self.whole_number(&pair[1])?.ok_or(error)?);
                (0..exponent.unsigned_abs()).try_fold(unit, |left, _| product(left, &base, exponent < 0))
            }
            _ => Err(error),
        }
    }

    /// The powers, from the highest, at which two polynomials differ.
    pub(super) fn differing_powers(&self, one: &Poly, other: &Poly) -> Result<Vec<usize>> {
        Ok((one - other).settled(self.run)?.terms().rev().map(|(power, _)| power).collect())
    }
}
