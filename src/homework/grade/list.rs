//! A sheet with one row for each answer, which sets its question beside it.

use std::collections::HashMap;

use super::fields::{Names, QuestionColumns};
use super::paper::{Entry, Paper, Pupil};
use crate::error::Result;
use crate::parse::file::sheet::Sheet;

pub(super) fn paper(sheet: &Sheet, answers: usize) -> Result<Paper<'_>> {
    let (columns, names) = (QuestionColumns::of(sheet)?, Names::of(sheet, false));
    let (mut paper, mut pupils) = (Paper::default(), HashMap::new());
    for row in sheet.body().filter(|row| columns.has_question(row) || row.cell(answers).is_some()) {
        let pupil = *pupils.entry(names.name(row)).or_insert_with_key(|name| {
            paper.pupils.push(Pupil { name: name.clone(), row: row.number });
            paper.pupils.len() - 1
        });
        let question = paper.pose(None, None, columns.setting(row), columns.points(row));
        paper.entries.push(Entry { row: row.number, pupil, question, cell: row.cell(answers) });
    }
    Ok(paper)
}
