//! The irreducible factors over ℝ and ℂ.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::closed_form::{Form, has_real_coefficients};
use super::solution::Solution;
use super::{RealRoots, Region, Root, listing, splitting};
use crate::error::{Error, Result};
use crate::number::{Ball, Decimal, Nearest, Number, Rounded, Value, bits_for_digits};
use crate::poly::Poly;
use crate::run::Run;

/// A coefficient has no exact test, so it counts as a tie once it agrees with one to so many bits beyond its digits.
const TIE_BITS: u32 = 1 << 13;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Real,
    Complex,
}

/// The monic irreducible factors with their multiplicities, in the order of their roots. Coefficients run from the
/// constant term up, and are exact where the roots have a closed form.
pub(crate) fn factor_over(f: &Poly, field: Field, digits: usize, run: &Run) -> Result<Vec<(Vec<Value>, usize)>> {
    if field == Field::Complex {
        return Ok(super::find(f, &Region::All, digits, run)?.into_iter().map(linear).collect());
    }
    if !f.is_real(run)? {
        return Err(Error::undefined(say!("no-real-factors")).with_help(say!("no-real-factors-help")));
    }
    super::check_request(f.degree(), digits)?;
    // A real solution holds each pair of conjugates once. Factors that were written with i would hold them apart.
    let is_written_real = f.written_factors().iter().all(|(factor, _)| has_real_coefficients(factor));
    let f = if is_written_real { Cow::Borrowed(f) } else { Cow::Owned(Poly::new(f.coefficients().to_vec())) };
    let mut real = RealRoots::among(splitting::solve(f, &Region::All, run)?, None, run)?;
    let mut factors: Vec<_> = real.rounded(digits, run)?.into_iter().map(linear).collect();
    let mut quadratics = Vec::new();
    for solution in &mut real.into_solutions() {
        let pairs = solution.select(|root| !root.is_real);
        let places = solution.round(&pairs, digits, run)?;
        let coefficients = quadratic_coefficients(solution, &pairs, digits, run)?;
        quadratics.extend(places.into_iter().zip(coefficients).map(|(place, c)| (place, (c, solution.multiplicity))));
    }
    quadratics.sort_by(|a, b| listing::by_parts(&a.0, &b.0));
    factors.extend(quadratics.into_iter().map(|(_, factor)| factor));
    Ok(factors)
}

fn linear(Root { exact, value, multiplicity }: Root) -> (Vec<Value>, usize) {
    let rounded = || Value::Rounded(Rounded { re: value.re.negated(), im: value.im.negated() });
    (vec![exact.map_or_else(rounded, |root| Value::Exact(-&root)), Value::Exact(Number::one())], multiplicity)
}

/// Those of x² − 2·Re(z)·x + |z|², for each of the roots z.
fn quadratic_coefficients(
    solution: &mut Solution,
    pairs: &[usize],
    digits: usize,
    run: &Run,
) -> Result<Vec<Vec<Value>>> {
    let one = || Value::Exact(Number::one());
    let exact = |solution: &Solution, root: usize| match &solution.roots[root].form {
        Some(Form::Pair { re, norm, .. }) => Some(vec![Value::Exact(norm.clone()), Value::Exact(re.scaled(-2)), one()]),
        _ => None,
    };
    if let Some(coefficients) = pairs.iter().map(|&root| exact(solution, root)).collect() {
        return Ok(coefficients);
    }
    let round = |ball: Ball| {
        let is_tie = ball.radius().clone() << (bits_for_digits(digits) + TIE_BITS) < ball.least_magnitude();
        let re = Nearest::of(&ball, digits)?.decide(|_| is_tie.then_some(Ordering::Equal).ok_or(())).ok()?;
        Some(if re.is_zero() {
            Value::Exact(Number::zero())
        } else {
            Value::Rounded(Rounded { re, im: Decimal::default() })
        })
    };
    solution.narrow(pairs, bits_for_digits(digits), run, |solution, root, z| {
        let rounded = || Some(vec![round((z * &z.conjugate()).re)?, round(-&(&z.re + &z.re))?, one()]);
        Ok(exact(solution, root).or_else(rounded))
    })
}
