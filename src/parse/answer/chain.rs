//! Expressions joined by `=` and `≈`, and the lines of a result that `horner` printed.

use super::Reader;
use crate::error::{Error, Result};
use crate::parse::Node;
use crate::parse::statement::function_call;
use crate::parse::token::{Gap, Kind, Token, outermost, span_of, split, trimmed};

#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub node: Node,
    /// An `≈` stands before it.
    pub approximate: bool,
}

/// Never without a link. Names such as `f(x)` are left out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Chain {
    pub links: Vec<Link>,
    /// The 2 of an `f(2)` in the chain.
    pub argument: Option<Node>,
}

const LABELS: [&str; 12] = [
    "answer",
    "antwort",
    "solution",
    "lösung",
    "result",
    "ergebnis",
    "value",
    "wert",
    "remainder",
    "rest",
    "factored",
    "is",
];

impl Reader<'_> {
    pub(super) fn chain(&self, tokens: &[Token]) -> Result<Chain> {
        let mut tokens = trimmed(tokens);
        while let [first, rest @ ..] = tokens
            && (self.is_word(first, &LABELS) || self.is_word(first, &["the"]) || first.is(':'))
        {
            tokens = rest;
        }
        // A remark such as "(irreducible over ℚ)".
        if let Some(open) = outermost(tokens).last()
            && matches!(&tokens[open..], [bracket, word, ..] if bracket.is('(') && self.is_word(word, &["irreducible", "prime"]))
        {
            tokens = &tokens[..open];
        }
        let sides = split(tokens, |token| token.is_any("=≈"));
        let mut relations = outermost(tokens).map(|index| &tokens[index]).filter(|token| token.is_any("=≈"));
        let (mut chain, mut approximate) = (Chain::default(), false);
        for (position, side) in sides.iter().enumerate() {
            let is_other_letter = |token: &Token| token.letter().is_some() && !self.is_variable(token);
            match (side, function_call(side)) {
                ([], _) if position == 0 => {}
                ([name], _) if sides.len() > 1 && is_other_letter(name) => {}
                (_, Some((name, argument))) if sides.len() > 1 && is_other_letter(name) => {
                    if argument.iter().all(|token| token.letter().is_none()) {
                        chain.argument = Some(self.expression(argument)?);
                    }
                }
                ([], _) => return Err(Error::syntax("nothing stands after the =").at(span_of(tokens))),
                _ => chain.links.push(Link { node: self.expression(side)?, approximate }),
            }
            approximate = relations.next().is_some_and(|relation| relation.is('≈'));
        }
        if chain.links.is_empty() { Err(Error::syntax("the answer is empty")) } else { Ok(chain) }
    }

    /// Lines, where one that starts or follows an operator goes on with the line before.
    pub(super) fn statements<'t>(&self, tokens: &'t [Token]) -> Vec<&'t [Token]> {
        let goes_on =
            |one: &Token, next: &Token| next.gap != Gap::Line || next.is_any("=≈+*/") || one.is_any("=≈+-*/^");
        tokens.chunk_by(goes_on).collect()
    }

    /// The arguments, if `statement` starts with `f(…) =`.
    pub(super) fn head_argument<'t>(&self, statement: &'t [Token]) -> Option<&'t [Token]> {
        let sides = split(statement, |token| token.is_any("=≈"));
        let (name, argument) = function_call(sides[0]).filter(|_| sides.len() > 1)?;
        (matches!(name.kind, Kind::Letter(_)) && !self.is_variable(name)).then_some(argument)
    }

    /// The statements, if the text is a printed result: one that starts by repeating the polynomial.
    pub(super) fn printed_statements<'t>(&self, tokens: &'t [Token]) -> Option<Vec<&'t [Token]>> {
        let statements = self.statements(tokens);
        let is_echo = matches!(self.head_argument(statements.first()?), Some([only]) if only.letter().is_some());
        let goes_on_alone =
            statements[1..].iter().all(|line| !line.iter().any(|t| t.is_any("=≈") || t.kind == Kind::Word));
        (is_echo && !goes_on_alone).then_some(statements)
    }

    /// Of a printed result, the line with the value or with the final form. Anything else stays whole.
    pub(super) fn result_line<'t>(&self, tokens: &'t [Token], of_value: bool) -> &'t [Token] {
        let statements = self.printed_statements(tokens).unwrap_or_default();
        let is_at_number =
            |statement: &&[Token]| self.head_argument(statement).map(|at| at.iter().all(|t| t.letter().is_none()));
        let mut wanted = statements.into_iter().filter(|statement| is_at_number(statement) == Some(of_value));
        if of_value { wanted.next() } else { wanted.next_back() }.unwrap_or(tokens)
    }
}
