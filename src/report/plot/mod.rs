//! A figure in characters, or as SVG.

mod characters;
mod labels;
mod lettering;
mod vector;

use super::document::{Block, Document};
use super::math::Math;
use super::render::{Alphabet, Format, Pen, Style};
use super::{Json, Outcome, Subject};
use crate::error::Result;
use crate::task::plot::Figure;
use lettering::Lettering;

/// A result with its picture.
pub(crate) struct Drawn<O> {
    pub outcome: O,
    pub figure: Figure,
    /// The comparison whose sides the curves are.
    pub question: Option<Math>,
    /// The file that holds the picture, if it is not drawn here.
    pub file: Option<String>,
    pub style: Style,
}

impl<O> Drawn<O> {
    fn lettering<'a>(&self, subject: Subject<'a>, alphabet: Alphabet) -> Lettering<'a> {
        Lettering {
            subject,
            pen: Pen { alphabet, decimal_comma: self.style.decimal_comma, language: subject.language },
        }
    }

    pub fn svg(&self, subject: Subject) -> Result<String> {
        vector::draw(&self.figure, self.question.as_ref(), self.lettering(subject, Alphabet::Unicode))
    }
}

impl<O: Outcome> Outcome for Drawn<O> {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        self.outcome.write(subject, document)?;
        let width = self.style.width.unwrap_or(80).clamp(40, 120);
        let draw = |alphabet| characters::draw(&self.figure, self.lettering(subject, alphabet), width);
        match &self.file {
            Some(file) => document.begin(say!("plot-in-file", file)),
            // After the echo, so that the numbers stay on the screen.
            None => {
                let svg = (self.style.format == Format::Html).then(|| self.svg(subject)).transpose()?;
                let picture = Block::Picture { unicode: draw(Alphabet::Unicode)?, ascii: draw(Alphabet::Ascii)?, svg };
                document.blocks.insert(1, picture);
            }
        }
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        self.file.iter().for_each(|file| json.key("output").string(file));
        self.outcome.fields(subject, json)
    }
}
