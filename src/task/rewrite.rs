//! The tasks whose result is one polynomial: expanding, shifting and deriving.

use rug::Integer;

use super::Job;
use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::poly::Poly;
use crate::scheme::{Table, complete, compose};

pub(crate) struct Expansion {
    /// What was put in for the variable, and that polynomial's own variable.
    pub inner: Option<(Poly, Option<char>)>,
    pub result: Poly,
    pub nested: bool,
}

pub(crate) struct Shift {
    pub centre: Number,
    pub result: Poly,
    pub table: Option<Table>,
}

pub(crate) struct Derivative {
    pub order: usize,
    pub result: Poly,
    /// Under `steps`, the derivatives before the last, as far as they are not zero.
    pub earlier: Vec<Poly>,
}

pub(crate) fn expand(f: &Poly, inner: Option<(Poly, Option<char>)>, nested: bool, job: Job) -> Result<Expansion> {
    let result = inner.as_ref().map_or_else(|| Ok(f.clone()), |(inner, _)| compose::compose(f, inner, job.run))?;
    Ok(Expansion { inner, result, nested })
}

pub(crate) fn taylor(f: &Poly, centre: &Number, job: Job) -> Result<Shift> {
    let table = job.steps.then(|| complete::table(&f.highest_first(), centre, usize::MAX, job.run)).transpose()?;
    let result = match &table {
        Some(table) => Poly::new(table.remainders()).settled(job.run)?,
        None => compose::taylor_shift(f, centre, job.run)?,
    };
    Ok(Shift { centre: centre.clone(), result, table })
}

pub(crate) fn derive(f: &Poly, order: usize, job: Job) -> Result<Derivative> {
    let mut bits = 0.0;
    let mut of_order = |order: usize| {
        let count = f.terms().filter(|&(power, _)| power >= order).count() as f64;
        bits += count * (64.0 + order as f64 * (f.degree() as f64 + 1.0).log2()) + f.degree() as f64;
        limits::check_bits(bits, "the derivative")?;
        let factorial = Integer::from(Integer::factorial(if count > 0.0 { order as u32 } else { 0 }));
        let term = |(power, c): (usize, &Number)| {
            job.run.check()?;
            let falling = || Integer::from(Integer::binomial_u(power as u32, order as u32)) * &factorial;
            Ok(if c.is_plain_zero() { Number::zero() } else { c.scaled(falling()) })
        };
        f.coefficients().iter().enumerate().skip(order).map(term).collect::<Result<_>>().map(Poly::new)
    };
    let shown = if job.steps { order.min(f.degree() + 1) } else { 0 };
    let earlier = (1..shown).map(&mut of_order).collect::<Result<_>>()?;
    Ok(Derivative { order, result: of_order(order)?, earlier })
}
