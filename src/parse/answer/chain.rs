//! Expressions joined by `=` and `≈`, and the lines of a result that `horner` printed.

use rug::Rational;

use super::Reader;
use crate::error::{Error, Result};
use crate::parse::statement::function_call;
use crate::parse::token::{Gap, Kind, Token, inside_brackets, outermost, span_of, split, trimmed};
use crate::parse::{Form, Node, Operand, list};

#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub node: Node,
    /// An `≈` stands before it.
    pub approximate: bool,
    /// It was written as a list of coefficients.
    pub is_list: bool,
}

impl Link {
    pub fn new(node: Node) -> Self {
        Self { node, approximate: false, is_list: false }
    }
}

/// Never without a link. Names such as `f(x)` are left out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Chain {
    pub links: Vec<Link>,
    /// What stands in the brackets of an `f(2)` or `f(2 + h)` in the chain.
    pub argument: Option<Node>,
}

impl Chain {
    /// Takes off the `= 0` of each equation.
    pub fn drop_zeros(&mut self) {
        if !self.links.iter().all(|link| link.node.is_zero()) {
            self.links.retain(|link| !link.node.is_zero());
        }
    }
}

const LABELS: [&str; 13] = [
    "the",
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
    /// With `takes_lists`, a link may be a list of coefficients.
    pub(super) fn chain(&self, tokens: &[Token], takes_lists: bool) -> Result<Chain> {
        let tokens = self.with_relations(self.without_remarks(tokens));
        let sides = split(&tokens, |token| token.is_any("=≈"));
        let mut relations = outermost(&tokens).map(|index| &tokens[index]).filter(|token| token.is_any("=≈"));
        let (mut chain, mut approximate) = (Chain::default(), false);
        for (position, side) in sides.iter().enumerate() {
            let is_name = |token: &Token| sides.len() > 1 && token.letter().is_some() && !self.is_variable(token);
            // As in `A(a) = …`, and in `p(4) = 13`, where no variable can be meant.
            let may_share_letter = |name: &Token| {
                position == 0
                    && sides.len() > 1
                    && name.letter().is_some_and(|letter| letter != self.variable || !takes_lists)
            };
            // Of `f(x) : (x − 2)`, the part before the sign of division.
            let head = split(side, |token| token.is_any("/:"))[0];
            match (side, function_call(head).filter(|(name, _)| is_name(name) || may_share_letter(name))) {
                ([], _) if position == 0 => {}
                ([], _) => return Err(Error::syntax("nothing stands after the =").at(span_of(&tokens))),
                ([name], _) if is_name(name) => {}
                (_, Some(_)) if head[1].is_any("'^") || head[1].kind == Kind::Superscript => {
                    return Err(Error::syntax("the task asks for no derivative").at(span_of(head)));
                }
                (_, Some((_, [letter]))) if letter.letter().is_some() => {}
                (_, Some((_, argument))) if head.len() == side.len() => {
                    chain.argument = Some(self.expression(argument)?)
                }
                _ => chain.links.push(Link { approximate, ..self.link(side, takes_lists)? }),
            }
            approximate = relations.next().is_some_and(|relation| relation.is('≈'));
        }
        if chain.links.is_empty() { Err(Error::syntax("the answer is empty")) } else { Ok(chain) }
    }

    fn link(&self, tokens: &[Token], takes_lists: bool) -> Result<Link> {
        let entries = takes_lists.then(|| list::entries(tokens, &self.context(None)).ok().flatten()).flatten();
        let Some(entries) = entries.filter(|_| !self.choices.departs()) else {
            return self.expression(tokens).map(Link::new);
        };
        let node = |form| Node { form, span: span_of(tokens) };
        let operand = |node| Operand { inverted: false, node };
        let term = |(power, entry): (usize, &&[Token])| {
            let monomial = node(Form::Power(Box::new(
                [Form::Variable(self.variable), Form::Numeral(Rational::from(power).into())].map(node),
            )));
            let coefficient = operand(self.expression(entry)?);
            Ok(if power == 0 {
                coefficient
            } else {
                operand(node(Form::Product(vec![coefficient, operand(monomial)])))
            })
        };
        let terms = entries.iter().rev().enumerate().map(term).rev().collect::<Result<_>>()?;
        Ok(Link { is_list: true, ..Link::new(node(Form::Sum(terms))) })
    }

    /// Without a label in front, and without a remark such as "(irreducible over ℚ)".
    fn without_remarks<'t>(&self, tokens: &'t [Token]) -> &'t [Token] {
        let mut tokens = trimmed(tokens);
        while let [first, rest @ ..] = tokens
            && (self.is_word(first, &LABELS) || first.is(':'))
        {
            tokens = rest;
        }
        match tokens.split_at(outermost(tokens).last().unwrap_or(0)) {
            (before, [bracket, word, ..]) if bracket.is('(') && self.is_word(word, &["irreducible", "prime"]) => before,
            _ => tokens,
        }
    }

    /// Writes out the relation that "or", a new line, or a closing `(≈ 1.41)` stands for.
    fn with_relations(&self, tokens: &[Token]) -> Vec<Token> {
        let (before, last) = tokens.split_at(outermost(tokens).last().unwrap_or(0));
        let is_decimal = |inner: &&[Token]| {
            inner.iter().any(|token| token.is_any("≈,") || token.is_numeral() && !token.is_whole(self.text))
                && inner.iter().all(|token| token.is_numeral() || token.is_any("≈,+-"))
        };
        let remark = inside_brackets(last).filter(is_decimal).filter(|inner| {
            let follows_value = before.last().is_some_and(|end| end.is_numeral() || end.is_any(")}"));
            follows_value && (inner[0].is('≈') || !last[0].is_tight() && !self.choices.departs())
        });
        let tokens = if remark.is_some() { before } else { tokens };
        let (mut settled, mut copied) = (Vec::with_capacity(tokens.len()), 0);
        for index in outermost(tokens).skip(1) {
            let (token, is_or) = (&tokens[index], self.is_word(&tokens[index], &["or", "oder"]));
            let is_new_line =
                || self.statements(&tokens[index - 1..=index]).len() == 2 && self.choices.departs() == token.is('-');
            if is_or || is_new_line() {
                settled.extend([&tokens[copied..index], &[Token::implied('=', token.start)]].concat());
                copied = index + usize::from(is_or);
            }
        }
        settled.extend(&tokens[copied..]);
        if let Some(inner) = remark {
            settled.extend([&[Token::implied('≈', last[0].start)], &inner[usize::from(inner[0].is('≈'))..]].concat());
        }
        settled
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
        name.letter().is_some_and(|letter| letter != self.variable).then_some(argument)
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
