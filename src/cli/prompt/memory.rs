//! The last polynomial and the named ones, and putting them into a line.
//!
//! A name means what the screen last showed under it. So a new polynomial is called f only while f is not taken.

use std::collections::HashMap;

use super::sentence::Sentence;
use super::words::{Head, single_letter, split_argument, split_primes, words};
use crate::cli::commands;
use crate::cli::session::Session;
use crate::error::{Error, Result};
use crate::limits;
use crate::request::{Kind, SOLVE, Settings, calculate, restate};
use crate::run::Run;

/// Calls inside calls are put in up to this depth.
const MOST_NESTED_CALLS: usize = 32;
const FREE_NAMES: &str = "fghpqrsvw";

/// A polynomial as text that reads back, in which the variable is always a word of its own.
#[derive(Clone)]
struct Kept {
    name: char,
    body: String,
    variable: char,
    /// The user gave the name. Else a result did, and in an expression it counts only as a call.
    is_given: bool,
}

#[derive(Default)]
pub(super) struct Memory {
    /// Its text, and what it was called.
    last: Option<(String, Option<char>)>,
    kept: HashMap<char, Kept>,
}

impl Memory {
    /// Remembers the polynomial under its name. Gives whether it could be read as one in one variable.
    pub fn keep(&mut self, sentence: &Sentence, session: &Session) -> bool {
        let Some(text) = sentence.polynomial() else { return true };
        if !sentence.is_recalled {
            let (own, settings) = (text.to_owned(), *session.settings());
            let Ok(reading) = session.supervise(move |run| restate(&own, 0, &settings, run)) else { return false };
            let (variable, is_given) = (reading.variable.unwrap_or('x'), reading.name.is_some());
            if let Some(name) = reading.name.or(sentence.name).filter(|&name| name != variable) {
                self.kept.insert(name, Kept { name, body: reading.body, variable, is_given });
            }
        }
        self.last = Some((text.to_owned(), sentence.name));
        true
    }

    /// Remembers the `definition` of a polynomial that a command made.
    pub fn keep_made(&mut self, definition: &str, session: &Session) {
        self.keep(&Sentence::read(definition), session);
    }

    /// For what has several letters, or is an inequality: it is the last one, but cannot be called.
    pub fn keep_as_text(&mut self, sentence: &Sentence) {
        let text = sentence.polynomial().unwrap_or_default();
        if !text.contains(['<', '>', '≤', '≥', '≠']) {
            self.kept.retain(|name, kept| kept.is_given || Some(*name) != sentence.name);
        }
        self.last = Some((text.to_owned(), sentence.name));
    }

    fn find(&self, name: char, is_call: bool) -> Option<&Kept> {
        self.kept.get(&name).filter(|kept| kept.is_given || is_call)
    }

    /// Fills in the last polynomial and the names, and sees `f = …`, `f(2)` and `f(x) = 0` for what they are.
    pub fn resolve(&self, mut sentence: Sentence) -> Result<Sentence> {
        if !sentence.takes_polynomial() || !sentence.is_named && self.see_call(&mut sentence)? {
            return Ok(sentence);
        }
        let typed = sentence.operands[0].clone();
        let polynomials = sentence.operands.len() - usize::from(sentence.has_working);
        let options = sentence.command.options;
        let holds_formula = |name: &str| {
            options.iter().any(|own| own.name == name && matches!(own.kind, Kind::Polynomial | Kind::Number))
        };
        let values = sentence.options.iter_mut().filter(|(name, _)| holds_formula(name)).flat_map(|(_, values)| values);
        for text in sentence.operands[..polynomials].iter_mut().chain(values) {
            *text = match (self.named_alone(text), self.definition(text)) {
                (Some(kept), _) => kept.definition(),
                (None, Some((_, body))) => text[..text.len() - body.len()].to_owned() + &self.put_in(body, 0)?,
                (None, None) => self.put_in(text, 0)?,
            };
        }
        sentence.is_recalled = typed.is_empty() || self.named_alone(&typed).is_some();
        let is_free = |name: &char| {
            self.find(*name, false).is_none() && words(&typed).all(|word| single_letter(word) != Some(*name))
        };
        sentence.name = FREE_NAMES.chars().find(is_free);
        if typed.is_empty() {
            let none = || Error::syntax(say!("prompt-no-polynomial")).with_help(say!("prompt-no-polynomial-help"));
            (sentence.operands[0], sentence.name) = self.last.clone().ok_or_else(none)?;
        } else if let Some((head, body)) =
            self.definition(&typed).filter(|(head, _)| !sentence.is_named && !"xy".contains(head.name))
        {
            sentence.command = commands::find("expand").unwrap_or(&SOLVE);
            if let Some(argument) =
                head.argument.filter(|_| self.find(head.name, false).is_some() && head.rest.starts_with('='))
            {
                sentence.notes.push(say!(
                    "prompt-redefined",
                    name = head.name,
                    equation = format!("{} = {}({argument})", body.trim(), head.name)
                ));
            }
        }
        Ok(sentence)
    }

