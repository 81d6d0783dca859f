//! One result as one line of JSON, written as it is built, since a batch makes many thousands.

use std::fmt::Write;
use std::ops::Range;

use rug::Integer;

use super::letters::Entry;
use super::math::Math;
use super::notation::{Notation, series};
use super::render::{Alphabet, Pen};
use super::term::Term;
use super::whole_polynomial;
use crate::error::{Error, ErrorKind, Result};
use crate::language::{Language, Text};
use crate::number::{Number, Value};
use crate::poly::Poly;
use crate::scheme::{Table, TableKind};
use crate::threads;

const SCHEMA: usize = 1;
const PEN: Pen = Pen::new(Alphabet::Program);

pub(crate) struct Json {
    out: String,
    /// Some number stands rounded in a field that could be exact.
    rounded: bool,
    language: Language,
    last_poly: Range<usize>,
}

impl Json {
    fn new(language: Language) -> Self {
        Self { out: String::with_capacity(512), rounded: false, language, last_poly: 0..0 }
    }

    /// One line with `schema` and the fields that `fill` adds.
    pub fn line(language: Language, fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<String> {
        let mut json = Self::new(language);
        json.object(|json| {
            json.key("schema").literal(SCHEMA);
            fill(json)?;
            if json.rounded {
                json.key("exact").literal(false);
            }
            Ok(())
        })?;
        json.out.push('\n');
        Ok(json.out)
    }

    /// Starts a field. The next value is its own.
    pub fn key(&mut self, key: &'static str) -> &mut Self {
        self.next_value().extend(["\"", key, "\":"]);
        self
    }

    fn next_value(&mut self) -> &mut String {
        if !matches!(self.out.as_bytes().last(), None | Some(b'{' | b'[' | b':' | b',')) {
            self.out.push(',');
        }
        &mut self.out
    }

    pub fn string(&mut self, text: &str) {
        // Without an early exit, the search runs in vector registers.
        if text.bytes().fold(true, |is_plain, byte| is_plain & (byte >= b' ') & (byte != b'"') & (byte != b'\\')) {
            self.next_value().extend(["\"", text, "\""])
        } else {
            self.literal(serde_json::Value::from(text))
        }
    }

    /// A count, a truth value, or `null`.
    pub fn literal(&mut self, value: impl std::fmt::Display) {
        write!(self.next_value(), "{value}").expect("writing to memory does not fail");
    }

    pub fn null(&mut self) -> Result<()> {
        self.literal("null");
        Ok(())
    }

    pub fn object(&mut self, fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.next_value().push('{');
        fill(self)?;
        self.out.push('}');
        Ok(())
    }

    pub fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut each: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.next_value().push('[');
        items.into_iter().try_for_each(|item| each(self, item))?;
        self.out.push(']');
        Ok(())
    }

    /// As `list`, for entries that take microseconds each. Many are written on all cores.
    pub fn long_list<T: Sync>(&mut self, items: &[T], each: impl Fn(&mut Self, &T) -> Result<()> + Sync) -> Result<()> {
        /// Fewer are written before a second thread has started.
        const PIECE: usize = 128;
        if items.len() <= 2 * PIECE {
            return self.list(items, each);
        }
        let language = self.language;
        let pieces = threads::map(true, items.chunks(PIECE).collect(), |piece| {
            let mut json = Self::new(language);
            piece.iter().try_for_each(|item| each(&mut json, item)).map(|()| json)
        })?;
        self.list(pieces, |json, piece| {
            json.rounded |= piece.rounded;
            json.next_value().push_str(&piece.out);
            Ok(())
        })
    }

    /// In the language that was asked for, with its formulas in ASCII and with decimal points.
    pub fn sentence(&mut self, text: &Text) {
        self.string(&Pen { language: self.language, ..Pen::new(Alphabet::Ascii) }.unescaped(text));
    }

