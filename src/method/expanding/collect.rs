//! Adding up like terms.

use super::round::{Round, innermost, map_brackets, replace_innermost};
use crate::error::Result;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::Sum;
use crate::run::Run;

pub(super) fn inside_brackets(sides: &[Sum]) -> Option<Round> {
    let mut brackets = sides.iter().flat_map(innermost).flat_map(|term| term.brackets());
    brackets.any(|(inner, _)| inner.has_like_terms()).then(|| collecting(sides.iter().map(in_brackets).collect()))
}

pub(super) fn in_brackets(sum: &Sum) -> Sum {
    replace_innermost(sum, &|term| Sum::of([map_brackets(term, Sum::collected)]))
}

/// For sides without brackets.
pub(super) fn round(sides: &[Sum], run: &Run) -> Result<Option<Round>> {
    if !sides.iter().any(Sum::has_like_terms) {
        return Ok(None);
    }
    sides.iter().map(|side| side.standard(run)).collect::<Result<_>>().map(collecting).map(Some)
}

fn collecting(sides: Vec<Sum>) -> Round {
    Round { method: Method::Collect, reason: Reason::Collect, forms: Vec::new(), sides }
}
