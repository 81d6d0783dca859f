//! The next step after a pupil's working, and no more.

mod advice;

pub(crate) use advice::Advice;

use super::finding::{Finding, Loss};
use super::judge::judge;
use super::judgement::{Judgement, Verdict};
use super::question::Question;
use super::task::Task;
use crate::error::Result;
use crate::method::{self, End, Exercise, Goal, Method, School, Setting, Working};
use crate::parse::DecimalMark;
use crate::task::Job;
use crate::task::solve::Domain;

pub(crate) enum Hint {
    /// The working has a slip, or cannot be read.
    Slip(Box<Judgement>),
    Finished,
    /// The first step of this working.
    Step(Working),
    /// No rule applies, and this is what `check` still misses.
    Lacking(Finding),
    Advice(Advice),
}

impl Hint {
    /// `None` if the work is finished, or has a slip.
    pub fn method(&self) -> Option<Method> {
        Some(match self {
            Self::Slip(_) | Self::Finished => return None,
            Self::Step(working) => working.steps[0].method,
            Self::Lacking(_) => Method::Result,
            Self::Advice(advice) => advice.method(),
        })
    }
}

pub(crate) fn hint(
    question: &Question,
    working: &str,
    asked: Option<Method>,
    mark: Option<DecimalMark>,
    job: Job,
) -> Result<Hint> {
    let judgement = (!working.trim().is_empty()).then(|| judge(question, working, mark, job.run)).transpose()?;
    let (progress, lacking) = match judgement {
        None => Default::default(),
        Some(judgement) if judgement.verdict == Verdict::Correct => return Ok(Hint::Finished),
        Some(judgement) if judgement.verdict == Verdict::Incomplete => (judgement.progress, judgement.findings),
        Some(judgement) => return Ok(Hint::Slip(Box::new(judgement))),
    };
    let wanted = question.goal();
    let lacking_result =
        lacking.iter().find(|finding| !matches!(finding, Finding::NoResult | Finding::LostRoot { .. }));
    if let Some(inequality) = wanted.inequality {
        return Ok(match lacking_result {
            Some(finding) => Hint::Lacking(finding.clone()),
            None => Hint::Advice(advice::for_inequality(inequality, &progress)),
        });
    }
    if question.rational.is_some() && !advice::has_cleared(&progress) && progress.roots.is_empty() {
        return Ok(Hint::Advice(Advice::ClearDenominators));
    }
    if let Some(advice) = advice::for_begun_method(wanted.task, wanted.f.degree_in(wanted.main()), &progress) {
        return Ok(Hint::Advice(advice));
    }
    let is_lost = |own: &&Finding| matches!(own, Finding::LostRoot { loss: Loss::DividedBy(_), .. });
    if let Some(lost) = lacking.iter().find(is_lost).filter(|_| progress.roots.len() > 1) {
        return Ok(Hint::Lacking(lost.clone()));
    }
    let goal = match wanted.task {
        Task::Divide if lacking.iter().any(|own| own.code() == "remainder-too-large") => {
            return Ok(Hint::Advice(Advice::DivideOn));
        }
        Task::Factor => Goal::Factor,
        Task::Roots if wanted.f.is_zero() => return Ok(Hint::Advice(Advice::CompareSides)),
        Task::Roots => Goal::Solve(wanted.main()),
        Task::Expand => Goal::Expand,
        _ => return Ok(Hint::Advice(advice::for_scheme(question, working, &progress, asked))),
    };
    // A pupil who has named a root that is not real is after all of them.
    let misses_complex =
        lacking.iter().any(|finding| matches!(finding, Finding::MissingRoots { over: Domain::Complex, .. }));
    let splits_over = lacking
        .iter()
        .find_map(|finding| if let Finding::FactorSplits { over, .. } = finding { Some(*over) } else { None });
    let over = wanted.over.max(splits_over).max(misses_complex.then_some(Domain::Complex));
    let setting = Setting {
        asked,
        school: School::of(job.language),
        irrational: goal == Goal::Factor && (over > Some(Domain::Rational) || !wanted.f.is_rational()),
        complex: over == Some(Domain::Complex),
        decimals: question.reading.decimals,
    };
    let only = Some(wanted.main()).filter(|_| wanted.letters.len() <= 1);
    let exercise = match question.several.is_some() && !wanted.denominators.is_empty() {
        true => Exercise::cleared(wanted.written, wanted.f.clone(), job.run)?,
        false => Exercise::new(wanted.written, wanted.f.clone(), only, job.run)?,
    };
    let mut rest = method::go_on(&exercise, goal, &progress, setting, job.run)?;
    // Trying candidates in vain is no step to send a pupil on.
    let is_stuck = rest.end != End::Finished && rest.steps.iter().all(|step| step.is_all_prose());
    rest.steps.retain(|step| !step.is_all_prose());
    rest.steps.truncate(1);
    // Where the unknown drops out, the sentence of the last step would give the answer away.
    let tidies = rest.steps.iter().any(|step| step.method != Method::Balance)
        && (working.trim().is_empty() || !progress.equations.is_empty());
    Ok(match lacking_result.cloned() {
        _ if wanted.task == Task::Roots && wanted.f.as_constant().is_some() && !tidies => {
            Hint::Advice(Advice::CompareSides)
        }
        _ if !rest.steps.is_empty() => Hint::Step(rest),
        _ if is_stuck => Hint::Advice(Advice::BeyondSchool),
        _ if goal == Goal::Factor && judge(question, "irreducible", mark, job.run)?.verdict == Verdict::Correct => {
            Hint::Advice(Advice::SayIrreducible)
        }
        None | Some(Finding::NotFactored { .. } | Finding::FactorSplits { .. }) if goal == Goal::Factor => {
            Hint::Advice(Advice::BeyondSchool)
        }
        Some(finding) => Hint::Lacking(finding),
        None => Hint::Advice(Advice::StateResult),
    })
}
