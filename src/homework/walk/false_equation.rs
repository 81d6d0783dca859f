//! What is wrong with a false equation, and the slip that gives it.

use super::event::Origin;
use super::known::Walker;
use super::term::{Choice, Equation, Role};
use crate::error::Result;
use crate::homework::Task;
use crate::homework::algebra::Ratio;
use crate::homework::finding::{Finding, Slip};
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::number::Number;
use crate::poly::MultiPoly;
use std::rc::Rc;

impl Walker<'_> {
    /// `index` is that of the first false pair of choices.
    pub(super) fn false_equation(&mut self, equation: &Equation, index: usize) -> Result<()> {
        let (target, [left, right]) = (self.known.target.clone(), &equation.sides);
        let Some(choices) = equation.pairs().nth(index) else { return Ok(()) };
        let (before, degree) = (self.equations_before(equation)?, self.examiner.degree(&equation.solutions));
        let is_replaced = |own: &&MultiPoly| {
            self.examiner.degree(own) == degree
                && (degree > 1 || self.examiner.degree(&target.poly) == 1)
                && self.examiner.algebra.divides(own, &target.poly).unwrap_or(false)
        };
        let replaced =
            before.iter().map(|own| &own.solutions).chain([&*self.known.left, &target.poly]).find(is_replaced).cloned();
        let mut judgement = match (&left.role, &replaced) {
            (&Role::Unknown(letter), _) if equation.is_value => {
                let (node, figure) = (right.node(choices[1]), right.figure(choices[1], &self.examiner)?);
                let finding = match letter == self.main() {
                    true => self.examiner.not_a_root(&target, node, &choices[1].value, figure.as_ref())?,
                    false => Finding::NotASolution(letter, node.clone()),
                };
                Judgement::new(Echo::Nothing).with(Verdict::Wrong, finding)
            }
            _ => self.departure(equation, replaced.as_ref(), &before)?,
        };
        if let Some(slip) = self.slip_in_equation(equation, choices, &before)? {
            judgement.findings.insert(0, Finding::Slip(slip));
        }
        self.fault(&right.side.span, judgement, Origin::Other);
        match replaced {
            Some(replaced) => self.replace(&replaced, &equation.solutions),
            None if degree == 0 || target.poly.is_zero() => self.replace(&target.poly, &equation.solutions),
            None => self.replace(&MultiPoly::constant(Number::one()), &equation.solutions),
        }
    }

    /// The equations of the line before and of this one, or else the question.
    fn equations_before(&self, equation: &Equation) -> Result<Vec<Rc<Equation>>> {
        let line_of = |equation: &Equation| self.working.line_of(&equation.sides[1].side.span);
        let before = self.known.equations.iter().map(|own| line_of(own)).find(|&line| line < line_of(equation));
        let is_written = |own: &&Rc<Equation>| !own.sides.iter().any(|side| matches!(side.role, Role::Function));
        let mut equations: Vec<Rc<Equation>> = self
            .known
            .equations
            .iter()
            .filter(|own| line_of(own) >= before.unwrap_or(0))
            .filter(is_written)
            .cloned()
            .collect();
        if before.is_none() || equations.is_empty() {
            let trees = self.examiner.goal.trees();
            let zero = self.zero()?;
            let above =
                self.known.expression.clone().filter(|own| self.working.line_of(&own.side.span) < line_of(equation));
            let sides = match (above, &trees[..]) {
                (Some(above), _) => Some([above, zero]),
                (None, [only]) => Some([self.question_term(only)?, zero]),
                (None, [left, right]) => Some([self.question_term(left)?, self.question_term(right)?]),
                _ => None,
            };
            let solutions = self.known.target.poly.clone();
            equations.extend(sides.map(|sides| Rc::new(Equation { sides, solutions, is_value: false })));
        }
        Ok(equations)
    }

    /// What differs between a false equation and the one before it, which has the solutions `replaced`.
    fn departure(
        &self,
        equation: &Equation,
        replaced: Option<&MultiPoly>,
        before: &[Rc<Equation>],
    ) -> Result<Judgement> {
        let (algebra, run) = (self.examiner.algebra, self.examiner.run);
        let differs = |terms| Ok(Judgement::new(Echo::Nothing).with(Verdict::Wrong, Finding::EquationDiffers(terms)));
        let product = equation
            .sides
            .iter()
            .find(|side| !side.is_zero())
            .filter(|_| equation.sides.iter().any(|side| side.is_zero()));
        let product = product.filter(|product| {
            product.is_plain() && product.side.node().terms().len() == 1 && product.polynomial().is_some()
        });
        if let Some((product, replaced)) =
            product.zip(replaced.or(Some(&self.known.target.poly).filter(|_| self.examiner.goal.task == Task::Factor)))
        {
            let written = &product.first().value.top;
            let is_free = (self.examiner.goal.is_equation() || self.examiner.goal.task == Task::Roots)
                && !replaced.is_zero()
                && !written.is_zero();
            let truth = if is_free {
                replaced.scaled(&written.leading().divided_by(&replaced.leading(), run)?)
            } else {
                replaced.clone()
            };
            let judgement = self.examiner.about(&truth, &[]).factorization(product.side.node())?;
            if judgement.verdict == Verdict::Wrong {
                return Ok(judgement);
            }
        }
        // In its own letter, and only where the pupil has not scaled it.
        let own = |equation: &Equation| {
            let [left, right] = equation
                .sides
                .each_ref()
                .map(|side| side.choices.len() == 1 && side.side.branches[0].symbols.is_empty());
            let values = equation.sides.each_ref().map(|side| algebra.value(side.side.node(), &[]));
            match values {
                [Ok(one), Ok(other)] if left && right => {
                    algebra.minus(&one, &other).ok().and_then(|difference| difference.polynomial().cloned())
                }
                _ => None,
            }
        };
        let Some((now, earlier)) = own(equation).zip(before.first().and_then(|before| own(before))) else {
            return differs(Vec::new());
        };
        let mut terms = self.examiner.differing_terms(&now, &earlier)?;
        let turned = self.examiner.differing_terms(&-&now, &earlier)?;
        if turned.len() < terms.len() {
            terms = turned;
        }
        differs(if terms.len() == 1 && earlier.terms().len() > 1 { terms } else { Vec::new() })
    }

    fn slip_in_equation(
        &self,
        equation: &Equation,
        now: [&Choice; 2],
        before: &[Rc<Equation>],
    ) -> Result<Option<Slip>> {
        let (examiner, algebra) = (&self.examiner, self.examiner.algebra);
        if let Some(slip) = self.slip_in_values(equation, before)? {
            return Ok(Some(Slip::Formula(slip)));
        }
        let difference = algebra.minus(&now[0].value, &now[1].value)?;
        let gives = |one: &Ratio, other: &Ratio| {
            Ok::<_, crate::Error>(algebra.multiple(&algebra.minus(one, other)?.top, &difference.top)?.is_some())
        };
        for earlier in before {
            for choices in earlier.pairs() {
                for side in 0..2 {
                    let slipped = examiner
                        .about(examiner.f, &choices[side].bindings)
                        .slipped_values(earlier.sides[side].node(choices[side]))?;
                    for (slip, value) in slipped {
                        if gives(&value, &choices[1 - side].value)? {
                            return Ok(Some(slip));
                        }
                    }
                }
                if let [Some(one), Some(other), Some(left), Some(right)] =
                    [choices[0], choices[1], now[0], now[1]].map(|choice| choice.value.polynomial())
                    && !earlier.is_value
                    && let Some(slip) = examiner.slip_between([one, other], [left, right])?
                {
                    return Ok(Some(slip));
                }
            }
        }
        Ok(None)
    }
}
