//! Statements of a division: (f) : (d) = q R r, a quotient or a remainder by itself, and the result in one piece.

use std::rc::Rc;

use super::event::{Event, Origin};
use super::known::{Ledger, Subject, Walker, remember};
use super::side_work::unclear_part;
use super::statement::Rest;
use super::term::{Role, Term};
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::homework::algebra::Ratio;
use crate::homework::finding::Finding;
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::homework::result::Split;
use crate::parse::Form;
use crate::parse::working::{Joint, Label, Relation, Side, Statement, Symbol};
use crate::poly::MultiPoly;

impl Walker<'_> {
    /// Gives how many statements it has judged.
    pub fn chain_or_division(&mut self, rest: Rest, tried: Option<Rc<Term>>) -> Result<usize> {
        let (statement, task) = (&rest[0], self.examiner.goal.task);
        let (label, sides) = self.without_name(statement);
        let label = if label == Label::None && self.is_bare_remainder(sides)? { Label::Remainder } else { label };
        // A closing `= 0` makes an equation of the quotient.
        let (sides, closing) = match sides {
            [body @ .., zero]
                if zero.node().is_zero() && body.last().is_some_and(Side::has_letter) && label != Label::Remainder =>
            {
                (body, true)
            }
            _ => (sides, false),
        };
        let is_plain = sides.iter().all(|side| side.relation.is_none_or(Relation::is_equality))
            && self.open_letters(sides).is_empty();
        let heading = if is_plain && sides[0].relation.is_none() { self.as_division(&sides[0])? } else { None };
        let continued = self
            .known
            .ledger
            .as_ref()
            .filter(|ledger| ledger.last.is_none() && sides[0].relation.is_some())
            .map(|ledger| [ledger.rest.clone(), ledger.divisor.clone()]);
        let (division, sides) = match (heading, continued) {
            (Some(division), _) if !closing || sides.len() > 1 => (Some(division), &sides[1..]),
            (_, Some(division)) if is_plain => (Some(division), sides),
            _ => (None, sides),
        };
        let remainder = self.remainder_after(rest, label, sides.len())?;
        let taken = 1 + usize::from(remainder.is_some());
        self.events.extend(rest[1..taken].iter().map(|next| Event::Judged(next.span.clone())));
        let asked = self.examiner.goal.divisor.clone().map(|divisor| [self.known.target.poly.clone(), divisor]);
        match (division, asked) {
            (Some(division), _) => {
                self.known.ledger = Some(Rc::new(Ledger {
                    rest: division[0].clone(),
                    divisor: division[1].clone(),
                    last: None,
                    expects_product: true,
                }));
                self.division(&division, sides, remainder.as_ref(), false, statement)?;
            }
            _ if label == Label::Remainder && is_plain => return self.part(1, sides).map(|()| 1),
            (_, Some(asked)) if is_plain && self.states_result(sides, label, remainder.is_some())? => {
                self.division(&asked, sides, remainder.as_ref(), label == Label::Quotient, statement)?;
            }
            _ if label == Label::Quotient
                && is_plain
                && !(task == Task::Roots && (closing || self.known.divisions.is_empty())) =>
            {
                return self.part(0, sides).map(|()| 1);
            }
            _ => return self.chain(rest, tried).map(|()| 1),
        }
        Ok(taken)
    }

    /// The label and the sides, with a `q(x) =` in front taken for the label "quotient".
    fn without_name<'s>(&self, statement: &'s Statement) -> (Label, &'s [Side]) {
        let (sides, goal) = (statement.sides(), self.examiner.goal);
        let name = match sides[0].calls().next() {
            Some((_, Symbol::Call { name, order: 0, argument, .. })) if matches!(argument.form, Form::Variable(_)) => {
                Some(*name)
            }
            _ => sides[0].name().map(|(letter, _)| letter).filter(|_| !goal.solves()),
        };
        let is_quotient = matches!(name, Some('q' | 'Q'))
            && name != goal.name
            && !goal.letters.contains(&'q'.into())
            && (!goal.solves() || !self.known.divisions.is_empty());
        match sides {
            [_, body @ ..] if is_quotient && !body.is_empty() && !goal.solves() => (Label::Quotient, body),
            _ => (statement.label, sides),
        }
    }

    /// Whether `sides` are one expression, below the line with the quotient and of a lower degree than the divisor.
    fn is_bare_remainder(&self, sides: &[Side]) -> Result<bool> {
        let (Some(divisor), Some((last, _)), [only]) = (&self.examiner.goal.divisor, &self.known.last, sides) else {
            return Ok(false);
        };
        let is_quotient = last
            .polynomial()
            .zip(self.known.divisions.first())
            .map_or(Ok(false), |(last, division)| last.equals(&division[0], self.examiner.run))?;
        let is_lower = || {
            Ok::<_, Error>(
                self.term(only)?
                    .polynomial()
                    .is_some_and(|own| self.examiner.degree(own) < self.examiner.degree(divisor)),
            )
        };
        Ok(is_quotient && only.relation.is_none() && self.open_letters(sides).is_empty() && is_lower()?)
    }

    /// The dividend and the divisor, if `side` is written as a division of the polynomial or of a part of it.
    fn as_division(&self, side: &Side) -> Result<Option<[MultiPoly; 2]>> {
        let [.., (true, bottom)] = side.node().factors()[..] else { return Ok(None) };
        if !bottom.has_variable() || side.branches.len() > 1 || self.examiner.goal.task == Task::Expand {
            return Ok(None);
        }
        let (term, f, algebra) = (self.term(side)?, &self.known.target.poly, self.examiner.algebra);
        let bottom = algebra.value(bottom, &term.first().bindings)?;
        let top = algebra.times(&term.first().value, &bottom)?;
        let Some((top, bottom)) = top.polynomial().cloned().zip(bottom.polynomial().cloned()) else { return Ok(None) };
        let is_at_hand = match self.examiner.goal.solves() {
            true => {
                top.terms().len() > 1
                    && self.examiner.degree(&top) > self.examiner.degree(&bottom)
                    && algebra.divides(&top, f)?
            }
            false => top.equals(f, self.examiner.run)?,
        };
        let can_divide = || Ok::<_, Error>(top.div_rem(&bottom, self.main(), self.examiner.run)?.is_some());
        Ok((is_at_hand && can_divide()?).then_some([top, bottom]))
    }

    /// The statement after a quotient, if it gives the remainder: by its label, or as in `q; r`.
    fn remainder_after(&self, rest: Rest, label: Label, sides: usize) -> Result<Option<Statement>> {
        let Some(next) = rest.get(1).filter(|_| label != Label::Remainder && sides > 0) else { return Ok(None) };
        let is_lower = match (next.sides(), &self.examiner.goal.divisor) {
            ([only], Some(_))
                if next.label == Label::None
                    && next.joint <= Joint::Both
                    && only.relation.is_none()
                    && self.open_letters(next.sides()).is_empty() =>
            {
                let is_plain = |side: &Side| self.examiner.polynomial(side.node()).is_ok_and(|poly| poly.is_some());
                let degree = |side: &Side| self.term(side).map(|term| term.first().value.top.total_degree());
                let last = &rest[0].sides()[rest[0].sides().len() - 1];
                is_plain(only)
                    && is_plain(last)
                    && degree(only)? < self.known.target.poly.total_degree()
                    && (degree(only)? == 0 || degree(last)? < self.known.target.poly.total_degree())
            }
            _ => false,
        };
        Ok((is_lower || next.label == Label::Remainder && !next.sides().is_empty()).then(|| next.clone()))
    }

    /// Whether a chain of the task `divide` gives the result, and is no calculation beside it.
    fn states_result(&self, sides: &[Side], label: Label, has_remainder: bool) -> Result<bool> {
        let first = self.term(&sides[0])?;
        let is_whole = |poly: &MultiPoly| poly.equals(&self.known.target.poly, self.examiner.run);
        let is_multiplied = sides[0].node().terms().len() > 1 || sides.len() == 1;
        Ok(match first.role {
            Role::ValueAt(_) => false,
            _ if label == Label::Quotient || has_remainder => true,
            Role::Function => false,
            _ if !sides[0].branches[0].symbols.is_empty() => false,
            _ if sides.len() == 1 => {
                !first.polynomial().map_or(Ok(false), is_whole)?
                    || sides[0].node().descendants().any(|node| matches!(node.form, Form::Brackets(_)))
                        && self.has_true_split(&sides[0])?
            }
            // As in (4x + 2)/2 = 2x + 1, after a table.
            _ if self.is_last()
                && first
                    .polynomial()
                    .zip(self.known.divisions.last())
                    .map_or(Ok(false), |(own, division)| own.equals(&division[0], self.examiner.run))?
                && first.has(self.main()) =>
            {
                true
            }
            _ => is_multiplied && first.first().value.bottom.is_some(),
        })
    }

    /// Whether a form of the dividend shows a quotient and a remainder, and is not only on the way to them.
    fn has_true_split(&self, side: &Side) -> Result<bool> {
        let Some(divisor) = &self.examiner.goal.divisor else { return Ok(false) };
        let examiner = self.examiner.about(&self.known.target.poly, &[]);
        examiner.splits_of(side.node(), divisor)?.iter().try_fold(false, |holds, split| {
            Ok(holds || examiner.division(split, side.node(), divisor)?.verdict != Verdict::Wrong)
        })
    }

    /// Judges `sides` as the result of dividing. Only the last one goes with `remainder`.
    fn division(
        &mut self,
        [dividend, divisor]: &[MultiPoly; 2],
        sides: &[Side],
        remainder: Option<&Statement>,
        is_labelled: bool,
        statement: &Statement,
    ) -> Result<()> {
        let (quotient, rest) = self.examiner.divided_by(dividend, divisor)?;
        let (goal, run) = (self.examiner.goal, self.examiner.run);
        let is_asked = goal
            .divisor
            .as_ref()
            .map_or(Ok(false), |own| Ok::<_, Error>(own.equals(divisor, run)? && dividend.equals(&goal.f, run)?))?;
        let is_headed = statement.sides().len() > sides.len() && !is_labelled
            || self.known.ledger.is_some() && sides.first().is_some_and(|side| side.relation.is_some());
        let mut stated = [quotient.clone(), rest.clone()];
        for (position, side) in sides.iter().enumerate() {
            let term = self.term(side)?;
            let examiner = self.examiner.about(dividend, &term.first().bindings);
            let mut splits = examiner.splits_of(side.node(), divisor)?;
            // After (f) : (d) =, the product d·q + r is no quotient.
            splits.drain(..if is_headed { splits.len() - 1 } else { 0 });
            let remainder = remainder.filter(|_| position + 1 == sides.len());
            if let Some(remainder) = remainder {
                let (remainder, misplaced) = self.stated_remainder(remainder, divisor)?;
                splits = vec![Split {
                    quotient: term.polynomial().ok_or_else(|| Error::syntax(say!("answer-two-remainders")))?.clone(),
                    remainder,
                    misplaced,
                }];
            }
            let judged = splits
                .iter()
                .map(|split| Ok((examiner.division(split, side.node(), divisor)?, split)))
                .collect::<Result<Vec<_>>>()?;
            let Some((judgement, split)) = judged.into_iter().min_by_key(|(judgement, _)| judgement.verdict) else {
                continue;
            };
            let is_bare = remainder.is_none()
                && split.remainder.is_zero()
                && term.polynomial().map_or(Ok(false), |poly| poly.equals(&split.quotient, run))?;
            if judgement.verdict != Verdict::Wrong {
                self.events.extend(is_asked.then_some(Event::Result(judgement)));
            } else if is_bare && split.quotient.equals(&quotient, run)? && !goal.solves() {
                self.events.extend(is_asked.then(|| Event::Quotient {
                    poly: quotient.clone(),
                    is_labelled,
                    span: side.span.clone(),
                }));
            } else if is_bare && is_headed && self.is_unfinished(&split.quotient, &quotient) {
                break;
            } else if is_bare && !is_labelled && self.is_unfinished(&split.quotient, &quotient) {
                return Err(unclear_part());
            } else {
                let is_remainder = matches!(judgement.findings[..], [Finding::RemainderDiffers { .. }]);
                self.fault(
                    remainder.filter(|_| is_remainder).map_or(&side.span, |own| &own.span),
                    judgement,
                    Origin::Quotient,
                );
                stated = [split.quotient.clone(), split.remainder.clone()];
                let product = split.quotient.times(divisor, run)?;
                self.replace(dividend, &if goal.solves() { product } else { &product + &split.remainder })?;
                break;
            }
            self.known.last = Some((term, Subject::Other));
        }
        self.note_division(stated);
        Ok(())
    }

    /// Whether `written` is the start of the `quotient`, above lines that work the rest of it out.
    fn is_unfinished(&self, written: &MultiPoly, quotient: &MultiPoly) -> bool {
        let start = MultiPoly::from_terms(quotient.terms().iter().take(written.terms().len()).cloned());
        let has_lines = self.examiner.goal.task == Task::Divide && !self.is_last();
        has_lines && start.equals(written, self.examiner.run).unwrap_or(false)
    }

    pub fn note_division(&mut self, division: [MultiPoly; 2]) {
        if self.examiner.goal.solves() && division[1].is_zero() {
            remember(&mut self.known.at_hand, Rc::new(division[0].clone()));
            self.known.settings = None;
            self.events.push(Event::Deflated(division[0].clone()));
        }
        remember(&mut self.known.divisions, Rc::new(division));
    }

    /// The remainder, and whether it stands over something other than the divisor. Its own links must hold.
    fn stated_remainder(&mut self, statement: &Statement, divisor: &MultiPoly) -> Result<(MultiPoly, bool)> {
        let value = self.last_of_links(statement.sides())?;
        if value.bottom.is_none() { Ok((value.top, false)) } else { self.examiner.over_divisor(&value, divisor) }
    }

    fn last_of_links(&mut self, sides: &[Side]) -> Result<Ratio> {
        if let Some((letter, span)) = self.open_letters(sides).first() {
            return Err(super::definition::unknown_letter(*letter, span));
        }
        let terms = sides.iter().map(|side| self.term(side)).collect::<Result<Vec<_>>>()?;
        for pair in terms.windows(2) {
            if !self.agree(&pair[0], &pair[1])? {
                self.object(&pair[1].side.span, [Finding::SidesDiffer]);
            }
        }
        Ok(terms[terms.len() - 1].first().value.clone())
    }

    /// A quotient (0) or a remainder (1) by itself, which is that of a division or a table above, or of the task.
    fn part(&mut self, index: usize, sides: &[Side]) -> Result<()> {
        let (goal, run, side) = (self.examiner.goal, self.examiner.run, &sides[sides.len() - 1]);
        if let Some(divisor) = goal.divisor_at_hand().filter(|_| self.known.divisions.is_empty()) {
            let (quotient, remainder) = self.examiner.divided_by(&self.known.target.poly, &divisor)?;
            self.note_division([quotient, remainder]);
        }
        let Some(last) = self.known.divisions.first().cloned() else {
            return Err(Error::syntax(say!("answer-no-division")));
        };
        let (value, term) = (self.last_of_links(sides)?, self.term(side)?);
        let value = match &goal.divisor {
            Some(divisor) if value.bottom.is_some() => self.examiner.over_divisor(&value, divisor)?.0,
            _ => value.top,
        };
        for division in self.known.divisions.clone() {
            let is_near =
                division[index].as_constant().map_or(Ok(false), |truth| self.is_near(&term, term.first(), &truth))?;
            if is_near || division[index].equals(&value, run)? {
                self.events
                    .extend((index == 1 && !self.known.has_slipped).then(|| Event::Remainder(division[1].clone())));
                return if index == 1 && goal.task == Task::Eval { self.value(&term) } else { Ok(()) };
            }
        }
        let finding = match self.examiner.differing_terms(&value, &last[0])?.into_iter().next() {
            Some(term) if index == 0 => Finding::QuotientDiffers(term),
            _ => Finding::RemainderDiffers { misplaced: false },
        };
        self.fault(&side.span, Judgement::new(Echo::Nothing).with(Verdict::Wrong, finding), Origin::Other);
        Ok(())
    }

    /// Records f = d·q + r as a result of the task `divide`, if `term` is f written so.
    pub fn note_product_form(&mut self, term: &Term, divisor: &MultiPoly) -> Result<()> {
        if let [split, _] = &self.examiner.splits_of(term.side.node(), divisor)?[..] {
            self.events.push(Event::Result(self.examiner.division(split, term.side.node(), divisor)?));
        }
        Ok(())
    }
}
