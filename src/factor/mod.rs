//! Complete factorization over ℚ. `docs/factoring.md` describes the route, and what proves each conclusion.

mod capelli;
mod cyclotomic;
mod degrees;
mod hensel;
mod inflation;
mod irreducibility;
mod knapsack;
mod lattice;
mod logarithmic_derivative;
mod modular;
pub(crate) mod multi;
mod newton_polygon;
mod parallel;
mod rational_roots;
mod small;
mod split;
mod substitution;
#[cfg(test)]
mod tests;
mod van_hoeij;

use std::cmp::Ordering;

use rug::Integer;

pub(crate) use irreducibility::{Irreducibility, why_irreducible};
pub(crate) use rational_roots::rational_roots;
use substitution::Substitution;

use crate::error::Result;
use crate::poly::IntPoly;
use crate::run::Run;

/// Irreducible polynomials with their multiplicities.
type Factors = Vec<(IntPoly, usize)>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Factorization {
    /// Carries the sign.
    pub content: Integer,
    /// Primitive, with positive leading coefficients. By degree, then linear ones by root and others by coefficients.
    pub factors: Factors,
}

/// For a polynomial other than zero.
pub(crate) fn over_rationals(f: IntPoly, run: &Run) -> Result<Factorization> {
    let (content, f) = f.split_content();
    let mut factors = factor_primitive(f, run)?;
    factors.sort_by(|(left, _), (right, _)| compare(left, right));
    Ok(Factorization { content, factors })
}

fn factor_primitive(f: IntPoly, run: &Run) -> Result<Factors> {
    if let Some((centring, centred)) = Substitution::centring(&f, run)? {
        return flat_map(factor_primitive(centred, run)?, |factor| Ok(vec![centring.undo(&factor, run)?]));
    }
    let (zeros, f) = f.split_zero_roots();
    let mut factors = if let Some(factors) = small::factor(&f) {
        factors
    } else if let Some((deflated, exponent)) = f.deflated() {
        flat_map(factor_primitive(deflated, run)?, |factor| inflation::factor(factor, exponent, run))?
    } else {
        flat_map(f.square_free_parts(run)?, |part| split::square_free(part, None, run))?
    };
    factors.extend((zeros > 0).then(|| (IntPoly::from_words(&[0, 1]), zeros)));
    Ok(factors)
}

/// Replaces each polynomial by its pieces, which inherit its multiplicity.
fn flat_map(factors: Factors, pieces: impl Fn(IntPoly) -> Result<Vec<IntPoly>> + Sync) -> Result<Factors> {
    let degree = factors.iter().map(|(factor, _)| factor.degree()).sum();
    parallel::flat_map(degree, factors, |(factor, multiplicity)| {
        Ok(pieces(factor)?.into_iter().map(|piece| (piece, multiplicity)).collect())
    })
}

fn compare(left: &IntPoly, right: &IntPoly) -> Ordering {
    match (left.coefficients(), right.coefficients()) {
        ([left_constant, left_slope], [right_constant, right_slope]) => {
            Integer::from(right_constant * left_slope).cmp(&Integer::from(left_constant * right_slope))
        }
        (left, right) => left.len().cmp(&right.len()).then_with(|| left.iter().rev().cmp(right.iter().rev())),
    }
}
