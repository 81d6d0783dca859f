//! A polynomial over sums of square roots, as one integer polynomial for each root.

use std::collections::BTreeMap;

use rug::{Integer, Rational};

use super::IntPoly;
use crate::error::Result;
use crate::number::Number;
use crate::run::Run;

/// With more distinct roots, most components are nearly empty.
const MOST_ROOTS: usize = 64;

/// Σ root · part, over the denominator. Each root is 1 or the square root of an integer.
pub(super) struct Components {
    pub parts: Vec<(Number, IntPoly)>,
    pub denominator: Integer,
}

impl Components {
    /// `None` for a formula, or for too many roots.
    pub fn of(coefficients: &[Number]) -> Option<Self> {
        Self::at_most(MOST_ROOTS, coefficients)
    }

    pub fn at_most(most_roots: usize, coefficients: &[Number]) -> Option<Self> {
        let mut by_radicand = BTreeMap::<&Integer, Vec<(usize, &Rational)>>::new();
        for (power, coefficient) in coefficients.iter().enumerate() {
            match coefficient {
                Number::Rational(value) if value.is_zero() => {}
                Number::Rational(value) => by_radicand.entry(Integer::ONE).or_default().push((power, value)),
                Number::Surd(surd) => surd.terms().iter().for_each(|term| {
                    by_radicand.entry(&term.radicand).or_default().push((power, &term.coefficient));
                }),
                Number::Formula(_) => return None,
            }
        }
        if by_radicand.len() > most_roots {
            return None;
        }
        let values = by_radicand.values().flatten();
        let denominator = values.fold(Integer::from(1), |multiple, (_, value)| multiple.lcm(value.denom()));
        let part = |(radicand, terms): (&Integer, Vec<(usize, &Rational)>)| {
            let mut row = vec![Integer::new(); coefficients.len()];
            for (power, value) in terms {
                row[power] = Integer::from(denominator.div_exact_ref(value.denom())) * value.numer();
            }
            (Number::rational_sqrt(&radicand.into()), IntPoly::new(row))
        };
        Some(Self { parts: by_radicand.into_iter().map(part).collect(), denominator })
    }

    /// The coefficients of the product, from one product of integer polynomials for each pair of roots.
    pub fn times(&self, other: &Self, run: &Run) -> Result<Vec<Number>> {
        let (mut product, scale) = (Vec::new(), Rational::from(&self.denominator * other.denominator.clone()).recip());
        for (left_root, left) in &self.parts {
            for (right_root, right) in &other.parts {
                run.check()?;
                add_multiple(&mut product, &(left_root * right_root).scaled(&scale), left.times(right).coefficients());
            }
        }
        Ok(product)
    }
}

/// Adds `factor` · `row` to `sum`, which grows as needed.
pub(super) fn add_multiple(sum: &mut Vec<Number>, factor: &Number, row: &[Integer]) {
    sum.resize(sum.len().max(row.len()), Number::zero());
    for (entry, coefficient) in sum.iter_mut().zip(row).filter(|(_, coefficient)| !coefficient.is_zero()) {
        *entry += &factor.scaled(coefficient);
    }
}
