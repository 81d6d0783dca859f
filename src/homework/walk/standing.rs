//! How a set of reals stands to the solutions of the inequality.

use super::known::{Case, Walker};
use super::region::Region;
use crate::curve::{self, RealSet};
use crate::error::Result;
use crate::homework::inequality::Inequality;
use crate::poly::{Fraction, MultiPoly};

/// From the best for the pupil.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    Whole,
    /// Some of the intervals of the solution, or the solution of one part of a chain.
    Branch,
    /// It has the right solutions under the condition of its case.
    InCase,
    /// It holds, and says nothing about the solutions.
    Idle,
    /// It may be a thought on the way, but is wrong as the answer.
    Passing,
}

impl Walker<'_> {
    pub(super) fn end_at_critical_points(&self, question: &Inequality, members: &[Region]) -> Result<bool> {
        let run = self.examiner.run;
        let mut critical = question.critical.union(&RealSet::of_points(self.known.solutions.ends()), run)?;
        if let Case::Under(condition) = &self.known.case {
            critical = critical.union(&RealSet::of_points(condition.ends()), run)?;
        }
        let is_critical = |member: &Region| RealSet::of_points(member.set.ends()).lies_in(&critical, run);
        members.iter().try_fold(true, |are_critical, member| Ok(are_critical && is_critical(member)?))
    }

    /// `None` if it is false. `is_set` says that it is named as the solutions.
    pub(super) fn standing(
        &self,
        question: &Inequality,
        region: &Region,
        members: &[Region],
        is_set: bool,
    ) -> Result<Option<Standing>> {
        let (run, truth) = (self.examiner.run, &*self.known.solutions);
        // A step that multiplies or cancels may lose sight of a pole, but the answer may not.
        let without_poles = region.set.without(&question.poles, run)?;
        let set = if region.is_solved { &region.set } else { &without_poles };
        if set.equals(truth, run)? || self.follows_from_points(question, set)? {
            return Ok(Some(Standing::Whole));
        }
        let is_beside_case = match &self.known.case {
            Case::Under(condition) if self.known.is_case_named => {
                !is_set && set.intersection(condition, run)?.is_empty()
            }
            _ => false,
        };
        if set.is_branch_of(truth, run)? && !is_beside_case {
            return Ok(Some(Standing::Branch));
        }
        for part in question.parts.iter().filter(|_| question.parts.len() > 1 && !is_set) {
            if set.is_branch_of(&part.signs.solutions(part.relation), run)? {
                return Ok(Some(if truth.lies_in(set, run)? && self.has_sequel() {
                    Standing::Branch
                } else {
                    Standing::Passing
                }));
            }
        }
        let is_critical = self.end_at_critical_points(question, members)?;
        if let Case::Under(condition) = &self.known.case {
            let [own, right] = [set, truth].map(|set| set.intersection(condition, run));
            if is_critical && !region.has_cases && own?.equals(&right?, run)? && (!is_set || set.lies_in(truth, run)?) {
                return Ok(Some(Standing::InCase));
            } else if !is_set
                && (region.set.equals(condition, run)? || !region.is_solved && condition.lies_in(&region.set, run)?)
            {
                return Ok(Some(Standing::Idle));
            }
        }
        let left_out = region.set.complement();
        let is_everywhere = left_out.lies_in(&question.poles, run)?;
        let is_void_case = set.is_empty() && members.len() > 1 && is_critical;
        Ok(match () {
            () if is_everywhere
                && !is_set
                && (region.is_solved && !left_out.is_empty() || self.is_evident(region)?) =>
            {
                Some(Standing::Idle)
            }
            () if is_void_case && self.known.has_branch => Some(Standing::Idle),
            () if is_void_case && self.has_sequel() || set.is_empty() && self.known.is_void => Some(Standing::Passing),
            () if !region.is_solved => None,
            // As in "x ∈ ℝ" for the domain, "x ≠ 2", and the set of the points where the sides meet.
            () if left_out.is_finite() && left_out.intersection(truth, run)?.is_empty() && is_critical => {
                Some(Standing::Passing)
            }
            () if set.is_finite() && is_critical && (!set.is_empty() || question.critical.is_empty()) => {
                Some(Standing::Passing)
            }
            () => without_poles.equals(truth, run)?.then_some(Standing::Passing),
        })
    }

    fn has_sequel(&self) -> bool {
        self.working.passages().len() > 1
    }

    /// Whether `set` is what the question's relation gives with the points of the pupil's own false equation.
    fn follows_from_points(&self, question: &Inequality, set: &RealSet) -> Result<bool> {
        let (part, run) = (&question.parts[0], self.examiner.run);
        let Some(own) =
            self.known.target.dense.as_ref().filter(|own| self.known.has_slipped && own.is_real(run).unwrap_or(false))
        else {
            return Ok(false);
        };
        let is_turned = (&own.leading() * &part.difference.numerator.leading()).sign(run)?.is_lt();
        let fraction = Fraction { numerator: own.clone(), denominator: part.difference.denominator.clone() };
        let relation = if is_turned { part.relation.reversed() } else { part.relation };
        Ok(!self.known.has_own_solutions && curve::solve(&fraction, relation, run)?.equals(set, run)?)
    }

    /// The numerator of its left side minus its right, if it is one inequality.
    pub(super) fn difference(&self, region: &Region) -> Result<Option<MultiPoly>> {
        let Some((left, _, right)) = &region.link else { return Ok(None) };
        Ok(Some(self.examiner.algebra.minus(&left.first().value, &right.first().value)?.top))
    }

    fn is_factor(&self, poly: &MultiPoly) -> Result<bool> {
        let mut wholes = self.examiner.goal.denominators.iter().chain([&self.known.target.poly]);
        wholes.try_fold(false, |is_factor, whole| {
            Ok(is_factor || !poly.is_zero() && self.examiner.algebra.divides(poly, whole)?)
        })
    }

    /// Whether an inequality that always holds is about numbers, a square or a factor, and so is no step gone wrong.
    fn is_evident(&self, region: &Region) -> Result<bool> {
        let Some(difference) = self.difference(region)? else { return Ok(!region.is_solved) };
        let is_lower = self.examiner.degree(&difference) < self.examiner.degree(&self.known.target.poly);
        Ok(is_lower || self.is_factor(&difference)? || self.examiner.algebra.exact_root(&difference)?.is_some())
    }

    /// Whether each asks where a factor has some sign, or answers that. The polynomial itself counts as a factor only
    /// where the same line goes on to the answer.
    pub(super) fn are_asides(&self, members: &[Region], is_explained: bool) -> Result<bool> {
        for member in members {
            let is_answer =
                self.known.asides.iter().any(|aside| aside.equals(&member.set, self.examiner.run).unwrap_or(false));
            let is_question = match self.difference(member)?.filter(|_| !member.is_solved) {
                Some(own) if own.has(self.main()) && self.is_factor(&own)? => {
                    is_explained
                        || !self.examiner.goal.denominators.is_empty()
                            && member.link.as_ref().is_some_and(|link| {
                                link.0.polynomial().is_some()
                                    && link.2.is_zero()
                                    && self.examiner.degree(&own) <= self.examiner.degree(&self.known.target.poly)
                            })
                        || self.examiner.degree(&own) < self.examiner.degree(&self.known.target.poly)
                }
                _ => false,
            };
            if !is_answer && !is_question {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
