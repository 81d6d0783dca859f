//! The set of reals that a statement describes.

use super::known::Walker;
use super::region::{Region, has_order, joint, order, unclear};
use super::term::{Choice, Role, Term, pairs};
use crate::curve::{self, Point, RealSet};
use crate::error::Result;
use crate::homework::finding::Finding;
use crate::parse::working::{Claim, Joint, Label, Relation, Side, Statement};
use crate::parse::{Form, Function};
use crate::poly::{self, Fraction, Poly};
use std::rc::Rc;

impl Walker<'_> {
    pub fn region(&mut self, statement: &Statement) -> Result<Region> {
        let mut region = match &statement.claim {
            Claim::Everything => Region::of(RealSet::all()),
            Claim::Denial { .. } => Region::of(RealSet::empty()),
            Claim::Chain(sides) => self.chain_region(sides, statement)?,
            Claim::Group(members) => {
                let regions = members.iter().map(|member| self.region(member)).collect::<Result<Vec<_>>>()?;
                let joints: Vec<Joint> = members.iter().map(joint).collect();
                Region::readings(&regions, &joints, self.examiner.run)?.swap_remove(0)
            }
            _ => return Err(unclear(&statement.span)),
        };
        let is_unequal = statement.sides().iter().any(|side| side.relation == Some(Relation::Unequal));
        if statement.label == Label::Excluded && !is_unequal {
            (region.set, region.link) = (region.set.complement(), None);
        }
        Ok(region)
    }

    fn chain_region(&mut self, sides: &[Side], statement: &Statement) -> Result<Region> {
        if let Some((letter, span)) = self.open_letters(sides).first() {
            return Err(super::definition::unknown_letter(*letter, span));
        }
        let (mut terms, main) = (sides.iter().map(|side| self.term(side)).collect::<Result<Vec<_>>>()?, self.main());
        terms = terms.into_iter().map(|term| if has_order(sides) { self.numbered(term) } else { term }).collect();
        match (&terms[..], sides[0].relation, &self.known.last) {
            (_, Some(_), Some((above, _))) => terms.insert(0, above.clone()),
            ([only], None, _) if only.is_number() => terms.insert(0, self.variable(statement.span.clone())?),
            ([_, _, ..], None, _) => {}
            _ => return Err(unclear(&statement.span)),
        }
        let (mut set, mut links) = (RealSet::all(), Vec::new());
        for pair in terms.windows(2) {
            let relation = pair[1].side.relation.map_or(poly::Relation::Equal, order);
            if relation != poly::Relation::Equal || !has_order(sides) && pair[0].has(main) != pair[1].has(main) {
                set = set.intersection(&self.link_set(&pair[0], relation, &pair[1])?, self.examiner.run)?;
                links.push((pair[0].clone(), relation, pair[1].clone()));
            } else if !self.agree(&pair[0], &pair[1])? {
                self.object(&pair[1].side.span, [Finding::SidesDiffer]);
            }
        }
        let is_variable = |term: &Rc<Term>| matches!(term.role, Role::Unknown(letter) if letter == main);
        let is_solved = terms.iter().any(is_variable) && terms.iter().all(|term| is_variable(term) || term.is_number());
        let (set, rounded) = self.examiner.with_exact_ends(set, &Vec::from_iter(sides.iter().map(Side::node)))?;
        let link = links.pop().filter(|_| links.is_empty());
        Ok(Region { set, is_solved, rounded, link, has_cases: false })
    }

    /// |u| < 3 needs both choices of its sign, and |u| > 3 either.
    fn link_set(&mut self, left: &Term, relation: poly::Relation, right: &Term) -> Result<RealSet> {
        use poly::Relation::{AtLeast, Equal, Greater, Unequal};
        let run = self.examiner.run;
        let needs_all = match [left, right].map(|term| term.choices.len() > 1) {
            _ if matches!(relation, Equal | Unequal) => relation == Unequal,
            _ if left.side.branches.len() * right.side.branches.len() > 1 => {
                self.object(&right.side.span, [Finding::TwoBounds]);
                false
            }
            [true, false] if is_root(left) => !matches!(relation, Greater | AtLeast),
            [false, true] if is_root(right) => matches!(relation, Greater | AtLeast),
            [false, false] => false,
            _ => return Err(unclear(&(left.side.span.start..right.side.span.end))),
        };
        let mut sets = pairs(left, right).map(|choices| self.choice_set(choices, relation, right));
        let first = sets.next().unwrap_or(Ok(RealSet::empty()))?;
        sets.try_fold(
            first,
            |set, other| if needs_all { set.intersection(&other?, run) } else { set.union(&other?, run) },
        )
    }

    fn choice_set(&self, [one, other]: [&Choice; 2], relation: poly::Relation, right: &Term) -> Result<RealSet> {
        let (examiner, run) = (&self.examiner, self.examiner.run);
        let difference = examiner.algebra.minus(&one.value, &other.value)?;
        let Some(fraction) = self.fraction(&difference) else { return Err(unclear(&right.side.span)) };
        let Fraction { numerator, .. } = &fraction;
        if numerator.degree() != 1 || !fraction.is_polynomial() {
            return curve::solve(&fraction, relation, run);
        }
        let end = Point::new(&-&numerator.coefficient(0).divided_by(&numerator.leading(), run)?, run)?;
        let relation = if numerator.leading().sign(run)?.is_lt() { relation.reversed() } else { relation };
        Ok(RealSet::compared_with(end, |order| relation.holds(order)))
    }

    /// `None` if the variable stands under a root.
    pub fn fraction(&self, value: &crate::homework::algebra::Ratio) -> Option<Fraction> {
        let one = || Some(Poly::constant(crate::number::Number::one()));
        let denominator = value.bottom.as_ref().map_or_else(one, |bottom| self.examiner.dense(bottom))?;
        Some(Fraction { numerator: self.examiner.dense(&value.top)?, denominator })
    }
}

fn is_root(term: &Term) -> bool {
    matches!(term.side.node().without_brackets().form, Form::Call(Function::Root(2), _))
}
