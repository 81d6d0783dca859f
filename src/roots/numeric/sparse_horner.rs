//! Horner's scheme at one point on GMP's integers, stepping over absent powers by repeated squaring.

use std::borrow::Cow;

use super::coefficients::Term;
use crate::error::Result;
use crate::roots::arithmetic::{Dyadic, size_of_count};
use crate::run::Run;

/// The value within 2^`tolerance`, where Σ|aₖ|·|point|ᵏ is at most 2^`bound`.
pub(super) fn evaluate(terms: &[Term], point: &Dyadic, bound: f64, tolerance: f64, run: &Run) -> Result<Dyadic> {
    let (Some(first), Some(last)) = (terms.first(), terms.last()) else { return Ok(Dyadic::default()) };
    if point.is_zero() {
        return Ok(if first.power == 0 { first.value.clone() } else { Dyadic::default() });
    }
    // Half of the tolerance goes to the powers, whose relative errors add up to less than 4n roundings.
    let power_bits = (bound - tolerance).max(0.0) + size_of_count(last.power + 1) + 4.0;
    // The other half goes to two truncations of √2 units for each term.
    let (share, modulus) = (tolerance - size_of_count(terms.len()) - 3.0, point.size());
    let (mut sum, mut reached) = (Dyadic::default(), last.power);
    for term in terms.iter().rev() {
        let grid = (share - term.power as f64 * modulus).floor() as i64;
        let product = &sum * &*power(point, reached - term.power, power_bits as i64, run)?;
        sum = &product.on_grid(grid) + &term.value.clone().on_grid(grid);
        reached = term.power;
    }
    Ok(if reached == 0 { sum } else { &sum * &*power(point, reached, power_bits as i64, run)? })
}

fn power<'a>(base: &'a Dyadic, exponent: usize, bits: i64, run: &Run) -> Result<Cow<'a, Dyadic>> {
    run.check()?;
    Ok(match exponent {
        0 => Cow::Owned(rug::Integer::from(1).into()),
        1 => Cow::Borrowed(base),
        _ => {
            let half = power(base, exponent / 2, bits, run)?;
            let square = (&*half * &*half).rounded(bits);
            Cow::Owned(if exponent % 2 == 1 { (&square * base).rounded(bits) } else { square })
        }
    })
}
