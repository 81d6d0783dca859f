//! A table of values.

use crate::error::Result;
use crate::number::Number;
use crate::parse::Reading;
use crate::report::Subject;
use crate::report::document::{Block, Cell, Document, Grid, Layout};
use crate::report::math::{Math, math};
use crate::report::render::{Format, Style};
use crate::report::result::points;
use crate::task::tabulate::Tabulated;

/// JSON has a line for each row, as for a stream of points. With `rounds` the values are written as decimals.
pub(crate) fn present(table: &Tabulated, rounds: bool, subject: Subject, style: &Style) -> Result<String> {
    let notation = subject.notation;
    if style.format == Format::Json {
        let line = |(index, (x, values)): (usize, &(Number, Vec<Number>))| {
            let notes = if index == 0 { subject.reading.notes.clone() } else { Vec::new() };
            let point = Reading {
                value: x.clone(),
                notes,
                variable: None,
                name: None,
                decimals: false,
                written: Default::default(),
            };
            notation.run.check().and_then(|()| points::line(&point, values, rounds, notation, style))
        };
        return table.rows.iter().enumerate().map(line).collect();
    }
    let value = |value: &Number| {
        let written = match rounds {
            true => notation.digits_of(value, &value.round(notation.digits, notation.run)?),
            false => notation.number(value)?,
        };
        Ok(Cell::new(if written.is_rounded() { math!["≈ ", written] } else { written }))
    };
    let row = |(x, values): &(Number, Vec<Number>)| {
        notation.run.check()?;
        [notation.in_full().number(x).map(Cell::new)].into_iter().chain(values.iter().map(value)).collect()
    };
    let names = (0..table.rows[0].1.len()).map(|order| subject.of_variable(subject.derivative_name(order)));
    let headings = [Math::from(notation.variable)].into_iter().chain(names).map(Cell::new).collect();
    let rows = table.rows.iter().map(row).collect::<Result<Vec<Vec<Cell>>>>()?;
    let mut document = Document::default();
    document.equations([subject.echo()?]);
    document.push(Block::Grid(Grid::headed(Layout::Scheme, headings, rows)));
    Ok(style.render(&document))
}
