//! Values, derivatives and operation counts.

use crate::error::Result;
use crate::method::Method;
use crate::number::Number;
use crate::report::document::{Block, Cell, Document, Equation, Grid, Layout, Text};
use crate::report::math::{Math, math};
use crate::report::steps::{Scribe, step_of};
use crate::report::table;
use crate::report::{Json, Outcome, Subject};
use crate::scheme::count::{Counts, Operations};
use crate::task::evaluate::Evaluated;

impl Outcome for Evaluated {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation;
        let point = notation.in_full().number(&self.at)?;
        let mut lines = vec![subject.echo()?];
        if let Some(working) = &self.working {
            let scribe = Scribe::new(subject);
            lines.clear();
            document.equations(scribe.opening(working)?);
            scribe.write(working, document)?;
        } else if let Some(table) = &self.table {
            document.equations(std::mem::take(&mut lines));
            if self.reduced.is_none() {
                document.begin(say!("step-scheme", point));
            }
            if let Some((quadratic, _)) = &self.reduced {
                document.begin(say!("step-eval-double-row", point, quadratic = notation.poly(quadratic)?));
            }
            table::draw(table, notation, document)?;
            if let Some((_, remainder)) = &self.reduced {
                document.begin(say!("step-eval-same-value", remainder = notation.poly(remainder)?, f = subject.name()));
            } else if self.derivatives.len() > 1 {
                document.begin(say!(
                    "eval-passes",
                    pass = math!['k', " + 1"],
                    factorial = math!['k', "!"],
                    order = Math::from('k')
                ));
            }
        }
        if self.working.is_none() || !notation.is_positional(&self.value) {
            lines.extend(derivative_lines(std::iter::once(&self.value).chain(&self.derivatives), &point, subject)?);
            document.equations(lines);
        }
        if let Some(counts) = &self.counts {
            let row = |(_, method, done): (_, Text, Operations)| {
                vec![
                    Cell::new(method),
                    Cell::new(done.multiplications.to_string()),
                    Cell::new(done.additions.to_string()),
                ]
            };
            let headings =
                [say!("count-method"), say!("count-multiplications"), say!("count-additions")].map(Cell::new).into();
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
        let Some(table) = self.table.as_ref().filter(|_| subject.steps) else { return Ok(()) };
        json.tables([table], subject.notation)?;
        if let Some(working) = &self.working {
            return json.steps(Scribe::new(subject).written_steps(working, subject.language)?);
        }
        let (values, point) =
            (std::iter::once(&self.value).chain(&self.derivatives), notation.in_full().number(&self.at)?);
        let (method, results) = step_of(Method::Horner, derivative_lines(values, &point, subject)?, subject.language);
        json.steps([(method, [table::written(table, subject.notation)?, results].concat())])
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

fn methods(counts: &Counts) -> [(&'static str, Text, Operations); 3] {
    [
        ("naive", say!("count-naive"), counts.naive),
        ("powers", say!("count-powers"), counts.powers),
        ("horner", say!("count-horner"), counts.horner),
    ]
}
