//! Points of the real line that compare exactly: numbers, and roots of polynomials.

use std::cmp::Ordering;
use std::sync::Arc;

use super::real_roots::{FIRST_BITS, RealRoots, narrow};
use crate::error::{Error, Result};
use crate::number::{Ball, Decimal, Number, bits_for_digits};
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::value_at;

/// A longer formula is slower to compute with than the polynomial that it solves.
const LONGEST_WORKING_FORMULA: u32 = 12;

#[derive(Clone, Debug)]
pub(crate) struct Point(Kind);

#[derive(Clone, Debug)]
enum Kind {
    /// Plainly real.
    Number(Number),
    /// The closed form is only there to be shown.
    Root { of: Arc<RealRoots>, index: usize, form: Option<Number> },
}

/// A real number as a result shows it.
#[derive(Clone, Debug)]
pub(crate) struct Real {
    pub exact: Option<Number>,
    pub rounded: Decimal,
}

impl Real {
    pub fn of(number: &Number, digits: usize, run: &Run) -> Result<Self> {
        let exact = number.simplified(run)?;
        Ok(Self { rounded: exact.round(digits, run)?.re, exact: Some(exact) })
    }
}

/// The distinct real roots of a settled `f`, ascending, with their multiplicities. The zero polynomial lists none.
pub(crate) fn real_roots(f: &Poly, run: &Run) -> Result<Vec<(Point, usize)>> {
    if f.degree() == 0 {
        return Ok(Vec::new());
    }
    if let (1, Some(slope), Some(constant)) = (f.degree(), f.leading().as_rational(), f.coefficient(0).as_rational()) {
        return Ok(vec![(Point(Kind::Number((-constant.clone() / slope).into())), 1)]);
    }
    let (all, roots) = RealRoots::new(f, run)?;
    let (all, is_rational) = (Arc::new(all), f.is_rational());
    let is_handy = |form: &Number| {
        form.is_plainly_real()
            && (form.as_formula().is_none() || !is_rational && form.length() <= LONGEST_WORKING_FORMULA)
    };
    let point = |(index, (exact, multiplicity))| match exact {
        Some(form) if is_handy(&form) => (Point(Kind::Number(form)), multiplicity),
        form => (Point(Kind::Root { of: all.clone(), index, form }), multiplicity),
    };
    Ok(roots.into_iter().enumerate().map(point).collect())
}

impl Point {
    /// Fails for a number that is not real.
    pub fn new(number: &Number, run: &Run) -> Result<Self> {
        let real = number.to_real(run)?.ok_or_else(|| Error::undefined(say!("point-not-real")))?;
        Ok(Self(Kind::Number(real)))
    }

    /// The number, if it is simple enough to compute with.
    pub fn as_number(&self) -> Option<&Number> {
        if let Kind::Number(number) = &self.0 { Some(number) } else { None }
    }

    /// The number or a closed form, however long.
    pub fn exact(&self) -> Option<&Number> {
        match &self.0 {
            Kind::Number(number) => Some(number),
            Kind::Root { form, .. } => form.as_ref(),
        }
    }

    /// The precision that costs no refinement.
    pub(super) fn known_bits(&self) -> u32 {
        if let Kind::Root { of, .. } = &self.0 { of.known_bits() } else { FIRST_BITS }
    }

    /// A ball that shrinks to the point as `bits` grows.
    pub fn enclose(&self, bits: u32, run: &Run) -> Result<Ball> {
        match &self.0 {
            Kind::Number(number) => Ok(number.enclose(bits + 32, run)?.re),
            Kind::Root { of, index, .. } => Ok(of.balls(bits, run)?[*index].clone()),
        }
    }

    pub fn round(&self, digits: usize, run: &Run) -> Result<Real> {
        let rounded = match &self.0 {
            Kind::Number(number) => return Real::of(number, digits, run),
            // A root that is no number is not rational, so it is neither zero nor a tie.
            Kind::Root { .. } => narrow(bits_for_digits(digits) + 32, run, |bits| {
                Ok(Decimal::from_ball(&self.enclose(bits, run)?, digits))
            })?,
        };
        Ok(Real { exact: self.exact().cloned(), rounded })
    }

    pub fn is_root_of(&self, g: &Poly, run: &Run) -> Result<bool> {
        match &self.0 {
            Kind::Number(number) => value_at(g, number, run)?.is_zero(run),
            Kind::Root { of, index, .. } => Ok(of.shared_with(g, run)?.contains(index)),
        }
    }

    pub fn compare(&self, other: &Self, run: &Run) -> Result<Ordering> {
        let (of, index) = match (&self.0, &other.0) {
            (Kind::Number(Number::Rational(own)), Kind::Number(Number::Rational(other))) => return Ok(own.cmp(other)),
            (Kind::Number(own), Kind::Number(other)) => return (own - other).sign(run),
            (Kind::Root { .. }, Kind::Number(_)) => return other.compare(self, run).map(Ordering::reverse),
            (Kind::Root { of: own, index: own_index, .. }, Kind::Root { of, index, .. }) if Arc::ptr_eq(own, of) => {
                return Ok(own_index.cmp(index));
            }
            (_, Kind::Root { of, index, .. }) => (of, index),
        };
        let by_balls = |bits| Ok((&self.enclose(bits, run)? - &other.enclose(bits, run)?).sign());
        if let Some(order) = by_balls(FIRST_BITS)? {
            return Ok(order);
        }
        if self.is_root_of(&of.polynomial, run)? {
            return Ok(of.index_of(|bits| self.enclose(bits, run), run)?.cmp(index));
        }
        narrow(2 * FIRST_BITS, run, by_balls)
    }
}

/// The digits, from `least` on, at which no two of these ascending points round alike.
pub(crate) fn digits_apart(points: &[Point], least: usize, run: &Run) -> Result<usize> {
    let mut digits = least;
    for pair in points.windows(2) {
        while pair[0].round(digits, run)?.rounded.compare(&pair[1].round(digits, run)?.rounded).is_eq() {
            digits += 1 + (digits - least) / 4;
        }
    }
    Ok(digits)
}
