//! From a reading to the exercise that the methods work on.

use super::Job;
use crate::error::Result;
use crate::factor;
use crate::method::{self, End, Exercise, Goal, Method, School, Setting, Working};
use crate::parse::{Reading, Written};
use crate::poly::MultiPoly;
use crate::roots::Region;
use crate::run::Run;

pub(crate) fn exercise(reading: &Reading, run: &Run) -> Result<Exercise> {
    let variable = reading.letter();
    Exercise::new(&reading.written, MultiPoly::from_dense(&reading.value, variable), Some(variable), run)
}

/// In several letters.
pub(crate) fn lettered(reading: &Reading<MultiPoly>, run: &Run) -> Result<Exercise> {
    Exercise::new(&reading.written, reading.value.clone(), None, run)
}

impl Setting {
    /// German schools solve over ℝ, so there the other roots follow in the result alone.
    pub(super) fn wants_all_roots(&self, region: &Region) -> bool {
        matches!(region, Region::All) && self.school != School::German
    }
}

/// For factors over ℚ, and for real roots.
pub(crate) fn setting<T>(reading: &Reading<T>, asked: Option<Method>, job: Job) -> Setting {
    Setting { asked, school: School::of(job.language), decimals: reading.decimals, ..Setting::default() }
}

/// The working, if an expression factors completely without a guessed root.
pub(crate) fn by_shortcuts(reading: &Reading, job: Job) -> Result<Option<Working>> {
    let is_exercise = matches!(reading.written, Written::Expression(_)) && (1..=12).contains(&reading.value.degree());
    let Some((whole, _)) = reading.value.to_integers().filter(|_| is_exercise) else { return Ok(None) };
    let mut working =
        method::work_out(&exercise(reading, job.run)?, Goal::Factor, setting(reading, None, job), job.run)?;
    if working.end == End::TooLong || working.steps.iter().any(|step| step.method.divides()) {
        return Ok(None);
    }
    working.expect_factors(factor::over_rationals(whole, job.run)?.factors.iter().map(|(_, count)| count).sum());
    Ok((working.end == End::Finished).then_some(working))
}
