//! Statements about something other than the result: a part of the question, a pair of numbers, or the divisor.

use super::definition::unknown_letter;
use super::known::{Meaning, Walker};
use super::statement::Rest;
use super::term::Term;
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::number::Number;
use crate::parse::working::{Label, Relation, Side, Statement};
use crate::poly::MultiPoly;
use crate::scheme::value_at;

impl Walker<'_> {
    /// Whether the statement is true as an aside. One that words call something else is never taken for a result.
    pub fn is_aside(&mut self, rest: Rest) -> Result<bool> {
        let (statement, goal) = (&rest[0], self.examiner.goal);
        if let Some(divisor) = &goal.divisor
            && self.is_about_divisor(statement, divisor)?
        {
            return Ok(true);
        }
        if matches!(goal.task, Task::Eval | Task::Table) && self.is_about_point(statement)? {
            return Ok(true);
        }
        let is_other = statement.label == Label::Other;
        let unclear = || Error::syntax(say!("answer-other-quantity")).with_help(say!("answer-condition-help"));
        match statement.sides() {
            [name, value] if is_other && self.named(name) == Some(self.main()) && !value.has_letter() => Err(unclear()),
            [name, value]
                if name.name().is_some_and(|(letter, indices)| letter == 'a' && indices.len() == 1)
                    && !value.has_letter()
                    && !self.open_letters(statement.sides()).is_empty()
                    && !self.letters.iter().all(|&own| own == 'a') =>
            {
                if self.is_coefficient(name, value)? {
                    Ok(true)
                } else {
                    Err(unknown_letter('a'.into(), &name.span))
                }
            }
            [only] if only.relation.is_some() || self.working.is_continued(self.passage) => Ok(false),
            sides @ [_] if !self.open_letters(sides).is_empty() => Ok(false),
            [only] if is_other && (goal.solves() || !only.has_letter()) => match self.term(only)? {
                term if self.is_denominator(&term)? => Ok(true),
                term if term.polynomial().is_some_and(|own| own.total_degree() >= goal.f.total_degree().max(1)) => {
                    Ok(false)
                }
                term if self.is_part_of_question(&term)? => Ok(true),
                _ => Err(unclear()),
            },
            [only] if only.has_letter() => {
                Ok(!goal.denominators.is_empty() && self.is_denominator(&*self.term(only)?)?)
            }
            [only] if statement.label == Label::None && !self.continues_list(statement) && !self.is_last() => {
                self.is_of_pair(only)
            }
            _ => Ok(false),
        }
    }

    /// `x − 2 = 0`, `k = 2`, "x − 2 is a factor", "2 is a root", or a quotient that is still to be divided by a number.
    fn is_about_divisor(&mut self, statement: &Statement, divisor: &MultiPoly) -> Result<bool> {
        let (examiner, run, sides) = (self.examiner, self.examiner.run, statement.sides());
        let open = self.open_letters(sides);
        let value = |side: &Side| Ok::<_, Error>(self.term(side)?.polynomial().cloned().unwrap_or_default());
        let is_zero = |side: &Side| Ok::<_, Error>(!side.has_letter() && self.is_zero_of_divisor(&value(side)?)?);
        let Some([quotient, remainder]) = self.known.divisions.last().map(|own| &**own) else { return Ok(false) };
        match (sides, &open[..]) {
            ([name, point], &[(letter, _)])
                if point.relation == Some(Relation::Equal)
                    && name.name().is_some_and(|(own, _)| !"qQy".contains(own))
                    && is_zero(point)? =>
            {
                let point = value(point)?;
                self.define(letter, Meaning::Fixed(point.into()));
                Ok(true)
            }
            ([left, zero], []) if zero.relation == Some(Relation::Equal) && zero.node().is_zero() => {
                value(left)?.equals(divisor, run)
            }
            ([only], []) if only.relation.is_none() => Ok(match statement.label {
                Label::Factor => {
                    remainder.is_zero() && value(only)?.equals(divisor, run)? && !quotient.equals(divisor, run)?
                }
                Label::Roots => remainder.is_zero() && is_zero(only)?,
                Label::None
                    if !self.is_last() && !divisor.leading().is_plain_one() && self.known.divisions.len() > 1 =>
                {
                    value(only)?.equals(&examiner.divided_by(examiner.f, divisor)?.0.scaled(&divisor.leading()), run)?
                }
                _ => false,
            }),
            _ => Ok(false),
        }
    }

    /// "2 is a root", or the result of dividing by x − 2, where the task is about the point 2.
    fn is_about_point(&self, statement: &Statement) -> Result<bool> {
        let (examiner, run, sides) = (&self.examiner, self.examiner.run, statement.sides());
        let ([only], Some(point), Some(divisor)) = (sides, examiner.goal.point(), examiner.goal.divisor_at_hand())
        else {
            return Ok(false);
        };
        if only.relation.is_some()
            || !self.open_letters(sides).is_empty()
            || !only.has_letter() && statement.label != Label::Roots
        {
            return Ok(false);
        }
        let term = self.term(only)?;
        match term.polynomial() {
            Some(own) if !only.has_letter() => {
                Ok(!own.is_zero() && own.equals(point, run)? && examiner.at_point(examiner.f)?.is_zero())
            }
            Some(own) => Ok(self.passage > 0
                && own.has(self.main())
                && own.equals(&examiner.divided_by(examiner.f, &divisor)?.0, run)?),
            None => examiner
                .algebra
                .equal(&examiner.algebra.times(&term.first().value, &divisor.into())?, &examiner.f.clone().into()),
        }
    }

    /// Whether `a₂ = 3` gives a coefficient of the polynomial, or of its Taylor form.
    fn is_coefficient(&self, name: &Side, value: &Side) -> Result<bool> {
        let (examiner, term) = (&self.examiner, self.term(value)?);
        let (Some((_, &[power])), Some(value)) = (name.name(), term.polynomial()) else { return Ok(false) };
        let has = |poly: &MultiPoly| {
            poly.coefficients_in(self.main())
                .get(power as usize)
                .map_or(Ok(false), |own| own.equals(value, examiner.run))
        };
        Ok(has(examiner.f)?
            || examiner.goal.task == Task::Taylor && has(&examiner.shifted(examiner.f, examiner.goal.point())?)?)
    }

    /// Whether it is no root, but one of the two numbers with the sum b and the product ac.
    fn is_of_pair(&self, side: &Side) -> Result<bool> {
        let (examiner, run) = (&self.examiner, self.examiner.run);
        let Some(f) = examiner.dense(&self.known.left).filter(|f| examiner.goal.solves() && f.degree() == 2) else {
            return Ok(false);
        };
        let Some(number) = self.term(side)?.polynomial().and_then(MultiPoly::as_constant) else { return Ok(false) };
        let is_root = |point: &Number| value_at(&f, point, run)?.is_zero(run);
        Ok(is_root(&-&number.divided_by(&f.leading(), run)?)? && !is_root(&number)?)
    }

    /// Its degree, a coefficient or a term, a factor, a side, or a number that clears its fractions.
    fn is_part_of_question(&self, term: &Term) -> Result<bool> {
        let (examiner, f) = (&self.examiner, &self.examiner.goal.f);
        let Some(own) = term.polynomial() else { return Ok(false) };
        let mut parts = f.coefficients_in(self.main());
        parts.push(MultiPoly::constant((examiner.degree(f) as i64).into()));
        for tree in examiner.goal.trees() {
            parts.extend(self.question_term(tree)?.polynomial().cloned());
        }
        for part in parts {
            if part.equals(own, examiner.run)? {
                return Ok(true);
            }
        }
        let is_whole = |poly: &MultiPoly| poly.terms().iter().all(|(_, own)| own.as_integer().is_some());
        let clears_fractions =
            own.total_degree() == 0 && !own.is_zero() && !is_whole(f) && is_whole(&f.times(own, examiner.run)?);
        Ok(clears_fractions || own.has(self.main()) && examiner.algebra.divides(own, f)?)
    }

    /// Whether each of its zeros is a pole, as those of the common denominator are.
    fn is_denominator(&self, term: &Term) -> Result<bool> {
        let Some(own) = term.polynomial().filter(|own| own.has(self.main())) else { return Ok(false) };
        Ok(!self.examiner.without_poles(own)?.has(self.main()))
    }
}
