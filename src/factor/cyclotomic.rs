//! Cyclotomic factors, which split into many pieces modulo every prime but are known to be irreducible (Gauss).
//!
//! Φₘ divides f exactly if f · ∏ (x^(m/p) − 1), over the primes p that divide m, vanishes modulo xᵐ − 1. One
//! coefficient of that product costs a few additions, so every possible order can be tried.

use std::f64::consts::SQRT_2;

use rug::Integer;

use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{Field, fold, prime_divisors, primes_from};
use crate::poly::word_gcd;
use crate::run::Run;

/// Orders are proposed modulo this prime, and then confirmed over ℤ.
const FIELD: Field = Field::LARGEST;
/// Single coefficients that must vanish before all are computed. The first one rules out nearly every order.
const PROBES: u32 = 24;

/// Φ_order, as the series of ∏ (1 − xᵈ)^μ(order/d).
pub(super) fn polynomial(order: usize, run: &Run) -> Result<IntPoly> {
    let primes = prime_divisors(order);
    let radical: usize = primes.iter().product();
    let mut series = vec![Integer::new(); primes.iter().map(|prime| prime - 1).product::<usize>() + 1];
    series[0] = 1.into();
    for subset in 0..1 << primes.len() {
        run.check()?;
        let step = radical / chosen(&primes, subset).product::<usize>();
        let multiplies = subset.count_ones() % 2 == 0;
        for index in step..series.len() {
            let power = if multiplies { series.len() - 1 + step - index } else { index };
            let (lower, upper) = series.split_at_mut(power);
            if multiplies { upper[0] -= &lower[power - step] } else { upper[0] += &lower[power - step] }
        }
    }
    Ok(IntPoly::new(series).primitive().inflated(order / radical))
}

/// The irreducible factors of Φ_order(x^exponent).
pub(super) fn inflated(order: usize, exponent: usize, run: &Run) -> Result<Vec<IntPoly>> {
    // The power of a root of unity of order m has the order m / word_gcd(m, exponent).
    let orders =
        (1..=exponent).filter(|&d| exponent.is_multiple_of(d) && word_gcd(order as u64, (exponent / d) as u64) == 1);
    orders.map(|divisor| polynomial(order * divisor, run)).collect()
}

/// The m with f = Φₘ, for an irreducible `f`.
pub(super) fn order(f: &IntPoly, run: &Run) -> Result<Option<usize>> {
    if *f.leading() == 1 && *f.coefficients()[0].as_abs() == 1 {
        for order in likely_orders(f, run)? {
            if polynomial(order, run)? == *f {
                return Ok(Some(order));
            }
        }
    }
    Ok(None)
}

/// Divides a square-free `f` by its cyclotomic factors, and returns them.
pub(super) fn split_off(f: &mut IntPoly, run: &Run) -> Result<Vec<IntPoly>> {
    let mut factors = Vec::new();
    for order in likely_orders(f, run)? {
        let factor = polynomial(order, run)?;
        if let Some(quotient) = f.exact_quotient(&factor, run)? {
            *f = quotient;
            factors.push(factor);
        }
    }
    Ok(factors)
}

/// Every m for which Φₘ divides `f` modulo a large prime, descending.
fn likely_orders(f: &IntPoly, run: &Run) -> Result<Vec<usize>> {
    let image = f.modulo(FIELD);
    let primes: Vec<_> =
        primes_from(2).map(|prime| prime as usize).take_while(|&prime| prime <= f.degree() + 1).collect();
    let mut orders = Vec::new();
    visit_orders(1, &mut Vec::new(), &primes, f.degree(), &mut |order, divisors| {
        // Long runs of equal coefficients cancel everywhere but at the ends of f, so those come first.
        // Multiples of an irrational number spread the other probes evenly.
        let spread = (1..PROBES).map(|probe| ((f64::from(probe) * SQRT_2).fract() * order as f64) as usize);
        let mut powers = [0, order - 1, f.degree() % order].into_iter().chain(spread);
        if powers.all(|power| coefficient(image.coefficients(), order, divisors, power) % i64::from(FIELD.prime()) == 0)
        {
            run.check()?;
            orders.extend(all_coefficients_vanish(image.coefficients(), order, divisors).then_some(order));
        }
        Ok(())
    })?;
    orders.sort_unstable_by(|left, right| right.cmp(left));
    Ok(orders)
}

/// Visits `order` with its prime `divisors`, and its multiples by `primes` whose φ is at most `room` times as large.
fn visit_orders(
    order: usize,
    divisors: &mut Vec<usize>,
    primes: &[usize],
    room: usize,
    visit: &mut impl FnMut(usize, &[usize]) -> Result<()>,
) -> Result<()> {
    visit(order, divisors)?;
    for (index, &prime) in primes.iter().enumerate().take_while(|&(_, &prime)| prime - 1 <= room) {
        divisors.push(prime);
        let (mut multiple, mut room) = (order * prime, room / (prime - 1));
        while room > 0 {
            visit_orders(multiple, divisors, &primes[index + 1..], room, visit)?;
            (multiple, room) = (multiple.saturating_mul(prime), room / prime);
        }
        divisors.pop();
    }
    Ok(())
}

/// One coefficient of f · ∏ (x^(−order/p) − 1) modulo x^order − 1.
fn coefficient(residues: &[u32], order: usize, primes: &[usize], power: usize) -> i64 {
    let Some((prime, others)) = primes.split_first() else {
        return residues.iter().skip(power).step_by(order).map(|&residue| i64::from(residue)).sum();
    };
    coefficient(residues, order, others, (power + order / prime) % order) - coefficient(residues, order, others, power)
}

fn all_coefficients_vanish(residues: &[u32], order: usize, primes: &[usize]) -> bool {
    let mut row = fold(FIELD, residues, order);
    for prime in primes {
        let mut rotated = row.clone();
        rotated.rotate_left(order / prime);
        row.iter_mut().zip(rotated).for_each(|(entry, shifted)| *entry = FIELD.subtract(*entry, shifted));
    }
    row.iter().all(|&entry| entry == 0)
}

fn chosen(primes: &[usize], subset: u32) -> impl Iterator<Item = usize> {
    primes.iter().enumerate().filter(move |(index, _)| subset >> index & 1 == 1).map(|(_, &prime)| prime)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(24))]

    #[test]
    fn the_factors_of_an_inflation_multiply_back(base in 1..40usize, exponent in 1..19usize) {
        let run = Run::default();
        let factors = inflated(base, exponent, &run)?;
        let product = factors.iter().fold(IntPoly::one(), |product, factor| product.times(factor));
        assert_eq!(product, polynomial(base, &run)?.inflated(exponent));
    }

    #[test]
    fn exactly_the_planted_orders_are_found(orders in proptest::collection::btree_set(1..130usize, 0..4)) {
        let (run, other) = (Run::default(), IntPoly::from_words(&[2, 0, 2, 1]));
        let planted = orders.iter().rev().map(|&order| polynomial(order, &run)).collect::<Result<Vec<_>>>()?;
        let mut f = planted.iter().fold(other.clone(), |product, factor| product.times(factor));
        assert_eq!(split_off(&mut f, &run)?, planted);
        assert_eq!(f, other);
    }
}
