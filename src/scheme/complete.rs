//! The scheme again on each quotient. One pass is the simple scheme, a few the extended one, all the complete one.

use super::simple::recurrence;
use super::table::Room;
use super::{Role, Row, Table, TableKind};
use crate::error::Result;
use crate::number::Number;
use crate::run::Run;

/// The remainder of pass k, from 0, is f⁽ᵏ⁾(x)/k!. There are no more passes than coefficients.
pub(crate) fn table(highest_first: &[Number], x: &Number, passes: usize, run: &Run) -> Result<Table> {
    let kind = match passes {
        1 => TableKind::Simple,
        _ if passes > highest_first.len() => TableKind::Complete,
        _ => TableKind::Extended,
    };
    let mut rows = vec![Row::full(Role::Coefficients, highest_first)];
    let (mut above, mut room) = (highest_first.to_vec(), Room::default());
    for _ in 0..passes.min(highest_first.len()) {
        let (mut products, mut sums) = (vec![None], vec![above[0].clone()]);
        recurrence::<Number>(&above, x, run, |product, sum| {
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
