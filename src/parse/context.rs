//! What is known before a text is read, while it is, and afterwards.

use std::cell::{Cell, RefCell};

use super::tree::Written;
use crate::language::Text;
use crate::poly::Poly;

/// More notes than this on one text would say the same again.
const MOST_NOTES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
}

/// What is known about the decimal mark before a text is read.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Marks {
    /// What the user said.
    pub flag: Option<DecimalMark>,
    /// What unmistakable commas elsewhere in the command show.
    pub seen: Option<DecimalMark>,
}

/// A value with what its spelling showed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading<T = Poly> {
    pub value: T,
    pub variable: Option<char>,
    pub name: Option<char>,
    /// The user typed decimals, and so gets decimals back.
    pub decimals: bool,
    /// The assumptions that the reading rests on.
    pub notes: Vec<Text>,
    pub written: Written,
}

/// What the rules share while they read one text.
#[derive(Clone)]
pub(super) struct Context<'a> {
    pub text: &'a str,
    pub flag: Option<DecimalMark>,
    pub mark: Option<DecimalMark>,
    /// Reads `1/4x` as 1/(4x), which only an answer's second reading does.
    pub products_bind_first: bool,
    /// The text may have several letters, and so a letter may have an index.
    pub several: bool,
    /// The y of `solve(…, y)`.
    pub asked_letter: Cell<Option<char>>,
    /// `2.000` is two thousand.
    pub points_group: Cell<bool>,
    pub decimals: Cell<bool>,
    pub notes: RefCell<Vec<Text>>,
}

impl<'a> Context<'a> {
    pub fn new(text: &'a str, marks: Marks) -> Self {
        let (asked_letter, points_group, decimals, notes) = Default::default();
        Self {
            text,
            flag: marks.flag,
            mark: marks.flag.or(marks.seen),
            products_bind_first: false,
            several: false,
            asked_letter,
            points_group,
            decimals,
            notes,
        }
    }

    pub fn note(&self, note: impl Into<Text>) {
        let (note, mut notes) = (note.into(), self.notes.borrow_mut());
        if notes.len() < MOST_NOTES && !notes.contains(&note) {
            notes.push(note);
        }
    }

    pub fn reading<T>(&self, value: T) -> Reading<T> {
        let (decimals, notes) = (self.decimals.get(), self.notes.take());
        Reading { value, variable: None, name: None, decimals, notes, written: Written::Unknown }
    }
}
