//! Hands each statement to the judge of its kind.

use super::event::Event;
use super::known::{Case, Subject, Walker};
use crate::error::{ErrorKind, Result};
use crate::parse::working::{Claim, Joint, Label, Statement, unclear_words};

/// Looking no further ahead keeps the walk linear.
const MOST_AHEAD: usize = 12;

/// The statements of a line, from the one at hand on.
pub(super) type Rest<'s> = &'s [Statement];

impl Walker<'_> {
    pub fn statements(&mut self, mut rest: Rest) -> Result<()> {
        while let [statement, ..] = rest {
            self.examiner.run.check()?;
            if statement.joint > Joint::List {
                self.known.list += 1;
            }
            let taken = self.statement(rest).map_err(|error| {
                if error.is_stop() || error.kind() == ErrorKind::Limit {
                    error
                } else {
                    error.at(statement.span.clone())
                }
            })?;
            rest = &rest[taken..];
        }
        Ok(())
    }

    /// Gives how many statements it has judged: a quotient goes with its remainder.
    fn statement(&mut self, rest: Rest) -> Result<usize> {
        let (statement, tried) = (&rest[0], self.known.tried.take());
        let has_missed = std::mem::take(&mut self.known.has_missed);
        if tried.is_some() && self.is_failed_trial(rest) {
            self.known.tried = tried;
            return Ok(1);
        } else if let Some(taken) = self.zero_product_rule(rest) {
            return Ok(taken);
        }
        let inequality = self.examiner.goal.inequality;
        if let Some(question) = inequality
            && let Some(taken) = self.inequalities(question, rest, tried.is_some())?
        {
            return Ok(taken);
        }
        let is_ruled_out = matches!(statement.label, Label::Rejected | Label::Excluded);
        let starts_result = statement.label == Label::Roots && statement.joint > Joint::Or;
        if (is_ruled_out || starts_result) && !self.examiner.goal.denominators.is_empty() {
            self.events.push(Event::RuledOut);
        }
        if statement.label == Label::Rejected && inequality.is_none() {
            self.withdraw(statement);
        }
        if let Some(value) = self.reported_value(rest)? {
            self.events.push(Event::Judged(statement.span.clone()));
            return if value.top.is_zero() { self.chain(&rest[..1], None) } else { Ok(()) }.map(|()| 2);
        }
        if is_ruled_out && !self.works_out_value(statement) || self.is_only_tried(rest)? {
            return Ok(1);
        }
        if !matches!(statement.claim, Claim::Table(_) | Claim::Case) {
            self.events.push(Event::Judged(statement.span.clone()));
        }
        match &statement.claim {
            Claim::Chain(_) if self.is_aside(rest)? || self.continues_division(rest)? || self.is_side_work(rest)? => {}
            // Words may make something else of it, as in "x goes into x² x times".
            Claim::Chain(sides)
                if sides.len() == 1
                    && rest.get(1).is_none_or(|next| next.joint > Joint::Or && next.label == Label::None)
                    && statement.label == Label::None
                    && !self.is_last()
                    && self.precedes_words(statement) =>
            {
                let mut taken = 1;
                let (trial, holds) =
                    self.trial(|walker| walker.chain_or_division(rest, tried).map(|own| taken = own))?;
                if !holds {
                    return Err(unclear_words(statement.span.clone()));
                }
                self.commit(trial);
                return Ok(taken);
            }
            Claim::Chain(_) => return self.chain_or_division(rest, tried),
            Claim::Table(rows) => {
                self.known.last = None;
                self.table(rows)?;
                self.known.has_missed = self.known.divisions.first().is_some_and(|division| !division[1].is_zero());
            }
            // "No root" after f(1) = 4 is about that 1.
            Claim::Denial { .. } if tried.is_some() || has_missed && !self.is_last() => {}
            &Claim::Denial { sort, further } => {
                if further || !inequality.map_or(Ok(false), |own| self.denies_solutions(own, &statement.span))? {
                    self.denial(sort, further, &statement.span)?;
                }
            }
            Claim::Everything | Claim::Group(_) => self.everything(statement),
            Claim::Case => self.known.case = Case::Announced,
            Claim::Cuts(points) => self.chart_head(points)?,
            Claim::Signs { of, signs } => {
                inequality.into_iter().try_for_each(|own| self.chart_row(own, of.as_ref(), signs, &statement.span))?
            }
            Claim::Irreducible => self.irreducible(statement)?,
            &Claim::Count { count, sort } => self.count(count, sort, &statement.span)?,
            &Claim::Multiplicity { count, for_each } => self.events.push(Event::Multiplicity { count, for_each }),
        }
        Ok(1)
    }

    /// Whether the statement before, on the same line, gave a value of the unknown that this one may add to.
    pub fn continues_list(&self, statement: &Statement) -> bool {
        statement.joint <= Joint::Or && matches!(self.known.last, Some((_, Subject::Unknown(_))))
    }

    pub fn precedes_words(&self, statement: &Statement) -> bool {
        let after = self.working.text()[statement.span.end..].trim_start_matches(' ');
        after.chars().take_while(|own| own.is_alphabetic()).nth(1).is_some()
    }

    /// The statements after the first of `rest`, in their likeliest reading, as far as they can be read.
    pub fn ahead<'s>(&'s self, rest: Rest<'s>) -> impl Iterator<Item = Statement> + 's {
        let passages = self.working.passages().skip(self.passage + 1).take(MOST_AHEAD);
        let below = passages.map_while(|passage| self.working.read(passage, &[]).statements.ok()).flatten();
        rest[1..].iter().cloned().chain(below).take(MOST_AHEAD)
    }
}
