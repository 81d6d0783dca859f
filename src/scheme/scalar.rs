//! What the cells of a scheme hold: numbers, or polynomials in the letters other than the main one.

use crate::error::Result;
use crate::number::Number;
use crate::poly::MultiPoly;
use crate::run::Run;

/// Sums and products come from the operators on references.
pub(crate) trait Scalar: Clone {
    fn zero() -> Self;
    fn is_plain_zero(&self) -> bool;
    /// The room that it takes.
    fn bits(&self) -> f64;
    fn times_number(&self, factor: &Number) -> Self;
    /// The same value, as a plain zero if it is zero.
    fn settled(self, run: &Run) -> Result<Self>;
}

impl Scalar for Number {
    fn zero() -> Self {
        Self::zero()
    }

    fn is_plain_zero(&self) -> bool {
        self.is_plain_zero()
    }

    fn bits(&self) -> f64 {
        self.bits()
    }

    fn times_number(&self, factor: &Number) -> Self {
        self * factor
    }

    fn settled(self, run: &Run) -> Result<Self> {
        Self::settled(&self, run)
    }
}

impl Scalar for MultiPoly {
    fn zero() -> Self {
        Self::default()
    }

    fn is_plain_zero(&self) -> bool {
        self.is_zero()
    }

    fn bits(&self) -> f64 {
        self.bits()
    }

    fn times_number(&self, factor: &Number) -> Self {
        self.scaled(factor)
    }

    fn settled(self, run: &Run) -> Result<Self> {
        self.settled(run)
    }
}
