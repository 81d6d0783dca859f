//! Sums, products and powers of numbers. Each result stays in the simplest kind that holds it.

use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use rug::Rational;
use rug::ops::Pow;

use super::exact::{Formula, Operation};
use super::{Number, square_root_rank};
use crate::error::{Error, Result};
use crate::run::Run;

const LONGEST_COMPARED: u32 = 32;
/// Clearing a denominator of k independent square roots can take 2ᵏ terms. With more than this, it stays as it is.
const MOST_RATIONALIZED_ROOTS: usize = 6;

impl Add for &Number {
    type Output = Number;
    fn add(self, other: Self) -> Number {
        match (self, other) {
            (Number::Rational(left), Number::Rational(right)) => Number::Rational((left + right).into()),
            (zero, rest) | (rest, zero) if zero.is_plain_zero() => rest.clone(),
            _ => match (self.to_surd(), other.to_surd()) {
                (Some(left), Some(right)) => left.plus(&right).into(),
                _ => match (self.as_multiple(), other.as_multiple()) {
                    ((left, one), (right, other)) if one.has_form_of(other) => &(&left + &right) * one,
                    _ => combine(Operation::Sum, self, other),
                },
            },
        }
    }
}

/// In place, so that a long sum takes linear time.
impl AddAssign<&Number> for Number {
    fn add_assign(&mut self, other: &Number) {
        match (&mut *self, other) {
            (Number::Rational(sum), Number::Rational(other)) => *sum += other,
            (Number::Surd(sum), Number::Rational(_) | Number::Surd(_)) => {
                *self = std::mem::take(sum).plus(&other.to_surd().unwrap_or_default()).into()
            }
            _ => *self = &*self + other,
        }
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: Self) -> Number {
        match (self, other) {
            (Number::Rational(left), Number::Rational(right)) => Number::Rational((left * right).into()),
            (zero, _) | (_, zero) if zero.is_plain_zero() => Number::zero(),
            (one, rest) | (rest, one) if one.is_plain_one() => rest.clone(),
            (Number::Formula(_), Number::Formula(_)) => match (self.split_factor(), other.split_factor()) {
                (None, None) if self.has_form_of(other) => self.pow(2),
                (None, None) => combine(Operation::Product, self, other),
                (Some((factor, rest)), _) => factor * &(rest * other),
                (_, Some((factor, rest))) => factor * &(self * rest),
            },
            (formula @ Number::Formula(_), exact) | (exact, formula @ Number::Formula(_)) => {
                match formula.split_factor() {
                    Some((factor, rest)) => &(exact * factor) * rest,
                    None => combine(Operation::Product, exact, formula),
                }
            }
            _ => self.to_surd().zip(other.to_surd()).map_or_else(Number::zero, |(a, b)| a.times(&b).into()),
        }
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        match self {
            Number::Rational(value) => Number::Rational((-value).into()),
            _ => &Number::from(-1) * self,
        }
    }
}

impl Sub for &Number {
    type Output = Number;
    fn sub(self, other: Self) -> Number {
        match (self, other) {
            (Number::Rational(left), Number::Rational(right)) => Number::Rational((left - right).into()),
            _ => self + &-other,
        }
    }
}

fn combine(operation: Operation, left: &Number, right: &Number) -> Number {
    Formula::number(operation, vec![left.clone(), right.clone()], left.is_plainly_real() && right.is_plainly_real())
}

impl Number {
    /// A product keeps its one exact factor in front. This gives that factor and the formula behind it.
    pub fn split_factor(&self) -> Option<(&Number, &Number)> {
        let formula = self.as_formula().filter(|formula| formula.operation == Operation::Product)?;
        formula.operands[0].as_formula().is_none().then(|| (&formula.operands[0], &formula.operands[1]))
    }

    fn as_multiple(&self) -> (Self, &Self) {
        self.split_factor().map_or_else(|| (Self::one(), self), |(factor, rest)| (factor.clone(), rest))
    }

    /// Whether two short formulas are written alike. That cancels what no bound can, such as cos 1 − cos 1.
    fn has_form_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Formula(one), Self::Formula(other)) => {
                (one.operation, one.length) == (other.operation, other.length)
                    && one.length <= LONGEST_COMPARED
                    && one.operands.iter().zip(&other.operands).all(|(one, other)| one.has_form_of(other))
            }
            _ => self.as_formula().or(other.as_formula()).is_none() && (self - other).is_plain_zero(),
        }
    }

    pub fn inverse(&self, run: &Run) -> Result<Self> {
        if self.is_zero(run)? {
            return Err(Error::undefined(say!("division-by-zero")));
        }
        Ok(match (self, self.split_factor()) {
            (Self::Rational(value), _) => Self::Rational(value.clone().recip()),
            (Self::Surd(surd), _)
                if surd.terms().len() <= MOST_RATIONALIZED_ROOTS
                    || square_root_rank([self]) <= MOST_RATIONALIZED_ROOTS =>
            {
                surd.inverse(run)?.into()
            }
            (_, Some((factor, rest))) => &factor.inverse(run)? * &rest.inverse(run)?,
            _ => Formula::number(Operation::Inverse, vec![self.clone()], self.is_plainly_real()),
        })
    }

    pub fn divided_by(&self, divisor: &Self, run: &Run) -> Result<Self> {
        Ok(self * &divisor.inverse(run)?)
    }

    pub fn scaled(&self, factor: impl Into<Rational>) -> Self {
        &Self::Rational(factor.into()) * self
    }

    pub fn pow(&self, exponent: u32) -> Self {
        match self {
            Self::Rational(value) => Self::Rational(value.pow(exponent).into()),
            _ if exponent == 0 => Self::one(),
            _ if exponent == 1 => self.clone(),
            Self::Formula(formula) => match formula.operation {
                Operation::Root(index) if exponent.is_multiple_of(index) => formula.operands[0].pow(exponent / index),
                _ => Formula::number(Operation::Power(exponent), vec![self.clone()], formula.real),
            },
            Self::Surd(_) => {
                let half = self.pow(exponent / 2);
                let square = &half * &half;
                if exponent % 2 == 1 { &square * self } else { square }
            }
        }
    }
}
