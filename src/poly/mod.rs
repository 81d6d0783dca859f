//! Dense polynomials over the integers and over all exact numbers. Coefficients run from the constant term up.

mod components;
mod coprime;
mod dense;
mod division;
mod euclid;
mod formula_gcd;
mod fraction;
mod fractions;
mod gcd;
mod growth;
mod integer;
mod kronecker;
pub(crate) mod modular;
mod multi;
pub(crate) mod packed;
mod pascal;
mod power;
mod shift;
mod square_free;
mod surd_gcd;
mod vector;

pub(crate) use dense::Poly;
pub(crate) use fraction::{Comparison, Fraction, Relation};
pub(crate) use growth::{Growth, gcd_of_powers};
pub(crate) use integer::{IntPoly, word_gcd};
pub(crate) use multi::{Letter, Monomial, MultiPoly, Size};
pub(crate) use vector::zeros;
