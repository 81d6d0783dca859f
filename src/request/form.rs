//! The values of a request, by the names of their parameters. They stay text until a command reads them.

use std::sync::Arc;

use super::parameter::{Kind, METHOD, POLYNOMIAL, Parameter, count, position};
use super::settings::Settings;
use super::vocabulary;
use crate::error::{Error, Result};
use crate::language::Text;
use crate::method::Method;
use crate::parse::{Marks, Reading};

#[derive(Clone, Debug, Default)]
pub(crate) struct Form {
    /// Each is vetted. An interval has two entries.
    pub(super) values: Vec<(&'static Parameter, String)>,
    pub(super) files: Vec<(&'static str, Arc<[u8]>)>,
    /// Stands in for the polynomial's text, as an MPSolve file does.
    pub reading: Option<Reading>,
    /// What to call a polynomial that has no name of its own, if not f.
    pub name: Option<char>,
    /// What the front end assumed to get the texts.
    pub notes: Vec<Text>,
    pub settings: Settings,
}

impl Form {
    pub fn texts(&self, name: &str) -> impl Iterator<Item = &str> {
        self.values.iter().filter(move |(parameter, _)| parameter.name == name).map(|(_, text)| text.as_str())
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.texts(name).next()
    }

    pub fn has(&self, name: &str) -> bool {
        self.text(name).is_some() || name == POLYNOMIAL.name && self.reading.is_some()
    }

    pub fn count(&self, name: &str) -> Option<usize> {
        count(self.text(name)?).ok()
    }

    /// Of `meanings`, the one in the place of the name that was chosen.
    pub fn choice<T: Copy>(&self, name: &str, meanings: &[T]) -> Option<T> {
        let (parameter, value) = self.values.iter().find(|(parameter, _)| parameter.name == name)?;
        let Kind::Choice(names) = parameter.kind else { return None };
        Some(meanings[position(names, value).ok()?])
    }

    pub fn asked_method(&self) -> Result<Option<Method>> {
        let name = |word| vocabulary::find(word, Method::choices().map(Method::name)).unwrap_or(word);
        self.text(METHOD.name).map(name).map(str::parse).transpose().map_err(|error: Error| error.in_place("--method"))
    }

    /// The file's name and its bytes.
    pub fn file(&self, name: &str) -> Option<(&str, &[u8])> {
        Some((self.text(name)?, &self.files.iter().find(|(own, _)| *own == name)?.1))
    }

    /// Each value that `is_wanted` by its kind, with its parameter.
    pub fn of_kind(&self, is_wanted: impl Fn(Kind) -> bool) -> impl Iterator<Item = (&'static Parameter, &str)> {
        let values = self.values.iter().filter(move |(parameter, _)| is_wanted(parameter.kind));
        values.map(|(parameter, text)| (*parameter, text.as_str()))
    }

    /// An unmistakable comma in one value settles the commas in the others.
    pub fn marks(&self) -> Marks {
        let texts = |kinds: &[Kind]| Vec::from_iter(self.of_kind(|kind| kinds.contains(&kind)).map(|(_, text)| text));
        let (polynomials, numbers) = (texts(&[Kind::Polynomial]), texts(&[Kind::Number, Kind::Interval]));
        let marks = self.settings.marks();
        // A lone polynomial is its own evidence.
        if polynomials.len() + numbers.len() > 1 { marks.with_evidence(&polynomials, &numbers) } else { marks }
    }
}
