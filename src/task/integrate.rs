//! The antiderivative, the integral and the area.

use super::Job;
use crate::curve::{self, Integral, Point, Real};
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;

pub(crate) struct Integrated {
    pub antiderivative: Poly,
    pub definite: Option<Definite>,
}

pub(crate) struct Definite {
    /// From where to where, as they were given.
    pub ends: [Number; 2],
    /// The antiderivative there.
    pub values: [Number; 2],
    pub value: Number,
    /// Only real coefficients give a graph.
    pub area: Option<Area>,
}

pub(crate) struct Area {
    pub size: Real,
    /// The ends, and between them the roots at which the sign changes.
    pub cuts: Vec<Point>,
    /// Under `steps`, the integral from each cut to the next.
    pub pieces: Vec<Real>,
}

pub(crate) fn integrate(f: &Poly, ends: Option<[Number; 2]>, job: Job) -> Result<Integrated> {
    let (run, antiderivative) = (job.run, curve::antiderivative(f)?);
    let Some(ends) = ends else { return Ok(Integrated { antiderivative, definite: None }) };
    let at = |end: &Number| curve::value_at_number(&antiderivative, end, run)?.simplified(run);
    let values = [at(&ends[0])?, at(&ends[1])?];
    let value = (&values[1] - &values[0]).simplified(run)?;
    let area = f.is_real(run)?.then(|| area(f, &ends, job)).transpose()?;
    Ok(Integrated { antiderivative, definite: Some(Definite { ends, values, value, area }) })
}

pub(crate) fn area(f: &Poly, [from, to]: &[Number; 2], job: Job) -> Result<Area> {
    let run = job.run;
    let integral = Integral::new(f, [Point::new(from, run)?, Point::new(to, run)?], run)?;
    let pieces = if job.steps { integral.pieces(job.digits, run)? } else { Vec::new() };
    Ok(Area { size: integral.area(job.digits, run)?, cuts: integral.cuts, pieces })
}
