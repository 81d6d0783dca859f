//! Horner's schemes, each with its table as data, and the fast routes to the same results.

mod compensated;
pub(crate) mod complete;
pub(crate) mod compose;
pub(crate) mod count;
mod curve;
pub(crate) mod division;
pub(crate) mod long_division;
mod scalar;
pub(crate) mod simple;
mod table;
#[cfg(test)]
mod tests;
mod value;

pub(crate) use curve::{Accuracy, Curve, Workspace};
pub(crate) use scalar::Scalar;
pub(crate) use table::{Role, Row, Table, TableKind};
pub(crate) use value::{Evaluation, value_at};
