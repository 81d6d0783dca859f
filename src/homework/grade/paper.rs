//! Who was asked what, and answered what, whichever shape the sheet has.

use std::collections::HashMap;

use super::wording::Setting;
use crate::error::Result;
use crate::parse::file::table::Cell;

/// A question as the sheet or the key sets it.
#[derive(Clone, Debug)]
pub(super) struct Posed {
    /// From 1. Variants share their number, as do the questions that a platform draws for one column.
    pub number: usize,
    pub variant: Option<String>,
    pub setting: Result<Setting>,
    pub points: Option<String>,
}

pub(crate) struct Pupil {
    pub name: Option<String>,
    /// The first row with an answer.
    pub row: usize,
}

/// `pupil` and `question` are indices.
pub(super) struct Entry<'a> {
    pub row: usize,
    pub pupil: usize,
    pub question: usize,
    pub cell: Option<&'a Cell>,
}

/// In an export, the column that holds the answers to the question of this number.
pub(crate) struct AnswerColumn {
    pub number: usize,
    pub index: usize,
    pub heading: String,
}

/// A question's number, variant, setting and points.
type Identity = (Option<usize>, Option<String>, Setting, Option<String>);

#[derive(Default)]
pub(super) struct Paper<'a> {
    pub questions: Vec<Posed>,
    pub pupils: Vec<Pupil>,
    pub entries: Vec<Entry<'a>>,
    pub columns: Vec<AnswerColumn>,
    known: HashMap<Identity, usize>,
}

impl Paper<'_> {
    /// The index of the question, which is read only once however many pupils have it. Without a `number` it gets the next.
    pub fn pose(
        &mut self,
        number: Option<usize>,
        variant: Option<String>,
        setting: Result<Setting>,
        points: Option<String>,
    ) -> usize {
        let next = self.questions.len();
        let identity = setting.as_ref().map(|setting| (number, variant.clone(), setting.clone(), points.clone()));
        let index = identity.map_or(next, |identity| *self.known.entry(identity).or_insert(next));
        if index == next {
            self.questions.push(Posed { number: number.unwrap_or(next + 1), variant, setting, points });
        }
        index
    }
}
