//! The sign and the value of a polynomial at a point.

use std::cmp::Ordering;

use rug::Rational;

use super::point::{Point, Real};
use super::real_roots::narrow;
use crate::error::Result;
use crate::number::{self, Ball, Decimal, Number, bits_for_digits};
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::{self, simple};

/// A value is tried as a fraction only if its ball is this good, and the fraction has at most half the bits.
const GUESSING_BITS: u32 = 80;
/// A closed form with more nodes, put into a polynomial, gives nothing that anybody would read.
const LONGEST_INSERTED: u32 = 5;
const MOST_TERMS_BY_POWERS: usize = 8;

/// A ball around `f`(`x`), which shrinks to it as `bits` grows.
pub(super) fn enclose(f: &Poly, x: &Point, bits: u32, run: &Run) -> Result<Ball> {
    let x = x.enclose(bits, run)?;
    let coefficient = |c: &Number| Ok(c.enclose(bits + 32, run)?.re);
    let highest_first = f.highest_first().iter().map(coefficient).collect::<Result<Vec<_>>>()?;
    simple::value::<Ball>(&highest_first, &x, run)
}

/// At a formula it is summed by powers, since π³/3 reads better than the nest that Horner's scheme leaves.
pub(crate) fn value_at_number(f: &Poly, x: &Number, run: &Run) -> Result<Number> {
    if x.as_formula().is_none() || f.terms().count() > MOST_TERMS_BY_POWERS {
        return scheme::value_at(f, x, run);
    }
    Ok(f.terms().rev().fold(Number::zero(), |sum, (power, c)| &sum + &(c * &x.pow(power as u32))))
}

/// For real coefficients.
pub(crate) fn sign_at(f: &Poly, x: &Point, run: &Run) -> Result<Ordering> {
    if let Some(x) = x.as_number() {
        return scheme::value_at(f, x, run)?.sign(run);
    }
    narrow(x.known_bits(), run, |bits| match enclose(f, x, bits, run)?.sign() {
        None => Ok(x.is_root_of(f, run)?.then_some(Ordering::Equal)),
        sign => Ok(sign),
    })
}

/// For real coefficients. The value is exact at a number, and wherever it is a simple fraction.
pub(crate) fn value_at(f: &Poly, x: &Point, digits: usize, run: &Run) -> Result<Real> {
    if let Some(x) = x.as_number() {
        return Real::of(&value_at_number(f, x, run)?, digits, run);
    }
    let takes = |value: &Rational| {
        let value = Number::from(value.clone());
        let is_value = x.is_root_of(&(f - &Poly::constant(value.clone())).settled(run)?, run)?;
        is_value.then(|| Real::of(&value, digits, run)).transpose()
    };
    let first_bits = x.known_bits().max(bits_for_digits(digits) + 64);
    narrow(first_bits, run, |bits| {
        let ball = enclose(f, x, bits, run)?;
        if ball.contains_zero() {
            return takes(Rational::ZERO);
        }
        if (ball.radius().clone() << GUESSING_BITS) > ball.least_magnitude() {
            return Ok(None);
        }
        if let Some(exact) = simple_fraction(&ball).map(|guess| takes(&guess)).transpose()?.flatten() {
            return Ok(Some(exact));
        }
        match Decimal::from_ball(&ball, digits) {
            Some(rounded) => Ok(Some(Real { exact: closed_form(f, x, run)?, rounded })),
            // The value may be just the tie between two roundings.
            None => Decimal::from_ball(&ball, digits + 1).map_or(Ok(None), |tie| takes(&tie.to_rational())),
        }
    })
}

fn simple_fraction(ball: &Ball) -> Option<Rational> {
    let is_simple = |value: &Rational| Number::from(value.clone()).bits() <= f64::from(GUESSING_BITS / 2);
    number::simple_fraction(ball).filter(is_simple)
}

/// The value at a root of xⁿ − c, where each n-th power is c: at ∛2, x⁴ − 8x is −6∛2.
fn closed_form(f: &Poly, x: &Point, run: &Run) -> Result<Option<Number>> {
    let Some(form) = x.exact().filter(|form| form.length() <= LONGEST_INSERTED && f.is_rational()) else {
        return Ok(None);
    };
    for index in 3..=f.degree().min(8) {
        if let constant @ Number::Rational(_) = form.pow(index as u32).simplified(run)? {
            let binomial = &Poly::monomial(Number::one(), index) - &Poly::constant(constant);
            return value_at_number(&f.div_rem(&binomial, run)?.1, form, run).map(Some);
        }
    }
    Ok(None)
}
