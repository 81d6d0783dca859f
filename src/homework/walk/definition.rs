//! What the letters and names of a side stand for, and the statements that introduce new ones.

use std::ops::Range;
use std::rc::Rc;

use super::event::Event;
use super::known::{Meaning, Walker, remember};
use super::term::{Role, Term};
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::homework::algebra::Ratio;
use crate::number::Number;
use crate::parse::working::{Branch, Relation, Side, Symbol};
use crate::parse::{Form, Node};
use crate::poly::{Letter, Monomial, MultiPoly, gcd_of_powers};

/// The letters of a tree, with their places.
pub(super) fn letters(node: &Node) -> impl Iterator<Item = (Letter, &Range<usize>)> {
    node.descendants()
        .filter_map(|node| if let Form::Variable(letter) = node.form { Some((letter, &node.span)) } else { None })
}

pub(super) fn unknown_letter(letter: Letter, span: &Range<usize>) -> Error {
    let letter = letter.to_string();
    Error::syntax(say!("answer-unknown-letter", letter))
        .with_help(say!("answer-unknown-letter-help", letter))
        .at(span.clone())
}

impl Walker<'_> {
    /// The letter that a whole side names. An index only numbers its values, unless the question has it.
    pub fn named(&self, side: &Side) -> Option<Letter> {
        let (symbol, indices) = side.name()?;
        let indexed = Letter::new(symbol, indices.first().copied());
        Some(if self.examiner.goal.letters.contains(&indexed) { indexed } else { symbol.into() })
    }

    /// The letter behind one in the tree of `side`, or `None` for a call.
    fn resolved(&self, side: &Side, branch: &Branch, letter: Letter) -> Option<Letter> {
        match branch.symbol(letter) {
            Some(Symbol::Call { .. } | Symbol::Values(_)) => None,
            Some(Symbol::Name { letter, indices }) => {
                self.named(side).or(Some(Letter::new(*letter, indices.first().copied())))
            }
            None => Some(letter),
        }
    }

    /// The letters of `sides` that mean nothing yet, each once.
    pub fn open_letters(&self, sides: &[Side]) -> Vec<(Letter, Range<usize>)> {
        let mut open: Vec<(Letter, Range<usize>)> = Vec::new();
        for (side, branch) in sides.iter().map(|side| (side, &side.branches[0])) {
            let arguments = branch
                .symbols
                .iter()
                .filter_map(|symbol| if let Symbol::Call { argument, .. } = symbol { Some(argument) } else { None });
            for (letter, span) in arguments.chain([&branch.node]).flat_map(letters) {
                let is_open = |own: &Letter| {
                    !self.examiner.goal.letters.contains(own)
                        && self.meaning(*own).is_none()
                        && open.iter().all(|(other, _)| other != own)
                };
                open.extend(self.resolved(side, branch, letter).filter(is_open).map(|own| (own, span.clone())));
            }
        }
        open
    }

    /// `None` if the letter stands for itself.
    fn value_of(&self, letter: Letter) -> Result<Option<Ratio>> {
        Ok(match (self.meaning(letter), &self.setting) {
            _ if self.examiner.goal.letters.contains(&letter) => None,
            (Some(Meaning::Function), _) => Some(self.known.target.poly.clone().into()),
            (Some(Meaning::Substitute(value) | Meaning::Fixed(value)), _) => Some(value.clone()),
            (None, Some(setting)) => setting.value(letter, &self.examiner)?,
            (None, None) => None,
        })
    }

    /// The polynomial of this name, or `None` for the question's.
    fn function(&self, name: Letter) -> Option<MultiPoly> {
        let own = self.known.functions.iter().find(|(own, _)| *own == name).map(|(_, poly)| poly.clone());
        let part = self.known.divisions.first().zip("qr".find(name.symbol().to_ascii_lowercase()));
        own.or_else(|| {
            part.filter(|_| self.examiner.goal.name != Some(name.symbol()))
                .map(|(division, index)| division[index].clone())
        })
    }

    /// The question's polynomial at these values. It names no order of its letters, so its own values count in any.
    fn at_values(&self, arguments: &[Node]) -> Result<Option<Ratio>> {
        let (goal, run) = (self.examiner.goal, self.examiner.run);
        let (mut named, mut unnamed) = (Vec::new(), goal.at.clone());
        for ((letter, _), argument) in goal.at.iter().zip(arguments) {
            let Some(value) = self.examiner.algebra.value(argument, &[])?.polynomial().cloned() else {
                return Ok(None);
            };
            if let Some(place) = unnamed.iter().position(|(_, own)| own.equals(&value, run) == Ok(true)) {
                unnamed.remove(place);
            }
            named.push((*letter, value));
        }
        Ok(Some(goal.f.substitute_all(if unnamed.is_empty() { &goal.at } else { &named }, run)?.settled(run)?.into()))
    }

    fn bindings(&self, side: &Side, branch: &Branch, node: &Node) -> Result<Vec<(Letter, Ratio)>> {
        let mut bindings: Vec<(Letter, Ratio)> = Vec::new();
        for (letter, _) in letters(node) {
            if bindings.iter().any(|(own, _)| *own == letter) {
                continue;
            }
            let value = match (self.resolved(side, branch, letter), branch.symbol(letter)) {
                (Some(own), _) => self.value_of(own)?.or((own != letter).then(|| MultiPoly::letter(own).into())),
                (None, Some(Symbol::Call { name, index, order, argument })) => {
                    let poly =
                        self.function(Letter::new(*name, *index)).unwrap_or_else(|| self.known.target.poly.clone());
                    let derived = (0..*order)
                        .take(self.examiner.degree(&poly) + 1)
                        .fold(poly, |poly, _| poly.derivative(self.main()));
                    let point = self.examiner.algebra.value(argument, &self.bindings(side, branch, argument)?)?;
                    let at = |poly: &MultiPoly| self.examiner.algebra.put_in(poly, self.main(), &point);
                    match self.examiner.goal.inequality.map(|own| &own.parts[0].difference.denominator) {
                        Some(bottom) if *order == 0 && self.function(Letter::new(*name, *index)).is_none() => {
                            Some(self.examiner.algebra.divided(&at(&derived)?, &at(&self.examiner.sparse(bottom))?)?)
                        }
                        _ => Some(at(&derived)?),
                    }
                }
                (None, Some(Symbol::Values(arguments))) => self.at_values(arguments)?,
                _ => None,
            };
            bindings.extend(value.map(|value| (letter, value)));
        }
        Ok(bindings)
    }

    /// Where it is compared, a name such as z₂ stands for the value that it was given.
    pub fn numbered(&self, term: Rc<Term>) -> Rc<Term> {
        let Some((symbol, &[index])) = term.side.name() else { return term };
        let Some(Meaning::Fixed(value)) = self.meaning(Letter::new(symbol, Some(index))) else { return term };
        let mut term = Term { role: Role::Plain, ..Term::clone(&term) };
        term.choices[0].value = value.clone();
        Rc::new(term)
    }

    pub fn zero(&self) -> Result<Rc<Term>> {
        self.question_term(&Node { form: Form::Numeral(rug::Rational::new().into()), span: 0..0 })
    }

    pub fn term(&self, side: &Side) -> Result<Rc<Term>> {
        let role = match (self.named(side), side.calls().next()) {
            (Some(letter), _) if letter == self.main() => Role::Unknown(letter),
            (Some(letter), _) => match self.meaning(letter) {
                Some(Meaning::Substitute(_)) => Role::Unknown(letter),
                Some(Meaning::Function) => Role::Function,
                _ => Role::Plain,
            },
            (_, Some((_, Symbol::Call { name, index, order: 0, argument })))
                if self.function(Letter::new(*name, *index)).is_none() =>
            {
                if matches!(argument.form, Form::Variable(own) if own == self.main()) {
                    Role::Function
                } else {
                    Role::ValueAt(self.points(side)?)
                }
            }
            _ => Role::Plain,
        };
        let bind = |index: usize| self.bindings(side, &side.branches[index], &side.branches[index].node);
        Term::new(side, role, &self.examiner, bind).map(Rc::new)
    }

    /// The arguments of a side that is a call.
    fn points(&self, side: &Side) -> Result<Rc<Term>> {
        let argument = |(branch, symbol): (&Branch, &Symbol)| match symbol {
            Symbol::Call { argument, .. } => Some(Branch { node: argument.clone(), symbols: branch.symbols.clone() }),
            Symbol::Name { .. } | Symbol::Values(_) => None,
        };
        let points = Side { branches: side.calls().filter_map(argument).collect(), relation: None, ..side.clone() };
        let bind = |index: usize| self.bindings(side, &points.branches[index], &points.branches[index].node);
        Term::new(&points, Role::Plain, &self.examiner, bind).map(Rc::new)
    }

    /// `node` of the question as a term.
    pub fn question_term(&self, node: &Node) -> Result<Rc<Term>> {
        let side = Side::of(None, Branch::plain(node.clone()));
        Term::new(&side, Role::Plain, &self.examiner, |_| Ok(self.examiner.goal.tree_bindings())).map(Rc::new)
    }

    /// Learns a function's name from `g(x) = …`, if that is not the question's polynomial but one on the way.
    pub fn name_function(&mut self, sides: &[Side]) -> Result<()> {
        let [head, body, ..] = sides else { return Ok(()) };
        let Some((_, Symbol::Call { name, index, order: 0, argument })) = head.calls().next() else { return Ok(()) };
        let (goal, letter) = (self.examiner.goal, Letter::new(*name, *index));
        let is_own = index.is_none() && *name == goal.name.unwrap_or('f');
        if is_own
            || !matches!(argument.form, Form::Variable(own) if own == self.main())
            || !self.open_letters(&sides[1..2]).is_empty()
        {
            return Ok(());
        }
        let Some(poly) = self.term(body)?.polynomial().filter(|poly| poly.has(goal.main())).cloned() else {
            return Ok(());
        };
        let (algebra, f, run) = (self.examiner.algebra, &self.known.target.poly, self.examiner.run);
        let is_divisor = goal.divisor.as_ref().map_or(Ok(false), |divisor| divisor.equals(&poly, run))?;
        let is_quotient = self.known.divisions.iter().any(|division| division[0].equals(&poly, run).unwrap_or(false));
        if is_divisor || is_quotient || goal.solves() && !f.equals(&poly, run)? && algebra.divides(&poly, f)? {
            remember(&mut self.known.at_hand, Rc::new(poly.clone()));
            remember(&mut self.known.functions, (letter, poly));
        }
        Ok(())
    }

    /// Learns what the new `letter` stands for from `z = x²`, `x² = z`, `x = z + 2` or `y = …`, if `sides` say so.
    pub fn introduce(&mut self, letter: Letter, sides: &[Side]) -> Result<bool> {
        let (goal, algebra, main) = (self.examiner.goal, self.examiner.algebra, self.main());
        let [one, other, ..] = sides else { return Ok(false) };
        let (name, body) =
            if self.named(one) == Some(letter) || self.named(one) == Some(main) && self.named(other) != Some(letter) {
                (one, other)
            } else {
                (other, one)
            };
        if self.named(name).is_none() || !other.relation.is_some_and(Relation::is_equality) {
            return Ok(false);
        }
        let (term, is_direct) = (self.term(body)?, self.named(name) == Some(letter));
        let value = match term.polynomial().map(|poly| poly.coefficients_in(letter)).as_deref() {
            _ if is_direct && !term.has(letter) => term.first().value.clone(),
            Some([rest, factor])
                if self.named(name) == Some(main) && !rest.has(main) && factor.as_constant().is_some() =>
            {
                algebra.divided(&(&MultiPoly::letter(main) - rest).into(), &factor.clone().into())?
            }
            _ => return Ok(false),
        };
        let is_smaller = value.bottom.is_some() || value.top.total_degree() < self.known.target.poly.total_degree();
        let has_letter = goal.letters.iter().any(|&own| value.has(own));
        let is_used = !"yf".contains(letter.symbol())
            || self.working.text().matches(letter.symbol()).nth(1).is_some() && goal.solves();
        if has_letter && is_smaller && is_used && term.choices.len() == 1 && goal.task != Task::Eval {
            self.define(letter, Meaning::Substitute(value));
            self.events.push(Event::Substitution(letter, is_direct.then(|| body.node().clone())));
        } else if is_direct
            && (has_letter || !goal.solves() || "yf".contains(letter.symbol()) || goal.name == Some(letter.symbol()))
        {
            self.define(letter, Meaning::Function);
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// The power of the variable that a new letter may stand for: x² in an even question, or x³ in x⁶ − 9x³ + 8.
    pub fn likely_substitutes(&self) -> Vec<Ratio> {
        let powers =
            || self.known.target.poly.terms().iter().map(|(monomial, _)| monomial.exponent(self.main()) as usize);
        let lowest = powers().min().unwrap_or(0);
        let stride = powers().fold(0, |stride, power| gcd_of_powers(stride, power - lowest));
        let halved = (stride == powers().max().unwrap_or(0) - lowest && stride % 2 == 0).then_some(stride / 2);
        let mut strides: Vec<usize> = [(stride % 2 == 0).then_some(2), Some(stride), halved]
            .into_iter()
            .flatten()
            .filter(|&own| own > 1 && stride > 0)
            .collect();
        strides.dedup();
        strides
            .into_iter()
            .map(|stride| MultiPoly::term(Monomial::power(self.main(), stride as u32), Number::one()).into())
            .collect()
    }
}