    /// The polynomial of `f`, `f(x)` or `f(x) = 0`.
    fn named_alone(&self, text: &str) -> Option<&Kept> {
        let head = Head::of(text).filter(|head| head.order == 0)?;
        let is_alone = head.rest.is_empty() || head.argument.is_some() && head.rest.replace(' ', "") == "=0";
        self.find(head.name, true)
            .filter(|kept| is_alone && head.argument.is_none_or(|own| single_letter(own) == Some(kept.variable)))
    }

    /// The name that `text` gives, and what it gives it to. Once f is known, `f(x) = 3` and `f(x) = g(x)` are equations.
    fn definition<'a>(&self, text: &'a str) -> Option<(Head<'a>, &'a str)> {
        let head = Head::of(text)
            .filter(|head| head.order == 0 && head.argument.is_none_or(|own| single_letter(own).is_some()))?;
        let body = head.rest.strip_prefix(':').unwrap_or(head.rest).strip_prefix('=')?;
        let is_equation = head.argument.is_some()
            && head.rest.starts_with('=')
            && self.find(head.name, true).is_some()
            && (self.put_in(body, 0).is_ok_and(|filled| filled != body)
                || calculate(body, &Settings::default(), &Run::default()).is_some());
        (!is_equation).then_some((head, body))
    }

    /// Whether the line was one call, which is now a whole command.
    fn see_call(&self, sentence: &mut Sentence) -> Result<bool> {
        let text = sentence.operands[0].clone();
        let Some(Head { name, order, argument: Some(argument), rest: "" }) = Head::of(&text) else { return Ok(false) };
        let Some(kept) = self.find(name, true) else { return Ok(false) };
        let argument = self.put_in(argument, 0)?;
        let has_variable =
            restate(&argument, 0, &Settings::default(), &Run::default()).is_ok_and(|inner| inner.variable.is_some());
        let (command, options) = match (has_variable, order, single_letter(&argument) == Some(kept.variable)) {
            (false, ..) => ("eval", vec![("at", argument), ("derivatives", order.to_string())]),
            (true, 0, false) => ("expand", vec![("of", argument)]),
            (true, 1.., true) => ("derive", vec![("order", order.to_string())]),
            (true, ..) => return Ok(false),
        };
        (sentence.command, sentence.operands[0]) = (commands::find(command).unwrap_or(&SOLVE), kept.definition());
        sentence.options.extend(options.into_iter().map(|(option, value)| (option.to_owned(), vec![value])));
        sentence.is_recalled = true;
        Ok(true)
    }

    /// Puts each polynomial or its derivative in for its name, and an argument in for its variable.
    fn put_in(&self, mut text: &str, depth: usize) -> Result<String> {
        let mut out = String::new();
        while let Some(word) = words(text).next() {
            text = &text[word.len()..];
            let (order, after) = split_primes(text);
            let call = split_argument(after);
            let Some(kept) = single_letter(word).and_then(|name| self.find(name, call.is_some() || order > 0)) else {
                out += word;
                continue;
            };
            if depth > MOST_NESTED_CALLS {
                return Err(Error::limit(say!("prompt-calls-too-deep")));
            }
            let derive = || restate(&kept.definition(), order, &Settings::default(), &Run::default());
            let body = if order == 0 { kept.body.clone() } else { derive()?.body };
            let mut variable = kept.variable.to_string();
            text = after;
            if let Some((argument, after)) = call {
                (variable, text) = (self.put_in(argument, depth + 1)?, after);
                variable =
                    if single_letter(&variable).is_some() { variable.trim().into() } else { format!("({variable})") };
            }
            limits::check_bits(8.0 * (out.len() as f64 + body.len() as f64 * variable.len() as f64), "size-line")?;
            let body =
                words(&body).map(|word| if single_letter(word) == Some(kept.variable) { &variable } else { word });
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
