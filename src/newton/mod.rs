//! Newton's method: the iteration as one writes it down, then a proof of where it leads.

mod advice;
mod interval;
mod iteration;

use crate::error::{Error, Result};
use crate::number::{Number, Rounded};
use crate::poly::Poly;
use crate::run::Run;
use crate::{factor, roots};
use interval::Isolated;
use iteration::Failure;
pub(crate) use iteration::{Iterate, Rounding, first_points};

/// Up to this degree it is cheap to ask for all exact roots.
const EXACT_ROOTS_DEGREE: usize = 64;

pub(crate) struct Convergence {
    pub iterates: Vec<Iterate>,
    /// Steps near a root that seemed to count this often were taken on the square-free part.
    pub sped_up_for: Option<usize>,
    /// A rational root, or one made of square roots.
    pub exact: Option<Number>,
    pub value: Rounded,
}

pub(crate) fn solve(f: &Poly, start: &Number, rounding: Rounding, digits: usize, run: &Run) -> Result<Convergence> {
    if f.degree() == 0 {
        return Err(Error::undefined(if f.is_zero() { say!("newton-of-zero") } else { say!("newton-of-constant") }));
    }
    let square_free = roots::square_free_part(f, run)?;
    let attempt = |start: &Number| -> Result<Result<_, Failure>> {
        let path = match iteration::iterate(f, &square_free, start, rounding, run)? {
            Ok(path) => path,
            Err(failure) => return Ok(Err(failure)),
        };
        Ok(Isolated::near(&square_free, &path.end, run)?.map(|root| (path, root)).ok_or(Failure::Unsettled))
    };
    let (path, root) = match attempt(start)? {
        Ok(found) => found,
        Err(failure) => return Err(advice::explain(f, start, &failure, |start| Ok(attempt(start)?.is_ok()), run)?),
    };
    let exact = exact_root(&square_free, &root, run)?;
    let value = match &exact {
        Some(exact) => exact.round(digits, run)?,
        None => root.round(digits, run)?,
    };
    Ok(Convergence { iterates: path.iterates, sped_up_for: path.sped_up_for, exact, value })
}

fn exact_root(square_free: &Poly, root: &Isolated, run: &Run) -> Result<Option<Number>> {
    let candidates: Vec<Number> = match square_free.to_integers() {
        _ if square_free.degree() <= EXACT_ROOTS_DEGREE
            && square_free.terms().all(|(_, c)| c.as_formula().is_none()) =>
        {
            roots::find(square_free, &roots::Region::All, 3, run)?.into_iter().filter_map(|root| root.exact).collect()
        }
        Some((integers, _)) => {
            factor::rational_roots(&integers.primitive(), run)?.into_iter().map(Into::into).collect()
        }
        None => root.simple_root(run)?.into_iter().collect(),
    };
    for candidate in candidates.into_iter().filter(|candidate| candidate.as_formula().is_none()) {
        if root.is(&candidate, run)? {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}
