//! The public types. They wrap the inner ones, which are free to change.

mod number;
mod polynomial;
mod results;

pub use number::Number;
pub use polynomial::Polynomial;
pub use results::{Factorization, Root};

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
