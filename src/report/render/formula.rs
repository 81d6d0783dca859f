//! Formulas and sentences as characters.

use super::{escape, latex_text};
use crate::language::{Language, Piece, Text};
use crate::parse::GREEK;
use crate::parse::script::{lowered, raised};
use crate::report::math::{Math, Times};

/// A longer numeral may break across lines in LaTeX.
const UNBROKEN_DIGITS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Alphabet {
    Unicode,
    Ascii,
    /// ASCII with every `*`, as other programs want it.
    Program,
    Latex,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    pub alphabet: Alphabet,
    pub decimal_comma: bool,
    pub language: Language,
}

impl Pen {
    pub const fn new(alphabet: Alphabet) -> Self {
        Self { alphabet, decimal_comma: false, language: Language::ENGLISH }
    }

    pub fn formula(self, math: &Math) -> String {
        let mut out = String::with_capacity(32);
        self.write(math, &mut out);
        out
    }

    pub fn sentence(self, text: &Text) -> String {
        text.written(self.language, |piece, out| match (piece, self.alphabet) {
            (Piece::Math(math), Alphabet::Latex) => self.enclose("$", math, "$", out),
            (Piece::Math(math), _) => self.write(math, out),
            (Piece::Words(words), Alphabet::Latex) => *out += &latex_text::escaped(words),
            (Piece::Words(words), Alphabet::Unicode) => *out += &escape::visible(words),
            (Piece::Words(words), _) => *out += &escape::to_ascii(&escape::visible(words)),
        })
    }

    /// With the words as they are, for a caller that escapes them itself.
    pub fn unescaped(self, text: &Text) -> String {
        text.spelt(self.language, |math| self.formula(math))
    }

    fn write(self, math: &Math, out: &mut String) {
        let latex = self.alphabet == Alphabet::Latex;
        match math {
            Math::Signs(signs) => self.signs(signs, out),
            Math::Numeral { digits, exponent, .. } => self.numeral(digits, *exponent, out),
            Math::Letter(letter) => self.letter(*letter, out),
            Math::Name(name) if latex => *out += &format!("\\operatorname{{{name}}}"),
            Math::Name(name) => *out += name,
            Math::Phrase(key) if latex => *out += &format!("\\;\\text{{{}}}\\;", self.sentence(&Text::named(key))),
            Math::Phrase(key) => *out += &self.sentence(&Text::named(key)),
            Math::Row(parts) => parts.iter().for_each(|part| self.write(part, out)),
            Math::Times(times) => match (self.alphabet, times) {
                (Alphabet::Program, _) | (_, Times::Dot) | (Alphabet::Ascii, Times::Soft) => self.signs("·", out),
                _ => {}
            },
            Math::Separator if latex => {
                *out += if self.decimal_comma { ";\\allowbreak\\ " } else { ",\\allowbreak\\ " }
            }
            Math::Separator => *out += if self.decimal_comma { "; " } else { ", " },
            Math::Fraction(pair) if latex => {
                *out += &format!("\\frac{{{}}}{{{}}}", self.formula(&pair[0]), self.formula(&pair[1]));
            }
            Math::Fraction(pair) => {
                self.write(&pair[0], out);
                self.enclose("/", &pair[1], "", out);
            }
            Math::Root(index, radicand) => self.root(*index, radicand, out),
            Math::Power(pair) => {
                self.write(&pair[0], out);
                self.exponent(&Self::new(Alphabet::Ascii).formula(&pair[1]), out);
            }
            Math::Indexed(base, index) => {
                self.write(base, out);
                *out += &match self.alphabet {
                    Alphabet::Unicode => lowered(index),
                    _ if latex || index.contains(',') => format!("_{{{index}}}"),
                    _ => format!("_{index}"),
                };
            }
            Math::Brackets(inner) if latex => {
                let inner = self.formula(inner);
                // Stretched brackets cannot break across lines, so only a tall formula gets them.
                *out +=
                    &if inner.contains("\\frac") { format!("\\left({inner}\\right)") } else { format!("({inner})") };
            }
            Math::Guard(inner) if latex => self.write(inner, out),
            Math::Brackets(inner) | Math::Guard(inner) => self.enclose("(", inner, ")", out),
        }
    }

    fn enclose(self, open: &str, inner: &Math, close: &str, out: &mut String) {
        *out += open;
        self.write(inner, out);
        *out += close;
    }

