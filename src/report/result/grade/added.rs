//! The columns that `--output` adds to the sheet.

use super::words;
use crate::error::Result;
use crate::homework::grade::{Answer, Attempt, Class};
use crate::language::Language;
use crate::number::Number;
use crate::parse::file::sheet::Field;
use crate::parse::file::table::Cell;
use crate::report::document::{Text, Tone, text};
use crate::report::render::{Alphabet, Pen, Style};
use crate::report::result::check::Checked;
use crate::report::sheet::AddedColumn;
use crate::task::Job;
use crate::threads;

/// Headings, verdicts and the names of findings are in the language `terms`, and sentences in that of `style`.
pub(crate) fn added_columns(class: &Class, terms: Language, job: Job, style: &Style) -> Result<Vec<AddedColumn>> {
    let pen = Pen { alphabet: Alphabet::Unicode, ..style.pen() };
    let term = |text: &Text| Pen { language: terms, ..pen }.sentence(text);
    let findings = |attempt: &Attempt| -> Result<String> {
        let (question, judgement) = match class.judged(attempt) {
            Ok(judged) => judged,
            Err(error) => return Ok(pen.sentence(error.message())),
        };
        let messages = Checked { question, judgement, worked: None }.messages(question.subject(job), pen)?;
        let line = |(code, message): (&str, String)| {
            format!("{}: {message}", if terms == Language::ENGLISH { code.into() } else { term(&words::slip(code)) })
        };
        Ok(judgement
            .findings
            .iter()
            .map(|finding| finding.code())
            .zip(messages)
            .map(line)
            .collect::<Vec<_>>()
            .join(" "))
    };
    let findings = threads::map(class.is_large(), class.attempts.iter().collect(), findings)?;
    let number = |points: &Number| -> Result<Cell> {
        // A sheet with semicolons comes from a spreadsheet that has decimal commas.
        let pen = Pen { decimal_comma: class.sheet.delimiter == b';', ..Pen::new(Alphabet::Ascii) };
        let value = points.as_rational().map_or(0.0, |points| points.numer().to_f64() / points.denom().to_f64());
        Ok(Cell::number(value, pen.formula(&words::points(points, job)?)))
    };
    let column = |field, own: Option<usize>| {
        let heading = match field {
            Field::Verdict => say!("heading-verdict"),
            Field::Findings => say!("heading-findings"),
            _ => say!("heading-earned"),
        };
        let heading = term(&own.map_or(heading.clone(), |own| text![heading, " ", own]));
        AddedColumn { field, number: own, heading, cells: Vec::new() }
    };
    let numbers: Vec<Option<usize>> =
        if class.is_export() { class.columns.iter().map(|column| Some(column.number)).collect() } else { vec![None] };
    let mut groups: Vec<[AddedColumn; 3]> = numbers
        .iter()
        .map(|&own| [Field::Verdict, Field::Findings, Field::Earned].map(|field| column(field, own)))
        .collect();
    for answer in &class.answers {
        let attempt = class.attempt(answer);
        let group = numbers.binary_search(&Some(class.asked(attempt).number)).unwrap_or(0);
        let verdict = words::verdict(attempt);
        let cells = [
            (Cell::text(term(&verdict.text)), verdict.tone),
            (Cell::text(findings[answer.attempt].as_str()), Tone::Plain),
            (number(&class.points([answer])[0])?, if class.is_export() { verdict.tone } else { Tone::Plain }),
        ];
        groups[group]
            .iter_mut()
            .zip(cells)
            .for_each(|(column, (cell, tone))| column.cells.push((answer.row, cell, tone)));
    }
    if !class.is_export() {
        return Ok(groups.into_iter().flatten().collect());
    }
    // The points stand side by side, so that they can be copied into a mark book.
    let total = |answers: &[Answer]| Ok((answers[0].row, number(&class.points(answers)[0])?, Tone::Result));
    let cells = class.answers.chunk_by(|one, other| one.row == other.row).map(total).collect::<Result<_>>()?;
    let (words, points): (Vec<_>, Vec<_>) =
        groups.into_iter().map(|[verdict, findings, points]| ([verdict, findings], points)).unzip();
    let total = AddedColumn { cells, ..column(Field::Earned, None) };
    Ok([total].into_iter().chain(points).chain(words.into_iter().flatten()).collect())
}
