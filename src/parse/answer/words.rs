//! The words around a root: its multiplicity, and those that only make a sentence of it.

use super::Reader;
use crate::error::{Error, Result};
use crate::parse::Function;
use crate::parse::token::{Kind, Token, outermost, trimmed};

#[rustfmt::skip]
const FILLERS: [&str; 41] = [
    "the", "there", "are", "is", "has", "have", "at", "root", "zero", "solution", "answer", "set", "only", "with", "of",
    "a", "each", "both", "all", "repeated", "rational", "irrational", "complex", "imaginary", "approx", "about", "die",
    "der", "sind", "ist", "hat", "bei", "mit", "aus", "je", "jeweils", "nullstelle", "lösung", "lösungsmenge", "reelle",
    "komplexe",
];
/// A number before one of these counts the roots, and is none of them.
const PLURALS: [&str; 8] = ["real", "roots", "zeros", "zeroes", "solutions", "intercepts", "nullstellen", "lösungen"];
const FOR_EACH: [&str; 5] = ["each", "both", "all", "je", "jeweils"];
const MULTIPLICITY: [&str; 7] = ["mult", "multiplicity", "m", "vielfachheit", "vfh", "vf", "order"];
const TIMES: [&str; 5] = ["fach", "fache", "times", "mal", "fold"];
const COUNTS: [&[&str]; 4] = [
    &["simple", "single", "once", "einfach", "einfache"],
    &["double", "twice", "doppelt", "doppelte", "zweifach", "zweifache", "doppelnullstelle"],
    &["triple", "thrice", "dreifach", "dreifache"],
    &["quadruple", "vierfach", "vierfache"],
];
const NUMBERS: [&[&str]; 5] =
    [&["one", "eins"], &["two", "zwei"], &["three", "drei"], &["four", "vier"], &["five", "fünf"]];

/// An item of a list of roots, without its words.
#[derive(Default)]
pub(super) struct Item {
    pub value: Vec<Token>,
    pub multiplicity: Option<usize>,
    /// The multiplicity may be meant for the roots before this one too.
    pub for_each: bool,
}

impl Reader<'_> {
    pub(super) fn is_count_of_times(&self, tokens: &[Token]) -> bool {
        matches!(tokens, [count, rest @ ..] if self.count(count).is_some() && rest.iter().find(|token| !token.is('-')).is_some_and(|word| self.is_word(word, &TIMES)))
    }

    fn count(&self, token: &Token) -> Option<usize> {
        // The lexer takes the point of "mult.2" for a decimal one.
        token.text(self.text).trim_matches('.').parse().ok().or_else(|| self.position_in(token, &NUMBERS))
    }

    /// Which of the lists, from 1, holds the word.
    fn position_in(&self, token: &Token, lists: &[&[&str]]) -> Option<usize> {
        lists.iter().position(|words| self.is_word(token, words)).map(|index| index + 1)
    }

    fn is_wordy(&self, token: &Token) -> bool {
        !self.is_variable(token)
            && self
                .position_in(token, &[&FILLERS, &PLURALS, &MULTIPLICITY, &TIMES])
                .or(self.position_in(token, &COUNTS))
                .is_some()
    }

    pub(super) fn without_words_around(&self, tokens: &[Token]) -> Result<Item> {
        let mut item = Item { for_each: tokens.iter().any(|token| self.is_word(token, &FOR_EACH)), ..Item::default() };
        let (mut rest, mut in_remark) = (trimmed(tokens), false);
        // A label such as "rational zeros:" or "root 1:".
        if let Some(colon) = outermost(rest).find(|&index| rest[index].is(':'))
            && rest[..colon].iter().any(|token| token.kind == Kind::Word)
            && !rest[..colon].iter().any(|token| self.is_word(token, &MULTIPLICITY) || token.is('='))
        {
            item.multiplicity = rest[..colon].iter().find_map(|token| self.position_in(token, &COUNTS));
            rest = &rest[colon + 1..];
        }
        while let [token, after @ ..] = rest {
            let is_open = token.is_any("([");
            let mut taken = 0;
            if let Some((count, length)) = self.bracketed_count(token, after, &item) {
                (item.multiplicity, taken) = (Some(count), length);
            } else if is_open
                && (after.first().is_some_and(|first| self.is_wordy(first)) || self.is_count_of_times(after))
            {
                in_remark = true;
            } else if self.is_word(token, &MULTIPLICITY) && !self.is_variable(token) {
                let skipped =
                    after.iter().take_while(|token| token.is_any(".:=") || self.is_word(token, &["of"])).count();
                let stated = after.get(skipped).and_then(|count| self.count(count));
                item.multiplicity =
                    Some(stated.ok_or_else(|| Error::syntax("a multiplicity is a whole number").at(token.span()))?);
                taken = skipped + 1;
            } else if self.is_count_of_times(rest) {
                (item.multiplicity, taken) = (self.count(token), after[0].is('-').into());
            } else if self.is_square_root(token, after, &item) {
                item.value.push(Token { kind: Kind::Function(Function::Root(2)), ..*token });
            } else if self.is_wordy(token) || item.value.is_empty() && token.is('.') {
                item.multiplicity = self.position_in(token, &COUNTS).or(item.multiplicity);
            } else if in_remark && token.is_any(")]") {
                in_remark = false;
            } else if !(item.value.is_empty()
                && self.count(token).is_some()
                && after.first().is_some_and(|next| self.is_word(next, &PLURALS)))
            {
                item.value.push(*token);
            }
            rest = &after[taken..];
        }
        Ok(item)
    }

    /// The count in `(2x)`, `(×2)` or a `(2)` that stands apart, and the tokens after the opening bracket.
    fn bracketed_count(&self, open: &Token, after: &[Token], item: &Item) -> Option<(usize, usize)> {
        let is_times = |token: &Token| token.is('*') || self.is_word(token, &["x"]);
        let (count, length) = match after {
            _ if !open.is('(') || item.value.last().is_none_or(|last| !last.is_numeral() && !last.is(')')) => {
                return None;
            }
            [one, other, close, ..] if close.is(')') && (is_times(one) || is_times(other)) => {
                (self.count(one).or(self.count(other))?, 3)
            }
            [count, close] if close.is(')') && !open.is_tight() => {
                (self.count(count).filter(|_| !self.choices.departs())?, 2)
            }
            _ => return None,
        };
        Some((count, length))
    }

    /// "root 2" is √2 after a sign or a number, and may be so at the start too.
    fn is_square_root(&self, word: &Token, after: &[Token], item: &Item) -> bool {
        let has_radicand = after
            .first()
            .is_some_and(|next| next.is_numeral() || next.is('(') && !after[1..].iter().any(|t| self.is_wordy(t)));
        self.is_word(word, &["root"]) && has_radicand && self.choices.departs() == item.value.is_empty()
    }
}
