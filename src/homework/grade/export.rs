//! The export of a form or a learning platform: one row for each pupil, and one column for each question.

use std::collections::{BTreeMap, HashMap};

use super::fields::{Names, missing};
use super::key::{Key, KeyRow, listed};
use super::paper::{AnswerColumn, Entry, Paper, Pupil};
use super::wording;
use crate::error::{Error, Result};
use crate::language::Text;
use crate::parse::file::sheet::{Column, Field, Header, Sheet};
use crate::parse::file::table::Row;

/// The columns that may hold answers: Moodle's `Response n`, or else all but the usual records.
pub(super) fn candidates(header: &Header) -> Vec<&Column> {
    let mut responses = header.all(Field::Answer, |number| number.is_some());
    responses.sort_by_key(|column| column.index);
    let is_open = |column: &&Column| {
        column.heading.is_none_or(|heading| match heading.field {
            Field::Task | Field::Polynomial => heading.number.is_some(),
            field => field == Field::Answer,
        })
    };
    if responses.is_empty() { header.columns.iter().filter(is_open).collect() } else { responses }
}

/// `Question n`, for the column `Response n`.
fn wording_column(header: &Header, answers: &Column) -> Option<usize> {
    let number = answers.heading.filter(|heading| heading.field == Field::Answer)?.number?;
    let columns = [Field::Polynomial, Field::Task].map(|field| header.all(field, |own| own == Some(number)));
    columns.concat().first().map(|column| column.index)
}

/// The number in `Response 3`, or else the column's place from 1.
fn numbered<'a>(columns: impl IntoIterator<Item = &'a Column>) -> BTreeMap<usize, AnswerColumn> {
    let sorted: BTreeMap<usize, &Column> = columns.into_iter().map(|column| (column.index, column)).collect();
    let own = |column: &&Column| column.heading?.number.filter(|&number| number > 0);
    let stated = sorted.values().map(own).collect::<Option<Vec<_>>>().filter(|all| all.is_sorted_by(|a, b| a < b));
    let column = |(place, (index, column)): (usize, (usize, &Column))| {
        let number = stated.as_ref().map_or(place + 1, |numbers| numbers[place]);
        (index, AnswerColumn { number, index, heading: column.text.clone() })
    };
    sorted.into_iter().enumerate().map(column).collect()
}

/// `ask` gives a row's columns with the index of the question in each.
fn gathered<'a>(
    sheet: &'a Sheet,
    mut paper: Paper<'a>,
    columns: BTreeMap<usize, AnswerColumn>,
    mut ask: impl FnMut(&mut Paper, &'a Row) -> Result<Vec<(usize, usize)>>,
) -> Paper<'a> {
    let names = Names::of(sheet, true);
    for row in sheet.body() {
        let asked = sheet.check_length(row).and_then(|()| ask(&mut paper, row)).unwrap_or_else(|error| {
            let failed = |column: &AnswerColumn| paper.pose(Some(column.number), None, Err(error.clone()), None);
            columns.keys().copied().zip(columns.values().map(failed)).collect()
        });
        let pupil = paper.pupils.len();
        paper.pupils.push(Pupil { name: names.name(row), row: row.number });
        let entry = |(column, question)| Entry { row: row.number, pupil, question, cell: row.cell(column) };
        paper.entries.extend(asked.into_iter().map(entry));
    }
    paper.columns = columns.into_values().collect();
    paper
}

