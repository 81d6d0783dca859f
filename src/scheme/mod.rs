//! Horner's schemes, each with its table as data, and the fast routes to the same results.

pub(crate) mod complete;
pub(crate) mod compose;
pub(crate) mod count;
pub(crate) mod division;
pub(crate) mod long_division;
pub(crate) mod simple;
mod table;
#[cfg(test)]
mod tests;
mod value;

pub(crate) use table::{Role, Row, Table, TableKind};
pub(crate) use value::{Evaluation, value_at};
