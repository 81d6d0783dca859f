//! Reads a row's question and its pupil's name from their columns.

use super::wording::{self, Setting};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::parse::file::sheet::{Field, Sheet};
use crate::parse::file::spoiled::spoiled;
use crate::parse::file::table::{Cell, Row};

/// Names those of `fields` that the sheet lacks.
pub(super) fn missing(sheet: &Sheet, fields: &[Field]) -> Error {
    let absent = fields.iter().filter(|&&field| sheet.header.column(field).is_none()).map(|field| match field {
        Field::Task => say!("heading-task"),
        Field::Polynomial => say!("heading-polynomial"),
        Field::Variant => say!("heading-variant"),
        _ => say!("heading-answer"),
    });
    Error::file(say!("column-missing", names = Text::or(absent), path = sheet.name.clone()))
        .with_help(say!("column-missing-help"))
}

/// The cell's text, unless the spreadsheet has made something else of it.
pub(super) fn unspoiled<'a>(sheet: &Sheet, cell: &'a Cell) -> Result<&'a str> {
    spoiled(cell).map_or(Ok(cell.text.trim()), |what| {
        let heading = sheet.headings().text(cell.column).unwrap_or_default();
        let error = Error::file(say!("cell-spoiled", heading, what, cell = cell.text.trim()));
        Err(error.with_help(say!("cell-spoiled-help")))
    })
}

/// The columns in which a list or a key sets its questions.
pub(super) struct QuestionColumns<'a> {
    sheet: &'a Sheet,
    columns: [Option<usize>; 6],
}

impl<'a> QuestionColumns<'a> {
    pub fn of(sheet: &'a Sheet) -> Result<Self> {
        let required = [Field::Task, Field::Polynomial, Field::Answer];
        if let Some(name) = required.into_iter().find_map(|field| sheet.header.twice(field)) {
            return Err(Error::file(say!("column-twice", name, path = sheet.name.clone())));
        }
        let fields = [Field::Task, Field::Polynomial, Field::Divisor, Field::At, Field::Over, Field::Points];
        let columns = Self { sheet, columns: fields.map(|field| sheet.header.column(field)) };
        // One of the two is enough if it holds whole questions.
        match columns.columns {
            [Some(_), Some(_), ..] => Ok(columns),
            _ if sheet.body().any(|row| columns.setting(row).is_ok()) => Ok(columns),
            _ => Err(missing(sheet, &fields[..2])),
        }
    }

    pub fn has_question(&self, row: &Row) -> bool {
        self.columns[..2].iter().flatten().any(|&column| row.cell(column).is_some())
    }

    pub fn points(&self, row: &Row) -> Option<String> {
        row.text(self.columns[5]?).map(str::to_owned)
    }

    pub fn setting(&self, row: &Row) -> Result<Setting> {
        self.sheet.check_length(row)?;
        let text = |index: usize| -> Result<Option<String>> {
            let Some(cell) = self.columns[index].and_then(|column| row.cell(column)) else { return Ok(None) };
            unspoiled(self.sheet, cell).map(|text| Some(text.into()))
        };
        let (task, polynomial) = (text(0)?, text(1)?);
        let missing = || Error::syntax(say!("polynomial-missing"));
        let setting = match self.columns {
            [Some(_), Some(_), ..] => {
                let task = wording::task(&task.unwrap_or_default())?.name().into();
                Setting { task, polynomial: polynomial.ok_or_else(missing)?, ..Setting::default() }
            }
            _ => task.or(polynomial).and_then(|sentence| wording::question(&sentence)).ok_or_else(missing)??,
        };
        Ok(Setting {
            divisor: text(2)?.or(setting.divisor),
            at: text(3)?.or(setting.at),
            over: text(4)?.or(setting.over),
            ..setting
        })
    }
}

/// The columns that tell whose row it is.
pub(super) struct Names {
    whole: Vec<usize>,
    parts: [Option<usize>; 2],
    accounts: Vec<usize>,
}

impl Names {
    /// In a list, an address or a number may be the row's own, so only `with_accounts` do they stand for a name.
    pub fn of(sheet: &Sheet, with_accounts: bool) -> Self {
        // Forms calls a second column of one heading `Name2`.
        let all = |field| sheet.header.all(field, |_| true).iter().map(|column| column.index).collect();
        Self {
            whole: all(Field::Student),
            parts: [Field::FirstName, Field::LastName].map(|field| sheet.header.column(field)),
            accounts: if with_accounts { all(Field::Account) } else { Vec::new() },
        }
    }

    pub fn name(&self, row: &Row) -> Option<String> {
        let is_name = |text: &&str| !["anonymous", "anonym"].contains(text);
        let first_of = |columns: &[usize]| columns.iter().filter_map(|&column| row.text(column)).find(is_name);
        let [first, last] = self.parts.map(|column| row.text(column?));
        match (first, first_of(&self.whole), last) {
            (Some(first), _, Some(last)) => Some(format!("{first} {last}")),
            // Beside `Vorname`, `Name` is the surname.
            (Some(first), Some(whole), _) if !whole.contains(first) => Some(format!("{first} {whole}")),
            (_, whole, _) => whole.or(first).or(last).or_else(|| first_of(&self.accounts)).map(str::to_owned),
        }
    }
}
