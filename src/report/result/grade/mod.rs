//! A graded class: for a program, for the teacher, for the sheet, and for each pupil.

mod added;
mod pages;
mod pupils;
mod questions;
mod summary;
mod words;

pub(crate) use added::added_columns;
pub(crate) use pages::pages;

use super::check::Checked;
use crate::error::Result;
use crate::homework::grade::{Answer, Class};
use crate::report::render::{Format, Style};
use crate::report::{Json, Outcome};
use crate::task::Job;
use crate::threads;

/// So many lines of JSON are made at a time, so that the whole is not in memory twice.
const LINES_AT_ONCE: usize = 4096;

pub(crate) fn present(class: &Class, job: Job, style: &Style) -> Result<String> {
    if style.format != Format::Json {
        return summary::summary(class, job).map(|document| style.render(&document));
    }
    let mut lines = String::new();
    for answers in class.answers.chunks(LINES_AT_ONCE) {
        lines.extend(threads::map(class.is_large(), answers.to_vec(), |answer| json_line(class, &answer, job))?);
    }
    Ok(lines)
}

fn json_line(class: &Class, answer: &Answer, job: Job) -> Result<String> {
    let attempt = class.attempt(answer);
    let asked = class.asked(attempt);
    Json::line(job.language, |json| {
        json.key("row").literal(answer.row);
        class.name(answer).into_iter().for_each(|student| json.key("student").string(student));
        json.key("question").literal(asked.number);
        asked.variant.iter().for_each(|variant| json.key("variant").string(variant));
        json.key("points").math(&words::points(&class.points([answer])[0], job)?);
        let (question, judgement) = match class.judged(attempt) {
            Ok(judged) => judged,
            Err(error) => return json.error(error),
        };
        let subject = question.subject(job);
        subject.common_fields("grade", &class.notes, json)?;
        let worked = job.steps.then(|| question.work_out(job)).transpose()?;
        Checked { question, judgement, worked }.fields(subject, json)
    })
}
