//! Inequalities, and equations with the variable in a denominator.

use super::Job;
use super::chart::Chart;
use super::working::setting;
use crate::curve::{self, Point, RealSet, Signs};
use crate::error::Result;
use crate::method::{self, Exercise, Goal, Method, Setting, Working};
use crate::parse::Reading;
use crate::parse::comparison::WrittenComparison;
use crate::poly::{Fraction, Poly, Relation};
use crate::roots::{self, Region, Root};

pub(crate) struct Compared {
    pub question: WrittenComparison,
    /// For each relation, its left side minus its right.
    pub differences: Vec<(Fraction, Relation)>,
    /// The reals at which a side has no value.
    pub poles: Vec<Point>,
    pub answer: Answer,
    /// That of an equation, under `steps`.
    pub working: Option<Working>,
}

pub(crate) enum Answer {
    /// Under `steps` there is a chart for each relation.
    Set { solutions: RealSet, charts: Vec<Chart> },
    Roots {
        roots: Vec<Root>,
        /// The roots of the numerator that are poles.
        false_solutions: Vec<Root>,
    },
}

pub(crate) fn solve(question: WrittenComparison, job: Job) -> Result<Compared> {
    let differences = question.comparison.differences(job.run)?;
    let (answer, poles) = match &differences[..] {
        [(difference, Relation::Equal)] if !difference.numerator.is_zero() => {
            let poles = curve::real_roots(&difference.denominator, job.run)?;
            (equation(difference, job)?, poles.into_iter().map(|(pole, _)| pole).collect())
        }
        _ => inequalities(&question, &differences, job)?,
    };
    Ok(Compared { question, differences, poles, answer, working: None })
}

impl Compared {
    /// An equation is multiplied by its common denominator, and then solved by method.
    pub fn worked(self, reading: &Reading, asked: Option<Method>, job: Job) -> Result<Self> {
        if !job.steps || !matches!(self.answer, Answer::Roots { .. }) {
            return Ok(self);
        }
        let (unknown, setting) = (reading.letter(), setting(reading, asked, job));
        let exercise =
            Exercise::times_denominator(&self.question, &self.differences[0].0.denominator, unknown, job.run)?;
        let setting = Setting { complex: setting.wants_all_roots(&Region::All), ..setting };
        Ok(Self { working: Some(method::work_out(&exercise, Goal::Solve(unknown), setting, job.run)?), ..self })
    }
}

fn inequalities(
    question: &WrittenComparison,
    differences: &[(Fraction, Relation)],
    job: Job,
) -> Result<(Answer, Vec<Point>)> {
    let run = job.run;
    // The sides of x + i > i have no order, though their difference has a sign.
    for side in &question.comparison.sides {
        curve::require_real(&side.numerator, run).and(curve::require_real(&side.denominator, run))?;
    }
    let (mut solutions, mut poles, mut charts) = (RealSet::all(), RealSet::empty(), Vec::new());
    for (difference, relation) in differences {
        let signs = Signs::of_fraction(difference, run)?;
        solutions = solutions.intersection(&signs.solutions(*relation), run)?;
        poles = poles.union(&signs.gaps(), run)?;
        charts.extend(job.steps.then(|| Chart::new(difference, &signs, run)).transpose()?);
    }
    Ok((Answer::Set { solutions, charts }, poles.ends().to_vec()))
}

fn equation(difference: &Fraction, job: Job) -> Result<Answer> {
    let run = job.run;
    let find = |f: &Poly| if f.degree() == 0 { Ok(Vec::new()) } else { roots::find(f, &Region::All, job.digits, run) };
    let shared = difference.numerator.gcd(&difference.denominator, run)?.settled(run)?;
    Ok(Answer::Roots { roots: find(&difference.without_poles(run)?)?, false_solutions: find(&shared)? })
}
