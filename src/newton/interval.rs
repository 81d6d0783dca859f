//! The interval Newton method, which proves each step.
//!
//! For a box X with the midpoint m, every root of g in X lies in N = m − g(m)/g′(X), because the enclosure g′(X) is
//! convex and so holds every difference quotient. If N lies inside X, then X holds exactly one root
//! (Moore, *Interval Analysis*, 1966).

use std::cmp::Ordering;

use rug::{Float, Rational};

use crate::error::{Error, Result};
use crate::number::{
    Ball, ComplexBall, Decimal, Nearest, Number, Rounded, TWO_CORE_BITS, bits_for_digits, optional, simple_fraction,
};
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::compose::taylor_shift;
use crate::scheme::{simple, value_at};

/// Steps to find a box in. A cluster of roots is approached only bit by bit.
const MOST_STEPS: usize = 4_000;
const MOST_GUARD_BITS: u32 = 1 << 20;
/// A fraction is guessed from so many bits.
const GUESSING_BITS: u32 = 256;
/// So many coefficients go through the plain recurrence.
const BLOCK: usize = 16;

/// A root of a square-free polynomial.
pub(super) struct Isolated<'a> {
    g: &'a Poly,
    slope: Poly,
    /// Holds no other root.
    only: ComplexBall,
    /// Holds the root, well inside `only`.
    enclosure: ComplexBall,
    precision: u32,
}

/// By Estrin's scheme. Each complex product widens a box by up to √2, so Horner's chain of n would lose n/2 bits.
pub(super) fn ball_value(f: &Poly, x: &ComplexBall, precision: u32, run: &Run) -> Result<ComplexBall> {
    // Small integers are exact in few bits, and at a million digits that saves memory and time.
    let enclose = |c: &Number| match c.as_rational() {
        Some(value) if value.is_integer() => c.enclose(precision.min(value.numer().significant_bits().max(32)), run),
        _ => c.enclose(precision, run),
    };
    let x = x.map(|part| part.with_precision(precision));
    let block = |block: &[Number]| {
        let present = block.iter().rposition(|c| !c.is_plain_zero()).map_or(1, |last| last + 1);
        simple::value::<ComplexBall>(&block[..present].iter().rev().map(enclose).collect::<Result<Vec<_>>>()?, &x, run)
    };
    let (mut values, mut power) = (f.coefficients().chunks(BLOCK).map(block).collect::<Result<Vec<_>>>()?, None);
    while values.len() > 1 {
        let next = power.take().map_or_else(|| x.pow(BLOCK as u32), |power: ComplexBall| power.pow(2));
        let step = &*power.insert(next);
        values = values
            .chunks(2)
            .map(|pair| simple::value::<ComplexBall>(pair.iter().rev(), step, run))
            .collect::<Result<_>>()?;
    }
    Ok(values.pop().unwrap_or_else(|| Ball::zero().into()))
}

fn midpoint(ball: &ComplexBall) -> ComplexBall {
    ball.map(|part| Ball::point(part.mid().clone()))
}

/// A part that is exactly zero in both stays on its axis, where the real mean value theorem serves.
fn surrounds(outer: &ComplexBall, inner: &ComplexBall) -> bool {
    outer.re.surrounds(&inner.re)
        && (outer.im.surrounds(&inner.im) || outer.im.is_exactly_zero() && inner.im.is_exactly_zero())
}

/// N for the box `region`, with g(m) at `precision` and g′ at `slope_precision`.
fn contract(
    [g, slope]: [&Poly; 2],
    region: &ComplexBall,
    precision: u32,
    slope_precision: u32,
    run: &Run,
) -> Result<ComplexBall> {
    let centre = midpoint(region).map(|part| part.with_precision(precision.max(part.precision())));
    let value =
        || ball_value(g, &centre, precision, run).map(|value| value.map(|part| part.with_precision(slope_precision)));
    let inverse = || ball_value(slope, region, slope_precision, run).map(|slope| slope.inverse());
    let (value, inverse) =
        if precision < TWO_CORE_BITS { (value(), inverse()) } else { crate::threads::join(value, inverse) };
    Ok(&centre - &(&value? * &inverse?))
}

impl<'a> Isolated<'a> {
    /// Goes on with Newton's method from `start` until a box provably holds one root.
    pub fn near(g: &'a Poly, start: &Number, run: &Run) -> Result<Option<Self>> {
        let (slope, mut precision) = (g.derivative(), 192);
        let on_real_axis = g.terms().all(|(_, c)| c.is_plainly_real()) && start.is_plainly_real();
        let mut x = midpoint(&start.enclose(precision, run)?);
        for _ in 0..MOST_STEPS {
            let next = contract([g, &slope], &x, precision, precision, run)?;
            let step = &next - &x;
            let radius = step.magnitude() * 4u32
                + (x.magnitude() >> (precision - 16))
                + (Float::with_val(32, 1) >> (1u32 << 24));
            let mut only = x.map(|part| part.clone().widened(&radius));
            if on_real_axis {
                only.im = Ball::zero();
            }
            let enclosure = contract([g, &slope], &only, precision, precision, run)?;
            if surrounds(&only, &enclosure) {
                return Ok(Some(Self { g, slope, only, enclosure, precision }));
            }
            let noise = Float::with_val(32, step.re.radius() + step.im.radius());
            if noise * 16u32 < step.magnitude() {
                x = midpoint(&next);
            } else if precision < MOST_GUARD_BITS / 16 {
                precision *= 2;
            } else {
                break;
            }
        }
        Ok(None)
    }

