//! Estimates of the size of a product or a power, so that a limit is checked before the work.

use std::collections::HashSet;

use rug::Integer;

use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::run::Run;

/// What the smallest term takes in memory.
const TERM_BITS: f64 = 64.0;

/// Measures of a polynomial that add, or multiply, when polynomials are multiplied.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Growth {
    degree: f64,
    /// From the lowest power to the highest.
    width: f64,
    /// The common divisor of the steps between powers.
    stride: usize,
    terms: f64,
    /// log₂ of the sum of the numerators over a common denominator, plus log₂ of that denominator.
    bits: f64,
    /// How many square roots one coefficient can be a sum of.
    roots: f64,
    /// One bit for each radicand, by its residue, so that a root that many factors share counts once.
    radicands: u128,
}

impl Growth {
    pub const ONE: Self = Self { degree: 0.0, width: 0.0, stride: 0, terms: 1.0, bits: 0.0, roots: 1.0, radicands: 0 };

    /// The `terms` come by rising power.
    pub fn of<'a>(terms: impl Iterator<Item = (usize, &'a Number)>, run: &Run) -> Result<Self> {
        let (mut growth, mut lowest, mut count) = (Self::ONE, None, 0.0);
        let (mut denominator, mut radicands) = (Integer::from(1), HashSet::new());
        // log₂ of the sum of the absolute values.
        let mut norm = f64::NEG_INFINITY;
        let mut include =
            |size: f64| norm = norm.max(size) + (-(norm - size).abs()).exp2().ln_1p() * std::f64::consts::LOG2_E;
        for (power, coefficient) in terms {
            let step = power - *lowest.get_or_insert(power);
            (growth.degree, growth.width) = (power as f64, step as f64);
            (growth.stride, count) = (gcd_of_powers(growth.stride, step), count + 1.0);
            match coefficient {
                Number::Rational(value) => {
                    include(log2(value.numer()) - log2(value.denom()));
                    denominator.lcm_mut(value.denom());
                }
                Number::Surd(surd) => surd.terms().iter().for_each(|term| {
                    include(
                        log2(term.coefficient.numer()) - log2(term.coefficient.denom()) + log2(&term.radicand) / 2.0,
                    );
                    denominator.lcm_mut(term.coefficient.denom());
                    radicands.insert(&term.radicand);
                }),
                Number::Formula(_) => {
                    include(f64::from(coefficient.enclose(64, run)?.magnitude().get_exp().unwrap_or(0)).abs() + 1.0);
                }
            }
        }
        growth.terms = f64::max(count, 1.0);
        growth.bits = (norm + log2(&denominator)).max(0.0) + log2(&denominator);
        growth.roots = radicands.len().max(1) as f64;
        growth.radicands = radicands.iter().filter(|r| ***r != 1).fold(0, |mask, r| mask | 1 << r.mod_u(127));
        Ok(growth)
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            degree: self.degree + other.degree,
            width: self.width + other.width,
            stride: gcd_of_powers(self.stride, other.stride),
            terms: self.terms * other.terms,
            bits: self.bits + other.bits,
            roots: self.roots * other.roots,
            radicands: self.radicands | other.radicands,
        }
    }

    pub fn pow(self, exponent: f64) -> Self {
        // The products of n out of t things, in any order, number C(n + t − 1, t − 1).
        let choices =
            |things: f64| (1..things.min(1000.0) as u32).map(|k| 1.0 + exponent / f64::from(k)).product::<f64>();
        Self {
            degree: self.degree * exponent,
            width: self.width * exponent,
            terms: choices(self.terms) * (self.terms / 1000.0).max(1.0).powf(exponent),
            bits: self.bits * exponent,
            roots: choices(self.roots),
            ..self
        }
    }

    /// Whether at least every fourth power that the stride allows may be present.
    pub fn is_dense(self) -> bool {
        4.0 * self.terms >= self.width / self.stride.max(1) as f64
    }

    pub fn check(self, what: &str) -> Result<()> {
        limits::check_degree(self.degree)?;
        self.check_terms(self.width / self.stride.max(1) as f64 + 1.0, 0.0, what)
    }

    /// For a result of at most `most` terms, each with `letter_bits` beside its coefficient.
    pub(super) fn check_terms(self, most: f64, letter_bits: f64, what: &str) -> Result<()> {
        let roots = self.roots.min(f64::from(self.radicands.count_ones()).exp2());
        limits::check_bits(self.terms.min(most) * (roots * self.bits.max(TERM_BITS) + letter_bits), what)
    }
}

/// log₂ |value|, and 0 for 0.
fn log2(value: &Integer) -> f64 {
    let (mantissa, exponent) = value.to_f64_exp();
    if value.is_zero() { 0.0 } else { mantissa.abs().log2() + f64::from(exponent) }
}

pub(crate) fn gcd_of_powers(one: usize, other: usize) -> usize {
    super::word_gcd(one as u64, other as u64) as usize
}
