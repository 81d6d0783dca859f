//! The simplest reason why a polynomial is irreducible, for showing to a reader.

use super::degrees::PossibleDegrees;
use super::modular::{Images, Pattern};
use super::{cyclotomic, newton_polygon, rational_roots};
use crate::error::Result;
use crate::poly::IntPoly;
use crate::run::Run;

/// Primes that are tried for a reason, times the degree, so that explaining costs little more than factoring.
const SEARCH_EFFORT: usize = 2000;
const LEAST_PRIMES: usize = 4;
const MOST_PRIMES: usize = 25;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Irreducibility {
    Linear,
    /// The degree is 2 or 3, so a factor would have to be linear.
    NoRationalRoot,
    /// The prime divides every coefficient but the leading one, and its square does not divide the constant term.
    Eisenstein {
        prime: u32,
    },
    /// The roots are the primitive roots of unity of this order.
    Cyclotomic {
        order: usize,
    },
    /// The Newton polygon at this prime is one side without a lattice point inside (Dumas's criterion).
    NewtonPolygon {
        prime: u32,
    },
    IrreducibleModulo {
        prime: u32,
    },
    /// No degree of a proper factor fits the factors modulo all of these primes.
    DegreePatterns {
        primes: Vec<u32>,
    },
    /// None of the above was found. No product of some of the factors modulo a prime power is a factor over ℤ.
    Recombination,
}

/// For a primitive `f` that is known to be irreducible.
pub(crate) fn why_irreducible(f: &IntPoly, run: &Run) -> Result<Irreducibility> {
    match f.degree() {
        0 | 1 => return Ok(Irreducibility::Linear),
        2 | 3 if rational_roots(f, run)?.is_empty() => return Ok(Irreducibility::NoRationalRoot),
        _ => {}
    }
    let primes = newton_polygon::promising_primes(f);
    if let Some(&prime) = primes.iter().find(|&&prime| newton_polygon::is_eisenstein(f, prime)) {
        return Ok(Irreducibility::Eisenstein { prime });
    }
    if let Some(order) = cyclotomic::order(f, run)? {
        return Ok(Irreducibility::Cyclotomic { order });
    }
    for prime in primes {
        if newton_polygon::possible_degrees(f, prime, run)?.prove_irreducible() {
            return Ok(Irreducibility::NewtonPolygon { prime });
        }
    }
    by_patterns(f, run)
}

fn by_patterns(f: &IntPoly, run: &Run) -> Result<Irreducibility> {
    let (mut images, mut degrees, mut primes) =
        (Images::starting_at(f, 2), PossibleDegrees::up_to(f.degree()), Vec::new());
    for _ in 0..(SEARCH_EFFORT / f.degree()).clamp(LEAST_PRIMES, MOST_PRIMES) {
        let image = images.next(run)?;
        let (prime, pattern) = (image.field().prime(), Pattern::of(image, run)?);
        if pattern.factor_count() == 1 {
            return Ok(Irreducibility::IrreducibleModulo { prime });
        }
        let before = degrees.proper_count();
        degrees.restrict(&pattern.possible_degrees());
        primes.extend((degrees.proper_count() < before).then_some(prime));
    }
    Ok(if degrees.prove_irreducible() {
        Irreducibility::DegreePatterns { primes }
    } else {
        Irreducibility::Recombination
    })
}

#[test]
fn each_reason_is_given_where_it_is_the_simplest() {
    let reason = |coefficients: &[i64]| why_irreducible(&IntPoly::from_words(coefficients), &Run::default()).unwrap();
    assert_eq!(reason(&[0, 1]), Irreducibility::Linear);
    assert_eq!(reason(&[-2, 0, 0, 1]), Irreducibility::NoRationalRoot);
    assert_eq!(reason(&[12, 6, 0, 0, 0, 1]), Irreducibility::Eisenstein { prime: 3 });
    assert_eq!(reason(&[1, 0, -1, 0, 1]), Irreducibility::Cyclotomic { order: 12 });
    assert_eq!(reason(&[4, 0, 0, 0, 0, 1]), Irreducibility::NewtonPolygon { prime: 2 });
    assert_eq!(reason(&[1, 1, 0, 0, 1]), Irreducibility::IrreducibleModulo { prime: 2 });
    // The Galois group is A₄: the patterns are 1 + 3 and 2 + 2, and never 4.
    assert_eq!(reason(&[12, 8, 0, 0, 1]), Irreducibility::DegreePatterns { primes: vec![5, 17] });
    assert_eq!(reason(&[1, 0, -10, 0, 1]), Irreducibility::Recombination);
}
