//! A pupil's working to statements. `grammar/working.ebnf` describes the language.
//!
//! Where a spelling has two readings, the likelier one is taken and the doubt is recorded, so that the judge can ask
//! for the same passage again with the other.

mod brackets;
mod chain;
mod chart;
mod extent;
mod interval;
mod line;
mod margin;
mod passages;
mod phrase;
mod reader;
mod set;
mod set_tokens;
mod side;
mod spoken;
mod statement;
mod symbol;
mod table;
mod tokens;
mod vocabulary;

use std::ops::Range;

pub(crate) use phrase::unclear_words;
pub(crate) use reader::{Doubt, Expected, Frame};
pub(crate) use statement::{Branch, Claim, Joint, Label, Relation, Row, Side, Sort, Statement, Symbol};

use super::source::Source;
use super::token::{Token, span_of};
use crate::error::{Error, Result};
use passages::Shape;
use reader::{Matter, Reader};

/// Longer working is no pupil's.
const MOST_BYTES: usize = 1 << 20;
const MOST_LINES: usize = 10_000;

pub(crate) struct Working<'a> {
    source: Source<'a>,
    tokens: Vec<Token>,
    frame: Frame,
    passages: Vec<Shape>,
    /// The lines that are not empty, as the pupil wrote them, each with the number of characters before it.
    lines: Vec<(usize, &'a str)>,
    has_tight_separator: bool,
    numbers_roots: bool,
    has_dashes: bool,
}

/// One way to read a passage.
pub(crate) struct Reading {
    pub statements: Result<Vec<Statement>>,
    /// In the order of the text.
    pub doubts: Vec<Doubt>,
}

impl<'a> Working<'a> {
    pub fn new(text: &'a str, frame: Frame) -> Result<Self> {
        let lines = own_lines(text);
        if lines.len() > MOST_LINES {
            return Err(Error::limit(say!("answer-lines-limit")));
        }
        if text.len() > MOST_BYTES {
            return Err(Error::limit(say!("answer-size-limit")));
        }
        let source = Source::new(text)?;
        let tokens = margin::without_line_numbers(tokens::read(&source, &frame), &source.text);
        let has_tight_separator =
            tokens.windows(2).any(|pair| pair[0].is(',') && pair[1].is_tight() && pair[1].is('-'));
        let is_first_root =
            |pair: &[Token]| pair[0].letter().is_some() && pair[1].is_tight() && pair[1].text(&source.text) == "1";
        let numbers_roots = tokens.windows(2).any(is_first_root);
        let has_dashes = margin::has_dashes(&tokens);
        let mut working =
            Self { source, tokens, frame, passages: Vec::new(), lines, has_tight_separator, numbers_roots, has_dashes };
        working.passages = working.reader(&[]).passages(&working.tokens);
        if working.passages.is_empty() { Err(Error::syntax(say!("answer-empty"))) } else { Ok(working) }
    }

    fn reader<'b>(&'b self, departures: &'b [Doubt]) -> Reader<'b> {
        let Self { has_tight_separator, numbers_roots, has_dashes, .. } = *self;
        Reader {
            text: &self.source.text,
            frame: &self.frame,
            has_tight_separator,
            numbers_roots,
            has_dashes,
            departures,
            met: Default::default(),
        }
    }

    /// The text that spans point into.
    pub fn text(&self) -> &str {
        &self.source.text
    }

    /// Each letter once, in the order of the text. Those that name a function or a set are left out.
    pub fn letters(&self) -> Vec<char> {
        let (reader, mut letters) = (self.reader(&[]), Vec::new());
        for (index, token) in self.tokens.iter().enumerate() {
            let rest = &self.tokens[index..self.tokens.len().min(index + 12)];
            let is_name = |letter: &char| {
                letters.contains(letter)
                    || "LNSP".contains(*letter)
                    || !self.frame.has(*letter) && reader.callee(rest).is_some()
            };
            letters.extend(token.letter().filter(|letter| !is_name(letter)));
        }
        letters
    }

