//! What a command can be given: an operand or an option.

use std::time::Duration;

use super::vocabulary;
use crate::error::{Error, Result};
use crate::language::{Span, Text, text};
use crate::parse::file::has_extension;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Takes no value.
    Switch,
    Polynomial,
    Number,
    /// Two numbers.
    Interval,
    /// A whole number without a sign.
    Count,
    Seconds,
    /// One of these names.
    Choice(&'static [&'static str]),
    /// The name of a task, such as `factor`.
    Task,
    /// A pupil's answer or working.
    Working,
    /// Any text, which the command reads itself.
    Text,
    /// The name of a file whose bytes the front end attaches.
    Input,
    /// The name of a file that the front end reads line by line, with a request for each.
    Lines,
    /// The name of a file with one of these endings. The response holds its bytes.
    Output(&'static [&'static str]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Need {
    Optional,
    /// Unless an option that excludes it is given.
    Required,
    /// An operand that only the task `divide` has.
    ForDivision,
    /// A divisor, which the polynomial's text may hold instead.
    UnlessWritten,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Parameter {
    pub name: &'static str,
    pub kind: Kind,
    pub need: Need,
    /// The options that cannot be given with this one.
    pub excluded: &'static [&'static str],
    /// What stands for the value in the help: a key of the catalogue, or a sign such as `X`.
    placeholder: &'static str,
    /// A key of the catalogue, or empty.
    help: &'static str,
}

pub(crate) const fn option(name: &'static str, kind: Kind, placeholder: &'static str, help: &'static str) -> Parameter {
    Parameter { name, kind, need: Need::Optional, excluded: &[], placeholder, help }
}

pub(crate) const fn operand(
    name: &'static str,
    kind: Kind,
    placeholder: &'static str,
    help: &'static str,
) -> Parameter {
    option(name, kind, placeholder, help).needed(Need::Required)
}

pub(crate) const fn switch(name: &'static str, help: &'static str) -> Parameter {
    option(name, Kind::Switch, "", help)
}

pub(crate) const POLYNOMIAL: Parameter = operand("polynomial", Kind::Polynomial, "POLY", "");

pub(crate) const METHOD: Parameter = option("method", Kind::Text, "NAME", "help-method");

impl Parameter {
    pub const fn needed(self, need: Need) -> Self {
        Self { need, ..self }
    }

    pub const fn excluding(self, excluded: &'static [&'static str]) -> Self {
        Self { excluded, ..self }
    }

    pub fn is_required(&self) -> bool {
        matches!(self.need, Need::Required | Need::UnlessWritten)
    }

    /// The polynomial that the command is about, for which a file may stand in.
    pub fn is_subject(&self) -> bool {
        self.name == POLYNOMIAL.name
    }

    pub fn value_count(&self) -> usize {
        match self.kind {
            Kind::Switch => 0,
            Kind::Interval => 2,
            _ => 1,
        }
    }

    pub fn placeholder(&self) -> Text {
        Text::named(self.placeholder)
    }

    pub fn help(&self) -> Option<Text> {
        (!self.help.is_empty()).then(|| Text::named(self.help))
    }

    /// `--name VALUE`.
    pub fn usage(&self) -> Text {
        let value = (self.kind != Kind::Switch).then(|| self.placeholder());
        Text::joined([text!["--", Span::Name(self.name)]].into_iter().chain(value), " ")
    }

    /// Refuses a value that is wrong whatever the polynomial.
    pub fn vet(&self, value: &str) -> Result<()> {
        let vetted = match self.kind {
            Kind::Switch if !value.is_empty() => Err(Error::syntax(say!("takes-no-value"))),
            Kind::Count => count(value).map(drop),
            Kind::Seconds => seconds(value).map(drop),
            Kind::Choice(names) => position(names, value).map(drop),
            Kind::Output(endings) if !has_extension(value, endings) => {
                let endings = Text::or(endings.iter().map(|ending| format!(".{ending}")));
                Err(Error::file(say!("output-ending", endings = endings)))
            }
            _ => Ok(()),
        };
        vetted.map_err(|error| if self.is_required() { error } else { error.in_place(format!("--{}", self.name)) })
    }
}

/// A count that is too large for a machine word is past every limit, and is refused there.
pub(super) fn count(text: &str) -> Result<usize> {
    let is_whole = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_whole { Ok(text.parse().unwrap_or(usize::MAX)) } else { Err(Error::syntax(say!("count-needed"))) }
}

pub(super) fn seconds(text: &str) -> Result<Duration> {
    let seconds = text.replace(',', ".").parse().ok().filter(|seconds| *seconds > 0.0);
    let seconds = seconds.ok_or_else(|| Error::syntax(say!("seconds-needed")))?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

pub(super) fn position(names: &[&'static str], value: &str) -> Result<usize> {
    let place = names.iter().position(|name| name.eq_ignore_ascii_case(value));
    place.or_else(|| names.iter().position(|name| vocabulary::means(value, name))).ok_or_else(|| {
        let names = Text::or(names.iter().copied().map(Span::Name));
        Error::syntax(say!("no-such-choice", value)).with_help(say!("choose-from", names))
    })
}
