//! Proofs that g(xᵏ) is irreducible, for an irreducible g.
//!
//! Let α be a root of g. By Capelli's theorem, g(xᵏ) is irreducible unless α is a q-th power in ℚ(α) for a prime q
//! that divides k, or 4 divides k and −4α is a fourth power there.

use rug::Integer;
use rug::ops::Pow;

use super::modular::{Pattern, fit_image};
use super::parallel;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{Field, ModPoly, QuotientRing, is_prime};
use crate::run::Run;

/// Primes at which the roots, and then all factors, are asked for a witness before the inflation is looked at.
const ROOT_TRIALS: usize = 4;
const FACTOR_TRIALS: usize = 2;
/// A lattice for r modular factors takes about as long as r³ divided by this many trials of roots.
const LATTICE_COST_DIVISOR: usize = 512;
/// Trials that one thread makes at a stretch.
const TRIALS_PER_TASK: usize = 16;

/// The question whether α is a power with a prime `exponent`, or −4α one with the exponent 4.
///
/// If it is not, g(x^exponent) is irreducible. For 4 that takes g(x²) to be irreducible, which is settled first.
pub(super) struct PowerTest<'a> {
    pub g: &'a IntPoly,
    pub exponent: u32,
}

impl PowerTest<'_> {
    /// Searches as long as is worth it to spare a lattice with this many modular factors.
    pub fn proves_irreducible(&self, modular_factors: usize, run: &Run) -> Result<bool> {
        let mut fields = self.fields().take(modular_factors.saturating_pow(3) / LATTICE_COST_DIVISOR).skip(ROOT_TRIALS);
        loop {
            let tasks = [(); 2].map(|()| Vec::from_iter(fields.by_ref().take(TRIALS_PER_TASK)));
            if tasks[0].is_empty() {
                return Ok(false);
            }
            let search = |task: Vec<Field>| Ok(vec![any(task, |field| self.has_witness_root(field, run))?]);
            if parallel::flat_map(self.g.degree(), tasks.into(), search)?.contains(&true) {
                return Ok(true);
            }
        }
    }

    pub fn is_refuted_quickly(&self, run: &Run) -> Result<bool> {
        Ok(self.is_refuted_by_norm()
            || any(self.fields().take(ROOT_TRIALS), |field| self.has_witness_root(field, run))?
            || self.has_witness_factor(run)?)
    }

    /// Those that hold the roots of unity of order `exponent`. In others, too many elements are powers.
    fn fields(&self) -> impl Iterator<Item = Field> {
        (1..Field::LARGEST.prime()).step_by(self.exponent as usize).filter(|&p| is_prime(p)).map(Field::new)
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

    /// An irreducible factor of a square-free image gives a finite field in which a power is one, and so is its norm.
    fn has_witness_factor(&self, run: &Run) -> Result<bool> {
        let mut trials = 0;
        for field in self.fields().take(FACTOR_TRIALS * self.g.degree()) {
            let Some(image) = fit_image(self.g, field, run)? else { continue };
            let negated = field.negate(field.residue(&self.multiplier()));
            let norm = |factor: &ModPoly| {
                field.multiply(field.power(negated, factor.degree() as u32), factor.coefficients()[0])
            };
            let factors = Pattern::of(image, run)?.into_factors(run)?;
            if factors.iter().any(|factor| field.power(norm(factor), field.prime() / self.exponent) != 1) {
                return Ok(true);
            }
            trials += 1;
            if trials == FACTOR_TRIALS {
                break;
            }
        }
        Ok(false)
    }

    /// A simple root of g modulo p embeds ℚ(α) in the p-adic numbers, so a power must be one modulo p too.
    fn has_witness_root(&self, field: Field, run: &Run) -> Result<bool> {
        let image = self.g.modulo(field);
        if image.degree() < self.g.degree() {
            return Ok(false);
        }
        let (ring, one) = (QuotientRing::new(image), ModPoly::one(field));
        let tested = ModPoly::x(field).scaled(field.residue(&self.multiplier()));
        // Euler's criterion: at a root in the prime field, this is 1 for powers and another root of unity otherwise.
        let character = ring.power(&tested, field.prime() / self.exponent, run)?;
        let roots = ring.modulus().gcd(&ring.power(&character, self.exponent, run)?.minus(&one), run)?;
        Ok(!character.minus(&one).remainder(&roots).is_zero() && ring.modulus().is_square_free(run)?)
    }
}

fn any(fields: impl IntoIterator<Item = Field>, test: impl Fn(Field) -> Result<bool>) -> Result<bool> {
    fields.into_iter().map(test).find(|outcome| *outcome != Ok(false)).unwrap_or(Ok(false))
}
