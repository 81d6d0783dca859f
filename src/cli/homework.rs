//! `check`, `grade` and `practice`.

use std::hash::{BuildHasher, RandomState};
use std::time::Instant;

use super::arguments::Command;
use super::console::{Printout, Status};
use super::execute::Input;
use super::save;
use super::session::Session;
use super::watch::watched;
use crate::error::{Error, Result};
use crate::homework::practice::{self, Plan};
use crate::homework::{self, Question, Task, Verdict};
use crate::parse::file::has_extension;
use crate::parse::file::sheet::Sheet;
use crate::report::result::{self, Checked};
use crate::report::{Subject, sheet};
use crate::task::Job;

/// `words` are the task, the divisor if there is one, and the answer.
pub(super) fn check(session: &Session, command: &Command, input: Input, words: &[&str], job: Job) -> Result<Printout> {
    let (Command::Check { at, over, strict, .. }, Input::Text(polynomial), [task, divisor @ .., answer]) =
        (command, input, words)
    else {
        return Err(Error::file("check takes its polynomial as text, not from an MPSolve file"));
    };
    let texts = [divisor.first().copied(), at.as_deref(), over.as_deref()];
    let question = Question {
        strict: *strict,
        ..Question::read(Task::from_name(task)?, polynomial, texts, session.marks(), job.run)?
    };
    let judgement = homework::judge(&question, answer, session.marks().flag, job.run)?;
    let checked = Checked {
        question: &question,
        judgement: &judgement,
        worked: job.steps.then(|| question.work_out(job)).transpose()?,
    };
    let status = match judgement.verdict {
        Verdict::Correct => Status::Done,
        Verdict::Incomplete | Verdict::Wrong => Status::Partly,
        Verdict::Unreadable => Status::BadInput,
    };
    let result = Subject::new(&question.reading, job).present("check", &checked, &session.console.style)?;
    Ok(session.console.printout(result, &question.reading.notes, status))
}

pub(super) fn grade(session: &Session, path: &str, output: Option<&str>, strict: bool) -> Result<Printout> {
    if output.is_some_and(|output| save::is_same_file(path, output)) {
        return Err(Error::file(format!("--output would overwrite the sheet {path}")).with_help("choose another name"));
    }
    if output.is_some_and(|output| !has_extension(output, &["csv", "tsv", "xlsx"])) {
        return Err(Error::file("the name after --output must end in .csv, .tsv or .xlsx"));
    }
    let (sheet, style) = (Sheet::read(path)?, &session.console.style);
    watched(&session.run, Instant::now(), None, |run| {
        let rows = homework::grade::grade(&sheet, strict, session.marks(), session.options.timeout, run)?;
        let job = session.job(run);
        if let Some(output) = output {
            let added = rows
                .iter()
                .map(|row| Ok((row.number, result::grade::added_cells(row, job, style)?)))
                .collect::<Result<_>>()?;
            let graded = sheet::with_verdicts(&sheet, &added);
            let content = match sheet.delimiter {
                _ if has_extension(output, &["xlsx"]) => sheet::xlsx(&graded),
                _ if has_extension(output, &["tsv"]) => sheet::csv(&graded, b'\t'),
                delimiter => sheet::csv(&graded, if delimiter == b';' { b';' } else { b',' }),
            };
            save::whole(output, &content?)?;
        }
        let status = if rows.iter().all(|row| row.result.is_ok()) { Status::Done } else { Status::Partly };
        Ok(session.console.printout(result::grade::present(&rows, &sheet.notes, job, style)?, &sheet.notes, status))
    })
}

/// The plan of a `practice` command that has its one word.
pub(super) fn plan(command: &Command) -> Result<Plan> {
    let Command::Practice { operands, degree, count, seed, level } = command else {
        return Err(Error::syntax("this is not practice"));
    };
    let task = Task::from_name(operands.words.first().map_or("factor", |word| word))?;
    // Short enough to note down and type again.
    let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000);
    Ok(Plan { task, degree: *degree, level: *level, count: *count, seed })
}

pub(super) fn practice(session: &Session, command: &Command) -> Result<Printout> {
    let plan = plan(command)?;
    let sheet = session.supervise(|run| {
        result::practice::worksheet(&practice::exercises(plan, run)?, plan, session.job(run), &session.console.style)
    })?;
    Ok(Printout { result: sheet, ..Printout::default() })
}
