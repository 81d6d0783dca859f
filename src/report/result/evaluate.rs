//! Values, derivatives and operation counts.

use super::table;
use crate::error::Result;
use crate::number::Number;
use crate::report::document::{Block, Cell, Document, Equation, Grid, Layout, text};
use crate::report::math::{Math, math};
use crate::report::{Json, Outcome, Subject};
use crate::scheme::count::{Counts, Operations};
use crate::task::evaluate::Evaluated;

impl Outcome for Evaluated {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation;
        let point = notation.in_full().number(&self.at)?;
        let mut lines = vec![subject.echo()?];
        if let Some(table) = &self.table {
            document.equations(std::mem::take(&mut lines));
            if let Some((quadratic, _)) = &self.reduced {
                document.begin(text![
                    point.clone(),
                    " is a root of ",
                    notation.poly(quadratic)?,
                    ". Divide by that, in real numbers:"
                ]);
            }
            table::draw(table, notation, document)?;
            if let Some((_, remainder)) = &self.reduced {
                document.begin(text![
                    "The remainder ",
                    notation.poly(remainder)?,
                    " has the same value there as ",
                    subject.name(),
                    "."
                ]);
            } else if self.derivatives.len() > 1 {
                document.begin(text![
                    "The remainder of pass ",
                    math!['k', " + 1"],
                    ", times ",
                    math!['k', "!"],
                    ", is the derivative of order ",
                    Math::from('k'),
                    "."
                ]);
            }
        }
        lines.extend(derivative_lines(std::iter::once(&self.value).chain(&self.derivatives), &point, subject)?);
        document.equations(lines);
        if let Some(counts) = &self.counts {
            let row = |(_, method, done): (_, &str, Operations)| {
                vec![
                    Cell::new(method),
                    Cell::new(done.multiplications.to_string()),
                    Cell::new(done.additions.to_string()),
                ]
            };
            let headings = ["method", "multiplications", "additions"].map(Cell::new).into();
            document.push(Block::Grid(Grid::headed(Layout::Numbers, headings, methods(counts).map(row))));
        }
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation.up_to(0);
        json.key("at").number(&self.at, notation.in_full())?;
        json.key("value").number(&self.value, notation)?;
        json.key("derivatives").list(&self.derivatives, |json, value| json.number(value, notation))?;
        if let Some(counts) = &self.counts {
            json.key("counts").object(|json| {
                methods(counts).into_iter().try_for_each(|(key, _, done)| {
                    json.key(key).object(|json| {
                        json.key("multiplications").literal(done.multiplications);
                        json.key("additions").literal(done.additions);
                        Ok(())
                    })
                })
            })?;
        }
        if subject.steps { json.tables(&self.table, subject.notation) } else { Ok(()) }
    }
}

/// f(a), f′(a), … with these values.
pub(super) fn derivative_lines<'a>(
    values: impl Iterator<Item = &'a Number>,
    point: &Math,
    subject: Subject,
) -> Result<Vec<Equation>> {
    let notation = subject.notation.up_to(0);
    let line = |(order, value): (usize, &Number)| {
        let (left, right) =
            (math![subject.derivative_name(order), point.clone().bracketed()], notation.number_and_digits(value)?);
        Ok(if value.as_formula().is_some() { Equation::new(left, right) } else { Equation::exactly(left, right) })
    };
    values.enumerate().map(line).collect()
}

fn methods(counts: &Counts) -> [(&'static str, &'static str, Operations); 3] {
    [
        ("naive", "each power on its own", counts.naive),
        ("powers", "running powers", counts.powers),
        ("horner", "Horner's scheme", counts.horner),
    ]
}
