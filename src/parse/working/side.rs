//! One side of a relation: its tokens to a tree for each choice of `±`.

use rug::Rational;

use super::reader::{Matter, Reader, bracket_length};
use super::statement::{Branch, Relation, Side, Symbol};
use super::symbol::Callee;
use crate::error::{Error, Result};
use crate::parse::commas::{Meaning, comma_runs, has_grouping_points, meaning};
use crate::parse::token::{Kind, Point, Token, outermost, span_of, split};
use crate::parse::{DecimalMark, Form, Function, Node, Operand, grammar};
use crate::poly::Letter;

/// Each `±` doubles the values.
const MOST_PLUS_MINUS: usize = 4;
/// Calls nest no deeper than f(f(f(2))).
const DEEPEST_CALL: usize = 3;

impl Reader<'_> {
    /// `tokens` are not empty.
    pub fn side(&self, relation: Option<Relation>, tokens: &[Token]) -> Result<Side> {
        let (span, is_cut_off) = (span_of(tokens), tokens.iter().any(|token| token.is('…')));
        let tokens = self.with_missing_brackets(self.with_crosses(self.with_plus_minus(tokens)));
        let signs = tokens.iter().filter(|token| token.is('±')).count();
        if signs > MOST_PLUS_MINUS {
            return Err(Error::limit(say!("answer-plus-minus-limit")).at(span));
        }
        let branch = |pattern: usize| {
            let mut bits = (0..).map(|bit| pattern >> bit & 1 == 1);
            let settle = |token: &Token| {
                let is_minus = match token.kind {
                    Kind::Sign('±') => bits.next() == Some(true),
                    Kind::Sign('∓') => pattern & 1 == 0,
                    _ => return *token,
                };
                Token { kind: Kind::Sign(if is_minus { '-' } else { '+' }), ..*token }
            };
            let mut symbols = Vec::new();
            let node = self.with_symbols(&tokens.iter().map(settle).collect::<Vec<_>>(), &mut symbols, 0)?;
            Ok(self.with_own_letters(Branch { node, symbols }))
        };
        let choices = 1 << signs.max(tokens.iter().any(|token| token.is('∓')).into());
        Ok(Side {
            relation,
            branches: (0..choices).map(branch).collect::<Result<_>>()?,
            span,
            is_cut_off,
            is_list: false,
        })
    }

    /// Where the question has x₁, that is a letter like any other. A lone one stays a name, which keeps its index.
    fn with_own_letters(&self, mut branch: Branch) -> Branch {
        let own = |symbol: &Symbol| match symbol {
            Symbol::Name { letter, indices } if indices.len() == 1 => {
                Some(Letter::new(*letter, Some(indices[0]))).filter(|letter| self.frame.indexed.contains(letter))
            }
            _ => None,
        };
        if self.frame.indexed.is_empty() || matches!(branch.node.without_brackets().form, Form::Variable(_)) {
            return branch;
        }
        let mut node = branch.node.clone();
        node.rewrite(&mut |node| {
            if let Form::Variable(letter) = &mut node.form {
                *letter = branch.symbol(*letter).and_then(own).unwrap_or(*letter);
            }
        });
        if branch.symbols.iter().all(|symbol| own(symbol).is_some()) {
            branch.symbols.clear();
        }
        Branch { node, ..branch }
    }

    /// `+-` and `+ -` are likelier a ± than a sum with a negative number. Dots after a decimal go.
    fn with_plus_minus(&self, side: &[Token]) -> Vec<Token> {
        let mut tokens: Vec<Token> = Vec::with_capacity(side.len());
        for token in side {
            let is_likelier =
                self.frame.takes_lists() && (token.is_tight() || !side.iter().any(|own| own.letter().is_some()));
            match tokens.last_mut() {
                Some(last)
                    if last.is_any("+-")
                        && token.is_any("+-")
                        && last.kind != token.kind
                        && self.departs(Matter::PlusMinus, token.start) != is_likelier =>
                {
                    (last.kind, last.end) = (Kind::Sign(if last.is('+') { '±' } else { '∓' }), token.end);
                }
                Some(last) if token.is('…') && last.is_numeral() => {}
                _ => tokens.push(*token),
            }
        }
        tokens
    }

    /// Takes the x of `2 x 3`, `2x3` and `(x-2) x (x-3)` for a times sign, where a departure asks for it.
    fn with_crosses(&self, mut tokens: Vec<Token>) -> Vec<Token> {
        for index in 1..tokens.len().saturating_sub(1) {
            let [before, own, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
            let is_negative =
                after.is('-') && tokens.get(index + 2).is_some_and(|next| next.is_tight() && next.is_numeral());
            let is_between = match own.is_tight() {
                true => before.is_numeral() && after.is_numeral() && after.is_tight(),
                false => {
                    (before.is_numeral() || before.is(')'))
                        && !after.is_tight()
                        && (after.is_numeral() || after.is('(') || is_negative)
                }
            };
            if is_between && own.text(self.text) == "x" && self.departs(Matter::Cross, own.start) {
                tokens[index].kind = Kind::Sign('*');
            }
        }
        tokens
    }

    /// Puts in the brackets that a fraction or a root has on paper, where a departure asks for them.
    fn with_missing_brackets(&self, mut tokens: Vec<Token>) -> Vec<Token> {
        let outside: Vec<usize> = outermost(&tokens).collect();
        let adds = |token: &Token| token.is_any("+-±∓");
        let has_sum =
            |from: usize, to: usize| outside.iter().any(|&index| from < index && index < to && adds(&tokens[index]));
        let departs = |position: u32| self.departs(Matter::MissingBrackets, position);
        let mut pairs = Vec::new();
        let bar = outside.iter().copied().rfind(|&index| tokens[index].is_any("/:") && index + 1 < tokens.len());
        if let Some(bar) = bar {
            pairs.extend((has_sum(0, bar) && departs(tokens[bar].start)).then_some((0, bar)));
            let is_product = || outside.iter().any(|&index| index > bar && tokens[index].is('*'));
            let is_long = has_sum(bar + 1, tokens.len()) || is_product();
            pairs.extend((is_long && departs(tokens[bar].end)).then_some((bar + 1, tokens.len())));
        }
        if let Some(root) = outside.iter().copied().find(|&index| matches!(tokens[index].kind, Kind::Function(_))) {
            let end = bar.filter(|&bar| bar > root && !pairs.is_empty()).unwrap_or(tokens.len());
            let is_open = has_sum(root + 1, end)
                && bracket_length(&tokens[root + 1..])
                    .is_none_or(|length| tokens[root + 1 + length..].first().is_some_and(|next| !adds(next)));
            pairs.extend((is_open && departs(tokens[root].start)).then_some((root + 1, end)));
        }
        let mut brackets: Vec<(usize, Token)> = pairs
            .iter()
            .flat_map(|&(start, end)| {
                [(start, Token::implied('(', tokens[start].start)), (end, Token::implied(')', tokens[end - 1].end))]
            })
            .collect();
        brackets.sort_by_key(|&(index, _)| std::cmp::Reverse(index));
        brackets.into_iter().for_each(|(index, bracket)| tokens.insert(index, bracket));
        tokens
    }

    /// Reads an expression in which a letter stands in for each call and each name with an index.
    fn with_symbols(&self, tokens: &[Token], symbols: &mut Vec<Symbol>, depth: usize) -> Result<Node> {
        let (mut plain, mut index) = (Vec::with_capacity(tokens.len()), 0);
        while index < tokens.len() {
            let rest = &tokens[index..];
            let (symbol, length) = if let Some(callee) = self.callee(rest).filter(|_| depth < DEEPEST_CALL) {
                let length = callee.length + bracket_length(&rest[callee.length..]).unwrap_or(0);
                (self.call(&callee, &rest[callee.length + 1..length - 1], symbols, depth + 1)?, length)
            } else if let Some(length) = self.numbered_variable(rest, tokens) {
                plain.push(Token { end: rest[length - 1].end, ..rest[0] });
                index += length;
                continue;
            } else if let Some((letter, indices, length)) = self.decorated_name(rest, |length| length == tokens.len()) {
                (Symbol::Name { letter, indices }, length)
            } else {
                plain.push(rest[0]);
                index += 1;
                continue;
            };
            let letter = Symbol::stand_in(symbols.len())
                .ok_or_else(|| Error::limit(say!("answer-names-limit")).at(rest[0].span()))?;
            symbols.push(symbol);
            plain.push(Token { kind: Kind::Letter(letter), end: rest[length - 1].end, ..rest[0] });
            index += length;
        }
        self.expression(&plain)
    }

    /// In several letters, `f(x, y)` is the polynomial itself, and `f(2, −3)` has a value for each letter.
    fn call(&self, callee: &Callee, inside: &[Token], symbols: &mut Vec<Symbol>, depth: usize) -> Result<Symbol> {
        let separator = if inside.iter().any(|token| token.is(';')) { ';' } else { ',' };
        let parts = split(inside, |token| token.is(separator));
        let is_own = |part: &&[Token]| matches!(part, [only] if only.letter().is_some_and(|own| self.frame.has(own)));
        let argument = match parts.len() {
            2.. if self.frame.letters.len() > 1 && parts.iter().all(is_own) => {
                self.expression(&[Token { kind: Kind::Letter(self.frame.letters[0]), ..inside[0] }])?
            }
            count @ 2.. if count == self.frame.values && callee.order == 0 => {
                return parts.into_iter().map(|part| self.expression(part)).collect::<Result<_>>().map(Symbol::Values);
            }
            _ => self.with_symbols(inside, symbols, depth)?,
        };
        Ok(Symbol::Call { name: callee.name, index: callee.index, order: callee.order, argument })
    }

    /// The length of the x₂ of `x₂ − 3 = −2`, where a departure takes it for the variable.
    fn numbered_variable(&self, tokens: &[Token], side: &[Token]) -> Option<usize> {
        let is_own = tokens[0].letter() == Some(self.frame.letters[0])
            && self.frame.takes_lists()
            && self.frame.indexed.is_empty();
        let (indices, length) = self.indices(&tokens[1..]);
        let is_index =
            !indices.is_empty() && length + 1 < side.len() && (self.numbers_roots || !tokens[1].is_numeral());
        let is_alone = || side.iter().filter(|token| token.letter() == tokens[0].letter()).nth(1).is_none();
        (is_own && is_index && is_alone() && self.departs(Matter::Index, tokens[0].start)).then_some(length + 1)
    }

    pub fn expression(&self, tokens: &[Token]) -> Result<Node> {
        let may_group =
            comma_runs(tokens).find(|run| self.frame.flag.is_none() && meaning(run, self.text) == Meaning::Either);
        let groups = may_group.is_some_and(|run| self.departs(Matter::Thousands, run[1].start));
        let mut context = self.context(Some(if groups { DecimalMark::Point } else { DecimalMark::Comma }));
        let loose_denominator = tokens.windows(3).find(|three| {
            let is_factor = matches!(three[2].kind, Kind::Letter(_) | Kind::I | Kind::Pi | Kind::Function(_));
            three[0].is_any("/:") && three[1].is_numeral() && (is_factor || three[2].is('('))
        });
        context.products_bind_first =
            loose_denominator.is_some_and(|three| self.departs(Matter::Denominator, three[0].start));
        grammar::expression(&self.with_operators(tokens), &context)
    }

    /// Writes out the operators that `(x-1)2` and `2 1/2` leave open.
    fn with_operators(&self, tokens: &[Token]) -> Vec<Token> {
        let (mut settled, mut rest) = (Vec::<Token>::with_capacity(tokens.len()), tokens);
        while let Some(token) = rest.first() {
            let (previous, is_whole) = (settled.last().copied(), token.is_whole(self.text));
            let fraction_length = self.fraction_length(&rest[1..]);
            if is_whole && fraction_length > 0 && !previous.is_some_and(|p| p.is_any("^/,") || p.letter().is_some()) {
                let (fraction, after) = rest[1..].split_at(fraction_length);
                let close = Token::implied(')', fraction[fraction_length - 1].end);
                let operator =
                    Token::implied(if self.departs(Matter::Mixed, token.start) { '*' } else { '+' }, token.end);
                settled.extend([&[Token::implied('(', token.start), *token, operator], fraction, &[close]].concat());
                rest = after;
                continue;
            }
            if let Some(root) = rest.get(1).filter(|next| next.text(self.text) == "√" && next.is_tight())
                && let Some(index @ 3..=9) = self.whole(token)
                && self.departs(Matter::RootIndex, token.end)
            {
                settled.push(Token { kind: Kind::Function(Function::Root(index as u32)), ..*root });
                rest = &rest[2..];
                continue;
            }
            if is_whole && previous.is_some_and(|p| p.is_any(")]") || p.letter().is_some() || p.kind == Kind::I) {
                let is_decimal = comma_runs(&rest[..rest.len().min(3)]).next().is_some();
                let is_likelier = previous.is_some_and(|p| p.kind == Kind::I);
                // Nobody writes 3x2 for 6x.
                let has_coefficient = matches!(settled[..], [.., number, letter] if number.is_numeral() && letter.letter().is_some() && letter.is_tight() && token.is_tight());
                let is_product =
                    is_decimal || !has_coefficient && self.departs(Matter::Digit, token.end) != is_likelier;
                settled.push(Token::implied(if is_product { '*' } else { '^' }, token.start));
            }
            // In German, 10.000 is ten thousand.
            let flag = self.frame.flag;
            let may_group = flag == Some(DecimalMark::Comma) || flag.is_none() && token.text(self.text).ends_with('0');
            let groups =
                may_group && has_grouping_points(token, self.text) && self.departs(Matter::Thousands, token.start);
            settled.push(if groups { Token { kind: Kind::Numeral(Point::Absent), ..*token } } else { *token });
            rest = &rest[1..];
        }
        settled
    }

    /// The tokens of the fraction of two whole numbers that `tokens` start with, or 0.
    pub fn fraction_length(&self, tokens: &[Token]) -> usize {
        let whole = |token: &Token| token.is_whole(self.text);
        match tokens {
            [top, bar, bottom, ..] if whole(top) && bar.is('/') && whole(bottom) => 3,
            [command, _, top, _, _, bottom, _, ..] if command.kind == Kind::Fraction && whole(top) && whole(bottom) => {
                7
            }
            _ => 0,
        }
    }

    /// The polynomial with these coefficients, highest power first. `entries` are not empty.
    pub fn coefficients(&self, entries: &[&[Token]]) -> Result<Side> {
        let span = span_of(entries[0]).start..span_of(entries[entries.len() - 1]).end;
        let node = |form| Node { form, span: span.clone() };
        let operand = |node| Operand { inverted: false, node };
        let term = |(power, entry): (usize, &&[Token])| {
            let power_of = [Form::Variable(self.frame.letters[0].into()), Form::Numeral(Rational::from(power).into())];
            let monomial = operand(node(Form::Power(Box::new(power_of.map(node)))));
            let coefficient = operand(self.expression(entry)?);
            Ok(if power == 0 { coefficient } else { operand(node(Form::Product(vec![coefficient, monomial]))) })
        };
        let terms = entries.iter().rev().enumerate().map(term).rev().collect::<Result<_>>()?;
        Ok(Side { is_list: true, ..Side::of(None, Branch::plain(node(Form::Sum(terms)))) })
    }
}
