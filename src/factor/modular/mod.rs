//! Factoring modulo a prime, and the choice of that prime.

mod distinct_degree;

pub(super) use distinct_degree::Pattern;

use crate::error::{Error, Result};
use crate::poly::IntPoly;
use crate::poly::modular::{Field, ModPoly, QuotientRing, equal_degree, primes_from};
use crate::run::Run;

/// After this many unfit primes in a row, the search skips ahead: n roots stay apart only modulo about n² or more.
const FAILURES_BEFORE_SKIPPING: u32 = 8;
/// Skipping ends here, so that many primes are left.
const SKIPPING_END: u32 = 1 << 30;

/// The fit images of a square-free f with f(0) ≠ 0, by ascending prime.
pub(super) struct Images<'a> {
    f: &'a IntPoly,
    start: u32,
}

impl<'a> Images<'a> {
    /// Modulo odd primes.
    pub fn of(f: &'a IntPoly) -> Self {
        Self::starting_at(f, 3)
    }

    pub fn starting_at(f: &'a IntPoly, start: u32) -> Self {
        Self { f, start }
    }

    pub fn next(&mut self, run: &Run) -> Result<ModPoly> {
        let mut failures = 0;
        while let Some(prime) = primes_from(self.start).next() {
            run.check()?;
            self.start = prime + 1;
            if let Some(image) = fit_image(self.f, Field::new(prime), run)? {
                return Ok(image);
            }
            failures += 1;
            if failures > FAILURES_BEFORE_SKIPPING && prime < SKIPPING_END {
                self.start += prime / 8;
            }
        }
        Err(Error::limit(say!("no-prime")))
    }
}

/// The monic image, if it is square-free and the prime divides neither end of `f`.
pub(super) fn fit_image(f: &IntPoly, field: Field, run: &Run) -> Result<Option<ModPoly>> {
    if field.residue(f.leading()) == 0 || field.residue(&f.coefficients()[0]) == 0 {
        return Ok(None);
    }
    let image = f.modulo(field).monic();
    Ok(image.is_square_free(run)?.then_some(image))
}

/// The roots in the prime field of a monic, square-free `f`.
pub(super) fn roots(f: &ModPoly, run: &Run) -> Result<Vec<u32>> {
    let (field, x) = (f.field(), ModPoly::x(f.field()));
    let linear = f.gcd(&QuotientRing::new(f.clone()).power(&x, field.prime(), run)?.minus(&x), run)?;
    Ok(equal_degree::split(linear, 1, run)?.iter().map(|factor| field.negate(factor.coefficients()[0])).collect())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// Trial division by every monic polynomial, in order of degree.
    fn by_trial_division(mut f: ModPoly) -> Vec<ModPoly> {
        let (field, mut factors) = (f.field(), Vec::new());
        for code in field.prime().. {
            let digits = std::iter::successors(Some(code), |rest| Some(rest / field.prime()).filter(|&rest| rest > 0));
            let divisor = ModPoly::new(field, digits.map(|rest| rest % field.prime()).collect());
            if 2 * divisor.degree() > f.degree() {
                break;
            }
            if divisor.leading() == 1 && f.remainder(&divisor).is_zero() {
                f = f.quotient(&divisor);
                factors.push(divisor);
            }
        }
        factors.extend((f.degree() > 0).then_some(f));
        factors
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(48))]

        #[test]
        fn agrees_with_trial_division(rows in proptest::collection::vec(proptest::collection::vec(0..3u32, 1..12), 1..7)) {
            let (field, run) = (Field::new(3), Run::default());
            let pieces = rows.into_iter().map(|row| ModPoly::new(field, [row, vec![1]].concat()));
            let mut expected: Vec<_> = pieces.flat_map(by_trial_division).collect();
            let order = |left: &ModPoly, right: &ModPoly| left.coefficients().cmp(right.coefficients());
            expected.sort_by(order);
            expected.dedup();
            let f = expected.iter().fold(ModPoly::one(field), |product, factor| product.times(factor));
            prop_assume!(f.is_square_free(&run)?);
            let mut factors = Pattern::of(f, &run)?.into_factors(&run)?;
            factors.sort_by(order);
            assert_eq!(factors, expected);
        }
    }
}
