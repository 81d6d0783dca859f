//! The rules for statements made of formulas. `grammar/working.ebnf` has them under the same names.

use nom::Parser;
use nom::combinator::opt;
use rug::Rational;

use super::extent::{LOOKAHEAD, Place};
use super::reader::{Expected, Input, Matter, Parsed, bracket_length, decline, is_relation, sign, starts_signed_value};
use super::statement::{Branch, Claim, Joint, Label, Relation, Side, Statement, Symbol};
use crate::error::Error;
use crate::parse::token::{Kind, Token, outermost, span_of};
use crate::parse::{Form, Node, list, mistakes};

/// The letters that have one value each.
pub(super) const QUANTITIES: &str = "abcpqDΔ";

fn relation(input: Input<'_>) -> Parsed<'_, Relation> {
    match input.tokens.first().map(|token| token.kind) {
        Some(Kind::Sign(sign)) => Relation::of_sign(sign).map_or_else(decline, |relation| input.take(1, relation)),
        _ => decline(),
    }
}

pub(super) fn zero(span: std::ops::Range<usize>) -> Side {
    Side::of(None, Branch::plain(Node { form: Form::Numeral(Rational::new().into()), span }))
}

/// Sides with relations between them. `x =` before words, as in `x = none`, is no statement.
pub(super) fn chain(start: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    let (mut input, mut before) = opt(relation).parse(start)?;
    let (mut sides, reader) = (Vec::<Side>::new(), start.reader);
    loop {
        let place = match sides.first().map(Side::name) {
            None if before.is_none() && start.previous.is_some_and(|word| word.kind == Kind::Word) => Place::AfterWords,
            None if before.is_none() => Place::First,
            None => Place::AfterUnknown,
            Some(Some((letter, indices)))
                if indices.len() != 1 && (reader.frame.has(letter) || !QUANTITIES.contains(letter)) =>
            {
                Place::AfterUnknown
            }
            Some(_) => Place::AfterRelation,
        };
        let length = reader.extent(input.tokens, place);
        if length == 0 {
            let is_spoken = input.starts_with(|next| next.kind == Kind::Word);
            return match (&sides[..], input.previous, input.tokens.first()) {
                ([name], _, _) if is_spoken && (name.name().is_some() || name.calls().next().is_some()) => {
                    Ok((input, Vec::new()))
                }
                ([], _, _) if is_spoken && before.is_some() => Ok((input, Vec::new())),
                (_, Some(sign), _) if before.is_some() => {
                    Err(Error::syntax(say!("answer-empty-side", sign = sign.text(reader.text))).at(sign.span()).into())
                }
                (_, _, Some(other)) => Err(mistakes::stray(other, reader.text).into()),
                _ => decline(),
            };
        }
        sides.push(reader.side(before, &input.tokens[..length])?);
        (input, before) = opt(relation).parse(input.take(length, ())?.0)?;
        if before.is_none() {
            let is_tried =
                input.starts_with(|next| next.is(':')) && sides.iter().skip(1).all(|side| !side.has_letter());
            let is_condition = reader.frame.takes_intervals
                && input.starts_with(|next| next.is(':'))
                && sides.iter().any(|side| reader.is_variable(side));
            let label = if is_tried && (sides[0].name().is_some() || sides.len() == 1) || is_condition {
                Label::Tried
            } else {
                Label::None
            };
            return Ok((input, vec![Statement { label, ..Statement::chain(sides) }]));
        }
    }
}

/// `x₂, x₃ = …`, which is read as `x₂,₃ = …`.
pub(super) fn names(start: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    let (mut length, mut indices, reader) = (0, Vec::new(), start.reader);
    let letter = loop {
        let rest = &start.tokens[length..];
        let is_alone = |length: usize| rest.get(length).is_some_and(|next| next.is_any(",;/=≈"));
        let Some((letter, own, taken)) = reader.decorated_name(rest, is_alone).filter(|name| is_alone(name.2)) else {
            return decline();
        };
        indices.extend(own);
        if length > LOOKAHEAD {
            return decline();
        }
        length += taken + 1;
        if is_relation(&rest[taken]) {
            break if length > taken + 1 { letter } else { return decline() };
        }
    };
    let node = Node {
        form: Form::Variable(Symbol::stand_in(0).unwrap_or(letter).into()),
        span: span_of(&start.tokens[..length - 1]),
    };
    let name = Side::of(None, Branch { node, symbols: vec![Symbol::Name { letter, indices }] });
    let (rest, values) = chain(start.take(length - 1, ())?.0)?;
    Ok((
        rest,
        values.iter().map(|values| Statement::chain([std::slice::from_ref(&name), values.sides()].concat())).collect(),
    ))
}

/// `(2|0)`, `N₁(2; 0)` or `P = (2, 13)`, which says that f(2) = 0, or 13.
pub(super) fn point(start: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    let (tokens, reader) = (start.tokens, start.reader);
    let is_name = |token: &Token| {
        token.letter().is_some() || token.is_any("_{}=") || token.is_numeral() || token.kind == Kind::Subscript
    };
    let name = if start.starts_with(|first| first.letter().is_some()) {
        tokens.iter().take(8).take_while(|own| is_name(own)).count()
    } else {
        0
    };
    let is_named = name > 0 && tokens[0].text(reader.text).starts_with(['N', 'S', 'P']);
    let Some(length) = bracket_length(&tokens[name..]).filter(|_| tokens[name].is('(')) else { return decline() };
    let (inner, after) = (&tokens[name + 1..name + length - 1], tokens.get(name + length));
    let goes_on = after.is_some_and(|next| {
        is_relation(next)
            || next.is_any("+-*/^")
            || next.kind == Kind::Superscript
            || next.is('(') && reader.point_length(&tokens[name + length..]).is_none()
    });
    if goes_on
        || name > 0 && !is_named && (!tokens[name - 1].is('=') || tokens[0].letter() == Some('L'))
        || inner.iter().any(|token| token.letter().is_some())
    {
        return decline();
    }
    let outside: Vec<usize> = outermost(inner).collect();
    let last = |signs: &str| outside.iter().copied().rfind(|&index| inner[index].is_any(signs));
    let spaced_comma = outside
        .iter()
        .copied()
        .rfind(|&index| inner[index].is(',') && inner.get(index + 1).is_some_and(|next| !next.is_tight()));
    let Some(middle) = last("|")
        .or(last(";"))
        .or(last("/").filter(|_| is_named && last(",").is_none()))
        .or(spaced_comma)
        .or(last(","))
        .or(last("/").filter(|_| is_named))
    else {
        return decline();
    };
    let (abscissa, ordinate) = (&inner[..middle], &inner[middle + 1..]);
    let is_on_axis = matches!(ordinate, [only] if only.text(reader.text).bytes().all(|byte| b"0.".contains(&byte)));
    let stands_alone = !start.previous.is_some_and(|before| before.is_any(",;)"))
        && !tokens[name + length..].iter().take(3).any(|next| next.is('('));
    let is_point = match reader.frame.expected {
        _ if abscissa.is_empty() || ordinate.is_empty() => false,
        _ if is_named || inner[middle].is('|') || !stands_alone => true,
        Expected::Roots => reader.departs(Matter::Bracket, tokens[name].start) != is_on_axis,
        Expected::Value | Expected::Table => name == 0 && !reader.departs(Matter::Bracket, tokens[name].start),
        _ => false,
    };
    if !is_point {
        return decline();
    }
    let call = |argument: Branch| {
        let node = Node { form: Form::Variable(Symbol::stand_in(0).unwrap_or('f').into()), span: span_of(abscissa) };
        Branch {
            node,
            symbols: vec![Symbol::Call {
                name: reader.frame.name.unwrap_or('f'),
                index: None,
                order: 0,
                argument: argument.node,
            }],
        }
    };
    let left = reader.side(None, abscissa)?;
    let sides = vec![
        Side { branches: left.branches.into_iter().map(call).collect(), ..left },
        reader.side(Some(Relation::Equal), ordinate)?,
    ];
    start.take(name + length, vec![Statement::new(Claim::Chain(sides), span_of(&tokens[..name + length]))])
}

/// A row of numbers for a polynomial. In a division the remainder may end it: `1 6 | 5`, or `1, 6, 5`.
pub(super) fn coefficients(start: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    let reader = start.reader;
    let is_division = reader.frame.expected == Expected::Division;
    let goes_on = start.previous.is_some_and(|before| before.is(',') || before.is(';') && !is_division);
    if goes_on || !is_division && reader.frame.expected != Expected::Polynomial {
        return decline();
    }
    let ends = |token: &Token| token.kind == Kind::Word || token.is_any("|⟨⟩") || is_division && token.is(';');
    let tokens = &start.tokens[..start.tokens.iter().position(ends).unwrap_or(start.tokens.len())];
    let entries = list::entries(tokens, &reader.context(None))
        .ok()
        .flatten()
        .filter(|entries| entries.iter().all(|entry| !entry.is_empty()));
    let Some(entries) = entries.filter(|_| !reader.departs(Matter::Gap, tokens[0].start)) else { return decline() };
    let (rest, _) = start.take(tokens.len(), ())?;
    if is_division && rest.tokens.is_empty() && entries.len() > 1 && !reader.departs(Matter::Remainder, tokens[0].start)
    {
        let (quotient, remainder) = entries.split_at(entries.len() - 1);
        let remainder =
            Statement { label: Label::Remainder, ..Statement::chain(vec![reader.side(None, remainder[0])?]) };
        return Ok((rest, vec![Statement::chain(vec![reader.coefficients(quotient)?]), remainder]));
    }
    Ok((rest, vec![Statement::chain(vec![reader.coefficients(&entries)?])]))
}

/// The head of a long division in the English layout, `x − 1 ) x³ − 1`, which is read as (x³ − 1)/(x − 1).
pub(super) fn division_bracket(start: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    let (tokens, reader) = (start.tokens, start.reader);
    let is_bracket = |token: &Token| token.is_any(")⟌") || token.is('|') && reader.frame.expected == Expected::Division;
    let has_letter = |part: &[Token]| part.iter().any(|token| token.letter().is_some());
    let Some(middle) =
        outermost(tokens).take_while(|_| start.previous.is_none()).find(|&index| is_bracket(&tokens[index]))
    else {
        return decline();
    };
    let (divisor, dividend) = (&tokens[..middle], &tokens[middle + 1..]);
    let is_plain = tokens.iter().all(|token| !is_relation(token) && token.kind != Kind::Word && !token.is(';'));
    if !is_plain || !has_letter(divisor) || !has_letter(dividend) || !starts_signed_value(&dividend[0]) {
        return decline();
    }
    let span = span_of(tokens);
    let operand = |part: &[Token], inverted: bool| {
        Ok::<_, Error>(crate::parse::Operand { inverted, node: reader.expression(part)? })
    };
    let node = Node { form: Form::Product(vec![operand(dividend, false)?, operand(divisor, true)?]), span };
    start.take(tokens.len(), vec![Statement::chain(vec![Side::of(None, Branch::plain(node))])])
}

/// A bracket after a value: `(2)`, `(2x)` and `(×2)` give a multiplicity, and `(1.41)` goes on with the chain.
pub(super) fn aside(start: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    let (reader, follows_value) = (start.reader, start.previous.is_some_and(super::reader::ends_value));
    sign("(")(start)?;
    let Some(length) = bracket_length(start.tokens).filter(|&length| follows_value && (3..=6).contains(&length)) else {
        return decline();
    };
    let (inner, span) = (&start.tokens[1..length - 1], span_of(&start.tokens[..length]));
    let is_times = |token: &Token| token.is('*') || token.text(reader.text) == "x";
    let count = match inner {
        [one, other] if is_times(one) || is_times(other) => reader.whole(one).or(reader.whole(other)),
        [only] if only.is_whole(reader.text) && reader.frame.takes_lists() => reader.whole(only),
        _ => None,
    };
    let statement = match count {
        Some(count) => Statement::new(Claim::Multiplicity { count, for_each: false }, span),
        None if inner.iter().all(|token| token.is_numeral() || token.is_any("+-±,…")) => {
            Statement::chain(vec![reader.side(Some(Relation::About), inner)?])
        }
        None => return decline(),
    };
    start.take(length, vec![Statement { joint: Joint::Break, ..statement }])
}
