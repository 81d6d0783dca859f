//! Walks through every way to settle an answer's ambiguities, and settles those inside an expression.

use std::cell::Cell;
use std::collections::VecDeque;

use super::Reader;
use crate::error::Result;
use crate::parse::commas::{Meaning, comma_runs, has_grouping_points, meaning};
use crate::parse::token::{Kind, Point, Token};
use crate::parse::{DecimalMark, Node, grammar, statement};

/// Enough for eight independent ambiguities.
const MOST_READINGS: usize = 256;

/// The ambiguities, by their order in the text, at which the less likely branch is taken.
#[derive(Default)]
pub(super) struct Choices {
    departures: Vec<usize>,
    met: Cell<usize>,
}

impl Choices {
    /// Whether to take the less likely branch at the next ambiguity.
    pub fn departs(&self) -> bool {
        self.departures.contains(&self.met.replace(self.met.get() + 1))
    }
}

/// Runs `read` for no departure, then for each single one, then for pairs, and so on.
pub(super) fn every_way<T>(read: impl Fn(Choices) -> (T, Choices)) -> impl Iterator<Item = T> {
    let mut pending = VecDeque::from([Vec::new()]);
    let next = move || {
        let (reading, Choices { departures, met }) =
            read(Choices { departures: pending.pop_front()?, ..Choices::default() });
        let later = departures.last().map_or(0, |last| last + 1)..met.get();
        pending.extend(later.take(MOST_READINGS).map(|place| [&departures[..], &[place]].concat()));
        Some(reading)
    };
    std::iter::from_fn(next).take(MOST_READINGS)
}

impl Reader<'_> {
    pub(super) fn expression(&self, tokens: &[Token]) -> Result<Node> {
        let may_group = self.flag.is_none() && comma_runs(tokens).any(|run| meaning(run, self.text) == Meaning::Either);
        let mut context = self.context(Some(if may_group && self.choices.departs() {
            DecimalMark::Point
        } else {
            DecimalMark::Comma
        }));
        let loose_denominator = |three: &[Token]| {
            let is_factor = matches!(three[2].kind, Kind::Letter(_) | Kind::I | Kind::Pi | Kind::Function(_));
            three[0].is('/') && three[1].is_numeral() && (is_factor || three[2].is('('))
        };
        context.products_bind_first = tokens.windows(3).any(loose_denominator) && self.choices.departs();
        let node = grammar::expression(&self.with_operators(tokens), &context)?;
        statement::variable(tokens, None, &context)?;
        Ok(node)
    }

    /// Writes out the operators that `(x-1)2` and `2 1/2` leave open.
    fn with_operators(&self, tokens: &[Token]) -> Vec<Token> {
        let (mut settled, mut rest) = (Vec::<Token>::with_capacity(tokens.len()), tokens);

        while let Some(token) = rest.first() {
            let previous = settled.last().copied();
            let whole = |token: &Token| token.is_whole(self.text);
            let fraction_length = match rest {
                [_, top, bar, bottom, ..] if whole(top) && bar.is('/') && whole(bottom) => 3,
                [_, command, _, top, _, _, bottom, _, ..]
                    if command.kind == Kind::Fraction && whole(top) && whole(bottom) =>
                {
                    7
                }
                _ => 0,
            };
            if whole(token) && fraction_length > 0 && !previous.is_some_and(|p| p.is_any("^/,") || p.letter().is_some())
            {
                let (fraction, after) = rest[1..].split_at(fraction_length);
                let close = Token::implied(')', fraction[fraction_length - 1].end);
                let operator = Token::implied(if self.choices.departs() { '*' } else { '+' }, token.end);
                settled.extend([&[Token::implied('(', token.start), *token, operator], fraction, &[close]].concat());
                rest = after;
                continue;
            }
            if whole(token) && previous.is_some_and(|p| p.is_any(")]") || p.letter().is_some() || p.kind == Kind::I) {
                let is_decimal = comma_runs(&rest[..rest.len().min(3)]).next().is_some();
                let is_product = is_decimal || self.choices.departs() != previous.is_some_and(|p| p.kind == Kind::I);
                settled.push(Token::implied(if is_product { '*' } else { '^' }, token.start));
            }
            // In German, 10.000 is ten thousand.
            let may_group =
                self.flag == Some(DecimalMark::Comma) || self.flag.is_none() && token.text(self.text).ends_with('0');
            let groups = may_group && has_grouping_points(token, self.text) && self.choices.departs();
            settled.push(if groups { Token { kind: Kind::Numeral(Point::Absent), ..*token } } else { *token });
            rest = &rest[1..];
        }
        settled
    }

    /// Whether the token at `index` is a `;`, or a comma that separates in this reading.
    pub(super) fn separates(&self, tokens: &[Token], index: usize, decimal_is_likelier: bool) -> bool {
        let may_be_decimal = index > 0
            && tokens
                .get(index - 1..index + 2)
                .is_some_and(|run| comma_runs(run).next().is_some() && meaning(run, self.text) != Meaning::Neither);
        match (tokens[index].kind, self.flag) {
            (Kind::Sign(';'), _) => true,
            (Kind::Sign(','), _) if !may_be_decimal => true,
            (Kind::Sign(','), Some(mark)) => mark == DecimalMark::Point,
            (Kind::Sign(','), None) => self.choices.departs() == decimal_is_likelier,
            _ => false,
        }
    }
}
