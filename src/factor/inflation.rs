//! Polynomials in a power of x: f(x) = g(xᵏ), factored by climbing one prime of k at a time.
//!
//! Let g be irreducible with a root α. By Capelli's theorem, g(xᵏ) is irreducible unless α is a q-th power in ℚ(α)
//! for a prime q that divides k, or 4 divides k and −4α is a fourth power there.

use rug::Integer;
use rug::ops::Pow;

use super::{cyclotomic, parallel, split};
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{Field, ModPoly, QuotientRing, gcd, is_prime, prime_divisors};
use crate::run::Run;

/// Primes that are asked for a witness before the inflated polynomial is looked at.
const QUICK_TRIALS: usize = 6;

/// g and the largest k > 1 with f(x) = g(xᵏ).
pub(super) fn deflate(f: &IntPoly) -> Option<(IntPoly, usize)> {
    let mut exponent = 0;
    for (_, power) in f.coefficients().iter().zip(0..).filter(|(coefficient, _)| !coefficient.is_zero()) {
        exponent = Some(gcd(power, exponent)).filter(|&exponent| exponent != 1)?;
    }
    let exponent = exponent as usize;
    (exponent > 1).then(|| (IntPoly::new(f.coefficients().iter().step_by(exponent).cloned().collect()), exponent))
}

/// The irreducible factors of g(x^exponent), for an irreducible `g` other than x.
pub(super) fn factor(g: IntPoly, exponent: usize, run: &Run) -> Result<Vec<IntPoly>> {
    if exponent == 1 {
        return Ok(vec![g]);
    }
    if let Some(order) = cyclotomic::order(&g, run)? {
        return cyclotomic::inflated(order, exponent, run);
    }
    for step in prime_divisors(exponent).into_iter().chain(exponent.is_multiple_of(4).then_some(4)) {
        let test = PowerTest { g: &g, exponent: step as u32 };
        if test.is_refuted_by_norm() || test.is_refuted_modulo_primes(0..QUICK_TRIALS, run)? {
            continue;
        }
        let factors = split::square_free(g.inflated(step), Some(&test), run)?;
        if factors.len() > 1 {
            return parallel::flat_map(g.degree() * exponent, factors, |piece| factor(piece, exponent / step, run));
        }
    }
    Ok(vec![g.inflated(exponent)])
}

/// The question whether α is a power with a prime `exponent`, or −4α one with the exponent 4.
///
/// If it is not, g(x^exponent) is irreducible. For 4 that takes g(x²) to be irreducible, which is settled first.
pub(super) struct PowerTest<'a> {
    g: &'a IntPoly,
    exponent: u32,
}

impl PowerTest<'_> {
    /// Searches as long as is worth it to spare a lattice with this many modular factors.
    pub fn proves_irreducible(&self, modular_factors: usize, run: &Run) -> Result<bool> {
        self.is_refuted_modulo_primes(QUICK_TRIALS..modular_factors.saturating_pow(3) / 1024, run)
    }

    fn multiplier(&self) -> Integer {
        (if self.exponent == 4 { -4 } else { 1 }).into()
    }

    /// The norm of a power is a power in ℚ.
    fn is_refuted_by_norm(&self) -> bool {
        let top = (-self.multiplier()).pow(self.g.degree() as u32) * &self.g.coefficients()[0];
        let (top, bottom) = rug::Rational::from((top, self.g.leading())).into_numer_denom();
        let is_power = |value: Integer| value.abs().root_rem(Integer::new(), self.exponent).1.is_zero();
        (top < 0 && self.exponent.is_multiple_of(2)) || !is_power(top) || !is_power(bottom)
    }

    /// Asks those of the primes p ≡ 1 (mod `exponent`) whose places among them are `trials`.
    fn is_refuted_modulo_primes(&self, trials: std::ops::Range<usize>, run: &Run) -> Result<bool> {
        let candidates = (1..Field::LARGEST.prime()).step_by(self.exponent as usize);
        for field in candidates.filter(|&p| is_prime(p)).take(trials.end).skip(trials.start).map(Field::new) {
            if self.has_witness(field, run)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A simple root of g modulo p embeds ℚ(α) in the p-adic numbers, so a power must be one modulo p too.
    fn has_witness(&self, field: Field, run: &Run) -> Result<bool> {
        let image = self.g.modulo(field);
        if image.degree() < self.g.degree() {
            return Ok(false);
        }
        let (ring, one) = (QuotientRing::new(image), ModPoly::one(field));
        let tested = ModPoly::x(field).scaled(field.residue(&self.multiplier()));
        // Euler's criterion: at a root in the prime field, this is 1 for powers and another root of unity otherwise.
        let character = ring.power(&tested, (field.prime() - 1) / self.exponent, run)?;
        let roots = ring.modulus().gcd(&ring.power(&character, self.exponent, run)?.minus(&one), run)?;
        Ok(!character.minus(&one).remainder(&roots).is_zero() && ring.modulus().is_square_free(run)?)
    }
}
