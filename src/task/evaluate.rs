//! The value and the derivatives at a point.

use rug::Integer;

use super::{Job, working};
use crate::error::Result;
use crate::limits;
use crate::method::{self, End, Working};
use crate::number::Number;
use crate::parse::Reading;
use crate::poly::{MultiPoly, Poly};
use crate::scheme::count::{self, Counts};
use crate::scheme::{Table, complete, compose, division, value_at};

/// Past this many derivatives, one Taylor shift is cheaper than a value for each.
const MOST_SINGLE_DERIVATIVES: usize = 32;

pub(crate) struct Evaluated {
    pub at: Number,
    pub value: Number,
    pub derivatives: Vec<Number>,
    pub counts: Option<Counts>,
    pub table: Option<Table>,
    /// For the double-row scheme: the real quadratic with the point as a root, and the remainder that it leaves.
    pub reduced: Option<(Poly, Poly)>,
    /// It takes the place of the table.
    pub working: Option<Working>,
}

impl Evaluated {
    /// Under `steps`, puts the point into brackets rather than multiply them out for the table.
    pub fn worked(self, reading: &Reading, job: Job) -> Result<Self> {
        let exercise =
            (job.steps && self.derivatives.is_empty()).then(|| working::exercise(reading, job.run)).transpose()?;
        let Some(exercise) = exercise.filter(|exercise| exercise.has_brackets()) else { return Ok(self) };
        let working = method::put_in(&exercise, &[(reading.letter(), MultiPoly::constant(self.at.clone()))], job.run)?;
        Ok(Self { working: (working.end == End::Finished).then_some(working), ..self })
    }
}

pub(crate) fn evaluate(f: &Poly, at: &Number, derivatives: usize, count: bool, job: Job) -> Result<Evaluated> {
    let run = job.run;
    limits::check_derivatives(derivatives)?;
    let (mut table, mut reduced) = (None, None);
    let takes_double_row = derivatives == 0 && f.degree() >= 2 && at.as_formula().is_none() && !at.is_plainly_real();
    let mut values = if job.steps && takes_double_row && f.is_real(run)? {
        let quadratic = division::real_quadratic(at);
        let remainder = division::read_off(table.insert(division::table(f, &quadratic, run)?), 2, run)?.1;
        vec![value_at(&reduced.insert((quadratic, remainder)).1, at, run)?]
    } else if job.steps {
        times_factorials(table.insert(complete::table(&f.highest_first(), at, derivatives + 1, run)?).remainders())
    } else if derivatives.min(f.degree()) > MOST_SINGLE_DERIVATIVES {
        times_factorials(compose::taylor_shift(f, at, run)?.into_coefficients().into_iter().take(derivatives + 1))
    } else {
        let mut values = vec![value_at(f, at, run)?];
        let mut derivative = None;
        for _ in 0..derivatives.min(f.degree()) {
            let next = derivative.as_ref().unwrap_or(f).derivative();
            values.push(value_at(derivative.insert(next), at, run)?);
        }
        values
    };
    values.resize(derivatives + 1, Number::zero());
    let mut values = values.iter().map(|value| value.simplified(run)).collect::<Result<Vec<_>>>()?;
    let counts = count.then(|| count::count(f, at, run)).transpose()?;
    Ok(Evaluated {
        at: at.clone(),
        value: values.remove(0),
        derivatives: values,
        counts,
        table,
        reduced,
        working: None,
    })
}

/// Taylor coefficients to derivatives.
pub(crate) fn times_factorials(coefficients: impl IntoIterator<Item = Number>) -> Vec<Number> {
    let mut factorial = Integer::from(1);
    let derivative = |(order, coefficient): (usize, Number)| {
        factorial *= order.max(1);
        coefficient.scaled(&factorial)
    };
    coefficients.into_iter().enumerate().map(derivative).collect()
}
