//! Folded text to tokens. Commas stay tokens of their own here; `commas` decides what they mean.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while1};
use nom::character::complete::{anychar, char, digit0, digit1, one_of, satisfy, space0};
use nom::combinator::{cond, map, not, opt, recognize, value, verify};
use nom::multi::{many0_count, many1_count};
use nom::sequence::{delimited, terminated};
use nom::{IResult, Offset, Parser};

use super::latex::greek;
use super::script::{is_vulgar_fraction, subscript, superscript};
use super::token::{Function, Gap, Kind, Point, Token, same_letter};

/// Longer names come before their prefixes.
const NAMES: [(&str, Kind); 9] = [
    ("sqrt", Kind::Function(Function::Root(2))),
    ("wurzel", Kind::Function(Function::Root(2))),
    ("cbrt", Kind::Function(Function::Root(3))),
    ("arccos", Kind::Function(Function::Acos)),
    ("acos", Kind::Function(Function::Acos)),
    ("cos", Kind::Function(Function::Cos)),
    ("sin", Kind::Function(Function::Sin)),
    ("pi", Kind::Pi),
    ("π", Kind::Pi),
];

/// With the `variable` known, a run of other letters is a word, such as `is`, and not a product with i.
/// If it is e, then `2e+1` is a sum.
pub(super) fn tokens(text: &str, variable: Option<char>) -> Vec<Token> {
    tokens_with(text, !matches!(variable, Some('e' | 'E')), |word| {
        names_and_letters(word, variable).or_else(|| Some(vec![(Kind::Letter(greek(word)?), word.len())]))
    })
}

/// `split` takes a run of letters apart, into kinds with their lengths in bytes, or leaves it a word.
pub(super) fn tokens_with(
    text: &str,
    takes_exponent: bool,
    split: impl Fn(&str) -> Option<Vec<(Kind, usize)>>,
) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::with_capacity(text.len().min(32));
    let mut rest = text;
    loop {
        let start = rest.trim_start_matches([' ', '\t', '\n', '\r']);
        let blank = &rest[..rest.len() - start.len()];
        let mut gap = match blank {
            "" => Gap::Tight,
            _ if blank.contains(['\n', '\r']) => Gap::Line,
            _ => Gap::Space,
        };
        // `\frac12` takes one digit for each argument.
        let in_fraction =
            tokens.iter().rev().take(2).take_while(|token| !token.is('{')).any(|t| t.kind == Kind::Fraction);
        let Ok((after, kind)) = token(start, in_fraction, takes_exponent) else { return tokens };
        let (mut position, lexeme) = (text.offset(start), &start[..start.len() - after.len()]);
        let mut push = |kind, length| {
            tokens.push(Token { kind, gap, start: position as u32, end: (position + length) as u32 });
            (gap, position) = (Gap::Tight, position + length);
        };
        match (kind == Kind::Word).then(|| split(lexeme)).flatten() {
            Some(parts) => parts.into_iter().for_each(|(kind, length)| push(kind, length)),
            None => push(kind, lexeme.len()),
        }
        rest = after;
    }
}

fn token(input: &str, one_digit: bool, takes_exponent: bool) -> IResult<&str, Kind> {
    if let Some((length, kind)) = plain_token(input.as_bytes()).filter(|_| !one_digit) {
        return Ok((&input[length..], kind));
    }
    let raised = || take_while1(|c| superscript(c).is_some());
    let lowered = || take_while1(|c| subscript(c).is_some());
    let is_letter = |c: char| c.is_alphabetic() && superscript(c).or(subscript(c)).is_none();
    alt((
        value(Kind::Numeral(Point::Dot), satisfy(|c| one_digit && c.is_ascii_digit())),
        value(Kind::Numeral(Point::Dot), (mantissa, cond(takes_exponent, opt(exponent)))),
        map(one_of(",()"), Kind::Sign),
        value(Kind::Word, take_while1(is_letter)),
        compound_sign,
        value(
            Kind::SmallFraction,
            alt((recognize(satisfy(is_vulgar_fraction)), recognize((raised(), char('/'), lowered())))),
        ),
        value(Kind::Superscript, raised()),
        value(Kind::Subscript, lowered()),
        value(Kind::Fraction, tag("\\frac")),
        value(Kind::Function(Function::Root(2)), alt((tag("\\sqrt"), tag("√")))),
        value(Kind::Function(Function::Root(3)), char('∛')),
        value(Kind::Function(Function::Root(4)), char('∜')),
        value(Kind::Numeral(Point::Dot), period),
        value(Kind::Word, (char('\\'), take_while1(is_letter))),
        map(anychar, Kind::Sign),
    ))
    .parse(input)
}

