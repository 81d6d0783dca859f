//! Dense polynomials over the integers and over all exact numbers. Coefficients run from the constant term up.

mod dense;
mod division;
mod euclid;
mod gcd;
mod growth;
mod integer;
mod kronecker;
pub(crate) mod modular;
mod square_free;
mod vector;

pub(crate) use dense::Poly;
pub(crate) use growth::{Growth, gcd_of_powers};
pub(crate) use integer::IntPoly;
pub(crate) use vector::{keep_iterations_apart, vectorized, zeros};
