//! Horner's recurrence, written once for any scalar.

use std::ops::{Add, Mul};

use crate::error::Result;
use crate::run::Run;

/// The value at `x` for coefficients from the highest power down, of which there is at least one.
/// `record` sees each product, and the sum below it.
pub(crate) fn recurrence<'a, S: Clone + 'a>(
    highest_first: impl IntoIterator<Item = &'a S>,
    x: &S,
    run: &Run,
    mut record: impl FnMut(S, &S) -> Result<()>,
) -> Result<S>
where
    for<'s> &'s S: Add<Output = S> + Mul<Output = S>,
{
    let mut coefficients = highest_first.into_iter();
    let mut sum = coefficients.next().expect("even the zero polynomial lists one coefficient").clone();
    for coefficient in coefficients {
        run.check()?;
        let product = &sum * x;
        sum = coefficient + &product;
        record(product, &sum)?;
    }
    Ok(sum)
}

/// The value alone, with no table.
pub(crate) fn value<'a, S: Clone + 'a>(highest_first: impl IntoIterator<Item = &'a S>, x: &S, run: &Run) -> Result<S>
where
    for<'s> &'s S: Add<Output = S> + Mul<Output = S>,
{
    recurrence(highest_first, x, run, |_, _| Ok(()))
}
