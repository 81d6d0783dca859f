//! What stands around an expression: a name, an equation, and which letter is the variable.

use super::numeral::split_exponent;
use super::token::{Kind, Token, outermost, same_letter, span_of, split};
use super::tree::{Form, Node, Operand};
use super::{Context, grammar, mistakes};
use crate::error::{Error, Result};

/// The `f(x) =` or `y =` in front of a polynomial.
#[derive(Default)]
pub(super) struct Head {
    pub name: Option<char>,
    pub variable: Option<char>,
}

/// The name and the arguments, if `tokens` look like `f(…)`, `f′(…)`, `p_2(…)` or `gcd(…)`.
pub(super) fn function_call(tokens: &[Token]) -> Option<(&Token, &[Token])> {
    let open = outermost(tokens).last()?;
    let ([name, decoration @ ..], arguments) = tokens.split_at(open) else { return None };
    let is_decoration = match decoration {
        [mark, ..] if mark.is('_') => outermost(decoration).count() == 2,
        [mark, open, ..] if mark.is('^') => open.is_any("({") && outermost(decoration).count() == 2,
        _ => decoration.iter().all(|token| {
            token.is('\'') || token.is_numeral() || matches!(token.kind, Kind::Subscript | Kind::Superscript)
        }),
    };
    let is_call = matches!(name.kind, Kind::Letter(_) | Kind::Word) && is_decoration && arguments[0].is('(');
    Some((name, super::token::inside_brackets(arguments).filter(|_| is_call)?))
}

pub(super) fn split_head<'a>(tokens: &'a [Token], context: &Context) -> (Head, &'a [Token]) {
    let Some(position) = outermost(tokens).find(|&index| tokens[index].is_any("=↦≈")) else {
        return (Head::default(), tokens);
    };
    let (left, right) = (&tokens[..position], &tokens[position + 1..]);
    let right_has = |letter: char| right.iter().filter_map(Token::letter).any(|other| same_letter(letter, other));
    let head = match (left, function_call(left)) {
        ([.., last], _) if tokens[position].is('↦') => last
            .letter()
            .map(|variable| Head { name: left[0].letter().filter(|_| left.len() > 1), variable: Some(variable) }),
        (_, Some((name, [argument]))) if name.letter() != argument.letter() => argument
            .letter()
            .map(|variable| Head { name: name.letter().filter(|_| left.len() == 4), variable: Some(variable) }),
        ([only], _) => only.letter().filter(|&name| !right_has(name)).and_then(|name| {
            // `x = 5` asks for a root, while `y = 5` and `p = 1,2,3` name a polynomial.
            let is_constant = right.iter().all(|token| token.letter().is_none());
            let is_list = matches!(super::list::entries(right, context), Ok(Some(_)));
            (!is_constant || is_list || "yfgh".contains(name))
                .then(|| Head { name: Some(name).filter(|&name| name != 'y'), variable: None })
        }),
        _ => None,
    };
    head.map_or((Head::default(), tokens), |head| (head, right))
}

/// An expression, or the left side of an equation minus the right.
pub(super) fn equation(tokens: &[Token], context: &Context) -> Result<Node> {
    let mut signs = outermost(tokens).map(|index| &tokens[index]).filter(|token| token.is('='));
    let (Some(sign), surplus) = (signs.next(), signs.next()) else { return grammar::expression(tokens, context) };
    if let Some(surplus) = surplus {
        return Err(mistakes::stray(surplus, context.text));
    }
    let side = |(index, side): (usize, &[Token])| match side {
        [] => Err(Error::syntax("one side of the equation is empty").at(sign.span())),
        _ => Ok(Operand { inverted: index == 1, node: grammar::expression(side, context)? }),
    };
    let sides: Vec<_> =
        split(tokens, |token| token.is('=')).into_iter().enumerate().map(side).collect::<Result<_>>()?;
    if !sides[1].node.is_zero() {
        context.note("the equation was read as its left side minus its right side");
    }
    Ok(Node { form: Form::Sum(sides), span: span_of(tokens) })
}

/// The one letter that `tokens` use, which must be the `declared` one if there is one.
pub(super) fn variable(tokens: &[Token], declared: Option<char>, context: &Context) -> Result<Option<char>> {
    let mut variable = declared;
    for (token, letter) in tokens.iter().filter_map(|token| Some((token, token.letter()?))) {
        let known = *variable.get_or_insert(letter);
        if !same_letter(known, letter) {
            return Err(mistakes::two_variables(known, letter).at(token.span()));
        }
        if known != letter {
            let (upper, lower) = if letter.is_lowercase() { (known, letter) } else { (letter, known) };
            context.note(format!("{upper} and {lower} were read as the same variable"));
            variable = Some(lower);
        }
    }
    let scientific = |token: &&Token| token.is_numeral() && split_exponent(token.text(context.text)).1.is_some();
    if let Some(token) = tokens.iter().filter(|_| matches!(variable, Some('e' | 'E'))).find(scientific) {
        let written = token.text(context.text);
        let (mantissa, exponent) = split_exponent(written);
        let exponent = exponent.unwrap_or_default();
        let power = format!("{mantissa}*10^{}", exponent.trim_start_matches('+'));
        let term = format!("{mantissa}*e{}{exponent}", if exponent.starts_with(['+', '-']) { "" } else { "^" });
        return Err(Error::ambiguous(format!("with e as the variable, {written} may be {term} or {power}"))
            .with_help(format!("write {term} or {power}"))
            .at(token.span()));
    }
    Ok(variable)
}
