//! One result as one line of JSON, written as it is built, since a batch makes many thousands.

use std::io::Write;

use super::math::Math;
use super::notation::Notation;
use super::render::{Alphabet, Pen};
use crate::error::{Error, ErrorKind, Result};
use crate::number::{Number, Value};
use crate::poly::Poly;
use crate::scheme::{Table, TableKind};

const SCHEMA: usize = 1;
const PEN: Pen = Pen::new(Alphabet::Program);

pub(crate) struct Json {
    out: Vec<u8>,
    /// Some number stands rounded in a field that could be exact.
    rounded: bool,
}

impl Json {
    /// One line with `schema` and the fields that `fill` adds.
    pub fn line(fill: impl FnOnce(&mut Self) -> Result<()>) -> Result<String> {
        let mut json = Self { out: Vec::with_capacity(512), rounded: false };
        json.object(|json| {
            json.key("schema").literal(SCHEMA);
            fill(json)?;
            if json.rounded {
                json.key("exact").literal(false);
            }
            Ok(())
        })?;
        json.out.push(b'\n');
        Ok(String::from_utf8(json.out).expect("only text was written"))
    }

    /// Starts a field. The next value is its own.
    pub fn key(&mut self, key: &str) -> &mut Self {
        self.string(key);
        self.out.push(b':');
        self
    }

    fn next_value(&mut self) -> &mut Vec<u8> {
        if !matches!(self.out.last(), None | Some(b'{' | b'[' | b':')) {
            self.out.push(b',');
        }
        &mut self.out
    }

    pub fn string(&mut self, text: &str) {
        serde_json::to_writer(self.next_value(), text).expect("writing to memory does not fail");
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
        self.next_value().push(b'{');
        fill(self)?;
        self.out.push(b'}');
        Ok(())
    }

    pub fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut each: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.next_value().push(b'[');
        items.into_iter().try_for_each(|item| each(self, item))?;
        self.out.push(b']');
        Ok(())
    }

    pub fn strings<'a>(&mut self, texts: impl IntoIterator<Item = &'a String>) -> Result<()> {
        self.list(texts, |json, text| {
            json.string(text);
            Ok(())
        })
    }

    /// A number in a field that is rounded by definition.
    pub fn digits(&mut self, math: &Math) {
        let mut written = PEN.formula(math);
        written.retain(|character| character != ' ');
        self.string(&written);
    }

    pub fn math(&mut self, math: &Math) {
        self.rounded |= math.is_rounded();
        self.digits(math);
    }

    pub fn number(&mut self, number: &Number, notation: Notation) -> Result<()> {
        match number.as_rational().filter(|value| value.is_integer()).and_then(|value| value.numer().to_i64()) {
            Some(small) => self.literal(format_args!("\"{small}\"")),
            None => self.math(&notation.number(number)?),
        }
        Ok(())
    }

    pub fn poly(&mut self, poly: &Poly, notation: Notation) -> Result<()> {
        let zero = [Number::zero()];
        let coefficients = if poly.is_zero() { &zero } else { poly.coefficients() };
        self.polynomial(&notation.poly(poly)?, coefficients, |json, c| json.number(c, notation))
    }

    /// A polynomial whose coefficients, from the constant term up, may be rounded.
    pub fn values(&mut self, coefficients: &[Value], notation: Notation) -> Result<()> {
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
        let table = |json: &mut Self, table: &Table| {
            json.key("kind").string(match table.kind {
                TableKind::Simple => "simple",
                TableKind::Extended => "extended",
                TableKind::Complete => "complete",
                TableKind::DoubleRow => "double-row",
                TableKind::MultiRow => "multi-row",
            });
            json.key("rows").list(&table.rows, |json, row| {
                json.list(&row.cells, |json, cell| match cell {
                    Some(number) => json.number(number, notation),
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
            json.key("message").string(&error.to_string());
            if let Some(help) = error.help() {
                json.key("help").string(help);
            }
            json.key("span")
                .literal(error.span().map_or("null".into(), |span| format!("[{},{}]", span.start, span.end)));
            Ok(())
        })
    }
}
