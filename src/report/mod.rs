//! Results to a document, and a document to text; or results to JSON.

pub(crate) mod diagnostic;
mod document;
mod intervals;
mod json;
mod json_terms;
mod letters;
mod long_division;
mod notation;
mod plot;
pub(crate) mod render;
pub(crate) mod result;
pub(crate) mod sheet;
mod steps;
mod table;
mod term;
mod whole_polynomial;
mod written;

pub(crate) use json::Json;
pub(crate) use notation::Notation;
pub(crate) use plot::Drawn;
use render::{Format, Style};

use crate::error::Result;
use crate::homework::Question;
use crate::language::{Language, Text, math};
use crate::parse::Reading;
use crate::task::Job;
use crate::task::letters::Setup;
use document::{Document, Equation};
pub(crate) use math::Math;

/// What a result is about, and how its numbers are written.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub reading: &'a Reading,
    /// A question in several letters, whose polynomial the reading cannot hold.
    several: Option<&'a Setup>,
    pub notation: Notation<'a>,
    pub steps: bool,
    pub language: Language,
}

/// The result of one command on one polynomial.
pub(crate) trait Outcome {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()>;

    /// The fields beyond those that every result has.
    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()>;
}

impl Question {
    pub fn subject<'a>(&'a self, job: Job<'a>) -> Subject<'a> {
        let mut subject = Subject { several: self.several.as_ref(), ..Subject::new(&self.reading, job) };
        subject.notation.main = subject.several.and_then(|setup| setup.main);
        subject
    }
}

impl<'a> Subject<'a> {
    pub fn new(reading: &'a Reading, job: Job<'a>) -> Self {
        Self {
            reading,
            several: None,
            notation: Notation::new(reading.variable, reading.decimals, job.digits, job.run),
            steps: job.steps,
            language: job.language,
        }
    }

    pub fn present(self, command: &str, outcome: &dyn Outcome, style: &Style) -> Result<String> {
        if style.format == Format::Json {
            return Json::line(style.language, |json| {
                self.common_fields(command, &[], json)?;
                outcome.fields(self, json)
            });
        }
        let mut document = Document::default();
        outcome.write(self, &mut document)?;
        Ok(style.render(&document))
    }

    fn common_fields(&self, command: &str, file_notes: &[Text], json: &mut Json) -> Result<()> {
        json.key("command").string(command);
        match self.several {
            Some(setup) => json.key("input").multi(&setup.reading.value, self.notation.in_full())?,
            None => json.key("input").poly(&self.reading.value, self.notation.in_full())?,
        }
        json.key("notes").sentences(file_notes.iter().chain(&self.reading.notes))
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
        let is_free = |name: &char| {
            let is_letter = self.several.is_some_and(|setup| setup.letters.contains(&(*name).into()));
            *name != self.notation.variable && Some(*name) != self.reading.name && !is_letter
        };
        choices.into_iter().find(is_free).unwrap_or(choices[0]).into()
    }

    /// `name(x)`.
    fn of_variable(&self, name: Math) -> Math {
        let arguments = match self.several {
            Some(Setup { main: None, letters, .. }) => Math::list(letters.iter().map(|&letter| letter.into())),
            _ => self.notation.variable_term().into(),
        };
        math::math![name, arguments.bracketed()]
    }

    fn function(&self) -> Math {
        self.of_variable(self.name())
    }

    fn derivative_name(&self, order: usize) -> Math {
        self.name().derived(order)
    }

    /// The polynomial as it was read.
    fn echo(&self) -> Result<Equation> {
        Ok(Equation::new(self.function(), self.polynomial()?))
    }

    fn polynomial(&self) -> Result<Math> {
        let notation = self.notation.in_full();
        self.several.map_or_else(|| notation.poly(&self.reading.value), |setup| notation.multi(&setup.reading.value))
    }
}
