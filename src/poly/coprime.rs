//! Proves two polynomials coprime by Euclid's algorithm on balls, whatever their coefficients are made of.
//!
//! A ball cannot show that terms cancel, so the proof fails where that makes a remainder skip a degree. With all but
//! finitely many c, none does for xⁿ·f(c + 1/x) and xᵐ·g(c + 1/x). Those are the second try, since they are never sparse.

use rug::Rational;

use super::Poly;
use crate::error::Result;
use crate::number::{Ball, ComplexBall};
use crate::run::Run;

/// The point c, which no exercise favours.
const CENTRE: (i32, i32) = (509, 1021);
const PRECISIONS: [u32; 5] = [1 << 7, 1 << 9, 1 << 11, 1 << 13, 1 << 15];
/// Each division widens the balls. No more than so many bits are tried for each, beyond those of a coefficient.
const MOST_BITS_PER_STEP: f64 = 512.0;

/// `false` proves nothing.
pub(super) fn are_coprime(left: &Poly, right: &Poly, run: &Run) -> Result<bool> {
    let height = left.terms().chain(right.terms()).map(|(_, c)| c.bits()).fold(0.0, f64::max);
    let most_bits = (MOST_BITS_PER_STEP + height) * (left.degree().min(right.degree()) + 1) as f64;
    for form in [plain, turned] {
        for precision in PRECISIONS.into_iter().filter(|&bits| f64::from(bits) <= most_bits) {
            if ends_in_a_constant(form(left, precision, run)?, form(right, precision, run)?, run)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Highest power first.
fn plain(f: &Poly, precision: u32, run: &Run) -> Result<Vec<ComplexBall>> {
    f.coefficients().iter().rev().map(|c| c.enclose(precision, run)).collect()
}

/// xⁿ·f(c + 1/x), whose coefficients are those of f at c by the complete Horner scheme. Empty unless f(c) ≠ 0, so that
/// no root goes to infinity.
fn turned(f: &Poly, precision: u32, run: &Run) -> Result<Vec<ComplexBall>> {
    let centre: ComplexBall = Ball::of(precision, &Rational::from(CENTRE)).into();
    let mut row = plain(f, precision, run)?;
    for end in (1..row.len()).rev() {
        run.check()?;
        for place in 1..=end {
            row[place] = &row[place] + &(&centre * &row[place - 1]);
        }
    }
    row.reverse();
    Ok(if row.first().is_some_and(ComplexBall::contains_zero) { Vec::new() } else { row })
}

/// Whether no remainder's leading coefficient may be zero, down to a constant.
fn ends_in_a_constant(mut dividend: Vec<ComplexBall>, mut divisor: Vec<ComplexBall>, run: &Run) -> Result<bool> {
    let is_absent = |c: &ComplexBall| c.re.is_exactly_zero() && c.im.is_exactly_zero();
    while let Some((leading, lower)) = divisor.split_first().filter(|(leading, _)| !leading.contains_zero()) {
        if lower.is_empty() {
            return Ok(true);
        }
        let (inverse, terms) = (leading.inverse(), dividend.len().saturating_sub(lower.len()));
        for top in 0..terms {
            run.check()?;
            let term = &dividend[top] * &inverse;
            for (entry, c) in dividend[top + 1..].iter_mut().zip(lower).filter(|(_, c)| !is_absent(c)) {
                *entry = &*entry - &(&term * c);
            }
        }
        let remainder = dividend.into_iter().skip(terms).skip_while(is_absent).collect();
        dividend = std::mem::replace(&mut divisor, remainder);
    }
    Ok(false)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    /// Small coefficients give common factors, and remainders that skip degrees.
    #[test]
    fn agrees_with_the_exact_gcd(parts in proptest::array::uniform3(super::IntPoly::arbitrary(0..7, 2)), shares: bool) {
        let (run, [common, f, g]) = (Run::default(), parts);
        let [f, g] = [f, g].map(|own| Poly::from(if shares { own.times(&common) } else { own }));
        proptest::prop_assume!(!f.is_zero() && !g.is_zero());
        assert_eq!(are_coprime(&f, &g, &run)?, f.gcd(&g, &run)?.degree() == 0);
    }
}
