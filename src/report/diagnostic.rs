//! An error or a note for a person: the cause, the place, and what to do.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::document::{Block, Text, Tone};
use super::render::{Alphabet, Format, Pen, Style, paint, to_ascii, visible};
use crate::error::Error;

/// The characters shown on each side of the fault, and of the fault itself.
const CONTEXT: usize = 36;

fn shown(text: &str, style: &Style) -> String {
    if style.format == Format::Plain { to_ascii(&visible(text)) } else { visible(text) }
}

fn labelled(label: Text, tone: Tone, text: &Text, style: &Style) -> String {
    let pen = Pen {
        alphabet: if style.format == Format::Plain { Alphabet::Ascii } else { Alphabet::Unicode },
        ..style.pen()
    };
    format!("{} {}\n", paint(&pen.sentence(&label), tone, style.colour), pen.sentence(text))
}

pub(crate) fn note(note: &Text, style: &Style) -> String {
    labelled(say!("label-note"), Tone::Result, note, style)
}

pub(crate) fn error(error: &Error, style: &Style) -> String {
    let mut out = labelled(say!("label-error"), Tone::Bad, error.message(), style);
    if let (Some(text), Some(span)) = (error.text(), error.span()) {
        out += &pointer(text, span, style);
    }
    out.extend(error.advice().map(|help| format!("  {}", labelled(say!("label-help"), Tone::Result, help, style))));
    out
}

/// The place of an error, for a document.
pub(super) fn picture(error: &Error) -> Option<Block> {
    let (text, span) = error.text().zip(error.span())?;
    let [unicode, ascii] =
        [Format::Text, Format::Plain].map(|format| pointer(text, span.clone(), &Style { format, ..Style::default() }));
    Some(Block::Picture { unicode, ascii, svg: None })
}

/// The text around `span`, with carets under it.
fn pointer(text: &str, span: Range<usize>, style: &Style) -> String {
    let (start, end) = (span.start.saturating_sub(CONTEXT), span.end.min(span.start + CONTEXT));
    let part = |range: Range<usize>| {
        let characters = text.chars().skip(range.start).take(range.len());
        shown(&characters.map(|c| if c.is_whitespace() { ' ' } else { c }).collect::<String>(), style)
    };
    let before = if start > 0 { "..." } else { "" }.to_owned() + &part(start..span.start);
    let (fault, after) = (part(span.start..end), part(end..end + CONTEXT));
    let more = if text.chars().nth(end + CONTEXT).is_some() { "..." } else { "" };
    let (bar, carets) = (shown("│", style), paint(&"^".repeat(fault.width().max(1)), Tone::Bad, style.colour));
    format!("  {bar} {before}{fault}{after}{more}\n  {bar} {}{carets}\n", " ".repeat(before.width()))
}
