//! Newton's iteration, its root, and what an exact root leaves.

use super::solve::{root_equation, write_roots};
use crate::error::Result;
use crate::newton::{Iterate, Rounding};
use crate::number::Value;
use crate::report::document::{Block, Cell, Document, Equation, Grid, Layout};
use crate::report::math::{Math, math};
use crate::report::table;
use crate::report::{Json, Notation, Outcome, Subject};
use crate::roots::Root;
use crate::task::iterate::{Deflation, Iteration};

/// Of a longer iteration, the text shows this many rows from each end.
const ROWS_AT_EACH_END: usize = 20;

impl Outcome for Iteration {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, iterates) = (subject.notation.in_decimals(), &self.convergence.iterates);
        let x = Math::from(notation.variable);
        document.equations([subject.echo()?]);
        for (index, (table, iterate)) in self.tables.iter().zip(iterates).enumerate() {
            document.begin(say!("newton-at", point = x.clone().indexed(index).equals(notation.number(&iterate.x)?)));
            table::draw(table, notation, document)?;
            if let Some(next) = iterates.get(index + 1).filter(|_| self.convergence.sped_up_for.is_none()) {
                document.equations([next_point(index, iterate, next, notation)?]);
            }
        }
        let headings =
            [Math::from('k'), x.clone(), subject.function(), subject.of_variable(subject.derivative_name(1))];
        let mut rows = Vec::new();
        for (index, iterate) in iterates.iter().enumerate() {
            if index < ROWS_AT_EACH_END || index + ROWS_AT_EACH_END >= iterates.len() {
                let numbers =
                    [&iterate.shown_x, &iterate.value, &iterate.derivative].map(|value| notation.value(value));
                rows.push(
                    std::iter::once(Ok(index.into()))
                        .chain(numbers)
                        .map(|math| math.map(Cell::new))
                        .collect::<Result<_>>()?,
                );
            } else if index == ROWS_AT_EACH_END {
                rows.push(vec![Cell::new("...")]);
            }
        }
        document.push(Block::Grid(Grid::headed(Layout::Numbers, headings.map(Cell::new).into(), rows)));
        if let (Rounding::Places(places), true) = (self.rounding, iterates.len() > 1) {
            document.begin(say!("newton-rounded", places));
        }
        if let Some(multiplicity) = self.convergence.sped_up_for {
            document.say(say!("newton-sped-up", multiplicity));
        }
        let root =
            Root { exact: self.convergence.exact.clone(), value: self.convergence.value.clone(), multiplicity: 1 };
        let mut line = root_equation(x, &root, subject)?;
        line.remark = Some(if root.exact.is_some() { say!("newton-exact") } else { say!("newton-proved") });
        document.equations([line]);
        self.deflation.iter().try_for_each(|deflation| write_deflation(deflation, subject, document))
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation.in_decimals();
        let digits = notation.value(&Value::Rounded(self.convergence.value.clone()))?;
        match &self.convergence.exact {
            Some(exact) => {
                json.key("root").number(exact, subject.notation)?;
                json.key("decimal").digits(&digits);
            }
            None => json.key("root").math(&digits),
        }
        json.key("iterations").list(&self.convergence.iterates, |json, iterate| {
            json.object(|json| {
                let x = match (&iterate.shown_x, self.rounding) {
                    (Value::Exact(x), Rounding::Digits(digits)) => Value::Rounded(x.round(digits, notation.run)?),
                    (shown, _) => shown.clone(),
                };
                let fields = [("x", &x), ("value", &iterate.value), ("derivative", &iterate.derivative)];
                fields
                    .into_iter()
                    .try_for_each(|(key, value)| notation.value(value).map(|math| json.key(key).digits(&math)))
            })
        })?;
        if let Some(deflation) = &self.deflation {
            json.key("remaining").poly(&deflation.rest, subject.notation)?;
        }
        let deflating = self.deflation.iter().flat_map(|deflation| &deflation.tables);
        if subject.steps { json.tables(self.tables.iter().chain(deflating), notation) } else { Ok(()) }
    }
}

fn next_point(index: usize, iterate: &Iterate, next: &Iterate, notation: Notation) -> Result<Equation> {
    let operand = |value: &Value| notation.value_term(value).map(|term| term.operand());
    let formula =
        math![notation.number(&iterate.x)?, " − ", operand(&iterate.value)?.over(operand(&iterate.derivative)?)];
    let chain = math![formula.stated(), notation.value(&next.shown_x)?.stated()];
    Ok(Equation { left: Math::from(notation.variable).indexed(index + 1), right: chain, remark: None })
}

fn write_deflation(deflation: &Deflation, subject: Subject, document: &mut Document) -> Result<()> {
    let notation = subject.notation;
    if !deflation.tables.is_empty() {
        document.begin(say!("newton-deflate", divisor = notation.poly(&deflation.divisor)?));
    }
    for table in &deflation.tables {
        table::draw(table, notation, document)?;
    }
    let (split, rest) =
        (notation.poly_term(&deflation.divisor)?.pow(deflation.multiplicity), notation.poly_term(&deflation.rest)?);
    let product = if deflation.rest.terms().count() == 1 { rest.times(split) } else { split.times(rest) };
    document.equations([Equation::new(subject.function(), product.into())]);
    if let Some((region, roots)) = deflation.rest_solved.as_ref().and_then(|solution| solution.roots.as_ref()) {
        document.begin(say!("newton-rest", rest = notation.poly(&deflation.rest)?));
        write_roots(region, roots, subject, document)?;
    }
    Ok(())
}
