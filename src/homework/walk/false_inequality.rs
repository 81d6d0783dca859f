//! What is wrong with a false inequality, and the slip that gives it.

use super::event::Origin;
use super::known::{Case, Walker};
use super::region::Region;
use crate::error::Result;
use crate::homework::finding::{Finding, Slip};
use crate::homework::inequality::Inequality;
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::poly::{self};
use std::ops::Range;
use std::rc::Rc;

impl Walker<'_> {
    pub fn false_region(&mut self, question: &Inequality, region: Region, span: &Range<usize>) -> Result<()> {
        let (run, truth) = (self.examiner.run, self.known.solutions.clone());
        let set = if region.is_solved { region.set.clone() } else { region.set.without(&question.poles, run)? };
        // Within a case, only the numbers that meet its condition count.
        let set = match &self.known.case {
            Case::Under(condition) if region.link.is_some() => {
                set.intersection(condition, run)?.union(&truth.without(condition, run)?, run)?
            }
            _ => set,
        };
        let mut judgement = match set.equals(&truth, run)? {
            true => Judgement::new(Echo::Nothing).with(Verdict::Wrong, Finding::Untrue),
            false => self.examiner.set_departure(question, &truth, &set)?,
        };
        if !region.is_solved {
            judgement.echo = Echo::Nothing;
        }
        if let Some(slip) = self.slip_in_inequality(question, &region)? {
            judgement.findings.retain(|finding| !matches!(finding, Finding::SignReversed));
            judgement.findings.insert(0, Finding::Slip(slip));
        }
        self.fault(span, judgement, Origin::Other);
        (self.known.solutions, self.known.has_own_solutions) = (Rc::new(set), true);
        self.difference(&region)?.filter(|own| own.has(self.main())).into_iter().for_each(|own| self.adopt(own));
        self.note_link(&region, true)
    }

    fn slip_in_inequality(&self, question: &Inequality, region: &Region) -> Result<Option<Slip>> {
        let (examiner, written) = (&self.examiner, &question.written);
        let before = match (&self.known.link, &written.sides[..]) {
            (Some(link), _) => link.clone(),
            (None, [left, right]) if !self.known.has_branch => {
                (self.question_term(left)?, written.comparison.relations[0], self.question_term(right)?)
            }
            _ => return Ok(None),
        };
        let Some(now) = region.link.as_ref().filter(|_| matches!(self.known.case, Case::None)) else { return Ok(None) };
        let [Some(one), Some(other), Some(left), Some(right)] =
            [&before.0, &before.2, &now.0, &now.2].map(|term| term.polynomial())
        else {
            return Ok(None);
        };
        if let Some(ratio) = examiner.algebra.multiple(&(left - right), &(one - other))? {
            let (is_negative, stays_left) =
                (ratio.sign(examiner.run)?.is_lt(), one.has(self.main()) && left.has(self.main()));
            return Ok(match is_negative {
                _ if !stays_left || before.1 == poly::Relation::Unequal => None,
                true => (now.1 == before.1).then_some(Slip::RelationKept),
                false => (now.1 == before.1.reversed()).then_some(Slip::RelationTurned),
            });
        }
        for (term, own, [moved, kept]) in [(&before.0, &now.0, [one, other]), (&before.2, &now.2, [other, one])] {
            let is_other_kept = [left, right].iter().any(|side| side.equals(kept, examiner.run).unwrap_or(false));
            if let Some(slip) = self.slip_in_rewriting(term, own)?.filter(|_| is_other_kept && !moved.is_zero()) {
                return Ok(Some(slip));
            }
        }
        Ok(examiner
            .slip_between([one, other], [left, right])?
            .filter(|slip| !matches!(slip, Slip::RootNotTaken | Slip::RootOfSum)))
    }
}
