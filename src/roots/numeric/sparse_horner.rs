//! Horner's scheme at one point on GMP's integers, stepping over absent powers by repeated squaring.

use std::borrow::Cow;

use super::term::Term;
use crate::error::Result;
use crate::roots::arithmetic::{Dyadic, size_of_count};
use crate::run::Run;

/// Each term brings three errors of at most √2 units: the power's, the product's and the coefficient's. Those of a
/// last product with the lowest power fit into 2³ units too.
const UNITS_PER_TERM: f64 = 3.0;
/// A k-th power is off by at most 4k roundings, and a number is below 2^(`top` + ½).
const POWER_GUARD_BITS: f64 = 3.0;
/// Products of this many bits take long enough to ask between any two whether to stop.
const LONG_BITS: i64 = 1 << 12;

/// The value within 2^`tolerance`.
///
/// The sum that is still to be multiplied by zᵏ is held in units of its share of the tolerance over |z|ᵏ. So a term
/// that is too small to matter costs nothing, and one that hardly matters costs few bits.
pub(super) fn evaluate(terms: &[Term], point: &Dyadic, tolerance: f64, run: &Run) -> Result<Dyadic> {
    run.check()?;
    if point.is_zero() {
        return Ok(terms.first().filter(|term| term.power == 0).map(|term| term.value.clone()).unwrap_or_default());
    }
    let (share, modulus) = (tolerance - size_of_count(terms.len()) - UNITS_PER_TERM, point.size());
    let unit = |power: usize| (share - power as f64 * modulus).floor() as i64;
    let times_power = |mut sum: Dyadic, exponent: usize, unit: i64| {
        let bits = (sum.top() - unit) as f64 + exponent as f64 * modulus;
        if sum.is_zero() || bits <= 0.0 {
            return Ok(Dyadic::default());
        }
        let guard = POWER_GUARD_BITS + f64::from(exponent.next_power_of_two().ilog2());
        sum *= &*power(point, exponent, (bits + guard).ceil() as i64, run)?;
        Ok::<_, crate::error::Error>(sum.on_grid(unit))
    };
    let (mut sum, mut reached) = (Dyadic::default(), terms.last().map_or(0, |last| last.power));
    for Term { power, value } in terms.iter().rev() {
        let unit = unit(*power);
        sum = times_power(sum, reached - power, unit)?;
        if value.top() > unit {
            sum += &*value.cut_at(unit);
        }
        reached = *power;
    }
    if reached == 0 { Ok(sum) } else { times_power(sum, reached, unit(0)) }
}

/// For an exponent of at least 1. Each rounding has a relative error below 2^−`bits`.
fn power<'a>(base: &'a Dyadic, exponent: usize, bits: i64, run: &Run) -> Result<Cow<'a, Dyadic>> {
    let base = base.cut_at(base.top() - bits - 2);
    let mut power = base.clone();
    for bit in (0..exponent.ilog2()).rev() {
        if bits > LONG_BITS {
            run.check()?;
        }
        let mut next = power.square().rounded(bits);
        if exponent >> bit & 1 == 1 {
            next *= &*base;
        }
        power = Cow::Owned(next.rounded(bits));
    }
    if bits > LONG_BITS {
        run.check()?;
    }
    Ok(power)
}
