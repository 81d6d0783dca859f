//! A document in each format. Adding a format touches no command.

mod escape;
mod formula;
mod grid;
mod latex;
mod markdown;
mod terminal;

pub(crate) use escape::{to_ascii, visible};
pub(crate) use formula::{Alphabet, Pen};
pub(crate) use terminal::paint;

use super::document::Document;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Format {
    #[default]
    Text,
    Plain,
    Latex,
    Markdown,
    Json,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Style {
    pub format: Format,
    pub decimal_comma: bool,
    pub colour: bool,
    /// The terminal's columns, past which a table breaks into blocks.
    pub width: Option<usize>,
}

impl Style {
    pub fn pen(&self) -> Pen {
        let alphabet = match self.format {
            Format::Text | Format::Markdown => Alphabet::Unicode,
            Format::Plain | Format::Json => Alphabet::Ascii,
            Format::Latex => Alphabet::Latex,
        };
        Pen { alphabet, decimal_comma: self.decimal_comma && self.format != Format::Json }
    }

    pub fn render(&self, document: &Document) -> String {
        let blocks = document.blocks.iter().map(|block| match self.format {
            Format::Latex => latex::block(block, self.pen()),
            Format::Markdown => markdown::block(block, self.pen()),
            Format::Text | Format::Plain | Format::Json => terminal::block(block, self),
        });
        let body = blocks.filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n");
        if document.stands_alone && self.format == Format::Latex { latex::whole_document(&body) } else { body }
    }
}
