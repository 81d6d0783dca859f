//! An equation with the unknown in denominators, multiplied by the common one.

use super::exercise::Exercise;
use super::expr::Expr;
use super::factoring::common_factor::{content, divided};
use super::step::Reason;
use super::sum::{Sum, Term};
use crate::error::Result;
use crate::parse::comparison::WrittenComparison;
use crate::parse::{Evaluator, Node};
use crate::poly::{Fraction, Letter, Poly};
use crate::run::Run;

impl Exercise {
    /// Each written term of `equation` times `common`, which every denominator divides.
    pub fn times_denominator(equation: &WrittenComparison, common: &Poly, unknown: Letter, run: &Run) -> Result<Self> {
        let value =
            |(is_subtracted, term): (bool, &Node)| Ok((is_subtracted, Evaluator { text: "", run }.fraction(term, 0)?));
        let sides = equation.sides.iter().map(|side| side.terms().into_iter().map(value).collect());
        let sides: Vec<Vec<(bool, Fraction)>> = sides.collect::<Result<_>>()?;
        let denominators: Vec<&Poly> =
            sides.iter().flatten().map(|(_, term)| &term.denominator).filter(|own| own.degree() > 0).collect();
        let product = |poly: Poly| in_factors(poly, &denominators, unknown, run);
        let cleared = |(is_subtracted, term): &(bool, Fraction)| {
            let missing = product(common.div_rem(&term.denominator, run)?.0)?;
            let cleared = bracketed(&term.numerator, unknown).times(&missing);
            Ok(if *is_subtracted { cleared.negated() } else { cleared })
        };
        let side = |terms: &Vec<(bool, Fraction)>| {
            let terms = terms.iter().filter(|(_, term)| !term.numerator.is_zero()).map(cleared);
            Ok(Sum::of(terms.collect::<Result<Vec<_>>>()?).to_term().into())
        };
        let exercise = Self::of(sides.iter().map(side).collect::<Result<_>>()?, run)?;
        Ok(Self {
            opening: equation.sides.iter().cloned().map(Expr::Written).collect(),
            prepared: Some(Reason::CommonDenominator(product(common.clone())?.into())),
            ..exercise.unless_too_long()
        })
    }
}

/// With its common number in front, so that it cancels against those of the other factors.
fn bracketed(poly: &Poly, letter: Letter) -> Term {
    let sum = Sum::from_dense(poly, letter);
    let number = Term::constant(content(&sum));
    number.times(&divided(&sum, &number).to_term())
}

/// `poly` as a product of those of the `factors` that divide it, and of what they leave.
fn in_factors(mut poly: Poly, factors: &[&Poly], letter: Letter, run: &Run) -> Result<Term> {
    let mut product = Term::constant(1);
    for factor in factors {
        let (rest, remainder) = poly.div_rem(factor, run)?;
        if remainder.is_zero() {
            (product, poly) = (product.times(&bracketed(factor, letter)), rest);
        }
    }
    Ok(product.times(&bracketed(&poly, letter)))
}