    pub fn lines(&self) -> impl Iterator<Item = &'a str> {
        self.lines.iter().map(|&(_, line)| line)
    }

    /// The index of the line in which `span` starts.
    pub fn line_of(&self, span: &Range<usize>) -> usize {
        if self.lines.len() == 1 {
            return 0;
        }
        let start = self.source.characters(span.start..(span.start + 1).min(self.source.text.len())).start;
        self.lines.partition_point(|&(before, _)| before <= start).saturating_sub(1)
    }

    pub fn passages(&self) -> Range<usize> {
        0..self.passages.len()
    }

    /// Whether the passage after this one starts with `=`.
    pub fn is_continued(&self, passage: usize) -> bool {
        matches!(self.passages.get(passage + 1), Some(Shape::Line(line)) if self.tokens[line.start].is_any("=≈"))
    }

    /// Reads a passage, taking the less likely reading at each of `departures`.
    pub fn read(&self, passage: usize, departures: &[Doubt]) -> Reading {
        let reader = self.reader(departures);
        let line = |tokens: &[Token]| {
            let body =
                reader.without_margins(&brackets::with_brackets_told_apart(tokens), passage + 1 == self.passages.len());
            line::statements(reader.input(&body))
        };
        let statements = match &self.passages[passage] {
            Shape::Remark => Ok(Vec::new()),
            Shape::Line(range) => line(&self.tokens[range.clone()]),
            Shape::Multiplier(range) => Err(Error::syntax(say!("answer-columns"))
                .with_help(say!("answer-columns-help"))
                .at(span_of(&self.tokens[range.clone()]))),
            Shape::Stack(range) => Err(Error::syntax(say!("answer-stack"))
                .with_help(say!("answer-stack-help"))
                .at(span_of(&self.tokens[range.clone()]))),
            Shape::Chart(range) => reader.chart_row(&self.tokens[range.clone()]).map(|row| vec![row]),
            Shape::Table(rows)
                if matches!(self.frame.expected, Expected::Value | Expected::Roots)
                    && reader.departs(Matter::Table, self.tokens[rows[0].start].start) =>
            {
                rows.iter()
                    .map(|row| line(&self.tokens[row.clone()]))
                    .collect::<Result<Vec<_>>>()
                    .map(|lines| lines.concat())
            }
            Shape::Table(rows) => self.table(rows, &reader, line),
        };
        Reading { statements, doubts: reader.met.take() }
    }

    /// The table, then what the remarks beside its rows say.
    fn table(
        &self,
        lines: &[Range<usize>],
        reader: &Reader,
        line: impl Fn(&[Token]) -> Result<Vec<Statement>>,
    ) -> Result<Vec<Statement>> {
        let lines: Vec<&[Token]> = lines.iter().map(|line| &self.tokens[line.clone()]).collect();
        let bodies: Vec<Range<usize>> =
            lines.iter().map(|line| reader.row_body(line).unwrap_or(0..line.len())).collect();
        let named = lines
            .iter()
            .zip(&bodies)
            .map(|(line, body)| (&line[body.clone()], body.start > 0 && line[body.start - 1].is('=')));
        let rows = reader.rows(&named.collect::<Vec<_>>())?;
        let mut remarks = Vec::new();
        for ((tokens, body), row) in
            lines.iter().zip(&bodies).zip(&rows).filter(|((tokens, body), _)| body.end < tokens.len())
        {
            // In `… 13 = f(2)` the last cell is a side too.
            let last_cell = row.cells.last().filter(|_| tokens[body.end].is('='));
            let start = last_cell
                .map_or(body.end, |cell| tokens.partition_point(|token| (token.start as usize) < cell.span.start));
            remarks.extend(line(&tokens[start..])?);
        }
        let span = span_of(lines[0]).start..span_of(lines[lines.len() - 1]).end;
        let table = Statement { joint: Joint::Line, ..Statement::new(Claim::Table(rows), span) };
        Ok(std::iter::once(table).chain(remarks).collect())
    }

    /// Why a passage that is true only with this far-fetched departure gets no verdict.
    pub fn refusal(&self, doubt: Doubt) -> Error {
        let at = self
            .tokens
            .partition_point(|token| token.end < doubt.position + u32::from(doubt.matter != Matter::MissingBrackets));
        let error = match doubt.matter {
            Matter::Slash => Error::ambiguous(say!("answer-slash")).with_help(say!("answer-slash-help")),
            Matter::MissingBar => {
                Error::ambiguous(say!("answer-missing-bar")).with_help(say!("answer-missing-bar-help"))
            }
            Matter::RootIndex => Error::ambiguous(say!("answer-root-index")).with_help(say!("answer-root-index-help")),
            Matter::Opener => Error::ambiguous(say!("answer-opener")).with_help(say!("answer-opener-help")),
            _ => Error::ambiguous(say!("answer-missing-brackets")).with_help(say!("answer-missing-brackets-help")),
        };
        let is_sign = |token: &&Token| {
            doubt.matter != Matter::MissingBrackets
                || token.is_any("/:")
                || matches!(token.kind, super::token::Kind::Function(_))
        };
        error.at(self.tokens[at..].iter().take(2).find(is_sign).map_or(0..0, Token::span))
    }

    /// Makes an error from a reading, or from its evaluation, point into the working.
    pub fn locate(&self, error: Error) -> Error {
        let is_readable = |offer: &str| {
            Working::new(offer, self.frame.clone())
                .is_ok_and(|own| own.passages().all(|passage| own.read(passage, &[]).statements.is_ok()))
        };
        self.source.locate(error.with_offers_checked(is_readable))
    }
}

/// Stops soon after the limit, so that a refusal is quick.
fn own_lines(text: &str) -> Vec<(usize, &str)> {
    let (mut before, mut is_joined) = (0, false);
    let pieces = text
        .split_inclusive(['\n', '\r', '\u{2028}', '\u{2029}', '\u{85}'])
        .flat_map(|line| line.split_inclusive("//"));
    let numbered = pieces.map(|piece| {
        let start = before;
        before += piece.chars().count();
        // Only a line of its own keeps its indent, which may line a division up.
        let line = if std::mem::replace(&mut is_joined, piece.ends_with("//")) { piece.trim_start() } else { piece };
        (start, line.trim_end().trim_end_matches("//").trim_end())
    });
    numbered.filter(|(_, line)| !line.trim_start().is_empty()).take(MOST_LINES + 1).collect()
}
