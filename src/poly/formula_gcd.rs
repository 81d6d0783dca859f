//! Common factors of polynomials whose coefficients are formulas, with π, each root and each cosine as a letter.
//!
//! Euclid's algorithm can show that such polynomials are coprime, but its formulas soon grow too long to prove a
//! remainder zero. What divides both as polynomials in several letters does so whatever the letters stand for. For π
//! alone that is the whole gcd, since π is transcendental.

use super::packed::IntMulti;
use super::{Poly, dense};
use crate::error::Result;
use crate::number::{Expansion, Number, optional};
use crate::run::Run;

/// For settled polynomials other than zero: a common factor of some degree and what it leaves of each, all up to
/// constants. `None` proves nothing.
pub(super) fn common_factor(left: &Poly, right: &Poly, run: &Run) -> Result<Option<[Poly; 3]>> {
    let coefficients = [left.coefficients(), right.coefficients()].concat();
    // A rule such as (∛2)³ = 2 makes like coefficients alike, but it also hides the factors that they came from.
    for with_rules in [true, false] {
        let Some(expansion) = Expansion::of(&coefficients, with_rules) else { continue };
        let length = left.coefficients().len();
        let [Some(f), Some(h)] = [0..length, length..coefficients.len()].map(|places| packed(&expansion, places))
        else {
            continue;
        };
        let Some(common) = optional(IntMulti::gcd(vec![f.clone(), h.clone()], run))? else { continue };
        if common.degrees()[0] > 0
            && let Some((f, h)) = f.exact_quotient(&common, run)?.zip(h.exact_quotient(&common, run)?)
        {
            let [common, f, h] = [common, f, h].map(|poly| with_values(&poly, &expansion.letters).settled(run));
            return Ok(Some([common?, f?, h?]));
        }
    }
    Ok(None)
}

/// A whole multiple of the polynomial with the coefficients at these `places`. Its variable is the first letter.
fn packed(expansion: &Expansion, places: std::ops::Range<usize>) -> Option<IntMulti> {
    let (width, mut exponents, mut coefficients) = (expansion.letters.len() + 1, Vec::new(), Vec::new());
    for (place, monomial, coefficient) in expansion.terms.iter().filter(|(place, ..)| places.contains(place)) {
        exponents.push((place - places.start) as u32);
        exponents.extend((0..width - 1).map(|letter| monomial.get(&letter).copied().unwrap_or(0)));
        coefficients.push(Number::from(coefficient.clone()));
    }
    let poly = IntMulti::from_rows(width, &exponents, dense::over_one_denominator(coefficients.iter())?.0);
    let is_in_limits = poly.degrees().iter().all(|&degree| degree as usize <= crate::limits::MAX_DEGREE);
    (is_in_limits && !poly.is_zero()).then_some(poly)
}

fn with_values(poly: &IntMulti, letters: &[Number]) -> Poly {
    let mut coefficients = vec![Number::zero(); poly.degrees()[0] as usize + 1];
    for (row, coefficient) in poly.terms() {
        let times = |product: Number, (letter, &exponent): (&Number, &u32)| &product * &letter.pow(exponent);
        coefficients[row[0] as usize] += &letters.iter().zip(&row[1..]).fold(coefficient.clone().into(), times);
    }
    Poly::new(coefficients)
}
