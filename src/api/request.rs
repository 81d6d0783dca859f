use std::fmt::Display;

use super::Response;
use super::control::{controlled, within};
use crate::error::{Error, Result};
use crate::language::{Language, Text};
use crate::request::{self, COMMANDS, Kind, Parameter};

/// Any command of the command line, with its operands and options as text.
///
/// Options have their names without the dashes. The operands are named `polynomial`, `divisor`, `other` (of `gcd`),
/// `task`, `answer` and `sheet`. No file is opened: see [`file`](Self::file) and [`Response::output`].
///
/// ```
/// use horner::{Format, Request};
///
/// let request = Request::new("divide").with("polynomial", "2x^3 + x - 5").with("divisor", "x - 2");
/// let response = request.flag("steps").language("de".parse()?).respond()?;
/// assert!(response.render(Format::Text)?.contains("Rest: 13"));
/// assert!(response.render(Format::Latex)?.contains("\\begin{array}"));
/// # Ok::<(), horner::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Request {
    /// The first mistake waits for `respond`, so that calls can be chained.
    filled: Result<request::Request>,
    language: Option<Language>,
}

impl Request {
    /// A request for the command of this name. That of `horner POLY` is `solve`.
    pub fn new(command: &str) -> Self {
        let found = COMMANDS.iter().find(|own| own.name == command).ok_or_else(|| {
            let names = Text::or(COMMANDS.iter().map(|own| own.name));
            Error::syntax(say!("no-such-command", word = command)).with_help(say!("choose-from", names = names))
        });
        Self { filled: found.map(|command| request::Request::new(command)), language: None }
    }

    /// Gives an operand or an option its value. The last value counts; `between` is given twice, once for each end.
    pub fn with(self, name: &str, value: impl Display) -> Self {
        self.fill(name, |request, parameter| match parameter.kind {
            Kind::Input | Kind::Lines => Err(Error::file(say!("library-opens-no-file", name))),
            _ => request.set(parameter, value.to_string()),
        })
    }

    /// Turns on an option that has no value, such as `steps` or `strict`.
    pub fn flag(self, name: &str) -> Self {
        self.fill(name, |request, parameter| match parameter.value_count() {
            0 => request.set(parameter, ""),
            count => Err(Error::syntax(say!("option-values", option = name, count))),
        })
    }

    /// Gives the content of a file, such as the `sheet` of `grade`. The ending of `file_name` tells its format.
    pub fn file(self, name: &str, file_name: &str, content: impl Into<Vec<u8>>) -> Self {
        self.fill(name, |request, parameter| {
            if parameter.kind != Kind::Input {
                return Err(Error::syntax(say!("library-takes-no-file", name)));
            }
            request.attach(parameter, content.into());
            request.set(parameter, file_name)
        })
    }

    /// The language of the response and of an error. It is English unless it is set, whatever the locale.
    pub fn language(self, language: Language) -> Self {
        Self { language: Some(language), ..self }
    }

    /// Does the work.
    ///
    /// # Errors
    /// For a name that the command does not have, and wherever the command line fails. An answer that is wrong or
    /// cannot be read is no error, but a [verdict](Response::verdict).
    pub fn respond(&self) -> Result<Response, Error> {
        let named = self.filled.as_ref().ok().and_then(|request| request.form.settings.language);
        let language = self.language.or(named);
        let respond = || {
            let mut request = self.filled.clone()?;
            let settings = &mut request.form.settings;
            settings.language = language;
            let (settings, timeout) = (*settings, settings.timeout.filter(|_| !request.command.has_rows()));
            within(timeout, || {
                controlled(&request, &settings, |request, &settings, run| {
                    Response::new(request.respond(run)?, settings, run)
                })
            })
        };
        respond().map_err(|error| error.in_language(language.unwrap_or_default()))
    }

    fn fill(self, name: &str, set: impl FnOnce(&mut request::Request, &'static Parameter) -> Result<()>) -> Self {
        let filled = self.filled.and_then(|mut request| {
            let operand = request.command.operands.iter().find(|operand| operand.name == name);
            let parameter = operand.map_or_else(|| request.command.option(name, &[]), Ok)?;
            set(&mut request, parameter).map(|()| request)
        });
        Self { filled, ..self }
    }
}
