//! Many long numerators over one denominator, brought to lowest terms.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::modular::primes_from;
use super::{IntPoly, Poly};
use crate::error::Result;
use crate::run::Run;
use crate::threads;

/// Below this many bits in the denominator, one gcd for each coefficient costs nothing to speak of.
const LONG_DENOMINATOR_BITS: u32 = if cfg!(test) { 8 } else { 512 };
/// A long denominator is as a rule a power of a short one, and so has only primes below this.
const SMALL_PRIMES_END: u32 = 100;

impl Poly {
    /// `from_integers` for a result that may be large. The denominator is positive.
    pub fn from_fractions(numerators: IntPoly, denominator: &Integer, run: &Run) -> Result<Self> {
        if denominator.significant_bits() < LONG_DENOMINATOR_BITS {
            return Ok(Self::from_integers(numerators, denominator));
        }
        let (mut rough, mut powers) = (denominator.clone(), Vec::new());
        for prime in primes_from(2).take_while(|&prime| prime < SMALL_PRIMES_END).map(Integer::from) {
            let exponent = rough.remove_factor_mut(&prime);
            powers.extend((exponent > 0).then_some((prime, exponent)));
        }
        let fraction = |top: Integer| run.check().map(|()| lowest_terms(top, &powers, &rough).into());
        threads::map(true, numerators.into_coefficients(), fraction).map(Self::new)
    }
}

/// `top` over the product of the prime `powers` and of `rough`, which none of those primes divides.
fn lowest_terms(top: Integer, powers: &[(Integer, u32)], rough: &Integer) -> Rational {
    if top.is_zero() {
        return Rational::new();
    }
    let (mut top, mut bottom) = Rational::from((top, rough)).into_numer_denom();
    for (prime, exponent) in powers {
        let removed = top.remove_factor_mut(prime);
        *(if removed > *exponent { &mut top } else { &mut bottom }) *= prime.clone().pow(removed.abs_diff(*exponent));
    }
    // SAFETY: the denominator is positive, and every prime has been cancelled from one of the two.
    unsafe { Rational::from_canonical(top, bottom) }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn agrees_with_one_gcd_for_each(f in IntPoly::arbitrary(0..20, 8), above in 1..400u32, below in 1..400u32) {
        let (numerators, denominator) = (f.scaled(&Integer::from(above).pow(3)), Integer::from(below).pow(2));
        let fractions = |poly: Poly| Vec::from_iter(poly.coefficients().iter().map(|c| c.as_rational().cloned()));
        let found = Poly::from_fractions(numerators.clone(), &denominator, &Run::default())?;
        assert_eq!(fractions(found), fractions(Poly::from_integers(numerators, &denominator)));
    }
}
