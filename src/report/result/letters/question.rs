//! The solution of a question in several letters.

use super::roots::root_lines;
use super::{Lettered, Topic, product};
use crate::error::Result;
use crate::homework::{InLetters, LetteredResult};
use crate::language::{Text, text};
use crate::report::document::{Document, Equation};
use crate::report::math::Math;
use crate::report::{Json, Outcome, Subject};

impl InLetters {
    fn topic<'a>(&'a self, mut subject: Subject<'a>) -> Topic<'a> {
        subject.notation.main = self.setup.main;
        Topic { reading: &self.setup.reading, letters: &self.setup.letters, subject }
    }

    fn lettered(&self) -> &dyn Lettered {
        match &self.result {
            LetteredResult::Solved(outcome) => outcome,
            LetteredResult::Division(outcome) => outcome,
            LetteredResult::Value(outcome) => outcome,
            LetteredResult::Shift(outcome) => outcome,
            LetteredResult::Expanded(outcome) => outcome,
        }
    }

    /// In one line, and in a spelling that `check` takes.
    pub(in crate::report) fn answer(&self, subject: Subject) -> Result<Text> {
        let topic = self.topic(subject);
        let notation = topic.notation();
        let listed = |lines: Vec<Equation>| Text::joined(lines.into_iter().map(|own| text![own.left, own.right]), "; ");
        Ok(match &self.result {
            LetteredResult::Solved(solved) => match (&solved.factors, &solved.roots) {
                (Some(factors), _) => text![product(factors, notation)?],
                (_, roots) => listed(roots.as_ref().map_or(Ok(Vec::new()), |roots| root_lines(roots, topic))?),
            },
            LetteredResult::Division(division) => text![
                say!("divide-quotient", quotient = notation.multi(&division.quotient)?),
                Math::Separator,
                say!("divide-remainder", remainder = notation.multi(&division.remainder)?)
            ],
            LetteredResult::Value(value) => text![notation.multi(&value.results[0])?],
            LetteredResult::Shift(shift) => text![shift.written(topic)?],
            LetteredResult::Expanded(_) => text![notation.multi(&topic.reading.value)?],
        })
    }
}

impl Outcome for InLetters {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        self.lettered().write(self.topic(subject), document)
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        self.lettered().fields(self.topic(subject), json)
    }
}