/// The commonest tokens and their lengths, where the next byte shows that no longer rule applies.
fn plain_token(input: &[u8]) -> Option<(usize, Kind)> {
    let starts_operand = |next: &u8| next.is_ascii_alphanumeric() || b" (".contains(next);
    let is_operator = |next: &u8| b" +-*/^(),".contains(next);
    match input {
        [sign @ (b'+' | b'-' | b'*' | b'^'), next, ..] if starts_operand(next) => Some((1, Kind::Sign((*sign).into()))),
        [letter, next, ..] if letter.is_ascii_alphabetic() && is_operator(next) => Some((1, Kind::Word)),
        [b'0'..=b'9', ..] => {
            let length = input.iter().position(|byte| !byte.is_ascii_digit()).unwrap_or(input.len());
            let ends_here = input.get(length).is_none_or(|next| is_operator(next) || (b'f'..=b'z').contains(next));
            ends_here.then_some((length, Kind::Numeral(Point::Dot)))
        }
        _ => None,
    }
}

fn compound_sign(input: &str) -> IResult<&str, Kind> {
    alt((
        value(Kind::Sign('^'), alt((tag("**"), tag(".^")))),
        value(Kind::Sign('*'), tag(".*")),
        value(Kind::Sign('/'), alt((tag("÷"), terminated(tag("./"), not(char('/')))))),
        value(Kind::I, terminated(tag("%i"), not(satisfy(char::is_alphanumeric)))),
        value(Kind::Pi, tag("%pi")),
        value(Kind::Sign('='), alt((tag(":="), tag("==")))),
        value(Kind::Sign('≈'), alt((tag("~="), tag("~"), tag("≃"), tag("≅")))),
        value(Kind::Sign('±'), tag("+/-")),
        value(Kind::Sign('≠'), tag("!=")),
        value(Kind::Sign('↦'), alt((tag("|->"), tag("->"), tag("→")))),
        value(Kind::Sign('…'), tag("...")),
        value(Kind::BracedComma, tag("{,}")),
    ))
    .parse(input)
}

/// A point that ends the text or starts `...` is punctuation, and is left alone.
fn mantissa(input: &str) -> IResult<&str, &str> {
    let places = || (digit1, many0_count((one_of("\u{304}\u{305}\u{307}"), digit0)), opt(period));
    let fraction = || (char('.'), alt((recognize(places()), period, recognize((char('('), digit1, char(')'))))));
    // As in `2.*x` and `1.e-5`.
    let bare_point = (char('.'), not(one_of(".,;")), nom::combinator::peek(satisfy(|c| !c.is_whitespace())));
    alt((
        recognize((places(), opt(alt((recognize(many1_count(fraction())), recognize(bare_point)))))),
        recognize(fraction()),
    ))
    .parse(input)
}

fn exponent(input: &str) -> IResult<&str, &str> {
    recognize((one_of("eE"), opt(one_of("+-")), digit1)).parse(input)
}

/// The repeating digits of a decimal.
fn period(input: &str) -> IResult<&str, &str> {
    let digit = || verify(anychar, char::is_ascii_digit);
    let argument = || (space0, alt((delimited(char('{'), digit1, char('}')), recognize(digit()))));
    let dotted = || (tag("\\dot"), argument());
    alt((recognize((tag("\\overline"), argument())), recognize((dotted(), opt((digit0, dotted())))))).parse(input)
}

/// The function or constant that `word` starts with, and its length in bytes.
pub(super) fn leading_name(word: &str) -> Option<(Kind, usize)> {
    let starts_with = |name: &str| word.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name));
    NAMES.iter().find(|(name, _)| starts_with(name)).map(|&(name, kind)| (kind, name.len()))
}

/// Takes `pix` or `xsqrt` apart, if all its single letters other than i are the same.
fn names_and_letters(mut word: &str, variable: Option<char>) -> Option<Vec<(Kind, usize)>> {
    let mut variable = variable.filter(|_| word.chars().nth(1).is_some());
    let mut parts = Vec::new();
    while let Some(letter) = word.chars().next() {
        let part = match leading_name(word) {
            Some(name) => name,
            None if letter == 'i' => (Kind::I, 1),
            None if letter != '\\' && same_letter(letter, *variable.get_or_insert(letter)) => {
                (Kind::Letter(letter), letter.len_utf8())
            }
            None => return None,
        };
        parts.push(part);
        word = &word[part.1..];
    }
    // `sinh` and `asin` are other functions, not products with a letter.
    let is_circular = |part: &(Kind, usize)| matches!(part.0, Kind::Function(Function::Cos | Function::Sin));
    let other_function =
        matches!(parts[..], [one, (Kind::Letter('h'), _)] | [(Kind::Letter('a'), _), one] if is_circular(&one));
    (!other_function).then_some(parts)
}
