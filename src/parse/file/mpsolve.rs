//! MPSolve's `.pol` files, with the three-letter header or the `Key=value;` one.

use rug::Rational;

use super::Lines;
use crate::error::{Error, Result};
use crate::language::Text;
use crate::limits;
use crate::number::Number;
use crate::parse::token::Point;
use crate::parse::{Reading, lexer, numeral};
use crate::poly::Poly;

#[derive(Default)]
struct Header {
    degree: usize,
    sparse: bool,
    real: bool,
    /// The older syntax writes a fraction as two numbers.
    split_fractions: bool,
    /// The older syntax says how many terms a sparse polynomial has.
    terms: Option<usize>,
}

/// The words of the file, each with its line.
struct Words<'a> {
    words: std::iter::Peekable<std::vec::IntoIter<(usize, &'a str)>>,
    line: usize,
    decimals: bool,
}

pub(crate) fn read(mut lines: Lines) -> Result<Reading> {
    let text = lines.read_all()?;
    let uncommented = text.lines().zip(1..).map(|(line, number)| (number, line.split('!').next().unwrap_or_default()));
    let (options, data): (Vec<_>, Vec<_>) = uncommented.partition(|(_, line)| line.contains(';'));
    let after_options = options.iter().filter_map(|&(number, line)| Some((number, line.rsplit_once(';')?.1)));
    let words =
        after_options.chain(data).flat_map(|(number, line)| line.split_whitespace().map(move |word| (number, word)));
    let mut words = Words { words: words.collect::<Vec<_>>().into_iter().peekable(), line: 1, decimals: false };
    let header = if options.is_empty() { letter_header(&mut words) } else { option_header(&options, &mut words.line) };
    let reading = header.and_then(|header| coefficients(&header, &mut words));
    reading.map_err(|error| error.in_place(say!("place-line", name = lines.name(), line = words.line)))
}

fn unsupported(kind: Text) -> Error {
    Error::file(say!("pol-unsupported", kind)).with_help(say!("pol-unsupported-help"))
}

fn letter_header(words: &mut Words) -> Result<Header> {
    let (sparse, real, kind) = match words.word(say!("pol-header"))?.as_bytes() {
        [b'u', _, _] => return Err(unsupported(say!("pol-program"))),
        &[layout @ (b'd' | b's'), field @ (b'r' | b'c'), kind @ (b'i' | b'q' | b'f' | b'b')] => {
            (layout == b's', field == b'r', kind)
        }
        _ => return Err(Error::file(say!("pol-no-header"))),
    };
    words.count(say!("pol-precision"))?;
    let degree = words.count(say!("pol-degree"))?;
    let terms = sparse.then(|| words.count(say!("pol-terms"))).transpose()?;
    Ok(Header { degree, sparse, real, split_fractions: kind == b'q', terms })
}

fn option_header(lines: &[(usize, &str)], current_line: &mut usize) -> Result<Header> {
    let (mut header, mut degree) = (Header::default(), None);
    for &(number, line) in lines {
        *current_line = number;
        for option in line.rsplit(';').skip(1) {
            let (key, value) = option.split_once('=').unwrap_or((option, ""));
            match key.trim().to_lowercase().as_str() {
                "degree" => degree = value.trim().parse().ok(),
                key @ ("sparse" | "dense") => header.sparse = key == "sparse",
                key @ ("real" | "complex") => header.real = key == "real",
                "monomial" | "integer" | "rational" | "floatingpoint" | "precision" | "" => {}
                "secular" => return Err(unsupported(say!("pol-secular"))),
                "chebyshev" => return Err(unsupported(say!("pol-chebyshev"))),
                _ => return Err(Error::file(say!("pol-no-option", option = key.trim()))),
            }
        }
    }
    header.degree = degree.ok_or_else(|| Error::file(say!("pol-no-degree")))?;
    Ok(header)
}

fn coefficients(header: &Header, words: &mut Words) -> Result<Reading> {
    limits::check_degree(header.degree as f64)?;
    let mut coefficients = vec![None; header.degree + 1];
    let declared = if header.sparse { header.terms } else { Some(header.degree + 1) };
    let (mut index, mut bits) = (0, 0.0);
    while declared.map_or(words.words.peek().is_some(), |count| index < count) {
        let power = if header.sparse { words.count(say!("pol-power"))? } else { index };
        let mut value = words.part(header)?;
        if !header.real {
            value = &value + &(&words.part(header)? * &Number::i());
        }
        bits += value.bits();
        limits::check_bits(bits, "size-polynomial")?;
        match coefficients.get_mut(power) {
            Some(slot @ None) => *slot = Some(value),
            Some(_) => return Err(Error::file(say!("pol-power-twice", power))),
            None => return Err(Error::file(say!("pol-power-above", degree = header.degree, power))),
        }
        index += 1;
    }
    let surplus = words.words.len();
    Ok(Reading {
        value: Poly::new(coefficients.into_iter().map(|value| value.unwrap_or_else(Number::zero)).collect()),
        decimals: words.decimals,
        notes: Vec::from_iter((surplus > 0).then(|| say!("pol-surplus", surplus))),
        ..Reading::default()
    })
}

impl<'a> Words<'a> {
    fn word(&mut self, wanted: Text) -> Result<&'a str> {
        let (line, word) = self.words.next().ok_or_else(|| Error::file(say!("pol-ends", wanted)))?;
        self.line = line;
        Ok(word)
    }

    fn count(&mut self, wanted: Text) -> Result<usize> {
        self.word(wanted.clone())?.parse().map_err(|_| Error::file(say!("pol-not-whole", wanted)))
    }

    /// A real or an imaginary part.
    fn part(&mut self, header: &Header) -> Result<Number> {
        let word = self.word(say!("pol-coefficient"))?;
        let (top, bottom) = match word.split_once('/') {
            Some(fraction) => fraction,
            None if header.split_fractions => (word, self.word(say!("pol-denominator"))?),
            None => (word, "1"),
        };
        let (top, bottom) = (self.decimal(top)?, self.decimal(bottom)?);
        if bottom.is_zero() { Err(Error::file(say!("pol-zero-denominator"))) } else { Ok((top / bottom).into()) }
    }

    fn decimal(&mut self, word: &str) -> Result<Rational> {
        let unsigned = word.strip_prefix(['+', '-']).unwrap_or(word).trim_end_matches('.');
        if !matches!(lexer::tokens(unsigned, None)[..], [only] if only.is_numeral()) {
            return Err(Error::file(say!("pol-not-number", word = word.chars().take(40).collect::<String>())));
        }
        let numeral = numeral::read(unsigned, Point::Dot)?;
        self.decimals |= numeral.places.is_some();
        Ok(if word.starts_with('-') { -numeral.value } else { numeral.value })
    }
}
