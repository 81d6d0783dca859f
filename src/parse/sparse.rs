//! Polynomials as their terms alone, so that reading a long sum of high powers stays linear.

use std::collections::BTreeMap;

use crate::error::Result;
use crate::number::Number;
use crate::poly::{Growth, Poly};
use crate::run::Run;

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

    fn add_term(&mut self, coefficient: Number, power: usize) {
        let sum = match self.0.remove(&power) {
            Some(earlier) => &earlier + &coefficient,
            None => coefficient,
        };
        if !sum.is_plain_zero() {
            self.0.insert(power, sum);
        }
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
        let growth = factors.iter().try_fold(Growth::ONE, |product, factor| Ok(product.times(factor.growth(run)?)));
        growth.and_then(|growth| growth.check("the product"))?;
        while factors.len() > 1 {
            let pair =
                |pair: &[Self]| if let [left, right] = pair { left.times(right, run) } else { Ok(pair[0].clone()) };
            factors = factors.chunks(2).map(pair).collect::<Result<_>>()?;
        }
        Ok(factors.pop().unwrap_or_else(|| Self::term(Number::one(), 0)))
    }

    pub fn pow(&self, exponent: u32, run: &Run) -> Result<Self> {
        self.growth(run)?.pow(exponent.into()).check("the power")?;
        if let (1, Some((power, coefficient))) = (self.0.len(), self.0.first_key_value()) {
            return Ok(Self::term(coefficient.pow(exponent), power * exponent as usize));
        }
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Self::term(Number::one(), 0), |power, bit| {
            let square = power.times(&power, run)?;
            if exponent >> bit & 1 == 1 { square.times(self, run) } else { Ok(square) }
        })
    }

    fn times(&self, other: &Self, run: &Run) -> Result<Self> {
        // Powers that share a divisor are packed closer, or the dense product would be mostly zeros.
        let stride = self
            .0
            .keys()
            .chain(other.0.keys())
            .fold(0, |stride, &power| crate::poly::gcd_of_powers(stride, power))
            .max(1);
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
