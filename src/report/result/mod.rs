//! The sentences, formulas and JSON fields of each command.

mod check;
pub(crate) mod curve;
mod divide;
mod evaluate;
mod feedback;
pub(crate) mod grade;
mod hint;
pub(crate) mod letters;
mod mention;
mod newton;
mod plain_points;
pub(crate) mod points;
mod practice;
mod rewrite;
mod slips;
pub(super) mod solve;
mod tutor;

pub(crate) use check::Checked;
pub(crate) use hint::Hinted;
pub(crate) use plain_points::PlainLines;
pub(crate) use practice::Worksheet;
pub(crate) use tutor::Tutor;
