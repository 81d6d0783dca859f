//! Polynomials as their terms alone, so that reading a long sum of high powers stays linear.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use rug::Rational;
use rug::ops::Pow;

use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::poly::{Growth, Poly, gcd_of_powers};
use crate::run::Run;

/// A power of more bits than this takes milliseconds.
const LONG_POWER_BITS: f64 = 1e6;

/// Powers with their coefficients, none of them a plain zero.
#[derive(Clone, Debug, Default)]
pub(super) struct Sparse(BTreeMap<usize, Number>);

impl Sparse {
    pub fn term(coefficient: Number, power: usize) -> Self {
        let mut sum = Self::default();
        sum.add_term(coefficient, power);
        sum
    }

    pub fn degree(&self) -> usize {
        self.0.last_key_value().map_or(0, |(&power, _)| power)
    }

    /// The value, if no power of the variable is left.
    pub fn to_constant(&self) -> Option<Number> {
        (self.degree() == 0).then(|| self.0.get(&0).cloned().unwrap_or_else(Number::zero))
    }

    pub fn bits(&self) -> f64 {
        self.0.values().map(Number::bits).sum()
    }

    pub fn add(&mut self, other: Self, subtract: bool) {
        other.0.into_iter().for_each(|(power, c)| self.add_term(if subtract { -&c } else { c }, power));
    }

    /// Adds these terms to the coefficients of a dense polynomial, which grows as needed.
    pub fn add_to(self, sum: &mut Vec<Number>, subtract: bool) {
        sum.resize(sum.len().max(self.degree() + 1), Number::zero());
        self.0.into_iter().for_each(|(power, c)| sum[power] += &if subtract { -&c } else { c });
    }

    pub fn add_term(&mut self, coefficient: Number, power: usize) {
        match self.0.entry(power) {
            Entry::Vacant(_) if coefficient.is_plain_zero() => {}
            Entry::Vacant(entry) => {
                entry.insert(coefficient);
            }
            Entry::Occupied(mut entry) => {
                *entry.get_mut() += &coefficient;
                if entry.get().is_plain_zero() {
                    entry.remove();
                }
            }
        }
    }

    /// The power and the coefficient of a lone rational term, whose size needs no estimate.
    fn as_rational_term(&self) -> Option<(usize, &Rational)> {
        let (&power, coefficient) = self.0.first_key_value().filter(|_| self.0.len() == 1)?;
        Some((power, coefficient.as_rational()?))
    }

    pub fn by_monomial(self, divisor: Self, run: &Run) -> Result<Option<Self>> {
        let divides = |power: &usize| divisor.0.len() == 1 && self.0.keys().next().is_none_or(|lowest| lowest >= power);
        let Some((shift, number)) = divisor.0.first_key_value().filter(|(power, _)| divides(power)) else {
            return Ok(None);
        };
        let lowered = Self(self.0.into_iter().map(|(power, c)| (power - shift, c)).collect());
        Self::product(vec![lowered, Self::term(number.inverse(run)?, 0)], run).map(Some)
    }

    pub fn into_poly(self) -> Poly {
        let mut coefficients = vec![Number::zero(); self.degree() + 1];
        self.0.into_iter().for_each(|(power, coefficient)| coefficients[power] = coefficient);
        Poly::new(coefficients)
    }

    fn growth(&self, run: &Run) -> Result<Growth> {
        Growth::of(self.0.iter().map(|(&power, coefficient)| (power, coefficient)), run)
    }

