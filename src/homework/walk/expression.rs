//! Expressions that should be equal: to the polynomial, to its value, or to each other.

use std::rc::Rc;

use super::event::{Event, Fault, Origin};
use super::known::{Walker, remember};
use super::statement::Rest;
use super::term::{Role, Term};
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::homework::finding::{Finding, Slip};
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::parse::working::{Claim, Joint, Label};
use crate::poly::MultiPoly;

impl Walker<'_> {
    /// A statement of one side.
    pub fn lone_expression(&mut self, term: &Rc<Term>, rest: Rest) -> Result<()> {
        let (examiner, statement, f) = (self.examiner, &rest[0], self.known.target.clone());
        let is_continued = rest.len() == 1 && statement.sides().len() == 1 && self.working.is_continued(self.passage);
        let (is_first, has_letter) = (self.passage == 0 && statement.joint == Joint::Line, term.side.has_letter());
        let is_part = term.polynomial().map_or(Ok(false), |poly| examiner.algebra.divides(poly, &f.poly))?
            && !self.is_polynomial(term)?;
        let is_called_factor = statement.label == Label::Factor
            && term.polynomial().is_some_and(|poly| poly.total_degree() < f.poly.total_degree())
            || matches!(rest.get(1).map(|next| &next.claim), Some(Claim::Irreducible)) && is_part;
        match examiner.goal.task {
            // The chain that the next line goes on with says what is meant.
            _ if is_continued
                && (!has_letter && examiner.goal.task != Task::Eval && f.poly.total_degree() > 0
                    || is_part && !is_first) => {}
            // As b² − 4ac is, above its value.
            _ if self.setting.is_some() && !term.has(self.main()) && !self.is_last() => {}
            // As in "find x".
            Task::Roots
                if matches!(term.role, Role::Unknown(_)) && !is_called_factor && rest.len() == 1 && !self.is_last() => {
            }
            _ if !matches!(term.role, Role::Plain | Role::Unknown(_)) => {}
            _ if is_called_factor
                && (!is_part || rest.len() == 1 && statement.joint > Joint::Or && leaves_fractions(term, &f.poly)) =>
            {
                self.object(&statement.span, [Finding::NotAFactor(term.side.node().clone())])
            }
            _ if is_called_factor => self.note_factors(term)?,
            // As in "x² + 4 has no real roots".
            _ if is_part
                && has_letter
                && examiner.goal.solves()
                && rest.get(1).is_some_and(|next| matches!(next.claim, Claim::Denial { .. })) =>
            {
                self.equation(term, &self.zero()?, false)?;
            }
            Task::Roots
                if is_part
                    && (!is_first
                        || rest.len() > 1
                        || self.precedes_words(statement)
                        || term.polynomial().is_some_and(|poly| examiner.degree(poly) == examiner.degree(&f.poly))) =>
            {
                self.note_factors(term)?
            }
            // The 3 of `3 → 22`.
            Task::Eval
                if rest.len() > 1
                    && term
                        .polynomial()
                        .zip(examiner.goal.point())
                        .is_some_and(|(own, point)| own.equals(point, examiner.run).unwrap_or(false)) => {}
            Task::Eval | Task::Table if !self.is_polynomial(term)? => self.value(term)?,
            // It may be a row of Pascal's triangle.
            Task::Expand if term.side.is_list && !self.is_last() && !self.is_polynomial(term)? => {
                return Err(stray_number(term));
            }
            _ if !has_letter && f.poly.total_degree() > 0 && !self.is_last() => {
                return Err(stray_number(term));
            }
            _ => self.expression(term)?,
        }
        Ok(())
    }

    pub fn is_polynomial(&self, term: &Term) -> Result<bool> {
        term.polynomial().map_or(Ok(false), |poly| poly.equals(&self.known.target.poly, self.examiner.run))
    }

    /// Judges a side that should be the polynomial. An equation that is to be factored may be turned round.
    pub fn expression(&mut self, term: &Rc<Term>) -> Result<()> {
        let (goal, target) = (self.examiner.goal, self.known.target.clone());
        let is_turned = goal.is_equation()
            && term.polynomial().map_or(Ok(false), |poly| (-poly).equals(&target.poly, self.examiner.run))?;
        if is_turned || self.is_polynomial(term)? {
            return self.note_result(term, None);
        }
        let before = match (self.known.expression.clone(), &goal.trees()[..]) {
            (None, [tree]) => Some(self.question_term(tree)?),
            (before, _) => before,
        };
        self.rewriting(&target.poly, before.as_deref(), term, term.side.is_list)
    }

    /// Judges two sides that differ, though they should be two forms of one expression.
    pub fn identity(&mut self, left: &Rc<Term>, right: &Rc<Term>) -> Result<()> {
        match (left.polynomial(), right.polynomial()) {
            _ if matches!(left.role, Role::Function) || self.is_polynomial(left)? && right.side.is_list => {
                self.expression(right)
            }
            // As in (x − 1)² = x² − 1, where the result stands first.
            (Some(_), Some(_)) if self.is_polynomial(right)? && self.examiner.goal.task == Task::Factor => {
                self.expression(left)
            }
            (Some(before), _) => self.rewriting(before, Some(left), right, matches!(left.role, Role::ValueAt(_))),
            _ => {
                self.object(&right.side.span, [Finding::SidesDiffer]);
                Ok(())
            }
        }
    }

    /// Judges `term`, which is not exactly the `truth` that `before` spells. It may be its rounding.
    fn rewriting(&mut self, truth: &MultiPoly, before: Option<&Term>, term: &Rc<Term>, is_shifted: bool) -> Result<()> {
        let (goal, node, choice) = (self.examiner.goal, term.side.node(), term.first());
        let shifted = (goal.task == Task::Taylor && term.side.is_list)
            .then(|| self.examiner.shifted(truth, goal.point()))
            .transpose()?;
        let examiner = self.examiner.about(shifted.as_ref().unwrap_or(truth), &choice.bindings);
        let mut judgement = match goal.task {
            _ if term.choices.len() > 1 => Judgement::new(Echo::Nothing).with(Verdict::Wrong, Finding::SidesDiffer),
            Task::Taylor if !is_shifted => examiner.in_powers(node, goal.point())?,
            Task::Factor | Task::Roots if node.terms().len() == 1 || self.working.passages().len() == 1 => {
                examiner.factorization(node)?
            }
            _ => examiner.in_powers(node, None)?,
        };
        if judgement.verdict != Verdict::Wrong {
            let is_result = goal.task != Task::Roots && (is_shifted || truth.equals(&goal.f, examiner.run)?);
            self.events.extend(is_result.then_some(Event::Result(judgement)));
            return Ok(());
        }
        if let Some(slip) = before.map(|before| self.slip_in_rewriting(before, term)).transpose()?.flatten() {
            judgement.findings.insert(0, Finding::Slip(slip));
        }
        self.fault(&term.side.span, judgement, Origin::Other);
        self.known.expression = Some(term.clone());
        let Some(written) = term.polynomial().filter(|_| !is_shifted) else { return Ok(()) };
        self.replace(truth, written)?;
        // A second slip may undo the first, and then the result is right.
        if written.equals(&goal.f, self.examiner.run)? { self.note_result(term, None) } else { Ok(()) }
    }

    pub fn slip_in_rewriting(&self, before: &Term, term: &Term) -> Result<Option<Slip>> {
        for choice in &before.choices {
            for (slip, value) in
                self.examiner.about(self.examiner.f, &choice.bindings).slipped_values(before.node(choice))?
            {
                if self.examiner.algebra.equal(&value, &term.first().value)? {
                    return Ok(Some(slip));
                }
            }
        }
        Ok(None)
    }

    /// Keeps the quadratics and the other factors of a true side at hand.
    pub fn note_factors(&mut self, term: &Term) -> Result<()> {
        if self.examiner.goal.solves() && term.side.branches.len() == 1 && term.side.branches[0].symbols.is_empty() {
            let pieces = self.examiner.pieces(term.side.node())?.unwrap_or_default();
            for piece in pieces.into_iter().filter(|piece| piece.poly.total_degree() > 1) {
                remember(&mut self.known.at_hand, Rc::new(piece.poly));
            }
        }
        Ok(())
    }

    /// Records a true side as a result, if it is one of the question. It is equal to `left`.
    pub fn note_result(&mut self, term: &Rc<Term>, left: Option<&Rc<Term>>) -> Result<()> {
        let (goal, node) = (self.examiner.goal, term.side.node());
        if self.is_polynomial(term)? && matches!(term.role, Role::Plain) {
            self.known.expression = Some(term.clone());
            self.events.push(Event::Expression(node.clone()));
            self.note_factors(term)?;
        }
        let Some(poly) = term.polynomial().filter(|_| term.side.branches[0].symbols.is_empty()) else { return Ok(()) };
        let examiner = self.examiner.about(poly, &term.first().bindings);
        let is_question = || poly.equals(&goal.f, examiner.run);
        let result = match goal.task {
            Task::Taylor if is_question()? && !term.side.is_list => examiner.in_powers(node, goal.point())?,
            Task::Taylor
                if (term.side.is_list || left.is_some_and(|left| matches!(left.role, Role::ValueAt(_))))
                    && poly.equals(&examiner.shifted(&goal.f, goal.point())?, examiner.run)? =>
            {
                examiner.in_powers(node, None)?
            }
            _ if !term.is_plain() => return Ok(()),
            Task::Divide if is_question()? => {
                return goal.divisor.as_ref().map_or(Ok(()), |divisor| self.note_product_form(term, divisor));
            }
            Task::Expand if is_question()? => examiner.in_powers(node, None)?,
            Task::Factor
                if is_question()? || goal.is_equation() && examiner.algebra.multiple(poly, &goal.f)?.is_some() =>
            {
                examiner.factorization(node)?
            }
            Task::Eval if poly.equals(&examiner.at_point(&goal.f)?, examiner.run)? => {
                self.events.push(Event::Expression(node.clone()));
                self.examiner.evaluation(node, None)?
            }
            _ => return Ok(()),
        };
        self.events.push(Event::Result(result));
        Ok(())
    }

    /// Records the side before the `= 0` of a true equation, which may factor the question or a multiple of it.
    pub fn note_product(&mut self, term: &Rc<Term>) -> Result<()> {
        let goal = self.examiner.goal;
        let Some(poly) = term.polynomial().filter(|_| goal.task == Task::Factor && term.is_plain()) else {
            return self.note_factors(term);
        };
        match self.examiner.algebra.multiple(poly, &goal.f)? {
            Some(ratio) if !goal.is_equation() && !ratio.is_plain_one() && term.side.node().terms().len() == 1 => {
                let judgement = self.examiner.factorization(term.side.node())?;
                self.events.push(Event::Multiple(Fault {
                    span: term.side.span.clone(),
                    judgement,
                    origin: Origin::Other,
                }));
            }
            Some(_) if goal.is_equation() && !self.known.has_slipped => self.adopt(poly.clone()),
            _ => {}
        }
        self.note_factors(term)?;
        self.note_result(term, None)
    }
}

/// Whether a common factor has a whole number that does not go into the whole coefficients of `f`.
fn leaves_fractions(factor: &Term, f: &MultiPoly) -> bool {
    let Some([(_, number)]) = factor.polynomial().map(MultiPoly::terms) else { return false };
    let coefficients = f.terms().iter().map(|(_, own)| own.as_integer()).collect::<Option<Vec<_>>>();
    number.as_integer().zip(coefficients).is_some_and(|(number, all)| all.iter().any(|own| !own.is_divisible(number)))
}

pub(super) fn stray_number(term: &Term) -> Error {
    Error::syntax(say!("answer-stray-number")).with_help(say!("answer-stray-number-help")).at(term.side.span.clone())
}
