//! Polynomials with integer coefficients.

use rug::Integer;

use super::kronecker;

/// Constant term first, with no zero at the end: the zero polynomial is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct IntPoly {
    coefficients: Vec<Integer>,
}

impl IntPoly {
    pub fn new(mut coefficients: Vec<Integer>) -> Self {
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        Self { coefficients }
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    pub fn into_coefficients(self) -> Vec<Integer> {
        self.coefficients
    }

    /// 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn leading(&self) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.coefficients.last().unwrap_or(&ZERO)
    }

    /// The bits of the largest coefficient.
    pub fn height_bits(&self) -> u32 {
        self.coefficients.iter().map(Integer::significant_bits).max().unwrap_or(0)
    }

    /// The content, and the part with coprime coefficients and a positive leading one.
    pub fn split_content(mut self) -> (Integer, Self) {
        let mut content = Integer::new();
        for coefficient in &self.coefficients {
            content.gcd_mut(coefficient);
            if content == 1 {
                break;
            }
        }
        if *self.leading() < 0 {
            content = -content;
        }
        if content != 1 {
            self.coefficients.iter_mut().for_each(|coefficient| coefficient.div_exact_mut(&content));
        }
        (content, self)
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.coefficients.iter().enumerate().skip(1).map(|(power, c)| (c * power).into()).collect())
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::new(kronecker::multiply(&self.coefficients, &other.coefficients))
    }
}
