//! The signs of sets, however they are typed: ℝ, ∖, ∪, ∞, and the brackets of an interval.

use super::reader::{Frame, ends_value, is_relation};
use super::vocabulary;
use crate::parse::source::Source;
use crate::parse::token::{Gap, Kind, Token};

/// An interval's brackets and its separator become signs of their own, since `]1; 2[` pairs with nothing.
pub(super) const OPENING: &str = "⟦⦅";
pub(super) const CLOSING: &str = "⟧⦆";
pub(super) const MIDDLE: char = '⨟';
/// No interval has more tokens.
const LONGEST_INTERVAL: usize = 96;

pub(super) fn with_sets(tokens: Vec<Token>, source: &Source, frame: &Frame) -> Vec<Token> {
    let (mut told, backslashes) = (Vec::with_capacity(tokens.len()), source.bare_backslashes());
    for line in tokens.chunk_by(|_, next| next.gap != Gap::Line) {
        let (start, mut line) = (told.len(), with_set_signs(line, &source.text, &backslashes, frame));
        if frame.takes_intervals {
            (0..line.len()).for_each(|index| mark_interval(&mut line, index));
            line = without_infinite_bounds(&line);
        }
        told.append(&mut line);
        told.get_mut(start).into_iter().filter(|_| start > 0).for_each(|first| first.gap = Gap::Line);
    }
    told
}

fn with_set_signs(line: &[Token], text: &str, backslashes: &[(usize, char)], frame: &Frame) -> Vec<Token> {
    let (mut told, mut rest) = (Vec::<Token>::with_capacity(line.len()), line);
    while let [token, after @ ..] = rest {
        let follows = |signs: &str| told.last().is_some_and(|last| last.is_any(signs));
        let precedes = |signs: &str| after.first().is_some_and(|next| next.is_any(signs));
        let is_word =
            |words: &[&str]| token.kind == Kind::Word && words.contains(&&*vocabulary::plain(token.text(text)));
        let is_free = |letters: &str| token.letter().is_some_and(|own| letters.contains(own) && !frame.has(own));
        let leaves_out = precedes("{∖\\") || precedes("-/") && after.get(1).is_some_and(|next| next.is('{'));
        let names_domain = || after.first().is_some_and(|next| next.letter() == Some('D'));
        let (sign, taken) = match () {
            () if is_word(&["ir"]) || is_free("R") && (frame.takes_intervals || leaves_out) => ('ℝ', 0),
            () if token.is('\\') && precedes("{([]") || token.is_any("-/") && follows("ℝ") && precedes("{") => {
                ('∖', 0)
            }
            () if is_free("Q") && follows("∈") => ('ℚ', 0),
            () if token.is_any("∈∉") && names_domain() => (if token.is('∈') { '✓' } else { '✗' }, 1),
            () if !frame.takes_intervals => (' ', 0),
            () if is_word(&["inf", "infty", "infinity", "oo"]) || is_word(&["unendlich"]) && follows("+-,;") => {
                ('∞', 0)
            }
            () if (is_free("Uu") || is_word(&["union", "vereinigt"])) && is_between_sets(&told, after) => ('∪', 0),
            () if (is_word(&["in"]) || is_free("Eeε"))
                && told.last().is_some_and(|last| last.letter().is_some())
                && (precedes("([]{ℝ") || after.first().is_some_and(|next| next.letter() == Some('R'))) =>
            {
                ('∈', 0)
            }
            () => (' ', 0),
        };
        // LaTeX takes the backslash of ℝ\{2} for its own, and the bracket of ℝ\]1; 2[ too.
        let escaped = told.last().and_then(|last| {
            let next = backslashes.get(backslashes.partition_point(|&(place, _)| place < last.end as usize));
            next.filter(|&&(place, _)| place <= token.start as usize).map(|&(_, sign)| sign)
        });
        let follows_set = follows("ℝ") || frame.takes_intervals && follows(")[]}") && token.is('{');
        match escaped.filter(|_| follows_set) {
            Some(bracket @ ('[' | ']' | '(')) => {
                told.extend(['∖', bracket].map(|sign| Token::implied(sign, token.start)))
            }
            Some(_) if token.is_any("{([]") => told.push(Token::implied('∖', token.start)),
            _ => {}
        }
        told.push(if sign == ' ' { *token } else { Token { kind: Kind::Sign(sign), end: rest[taken].end, ..*token } });
        rest = &after[taken..];
    }
    told
}

