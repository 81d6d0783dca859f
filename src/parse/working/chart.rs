//! The rows of a sign chart.

use std::cmp::Ordering;

use super::reader::{Reader, is_relation};
use super::statement::{Branch, Claim, Joint, Side, Statement};
use crate::error::Result;
use crate::parse::token::{Kind, Token, span_of};

/// Between cells, and where there is no value.
const BARS: &str = "|‖∥!";

fn without_bars(mut tokens: &[Token]) -> &[Token] {
    while let [bar, rest @ ..] = tokens
        && bar.is_any("|:")
    {
        tokens = rest;
    }
    while let [rest @ .., bar] = tokens
        && bar.is_any("|:")
    {
        tokens = rest;
    }
    tokens
}

impl Reader<'_> {
    /// Where the signs start, if the line is a row of them. What stands before them is the expression that has them.
    pub fn signs_start(&self, line: &[Token]) -> Option<usize> {
        let is_cell = |index: &usize| {
            let (token, is_set_off) = (&line[*index], *index == 0 || line[*index - 1].is_any("|:"));
            token.is_any(BARS)
                || (token.is_any("+-") || token.text(self.text) == "0") && (is_set_off || !token.is_tight())
        };
        let start = (0..line.len()).rev().take_while(is_cell).last().filter(|_| self.frame.takes_intervals)?;
        let start = line[start..].iter().position(|token| token.is_any("+-")).map(|first| start + first)?;
        let is_plain = |token: &Token| token.kind != Kind::Word && !is_relation(token);
        let count = line[start..].iter().filter(|token| token.is_any("+-")).count();
        let is_row = count > 1 || start > 1 && line[start - 1].is('|');
        (is_row && line[..start].iter().all(is_plain)).then_some(start)
    }

    /// The points above a chart, if `line` is its head in the form `x | −4 2`.
    pub fn chart_points<'t>(&self, line: &'t [Token]) -> Option<&'t [Token]> {
        let [name, points @ ..] = without_bars(line) else { return None };
        let is_number = |token: &Token| token.letter().is_none() && token.kind != Kind::Word && !is_relation(token);
        (name.letter() == Some(self.frame.letters[0]) && points.iter().all(is_number)).then(|| without_bars(points))
    }

    pub fn chart_row(&self, line: &[Token]) -> Result<Statement> {
        let claim = match (self.signs_start(line), self.chart_points(line)) {
            (Some(start), _) => {
                let sign = |token: &Token| match token.kind {
                    Kind::Sign('+') => Some(Ordering::Greater),
                    Kind::Sign('-') => Some(Ordering::Less),
                    _ => token.is_numeral().then_some(Ordering::Equal),
                };
                let label = without_bars(&line[..start]);
                let of = (!label.is_empty()).then(|| self.side(None, label)).transpose()?;
                Claim::Signs { of, signs: line[start..].iter().filter_map(sign).collect() }
            }
            (None, points) => {
                let points = points.unwrap_or_default();
                let is_infinite = |index: usize| {
                    points[index..].iter().take(2).find(|own| !own.is_any("+-")).is_some_and(|own| own.is('∞'))
                };
                let finite = (0..points.len()).filter(|&index| !is_infinite(index) && !points[index].is_any(BARS));
                let finite: Vec<Token> = finite.map(|index| points[index]).collect();
                let cells =
                    if finite.is_empty() { Vec::new() } else { self.rows(&[(&finite, false)])?.swap_remove(0).cells };
                Claim::Cuts(cells.into_iter().map(|cell| Side::of(None, Branch::plain(cell))).collect())
            }
        };
        Ok(Statement { joint: Joint::Line, ..Statement::new(claim, span_of(line)) })
    }
}
