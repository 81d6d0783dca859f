//! The rational factors of degree at most 4, without the cost of a full factorization.
//!
//! Modulo a prime, such a factor is a product of irreducibles of degree at most 4, and there are only a few of those.
//! Mostly their degrees at a few primes rule a factor out. Otherwise they alone are lifted and recombined.

mod image;
mod lift;

use rug::Integer;

use image::Image;
use lift::Lifted;

use super::closed_form::MAX_DEGREE;
use crate::error::Result;
use crate::factor;
use crate::poly::IntPoly;
use crate::poly::modular::{Field, primes_from};
use crate::run::Run;

/// Lifting costs about as much as one more prime for so many bits.
const BITS_PER_PRIME: u32 = 48;
const MOST_PRIMES: u32 = 32;
/// So many primes are tried for one with few factors.
const PATIENCE: u32 = 8;
/// With more modular factors than this, it pays to look for a better prime.
const FEW_FACTORS: usize = 8;
/// The modulus has this many bits to spare, so that a wrong product is told by the size of its trace.
const SPARE_BITS: u32 = 32;

/// What the images modulo a few primes show.
enum Finding {
    NoFactor,
    Best(Image),
    Repeated,
}

/// Divides a primitive `f` with f(0) ≠ 0 by its irreducible factors of low degree, and returns them. Unless `f` is
/// square-free, it needs a `patience`: after so many primes in a row with a repeated factor, the answer is `None`.
pub(super) fn split_off(f: &mut IntPoly, patience: Option<usize>, run: &Run) -> Result<Option<Vec<IntPoly>>> {
    let image = match best_image(f, patience, run)? {
        Finding::NoFactor => return Ok(Some(Vec::new())),
        Finding::Repeated => return Ok(None),
        Finding::Best(image) => image,
    };
    if image.linear_count() <= FEW_FACTORS || patience.is_some() {
        return recombine(f, &image, run).map(Some);
    }
    // Many roots modulo every prime are probably rational, and those need less lifting.
    let linear = |root: rug::Rational| IntPoly::new(vec![(-root.numer()).into(), root.denom().clone()]);
    let mut factors: Vec<IntPoly> = factor::rational_roots(f, run)?.into_iter().map(linear).collect();
    for factor in &factors {
        divide(f, factor, run)?;
    }
    if let Finding::Best(image) = if factors.is_empty() { Finding::Best(image) } else { best_image(f, None, run)? } {
        factors.extend(recombine(f, &image, run)?);
    }
    Ok(Some(factors))
}

/// The image with the fewest factors among a few, unless their degrees rule out every low one.
fn best_image(f: &IntPoly, patience: Option<usize>, run: &Run) -> Result<Finding> {
    let (mut possible, mut best, mut tried) = (u32::MAX, None::<Image>, 0);
    let (wanted, mut start, mut repeated) = (1 + coefficient_bits(f) / BITS_PER_PRIME, 3, 0);
    while f.degree() > 0
        && let Some(prime) = primes_from(start).next()
    {
        start = prime + 1;
        let Some(image) = Image::new(f, Field::new(prime), run)? else {
            repeated += usize::from(tried == 0 && !f.leading().is_divisible_u(prime));
            if Some(repeated) == patience {
                return Ok(Finding::Repeated);
            }
            // Many roots stay apart only modulo a large prime.
            start += (prime / 2).min(1 << 20);
            continue;
        };
        (possible, tried) = (possible & image.possible_degrees(), tried + 1);
        if possible == 0 {
            break;
        }
        let is_split = image.linear_count() == f.degree();
        let image = best.into_iter().chain([image]).min_by_key(Image::factor_count);
        let is_good = image.as_ref().is_some_and(|image| image.factor_count() <= FEW_FACTORS);
        if is_split || tried >= if is_good { wanted.min(MOST_PRIMES) } else { PATIENCE } {
            return Ok(image.map_or(Finding::NoFactor, Finding::Best));
        }
        best = image;
    }
    Ok(Finding::NoFactor)
}

/// A bound for aₙ times the coefficients of a monic factor: the smaller of Mignotte's, and that from Fujiwara's bound
/// 2·max |aₙ₋ₖ/aₙ|^(1/k) on the roots.
fn coefficient_bits(f: &IntPoly) -> u32 {
    let leading = f.leading().significant_bits();
    let ratio =
        |(depth, lower): (u32, &Integer)| (lower.significant_bits() + 1).saturating_sub(leading).div_ceil(depth);
    let radius = 1 + (1..).zip(f.coefficients().iter().rev().skip(1)).map(ratio).max().unwrap_or(0);
    let measure = f.height_bits() + (f.degree() + 1).ilog2() / 2 + 1;
    MAX_DEGREE as u32 + measure.min(leading.saturating_add(radius.saturating_mul(MAX_DEGREE as u32)))
}

/// Tries the products by rising degree, so that each factor found is irreducible.
fn recombine(f: &mut IntPoly, image: &Image, run: &Run) -> Result<Vec<IntPoly>> {
    let lifted = Lifted::new(f, &image.factors(run)?, coefficient_bits(f) + SPARE_BITS + 1, run)?;
    let mut search = Search { is_used: vec![false; lifted.factors.len()], lifted, rest: f, found: Vec::new(), run };
    for degree in 1..=MAX_DEGREE {
        search.extend(&mut Vec::new(), degree, 0)?;
    }
    Ok(search.found)
}

struct Search<'a> {
    lifted: Lifted,
    is_used: Vec<bool>,
    rest: &'a mut IntPoly,
    found: Vec<IntPoly>,
    run: &'a Run,
}

impl Search<'_> {
    /// Tries each way to add later factors of the `missing` total degree to the `chosen` ones, whose traces add up to
    /// `trace`.
    fn extend(&mut self, chosen: &mut Vec<usize>, missing: usize, trace: i64) -> Result<()> {
        if missing == 0 {
            // Each trace is rounded by at most one unit.
            if trace.unsigned_abs() <= (1 << (63 - SPARE_BITS)) + MAX_DEGREE as u64 {
                self.confirm(chosen)?;
            }
            return Ok(());
        }
        if missing > 1 {
            self.run.check()?;
        }
        for next in chosen.last().map_or(0, |last| last + 1)..self.is_used.len() {
            let factor = &self.lifted.factors[next];
            let (degree, trace) = (factor.monic.degree(), trace.wrapping_add(factor.trace));
            if degree <= missing && !self.is_used[next] && chosen.first().is_none_or(|&first| !self.is_used[first]) {
                chosen.push(next);
                self.extend(chosen, missing - degree, trace)?;
                chosen.pop();
            }
        }
        Ok(())
    }

    fn confirm(&mut self, chosen: &[usize]) -> Result<()> {
        let candidate = self.lifted.candidate(chosen);
        if divide(self.rest, &candidate, self.run)? {
            chosen.iter().for_each(|&index| self.is_used[index] = true);
            self.found.push(candidate);
        }
        Ok(())
    }
}

/// Whether `divisor` went into `f`, which does not vanish at 0.
pub(super) fn divide(f: &mut IntPoly, divisor: &IntPoly, run: &Run) -> Result<bool> {
    run.check()?;
    if !f.coefficients()[0].is_divisible(&divisor.coefficients()[0]) {
        return Ok(false);
    }
    Ok(f.exact_quotient(divisor, run)?.map(|quotient| *f = quotient).is_some())
}
