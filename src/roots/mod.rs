//! All roots of a polynomial, each digit proved, with closed forms where there are any; factors over ℝ and ℂ.

mod arithmetic;
mod circle;
mod closed_form;
mod field;
mod interval;
mod irrational;
mod listing;
mod low_degree;
mod numeric;
mod parallel;
mod polygons;
mod quadratic_field;
mod radical;
mod simple_factors;
mod solution;
mod splitting;
#[cfg(test)]
mod tests;

pub(crate) use field::{Field, factor_over};

use crate::error::Result;
use crate::number::{Number, Rounded, bits_for_digits};
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

#[derive(Clone, Debug)]
pub(crate) struct Root {
    pub exact: Option<Number>,
    /// Each part is correctly rounded, and zero only if it is exactly zero.
    pub value: Rounded,
    pub multiplicity: usize,
}

impl Root {
    pub fn is_real(&self) -> bool {
        self.value.im.is_zero()
    }
}

/// Where roots are looked for.
#[derive(Clone, Debug)]
pub(crate) enum Region {
    All,
    Real,
    /// The closed interval from a real number to one that is not smaller.
    Between(Number, Number),
}

/// The roots of a settled `f` that is not zero: the real ones ascending, then the others by real and imaginary part.
pub(crate) fn find(f: &Poly, region: &Region, digits: usize, run: &Run) -> Result<Vec<Root>> {
    if matches!(region, Region::All) {
        check_request(f.degree(), digits)?;
    }
    listing::list(&mut splitting::solve(f, region, run)?, region, digits, run)
}

/// All roots, as from `find`, given the irreducible factors over ℚ with their multiplicities.
pub(crate) fn of_factors(factors: &[(IntPoly, usize)], digits: usize, run: &Run) -> Result<Vec<Root>> {
    check_request(factors.iter().map(|(factor, _)| factor.degree()).sum(), digits)?;
    listing::list(&mut splitting::solve_factors(factors, run)?, &Region::All, digits, run)
}

/// Refuses a result past the limit on size before any work is done. A conjugate pair takes the room of one root.
fn check_request(degree: usize, digits: usize) -> Result<()> {
    solution::check_room(degree.div_ceil(2), bits_for_digits(digits))
}