    fn signs(self, signs: &str, out: &mut String) {
        if self.alphabet == Alphabet::Latex && ["{", "}"].contains(&signs) {
            return out.extend(["\\", signs]);
        }
        if self.alphabet == Alphabet::Latex && signs == "  " {
            return *out += "\\;\\;";
        }
        if self.alphabet == Alphabet::Unicode || signs.is_ascii() {
            return *out += signs;
        }
        for sign in signs.chars() {
            match (sign, self.alphabet) {
                _ if sign.is_ascii() => out.push(sign),
                ('−', _) => out.push('-'),
                ('·', Alphabet::Latex) => *out += "\\cdot ",
                ('≈', Alphabet::Latex) => *out += "\\approx",
                ('±', Alphabet::Latex) => *out += "\\pm ",
                ('≠', Alphabet::Latex) => *out += "\\neq",
                ('≤', Alphabet::Latex) => *out += "\\le",
                ('≥', Alphabet::Latex) => *out += "\\ge",
                ('∈', Alphabet::Latex) => *out += "\\in",
                ('∪', Alphabet::Latex) => *out += "\\cup",
                ('∖', Alphabet::Latex) => *out += "\\setminus",
                ('→', Alphabet::Latex) => *out += "\\to",
                ('∞', Alphabet::Latex) => *out += "\\infty ",
                ('∅', Alphabet::Latex) => *out += "\\emptyset ",
                ('‖', Alphabet::Latex) => *out += "\\Vert ",
                ('ℚ' | 'ℝ' | 'ℂ', Alphabet::Latex) => {
                    *out += &format!("\\mathbf{{{}}}", escape::to_ascii(&sign.to_string()))
                }
                _ => *out += &escape::to_ascii(&sign.to_string()),
            }
        }
    }

    fn numeral(self, digits: &str, exponent: Option<i64>, out: &mut String) {
        if self.alphabet == Alphabet::Latex {
            for (index, digit) in digits.char_indices() {
                *out +=
                    if digits.len() > UNBROKEN_DIGITS && index % 10 == 9 && digit != '.' { "\\allowbreak" } else { "" };
                if digit == '.' && self.decimal_comma { *out += "{,}" } else { out.push(digit) }
            }
            return out.extend(exponent.map(|exponent| format!("\\cdot 10^{{{exponent}}}")));
        }
        if self.decimal_comma {
            *out += &digits.replace('.', ",")
        } else {
            *out += digits
        }
        out.extend(exponent.map(|exponent| format!("e{exponent}")));
    }

    fn letter(self, letter: char, out: &mut String) {
        let greek = || GREEK.iter().find(|(_, greek)| *greek == letter).map(|(name, _)| name);
        match self.alphabet {
            Alphabet::Ascii | Alphabet::Program if letter == 'π' => *out += "pi",
            Alphabet::Unicode | Alphabet::Program => out.push(letter),
            _ if letter.is_ascii() => out.push(letter),
            Alphabet::Latex => *out += &greek().map_or("x".into(), |name| format!("\\{name} ")),
            Alphabet::Ascii => *out += &greek().map_or("x".into(), |name| format!("\\{name}")),
        }
    }

    fn exponent(self, exponent: &str, out: &mut String) {
        match self.alphabet {
            Alphabet::Latex => *out += &format!("^{{{exponent}}}"),
            Alphabet::Unicode if !exponent.contains('/') => *out += &raised(exponent),
            _ if exponent.starts_with('(') || exponent.bytes().all(|byte| byte.is_ascii_digit()) => {
                out.extend(["^", exponent])
            }
            _ => out.extend(["^(", exponent, ")"]),
        }
    }

    fn root(self, index: u32, radicand: &Math, out: &mut String) {
        // The sign alone names the operation.
        let is_bare = *radicand == Math::Row(Vec::new());
        let (open, close) = if is_bare || matches!(radicand, Math::Numeral { exponent: None, .. } | Math::Letter(_)) {
            ("", "")
        } else {
            ("(", ")")
        };
        match (self.alphabet, index) {
            (Alphabet::Latex, _) if is_bare => self.root(index, &"\\phantom{x}".into(), out),
            (Alphabet::Ascii | Alphabet::Program, 2 | 3) if is_bare => *out += if index == 2 { "sqrt" } else { "cbrt" },
            (Alphabet::Latex, 2) => self.enclose("\\sqrt{", radicand, "}", out),
            (Alphabet::Latex, _) => self.enclose(&format!("\\sqrt[{index}]{{"), radicand, "}", out),
            (Alphabet::Unicode, 2) => self.enclose(&format!("√{open}"), radicand, close, out),
            (Alphabet::Unicode, 3) => self.enclose(&format!("∛{open}"), radicand, close, out),
            (Alphabet::Unicode, _) => {
                self.enclose(&format!("{}√{open}", raised(&index.to_string())), radicand, close, out)
            }
            (_, 2) => self.enclose("sqrt(", radicand, ")", out),
            (_, 3) => self.enclose("cbrt(", radicand, ")", out),
            _ => self.enclose(open, radicand, &format!("{close}^(1/{index})"), out),
        }
    }
}
