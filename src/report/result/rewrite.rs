//! Expansions, Taylor forms and derivatives.

use super::evaluate::derivative_lines;
use super::table;
use crate::error::Result;
use crate::poly::Poly;
use crate::report::document::{Document, Equation, text};
use crate::report::math::{Math, Times, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::term::{Edge, Term};
use crate::report::{Json, Notation, Outcome, Subject};
use crate::task::evaluate::times_factorials;
use crate::task::rewrite::{Derivative, Expansion, Shift};

impl Expansion {
    /// The result is in the inner polynomial's variable, and without one it is the user's own.
    fn notation<'a>(&self, subject: Subject<'a>) -> Notation<'a> {
        let notation = subject.notation;
        self.inner
            .as_ref()
            .map_or(notation.in_full(), |(_, variable)| notation.in_variable(variable.unwrap_or(notation.variable)))
    }
}

impl Outcome for Expansion {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, mut lines) = (self.notation(subject), vec![subject.echo()?]);
        if let Some((inner, _)) = &self.inner {
            let name = math![subject.other_name(['g', 'h', 'k']), Math::from(notation.variable).bracketed()];
            lines.push(Equation::new(name.clone(), notation.in_full().poly(inner)?));
            let composed = math![subject.name(), name.bracketed()];
            if subject.steps {
                let base = Term::atom(notation.in_full().poly(inner)?.bracketed(), Edge::Closed);
                lines.push(Equation::new(composed, notation.in_powers_of(&subject.reading.value, &base)?.into()));
                lines.push(Equation::continued(notation.poly(&self.result)?));
            } else {
                lines.push(Equation::new(composed, notation.poly(&self.result)?));
            }
        }
        lines.extend(self.nested.then(|| nested(&self.result, notation)).transpose()?.map(Equation::continued));
        document.equations(lines);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = self.notation(subject);
        json.key("result").poly(&self.result, notation)?;
        if self.nested {
            json.key("nested").string(&Pen::new(Alphabet::Program).formula(&nested(&self.result, notation)?));
        }
        if subject.steps { json.tables(None, notation) } else { Ok(()) }
    }
}

/// ((a₃x + a₂)x + a₁)x + a₀, as one flat row however deep its brackets go. Absent powers join the next factor.
fn nested(poly: &Poly, notation: Notation) -> Result<Math> {
    let terms: Vec<_> = poly.terms().rev().collect();
    let ([(top, leading), (next, _), ..], Some(&(lowest, _))) = (&terms[..], terms.last()) else {
        return notation.poly(poly);
    };
    let power = |exponent: usize| notation.variable_term().pow(exponent);
    let mut row = vec![Math::Signs("(".repeat(terms.len() - 2 + usize::from(lowest > 0)).into())];
    row.push(notation.term(leading)?.times(power(top - next)).into());
    for (index, &(exponent, coefficient)) in terms.iter().enumerate().skip(1) {
        let term = notation.term(coefficient)?;
        row.push(if term.negative { " − " } else { " + " }.into());
        row.push(term.size());
        let gap = exponent - terms.get(index + 1).map_or(0, |&(lower, _)| lower);
        if gap > 0 {
            row.push(math![")", Times::Tight, power(gap)]);
        }
    }
    Ok(Math::Row(row))
}

impl Shift {
    pub(super) fn written(&self, notation: Notation) -> Result<Math> {
        let base = notation.in_full().poly_term(&Poly::with_root(&self.centre))?;
        notation.in_powers_of(&self.result, &base).map(Math::from)
    }
}

impl Outcome for Shift {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation;
        let Some(table) = &self.table else {
            document.equations([subject.echo()?, Equation::continued(self.written(notation)?)]);
            return Ok(());
        };
        document.equations([subject.echo()?]);
        table::draw(table, notation, document)?;
        document.begin(text!["The remainders, from the bottom up, are the coefficients:"]);
        document.equations([Equation::new(subject.function(), self.written(notation)?)]);
        document.begin(text![
            "Times ",
            Math::from("0!, 1!, 2!"),
            " and so on, from the top down, they are the derivatives:"
        ]);
        let derivatives = times_factorials(table.remainders());
        document.equations(derivative_lines(derivatives.iter(), &notation.in_full().number(&self.centre)?, subject)?);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation;
        json.key("at").number(&self.centre, notation.in_full())?;
        let rising: Vec<_> = self.result.highest_first().into_iter().rev().collect();
        json.key("result").polynomial(&self.written(notation)?, &rising, |json, c| json.number(c, notation))?;
        if subject.steps { json.tables(&self.table, notation) } else { Ok(()) }
    }
}

impl Outcome for Derivative {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let mut lines = vec![subject.echo()?];
        for (order, derivative) in (1..).zip(&self.earlier).chain([(self.order, &self.result)]) {
            let name = subject.of_variable(subject.derivative_name(order));
            lines.push(Equation::new(name, subject.notation.in_full().poly(derivative)?));
        }
        document.equations(lines);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        json.key("order").literal(self.order);
        json.key("result").poly(&self.result, subject.notation.in_full())?;
        if subject.steps { json.tables(None, subject.notation) } else { Ok(()) }
    }
}
