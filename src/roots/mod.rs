//! All roots of a polynomial, each digit proved, with closed forms where there are any; factors over ℝ and ℂ.

mod algebra;
mod arithmetic;
mod circle;
mod closed_form;
mod compare;
mod field;
mod listing;
mod low_degree;
mod matching;
mod numeric;
mod parallel;
mod polygons;
#[cfg(test)]
mod properties;
mod radical;
mod real_forms;
mod real_roots;
mod root;
mod rounding;
mod simple_factors;
mod solution;
mod splitting;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

pub(crate) use algebra::square_free_part;
pub(crate) use field::{Field, factor_over};
pub(crate) use real_roots::RealRoots;
pub(crate) use root::{Region, Root};

use crate::error::Result;
use crate::number::bits_for_digits;
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// The roots of a settled `f` that is not zero: the real ones ascending, then the others by real and imaginary part.
pub(crate) fn find(f: &Poly, region: &Region, digits: usize, run: &Run) -> Result<Vec<Root>> {
    if region.is_real() {
        return RealRoots::new(Cow::Borrowed(f), region.interval(), run)?.rounded(digits, run);
    }
    check_request(f.degree(), digits)?;
    listing::list(splitting::solve(Cow::Borrowed(f), region, run)?, digits, run)
}

/// All roots, as from `find`, given the irreducible factors over ℚ with their multiplicities.
pub(crate) fn of_factors(factors: &[(IntPoly, usize)], digits: usize, run: &Run) -> Result<Vec<Root>> {
    check_request(factors.iter().map(|(factor, _)| factor.degree()).sum(), digits)?;
    listing::list(splitting::solve_factors(factors, run)?, digits, run)
}

/// Refuses a result past the limit on size before any work is done. A conjugate pair takes the room of one root.
fn check_request(degree: usize, digits: usize) -> Result<()> {
    solution::check_room(degree.div_ceil(2), bits_for_digits(digits))
}
