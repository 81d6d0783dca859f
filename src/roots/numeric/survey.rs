//! For each node, the product of its differences from all others, and the distance to the nearest.

use super::frame::{Frame, Place, SAFE_FACTORS, is_other};
use crate::error::Result;
use crate::roots::arithmetic::{
    Complex, Dyadic, Kernel, LANES, Lanes, Wide, binary_exponent, power_of_two, run_kernel, spread,
};
use crate::roots::parallel;
use crate::run::Run;

/// The size of a bound on the relative error that each factor adds to a product.
pub(super) const FACTOR_ERROR: f64 = -48.0;
const NANOSECONDS_PER_PAIR: f64 = 0.4;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Surroundings {
    /// ∏ (bᵢ − bⱼ) over j ≠ i.
    pub product: Wide,
    /// The size of the distance to the nearest other node: −∞ if two nodes coincide.
    pub gap: f64,
}

/// The surroundings of the points with these indices, in that order.
pub(super) fn survey(points: &[&Dyadic], rows: &[usize], run: &Run) -> Result<Vec<Surroundings>> {
    let mut found = vec![Surroundings { product: Wide::default(), gap: f64::INFINITY }; points.len()];
    let mut pending = rows.to_vec();
    // From the largest point, all far smaller ones would look like one cluster.
    pending.sort_by_cached_key(|&row| points[row].top());
    while let Some(&origin) = pending.first() {
        let frame = Frame::new(points[origin], None, points.iter().copied());
        let (tried, mut rest): (Vec<usize>, Vec<usize>) =
            pending.iter().partition(|&&row| row == origin || frame.resolves(row, found[row].gap));
        let exponent = frame.units.iter().sum::<i64>() - frame.unit;
        let cost = NANOSECONDS_PER_PAIR * tried.len() as f64 * points.len() as f64;
        let batches = parallel::map(tried.chunks(LANES).collect(), cost, |rows| {
            run.check()?;
            Ok(run_kernel(Products { places: &frame.places, rows }))
        })?;
        for (&row, Surroundings { product, gap }) in tried.iter().zip(batches.into_iter().flatten()) {
            found[row] = Surroundings {
                product: Wide::new(product.mantissa, product.exponent + exponent),
                gap: gap + frame.unit as f64,
            };
            if row != origin && !frame.resolves(row, found[row].gap) {
                found[row].gap = found[row].gap.max(frame.blur(row));
                rest.push(row);
            }
        }
        pending = rest;
    }
    Ok(rows.iter().map(|&row| found[row]).collect())
}

/// The surroundings of up to eight places, in their units.
struct Products<'a> {
    places: &'a [Place],
    rows: &'a [usize],
}

impl Kernel for Products<'_> {
    type Output = [Surroundings; LANES];

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let (own, rows) = (Place::<L>::gather(self.places, self.rows), L::load(spread(self.rows, |&row| row as f64)));
        let (one, far) = (L::splat(1.0), L::splat(f64::MAX));
        let (mut product, mut exponents, mut nearest, mut column) =
            (Complex::real(one), [0; LANES], far, L::splat(0.0));
        for places in self.places.chunks(SAFE_FACTORS) {
            for place in places {
                let mut difference = (own.high - Complex::splat(place.high)) + (own.low - Complex::splat(place.low));
                let is_own = one.minus(is_other(rows, column));
                nearest = nearest.least(difference.norm().plus_product(is_own, far));
                difference.re = difference.re.plus(is_own);
                product = product * difference;
                column = column.plus(one);
            }
            let mut scales = product.taxicab().store();
            for (scale, exponent) in scales.iter_mut().zip(&mut exponents) {
                let excess = binary_exponent(*scale);
                (*scale, *exponent) = (power_of_two(-excess), *exponent + excess);
            }
            product = product.scaled(L::load(scales));
        }
        let (products, nearest) = (product.scatter(), nearest.store());
        std::array::from_fn(|lane| Surroundings {
            product: Wide { mantissa: products[lane], exponent: exponents[lane] },
            gap: nearest[lane].log2() / 2.0,
        })
    }
}
