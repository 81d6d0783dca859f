//! A set of roots, and the domain.

use super::extent::has_relation;
use super::interval::{Inner, variable};
use super::reader::{Expected, Input, Parsed, bracket_length, decline, starts_signed_value};
use super::statement::{Claim, Joint, Label, Relation, Side, Sort, Statement};
use crate::parse::token::{Kind, Token, outermost, span_of};

/// `L = {2; 3}`, `x ∈ {…}`, `(2, 3)`, `∅`, `ℝ`, or the domain `D = ℝ`.
pub(super) fn set(start: Input<'_>, enclosed: Inner) -> Parsed<'_, Vec<Statement>> {
    let reader = start.reader;
    let name = reader.name_before_relation(start.tokens);
    let tokens = &start.tokens[name.map_or(0, |length| length + 1)..];
    let (letter, is_excluded) = (
        name.and(start.tokens.first().and_then(Token::letter)),
        name.is_some_and(|length| start.tokens[length].is('∉')),
    );
    let Some(first) = tokens.first().filter(|_| name.is_none_or(|length| start.tokens[length].is_any("=≈∈∉")))
    else {
        return decline();
    };
    let (taken, is_own) = (start.tokens.len() - tokens.len(), letter.is_some_and(|own| reader.frame.has(own)));
    let one = |claim, label, length| {
        start.take(
            taken + length,
            vec![Statement { label, ..Statement::new(claim, span_of(&start.tokens[..taken + length])) }],
        )
    };
    let is_domain = !is_own && matches!(letter, Some('D' | 'G'));
    let denial = |sort| Claim::Denial { sort, further: false };
    match first.kind {
        Kind::Sign('ℝ' | 'ℚ' | 'ℂ') if is_domain => {
            let exception = tokens.get(2..).filter(|_| tokens[1].is_any("∖\\")).and_then(bracket_length);
            let gaps = exception.map_or(&[][..], |length| &tokens[3..length + 1]);
            let mut statements = enclosed(reader.input(gaps))?.1;
            for statement in &mut statements {
                let [gap] = statement.sides() else { return decline() };
                let gap = Side { relation: Some(Relation::Unequal), ..gap.clone() };
                statement.claim = Claim::Chain(vec![variable(start, gap.span.clone()), gap]);
            }
            return start.take(taken + exception.map_or(1, |length| length + 2), statements);
        }
        Kind::Sign('ℝ') if is_excluded => return one(denial(Sort::Real), Label::None, 1),
        // `x ∈ ℝ` may only say where x is sought.
        Kind::Sign('ℝ' | 'ℂ') => {
            return one(
                Claim::Everything,
                if is_own && start.tokens[taken - 1].is('∈') { Label::Tried } else { Label::None },
                1,
            );
        }
        Kind::Sign('∅') => return one(denial(Sort::Unqualified), Label::None, 1),
        _ => {}
    }
    let Some(length) = bracket_length(tokens).filter(|_| reader.frame.takes_lists() && !is_excluded) else {
        return decline();
    };
    let inner = match &tokens[1..length - 1] {
        [own, bar, rest @ ..] | [own, _, _, bar, rest @ ..]
            if first.is('{') && own.letter().is_some() && bar.is_any("|:") && has_relation(rest) =>
        {
            rest
        }
        inner => inner,
    };
    let is_list = || {
        outermost(inner).any(|index| inner[index].is_any(",;") || inner[index].is('|') && letter == Some('L'))
            && !inner.iter().any(|token| token.letter() == Some(reader.frame.letters[0]))
    };
    let goes_on = tokens.get(length).is_some_and(|next| {
        next.is_any("+-*/^={") || next.is_tight() && (starts_signed_value(next) || next.kind == Kind::Superscript)
    });
    if goes_on
        || !(first.is('{') && reader.frame.expected == Expected::Roots
            || is_list()
            || first.is('{') && letter == Some('L'))
    {
        return decline();
    }
    if inner.is_empty() || matches!(inner, [only] if only.is('∅')) {
        return one(denial(Sort::Unqualified), Label::None, length);
    }
    let (_, mut elements) = enclosed(reader.input(inner))?;
    let label = if letter == Some('T') && !is_own { Label::Tried } else { Label::Roots };
    elements.iter_mut().for_each(|element| element.label = label);
    if let Some(Statement { claim: Claim::Chain(sides), joint, .. }) = elements.first_mut() {
        *joint = Joint::Break;
        // The name of a substitute says whose values these are.
        if let Some(length) =
            name.filter(|_| sides.len() == 1 && letter.is_some_and(char::is_lowercase) && letter != Some('l'))
        {
            sides[0].relation = Some(Relation::Equal);
            sides.insert(0, reader.side(None, &start.tokens[..length])?);
        }
    }
    start.take(taken + length, elements)
}
