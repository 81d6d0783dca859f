//! A quotient and a remainder.

use super::{Chain, Reader};
use crate::error::{Error, Result};
use crate::parse::token::{Gap, Kind, Token, inside_brackets, outermost, span_of, trimmed};

/// The chain's last link goes with `remainder`. Any other link is the whole result in one expression.
#[derive(Default)]
pub(crate) struct DivisionClaim {
    pub chain: Chain,
    pub remainder: Option<Chain>,
    /// The chain is called the quotient, and so claims nothing about the remainder.
    pub quotient_only: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
    Quotient,
    Remainder,
    /// Unlabelled, after a `;`, a comma or a line break.
    Next,
}

const QUOTIENT: [&str; 2] = ["quotient", "quot"];
const REMAINDER: [&str; 4] = ["remainder", "rest", "rem", "reste"];
const FILLERS: [&str; 8] = ["with", "and", "mit", "und", "the", "is", "of", "a"];

impl Reader<'_> {
    pub(super) fn division(&self, tokens: &[Token]) -> Result<Vec<DivisionClaim>> {
        let mut tokens = trimmed(tokens);
        // A printed result says all from its line "quotient:" on.
        if self.printed_statements(tokens).is_some()
            && let Some(start) =
                tokens.iter().rposition(|token| token.gap == Gap::Line && self.is_word(token, &QUOTIENT))
        {
            tokens = &tokens[start..];
        }
        let is_denial = |token: &Token| self.is_word(token, &["no", "none", "without", "ohne", "kein", "keiner"]);
        let ending = tokens
            .iter()
            .rev()
            .take_while(|token| is_denial(token) || token.is(':') || self.is_word(token, &REMAINDER))
            .count();
        let says_none = tokens[tokens.len() - ending..].iter().any(is_denial);
        let tokens = self.without_brackets_on_remainder(&tokens[..tokens.len() - if says_none { ending } else { 0 }]);
        let (mut claims, mut early_remainder): (Vec<DivisionClaim>, _) = (Vec::new(), None);
        // A closing `x ≠ 2` only says where the fraction is defined.
        for (label, piece) in
            self.pieces(&tokens).into_iter().filter(|(_, piece)| !piece.iter().any(|token| token.is('≠')))
        {
            let mut chain = self.chain(piece, true)?;
            if label != Label::Remainder
                && chain.links[0].node.has_variable()
                && !piece.iter().any(|token| token.is_any("/:"))
            {
                chain.drop_zeros();
            }
            let open = claims.last_mut().filter(|claim| claim.remainder.is_none());
            let may_be_remainder = label == Label::Next && !piece.iter().any(|token| token.is('='));
            match open {
                Some(claim) if label == Label::Remainder || may_be_remainder && !self.choices.departs() => {
                    claim.remainder = Some(chain)
                }
                None if label == Label::Remainder => early_remainder = Some(chain),
                _ => claims.push(DivisionClaim {
                    chain,
                    remainder: early_remainder.take(),
                    quotient_only: label == Label::Quotient && !says_none,
                }),
            }
        }
        if claims.is_empty() || early_remainder.is_some() {
            return Err(Error::syntax("the answer gives no quotient").at(span_of(&tokens)));
        }
        Ok(claims)
    }

    /// `x + 2 (Rest 5)` as `x + 2 Rest 5`.
    fn without_brackets_on_remainder(&self, tokens: &[Token]) -> Vec<Token> {
        let (before, last) = tokens.split_at(outermost(tokens).last().unwrap_or(0));
        match inside_brackets(last) {
            Some(inner) if self.label(inner).is_some() => [before, inner].concat(),
            _ => tokens.to_vec(),
        }
    }

    /// The label that `tokens` start with, and its length.
    fn label(&self, tokens: &[Token]) -> Option<(Label, usize)> {
        let first = tokens.first()?;
        // The variable's own letter is a label only in `r = 5`, and in `… r 5` with a space on each side.
        let stands_apart = tokens
            .get(1)
            .is_some_and(|next| next.is('=') || next.is_numeral() && !next.is_tight() && !first.is_tight());
        let is_letter = |letter: &str| {
            self.is_word(first, &[letter])
                && (first.letter() != Some(self.variable) || stands_apart && !self.choices.departs())
        };
        let label = match () {
            () if self.is_word(first, &QUOTIENT) || is_letter("q") => Label::Quotient,
            () if self.is_word(first, &REMAINDER) || is_letter("r") => Label::Remainder,
            () => return None,
        };
        let has_argument = matches!(tokens, [_, open, letter, close, sign, ..] if open.is('(') && letter.letter().is_some() && close.is(')') && sign.is_any("=:"));
        let name = if has_argument { 4 } else { 1 };
        Some((
            label,
            name + tokens[name..].iter().take_while(|token| token.is_any(":=.") || self.is_filler(token)).count(),
        ))
    }

    fn is_filler(&self, token: &Token) -> bool {
        !self.is_variable(token) && self.is_word(token, &FILLERS)
    }

    fn pieces<'t>(&self, tokens: &'t [Token]) -> Vec<(Label, &'t [Token])> {
        let (mut pieces, mut label, mut start) = (Vec::new(), Label::Next, 0);
        let has_variable = tokens.iter().any(|token| matches!(token.kind, Kind::Letter(_)) && self.is_variable(token));
        for index in outermost(tokens) {
            let starts_line = index > start
                && self.statements(&tokens[index - 1..=index]).len() == 2
                && (!tokens[index].is('-') || self.choices.departs());
            let (next_label, length) = match self.label(&tokens[index..]) {
                _ if index < start => continue,
                Some(found) => found,
                None if self.is_filler(&tokens[index]) => (Label::Next, 1),
                None if self.separates(tokens, index, has_variable) => (Label::Next, 1),
                None if starts_line => (Label::Next, 0),
                None => continue,
            };
            pieces.push((std::mem::replace(&mut label, next_label), &tokens[start..index]));
            start = index + length;
        }
        pieces.push((label, &tokens[start..]));
        // As in `x + 2 + R 5`.
        let without_plus =
            |piece: &'t [Token]| piece.split_last().filter(|(last, _)| last.is('+')).map_or(piece, |(_, rest)| rest);
        let last = pieces.len() - 1;
        let tidy = |(index, (label, piece))| (label, if index < last { without_plus(piece) } else { piece });
        pieces.into_iter().enumerate().map(tidy).filter(|(_, piece)| !piece.is_empty()).collect()
    }
}
