//! How programs spell numbers: `6.`, `2im`, `Rational(1, 3)`, `1//3`, `np.sqrt(2)`.

use crate::parse::token::{Gap, Kind, Token, span_of};

const MODULES: [&str; 7] = ["np", "numpy", "sp", "sym", "sympy", "math", "cmath"];
/// Each makes a number of the one or two in its brackets.
const NUMBER_TYPES: [&str; 7] = ["Rational", "Fraction", "Integer", "Float", "float64", "int64", "complex128"];

/// The tokens of the name that a program would see at the start of `tokens`, such as `poly1d` or `real_roots`.
pub(super) fn identifier<'a>(tokens: &'a [Token], text: &str) -> &'a [Token] {
    let is_part = |token: &Token| token.text(text).chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let starts = tokens.first().is_some_and(|first| is_part(first) && !first.is_numeral());
    let rest = tokens.iter().skip(1).take(8).take_while(|token| starts && token.is_tight() && is_part(token));
    &tokens[..usize::from(starts) + rest.count()]
}

/// The same tokens, with each of these spellings in its plain form.
pub(in crate::parse) fn make_plain(tokens: &mut Vec<Token>, text: &str) {
    let is_im = |pair: &[Token]| pair[0].kind == Kind::I && pair[1].is_tight() && pair[1].letter() == Some('m');
    if !tokens.iter().any(|token| matches!(token.kind, Kind::Word | Kind::I | Kind::Sign('.' | '/'))) {
        return;
    }
    let has_letter_m = tokens.iter().filter(|token| token.letter() == Some('m')).count()
        > tokens.windows(2).filter(|pair| is_im(pair)).count();
    let (mut kept, mut index, mut gap) = (0, 0, None);
    while let Some(&first) = tokens.get(index) {
        let (rest, word) = (&tokens[index..], |offset: usize| tokens.get(index + offset).map(|own| own.text(text)));
        let (is_kept, length) = match rest {
            [_, point, ..] if point.is('.') && point.is_tight() && first.is_whole(text) => (true, 2),
            [_, _, ..] if is_im(rest) && !has_letter_m => (true, 2),
            [_, bar, bottom, ..] if first.is('/') && bar.is('/') && bar.is_tight() && bottom.is_numeral() => (true, 2),
            _ if first.kind != Kind::Word => (true, 1),
            [_, point, name, ..] if point.is('.') && name.is_tight() && MODULES.contains(&first.text(text)) => {
                (false, 2)
            }
            // MATLAB and Octave break a long row so.
            [_, number, ..] if first.text(text).trim_end_matches('s') == "Column" && number.is_numeral() => {
                let length = if matches!(word(2), Some("through" | "and")) { 4 } else { 2 };
                (false, (length + usize::from(word(length) == Some(":"))).min(rest.len()))
            }
            _ => match number_type(rest, text) {
                Some((length, comma)) => {
                    comma.into_iter().for_each(|comma| tokens[index + comma].kind = Kind::Sign('/'));
                    (false, length)
                }
                None => (true, 1),
            },
        };
        index += length;
        if is_kept {
            tokens[kept] = Token { end: tokens[index - 1].end, gap: gap.take().unwrap_or(first.gap), ..first };
            kept += 1;
        } else {
            gap = gap.or(Some(if first.text(text).starts_with("Column") { Gap::Space } else { first.gap }));
        }
    }
    tokens.truncate(kept);
}

/// For `Rational(1, 3)` at the start: the tokens of the name, and the index of the comma.
fn number_type(tokens: &[Token], text: &str) -> Option<(usize, Option<usize>)> {
    let name = identifier(tokens, text);
    let [open, arguments @ ..] = &tokens[name.len()..] else { return None };
    let position = NUMBER_TYPES.iter().position(|own| open.is('(') && *own == &text[span_of(name)])?;
    let comma = arguments.iter().take(3).position(|token| token.is(',')).filter(|&comma| {
        let is_plain = |part: &[Token]| match part {
            [only] => only.is_whole(text),
            [sign, digits] => sign.is('-') && digits.is_whole(text),
            _ => false,
        };
        let close = arguments.iter().take(6).position(|token| token.is(')')).filter(|&close| close > comma);
        close.is_some_and(|close| is_plain(&arguments[..comma]) && is_plain(&arguments[comma + 1..close]))
    });
    // A fraction of anything else stays a word, and is refused.
    (comma.is_some() == (position < 2)).then(|| (name.len(), comma.map(|comma| name.len() + 1 + comma)))
}
