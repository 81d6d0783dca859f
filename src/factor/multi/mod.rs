//! Complete factorization over ℚ in several letters. `docs/letters.md` describes the route and its proofs.

mod split;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use rug::Integer;

use crate::error::{Error, Result};
use crate::number::Number;
use crate::poly::MultiPoly;
use crate::run::Run;

#[derive(Clone, Debug)]
pub(crate) struct MultiFactors {
    pub constant: Number,
    /// Irreducible, with coprime whole coefficients and a positive leading one. Single letters come first.
    pub factors: Vec<(MultiPoly, usize)>,
}

/// For a polynomial other than zero that is a number times one with rational coefficients, such as πR² − πr².
pub(crate) fn factor(f: &MultiPoly, run: &Run) -> Result<MultiFactors> {
    let letters = f.letters();
    let Some((mut constant, whole)) = f.to_primitive(&letters, run)? else {
        return Err(Error::undefined(say!("letters-irrational")));
    };
    let mut factors = Vec::new();
    for (factor, multiplicity) in split::irreducibles(whole, run)? {
        let mut factor = MultiPoly::from_integers(factor, Integer::ONE, &letters);
        if factor.leading().sign(run)?.is_lt() {
            factor = -&factor;
            constant = if multiplicity % 2 == 1 { -&constant } else { constant };
        }
        factors.push((factor, multiplicity));
    }
    factors.sort_by(|(one, _), (other, _)| compare(one, other));
    Ok(MultiFactors { constant, factors })
}

/// As a teacher lists them: ab(a − b)(a + b)(a − c)(a² + b²).
fn compare(one: &MultiPoly, other: &MultiPoly) -> Ordering {
    if let ([(one, _)], [(other, _)]) = (one.terms(), other.terms()) {
        return one.powers().cmp(other.powers());
    }
    let size = |poly: &MultiPoly| (poly.terms().len() > 1, poly.total_degree(), poly.terms().len());
    let pairs = || one.terms().iter().zip(other.terms());
    size(one)
        .cmp(&size(other))
        .then_with(|| pairs().map(|(one, other)| other.0.cmp(&one.0)).fold(Ordering::Equal, Ordering::then))
        .then_with(|| {
            pairs().map(|(a, b)| a.1.as_rational().cmp(&b.1.as_rational())).fold(Ordering::Equal, Ordering::then)
        })
}
