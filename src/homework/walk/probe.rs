//! Values that are only tried.

use super::expression::stray_number;
use super::known::Walker;
use super::region::has_order;
use super::statement::Rest;
use super::term::{Role, Term};
use crate::error::Result;
use crate::homework::Task;
use crate::homework::algebra::Ratio;
use crate::parse::working::{Branch, Claim, Joint, Label, Relation, Side, Statement};
use crate::poly::Letter;
use std::rc::Rc;

impl Walker<'_> {
    /// f(2) = 0 states the root 2, and so does arithmetic that comes to 0 after 2 is tried.
    pub fn note_probe(&mut self, terms: &[Rc<Term>], tried: Option<Rc<Term>>, statement: &Statement) -> Result<()> {
        let named = terms
            .iter()
            .find_map(|term| if let Role::ValueAt(point) = &term.role { Some(point.clone()) } else { None });
        let Some(point) = named
            .or(tried.filter(|_| terms.iter().all(|term| term.is_number())))
            .filter(|point| !point.has(self.main()))
        else {
            return Ok(());
        };
        let says_zero = terms.len() > 1
            && terms.iter().all(|term| term.side.relation.is_none_or(Relation::is_equality))
            && terms.iter().any(|term| term.is_zero());
        if !says_zero || !self.examiner.goal.solves() {
            self.known.tried = Some(point);
            return Ok(());
        }
        let unknown = self.variable(statement.span.clone())?;
        let mut truths = Vec::new();
        self.trial(|walker| walker.equation(&unknown, &point, true).map(|own| truths = own))?;
        self.claim(&point, &truths, None, statement)
    }

    /// Whether the statement claims nothing: a candidate, an operand, or the `x = 1` before `f(1) = 4`.
    pub fn is_only_tried(&mut self, rest: Rest) -> Result<bool> {
        let statement = &rest[0];
        let value = match statement.sides() {
            [name, value]
                if self.named(name) == Some(self.main())
                    && value.relation == Some(Relation::Equal)
                    && !value.has_letter() =>
            {
                value
            }
            [only] if statement.label.is_tried() => only,
            _ => return Ok(false),
        };
        if value.has_letter() {
            // In "factor out: 3x(x + 2)" the words name the method, and the result follows.
            let is_result = self.open_letters(statement.sides()).is_empty()
                && self.term(value)?.polynomial().is_some_and(|poly| {
                    poly.total_degree() >= self.known.target.poly.total_degree() && poly.terms().len() > 1
                });
            let is_miss = statement.label == Label::Guessed
                && !self.is_last()
                && is_result
                && !self.is_polynomial(&*self.term(value)?)?;
            return Ok(!is_result || is_miss);
        }
        let (term, algebra) = (self.term(value)?, self.examiner.algebra);
        if !self.examiner.goal.solves() {
            return Ok(statement.label.is_tried()
                && (statement.sides().len() == 2
                    || self.examiner.goal.task != Task::Eval
                    || rest.len() > 1
                    || !self.is_last()));
        }
        let there = algebra.put_in(&self.known.target.poly, self.main(), &term.first().value)?;
        let is_tried = match there.top.is_zero() {
            // "Guess x = 1" states a root where it is one.
            true => {
                statement.label.is_tried()
                    && (statement.sides().len() == 1
                        || self
                            .ahead(rest)
                            .next()
                            .is_some_and(|next| next.joint != Joint::Line && self.is_probe(&next, &there)))
            }
            false => {
                statement.label.is_tried() || self.ahead(rest).next().is_some_and(|next| self.is_probe(&next, &there))
            }
        };
        self.known.tried = (is_tried && statement.label != Label::Operand).then_some(term);
        Ok(is_tried)
    }

    /// The polynomial's value, if `rest` starts by trying a number and giving that: "x = 1 gives 4", `x = 1 → y = 4`.
    pub fn reported_value(&self, rest: Rest) -> Result<Option<Ratio>> {
        let (examiner, f) = (&self.examiner, &self.known.target.poly);
        let [first, second, after @ ..] = rest else { return Ok(None) };
        let is_number = |side: &Side| !side.has_letter() && side.branches.len() == 1;
        let is_named = |side: &Side, letter: Letter| self.named(side) == Some(letter);
        let (point, stated) = match (first.sides(), second.sides()) {
            ([name, point], [stated]) if is_named(name, self.main()) && stated.relation.is_none() => (point, stated),
            ([name, point], [y, stated])
                if is_named(name, self.main())
                    && is_named(y, 'y'.into())
                    && !examiner.goal.letters.contains(&'y'.into()) =>
            {
                (point, stated)
            }
            _ => return Ok(None),
        };
        let starts_list = after.first().is_some_and(|next| next.joint <= Joint::Or && next.sides().len() == 1);
        let is_pair = second.joint == Joint::Break
            && second.label == Label::None
            && !starts_list
            && point.relation == Some(Relation::Equal);
        if examiner.goal.task != Task::Roots || !is_pair || !is_number(point) || !is_number(stated) {
            return Ok(None);
        }
        let there = |side: &Side| examiner.algebra.put_in(f, self.main(), &self.term(side)?.first().value);
        let (value, term) = (there(point)?, self.term(stated)?);
        if !examiner.algebra.equal(&value, &term.first().value)? {
            return Ok(None);
        }
        // Where 0 is a root too, "x = 5, so 0" may state that.
        let may_be_root =
            second.sides().len() == 1 && term.is_zero() && !point.node().is_zero() && there(stated)?.top.is_zero();
        if may_be_root { Err(stray_number(&term)) } else { Ok(Some(value)) }
    }

    /// Whether `statement` works out that the polynomial has the `value`.
    fn is_probe(&self, statement: &Statement, value: &Ratio) -> bool {
        let is_value = |side: &Side| {
            self.term(side).and_then(|term| self.examiner.algebra.equal(&term.first().value, value)).unwrap_or(false)
        };
        match (&statement.claim, statement.sides()) {
            (Claim::Table(rows), _) => rows
                .last()
                .and_then(|row| row.cells.last())
                .is_some_and(|last| is_value(&Side::of(None, Branch::plain(last.clone())))),
            (_, sides @ [first, _, ..]) if self.examiner.goal.inequality.is_some() && has_order(sides) => {
                let is_here = |first: &Term| !matches!(first.role, Role::ValueAt(_)) || is_value(&first.side);
                self.term(first).is_ok_and(|first| first.is_number() && is_here(&first))
                    && self.term(&sides[1]).is_ok_and(|own| own.is_number())
            }
            (_, [first, _, ..]) => first.name().is_none() && first.relation.is_none() && is_value(first),
            _ => false,
        }
    }
}
