//! The questions as they were read, the hardest of them, and the commonest slips.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::words;
use crate::error::Result;
use crate::homework::Verdict;
use crate::homework::grade::Class;
use crate::parse::file::table::column_name;
use crate::report::document::{Block, Cell, Document, Grid, Layout, Text};
use crate::task::Job;

const HARDEST: usize = 5;
const LONGEST_EXCERPT: usize = 28;

/// How a class did on one question.
#[derive(Clone, Copy, Default)]
struct Tally {
    answers: usize,
    correct: usize,
    /// How often the commonest answer that is wrong or incomplete was given, and its index.
    commonest: Option<(usize, Reverse<usize>)>,
}

fn tallies(class: &Class) -> Vec<Tally> {
    let (mut given, mut tallies) = (vec![0; class.attempts.len()], vec![Tally::default(); class.questions.len()]);
    class.answers.iter().for_each(|answer| given[answer.attempt] += 1);
    for (index, (attempt, count)) in class.attempts.iter().zip(given).enumerate() {
        let tally = &mut tallies[attempt.question];
        tally.answers += count;
        match attempt.verdict() {
            Some(Verdict::Correct) => tally.correct += count,
            Some(Verdict::Incomplete | Verdict::Wrong) => {
                tally.commonest = tally.commonest.max(Some((count, Reverse(index))))
            }
            _ => {}
        }
    }
    tallies
}

fn share(tally: &Tally) -> Cell {
    Cell::new(say!("share-of", part = tally.correct, whole = tally.answers))
}

fn section(title: Text, headings: Vec<Text>, lines: Vec<Vec<Cell>>, document: &mut Document) {
    if !lines.is_empty() {
        document.push(Block::Heading(title));
        document.push(Block::Grid(Grid::headed(Layout::Words, headings.into_iter().map(Cell::new).collect(), lines)));
    }
}

/// Which question was taken for which column.
pub(super) fn list(class: &Class, job: Job, document: &mut Document) -> Result<()> {
    let mut questions: Vec<_> = class.questions.iter().zip(tallies(class)).collect();
    // A fault of one row is listed with that row.
    questions.retain(|(asked, tally)| asked.task.is_some() || tally.answers > 1);
    questions.sort_by_key(|(asked, _)| asked.number);
    let mut lines = Vec::new();
    for (asked, tally) in questions {
        let column = class.columns.iter().find(|column| column.number == asked.number).map(|column| {
            words::excerpt(&format!("{}: {}", column_name(column.index), column.heading), LONGEST_EXCERPT)
        });
        let rest =
            [Cell::new(words::points(&asked.points, job)?), share(&tally), Cell::new(words::question(asked, job)?)];
        lines.push([Cell::new(words::number(asked))].into_iter().chain(column).chain(rest).collect());
    }
    let mut headings =
        vec![say!("heading-question"), say!("heading-points"), say!("graded-correct"), say!("heading-read")];
    headings.splice(1..1, class.is_export().then(|| say!("heading-column")));
    section(say!("report-questions"), headings, lines, document);
    Ok(())
}

/// The smallest shares of correct answers, each with the answer that most often went wrong.
pub(super) fn hardest(class: &Class, job: Job, document: &mut Document) -> Result<()> {
    let mut questions: Vec<_> = class.questions.iter().zip(tallies(class)).collect();
    questions.retain(|(asked, tally)| asked.question.is_ok() && tally.correct < tally.answers && tally.answers > 1);
    questions.sort_by(|(_, one), (_, other)| (one.correct * other.answers).cmp(&(other.correct * one.answers)));
    let mut lines = Vec::new();
    for (asked, tally) in questions.into_iter().take(HARDEST) {
        let mut line = vec![Cell::new(words::number(asked)), share(&tally)];
        if let Some((count, Reverse(index))) = tally.commonest {
            let attempt = &class.attempts[index];
            let hint = Cell::new(words::hint(class, attempt, job)?);
            line.extend([words::excerpt(&attempt.text, LONGEST_EXCERPT), Cell::new(count), hint]);
        }
        lines.push(line);
    }
    let headings = ["heading-question", "graded-correct", "heading-commonest", "heading-times", "heading-finding"];
    section(say!("report-hardest"), headings.map(Text::named).into(), lines, document);
    Ok(())
}

pub(super) fn slips(class: &Class, document: &mut Document) {
    let mut counts = HashMap::<&str, usize>::new();
    for attempt in class.answers.iter().map(|answer| class.attempt(answer)) {
        let finding =
            attempt.judgement.iter().filter(|own| own.verdict != Verdict::Correct).flat_map(|own| &own.findings);
        for finding in finding.take(1) {
            *counts.entry(if attempt.text.is_empty() { "no-answer" } else { finding.code() }).or_default() += 1;
        }
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(code, count)| (Reverse(count), code));
    let lines = counts.into_iter().map(|(code, count)| vec![Cell::new(count), Cell::new(words::slip(code))]).collect();
    section(say!("report-slips"), vec![say!("heading-answers"), say!("heading-slip")], lines, document);
}
