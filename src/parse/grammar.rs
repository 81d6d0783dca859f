//! Tokens to a syntax tree. `grammar/polynomial.ebnf` has the same rules under the same names.

use nom::branch::alt;
use nom::combinator::opt;
use nom::{IResult, Parser};
use rug::Rational;

use super::script::{plain_fraction, subscript, superscript};
use super::token::{Function, Kind, Point, Token};
use super::tree::{Form, Node, Operand};
use super::{Context, commas, lexer, mistakes, numeral};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::limits::MAX_NESTING;
use crate::poly::Letter;
use crate::run::descend;

#[derive(Clone, Copy)]
struct Input<'a> {
    tokens: &'a [Token],
    /// The last token that was taken.
    previous: Option<&'a Token>,
    brackets: usize,
    /// Exponents and functions nest without brackets.
    operators: usize,
    context: &'a Context<'a>,
}

/// Empty where a rule merely does not apply, so that trying one costs nothing.
pub(super) struct Fault(pub Option<Error>);

impl<I> nom::error::ParseError<I> for Fault {
    fn from_error_kind(_: I, _: nom::error::ErrorKind) -> Self {
        Self(None)
    }

    fn append(_: I, _: nom::error::ErrorKind, other: Self) -> Self {
        other
    }
}

impl From<Error> for nom::Err<Fault> {
    fn from(error: Error) -> Self {
        Self::Failure(Fault(Some(error)))
    }
}

type Parsed<'a, T = Node> = IResult<Input<'a>, T, Fault>;

/// Reads all of `tokens` as one expression.
pub(super) fn expression(tokens: &[Token], context: &Context) -> Result<Node> {
    let tokens = commas::join(tokens, context)?;
    match sum(Input { tokens: &tokens, previous: None, brackets: 0, operators: 0, context }) {
        Ok((rest, node)) => rest.tokens.first().map_or(Ok(node), |token| Err(mistakes::stray(token, context.text))),
        Err(nom::Err::Failure(Fault(Some(error)))) => Err(error),
        Err(_) => Err(mistakes::missing_operand(None, tokens.first(), context.text)),
    }
}

impl Input<'_> {
    fn node(&self, start: usize, form: Form) -> Node {
        Node { form, span: start..self.previous.map_or(start, |token| token.end as usize) }
    }
}

fn token<'a>(accepts: impl Fn(&Token) -> bool) -> impl Fn(Input<'a>) -> Parsed<'a, &'a Token> {
    move |input| match input.tokens {
        [first, tokens @ ..] if accepts(first) => Ok((Input { tokens, previous: Some(first), ..input }, first)),
        _ => Err(nom::Err::Error(Fault(None))),
    }
}

fn sign<'a>(signs: &'static str) -> impl Fn(Input<'a>) -> Parsed<'a, &'a Token> {
    token(move |token| token.is_any(signs))
}

fn kind<'a>(kind: Kind) -> impl Fn(Input<'a>) -> Parsed<'a, &'a Token> {
    token(move |token| token.kind == kind)
}

/// Runs `rule` one level further in.
fn nested<'a>(input: Input<'a>, is_bracket: bool, rule: impl FnOnce(Input<'a>) -> Parsed<'a>) -> Parsed<'a> {
    let (brackets, operators) = (input.brackets + usize::from(is_bracket), input.operators + usize::from(!is_bracket));
    if brackets.max(operators) > MAX_NESTING {
        let error = Error::limit(say!("nesting-limit"));
        return Err(error.at(input.previous.map_or(0..0, Token::span)).into());
    }
    let (rest, node) = descend(brackets + operators, || rule(Input { brackets, operators, ..input }))?;
    Ok((Input { brackets: input.brackets, operators: input.operators, ..rest }, node))
}

/// Any run of `+` and `-`. Gives whether it negates, or `None` if it is empty.
fn signs(mut input: Input<'_>) -> Parsed<'_, Option<bool>> {
    let mut negative = None;
    while let (rest, Some(found)) = opt(sign("+-")).parse(input)? {
        (input, negative) = (rest, Some(negative.unwrap_or(false) != found.is('-')));
    }
    Ok((input, negative))
}

fn signed<'a>(input: Input<'a>, rule: impl FnOnce(Input<'a>) -> Parsed<'a>) -> Parsed<'a> {
    let (rest, negative) = signs(input)?;
    let (rest, node) = rule(rest)?;
    if negative != Some(true) {
        return Ok((rest, node));
    }
    Ok((rest, rest.node(input.tokens[0].start as usize, Form::Sum(vec![Operand { inverted: true, node }]))))
}

