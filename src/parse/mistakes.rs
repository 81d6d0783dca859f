//! The errors of the grammar: the cause in a pupil's words, and a corrected line where one is likely.

use std::ops::Range;

use super::token::{Kind, Token, same_letter};
use super::tree::{Form, Node};
use crate::error::{Error, Result};

/// A longer line is not repeated in a hint.
const LONGEST_QUOTE: usize = 120;

const OTHER_FUNCTIONS: [&str; 17] = [
    "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "asin", "atan", "arcsin", "arctan", "ln", "lg", "log", "exp",
    "abs", "floor",
];

/// The whole line with `span` replaced, or only the replacement if the line is long.
fn corrected(text: &str, span: Range<usize>, replacement: &str) -> String {
    if text.len() > LONGEST_QUOTE {
        return replacement.to_owned();
    }
    format!("{}{replacement}{}", &text[..span.start], &text[span.end..]).trim().to_owned()
}

pub(super) fn quote(text: &str, span: Range<usize>) -> String {
    let part = &text[span];
    match part.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{}...", &part[..end]),
        None => part.to_owned(),
    }
}

pub(super) fn partner(open: &Token) -> char {
    match open.kind {
        Kind::Sign('(') => ')',
        Kind::Sign('[') => ']',
        _ => '}',
    }
}

pub(super) fn two_variables(first: char, second: char) -> Error {
    let help = match (first, second) {
        ('e', _) | (_, 'e') => "Euler's number is not known here: put a decimal in for e".to_owned(),
        ('I' | 'j', _) | (_, 'I' | 'j') => "the imaginary unit is written i".to_owned(),
        (_, 'x') => format!("to work in x, put a number in for {first}"),
        _ => format!("to work in {first}, put a number in for {second}"),
    };
    Error::not_polynomial(format!("{first} and {second} are two variables, but a polynomial here has one"))
        .with_help(help)
}

/// A number, a variable or a bracket should come next.
pub(super) fn missing_operand(previous: Option<&Token>, found: Option<&Token>, text: &str) -> Error {
    let wanted = |previous: &Token| if previous.is('^') { "an exponent" } else { "a number, a variable or a bracket" };
    match (previous, found) {
        (None, None) => Error::syntax("there is nothing to read").with_help("type a polynomial, such as x^2 - 1"),
        (Some(previous), None) => {
            Error::syntax(format!("{} is missing after {}", wanted(previous), previous.text(text))).at(previous.span())
        }
        (Some(previous), Some(found)) if found.is_any("*/:^)]}") => {
            let (before, after) = (previous.text(text), found.text(text));
            let error = Error::syntax(format!("{} is missing between {before} and {after}", wanted(previous)));
            let surplus = if found.is_any(")]}") { previous } else { found };
            if surplus.is_any("([{") {
                return error.at(found.span());
            }
            error.at(found.span()).with_help(format!("did you mean {}?", corrected(text, surplus.span(), "")))
        }
        (None, Some(found)) if found.is_any("*/:^") || found.kind == Kind::Superscript => {
            Error::syntax(format!("something is missing before {}", found.text(text))).at(found.span())
        }
        (_, Some(found)) => stray(found, text),
    }
}

/// A token that no rule takes.
pub(super) fn stray(token: &Token, text: &str) -> Error {
    let written = quote(text, token.span());
    let without = || format!("did you mean {}?", corrected(text, token.span(), ""));
    let error = match token.kind {
        Kind::Word => unknown_word(&written),
        Kind::Subscript | Kind::Sign('_') => {
            Error::not_polynomial("a variable is one letter, with no index").with_help("for a power, write x^2")
        }
        Kind::Sign(')') if text[..token.start as usize].trim().bytes().all(|byte| byte.is_ascii_digit()) => {
            Error::syntax("this ) closes no bracket").with_help("leave out the number of the exercise")
        }
        Kind::Sign(')' | ']' | '}') => Error::syntax(format!("this {written} closes no bracket")).with_help(without()),
        Kind::Sign('=') => Error::syntax("an equation has only one ="),
        Kind::Sign('<' | '>' | '≤' | '≥' | '≠') => Error::syntax("this is an inequality, not a polynomial")
            .with_help(format!("to find where the sign changes, solve {}", corrected(text, token.span(), "="))),
        Kind::Sign('|') => Error::not_polynomial("an absolute value is not a polynomial"),
        Kind::Sign('±' | '∓') => {
            Error::syntax(format!("{written} stands for two polynomials")).with_help("choose + or -")
        }
        Kind::Sign('…') => Error::ambiguous("the dots may stand for repeating digits, or for something left out")
            .with_help("write it in full, or as a fraction, or as in 0.\\overline{3}"),
        Kind::Sign(',' | ';') => Error::syntax(format!("{written} cannot stand inside an expression"))
            .with_help("a decimal comma has no space after it; give several polynomials one a line, with --file"),
        Kind::Sign('.') => Error::syntax("this point belongs to no number")
            .with_help(format!("to multiply, write {}", corrected(text, token.span(), "*"))),
        _ => Error::syntax(format!("{written} has no meaning in a polynomial")),
    };
    error.at(token.span())
}

