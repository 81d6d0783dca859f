//! What is read for a command in several letters.

use crate::error::{Error, Result};
use crate::language::Text;
use crate::language::math::Math;
use crate::parse::letters::{self, Setting};
use crate::parse::{Form, Reading, Written};
use crate::poly::{Letter, MultiPoly};
use crate::run::Run;

/// The polynomial, the letters of all values, and the main variable if there is one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Setup {
    /// It collects the notes and the decimals of the other values.
    pub reading: Reading<MultiPoly>,
    pub letters: Vec<Letter>,
    pub main: Option<Letter>,
}

/// The letter that was `named`, or else x, or else the only one of `letters`.
pub(crate) fn main_variable(named: Option<Letter>, letters: &[Letter]) -> Result<Letter> {
    match (named, letters) {
        (Some(main), _) | (None, &[main]) => Ok(main),
        _ if letters.is_empty() || letters.contains(&Letter::X) => Ok(Letter::X),
        _ => {
            let choices = Text::or(letters.iter().map(|&letter| Math::from(letter)));
            let options = Text::or(letters.iter().take(3).map(|letter| format!("--for {letter}")));
            Err(Error::ambiguous(say!("main-unclear", choices)).with_help(say!("main-unclear-help", options)))
        }
    }
}

pub(crate) fn takes_one_variable(option: &str) -> Error {
    Error::not_polynomial(say!("option-takes-one-variable", option))
        .with_help(say!("option-takes-one-variable-help", option))
}

impl Setup {
    pub fn new(reading: Reading<MultiPoly>, main: Option<Letter>) -> Self {
        Self { letters: reading.value.letters(), main: main.or(reading.variable.map(Letter::from)), reading }
    }

    /// Settles the main variable, for a command that needs one.
    pub fn main(&mut self) -> Result<Letter> {
        Ok(*self.main.insert(main_variable(self.main, &self.reading.value.letters())?))
    }

    pub fn add_letters(&mut self, letters: impl IntoIterator<Item = Letter>) {
        self.letters.extend(letters);
        self.letters.sort_unstable();
        self.letters.dedup();
    }

    fn take_in<T>(&mut self, other: Reading<T>, letters: Vec<Letter>) -> T {
        let reading = &mut self.reading;
        reading.decimals |= other.decimals;
        reading.notes.extend(other.notes.into_iter().filter(|note| !reading.notes.contains(note)).collect::<Vec<_>>());
        self.add_letters(letters);
        other.value
    }

    /// A further polynomial, and its first letter as it was written.
    pub fn polynomial(&mut self, text: &str, setting: Setting, run: &Run) -> Result<(MultiPoly, Option<Letter>)> {
        let other = letters::polynomial(text, Setting { main: self.main, is_formula: false, ..setting }, run)?;
        let (letters, tree) =
            (other.value.letters(), if let Written::Expression(tree) = &other.written { Some(tree) } else { None });
        let written = tree.into_iter().flat_map(|tree| tree.descendants());
        let written =
            written.filter_map(|node| if let Form::Variable(letter) = node.form { Some(letter) } else { None });
        let first = written.chain(letters.iter().copied()).find(|letter| letters.contains(letter));
        Ok((self.take_in(other, letters), first))
    }

    /// Settles the main variable too: where it is not clear, it is the divisor's first letter.
    pub fn divisor(&mut self, text: &str, setting: Setting, run: &Run) -> Result<MultiPoly> {
        let (divisor, first) = self.polynomial(text, setting, run)?;
        self.main = main_variable(self.main, &self.letters).ok().or(first).or(Some(Letter::X));
        Ok(divisor)
    }

    /// Values, each with its letter. A lone one is for the main variable.
    pub fn values(&mut self, text: &str, setting: Setting, run: &Run) -> Result<Vec<(Letter, MultiPoly)>> {
        let values = letters::values(text, setting, run)?;
        let letters = values.value.iter().flat_map(|(_, value)| value.letters()).collect();
        let values = self.take_in(values, letters).into_iter();
        values.map(|(letter, value)| Ok((letter.map_or_else(|| self.main(), Ok)?, value))).collect()
    }

    /// The one value of the option `name`. It is for the main variable, which a letter in front of it may name.
    pub fn value(&mut self, name: &str, text: &str, setting: Setting, run: &Run) -> Result<MultiPoly> {
        match <[_; 1]>::try_from(self.values(text, setting, run)?) {
            Ok([(letter, value)]) if *self.main.get_or_insert(letter) == letter => Ok(value),
            _ => Err(Error::syntax(say!("one-value-needed", option = format!("--{name}")))),
        }
    }
}
