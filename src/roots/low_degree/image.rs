//! The irreducible factors of degree at most 4 modulo an odd prime.

use super::MAX_DEGREE;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{Field, ModPoly, QuotientRing, equal_degree};
use crate::run::Run;

/// For each degree from 1 up, the product of the monic irreducible factors that have it.
pub(super) struct Image {
    products: Vec<ModPoly>,
}

impl Image {
    /// `None` if the prime lowers the degree, or if one of those factors is repeated.
    pub fn new(f: &IntPoly, field: Field, run: &Run) -> Result<Option<Self>> {
        if f.leading().is_divisible_u(field.prime()) {
            return Ok(None);
        }
        let (f, x) = (f.modulo(field).monic(), ModPoly::x(field));
        let ring = QuotientRing::new(f.clone());
        // x^(pᵈ) − x is the product of the irreducibles whose degree divides d.
        let (mut power, mut sieves) = (x.clone(), Vec::new());
        for _ in 0..MAX_DEGREE {
            power = ring.power(&power, field.prime(), run)?;
            sieves.push(power.minus(&x));
        }
        let mut rest = f.gcd(&ring.multiply(&sieves[MAX_DEGREE - 2], &sieves[MAX_DEGREE - 1]), run)?;
        if rest.gcd(&f.derivative(), run)?.degree() > 0 {
            return Ok(None);
        }
        let mut products = Vec::new();
        for sieve in sieves {
            let product = rest.gcd(&sieve, run)?;
            rest = rest.quotient(&product);
            products.push(product);
        }
        Ok(Some(Self { products }))
    }

    pub fn linear_count(&self) -> usize {
        self.products[0].degree()
    }

    pub fn factor_count(&self) -> usize {
        self.counts().map(|(_, count)| count).sum()
    }

    /// Bit d − 1 is set if some of the factors have the total degree d ≤ 4.
    pub fn possible_degrees(&self) -> u32 {
        let pieces = self.counts().flat_map(|(degree, count)| std::iter::repeat_n(degree, count));
        (pieces.fold(1u32, |sums, degree| sums | sums << degree) >> 1) % (1 << MAX_DEGREE)
    }

    pub fn factors(&self, run: &Run) -> Result<Vec<ModPoly>> {
        let split = |(product, degree): (&ModPoly, usize)| equal_degree::split(product.clone(), degree, run);
        Ok(self.products.iter().zip(1..).map(split).collect::<Result<Vec<_>>>()?.concat())
    }

    fn counts(&self) -> impl Iterator<Item = (usize, usize)> {
        self.products.iter().zip(1..).map(|(product, degree)| (degree, product.degree() / degree))
    }
}
