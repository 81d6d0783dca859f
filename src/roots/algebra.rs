//! Exact algebra that splits a polynomial with any coefficients.

use super::simple_factors::tidied;
use crate::error::Result;
use crate::number::{Number, components, optional, square_root_rank};
use crate::poly::Poly;
use crate::run::Run;

/// With up to so many independent square roots, a gcd modulo primes takes no longer than the roots do.
const FEW_SQUARE_ROOTS: usize = 4;

/// The monic multiple, with each formula in a simpler form where it has one, and each real one marked as real.
pub(super) fn normalized(f: &Poly, run: &Run) -> Result<Poly> {
    let tidy = |coefficient: Number| {
        let coefficient = tidied(coefficient.simplified(run)?, run)?;
        Ok(optional(coefficient.to_real(run))?.flatten().unwrap_or(coefficient))
    };
    f.monic(run)?.into_coefficients().into_iter().map(tidy).collect::<Result<_>>().map(Poly::new)
}

pub(super) fn has_cheap_gcd(f: &Poly) -> bool {
    f.coefficients().iter().all(|c| c.as_formula().is_none()) && square_root_rank(f.coefficients()) <= FEW_SQUARE_ROOTS
}

/// The product of the factors of each multiplicity, by Yun's algorithm.
pub(super) fn square_free_parts(f: &Poly, run: &Run) -> Result<Vec<(Poly, usize)>> {
    if let Some((integers, _)) = f.to_integers() {
        let parts = integers.primitive().square_free_parts(run)?;
        return Ok(parts.into_iter().map(|(part, multiplicity)| (part.into(), multiplicity)).collect());
    }
    let (mut rest, mut weighted, mut parts) = (f.clone(), f.derivative(), Vec::new());
    for multiplicity in 0.. {
        if rest.degree() == 0 {
            break;
        }
        let common = normalized(&rest.gcd(&weighted, run)?, run)?;
        if multiplicity == 0 && common.degree() == 0 {
            return Ok(vec![(rest, 1)]);
        }
        rest = quotient(&rest, &common, run)?;
        weighted = (&quotient(&weighted, &common, run)? - &rest.derivative()).settled(run)?;
        if multiplicity > 0 && common.degree() > 0 {
            parts.push((common, multiplicity));
        }
    }
    Ok(parts)
}

/// A polynomial with each root of `f` once. Irrational factors that were written out are taken one by one.
pub(crate) fn square_free_part(f: &Poly, run: &Run) -> Result<Poly> {
    if f.written_factors().is_empty() || has_cheap_gcd(f) {
        return quotient(f, &f.gcd(&f.derivative(), run)?, run);
    }
    let mut parts: Vec<Poly> = Vec::new();
    for (factor, _) in f.written_factors() {
        let without = |part: Poly, earlier: &Poly| quotient(&part, &part.gcd(earlier, run)?, run);
        parts.push(parts.iter().try_fold(square_free_part(factor, run)?, without)?);
    }
    parts.iter().try_fold(Poly::constant(Number::one()), |product, part| product.times(part, run))?.settled(run)
}

/// A monic, rational factor. Written as Σ μ·f_μ(x), with products μ of π, roots and cosines, `f` is divisible by
/// whatever divides each f_μ. That is its largest rational factor unless the μ are dependent over ℚ.
pub(super) fn rational_factor(f: &Poly, run: &Run) -> Result<Poly> {
    let mut parts: Vec<Poly> = components(f.coefficients()).unwrap_or_default().into_iter().map(Poly::new).collect();
    parts.sort_by_key(Poly::degree);
    let mut common = Poly::default();
    for part in parts {
        common = part.gcd(&common, run)?;
        if common.degree() == 0 {
            break;
        }
    }
    Ok(if common.is_zero() { Poly::constant(Number::one()) } else { common })
}

/// The gcd of the real and the imaginary part of `f` along the real axis. It has the real roots of `f`, each as often.
pub(super) fn real_factor(f: &Poly, run: &Run) -> Result<Poly> {
    f.map(Number::real_part).settled(run)?.gcd(&f.map(Number::imaginary_part).settled(run)?, run)
}

pub(super) fn quotient(f: &Poly, divisor: &Poly, run: &Run) -> Result<Poly> {
    Ok(f.div_rem(divisor, run)?.0)
}
