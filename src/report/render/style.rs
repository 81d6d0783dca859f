//! The format, and what else decides how a document looks.

use super::formula::{Alphabet, Pen};
use crate::language::Language;

/// How a result is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Unicode, for a font of even width.
    #[default]
    Text,
    /// The same in ASCII.
    Plain,
    /// LaTeX that needs only `amsmath`.
    Latex,
    /// GitHub's Markdown.
    Markdown,
    /// A whole page with MathML, which needs no other file.
    Html,
    /// One line of JSON for each result.
    Json,
}

impl Format {
    pub(crate) const ALL: [Self; 6] = [Self::Text, Self::Plain, Self::Latex, Self::Markdown, Self::Html, Self::Json];
    pub(crate) const NAMES: [&str; 6] = ["text", "plain", "latex", "markdown", "html", "json"];
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Style {
    pub format: Format,
    pub decimal_comma: bool,
    pub language: Language,
    pub colour: bool,
    /// The terminal's columns, past which a table breaks into blocks.
    pub width: Option<usize>,
    /// Results join a page of HTML that `opening` has begun.
    pub joins_page: bool,
}

impl Style {
    pub fn pen(&self) -> Pen {
        let alphabet = match self.format {
            Format::Text | Format::Markdown | Format::Html => Alphabet::Unicode,
            Format::Plain | Format::Json => Alphabet::Ascii,
            Format::Latex => Alphabet::Latex,
        };
        Pen { alphabet, language: self.language, decimal_comma: self.decimal_comma && self.format != Format::Json }
    }
}
