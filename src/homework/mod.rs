//! Judging working, grading sheets and setting exercises. Every verdict comes from exact arithmetic.

mod algebra;
mod examiner;
mod finding;
mod goal;
pub(crate) mod grade;
mod hint;
mod inequality;
mod judge;
mod judgement;
mod lost_root;
mod outcome;
pub(crate) mod practice;
mod question;
mod result;
mod rounding;
mod slips;
mod task;
mod walk;
mod worked;

pub(crate) use finding::{Finding, FormulaSlip, Loss, Slip};
pub(crate) use hint::{Advice, Hint, hint};
pub(crate) use judge::judge;
pub(crate) use judgement::{Echo, Judgement, Mark, Merit, PupilRow, Verdict};
pub(crate) use question::{Problem, Question};
pub(crate) use task::Task;
pub(crate) use worked::{InLetters, LetteredResult, Worked};
