//! Inequalities that stand side by side are true if together they have the question's solutions, or one branch of them.

use std::ops::Range;
use std::rc::Rc;

use super::event::{Event, Fault, Origin};
use super::known::{Case, Subject, Walker, remember};
use super::region::{Region, has_order, joint};
use super::standing::Standing;
use super::statement::Rest;
use crate::curve::RealSet;
use crate::error::Result;
use crate::homework::inequality::Inequality;
use crate::parse::working::{Claim, Joint, Label, Relation, Statement};

/// More inequalities than this are not taken together.
const MOST_MEMBERS: usize = 32;

impl Walker<'_> {
    /// Judges the inequalities that `rest` starts with, and gives their number. `is_test` says that a value was just tried.
    pub fn inequalities(&mut self, question: &Inequality, rest: Rest, is_test: bool) -> Result<Option<usize>> {
        let (run, count) = (self.examiner.run, self.count_members(rest));
        let (statements, pending) = (&rest[..count], self.known.pending.take());
        if count == 0 || statements.iter().any(|statement| statement.label == Label::Rejected) {
            return Ok((count > 0).then_some(count));
        }
        let faults_before = self.events.len();
        let members = statements.iter().map(|statement| self.region(statement)).collect::<Result<Vec<_>>>()?;
        let (joints, has_fault): (Vec<Joint>, _) =
            (statements.iter().map(joint).collect(), self.events.len() > faults_before);
        let span = |count: usize| statements[0].span.start..statements[count - 1].span.end;
        if matches!(self.known.case, Case::Announced) || statements.iter().any(|statement| statement.label.is_tried()) {
            let condition = Region::of_members(&members, |index| joints[index] == Joint::Or, run)?;
            self.enter_case(condition, &span(count))?;
            return Ok(Some(count));
        }
        self.events.push(Event::Judged(span(count)));
        if has_fault || is_test && !members[0].is_solved && members[0].set.ends().is_empty() {
            return Ok(Some(count));
        }
        let is_set = statements.iter().any(|statement| statement.label == Label::Roots);
        // A comma may also stand between two steps, or two thoughts.
        let is_step = joints.get(1) == Some(&Joint::List)
            && !members[0].is_solved
            && self.standing(question, &members[0], &members[..1], is_set)? == Some(Standing::Whole);
        for taken in
            (1..=if is_step { 1 } else { count }).rev().filter(|&taken| taken == count || joints[taken] == Joint::List)
        {
            let (members, joints) = (&members[..taken], &joints[..taken]);
            if joints[1..].contains(&Joint::List) && !self.end_at_critical_points(question, members)? {
                continue;
            }
            let mut best = None;
            for reading in Region::readings(members, joints, run)? {
                let reading = match &pending {
                    Some(above) => Region::of_members(&[(**above).clone(), reading], |_| false, run)?,
                    None => reading,
                };
                let standing = self.standing(question, &reading, members, is_set)?;
                best = best.into_iter().chain(standing.map(|own| (own, reading))).min_by_key(|(own, _)| *own);
            }
            let is_explained = rest.get(taken).is_some_and(|next| next.joint == Joint::Break);
            if best.is_none() && !joints.contains(&Joint::Or) && self.are_asides(members, is_explained)? {
                members.iter().for_each(|member| remember(&mut self.known.asides, Rc::new(member.set.clone())));
                best = Some((Standing::Passing, Region::readings(members, joints, run)?.swap_remove(0)));
            }
            if let Some((standing, region)) = best {
                self.accept(question, standing, region, &span(taken))?;
                return Ok(Some(taken));
            }
        }
        if !has_order(statements[0].sides())
            && matches!(statements[0].claim, Claim::Chain(_))
            && joints.get(1) == Some(&Joint::List)
        {
            return Ok(None);
        }
        let mut readings = Region::readings(&members, &joints, run)?;
        let region = readings.swap_remove(readings.iter().position(|own| !own.set.is_empty()).unwrap_or(0));
        if count == rest.len() && self.goes_with_next(question, &region, &rest[count - 1..])? {
            self.known.pending = Some(Rc::new(region));
        } else {
            self.false_region(question, region, &span(count))?;
        }
        Ok(Some(count))
    }

    fn is_inequality(&self, statement: &Statement) -> bool {
        match &statement.claim {
            Claim::Chain(sides) => {
                (has_order(sides) || statement.label == Label::Excluded) && self.open_letters(sides).is_empty()
            }
            claim => matches!(claim, Claim::Group(_) | Claim::Everything),
        }
    }

    /// Beside an inequality, `x = 2` adds a point.
    fn count_members(&self, rest: Rest) -> usize {
        let is_point = |statement: &Statement| {
            matches!(statement.sides(), [name, value] if self.named(name) == Some(self.main())
                && name.name().is_some_and(|(_, indices)| indices.is_empty())
                && value.relation.is_some_and(Relation::is_equality)
                && !value.has_letter()
                && !statement.label.is_tried())
        };
        let is_member = |(index, statement): &(usize, &Statement)| {
            (*index == 0 || joint(statement) <= Joint::Or) && (self.is_inequality(statement) || is_point(statement))
        };
        let count = rest.iter().enumerate().take(MOST_MEMBERS).take_while(is_member).count();
        if rest[..count].iter().any(|statement| self.is_inequality(statement)) { count } else { 0 }
    }

    fn enter_case(&mut self, condition: Region, span: &Range<usize>) -> Result<()> {
        let is_announced = matches!(self.known.case, Case::Announced);
        if condition.is_solved && !is_announced && condition.set.equals(&self.known.solutions, self.examiner.run)? {
            self.events
                .extend([Event::Judged(span.clone()), Event::Solutions(condition.set.clone(), condition.rounded)]);
        }
        self.known.is_void = self.known.solutions.intersection(&condition.set, self.examiner.run)?.is_empty();
        (self.known.case, self.known.is_case_named) = (Case::Under(Rc::new(condition.set)), is_announced);
        Ok(())
    }

    /// Whether `region` and the inequality on the next line are two conditions that hold together.
    fn goes_with_next(&self, question: &Inequality, region: &Region, rest: Rest) -> Result<bool> {
        let (run, truth) = (self.examiner.run, &*self.known.solutions);
        let Some(next) = self.ahead(rest).next().filter(|next| self.is_inequality(next)) else { return Ok(false) };
        let Ok(next) = self.clone().region(&next) else { return Ok(false) };
        let members = [region.clone(), next];
        let both = Region::of_members(&members, |_| false, run)?.set;
        Ok(both.is_branch_of(truth, run)?
            && !members[1].set.lies_in(truth, run)?
            && self.end_at_critical_points(question, &members)?)
    }

    fn accept(&mut self, question: &Inequality, standing: Standing, region: Region, span: &Range<usize>) -> Result<()> {
        let set = match (&self.known.case, standing) {
            (Case::Under(condition), Standing::InCase) => region.set.intersection(condition, self.examiner.run)?,
            _ => region.set.clone(),
        };
        match standing {
            Standing::Passing => {
                let judgement = self.examiner.set_departure(question, &self.known.solutions, &set)?;
                self.events.push(Event::Passing(Fault { span: span.clone(), judgement, origin: Origin::Other }));
            }
            Standing::Idle => {}
            _ => {
                self.known.has_branch = standing != Standing::Whole;
                self.events.extend(region.is_solved.then(|| Event::Solutions(set.clone(), region.rounded.clone())));
            }
        }
        if standing == Standing::Whole {
            (self.known.case, self.known.solutions) =
                (Case::None, Rc::new(set.without(&question.poles, self.examiner.run)?));
        }
        self.known.is_void = set.is_empty() || self.known.is_void && standing == Standing::Idle;
        self.note_link(&region, standing <= Standing::InCase)
    }

    /// Keeps its sides at hand: for a line that goes on from them, for D, p and q, and for the replay of a slip.
    pub fn note_link(&mut self, region: &Region, is_step: bool) -> Result<()> {
        self.known.last = region.link.as_ref().map(|(_, _, right)| (right.clone(), Subject::Other));
        if is_step {
            self.known.link.clone_from(&region.link);
            self.events.extend(region.link.clone().map(|(left, _, right)| Event::Inequality(left, right)));
        }
        if let Some((left, _, right)) = region.link.as_ref().filter(|_| is_step && !region.is_solved) {
            let own = [left, right].map(|term| self.examiner.algebra.value(term.side.node(), &[]));
            if let [Ok(one), Ok(other)] = own {
                remember(&mut self.known.at_hand, Rc::new(self.examiner.algebra.minus(&one, &other)?.top));
                self.known.settings = None;
            }
        }
        Ok(())
    }

    /// Judges "no solution", unless it is about an equation.
    pub fn denies_solutions(&mut self, question: &Inequality, span: &Range<usize>) -> Result<bool> {
        let nothing = Region::of(RealSet::empty());
        match self.standing(question, &nothing, &[], true)? {
            Some(Standing::Whole) => self.accept(question, Standing::Whole, nothing, span)?,
            _ if self.known.is_void => self.events.push(Event::Denial),
            _ if !self.known.equations.is_empty() || self.known.settings.is_some() => return Ok(false),
            Some(standing) => self.accept(question, standing, nothing, span)?,
            None => self.false_region(question, nothing, span)?,
        }
        Ok(true)
    }
}
