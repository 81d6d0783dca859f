//! The candidates ±p/q of the rational root test.

use std::cmp::Ordering;

use rug::{Integer, Rational};

use crate::error::Result;
use crate::factor;
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// A longer list helps nobody at the board.
const MOST_CANDIDATES: usize = 96;
/// A number with a larger prime factor than the square of this is not taken apart.
const LARGEST_TRIAL: u32 = 100_000;

/// In the order in which they are tried. `None` if they are too many, or too hard to find.
pub(crate) fn candidates(f: &IntPoly) -> Option<Vec<Rational>> {
    let (tops, bottoms) = (divisors(&f.coefficients()[0])?, divisors(f.leading())?);
    let mut sizes: Vec<Rational> =
        tops.iter().flat_map(|p| bottoms.iter().map(move |q| Rational::from((p, q)))).collect();
    sizes.sort_by(as_tried);
    sizes.dedup();
    (2 * sizes.len() <= MOST_CANDIDATES).then(|| sizes.into_iter().flat_map(|size| [size.clone(), -size]).collect())
}

/// The multiple with coprime whole coefficients, if they are rational.
pub(super) fn whole(f: &Poly) -> Option<IntPoly> {
    f.to_integers().map(|(numerators, _)| numerators.primitive())
}

/// Whole numbers come before fractions, small ones before large ones, and plus before minus.
pub(super) fn as_tried(one: &Rational, other: &Rational) -> Ordering {
    other.is_integer().cmp(&one.is_integer()).then_with(|| by_size(one, other))
}

fn by_size(one: &Rational, other: &Rational) -> Ordering {
    one.cmp_abs(other).then(other.cmp(one))
}

/// The rational roots but 0 with their multiplicities, from the smallest in size.
pub(super) fn rational_roots(f: &Poly, run: &Run) -> Result<Vec<(Rational, usize)>> {
    let mut roots = Vec::new();
    if let Some((_, rest)) = whole(f).filter(|whole| !whole.is_zero()).map(IntPoly::split_zero_roots) {
        for (part, multiplicity) in rest.square_free_parts(run)? {
            roots.extend(factor::rational_roots(&part, run)?.into_iter().map(|root| (root, multiplicity)));
        }
    }
    roots.sort_by(|one, other| by_size(&one.0, &other.0));
    Ok(roots)
}

pub(super) fn first_root(f: &Poly, run: &Run) -> Result<Option<Rational>> {
    Ok(rational_roots(f, run)?.into_iter().map(|(root, _)| root).min_by(as_tried))
}

fn divisors(number: &Integer) -> Option<Vec<Integer>> {
    let mut rest = Some(number).filter(|number| number.significant_bits() < 1000)?.clone().abs();
    let mut divisors = vec![Integer::from(1)];
    for trial in 2..=LARGEST_TRIAL {
        let prime = if rest < u64::from(trial).pow(2) { rest.clone() } else { trial.into() };
        if prime == 1 {
            return Some(divisors);
        }
        let known = divisors.len();
        for _ in 0..rest.remove_factor_mut(&prime) {
            let multiples: Vec<Integer> =
                divisors[divisors.len() - known..].iter().map(|d| (d * &prime).into()).collect();
            divisors.extend(multiples);
            if divisors.len() > MOST_CANDIDATES {
                return None;
            }
        }
    }
    None
}
