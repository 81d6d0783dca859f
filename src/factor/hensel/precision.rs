//! How far factors are lifted, and in which digits.

use crate::error::{Error, Result};
use crate::poly::modular::{CONVOLUTION_CAPACITY, LONGEST_CONVOLUTION};

/// The modulus base^`places`, where the base is the prime to the power `base_exponent`.
#[derive(Clone, Copy)]
pub(super) struct Precision {
    pub base: u32,
    pub base_exponent: u32,
    pub places: usize,
}

impl Precision {
    /// With the largest base for which every sum of products of digits fits a convolution.
    pub fn choose(prime: u32, degree: usize, bits: u32) -> Result<Self> {
        let candidate = |base_exponent| {
            let base = prime.pow(base_exponent);
            Self { base, base_exponent, places: (f64::from(bits) / f64::from(base).log2()).ceil() as usize }
        };
        // In each product, one factor has at most half the places, and neither is longer than the degree.
        let fits = |precision: &Self| {
            let terms = degree * precision.places.div_ceil(2);
            u128::from(precision.base).pow(2) * terms as u128 <= u128::from(CONVOLUTION_CAPACITY)
                && 4 * terms <= LONGEST_CONVOLUTION
        };
        let best = (1..=i32::MAX.ilog(prime as i32)).rev().map(candidate).find(fits);
        best.ok_or_else(|| Error::limit(say!("lifting-limit")))
    }
}
