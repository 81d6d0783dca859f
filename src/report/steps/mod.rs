//! Working as a document and as JSON. Every sentence has a key that starts with `step-` and a line of its own,
//! by which `check` knows to skip it.

mod formula;
mod hint;
mod lines;
mod reasons;
mod sentences;

pub(super) use formula::Scribe;
pub(super) use lines::{plain, step_of};
pub(super) use reasons::write_reasons;
