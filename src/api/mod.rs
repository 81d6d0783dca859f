//! The public types. They wrap the inner ones, which are free to change.

mod arithmetic;
mod control;
mod error;
mod multivariate;
mod number;
mod operators;
mod polynomial;
mod request;
mod response;
mod schemes;
mod solve;
mod steps;

pub use control::Control;
pub use multivariate::Multivariate;
pub use number::Number;
pub use polynomial::Polynomial;
pub use request::Request;
pub use response::{Finding, Response, Verdict};
pub use schemes::{HornerTable, Iteration};
pub use solve::{Factorization, Root};
pub use steps::{Hint, Step};

use std::fmt;

use crate::error::Result;
use crate::report::render::{Alphabet, Pen};
use crate::report::{Math, Notation};
use crate::run::Run;

/// The digits of a constant whose formula is too long to write.
const FALLBACK_DIGITS: usize = 30;

fn display(
    variable: Option<char>,
    formatter: &mut fmt::Formatter<'_>,
    math: impl FnOnce(Notation) -> Result<Math>,
) -> fmt::Result {
    let run = Run::default();
    match math(Notation::new(variable, false, FALLBACK_DIGITS, &run).in_full()) {
        Ok(math) => formatter.pad(&format!(
            "{}{}",
            if math.is_rounded() { "~" } else { "" },
            Pen::new(Alphabet::Ascii).formula(&math)
        )),
        Err(error) => write!(formatter, "<{error}>"),
    }
}
