//! Products and powers. The caller has checked their size.

use rug::Integer;
use rug::ops::Pow;

use super::packing::{Key, Packing};
use super::sums::{Coefficient, SHORT_BITS, Sums};
use super::terms::IntMulti;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::run::Run;

/// With more products of two terms than this for each key, one dense product is quicker: for short coefficients,
/// and for long ones.
const DENSE_PRODUCTS_PER_KEY: [f64; 2] = if cfg!(test) { [2.0, 1.0] } else { [400.0, 60.0] };
/// From this exponent for each letter on, the recurrence for a power beats multiplying again and again.
const RECURRENCE_EXPONENT_PER_LETTER: u32 = if cfg!(test) { 1 } else { 3 };

impl IntMulti {
    pub fn times(&self, other: &Self, run: &Run) -> Result<Self> {
        let packing = Packing::up_to(self.degrees().iter().zip(other.degrees()).map(|(one, other)| one + other));
        let (few, many) = if self.len() <= other.len() { (self, other) } else { (other, self) };
        let is_long = few.height_bits() + many.height_bits() + few.len().max(1).ilog2() >= SHORT_BITS;
        if few.len() as f64 * many.len() as f64 > DENSE_PRODUCTS_PER_KEY[usize::from(is_long)] * packing.size() {
            run.check()?;
            let product = dense(few, &packing).times(&dense(many, &packing)).into_coefficients();
            return Ok(packing.polynomial(product.into_iter().enumerate().rev().map(|(key, c)| (key as u64, c))));
        }
        match (packing.fits_a_word(), is_long) {
            (true, false) => multiply::<u64, i128>(few, many, &packing, run),
            (true, true) => multiply::<u64, Integer>(few, many, &packing, run),
            (false, _) => multiply::<Integer, Integer>(few, many, &packing, run),
        }
    }

    pub fn pow(&self, exponent: u32, run: &Run) -> Result<Self> {
        if self.is_zero() || exponent <= RECURRENCE_EXPONENT_PER_LETTER * self.letter_count() as u32 {
            return (0..exponent).try_fold(Self::one(self.letter_count()), |power, _| power.times(self, run));
        }
        let packing = Packing::up_to(self.degrees().into_iter().map(|degree| degree * (exponent + 1)));
        if packing.fits_a_word() {
            power::<u64>(self, exponent, &packing, run)
        } else {
            power::<Integer>(self, exponent, &packing, run)
        }
    }
}

/// The polynomial in one letter whose exponents are the keys (Kronecker).
fn dense(poly: &IntMulti, packing: &Packing) -> IntPoly {
    let mut coefficients = vec![Integer::new(); packing.size() as usize];
    poly.terms().for_each(|(row, coefficient)| coefficients[packing.pack::<u64>(row).index()].clone_from(coefficient));
    IntPoly::new(coefficients)
}

fn multiply<K: Key, C: Coefficient>(few: &IntMulti, many: &IntMulti, packing: &Packing, run: &Run) -> Result<IntMulti> {
    let terms = packing.terms::<K, C>(many, C::of);
    let mut sums = Sums::new(packing, few.len() as f64 * many.len() as f64);
    for (done, (row, coefficient)) in few.terms().enumerate() {
        run.report("stage-multiplying", done, few.len())?;
        sums.add_multiple((&packing.pack(row), &C::of(coefficient)), &terms);
    }
    Ok(packing.polynomial(std::iter::from_fn(|| sums.pop())))
}

/// With the keys as exponents, g = fⁿ has f·g′ = n·f′·g. So for each key, the sum of fᵢ·gⱼ·(n·i − j) over
/// i + j = key is 0, which gives each term of g from those above it (Euler; J. C. P. Miller).
fn power<K: Key>(base: &IntMulti, exponent: u32, packing: &Packing, run: &Run) -> Result<IntMulti> {
    let terms = packing.terms::<K, Integer>(base, Integer::clone);
    let weighted: Vec<_> = terms[1..].iter().map(|(key, c)| (key.clone(), key.clone().into() * c * exponent)).collect();
    let (top_row, leading) = (base.rows().next().unwrap_or_default(), &terms[0].1);
    let mut row: Vec<_> = top_row.iter().map(|own| own * exponent).collect();
    let highest: Integer = packing.pack::<K>(&row).into();
    let (mut sums, mut power) = (Sums::new(packing, 0.0), IntMulti::zero(row.len()));
    let (mut key, mut coefficient) = (packing.pack::<K>(&row), Integer::from(leading.pow(exponent)));
    loop {
        run.check()?;
        sums.add_multiple((&key, &coefficient), &weighted);
        sums.add_multiple((&key, &-(key.clone().into() * &coefficient)), &terms[1..]);
        power.push(&row, coefficient);
        let Some((next, sum)) = sums.pop() else { return Ok(power) };
        packing.unpack(next, &mut row);
        row.iter_mut().zip(top_row).for_each(|(own, top)| *own -= top);
        key = packing.pack(&row);
        coefficient = sum.div_exact(&((key.clone().into() - &highest) * leading));
    }
}