    pub fn sentences<'a>(&mut self, texts: impl IntoIterator<Item = &'a Text>) -> Result<()> {
        self.list(texts, |json, text| {
            json.sentence(text);
            Ok(())
        })
    }

    /// A number in a field that is rounded by definition.
    pub fn digits(&mut self, math: &Math) {
        let mut written = PEN.formula(math);
        if written.contains(' ') {
            written.retain(|character| character != ' ');
        }
        self.string(&written);
    }

    pub fn math(&mut self, math: &Math) {
        self.rounded |= math.is_rounded();
        self.digits(math);
    }

    pub fn number(&mut self, number: &Number, notation: Notation) -> Result<()> {
        match number.as_integer().and_then(Integer::to_i64) {
            Some(small) => self.literal(format_args!("\"{small}\"")),
            None => self.math(&notation.number(number)?),
        }
        Ok(())
    }

    pub fn poly(&mut self, poly: &Poly, notation: Notation) -> Result<()> {
        self.in_powers_of(poly, &notation.variable_term(), notation)
    }

    pub(super) fn in_powers_of(&mut self, poly: &Poly, base: &Term, notation: Notation) -> Result<()> {
        let start = self.next_value().len();
        if let Some(whole) = whole_coefficients(poly.coefficients().iter().map(Some), notation) {
            let base = PEN.formula(&base.clone().operand());
            whole_polynomial::write(&whole, &base, &mut self.out, notation.run)?;
        } else {
            let terms = notation.coefficient_terms(poly)?;
            let mut rising = vec![Math::from("0"); poly.degree() + 1];
            terms.iter().for_each(|(power, term)| rising[*power] = term.clone().into());
            self.polynomial(&series(terms.into_iter().map(Ok), base)?.into(), &rising, |json, coefficient| {
                json.math(coefficient);
                Ok(())
            })?;
        }
        self.last_poly = start..self.out.len();
        Ok(())
    }

    /// What `poly` wrote last, once more.
    pub fn same_poly(&mut self) {
        whole_polynomial::reserve(&mut self.out, self.last_poly.len() + 64);
        let last = self.last_poly.clone();
        self.next_value().extend_from_within(last);
    }

    /// A polynomial whose coefficients, from the constant term up, may be rounded.
    pub fn values(&mut self, coefficients: &[Value], notation: Notation) -> Result<()> {
        let exact = coefficients.iter().map(|value| if let Value::Exact(number) = value { Some(number) } else { None });
        if let Some(whole) = whole_coefficients(exact, notation) {
            return whole_polynomial::write(&whole, &notation.variable.to_string(), self.next_value(), notation.run);
        }
        self.polynomial(&notation.values_term(coefficients)?.into(), coefficients, |json, value| match value {
            Value::Exact(number) => json.number(number, notation),
            Value::Rounded(_) => notation.value(value).map(|math| json.math(&math)),
        })
    }

    pub fn polynomial<T>(
        &mut self,
        text: &Math,
        rising: &[T],
        each: impl FnMut(&mut Self, &T) -> Result<()>,
    ) -> Result<()> {
        self.object(|json| {
            json.key("text").string(&PEN.formula(text));
            json.key("coefficients").list(rising.iter().rev(), each)
        })
    }

    pub fn tables<'a>(&mut self, tables: impl IntoIterator<Item = &'a Table>, notation: Notation) -> Result<()> {
        self.tables_of(tables, notation)
    }

    pub fn scalar(&mut self, entry: &impl Entry, notation: Notation) -> Result<()> {
        entry.term(notation).map(|term| self.math(&term.into()))
    }

    pub fn tables_of<'a, S: Entry + 'a>(
        &mut self,
        tables: impl IntoIterator<Item = &'a Table<S>>,
        notation: Notation,
    ) -> Result<()> {
        let table = |json: &mut Self, table: &Table<S>| {
            json.key("kind").string(match table.kind {
                TableKind::Simple => "simple",
                TableKind::Extended => "extended",
                TableKind::Complete => "complete",
                TableKind::DoubleRow => "double-row",
                TableKind::MultiRow => "multi-row",
            });
            json.key("rows").list(&table.rows, |json, row| {
                json.list(&row.cells, |json, cell| match cell {
                    Some(entry) => json.scalar(entry, notation),
                    None => json.null(),
                })
            })
        };
        self.key("tables").list(tables, |json, one| json.object(|json| table(json, one)))
    }

    pub fn error(&mut self, error: &Error) -> Result<()> {
        self.key("error").object(|json| {
            json.key("code").string(match error.kind() {
                ErrorKind::Syntax => "syntax",
                ErrorKind::Ambiguous => "ambiguous",
                ErrorKind::NotPolynomial => "not-polynomial",
                ErrorKind::Undefined => "undefined",
                ErrorKind::File => "file",
                ErrorKind::Limit => "limit",
                ErrorKind::Timeout | ErrorKind::Interrupted => "timeout",
                ErrorKind::NoConvergence => "no-convergence",
            });
            json.key("message").sentence(error.message());
            if let Some(help) = error.advice() {
                json.key("help").sentence(help);
            }
            json.key("span")
                .literal(error.span().map_or("null".into(), |span| format!("[{},{}]", span.start, span.end)));
            Ok(())
        })
    }
}

/// `None` unless all are whole and are written as such, and there is at least one.
fn whole_coefficients<'a>(
    numbers: impl Iterator<Item = Option<&'a Number>>,
    notation: Notation,
) -> Option<Vec<&'a Integer>> {
    numbers
        .map(|number| number?.as_integer())
        .collect::<Option<Vec<_>>>()
        .filter(|whole| !whole.is_empty() && !notation.decimals)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn the_short_cut_for_whole_coefficients_writes_the_same(coefficients in proptest::collection::vec(-2..3i64, 0..6), shift in 0..2u32) {
        let poly = Poly::new(coefficients.iter().chain(&[-1]).map(|&c| (Integer::from(c) << (70 * shift)).into()).collect());
        let run = crate::run::Run::default();
        let notation = Notation::new(Some('λ'), false, 15, &run);
        let general = Json::line(Language::ENGLISH, |json| json.key("p").polynomial(&notation.poly(&poly)?, poly.coefficients(), |json, c| json.number(c, notation)));
        let base = notation.poly_term(&Poly::with_root(&Number::from(3)))?;
        let shifted = Json::line(Language::ENGLISH, |json| json.key("p").polynomial(&notation.in_powers_of(&poly, &base)?.into(), poly.coefficients(), |json, c| json.number(c, notation)));
        assert_eq!(Json::line(Language::ENGLISH, |json| json.key("p").in_powers_of(&poly, &base, notation)), shifted);
        assert_eq!(Json::line(Language::ENGLISH, |json| json.key("p").poly(&poly, notation)), general);
    }
}
