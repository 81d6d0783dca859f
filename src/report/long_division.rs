//! A long division as a grid.

use super::Notation;
use super::document::{Cell, Grid, GridRow, Layout};
use super::letters::Entry;
use super::math::{Math, math};
use crate::error::{Error, Result};
use crate::scheme::long_division::{Line, Step};

/// A long division fills a square of cells, most of them empty.
const LONGEST_DIVISION: usize = 500;

/// The dividend's `coefficients` start at the highest power. `result` follows it in the first row.
pub(super) fn grid<S: Entry>(
    coefficients: Vec<S>,
    steps: &[Step<S>],
    result: Math,
    notation: Notation,
) -> Result<Grid> {
    let degree = coefficients.len() - 1;
    if degree > LONGEST_DIVISION {
        return Err(Error::limit(say!("long-division-limit")).with_help(say!("long-division-limit-help")));
    }
    let column = |power: usize| 2 * (degree - power);
    let row = |line: &Line<S>, open: &'static str| {
        let mut cells = vec![Cell::default(); column(line.top)];
        for (offset, coefficient) in line.coefficients.iter().enumerate() {
            // A zero coefficient is written too, since it keeps a column.
            let term = coefficient.times_power(line.top - offset, notation)?;
            let sign = match (offset, term.negative) {
                (0, negative) => math![open, if negative { "−" } else { "" }],
                (_, negative) => if negative { " − " } else { " + " }.into(),
            };
            let close = if !open.is_empty() && offset + 1 == line.coefficients.len() { ")" } else { "" };
            cells.extend([Cell::new(sign), Cell::new(math![term.size(), close])]);
        }
        Ok::<_, Error>(GridRow { cells, rule: None })
    };
    let mut rows = vec![row(&Line { top: degree, coefficients }, "(")?];
    rows[0].cells.push(Cell::new(result));
    for Step { product, rest } in steps {
        rows.push(row(product, "−(")?);
        let ruled = column(product.top)..column(product.top) + 2 * product.coefficients.len();
        rows.push(GridRow { rule: Some(ruled), ..row(rest, "")? });
    }
    Ok(Grid { layout: Layout::Terms, rows })
}
