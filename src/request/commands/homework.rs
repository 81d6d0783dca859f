//! Judging an answer.

use super::letters::FOR;
use crate::error::{Error, Result};
use crate::homework::{self, Question, Task};
use crate::parse::letters::{self, Setting};
use crate::report::result::Checked;
use crate::request::command::Command;
use crate::request::given::Given;
use crate::request::parameter::{Kind, Need, POLYNOMIAL, Parameter, operand, option, switch};
use crate::request::response::{Response, Standing};

pub(super) const AT: Parameter = option("at", Kind::Number, "X", "help-check-at");
pub(super) const OVER: Parameter = option("over", Kind::Text, "Q|R|C", "help-check-over");
pub(super) const TASK: Parameter = operand("task", Kind::Task, "value-task", "help-task");
pub(super) const STRICT: Parameter = switch("strict", "help-strict");

pub(super) static CHECK: Command = Command {
    name: "check",
    help: "help-check",
    operands: &[
        TASK,
        POLYNOMIAL,
        operand("divisor", Kind::Polynomial, "DIVISOR", "").needed(Need::ForDivision),
        operand("answer", Kind::Working, "value-answer", "help-check-answer"),
    ],
    options: &[AT, OVER, STRICT, FOR],
    examples: &[
        "check factor 'x^2-5x+6' '(x-2)(x-3)'",
        "check solve 'x^2<9' '-3 < x < 3'",
        "check divide '2x^3+x-5' 'x-2' '2x^2+4x+9 R 13'",
        "check table '2x^3+x-5' '2 0 1 -5 // 4 8 18 // 2 4 9 13' --at 2",
    ],
    answer: check,
};

pub(super) fn question(given: &Given) -> Result<Question> {
    let polynomial = given.text("polynomial").ok_or_else(|| Error::file(say!("check-needs-text")))?;
    let task = Task::from_name(given.text("task").unwrap_or_default())?;
    let texts = ["divisor", "at", "over"].map(|name| given.text(name));
    let main = given.text(FOR.name).map(letters::letter).transpose().map_err(|error| error.in_place("--for"))?;
    let setting = Setting { main, ..given.settings.marks().into() };
    let question = Question::read(task, polynomial, texts, setting, given.job.run)?;
    Ok(Question { strict: given.has("strict"), ..question })
}

fn check(given: Given) -> Result<Response> {
    let (question, answer) = (question(&given)?, given.text("answer").unwrap_or_default());
    let judgement = homework::judge(&question, answer, given.settings.mark, given.job.run)?;
    let (notes, verdict) = ([&given.notes[..], &question.reading.notes].concat(), judgement.verdict);
    let response = Response::new(notes, move |job, style| {
        let worked = job.steps.then(|| question.work_out(job)).transpose()?;
        let checked = Checked { question: &question, judgement: &judgement, worked };
        question.subject(job).present("check", &checked, style)
    });
    Ok(response.with_standing(Standing::Judged(verdict)))
}