fn unknown_word(word: &str) -> Error {
    if word.starts_with('\\') {
        return Error::syntax(format!("the LaTeX command {word} is not known here"));
    }
    let lower = word.to_lowercase();
    if let Some(name) = OTHER_FUNCTIONS.iter().filter(|name| lower.starts_with(**name)).max_by_key(|name| name.len()) {
        return Error::not_polynomial(format!("{name} is a function that a polynomial cannot hold"))
            .with_help("a polynomial has only sums of numbers times whole powers of the variable");
    }
    let mut letters = word.chars().filter(|&letter| letter != 'i');
    let first = letters.next().unwrap_or('x');
    match letters.find(|&letter| !same_letter(letter, first)) {
        Some(second) if word.chars().count() <= 3 => two_variables(first, second),
        _ => Error::not_polynomial(format!("{word} is neither a variable nor a known function"))
            .with_help("a variable is one letter"),
    }
}

pub(super) fn unclosed(open: &Token, inner: &Node, found: Option<&Token>, text: &str) -> Error {
    let (opening, closing) = (open.text(text), partner(open).to_string());
    match found {
        None => Error::syntax(format!("this {opening} is never closed"))
            .with_help(format!("did you mean {}?", corrected(text, inner.span.end..inner.span.end, &closing)))
            .at(open.span()),
        Some(close) if close.is_any(")]}") => Error::syntax(format!("{opening} is closed by {}", close.text(text)))
            .with_help(format!("did you mean {}?", corrected(text, close.span(), &closing)))
            .at(close.span()),
        Some(other) => stray(other, text),
    }
}

/// Refuses a factor `right`, with no operator before it, that could as well belong to `left`.
/// `tokens` start with those of `right`.
pub(super) fn check_juxtaposition(left: &Node, right: &Node, tokens: &[Token], text: &str) -> Result<()> {
    let (first, span) = (&tokens[0], left.span.start..right.span.end);
    let gap = left.span.end..right.span.start;
    let two_readings = |cause: String, span: Range<usize>, one: &str, other: &str| {
        let [one, other] = [one, other].map(|reading| corrected(text, span.clone(), reading));
        Err(Error::ambiguous(cause).with_help(format!("write {one} or {other}")).at(span))
    };
    let is_numeral = |node: &Node| matches!(node.without_brackets().form, Form::Numeral(_));
    let (written_left, written_right) = (|| quote(text, left.span.clone()), || quote(text, right.span.clone()));

    if let Form::Numeral(numeral) = &left.form {
        let fraction_end = match tokens {
            [top, bar, bottom, ..] if top.is_whole(text) && bar.is('/') && bottom.is_whole(text) => {
                Some(bottom.end as usize)
            }
            _ if first.kind == Kind::Fraction && right.factors().iter().all(|(_, part)| is_numeral(part)) => {
                Some(right.span.end)
            }
            _ => None,
        };
        if let Some(end) = fraction_end.filter(|_| numeral.value.is_integer()) {
            let (whole, fraction) = (written_left(), quote(text, right.span.start..end));
            let cause = format!("{whole} {fraction} may be the mixed number {whole} + {fraction} or the product");
            return two_readings(
                cause,
                span.start..end,
                &format!("({whole}+{fraction})"),
                &format!("{whole}*{fraction}"),
            );
        }
        if let [open, digits, close, ..] = tokens
            && numeral.places.is_some()
            && open.is('(')
            && open.is_tight()
            && digits.is_whole(text)
            && close.is(')')
            && matches!(right.form, Form::Brackets(_))
        {
            let (decimal, digits) = (written_left(), digits.text(text));
            let cause = format!("{decimal}({digits}) may be a repeating decimal or a product");
            return two_readings(
                cause,
                span,
                &format!("{decimal}\\overline{{{digits}}}"),
                &format!("{decimal}*{digits}"),
            );
        }
    }
    if !first.is_numeral() {
        return Ok(());
    }
    match &left.form {
        Form::Numeral(_) | Form::Power(_) => {
            Err(Error::syntax(format!("an operator is missing before {}", written_right()))
                .with_help(format!("did you mean {}?", corrected(text, gap, " + ")))
                .at(first.span()))
        }
        _ if first.is_whole(text) || matches!(left.form, Form::Variable(_)) => {
            let (power, product) =
                (format!("{}^{}", written_left(), written_right()), format!("{}*{}", written_left(), written_right()));
            let cause = format!("{} may be the power {power} or the product {product}", quote(text, span.clone()));
            two_readings(cause, span, &power, &product)
        }
        _ => Ok(()),
    }
}
