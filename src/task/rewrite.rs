//! The tasks whose result is one polynomial: expanding, shifting and deriving.

use rug::Integer;

use super::{Job, working};
use crate::error::Result;
use crate::limits;
use crate::method::{self, Exercise, Goal, Method, Working};
use crate::number::Number;
use crate::parse::Reading;
use crate::poly::{Letter, Poly};
use crate::scheme::{Table, complete, compose};

pub(crate) struct Expansion {
    /// What was put in for the variable, and that polynomial's own variable.
    pub inner: Option<(Poly, Option<char>)>,
    pub result: Poly,
    pub nested: bool,
    pub working: Option<Working>,
}

pub(crate) struct Shift {
    pub centre: Number,
    pub result: Poly,
    pub table: Option<Table>,
}

pub(crate) struct Derivative {
    pub order: usize,
    pub result: Poly,
    pub working: Option<Working>,
}

pub(crate) fn expand(f: &Poly, inner: Option<(Poly, Option<char>)>, nested: bool, job: Job) -> Result<Expansion> {
    let result = inner.as_ref().map_or_else(|| Ok(f.clone()), |(inner, _)| compose::compose(f, inner, job.run))?;
    Ok(Expansion { inner, result, nested, working: None })
}

impl Expansion {
    /// Under `steps`, adds the working.
    pub fn worked(self, reading: &Reading, asked: Option<Method>, job: Job) -> Result<Self> {
        let work = || {
            let exercise = match &self.inner {
                Some((inner, own)) => {
                    Exercise::composed(&reading.value, inner, own.map_or(reading.letter(), Letter::from))
                }
                None => working::exercise(reading, job.run)?,
            };
            method::work_out(&exercise, Goal::Expand, working::setting(reading, asked, job), job.run)
        };
        Ok(Self { working: job.steps.then(work).transpose()?, ..self })
    }
}

impl Derivative {
    /// Under `steps`, adds the working.
    pub fn worked(self, reading: &Reading, job: Job) -> Result<Self> {
        let work = || method::derive(&working::exercise(reading, job.run)?, reading.letter(), self.order, job.run);
        Ok(Self { working: job.steps.then(work).transpose()?, ..self })
    }
}

pub(crate) fn taylor(f: &Poly, centre: &Number, job: Job) -> Result<Shift> {
    let table = job.steps.then(|| complete::table(&f.highest_first(), centre, usize::MAX, job.run)).transpose()?;
    let result = match &table {
        Some(table) => Poly::new(table.remainders()).settled(job.run)?,
        None => compose::taylor_shift(f, centre, job.run)?,
    };
    Ok(Shift { centre: centre.clone(), result, table })
}

pub(crate) fn derive(f: &Poly, order: usize, job: Job) -> Result<Derivative> {
    let count = f.terms().filter(|&(power, _)| power >= order).count() as f64;
    let bits = count * (64.0 + order as f64 * (f.degree() as f64 + 1.0).log2()) + f.degree() as f64;
    limits::check_bits(bits, "size-derivative")?;
    let factorial = Integer::from(Integer::factorial(if count > 0.0 { order as u32 } else { 0 }));
    let term = |(power, c): (usize, &Number)| {
        job.run.check()?;
        let falling = || Integer::from(Integer::binomial_u(power as u32, order as u32)) * &factorial;
        Ok(if c.is_plain_zero() { Number::zero() } else { c.scaled(falling()) })
    };
    let result = f.coefficients().iter().enumerate().skip(order).map(term).collect::<Result<_>>().map(Poly::new)?;
    Ok(Derivative { order, result, working: None })
}