fn sum(start: Input<'_>) -> Parsed<'_> {
    let (mut input, mut terms) = (start, Vec::new());
    loop {
        let (rest, negative) = signs(input)?;
        if negative.is_none() && !terms.is_empty() {
            return Ok((input, input.node(start.tokens[0].start as usize, Form::Sum(terms))));
        }
        let (rest, node) = product(rest)?;
        let inverted = negative == Some(true);
        if terms.is_empty() && !inverted && sign("+-")(rest).is_err() {
            return Ok((rest, node));
        }
        terms.push(Operand { inverted, node });
        input = rest;
    }
}

fn product(start: Input<'_>) -> Parsed<'_> {
    let (mut input, first) = power(start)?;
    if !input.tokens.first().is_some_and(|next| next.is_any("*/:") || starts_atom(next)) {
        return Ok((input, first));
    }
    let (begin, context) = (first.span.start, start.context);
    let mut factors = vec![Operand { inverted: false, node: first }];
    let (mut has_letter, mut seen, mut takes_monomial) = (false, 0, false);
    loop {
        if let (rest, Some(operator)) = opt(sign("*/:")).parse(input)? {
            let (rest, node) = signed(rest, power)?;
            takes_monomial = operator.is_division_sign(context.text)
                && !(matches!(node.form, Form::Brackets(_)) && node.has_variable());
            if takes_monomial {
                has_letter = has_letter || factors[seen..].iter().any(|factor| factor.node.has_variable());
                (seen, takes_monomial) = (factors.len(), has_letter);
            }
            factors.push(Operand { inverted: !operator.is('*'), node });
            input = rest;
        } else if let (Some(next), Some(last)) = (input.tokens.first(), factors.last_mut())
            && starts_atom(next)
        {
            let (rest, node) = power(input)?;
            mistakes::check_juxtaposition(&last.node, &node, input.tokens, context.text)?;
            input = rest;
            takes_monomial &= !next.is_any("([{");
            if last.inverted && (context.products_bind_first || takes_monomial) {
                absorb(&mut last.node, node);
                continue;
            }
            // As in `2x = 6 (3)` and `20t [m]`.
            if let (Form::Brackets(inner), [], false) = (&node.form, rest.tokens, next.is_tight())
                && inner.terms().len() == 1
                && !matches!(last.node.form, Form::Brackets(_))
                && node.span.len() < 20
            {
                context.note(say!("read-closing-factor", bracket = &context.text[node.span.clone()]));
            }
            if last.inverted && next.is_tight() && node.span.end - begin < 60 {
                let (fraction, factor) = (&context.text[begin..last.node.span.end], &context.text[node.span.clone()]);
                context.note(say!("read-outside-denominator", fraction, factor));
            }
            factors.push(Operand { inverted: false, node });
        } else {
            return Ok((input, input.node(begin, Form::Product(factors))));
        }
    }
}

/// Moves `factor` into the denominator before it.
fn absorb(denominator: &mut Node, factor: Node) {
    let factor = Operand { inverted: false, node: factor };
    let end = factor.node.span.end;
    match &mut denominator.form {
        Form::Product(factors) => factors.push(factor),
        _ => denominator.form = Form::Product(vec![Operand { inverted: false, node: denominator.clone() }, factor]),
    }
    denominator.span.end = end;
}

fn starts_atom(token: &Token) -> bool {
    token.is_any("([{") || !matches!(token.kind, Kind::Sign(_) | Kind::Subscript | Kind::BracedComma)
}

fn power(input: Input<'_>) -> Parsed<'_> {
    let (mut input, mut base) = atom(input)?;
    let (start, context) = (base.span.start, input.context);
    if let (Form::Numeral(_), Ok((rest, _))) = (&base.form, sign("!")(input)) {
        (input, base) = (rest, rest.node(start, Form::Call(Function::Factorial, Box::new(base))));
    }
    let after_letter = input.previous.is_some_and(|token| token.letter().is_some());
    let lost_superscript = token(|next| {
        after_letter && next.is_tight() && next.is_whole(context.text) && !next.text(context.text).starts_with('0')
    });
    // In `2 ³√5` the raised digit is the index of the root.
    let is_index = matches!(input.tokens, [raised, root, ..] if !raised.is_tight() && root.kind == Kind::Function(Function::Root(2)));
    if let (rest, Some(raised)) = opt(kind(Kind::Superscript)).parse(input)?
        && !is_index
    {
        let exponent = raised_expression(raised, input)?;
        (input, base) = (rest, rest.node(start, Form::Power(Box::new([base, exponent]))));
    } else if let Ok((rest, digits)) = lost_superscript(input) {
        let letter = context.text[base.span.clone()].to_lowercase();
        let is_raised = rest.tokens.first().is_some_and(|next| next.is('^') || next.kind == Kind::Superscript);
        // Nobody writes a first power, so among several letters `x1` is rather an index.
        if context.several && (is_raised || digits.text(context.text) == "1") {
            let (letter, written) = (&context.text[base.span.clone()], digits.text(context.text));
            let choices = Text::or([format!("{letter}_{written}"), format!("{letter}^{written}")]);
            let error = Error::ambiguous(say!("index-or-exponent", letter, written));
            return Err(error.with_help(say!("write-one-of", choices)).at(start..digits.end as usize).into());
        }
        if is_raised {
            let written = digits.text(context.text);
            let error = Error::ambiguous(say!("letter-or-times", letter, written));
            return Err(error
                .with_help(say!(
                    "write-one-of",
                    choices = Text::or([format!("*{written}"), format!("{letter}^{written}")])
                ))
                .at(start..digits.end as usize)
                .into());
        }
        context.note(say!("read-lost-superscript", letter));
        let exponent = rest.node(digits.start as usize, Form::Numeral(read_numeral(digits, context)?));
        (input, base) = (rest, rest.node(start, Form::Power(Box::new([base, exponent]))));
    }
    let (rest, Some(_)) = opt(sign("^")).parse(input)? else { return Ok((input, base)) };
    let (rest, exponent) = nested(rest, false, |input| signed(input, power))?;
    Ok((rest, rest.node(start, Form::Power(Box::new([base, exponent])))))
}

/// Superscript characters are an expression of their own. All of it points at the raised token.
fn raised_expression(raised: &Token, input: Input) -> Result<Node> {
    let plain: String = raised.text(input.context.text).chars().filter_map(superscript).collect();
    let node = |form| Node { form, span: raised.span() };
    match lexer::tokens(&plain, None)[..] {
        [digits] if digits.is_numeral() => Ok(node(Form::Numeral(numeral::read(&plain, Point::Dot)?))),
        [sign, digits] if sign.is_any("+-") && digits.is_numeral() => {
            let value = numeral::read(digits.text(&plain), Point::Dot)?.value;
            Ok(node(Form::Numeral(if sign.is('-') { -value } else { value }.into())))
        }
        _ => Err(Error::not_polynomial(say!("exponent-not-whole")).at(raised.span())),
    }
}

fn atom(input: Input<'_>) -> Parsed<'_> {
    match alt((number, name, brackets, fraction, call)).parse(input) {
        Err(nom::Err::Error(_)) => {
            Err(mistakes::missing_operand(input.previous, input.tokens.first(), input.context.text).into())
        }
        parsed => parsed,
    }
}

fn read_numeral(token: &Token, context: &Context) -> Result<numeral::Numeral> {
    let written = token.text(context.text);
    let read = match token.kind {
        Kind::Numeral(point) => numeral::read(written, point),
        _ => plain_fraction(written)
            .parse::<Rational>()
            .map(Into::into)
            .map_err(|_| Error::undefined(say!("division-by-zero"))),
    };
    let numeral = read.map_err(|error| error.at(token.span()))?;
    context.decimals.set(context.decimals.get() || numeral.places.is_some());
    Ok(numeral)
}

fn number(input: Input<'_>) -> Parsed<'_> {
    let (rest, first) = token(|token| matches!(token.kind, Kind::Numeral(_) | Kind::SmallFraction))(input)?;
    let (context, mut numeral) = (input.context, read_numeral(first, input.context)?);
    let may_mix = first.is_whole(context.text) && !input.previous.is_some_and(|token| token.is_any("^/"));
    let (rest, fraction) = opt(token(|next| may_mix && next.kind == Kind::SmallFraction)).parse(rest)?;
    if let Some(fraction) = fraction {
        numeral.value += read_numeral(fraction, context)?.value;
        let written = &context.text[first.start as usize..fraction.end as usize];
        context.note(say!("read-mixed-number", value = numeral.value.to_string(), written));
    }
    Ok((rest, rest.node(first.start as usize, Form::Numeral(numeral))))
}

fn name(input: Input<'_>) -> Parsed<'_> {
    let (rest, found) = token(|token| matches!(token.kind, Kind::Letter(_) | Kind::I | Kind::Pi))(input)?;
    let (rest, form) = match found.kind {
        Kind::Letter(symbol) => index(rest).map(|(rest, index)| (rest, Form::Variable(Letter::new(symbol, index))))?,
        Kind::I => (rest, Form::I),
        _ => (rest, Form::Pi),
    };
    Ok((rest, rest.node(found.start as usize, form)))
}

fn index(input: Input<'_>) -> Parsed<'_, Option<u32>> {
    let (written, length) = match input.tokens {
        _ if !input.context.several => return Ok((input, None)),
        [lowered, ..] if lowered.kind == Kind::Subscript => (lowered, 1),
        [mark, open, digits, close, ..] if mark.is('_') && open.is('{') && close.is('}') => (digits, 4),
        [mark, digits, ..] if mark.is('_') => (digits, 2),
        _ => return Ok((input, None)),
    };
    let plain: String = written.text(input.context.text).chars().map(|c| subscript(c).unwrap_or(c)).collect();
    let index = plain.parse::<u16>().ok().filter(|_| !plain.starts_with('+'));
    let index = index.ok_or_else(|| Error::not_polynomial(say!("index-not-whole")).at(written.span()))?;
    let (taken, tokens) = input.tokens.split_at(length);
    Ok((Input { tokens, previous: taken.last(), ..input }, Some(index.into())))
}

fn brackets(input: Input<'_>) -> Parsed<'_> {
    let (rest, open) = sign("([{")(input)?;
    let (rest, inner) = nested(rest, true, sum)?;
    match opt(token(|close| close.is(mistakes::partner(open)))).parse(rest)? {
        (rest, Some(_)) => Ok((rest, rest.node(open.start as usize, Form::Brackets(Box::new(inner))))),
        _ => Err(mistakes::unclosed(open, &inner, rest.tokens.first(), input.context.text).into()),
    }
}

fn fraction(input: Input<'_>) -> Parsed<'_> {
    let (rest, command) = kind(Kind::Fraction)(input)?;
    let (rest, top) = nested(rest, false, atom)?;
    let (rest, bottom) = nested(rest, false, atom)?;
    let start = command.start as usize;
    let parts = vec![Operand { inverted: false, node: top }, Operand { inverted: true, node: bottom }];
    Ok((rest, rest.node(start, Form::Brackets(Box::new(rest.node(start, Form::Product(parts)))))))
}

fn call(input: Input<'_>) -> Parsed<'_> {
    let (rest, raised) = opt(kind(Kind::Superscript)).parse(input)?;
    let is_root = |token: &Token| token.kind == Kind::Function(Function::Root(2));
    let (mut rest, name) = token(|t| matches!(t.kind, Kind::Function(_)) && (raised.is_none() || is_root(t)))(rest)?;
    let Kind::Function(mut function) = name.kind else { return Err(nom::Err::Error(Fault(None))) };
    let mut index = raised.map(|raised| raised_expression(raised, input)).transpose()?;
    if name.text(input.context.text) == "\\sqrt" && sign("[")(rest).is_ok() {
        (rest, index) = brackets.map(Some).parse(rest)?;
    }
    if let Some(index) = index {
        let whole = match &index.without_brackets().form {
            Form::Numeral(numeral) if numeral.value.is_integer() => numeral.value.numer().to_u32().filter(|&n| n > 0),
            _ => None,
        };
        let error = || Error::syntax(say!("root-index")).at(index.span.clone());
        function = Function::Root(whole.ok_or_else(error)?);
    }
    let (mut rest, mut argument) = nested(rest, false, |input| signed(input, atom))?;
    // In sin 2x the angle is all of 2x, though √2x is x√2.
    let is_factor = |token: &&Token| token.kind == Kind::Pi || token.letter().is_some();
    if !matches!((function, &argument.form), (Function::Root(_), _) | (_, Form::Brackets(_)))
        && rest.tokens.iter().take_while(is_factor).any(|token| token.letter().is_some())
    {
        let (start, mut factors) = (argument.span.start, vec![Operand { inverted: false, node: argument }]);
        while rest.tokens.first().as_ref().is_some_and(is_factor) {
            let (after, node) = atom(rest)?;
            factors.push(Operand { inverted: false, node });
            rest = after;
        }
        argument = rest.node(start, Form::Product(factors));
    }
    Ok((rest, rest.node(input.tokens[0].start as usize, Form::Call(function, Box::new(argument)))))
}
