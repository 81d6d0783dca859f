//! What the rules share while they read one passage: the question's frame, and the doubts that they meet.

use std::cell::RefCell;

use nom::IResult;

use super::statement::{Label, Relation, Side};
use super::vocabulary::{self, Role};
use crate::parse::grammar::Fault;
use crate::parse::token::{Kind, Token, same_letter};
use crate::parse::{Context, DecimalMark, Marks};
use crate::poly::Letter;

/// What kind of result the task asks for, since that decides what bare numbers can mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    Roots,
    Factors,
    Polynomial,
    Division,
    Value,
    Table,
}

/// What reading must know about the question.
#[derive(Clone, Debug)]
pub(crate) struct Frame {
    /// The main variable comes first.
    pub letters: Vec<char>,
    /// Those of its letters that have an index.
    pub indexed: Vec<Letter>,
    /// The polynomial's own name.
    pub name: Option<char>,
    pub expected: Expected,
    /// How many letters the question gives a value.
    pub values: usize,
    /// The question is an inequality, so `(1, 2)` is an interval.
    pub takes_intervals: bool,
    pub flag: Option<DecimalMark>,
}

/// A spelling with two readings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Matter {
    /// `1,5`: one number or two.
    Comma,
    /// `1,000` and `1.000`.
    Thousands,
    /// `2 -5`, or `x=2 x=3`: one statement or two.
    Gap,
    /// `+-`: a ± or a negative term.
    PlusMinus,
    /// `(x-1)2`: a power or a product. `x2`: a power or a name.
    Digit,
    /// `2 1/2`: a sum or a product.
    Mixed,
    /// `1/4y`.
    Denominator,
    /// `(2,3)`: a point or a list. `(2)`: a label, a multiplicity or a factor.
    Bracket,
    /// `1, 6, 5`: the last number is the remainder, or a coefficient.
    Remainder,
    /// `x = 1: …`.
    Colon,
    /// A dash, a number or an operation in the margin, or a part of the line.
    Margin,
    /// `x₁ − 3 = 2`: a root with a name, or the variable in its first case.
    Index,
    /// `8 -12 -4` above `-4 -4`: rows, or lines of their own.
    Table,
    /// `2 x 3`: the variable, or a cross.
    Cross,
    /// `2x = 8 :2` for `2x = 8 | :2`.
    MissingBar,
    /// `= 3x = 15`, where the first sign only opens the line.
    Opener,
    /// `3√27` for ∛27.
    RootIndex,
    /// `2/3` for two roots.
    Slash,
    /// `5±1/2` for (5 ± 1)/2, `1/x+2` for 1/(x + 2), or `√4+5` for √(4 + 5).
    MissingBrackets,
}

/// A matter at a place in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Doubt {
    pub(super) matter: Matter,
    pub(super) position: u32,
}

pub(super) struct Reader<'a> {
    pub text: &'a str,
    pub frame: &'a Frame,
    /// Some comma with no space after it separates for sure, so others probably do too.
    pub has_tight_separator: bool,
    /// Some root is called `x1`, so `x2` is no square.
    pub numbers_roots: bool,
    /// Each line starts with a dash, which is then no minus.
    pub has_dashes: bool,
    /// The doubts at which the less likely reading is taken.
    pub departures: &'a [Doubt],
    pub met: RefCell<Vec<Doubt>>,
}

/// The rest of a line.
#[derive(Clone, Copy)]
pub(super) struct Input<'a> {
    pub tokens: &'a [Token],
    pub previous: Option<&'a Token>,
    pub reader: &'a Reader<'a>,
}

pub(super) type Parsed<'a, T> = IResult<Input<'a>, T, Fault>;

impl Frame {
    /// With one variable, `X` and `x` are the same.
    pub fn has(&self, letter: char) -> bool {
        matches!(self.letters[..], [only] if same_letter(only, letter)) || self.letters.contains(&letter)
    }

    pub(super) fn takes_lists(&self) -> bool {
        matches!(self.expected, Expected::Roots | Expected::Factors)
    }
}

impl Doubt {
    /// A teacher would see what is meant in its second reading, but would not accept it as it is written.
    pub fn is_far_fetched(self) -> bool {
        matches!(
            self.matter,
            Matter::Slash | Matter::MissingBrackets | Matter::MissingBar | Matter::Opener | Matter::RootIndex
        )
    }

