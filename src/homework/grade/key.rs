//! A key: the questions of an export, one a row.

use super::fields::QuestionColumns;
use super::wording::Setting;
use crate::error::{Error, Result};
use crate::language::Text;
use crate::parse::file::sheet::{Column, Field, Fit, Header, Likeness, Sheet, essence};
use crate::parse::file::table::column_name;
use crate::run::Run;

pub(super) struct KeyRow {
    pub place: Text,
    pub column: Option<String>,
    pub setting: Setting,
    pub points: Option<String>,
}

/// The questions that one group of pupils was given.
pub(super) struct Variant {
    pub name: Option<String>,
    pub rows: Vec<KeyRow>,
}

pub(crate) struct Key {
    pub(super) name: Text,
    pub(super) variants: Vec<Variant>,
    pub(super) notes: Vec<Text>,
}

/// `Gruppe A` and `a` name the same variant.
fn variant_essence(name: &str) -> String {
    essence(name.split_whitespace().last().unwrap_or_default())
}

impl Key {
    /// A fault in a key is an error for the whole, since it would cost every pupil that question.
    pub fn from_bytes(path: &str, bytes: &[u8], run: &Run) -> Result<Self> {
        let rate = |header: &Header| {
            let found = [Field::Task, Field::Polynomial].iter().filter_map(|&field| header.column(field)).count();
            Fit { grade: [Likeness::Possible, Likeness::Likely, Likeness::Certain][found], evidence: (0, 0) }
        };
        let mut sheet = Sheet::from_bytes(path, bytes, rate, run)?;
        sheet.header.column(Field::Answer).into_iter().for_each(|answers| sheet.rejoin(answers));
        let (columns, mut variants) = (QuestionColumns::of(&sheet)?, Vec::<Variant>::new());
        let [column, variant] = [Field::Column, Field::Variant].map(|field| sheet.header.column(field));
        for row in sheet.body().filter(|row| columns.has_question(row)) {
            let place = say!("place-row", name = sheet.name.clone(), row = row.number);
            let [column, name] = [column, variant].map(|index| row.text(index?).map(str::to_owned));
            let setting = columns.setting(row).map_err(|error| error.in_place(place.clone()))?;
            let row = KeyRow { place, column, setting, points: columns.points(row) };
            match variants.iter_mut().rfind(|variant| variant.name == name) {
                Some(variant) => variant.rows.push(row),
                None => variants.push(Variant { name, rows: vec![row] }),
            }
        }
        match variants.iter().find(|variant| variant.name.is_none()) {
            _ if variants.is_empty() => Err(Error::file(say!("key-empty", path = sheet.name))),
            Some(unnamed) if variants.len() > 1 => {
                Err(Error::file(say!("key-variant-missing")).in_place(unnamed.rows[0].place.clone()))
            }
            _ => Ok(Self { name: sheet.name, variants, notes: sheet.notes }),
        }
    }

    /// The index of the variant that a pupil names.
    pub(super) fn variant(&self, name: Option<&str>) -> Result<usize> {
        let names = || self.variants.iter().map(|variant| variant.name.as_deref().unwrap_or_default());
        let only = |spelt: fn(&str) -> String| {
            let name = spelt(name?);
            let mut same = names().enumerate().filter(|(_, own)| spelt(own) == name);
            same.next().filter(|_| same.next().is_none()).map(|(index, _)| index)
        };
        only(essence).or_else(|| only(variant_essence)).or((self.variants.len() == 1).then_some(0)).ok_or_else(|| {
            Error::file(name.map_or(say!("variant-missing"), |name| say!("variant-unknown", name)))
                .with_help(say!("variant-help", names = Text::and(names())))
        })
    }

    pub(super) fn names_column(&self, heading: &str) -> bool {
        let mut rows = self.variants.iter().take(1).flat_map(|variant| &variant.rows);
        rows.any(|row| row.column.as_deref().is_some_and(|name| same_heading(name, heading)))
    }

    /// For each row of the variant, its column of `sheet`. `candidates` are those that may hold answers.
    pub(super) fn columns<'a>(
        &self,
        variant: &Variant,
        sheet: &'a Sheet,
        candidates: &[&'a Column],
    ) -> Result<Vec<&'a Column>> {
        let found = || say!("columns-found", count = candidates.len(), names = listed(candidates));
        if variant.rows.iter().all(|row| row.column.is_none()) {
            if variant.rows.len() == candidates.len() {
                return Ok(candidates.to_vec());
            }
            let (key, path, questions) = (self.name.clone(), sheet.name.clone(), variant.rows.len());
            return Err(Error::file(say!("key-count", key = key, questions, path = path, found = found()))
                .with_help(say!("key-count-help")));
        }
        let mut columns: Vec<&Column> = Vec::new();
        for row in &variant.rows {
            let fail = |message| Error::file(message).in_place(row.place.clone());
            let name = row.column.as_deref().ok_or_else(|| fail(say!("key-column-missing")))?;
            let column = match named(name, &sheet.header, candidates)[..] {
                [column] if columns.iter().all(|other| other.index != column.index) => column,
                [_] => return Err(fail(say!("key-column-again", name))),
                [] => return Err(fail(say!("key-column-unknown", name, path = sheet.name.clone(), found = found()))),
                _ => return Err(fail(say!("column-twice", name, path = sheet.name.clone()))),
            };
            columns.push(column);
        }
        Ok(columns)
    }
}

pub(super) fn listed(columns: &[&Column]) -> Text {
    Text::and(columns.iter().map(|column| say!("quoted", text = &column.text)))
}

/// Signs count here, since two questions may differ in nothing else.
fn same_heading(one: &str, other: &str) -> bool {
    let squeezed = |text: &str| text.split_whitespace().collect::<String>().to_lowercase();
    squeezed(one) == squeezed(other)
}

/// The columns that `name` may mean: by heading, by the spreadsheet's letter, or by place among the answers.
fn named<'a>(name: &str, header: &'a Header, candidates: &[&'a Column]) -> Vec<&'a Column> {
    let those =
        |fits: &dyn Fn(&Column) -> bool| header.columns.iter().filter(|column| fits(column)).collect::<Vec<_>>();
    let by_place = name.parse::<usize>().ok().and_then(|place| candidates.get(place.checked_sub(1)?));
    let ways = [
        those(&|column| same_heading(name, &column.text)),
        those(&|column| column_name(column.index) == name),
        by_place.into_iter().copied().collect(),
    ];
    ways.into_iter().find(|columns| !columns.is_empty()).unwrap_or_default()
}
