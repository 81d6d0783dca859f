//! Signs along the real line, and the inequalities that they solve. No value is computed: the sign far to the left
//! follows from the leading term, and it changes at just the roots of odd multiplicity.

use std::cmp::Ordering;

use super::line::Line;
use super::point::{Point, real_roots};
use super::set::RealSet;
use crate::error::{Error, Result};
use crate::poly::{Comparison, Fraction, Poly, Relation};
use crate::run::Run;

/// `None` where there is no value.
pub(crate) type Signs = Line<Option<Ordering>>;

pub(crate) fn require_real(f: &Poly, run: &Run) -> Result<()> {
    if f.is_real(run)? { Ok(()) } else { Err(Error::undefined(say!("signs-not-real"))) }
}

fn times(one: Ordering, other: Ordering) -> Ordering {
    (one as i8 * other as i8).cmp(&0)
}

impl Signs {
    /// For a settled `f`.
    pub fn of(f: &Poly, run: &Run) -> Result<Self> {
        require_real(f, run)?;
        Self::from_roots(f, &real_roots(f, run)?, run)
    }

    pub(super) fn from_roots(f: &Poly, roots: &[(Point, usize)], run: &Run) -> Result<Self> {
        let flipped = |sign: Ordering, times: usize| if times % 2 == 1 { sign.reverse() } else { sign };
        let mut sign = flipped(f.leading().sign(run)?, f.degree());
        let mut line = Self::constant(Some(sign));
        for (root, multiplicity) in roots {
            sign = flipped(sign, *multiplicity);
            line.push(root.clone(), Some(Ordering::Equal), Some(sign));
        }
        Ok(line)
    }

    pub fn of_fraction(fraction: &Fraction, run: &Run) -> Result<Self> {
        let Fraction { numerator, denominator } = fraction;
        let quotient = |top: &Option<Ordering>, bottom: &Option<Ordering>| {
            Some(times((*top)?, bottom.filter(|sign| sign.is_ne())?))
        };
        Self::of(numerator, run)?.zip(&Self::of(denominator, run)?, run, quotient)
    }

    /// Where the value stands in this relation to 0.
    pub fn solutions(&self, relation: Relation) -> RealSet {
        self.map(|sign| sign.is_some_and(|sign| relation.holds(sign))).into()
    }

    /// Where there is no value.
    pub fn gaps(&self) -> RealSet {
        self.map(Option::is_none).into()
    }
}

/// The reals at which `difference` has a value, and stands in this relation to 0.
pub(crate) fn solve(difference: &Fraction, relation: Relation, run: &Run) -> Result<RealSet> {
    Ok(Signs::of_fraction(difference, run)?.solutions(relation))
}

/// The reals at which all relations hold.
pub(crate) fn solve_chain(chain: &Comparison, run: &Run) -> Result<RealSet> {
    let mut solutions = RealSet::all();
    for (difference, relation) in chain.differences(run)? {
        solutions = solutions.intersection(&solve(&difference, relation, run)?, run)?;
    }
    Ok(solutions)
}
