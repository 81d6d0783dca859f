//! What a request gives: a result that can be written in any format, and what a front end acts on.

use super::settings::Settings;
use crate::error::Result;
use crate::homework::Verdict;
use crate::language::Text;
use crate::parse::Reading;
use crate::report::render::Style;
use crate::run::Run;
use crate::task::Job;

pub(crate) type Outputs = Vec<(&'static str, Vec<u8>)>;
type Report = dyn Fn(Job, &Style) -> Result<String> + Send + Sync;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Done,
    /// Some row failed.
    Partly,
    Judged(Verdict),
}

pub(crate) struct Response {
    report: Box<Report>,
    /// The assumptions that the result rests on. JSON has them in the result too.
    pub notes: Vec<Text>,
    pub standing: Standing,
    /// The contents of the files that the request named, by the names of their options.
    pub outputs: Outputs,
    /// The polynomial that a command made without being given one.
    pub made: Option<Reading>,
}

impl Response {
    pub fn new(notes: Vec<Text>, report: impl Fn(Job, &Style) -> Result<String> + Send + Sync + 'static) -> Self {
        Self { report: Box::new(report), notes, standing: Standing::Done, outputs: Vec::new(), made: None }
    }

    pub fn with_standing(self, standing: Standing) -> Self {
        Self { standing, ..self }
    }

    pub fn with_made(self, made: Reading) -> Self {
        Self { made: Some(made), ..self }
    }

    pub fn with_output(self, output: Option<Vec<u8>>) -> Self {
        self.with_file("output", output)
    }

    pub fn with_file(mut self, option: &'static str, content: Option<Vec<u8>>) -> Self {
        self.outputs.extend(content.map(|content| (option, content)));
        self
    }

    /// `settings` are those of the request, in any format. Writing can take as long as computing.
    pub fn render(&self, settings: &Settings, run: &Run) -> Result<String> {
        (self.report)(settings.job(run), &settings.style())
    }
}
