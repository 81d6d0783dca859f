//! Where a side ends. Signs and words end it for sure; a comma between digits, a gap, a colon or a slash may.

use super::reader::{
    Expected, Matter, Reader, bracket_length, ends_value, is_relation, starts_signed_value, starts_value,
};
use crate::parse::DecimalMark;
use crate::parse::commas::{Meaning, comma_run, meaning};
use crate::parse::token::{Kind, Token};

/// How far to look for the relation of a next statement, which keeps reading linear.
pub(super) const LOOKAHEAD: usize = 64;

/// Signs that stand in no expression.
const ENDS: &str = ";⇒∨∧|⟨⟩∈∉∅ℝℚℂ㎡€°✓✔☑✅✗↯⚡?)]}⟌⟦⦅⟧⦆⨟∪∩∖";

/// What stands before a side in its chain.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    First,
    /// The first side after words, which a colon may end as in "factor out 3x: …".
    AfterWords,
    /// After a name that may have several values, as in `x = 2, 3`.
    AfterUnknown,
    AfterRelation,
}

impl Reader<'_> {
    /// How many of `tokens` belong to the side that they start with.
    pub fn extent(&self, tokens: &[Token], place: Place) -> usize {
        if let Some(length) = self.name_before_relation(tokens) {
            return length;
        }
        let (mut index, mut has_letter) = (0, false);
        while let Some(token) = tokens.get(index) {
            if token.kind == Kind::Word
                || is_relation(token)
                || token.is_any(ENDS)
                || self.may_end(tokens, index, place, has_letter)
            {
                break;
            }
            let length = match token.is_any("([{") {
                true => bracket_length(&tokens[index..]).unwrap_or(tokens.len() - index),
                false => self.decorated_name(&tokens[index..], |_| false).map_or(1, |(_, _, length)| length),
            };
            has_letter |= tokens[index..index + length].iter().any(|token| token.letter().is_some());
            index += length;
        }
        index
    }

    fn may_end(&self, tokens: &[Token], index: usize, place: Place, has_letter: bool) -> bool {
        let (token, rest) = (&tokens[index], &tokens[index + 1..]);
        let Some(previous) = index.checked_sub(1).map(|before| &tokens[before]) else { return token.is_any(",.:") };
        let in_list = self.frame.takes_lists() && !has_letter && place != Place::AfterRelation;
        let starts_equation = |rest: &[Token]| place > Place::AfterWords && has_relation(rest);
        match token.kind {
            Kind::Sign(',') => self.separates(tokens, index, || {
                in_list || starts_equation(rest) || self.frame.expected == Expected::Division
            }),
            Kind::Sign('.') => true,
            Kind::Sign('!') => !previous.is_numeral() || self.frame.expected == Expected::Roots,
            Kind::Sign(':') => match rest.first() {
                Some(next) if starts_signed_value(next) => {
                    let is_likelier = next.letter().is_some() || token.is_tight() && !next.is_tight();
                    let is_heading = place == Place::AfterWords && is_likelier && !previous.is(')')
                        || place <= Place::AfterWords && self.callee(&tokens[..index]).is_some() && !next.is('(');
                    (is_heading || !has_letter && starts_equation(rest))
                        && self.departs(Matter::Colon, token.start) != is_likelier
                }
                _ => true,
            },
            Kind::Sign('/') => match rest.first() {
                Some(next) if next.is_any(":*/±") || next.kind == Kind::Word => true,
                Some(next) if matches!(next.kind, Kind::Function(_)) && !rest.get(1).is_some_and(starts_value) => true,
                _ if place > Place::AfterWords && self.name_before_relation(rest).is_some() => true,
                // As in `2x + 3 = 7  /-3`, where the slash stands for the bar before an operation.
                Some(next) if place > Place::AfterWords && !token.is_tight() && next.is_any("+-") && !in_list => {
                    !self.departs(Matter::Gap, token.start)
                }
                _ => in_list && previous.is_numeral() && self.departs(Matter::Slash, token.start),
            },
            _ if !ends_value(previous) => false,
            _ if token.is_tight() => token.is('(') && self.point_length(&tokens[..index]) == Some(index),
            _ => {
                let gap = &self.text[previous.end as usize..token.start as usize];
                let is_wide = gap.len() > 1 && !gap.contains('\n') || gap == "\t";
                let is_attached_sign = token.is_any("+-±") && rest.first().is_some_and(Token::is_tight);
                let ends = |is_likelier: bool| self.departs(Matter::Gap, token.start) != is_likelier;
                match () {
                    () if token.is('(') && !has_letter && self.is_aside(&tokens[index..]) => ends(true),
                    () if is_attached_sign => {
                        // As among coefficients, bare numbers with their signs attached are a list.
                        let is_bare = |token: &Token| token.is_numeral() || token.is_any("+-/,");
                        let is_list = self.frame.expected == Expected::Roots
                            && place == Place::First
                            && tokens.iter().take(LOOKAHEAD).all(is_bare);
                        !has_letter && (in_list || starts_equation(rest)) && ends(is_wide || is_list)
                    }
                    () if !starts_value(token) => false,
                    // Nobody means 1x by the middle of `x = 1  x = 4`.
                    () if place == Place::AfterUnknown
                        && !has_letter
                        && self.frame.takes_lists()
                        && token.letter() == Some(self.frame.letters[0])
                        && self.name_before_relation(&tokens[index..]).is_some() =>
                    {
                        true
                    }
                    () if starts_equation(&tokens[index..]) => {
                        ends(is_wide || token.is_numeral() || token.letter().is_some() && !has_letter)
                    }
                    () if token.is_numeral() && in_list => {
                        ends(is_wide || self.fraction_length(&tokens[index..]) == 0 && token.text(self.text) != "000")
                    }
                    () if is_wide => ends(has_relation(&tokens[index..]) || in_list && token.letter().is_none()),
                    () => in_list && token.letter().is_none() && ends(false),
                }
            }
        }
    }

    /// Whether the comma at `index` separates in this reading. One between digits does so only where `may` allows.
    pub fn separates(&self, tokens: &[Token], index: usize, may: impl FnOnce() -> bool) -> bool {
        let triple = comma_run(&tokens[index - 1..tokens.len().min(index + 2)]);
        if triple.len() < 3 || meaning(triple, self.text) == Meaning::Neither {
            return true;
        }
        let start =
            (0..index).rev().take(LOOKAHEAD).take_while(|&at| tokens[at].is_numeral() || tokens[at].is(',')).last();
        let run = comma_run(&tokens[start.unwrap_or(index - 1)..tokens.len().min(index + LOOKAHEAD)]);
        let groups = matches!(meaning(run, self.text), Meaning::Grouping | Meaning::Either) && run.len() > 1;
        match self.frame.flag {
            Some(DecimalMark::Comma) => false,
            Some(DecimalMark::Point) if !groups => true,
            _ if !may() => false,
            _ => {
                let beside_fraction =
                    [index.wrapping_sub(2), index + 2].iter().any(|&at| tokens.get(at).is_some_and(|own| own.is('/')));
                let is_likelier = !groups && (run.len() > 3 || beside_fraction || self.has_tight_separator);
                self.departs(Matter::Comma, tokens[index].start) != is_likelier
            }
        }
    }

    /// A bracket that may remark on the value before it: `(1.41)`, `(±1.41)`, `(2)`, `(2x)` or `(×2)`.
    fn is_aside(&self, tokens: &[Token]) -> bool {
        let Some(length) = bracket_length(tokens) else { return false };
        let inner = &tokens[1..length - 1];
        let is_last = tokens
            .get(length)
            .is_none_or(|next| !starts_signed_value(next) && !next.is_any("*/^=") && next.kind != Kind::Superscript);
        let is_plain = |token: &Token| token.is_numeral() || token.is_any("+-±,*…") || token.text(self.text) == "x";
        is_last && inner.len() <= 4 && inner.iter().all(is_plain) && inner.iter().any(Token::is_numeral)
    }

    /// The length of the round bracket with a separator in it that `tokens` start with.
    pub fn point_length(&self, tokens: &[Token]) -> Option<usize> {
        let length = bracket_length(tokens).filter(|_| tokens[0].is('('))?;
        let inner = &tokens[1..length - 1];
        let has_separator = crate::parse::token::outermost(inner).any(|index| inner[index].is_any(",;|"));
        (has_separator && inner.iter().all(|token| token.letter().is_none())).then_some(length)
    }
}

/// Whether a relation comes before the statement that `tokens` start with surely ends.
pub(super) fn has_relation(tokens: &[Token]) -> bool {
    let is_spaced_comma = |pair: &[Token]| pair[0].is(',') && !pair[1].is_numeral();
    let goes_on = |pair: &&[Token]| pair[0].kind != Kind::Word && !pair[0].is_any(";⇒∨∧⟨⟩|") && !is_spaced_comma(pair);
    tokens.windows(2).take(LOOKAHEAD).take_while(goes_on).any(|pair| is_relation(&pair[1]))
}
