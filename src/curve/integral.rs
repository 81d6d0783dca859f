//! Antiderivatives, integrals, and the area between a curve and the axis.

use std::cmp::Ordering;

use super::point::{Point, Real};
use super::real_roots::narrow;
use super::sign::Signs;
use super::value::{enclose, value_at_number};
use crate::error::Result;
use crate::limits;
use crate::number::{Ball, Decimal, Number, bits_for_digits};
use crate::poly::Poly;
use crate::run::Run;

/// Within so many bits of a tie, an area is taken for the tie, where either neighbour is right.
const TIE_BITS: u32 = 4096;

/// The one through the origin.
pub(crate) fn antiderivative(f: &Poly) -> Result<Poly> {
    limits::check_degree(f.degree() as f64 + 1.0)?;
    let terms = f.coefficients().iter().enumerate().map(|(power, c)| c.scaled((1, power + 1)));
    Ok(Poly::new([Number::zero()].into_iter().chain(terms).collect()))
}

/// An interval, cut where a real polynomial changes its sign.
pub(crate) struct Integral {
    antiderivative: Poly,
    /// Ascending, the interval's ends included.
    pub cuts: Vec<Point>,
    /// The sign between the first two cuts. From there on it alternates.
    first_sign: i8,
}

impl Integral {
    /// The ends come in any order.
    pub fn new(f: &Poly, mut ends: [Point; 2], run: &Run) -> Result<Self> {
        if ends[0].compare(&ends[1], run)?.is_gt() {
            ends.reverse();
        }
        let ([low, high], signs) = (ends, Signs::of(f, run)?);
        let (mut cuts, mut first_sign) = (vec![low], signs.values()[0]);
        for (cut, [before, _, after]) in signs.around_cuts() {
            if cut.compare(&cuts[0], run)?.is_le() {
                first_sign = *after;
            } else if before != after && cut.compare(&high, run)?.is_lt() {
                cuts.push(cut.clone());
            }
        }
        cuts.push(high);
        Ok(Self { antiderivative: antiderivative(f)?, cuts, first_sign: first_sign.unwrap_or(Ordering::Equal) as i8 })
    }

    /// The integral over each piece.
    pub fn pieces(&self, digits: usize, run: &Run) -> Result<Vec<Real>> {
        self.cuts.windows(2).map(|ends| self.sum(&[(&ends[0], -1), (&ends[1], 1)], digits, run)).collect()
    }

    pub fn area(&self, digits: usize, run: &Run) -> Result<Real> {
        let pieces = self.cuts.windows(2).zip([self.first_sign, -self.first_sign].into_iter().cycle());
        let terms: Vec<_> = pieces.flat_map(|(ends, sign)| [(&ends[0], -sign), (&ends[1], sign)]).collect();
        self.sum(&terms, digits, run)
    }

    /// Σ ±F(x). Unless all the points are numbers, there is a piece with one sign in it, so that it is not zero.
    fn sum(&self, terms: &[(&Point, i8)], digits: usize, run: &Run) -> Result<Real> {
        if let Some(numbers) = terms.iter().map(|(x, _)| x.as_number()).collect::<Option<Vec<_>>>() {
            let mut sum = Number::zero();
            for (x, (_, sign)) in numbers.into_iter().zip(terms) {
                sum += &value_at_number(&self.antiderivative, x, run)?.scaled(*sign);
            }
            return Real::of(&sum, digits, run);
        }
        let first_bits = terms.iter().map(|(x, _)| x.known_bits()).fold(bits_for_digits(digits) + 64, u32::max);
        let rounded = narrow(first_bits, run, |bits| {
            let mut sum = Ball::zero();
            for &(x, sign) in terms {
                let value = enclose(&self.antiderivative, x, bits, run)?;
                sum = if sign > 0 { &sum + &value } else { &sum - &value };
            }
            let is_tie = (sum.radius().clone() << (bits_for_digits(digits) + TIE_BITS)) < sum.least_magnitude();
            let at_tie = || sum.mid().to_rational().filter(|_| is_tie).map(|mid| Decimal::from_rational(&mid, digits));
            Ok(Decimal::from_ball(&sum, digits).or_else(at_tie))
        })?;
        Ok(Real { exact: None, rounded })
    }
}
