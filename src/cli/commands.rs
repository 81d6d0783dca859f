//! The commands and the options that only a terminal has.

use crate::error::{Error, Result};
use crate::language::{Span, Text, text};
use crate::request::{COMMANDS, Command, Kind, Parameter, Request, SOLVE, Settings, operand, option};

pub(super) static TERMINAL_OPTIONS: &[Parameter] = &[
    option("file", Kind::Lines, "value-file", "help-file"),
    option("color", Kind::Choice(&COLOUR_CHOICES), "value-when", "help-color"),
    option("threads", Kind::Count, "N", "help-threads"),
];

pub(super) const COLOUR_CHOICES: [&str; 3] = ["always", "never", "auto"];
const SHELLS: [&str; 5] = ["bash", "elvish", "fish", "powershell", "zsh"];

/// They describe the program, so the session answers them and not the door.
static ABOUT_THE_PROGRAM: [Command; 2] = [
    Command {
        name: "completions",
        help: "help-completions",
        operands: &[operand("shell", Kind::Choice(&SHELLS), "SHELL", "help-completions-shell")],
        options: &[],
        examples: &["completions bash"],
        answer: |_| unreachable!("the session writes the completions"),
    },
    Command {
        name: "man",
        help: "help-man",
        operands: &[],
        options: &[],
        examples: &["man"],
        answer: |_| unreachable!("the session writes the manual"),
    },
];

pub(super) fn all() -> impl Iterator<Item = &'static Command> + Clone {
    COMMANDS.iter().copied().chain(&ABOUT_THE_PROGRAM)
}

/// Those that the help lists. Solving needs no name, and a second spelling no line.
pub(super) fn named() -> impl Iterator<Item = &'static Command> {
    let is_alias = |command: &Command| {
        all().find(|first| first.help == command.help).is_some_and(|first| first.name != command.name)
    };
    all().filter(move |command| command.name != SOLVE.name && !is_alias(command))
}

pub(super) fn find(name: &str) -> Option<&'static Command> {
    all().find(|command| command.name == name)
}

/// What a user types to start `command`.
pub(super) fn call(command: &Command) -> Text {
    if command.name == SOLVE.name { "horner".into() } else { text!["horner ", Span::Name(command.name)] }
}

/// The options that are not a command's own. The prompt keeps them from line to line.
#[derive(Clone, Default)]
pub(super) struct Options {
    pub settings: Settings,
    pub file: Option<String>,
    /// `None` leaves it to the terminal.
    pub colour: Option<bool>,
    pub threads: Option<usize>,
}

impl Options {
    /// `parameter` is a setting or one of `TERMINAL_OPTIONS`.
    pub fn set(&mut self, parameter: &Parameter, value: &str) -> Result<()> {
        parameter.vet(value)?;
        match parameter.name {
            "file" => self.file = Some(value.into()),
            "color" => {
                self.colour = (!value.eq_ignore_ascii_case("auto")).then(|| value.eq_ignore_ascii_case("always"))
            }
            "threads" => self.threads = Some(value.parse().unwrap_or(usize::MAX)),
            _ => self.settings.set(parameter, value)?,
        }
        Ok(())
    }
}

/// A command with what was typed for it, on the command line or at the prompt.
pub(super) struct Invocation {
    pub request: Request,
    pub options: Options,
    /// The operands, in their order.
    pub words: Vec<String>,
}

impl Invocation {
    pub fn new(command: &'static Command, options: Options) -> Self {
        Self { request: Request::new(command), options, words: Vec::new() }
    }

    pub fn option(&self, name: &str) -> Result<&'static Parameter> {
        let command = self.request.command;
        command.option(name, TERMINAL_OPTIONS).map_err(|error| match error.advice() {
            Some(_) => error,
            None => error.with_help(say!("see-help", call = call(command))),
        })
    }

    pub fn set(&mut self, option: &'static Parameter, values: &[String]) -> Result<()> {
        let is_own = self.request.command.options.iter().any(|own| own.name == option.name);
        let mut set =
            |value: &str| if is_own { self.request.set(option, value) } else { self.options.set(option, value) };
        match values {
            [] if option.kind == Kind::Switch => set(""),
            _ if values.len() == option.value_count() => values.iter().try_for_each(|value| set(value)),
            _ => Err(Error::syntax(say!(
                "option-values",
                option = format!("--{}", option.name),
                count = option.value_count()
            ))),
        }
    }
}
