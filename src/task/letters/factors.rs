//! Factors and gcds in several letters.

use rug::Integer;

use crate::error::{Error, Result};
use crate::factor::multi::{self, MultiFactors};
use crate::poly::{Letter, MultiPoly};
use crate::run::Run;
use crate::task::Job;

/// Whether the first term is negative where terms fall by the powers of `main`.
pub(super) fn is_led_by_minus(poly: &MultiPoly, main: Letter, run: &Run) -> Result<bool> {
    let degree = poly.degree_in(main) as u32;
    let leading = poly.terms().iter().find(|(monomial, _)| monomial.exponent(main) == degree);
    leading.map_or(Ok(false), |(_, coefficient)| Ok(coefficient.sign(run)?.is_lt()))
}

/// With a `main` variable, each factor starts with a plus in that variable's order.
pub(crate) fn factor(f: &MultiPoly, main: Option<Letter>, run: &Run) -> Result<MultiFactors> {
    if f.is_zero() {
        return Err(Error::undefined(say!("polynomial-is-zero")));
    }
    let product = multi::factor(f, run)?;
    if let Some(main) = main { led_by_plus(product, main, run) } else { Ok(product) }
}

pub(super) fn led_by_plus(mut product: MultiFactors, main: Letter, run: &Run) -> Result<MultiFactors> {
    for (factor, multiplicity) in &mut product.factors {
        if is_led_by_minus(factor, main, run)? {
            *factor = -&*factor;
            product.constant = product.constant.scaled(if *multiplicity % 2 == 1 { -1 } else { 1 });
        }
    }
    Ok(product)
}

pub(crate) struct CommonFactor {
    pub other: MultiPoly,
    pub result: MultiPoly,
    /// The gcd of all coefficients, if they are whole.
    pub number: Option<Integer>,
    /// Under `steps`, the factors of each.
    pub factors: Option<[MultiFactors; 2]>,
}

pub(crate) fn gcd(f: &MultiPoly, other: MultiPoly, job: Job) -> Result<CommonFactor> {
    if f.is_zero() && other.is_zero() {
        return Err(Error::undefined(say!("gcd-of-zeros")));
    }
    let result = f.gcd(&other, job.run)?;
    let shows_factors = job.steps && !f.is_zero() && !other.is_zero();
    let both = || Ok::<_, Error>([factor(f, None, job.run)?, factor(&other, None, job.run)?]);
    let (number, factors) = (MultiPoly::common_number([f, &other]), shows_factors.then(both).transpose()?);
    Ok(CommonFactor { other, result, number, factors })
}
