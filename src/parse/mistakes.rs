//! The errors of the grammar: the cause in a pupil's words, and a corrected line where one is likely.

use std::ops::Range;

use super::runs::is_product;
use super::source::Source;
use super::token::{Kind, Token, same_letter};
use super::tree::{Form, Node};
use crate::error::{Error, Result};
use crate::language::Text;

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
    let [before, after] = [text[..span.start].rsplit('\n').next(), text[span.end..].split('\n').next()];
    format!("{}{replacement}{}", before.unwrap_or_default(), after.unwrap_or_default()).trim().to_owned()
}

/// Offers the line with `span` replaced. A long line is not repeated.
fn suggesting(error: Error, text: &str, span: Range<usize>, replacement: &str) -> Error {
    if text.len() > LONGEST_QUOTE {
        return error;
    }
    let text = corrected(text, span, replacement);
    error.with_help(say!("did-you-mean", text = text.clone())).offering([text])
}

/// A `×` with no factor after it may be a mistyped x.
pub(super) fn check_crosses(tokens: &[Token], source: &Source) -> Result<()> {
    let lacks_factor = |&index: &usize| {
        tokens[index].is('*')
            && tokens.get(index + 1).is_none_or(|next| next.is_any("+^)=") || next.kind == Kind::Superscript)
    };
    let mut signs = (0..tokens.len()).filter(lacks_factor).take(8).map(|index| tokens[index].span());
    match signs.find(|span| source.original_at(span.clone()) == Some('×')) {
        Some(span) => Err(suggesting(Error::ambiguous(say!("cross-or-x")), &source.text, span.clone(), "x").at(span)),
        None => Ok(()),
    }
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
        ('e', _) | (_, 'e') => say!("euler-unknown"),
        ('I' | 'j', _) | (_, 'I' | 'j') => say!("unit-is-i"),
        (_, 'x') => say!("put-number-in", kept = 'x', other = first),
        _ => say!("put-number-in", kept = first, other = second),
    };
    Error::not_polynomial(say!("two-variables", first, second)).with_help(help)
}

/// A number, a variable or a bracket should come next.
pub(super) fn missing_operand(previous: Option<&Token>, found: Option<&Token>, text: &str) -> Error {
    match (previous, found) {
        (None, None) => Error::syntax(say!("nothing-to-read")).with_help(say!("nothing-to-read-help")),
        (Some(previous), None) => {
            Error::syntax(say!("missing-after", is_exponent = previous.is('^'), before = previous.text(text)))
                .at(previous.span())
        }
        (Some(previous), Some(found)) if found.is_any("*/:^)]}") => {
            let (before, after) = (previous.text(text), found.text(text));
            let error = Error::syntax(say!("missing-between", is_exponent = previous.is('^'), before, after));
            let surplus = if found.is_any(")]}") { previous } else { found };
            if surplus.is_any("([{") {
                return error.at(found.span());
            }
            suggesting(error.at(found.span()), text, surplus.span(), "")
        }
        (None, Some(found)) if found.is_any("*/:^") || found.kind == Kind::Superscript => {
            Error::syntax(say!("missing-before", after = found.text(text))).at(found.span())
        }
        (_, Some(found)) => stray(found, text),
    }
}