fn is_between_sets(before: &[Token], after: &[Token]) -> bool {
    let starts_set = |next: &Token| next.is_any("([]{") || next.letter() == Some('L');
    before.last().is_some_and(|last| ends_value(last) || last.is('[')) && after.first().is_some_and(starts_set)
}

/// Marks the interval that starts at `start`, if one does.
fn mark_interval(line: &mut [Token], start: usize) {
    let is_operand =
        start > 0 && (ends_value(&line[start - 1]) && line[start].is_tight() || is_operator(&line[start - 1]));
    if !line[start].is_any("([]") || is_operand {
        return;
    }
    let (mut depth, mut separators) = (0, Vec::new());
    let is_end = |&index: &usize| {
        let token = &line[index];
        separators.extend((depth == 0 && token.is_any(",;")).then_some(index));
        depth += i32::from(token.is_any("({")) - i32::from(token.is_any(")}"));
        depth < 0 || token.is_any("[]") || token.letter().is_some() || token.kind == Kind::Word || is_relation(token)
    };
    let Some(end) = (start + 1..line.len()).take(LONGEST_INTERVAL).find(is_end) else { return };
    let only = |fits: &dyn Fn(usize) -> bool| {
        let mut fitting = separators.iter().copied().filter(|&index| fits(index));
        fitting.next().filter(|_| fitting.next().is_none())
    };
    let is_decimal_comma =
        |index: usize| line[index - 1].is_numeral() && line[index + 1].is_numeral() && line[index + 1].is_tight();
    let middle = only(&|index| line[index].is(';')).or(only(&|_| true)).or(only(&|index| !is_decimal_comma(index)));
    let goes_on =
        line.get(end + 1).is_some_and(|next| next.is_tight() && (is_operator(next) || next.letter().is_some()));
    if let Some(middle) = middle.filter(|_| line[end].is_any(")[]") && !goes_on) {
        line[start].kind = Kind::Sign(if line[start].is('[') { '⟦' } else { '⦅' });
        line[end].kind = Kind::Sign(if line[end].is(']') { '⟧' } else { '⦆' });
        line[middle].kind = Kind::Sign(MIDDLE);
    }
}

fn is_operator(token: &Token) -> bool {
    token.is_any("+-*/^<>≤≥") || matches!(token.kind, Kind::Function(_) | Kind::Superscript)
}

/// In −∞ < x < 2 the first bound says nothing, and −∞ < x < ∞ is x ∈ ℝ.
fn without_infinite_bounds(line: &[Token]) -> Vec<Token> {
    let (mut told, mut rest) = (Vec::with_capacity(line.len()), line);
    let upper_length = |tokens: &[Token]| match tokens {
        [less, infinity, ..] if less.is_any("<≤") && infinity.is('∞') => 2,
        [less, plus, infinity, ..] if less.is_any("<≤") && plus.is('+') && infinity.is('∞') => 3,
        _ => 0,
    };
    while let [first, after @ ..] = rest {
        rest = match rest {
            [minus, infinity, less, name, after @ ..] if minus.is('-') && infinity.is('∞') && less.is_any("<≤") => {
                told.push(Token { gap: minus.gap, ..*name });
                let signs = ['∈', 'ℝ'].map(|sign| Token::implied(sign, name.end));
                told.extend(signs.into_iter().filter(|_| upper_length(after) > 0));
                &after[upper_length(after)..]
            }
            _ if upper_length(rest) > 0 => &rest[upper_length(rest)..],
            _ => {
                told.push(*first);
                after
            }
        };
    }
    told
}
