//! The two output streams. Results go to one, and notes and errors to the other.

use std::io::{self, IsTerminal, Write};

use clap::ColorChoice;

use super::arguments::Options;
use crate::error::{Error, ErrorKind};
use crate::report::render::{Format, Style};
use crate::report::{Json, diagnostic};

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

/// What one piece of work has to say.
#[derive(Default)]
pub(super) struct Printout {
    pub result: String,
    pub remarks: String,
    pub status: Status,
}

#[derive(Clone, Copy)]
pub(super) struct Console {
    pub style: Style,
    remark_style: Style,
}

impl Console {
    pub fn new(options: &Options) -> Self {
        let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
        let colour = |is_terminal: bool| match options.color.unwrap_or_default() {
            ColorChoice::Auto => {
                is_terminal && variable("NO_COLOR").is_none() && variable("TERM").as_deref() != Some("dumb")
            }
            choice => choice == ColorChoice::Always,
        };
        let measured = terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| usize::from(width.0));
        let style = Style {
            format: options.format.unwrap_or_default(),
            decimal_comma: options.decimal_comma,
            colour: colour(io::stdout().is_terminal()),
            width: measured.or_else(|| variable("COLUMNS")?.parse().ok()),
        };
        Self { style, remark_style: Style { colour: colour(io::stderr().is_terminal()), ..style } }
    }

    pub fn is_json(&self) -> bool {
        self.style.format == Format::Json
    }

    /// JSON has the notes in the result itself.
    pub fn printout(&self, result: String, notes: &[String], status: Status) -> Printout {
        let notes = notes.iter().filter(|_| !self.is_json());
        Printout { result, remarks: notes.map(|note| diagnostic::note(note, &self.remark_style)).collect(), status }
    }

    pub fn failure(&self, error: &Error) -> Printout {
        let status = error.into();
        match self.is_json() {
            true => Printout {
                result: Json::line(|json| json.error(error)).unwrap_or_default(),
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
                let error = Error::file(format!("cannot write the result: {error}"));
                let _ = io::stderr().write_all(diagnostic::error(&error, &self.remark_style).as_bytes());
                std::process::exit(Status::BadInput as i32)
            }
        }
    }

    pub fn say(&self, result: impl Into<String>) -> Status {
        self.print(&Printout { result: result.into(), ..Printout::default() })
    }
}