/// A token that no rule takes.
pub(super) fn stray(token: &Token, text: &str) -> Error {
    let written = quote(text, token.span());
    let error = match token.kind {
        Kind::Word => unknown_word(&written),
        Kind::Subscript | Kind::Sign('_') => {
            Error::not_polynomial(say!("variable-with-index")).with_help(say!("variable-with-index-help"))
        }
        Kind::Sign(')') if text[..token.start as usize].trim().bytes().all(|byte| byte.is_ascii_digit()) => {
            Error::syntax(say!("closes-no-bracket", written)).with_help(say!("leave-out-label"))
        }
        Kind::Sign(')' | ']' | '}') => {
            suggesting(Error::syntax(say!("closes-no-bracket", written)), text, token.span(), "")
        }
        Kind::Sign('=') => Error::syntax(say!("second-equals")),
        Kind::Sign('<' | '>' | '≤' | '≥' | '≠') => {
            Error::syntax(say!("is-inequality")).with_help(say!("is-inequality-help"))
        }
        Kind::Sign('|') => Error::not_polynomial(say!("absolute-value")),
        Kind::Sign('±' | '∓') => Error::syntax(say!("plus-minus", written)).with_help(say!("plus-minus-help")),
        Kind::Sign('…') => Error::ambiguous(say!("dots-ambiguous")).with_help(say!("dots-ambiguous-help")),
        Kind::Sign(',' | ';') => {
            Error::syntax(say!("separator-inside", written)).with_help(say!("separator-inside-help"))
        }
        Kind::Sign('.') => {
            let product = corrected(text, token.span(), "*");
            Error::syntax(say!("stray-point"))
                .with_help(say!("stray-point-help", product = product.clone()))
                .offering([product])
        }
        _ => Error::syntax(say!("stray-sign", written)),
    };
    error.at(token.span())
}

fn unknown_word(word: &str) -> Error {
    if word.starts_with('\\') {
        return Error::syntax(say!("latex-unknown", word));
    }
    let lower = word.to_lowercase();
    if let Some(name) = OTHER_FUNCTIONS.iter().filter(|name| lower.starts_with(**name)).max_by_key(|name| name.len()) {
        return Error::not_polynomial(say!("other-function", name)).with_help(say!("what-a-polynomial-is"));
    }
    let mut letters = word.chars().filter(|&letter| letter != 'i');
    let first = letters.next().unwrap_or('x');
    match letters.find(|&letter| !same_letter(letter, first)) {
        Some(second) if is_product(word) => two_variables(first, second),
        _ => Error::not_polynomial(say!("unknown-word", word)).with_help(say!("unknown-word-help")),
    }
}

/// A short run of letters that is more likely a word than a product.
pub(super) fn word_among_letters(word: &str) -> Error {
    let product = Vec::from_iter(word.chars().map(String::from)).join("*");
    Error::not_polynomial(say!("unknown-word", word)).with_help(say!("unknown-word-product", product))
}

pub(super) fn unclosed(open: &Token, inner: &Node, found: Option<&Token>, text: &str) -> Error {
    let (opening, closing) = (open.text(text), partner(open).to_string());
    match found {
        None => {
            suggesting(Error::syntax(say!("never-closed", opening)), text, inner.span.end..inner.span.end, &closing)
                .at(open.span())
        }
        Some(close) if close.is_any(")]}") => {
            let error = Error::syntax(say!("closed-by-other", closing = close.text(text), opening));
            suggesting(error, text, close.span(), &closing).at(close.span())
        }
        Some(other) => stray(other, text),
    }
}

/// Refuses a factor `right`, with no operator before it, that could as well belong to `left`.
/// `tokens` start with those of `right`.
pub(super) fn check_juxtaposition(left: &Node, right: &Node, tokens: &[Token], text: &str) -> Result<()> {
    let (first, span) = (&tokens[0], left.span.start..right.span.end);
    let gap = left.span.end..right.span.start;
    let two_readings = |cause: Text, span: Range<usize>, one: &str, other: &str| {
        let both = [one, other].map(|reading| corrected(text, span.clone(), reading));
        Err(Error::ambiguous(cause)
            .with_help(say!("write-one-of", choices = Text::or(both.clone())))
            .offering(both)
            .at(span))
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
            let cause = say!("mixed-or-product", whole, fraction);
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
            let cause = say!("repeating-or-product", decimal, digits);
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
            Err(suggesting(Error::syntax(say!("operator-missing", after = written_right())), text, gap, " + ")
                .at(first.span()))
        }
        _ if first.is_whole(text) || matches!(left.form, Form::Variable(_)) => {
            let (power, product) =
                (format!("{}^{}", written_left(), written_right()), format!("{}*{}", written_left(), written_right()));
            let cause = say!("power-or-product", written = quote(text, span.clone()), power, product);
            two_readings(cause, span, &power, &product)
        }
        _ => Ok(()),
    }
}
