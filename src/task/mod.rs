//! What each command computes, as data. Under `steps` the written-out work is also what gives the answer.

pub(crate) mod analyse;
pub(crate) mod build;
pub(crate) mod chart;
pub(crate) mod compare;
pub(crate) mod divide;
pub(crate) mod evaluate;
pub(crate) mod integrate;
pub(crate) mod iterate;
pub(crate) mod letters;
pub(crate) mod plot;
pub(crate) mod rewrite;
pub(crate) mod solve;
pub(crate) mod tabulate;
pub(crate) mod working;

use crate::language::Language;
use crate::run::Run;

/// What every task is told besides its polynomial.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub steps: bool,
    pub digits: usize,
    /// Its schools' habits choose among methods and notations.
    pub language: Language,
    pub run: &'a Run,
}
