//! Judges the value at a point.

use crate::error::Result;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Finding;
use crate::homework::judgement::{Echo, Judgement, Merit, Verdict};
use crate::homework::rounding::Figure;
use crate::parse::Node;
use crate::poly::MultiPoly;

impl Examiner<'_> {
    /// `poly` with the task's values put in.
    pub fn at_point(&self, poly: &MultiPoly) -> Result<MultiPoly> {
        poly.substitute_all(&self.goal.at, self.run)?.settled(self.run)
    }

    /// `figure` is that of `node`, if it is a number.
    pub fn evaluation(&self, node: &Node, figure: Option<&Figure>) -> Result<Judgement> {
        let (truth, written) = (self.at_point(self.f)?, self.value(node)?);
        let (mut judgement, numbers) =
            (Judgement::new(Echo::Expression(node.clone())), truth.as_constant().zip(figure));
        if self.algebra.equal(&written, &truth.clone().into())? {
            let is_finished = if node.has_variable() {
                self.is_multiplied_out(node)?
            } else {
                !self.is_undone(node, self.goal.strict)?
            };
            if !is_finished {
                judgement.merits.push(Merit::Equal);
                judgement.add(Verdict::Incomplete, Finding::NotFinished);
            }
            return Ok(judgement);
        }
        if let Some((truth, figure)) = &numbers {
            if self.rounds_to(truth, figure)? {
                figure.remark_on(&mut judgement, self.goal.strict);
                return Ok(judgement);
            } else if self.is_misrounded(truth, figure)? {
                return Ok(
                    judgement.with(Verdict::Wrong, Finding::Misrounded { written: node.clone(), is_root: false })
                );
            }
        }
        let is_pupils = |_: &MultiPoly, remainder: &MultiPoly| self.algebra.equal(&remainder.clone().into(), &written);
        if let Some(divisor) = self.goal.divisor_at_hand().filter(|_| self.goal.at.len() == 1)
            && let Some(slip) = self.slip_in_division(&divisor, is_pupils)?
        {
            judgement.add(Verdict::Wrong, Finding::Slip(slip));
        }
        Ok(judgement.with(Verdict::Wrong, Finding::ValueDiffers))
    }
}
