//! Finds the rational factors (x − s)ᵐ − c of a polynomial, as regular polygons among its roots.
//!
//! The polygon is symmetric about the real axis, so seen from s its first two upper corners are at the angles θ and
//! 2θ, or θ and 3θ. Doubles look for such pairs, balls give s and c, and an exact division decides.

use std::f64::consts::PI;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::arithmetic::Complex;
use super::closed_form::{Binomial, MAX_DEGREE};
use super::solution::{Solution, Source};
use super::{Region, low_degree, matching, parallel};
use crate::error::Result;
use crate::number::{Ball, ComplexBall};
use crate::poly::IntPoly;
use crate::run::Run;

/// The relative error that the tests in doubles allow.
const TOLERANCE: f64 = 1e-9;
/// A ball this small that holds an integer is taken for it.
const INTEGER_RADIUS: f64 = 1e-9;
const NANOSECONDS_PER_PAIR: f64 = 1.0;

/// The search is nothing beside the roots of g(xᵏ) up to this k, and nothing at all up to this degree.
const SMALL_STRIDE: usize = 8;
const SMALL_DEGREE: usize = 10_000;

/// Two roots, each as its solution and its index there, and the corners of the polygon that they seem to begin.
struct Sighting {
    roots: [(usize, usize); 2],
    corners: usize,
}

/// Gives their closed forms to the corners of each polygon. Those may be spread over several solutions, as the roots
/// of x⁷ − 1 are.
pub(super) fn attach_forms(solutions: &mut [Solution], region: &Region, run: &Run) -> Result<()> {
    let is_wanted = |solution: &Solution| {
        matches!(solution.source, Source::Complex(_))
            && solution.roots.iter().any(|root| root.form.is_none() && (root.is_real || !region.is_real()))
    };
    if !solutions.iter().any(is_wanted) {
        return Ok(());
    }
    let is_searched = |solution: &Solution| match &solution.source {
        _ if !solution.polynomial.is_rational() => false,
        Source::Complex(set) => set.stride() <= SMALL_STRIDE || solution.polynomial.degree() <= SMALL_DEGREE,
        Source::Binomial(_) => !region.is_real() && solution.polynomial.degree() <= SMALL_DEGREE,
        Source::Forms => true,
        Source::Real(_) => false,
    };
    solutions.sort_by_cached_key(|solution| !is_searched(solution));
    let count = solutions.partition_point(is_searched);
    let solutions = &mut solutions[..count];
    let mut sightings = sightings(solutions, run)?;
    if sightings.is_empty() {
        return Ok(());
    }
    let factors = solutions.iter().filter_map(|solution| solution.polynomial.to_integers());
    let mut f =
        factors.fold(IntPoly::one(), |product, (factor, _)| product.times(&factor.primitive())).split_zero_roots().1;
    let (leading, mut forms) = (f.leading().clone(), Vec::new());
    // A polygon comes before those that are inscribed in it.
    sightings.sort_by_key(|sighting| std::cmp::Reverse(sighting.corners));
    for sighting in sightings {
        if sighting.corners <= f.degree() + 1
            && let Some(factor) = candidate(&sighting, &leading, solutions, run)?
            && low_degree::divide(&mut f, &factor.clone().split_zero_roots().1, run)?
            && let Some(binomial) = Binomial::recognise(&factor.into(), run)?
        {
            forms.extend(binomial.forms(run)?.into_iter().filter(|form| !(region.is_real() && form.is_pair())));
        }
    }
    matching::attach(solutions, forms, run)
}

fn sightings(solutions: &mut [Solution], run: &Run) -> Result<Vec<Sighting>> {
    let degree = solutions.iter().map(|solution| solution.polynomial.degree()).sum();
    let mut points: Vec<(Complex, (usize, usize))> = Vec::new();
    for (position, solution) in solutions.iter_mut().enumerate() {
        let upper = solution.select(|root| !root.is_real);
        let point = |ball: ComplexBall| Complex { re: ball.re.mid().to_f64(), im: ball.im.mid().to_f64() };
        let balls = solution.enclose(&upper, f64::MANTISSA_DIGITS, run)?;
        points.extend(balls.into_iter().map(point).zip(upper.into_iter().map(|root| (position, root))));
    }
    points.sort_by(|a, b| b.0.re.total_cmp(&a.0.re));
    let cost = NANOSECONDS_PER_PAIR * (points.len() as f64).powi(2);
    let found = parallel::map((0..points.len()).collect(), cost, |position| {
        run.check()?;
        let (first, one) = points[position];
        let sighting = |&(second, other): &(Complex, _)| {
            let corners = corners(first, second).filter(|corners| (MAX_DEGREE + 1..=degree).contains(corners))?;
            Some(Sighting { roots: [one, other], corners })
        };
        Ok(points[position + 1..].iter().filter_map(sighting).collect::<Vec<_>>())
    })?;
    Ok(found.into_iter().flatten().collect())
}

