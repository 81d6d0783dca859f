//! The interval Newton method, which proves each step.
//!
//! For a box X with the midpoint m, every root of g in X lies in N = m − g(m)/g′(X), because the enclosure g′(X) is
//! convex and so holds every difference quotient. If N lies inside X, then X holds exactly one root
//! (Moore, *Interval Analysis*, 1966).

use rug::Float;

use crate::error::{Error, Result};
use crate::number::{Ball, ComplexBall, Decimal, Number, Rounded, TWO_CORE_BITS, bits_for_digits};
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::simple;

/// Steps to find a box in. A cluster of roots is approached only bit by bit.
const MOST_STEPS: usize = 4_000;
const MOST_GUARD_BITS: u32 = 1 << 20;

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

pub(super) fn ball_value(f: &Poly, x: &ComplexBall, precision: u32, run: &Run) -> Result<ComplexBall> {
    // Small integers are exact in few bits, and at a million digits that saves memory and time.
    let enclose = |c: &Number| match c.as_rational() {
        Some(value) if value.is_integer() => c.enclose(precision.min(value.numer().significant_bits().max(32)), run),
        _ => c.enclose(precision, run),
    };
    let coefficients = f.highest_first().iter().map(enclose).collect::<Result<Vec<_>>>()?;
    simple::value::<ComplexBall>(&coefficients, &x.map(|part| part.with_precision(precision)), run)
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
    let (value, inverse) = if precision < TWO_CORE_BITS { (value(), inverse()) } else { rayon::join(value, inverse) };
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

    pub fn round(&self, digits: usize, run: &Run) -> Result<Rounded> {
        let (mut enclosure, mut guard) = (self.enclosure.clone(), self.precision);
        let mut on_axis = [false; 2];
        while guard <= MOST_GUARD_BITS {
            enclosure = self.refine(enclosure, bits_for_digits(digits), guard, run)?;
            let mut parts = [None, None];
            for (index, part) in [&enclosure.re, &enclosure.im].into_iter().enumerate() {
                on_axis[index] =
                    on_axis[index] || part.sign().is_none() && self.has_zero_part(&enclosure, index == 0, run)?;
                parts[index] = if on_axis[index] { Some(Decimal::default()) } else { Decimal::from_ball(part, digits) };
            }
            if let [Some(re), Some(im)] = parts {
                return Ok(Rounded { re, im });
            }
            guard *= 4;
        }
        Err(Error::limit("a part of the root cannot be told from zero within the limit on precision"))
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
            run.report("doubling the precision", stages - targets.len(), stages)?;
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

    /// Roots on an axis are common to g and its mirror image, and a lone common root in a symmetric box is on the axis.
    fn has_zero_part(&self, enclosure: &ComplexBall, real_part: bool, run: &Run) -> Result<bool> {
        let mirror =
            |(power, c): (usize, &Number)| c.conjugate().scaled(if real_part && power % 2 == 1 { -1 } else { 1 });
        let common = self.g.gcd(&Poly::new(self.g.coefficients().iter().enumerate().map(mirror).collect()), run)?;
        let radius = Float::with_val(32, enclosure.re.radius() + enclosure.im.radius()) * 8u32;
        let mut region = midpoint(enclosure);
        *if real_part { &mut region.re } else { &mut region.im } = Ball::zero();
        let region = region.map(|part| part.clone().widened(&radius));
        let precision = 2 * enclosure.re.precision().max(enclosure.im.precision());
        let has_one_root =
            |f: &Poly| Ok(surrounds(&region, &contract([f, &f.derivative()], &region, precision, precision, run)?));
        Ok::<_, Error>(common.degree() > 0 && has_one_root(&common)? && has_one_root(self.g)?)
    }
}
