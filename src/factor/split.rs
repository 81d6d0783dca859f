//! The route from a square-free polynomial to its irreducible factors: the cheap conclusions first.

use super::degrees::PossibleDegrees;
use super::inflation::PowerTest;
use super::modular::{Images, Pattern};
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

/// For a square-free, primitive `f` with f(0) ≠ 0. `inflation` is the test that belongs to f = g(xᵏ).
pub(super) fn square_free(mut f: IntPoly, inflation: Option<&PowerTest>, run: &Run) -> Result<Vec<IntPoly>> {
    if let Some(factors) = small::factor(&f) {
        return Ok(factors.into_iter().map(|(factor, _)| factor).collect());
    }
    if let Some((balancing, balanced)) = Substitution::balancing(&f, run)? {
        return square_free(balanced, inflation, run)?.iter().map(|factor| balancing.undo(factor, run)).collect();
    }
    let mut factors = cyclotomic::split_off(&mut f, run)?;
    if f.degree() == 0 {
        return Ok(factors);
    }
    let mut image = Images::of(&f).next(run)?;
    let linear = rational_roots::split_off(&mut f, &image, run)?;
    if f.degree() > 3 {
        if !linear.is_empty() {
            image = Images::of(&f).next(run)?;
        }
        factors.extend(by_modular_factors(f, image, inflation, run)?);
    } else if f.degree() > 0 {
        factors.push(f);
    }
    factors.extend(linear);
    Ok(factors)
}

fn by_modular_factors(f: IntPoly, image: ModPoly, inflation: Option<&PowerTest>, run: &Run) -> Result<Vec<IntPoly>> {
    let Some(pattern) = best_pattern(&f, image, run)? else { return Ok(vec![f]) };
    if inflation.map_or(Ok(false), |test| test.proves_irreducible(pattern.factor_count(), run))? {
        return Ok(vec![f]);
    }
    van_hoeij::recombine(f, pattern.into_factors(run)?, run)
}

/// The pattern with the fewest factors among a few primes, or `None` if the degrees prove `f` irreducible.
fn best_pattern(f: &IntPoly, first: ModPoly, run: &Run) -> Result<Option<Pattern>> {
    let mut degrees = PossibleDegrees::up_to(f.degree());
    for prime in newton_polygon::promising_primes(f).into_iter().take(POLYGONS) {
        degrees.restrict(&newton_polygon::possible_degrees(f, prime, run)?);
    }
    let round_size = if parallel::pays(f.degree()) { PRIMES_PER_ROUND } else { 1 };
    let mut images = Images::starting_at(f, first.field().prime() + 1);
    let (mut round, mut best, mut tried) = (vec![first], None::<Pattern>, 0);
    while !degrees.prove_irreducible() {
        if best.as_ref().is_some_and(|best| tried >= primes_worth_trying(best, &degrees, f)) {
            return Ok(best);
        }
        while round.len() < round_size {
            round.push(images.next(run)?);
        }
        tried += round_size;
        let patterns =
            parallel::flat_map(f.degree(), std::mem::take(&mut round), |image| Ok(vec![Pattern::of(image, run)?]))?;
        patterns.iter().for_each(|pattern| degrees.restrict(&pattern.possible_degrees()));
        best = best.into_iter().chain(patterns).min_by_key(Pattern::factor_count);
    }
    Ok(None)
}

/// More where the lattice would be large, or where few degrees are left to rule out.
fn primes_worth_trying(best: &Pattern, degrees: &PossibleDegrees, f: &IntPoly) -> usize {
    let _ = (degrees, f);
    (2 + best.factor_count() / 12).min(8)
}
