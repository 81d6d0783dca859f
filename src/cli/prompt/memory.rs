//! The last polynomial and the named ones, and putting them into a line.

use std::collections::HashMap;

use super::sentence::Sentence;
use crate::cli::session::Session;
use crate::error::{Error, ErrorKind, Result};
use crate::parse::{self, Marks};
use crate::report::Notation;
use crate::report::render::{Alphabet, Pen};
use crate::run::Run;

/// A polynomial as text that reads back.
#[derive(Clone)]
struct Kept {
    body: String,
    variable: char,
}

#[derive(Default)]
pub(super) struct Memory {
    last: Option<String>,
    named: HashMap<char, Kept>,
}

impl Memory {
    /// Remembers `text` if it can be read, and under its name if it has one.
    pub fn keep(&mut self, text: &str, session: &Session) {
        let run = &session.run.with_timeout(session.options.timeout);
        let Ok(reading) = parse::polynomial(text, session.marks(), run) else { return };
        self.last = Some(text.to_owned());
        let notation = Notation::new(reading.variable, reading.decimals, session.job(run).digits, run).in_full();
        if let Some((name, Ok(body))) = reading.name.map(|name| (name, notation.poly(&reading.value))) {
            self.named
                .insert(name, Kept { body: Pen::new(Alphabet::Unicode).formula(&body), variable: notation.variable });
        }
    }

    /// Fills in the last polynomial and the names, and sees `f = …` and `f(2)` for what they are.
    pub fn resolve(&self, mut sentence: Sentence, line: &str) -> Result<Sentence> {
        if !sentence.takes_polynomial() {
            return Ok(sentence);
        }
        if sentence.command == "solve" && !line.starts_with("solve") {
            self.see_call_or_definition(&mut sentence);
        }
        let polynomials =
            if sentence.command == "check" { sentence.operands.len() - 1 } else { sentence.operands.len() };
        let inner = sentence.options.iter_mut().filter(|(option, _)| option == "of").flat_map(|(_, values)| values);
        sentence.operands[..polynomials].iter_mut().chain(inner).for_each(|text| *text = self.with_names(text));
        if sentence.operands[0].is_empty() {
            let none =
                || Error::syntax("there is no polynomial to work on yet").with_help("type one first, such as x^2 - 1");
            sentence.operands[0] = self.last.clone().ok_or_else(none)?;
        }
        Ok(sentence)
    }

    fn see_call_or_definition(&self, sentence: &mut Sentence) {
        let text = sentence.operands[0].clone();
        let Some(name) = text.chars().next().filter(|name| name.is_alphabetic()) else { return };
        let rest = &text[name.len_utf8()..];
        if rest.trim_start().starts_with(['=', ':']) && !"xy".contains(name) {
            sentence.command = "expand".into();
            return;
        }
        let call = rest.trim_start_matches(['\'', '′']);
        let argument =
            call.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).filter(|inner| is_balanced(inner));
        let (Some(kept), Some(argument)) = (self.named.get(&name), argument) else { return };
        let order = rest[..rest.len() - call.len()].chars().count();
        let is_number = parse::number(argument, Marks::default(), &Run::default())
            .map_or_else(|error| error.kind() != ErrorKind::Syntax, |_| true);
        let (command, options) = match (is_number, order) {
            (true, _) => ("eval", vec![("at", argument.to_owned()), ("derivatives", order.to_string())]),
            (false, 0) if argument.trim() == kept.variable.to_string() => ("solve", Vec::new()),
            (false, 0) => ("expand", vec![("of", argument.to_owned())]),
            (false, _) if argument.trim() == kept.variable.to_string() => {
                ("derive", vec![("order", order.to_string())])
            }
            (false, _) => return,
        };
        (sentence.command, sentence.operands[0]) = (command.into(), name.to_string());
        sentence.options.extend(options.into_iter().map(|(option, value)| (option.to_owned(), vec![value])));
    }

    /// Puts each polynomial in for its name, except left of an `=`.
    fn with_names(&self, text: &str) -> String {
        let (head, mut rest) = text.split_at(text.find('=').map_or(0, |sign| sign + 1));
        let mut out = head.to_owned();
        while let Some(first) = rest.chars().next() {
            let length = rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len()).max(first.len_utf8());
            let (word, after) = rest.split_at(length);
            rest = after;
            let Some(Kept { body, variable }) = self.named.get(&first).filter(|_| length == first.len_utf8()) else {
                out += word;
                continue;
            };
            rest = rest.strip_prefix(&format!("({variable})")).unwrap_or(rest);
            out += &match rest.chars().next() {
                None if out.is_empty() => format!("{first}({variable}) = {body}"),
                // As a product, f(2) inside an expression would be misread, so it is left to be refused.
                Some('(' | '\'') => word.to_owned(),
                _ => format!("({body})"),
            };
        }
        out
    }
}

fn is_balanced(text: &str) -> bool {
    text.chars().try_fold(0usize, |depth, c| (depth + usize::from(c == '(')).checked_sub((c == ')').into())) == Some(0)
}
