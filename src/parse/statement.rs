//! What stands around an expression: a name, an equation, and which letter is the variable.

use super::numeral::split_exponent;
use super::token::{Kind, Token, outermost, same_letter, span_of, split};
use super::tree::{Form, Node, Operand, Written};
use super::{Context, commas, grammar, mistakes};
use crate::error::{Error, Result};
use crate::language::Text;

/// No exercise has more tokens.
const LONGEST_EXERCISE: usize = 400;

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
            // The gap in `x = 2 1/2` or `x = 1 500` divides no coefficients.
            let is_one_number = name == 'x' && right.iter().all(|token| token.is_numeral() || token.is('/'));
            let is_list = match super::list::entries(right, context) {
                Ok(Some(entries)) => entries.len() > 2 || !is_one_number,
                _ => false,
            };
            (!is_constant || is_list || "yfgh".contains(name))
                .then(|| Head { name: Some(name).filter(|&name| name != 'y'), variable: None })
        }),
        _ => None,
    };
    if head.is_some() && left.iter().any(|token| token.is('\'')) {
        context.note(say!("read-derivative-name", name = &context.text[span_of(left)]));
    }
    head.map_or((Head::default(), tokens), |head| (head, right))
}

/// An expression, or the left side of an equation minus the right.
pub(super) fn equation(tokens: &[Token], context: &Context) -> Result<Node> {
    context.points_group.set(commas::points_group(&[tokens], context)?);
    let mut signs = outermost(tokens).map(|index| &tokens[index]).filter(|token| token.is('='));
    let (Some(sign), surplus) = (signs.next(), signs.next()) else { return grammar::expression(tokens, context) };
    if let Some(surplus) = surplus {
        return Err(mistakes::stray(surplus, context.text));
    }
    let side = |(index, side): (usize, &[Token])| match side {
        [] => Err(Error::syntax(say!("empty-side")).at(sign.span())),
        _ => Ok(Operand { inverted: index == 1, node: grammar::expression(side, context)? }),
    };
    let sides: Vec<_> =
        split(tokens, |token| token.is('=')).into_iter().enumerate().map(side).collect::<Result<_>>()?;
    if !sides[1].node.is_zero() {
        context.note(say!("read-equation"));
    }
    Ok(Node { form: Form::Sum(sides), span: span_of(tokens) })
}

/// An expression may divide by a monomial. An equation that does is a rational one, which has a pole.
pub(super) fn refuse_poles(tree: &Node, tokens: &[Token]) -> Result<()> {
    let products = tree.descendants().take(if tokens.iter().any(|token| token.is('=')) { usize::MAX } else { 0 });
    let mut factors =
        products.flat_map(|node| if let Form::Product(factors) = &node.form { &factors[..] } else { &[] });
    match factors.find(|factor| factor.inverted && factor.node.has_variable()) {
        Some(divisor) => Err(Error::not_polynomial(say!("variable-in-denominator")).at(divisor.node.span.clone())),
        None => Ok(()),
    }
}

/// Keeps the tree that `equation` made of `tokens`.
pub(super) fn written(tree: Node, tokens: &[Token]) -> Written {
    match &tree.form {
        _ if tokens.len() > LONGEST_EXERCISE => Written::Unknown,
        Form::Sum(sides) if outermost(tokens).any(|index| tokens[index].is('=')) => {
            Written::Equation(sides[0].node.clone(), sides[1].node.clone())
        }
        _ => Written::Expression(tree),
    }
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
            context.note(say!("read-same-variable", upper, lower));
            variable = Some(lower);
        }
    }
    let scientific = |token: &&Token| token.is_numeral() && split_exponent(token.text(context.text)).1.is_some();
    if let Some(token) = tokens.iter().filter(|_| matches!(variable, Some('e' | 'E'))).find(scientific) {
        return Err(e_ambiguous(token, context));
    }
    Ok(variable)
}

/// For a numeral such as `2e+1`.
pub(super) fn e_ambiguous(token: &Token, context: &Context) -> Error {
    let written = token.text(context.text);
    let (mantissa, exponent) = split_exponent(written);
    let exponent = exponent.unwrap_or_default();
    let power = format!("{mantissa}*10^{}", exponent.trim_start_matches('+'));
    let term = format!("{mantissa}*e{}{exponent}", if exponent.starts_with(['+', '-']) { "" } else { "^" });
    Error::ambiguous(say!("e-ambiguous", written, term, power))
        .with_help(say!("write-one-of", choices = Text::or([term, power])))
        .at(token.span())
}

impl<T> super::Reading<T> {
    /// For a result that shows an equation as it was set, and so need not say how it became a polynomial.
    pub fn keep_as_equation(&mut self) {
        self.notes.retain(|note| *note != say!("read-equation"));
    }
}
