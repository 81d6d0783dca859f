//! Greatest common divisors modulo a prime: Euclid's algorithm, with the half-gcd at high degree.
//!
//! The first half of Euclid's quotients depends only on the upper half of the coefficients, which gives a
//! recursion with the cost of log n products (Thull and Yap, 1990).

use super::rows::Padded;
use super::{Field, ModPoly};
use crate::error::Result;
use crate::processor::vectorized;
use crate::run::Run;

/// Up to this degree, Euclid's algorithm in vector registers is the quicker.
const EUCLID_DEGREE: usize = if cfg!(test) { 40 } else { 14_000 };
/// Up to this degree, the half-gcd takes one quotient at a time.
const RECURSION_DEGREE: usize = if cfg!(test) { 8 } else { 400 };

type Pair = [ModPoly; 2];

/// The columns of a matrix that leads from one pair of remainders to a later one.
struct Steps([Pair; 2]);

impl ModPoly {
    /// Monic, unless both are zero.
    pub fn gcd(&self, other: &Self, run: &Run) -> Result<Self> {
        run.check()?;
        let mut pair = [self.clone(), other.clone()];
        while !pair[1].is_zero() {
            divide_once(&mut pair, &mut []);
            if pair[0].degree() <= EUCLID_DEGREE {
                return Ok(euclid(pair).monic());
            }
            pair = half_gcd(&pair, run)?.apply(&pair, run)?;
        }
        Ok(pair[0].monic())
    }

    /// For a polynomial that is coprime to `modulus`.
    pub fn inverse_modulo(&self, modulus: &Self, run: &Run) -> Result<Self> {
        let mut pair = [modulus.clone(), self.remainder(modulus)];
        let mut cofactors = [[Self::zero(self.field), Self::one(self.field)]];
        while !pair[1].is_zero() {
            if pair[0].degree() > RECURSION_DEGREE {
                let steps = half_gcd(&pair, run)?;
                (pair, cofactors) = (steps.apply(&pair, run)?, [steps.apply(&cofactors[0], run)?]);
            }
            if !pair[1].is_zero() {
                divide_once(&mut pair, &mut cofactors);
            }
        }
        Ok(cofactors[0][0].scaled(self.field.inverse(pair[0].leading())))
    }
}

/// The last remainder, for a pair of falling degree.
fn euclid([previous, current]: Pair) -> ModPoly {
    let field = previous.field;
    let [mut previous, mut current] = [previous, current].map(|poly| Padded::new(&poly.coefficients));
    vectorized(
        #[inline(always)]
        || {
            while !current.coefficients().is_empty() {
                previous.divide(field, &current, |_, _| {});
                std::mem::swap(&mut previous, &mut current);
            }
        },
    );
    ModPoly::new(field, previous.coefficients().to_vec())
}

/// One step of Euclid's algorithm, which the `followers` take too.
fn divide_once(pair: &mut Pair, followers: &mut [Pair]) {
    let (quotient, remainder) = pair[0].div_rem(&pair[1]);
    pair[0] = remainder;
    pair.swap(0, 1);
    for follower in followers {
        follower[0] = follower[0].minus(&quotient.times(&follower[1]));
        follower.swap(0, 1);
    }
}

/// The steps to the first remainder with less than half the degree, for a pair of falling degree.
fn half_gcd(pair: &Pair, run: &Run) -> Result<Steps> {
    let half = pair[0].degree().div_ceil(2);
    let arrived = |pair: &Pair| pair[1].coefficients.len() <= half;
    if pair[0].degree() <= RECURSION_DEGREE || arrived(pair) {
        let (mut pair, mut steps) = (pair.clone(), Steps::none(pair[0].field));
        while !arrived(&pair) {
            divide_once(&mut pair, &mut steps.0);
        }
        return Ok(steps);
    }
    let mut steps = half_gcd(&upper_parts(pair, half), run)?;
    let mut pair = steps.apply(pair, run)?;
    if !arrived(&pair) {
        divide_once(&mut pair, &mut steps.0);
    }
    if arrived(&pair) {
        return Ok(steps);
    }
    let later = half_gcd(&upper_parts(&pair, 2 * half - pair[0].degree()), run)?;
    Ok(Steps([later.apply(&steps.0[0], run)?, later.apply(&steps.0[1], run)?]))
}

fn upper_parts(pair: &Pair, dropped: usize) -> Pair {
    pair.each_ref().map(|poly| ModPoly::new(poly.field, poly.coefficients[dropped..].to_vec()))
}

impl Steps {
    fn none(field: Field) -> Self {
        Self([[ModPoly::one(field), ModPoly::zero(field)], [ModPoly::zero(field), ModPoly::one(field)]])
    }

    fn apply(&self, pair: &Pair, run: &Run) -> Result<Pair> {
        let product = |column: usize, row: usize| run.check().map(|()| self.0[column][row].times(&pair[column]));
        Ok([product(0, 0)?.plus(&product(1, 0)?), product(0, 1)?.plus(&product(1, 1)?)])
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn agrees_with_plain_remainders([left, right, common] in super::samples::polynomials(90)) {
        let (run, left, right) = (Run::default(), left.times(&common), right.times(&common));
        let (mut previous, mut current) = (left.clone(), right.clone());
        while !current.is_zero() {
            (previous, current) = (current.clone(), previous.remainder(&current));
        }
        assert_eq!(left.gcd(&right, &run)?, previous.monic());

        let (value, modulus) = (left.quotient(&previous), right.quotient(&previous));
        let product = value.inverse_modulo(&modulus, &run)?.times(&value);
        assert!(product.minus(&ModPoly::one(left.field)).remainder(&modulus).is_zero());
    }
}
