//! A document in each format. Adding a format touches no command.

mod breakable;
mod escape;
mod formula;
mod grid;
mod html;
mod latex;
mod latex_text;
mod markdown;
mod style;
mod terminal;

pub(crate) use escape::{to_ascii, visible};
pub(crate) use formula::{Alphabet, Pen};
pub use style::Format;
pub(crate) use style::Style;
pub(crate) use terminal::paint;

use super::document::{Block, Document, Grid};
use crate::language::Text;

/// The title of a page that has none of its own.
const NAME: &str = "horner";

impl Style {
    pub fn render(&self, document: &Document) -> String {
        let body = self.part(document);
        match self.format {
            Format::Html if self.joins_page => format!("<section>\n{body}</section>\n"),
            _ if document.stands_alone || self.format == Format::Html => self.whole(&title(document), &body),
            _ => body,
        }
    }

    /// One sentence in HTML, to stand inside an element.
    #[cfg(any(test, feature = "page"))]
    pub fn markup(&self, text: &Text) -> String {
        html::sentence(text, Self { format: Format::Html, ..*self }.pen())
    }

    /// What comes before a stream of results.
    pub fn opening(&self) -> String {
        if self.format == Format::Html { html::opening(&NAME.into(), self.pen()) } else { String::new() }
    }

    /// The blocks alone, to go into `whole`.
    pub(super) fn part(&self, document: &Document) -> String {
        let blocks = document.blocks.iter().map(|block| match self.format {
            Format::Latex => latex::block(block, self.pen()),
            Format::Markdown => markdown::block(block, self.pen()),
            Format::Html => html::block(block, self.pen()),
            Format::Text | Format::Plain | Format::Json => terminal::block(block, self),
        });
        blocks.filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n")
    }

    /// What stands around parts that should not be divided between two pages.
    pub(super) fn kept_together(&self) -> [&'static str; 2] {
        if self.format == Format::Html { ["<article>\n", "</article>\n"] } else { ["\n", "\n"] }
    }

    /// A file that can be opened or compiled as it is.
    pub(super) fn whole(&self, title: &Text, body: &str) -> String {
        match self.format {
            Format::Latex => latex::whole_document(body, self.pen()),
            Format::Html => [&html::opening(title, self.pen()), body, html::CLOSING].concat(),
            _ => body.to_owned(),
        }
    }
}

fn title(document: &Document) -> Text {
    match document.blocks.first() {
        Some(Block::Title(title) | Block::Heading(title)) if document.stands_alone => title.clone(),
        _ => NAME.into(),
    }
}

impl Grid {
    /// Its lines as a pupil would type them.
    pub(super) fn typed(self) -> Vec<String> {
        terminal::grid(&self, &Style { format: Format::Plain, ..Style::default() }).lines().map(str::to_owned).collect()
    }
}
