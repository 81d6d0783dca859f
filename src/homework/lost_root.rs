//! The line in which a root gets lost, and how.

use super::examiner::Examiner;
use super::finding::Loss;
use super::walk::{Equation, Event};
use crate::error::Result;
use crate::number::Number;
use crate::parse::Form;
use crate::parse::working::Working;
use crate::poly::MultiPoly;

impl Examiner<'_> {
    /// The line in which an equation first takes the place of one that had a `missing` root, for the last time.
    pub(super) fn lost_root(
        &self,
        events: &[Event],
        missing: &[Number],
        working: &Working,
    ) -> Result<Option<(usize, Loss)>> {
        let equations: Vec<&Equation> = events
            .iter()
            .filter_map(|event| if let Event::Equation(own) = event { Some(&**own) } else { None })
            .collect();
        let mut first: Option<(usize, Loss)> = None;
        for root in missing.iter().take(16) {
            let mut holder = None;
            for (index, equation) in equations.iter().enumerate().rev() {
                if self.algebra.put_in(&equation.solutions, self.main(), &root.clone().into())?.top.is_zero() {
                    holder = Some(index);
                    break;
                }
            }
            let before = holder.map_or(self.f, |index| &equations[index].solutions);
            let is_part = |own: &&&Equation| self.algebra.divides(&own.solutions, before).unwrap_or(false);
            let Some(next) = equations[holder.map_or(0, |index| index + 1)..].iter().take(8).find(is_part) else {
                continue;
            };
            let Some(lost) = before.exact_quotient(&next.solutions, self.run)? else { continue };
            let sides = holder.map(|index| equations[index].sides.each_ref().map(|side| side.polynomial()));
            let is_common = |sides: [Option<&MultiPoly>; 2]| {
                sides.iter().all(|side| side.is_some_and(|side| self.algebra.divides(&lost, side).unwrap_or(false)))
            };
            let is_product = holder.is_some_and(|index| {
                equations[index].sides.iter().any(|side| {
                    side.side.node().terms().len() == 1
                        && side.side.node().factors().len() > 1
                        && side.side.has_letter()
                }) && equations[index].sides.iter().any(|side| side.is_zero())
            });
            let has_root = next.sides[1].side.node().descendants().any(|node| matches!(node.form, Form::Call(..)));
            let is_square = sides.is_some_and(|[left, _]| {
                left.is_some_and(|left| self.algebra.exact_root(left).is_ok_and(|root| root.is_some()))
            });
            let loss = match () {
                () if is_square && self.degree(&lost) * 2 == self.degree(before) && !root.is_plain_zero() => {
                    Loss::PlusMinus
                }
                () if has_root
                    && self.degree(before) == 2
                    && (holder.is_some() || equations.len() > 1 || working.lines().nth(1).is_some()) =>
                {
                    Loss::PlusMinus
                }
                () if is_product => Loss::Unknown,
                () if sides.map_or(!next.is_value && lost.terms().len() == 1, |sides| {
                    is_common(sides) && (lost.terms().len() == 1 || sides.iter().flatten().all(|side| !side.is_zero()))
                }) =>
                {
                    Loss::DividedBy(lost.scaled(&lost.leading().inverse(self.run)?))
                }
                () if !next.is_value || holder.is_some() && self.degree(before) == 2 => Loss::Unknown,
                () => continue,
            };
            let line = working.line_of(&next.sides[1].side.span);
            first = first.filter(|(earlier, _)| *earlier <= line).or(Some((line, loss)));
        }
        Ok(first)
    }
}
