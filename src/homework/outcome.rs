//! Whether the results that working states, wherever they stand, finish the task.

use super::examiner::Examiner;
use super::finding::{Finding, Loss};
use super::goal::Target;
use super::inequality::Inequality;
use super::judgement::{Echo, Judgement, Merit, Verdict};
use super::result::RootClaim;
use super::task::Task;
use super::walk::{Event, Fault, Origin};
use crate::curve::{Point, RealSet};
use crate::error::Result;
use crate::parse::working::Working;
use crate::parse::{Form, Node};
use crate::task::solve::Domain;

pub(super) struct Outcome {
    pub judgement: Judgement,
    /// A statement that only the whole working shows to be false.
    pub fault: Option<Fault>,
    /// The index of the first line without a root that is stated nowhere.
    pub lost: Option<(usize, Loss)>,
}

fn no_result() -> Judgement {
    Judgement::new(Echo::Nothing).with(Verdict::Incomplete, Finding::NoResult)
}

fn fault(span: &std::ops::Range<usize>, finding: Finding) -> Fault {
    Fault {
        span: span.clone(),
        judgement: Judgement::new(Echo::Nothing).with(Verdict::Wrong, finding),
        origin: Origin::Other,
    }
}

impl Examiner<'_> {
    pub fn outcome(&self, events: &[Event], target: &Target, working: &Working) -> Result<Outcome> {
        if let Some(question) = self.goal.inequality {
            return self.sets_outcome(question, events);
        } else if self.goal.task == Task::Roots {
            let mut outcome = self.roots_outcome(events, target, working)?;
            self.note_false_solution(events, &mut outcome)?;
            return Ok(outcome);
        }
        let results = events
            .iter()
            .filter_map(|event| if let Event::Result(result) = event { Some(result.clone()) } else { None });
        let mut outcome =
            Outcome { judgement: Judgement::most_finished(results).unwrap_or_else(no_result), fault: None, lost: None };
        let is_product = !outcome
            .judgement
            .findings
            .iter()
            .any(|finding| matches!(finding, Finding::NoResult | Finding::NotFactored { .. }));
        for event in events.iter().filter(|_| outcome.judgement.verdict != Verdict::Correct).collect::<Vec<_>>() {
            match event {
                Event::Multiple(fault) if !is_product => outcome.fault = Some(fault.clone()),
                Event::Quotient { poly, is_labelled, span } => {
                    let remainder = events
                        .iter()
                        .find_map(|event| if let Event::Remainder(own) = event { Some(own.clone()) } else { None });
                    let is_stated = remainder.is_some();
                    let mut judgement = Judgement::new(Echo::Division {
                        quotient: poly.clone(),
                        remainder: remainder.unwrap_or_default(),
                    });
                    judgement.merits.push(Merit::Quotient);
                    // A bare quotient that ends the answer says that nothing is left over.
                    if !is_stated && !is_labelled && working.line_of(span) + 1 == working.lines().count() {
                        let judgement =
                            judgement.clone().with(Verdict::Wrong, Finding::RemainderDiffers { misplaced: false });
                        outcome.fault = Some(Fault { span: span.clone(), judgement, origin: Origin::Other });
                    }
                    outcome.judgement = if is_stated {
                        judgement
                    } else {
                        judgement.with(Verdict::Incomplete, Finding::RemainderMissing)
                    };
                }
                _ => {}
            }
        }
        Ok(outcome)
    }

    fn sets_outcome(&self, question: &Inequality, events: &[Event]) -> Result<Outcome> {
        let (mut stated, mut passing) = (Vec::new(), None);
        for event in events {
            match event {
                Event::Solutions(set, rounded) => {
                    stated.push((set.clone(), rounded.clone()));
                    passing = None;
                }
                Event::Denial => passing = None,
                Event::Passing(fault) => passing = passing.or(Some(fault)),
                // Before the intervals, `x = 2` only finds a point where the sides meet.
                Event::Root(claim) if question.solutions.is_finite() || !stated.is_empty() => {
                    let point = claim.value.constant().and_then(|value| Point::new(&value, self.run).ok());
                    let point =
                        point.map(|point| self.with_exact_ends(RealSet::point(point), &[&claim.node])).transpose()?;
                    stated.extend(
                        point.filter(|(own, _)| own.is_branch_of(&question.solutions, self.run).unwrap_or(false)),
                    );
                }
                _ => {}
            }
        }
        Ok(Outcome { judgement: self.stated_sets(question, &stated)?, fault: passing.cloned(), lost: None })
    }

    /// A pole that is stated as a solution must be ruled out, or be left out when the solutions are stated again.
    fn note_false_solution(&self, events: &[Event], outcome: &mut Outcome) -> Result<()> {
        let (mut pole, mut has_gone_on, mut roots) = (None, false, Vec::<&RootClaim>::new());
        for event in events.iter().filter(|_| !self.goal.denominators.is_empty()) {
            match event {
                Event::Pole(node) => (pole, has_gone_on) = (Some(node), false),
                Event::RuledOut | Event::Denial => pole = None,
                Event::Equation(equation) => has_gone_on |= !equation.is_value,
                Event::Root(claim) => {
                    let is_same = |own: &&RootClaim| {
                        // x = ±2 is no list, but states the pole together with this root.
                        let is_with_pole = pole.is_some_and(|node: &Node| own.span.contains(&node.span.start));
                        (own.list.is_some() || is_with_pole)
                            && own.list != claim.list
                            && self.algebra.equal(&own.value, &claim.value).unwrap_or(false)
                    };
                    let is_beside_pole = pole.is_some_and(|node: &Node| {
                        self.algebra
                            .evaluator
                            .text
                            .get(node.span.end..claim.span.start)
                            .is_none_or(|between| !between.contains('\n'))
                    });
                    pole = pole.filter(|_| is_beside_pole || !roots.iter().rev().take(8).any(is_same));
                    roots.push(claim);
                }
                _ => {}
            }
        }
        match pole {
            Some(node) if has_gone_on => {
                outcome.judgement.add(Verdict::Incomplete, Finding::FalseSolution(node.clone()))
            }
            Some(node) => {
                outcome.fault = Some(fault(&node.span, Finding::FalseSolution(node.clone())));
                outcome.judgement.findings.retain(|finding| !matches!(finding, Finding::NoResult));
                outcome.judgement.verdict = Verdict::Wrong;
            }
            None => {}
        }
        Ok(())
    }

    fn roots_outcome(&self, events: &[Event], target: &Target, working: &Working) -> Result<Outcome> {
        let has = |is_it: fn(&Event) -> bool| events.iter().any(is_it);
        if self.f.is_zero() {
            let judgement = Judgement::new(Echo::Everything);
            let short = if has(|event| matches!(event, Event::Root(_))) {
                Judgement::new(Echo::Nothing).with(Verdict::Incomplete, Finding::NotAll)
            } else {
                no_result()
            };
            return Ok(Outcome {
                judgement: if has(|event| matches!(event, Event::Everything)) { judgement } else { short },
                fault: None,
                lost: None,
            });
        }
        let claims = self.claims(events)?;
        let mut tallied = self.roots(target, &claims)?;
        let is_short = tallied.judgement.findings.iter().any(|finding| matches!(finding, Finding::MissingRoots { .. }));
        if claims.is_empty() && !has(|event| matches!(event, Event::Denial)) {
            tallied.judgement.echo = Echo::Nothing;
            tallied.judgement.findings.insert(0, Finding::NoResult);
            tallied.judgement.verdict = tallied.judgement.verdict.max(Verdict::Incomplete);
        }
        let denied = events.iter().find_map(|event| {
            if let Event::NoFurtherRoot(span) = event { Some(fault(span, Finding::DeniedRoot)) } else { None }
        });
        let fault = tallied.miscount.map(|(span, finding)| fault(&span, finding)).or(denied.filter(|_| is_short));
        let lost = if is_short { self.lost_root(events, &tallied.missing, working)? } else { None };
        Ok(Outcome { judgement: tallied.judgement, fault, lost })
    }

    /// The roots that are stated, with their multiplicities.
    fn claims(&self, events: &[Event]) -> Result<Vec<RootClaim>> {
        let mut claims: Vec<RootClaim> = Vec::new();
        for event in events {
            match *event {
                Event::Root(ref claim) => claims.push(claim.clone()),
                Event::Withdrawn(ref value) => {
                    claims.retain(|claim| !self.algebra.equal(&claim.value, value).unwrap_or(false))
                }
                Event::Multiplicity { count, for_each } => {
                    let latest = claims
                        .iter()
                        .rev()
                        .take_while(|own| Some(&own.span) == claims.last().map(|last| &last.span))
                        .count();
                    // "Each" reaches back to the last root with a multiplicity of its own, or means the two of a ±.
                    let unstated = claims.iter().rev().take_while(|own| own.multiplicity.is_none()).count();
                    let start = claims.len() - if for_each && latest == 1 { unstated.max(latest) } else { latest };
                    claims[start..].iter_mut().for_each(|claim| claim.multiplicity = Some(count));
                }
                // In x = ±√−4, "no solution", the value is given up.
                Event::Denial if self.goal.over != Some(Domain::Complex) => {
                    let is_given_up = |claim: &RootClaim| {
                        let is_real = claim
                            .value
                            .constant()
                            .is_none_or(|value| value.to_real(self.run).is_ok_and(|real| real.is_some()));
                        !is_real && !claim.node.descendants().any(|node: &Node| matches!(node.form, Form::I))
                    };
                    while claims.pop_if(|claim| is_given_up(claim)).is_some() {}
                }
                _ => {}
            }
        }
        Ok(claims)
    }
}
