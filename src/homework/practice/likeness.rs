//! When two exercises are equally hard: they have one shape, and answers of one kind.

use super::draft::Draft;
use crate::error::Result;
use crate::homework::{Question, Worked};
use crate::task::Job;
use crate::task::solve::Solution;

/// The brackets and powers without the coefficients, their signs and the choice of letters; and how large the
/// numbers are.
pub(super) fn look(draft: &Draft) -> (String, usize) {
    let (mut shape, mut digits) = (String::new(), 0);
    for character in draft.polynomial.chars() {
        match character {
            '0'..='9' if shape.ends_with('^') => shape.push(character),
            '0'..='9' => {
                digits += 1;
                // A leading number other than 1 makes an exercise harder.
                shape.extend(shape.is_empty().then_some('#'));
            }
            '-' => shape.push('+'),
            _ => shape.push(if character.is_alphabetic() { 'x' } else { character }),
        }
    }
    // The products of a table grow with the point.
    let point = draft.at.as_deref().and_then(|at| at.parse::<isize>().ok()).map_or(0, isize::unsigned_abs);
    (shape, digits + 3 * point)
}

#[derive(Default)]
pub(super) struct Answer {
    /// How many factors there are; or how many roots, rational and whole ones; or whether a division comes out even.
    pub kind: [usize; 3],
    /// The same for two exercises whose roots or values are.
    pub numbers: Option<String>,
}

pub(super) fn answer(question: &Question, job: Job) -> Result<Answer> {
    if question.several.is_some() {
        return Ok(Answer::default());
    }
    let solves = question.problem.task().solves();
    let mut numbers = solves.then(|| question.reading.value.monic(job.run)).transpose()?.map(|f| format!("{f:?}"));
    let kind = match question.work_out(Job { steps: false, ..job })? {
        Worked::Solution(Solution { factors: Some(factors), .. }) => [factors.factors.len(), 0, 0],
        Worked::Solution(Solution { roots: Some((_, roots)), .. }) => {
            let rational = || roots.iter().filter_map(|root| root.exact.as_ref()?.as_rational());
            [roots.len(), rational().count(), rational().filter(|root| root.is_integer()).count()]
        }
        Worked::Division(division) => [division.remainder.is_zero().into(), 0, 0],
        Worked::Value(evaluated) => {
            numbers = Some(format!("{:?}", evaluated.value));
            [0; 3]
        }
        _ => [0; 3],
    };
    Ok(Answer { kind, numbers })
}
