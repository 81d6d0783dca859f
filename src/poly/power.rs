//! Powers of integer polynomials: J. C. P. Miller's recurrence for a short base, and squaring otherwise.

use rug::Integer;
use rug::ops::Pow;

use super::{IntPoly, kronecker};
use crate::error::Result;
use crate::run::Run;
use crate::threads;

/// The recurrence passes over the result once for each limb of the base. Squaring is quicker past this many,
/// and for an exponent below the number of terms.
const RECURRENCE_LIMBS: usize = if cfg!(test) { 6 } else { 100 };
/// From this many limb operations on, each end of the power gets a thread.
const SHARED_WORK: f64 = if cfg!(test) { 100.0 } else { 5e5 };

impl IntPoly {
    /// The caller checks the size against the limits.
    pub fn pow(&self, exponent: u32, run: &Run) -> Result<Self> {
        if exponent == 0 || self.is_zero() {
            return Ok(if exponent == 0 { Self::one() } else { Self::default() });
        }
        let (zeros, base) = self.clone().split_zero_roots();
        let limbs: usize = base.coefficients().iter().map(|c| c.as_limbs().len()).sum();
        let power = if limbs <= RECURRENCE_LIMBS && exponent as usize >= kronecker::terms(base.coefficients()) {
            by_recurrence(&base, exponent, run)?
        } else {
            by_squaring(&base, exponent, run)?
        };
        let lowest = std::iter::repeat_n(Integer::new(), zeros * exponent as usize);
        Ok(Self::new(lowest.chain(power.into_coefficients()).collect()))
    }
}

fn by_squaring(base: &IntPoly, exponent: u32, run: &Run) -> Result<IntPoly> {
    (0..exponent.ilog2()).rev().try_fold(base.clone(), |power, bit| {
        run.check()?;
        let square = power.times(&power);
        Ok(if exponent >> bit & 1 == 1 { square.times(base) } else { square })
    })
}

/// For a base with a constant term. The upper half of the power is the lower half of the reversed base's.
fn by_recurrence(base: &IntPoly, exponent: u32, run: &Run) -> Result<IntPoly> {
    let length = base.degree() * exponent as usize + 1;
    let lower = || first_coefficients(base.coefficients().iter(), exponent, length.div_ceil(2), run);
    let upper = || first_coefficients(base.coefficients().iter().rev(), exponent, length / 2, run);
    let limbs = f64::from(exponent) * f64::from(base.height_bits() + 1) / 64.0;
    let work = (length * kronecker::terms(base.coefficients())) as f64 * (limbs + 10.0);
    let (lower, upper) = if work > SHARED_WORK { threads::join(lower, upper) } else { (lower(), upper()) };
    Ok(IntPoly::new(lower?.into_iter().chain(upper?.into_iter().rev()).collect()))
}

/// For p = fⁿ, f·p′ = n·f′·p gives k·f₀·pₖ = Σᵢ ((n + 1)·i − k)·fᵢ·pₖ₋ᵢ (Knuth, TAOCP 2, §4.7).
fn first_coefficients<'a>(
    base: impl Iterator<Item = &'a Integer>,
    exponent: u32,
    count: usize,
    run: &Run,
) -> Result<Vec<Integer>> {
    let terms: Vec<_> = base.enumerate().filter(|(_, c)| !c.is_zero()).collect();
    let (constant, mut weight) = (terms[0].1, Integer::new());
    let mut power = Vec::with_capacity(count);
    power.extend((count > 0).then(|| Integer::from(constant.pow(exponent))));
    for k in 1..count {
        run.check()?;
        let mut sum = Integer::new();
        for &(i, coefficient) in terms[1..].iter().take_while(|(i, _)| *i <= k) {
            rug::Assign::assign(&mut weight, coefficient * ((i64::from(exponent) + 1) * i as i64 - k as i64));
            sum += &weight * &power[k - i];
        }
        rug::Assign::assign(&mut weight, constant * k);
        power.push(sum.div_exact(&weight));
    }
    Ok(power)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(96))]

    #[test]
    fn agrees_with_repeated_products(
        short in IntPoly::arbitrary(0..9, 2),
        wide in IntPoly::arbitrary(0..4, 90),
        exponent in 0..12usize,
    ) {
        for base in [short, wide] {
            let expected = IntPoly::product_of_powers(&[(base.clone(), exponent)]);
            assert_eq!(base.pow(exponent as u32, &Run::default())?, expected);
        }
    }
}
