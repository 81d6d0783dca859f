//! The limits on size. Each is checked on an estimate, before the work is done.

use crate::error::{Error, Result};
use crate::language::Text;

pub(crate) const MAX_BYTES: usize = 64 << 20;
pub(crate) const MAX_DEGREE: usize = 1_000_000;
pub(crate) const MAX_LETTERS: usize = 26;
pub(crate) const MAX_NESTING: usize = 1_000;
pub(crate) const MAX_DIGITS: usize = 10_000_000;

/// Refuses what is past the limit by its estimated size. `what` is the key of its name in the catalogue.
pub(crate) fn check_bits(bits: f64, what: &str) -> Result<()> {
    if bits <= MAX_BYTES as f64 * 8.0 { Ok(()) } else { Err(too_large(what)) }
}

pub(crate) fn too_large(what: &str) -> Error {
    Error::limit(say!("too-large", what = Text::named(what)))
}

pub(crate) fn check_degree(degree: f64) -> Result<()> {
    if degree <= MAX_DEGREE as f64 { Ok(()) } else { Err(Error::limit(say!("degree-limit"))) }
}

pub(crate) fn check_derivatives(count: usize) -> Result<()> {
    if count <= MAX_DEGREE { Ok(()) } else { Err(Error::limit(say!("derivatives-limit"))) }
}

pub(crate) fn check_digits(digits: usize) -> Result<()> {
    match digits {
        0 => Err(Error::syntax(say!("digits-zero"))),
        1..=MAX_DIGITS => Ok(()),
        _ => Err(Error::limit(say!("digits-limit"))),
    }
}
