//! A table of values.

use super::Job;
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::poly::Poly;
use crate::scheme::Evaluation;

const MOST_ROWS: i64 = 100_000;

pub(crate) struct Tabulated {
    /// Each point, with the values of the polynomial and of its derivatives there.
    pub rows: Vec<(Number, Vec<Number>)>,
}

/// From the first end towards the second, which has a row if a step lands on it. The step's sign does not matter.
pub(crate) fn tabulate(f: &Poly, ends: &[Number; 2], step: &Number, derivatives: usize, job: Job) -> Result<Tabulated> {
    let (run, [from, to]) = (job.run, ends);
    limits::check_derivatives(derivatives)?;
    let step = step.to_real(run)?.ok_or_else(|| Error::undefined(say!("point-not-real")).in_place("--step"))?;
    if step.is_zero(run)? {
        return Err(Error::undefined(say!("table-step-zero")));
    }
    let steps = (to - from).divided_by(&step, run)?;
    let (step, steps) = if steps.sign(run)?.is_lt() { (-&step, -&steps) } else { (step, steps) };
    let reaches = |count: i64| Ok::<_, Error>((&steps - &Number::from(count)).sign(run)?.is_ge());
    if reaches(MOST_ROWS)? {
        return Err(Error::limit(say!("table-limit")).with_help(say!("table-limit-help")));
    }
    let polys: Vec<Poly> =
        std::iter::successors(Some(f.clone()), |f| Some(f.derivative())).take(derivatives + 1).collect();
    let evaluations: Vec<_> = polys.iter().map(Evaluation::new).collect();
    let (mut rows, mut bits) = (Vec::new(), 0.0);
    while reaches(rows.len() as i64)? {
        run.check()?;
        let x = (from + &step.scaled(rows.len())).simplified(run)?;
        let values = evaluations.iter().map(|f| f.at(&x, run)?.simplified(run)).collect::<Result<Vec<_>>>()?;
        bits += values.iter().map(|value| 64.0 + value.bits()).sum::<f64>();
        limits::check_bits(bits, "size-result")?;
        rows.push((x, values));
    }
    Ok(Tabulated { rows })
}
