//! The candidates ±p/q of the rational root test.

use rug::{Integer, Rational};

use crate::poly::IntPoly;

/// A longer list helps nobody at the board.
const MOST_CANDIDATES: usize = 96;
/// A number with a larger prime factor than the square of this is not taken apart.
const LARGEST_TRIAL: u32 = 100_000;

/// In order of size, the positive one first. `None` if they are too many, or too hard to find.
pub(super) fn candidates(f: &IntPoly) -> Option<Vec<Rational>> {
    let (tops, bottoms) = (divisors(&f.coefficients()[0])?, divisors(f.leading())?);
    let mut sizes: Vec<Rational> =
        tops.iter().flat_map(|p| bottoms.iter().map(move |q| Rational::from((p, q)))).collect();
    sizes.sort();
    sizes.dedup();
    (2 * sizes.len() <= MOST_CANDIDATES).then(|| sizes.into_iter().flat_map(|size| [size.clone(), -size]).collect())
}

pub(super) fn is_candidate(root: &Rational, f: &IntPoly) -> bool {
    f.coefficients()[0].is_divisible(root.numer()) && f.leading().is_divisible(root.denom())
}

pub(super) fn by_size(roots: &mut [Rational]) {
    roots.sort_by(|one, other| one.cmp_abs(other).then(other.cmp(one)));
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