    /// Whether `root`, some root of the polynomial, is this one.
    pub fn is(&self, root: &Number, run: &Run) -> Result<bool> {
        root.narrow(self.precision, run, |ball| {
            let is_apart = !(ball - &self.enclosure).contains_zero();
            (is_apart || surrounds(&self.only, ball)).then_some(!is_apart)
        })
    }

    /// A root p + q·i with simple fractions p and q, if the digits of this one suggest it.
    pub fn simple_root(&self, run: &Run) -> Result<Option<Number>> {
        let ball = self.refine(self.enclosure.clone(), GUESSING_BITS, self.precision, run)?;
        let ball = ball.map(|part| part.with_precision(GUESSING_BITS));
        let Some((re, im)) = simple_fraction(&ball.re).zip(simple_fraction(&ball.im)) else { return Ok(None) };
        let guess = &Number::from(re) + &Number::i().scaled(im);
        let is_root = optional(value_at(self.g, &guess, run).and_then(|value| value.is_zero(run)))?;
        Ok((is_root == Some(true)).then_some(guess))
    }

    pub fn round(&self, digits: usize, run: &Run) -> Result<Rounded> {
        let (mut enclosure, mut guard) = (self.enclosure.clone(), self.precision);
        let mut parts = [None, None];
        while guard <= MOST_GUARD_BITS {
            enclosure = self.refine(enclosure, bits_for_digits(digits), guard, run)?;
            for (part, is_real_part) in parts.iter_mut().zip([true, false]).filter(|(part, _)| part.is_none()) {
                let ball = if is_real_part { &enclosure.re } else { &enclosure.im };
                *part = match Nearest::of(ball, digits) {
                    Some(Nearest::Sure(decimal)) => Some(decimal),
                    // A part that cannot be told from a tie counts as that tie.
                    Some(Nearest::Tie(tie)) => optional(self.has_part(&tie.value, &enclosure, is_real_part, run))?
                        .unwrap_or(true)
                        .then(|| tie.rounding(Ordering::Equal)),
                    None if ball.contains_zero() => {
                        self.has_part(Rational::ZERO, &enclosure, is_real_part, run)?.then(Decimal::default)
                    }
                    None => None,
                };
            }
            if let [Some(re), Some(im)] = &mut parts {
                return Ok(Rounded { re: std::mem::take(re), im: std::mem::take(im) });
            }
            guard *= 4;
        }
        Err(Error::limit(say!("newton-part-undecided")))
    }

    /// Doubles the precision with each step, up to `bits` and a `guard` against cancellation.
    fn refine(&self, mut enclosure: ComplexBall, bits: u32, guard: u32, run: &Run) -> Result<ComplexBall> {
        let accuracy = |ball: &ComplexBall| {
            let radius = Float::with_val(32, ball.re.radius() + ball.im.radius());
            radius
                .get_exp()
                .map_or(i64::MAX, |exponent| i64::from(ball.magnitude().get_exp().unwrap_or(0)) - i64::from(exponent))
        };
        let mut targets: Vec<u32> =
            std::iter::successors(Some(bits + guard / 2), |&t| (t > guard).then_some(t / 2 + guard / 4)).collect();
        let stages = targets.len();
        while let Some(target) = targets.pop() {
            run.report("stage-doubling", stages - targets.len(), stages)?;
            // A second try is needed only at the start, or next to another root.
            while accuracy(&enclosure) < i64::from(target) {
                let next = contract([self.g, &self.slope], &enclosure, target + guard, target / 2 + guard, run)?;
                if accuracy(&next) <= accuracy(&enclosure) || !next.magnitude().is_finite() {
                    break;
                }
                enclosure = next;
            }
        }
        Ok(enclosure)
    }

    /// Whether a part of the root is proved to be exactly `value`.
    fn has_part(&self, value: &Rational, enclosure: &ComplexBall, is_real_part: bool, run: &Run) -> Result<bool> {
        let offset = if is_real_part { Number::from(value.clone()) } else { Number::i().scaled(value) };
        if value.is_zero() {
            return lies_on_axis(self.g, enclosure, is_real_part, run);
        }
        if enclosure.im.is_exactly_zero() {
            return Ok(value_at(self.g, &offset, run)?.is_zero(run)? && self.is(&offset, run)?);
        }
        let moved = enclosure - &offset.enclose(2 * enclosure.re.precision().max(enclosure.im.precision()), run)?;
        lies_on_axis(&taylor_shift(self.g, &offset, run)?, &moved, is_real_part, run)
    }
}

/// Roots on an axis are common to g and its mirror image, and a lone common root in a symmetric box is on the axis.
fn lies_on_axis(g: &Poly, enclosure: &ComplexBall, is_real_part: bool, run: &Run) -> Result<bool> {
    let mirror =
        |(power, c): (usize, &Number)| c.conjugate().scaled(if is_real_part && power % 2 == 1 { -1 } else { 1 });
    let common = g.gcd(&Poly::new(g.coefficients().iter().enumerate().map(mirror).collect()), run)?;
    let mut region = midpoint(enclosure);
    let (part, ball) = if is_real_part { (&mut region.re, &enclosure.re) } else { (&mut region.im, &enclosure.im) };
    let radius = (ball.magnitude() + enclosure.radius()) * 8u32;
    *part = Ball::zero();
    let region = region.map(|part| part.clone().widened(&radius));
    let precision = 2 * enclosure.re.precision().max(enclosure.im.precision());
    let has_one_root =
        |f: &Poly| Ok(surrounds(&region, &contract([f, &f.derivative()], &region, precision, precision, run)?));
    Ok::<_, Error>(common.degree() > 0 && has_one_root(&common)? && has_one_root(g)?)
}
