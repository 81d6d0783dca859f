//! Results in several letters, each with its working under `steps`.

use super::roots::Roots;
use super::schemes::Evaluated;
use super::setup::Setup;
use crate::error::Result;
use crate::factor::multi::MultiFactors;
use crate::method::{self, End, Exercise, Goal, Method, Setting, Working};
use crate::poly::MultiPoly;
use crate::task::Job;
use crate::task::working::{lettered, setting};

#[derive(Default)]
pub(crate) struct Solved {
    pub factors: Option<MultiFactors>,
    pub roots: Option<Roots>,
    pub working: Option<Working>,
}

#[derive(Default)]
pub(crate) struct Expanded {
    /// What was put in for the main variable, and what came of it.
    pub composed: Option<[MultiPoly; 2]>,
    pub nested: bool,
    pub working: Option<Working>,
}

impl Solved {
    pub fn with_factors(factors: MultiFactors) -> Self {
        Self { factors: Some(factors), ..Self::default() }
    }

    pub fn with_roots(roots: Roots) -> Self {
        Self { roots: Some(roots), ..Self::default() }
    }

    /// The working is for the roots if they were asked for. The equation was multiplied by its `denominators`.
    pub fn worked(self, setup: &Setup, denominators: &[MultiPoly], asked: Option<Method>, job: Job) -> Result<Self> {
        let reading = &setup.reading;
        let work = || {
            let exercise = match denominators {
                [] => lettered(reading, job.run)?,
                _ => Exercise::cleared(&reading.written, reading.value.clone(), job.run)?,
            };
            let setting = setting(reading, asked, job);
            if let Some(roots) = &self.roots {
                let setting = Setting { complex: !roots.is_real_only, ..setting };
                return method::work_out(&exercise, Goal::Solve(roots.main), setting, job.run);
            }
            let mut working = method::work_out(&exercise, Goal::Factor, setting, job.run)?;
            working.expect_factors(self.factors.iter().flat_map(|own| &own.factors).map(|(_, count)| count).sum());
            Ok(working)
        };
        Ok(Self { working: job.steps.then(work).transpose()?, ..self })
    }
}

impl Expanded {
    pub fn worked(self, setup: &Setup, asked: Option<Method>, job: Job) -> Result<Self> {
        let reading = &setup.reading;
        let work =
            || method::work_out(&lettered(reading, job.run)?, Goal::Expand, setting(reading, asked, job), job.run);
        Ok(Self { working: job.steps.then(work).transpose()?, ..self })
    }
}

impl Evaluated {
    /// Several values are put in, and so is one where there are brackets. Else the table does the work.
    pub fn worked(self, setup: &Setup, job: Job) -> Result<Self> {
        let exercise = (job.steps && self.results.len() == 1).then(|| lettered(&setup.reading, job.run)).transpose()?;
        let Some(exercise) = exercise.filter(|own| own.has_brackets() || self.values.len() > 1) else {
            return Ok(self);
        };
        let working = method::put_in(&exercise, &self.values, job.run)?;
        Ok(Self { working: (working.end == End::Finished).then_some(working), ..self })
    }
}
