//! The two output streams. Results go to one, and notes and errors to the other.

use std::io::{self, IsTerminal, Write};

use super::commands::Options;
use crate::error::{Error, ErrorKind, Result};
use crate::homework::Verdict;
use crate::language::{Language, Text};
use crate::parse::file::cause;
use crate::report::render::{Format, Style, to_ascii};
use crate::report::{Json, diagnostic};
use crate::request::{Outputs, Request, Settings, Standing};
use crate::run::Run;

/// The exit codes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    #[default]
    Done = 0,
    /// An answer is not correct, or some line failed.
    Partly = 1,
    BadInput = 2,
    GaveUp = 3,
    Interrupted = 130,
}

impl From<&Error> for Status {
    fn from(error: &Error) -> Self {
        match error.kind() {
            ErrorKind::Limit | ErrorKind::Timeout | ErrorKind::NoConvergence => Self::GaveUp,
            ErrorKind::Interrupted => Self::Interrupted,
            _ => Self::BadInput,
        }
    }
}

impl From<Standing> for Status {
    fn from(standing: Standing) -> Self {
        match standing {
            Standing::Done | Standing::Judged(Verdict::Correct) => Self::Done,
            Standing::Judged(Verdict::Unreadable) => Self::BadInput,
            Standing::Partly | Standing::Judged(_) => Self::Partly,
        }
    }
}

/// What one piece of work has to say.
#[derive(Default)]
pub(super) struct Printout {
    pub result: String,
    pub remarks: String,
    pub status: Status,
}

#[derive(Clone, Copy)]
pub(super) struct Console {
    /// The options, with what the terminal and the environment add.
    pub settings: Settings,
    pub style: Style,
    remark_style: Style,
}

impl Console {
    pub fn new(options: &Options) -> Self {
        let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
        let colour = |is_terminal: bool| {
            options.colour.unwrap_or_else(|| {
                is_terminal && variable("NO_COLOR").is_none() && variable("TERM").as_deref() != Some("dumb")
            })
        };
        let measured = terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| usize::from(width.0));
        let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(variable);
        let settings = Settings {
            locale: locale.and_then(|locale| Language::of_locale(&locale)).unwrap_or_default(),
            colour: colour(io::stdout().is_terminal()),
            width: measured.or_else(|| variable("COLUMNS")?.parse().ok()),
            ..options.settings
        };
        let style = settings.style();
        Self { settings, style, remark_style: Style { colour: colour(io::stderr().is_terminal()), ..style } }
    }

    pub fn is_json(&self) -> bool {
        self.style.format == Format::Json
    }

    /// JSON has the notes in the result itself.
    pub fn printout(&self, result: String, notes: &[Text], status: Status) -> Printout {
        let notes = notes.iter().filter(|_| !self.is_json());
        Printout { result, remarks: notes.map(|note| diagnostic::note(note, &self.remark_style)).collect(), status }
    }

    /// What there is to print for `request`, and the contents of the files that it names for its output.
    pub fn answer(&self, request: &Request, run: &Run) -> Result<(Printout, Outputs)> {
        let response = request.respond(run)?;
        let result = response.render(&self.settings, run)?;
        Ok((self.printout(result, &response.notes, response.standing.into()), response.outputs))
    }

    pub fn failure(&self, error: &Error) -> Printout {
        let status = error.into();
        match self.is_json() {
            true => Printout {
                result: Json::line(self.style.language, |json| json.error(error)).unwrap_or_default(),
                status,
                ..Printout::default()
            },
            false => Printout { remarks: diagnostic::error(error, &self.remark_style), status, ..Printout::default() },
        }
    }

    /// Ends the program if the result cannot be written: quietly if the reader has left, as `head` does.
    pub fn print(&self, printout: &Printout) -> Status {
        let _ = io::stderr().write_all(printout.remarks.as_bytes());
        let mut stdout = io::stdout().lock();
        match stdout.write_all(printout.result.as_bytes()).and_then(|()| stdout.flush()) {
            Ok(()) => printout.status,
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(printout.status as i32),
            Err(error) => {
                let error = Error::file(say!("cannot-print", cause = cause(&error)));
                let _ = io::stderr().write_all(diagnostic::error(&error, &self.remark_style).as_bytes());
                std::process::exit(Status::BadInput as i32)
            }
        }
    }

    /// Words of our own, with their line breaks.
    pub fn words(&self, text: &Text) -> String {
        let words = self.style.pen().unescaped(text);
        if self.style.format == Format::Plain { to_ascii(&words) } else { words }
    }

    pub fn tell(&self, text: &Text) -> Status {
        self.say(self.words(text) + "\n")
    }

    pub fn say(&self, result: impl Into<String>) -> Status {
        self.print(&Printout { result: result.into(), ..Printout::default() })
    }
}
