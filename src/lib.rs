//! Polynomials: exact values, complete factorizations, and roots to any number of proved digits.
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
//! [`Polynomial`], [`Multivariate`] (in several letters) and [`Number`] are for computing. A [`Request`] does whatever
//! the command line does, such as judging an answer, and its [`Response`] is rendered in any [`Format`] and
//! [`Language`]. A [`Control`] sets a deadline for any of them, or cancels it.
//!
//! No result is ever a guess: what cannot be decided is an [`Error`]. Numbers convert to and from
//! [`num_bigint::BigInt`] and [`num_rational::BigRational`]. Large tasks run on rayon's current thread pool.

#![warn(missing_docs)]
// What only the program calls is dead without it. The default build finds what is dead in both.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[macro_use]
mod language;

mod api;
#[cfg(feature = "cli")]
mod cli;
mod curve;
mod error;
mod factor;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod homework;
mod jobs;
mod limits;
mod method;
mod newton;
mod number;
#[cfg(any(test, feature = "page"))]
mod page;
mod parse;
mod poly;
mod processor;
mod report;
mod request;
mod roots;
mod run;
mod scheme;
mod task;
#[cfg(test)]
mod testing;
mod threads;

/// Runs the manual's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;

pub use api::{
    Control, Factorization, Finding, Hint, HornerTable, Iteration, Multivariate, Number, Polynomial, Request, Response,
    Root, Step, Verdict,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as command_line;
pub use error::{Error, ErrorKind};
pub use language::Language;
pub use report::render::Format;
