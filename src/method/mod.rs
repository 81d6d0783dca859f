//! School methods. A rule looks at the exercise as it is written, and declines or writes the lines that a pupil would.
//! Steps are data, whose sentences are in `report/steps/`. `docs/methods.md` has the order of the rules.

mod candidates;
mod choose;
mod denominators;
mod derive;
mod exercise;
mod expanding;
mod expr;
mod factor;
mod factoring;
mod horner;
mod name;
mod next;
mod open;
mod pad;
mod put_in;
mod solving;
mod step;
mod substitution;
mod sum;

pub(crate) use candidates::candidates;
pub(crate) use choose::{Goal, work_out};
pub(crate) use derive::derive;
pub(crate) use exercise::Exercise;
pub(crate) use expr::Expr;
pub(crate) use horner::deflation_tables;
pub(crate) use name::Method;
pub(crate) use next::go_on;
pub(crate) use open::Progress;
pub(crate) use pad::{School, Setting};
pub(crate) use put_in::put_in;
pub(crate) use step::{Aim, End, Identity, Line, Operation, Reason, Step, Working};
pub(crate) use sum::{Base, Sum, Term};
