//! Judges every row of a class's sheet.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use super::{Judgement, Question, Task, judge};
use crate::error::{Error, ErrorKind, Result};
use crate::parse::Marks;
use crate::parse::file::sheet::{Field, Sheet, SheetRow, spoiled};
use crate::run::{Run, contained, map_independently};

/// Thousands of times what a school exercise takes.
const ROW_TIMEOUT: Duration = Duration::from_secs(2);

pub(crate) struct GradedRow {
    pub number: usize,
    pub student: Option<String>,
    pub task: Option<Task>,
    /// An error means that the question could not be read.
    pub result: Result<(Question, Judgement)>,
}

/// The rows in their order. Each has `timeout`, or else two seconds, to itself.
pub(crate) fn grade(
    sheet: &Sheet,
    strict: bool,
    marks: Marks,
    timeout: Option<Duration>,
    run: &Run,
) -> Result<Vec<GradedRow>> {
    let is_exercise = |row: &&SheetRow| {
        let repeats_header = row.cells == sheet.headings();
        !repeats_header
            && [Field::Task, Field::Polynomial, Field::Answer].iter().any(|&field| sheet.cell(row, field).is_some())
    };
    let rows: Vec<&SheetRow> = sheet.body().iter().filter(is_exercise).collect();
    let done = AtomicUsize::new(0);
    let grade_row = |row: &&SheetRow| {
        run.report("grading", done.fetch_add(1, Ordering::Relaxed), rows.len())?;
        let own = run.with_timeout(timeout.or(Some(ROW_TIMEOUT))).with_progress(None);
        let student = sheet.cell(row, Field::Student).map(str::to_owned);
        let task = sheet.cell(row, Field::Task).and_then(|name| Task::from_name(name).ok());
        Ok(GradedRow {
            number: row.number,
            student,
            task,
            result: contained(|| grade_one(sheet, row, strict, marks, &own)),
        })
    };
    map_independently(&rows, grade_row).into_iter().collect()
}

fn grade_one(sheet: &Sheet, row: &SheetRow, strict: bool, marks: Marks, run: &Run) -> Result<(Question, Judgement)> {
    let cell = |field: Field| match sheet.cell(row, field) {
        Some(cell) => spoiled(cell).map_or(Ok(Some(cell)), |what| {
            Err(Error::file(format!("the spreadsheet turned the cell under {} into {what}: {cell}", field.heading()))
                .with_help("format the column as text, and type the cell again"))
        }),
        None => Ok(None),
    };
    if row.cells.iter().skip(sheet.headings().len()).any(|cell| !cell.trim().is_empty()) {
        return Err(Error::file("the row has more cells than the header")
            .with_help("put quotes around a cell that holds the separator"));
    }
    let task = Task::from_name(cell(Field::Task)?.unwrap_or_default())?;
    let polynomial = cell(Field::Polynomial)?.ok_or_else(|| Error::syntax("the polynomial is missing"))?;
    let question =
        Question::read(task, polynomial, [cell(Field::Divisor)?, cell(Field::At)?, cell(Field::Over)?], marks, run)?;
    let question = Question { strict, ..question };
    let judgement =
        cell(Field::Answer).and_then(|answer| judge(&question, answer.unwrap_or_default(), marks.flag, run));
    match judgement {
        Err(error) if error.kind() == ErrorKind::Interrupted => Err(error),
        judgement => Ok((question, judgement.unwrap_or_else(Judgement::unreadable))),
    }
}
