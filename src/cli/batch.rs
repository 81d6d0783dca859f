//! Files and pipes: one result for each line, in order, on all cores and in constant memory.

use std::sync::Arc;
use std::time::Instant;

use super::console::{Console, Printout, Status};
use super::session::Session;
use crate::error::{Error, ErrorKind, Result};
use crate::jobs::Jobs;
use crate::language::Text;
use crate::parse::file::{Column, Entry, Lines};
use crate::request::{Kind, POLYNOMIAL, Points, Request};
use crate::run::Run;

/// The lines in hand at one time. The first group is small, so that the first results come soon.
const GROUP_LINES: std::ops::RangeInclusive<usize> = 16..=4096;
/// Results are written together until they have this many bytes, unless the next one takes a while.
const WRITE_BYTES: usize = 1 << 16;

/// `request` lacks only its polynomial.
pub(super) fn polynomials(session: &Session, request: &Request, path: &str) -> Result<Status> {
    if let Some((option, _)) = request.form.of_kind(|kind| matches!(kind, Kind::Lines | Kind::Output(_))).next() {
        return Err(Error::syntax(say!("not-for-a-file", option = format!("--{}", option.name))));
    }
    let (console, request, checked) = (session.console, request.clone(), request.clone());
    session.supervise(move |run| checked.check_values(run))?;
    let gap = if console.is_json() { "" } else { "\n" };
    let mut batch = Batch::new(session, Column::new(Lines::open(path)?, false), gap, move |text, notes, run| {
        let mut request = request.clone();
        request.form.notes.extend(notes);
        request.set(&POLYNOMIAL, text)?;
        Ok(console.answer(&request, run)?.0)
    });
    let mut size = *GROUP_LINES.start();
    while batch.answer_group(size)? {
        size = (size * 4).min(*GROUP_LINES.end());
    }
    Ok(batch.finish())
}

pub(super) fn points(session: &Session, request: &Request, path: &str) -> Result<Status> {
    let (console, request) = (session.console, request.clone());
    let points = Arc::new(session.supervise(move |run| Points::new(&request, run))?);
    let column = Column::new(Lines::open(path)?, true).doubting_commas(session.settings().mark.is_none());
    let general = points.clone();
    console.print(&console.printout(String::new(), &points.reading.notes, Status::Done));
    let mut batch = Batch::new(session, column, "", move |text, notes, run| {
        let (line, notes) = general.line(&text, notes, run)?;
        Ok(console.printout(line, &notes, Status::Done))
    });
    // Plain readings take the short way for as long as they last. The groups between them grow while none does.
    let (mut size, mut streak) = (1, 0);
    while batch.answer_group(size)? {
        let plain = points.plain_lines(batch.column.bare_lines(), streak, &session.run)?;
        batch.column.skip_bare_lines(plain.bytes, plain.lines);
        plain.parts.into_iter().for_each(|part| _ = console.say(part));
        (batch.done, streak) = (batch.done + plain.lines, plain.lines);
        size = if plain.lines > 0 { 1 } else { (size * 4).min(*GROUP_LINES.end()) };
    }
    Ok(batch.finish())
}

type Answer = dyn Fn(String, Vec<Text>, &Run) -> Result<Printout> + Send + Sync;

struct Batch<'a> {
    session: &'a Session,
    column: Column,
    /// Stands between results.
    gap: &'static str,
    answer: Arc<Answer>,
    status: Status,
    done: usize,
    /// When the work began, or last had to wait for its input.
    since: Instant,
}

impl<'a> Batch<'a> {
    fn new(
        session: &'a Session,
        column: Column,
        gap: &'static str,
        answer: impl Fn(String, Vec<Text>, &Run) -> Result<Printout> + Send + Sync + 'static,
    ) -> Self {
        Self { session, column, gap, answer: Arc::new(answer), status: Status::Done, done: 0, since: Instant::now() }
    }

    /// Waits for one line, and answers it with those that have arrived, up to `size`. False at the end.
    fn answer_group(&mut self, size: usize) -> Result<bool> {
        let waits = self.column.is_standard_input() && !self.column.is_ready();
        let mut group = Vec::from_iter(self.column.next());
        self.since = if waits { Instant::now() } else { self.since };
        while group.len() < size
            && self.column.is_ready()
            && let Some(entry) = self.column.next()
        {
            group.push(entry);
        }
        let (session, answer) = (self.session, self.answer.clone());
        let lines = Vec::from_iter(group.iter().map(|entry| entry.line));
        session.watch(self.since, |run, bar| {
            let job = move |Entry { text, notes, .. }, run: &Run| answer(text?, notes, run);
            let (mut jobs, mut pending) =
                (Jobs::start(group, session.settings().timeout, run, job), Printout::default());
            run.report("stage-lines", self.done, 0)?;
            for &line in &lines {
                let printout = match jobs.next() {
                    Some(Ok(printout)) => printout,
                    Some(Err(error)) if error.kind() != ErrorKind::Interrupted => self.failure(error, line),
                    _ => break,
                };
                if !printout.remarks.is_empty() {
                    bar.suspend(|| session.console.print(&std::mem::take(&mut pending)));
                }
                self.add(printout, &mut pending);
                if pending.result.len() >= WRITE_BYTES || !jobs.is_ready() {
                    bar.suspend(|| session.console.print(&std::mem::take(&mut pending)));
                }
            }
            bar.suspend(|| session.console.print(&pending));
            run.check().map(|()| !lines.is_empty())
        })
    }

    fn add(&mut self, printout: Printout, pending: &mut Printout) {
        self.status = self.status.max(printout.status.min(Status::Partly));
        pending.remarks += &printout.remarks;
        pending.result += if self.done == 0 { "" } else { self.gap };
        // A long result is not copied.
        if pending.result.is_empty() {
            pending.result = printout.result;
        } else {
            pending.result += &printout.result;
        }
        self.done += 1;
    }

    /// A failed line keeps its place among the results.
    fn failure(&self, error: Error, line: usize) -> Printout {
        let console: &Console = &self.session.console;
        let failure = console.failure(&error.in_place(say!("place-line", name = self.column.name(), line)));
        let result = if console.is_json() { failure.result } else { console.words(&say!("line-failed", line)) + "\n" };
        Printout { result, ..failure }
    }

    fn finish(self) -> Status {
        let console = &self.session.console;
        let notes = Vec::from_iter((self.done == 0).then(|| say!("no-lines", name = self.column.name())));
        console.print(&console.printout(String::new(), &notes, self.status))
    }
}