    /// Multiplies in pairs, so that many small factors do not take quadratic time.
    pub fn product(mut factors: Vec<Self>, run: &Run) -> Result<Self> {
        if let [left, right] = &factors[..]
            && let Some(((i, a), (j, b))) = left.as_rational_term().zip(right.as_rational_term())
        {
            limits::check_degree((i + j) as f64)?;
            return Ok(Self::term(Rational::from(a * b).into(), i + j));
        }
        let growth = factors.iter().try_fold(Growth::ONE, |product, factor| Ok(product.times(factor.growth(run)?)));
        growth.and_then(|growth| growth.check("size-product"))?;
        while factors.len() > 1 {
            let pair =
                |pair: &[Self]| if let [left, right] = pair { left.times(right, run) } else { Ok(pair[0].clone()) };
            factors = factors.chunks(2).map(pair).collect::<Result<_>>()?;
        }
        Ok(factors.pop().unwrap_or_else(|| Self::term(Number::one(), 0)))
    }

    pub fn pow(&self, exponent: u32, run: &Run) -> Result<Self> {
        match self.as_rational_term() {
            Some((power, one)) if *one == 1 => limits::check_degree(power as f64 * f64::from(exponent))?,
            _ => self.growth(run)?.pow(exponent.into()).check("size-power")?,
        }
        if let (1, Some((power, coefficient))) = (self.0.len(), self.0.first_key_value()) {
            return Ok(Self::term(stoppable_power(coefficient, exponent, run)?, power * exponent as usize));
        }
        if let Some(power) = self.dense_rational_pow(exponent, run)? {
            return Ok(power);
        }
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Self::term(Number::one(), 0), |power, bit| {
            let square = power.times(&power, run)?;
            if exponent >> bit & 1 == 1 { square.times(self, run) } else { Ok(square) }
        })
    }

    /// The power on integers alone, if the coefficients are rational and it has few gaps.
    fn dense_rational_pow(&self, exponent: u32, run: &Run) -> Result<Option<Self>> {
        let Some(&lowest) = self.0.keys().next() else { return Ok(None) };
        if !self.growth(run)?.pow(exponent.into()).is_dense() {
            return Ok(None);
        }
        let stride = self.0.keys().fold(0, |stride, power| gcd_of_powers(stride, power - lowest)).max(1);
        let packed = Self(self.0.iter().map(|(power, c)| ((power - lowest) / stride, c.clone())).collect());
        let Some((base, denominator)) = packed.into_poly().to_integers() else { return Ok(None) };
        let power = Poly::from_fractions(base.pow(exponent, run)?, &denominator.pow(exponent), run)?;
        let powers = (lowest * exponent as usize..).step_by(stride);
        Ok(Some(Self(powers.zip(power.into_coefficients()).filter(|(_, c)| !c.is_plain_zero()).collect())))
    }

    fn times(&self, other: &Self, run: &Run) -> Result<Self> {
        // Powers that share a divisor are packed closer, or the dense product would be mostly zeros.
        let stride = self.0.keys().chain(other.0.keys()).fold(0, |stride, &power| gcd_of_powers(stride, power)).max(1);
        let pairs = self.0.len() * other.0.len();
        if pairs > 64 + 4 * (self.degree() + other.degree()) / stride {
            let dense =
                |side: &Self| Self(side.0.iter().map(|(power, c)| (power / stride, c.clone())).collect()).into_poly();
            let product = dense(self).times(&dense(other), run)?;
            return Ok(Self(product.terms().map(|(power, c)| (power * stride, c.clone())).collect()));
        }
        let mut product = Self::default();
        for (left_power, left) in &self.0 {
            run.check()?;
            for (right_power, right) in &other.0 {
                product.add_term(left * right, left_power + right_power);
            }
        }
        Ok(product)
    }
}

/// The last squarings of a long power are taken one at a time, so that the work can stop between them.
fn stoppable_power(base: &Number, exponent: u32, run: &Run) -> Result<Number> {
    if exponent < 2 || base.as_formula().is_some() || base.bits() * f64::from(exponent) < LONG_POWER_BITS {
        return Ok(base.pow(exponent));
    }
    let half = stoppable_power(base, exponent / 2, run)?;
    run.check()?;
    Ok(if exponent % 2 == 1 { &half.pow(2) * base } else { half.pow(2) })
}
