//! Polynomials in a power of x: f(x) = g(xᵏ), factored by climbing one prime of k at a time.

use super::capelli::PowerTest;
use super::{cyclotomic, parallel, split};
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::prime_divisors;
use crate::run::Run;

/// The irreducible factors of g(x^exponent), for an irreducible `g` other than x.
pub(super) fn factor(g: IntPoly, exponent: usize, run: &Run) -> Result<Vec<IntPoly>> {
    if exponent == 1 {
        return Ok(vec![g]);
    }
    if let Some(order) = cyclotomic::order(&g, run)? {
        return cyclotomic::inflated(order, exponent, run);
    }
    for step in prime_divisors(exponent).into_iter().chain(exponent.is_multiple_of(4).then_some(4)) {
        let test = PowerTest { g: &g, exponent: step as u32 };
        if test.is_refuted_quickly(run)? {
            continue;
        }
        let factors = split::square_free(g.inflated(step), Some(&test), run)?;
        if factors.len() > 1 {
            return parallel::flat_map(g.degree() * exponent, factors, |piece| factor(piece, exponent / step, run));
        }
    }
    Ok(vec![g.inflated(exponent)])
}
