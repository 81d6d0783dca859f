//! The commands in several letters. A request comes here if it has no reading in one variable.

mod answers;
mod given;

pub(super) use answers::{derive, divide, eval, expand, factor, gcd, integrate, roots, solve, taylor};

use crate::error::{Error, Result};
use crate::parse::Reading;
use crate::parse::letters::{self, Setting};
use crate::poly::{Letter, MultiPoly};
use crate::request::given::Given;
use crate::request::parameter::{Kind, METHOD, POLYNOMIAL, Parameter, option};
use crate::request::response::Response;
use given::Letters;

pub(super) const FOR: Parameter = option("for", Kind::Text, "X", "help-for");

type Answer<T> = fn(T) -> Result<Response>;

/// Answers in one variable wherever that has a reading, and else in several letters.
pub(super) fn either<'a>(
    given: Given<'a>,
    in_one: Answer<Given<'a>>,
    in_several: Answer<Letters<'a>>,
) -> Result<Response> {
    let text = given.form.text(POLYNOMIAL.name).unwrap_or_default();
    let main = given.text(FOR.name).map(letters::letter).transpose().map_err(|error| error.in_place("--for"))?;
    let solves = ["solve", "roots"].contains(&given.command);
    let setting = Setting { marks: given.marks, main, is_formula: solves && main.is_some() };
    // Steps need the tree, which the quick way does not build.
    if !given.job.steps
        && !given.has(METHOD.name)
        && let Some(value) = letters::plain_sum(text)
    {
        let reading = Reading { value: value?, ..Reading::default() };
        return in_several(Letters::new(given, setting, reading, Vec::new()));
    }
    if main.is_none_or(|main| letters::is_only_in(main, text, setting)) {
        match in_one(given.clone()) {
            Err(error) if is_cured_by_letters(&error, &given) => {}
            answer => return answer,
        }
    }
    let mut denominators = Vec::new();
    let reading = match &given.form.reading {
        Some(file) => {
            Reading { value: MultiPoly::from_dense(&file.value, main.unwrap_or(Letter::X)), ..Reading::default() }
        }
        None => letters::formula(text, setting, solves.then_some(&mut denominators), given.job.run)?,
    };
    in_several(Letters::new(given, setting, reading, denominators))
}

fn is_cured_by_letters(error: &Error, given: &Given) -> bool {
    let values = given.of_kind(|kind| matches!(kind, Kind::Polynomial | Kind::Number | Kind::Interval));
    let texts: Vec<&str> = values.map(|(_, text)| text).collect();
    letters::may_cure(error, given.text(POLYNOMIAL.name).unwrap_or_default(), &texts)
}
