//! Shapes of the exponents that let a polynomial stand for one in fewer letters, with the same factors.

use rug::Integer;

use super::terms::IntMulti;
use crate::poly::{IntPoly, gcd_of_powers};

impl IntMulti {
    pub fn is_homogeneous(&self) -> bool {
        let mut degrees = self.rows().map(|row| row.iter().sum::<u32>());
        degrees.next().is_some_and(|first| degrees.all(|degree| degree == first))
    }

    /// With 1 put in for `letter`.
    pub fn dehomogenized(self, letter: usize) -> Self {
        self.map_rows(|row| row[letter] = 0)
    }

    /// With `letter`, which must be absent, filling up every term to the total degree.
    pub fn homogenized(self, letter: usize) -> Self {
        let degree = self.rows().map(|row| row.iter().sum::<u32>()).max().unwrap_or(0);
        self.map_rows(|row| row[letter] = degree - row.iter().sum::<u32>())
    }

    /// If the exponents of two or more terms lie on a line: its shortest whole step, and the polynomial in the
    /// quotient of monomials that this step stands for.
    pub fn along_line(&self) -> Option<(Vec<i64>, IntPoly)> {
        let (first, last) = (self.rows().next()?, self.rows().next_back()?);
        let mut step: Vec<_> = first.iter().zip(last).map(|(&high, &low)| i64::from(high) - i64::from(low)).collect();
        let degree = step.iter().fold(0, |divisor, width| gcd_of_powers(divisor, width.unsigned_abs() as usize));
        let pivot = step.iter().position(|&width| width != 0)?;
        step.iter_mut().for_each(|width| *width /= degree as i64);
        let power = |row: &[u32]| (i64::from(row[pivot]) - i64::from(last[pivot])) / step[pivot];
        let is_on_line = |row: &[u32]| {
            let power = power(row);
            (0..row.len()).all(|letter| i64::from(row[letter]) == i64::from(last[letter]) + power * step[letter])
        };
        if !self.rows().all(is_on_line) {
            return None;
        }
        let mut coefficients = vec![Integer::new(); degree + 1];
        self.terms().for_each(|(row, coefficient)| coefficients[power(row) as usize].clone_from(coefficient));
        Some((step, IntPoly::new(coefficients)))
    }

    /// The inverse of `along_line`, up to a monomial.
    pub fn from_line(step: &[i64], poly: IntPoly) -> Self {
        let (degree, mut result, mut row) = (poly.degree() as i64, Self::zero(step.len()), vec![0; step.len()]);
        for (power, coefficient) in poly.into_coefficients().into_iter().enumerate().rev() {
            for (exponent, &width) in row.iter_mut().zip(step) {
                *exponent = (power as i64 * width - degree * width.min(0)) as u32;
            }
            result.push(&row, coefficient);
        }
        result
    }
}
