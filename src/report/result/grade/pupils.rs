//! A line for each pupil.

use std::collections::BTreeSet;

use super::words;
use crate::error::Result;
use crate::homework::grade::{Answer, Class};
use crate::report::document::{Block, Cell, Document, Grid, Layout, Text, Tone};
use crate::task::Job;

const LONGEST_NAME: usize = 32;

/// Each pupil's name, then `cells` under `headings`, then the points in all.
fn register(
    class: &Class,
    job: Job,
    headings: impl Iterator<Item = Text>,
    cells: impl Fn(&[Answer]) -> Result<Vec<Cell>>,
) -> Result<Block> {
    let mut lines = Vec::new();
    for (index, answers) in class.by_pupil().iter().enumerate() {
        let [earned, possible] = class.points(answers).map(|points| words::points(&points, job));
        let name = class.pupils[index].name.as_ref().map(|name| words::excerpt(name, LONGEST_NAME));
        let name = name.unwrap_or_else(|| Cell::new(words::pupil(class, index)));
        lines.push(
            [vec![name], cells(answers)?, vec![Cell::toned(earned?, Tone::Result), Cell::new(possible?)]].concat(),
        );
    }
    let headings =
        [say!("heading-student")].into_iter().chain(headings).chain([say!("heading-points"), say!("heading-of")]);
    Ok(Block::Grid(Grid::headed(Layout::Register, headings.map(Cell::new).collect(), lines)))
}

/// The points for each question.
pub(super) fn points(class: &Class, job: Job, document: &mut Document) -> Result<()> {
    let numbers: BTreeSet<usize> = class.questions.iter().map(|asked| asked.number).collect();
    let cell = |answers: &[Answer], number: usize| {
        let own: Vec<&Answer> = answers.iter().filter(|a| class.asked(class.attempt(a)).number == number).collect();
        Ok(match own.iter().map(|answer| class.attempt(answer)).min_by_key(|attempt| attempt.verdict()) {
            None => Cell::default(),
            Some(best) if best.needs_a_look() => Cell::toned("?", Tone::Doubtful),
            Some(best) if best.text.is_empty() => Cell::new("–"),
            Some(best) => Cell::toned(words::points(&class.points(own)[0], job)?, words::verdict(best).tone),
        })
    };
    let cells = |answers: &[Answer]| numbers.iter().map(|&number| cell(answers, number)).collect();
    document.push(register(class, job, numbers.iter().map(|&number| number.into()), cells)?);
    if class.attempts.iter().any(|attempt| attempt.needs_a_look() || attempt.text.is_empty()) {
        document.begin(say!("report-legend"));
    }
    Ok(())
}

/// How often each verdict was given, where the pupils had different questions.
pub(super) fn counts(class: &Class, job: Job, document: &mut Document) -> Result<()> {
    let headings = [say!("graded-correct"), say!("graded-incomplete"), say!("graded-wrong"), say!("graded-unreadable")];
    let cells = |answers: &[Answer]| {
        let mut counts = [0usize; 4];
        answers.iter().filter_map(|answer| class.attempt(answer).verdict()).for_each(|own| counts[own as usize] += 1);
        Ok(counts.map(Cell::new).into())
    };
    document.push(register(class, job, headings.into_iter(), cells)?);
    Ok(())
}
