//! What a front end with a memory needs, to put earlier polynomials into a line.

use super::command::Request;
use super::settings::Settings;
use crate::error::Result;
use crate::parse::letters::{self, Setting};
use crate::parse::{self, Form, Node, Written};
use crate::report::Notation;
use crate::report::render::{Alphabet, Pen};
use crate::run::Run;
use crate::task::letters::{main_variable, schemes};
use crate::task::rewrite;

pub(crate) struct Restated {
    pub name: Option<char>,
    pub variable: Option<char>,
    /// Reads back, and has the variable always as a word of its own.
    pub body: String,
}

/// The polynomial with the brackets that it was written with, or else its derivative of this order.
pub(crate) fn restate(text: &str, order: usize, settings: &Settings, run: &Run) -> Result<Restated> {
    let reading = match parse::polynomial(text, settings.marks(), run) {
        Err(_) if letters::are_needed(&[text]) => return restate_letters(text, order, settings, run),
        reading => reading?,
    };
    let job = settings.job(run);
    let notation = Notation::new(reading.variable, reading.decimals, job.digits, run).in_full();
    let is_other = |node: &Node| matches!(node.form, Form::Variable(letter) if letter != notation.variable.into());
    let body = match &reading.written {
        Written::Expression(tree) if order == 0 && !tree.descendants().any(is_other) => notation.written(tree),
        _ => notation.poly(&rewrite::derive(&reading.value, order, job)?.result)?,
    };
    Ok(Restated { name: reading.name, variable: reading.variable, body: Pen::new(Alphabet::Program).formula(&body) })
}

/// The variable is the main one, or else the first letter.
fn restate_letters(text: &str, order: usize, settings: &Settings, run: &Run) -> Result<Restated> {
    let reading = letters::polynomial(text, Setting { marks: settings.marks(), ..Setting::default() }, run)?;
    let all = reading.value.letters();
    let main = main_variable(reading.variable.map(Into::into), &all).unwrap_or_else(|_| all[0]);
    let notation = Notation::new(None, reading.decimals, settings.job(run).digits, run).in_full();
    let body =
        Pen::new(Alphabet::Program).formula(&notation.multi(&schemes::derive(&reading.value, main, order, run)?)?);
    Ok(Restated { name: reading.name, variable: Some(main.symbol()), body })
}

/// `f(x) = …` for the polynomial that `request` makes, if it makes one.
pub(crate) fn made(request: &Request, run: &Run) -> Result<Option<String>> {
    let Some(reading) = request.respond(run)?.made else { return Ok(None) };
    let notation = Notation::new(reading.variable, reading.decimals, request.form.settings.job(run).digits, run);
    let body = Pen::new(Alphabet::Program).formula(&notation.in_full().poly(&reading.value)?);
    Ok(Some(format!("{}({}) = {body}", reading.name.unwrap_or('f'), notation.variable)))
}

/// The line with the value of `text`, if that has only numbers.
pub(crate) fn calculate(text: &str, settings: &Settings, run: &Run) -> Option<Result<String>> {
    let reading = parse::number(text, settings.marks(), run).ok()?;
    let value = Notation::new(None, reading.decimals, settings.job(run).digits, run).number_and_digits(&reading.value);
    Some(value.map(|value| format!("{}\n", settings.style().pen().formula(&value.stated()).trim_start())))
}
