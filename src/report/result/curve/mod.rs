//! Inequalities, the discussion of a curve, built polynomials, integrals, tables of values, and the numbers of a plot.

mod analyse;
pub(crate) mod build;
mod chart;
pub(crate) mod compare;
mod graphed;
mod integrate;
mod reasons;
pub(crate) mod tabulate;
mod working;
