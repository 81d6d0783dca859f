//! The options that every command has.

use std::str::FromStr;
use std::time::Duration;

use super::parameter::{Kind, Parameter, count, option, position, seconds, switch};
use crate::error::{Error, Result};
use crate::language::{Language, Text};
use crate::limits;
use crate::parse::{DecimalMark, Marks};
use crate::report::render::{Format, Style};
use crate::run::Run;
use crate::task::Job;

const DEFAULT_DIGITS: usize = 15;

pub(crate) static SETTINGS: &[Parameter] = &[
    switch("steps", "help-steps"),
    option("digits", Kind::Count, "N", "help-digits"),
    option("format", Kind::Choice(&Format::NAMES), "FORMAT", "help-format"),
    option("lang", Kind::Text, "value-language", "help-lang"),
    switch("decimal-comma", "help-decimal-comma"),
    switch("decimal-point", "help-decimal-point"),
    option("timeout", Kind::Seconds, "value-seconds", "help-timeout"),
];

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Settings {
    pub steps: bool,
    pub digits: Option<usize>,
    pub format: Format,
    /// The one that was asked for.
    pub language: Option<Language>,
    /// The language of the user's system.
    pub locale: Language,
    pub mark: Option<DecimalMark>,
    /// For each polynomial, line or row.
    pub timeout: Option<Duration>,
    pub colour: bool,
    pub width: Option<usize>,
    /// Results join a page of HTML that the front end has begun.
    pub joins_page: bool,
}

impl Settings {
    /// `parameter` is one of `SETTINGS`.
    pub fn set(&mut self, parameter: &Parameter, value: &str) -> Result<()> {
        parameter.vet(value)?;
        match parameter.name {
            "steps" => self.steps = true,
            "digits" => {
                self.digits = Some(count(value).and_then(|digits| limits::check_digits(digits).map(|()| digits))?)
            }
            "format" => self.format = Format::ALL[position(&Format::NAMES, value)?],
            "lang" => self.language = Some(value.parse()?),
            "decimal-comma" => self.mark = Some(DecimalMark::Comma),
            "decimal-point" => self.mark = Some(DecimalMark::Point),
            "timeout" => self.timeout = Some(seconds(value)?),
            other => unreachable!("{other} is no setting"),
        }
        Ok(())
    }

    /// Scripts read JSON, and so it does not follow the locale.
    pub fn language(&self) -> Language {
        self.language.unwrap_or(if self.format == Format::Json { Language::ENGLISH } else { self.locale })
    }

    pub fn style(&self) -> Style {
        let language = self.language();
        let decimal_comma =
            self.mark.map_or_else(|| language.follows("notation-decimal-comma"), |mark| mark == DecimalMark::Comma);
        Style {
            format: self.format,
            decimal_comma,
            language,
            colour: self.colour,
            width: self.width,
            joins_page: self.joins_page,
        }
    }

    pub fn marks(&self) -> Marks {
        Marks { flag: self.mark, seen: None }
    }

    pub fn job<'a>(&self, run: &'a Run) -> Job<'a> {
        Job { steps: self.steps, digits: self.digits.unwrap_or(DEFAULT_DIGITS), language: self.language(), run }
    }
}

/// Takes a code such as `de`, or a whole locale. The error lists the known codes.
impl FromStr for Language {
    type Err = Error;

    fn from_str(code: &str) -> Result<Self, Error> {
        Self::of_locale(code).ok_or_else(|| {
            Error::syntax(say!("unknown-language", code))
                .with_help(say!("unknown-language-help", codes = Text::and(Self::all().map(Self::code))))
        })
    }
}
