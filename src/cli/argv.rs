//! Gets the words of a command line past `clap`, which would take `-x^2+4` for options.

use std::ops::Deref;
use std::time::Duration;

use clap::error::ErrorKind as ClapKind;
use clap::{Args, FromArgMatches, Parser, Subcommand};

use super::arguments::{Arguments, Command, Operands, Options};
use crate::error::{Error, Result};

/// Put before a value that starts with a minus. No real argument can hold it.
const SHIELD: char = '\0';

/// An argument as the user typed it.
#[derive(Clone, Debug)]
pub(super) struct Word(String);

impl Word {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<String> for Word {
    fn from(word: String) -> Self {
        Self(word.strip_prefix(SHIELD).map(str::to_owned).unwrap_or(word))
    }
}

impl Deref for Word {
    type Target = str;
    fn deref(&self) -> &str {
        &self.0
    }
}

pub(super) enum Request {
    /// No command stands for the prompt, or for solving what is piped in.
    Run(Option<Command>, Options),
    /// The help or the version.
    Show(String),
}

/// `words` come without the program's name.
pub(super) fn parse(words: &[String]) -> Result<Request> {
    let mut argv = vec!["horner".to_owned()];
    for word in words {
        let is_long_option = word
            .strip_prefix("--")
            .is_some_and(|name| name.is_empty() || name.chars().take(2).filter(char::is_ascii_alphabetic).count() == 2);
        let is_value = word.starts_with('-') && !is_long_option && !["-h", "-V"].contains(&word.as_str());
        match (argv.last_mut(), word.as_str()) {
            (Some(last), "always" | "never" | "auto") if last == "--color" => *last += &format!("={word}"),
            _ => argv.push(if is_value { format!("{SHIELD}{word}") } else { word.clone() }),
        }
    }
    if words.first().is_some_and(|first| first == "help") {
        argv.remove(1);
        argv.push("--help".into());
    }
    match parse_leanly(&argv).map_or_else(|| Arguments::try_parse_from(argv), Ok) {
        Ok(Arguments { command: None, operands, options }) => {
            let is_given = !operands.words.is_empty() || options.file.is_some();
            Ok(Request::Run(is_given.then_some(Command::Solve(operands)), options))
        }
        Ok(Arguments { command, options, .. }) => Ok(Request::Run(command, options)),
        Err(error) if matches!(error.kind(), ClapKind::DisplayHelp | ClapKind::DisplayVersion) => {
            Ok(Request::Show(error.to_string()))
        }
        Err(error) => Err(super::advice::for_usage(&error.to_string().replace(SHIELD, ""), words)),
    }
}

/// Parses with only the commands that the line names, since `clap` copies the global options into every command.
/// The help and the errors need all of them, and so come from a second try.
fn parse_leanly(argv: &[String]) -> Option<Arguments> {
    let all = Command::augment_subcommands(clap::Command::new("horner"));
    let named = all.get_subcommands().filter(|command| argv.iter().any(|word| word == command.get_name())).cloned();
    let program =
        Options::augment_args(Operands::augment_args(clap::Command::new("horner"))).disable_help_subcommand(true);
    Arguments::from_arg_matches_mut(&mut program.subcommands(named).try_get_matches_from(argv).ok()?).ok()
}

/// A count that is too large for a machine word is past every limit, and is refused there.
pub(super) fn count(text: &str) -> Result<usize> {
    let is_whole = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_whole {
        Ok(text.parse().unwrap_or(usize::MAX))
    } else {
        Err(Error::syntax("a whole number without a sign is needed"))
    }
}

pub(super) fn seconds(text: &str) -> Result<Duration> {
    let seconds = text.replace(',', ".").parse().ok().filter(|seconds| *seconds > 0.0);
    let seconds = seconds.ok_or_else(|| Error::syntax("a positive number of seconds is needed"))?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
