//! Division as a table, with one product row for each lower coefficient of the divisor.
//! A linear divisor gives the simple scheme, and a quadratic one the double-row scheme.

use std::ops::{Add, Mul};

use super::table::Room;
use super::{Role, Row, Scalar, Table, TableKind};
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// For a monic divisor with a degree from 1 to that of the dividend. The last row is the quotient, then the remainder.
pub(crate) fn table(dividend: &Poly, monic_divisor: &Poly, run: &Run) -> Result<Table> {
    let multipliers: Vec<Number> = monic_divisor.highest_first()[1..].iter().map(|c| -c).collect();
    with_multipliers::<Number>(dividend.highest_first(), &multipliers, run)
}

/// The `multipliers` are the negated lower coefficients of the monic divisor. Both lists start at the highest power.
pub(crate) fn with_multipliers<S: Scalar>(mut sums: Vec<S>, multipliers: &[S], run: &Run) -> Result<Table<S>>
where
    for<'s> &'s S: Add<Output = S> + Mul<Output = S>,
{
    let (degree, mut room) = (multipliers.len(), Room::default());
    let mut rows = vec![Row::full(Role::Coefficients, &sums)];
    for multiplier in multipliers {
        sums.iter().try_for_each(|cell| room.take(cell))?;
        rows.push(Row { role: Role::Products(multiplier.clone()), cells: vec![None; sums.len()] });
    }
    for column in 0..sums.len() - degree {
        run.check()?;
        for (offset, multiplier) in (1..).zip(multipliers) {
            let product = &sums[column] * multiplier;
            room.take(&product)?;
            sums[column + offset] = &sums[column + offset] + &product;
            rows[offset].cells[column + offset] = Some(product);
        }
    }
    rows.push(Row::full(Role::Sums { remainders: degree }, &sums));
    let kind = [TableKind::Simple, TableKind::DoubleRow].get(degree - 1).copied().unwrap_or(TableKind::MultiRow);
    Ok(Table { kind, rows })
}

/// The quotient and the remainder that the last row of a table with `remainders` remainder cells spells.
pub(crate) fn read_off(table: &Table, remainders: usize, run: &Run) -> Result<(Poly, Poly)> {
    let mut quotient = table.bottom();
    let remainder = quotient.split_off(quotient.len() - remainders);
    Ok((Poly::from_highest(quotient).settled(run)?, Poly::from_highest(remainder).settled(run)?))
}

/// x² − 2u·x + (u² + v²), the real quadratic with the root u + vi.
pub(crate) fn real_quadratic(root: &Number) -> Poly {
    let (u, v) = (root.real_part(), root.imaginary_part());
    Poly::new(vec![&u.pow(2) + &v.pow(2), u.scaled(-2), Number::one()])
}
