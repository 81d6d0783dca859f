//! Sets of reals, which are read as the inequalities that they stand for: `[1, 2)` as 1 ≤ x < 2.

use super::reader::{Input, Parsed, bracket_length, decline};
use super::set_tokens::{CLOSING, MIDDLE, OPENING};
use super::statement::{Branch, Claim, Joint, Label, Relation, Side, Sort, Statement};
use crate::error::{Error, Result};
use crate::parse::token::{Token, span_of};
use crate::parse::{Form, Node};

/// Reads the statements between two brackets.
pub(super) type Inner = fn(Input<'_>) -> Parsed<'_, Vec<Statement>>;

/// Brackets around inequalities nest no deeper, and a set has no more parts.
const MOST_PARTS: usize = 64;

fn unclear(tokens: &[Token]) -> Error {
    Error::syntax(say!("answer-set-unclear")).with_help(say!("answer-set-unclear-help")).at(span_of(tokens))
}

pub(super) fn variable(input: Input<'_>, span: std::ops::Range<usize>) -> Side {
    Side::of(None, Branch::plain(Node { form: Form::Variable(input.reader.frame.letters[0].into()), span }))
}

fn group(members: Vec<Statement>, tokens: &[Token]) -> Statement {
    Statement::new(Claim::Group(members), span_of(tokens))
}

/// `(x > 1 and x < 2)`.
pub(super) fn bracketed(start: Input<'_>, inner: Inner) -> Parsed<'_, Vec<Statement>> {
    let (tokens, mut depth) = (start.tokens, 0);
    let closes = |token: &Token| {
        depth += i32::from(token.is('⟨')) - i32::from(token.is('⟩'));
        depth == 0 || depth as usize > MOST_PARTS
    };
    let end = tokens[0].is('⟨').then(|| tokens.iter().position(closes)).flatten().filter(|&end| tokens[end].is('⟩'));
    let Some(end) = end.filter(|&end| tokens[1..end].iter().any(|token| token.is_any("<>≤≥"))) else {
        return decline();
    };
    let members = inner(start.reader.input(&tokens[1..end]))?.1;
    let is_joined = |member: &Statement| member.joint <= Joint::Or && member.label == Label::None;
    let is_member = |member: &Statement| match &member.claim {
        Claim::Chain(sides) => {
            sides.iter().any(|side| side.name().is_none() && side.has_letter() || start.reader.is_variable(side))
        }
        claim => matches!(claim, Claim::Group(_)),
    };
    if members.is_empty() || !members.iter().all(|member| is_joined(member) && is_member(member)) {
        return decline();
    }
    start.take(end + 1, vec![group(members, &tokens[..=end])])
}

/// `L = (−∞, 1] ∪ {2}`, `x ∈ ℝ ∖ {2}` or `{x | x > 1}`. Each link of `L = L₁ ∪ L₂ = …` is a statement.
pub(super) fn solution_set(start: Input<'_>, inner: Inner) -> Parsed<'_, Vec<Statement>> {
    let (reader, name) = (start.reader, start.reader.name_before_relation(start.tokens));
    let letter = name.and(start.tokens[0].letter());
    if matches!(letter, Some('D' | 'G')) || name.is_some_and(|length| !start.tokens[length].is_any("=≈∈∉")) {
        return decline();
    }
    let unknown = match name.filter(|_| letter.is_some_and(|own| own.is_lowercase() && own != 'l')) {
        Some(length) => reader.side(None, &start.tokens[..length])?,
        None => variable(start, start.tokens[0].span()),
    };
    let is_outside = name.is_some_and(|length| start.tokens[length].is('∉'));
    let continues = usize::from(name.is_none() && start.tokens[0].is_any("=≈"));
    let (mut input, mut statements) = (start.take(name.map_or(continues, |length| length + 1), ())?.0, Vec::new());
    loop {
        let (rest, set) = set_sum(input, &unknown, inner)?;
        let set = set.map(|set| if is_outside { group(vec![excluded(set)], start.tokens) } else { set });
        let joint = if statements.is_empty() { Joint::List } else { Joint::Break };
        statements.extend(set.map(|set| Statement { label: Label::Roots, joint, ..set }));
        if !rest.starts_with(|next| next.is_any("=≈")) {
            let is_heading = rest.starts_with(|next| next.is(':'));
            statements.iter_mut().filter(|_| is_heading).for_each(|set| set.label = Label::Tried);
            return Ok((rest, statements));
        }
        input = rest.take(1, ())?.0;
    }
}

fn excluded(set: Statement) -> Statement {
    Statement { label: Label::Excluded, ..set }
}

/// `None` if a part of it is only a name, as L₁ is.
fn set_sum<'a>(start: Input<'a>, unknown: &Side, inner: Inner) -> Parsed<'a, Option<Statement>> {
    let (mut input, mut sum) = set_atom(start, unknown, inner)?;
    for count in 0.. {
        let Some(sign) = input.tokens.first().filter(|next| next.is_any("∪∩∖")) else { break };
        let (rest, other) = match set_atom(input.take(1, ())?.0, unknown, inner) {
            Err(nom::Err::Error(_)) => return Err(unclear(&input.tokens[..1]).into()),
            _ if count > MOST_PARTS => return Err(unclear(&input.tokens[..1]).into()),
            other => other?,
        };
        let joint = if sign.is('∪') { Joint::Or } else { Joint::Both };
        let other = other.map(|other| Statement { joint, ..if sign.is('∖') { excluded(other) } else { other } });
        let tokens = &start.tokens[..start.tokens.len() - rest.tokens.len()];
        (input, sum) = (rest, sum.zip(other).map(|(sum, other)| group(vec![sum, other], tokens)));
    }
    Ok((input, sum))
}

fn set_atom<'a>(start: Input<'a>, unknown: &Side, inner: Inner) -> Parsed<'a, Option<Statement>> {
    let (tokens, reader) = (start.tokens, start.reader);
    let Some(first) = tokens.first() else { return decline() };
    let one = |length: usize, members| start.take(length, Some(group(members, &tokens[..length])));
    let plain = |claim| vec![Statement::new(claim, first.span())];
    let nothing = || plain(Claim::Denial { sort: Sort::Unqualified, further: false });
    if first.is_any(OPENING) {
        let length = tokens.iter().position(|token| token.is_any(CLOSING)).map_or(tokens.len(), |end| end + 1);
        return one(length, vec![interval(start, &tokens[..length], unknown)?]);
    } else if first.is('ℝ') {
        return one(1, plain(Claim::Everything));
    } else if first.is('∅') {
        return one(1, nothing());
    } else if let Some(('L', _, length)) = reader.decorated_name(tokens, |_| true) {
        return start.take(length, None);
    }
    let Some(length) = bracket_length(tokens).filter(|_| first.is('{')) else { return decline() };
    let content = &tokens[1..length - 1];
    let condition = match content {
        [] => return one(length, nothing()),
        [only] if only.is('∅') => return one(length, nothing()),
        [name, bar, rest @ ..] if name.letter().is_some() && bar.is_any("|:/") => Some(rest),
        [name, sign, reals, bar, rest @ ..]
            if name.letter().is_some() && sign.is('∈') && reals.is_any("ℝℚ") && bar.is_any("|:/,;") =>
        {
            Some(rest)
        }
        _ if content.iter().any(|token| token.letter().is_some()) => Some(content),
        _ => None,
    };
    if content.iter().filter(|token| token.is('{')).nth(MOST_PARTS).is_some() {
        return Err(unclear(&tokens[..length]).into());
    }
    let mut members = inner(reader.input(condition.unwrap_or(content)))?.1;
    for member in members.iter_mut().filter(|_| condition.is_none()) {
        let [value] = member.sides() else { return Err(unclear(&tokens[..length]).into()) };
        let sides = vec![unknown.clone(), Side { relation: Some(Relation::Equal), ..value.clone() }];
        (member.claim, member.joint) = (Claim::Chain(sides), Joint::Or);
    }
    if members.is_empty() { Err(unclear(&tokens[..length]).into()) } else { one(length, members) }
}

