//! The limits on size. Each is checked on an estimate, before the work is done.

use crate::error::{Error, Result};

pub(crate) const MAX_BYTES: usize = 64 << 20;
pub(crate) const MAX_DEGREE: usize = 1_000_000;
pub(crate) const MAX_NESTING: usize = 1_000;
pub(crate) const MAX_DIGITS: usize = 10_000_000;

/// Refuses `what` if its estimated size is past the limit.
pub(crate) fn check_bits(bits: f64, what: &str) -> Result<()> {
    if bits <= MAX_BYTES as f64 * 8.0 { Ok(()) } else { Err(too_large(what)) }
}

pub(crate) fn too_large(what: &str) -> Error {
    Error::limit(format!("{what} would be larger than the limit of 64 MiB"))
}

pub(crate) fn check_degree(degree: f64) -> Result<()> {
    if degree <= MAX_DEGREE as f64 { Ok(()) } else { Err(Error::limit("the degree is above the limit of 1,000,000")) }
}

pub(crate) fn check_derivatives(count: usize) -> Result<()> {
    if count <= MAX_DEGREE {
        Ok(())
    } else {
        Err(Error::limit("the number of derivatives is above the limit of 1,000,000"))
    }
}

pub(crate) fn check_digits(digits: usize) -> Result<()> {
    match digits {
        0 => Err(Error::syntax("the number of digits must be at least 1")),
        1..=MAX_DIGITS => Ok(()),
        _ => Err(Error::limit("the number of digits is above the limit of 10,000,000")),
    }
}
