//! Sides without the variable: the polynomial's value, and plain arithmetic.

use super::chain::{one_covers_other, unasked_condition};
use super::event::{Event, Origin};
use super::known::{Walker, remember};
use super::term::{Role, Term, pairs};
use crate::error::Result;
use crate::homework::Task;
use crate::homework::finding::Finding;
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::poly::MultiPoly;
use std::rc::Rc;

impl Walker<'_> {
    /// Judges a side that should be the polynomial's value.
    pub fn value(&mut self, term: &Rc<Term>) -> Result<()> {
        let (target, choice) = (self.known.target.clone(), term.first());
        let examiner = self.examiner.about(&target.poly, &choice.bindings);
        let (truth, figure) = (examiner.at_point(&target.poly)?, term.figure(choice, &examiner)?);
        let mut judgement = examiner.evaluation(term.side.node(), figure.as_ref())?;
        if let (Verdict::Wrong, Some(figure), Some(truth)) = (judgement.verdict, &figure, truth.as_constant()) {
            let is_own = self.known.rounded_values.iter().any(|own| examiner.stands_for(own, figure).unwrap_or(false));
            if is_own || self.is_near(term, choice, &truth)? {
                judgement = Judgement::new(Echo::Expression(term.side.node().clone()));
                match figure.places {
                    Some(_) => figure.remark_on(&mut judgement, examiner.goal.strict),
                    None => judgement.add(Verdict::Incomplete, Finding::NotFinished),
                }
                remember(&mut self.known.rounded_values, figure.value.clone());
            }
        }
        if judgement.verdict != Verdict::Wrong && term.choices.len() == 1 {
            let is_result = examiner.goal.task == Task::Eval
                && truth.equals(&examiner.at_point(&examiner.goal.f)?, examiner.run)?;
            self.events.extend(is_result.then(|| Event::Expression(term.side.node().clone())));
            self.events.extend(is_result.then_some(Event::Result(judgement)));
            return Ok(());
        }
        let judgement = if judgement.verdict == Verdict::Wrong {
            judgement
        } else {
            judgement.with(Verdict::Wrong, Finding::ValueDiffers)
        };
        self.fault(&term.side.span, judgement, Origin::Other);
        term.polynomial().into_iter().for_each(|written| self.adopt(&(&target.poly - &truth) + written));
        Ok(())
    }

    /// A link that holds at the task's point: x = 2, or 2x³ + x − 5 = 13.
    pub fn at_point(&mut self, left: &Rc<Term>, right: &Rc<Term>, earlier: &[Rc<Term>]) -> Result<()> {
        let examiner = self.examiner;
        let there = |term: &Term| term.polynomial().map(|poly| examiner.at_point(poly)).transpose();
        let (Some(one), Some(other)) = (there(left)?, there(right)?) else {
            return self.arithmetic(left, right, earlier);
        };
        let (truth, is_about_x) = (examiner.at_point(&self.known.target.poly)?, matches!(left.role, Role::Unknown(_)));
        let names_other_point = |term: &Rc<Term>| match &term.role {
            Role::ValueAt(point) => examiner
                .goal
                .point()
                .zip(point.polynomial())
                .is_some_and(|(own, named)| !own.equals(named, examiner.run).unwrap_or(true)),
            _ => false,
        };
        let is_value = |value: &MultiPoly| value.equals(&truth, examiner.run);
        match &left.role {
            Role::ValueAt(point) if names_other_point(left) && is_value(&other)? && !self.agree(left, right)? => {
                self.object(&left.side.span, [Finding::OtherPoint(point.side.node().clone())]);
            }
            _ if !is_about_x
                && right.side.branches[0].symbols.is_empty()
                && !right.has(self.main())
                && (is_value(&one)? || self.is_rounded_value(&one)?) =>
            {
                self.value(right)?
            }
            _ if one.equals(&other, examiner.run)? => {}
            _ if is_about_x && examiner.goal.divisor.is_some() && self.is_zero_of_divisor(&other)? => {}
            _ if is_about_x => match one.as_constant() {
                Some(point) if self.is_near(right, right.first(), &point)? => {}
                _ => self.object(&right.side.span, [Finding::OtherPoint(right.side.node().clone())]),
            },
            _ if matches!(right.role, Role::ValueAt(_)) && is_value(&other)? => self.value(left)?,
            _ => self.arithmetic(left, right, earlier)?,
        }
        Ok(())
    }

    fn is_rounded_value(&self, value: &MultiPoly) -> Result<bool> {
        let Some(value) = value.as_constant() else { return Ok(false) };
        self.known
            .rounded_values
            .iter()
            .try_fold(false, |is_own, own| Ok(is_own || own.equals(&value, self.examiner.run)?))
    }

    pub fn is_zero_of_divisor(&self, point: &MultiPoly) -> Result<bool> {
        let divisor = self.examiner.goal.divisor.clone().unwrap_or_default();
        Ok(divisor.substitute(self.main(), point, self.examiner.run)?.settled(self.examiner.run)?.is_zero())
    }

    /// Whether two sides without the variable are equal, exactly or as rounded numbers.
    pub fn agree(&self, left: &Term, right: &Term) -> Result<bool> {
        let mut agree = Vec::new();
        for [one, other] in pairs(left, right) {
            let numbers = one.value.constant().zip(other.value.constant());
            agree.push(match numbers {
                _ if self.examiner.algebra.equal(&one.value, &other.value)? => true,
                Some((own, others)) => {
                    self.is_near(right, other, &own)?
                        || right.node(other).descendants().all(|node| !super::near::is_decimal(node))
                            && self.is_near(left, one, &others)?
                }
                None => false,
            });
        }
        Ok(one_covers_other(&agree, right.choices.len()))
    }

    /// Two sides without the variable that are not exactly equal. `earlier` ends with `left`.
    pub fn arithmetic(&mut self, left: &Rc<Term>, right: &Rc<Term>, earlier: &[Rc<Term>]) -> Result<()> {
        for term in earlier.iter().rev().take(3).filter(|term| !term.has(self.main())) {
            if self.agree(term, right)? {
                return Ok(());
            }
        }
        let (goal, target) = (self.examiner.goal, self.known.target.clone());
        let has_no_solution = goal.task == Task::Roots && !target.poly.has(self.main()) && !target.poly.is_zero();
        if has_no_solution && earlier.len() == 1 {
            return Ok(());
        }
        if !goal.solves() && self.is_polynomial(left)? {
            return self.expression(right);
        }
        if goal.task == Task::Roots
            && !(left.is_number() && right.is_number())
            && self.setting.is_none()
            && earlier.len() == 1
            && !matches!(left.role, Role::ValueAt(_))
        {
            return Err(unasked_condition());
        }
        let mut findings = Vec::from_iter(self.slip_in_rewriting(left, right)?.map(Finding::Slip));
        let figure = right.figure(right.first(), &self.examiner)?;
        findings.push(match left.first().value.constant().zip(figure) {
            Some((truth, figure)) if self.examiner.is_misrounded(&truth, &figure)? => {
                Finding::Misrounded { written: right.side.node().clone(), is_root: false }
            }
            _ => Finding::SidesDiffer,
        });
        self.object(&right.side.span, findings);
        // A slip that leaves no variable, as 0 = 3 does, leaves no solution.
        if let Some(difference) = left
            .polynomial()
            .zip(right.polynomial())
            .map(|(one, other)| one - other)
            .filter(|_| goal.task == Task::Roots && self.examiner.degree(&target.poly) <= 1)
        {
            self.adopt(difference);
        }
        Ok(())
    }
}
