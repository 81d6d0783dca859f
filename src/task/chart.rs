//! The sign chart of a fraction: a row for each factor, all cut at the same points.

use rug::Rational;

use crate::curve::Signs;
use crate::error::Result;
use crate::factor;
use crate::number::Number;
use crate::poly::{Fraction, Poly};
use crate::run::Run;

/// Above this degree nobody factors by hand, and the rows would not fit a page.
const HIGHEST_FACTORED: usize = 40;

/// A constant times powers of polynomials.
pub(crate) struct Factored {
    pub constant: Number,
    pub powers: Vec<(Poly, usize)>,
}

pub(crate) struct Chart {
    /// The numerator and the denominator.
    pub parts: [Factored; 2],
    /// Each factor with its multiplicity and its signs. A negative constant is one of them.
    pub rows: Vec<(Poly, usize, Signs)>,
    pub total: Signs,
}

impl Factored {
    /// Over ℚ. Any other polynomial is its own one factor.
    pub fn new(f: &Poly, run: &Run) -> Result<Self> {
        if f.degree() == 0 {
            return Ok(Self { constant: f.leading(), powers: Vec::new() });
        }
        let Some((numerators, denominator)) = f.to_integers().filter(|_| f.degree() <= HIGHEST_FACTORED) else {
            return Ok(Self { constant: Number::one(), powers: vec![(f.clone(), 1)] });
        };
        let factor::Factorization { content, mut factors } = factor::over_rationals(numerators, run)?;
        factors.sort_by_key(|(factor, _)| !factor.coefficients()[0].is_zero());
        let powers = factors.into_iter().map(|(factor, multiplicity)| (factor.into(), multiplicity)).collect();
        Ok(Self { constant: Rational::from((content, denominator)).into(), powers })
    }
}

impl Chart {
    /// `total` holds the signs of `fraction`.
    pub fn new(fraction: &Fraction, total: &Signs, run: &Run) -> Result<Self> {
        let parts = [Factored::new(&fraction.numerator, run)?, Factored::new(&fraction.denominator, run)?];
        let mut rows = Vec::new();
        for Factored { constant, powers } in &parts {
            let sign = constant.sign(run)?.is_le().then(|| (Poly::constant(constant.clone()), 1));
            for (factor, multiplicity) in sign.into_iter().chain(powers.iter().cloned()) {
                let is_even = multiplicity % 2 == 0;
                let signs = total.zip(&Signs::of(&factor, run)?, run, |_, sign| {
                    sign.map(|sign| if is_even && sign.is_lt() { sign.reverse() } else { sign })
                })?;
                rows.push((factor, multiplicity, signs));
            }
        }
        Ok(Self { parts, rows, total: total.clone() })
    }
}
