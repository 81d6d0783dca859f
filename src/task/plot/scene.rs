//! What is asked of a graph, and what is said beside it.

use crate::curve::{self, Point, Real, RealSet};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::poly::{Comparison, Fraction, Poly};
use crate::roots::{self, Region, Root};
use crate::run::Run;
use crate::task::Job;
use crate::task::analyse::Tangent;
use crate::task::integrate::{self, Area};

#[derive(Default)]
pub(crate) struct Scene {
    /// One polynomial, or two, or the sides of a comparison.
    pub functions: Vec<Fraction>,
    /// Those of a comparison.
    pub solutions: Option<RealSet>,
    pub window: Option<[Number; 2]>,
    pub newton_start: Option<Number>,
    pub tangent_at: Option<Number>,
    pub area_between: Option<[Number; 2]>,
}

/// The numbers behind a picture of polynomials.
pub(crate) struct Graphed {
    pub region: Region,
    pub roots: Vec<Root>,
    /// A second polynomial, and where the two meet.
    pub other: Option<(Poly, Vec<(Point, Real)>)>,
    pub tangent: Option<Tangent>,
    pub area: Option<Area>,
}

impl Scene {
    pub fn of(f: &Poly) -> Self {
        Self { functions: vec![f.clone().into()], ..Self::default() }
    }

    /// Shows the sides of `comparison`, and where it holds. A side that is 0 is the axis.
    pub fn compare(&mut self, comparison: &Comparison, run: &Run) -> Result<()> {
        self.functions = comparison.sides.iter().filter(|side| !side.numerator.is_zero()).cloned().collect();
        if self.functions.is_empty() {
            self.functions.push(comparison.sides[0].clone());
        }
        self.solutions = Some(curve::solve_chain(comparison, run)?);
        Ok(())
    }

    /// The first polynomial, less the second if there is one.
    pub(super) fn difference(&self, job: Job) -> Result<Poly> {
        let first = &self.functions[0].numerator;
        self.functions.get(1).map_or(Ok(first.clone()), |second| (first - &second.numerator).settled(job.run))
    }

    /// For a scene of polynomials, with its roots in `region`.
    pub fn numbers(&self, region: Region, job: Job) -> Result<Graphed> {
        let (run, f, difference) = (job.run, &self.functions[0].numerator, self.difference(job)?);
        if difference.is_zero() {
            return Err(Error::undefined(say!("plot-same-twice")));
        }
        let meetings = |other: &Fraction| {
            let meeting = |(x, _): (Point, usize)| Ok((x.clone(), curve::value_at(f, &x, job.digits, run)?));
            let meetings = curve::real_roots(&difference, run)?.into_iter().map(meeting).collect::<Result<_>>()?;
            Ok::<_, Error>((other.numerator.clone(), meetings))
        };
        Ok(Graphed {
            roots: roots::find(f, &region, job.digits, run)?,
            other: self.functions.get(1).map(meetings).transpose()?,
            tangent: self.tangent_at.as_ref().map(|at| Tangent::new(f, at, run)).transpose()?,
            area: self.area_between.as_ref().map(|ends| integrate::area(&difference, ends, job)).transpose()?,
            region,
        })
    }
}
