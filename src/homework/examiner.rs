//! What every part of the judge works with.

use super::algebra::{Algebra, Bindings, Ratio};
use super::goal::Goal;
use crate::error::Result;
use crate::number::Number;
use crate::parse::Node;
use crate::poly::{Letter, Monomial, MultiPoly, Poly};
use crate::run::Run;

#[derive(Clone, Copy)]
pub(super) struct Examiner<'a> {
    pub goal: &'a Goal<'a>,
    /// The question's polynomial, or what stands in its place after a slip.
    pub f: &'a MultiPoly,
    pub algebra: &'a Algebra<'a>,
    /// What the letters of the expression at hand stand for.
    pub bindings: &'a Bindings,
    /// The significant digits that a root needs, to be compared with the pupil's decimals far beyond their last place.
    pub digits: usize,
    pub run: &'a Run,
}

impl<'a> Examiner<'a> {
    pub fn main(&self) -> Letter {
        self.goal.main()
    }

    pub fn about<'b>(&self, f: &'b MultiPoly, bindings: &'b Bindings) -> Examiner<'b>
    where
        'a: 'b,
    {
        Examiner { f, bindings, ..*self }
    }

    pub fn value(&self, node: &Node) -> Result<Ratio> {
        self.algebra.value(node, self.bindings)
    }

    pub fn constant(&self, node: &Node) -> Result<Number> {
        self.algebra.evaluator.constant(node)
    }

    pub fn dense(&self, poly: &MultiPoly) -> Option<Poly> {
        poly.to_dense(self.main())
    }

    pub fn sparse(&self, poly: &Poly) -> MultiPoly {
        MultiPoly::from_dense(poly, self.main())
    }

    pub fn degree(&self, poly: &MultiPoly) -> usize {
        poly.degree_in(self.main())
    }

    /// `poly` without the factors that it shares with a denominator of the question.
    pub fn without_poles(&self, poly: &MultiPoly) -> Result<MultiPoly> {
        let mut rest = poly.clone();
        for denominator in self.goal.denominators.iter().filter(|_| !poly.is_zero()) {
            while let common = self.algebra.gcd(&rest, denominator)?
                && common.has(self.main())
                && let Some(quotient) = rest.exact_quotient(&common, self.run)?
            {
                rest = quotient;
            }
        }
        Ok(rest)
    }

    pub fn is_pole(&self, value: &Ratio) -> Result<bool> {
        let is_zero =
            |denominator| Ok::<_, crate::Error>(self.algebra.put_in(denominator, self.main(), value)?.top.is_zero());
        self.goal.denominators.iter().try_fold(false, |is_pole, denominator| Ok(is_pole || is_zero(denominator)?))
    }

    /// The terms, from the leading one, in which two polynomials differ.
    pub fn differing_terms(&self, one: &MultiPoly, other: &MultiPoly) -> Result<Vec<Monomial>> {
        Ok((one - other).settled(self.run)?.into_terms().into_iter().map(|(monomial, _)| monomial).collect())
    }
}
