//! A worksheet, and its answer key.

use super::check::{Checked, instruction};
use super::solve::product;
use crate::error::Result;
use crate::homework::practice::{Exercise, Plan};
use crate::homework::{Judgement, Problem, Worked};
use crate::number::Number;
use crate::report::document::{Block, Document, Text, text};
use crate::report::math::{Math, math};
use crate::report::render::{Alphabet, Format, Pen, Style};
use crate::report::term::Term;
use crate::report::{Json, Subject};
use crate::scheme::Row;
use crate::task::Job;

pub(crate) fn worksheet(exercises: &[Exercise], plan: Plan, job: Job, style: &Style) -> Result<String> {
    if style.format == Format::Json {
        return exercises.iter().map(|exercise| json_line(exercise, plan, job)).collect();
    }
    let (mut sheet, mut key) = (Document { stands_alone: true, ..Document::default() }, Document::default());
    sheet.push(Block::Heading(format!("Exercises (seed {})", plan.seed)));
    for (exercise, number) in exercises.iter().zip(1..) {
        let numbered = |sentence: Text| Text([text![format!("({number}) ")].0, sentence.0].concat());
        let (subject, worked) = (Subject::new(&exercise.question.reading, job), exercise.question.work_out(job)?);
        sheet.say(numbered(question(exercise, subject)?));
        if job.steps || matches!(exercise.question.problem, Problem::Table(_)) {
            key.begin(numbered(question(exercise, subject)?));
            worked.outcome().write(subject, &mut key)?;
        } else {
            key.say(numbered(answer(&worked, subject)?));
        }
    }
    sheet.blocks.extend([Block::PageBreak, Block::Heading("Answers".into())]);
    sheet.blocks.append(&mut key.blocks);
    Ok(style.render(&sheet))
}

/// One exercise as the prompt asks it.
pub(crate) fn asked(exercise: &Exercise, job: Job, style: &Style) -> Result<String> {
    let sentence = question(exercise, Subject::new(&exercise.question.reading, job))?;
    Ok(style.pen().sentence(&sentence) + "\n")
}

/// What the prompt says to a reply.
pub(crate) fn judged(exercise: &Exercise, judgement: &Judgement, job: Job, style: &Style) -> Result<String> {
    let (question, mut document) = (&exercise.question, Document::default());
    Checked { question, judgement, worked: None }
        .write_feedback(Subject::new(&question.reading, job), &mut document)?;
    Ok(style.render(&document))
}

/// The worked solution, for a pupil who gives up.
pub(crate) fn solved(exercise: &Exercise, job: Job, style: &Style) -> Result<String> {
    let job = Job { steps: true, ..job };
    Subject::new(&exercise.question.reading, job).present("practice", exercise.question.work_out(job)?.outcome(), style)
}

/// The polynomial as it is set.
fn setting(exercise: &Exercise, subject: Subject) -> Result<Math> {
    if !matches!(exercise.question.problem, Problem::Expand) {
        return subject.notation.poly(&subject.reading.value);
    }
    let mut factors = exercise
        .factors
        .iter()
        .map(|(factor, exponent)| subject.notation.poly_term(factor).map(|term| term.pow(*exponent)));
    factors.try_fold(Term::ONE, |product, factor| factor.map(|factor| product.times(factor))).map(Math::from)
}

fn question(exercise: &Exercise, subject: Subject) -> Result<Text> {
    instruction(&exercise.question.problem, setting(exercise, subject)?, subject)
}

/// In one line, and in a spelling that `check` takes.
fn answer(worked: &Worked, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    Ok(match worked {
        Worked::Solution(solution) => match (&solution.factors, &solution.roots) {
            (Some(factors), _) => text![product(factors, notation)?],
            (_, roots) => {
                let mut spans = Vec::new();
                for (root, exact) in
                    roots.iter().flat_map(|(_, roots)| roots).filter_map(|root| Some((root, root.exact.as_ref()?)))
                {
                    let count = if root.multiplicity > 1 {
                        format!(" (multiplicity {})", root.multiplicity)
                    } else {
                        String::new()
                    };
                    spans.extend(text!["; ", Math::from(notation.variable).equals(notation.number(exact)?), count].0);
                }
                Text(spans.into_iter().skip(1).collect())
            }
        },
        Worked::Division(division) => text![
            "quotient: ",
            notation.poly(&division.quotient)?,
            ", remainder: ",
            notation.poly(&division.remainder)?
        ],
        Worked::Value(value) => {
            text![math![subject.name(), notation.number(&value.at)?.bracketed()].equals(notation.number(&value.value)?)]
        }
        Worked::Shift(shift) => text![shift.written(notation)?],
        Worked::Expansion(expansion) => text![notation.poly(&expansion.result)?],
    })
}

fn json_line(exercise: &Exercise, plan: Plan, job: Job) -> Result<String> {
    let (subject, pen) = (Subject::new(&exercise.question.reading, job), Pen::new(Alphabet::Ascii));
    let (notation, worked) = (subject.notation, exercise.question.work_out(job)?);
    let written = |number: &Number| notation.number(number).map(|math| pen.formula(&math));
    let answer = match (&exercise.question.problem, &worked) {
        (Problem::Table(_), Worked::Value(value)) => {
            let row = |row: &Row| Ok(row.cells.iter().flatten().map(written).collect::<Result<Vec<_>>>()?.join(" "));
            value.table.iter().flat_map(|table| &table.rows).map(row).collect::<Result<Vec<_>>>()?.join(" // ")
        }
        _ => pen.sentence(&answer(&worked, subject)?),
    };
    Json::line(|json| {
        subject.common_fields("practice", &[], json)?;
        json.key("task").string(plan.task.name());
        json.key("seed").string(&plan.seed.to_string());
        json.key("question").string(&pen.formula(&setting(exercise, subject)?));
        match &exercise.question.problem {
            Problem::Divide(divisor) => json.key("divisor").string(&pen.formula(&notation.poly(divisor)?)),
            Problem::Eval(at) | Problem::Taylor(at) | Problem::Table(at) => json.key("at").string(&written(at)?),
            Problem::Factor(_) | Problem::Roots(_) | Problem::Expand => {}
        }
        json.key("answer").string(&answer);
        if job.steps { json.key("solution").object(|json| worked.outcome().fields(subject, json)) } else { Ok(()) }
    })
}
