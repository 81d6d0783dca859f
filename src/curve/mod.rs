//! Real polynomials as curves: exact points and signs on the line, inequalities, turning points, areas, and the
//! polynomial that meets given conditions.

mod analysis;
mod build;
mod dependence;
mod integral;
mod interpolate;
mod line;
mod parameter;
mod point;
mod real_roots;
mod set;
mod sign;
#[cfg(test)]
mod tests;
mod value;

pub(crate) use analysis::{Analysis, Level, Shape, Symmetry};
pub(crate) use build::{Condition, Conjugates, Misfit, Wanted, with_conjugates};
pub(crate) use integral::{Integral, antiderivative};
pub(crate) use interpolate::{divided_differences, first_of_each};
pub(crate) use line::position;
pub(crate) use parameter::root_counts;
pub(crate) use point::{Point, Real, digits_apart, real_roots};
pub(crate) use set::{End, Interval, RealSet};
pub(crate) use sign::{Signs, require_real, solve, solve_chain};
pub(crate) use value::{value_at, value_at_number};
