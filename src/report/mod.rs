//! Results to a document, and a document to text; or results to JSON.

pub(crate) mod diagnostic;
mod document;
mod json;
mod math;
mod notation;
mod plot;
pub(crate) mod render;
pub(crate) mod result;
pub(crate) mod sheet;
mod term;
mod written;

pub(crate) use json::Json;
pub(crate) use notation::Notation;
pub(crate) use plot::{Plotted, svg};
use render::{Format, Style};

use crate::error::Result;
use crate::parse::Reading;
use crate::task::Job;
use document::{Document, Equation};
pub(crate) use math::Math;
use math::math;

/// What a result is about, and how its numbers are written.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub reading: &'a Reading,
    pub notation: Notation<'a>,
    pub steps: bool,
}

/// The result of one command on one polynomial.
pub(crate) trait Outcome {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()>;

    /// The fields beyond those that every result has.
    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()>;
}

impl<'a> Subject<'a> {
    pub fn new(reading: &'a Reading, job: Job<'a>) -> Self {
        Self {
            reading,
            notation: Notation::new(reading.variable, reading.decimals, job.digits, job.run),
            steps: job.steps,
        }
    }

    pub fn present(self, command: &str, outcome: &dyn Outcome, style: &Style) -> Result<String> {
        if style.format == Format::Json {
            return Json::line(|json| {
                self.common_fields(command, &[], json)?;
                outcome.fields(self, json)
            });
        }
        let mut document = Document::default();
        outcome.write(self, &mut document)?;
        Ok(style.render(&document))
    }

    fn common_fields(&self, command: &str, file_notes: &[String], json: &mut Json) -> Result<()> {
        json.key("command").string(command);
        json.key("input").poly(&self.reading.value, self.notation.in_full())?;
        json.key("notes").strings(file_notes.iter().chain(&self.reading.notes))
    }

    /// The polynomial's own name, or else `f`.
    fn name(&self) -> Math {
        self.reading
            .name
            .filter(|&name| name != self.notation.variable)
            .map_or_else(|| self.other_name(['f', 'g', 'h']), Math::from)
    }

    /// The first of `choices` that is neither the variable nor the polynomial's own name.
    fn other_name(&self, choices: [char; 3]) -> Math {
        let is_free = |name: &char| *name != self.notation.variable && Some(*name) != self.reading.name;
        choices.into_iter().find(is_free).unwrap_or(choices[0]).into()
    }

    /// `name(x)`.
    fn of_variable(&self, name: Math) -> Math {
        math![name, Math::from(self.notation.variable).bracketed()]
    }

    fn function(&self) -> Math {
        self.of_variable(self.name())
    }

    /// f, f′, f″, f⁽³⁾, ….
    fn derivative_name(&self, order: usize) -> Math {
        match ["", "′", "″"].get(order) {
            Some(primes) => math![self.name(), *primes],
            None => Math::Power(Box::new([self.name(), Math::from(order).bracketed()])),
        }
    }

    /// The polynomial as it was read.
    fn echo(&self) -> Result<Equation> {
        Ok(Equation::new(self.function(), self.notation.in_full().poly(&self.reading.value)?))
    }
}
