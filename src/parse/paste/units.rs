//! `I` and `j`, where they can only be the imaginary unit.

use crate::parse::token::{Kind, Token, inside_brackets};
use crate::parse::{Context, list};

/// `None` if the tokens stay as they are. The `declared` variable is no unit, and among several letters
/// `letters::doubts` decides on I.
pub(in crate::parse) fn settled(body: &[Token], declared: Option<char>, context: &Context) -> Option<Vec<Token>> {
    let may_be_unit = |&letter: &char| (letter == 'j' || letter == 'I' && !context.several) && Some(letter) != declared;
    let unit = body.iter().filter_map(Token::letter).find(may_be_unit)?;
    let is_unit = |token: &Token| token.letter() == Some(unit);
    let is_letter = |token: &Token| matches!(token.kind, Kind::Letter(_) | Kind::Word);
    let tokens =
        Vec::from_iter(body.iter().map(|&own| if is_unit(&own) { Token { kind: Kind::I, ..own } } else { own }));
    let places = || (0..body.len()).filter(|&index| is_unit(&body[index]));
    // As in `(3-2j)`.
    let is_among_numbers = |index: usize| {
        let is_inner = |token: &&Token| token.is_numeral() || token.is_any("+-/,") || is_unit(token);
        let (before, after) = (body[..index].iter().rev().take(16), body[index + 1..].iter().take(16));
        let ends = (before.into_iter().find(|own| !is_inner(own)), after.into_iter().find(|own| !is_inner(own)));
        matches!(ends, (Some(open), Some(close)) if open.is('(') && close.is(')'))
    };
    let is_meant = if tokens.iter().any(is_letter) {
        // `(j+1)(k+1)` is a product in two letters.
        let follows_digits = |index: usize| index > 0 && body[index - 1].is_numeral() && body[index].is_tight();
        let one_other =
            || tokens.iter().filter(|own| is_letter(own)).all(|own| matches!(own.letter(), Some('x' | 'z' | 's')));
        unit == 'I' || places().all(is_among_numbers) && (places().all(follows_digits) || one_other())
    } else {
        // `j^2 -3j +2` is spaced like a list.
        let is_marked = inside_brackets(body).is_some() || body.iter().any(|token| token.is_any(",;"));
        let has_power = body.iter().any(|token| token.is('^') || token.kind == Kind::Superscript);
        (is_marked || !has_power) && matches!(list::entries(&tokens, context), Ok(Some(_)))
    };
    is_meant.then(|| context.note(if unit == 'I' { say!("read-capital-i") } else { say!("read-j") })).map(|()| tokens)
}
