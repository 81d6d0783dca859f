//! Polynomials in several letters as JSON.

use std::fmt::Write;

use rug::Integer;

use super::json::Json;
use super::math::Math;
use super::notation::Notation;
use super::render::{Alphabet, Pen};
use crate::error::Result;
use crate::poly::{Letter, MultiPoly};

impl Json {
    /// `text`, `letters` and `terms`. With at most one letter, it has `coefficients` too.
    pub fn multi(&mut self, poly: &MultiPoly, notation: Notation) -> Result<()> {
        let letters = poly.letters();
        let is_in_order = notation.main.is_none() && !notation.decimals;
        self.object(|json| {
            match is_in_order.then(|| whole_terms(poly, &letters)).flatten() {
                Some([text, terms]) => {
                    json.key("text").string(&text);
                    json.letters(&letters)?;
                    json.key("terms").literal(terms);
                }
                None => json.terms(&notation.multi(poly)?, poly, notation)?,
            }
            match letters[..] {
                [] => json.key("coefficients").list([poly.leading()], |json, c| json.number(&c, notation)),
                [only] => json
                    .key("coefficients")
                    .list(poly.coefficients_in(only).iter().rev(), |json, c| json.number(&c.leading(), notation)),
                _ => Ok(()),
            }
        })
    }

    /// With another `text` than the sum of the terms.
    pub fn multi_as(&mut self, text: &Math, poly: &MultiPoly, notation: Notation) -> Result<()> {
        self.object(|json| json.terms(text, poly, notation))
    }

    fn letters(&mut self, letters: &[Letter]) -> Result<()> {
        self.key("letters").list(letters, |json, letter| {
            json.literal(format_args!("\"{letter}\""));
            Ok(())
        })
    }

    fn terms(&mut self, text: &Math, poly: &MultiPoly, notation: Notation) -> Result<()> {
        let letters = poly.letters();
        self.key("text").string(&Pen::new(Alphabet::Program).formula(text));
        self.letters(&letters)?;
        self.key("terms").list(poly.terms(), |json, (monomial, coefficient)| {
            json.list([true, false], |json, is_first| match is_first {
                true => json.number(coefficient, notation),
                false => json.list(&letters, |json, &letter| {
                    json.literal(monomial.exponent(letter));
                    Ok(())
                }),
            })
        })
    }
}

/// The text and the list of terms for whole coefficients, with no formula built and each number converted once.
fn whole_terms(poly: &MultiPoly, letters: &[Letter]) -> Option<[String; 2]> {
    let room = poly.terms().len() * (12 + 4 * letters.len());
    let (mut text, mut list) = (String::with_capacity(room), String::with_capacity(room));
    for (monomial, coefficient) in poly.terms() {
        let coefficient = coefficient.as_integer()?;
        text += [["", "-"], [" + ", " - "]][usize::from(!list.is_empty())][usize::from(coefficient.is_negative())];
        list += if list.is_empty() { "[[\"" } else { "]],[\"" };
        list += if coefficient.is_negative() { "-" } else { "" };
        let start = list.len();
        push_size(coefficient, &mut list);
        let mut has_factor = &list[start..] != "1" || monomial.is_one();
        text += if has_factor { &list[start..] } else { "" };
        list += "\",[";
        let mut powers = monomial.powers().iter().peekable();
        for (place, letter) in letters.iter().enumerate() {
            list += if place > 0 { "," } else { "" };
            let Some(&(_, exponent)) = powers.next_if(|power| power.0 == *letter) else {
                list.push('0');
                continue;
            };
            let start = list.len();
            push_digits(exponent.into(), &mut list);
            text += if std::mem::replace(&mut has_factor, true) { "*" } else { "" };
            match letter.index() {
                None => text.push(letter.symbol()),
                Some(_) => write!(text, "{letter}").ok()?,
            }
            if exponent > 1 {
                text.extend(["^", &list[start..]]);
            }
        }
    }
    (!list.is_empty()).then(|| [text, list + "]]]"])
}

fn push_size(value: &Integer, out: &mut String) {
    match value.as_abs().to_u64() {
        Some(size) => push_digits(size, out),
        None => *out += &value.as_abs().to_string(),
    }
}

fn push_digits(value: u64, out: &mut String) {
    if value >= 10 {
        push_digits(value / 10, out);
    }
    out.push(char::from(b'0' + (value % 10) as u8));
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn the_short_cut_for_whole_coefficients_writes_the_same(terms in crate::poly::packed::IntMulti::arbitrary(4, 5, 11)) {
        let letters = ['a'.into(), 'λ'.into(), Letter::new('x', Some(1)), 'y'.into()];
        let (run, poly) = (crate::run::Run::default(), MultiPoly::from_integers(terms, Integer::ONE, &letters));
        proptest::prop_assume!(poly.letters().len() > 1);
        let (notation, language) = (Notation::new(None, false, 15, &run), Default::default());
        let general = Json::line(language, |json| json.key("p").multi_as(&notation.multi(&poly)?, &poly, notation));
        assert_eq!(Json::line(language, |json| json.key("p").multi(&poly, notation)), general);
    }
}