/// `tokens` reach from its opening bracket to its closing one.
fn interval(input: Input<'_>, tokens: &[Token], unknown: &Side) -> Result<Statement> {
    let (Some(middle), [open, .., close]) = (tokens.iter().position(|token| token.is(MIDDLE)), tokens) else {
        return Err(unclear(tokens));
    };
    let end = |part: &[Token], sign: char| match part {
        [only] if only.is('∞') && sign == '+' => Ok(None),
        [own, infinity] if own.is(sign) && infinity.is('∞') => Ok(None),
        _ if part.is_empty() || part.iter().any(|token| token.is('∞')) => Err(unclear(tokens)),
        _ => input.reader.side(None, part).map(Some),
    };
    let before = |side: Side, is_closed: bool| Side {
        relation: Some(if is_closed { Relation::AtMost } else { Relation::Less }),
        ..side
    };
    let mut sides = match end(&tokens[1..middle], '-')? {
        Some(from) => vec![from, before(unknown.clone(), open.is('⟦'))],
        None => vec![unknown.clone()],
    };
    sides.extend(end(&tokens[middle + 1..tokens.len() - 1], '+')?.map(|to| before(to, close.is('⟧'))));
    Ok(Statement::new(if sides.len() == 1 { Claim::Everything } else { Claim::Chain(sides) }, span_of(tokens)))
}
