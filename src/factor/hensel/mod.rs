//! Hensel lifting on a tree: from factors modulo p to factors modulo a power of p.

use rug::Integer;
use rug::ops::Pow;

use super::parallel;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::ModPoly;
use crate::run::Run;

/// Monic factors of a polynomial modulo a prime power.
pub(super) struct Lifted {
    pub factors: Vec<IntPoly>,
    pub modulus: Integer,
}

/// The residue of least size.
pub(super) fn least_residue(value: Integer, modulus: &Integer) -> Integer {
    value.div_rem_round(modulus.clone()).1
}

pub(super) fn lift(f: &IntPoly, factors: &[ModPoly], bits: u32, run: &Run) -> Result<Lifted> {
    let prime = factors[0].field().prime();
    let exponent = (f64::from(bits) / f64::from(prime).log2()).ceil() as u32;
    let modulus = Integer::from(prime).pow(exponent);
    let monic = reduce(f.scaled(&f.leading().clone().invert(&modulus).unwrap_or_default()), &modulus);
    Ok(Lifted { factors: tree(monic, factors, exponent, run)?, modulus })
}

fn reduce(f: IntPoly, modulus: &Integer) -> IntPoly {
    IntPoly::new(f.into_coefficients().into_iter().map(|c| c.modulo(modulus)).collect())
}

fn tree(f: IntPoly, factors: &[ModPoly], exponent: u32, run: &Run) -> Result<Vec<IntPoly>> {
    if factors.len() == 1 {
        return Ok(vec![f]);
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    let [g, h] = [left, right]
        .map(|side| side.iter().fold(ModPoly::one(side[0].field()), |product, factor| product.times(factor)));
    let prime = Integer::from(g.field().prime());
    let [mut s, mut g, mut h] = [g.inverse_modulo(&h, run)?, g, h]
        .map(|poly| IntPoly::new(poly.coefficients().iter().map(|&c| c.into()).collect()));
    let mut known = 1;
    while known < exponent {
        run.check()?;
        known = exponent.min(2 * known);
        let modulus = prime.clone().pow(known);
        let error = reduce(g.times(&h).minus(&f), &modulus);
        h = reduce(h.clone().minus(&div_rem(s.times(&error), &h, &modulus).1), &modulus);
        g = div_rem(f.clone(), &h, &modulus).0;
        let defect = div_rem(s.times(&g).minus(&IntPoly::one()), &h, &modulus).1;
        s = div_rem(s.clone().minus(&s.times(&defect)), &h, &modulus).1;
    }
    parallel::flat_map(f.degree(), vec![(g, left), (h, right)], |(f, factors)| tree(f, factors, exponent, run))
}

fn div_rem(f: IntPoly, h: &IntPoly, modulus: &Integer) -> (IntPoly, IntPoly) {
    let mut row = f.into_coefficients();
    for top in (h.degree()..row.len()).rev() {
        let term = row[top].clone().modulo(modulus);
        row[top - h.degree()..top].iter_mut().zip(h.coefficients()).for_each(|(entry, c)| *entry -= &term * c);
        row[top] = term;
    }
    let quotient = row.split_off(h.degree().min(row.len()));
    (IntPoly::new(quotient), reduce(IntPoly::new(row), modulus))
}

impl Lifted {
    pub fn product(&self, indices: &[usize]) -> IntPoly {
        let factors = indices.iter().map(|&index| self.factors[index].clone()).collect();
        crate::poly::modular::balanced_product(factors, |left, right| reduce(left.times(right), &self.modulus))
    }
}
