//! The values of a request, read in several letters.

use crate::error::{Error, Result};
use crate::method::Method;
use crate::parse::Reading;
use crate::parse::letters::Setting;
use crate::poly::{Letter, MultiPoly};
use crate::report::result::letters::Lettered;
use crate::request::given::Given;
use crate::request::response::Response;
use crate::task::Job;
use crate::task::letters::{Setup, takes_one_variable};

fn in_option(error: Error, name: &str) -> Error {
    if error.span().is_some() { error.in_place(format!("--{name}")) } else { error }
}

/// What a command in several letters works with.
pub(crate) struct Letters<'a> {
    pub given: Given<'a>,
    setting: Setting,
    pub setup: Setup,
    /// What an equation was multiplied by.
    pub denominators: Vec<MultiPoly>,
}

impl<'a> Letters<'a> {
    pub fn new(given: Given<'a>, setting: Setting, reading: Reading<MultiPoly>, denominators: Vec<MultiPoly>) -> Self {
        Self { given, setting, setup: Setup::new(reading, setting.main), denominators }
    }

    pub fn f(&self) -> &MultiPoly {
        &self.setup.reading.value
    }

    pub fn main(&mut self) -> Result<Letter> {
        self.setup.main()
    }

    pub fn polynomial(&mut self, name: &str) -> Result<(MultiPoly, Option<Letter>)> {
        self.setup.polynomial(self.given.text(name).unwrap_or_default(), self.setting, self.given.job.run)
    }

    pub fn values(&mut self, name: &str, text: &str) -> Result<Vec<(Letter, MultiPoly)>> {
        self.setup.values(text, self.setting, self.given.job.run).map_err(|error| in_option(error, name))
    }

    pub fn value(&mut self, name: &str, text: &str) -> Result<MultiPoly> {
        self.setup.value(name, text, self.setting, self.given.job.run).map_err(|error| in_option(error, name))
    }

    /// As `Given::method`.
    pub fn method(&mut self) -> Result<Option<Method>> {
        let asked = self.given.method()?;
        if self.given.job.steps {
            self.setup.reading.keep_as_equation();
        }
        Ok(asked)
    }

    /// Fails if one of these options is given.
    pub fn refuse(&self, names: &[&str]) -> Result<()> {
        names
            .iter()
            .find(|name| self.given.has(name))
            .map_or(Ok(()), |name| Err(takes_one_variable(&format!("--{name}"))))
    }

    pub fn respond(self, outcome: impl Lettered + Send + Sync + 'static) -> Response {
        let (command, mut setup) = (self.given.command, self.setup);
        setup.reading.notes.splice(0..0, self.given.notes.iter().cloned());
        let steps = self.given.job.steps;
        Response::new(setup.reading.notes.clone(), move |job, style| {
            setup.present(command, &outcome, Job { steps, ..job }, style)
        })
    }
}
