//! Polynomials in one variable: exact values, complete factorizations, and roots to any number of proved digits.
//!
//! ```
//! use horner::Polynomial;
//!
//! let f: Polynomial = "0.2x^4 - 1.4x^3 - 11x^2 + 11x + 30".parse()?;
//! assert_eq!(f.evaluate(&(-4).into())?.to_string(), "-246/5");
//! assert_eq!(f.factor()?.factors().len(), 3);
//!
//! let roots = f.roots(10)?;
//! assert_eq!(roots[3].exact().unwrap().to_string(), "5 + 2*sqrt(10)");
//! assert_eq!(roots[3].re(), "11.32455532");
//! # Ok::<(), horner::Error>(())
//! ```
//!
//! No result is ever a guess: what cannot be decided is an [`Error`]. Numbers convert to and from
//! [`num_bigint::BigInt`] and [`num_rational::BigRational`]. Large tasks run on rayon's current thread pool.

#![warn(missing_docs)]

mod api;
mod cli;
mod error;
mod factor;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod homework;
mod limits;
mod newton;
mod number;
mod parse;
mod poly;
mod report;
mod roots;
mod run;
mod scheme;
mod task;
#[cfg(test)]
mod testing;

/// Runs the manual's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;

pub use api::{Factorization, Number, Polynomial, Root};
#[doc(hidden)]
pub use cli::main as command_line;
pub use error::{Error, ErrorKind};
