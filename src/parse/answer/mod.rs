//! A pupil's answer. Where a polynomial's text would be refused as ambiguous, an answer has several readings.

mod chain;
mod choices;
mod division;
mod roots;
mod table;
mod words;

pub(crate) use chain::{Chain, Link};
pub(crate) use division::DivisionClaim;
pub(crate) use roots::{Denial, Listing, RootClaim, RootList};
pub(crate) use table::{WrittenRow, WrittenTable};

use super::source::Source;
use super::token::{Kind, Token};
use super::{Context, DecimalMark, Evaluator, Marks, lexer};
use crate::error::{Error, Result};
use crate::run::Run;
use choices::Choices;

/// A longer answer is no pupil's, and each of its readings would take long.
const MOST_BYTES: usize = 1 << 20;

const NO_FACTORS: [&str; 9] = [
    "prime",
    "irreducible",
    "not factorable",
    "cannot be factored",
    "does not factor",
    "unfactorable",
    "irreduzibel",
    "nicht faktorisierbar",
    "nicht zerlegbar",
];

pub(crate) struct Answer<'a> {
    source: Source<'a>,
    tokens: Vec<Token>,
    variable: char,
    flag: Option<DecimalMark>,
}

/// One pass over the answer, which takes one branch at each ambiguity.
struct Reader<'a> {
    text: &'a str,
    variable: char,
    flag: Option<DecimalMark>,
    choices: Choices,
}

impl<'a> Answer<'a> {
    pub fn new(text: &'a str, variable: char, flag: Option<DecimalMark>) -> Result<Self> {
        if text.len() > MOST_BYTES {
            return Err(Error::limit("the answer is longer than the limit of 1 MiB"));
        }
        let source = Source::new(text)?;
        let tokens = lexer::tokens(&source.text, Some(variable));
        if tokens.is_empty() {
            return Err(Error::syntax("the answer is empty"));
        }
        Ok(Self { source, tokens, variable, flag })
    }

    pub fn evaluator<'b>(&'b self, run: &'b Run) -> Evaluator<'b> {
        Evaluator { text: &self.source.text, run }
    }

    /// Makes an error from a reading, or from its evaluation, point into the answer.
    pub fn locate(&self, error: Error) -> Error {
        self.source.locate(error)
    }

    /// Readings as expressions joined by `=` and `≈`. With `of_value`, a printed result's `f(2) = …` is meant.
    pub fn chains(&self, of_value: bool) -> impl Iterator<Item = Result<Chain>> {
        self.readings(move |reader, tokens| reader.chain(reader.result_line(tokens, of_value), !of_value))
    }

    /// Whether the answer is only words that deny any factorization, as "prime" does.
    pub fn says_irreducible(&self) -> bool {
        let words: Vec<String> = self
            .tokens
            .iter()
            .filter(|token| !token.is_any(".'"))
            .map(|token| token.text(&self.source.text).to_lowercase())
            .collect();
        let phrase = words.join(" ");
        let phrase =
            ["it is ", "the polynomial is "].iter().find_map(|start| phrase.strip_prefix(start)).unwrap_or(&phrase);
        NO_FACTORS.contains(&phrase.trim_end_matches(" polynomial"))
    }

    pub fn roots(&self) -> impl Iterator<Item = Result<RootList>> {
        self.readings(|reader, tokens| reader.roots(tokens))
    }

    pub fn divisions(&self) -> impl Iterator<Item = Result<Vec<DivisionClaim>>> {
        self.readings(|reader, tokens| reader.division(tokens))
    }

    pub fn tables(&self) -> impl Iterator<Item = Result<WrittenTable>> {
        self.readings(|reader, tokens| reader.table(tokens))
    }

    /// The likeliest reading comes first.
    fn readings<T>(&self, rule: impl Fn(&Reader, &[Token]) -> Result<T>) -> impl Iterator<Item = Result<T>> {
        choices::every_way(move |choices| {
            let reader = Reader { text: &self.source.text, variable: self.variable, flag: self.flag, choices };
            (rule(&reader, &self.tokens), reader.choices)
        })
    }
}

impl Reader<'_> {
    fn context(&self, mark: Option<DecimalMark>) -> Context<'_> {
        Context::new(self.text, Marks { flag: self.flag, seen: mark })
    }

    /// Whether `token` is one of `words`, in any letter case.
    fn is_word(&self, token: &Token, words: &[&str]) -> bool {
        matches!(token.kind, Kind::Word | Kind::Letter(_))
            && words.contains(&token.text(self.text).to_lowercase().as_str())
    }

    fn is_variable(&self, token: &Token) -> bool {
        token.letter().is_some_and(|letter| super::same_letter(letter, self.variable))
    }
}
