//! The sentences, formulas and JSON fields of each command.

mod board;
mod check;
mod divide;
mod evaluate;
mod feedback;
pub(crate) mod grade;
mod newton;
pub(crate) mod points;
pub(crate) mod practice;
mod rewrite;
pub(super) mod solve;
mod table;

pub(crate) use check::Checked;
