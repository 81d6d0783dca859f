//! Names with indices, such as `x₁,₂`, and calls, such as `f′(2)`.

use super::reader::{Expected, Matter, Reader, bracket_length, is_relation};
use crate::parse::script::{subscript, superscript};
use crate::parse::token::{Kind, Token, inside_brackets};

/// Letters that are a function's name before a bracket, unless the question has them.
const FUNCTIONS: &str = "fghpqydrs";

/// In bytes. Looking no further back keeps reading linear.
const NEARBY: usize = 80;

/// What stands before the argument of a call.
pub(super) struct Callee {
    pub name: char,
    pub index: Option<u32>,
    pub order: usize,
    /// In tokens.
    pub length: usize,
}

impl Reader<'_> {
    /// The indices at the start of `tokens`, which follow a letter, and the tokens that they take.
    pub fn indices(&self, tokens: &[Token]) -> (Vec<u32>, usize) {
        let digits = |token: &Token| match token.kind {
            Kind::Subscript => token.text(self.text).chars().filter_map(subscript).collect::<String>().parse().ok(),
            _ => self.whole(token).filter(|_| token.is_whole(self.text)).and_then(|index| u32::try_from(index).ok()),
        };
        let is_tag = |token: &Token| {
            matches!(token.letter(), Some('N' | 'S' | 'x'))
                || matches!(token.letter(), Some('n') if !self.frame.has('n'))
        };
        let lowered = usize::from(tokens.first().is_some_and(|token| token.is('_')));
        if let Some(length) = (lowered == 1).then(|| bracket_length(&tokens[1..])).flatten() {
            return (tokens[1..length].iter().filter_map(digits).collect(), length + 1);
        }
        let tag = usize::from(tokens.get(lowered).is_some_and(|token| is_tag(token) && token.is_tight()));
        let (mut indices, mut length) = (Vec::new(), lowered + tag);
        while let Some(index) =
            tokens.get(length).filter(|token| token.is_tight() || token.kind == Kind::Subscript).and_then(digits)
        {
            indices.push(index);
            length += 1;
            match &tokens[length..] {
                [joint, next, ..]
                    if joint.is_any(",/;")
                        && joint.is_tight()
                        && next.is_tight()
                        && digits(next) == Some(index + 1) =>
                {
                    length += 1
                }
                _ => break,
            }
        }
        // As in `xN = …` and `L_z = …`, but not in the product `x·x`.
        let is_tagged = lowered == 1 && tokens.get(1).is_some_and(|token| token.letter().is_some())
            || tokens.first().is_some_and(|token| token.letter() == Some('N') && !self.frame.has('N'));
        match indices.is_empty() {
            true if is_tagged => (indices, lowered + 1),
            true => (indices, 0),
            false => (indices, length),
        }
    }

    /// The letter, the indices and the length in tokens of the name that `tokens` start with, if it has a decoration.
    /// `is_alone` says of a length whether a name so long would be a whole side.
    pub fn decorated_name(
        &self,
        tokens: &[Token],
        is_alone: impl Fn(usize) -> bool,
    ) -> Option<(char, Vec<u32>, usize)> {
        let letter = tokens.first()?.letter()?;
        let (indices, length) = self.indices(&tokens[1..]);
        if length == 0 || !tokens[1].is_numeral() {
            return (length > 0).then_some((letter, indices, length + 1));
        }
        // A digit right after the letter may be an exponent that has slipped down.
        let is_name = match indices[..] {
            _ if !is_alone(length + 1) => {
                self.numbers_roots && length == 1 && indices[0] <= 2 && self.is_among_roots(tokens)
            }
            _ if !self.frame.takes_lists() => indices[0] < 2 || !self.frame.has(letter),
            [2..=u32::MAX] if !self.numbers_roots => !self.departs(Matter::Digit, tokens[1].start),
            _ => true,
        };
        is_name.then_some((letter, indices, length + 1))
    }

    /// Whether `x1` stands close by, as it does in `x1 + x2` and `(x - x1)(x - x2)`.
    fn is_among_roots(&self, tokens: &[Token]) -> bool {
        let (start, end) = (tokens[0].start as usize, tokens[1].end as usize);
        let near = (start.saturating_sub(NEARBY)..start).find(|&at| self.text.is_char_boundary(at)).unwrap_or(start);
        let before = self.text[near..start].rsplit(['\n', '=', ';', ',']).next().unwrap_or_default();
        self.text[start..end].ends_with('1') || before.contains(&format!("{}1", tokens[0].text(self.text)))
    }

    /// The length of the name that `tokens` start with, if a relation or `∈` follows it.
    pub fn name_before_relation(&self, tokens: &[Token]) -> Option<usize> {
        let is_alone = |length: usize| tokens.get(length).is_some_and(|next| is_relation(next) || next.is_any("∈∉"));
        tokens.first()?.letter()?;
        Some(self.decorated_name(tokens, is_alone).map_or(1, |(_, _, length)| length))
            .filter(|&length| is_alone(length))
    }

    /// The function that `tokens` start with, if they start with a call and not with a product.
    pub fn callee(&self, tokens: &[Token]) -> Option<Callee> {
        // As it is written, since X and x are one letter. A word may stand for the name.
        let (letter, mut spelling) = (tokens.first()?.letter()?, tokens[0].text(self.text).chars());
        let written = spelling.next().filter(|_| spelling.next().is_none()).unwrap_or(letter);
        let (indices, mut length) = self.indices(&tokens[1..]);
        length += 1;
        let mut order = tokens[length..].iter().take_while(|token| token.is('\'')).count();
        length += order;
        match &tokens[length..] {
            [raised, ..] if raised.kind == Kind::Superscript => {
                let plain: String = raised.text(self.text).chars().filter_map(superscript).collect();
                (order, length) = (plain.strip_prefix('(')?.strip_suffix(')')?.parse().ok()?, length + 1);
            }
            [hat, rest @ ..] if hat.is('^') => {
                let raised = &rest[..bracket_length(rest)?];
                let mut inner = inside_brackets(raised)?;
                inner = inside_brackets(inner).unwrap_or(inner);
                order =
                    if inner.iter().all(|token| token.is('\'')) { inner.len() } else { self.whole(inner.first()?)? };
                length += 1 + raised.len();
            }
            _ => {}
        }
        let argument = &tokens[length..];
        let argument = &argument[1..bracket_length(argument).filter(|_| argument[0].is('('))? - 1];
        let has_letter = argument.iter().any(|token| token.letter().is_some());
        let is_whole_side = tokens.len() == length + argument.len() + 2;
        let is_call = match written {
            _ if argument.is_empty() || argument.iter().any(|token| token.text(self.text).starts_with(written)) => {
                false
            }
            _ if self.frame.letters.contains(&written) => {
                is_whole_side && !has_letter && matches!(self.frame.expected, Expected::Value | Expected::Table)
            }
            _ if self.frame.name == Some(written) => true,
            _ if self.frame.has(written) => is_whole_side && (!has_letter || argument.len() == 1),
            'f' | 'g' => true,
            _ => (FUNCTIONS.contains(written) || written.is_uppercase()) && (argument.len() == 1 || is_whole_side),
        };
        is_call.then_some(Callee { name: written, index: indices.first().copied(), order, length })
    }
}
