//! Claims in words: no solution, every number, prime, two roots.

use std::ops::Range;

use super::chain::unasked_condition;
use super::event::{Event, Origin};
use super::known::Walker;
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::homework::finding::Finding;
use crate::homework::goal::Target;
use crate::homework::judgement::Verdict;
use crate::parse::working::{Sort, Statement};
use crate::poly::MultiPoly;
use crate::task::solve::Domain;

impl Walker<'_> {
    /// How many roots of this sort `poly` has: the distinct ones, and with their multiplicities.
    fn roots_of_sort(&self, poly: &MultiPoly, sort: Sort) -> Result<Option<[usize; 2]>> {
        let poly =
            &if self.examiner.goal.inequality.is_some() { poly.clone() } else { self.examiner.without_poles(poly)? };
        let (own, known) = (Target::new(poly.clone(), self.main()), &*self.known.target);
        let target = if poly.equals(&known.poly, self.examiner.run)? { known } else { &own };
        if target.dense.is_none() || poly.is_zero() {
            return Ok(None);
        }
        let is_of_sort = |domain: Domain| match sort {
            Sort::Rational => domain == Domain::Rational,
            Sort::Unqualified | Sort::Real => domain <= Domain::Real,
            Sort::NotReal => domain == Domain::Complex,
        };
        let roots =
            target.roots(self.examiner.digits, self.examiner.run)?.iter().filter(|root| is_of_sort(root.domain()));
        Ok(Some(roots.fold([0; 2], |[distinct, all], root| [distinct + 1, all + root.root.multiplicity])))
    }

    /// The quadratic that a, b, c, p, q or D were last said of.
    fn named_quadratic(&self) -> Result<Option<MultiPoly>> {
        let setting = self.known.settings.as_ref().and_then(|(settings, _)| settings.first());
        setting.map(|setting| setting.quadratic.in_variable(&self.examiner)).transpose()
    }

    /// It is about an equation above that has no such root and is not yet said to have none, or else the question.
    pub fn denial(&mut self, sort: Sort, further: bool, span: &Range<usize>) -> Result<()> {
        if !self.examiner.goal.solves() {
            return Err(Error::syntax(say!("answer-no-equation")));
        }
        let is_over_rationals = self.examiner.goal.over == Some(Domain::Rational);
        let sort = if sort == Sort::Unqualified && is_over_rationals { Sort::Rational } else { sort };
        let has_none = |poly: &MultiPoly| {
            Ok::<_, Error>(self.roots_of_sort(poly, sort)?.is_some_and(|[distinct, _]| distinct == 0))
        };
        let mut open = Vec::new();
        for equation in &self.known.equations {
            open.extend((!has_none(&equation.solutions)?).then(|| equation.clone()));
        }
        let quadratic = self.named_quadratic()?.into_iter().chain(
            self.known
                .at_hand
                .first()
                .filter(|_| self.known.equations.is_empty() || further)
                .map(|poly| (**poly).clone()),
        );
        let mut holds = open.len() < self.known.equations.len() || self.known.is_denied;
        for poly in quadratic.chain([self.known.target.poly.clone()]) {
            holds = holds || has_none(&poly)?;
        }
        (self.known.equations, self.known.is_denied, self.known.last) = (open, holds, None);
        match holds {
            true => self.events.push(Event::Denial),
            false if further => self.events.push(Event::NoFurtherRoot(span.clone())),
            false if self.known.target.dense.is_none() => {
                return Err(unasked_condition());
            }
            false => self.object(span, [Finding::DeniedRoot]),
        }
        Ok(())
    }

    pub fn everything(&mut self, statement: &Statement) {
        let is_identity = self.known.target.poly.is_zero()
            || self.known.has_slipped
                && self.known.last.as_ref().is_some_and(|(last, _)| last.is_number() || last.has(self.main()));
        if self.known.target.poly.is_zero() {
            self.events.push(Event::Everything);
        } else if !statement.label.is_tried() && !is_identity && self.examiner.goal.task == Task::Roots {
            self.object(&statement.span, [Finding::Untrue]);
        }
    }

    /// It is about the expression just before it, or else the question. After a product it only says "finished".
    pub fn irreducible(&mut self, statement: &Statement) -> Result<()> {
        let (goal, target) = (self.examiner.goal, self.known.target.clone());
        let last =
            self.known.last.as_ref().map(|(last, _)| last).filter(|last| last.side.has_letter() && last.is_plain());
        if last.is_some_and(|last| last.side.node().terms().len() == 1) {
            return Ok(());
        }
        let at_hand =
            self.known.at_hand.first().map(|poly| &**poly).filter(|_| {
                goal.task == Task::Roots || self.known.expression.is_some() || self.known.settings.is_some()
            });
        let poly = last.and_then(|last| last.polynomial()).or(at_hand).unwrap_or(&target.poly).clone();
        let judgement = self.examiner.about(&poly, &[]).irreducibility()?;
        if judgement.verdict == Verdict::Wrong {
            self.fault(&statement.span, judgement, Origin::Other);
        } else if goal.task == Task::Factor && poly.equals(&goal.f, self.examiner.run)? {
            self.events.push(Event::Result(judgement));
        }
        Ok(())
    }

    /// It is about the equation just before it or the question, and counts with or without multiplicities.
    pub fn count(&mut self, count: usize, sort: Sort, span: &Range<usize>) -> Result<()> {
        let last =
            self.known.equations.iter().find(|equation| !equation.is_value).map(|equation| equation.solutions.clone());
        for poly in self.named_quadratic()?.into_iter().chain(last).chain([self.known.target.poly.clone()]) {
            let Some(counts) = self.roots_of_sort(&poly, sort)? else {
                return Err(unasked_condition());
            };
            if counts.contains(&count) || sort == Sort::Unqualified && count == self.examiner.degree(&poly) {
                return Ok(());
            }
        }
        self.object(span, [Finding::Untrue]);
        Ok(())
    }
}
