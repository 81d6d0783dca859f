//! What stands in the margin of a line and claims nothing: an indent of dots, a bullet, a number, or an operation
//! that lacks its bar.

use super::extent::has_relation;
use super::reader::{Expected, Matter, Reader, bracket_length, ends_value, is_relation, starts_signed_value};
use super::vocabulary::Role;
use crate::parse::token::{Gap, Kind, Token, outermost, span_of};

const OPERATORS: &str = "+-:/*";

impl Reader<'_> {
    /// `is_last` says that no line follows, so that no operation can be announced.
    pub fn without_margins(&self, line: &[Token], is_last: bool) -> Vec<Token> {
        let is_bold = |token: &Token| token.text(self.text) == "**";
        let line_start = span_of(line).start as u32;
        let is_emphasized = line.first().is_some_and(is_bold);
        let mut line: Vec<Token> = line.iter().filter(|token| !(is_emphasized && is_bold(token))).copied().collect();
        let padding = line.iter().take_while(|token| token.is_any("._…")).count();
        if let Some(first) = line.get_mut(padding).filter(|first| {
            self.text[..first.start as usize].ends_with(['.', '_']) && padding > 0 && first.start > line_start + 1
        }) {
            // The lexer takes the last dot of an indent for a decimal point.
            first.start += u32::from(first.text(self.text).starts_with('.'));
            line.drain(..padding);
        }
        line.truncate(self.right_margin(&line).filter(|_| !is_last).unwrap_or(line.len()));
        // A bar between the groups of a sum.
        if let Some(bar) = line.iter().position(|token| token.is('|'))
            && self.frame.expected == Expected::Factors
            && line.get(bar + 1).is_some_and(|next| next.is_any("+-"))
            && !line.iter().any(is_relation)
            && self.departs(Matter::Margin, line[bar].start)
        {
            line.remove(bar);
        }
        let is_heading = matches!(&line[..], [mark] | [mark, _] if mark.is_numeral() && self.text[span_of(&line)].ends_with(['.', ')']));
        line.drain(..if is_heading && !is_last && line[0].start == 0 { line.len() } else { self.left_margin(&line) });
        line
    }

    /// The length of `a)`, `(2)`, `3.`, `II:` or a bullet, with a space after it.
    fn left_margin(&self, line: &[Token]) -> usize {
        let is_mark =
            |token: &Token| self.is_number_of_line(token) || matches!(token.text(self.text).as_bytes(), [b'a'..=b'l']);
        match line {
            [bullet, next, ..] if bullet.is_any("*>#") && !next.is_tight() => 1,
            [equals, rest @ ..] if equals.is('=') && self.frame.expected == Expected::Roots && has_relation(rest) => {
                usize::from(self.departs(Matter::Opener, equals.start))
            }
            [dash, _, ..] if self.has_dashes => usize::from(!self.departs(Matter::Margin, dash.start)),
            [mark, close, next, ..]
                if is_mark(mark) && close.is(')') && !(mark.is_numeral() && next.is_tight() && next.is_numeral()) =>
            {
                2
            }
            // The four products of two binomials.
            [mark, colon, _, ..]
                if colon.is(':')
                    && self.frame.expected == Expected::Polynomial
                    && ["F", "O", "I", "L"].contains(&mark.text(self.text))
                    && !mark.letter().is_some_and(|own| self.frame.has(own)) =>
            {
                2
            }
            [mark, dot, close, _, ..] if is_mark(mark) && dot.is('.') && close.is(')') => 3,
            [mark, dot, next, ..]
                if is_mark(mark)
                    && !next.is_tight()
                    && (dot.is('.') || dot.is(':') && mark.text(self.text).starts_with('I')) =>
            {
                2
            }
            [open, mark, close, next, ..]
                if open.is_any("(⟨") && is_mark(mark) && close.is_any(")⟩") && !next.is_tight() =>
            {
                let is_operand = !starts_signed_value(next) && next.kind != Kind::Word
                    || mark.letter().is_some_and(|own| self.frame.has(own));
                let is_likelier = !next.is_any("(+-");
                if is_operand || self.departs(Matter::Bracket, open.start) == is_likelier { 0 } else { 3 }
            }
            _ => 0,
        }
    }

    /// Whether the line only says what is done to both sides: `| :2`, or `−3 −3` below them.
    pub fn is_operation(&self, line: &[Token]) -> bool {
        let starts = |next: &Token| next.is_any(OPERATORS) && !next.is_tight();
        let terms: Vec<&str> = line.chunk_by(|_, next| !starts(next)).map(|term| &self.text[span_of(term)]).collect();
        let is_paired =
            line[0].is_any(OPERATORS) && terms.chunks(2).all(|pair| matches!(pair, [one, other] if one == other));
        let is_announced =
            matches!(line, [bar, next, ..] if bar.is('|') && next.is_any(OPERATORS)) || line[0].is_any(":/");
        let multiplies = (line[0].is('*') || self.role(&line[0]) == Some(Role::Fold))
            && line[1..].iter().all(|token| token.is_numeral() || token.is_any("()-/,"));
        (is_paired || is_announced || multiplies) && !line.iter().any(is_relation)
    }

    fn is_number_of_line(&self, token: &Token) -> bool {
        let written = token.text(self.text);
        written.len() <= 2 && token.is_whole(self.text) || ["I", "II", "III", "IV"].contains(&written)
    }

    /// Where `I :2`, `(+3)`, `… (1)` or a bare `+3` starts, after the last side of an equation.
    fn right_margin(&self, line: &[Token]) -> Option<usize> {
        let relation = line.iter().rposition(is_relation)?;
        let is_remark = |token: &Token| token.is('|') || token.kind == Kind::Word;
        let is_value = self.name_before_relation(line).is_some();
        let starts_margin = |&index: &usize| {
            let (before, first, rest) = (&line[index - 1], &line[index], &line[index + 1..]);
            let departs = |matter| self.departs(matter, first.start);
            let is_wide = first.start - before.end > 1 || self.text[before.end as usize..].starts_with('\t');
            let inner = &rest[..rest.len().saturating_sub(1)];
            let is_bracket = first.is_any("([") && bracket_length(&line[index..]) == Some(rest.len() + 1);
            match rest.first() {
                Some(next) if ["I", "l"].contains(&first.text(self.text)) && !self.frame.has('l') => {
                    next.is_any(OPERATORS) || matches!(next.kind, Kind::Function(_))
                }
                _ if is_value => false,
                Some(next) if is_bracket && next.is_any(OPERATORS) => departs(Matter::Margin) == next.is('-'),
                Some(next)
                    if is_bracket && inner.len() == 1 && (self.is_number_of_line(next) || next.kind == Kind::I) =>
                {
                    departs(Matter::Margin) != (is_wide || before.is('…'))
                }
                Some(_) if first.is_any(OPERATORS) && is_wide => departs(Matter::Margin),
                Some(next) if first.is_any(OPERATORS) && next.is_tight() => departs(Matter::MissingBar),
                _ => false,
            }
        };
        let follows_side =
            |&index: &usize| index > relation + 1 && line[index].gap == Gap::Space && ends_value(&line[index - 1]);
        let start = outermost(line)
            .take_while(|&index| index <= relation || !is_remark(&line[index]))
            .filter(follows_side)
            .find(starts_margin)?;
        Some(start - usize::from(line[start - 1].is('…')))
    }
}

