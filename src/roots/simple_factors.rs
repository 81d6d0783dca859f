//! Guesses tidy factors of a polynomial with irrational coefficients from its roots. An exact division decides.
//!
//! This is what finds the root 1 of (x − 1)(x⁵ − πx + 1), or the root 1 + i of a cubic without Cardano's formula.

use rug::Rational;

use super::solution::{Solution, optional};
use crate::error::Result;
use crate::number::{Ball, ComplexBall, Number};
use crate::poly::Poly;
use crate::run::Run;

/// A match of this many bits by a fraction with a denominator of a third as many is hardly chance.
const BITS: u32 = 192;
const MAX_DENOMINATOR_BITS: u32 = BITS / 3;
/// Above this degree, the guesses would cost more than the roots.
const MAX_DEGREE: usize = 64;

/// A factor of degree 1 or 2, and the quotient.
pub(super) fn find(solution: &mut Solution, run: &Run) -> Result<Option<(Poly, Poly)>> {
    if !solution.is_numeric() || solution.polynomial.degree() > MAX_DEGREE {
        return Ok(None);
    }
    let (f, is_folded) = (solution.polynomial.clone(), solution.is_folded());
    let roots = solution.enclose(&solution.select(|_| true), BITS, run)?;
    let is_single = |root: &&ComplexBall| !is_folded || root.im.is_exactly_zero();
    let singles: Vec<&ComplexBall> = roots.iter().filter(is_single).collect();
    let linears = singles.iter().filter_map(|root| Some(Poly::with_root(&simple_number(root)?)));
    let conjugates = roots.iter().filter(|root| !is_single(root)).filter_map(|root| quadratic(root, &root.conjugate()));
    let pairs = (0..singles.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
    let pairs = pairs.filter_map(|(one, other)| quadratic(singles[one], singles[other]));
    for guess in linears.chain(conjugates).chain(pairs).filter(|guess| guess.degree() < f.degree()) {
        if let Some((quotient, remainder)) = optional(f.div_rem(&guess, run))?
            && remainder.is_zero()
        {
            return Ok(Some((guess, quotient)));
        }
    }
    Ok(None)
}

/// The same number, in a simpler form if one can be guessed and proved.
pub(super) fn tidied(number: Number, run: &Run) -> Result<Number> {
    if number.as_formula().is_some()
        && let Some(guess) = simple_number(&number.enclose(BITS, run)?)
        && guess.length() < number.length()
        && optional(number.equals(&guess, run))? == Some(true)
    {
        return Ok(guess);
    }
    Ok(number)
}

/// A sum of square roots, or π times one, that the ball may hold.
fn simple_number(ball: &ComplexBall) -> Option<Number> {
    surd(ball).or_else(|| Some(&surd(&(ball * &Ball::pi(BITS).inverse().into()))? * &Number::pi()))
}

/// The polynomial with these two roots, if it seems to be rational.
fn quadratic(one: &ComplexBall, other: &ComplexBall) -> Option<Poly> {
    let rational = |ball: ComplexBall| ball.im.contains_zero().then(|| fraction(&ball.re))?;
    let sum = rational(one + other)?;
    Some(Poly::new(vec![rational(one * other)?.into(), (-sum).into(), Number::one()]))
}

/// ±√p ± √q·i, if the squares of the parts seem to be fractions p and q.
fn surd(ball: &ComplexBall) -> Option<Number> {
    let part = |part: &Ball| {
        let root = Number::rational_sqrt(&fraction(&(part * part))?);
        Some(if part.mid().is_sign_negative() { -&root } else { root })
    };
    Some(&part(&ball.re)? + &(&Number::i() * &part(&ball.im)?))
}

fn fraction(ball: &Ball) -> Option<Rational> {
    if ball.contains_zero() {
        return Some(Rational::new());
    }
    let is_moderate = ball.mid().get_exp()?.unsigned_abs() <= MAX_DENOMINATOR_BITS;
    let (mid, radius) = (is_moderate.then(|| ball.mid().to_rational())??, ball.radius().to_rational()?);
    simplest_between(mid.clone() - &radius, mid + radius, 2 * MAX_DENOMINATOR_BITS)
        .filter(|fraction| fraction.denom().significant_bits() <= MAX_DENOMINATOR_BITS)
}

/// By the continued fraction that the two ends share, if it ends within `depth` terms.
fn simplest_between(low: Rational, high: Rational, depth: u32) -> Option<Rational> {
    let whole = high.clone().floor();
    if whole >= low {
        return Some(whole);
    }
    let rest = simplest_between((high - &whole).recip(), (low - &whole).recip(), depth.checked_sub(1)?);
    Some(whole + rest?.recip())
}
