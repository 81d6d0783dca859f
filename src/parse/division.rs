//! A whole division in one text, as a worksheet sets it: `(x^3-1) : (x-1)`.

use std::ops::Range;

use super::source::Source;
use super::token::{Kind, Token, outermost, span_of};
use super::{Context, Marks, statement, tokens_of};
use crate::language::Text;

pub(crate) struct WholeDivision {
    /// The bytes of the dividend, with its name, and of the divisor.
    pub parts: [Range<usize>; 2],
    pub notes: Vec<Text>,
}

/// Unless a division `is_expected`, the text must be nothing else: `:` or `÷` between two terms that have a letter.
pub(crate) fn whole_division(text: &str, is_expected: bool) -> Option<WholeDivision> {
    if !is_expected && !text.contains([':', '÷', '➗', '：']) && !text.contains("\\div") {
        return None;
    }
    let source = Source::new(text).ok()?;
    let context = Context::new(&source.text, Marks::default());
    let all = tokens_of(&source, &context, true).ok()?;
    let mut tokens = &all[..];
    while let [rest @ .., last] = tokens
        && last.is_any("=?…_")
    {
        tokens = rest;
    }
    let body = statement::split_head(tokens, &context).1;
    let signs = |is_sign: &dyn Fn(&Token) -> bool| Vec::from_iter(outermost(body).filter(|&at| is_sign(&body[at])));
    let is_term = |side: &[Token]| outermost(side).all(|at| at == 0 || !side[at].is_any("+-"));
    let has_letter = |side: &[Token]| side.iter().any(|token| matches!(token.kind, Kind::Letter(_) | Kind::Word));
    let (sign, is_clear) = match signs(&|token| token.is_division_sign(context.text))[..] {
        [sign] => (sign, is_expected),
        [] if is_expected => (*signs(&|token| token.is('/')).last()?, false),
        _ => return None,
    };
    let (dividend, divisor) = (&body[..sign], &body[sign + 1..]);
    // `(x^2+x) : x(x+1)` and `x^2 : 2*x` may be read from left to right.
    let is_one_factor = outermost(divisor).all(|at| at == 0 || !divisor[at].is_any("*/(") || divisor[at - 1].is('^'));
    let is_whole =
        is_term(dividend) && is_term(divisor) && is_one_factor && has_letter(dividend) && has_letter(divisor);
    if !(is_clear || is_whole)
        || dividend.is_empty()
        || divisor.is_empty()
        || body.iter().any(|own| own.is_any("=<>≤≥≠"))
    {
        return None;
    }
    let byte = |position: usize| text.char_indices().nth(position).map_or(text.len(), |(byte, _)| byte);
    let parts = [span_of(tokens).start..span_of(dividend).end, span_of(divisor)].map(|span| source.characters(span));
    Some(WholeDivision { parts: parts.map(|part| byte(part.start)..byte(part.end)), notes: context.notes.take() })
}
