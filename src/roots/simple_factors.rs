//! Guesses simple roots of a polynomial with irrational coefficients from their digits. An exact division decides.
//!
//! This is what finds the root π of (x − π)(x⁵ − πx + 1) multiplied out, or the root 1 + i of a cubic without
//! Cardano's formula.

use rug::Rational;

use super::solution::{Solution, Source};
use crate::error::Result;
use crate::number::{Ball, ComplexBall, Number, optional, simple_fraction};
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::value_at;

/// A match of this many bits by a fraction with a denominator of a third as many is hardly chance.
const BITS: u32 = 192;
const MAX_DENOMINATOR_BITS: u32 = BITS / 3;
/// Above this degree, the guesses would cost more than the roots.
const MAX_DEGREE: usize = 64;

/// A linear factor, or with real coefficients a real quadratic one, and the quotient.
pub(super) fn find(solution: &mut Solution, run: &Run) -> Result<Option<[Poly; 2]>> {
    let is_real_only = matches!(solution.source, Source::Real(_));
    if !solution.is_numeric() || (solution.polynomial.degree() > MAX_DEGREE && !is_real_only) {
        return Ok(None);
    }
    let roots = solution.enclose(&solution.select(|_| true), BITS, run)?;
    let is_single = |root: &ComplexBall| !solution.is_folded || root.im.is_exactly_zero();
    let singles = roots.iter().filter(|root| is_single(root));
    let linears = singles.filter_map(|root| Some(Poly::with_root(&simple_number(root)?)));
    let quadratics = roots.iter().filter(|root| !is_single(root)).filter_map(with_conjugate);
    let f = &solution.polynomial;
    for guess in linears.chain(quadratics).filter(|guess| guess.degree() < f.degree()) {
        // At a high degree, a value is far cheaper than a quotient.
        let is_root = || value_at(f, &-&guess.coefficient(0), run)?.is_zero(run);
        if guess.degree() == 1 && optional(is_root())? != Some(true) {
            continue;
        }
        if let Some((quotient, remainder)) = optional(f.div_rem(&guess, run))?
            && remainder.is_zero()
        {
            return Ok(Some([guess, quotient]));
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

/// The polynomial with this root and its conjugate, if its coefficients seem to be simple.
fn with_conjugate(root: &ComplexBall) -> Option<Poly> {
    let sum = simple_number(&(&root.re + &root.re).into())?;
    Some(Poly::new(vec![simple_number(&(root * &root.conjugate()).re.into())?, -&sum, Number::one()]))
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
    simple_fraction(ball).filter(|fraction| fraction.denom().significant_bits() <= MAX_DENOMINATOR_BITS)
}
