//! Linear changes of variable that lay bare a structure. They map factors to factors.

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::error::Result;
use crate::limits;
use crate::poly::IntPoly;
use crate::poly::word_gcd;
use crate::run::Run;

/// Below this degree, there is little to gain.
const LEAST_DEGREE: usize = 13;
/// The leading terms that are centred on trial, before the whole polynomial is.
const TRIAL_TERMS: usize = 8;

/// x ↦ (`slope` · x + `offset`) / `denominator`.
pub(super) struct Substitution {
    slope: Integer,
    offset: Integer,
    denominator: Integer,
}

impl Substitution {
    /// Moves the mean of the roots to zero, if that leaves a polynomial in a power of x, times a power of x.
    pub fn centring(f: &IntPoly, run: &Run) -> Result<Option<(Self, IntPoly)>> {
        let (degree, coefficients) = (f.degree(), f.coefficients());
        // A shift spreads binomial coefficients, so a polynomial of small height is not the result of one.
        if degree < LEAST_DEGREE || coefficients[degree - 1].is_zero() || (f.height_bits() as usize) < degree / 4 {
            return Ok(None);
        }
        let mean = -Rational::from((&coefficients[degree - 1], Integer::from(f.leading() * degree)));
        let (offset, denominator) = mean.into_numer_denom();
        let growth = (degree as f64) * f64::from(offset.significant_bits().max(denominator.significant_bits()));
        let centring = Self { slope: 1.into(), offset, denominator };
        let height = f64::from(f.height_bits());
        if growth > 8.0 * height
            || limits::check_bits((height + growth) * degree as f64, "size-polynomial").is_err()
            || !centring.leaves_gaps(f)
        {
            return Ok(None);
        }
        let centred = centring.apply(f, run)?;
        let rest = centred.clone().split_zero_roots().1;
        Ok((rest.degree() == 0 || rest.deflated().is_some()).then_some((centring, centred)))
    }

    /// Stretches the variable so that the first and the last coefficient are ±1, if some stretch does.
    pub fn balancing(f: &IntPoly, run: &Run) -> Result<Option<(Self, IntPoly)>> {
        let degree = f.degree();
        if degree < LEAST_DEGREE {
            return Ok(None);
        }
        let exact_root = |value: &Integer| {
            let (root, remainder) = value.clone().abs().root_rem(Integer::new(), degree as u32);
            remainder.is_zero().then_some(root)
        };
        let (Some(slope), Some(denominator)) = (exact_root(&f.coefficients()[0]), exact_root(f.leading())) else {
            return Ok(None);
        };
        let growth = degree as f64 * f64::from(slope.significant_bits() + denominator.significant_bits());
        if slope == denominator || limits::check_bits(growth * degree as f64, "size-polynomial").is_err() {
            return Ok(None);
        }
        let balancing = Self { slope, offset: Integer::new(), denominator };
        let balanced = balancing.apply(f, run)?;
        Ok((*balanced.leading() == 1).then_some((balancing, balanced)))
    }

    pub fn undo(&self, f: &IntPoly, run: &Run) -> Result<IntPoly> {
        Self { slope: self.denominator.clone(), offset: -self.offset.clone(), denominator: self.slope.clone() }
            .apply(f, run)
    }

    /// The primitive part of the result.
    fn apply(&self, f: &IntPoly, run: &Run) -> Result<IntPoly> {
        Ok(f.clone().at_line(&self.slope, &self.offset, &self.denominator, run)?.primitive())
    }

    /// Whether the leading terms of the result have the gaps of a polynomial in a power of x.
    fn leaves_gaps(&self, f: &IntPoly) -> bool {
        let degree = f.degree();
        let is_present = |depth: &usize| {
            let term = |source: usize| {
                let binomial = Integer::from(degree - source).binomial((depth - source) as u32);
                let powers =
                    self.offset.clone().pow((depth - source) as u32) * self.denominator.clone().pow(source as u32);
                binomial * powers * &f.coefficients()[degree - source]
            };
            (0..=*depth).map(term).sum::<Integer>() != 0
        };
        let mut period = 0;
        (2..TRIAL_TERMS).filter(is_present).all(|depth| {
            period = word_gcd(period, depth as u64);
            period > 1
        })
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn centring_finds_a_hidden_power(g in IntPoly::arbitrary(7..12, 8), exponent in 2..5usize, offset in 1..9i64, slope in 1..4i64) {
        let (run, line) = (Run::default(), IntPoly::from_words(&[offset, slope]));
        let f = g.inflated(exponent).of(&line).primitive();
        let (centring, centred) = Substitution::centring(&f, &run)?.unwrap();
        assert!(centred.coefficients().iter().enumerate().all(|(power, c)| power % exponent == 0 || c.is_zero()));
        assert_eq!(centring.undo(&centred, &run)?, f);
    }
}
