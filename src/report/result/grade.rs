//! A graded class: each row, and the summaries by pupil and by slip.

use std::collections::HashMap;

use super::check::{Checked, tone};
use super::feedback;
use crate::error::Result;
use crate::homework::grade::GradedRow;
use crate::homework::{Task, Verdict};
use crate::report::document::{Block, Cell, Document, Grid, Layout, Text, Tone, counted, text};
use crate::report::render::{Alphabet, Format, Pen, Style};
use crate::report::{Json, Outcome, Subject};
use crate::run::map_independently;
use crate::task::Job;

/// The verdict of a row whose question could not be read.
const NO_VERDICT: &str = "error";

pub(crate) fn present(rows: &[GradedRow], notes: &[String], job: Job, style: &Style) -> Result<String> {
    if style.format == Format::Json {
        return map_independently(rows, |row| json_line(row, notes, job)).into_iter().collect();
    }
    let has_students = rows.iter().any(|row| row.student.is_some());
    let line = |student: Option<Cell>, cells: [Cell; 4]| {
        let mut cells = Vec::from(cells);
        cells.splice(1..1, student.filter(|_| has_students));
        cells
    };
    let mut lines = Vec::new();
    for row in rows {
        let task = Cell::new(row.task.map_or("", Task::name));
        let [verdict, hint] = match &row.result {
            Err(error) => {
                [Cell::toned(NO_VERDICT, Tone::Bad), Cell::new(format!("The question cannot be read: {error}."))]
            }
            Ok((question, judgement)) => {
                let first = judgement.findings.first().map(|finding| {
                    feedback::sentence(finding, &question.problem, Subject::new(&question.reading, job))
                });
                let hint = Cell { text: first.transpose()?.unwrap_or_else(Text::default), tone: Tone::Plain };
                [Cell::toned(judgement.verdict.name(), tone(judgement.verdict)), hint]
            }
        };
        lines.push(line(
            Some(Cell::new(row.student.as_deref().unwrap_or_default())),
            [Cell::new(row.number.to_string()), task, verdict, hint],
        ));
    }
    let headings = line(Some(Cell::new("student")), ["row", "task", "verdict", "finding"].map(Cell::new));
    let mut document = Document::default();
    document.push(Block::Grid(Grid::headed(Layout::Words, headings, lines)));
    summarise(rows, has_students, &mut document);
    Ok(style.render(&document))
}

fn summarise(rows: &[GradedRow], has_students: bool, document: &mut Document) {
    let (mut pupils, mut places) = (Vec::<(&str, [usize; 4])>::new(), HashMap::new());
    let (mut slips, mut correct) = (HashMap::<&str, usize>::new(), 0);
    for row in rows {
        let name = row.student.as_deref().unwrap_or("(no name)");
        let place = *places.entry(name).or_insert(pupils.len());
        pupils.resize(pupils.len().max(place + 1), (name, [0; 4]));
        let Ok((_, judgement)) = &row.result else { continue };
        pupils[place].1[judgement.verdict as usize] += 1;
        correct += usize::from(judgement.verdict == Verdict::Correct);
        if let Some(finding) = judgement.findings.first().filter(|_| judgement.verdict != Verdict::Correct) {
            *slips.entry(finding.code()).or_default() += 1;
        }
    }
    let table = |headings: &[&str], rows: Vec<Vec<String>>| {
        let rows = rows.into_iter().map(|row| row.into_iter().map(Cell::new).collect());
        Block::Grid(Grid::headed(Layout::Words, headings.iter().copied().map(Cell::new).collect(), rows))
    };
    if has_students {
        let line = |(name, counts): (&str, [usize; 4])| {
            std::iter::once(name.to_owned()).chain(counts.map(|count| count.to_string())).collect()
        };
        document.push(Block::Heading("By pupil".into()));
        document.push(table(
            &["student", "correct", "incomplete", "wrong", "unreadable"],
            pupils.into_iter().map(line).collect(),
        ));
    }
    if !slips.is_empty() {
        let mut slips: Vec<_> = slips.into_iter().collect();
        slips.sort_by_key(|&(code, count)| (std::cmp::Reverse(count), code));
        document.push(Block::Heading("Commonest slips".into()));
        document.push(table(
            &["slip", "answers"],
            slips.into_iter().map(|(code, count)| vec![code.into(), count.to_string()]).collect(),
        ));
    }
    document.begin(text![format!("Correct: {correct} of {}.", counted(rows.len(), "answer"))]);
}

fn json_line(row: &GradedRow, notes: &[String], job: Job) -> Result<String> {
    Json::line(|json| {
        json.key("row").literal(row.number);
        row.student.iter().for_each(|student| json.key("student").string(student));
        let (question, judgement) = match &row.result {
            Ok(graded) => graded,
            Err(error) => return json.error(error),
        };
        let subject = Subject::new(&question.reading, job);
        subject.common_fields("grade", notes, json)?;
        let worked = job.steps.then(|| question.work_out(job)).transpose()?;
        Checked { question, judgement, worked }.fields(subject, json)
    })
}

/// The verdict and the findings of a row, for the two columns that are added to the sheet.
pub(crate) fn added_cells(row: &GradedRow, job: Job, style: &Style) -> Result<[String; 2]> {
    let pen = Pen { alphabet: Alphabet::Unicode, decimal_comma: style.decimal_comma };
    Ok(match &row.result {
        Err(error) => [NO_VERDICT.into(), pen.sentence(&text![error.to_string()])],
        Ok((question, judgement)) => {
            let messages =
                Checked { question, judgement, worked: None }.messages(Subject::new(&question.reading, job), pen)?;
            let findings = judgement
                .findings
                .iter()
                .zip(messages)
                .map(|(finding, message)| format!("{}: {message}", finding.code()));
            [judgement.verdict.name().into(), findings.collect::<Vec<_>>().join(" ")]
        }
    })
}
