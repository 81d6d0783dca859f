//! Statements that give values of the unknown, and those that only try one.

use std::rc::Rc;

use super::definition::letters;
use super::equation::Truth;
use super::event::Event;
use super::expression::stray_number;
use super::known::{Meaning, Subject, Walker, remember};
use super::statement::Rest;
use super::term::{Role, Term};
use crate::error::Result;
use crate::homework::Task;
use crate::homework::algebra::Ratio;
use crate::homework::finding::Finding;
use crate::homework::result::RootClaim;
use crate::parse::working::{Branch, Joint, Label, Relation, Side, Statement};
use crate::parse::{Form, Function, Node};
use crate::poly::{Letter, MultiPoly};

impl Walker<'_> {
    /// Judges `terms` if they give values of an unknown: `x = 2`, `3 = x`, `= 2.5` after such a line, or a bare `2`.
    pub fn values(&mut self, terms: &[Rc<Term>], above: Option<&(Rc<Term>, Subject)>, rest: Rest) -> Result<bool> {
        let (statement, main) = (&rest[0], self.main());
        let (names, values): (Vec<_>, Vec<_>) =
            terms.iter().cloned().partition(|term| matches!(term.role, Role::Unknown(_)));
        let is_chain = terms.iter().all(|term| term.side.relation.is_none_or(Relation::is_equality));
        let is_value = |term: &Rc<Term>| {
            !term.has(main) && !self.has_root_of_main(term) && !matches!(term.role, Role::ValueAt(_) | Role::Function)
        };
        if !is_chain
            || values.is_empty()
            || !values.iter().all(is_value)
            || names.windows(2).any(|pair| self.named(&pair[0].side) != self.named(&pair[1].side))
        {
            return Ok(false);
        }
        let (unknown, earlier) = match (names.first(), above) {
            (Some(name), None) => (name.clone(), None),
            (_, Some((last, Subject::Unknown(name)))) => (name.clone(), Some(last.clone())),
            (None, None) => match self.unknown_of_bare(&values, rest)? {
                Some(name) => (name, None),
                None => return Ok(false),
            },
            _ => return Ok(false),
        };
        if !names.is_empty() {
            self.known.named_line = Some(self.working.line_of(&statement.span));
        }
        let indices: Vec<u32> =
            names.iter().flat_map(|name| name.side.name().map_or(&[][..], |(_, indices)| indices)).copied().collect();
        // In `x₁,₂ = 2, 3` each value has one of the indices, and `x₁,₂ = √7` has only lost its ±.
        let starts_list = rest
            .get(1)
            .is_some_and(|next| next.joint <= Joint::Or && matches!(next.sides(), [only] if only.relation.is_none()));
        let is_shared = starts_list
            || values[0].side.node().descendants().any(|node| matches!(node.form, Form::Call(Function::Root(2), _)))
                && !self.is_repeated(&values[0])?;
        let indices = if is_shared { &indices[..indices.len().min(1)] } else { &indices[..] };
        // `= 3 or −1` goes on from the whole list above, not from its last value.
        let mut chain: Vec<(Rc<Term>, bool)> =
            earlier.filter(|_| !starts_list).into_iter().map(|term| (term, true)).collect();
        // So does `= 3    = −1`, in two columns.
        let has_columns =
            above.is_some() && values.len() > 1 && self.working.text()[statement.span.clone()].contains("  =");
        for (position, term) in values.iter().enumerate() {
            let truths = self.equation(&unknown, term, true)?;
            let is_exact = truths.iter().all(|&truth| truth == Truth::Exact);
            let agrees = |(other, was_exact): &(Rc<Term>, bool)| {
                !is_exact && !was_exact || self.agree(other, term).unwrap_or(false)
            };
            if !truths.contains(&Truth::False)
                && !chain.is_empty()
                && !chain.iter().rev().take(3).any(agrees)
                && !self.known.has_slipped
                && !has_columns
            {
                self.object(&term.side.span, [Finding::SidesDiffer]);
            }
            if matches!(unknown.role, Role::Unknown(letter) if letter == main) {
                let is_listed = position + 1 == values.len() && above.is_none();
                self.claim(term, &truths, is_listed.then_some(indices), statement)?;
            }
            chain.push((term.clone(), is_exact));
        }
        if let ([index], Some(last), Role::Unknown(letter)) =
            (indices, values.last().filter(|last| last.choices.len() == 1), &unknown.role)
        {
            self.define(Letter::new(letter.symbol(), Some(*index)), Meaning::Fixed(last.first().value.clone()));
        }
        self.known.has_worked_value = values.len() > 1;
        self.known.last = chain.pop().map(|(last, _)| (last, Subject::Unknown(unknown)));
        Ok(true)
    }

    /// Takes back the root that a rejected `x = 3`, `3` or `x₂` names.
    pub fn withdraw(&mut self, statement: &Statement) {
        let is_variable = |side: &Side| self.named(side) == Some(self.main());
        let side = match statement.sides() {
            [name, value] if is_variable(name) && value.relation.is_some_and(Relation::is_equality) => value,
            [only] if is_variable(only) || !only.has_letter() => only,
            _ => return,
        };
        let Ok(term) = self.term(side).map(|term| self.numbered(term)) else { return };
        let is_real =
            |value: &Ratio| value.constant().is_some_and(|own| matches!(own.to_real(self.examiner.run), Ok(Some(_))));
        let values: Vec<Ratio> = term.choices.iter().map(|choice| choice.value.clone()).filter(is_real).collect();
        self.events.extend(values.into_iter().map(Event::Withdrawn));
    }

    fn has_root_of_main(&self, term: &Term) -> bool {
        let mut calls = term.side.node().descendants().filter(|node| matches!(node.form, Form::Call(..)));
        !term.is_number() && calls.any(|call| letters(call).any(|(letter, _)| letter == self.main()))
    }

    fn is_repeated(&self, term: &Term) -> Result<bool> {
        let slope = self.known.target.poly.derivative(self.main());
        Ok(self.examiner.algebra.put_in(&slope, self.main(), &term.first().value)?.top.is_zero())
    }

    pub fn variable(&self, span: std::ops::Range<usize>) -> Result<Rc<Term>> {
        self.term(&Side::of(None, Branch::plain(Node { form: Form::Variable(self.main()), span })))
    }

    /// The unknown whose values stand here without a name. Nothing is a root only because it is a number.
    fn unknown_of_bare(&self, values: &[Rc<Term>], rest: Rest) -> Result<Option<Rc<Term>>> {
        let (statement, is_listed) = (&rest[0], self.continues_list(&rest[0]));
        let unknown = match &self.known.last {
            Some((_, Subject::Unknown(name))) if is_listed => name.clone(),
            _ => self.variable(statement.span.clone())?,
        };
        let is_called_root = statement.label == Label::Roots;
        let has_working = self
            .letters
            .iter()
            .any(|&letter| letter == self.main().symbol() || !self.examiner.goal.letters.contains(&letter.into()));
        let is_root =
            || Ok::<_, crate::Error>(self.trial(|walker| walker.equation(&unknown, &values[0], true).map(drop))?.1);
        let is_closing = self.is_last()
            && rest.iter().take(64).all(|own| own.sides().len() < 2)
            && !self.precedes_words(&rest[rest.len() - 1]);
        let is_afterword = self.examiner.goal.task == Task::Roots
            && statement.label == Label::None
            && !self.working.is_continued(self.passage)
            && !(self.passage > 0 && self.working.is_continued(self.passage - 1))
            && self.known.named_line.is_some_and(|line| line < self.working.line_of(&statement.span));
        let is_value = match values {
            _ if !values[0].first().bindings.is_empty() && !is_called_root => false,
            _ if is_called_root => true,
            // After the solutions, a word problem may ask for other numbers.
            [only] if is_afterword && !is_root()? => return Err(stray_number(only)),
            [_] if is_listed => true,
            [only]
                if self.examiner.goal.task == Task::Factor
                    && self.passage > 0
                    && self.is_last()
                    && statement.label == Label::None
                    && only.is_number() =>
            {
                is_root()?
            }
            _ if self.examiner.goal.task != Task::Roots || statement.label == Label::Factor => false,
            [_] if rest.len() == 1 && self.working.is_continued(self.passage) => false,
            [only] if has_working && !is_closing && !is_root()? => return Err(stray_number(only)),
            [_] => true,
            // After `x = 5`, the line `25 − 25 = 0` is a check. After `x = 10/2 = 5`, `6/2 = 3` goes on with the list.
            [.., last] if last.is_zero() && statement.joint != Joint::Or => false,
            _ if is_listed && statement.joint != Joint::Or && !self.known.has_worked_value => false,
            _ => (is_listed || !has_working) && is_root()?,
        };
        Ok(is_value.then_some(unknown))
    }

    /// `indices` are given where stating the value again in this list counts it twice.
    pub fn claim(
        &mut self,
        term: &Rc<Term>,
        truths: &[Truth],
        indices: Option<&[u32]>,
        statement: &Statement,
    ) -> Result<()> {
        for (choice, &truth) in term.choices.iter().zip(truths) {
            let (node, mut figure) = (term.node(choice), term.figure(choice, &self.examiner)?);
            if self.examiner.is_pole(&choice.value)? {
                self.events.push(Event::Pole(node.clone()));
                continue;
            }
            if let Some(figure) = figure.as_mut().filter(|figure| truth == Truth::Rounded && figure.places.is_none()) {
                figure.places = Some([super::near::finest_places(node).unwrap_or(2); 2]);
            }
            let is_counted = term.choices.len() == 1
                && indices.is_some()
                && (node.has_variable()
                    || indices.is_some_and(|own| own.len() > 1)
                    || !self.examiner.is_undone(node, true)?);
            self.events.push(Event::Root(RootClaim {
                node: node.clone(),
                value: choice.value.clone(),
                figure,
                is_vouched_for: truth != Truth::False && !self.known.has_slipped,
                list: is_counted.then_some(self.known.list),
                indices: indices.unwrap_or_default().to_vec(),
                multiplicity: None,
                span: statement.span.clone(),
            }));
            if let Some(root) = choice.value.polynomial().filter(|root| {
                root.is_rational() && truth == Truth::Exact && self.examiner.degree(&self.known.left) > 2
            }) {
                let factor = &MultiPoly::letter(self.main()) - root;
                if let Some(left) = self.known.left.exact_quotient(&factor, self.examiner.run)?.map(Rc::new) {
                    remember(&mut self.known.at_hand, left.clone());
                    (self.known.left, self.known.settings) = (left, None);
                }
            }
        }
        Ok(())
    }
}
