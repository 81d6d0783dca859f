//! The scheme again on each quotient. One pass is the simple scheme, a few the extended one, all the complete one.

use std::ops::{Add, Mul};

use super::simple::recurrence;
use super::table::Room;
use super::{Role, Row, Scalar, Table, TableKind};
use crate::error::Result;
use crate::run::Run;

/// The remainder of pass k, from 0, is f⁽ᵏ⁾(x)/k!. There are no more passes than coefficients.
pub(crate) fn table<S: Scalar>(highest_first: &[S], x: &S, passes: usize, run: &Run) -> Result<Table<S>>
where
    for<'s> &'s S: Add<Output = S> + Mul<Output = S>,
{
    let kind = match passes {
        1 => TableKind::Simple,
        _ if passes > highest_first.len() => TableKind::Complete,
        _ => TableKind::Extended,
    };
    let mut rows = vec![Row::full(Role::Coefficients, highest_first)];
    let (mut above, mut room) = (highest_first.to_vec(), Room::default());
    for _ in 0..passes.min(highest_first.len()) {
        let (mut products, mut sums) = (vec![None], vec![above[0].clone()]);
        recurrence::<S>(&above, x, run, |product, sum| {
            room.take(&product).and(room.take(sum))?;
            products.push(Some(product));
            sums.push(sum.clone());
            Ok(())
        })?;
        rows.push(Row { role: Role::Products(x.clone()), cells: products });
        rows.push(Row::full(Role::Sums { remainders: 1 }, &sums));
        sums.pop();
        above = sums;
    }
    Ok(Table { kind, rows })
}
