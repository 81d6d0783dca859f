//! The route from a square-free polynomial to its irreducible factors: the cheap conclusions first.

use std::mem::take;

use rug::Integer;

use super::capelli::PowerTest;
use super::degrees::PossibleDegrees;
use super::modular::{Images, Pattern};
use super::rational_roots::Effort;
use super::substitution::Substitution;
use super::{cyclotomic, newton_polygon, parallel, rational_roots, small, van_hoeij};
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::ModPoly;
use crate::run::Run;

/// Newton polygons that are drawn at most, since each costs a division of every coefficient.
const POLYGONS: usize = 2;
/// Primes whose patterns are found side by side. It is fixed, so that the course is the same on every machine.
const PRIMES_PER_ROUND: usize = 2;
const MOST_PRIMES: usize = 10;
/// A large lattice is worth a longer search for a prime with fewer factors.
const FACTORS_PER_EXTRA_PRIME: usize = 36;
/// With fewer possible degrees than this, another prime has a fair chance to rule out the rest.
const FEW_DEGREES: usize = 48;
/// Lifting must pass the leading coefficient. Above this size, that costs more than a few more patterns.
const COSTLY_LEADING_BITS: u32 = 200;

/// For a square-free, primitive `f` with f(0) ≠ 0. `inflation` is the test that belongs to f = g(xᵏ).
pub(super) fn square_free(mut f: IntPoly, inflation: Option<&PowerTest>, run: &Run) -> Result<Vec<IntPoly>> {
    if let Some(factors) = small::factor(&f) {
        return Ok(factors.into_iter().map(|(factor, _)| factor).collect());
    }
    if let [constant, linear, leading] = f.coefficients() {
        return Ok(quadratic(leading, linear, constant).map_or_else(|| vec![f.clone()], Vec::from));
    }
    if let Some((balancing, balanced)) = Substitution::balancing(&f, run)? {
        return square_free(balanced, inflation, run)?.iter().map(|factor| balancing.undo(factor, run)).collect();
    }
    let mut factors = cyclotomic::split_off(&mut f, run)?;
    if f.degree() == 0 {
        return Ok(factors);
    }
    let image = Images::of(&f).next(run)?;
    // Without a linear factor, a cubic is irreducible.
    let effort = if f.degree() <= 3 { Effort::Complete } else { Effort::LikelyRoots };
    let linear = rational_roots::split_off(&mut f, &image, effort, run)?;
    match f.degree() {
        0 => {}
        _ if effort == Effort::Complete => factors.push(f),
        _ if linear.is_empty() => factors.extend(by_modular_factors(f, image, inflation, run)?),
        _ => factors.extend(square_free(f, None, run)?),
    }
    factors.extend(linear);
    Ok(factors)
}

/// The linear factors of ax² + bx + c, if its discriminant is a square.
fn quadratic(a: &Integer, b: &Integer, c: &Integer) -> Option<[IntPoly; 2]> {
    let discriminant = Integer::from(b.square_ref()) - Integer::from(a * c) * 4u32;
    let root = discriminant.is_perfect_square().then(|| discriminant.sqrt())?;
    Some([b - root.clone(), b + root].map(|constant| IntPoly::new(vec![constant, Integer::from(a * 2u32)]).primitive()))
}

fn by_modular_factors(f: IntPoly, image: ModPoly, inflation: Option<&PowerTest>, run: &Run) -> Result<Vec<IntPoly>> {
    match best_pattern(&f, image, inflation, run)? {
        Some(pattern) => van_hoeij::recombine(f, pattern.into_factors(run)?, run),
        None => Ok(vec![f]),
    }
}

/// The pattern with the fewest factors among a few primes, or `None` if `f` is proved irreducible on the way.
fn best_pattern(f: &IntPoly, first: ModPoly, mut inflation: Option<&PowerTest>, run: &Run) -> Result<Option<Pattern>> {
    let mut degrees = PossibleDegrees::up_to(f.degree());
    for prime in newton_polygon::promising_primes(f).into_iter().take(POLYGONS) {
        degrees.restrict(&newton_polygon::possible_degrees(f, prime, run)?);
    }
    let round_size = if parallel::pays(f.degree()) { PRIMES_PER_ROUND } else { 1 };
    let patterns_are_cheap = round_size == 1 || f.leading().significant_bits() > COSTLY_LEADING_BITS;
    let mut images = Images::starting_at(f, first.field().prime() + 1);
    let (mut round, mut patterns) = (vec![first], Vec::new());
    while !degrees.prove_irreducible() {
        while round.len() < round_size {
            round.push(images.next(run)?);
        }
        let before = degrees.proper_count();
        for pattern in parallel::flat_map(f.degree(), take(&mut round), |image| Ok(vec![Pattern::of(image, run)?]))? {
            degrees.restrict(&pattern.possible_degrees());
            patterns.push(pattern);
        }
        patterns.sort_by_key(Pattern::factor_count);
        let fewest = patterns[0].factor_count();
        if degrees.prove_irreducible()
            || inflation.take().map_or(Ok(false), |test| test.proves_irreducible(fewest, run))?
        {
            break;
        }
        let is_closing_in = patterns_are_cheap && degrees.proper_count() < before.min(FEW_DEGREES);
        let could_be_fewer = patterns.len() < 2 + fewest / FACTORS_PER_EXTRA_PRIME
            && patterns.last().is_some_and(|worst| worst.factor_count() > fewest);
        if patterns.len() >= MOST_PRIMES || !(is_closing_in || could_be_fewer || patterns.len() == 1) {
            return Ok(Some(patterns.swap_remove(0)));
        }
    }
    Ok(None)
}
