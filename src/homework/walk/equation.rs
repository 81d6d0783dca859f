//! An equation is true if each of its solutions solves the question.

use std::rc::Rc;

use super::event::Event;
use super::known::{Subject, Walker, remember};
use super::term::{Choice, Equation, Role, Term, pairs};
use crate::error::Result;
use crate::homework::goal::Target;
use crate::number::Number;
use crate::parse::working::{Joint, Label, Statement};
use crate::poly::MultiPoly;
use crate::scheme::value_at;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Truth {
    Exact,
    /// True of rounded numbers.
    Rounded,
    False,
}

impl Walker<'_> {
    /// Gives the truth of each pair of choices. With `is_value`, `left` is the unknown.
    pub fn equation(&mut self, left: &Rc<Term>, right: &Rc<Term>, is_value: bool) -> Result<Vec<Truth>> {
        let (algebra, run) = (self.examiner.algebra, self.examiner.run);
        let (mut truths, mut factors) = (Vec::new(), Vec::<MultiPoly>::new());
        for [one, other] in pairs(left, right) {
            let zeros = algebra.zeros(&algebra.minus(&one.value, &other.value)?)?;
            // One choice of signs may have no solution, where another has some.
            let truth = if !zeros.has(self.main()) && left.choices.len() * right.choices.len() > 1 {
                Truth::Exact
            } else {
                self.truth(&zeros, [left, right], [one, other], is_value)?
            };
            truths.push(truth);
            if !zeros.is_zero()
                && !factors.iter().any(|own| algebra.multiple(own, &zeros).is_ok_and(|ratio| ratio.is_some()))
            {
                factors.push(zeros);
            }
        }
        let solutions = factors
            .iter()
            .try_fold(MultiPoly::constant(Number::one()), |product, factor| product.times(factor, run))?;
        let equation = Rc::new(Equation { sides: [left.clone(), right.clone()], solutions, is_value });
        match truths.iter().position(|&truth| truth == Truth::False) {
            Some(index) => self.false_equation(&equation, index)?,
            None if truths.contains(&Truth::Rounded) => remember(
                &mut self.known.rounded,
                Rc::new(Target::new(equation.solutions.clone(), self.examiner.main())),
            ),
            None => {}
        }
        if !is_value {
            self.note_equation(&equation)?;
        }
        self.known.is_denied = false;
        self.events.push(Event::Equation(equation.clone()));
        remember(&mut self.known.equations, equation);
        Ok(truths)
    }

    /// Takes the last number of `x − 2 = 5 or −5` for another right side, if that equation is true too.
    pub fn has_further_side(&mut self, terms: &[Rc<Term>], statement: &Statement) -> Result<bool> {
        let ([only], Some(before), Some((last, _))) = (terms, self.known.equations.first(), &self.known.last) else {
            return Ok(false);
        };
        let [left, right] = before.sides.clone();
        let is_listed = statement.joint <= Joint::Or && statement.label == Label::None && Rc::ptr_eq(last, &right);
        if !is_listed || before.is_value || only.side.relation.is_some() || !only.is_number() || !right.is_number() {
            return Ok(false);
        }
        let (trial, holds) = self.trial(|walker| walker.equation(&left, only, false).map(drop))?;
        if holds {
            self.commit(trial);
            self.known.last = Some((only.clone(), Subject::Other));
        }
        Ok(holds)
    }

    /// Keeps its polynomial and its factors at hand, in its own letter.
    fn note_equation(&mut self, equation: &Equation) -> Result<()> {
        let ([left, right], algebra) = (&equation.sides, self.examiner.algebra);
        if self.setting.is_some() || left.choices.len() * right.choices.len() > 1 {
            return Ok(());
        }
        self.known.settings = None;
        let own = |term: &Term| {
            if term.side.branches[0].symbols.is_empty() {
                algebra.value(term.side.node(), &[])
            } else {
                Ok(term.first().value.clone())
            }
        };
        let is_function = |term: &Term| matches!(term.role, Role::Function);
        if !is_function(left) && !is_function(right) {
            remember(&mut self.known.at_hand, Rc::new(algebra.minus(&own(left)?, &own(right)?)?.top));
        }
        match (left.is_zero(), right.is_zero()) {
            (true, false) => self.note_product(right),
            (false, true) => self.note_product(left),
            _ => Ok(()),
        }
    }

    fn truth(&self, zeros: &MultiPoly, terms: [&Term; 2], choices: [&Choice; 2], is_value: bool) -> Result<Truth> {
        let (written, zeros) = (zeros, &self.examiner.without_poles(zeros)?);
        let has_pole = self.examiner.degree(zeros) < self.examiner.degree(written);
        if has_pole && !zeros.has(self.main()) || self.solves(zeros, &self.known.target, is_value || has_pole)? {
            return Ok(Truth::Exact);
        }
        for target in &self.known.rounded {
            if self.solves(zeros, target, true)? {
                return Ok(Truth::Rounded);
            }
        }
        let count = self.examiner.degree(zeros);
        for target in std::iter::once(&self.known.target).chain(&self.known.rounded).filter(|_| count > 0) {
            if self.near_solutions(terms, choices, target)? >= count {
                return Ok(Truth::Rounded);
            }
        }
        Ok(Truth::False)
    }

    /// Whether each zero of `poly` is one of `target`. Unless it `is_case`, one of full degree must be a multiple.
    fn solves(&self, poly: &MultiPoly, target: &Target, is_case: bool) -> Result<bool> {
        let (examiner, f, run) = (&self.examiner, &target.poly, self.examiner.run);
        let degree = examiner.degree(poly);
        if f.is_zero() || degree == 0 {
            return Ok(f.is_zero() && degree > 0 || !f.is_zero() && examiner.degree(f) == 0);
        }
        if let Some((f, poly)) = target.dense.as_ref().zip(examiner.dense(poly)).filter(|_| degree == 1) {
            return value_at(f, &-&poly.coefficient(0).divided_by(&poly.leading(), run)?, run)?.is_zero(run);
        }
        let leading = |poly: &MultiPoly| poly.coefficients_in(self.main()).pop().unwrap_or_default();
        if degree == examiner.degree(f) && !is_case {
            return poly.times(&leading(f), run)?.equals(&f.times(&leading(poly), run)?, run);
        }
        let mut rest = poly.clone();
        while examiner.degree(&rest) > 0 && !examiner.algebra.divides(&rest, f)? {
            run.check()?;
            let common = examiner.algebra.gcd(&rest, f)?;
            match rest.exact_quotient(&common, run)?.filter(|_| examiner.degree(&common) > 0) {
                Some(quotient) => rest = quotient,
                None => return Ok(false),
            }
        }
        Ok(true)
    }
}
