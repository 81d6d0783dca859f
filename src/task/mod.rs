//! What each command computes, as data. Under `steps` the written-out work is also what gives the answer.

pub(crate) mod board;
mod candidates;
pub(crate) mod divide;
pub(crate) mod evaluate;
pub(crate) mod iterate;
pub(crate) mod plot;
pub(crate) mod rewrite;
pub(crate) mod solve;

use crate::run::Run;

/// What every task is told besides its polynomial.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub steps: bool,
    pub digits: usize,
    pub run: &'a Run,
}
