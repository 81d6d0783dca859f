//! Exercises, and hints on them.

use std::hash::{BuildHasher, RandomState};

use super::homework::{AT, OVER, TASK, question};
use super::letters::FOR;
use crate::error::{Error, Result};
use crate::homework::practice::{Exercises, Level, Plan, usual_task};
use crate::homework::{self, Hint, Task};
use crate::report::result::{Hinted, Worksheet};
use crate::report::sheet;
use crate::request::command::Command;
use crate::request::form::Form;
use crate::request::given::Given;
use crate::request::parameter::{Kind, Need, POLYNOMIAL, operand, option};
use crate::request::response::{Response, Standing};

pub(super) static HINT: Command = Command {
    name: "hint",
    help: "help-hint",
    operands: &[
        TASK,
        POLYNOMIAL,
        operand("divisor", Kind::Polynomial, "DIVISOR", "").needed(Need::ForDivision),
        operand("answer", Kind::Working, "value-working", "help-hint-working").needed(Need::Optional),
    ],
    options: &[AT, OVER, FOR, option("method", Kind::Text, "NAME", "help-hint-method")],
    examples: &["hint factor '2x^2-18'", "hint factor '2x^2-18' '2(x^2-9)'", "hint roots 'x^2=3x' 'x^2-3x=0' --steps"],
    answer: hint,
};

fn hint(given: Given) -> Result<Response> {
    let (question, working) = (question(&given)?, given.text("answer").unwrap_or_default());
    let hint = homework::hint(&question, working, given.asked_method()?, given.settings.mark, given.job)?;
    let standing = if let Hint::Slip(judgement) = &hint { Standing::Judged(judgement.verdict) } else { Standing::Done };
    let response = Response::new([&given.notes[..], &question.reading.notes].concat(), move |job, style| {
        let command = if standing == Standing::Done { "hint" } else { "check" };
        question.subject(job).present(command, &Hinted { question: &question, hint: &hint }, style)
    });
    Ok(response.with_standing(standing))
}

pub(super) static PRACTICE: Command = Command {
    name: "practice",
    help: "help-practice",
    operands: &[TASK.needed(Need::Optional)],
    options: &[
        option("degree", Kind::Count, "N", "help-practice-degree"),
        option("count", Kind::Count, "N", "help-practice-count"),
        option("seed", Kind::Text, "N", "help-practice-seed"),
        option("level", Kind::Choice(&Level::NAMES), "NAME", "help-practice-level"),
        option("method", Kind::Text, "NAME", "help-practice-method"),
        option("variants", Kind::Count, "N", "help-practice-variants"),
        option("output", Kind::Output(&["csv", "tsv"]), "value-file", "help-practice-output"),
    ],
    examples: &[
        "practice factor --degree 2 --count 10",
        "practice --method complete-square --steps",
        "practice roots --level equations",
        "practice factor --level mixed --variants 2 --output key.csv",
        "practice divide --level gaps --seed 7 --format latex",
    ],
    answer: practice,
};

pub(in crate::request) fn plan(form: &Form) -> Result<Plan> {
    let seed = match form.text("seed") {
        Some(seed) => seed.parse().map_err(|_| Error::syntax(say!("seed-needed")).in_place("--seed"))?,
        // Short enough to note down and type again.
        None => RandomState::new().hash_one(()) % 1_000_000,
    };
    let (method, level) = (form.asked_method()?, form.choice("level", &Level::ALL).unwrap_or(Level::Integers));
    let task = usual_task(form.text("task").map(Task::from_name).transpose()?, method, level);
    Ok(Plan { task, degree: form.count("degree"), level, method, count: form.count("count").unwrap_or(5), seed })
}

fn practice(given: Given) -> Result<Response> {
    let mut exercises = Exercises::new(plan(&given)?)?;
    let variants = exercises.variants(given.count("variants").unwrap_or(1), given.job)?;
    let sheet = Worksheet { variants, plan: exercises.plan, notes: exercises.notes() };
    let key = given.text("output").map(|name| sheet::write_rows(name, &sheet.key(given.job)?)).transpose()?;
    Ok(Response::new(sheet.notes.clone(), move |job, style| sheet.present(job, style)).with_output(key))
}
