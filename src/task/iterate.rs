//! Newton's method, with the table of each step and what an exact root leaves.

use super::Job;
use super::solve::{self, Solution};
use crate::error::Result;
use crate::newton::{self, Convergence, Rounding};
use crate::number::Number;
use crate::poly::Poly;
use crate::roots::Region;
use crate::scheme::{Table, complete, division};

/// The iterates keep `--digits` digits, within these bounds.
const ITERATE_DIGITS: std::ops::RangeInclusive<usize> = 6..=30;
/// Past this degree, what is left after deflation is too long to be of use.
const MOST_DEFLATED_DEGREE: usize = 100;

pub(crate) struct Iteration {
    pub convergence: Convergence,
    pub rounding: Rounding,
    /// Under `steps`, the extended table of each iterate.
    pub tables: Vec<Table>,
    pub deflation: Option<Deflation>,
}

pub(crate) struct Deflation {
    /// The rational polynomial with the root that is divided out, where f is rational, and else x − root.
    pub divisor: Poly,
    pub multiplicity: usize,
    pub tables: Vec<Table>,
    pub rest: Poly,
    /// The roots of the rest, where the quadratic formula or less gives them.
    pub rest_solved: Option<Solution>,
}

pub(crate) fn iterate(f: &Poly, start: &Number, places: Option<u32>, job: Job) -> Result<Iteration> {
    let digits = job.digits.clamp(*ITERATE_DIGITS.start(), *ITERATE_DIGITS.end());
    let rounding = places.map_or(Rounding::Digits(digits), Rounding::Places);
    let convergence = newton::solve(f, start, rounding, job.digits, job.run)?;
    let shown = convergence.iterates.iter().filter(|_| job.steps);
    let tables =
        shown.map(|iterate| complete::table(&f.highest_first(), &iterate.x, 2, job.run)).collect::<Result<_>>()?;
    let exact = convergence.exact.as_ref().filter(|_| f.degree() <= MOST_DEFLATED_DEGREE);
    let deflation = exact.map(|root| deflate(f, root, job)).transpose()?;
    Ok(Iteration { convergence, rounding, tables, deflation })
}

fn deflate(f: &Poly, root: &Number, job: Job) -> Result<Deflation> {
    let run = job.run;
    let mut divisor = Poly::with_root(root);
    // For a ± b√r, dividing by both keeps a rational polynomial rational.
    if let Number::Surd(surd) = root
        && f.is_rational()
    {
        let rational = surd.terms().iter().find(|term| term.radicand == 1);
        let twice = rational.map_or_else(Number::zero, |term| Number::from(term.coefficient.clone()).scaled(2));
        let pair = divisor.times(&Poly::with_root(&(&twice - root)), run)?;
        divisor = if pair.is_rational() { pair } else { divisor };
    }
    let (mut rest, mut tables) = (f.clone(), Vec::new());
    while rest.degree() >= divisor.degree() {
        let table = division::table(&rest, &divisor, run)?;
        let (quotient, remainder) = division::read_off(&table, divisor.degree(), run)?;
        if !remainder.is_zero() {
            break;
        }
        rest = quotient;
        tables.push(table);
    }
    let multiplicity = tables.len();
    tables.retain(|_| job.steps);
    let solve_rest = || solve::roots(&rest, Region::All, Job { steps: false, digits: job.digits.min(30), ..job });
    let rest_solved = (1..=2).contains(&rest.degree()).then(solve_rest).transpose()?;
    Ok(Deflation { divisor, multiplicity, tables, rest, rest_solved })
}
