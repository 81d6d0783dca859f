//! What to type instead, for the usual mistakes on a command line.

use std::path::Path;

use clap::CommandFactory;

use super::arguments::Arguments;
use super::argv::Word;
use crate::error::Error;
use crate::parse::file::has_extension;

pub(super) fn command_names() -> Vec<String> {
    Arguments::command().get_subcommands().map(|command| command.get_name().to_owned()).collect()
}

/// The error for a word that looks like a command but is none.
pub(super) fn for_misspelt_command(word: &str) -> Option<Error> {
    #[rustfmt::skip]
    const SYNONYMS: [(&str, &str); 10] = [
        ("factorize", "factor"), ("factorise", "factor"), ("evaluate", "eval"), ("zeros", "roots"), ("diff", "derive"),
        ("derivative", "derive"), ("differentiate", "derive"), ("simplify", "expand"), ("graph", "plot"), ("div", "divide"),
    ];
    let lower = Some(word)
        .filter(|word| (3..20).contains(&word.len()) && word.bytes().all(|byte| byte.is_ascii_alphabetic()))?
        .to_lowercase();
    let synonym = SYNONYMS.iter().find(|(other, _)| *other == lower).map(|(_, name)| name.to_string());
    let distances = command_names().into_iter().map(|name| (strsim::damerau_levenshtein(&lower, &name), name));
    let meant =
        synonym.or(distances.min().filter(|(distance, _)| *distance <= word.len() / 3).map(|(_, name)| name))?;
    (meant != word)
        .then(|| Error::syntax(format!("{word} is not a command")).with_help(format!("did you mean horner {meant}?")))
}

/// Turns clap's message into one of ours.
pub(super) fn for_usage(message: &str, words: &[String]) -> Error {
    if let Some(error) = words.first().and_then(|first| for_misspelt_command(first)) {
        return error;
    }
    let mut paragraphs = message
        .trim_start_matches("error: ")
        .split("\n\n")
        .map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
    let cause = paragraphs.next().unwrap_or_default();
    let tip = paragraphs
        .find_map(|text| text.strip_prefix("tip: ").filter(|tip| tip.starts_with("a similar")).map(str::to_owned));
    let command =
        words.iter().find(|word| command_names().contains(word)).map_or(String::new(), |name| format!(" {name}"));
    Error::syntax(cause).with_help(tip.unwrap_or_else(|| format!("see horner{command} --help")))
}

/// For a command that got another number of words than it takes.
pub(super) fn for_word_count(name: &str, words: &[Word], wanted: &[&str]) -> Error {
    let command = if name == "solve" { "horner".to_owned() } else { format!("horner {name}") };
    let usage = format!("{command} {}", wanted.join(" "));
    if let Some(missing) = wanted.get(words.len()) {
        return Error::syntax(format!("{missing} is missing"))
            .with_help(format!("type {usage}, with each polynomial in quotes"));
    }
    let joined = words.iter().map(Word::as_str).collect::<Vec<_>>().join(" ");
    let has_file = words.iter().any(|word| Path::new(word.as_str()).exists());
    let help = match wanted {
        ["POLY"] if has_file => {
            "put the polynomial in quotes: the shell has turned a * into the names of files".to_owned()
        }
        ["POLY"] => format!("if it is one polynomial, put it in quotes: {command} '{joined}'"),
        _ => format!("type {usage}, with quotes around anything that has a space in it"),
    };
    Error::syntax(format!("{command} takes {}, but got {}", words_in(wanted.len()), words.len())).with_help(help)
}

fn words_in(count: usize) -> String {
    if count == 1 { "1 argument".into() } else { format!("{count} arguments") }
}

/// For a POLY that cannot be read, and may be something else altogether.
pub(super) fn for_polynomial(error: Error, name: &str, text: &str) -> Error {
    if text.len() > 300 || error.is_stop() {
        return error;
    }
    if has_extension(text, &["xlsx", "ods"]) {
        return error.with_help(format!("to grade a class's sheet, type: horner grade {text}"));
    }
    if has_extension(text, &["txt", "csv", "tsv", "pol", "dat"]) || Path::new(text).is_file() || text == "-" {
        let command = if name == "solve" { String::new() } else { format!(" {name}") };
        return Error::syntax(format!("{text} is the name of a file, not a polynomial"))
            .with_help(format!("to read polynomials from it, type: horner{command} --file {text}"));
    }
    error
}
