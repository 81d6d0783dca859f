//! Files and pipes: one result for each line, in order, on all cores and in constant memory.

use std::time::Instant;

use super::arguments::Command;
use super::console::{Printout, Status};
use super::execute::Input;
use super::session::Session;
use super::watch::watched;
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::parse::file::{Column, Entry, Lines};
use crate::parse::{self, Reading};
use crate::poly::Poly;
use crate::report::Notation;
use crate::report::result::points;
use crate::run::{Run, contained, map_independently};
use crate::scheme::Evaluation;

/// The lines in hand at one time. The first group is small, so that the first results come soon.
const GROUP_LINES: std::ops::RangeInclusive<usize> = 16..=2048;

pub(super) fn polynomials(session: &Session, command: &Command, others: &[&str], path: &str) -> Result<Status> {
    if matches!(command, Command::Eval { points: Some(_), .. } | Command::Plot { output: Some(_), .. }) {
        return Err(Error::syntax("--points and --output are for one polynomial, not for a file of them"));
    }
    // A mistake in an option is one mistake, not one for each line. An ambiguity may yet be settled by a line.
    let (inner, numbers) = command.option_texts();
    let divisor = others.first().copied().filter(|_| !matches!(command, Command::Check { .. }));
    let polynomials =
        inner.into_iter().chain(divisor).map(|text| parse::polynomial(text, session.marks(), &session.run).err());
    let numbers = numbers.into_iter().map(|text| parse::number(text, session.marks(), &session.run).err());
    if let Some(error) = polynomials.chain(numbers).flatten().find(|error| error.kind() != ErrorKind::Ambiguous) {
        return Err(error);
    }
    let gap = if session.console.is_json() { "" } else { "\n" };
    each_line(session, Column::new(Lines::open(path)?, false), gap, |text, notes, run| {
        session.execute(command, Input::Text(text), others, notes, run)
    })
}

pub(super) fn points(session: &Session, input: Input, path: &str, derivatives: usize) -> Result<Status> {
    let marks =
        if let Input::Text(text) = input { session.marks().with_evidence(&[text], &[]) } else { session.marks() };
    let reading = session.supervise(|run| session.read(input, "eval", marks, run))?;
    let column = Column::new(Lines::open(path)?, true);
    session.console.print(&session.console.printout(String::new(), &reading.notes, Status::Done));
    limits::check_derivatives(derivatives)?;
    let polys: Vec<Poly> =
        std::iter::successors(Some(reading.value.clone()), |f| Some(f.derivative())).take(derivatives + 1).collect();
    let evaluations: Vec<Evaluation> = polys.iter().map(Evaluation::new).collect();
    each_line(session, column, "", |text, notes, run| {
        let point = parse::number(text, marks, run)?;
        let point = Reading { notes: [notes, point.notes].concat(), ..point };
        let values =
            evaluations.iter().map(|f| f.at(&point.value, run)?.simplified(run)).collect::<Result<Vec<_>>>()?;
        let notation = Notation::new(None, reading.decimals || point.decimals, session.job(run).digits, run);
        let line = points::line(&point, &values, session.options.digits.is_some(), notation, &session.console.style)?;
        Ok(session.console.printout(line, &point.notes, Status::Done))
    })
}

/// Takes the lines that have arrived, answers them, and only then waits for more. `gap` stands between results.
fn each_line(
    session: &Session,
    mut column: Column,
    gap: &str,
    answer: impl Fn(&str, Vec<String>, &Run) -> Result<Printout> + Sync,
) -> Result<Status> {
    let (console, name) = (&session.console, column.name().to_owned());
    let (mut status, mut done, mut size, mut since) = (Status::Done, 0, *GROUP_LINES.start(), Instant::now());
    loop {
        let waits = !column.is_ready() && name == Lines::STANDARD_INPUT;
        let mut group = Vec::from_iter(column.next());
        if group.is_empty() {
            let notes = Vec::from_iter((done == 0).then(|| format!("{name} has no line to work on")));
            return Ok(console.print(&console.printout(String::new(), &notes, status)));
        }
        since = if waits { Instant::now() } else { since };
        while group.len() < size
            && column.is_ready()
            && let Some(entry) = column.next()
        {
            group.push(entry);
        }
        let printouts = watched(&session.run, since, None, |run| {
            run.report("reading lines", done, 0)?;
            Ok(map_independently(&group, |Entry { line, text, notes }| {
                let result = text.as_ref().map_err(Error::clone).and_then(|text| {
                    contained(|| answer(text, notes.clone(), &run.with_timeout(session.options.timeout)))
                });
                result.unwrap_or_else(|error| {
                    let failure = console.failure(&error.in_place(format!("{name}, line {line}")));
                    // A failed line keeps its place among the results.
                    let result = if console.is_json() { failure.result } else { format!("(line {line} failed)\n") };
                    Printout { result, ..failure }
                })
            }))
        })?;
        let mut pending = Printout::default();
        for printout in printouts {
            status = status.max(printout.status.min(Status::Partly));
            if !printout.remarks.is_empty() {
                console.print(&std::mem::replace(
                    &mut pending,
                    Printout { remarks: printout.remarks, ..Printout::default() },
                ));
            }
            pending.result.extend([if done == 0 { "" } else { gap }, &printout.result]);
            done += 1;
        }
        console.print(&pending);
        size = (size * 4).min(*GROUP_LINES.end());
    }
}
