//! How a class's report names a verdict, a slip, a pupil and a question.

use crate::error::{Error, Result};
use crate::homework::Finding;
use crate::homework::grade::{Asked, Attempt, Class};
use crate::language::Key;
use crate::number::Number;
use crate::report::document::{Cell, Text, Tone, text};
use crate::report::result::check::{self, tone};
use crate::report::result::feedback;
use crate::report::{Math, Notation};
use crate::task::Job;

/// The finding codes that have a name for the teacher. Any other stands for itself.
#[rustfmt::skip]
const SLIPS: [&str; 32] = [
    "label-not-factored", "label-factor-splits", "label-constant-in-factor", "label-constant-off",
    "label-product-differs", "label-sign-flipped", "label-missing-root", "label-not-a-root", "label-multiplicity",
    "label-rounded", "label-outside-domain", "label-value-differs", "label-quotient-differs", "label-remainder-differs",
    "label-remainder-too-large", "label-not-finished", "label-cell", "label-wrong-x0-sign", "label-missing-zero",
    "label-subtracted", "label-dropped-minus", "label-power-of-sum", "label-leading-coefficient",
    "label-powers-too-high", "label-missing-factorial", "label-step", "label-lost-root", "label-end-included",
    "label-sign-reversed", "label-interval-differs", "label-unreadable", "label-no-answer",
];

pub(super) fn slip(code: &str) -> Text {
    let key = SLIPS.iter().find(|key| key.strip_prefix("label-") == Some(code) && Key::find(key).is_some());
    key.map_or(code.into(), |key| Text::named(key))
}

pub(super) fn verdict(attempt: &Attempt) -> Cell {
    let names = ["graded-correct", "graded-incomplete", "graded-wrong", "graded-unreadable"];
    match attempt.verdict() {
        Some(verdict) => Cell::toned(Text::named(names[verdict as usize]), tone(verdict)),
        None => Cell::toned(say!("graded-error"), Tone::Bad),
    }
}

pub(super) fn points(points: &Number, job: Job) -> Result<Math> {
    Notation::new(None, true, job.digits, job.run).number(points)
}

pub(super) fn pupil(class: &Class, index: usize) -> Text {
    match &class.pupils[index] {
        pupil if pupil.name.is_none() && class.is_export() => say!("pupil-in-row", row = pupil.row),
        pupil => pupil.name.as_ref().map_or(say!("pupil-unnamed"), Text::from),
    }
}

/// `3`, or `3 B` for a variant.
pub(super) fn number(asked: &Asked) -> Text {
    asked.variant.as_ref().map_or(asked.number.into(), |variant| text![asked.number, " ", variant])
}

/// The question as it was read.
pub(super) fn question(asked: &Asked, job: Job) -> Result<Text> {
    match &asked.question {
        Ok(question) => check::asked(question, question.subject(job)),
        Err(error) => Ok(say!("question-unreadable", cause = error.message().clone())),
    }
}

/// The most telling finding.
pub(super) fn hint(class: &Class, attempt: &Attempt, job: Job) -> Result<Text> {
    let Ok((asked, judgement)) = class.judged(attempt) else { return question(class.asked(attempt), job) };
    match judgement.findings.first() {
        Some(Finding::Unreadable(error)) => Ok(cause(error)),
        Some(finding) => feedback::sentence(finding, asked, asked.subject(job)),
        None => Ok(Text::default()),
    }
}

/// Why an answer is unreadable, where no verdict stands before it.
fn cause(error: &Error) -> Text {
    text![error.message().clone(), error.advice().map_or(Text::default(), |help| text![" (", help.clone(), ")"])]
}

/// A user's text on one line, and short enough for a column.
pub(super) fn excerpt(text: &str, most: usize) -> Cell {
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).take(most).collect();
    let line = lines.join(" // ");
    match line.char_indices().nth(most - 1).filter(|_| line.chars().nth(most).is_some()) {
        Some((end, _)) => Cell::new(format!("{}…", &line[..end])),
        None => Cell::new(line),
    }
}
