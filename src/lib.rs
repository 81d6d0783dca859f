//! Polynomials in one variable: exact factors, proved roots and Horner's scheme.

mod error;
mod factor;
mod limits;
mod number;
mod parse;
mod poly;
mod roots;
mod run;
mod scheme;
#[cfg(test)]
mod testing;

pub use error::{Error, ErrorKind};
