//! The last polynomial and the named ones, and putting them into a line.

use std::collections::HashMap;

use super::sentence::Sentence;
use crate::cli::session::Session;
use crate::error::{Error, Result};
use crate::limits;
use crate::parse::{self, Marks};
use crate::report::Notation;
use crate::report::render::{Alphabet, Pen};
use crate::run::Run;

/// Calls inside calls are put in up to this depth.
const MOST_NESTED_CALLS: usize = 32;

/// A polynomial as text that reads back, in which the variable is always a word of its own.
#[derive(Clone)]
struct Kept {
    name: char,
    body: String,
    variable: char,
}

#[derive(Default)]
pub(super) struct Memory {
    last: Option<(String, Kept)>,
    named: HashMap<char, Kept>,
}

impl Memory {
    /// Remembers `text` if it can be read, and under its name if it has one.
    pub fn keep(&mut self, text: &str, session: &Session) {
        let run = &session.run.with_timeout(session.options.timeout);
        let Ok(reading) = parse::polynomial(text, session.marks(), run) else { return };
        let notation = Notation::new(reading.variable, reading.decimals, session.job(run).digits, run).in_full();
        let Ok(body) = notation.poly(&reading.value) else { return };
        let kept = Kept {
            name: reading.name.unwrap_or('f'),
            body: Pen::new(Alphabet::Program).formula(&body),
            variable: notation.variable,
        };
        self.named.extend(reading.name.map(|name| (name, kept.clone())));
        self.last = Some((text.to_owned(), kept));
    }

    /// A result calls a polynomial without a name f, so a call of f means that one until f is named.
    fn find(&self, name: char, is_call: bool) -> Option<&Kept> {
        let last = self
            .last
            .as_ref()
            .map(|(_, kept)| kept)
            .filter(|kept| is_call && kept.name == name && kept.variable != name);
        self.named.get(&name).or(last)
    }

    /// Fills in the last polynomial and the names, and sees `f = …` and `f(2)` for what they are.
    pub fn resolve(&self, mut sentence: Sentence, line: &str) -> Result<Sentence> {
        if !sentence.takes_polynomial() {
            return Ok(sentence);
        }
        if sentence.command == "solve" && !line.starts_with("solve") && self.see_call_or_definition(&mut sentence)? {
            return Ok(sentence);
        }
        let polynomials =
            if sentence.command == "check" { sentence.operands.len() - 1 } else { sentence.operands.len() };
        let values = sentence
            .options
            .iter_mut()
            .filter(|(option, _)| ["of", "at", "from"].contains(&option.as_str()))
            .flat_map(|(_, values)| values);
        for text in sentence.operands[..polynomials].iter_mut().chain(values) {
            *text = match single_letter(text).and_then(|name| self.find(name, false)) {
                Some(kept) => kept.definition(),
                // Left of an `=` stands a name that is being given.
                None => {
                    let (head, body) = text.split_at(text.find('=').map_or(0, |sign| sign + 1));
                    head.to_owned() + &self.put_in(body, 0)?
                }
            };
        }
        if sentence.operands[0].is_empty() {
            let none =
                || Error::syntax("there is no polynomial to work on yet").with_help("type one first, such as x^2 - 1");
            sentence.operands[0] = self.last.as_ref().ok_or_else(none)?.0.clone();
        }
        Ok(sentence)
    }

    /// Whether the line was one call, which is now a whole command.
    fn see_call_or_definition(&self, sentence: &mut Sentence) -> Result<bool> {
        let text = sentence.operands[0].clone();
        let Some(name) = text.chars().next().filter(|name| name.is_alphabetic()) else { return Ok(false) };
        let rest = &text[name.len_utf8()..];
        let call = rest.trim_start_matches(['\'', '′']);
        let (argument, after) = split_argument(call).unwrap_or(("", call));
        if after.trim_start().starts_with(['=', ':'])
            && !"xy".contains(name)
            && (argument.is_empty() || single_letter(argument).is_some())
        {
            sentence.command = "expand".into();
        }
        let Some(kept) = self.find(name, true).filter(|_| !argument.is_empty() && after.is_empty()) else {
            return Ok(false);
        };
        let (argument, order) = (self.put_in(argument, 0)?, rest[..rest.len() - call.len()].chars().count());
        let has_variable =
            parse::polynomial(&argument, Marks::default(), &Run::default()).is_ok_and(|inner| inner.variable.is_some());
        let (command, options) = match (has_variable, order) {
            (false, _) => ("eval", vec![("at", argument), ("derivatives", order.to_string())]),
            (true, 0) if single_letter(&argument) == Some(kept.variable) => ("solve", Vec::new()),
            (true, 0) => ("expand", vec![("of", argument)]),
            (true, _) if single_letter(&argument) == Some(kept.variable) => {
                ("derive", vec![("order", order.to_string())])
            }
            (true, _) => return Ok(false),
        };
        (sentence.command, sentence.operands[0]) = (command.into(), kept.definition());
        sentence.options.extend(options.into_iter().map(|(option, value)| (option.to_owned(), vec![value])));
        Ok(true)
    }

    /// Puts each polynomial in for its name, and an argument in for its variable.
    fn put_in(&self, mut text: &str, depth: usize) -> Result<String> {
        let mut out = String::new();
        while let Some(word) = words(text).next() {
            text = &text[word.len()..];
            let call = split_argument(text);
            let Some(kept) = single_letter(word).and_then(|name| self.find(name, call.is_some())) else {
                out += word;
                continue;
            };
            if text.starts_with(['\'', '′']) || depth > MOST_NESTED_CALLS {
                return Err(Error::syntax(format!("{word} cannot be used so inside an expression"))
                    .with_help(format!("work that part out first, as in {word}'(2)")));
            }
            let mut variable = kept.variable.to_string();
            if let Some((argument, after)) = call {
                (variable, text) = (format!("({})", self.put_in(argument, depth + 1)?), after);
            }
            limits::check_bits(
                8.0 * (out.len() as f64 + kept.body.len() as f64 * variable.len() as f64),
                "the line with its names put in",
            )?;
            let body =
                words(&kept.body).map(|word| if single_letter(word) == Some(kept.variable) { &variable } else { word });
            out += &format!("({})", body.collect::<String>());
        }
        Ok(out)
    }
}

impl Kept {
    fn definition(&self) -> String {
        format!("{}({}) = {}", self.name, self.variable, self.body)
    }
}

/// Runs of letters, and every other character alone.
fn words(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?.len_utf8();
        let word;
        (word, text) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()).max(first));
        Some(word)
    })
}

fn single_letter(text: &str) -> Option<char> {
    text.trim().parse().ok().filter(|letter: &char| letter.is_alphabetic())
}

/// What is inside the brackets that `text` starts with, and what follows them.
fn split_argument(text: &str) -> Option<(&str, &str)> {
    let (inner, mut depth) = (text.strip_prefix('(')?, 1);
    let end = inner.find(|c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    })?;
    Some((&inner[..end], &inner[end + 1..]))
}