/// The corners of the polygon whose first two upper ones these are.
fn corners(first: Complex, second: Complex) -> Option<usize> {
    // In every such polygon of five or more corners, the second is from 0.6 to 3 times as high as the first.
    let (rise, run) = (second.im / first.im, (first.re - second.re) / first.im);
    if !(0.6..3.0).contains(&rise) {
        return None;
    }
    // The distance from s along the axis, in units of the first corner's height.
    let cotangent = (run + (rise * rise - 1.0) / run) / 2.0;
    let cosine_squared = 1.0 - 1.0 / (1.0 + cotangent * cotangent);
    // sin 2θ = 2 cos θ · sin θ and sin 3θ = (4 cos²θ − 1) · sin θ. At 36° both hold, and the side of s tells which.
    let is_on_side_of_double = (cotangent - run) * (2.0 * cosine_squared - 1.0) > -TOLERANCE;
    let half_turns = match 4.0 * cosine_squared {
        chord if (rise * rise - chord).abs() < TOLERANCE && is_on_side_of_double => 2.0,
        chord if (rise + 1.0 - chord).abs() < TOLERANCE => 1.0,
        _ => return None,
    };
    let count = half_turns * PI / 1f64.atan2(cotangent);
    ((count - count.round()).abs() < TOLERANCE * count.powi(2)).then_some(count.round() as usize)
}

/// If the monic binomial divides f, then `leading` times it has integer coefficients.
fn candidate(sighting: &Sighting, leading: &Integer, solutions: &mut [Solution], run: &Run) -> Result<Option<IntPoly>> {
    let (degree, denominator) = (sighting.corners as u32, Integer::from(leading * sighting.corners));
    let scaled_centre = |_: &ComplexBall, centre: &Ball| centre.scaled(&(&denominator).into());
    let Some(numerator) = as_integer(sighting, solutions, scaled_centre, run)? else { return Ok(None) };
    let shift = -Rational::from((numerator, denominator));
    if (shift.denom().significant_bits() - 1).saturating_mul(degree - 1) > leading.significant_bits() + degree.ilog2() {
        return Ok(None);
    }
    let scaled_constant = |root: &ComplexBall, _: &Ball| {
        let shift = ComplexBall::from(Ball::of(root.re.precision(), &shift));
        (&shift.pow(degree) - &(root + &shift).pow(degree)).re.scaled(&leading.into())
    };
    let Some(constant) = as_integer(sighting, solutions, scaled_constant, run)? else { return Ok(None) };
    let term = |power: u32| {
        let value = Rational::from((&shift).pow(degree - power)) * Integer::from(Integer::binomial_u(degree, power));
        (value * leading).trunc().into_numer_denom().0
    };
    Ok(Some(IntPoly::new(std::iter::once(constant).chain((1..=degree).map(term)).collect()).primitive()))
}

/// The integer that a function of a corner and the centre is, if it seems to be one and the polygon holds up.
fn as_integer(
    sighting: &Sighting,
    solutions: &mut [Solution],
    function: impl Fn(&ComplexBall, &Ball) -> Ball,
    run: &Run,
) -> Result<Option<Integer>> {
    let mut bits = 2 * f64::MANTISSA_DIGITS;
    loop {
        let [one, other] = sighting.roots.map(|(solution, root)| solutions[solution].enclose(&[root], bits, run));
        let (one, other) = (&one?[0], &other?[0]);
        let (spacing, norm) = (&one.re - &other.re, |z: &ComplexBall| (z * &z.conjugate()).re);
        let centre = &(&norm(one) - &norm(other)) * &(&spacing + &spacing).inverse();
        if spacing.contains_zero() || !(one - &centre.clone().into()).pow(sighting.corners as u32).im.contains_zero() {
            return Ok(None);
        }
        let value = function(one, &centre);
        if *value.radius() < INTEGER_RADIUS {
            let is_inside = |nearest: &Integer| (&value - &Ball::of(value.precision(), nearest)).contains_zero();
            return Ok(value.mid().to_integer().filter(is_inside));
        }
        bits *= 2;
    }
}

#[cfg(test)]
#[test]
fn the_first_two_corners_give_away_the_polygon() {
    for count in 5..200 {
        for half_steps in [[1.0, 3.0], [2.0, 4.0]] {
            let [first, second] = half_steps.map(|steps| {
                let (sine, cosine) = (steps * PI / count as f64).sin_cos();
                Complex { re: 3.0 * cosine - 7.0, im: 3.0 * sine }
            });
            assert_eq!(corners(first, second), Some(count));
            assert_eq!(corners(first, second.scaled(1.000_001)), None);
        }
    }
}