/// Drops the `(1)`, `(2)`, … that number lines on the right, if the first closes an equation that is no root.
pub(super) fn without_line_numbers(tokens: Vec<Token>, text: &str) -> Vec<Token> {
    let (mut kept, mut count) = (Vec::with_capacity(tokens.len()), 0);
    for line in tokens.chunk_by(|_, next| next.gap != Gap::Line) {
        let is_next = |body: &[Token], number: &Token| {
            let is_value = body.iter().take(3).any(|token| token.is('=')) && body[0].letter().is_some();
            number.text(text).parse() == Ok(count + 1) && (count > 0 || body.iter().any(is_relation) && !is_value)
        };
        match line {
            [body @ .., open, number, close]
                if open.is('(') && open.gap == Gap::Space && close.is(')') && is_next(body, number) =>
            {
                count += 1;
                kept.extend(body);
            }
            _ => kept.extend(line),
        }
    }
    if count > 1 { kept } else { tokens }
}

/// Whether each of several lines starts with a dash and a space, as in a list.
pub(super) fn has_dashes(tokens: &[Token]) -> bool {
    let lines = || tokens.chunk_by(|_, next| next.gap != Gap::Line);
    lines().nth(1).is_some() && lines().all(|line| matches!(line, [dash, next, ..] if dash.is('-') && !next.is_tight()))
}
