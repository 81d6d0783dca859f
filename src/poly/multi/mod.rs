//! Sparse polynomials in several letters, over all exact numbers.

mod division;
mod integers;
mod letter;
mod monomial;
mod product;
mod size;
mod sparse;
#[cfg(test)]
mod tests;

pub(crate) use letter::Letter;
pub(crate) use monomial::Monomial;
pub(crate) use size::Size;
pub(crate) use sparse::MultiPoly;
