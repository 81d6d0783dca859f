//! A line such as `divide x^2 - 1 by x - 1`, taken apart without the help of quotes.

use crate::cli::commands::{self, Invocation, Options, TERMINAL_OPTIONS};
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::language::Text;
use crate::request::vocabulary;
use crate::request::{Command, Kind, Parameter, SETTINGS, SOLVE};

#[derive(Clone)]
pub(super) struct Sentence {
    pub command: &'static Command,
    /// The line starts with the command's name.
    pub is_named: bool,
    pub task: Option<String>,
    /// The polynomial, then a divisor or an answer. The first is empty where the line names none.
    pub operands: Vec<String>,
    /// The last operand is a pupil's working.
    pub has_working: bool,
    /// Each with the words of its values.
    pub options: Vec<(String, Vec<String>)>,
    /// What the result calls the polynomial, unless that has a name of its own.
    pub name: Option<char>,
    /// The polynomial comes from memory, so its name is no new definition.
    pub is_recalled: bool,
    pub notes: Vec<Text>,
}

/// The options that may be named without their dashes.
pub(super) fn keywords(command: &Command) -> impl Iterator<Item = &'static Parameter> + Clone {
    command.options.iter().chain(SETTINGS).chain(TERMINAL_OPTIONS)
}

impl Sentence {
    pub fn read(line: &str) -> Self {
        let mut words = line.split_whitespace().peekable();
        let name = words.peek().and_then(|word| vocabulary::find(word, commands::all().map(|command| command.name)));
        let command = name.and_then(commands::find).unwrap_or(&SOLVE);
        words.next_if(|_| name.is_some());
        let keyword = |word: &str| {
            let name =
                vocabulary::find(word.strip_prefix("--").unwrap_or(word), keywords(command).map(|own| own.name))?;
            keywords(command).find(|option| option.name == name)
        };
        let has = |kind| command.operands.iter().any(|operand| operand.kind == kind);
        let task = words.next_if(|word| has(Kind::Task) && keyword(word).is_none() && !word.starts_with("--"));
        let task =
            task.map(|word| vocabulary::find(word, Task::ALL.map(Task::name).into_iter()).unwrap_or(word).into());
        // As in `roots of x^2 - 1`.
        words.next_if(|word| name.is_some() && vocabulary::means(word, "subject") && keyword(word).is_none());
        let mut sentence = Self {
            command,
            is_named: name.is_some(),
            task,
            operands: vec![String::new()],
            options: Vec::new(),
            has_working: false,
            name: None,
            is_recalled: false,
            notes: Vec::new(),
        };
        let joints: &[&str] = match sentence.polynomial_count() {
            2 if has(Kind::Working) => &["by"],
            2 => &["by", "with", "and"],
            _ => &[],
        };
        // The option that the next word belongs to, and whether it is in an answer, which has words of its own.
        let (mut open, mut in_answer) = (None::<Kind>, false);
        for word in words {
            let is_one_of = |names: &[&str]| names.iter().any(|name| vocabulary::means(word, name));
            let is_dashed = word.starts_with("--") && word.len() > 4;
            let option = keyword(word).filter(|option| is_dashed || !in_answer || option.kind == Kind::Switch);
            if open == Some(Kind::Interval) && is_one_of(&["and", "to"]) {
                continue;
            }
            let starts_answer = has(Kind::Working) && is_one_of(&["is", "answer", "after"]);
            if !in_answer && (starts_answer || is_one_of(joints)) {
                sentence.operands.push(String::new());
                (open, in_answer) = (None, starts_answer);
            } else if option.is_some() || is_dashed {
                sentence.options.push((option.map_or_else(|| &word[2..], |option| option.name).into(), Vec::new()));
                open = option.map(|option| option.kind).filter(|kind| *kind != Kind::Switch);
            } else if let Some((_, values)) = sentence.options.last_mut().filter(|_| open.is_some()) {
                values.push(word.into());
            } else if let Some(operand) = sentence.operands.last_mut() {
                operand.extend([if operand.is_empty() { "" } else { " " }, word]);
            }
        }
        sentence.has_working = in_answer || sentence.has_answer();
        sentence.with_implied_operands()
    }

    fn polynomial_count(&self) -> usize {
        self.command.operands.iter().filter(|operand| operand.kind == Kind::Polynomial).count()
    }

    fn has_answer(&self) -> bool {
        self.command.operands.iter().any(|operand| operand.kind == Kind::Working && operand.is_required())
    }

    fn needs_two_polynomials(&self) -> bool {
        self.command.operands.iter().filter(|own| own.kind == Kind::Polynomial && own.is_required()).count() == 2
    }

    /// Where two operands are needed, a lone one is the second. Two words are two polynomials.
    fn with_implied_operands(mut self) -> Self {
        if let ([only], true) = (&self.operands[..], self.needs_two_polynomials() || self.has_answer()) {
            self.operands = match only.split(' ').collect::<Vec<_>>()[..] {
                [one, other] if !self.has_answer() => vec![one.into(), other.into()],
                // Where two polynomials have spaces, only `by` can tell them apart.
                [_, _, _, ..] if !self.has_answer() => vec![only.clone()],
                _ => vec![String::new(), only.clone()],
            };
        }
        self
    }

    pub fn has_option(&self, name: &str) -> bool {
        self.options.iter().any(|(option, _)| option == name)
    }

    pub fn takes_polynomial(&self) -> bool {
        self.command.has_subject() && !self.has_option("file")
    }

    pub fn polynomial(&self) -> Option<&str> {
        self.takes_polynomial().then(|| self.operands[0].as_str())
    }

    /// An option on the line goes before the one in `options`.
    pub fn invocation(&self, options: Options) -> Result<Invocation> {
        if self.needs_two_polynomials() && self.operands.len() == 1 {
            return Err(Error::syntax(say!("prompt-two-polynomials")).with_help(say!("prompt-two-polynomials-help")));
        }
        let mut invocation = Invocation::new(self.command, options);
        (invocation.request.form.name, invocation.request.form.notes) = (self.name, self.notes.clone());
        invocation.words.extend(self.task.iter().chain(&self.operands).filter(|word| !word.is_empty()).cloned());
        for (name, words) in &self.options {
            let option = invocation.option(name)?;
            let is_one = option.value_count() == 1 && !words.is_empty();
            invocation.set(option, &if is_one { vec![words.join(" ")] } else { words.clone() })?;
        }
        Ok(invocation)
    }
}
