//! The words of a command line. A word is an option only if it looks like `--name`, so `-x^2+4` needs no escape.

use super::advice;
use super::commands::{self, COLOUR_CHOICES, Invocation, Options};
use crate::error::Result;
use crate::request::{Command, SOLVE, vocabulary};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wish {
    /// No command and no operand: the prompt, or solving what is piped in.
    Nothing,
    Run,
    Help,
    Version,
}

fn option_name(word: &str) -> Option<&str> {
    word.strip_prefix("--").filter(|name| name.chars().take(2).filter(|own| own.is_alphabetic()).count() == 2)
}

/// By its name, or by a word of any language for it.
fn command_for(word: &str) -> Option<&'static Command> {
    let word = Some(word).filter(|word| word.chars().all(char::is_alphabetic))?;
    commands::find(vocabulary::find(word, commands::all().map(|command| command.name))?)
}

/// `words` come without the program's name. The whole line is read even after a mistake, since a later option may
/// set the format or the language of the error.
pub(super) fn parse(words: &[String]) -> (Invocation, Result<Wish>) {
    let (mut invocation, mut fault) = (Invocation::new(&SOLVE, Options::default()), None);
    let (mut is_named, mut rest) = (false, words.iter().peekable());
    let is_help = |word: &str| word.starts_with(char::is_alphabetic) && vocabulary::means(word, "help");
    let mut asked = rest.next_if(|first| is_help(first)).map(|_| Wish::Help);
    while let Some(word) = rest.next() {
        match (word.as_str(), option_name(word)) {
            ("--", _) => invocation.words.extend(rest.by_ref().cloned()),
            (_, name) if word == "-h" || name.is_some_and(is_help) => asked = asked.or(Some(Wish::Help)),
            ("-V" | "--version", _) => asked = asked.or(Some(Wish::Version)),
            (_, Some(name)) => {
                let (name, attached) = name.split_once('=').map_or((name, None), |(name, value)| (name, Some(value)));
                let outcome = invocation.option(name).and_then(|option| {
                    let mut values = Vec::from_iter(attached.map(str::to_owned));
                    if option.name == "color" && values.is_empty() {
                        let when =
                            rest.next_if(|next| vocabulary::find(next, COLOUR_CHOICES.iter().copied()).is_some());
                        values.push(when.map_or(COLOUR_CHOICES[0], |when| when).into());
                    }
                    while values.len() < option.value_count()
                        && let Some(value) = rest.next_if(|next| option_name(next).is_none() && *next != "--")
                    {
                        values.push(value.clone());
                    }
                    invocation.set(option, &values)
                });
                fault = fault.or(outcome.err());
            }
            _ => match (!is_named && invocation.words.is_empty()).then(|| command_for(word)).flatten() {
                Some(command) => (invocation.request.command, is_named) = (command, true),
                None => invocation.words.push(word.clone()),
            },
        }
    }
    let misspelt = invocation.words.first().filter(|_| !is_named).and_then(|first| advice::for_misspelt_command(first));
    let is_given = is_named || !invocation.words.is_empty() || invocation.options.file.is_some();
    let wish = match misspelt.or(fault) {
        Some(error) => Err(error),
        None => Ok(asked.unwrap_or(if is_given { Wish::Run } else { Wish::Nothing })),
    };
    (invocation, wish)
}
