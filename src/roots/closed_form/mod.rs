//! Roots in radicals and cosines, for degrees up to 4 and for binomials.

mod binomial;
mod cubic;
mod form;
mod quartic;

pub(super) use binomial::Binomial;
use form::around;
pub(super) use form::{Form, has_real_coefficients};

use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// The highest degree with a formula.
pub(super) const MAX_DEGREE: usize = 4;

/// The roots of a square-free `f` of degree 1 to 4. Pairs appear if all its coefficients are plainly real.
pub(super) fn solve(f: &Poly, run: &Run) -> Result<Vec<Form>> {
    if let Some(binomial) = Binomial::recognise(f, run)? {
        return binomial.forms(run);
    }
    let (f, is_real) = (f.monic(run)?, has_real_coefficients(f));
    let degree = f.degree();
    let centre = f.coefficient(degree - 1).scaled((-1, degree));
    if degree == 1 {
        return Ok(vec![Form::Single(centre)]);
    }
    if degree == 2 {
        let norm = f.coefficient(0);
        return around(&centre, &(&centre.pow(2) - &norm), is_real.then_some(norm), run);
    }
    // In powers of t = x − centre, the second highest is absent.
    let mut depressed = f.coefficients().to_vec();
    for done in 0..degree - 1 {
        for power in (done..degree).rev() {
            depressed[power] = &depressed[power] + &(&centre * &depressed[power + 1]);
        }
    }
    let lower: Vec<Number> = depressed[..degree - 1].iter().map(|c| c.settled(run)).collect::<Result<_>>()?;
    match &lower[..] {
        [q, p] => cubic::solve(&centre, [p, q], is_real.then(|| f.coefficient(0)), run),
        [r, q, p] => quartic::solve(&centre, [p, q, r], is_real, solve, run),
        _ => Ok(Vec::new()),
    }
}

/// Whether a rational `f` is a binomial, shifted or not, whose degree has no other formula.
pub(super) fn is_large_binomial(f: &Poly, run: &Run) -> Result<bool> {
    Ok(f.degree() > MAX_DEGREE && Binomial::recognise(f, run)?.is_some())
}