/// Takes each question from its heading, or from the row's own `Question n`.
pub(super) fn by_wording<'a>(sheet: &'a Sheet, notes: &mut Vec<Text>) -> Result<Paper<'a>> {
    let (candidates, mut graded, mut doubts) = (candidates(&sheet.header), Vec::new(), Vec::new());
    for &column in &candidates {
        let own = wording_column(&sheet.header, column);
        let mut sentences: Vec<&str> =
            own.map_or(vec![&column.text], |own| sheet.body().filter_map(|row| row.text(own)).collect());
        sentences.dedup();
        let mut readings = sentences.into_iter().filter_map(wording::question).peekable();
        let doubt = readings.peek().and_then(|first| first.as_ref().err().cloned());
        match doubt {
            _ if readings.any(|reading| reading.is_ok()) => graded.push((column, own)),
            Some(doubt) => doubts.push(doubt.in_place(say!("column-not-graded", name = listed(&[column])))),
            None => notes.push(say!("column-no-question", name = listed(&[column]))),
        }
    }
    if graded.is_empty() {
        let is_list = [Field::Task, Field::Polynomial].iter().any(|&field| sheet.header.column(field).is_some());
        return Err(match doubts.into_iter().next() {
            Some(doubt) => doubt,
            None if is_list || candidates.is_empty() || sheet.header.column(Field::Answer).is_some() => {
                missing(sheet, &[Field::Task, Field::Polynomial, Field::Answer])
            }
            None => {
                let found = say!("columns-found", count = candidates.len(), names = listed(&candidates));
                Error::file(say!("no-questions", path = sheet.name.clone(), found)).with_help(say!("no-questions-help"))
            }
        });
    }
    notes.extend(doubts.iter().map(|doubt| doubt.message().clone()));
    let columns = numbered(graded.iter().map(|(column, _)| *column));
    let numbers: Vec<usize> = columns.values().map(|column| column.number).collect();
    let mut known = HashMap::new();
    Ok(gathered(sheet, Paper::default(), columns, |paper, row| {
        let ask = |(&(column, own), &number): (&(&'a Column, Option<usize>), &usize)| {
            let sentence = own.map_or(column.text.as_str(), |own| row.text(own).unwrap_or_default());
            let question = known.entry((number, sentence)).or_insert_with(|| {
                let setting = wording::question(sentence).unwrap_or(Err(Error::syntax(say!("polynomial-missing"))));
                paper.pose(Some(number), None, setting, None)
            });
            (column.index, *question)
        };
        Ok(graded.iter().zip(&numbers).map(ask).collect())
    }))
}

pub(super) fn by_key<'a>(sheet: &'a Sheet, key: &Key) -> Result<Paper<'a>> {
    let (candidates, mut paper) = (candidates(&sheet.header), Paper::default());
    // Forms asks for it in a sentence.
    let asks_for_variant = |column: &&Column| {
        let heading = column.text.to_lowercase();
        ["variant", "version", "fassung", "gruppe"].iter().any(|word| heading.contains(word))
    };
    let is_variant = |column: &&Column| sheet.body().any(|row| key.variant(row.text(column.index)).is_ok());
    let stated = sheet.header.all(Field::Variant, |number| number.is_none());
    let variant_column = match key.variants.len() {
        1 => None,
        _ => {
            let mut columns = stated.into_iter().chain(candidates.iter().copied().filter(asks_for_variant));
            let column = columns.clone().find(is_variant).or(columns.next());
            Some(column.ok_or_else(|| missing(sheet, &[Field::Variant]).with_help(say!("variant-column-help")))?.index)
        }
    };
    let candidates: Vec<&Column> = candidates.into_iter().filter(|c| Some(c.index) != variant_column).collect();
    let taken =
        key.variants.iter().map(|variant| key.columns(variant, sheet, &candidates)).collect::<Result<Vec<_>>>()?;
    let (columns, mut asked) = (numbered(taken.iter().flatten().copied()), Vec::new());
    for (variant, taken) in key.variants.iter().zip(taken) {
        let mut rows: Vec<_> = taken.iter().map(|column| column.index).zip(&variant.rows).collect();
        rows.sort_by_key(|(column, _)| *column);
        let pose = |(column, row): (usize, &KeyRow)| {
            let (number, setting) = (columns[&column].number, Ok(row.setting.clone()));
            (column, paper.pose(Some(number), variant.name.clone(), setting, row.points.clone()))
        };
        asked.push(rows.into_iter().map(pose).collect::<Vec<_>>());
    }
    Ok(gathered(sheet, paper, columns, |_, row| {
        Ok(asked[key.variant(variant_column.and_then(|column| row.text(column)))?].clone())
    }))
}
