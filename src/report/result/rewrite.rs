//! Expansions, Taylor forms and derivatives.

use super::evaluate::derivative_lines;
use crate::error::Result;
use crate::method::{End, Method};
use crate::poly::Poly;
use crate::report::document::{Document, Equation};
use crate::report::letters::Entry;
use crate::report::math::{Math, Times, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::steps::{Scribe, plain, step_of};
use crate::report::table;
use crate::report::term::Term;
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
        let (notation, scribe) = (self.notation(subject), Scribe::new(subject));
        let working = self.working.as_ref().filter(|working| !working.steps.is_empty() || working.end == End::TooLong);
        let opening = working.map(|working| scribe.opening(working)).transpose()?.flatten();
        let mut lines = vec![opening.clone().filter(|_| self.inner.is_none()).map_or_else(|| subject.echo(), Ok)?];
        if let Some((inner, _)) = &self.inner {
            let name = math![subject.other_name(['g', 'h', 'k']), Math::from(notation.variable).bracketed()];
            lines.push(Equation::new(name.clone(), notation.in_full().poly(inner)?));
            let left = math![subject.name(), name.bracketed()];
            lines.push(match opening {
                Some(opening) => Equation { left, ..opening },
                None => Equation::new(left, notation.poly(&self.result)?),
            });
        }
        if let Some(working) = working {
            document.equations(std::mem::take(&mut lines));
            scribe.write(working, document)?;
        }
        lines.extend(self.nested.then(|| nested(&self.result, notation)).transpose()?.map(Equation::continued));
        if !lines.is_empty() {
            document.equations(lines);
        }
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = self.notation(subject);
        match self.inner {
            Some(_) => json.key("result").poly(&self.result, notation)?,
            None => json.key("result").same_poly(),
        }
        if self.nested {
            json.key("nested").string(&Pen::new(Alphabet::Program).formula(&nested(&self.result, notation)?));
        }
        let Some(working) = &self.working else { return Ok(()) };
        let mut steps = Scribe::new(subject).written_steps(working, subject.language)?;
        if steps.is_empty() {
            steps.push((Method::Result, vec![plain(&notation.poly(&self.result)?, subject.language)]));
        }
        json.tables(None, notation)?;
        json.steps(steps)
    }
}

fn nested(poly: &Poly, notation: Notation) -> Result<Math> {
    nested_terms(&Vec::from_iter(poly.terms().rev()), notation)
}

/// ((a₃x + a₂)x + a₁)x + a₀, as one flat row however deep its brackets go. Absent powers join the next factor.
pub(super) fn nested_terms<S: Entry>(terms: &[(usize, &S)], notation: Notation) -> Result<Math> {
    let ([(top, leading), (next, _), ..], Some(&(lowest, _))) = (terms, terms.last()) else {
        let only = terms.first().map(|(power, c)| c.times_power(*power, notation)).transpose()?;
        return Ok(Term::sum(only).into());
    };
    let mut row = vec![Math::Signs("(".repeat(terms.len() - 2 + usize::from(lowest > 0)).into())];
    row.push(leading.times_power(top - next, notation)?.into());
    for (index, &(exponent, coefficient)) in terms.iter().enumerate().skip(1) {
        let term = coefficient.term(notation)?;
        row.push(if term.negative { " − " } else { " + " }.into());
        row.push(term.size());
        let gap = exponent - terms.get(index + 1).map_or(0, |&(lower, _)| lower);
        if gap > 0 {
            row.push(math![")", Times::Tight, notation.variable_term().pow(gap)]);
        }
    }
    Ok(Math::Row(row))
}

impl Shift {
    pub(super) fn written(&self, notation: Notation) -> Result<Math> {
        notation.in_powers_of(&self.result, &self.base(notation)?).map(Math::from)
    }

    fn base(&self, notation: Notation) -> Result<Term> {
        notation.in_full().poly_term(&Poly::with_root(&self.centre))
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
        document.begin(say!("step-taylor-coefficients"));
        document.equations([Equation::new(subject.function(), self.written(notation)?)]);
        document.begin(say!("step-taylor-derivatives", factorials = Math::from("0!, 1!, 2!")));
        let derivatives = times_factorials(table.remainders());
        document.equations(derivative_lines(derivatives.iter(), &notation.in_full().number(&self.centre)?, subject)?);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation;
        json.key("at").number(&self.centre, notation.in_full())?;
        json.key("result").in_powers_of(&self.result, &self.base(notation)?, notation)?;
        let Some(table) = &self.table else { return Ok(()) };
        let result = plain(&subject.function().equals(self.written(notation)?), subject.language);
        json.tables([table], notation)?;
        json.steps([(Method::Horner, [table::written(table, notation)?, vec![result]].concat())])
    }
}

impl Derivative {
    fn conclusion(&self, subject: Subject) -> Result<Equation> {
        let name = subject.of_variable(subject.derivative_name(self.order));
        Ok(Equation::new(name, subject.notation.in_full().poly(&self.result)?))
    }
}

impl Outcome for Derivative {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let Some(working) = &self.working else {
            document.equations([subject.echo()?, self.conclusion(subject)?]);
            return Ok(());
        };
        let scribe = Scribe::new(subject);
        document.equations([scribe.opening(working)?.map_or_else(|| subject.echo(), Ok)?]);
        scribe.write(working, document)?;
        if !working.states_derivative() {
            document.equations([self.conclusion(subject)?]);
        }
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        json.key("order").literal(self.order);
        json.key("result").poly(&self.result, subject.notation.in_full())?;
        let Some(working) = &self.working else { return Ok(()) };
        let mut steps = Scribe::new(subject).written_steps(working, subject.language)?;
        if !working.states_derivative() {
            steps.push(step_of(Method::Result, [self.conclusion(subject)?], subject.language));
        }
        json.tables(None, subject.notation)?;
        json.steps(steps)
    }
}
