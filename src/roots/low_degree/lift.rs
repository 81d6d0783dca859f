//! Lifts factors of low degree to a prime power, each on its own and in time linear in the terms of f.

use rug::Integer;
use rug::ops::Pow;

use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::ModPoly;
use crate::roots::parallel;
use crate::run::Run;

const NANOSECONDS_PER_TERM: f64 = 500.0;
/// From about so many absent powers on, squaring is quicker than dividing through them.
const LONG_GAP: usize = if cfg!(test) { 4 } else { 256 };

pub(super) struct LiftedFactor {
    pub monic: IntPoly,
    /// aₙ times the second highest coefficient, in units of 2⁻⁶⁴ of the modulus, so that sums wrap as residues do.
    pub trace: i64,
}

pub(super) struct Lifted {
    pub factors: Vec<LiftedFactor>,
    leading: Integer,
    modulus: Integer,
}

impl Lifted {
    /// To a modulus of at least 2^`bits`. There is a factor, and each divides f modulo the prime just once.
    pub fn new(f: &IntPoly, factors: &[ModPoly], bits: u32, run: &Run) -> Result<Self> {
        let prime = factors[0].field().prime();
        let exponent = (f64::from(bits) / f64::from(prime).log2()) as u32 + 1;
        let modulus = Integer::from(prime).pow(exponent);
        let cost = NANOSECONDS_PER_TERM * factors.len() as f64 * f.degree() as f64;
        let factors = parallel::map(factors.iter().collect(), cost, |factor| {
            let monic = lift(f, factor, exponent, run)?.0;
            let trace = (Integer::from(f.leading() * &monic.coefficients()[monic.degree() - 1]) << 64u32) / &modulus;
            Ok(LiftedFactor { monic, trace: trace.to_i64_wrapping() })
        })?;
        Ok(Self { factors, leading: f.leading().clone(), modulus })
    }

    /// The primitive integer polynomial that the product of these factors is the image of, if it is that of any.
    pub fn candidate(&self, chosen: &[usize]) -> IntPoly {
        let leading = IntPoly::new(vec![self.leading.clone()]);
        let product = chosen.iter().fold(leading, |product, &index| product.times(&self.factors[index].monic));
        let least = |residue: Integer| residue.div_rem_round(self.modulus.clone()).1;
        IntPoly::new(product.into_coefficients().into_iter().map(least).collect()).primitive()
    }
}

/// The factor h modulo p^`exponent`, and to half that precision the inverse modulo h of the cofactor q.
/// With f = qh + r, Newton's step is h + r/q modulo h.
fn lift(f: &IntPoly, factor: &ModPoly, exponent: u32, run: &Run) -> Result<(IntPoly, IntPoly)> {
    let integers = |image: &ModPoly| IntPoly::new(image.coefficients().iter().map(|&residue| residue.into()).collect());
    if exponent == 1 {
        let (factor_so_far, prime) = (integers(factor), Integer::from(factor.field().prime()));
        let cofactor = div_rem(modulo_square(f, &factor_so_far, &prime, run)?, &factor_so_far, &prime, run)?.0;
        return Ok((factor_so_far, integers(&cofactor.modulo(factor.field()).inverse_modulo(factor, run)?)));
    }
    let (factor_so_far, inverse) = lift(f, factor, exponent.div_ceil(2), run)?;
    let modulus = Integer::from(factor.field().prime()).pow(exponent);
    let divided = |dividend: IntPoly| div_rem(dividend, &factor_so_far, &modulus, run);
    let (cofactor, remainder) = divided(modulo_square(f, &factor_so_far, &modulus, run)?)?;
    let defect = divided(cofactor.times(&inverse).minus(&IntPoly::one()))?.1;
    let inverse = divided(inverse.clone().minus(&inverse.times(&defect)))?.1;
    let step = divided(IntPoly::default().minus(&remainder.times(&inverse)))?.1;
    Ok((factor_so_far.minus(&step), inverse))
}

/// f modulo h², which tells r and q modulo h. A long run of absent powers is stepped over by repeated squaring.
fn modulo_square(f: &IntPoly, h: &IntPoly, modulus: &Integer, run: &Run) -> Result<IntPoly> {
    let square = h.times(h);
    let reduced = |dividend: IntPoly| div_rem(dividend, &square, modulus, run).map(|(_, remainder)| remainder);
    let (mut rest, mut sum) = (f.coefficients(), IntPoly::default());
    while !rest.is_empty() {
        let gap = rest.iter().rev().take_while(|c| c.is_zero()).count();
        if gap >= LONG_GAP {
            let mut power = IntPoly::one();
            for bit in (0..=gap.ilog2()).rev() {
                let doubled = power.times(&power);
                power =
                    reduced(if gap >> bit & 1 == 1 { doubled.times(&IntPoly::from_words(&[0, 1])) } else { doubled })?;
            }
            (rest, sum) = (&rest[..rest.len() - gap], reduced(sum.times(&power))?);
        }
        let (lower, block) = rest.split_at(rest.len().saturating_sub(LONG_GAP));
        (rest, sum) = (lower, reduced(IntPoly::new([block, sum.coefficients()].concat()))?);
    }
    Ok(sum)
}

/// The quotient and remainder by a monic divisor, with coefficients smaller than the modulus.
fn div_rem(dividend: IntPoly, divisor: &IntPoly, modulus: &Integer, run: &Run) -> Result<(IntPoly, IntPoly)> {
    let (mut row, degree) = (dividend.into_coefficients(), divisor.degree());
    for top in (0..row.len()).rev() {
        run.check()?;
        let (lower, upper) = row.split_at_mut(top);
        upper[0] %= modulus;
        if top >= degree {
            lower[top - degree..].iter_mut().zip(divisor.coefficients()).for_each(|(entry, c)| *entry -= &upper[0] * c);
        }
    }
    let quotient = row.split_off(degree.min(row.len()));
    Ok((IntPoly::new(quotient), IntPoly::new(row)))
}
