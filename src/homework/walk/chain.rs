//! A chain of sides: what its new letters mean, and whether each link holds.

use std::rc::Rc;

use super::definition::unknown_letter;
use super::event::Event;
use super::known::{Meaning, Subject, Walker};
use super::quadratic::is_quantity;
use super::region::order;
use super::statement::Rest;
use super::term::{Role, Term, pairs};
use crate::curve;
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::homework::finding::Finding;
use crate::parse::working::{Relation, Side};
use crate::poly::{self, Fraction, Letter};

impl Walker<'_> {
    /// `tried` is the value that the statement before tried.
    pub fn chain(&mut self, rest: Rest, tried: Option<Rc<Term>>) -> Result<()> {
        let sides = self.with_named_quantity(&rest[0]);
        self.name_function(&sides)?;
        let judge = |walker: &mut Self| walker.closed_chain(&sides, rest, tried.clone());
        let open = self.open_letters(&sides);
        let is_quantity = |letter: Letter| is_quantity(letter, self.examiner.main(), self.letters);
        let Some((letter, span)) = open.iter().find(|(letter, _)| !is_quantity(*letter)).or(open.first()) else {
            return if self.renames_binomial_part(&sides)? { Ok(()) } else { judge(self) };
        };
        let (is_quantity, is_alone) = (is_quantity(*letter), open.len() == 1);
        if self.is_formula(&sides)? || self.names_binomial_part(&sides)? {
            return Ok(());
        }
        let has_main = sides.iter().any(|side| self.mentions_main(side));
        let is_named = sides.iter().take(2).any(|side| self.named(side) == Some(*letter));
        if is_alone && has_main && is_named && self.introduce(*letter, &sides)? {
            return judge(self);
        }
        let as_quantities = is_quantity.then(|| self.in_settings(&open, &sides, judge)).transpose()?.flatten();
        if let Some((trial, true)) = as_quantities {
            self.commit(trial);
            self.events.extend(open.iter().any(|(own, _)| "DΔ".contains(own.symbol())).then_some(Event::Discriminant));
            return Ok(());
        }
        let is_zero_value = letter.symbol() == 'y'
            && matches!(&sides[..], [_, value] if value.node().is_zero())
            && sides[0].name().is_some();
        let mut as_substitute = None;
        if is_alone && self.examiner.goal.solves() && !is_zero_value && !has_main {
            as_substitute = self.with_likely_substitute(*letter, judge)?;
        }
        match (as_substitute, as_quantities) {
            (Some((trial, true)), _) => self.commit(trial),
            // Where nothing is solved, a false line in a and b may be in letters of the pupil's own.
            (None, Some((trial, _)))
                if self.examiner.goal.task == Task::Roots
                    || self.known.settings.is_some()
                    || sides.len() > 1 && !has_main =>
            {
                self.commit(trial)
            }
            (_, Some((trial, _))) if sides[0].name().is_some_and(|(_, indices)| indices.is_empty()) => {
                self.commit(trial)
            }
            _ if is_alone && self.introduce(*letter, &sides)? => return judge(self),
            // A false equation in z, or a false z₁, is a slip. Any other false statement may mean something else.
            (Some((trial, _)), _) if sides[0].name().is_none_or(|(_, indices)| !indices.is_empty()) => {
                self.commit(trial)
            }
            _ => return Err(unknown_letter(*letter, span)),
        }
        Ok(())
    }

    fn mentions_main(&self, side: &Side) -> bool {
        self.named(side) == Some(self.main())
            || super::definition::letters(side.node()).any(|(letter, _)| letter == self.main())
    }

    fn with_likely_substitute(
        &self,
        letter: Letter,
        judge: impl Fn(&mut Self) -> Result<()>,
    ) -> Result<Option<(Self, bool)>> {
        let mut first = None;
        for value in self.likely_substitutes() {
            let outcome = self.trial(|walker| {
                walker.define(letter, Meaning::Substitute(value));
                walker.events.push(Event::Substitution(letter, None));
                judge(walker)
            })?;
            if outcome.1 {
                return Ok(Some(outcome));
            }
            first.get_or_insert(outcome);
        }
        Ok(first)
    }

    /// Whether the sides are equal whatever their new letters are, as in a quoted formula.
    fn is_formula(&self, sides: &[Side]) -> Result<bool> {
        if sides.len() < 2
            || sides[0].relation.is_some()
            || sides[1..].iter().any(|side| side.relation != Some(Relation::Equal))
        {
            return Ok(false);
        }
        let terms = sides.iter().map(|side| self.term(side)).collect::<Result<Vec<_>>>()?;
        terms.windows(2).try_fold(true, |holds, pair| Ok(holds && self.are_identical(&pair[0], &pair[1])?))
    }

    /// A chain in which every letter has a meaning.
    fn closed_chain(&mut self, sides: &[Side], rest: Rest, tried: Option<Rc<Term>>) -> Result<()> {
        let mut terms = sides.iter().map(|side| self.term(side)).collect::<Result<Vec<_>>>()?;
        let above = self.known.last.clone().filter(|_| sides[0].relation.is_some());
        if self.examiner.goal.solves()
            && (self.has_further_side(&terms, &rest[0])? || self.values(&terms, above.as_ref(), rest)?)
        {
            return Ok(());
        }
        // In `x₁ = 2 > 0` the value is stated, and then compared.
        let stated =
            1 + terms[1..].iter().take_while(|term| term.side.relation.is_some_and(Relation::is_equality)).count();
        if self.examiner.goal.solves()
            && above.is_none()
            && (2..terms.len()).contains(&stated)
            && self.values(&terms[..stated], None, rest)?
        {
            return (stated..terms.len())
                .try_for_each(|index| self.link(&terms[index - 1], &terms[index], &terms[..index]));
        }
        match (&terms[..], above) {
            (_, Some((above, _))) => terms.insert(0, above),
            ([only], None) => self.lone_expression(only, rest)?,
            ([first, ..], None) if sides[0].relation.is_some() => self.lone_expression(first, rest)?,
            _ => self.note_result(&terms[0], None)?,
        }
        for index in 1..terms.len() {
            self.link(&terms[index - 1], &terms[index], &terms[..index])?;
        }
        self.note_probe(&terms, tried, &rest[0])?;
        self.known.last = terms.pop().map(|last| (last, Subject::Other));
        Ok(())
    }

    /// With ±, some choice on one side is some choice on the other. Numbers must all have a partner on one side.
    pub fn are_identical(&self, left: &Term, right: &Term) -> Result<bool> {
        let equal = pairs(left, right)
            .map(|[one, other]| self.examiner.algebra.equal(&one.value, &other.value))
            .collect::<Result<Vec<_>>>()?;
        Ok(if left.has(self.main()) { equal.contains(&true) } else { one_covers_other(&equal, right.choices.len()) })
    }

    /// `earlier` ends with `left`.
    fn link(&mut self, left: &Rc<Term>, right: &Rc<Term>, earlier: &[Rc<Term>]) -> Result<()> {
        let (goal, main) = (self.examiner.goal, self.main());
        if let Some(relation) = right.side.relation.filter(|relation| !relation.is_equality()) {
            return self.comparison(&self.numbered(left.clone()), relation, &self.numbered(right.clone()));
        }
        if self.are_identical(left, right)? {
            return self.note_result(right, Some(left));
        }
        let has_main = [left.has(main), right.has(main)];
        let is_closing_zero = has_main != [false; 2] && (left.is_zero() || right.is_zero());
        match goal.task {
            Task::Eval | Task::Table if has_main != [true; 2] || matches!(left.role, Role::Unknown(_)) => {
                self.at_point(left, right, earlier)
            }
            _ if has_main == [false; 2] => self.arithmetic(left, right, earlier),
            _ if goal.solves() && self.is_equation(left, right)? => self.equation(left, right, false).map(drop),
            Task::Taylor | Task::Divide if matches!(left.role, Role::Unknown(_)) && !has_main[1] => {
                self.at_point(left, right, earlier)
            }
            Task::Expand if matches!(left.role, Role::Unknown(_)) && !has_main[1] && right.is_number() => {
                Err(Error::undefined(say!("answer-no-equation")))
            }
            _ if is_closing_zero && left.is_zero() => self.expression(right),
            // Whether the polynomial stands before `= 0` is all that matters.
            _ if is_closing_zero && earlier.len() == 1 && right.side.span.start > left.side.span.end => {
                self.expression(left)
            }
            _ if is_closing_zero => Ok(()),
            _ => self.identity(left, right),
        }
    }

    /// Whether two sides that differ are meant as an equation to solve, and not as two forms of one expression.
    fn is_equation(&self, left: &Term, right: &Term) -> Result<bool> {
        let (examiner, f) = (&self.examiner, &self.known.target.poly);
        if !left.has(self.main()) || !right.has(self.main()) {
            return Ok(true);
        }
        if matches!(left.role, Role::Function) || examiner.goal.task == Task::Factor && !examiner.goal.is_equation() {
            return Ok(false);
        }
        let difference = examiner.algebra.minus(&left.first().value, &right.first().value)?;
        if examiner.algebra.multiple(&difference.top, f)?.is_some() {
            return Ok(true);
        }
        let Some((one, other)) = left.polynomial().zip(right.polynomial()) else {
            return Ok(examiner.goal.task == Task::Roots);
        };
        let is_rewritten = examiner.algebra.multiple(one, f)?.is_some()
            || examiner.degree(one) > 1
                && examiner.degree(one) == examiner.degree(other)
                && (examiner.algebra.divides(one, f)? || examiner.algebra.divides(other, f)?);
        Ok(examiner.goal.task == Task::Roots && !is_rewritten)
    }

    /// `x ≠ 2` names a pole where the question has denominators. `x ≠ 0` may also come before dividing by x.
    fn exclusion(&mut self, values: &Term) -> Result<()> {
        for choice in values.choices.iter().filter(|_| !self.examiner.goal.denominators.is_empty()).collect::<Vec<_>>()
        {
            if self.examiner.is_pole(&choice.value)? {
                self.events.push(Event::RuledOut);
            } else if !choice.value.top.is_zero() {
                self.object(&values.side.span, [Finding::NotAPole(values.node(choice).clone())]);
            }
        }
        Ok(())
    }

    /// `≠` with a letter in it only rules something out. Any other inequality must hold whatever the variable is.
    fn comparison(&mut self, left: &Term, relation: Relation, right: &Term) -> Result<()> {
        let (examiner, span) = (self.examiner, left.side.span.start.min(right.side.span.start)..right.side.span.end);
        let relation = order(relation);
        if relation == poly::Relation::Unequal && matches!(left.role, Role::Unknown(_)) && right.is_number() {
            return self.exclusion(right);
        }
        for [one, other] in pairs(left, right) {
            let difference = examiner.algebra.minus(&one.value, &other.value)?;
            let dense = difference
                .polynomial()
                .and_then(|poly| examiner.dense(poly))
                .filter(|dense| dense.is_real(examiner.run).unwrap_or(false));
            let holds = match dense {
                _ if relation == poly::Relation::Unequal => !difference.top.is_zero(),
                Some(dense) if dense.degree() == 0 => relation.holds(dense.leading().sign(examiner.run)?),
                Some(dense) if curve::solve(&Fraction::from(dense.clone()), relation, examiner.run)?.is_all() => true,
                _ => return Err(unasked_condition().at(span)),
            };
            if !holds {
                self.object(&right.side.span, [Finding::Untrue]);
                break;
            }
        }
        Ok(())
    }
}

pub(super) fn unasked_condition() -> Error {
    Error::undefined(say!("answer-condition")).with_help(say!("answer-condition-help"))
}

/// Whether each row, or else each column, of a table with `columns` columns holds a `true`.
pub(super) fn one_covers_other(agree: &[bool], columns: usize) -> bool {
    agree.chunks(columns).all(|row| row.contains(&true))
        || (0..columns).all(|column| agree.iter().skip(column).step_by(columns).any(|&own| own))
}
