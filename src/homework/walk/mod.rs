//! Walks through working with what is known so far, and decides each statement.

mod arithmetic;
mod aside;
mod chain;
mod chart;
mod definition;
mod described;
mod division;
mod equation;
mod event;
mod expression;
mod false_equation;
mod false_inequality;
mod inequality;
mod known;
mod long_division;
mod near;
mod probe;
mod quadratic;
mod quantity;
mod region;
mod side_work;
mod spoken;
mod standing;
mod statement;
mod table;
mod term;
mod values;

pub(super) use event::{Event, Fault, Origin};
pub(super) use term::Equation;

use std::rc::Rc;

use super::examiner::Examiner;
use super::goal::Target;
use crate::error::{Error, ErrorKind, Result};
use crate::parse::working::{Doubt, Working};
use known::Walker;

/// Two doubts are turned at once only among this many.
const MOST_PAIRED: usize = 5;

/// A passage, judged in one reading.
struct Attempt<'a> {
    departures: Vec<Doubt>,
    doubts: Vec<Doubt>,
    walker: Result<Walker<'a>>,
}

/// What happens in the working, up to a passage that cannot be read, and why that cannot.
pub(super) fn walk(working: &Working, examiner: Examiner, target: Rc<Target>) -> Result<(Vec<Event>, Option<Error>)> {
    let letters = working.letters();
    let (mut walker, mut events) = (Walker::new(examiner, target, working, &letters)?, Vec::new());
    for passage in working.passages() {
        examiner.run.check()?;
        walker.passage = passage;
        match settle(&walker)? {
            Ok(next) => walker = next,
            Err(error) => return Ok((events, Some(error))),
        }
        events.append(&mut walker.events);
    }
    let is_silent = events.is_empty()
        && working
            .passages()
            .take(64)
            .all(|passage| working.read(passage, &[]).statements.is_ok_and(|own| own.is_empty()));
    Ok((events, is_silent.then(|| Error::syntax(say!("answer-states-nothing")))))
}

/// Judges a passage in its likeliest reading. While something in it is false, each doubt is turned, and stays so if
/// that is better for the pupil.
fn settle<'a>(before: &Walker<'a>) -> Result<Result<Walker<'a>>> {
    let mut best = attempt(before, Vec::new())?;
    let mut tried = vec![Vec::new()];
    while best.faults() != Some(0) {
        let untried = |turn: Vec<Doubt>| {
            Some(turned(&best.departures, &turn)).filter(|own| !tried.iter().any(|other| turned(other, own).is_empty()))
        };
        let Some(departures) = turns(&best.doubts).find_map(untried).filter(|_| tried.len() < 64) else { break };
        tried.push(departures.clone());
        let other = attempt(before, departures)?;
        match other.departures.iter().find(|doubt| doubt.is_far_fetched()) {
            Some(&doubt) if other.faults() == Some(0) => return Ok(Err(before.working.refusal(doubt))),
            None if other.is_better_than(&best) => best = other,
            _ => {}
        }
    }
    Ok(best.walker)
}

/// The doubts to turn together: each alone, those of one kind, and pairs. Far-fetched ones come last.
fn turns(doubts: &[Doubt]) -> impl Iterator<Item = Vec<Doubt>> {
    [false, true].into_iter().flat_map(move |far| {
        let own = move || doubts.iter().copied().filter(move |doubt| doubt.is_far_fetched() == far);
        let kinds = own().map(move |doubt| own().filter(|other| other.is_like(doubt)).collect());
        let pairs = own()
            .take(MOST_PAIRED)
            .enumerate()
            .flat_map(move |(index, one)| own().take(index).map(move |other| vec![other, one]));
        own().map(|doubt| vec![doubt]).chain(kinds).chain(pairs)
    })
}

/// The doubts that are in just one of the two lists.
fn turned(departures: &[Doubt], turn: &[Doubt]) -> Vec<Doubt> {
    departures.iter().chain(turn).copied().filter(|doubt| departures.contains(doubt) != turn.contains(doubt)).collect()
}

fn attempt<'a>(before: &Walker<'a>, departures: Vec<Doubt>) -> Result<Attempt<'a>> {
    let (reading, mut walker) = (before.working.read(before.passage, &departures), before.clone());
    let outcome = reading.statements.and_then(|statements| walker.statements(&statements));
    match outcome {
        // An error with a place is about the answer's text. Any other means that no verdict is sure.
        Err(error) if error.is_stop() || error.kind() == ErrorKind::Limit && error.span().is_none() => Err(error),
        outcome => Ok(Attempt { departures, doubts: reading.doubts, walker: outcome.map(|()| walker) }),
    }
}

impl Attempt<'_> {
    fn count(&self, counts: fn(&Event) -> bool) -> Option<usize> {
        self.walker.as_ref().ok().map(|walker| walker.events.iter().filter(|event| counts(event)).count())
    }

    /// `None` if it cannot be read.
    fn faults(&self) -> Option<usize> {
        self.count(|event| matches!(event, Event::Fault(_)))
    }

    /// A false reading is no better than none: it counts only where it is the likeliest.
    fn is_better_than(&self, other: &Self) -> bool {
        let roots = |attempt: &Self| attempt.count(|event| matches!(event, Event::Root(claim) if claim.is_vouched_for));
        let is_silent = |attempt: &Self| attempt.count(|event| matches!(event, Event::Judged(_))) == Some(0);
        match (self.faults(), other.faults()) {
            // A misreading is no better for being rejected as a whole.
            (_, Some(_)) if is_silent(self) && !is_silent(other) => false,
            (Some(own), Some(others)) => {
                own < others && (own == 0 || roots(self) >= roots(other)) || own == others && roots(self) > roots(other)
            }
            (own, _) => own == Some(0),
        }
    }
}
