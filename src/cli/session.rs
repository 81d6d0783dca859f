//! Carries a command out. The command line and the prompt both come through here.

use std::time::Instant;

use clap::CommandFactory;

use super::arguments::{Arguments, Command, Options};
use super::argv::Word;
use super::console::{Console, Printout, Status};
use super::execute::Input;
use super::watch::{Overdue, watched};
use super::{advice, batch, homework};
use crate::error::{Error, Result};
use crate::limits;
use crate::parse::file::{Lines, has_extension, mpsolve};
use crate::parse::{DecimalMark, Marks};
use crate::run::{Run, timed_out};
use crate::task::Job;

const DEFAULT_DIGITS: usize = 15;

pub(super) struct Session {
    pub options: Options,
    pub console: Console,
    pub run: Run,
    /// At the prompt, a timeout must not end the program.
    pub is_interactive: bool,
}

impl Session {
    pub fn new(options: Options, run: Run, is_interactive: bool) -> Self {
        Self { console: Console::new(&options), options, run, is_interactive }
    }

    pub fn marks(&self) -> Marks {
        let comma = self.options.decimal_comma.then_some(DecimalMark::Comma);
        Marks { flag: comma.or(self.options.decimal_point.then_some(DecimalMark::Point)), seen: None }
    }

    pub fn job<'a>(&self, run: &'a Run) -> Job<'a> {
        Job { steps: self.options.steps, digits: self.options.digits.unwrap_or(DEFAULT_DIGITS), run }
    }

    pub fn carry_out(&self, command: &Command) -> Status {
        self.dispatch(command).unwrap_or_else(|error| self.console.print(&self.console.failure(&error)))
    }

    /// Does one piece of work under the timeout, with progress shown.
    pub fn supervise<T>(&self, work: impl FnOnce(&Run) -> T) -> T {
        let (timeout, console) = (self.options.timeout, self.console);
        let give_up =
            || std::process::exit(console.print(&console.failure(&timed_out(timeout.unwrap_or_default()))) as i32);
        let overdue = timeout.filter(|_| !self.is_interactive).map(|timeout| -> Overdue { (timeout, &give_up) });
        watched(&self.run.with_timeout(timeout), Instant::now(), overdue, work)
    }

    fn dispatch(&self, command: &Command) -> Result<Status> {
        self.options.digits.map_or(Ok(()), limits::check_digits)?;
        let (name, words, wanted) = command.signature();
        if let Some(error) =
            words.first().filter(|_| name == "solve").and_then(|word| advice::for_misspelt_command(word))
        {
            return Err(error);
        }
        let position = wanted.iter().position(|&word| word == "POLY");
        let file = self.options.file.as_deref();
        if file.is_some() && (position.is_none() || words.len() == wanted.len()) {
            return Err(Error::syntax("--file stands in for POLY, and here there is none left for it"));
        }
        let wanted: Vec<&str> = wanted.iter().copied().filter(|&word| word != "POLY" || file.is_none()).collect();
        if words.len() != wanted.len() {
            return Err(advice::for_word_count(name, words, &wanted));
        }
        let mut others: Vec<&str> = words.iter().map(Word::as_str).collect();
        let text = position.filter(|_| file.is_none()).map(|position| others.remove(position));
        let printout = match (command, file) {
            (Command::Grade { output, strict, .. }, _) => homework::grade(self, others[0], output.as_deref(), *strict)?,
            (Command::Practice { .. }, _) => homework::practice(self, command)?,
            (Command::Completions { shell }, _) => {
                generated(|out| clap_complete::generate(*shell, &mut Arguments::command(), "horner", out))
            }
            (Command::Man, _) => generated(super::manual::write),
            (_, Some(path)) if !has_extension(path, &["pol"]) => {
                return batch::polynomials(self, command, &others, path);
            }
            _ => {
                let input = match file {
                    Some(path) => Input::Read(self.supervise(|_| mpsolve::read(Lines::open(path)?))?),
                    None => Input::Text(text.unwrap_or_default()),
                };
                if let Command::Eval { points: Some(points), derivatives, .. } = command {
                    return batch::points(self, input, points, *derivatives);
                }
                self.supervise(|run| self.execute(command, input, &others, Vec::new(), run))?
            }
        };
        Ok(self.console.print(&printout))
    }
}

fn generated(write: impl FnOnce(&mut Vec<u8>)) -> Printout {
    let mut out = Vec::new();
    write(&mut out);
    Printout { result: String::from_utf8_lossy(&out).into_owned(), ..Printout::default() }
}
