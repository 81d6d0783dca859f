//! Eisenstein's criterion, and Dumas's generalization by the Newton polygon (1906).
//!
//! The polygon is the lower hull of the points (i, exponent of p in aᵢ). That of a product is made of the sides of
//! its factors', so a side can only be cut where it passes through a lattice point.

use rug::Integer;

use super::degrees::PossibleDegrees;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::prime_divisors;
use crate::poly::word_gcd;
use crate::run::Run;

/// The primes below 50, whose product fits a word.
const PRIMORIAL: u64 = 614_889_782_588_491_410;

/// Primes that divide all coefficients but the first, or all but the last. Large ones may be missed.
pub(super) fn promising_primes(f: &IntPoly) -> Vec<u32> {
    let coefficients = f.coefficients();
    let (mut common, degree) = (Integer::new(), f.degree());
    // The ends tend to be the smallest.
    for power in (1..degree).flat_map(|step| [degree - step, step]).take(degree - 1) {
        common.gcd_mut(&coefficients[power]);
        if common == 1 {
            return Vec::new();
        }
    }
    let divisors = |end: &Integer| {
        let shared = Integer::from(common.gcd_ref(end));
        let word =
            shared.to_u32().map_or_else(|| shared.gcd(&PRIMORIAL.into()).to_usize_wrapping(), |word| word as usize);
        prime_divisors(word).into_iter().map(|prime| prime as u32)
    };
    divisors(&coefficients[0]).chain(divisors(f.leading())).collect()
}

/// For f(0) ≠ 0.
pub(super) fn possible_degrees(f: &IntPoly, prime: u32, run: &Run) -> Result<PossibleDegrees> {
    let (prime, mut hull) = (Integer::from(prime), Vec::<(i64, i64)>::new());
    for (coefficient, x) in f.coefficients().iter().zip(0..).filter(|(coefficient, _)| !coefficient.is_zero()) {
        run.check()?;
        let y = i64::from(coefficient.clone().remove_factor(&prime).1);
        while let [.., (x0, y0), (x1, y1)] = hull[..]
            && (y1 - y0) * (x - x0) >= (y - y0) * (x1 - x0)
        {
            hull.pop();
        }
        hull.push((x, y));
    }
    Ok(PossibleDegrees::of_pieces(hull.windows(2).map(|side| {
        let width = (side[1].0 - side[0].0) as usize;
        let pieces = word_gcd(width as u64, side[1].1.abs_diff(side[0].1)) as usize;
        (width / pieces, pieces)
    })))
}

pub(super) fn is_eisenstein(f: &IntPoly, prime: u32) -> bool {
    f.coefficients()[..f.degree()].iter().all(|coefficient| coefficient.is_divisible_u(prime))
        && !f.leading().is_divisible_u(prime)
        && !f.coefficients()[0].is_divisible(&Integer::from(prime).square())
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn the_degree_of_a_factor_is_never_ruled_out(exponents in proptest::collection::vec(0..7u32, 4..14), cut in 2..12usize) {
        let coefficients: Vec<_> = exponents.iter().map(|&exponent| 3i64.pow(exponent)).collect();
        let (left, right) = coefficients.split_at(cut.min(coefficients.len() - 2));
        let f = IntPoly::from_words(left).times(&IntPoly::from_words(right));
        let mut degrees = possible_degrees(&f, 3, &Run::default())?;
        let true_degrees = PossibleDegrees::of_pieces([(left.len() - 1, 1), (right.len() - 1, 1)]);
        degrees.restrict(&true_degrees);
        assert_eq!(degrees, true_degrees);
    }
}
