//! A figure in characters, or as SVG.

mod characters;
mod vector;

pub(crate) use vector::svg;

use super::document::{Block, Document, text};
use super::math::Math;
use super::render::{Alphabet, Pen};
use super::result::solve::{root_fields, write_roots};
use super::term::{Edge, Term};
use super::{Json, Notation, Outcome, Subject};
use crate::error::Result;
use crate::number::Decimal;
use crate::roots::Root;
use crate::task::plot::Figure;

/// More roots than this are marked, but not labelled.
const MOST_LABELS: usize = 24;

pub(crate) struct Plotted<'a> {
    pub figure: Figure,
    /// The file that holds the picture, if it is not drawn here.
    pub file: Option<&'a str>,
    pub width: Option<usize>,
    pub decimal_comma: bool,
}

/// Writes the numbers in a picture.
#[derive(Clone, Copy)]
struct Labeller<'a> {
    notation: Notation<'a>,
    pen: Pen,
}

impl Labeller<'_> {
    fn tick(&self, value: &Decimal, is_imaginary: bool) -> String {
        // A tick such as 2000000 is shorter with a power of ten.
        let size = if value.exponent >= 6 && value.digits.len() <= 3 {
            let (digits, exponent) = value.scientific();
            Term::atom(Math::Numeral { digits, exponent, rounded: false }, Edge::Digit).negated_if(value.negative)
        } else {
            self.notation.decimal(value, false)
        };
        self.pen.formula(&if is_imaginary && !value.is_zero() { size.times(Term::unit()) } else { size }.into())
    }

    /// One label for each root, or none at all.
    fn roots(&self, figure: &Figure) -> Result<Vec<String>> {
        let label = |root: &Root| {
            let short = root.value.to_number().round(4, self.notation.run)?.trimmed();
            Ok(self.pen.formula(&self.notation.complex_decimal(&short, false).into()))
        };
        figure.roots.iter().filter(|_| figure.roots.len() <= MOST_LABELS).map(label).collect()
    }
}

impl Outcome for Plotted<'_> {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        document.equations([subject.echo()?]);
        let draw = |alphabet| {
            let labeller =
                Labeller { notation: subject.notation, pen: Pen { alphabet, decimal_comma: self.decimal_comma } };
            characters::draw(&self.figure, labeller, self.width.unwrap_or(80).clamp(40, 120))
        };
        match self.file {
            Some(file) => document.begin(text![format!("The plot is in {file}.")]),
            None => document.push(Block::Picture { unicode: draw(Alphabet::Unicode)?, ascii: draw(Alphabet::Ascii)? }),
        }
        write_roots(&self.figure.region, &self.figure.roots, subject, document)
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        self.file.iter().for_each(|file| json.key("output").string(file));
        root_fields(&self.figure.roots, subject.notation, json)
    }
}
