//! The one error type: a kind for programs, and a message, a place and a hint for people.

use std::fmt;
use std::ops::Range;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong, in terms that a program can act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is outside the input language.
    Syntax,
    /// The text has two readings.
    Ambiguous,
    /// The text can be read, but is not a polynomial in one variable.
    NotPolynomial,
    /// The task has no answer, such as a division by zero.
    Undefined,
    /// A file cannot be read or written.
    File,
    /// The task is past a limit on size, or cannot be decided at any precision that is tried.
    Limit,
    /// The time ran out.
    Timeout,
    /// Newton's method does not converge from this start.
    NoConvergence,
    /// The user asked to stop.
    Interrupted,
}

/// Why a polynomial could not be read, or a task could not be done.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    span: Option<Range<usize>>,
    text: Option<String>,
    help: Option<String>,
}

impl Error {
    /// The kind of the failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The characters (not bytes) of the input that are at fault, counted from 0.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// What to do about it, where that is known.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), span: None, text: None, help: None }))
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Syntax, message)
    }

    pub(crate) fn ambiguous(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Ambiguous, message)
    }

    pub(crate) fn not_polynomial(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::NotPolynomial, message)
    }

    pub(crate) fn undefined(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    pub(crate) fn file(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::File, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    /// Keeps a span that is already set, since the innermost one is the most precise.
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// Attaches the text that the span points into, and turns the span into characters of that text.
    pub(crate) fn within(mut self, text: &str, to_characters: impl Fn(Range<usize>) -> Range<usize>) -> Self {
        if self.0.span.is_some() && self.0.text.is_none() {
            self.0.span = self.0.span.take().map(to_characters);
            self.0.text = Some(text.to_owned());
        }
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Says which file, line or argument is meant.
    pub(crate) fn in_place(mut self, place: impl fmt::Display) -> Self {
        self.0.message = format!("{place}: {}", self.0.message);
        self
    }

    pub(crate) fn text(&self) -> Option<&str> {
        self.0.text.as_deref()
    }

    /// Whether the run was ended from outside, so that no other way should be tried.
    pub(crate) fn is_stop(&self) -> bool {
        matches!(self.kind(), ErrorKind::Timeout | ErrorKind::Interrupted)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}
