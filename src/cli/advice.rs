//! What to type instead, for the usual mistakes on a command line.

use std::path::Path;

use super::commands::{self, call};
use crate::error::Error;
use crate::language::{Language, Text, text};
use crate::parse::file::has_extension;
use crate::request::vocabulary::{self, nearest};
use crate::request::{Command, Parameter};

/// The command that a word of letters stands for, or is a slip for, with the spelling that it is nearest to.
pub(super) fn meant_command(word: &str) -> Option<(&'static str, String)> {
    let lower = Some(word).filter(|word| word.len() >= 3 && word.chars().all(char::is_alphabetic))?.to_lowercase();
    let names = commands::all().map(|command| command.name);
    if let Some(name) = vocabulary::find(&lower, names.clone()) {
        return Some((name, name.to_owned()));
    }
    let spellings =
        Vec::from_iter(names.flat_map(|name| Language::all().map(move |own| (name, own.word_for(name).to_owned()))));
    // Three letters may be a product, such as bcd.
    let lower = Some(lower).filter(|word| word.chars().count() > 3)?;
    let spelling = nearest(&lower, spellings.iter().map(|(_, spelling)| spelling))?;
    spellings.iter().find(|(_, own)| own == spelling).cloned()
}

pub(super) fn not_a_command(word: &str, meant: String) -> Error {
    Error::syntax(say!("no-such-command", word)).with_help(say!("did-you-mean", text = meant))
}

/// The error for a word that looks like a command but is none.
pub(super) fn for_misspelt_command(word: &str) -> Option<Error> {
    let (_, spelling) = meant_command(word).filter(|(name, _)| *name != word)?;
    Some(not_a_command(word, format!("horner {spelling}")))
}

/// For a command that got another number of words than it takes.
pub(super) fn for_word_count(command: &Command, words: &[String], wanted: &[&Parameter]) -> Error {
    let call = call(command);
    let usage = Text::joined([call.clone()].into_iter().chain(wanted.iter().map(|own| own.placeholder())), " ");
    if let Some(missing) = wanted.get(words.len()) {
        return Error::syntax(say!("operand-missing", operand = missing.placeholder()))
            .with_help(say!("operand-missing-help", usage));
    }
    let help = match wanted {
        [only] if only.is_subject() && words.iter().any(|word| Path::new(word).exists()) => say!("quote-the-star"),
        [only] if only.is_subject() => {
            say!("quote-the-polynomial", line = text![call.clone(), format!(" '{}'", words.join(" "))])
        }
        _ => say!("quote-the-spaces", usage),
    };
    Error::syntax(say!("operand-count", call, wanted = wanted.len(), given = words.len())).with_help(help)
}

/// For a POLY that cannot be read, and may be something else altogether.
pub(super) fn for_polynomial(error: Error, command: &Command, text: &str) -> Error {
    if text.len() > 300 || error.text() != Some(text) {
        return error;
    }
    if has_extension(text, &["xlsx", "ods"]) {
        return error.with_help(say!("grade-the-sheet", file = text));
    }
    if has_extension(text, &["txt", "csv", "tsv", "pol", "dat"]) || Path::new(text).is_file() || text == "-" {
        return Error::syntax(say!("is-a-file", file = text)).with_help(say!(
            "is-a-file-help",
            call = call(command),
            file = text
        ));
    }
    error
}
