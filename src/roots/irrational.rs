//! Exact algebra on polynomials whose coefficients are not all rational.

use rug::Rational;

use super::quadratic_field;
use super::simple_factors::tidied;
use super::solution::optional;
use crate::error::Result;
use crate::number::{Number, Surd, Term};
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// Up to this degree Euclid's algorithm is cheap on any coefficients.
const EUCLID_DEGREE: usize = 8;

/// The monic multiple, with each formula in a simpler form where it has one, and each real one marked as real.
pub(super) fn normalized(f: &Poly, run: &Run) -> Result<Poly> {
    let tidy = |coefficient: Number| {
        let coefficient = tidied(coefficient.simplified(run)?, run)?;
        Ok(optional(coefficient.to_real(run))?.flatten().unwrap_or(coefficient))
    };
    f.monic(run)?.into_coefficients().into_iter().map(tidy).collect::<Result<_>>().map(Poly::new)
}

/// The monic gcd of a monic `f` and any `g`.
pub(super) fn gcd(f: &Poly, g: &Poly, run: &Run) -> Result<Poly> {
    match quadratic_field::radicand(f.coefficients().iter().chain(g.coefficients())) {
        Some(d) if f.degree() > EUCLID_DEGREE => quadratic_field::gcd(f, g, d, run),
        _ => f.gcd(g, run),
    }
}

/// Whether `square_free_parts` takes no longer than the roots do.
pub(super) fn has_cheap_gcd(f: &Poly) -> bool {
    f.degree() <= EUCLID_DEGREE || quadratic_field::radicand(f.coefficients()).is_some()
}

/// The normalized product of the factors of each multiplicity, by Yun's algorithm.
pub(super) fn square_free_parts(f: &Poly, run: &Run) -> Result<Vec<(Poly, usize)>> {
    let (mut rest, mut weighted, mut parts) = (f.clone(), f.derivative(), Vec::new());
    for multiplicity in 0.. {
        if rest.degree() == 0 {
            break;
        }
        let common = normalized(&gcd(&rest, &weighted, run)?, run)?;
        if multiplicity == 0 && common.degree() == 0 {
            return Ok(vec![(rest, 1)]);
        }
        rest = rest.div_rem(&common, run)?.0;
        weighted = (&weighted.div_rem(&common, run)?.0 - &rest.derivative()).settled(run)?;
        if multiplicity > 0 && common.degree() > 0 {
            parts.push((common, multiplicity));
        }
    }
    Ok(parts)
}

/// A rational factor of the normalized `f`, and the normalized rest.
///
/// With square roots alone it is the largest one. They are linearly independent over ℚ, so a rational polynomial
/// divides Σ √r·fᵣ(x) exactly if it divides each fᵣ.
pub(super) fn split_rational_factor(f: &Poly, run: &Run) -> Result<(IntPoly, Poly)> {
    let Some(surds) = f.coefficients().iter().map(Number::to_surd).collect::<Option<Vec<Surd>>>() else {
        return Ok((IntPoly::one(), f.clone()));
    };
    let mut components = std::collections::BTreeMap::new();
    for (power, surd) in surds.iter().enumerate() {
        for Term { coefficient, radicand } in surd.terms() {
            let component: &mut Vec<Number> = components.entry(radicand).or_default();
            component.resize(power, Number::zero());
            component.push(Rational::clone(coefficient).into());
        }
    }
    let common =
        components.into_values().try_fold(Poly::default(), |common, next| Poly::new(next).gcd(&common, run))?;
    let integers = common.to_integers().map_or_else(IntPoly::one, |(integers, _)| integers);
    Ok((integers, f.div_rem(&common, run)?.0))
}
