//! The tokens of the input language.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    /// The real root with this index where there is one, else the principal root.
    Root(u32),
    Cos,
    Sin,
    Acos,
    Factorial,
}

/// Which character, if any, is a numeral's decimal mark. Others in it only group digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Point {
    Dot,
    Comma,
    Absent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Numeral(Point),
    /// `½` or `¹/₂`.
    SmallFraction,
    Letter(char),
    /// Letters that make no product of known names and one variable.
    Word,
    I,
    Pi,
    Function(Function),
    /// `\frac`.
    Fraction,
    Superscript,
    Subscript,
    /// LaTeX's `{,}`, which never separates.
    BracedComma,
    /// Any other character. `**` becomes `^`, `+/-` becomes `±`, `:=` becomes `=`.
    Sign(char),
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    Tight,
    Space,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub start: u32,
    pub end: u32,
}

impl Token {
    /// A sign that is not written, but that a reading puts in at `position`.
    pub fn implied(sign: char, position: u32) -> Self {
        Self { kind: Kind::Sign(sign), gap: Gap::Tight, start: position, end: position }
    }

    pub fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn text<'a>(&self, text: &'a str) -> &'a str {
        &text[self.span()]
    }

    pub fn is(&self, sign: char) -> bool {
        self.kind == Kind::Sign(sign)
    }

    #[inline(always)]
    pub fn is_any(&self, signs: &str) -> bool {
        // Unlike `contains`, this becomes a few comparisons.
        matches!(self.kind, Kind::Sign(sign) if signs.chars().any(|other| other == sign))
    }

    /// `:` or `÷`, after which a monomial is the whole divisor.
    pub fn is_division_sign(&self, text: &str) -> bool {
        self.is(':') || self.is('/') && self.text(text) == "÷"
    }

    pub fn is_numeral(&self) -> bool {
        matches!(self.kind, Kind::Numeral(_))
    }

    pub fn is_tight(&self) -> bool {
        self.gap == Gap::Tight
    }

    /// A numeral of digits alone.
    pub fn is_whole(&self, text: &str) -> bool {
        self.is_numeral() && self.text(text).bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn letter(&self) -> Option<char> {
        if let Kind::Letter(letter) = self.kind { Some(letter) } else { None }
    }
}

pub(super) fn span_of(tokens: &[Token]) -> Range<usize> {
    tokens.first().zip(tokens.last()).map_or(0..0, |(first, last)| first.start as usize..last.end as usize)
}

/// The indices of the tokens outside all brackets, opening brackets included.
pub(super) fn outermost(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0usize;
    tokens.iter().enumerate().filter_map(move |(index, token)| {
        let outside = depth == 0;
        depth = (depth + usize::from(token.is_any("([{"))).saturating_sub(token.is_any(")]}").into());
        outside.then_some(index)
    })
}

/// The runs between the separators that stand outside all brackets.
pub(super) fn split(tokens: &[Token], is_separator: impl Fn(&Token) -> bool) -> Vec<&[Token]> {
    let mut start = 0;
    let ends = outermost(tokens).filter(|&index| is_separator(&tokens[index])).chain([tokens.len()]);
    ends.map(|end| &tokens[std::mem::replace(&mut start, end + 1)..end]).collect()
}

/// What is inside, if one pair of brackets holds all of `tokens`.
pub(super) fn inside_brackets(tokens: &[Token]) -> Option<&[Token]> {
    let [first, inner @ .., last] = tokens else { return None };
    let paired = [('(', ')'), ('[', ']'), ('{', '}')].iter().any(|&(open, close)| first.is(open) && last.is(close));
    (paired && outermost(tokens).nth(1).is_none()).then_some(inner)
}

/// Without the punctuation of the sentence, or the quotes of the command line, that it was copied from.
pub(super) fn trimmed(mut tokens: &[Token]) -> &[Token] {
    while let [first, rest @ ..] = tokens
        && first.is('\'')
    {
        tokens = rest;
    }
    while let [rest @ .., last] = tokens
        && last.is_any(".;,'")
    {
        tokens = rest;
    }
    tokens
}

pub(crate) fn same_letter(one: char, other: char) -> bool {
    one == other || one.to_lowercase().eq(other.to_lowercase())
}
