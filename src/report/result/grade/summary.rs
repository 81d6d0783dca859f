//! The teacher's report. What needs a person comes first.

use super::{pupils, questions, words};
use crate::error::Result;
use crate::homework::grade::{Answer, Class};
use crate::homework::{Task, Verdict};
use crate::report::document::{Block, Cell, Document, Grid, Layout, Text};
use crate::task::Job;

const LONGEST_ANSWER: usize = 40;
/// A list with more different questions than this has no column for each.
const MOST_QUESTIONS: usize = 40;

pub(super) fn summary(class: &Class, job: Job) -> Result<Document> {
    let mut document = Document::default();
    let doubtful: Vec<&Answer> = class.answers.iter().filter(|answer| class.attempt(answer).needs_a_look()).collect();
    if !doubtful.is_empty() {
        document.push(Block::Heading(say!("report-look")));
        let which = if class.is_export() { say!("heading-question") } else { say!("heading-task") };
        let headings = [which, say!("heading-answer"), say!("heading-reason")];
        document.push(table(class, &doubtful, headings, |answer| {
            let attempt = class.attempt(answer);
            let (asked, reason) = (class.asked(attempt), words::hint(class, attempt, job)?);
            let which = if class.is_export() { words::number(asked) } else { task_name(asked.task) };
            Ok([Cell::new(which), words::excerpt(&attempt.text, LONGEST_ANSWER), Cell::new(reason)])
        })?);
    }
    if !class.is_export() {
        document.blocks.extend((!doubtful.is_empty()).then(|| Block::Heading(say!("report-answers"))));
        let headings = [say!("heading-task"), say!("heading-verdict"), say!("heading-finding")];
        document.push(table(class, &Vec::from_iter(&class.answers), headings, |answer| {
            let attempt = class.attempt(answer);
            let task = task_name(class.asked(attempt).task);
            Ok([Cell::new(task), words::verdict(attempt), Cell::new(words::hint(class, attempt, job)?)])
        })?);
    }
    let count = class.questions.len();
    let shares_questions =
        class.is_export() || (1..=MOST_QUESTIONS).contains(&count) && class.answers.len() >= 2 * count;
    if shares_questions {
        questions::list(class, job, &mut document)?;
    }
    if class.is_export() || class.pupils.iter().any(|pupil| pupil.name.is_some()) {
        document.push(Block::Heading(say!("report-pupils")));
        if shares_questions {
            pupils::points(class, job, &mut document)
        } else {
            pupils::counts(class, job, &mut document)
        }?;
    }
    if shares_questions {
        questions::hardest(class, job, &mut document)?;
    }
    questions::slips(class, &mut document);
    let is_correct = |answer: &&Answer| class.attempt(answer).verdict() == Some(Verdict::Correct);
    document.begin(say!(
        "report-total",
        correct = class.answers.iter().filter(is_correct).count(),
        count = class.answers.len()
    ));
    Ok(document)
}

/// A word that a sheet's column of tasks takes too.
fn task_name(task: Option<Task>) -> Text {
    task.map_or(Text::default(), |task| say!("task-name", task = task.name()))
}

/// A line for each answer, which starts with where it stands and whose it is.
fn table(
    class: &Class,
    answers: &[&Answer],
    headings: [Text; 3],
    cells: impl Fn(&Answer) -> Result<[Cell; 3]>,
) -> Result<Block> {
    let has_names = class.pupils.iter().any(|pupil| pupil.name.is_some());
    let line = |row: Text, name: Text, rest: [Cell; 3]| -> Vec<Cell> {
        [row].into_iter().chain(has_names.then_some(name)).map(Cell::new).chain(rest).collect()
    };
    let lines = answers
        .iter()
        .map(|answer| Ok(line(answer.row.into(), class.name(answer).unwrap_or_default().into(), cells(answer)?)));
    let headings = line(say!("heading-row"), say!("heading-student"), headings.map(Cell::new));
    Ok(Block::Grid(Grid::headed(Layout::Words, headings, lines.collect::<Result<Vec<_>>>()?)))
}
