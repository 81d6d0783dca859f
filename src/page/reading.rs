//! A question as it is understood, to be shown while it is typed.

use serde_json::{Value, json};

use crate::error::Result;
use crate::parse::letters::{self, Setting};
use crate::parse::{self, Reading, Written, comparison};
use crate::report::render::Style;
use crate::report::{Math, Notation};
use crate::request::{POLYNOMIAL, Request};
use crate::run::Run;

/// The readings are tried in the order of `solve`: one variable, a comparison, several letters.
pub(super) fn describe(request: &Request, run: &Run) -> Result<Value> {
    let (text, settings) = (request.form.text(POLYNOMIAL.name).unwrap_or_default(), request.form.settings);
    let (marks, style) = (settings.marks(), settings.style());
    let notation = |variable, decimals| Notation::new(variable, decimals, settings.job(run).digits, run).in_full();
    let error = match parse::polynomial(text, marks, run) {
        Ok(reading) => {
            let notation = notation(reading.variable, reading.decimals);
            let formula = written(&reading, notation).map_or_else(|| notation.poly(&reading.value), Ok)?;
            return Ok(fields("polynomial", formula, Vec::new(), &style));
        }
        Err(error) => error,
    };
    let compared = comparison::is_meant(text, &error).then(|| comparison::comparison(text, marks, run));
    match compared {
        Some(Ok(reading)) => {
            let formula = notation(reading.variable, reading.decimals).as_compared(&reading.value);
            Ok(fields("comparison", formula, Vec::new(), &style))
        }
        _ if letters::are_needed(&[text]) => {
            let setting = Setting { marks, ..Setting::default() };
            let reading = letters::formula(text, setting, Some(&mut Vec::new()), run)?;
            let notation = notation(None, reading.decimals);
            let formula = written(&reading, notation).map_or_else(|| notation.multi(&reading.value), Ok)?;
            let letters = reading.value.letters().iter().map(ToString::to_string).collect();
            Ok(fields("letters", formula, letters, &style))
        }
        Some(Err(error)) => Err(error),
        None => Err(error),
    }
}

fn written<T>(reading: &Reading<T>, notation: Notation) -> Option<Math> {
    match &reading.written {
        Written::Expression(tree) => Some(notation.written(tree)),
        Written::Equation(left, right) => Some(notation.written(left).equals(notation.written(right))),
        _ => None,
    }
}

fn fields(kind: &str, formula: Math, letters: Vec<String>, style: &Style) -> Value {
    json!({ "reading": { "kind": kind, "formula": style.markup(&formula.into()), "letters": letters } })
}