    pub fn is_like(self, other: Self) -> bool {
        self.matter == other.matter
    }
}

impl<'a> Reader<'a> {
    /// Whether to take the less likely reading at `position`.
    pub fn departs(&self, matter: Matter, position: u32) -> bool {
        /// More doubts than this in one passage keep their likelier reading.
        const MOST: usize = 24;
        let (doubt, mut met) = (Doubt { matter, position }, self.met.borrow_mut());
        if met.len() < MOST && !met.contains(&doubt) {
            met.push(doubt);
        }
        self.departures.contains(&doubt)
    }

    pub fn context(&self, mark: Option<DecimalMark>) -> Context<'a> {
        Context::new(self.text, Marks { flag: self.frame.flag, seen: mark })
    }

    pub fn role(&self, token: &Token) -> Option<Role> {
        role(token, self.text)
    }

    pub fn is_variable(&self, side: &Side) -> bool {
        side.name().is_some_and(|(letter, _)| self.frame.has(letter))
    }

    pub fn input(&'a self, tokens: &'a [Token]) -> Input<'a> {
        Input { tokens, previous: None, reader: self }
    }

    /// The value of a numeral of digits alone.
    pub fn whole(&self, token: &Token) -> Option<usize> {
        // The lexer takes the point of "mult.2" for a decimal one.
        token.is_numeral().then(|| token.text(self.text).trim_matches('.').parse().ok()).flatten()
    }
}

impl<'a> Input<'a> {
    /// Takes `count` tokens, which gave `value`.
    pub fn take<T>(self, count: usize, value: T) -> Parsed<'a, T> {
        let (taken, tokens) = self.tokens.split_at(count);
        Ok((Self { tokens, previous: taken.last().or(self.previous), ..self }, value))
    }

    pub fn starts_with(&self, accepts: impl Fn(&Token) -> bool) -> bool {
        self.tokens.first().is_some_and(accepts)
    }
}

/// The rule does not apply here.
pub(super) fn decline<'a, T>() -> Parsed<'a, T> {
    Err(nom::Err::Error(Fault(None)))
}

pub(super) fn token<'a>(accepts: impl Fn(&Token) -> bool) -> impl Fn(Input<'a>) -> Parsed<'a, &'a Token> {
    move |input| input.tokens.first().filter(|first| accepts(first)).map_or_else(decline, |first| input.take(1, first))
}

pub(super) fn sign<'a>(signs: &'static str) -> impl Fn(Input<'a>) -> Parsed<'a, &'a Token> {
    token(move |token| token.is_any(signs))
}

pub(super) fn role(token: &Token, text: &str) -> Option<Role> {
    (token.kind == Kind::Word).then(|| vocabulary::role(token.text(text))).flatten()
}

/// As "factors of" and "Teiler von" do.
pub(super) fn names_divisors(noun: &Token, of: &Token, text: &str) -> bool {
    matches!(role(noun, text), Some(Role::Label(Label::Factor | Label::Tried)))
        && ["of", "von"].contains(&of.text(text))
}

pub(super) fn is_relation(token: &Token) -> bool {
    token.is_any(Relation::SIGNS)
}

pub(super) fn is_number(token: &Token) -> bool {
    matches!(token.kind, Kind::Numeral(_) | Kind::SmallFraction | Kind::I | Kind::Pi)
}

pub(super) fn ends_value(token: &Token) -> bool {
    is_number(token)
        || token.is_any(")]}…!⟧⦆")
        || matches!(token.kind, Kind::Letter(_) | Kind::Superscript | Kind::Subscript)
}

/// Signs aside.
pub(super) fn starts_value(token: &Token) -> bool {
    is_number(token)
        || token.is_any("([{⟦⦅")
        || matches!(token.kind, Kind::Letter(_) | Kind::Function(_) | Kind::Fraction)
}

pub(super) fn starts_signed_value(token: &Token) -> bool {
    starts_value(token) || token.is_any("+-±∓")
}

/// The length of the bracket that `tokens` start with, if it is closed.
pub(super) fn bracket_length(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    let close = tokens.iter().position(|token| {
        depth += i32::from(token.is_any("([{")) - i32::from(token.is_any(")]}"));
        depth <= 0
    });
    close.filter(|&close| close > 0).map(|close| close + 1)
}
