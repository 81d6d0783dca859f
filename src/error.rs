//! The one error type: a kind for programs, and a message, a place and a hint for people.

use std::ops::Range;
use std::sync::OnceLock;

use crate::language::{Language, Text};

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
    message: Text,
    span: Option<Range<usize>>,
    text: Option<String>,
    help: Option<Text>,
    /// The corrected texts that the help offers.
    offers: Vec<String>,
    language: Language,
    written_help: Written,
}

/// What follows from the other fields, and so takes no part in a comparison.
#[derive(Clone, Debug, Default)]
struct Written(OnceLock<String>);

impl PartialEq for Written {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Written {}

impl Error {
    /// The kind of the failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The characters (not bytes) of the input that are at fault, counted from 0.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// The same error, whose message and help are written in `language`.
    #[must_use]
    pub fn in_language(mut self, language: Language) -> Self {
        (self.0.language, self.0.written_help) = (language, Written::default());
        self
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<Text>) -> Self {
        let (message, (offers, language, written_help)) = (message.into(), Default::default());
        Self(Box::new(Details { kind, message, span: None, text: None, help: None, offers, language, written_help }))
    }

    pub(crate) fn syntax(message: impl Into<Text>) -> Self {
        Self::new(ErrorKind::Syntax, message)
    }

    pub(crate) fn ambiguous(message: impl Into<Text>) -> Self {
        Self::new(ErrorKind::Ambiguous, message)
    }

    pub(crate) fn not_polynomial(message: impl Into<Text>) -> Self {
        Self::new(ErrorKind::NotPolynomial, message)
    }

    pub(crate) fn undefined(message: impl Into<Text>) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    pub(crate) fn file(message: impl Into<Text>) -> Self {
        Self::new(ErrorKind::File, message)
    }

    pub(crate) fn limit(message: impl Into<Text>) -> Self {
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

    /// For an error in the part of `text` that starts at the byte `start`.
    pub(crate) fn in_longer_text(mut self, text: &str, start: usize) -> Self {
        if let Some(span) = self.0.span.take() {
            let offset = text[..start].chars().count();
            (self.0.span, self.0.text) = (Some(span.start + offset..span.end + offset), Some(text.to_owned()));
        }
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<Text>) -> Self {
        (self.0.help, self.0.written_help) = (Some(help.into()), Written::default());
        self
    }

    /// Names the corrected texts in the help, for `with_offers_checked`.
    pub(crate) fn offering(mut self, offers: impl Into<Vec<String>>) -> Self {
        self.0.offers = offers.into();
        self
    }

    /// Drops a help that offers a text which cannot be read either.
    pub(crate) fn with_offers_checked(mut self, is_readable: impl Fn(&str) -> bool) -> Self {
        if !std::mem::take(&mut self.0.offers).iter().all(|offer| is_readable(offer)) {
            self.0.help = None;
        }
        self
    }

    /// Says which file, line or argument is meant.
    pub(crate) fn in_place(mut self, place: impl Into<Text>) -> Self {
        self.0.message = say!("in-place", place = place.into(), message = std::mem::take(&mut self.0.message));
        self
    }

    pub(crate) fn message(&self) -> &Text {
        &self.0.message
    }

    pub(crate) fn advice(&self) -> Option<&Text> {
        self.0.help.as_ref()
    }

    pub(crate) fn language(&self) -> Language {
        self.0.language
    }

    /// Keeps what `write` makes of the advice, since the public interface lends it as a string.
    pub(crate) fn written_advice(&self, write: impl FnOnce(&Text) -> String) -> Option<&str> {
        self.advice().map(|advice| self.0.written_help.0.get_or_init(|| write(advice)).as_str())
    }

    pub(crate) fn text(&self) -> Option<&str> {
        self.0.text.as_deref()
    }

    /// Whether the run was ended from outside, so that no other way should be tried.
    pub(crate) fn is_stop(&self) -> bool {
        matches!(self.kind(), ErrorKind::Timeout | ErrorKind::Interrupted)
    }
}
