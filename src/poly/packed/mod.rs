//! Sparse polynomials in several letters over ℤ: the engine under `MultiPoly`. Letters are numbered from 0.

mod division;
mod gcd;
mod lifting;
mod packing;
mod point;
mod product;
mod shape;
mod sums;
mod terms;
#[cfg(test)]
mod tests;

pub(crate) use lifting::lift;
pub(crate) use point::Point;
pub(crate) use terms::IntMulti;
