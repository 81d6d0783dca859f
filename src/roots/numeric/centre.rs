//! Moves the origin into the midst of the roots, where that makes the polynomial smaller.
//!
//! Roots that all lie to one side of 0 make the terms cancel, and each 40 bits of cancellation cost a round at a
//! higher precision. Wilkinson's polynomial loses half of them when it is written in powers of x − n/2.

use rug::Integer;

use super::polygon::Polygon;
use super::sparse_horner;
use super::term::Term;
use crate::error::Result;
use crate::limits;
use crate::roots::arithmetic::Dyadic;
use crate::run::Run;

/// Below this degree there is little to gain.
const MIN_DEGREE: usize = 16;
/// The new origin is a multiple of about an eighth of the roots' mean distance from it.
const GRID_BITS: f64 = 3.0;
/// The origin is moved if the terms at the centroid cancel by more bits than this.
const MIN_CANCELLATION: f64 = 64.0;

/// A real point near the centroid of the roots, and the terms of the integer polynomial f in powers of x minus that
/// point. `None` where f is best left as it is.
pub(super) fn recentred(terms: &[Term], polygon: &Polygon, run: &Run) -> Result<Option<(Dyadic, Vec<Term>)>> {
    let [constant, .., second, leading] = terms else { return Ok(None) };
    let degree = leading.power;
    if degree < MIN_DEGREE || second.power + 1 < degree || 2 * terms.len() < degree {
        return Ok(None);
    }
    let divisor = &leading.value * &(-Integer::from(degree)).into();
    let longest = terms.iter().map(|term| term.value.length()).max().unwrap_or(0);
    // |f(c)/aₙ| is the product of the distances from c to the roots.
    let mean_distance = |value: f64| (value - leading.value.size()) / degree as f64;
    let (mut bits, from_zero) = (2 * GRID_BITS as i64, mean_distance(constant.value.size()));
    let mut best: Option<(Dyadic, f64)> = None;
    loop {
        let centroid = second.value.over(&divisor, bits + 2);
        let centroid = centroid.clone().nearest_on_grid(centroid.top() - bits);
        let (bound, value) = (polygon.bound(centroid.size()), size_at(terms, polygon, &centroid, run)?);
        // Clusters inside clusters can lie far nearer to a short point than to their centroid.
        if best.as_ref().is_some_and(|best| value > best.1) {
            break;
        }
        let (distance, grid) = (mean_distance(value), (mean_distance(value) - GRID_BITS).floor() as i64);
        if distance > from_zero + 1.0 / GRID_BITS || value > bound - MIN_CANCELLATION || grid >= centroid.top() {
            return Ok(None);
        }
        // Roots that are nearer to the centroid than its own error ask for more of its bits.
        let is_last = grid >= centroid.top() - bits || degree as i64 * bits > longest;
        if best.as_ref().is_none_or(|best| value < best.1) {
            best = Some((centroid.nearest_on_grid(grid), value));
        }
        if is_last {
            break;
        }
        bits *= 2;
    }
    let Some((origin, _)) = best else { return Ok(None) };
    let growth = degree as f64 * (origin.length() + origin.exponent.abs()) as f64;
    if limits::check_bits(degree as f64 * (longest as f64 + growth), "").is_err() {
        return Ok(None);
    }
    let shifted = taylor_shift(terms, &origin, run)?;
    Ok((shifted[0].power == 0).then_some((origin, shifted)))
}

/// The size of the value at a short point, or of its last bit if it is zero.
fn size_at(terms: &[Term], polygon: &Polygon, point: &Dyadic, run: &Run) -> Result<f64> {
    let degree = terms[terms.len() - 1].power as i64;
    let usual = polygon.bound(point.size()) - (degree * point.length()) as f64;
    let size = sparse_horner::evaluate(terms, point, usual, run)?.size();
    if size > usual + 1.0 {
        return Ok(size);
    }
    let last_bit = (degree * point.exponent.min(0)) as f64;
    Ok(sparse_horner::evaluate(terms, point, last_bit - 1.0, run)?.size().max(last_bit))
}

/// With x = 2ᵉ·y the origin is an integer, and the complete Horner scheme needs no fractions.
fn taylor_shift(terms: &[Term], origin: &Dyadic, run: &Run) -> Result<Vec<Term>> {
    let (degree, exponent) = (terms[terms.len() - 1].power, origin.exponent);
    let least = exponent.min(0) * degree as i64;
    let mut row = vec![Integer::new(); degree + 1];
    for term in terms {
        row[term.power] = (&term.value.re << (exponent * term.power as i64 - least) as usize).into();
    }
    for done in 0..degree {
        run.check()?;
        for power in (done..degree).rev() {
            let (lower, upper) = row.split_at_mut(power + 1);
            lower[power] += &upper[0] * &origin.re;
        }
    }
    let term =
        |(power, re)| Term { power, value: Dyadic { re, im: 0.into(), exponent: least - exponent * power as i64 } };
    Ok(row.into_iter().enumerate().filter(|(_, re)| !re.is_zero()).map(term).collect())
}
