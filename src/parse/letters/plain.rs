//! Sums of plain terms, such as `3*x^2*y - y**3/2` or `3ab^2 + b`, read without tokens or a tree.

use std::collections::BTreeSet;

use rug::{Integer, Rational};

use crate::error::Result;
use crate::limits::{self, MAX_BYTES, MAX_DEGREE};
use crate::parse::is_product;
use crate::poly::{Letter, Monomial, MultiPoly};

/// Like terms are collected after this many terms, and whenever their number has doubled since.
const FIRST_COLLECTION: usize = if cfg!(test) { 2 } else { 1 << 16 };

/// `None` unless the text is such a sum in two or more small letters, none of them e or i, with no closing dx.
pub(crate) fn plain_sum(text: &str) -> Option<Result<MultiPoly>> {
    let mut letters = text.bytes().filter(|byte| !byte.is_ascii_digit() && !b" +-*/^".contains(byte));
    let first = letters.next().filter(u8::is_ascii_lowercase)?;
    if text.len() > MAX_BYTES || !letters.find(|&letter| letter != first)?.is_ascii_lowercase() {
        return None;
    }
    let (runs, mut seen) = (text.split(|own: char| !own.is_ascii_lowercase()), BTreeSet::new());
    let may_close_integral =
        runs.clone().rfind(|run| !run.is_empty())?.strip_prefix('d').is_some_and(|own| own.len() == 1);
    if may_close_integral || !runs.filter(|run| run.len() > 1).all(|run| seen.replace(run).is_some() || is_product(run))
    {
        return None;
    }
    let mut scanner = Scanner(text.as_bytes().trim_ascii());
    let (mut terms, mut negative, mut room) = (Vec::new(), scanner.takes(b"-"), FIRST_COLLECTION);
    loop {
        let (monomial, coefficient) = scanner.term()?;
        terms.push((monomial, if negative { -coefficient } else { coefficient }.into()));
        scanner.takes(b" ");
        if scanner.0.is_empty() || terms.len() >= room {
            let sum = MultiPoly::from_terms(terms);
            let fits = limits::check_bits(sum.bits(), "size-sum");
            if scanner.0.is_empty() || fits.is_err() {
                return Some(fits.map(|()| sum));
            }
            terms = sum.into_terms();
            room = FIRST_COLLECTION.max(2 * terms.len());
        }
        negative = scanner.takes(b"-");
        if !negative && !scanner.takes(b"+") {
            return None;
        }
        scanner.takes(b" ");
    }
}

struct Scanner<'a>(&'a [u8]);

impl Scanner<'_> {
    fn takes(&mut self, expected: &[u8]) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest).is_some()
    }

    fn digits(&mut self) -> Option<&[u8]> {
        let digits = self.0.split_off(..self.0.iter().take_while(|byte| byte.is_ascii_digit()).count())?;
        Some(digits).filter(|digits| !digits.is_empty())
    }

    fn whole(&mut self) -> Option<Integer> {
        let digits = self.digits()?;
        match digits.len() {
            ..=38 => Some(digits.iter().fold(0, |value, digit| 10 * value + u128::from(digit - b'0')).into()),
            _ => Integer::parse(digits).ok().map(Integer::from),
        }
    }

    fn power(&mut self) -> Option<(Letter, u32)> {
        let letter =
            self.0.split_off_first().filter(|letter| letter.is_ascii_lowercase() && !b"ei".contains(letter))?;
        let letter = char::from(*letter).into();
        if !self.takes(b"^") && !self.takes(b"**") {
            return Some((letter, 1));
        }
        let append = |value: u32, digit: &u8| {
            Some(10 * value + u32::from(digit - b'0')).filter(|&value| value <= MAX_DEGREE as u32)
        };
        Some((letter, self.digits()?.iter().try_fold(0, append)?))
    }

    fn term(&mut self) -> Option<(Monomial, Rational)> {
        let (top, mut powers) = (self.whole(), Vec::new());
        if top.is_none() || self.0.first().is_some_and(u8::is_ascii_lowercase) {
            powers.push(self.power()?);
        }
        while self.takes(b"*") || self.0.first().is_some_and(u8::is_ascii_lowercase) {
            let power = self.power().filter(|power| powers.iter().all(|own| own.0 != power.0))?;
            powers.push(power);
        }
        let top = top.unwrap_or_else(|| Integer::from(1));
        let coefficient = match self.takes(b"/") {
            true => Rational::from((top, self.whole().filter(|bottom| !bottom.is_zero())?)),
            false => top.into(),
        };
        Some((Monomial::new(powers), coefficient))
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(2048))]

    #[test]
    fn agrees_with_the_grammar(text in "-?([0-9]{1,2}\\*?)?[abe](\\^[0-3])?(( ?[-+] ?|[*/^ ]|\\*\\*|)([0-9]|[abdnuxi])){1,5}") {
        if let Some(sum) = plain_sum(&text) {
            let run = crate::run::Run::default();
            let reading = super::polynomial(&text, super::Setting::default(), &run)?;
            assert!(reading.value.equals(&sum?, &run)? && reading.notes.is_empty(), "{text}");
        }
    }
}
