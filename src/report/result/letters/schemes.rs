//! Values and quotients in several letters.

use super::{Lettered, Topic};
use crate::error::Result;
use crate::language::Text;
use crate::method::Method;
use crate::poly::{Letter, MultiPoly};
use crate::report::document::{Block, Document, Equation, Grid};
use crate::report::math::{Math, math};
use crate::report::steps::{Scribe, step_of};
use crate::report::term::{Edge, Term};
use crate::report::{Json, long_division, table};
use crate::scheme::long_division::Step;
use crate::task::letters::schemes::{Division, Evaluated, Work};

impl Evaluated {
    fn conclusion(&self, topic: Topic) -> Result<Vec<Equation>> {
        let notation = topic.notation();
        let point = self.values.iter().map(|(_, value)| notation.multi(value)).collect::<Result<Vec<_>>>()?;
        let line = |(order, result): (usize, &MultiPoly)| {
            let left = math![Math::from(topic.name()).derived(order), Math::list(point.clone()).bracketed()];
            Ok(match result.as_constant() {
                Some(number) => Equation::exactly(left, notation.number_and_digits(&number)?),
                None => Equation::new(left, notation.multi(result)?),
            })
        };
        self.results.iter().enumerate().map(line).collect()
    }
}

impl Lettered for Evaluated {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let notation = topic.notation();
        let arguments = Math::list(self.values.iter().map(|(letter, _)| (*letter).into()));
        let mut lines = vec![Equation { left: math![topic.name(), arguments.clone().bracketed()], ..topic.echo()? }];
        if let Some(working) = &self.working {
            let scribe = Scribe { arguments, ..topic.scribe() };
            lines.clear();
            document.equations(scribe.opening(working)?);
            scribe.write(working, document)?;
            if self.results[0].as_constant().is_none_or(|value| notation.is_positional(&value)) {
                return Ok(());
            }
        } else if let Some(table) = &self.table {
            document.equations(std::mem::take(&mut lines));
            let others = self.values.iter().filter(|(letter, _)| *letter != topic.main());
            let others = others.map(|(letter, value)| Ok(Math::from(*letter).equals(notation.multi(value)?)));
            let others = others.collect::<Result<Vec<_>>>()?;
            if !others.is_empty() {
                let (values, main) = (Text::and(others), Math::from(topic.main()));
                document.begin(say!("eval-others-first", values, main));
            }
            table::draw(table, topic.subject.notation, document)?;
        }
        lines.extend(self.conclusion(topic)?);
        document.equations(lines);
        Ok(())
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        let notation = topic.notation();
        let named = |(letter, value): &(Letter, MultiPoly)| Ok(math![*letter, "=", notation.multi(value)?]);
        json.key("at").math(&match &self.values[..] {
            [(_, only)] => notation.multi(only)?,
            several => Math::list(several.iter().map(named).collect::<Result<Vec<_>>>()?),
        });
        json.key("value").scalar(&self.results[0], notation)?;
        json.key("derivatives").list(&self.results[1..], |json, value| json.scalar(value, notation))?;
        if !topic.subject.steps {
            return Ok(());
        }
        json.tables_of(&self.table, topic.subject.notation)?;
        if let Some(working) = &self.working {
            return topic.steps_field(working, Vec::new(), json);
        }
        let rows = self.table.iter().map(|table| table::written(table, topic.subject.notation));
        let method = if self.table.is_some() { Method::Horner } else { Method::PutIn };
        let (_, results) = step_of(method, self.conclusion(topic)?, topic.subject.language);
        json.steps([(method, [rows.collect::<Result<Vec<_>>>()?.concat(), results].concat())])
    }
}

impl Division {
    /// The divisor, the quotient, and the remainder unless that is 0.
    fn parts(&self, topic: Topic) -> Result<(Term, Term, Option<Term>)> {
        let term = |poly| topic.notation().collected(poly);
        let rest = (!self.remainder.is_zero()).then(|| term(&self.remainder));
        Ok((term(&self.divisor)?, term(&self.quotient)?, rest.transpose()?))
    }

    fn term_by_term(&self, topic: Topic) -> Result<Equation> {
        let (notation, divisor) = (topic.notation(), self.parts(topic)?.0);
        let part = |(monomial, c): &(_, _)| Ok(notation.lettered(c, monomial)?.over(divisor.clone()));
        let parts = Term::sum(topic.reading.value.terms().iter().map(part).collect::<Result<Vec<_>>>()?);
        Ok(Equation::new(math![topic.function(), " : ", divisor.operand()], parts.into()))
    }

    fn written_out(&self, steps: &[Step<MultiPoly>], topic: Topic) -> Result<Grid> {
        let (divisor, quotient, rest) = self.parts(topic)?;
        let mut result = math![" : ", divisor.clone().operand()];
        if topic.subject.language.follows("notation-quotient-in-line") {
            result = result.equals(Term::sum([quotient].into_iter().chain(rest.map(|rest| rest.over(divisor)))).into());
        }
        let row = topic.reading.value.coefficients_in(topic.main()).into_iter().rev().collect();
        long_division::grid(row, steps, result, topic.notation())
    }

    /// f = (d)(q) + r.
    fn identity(&self, topic: Topic) -> Result<Equation> {
        let (divisor, quotient, rest) = self.parts(topic)?;
        let product =
            Term::atom(math![Math::from(divisor).bracketed(), Math::from(quotient).bracketed()], Edge::Closed);
        Ok(Equation::new(topic.function(), Term::sum([product].into_iter().chain(rest)).into()))
    }
}

impl Lettered for Division {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let (notation, (divisor, quotient, _)) = (topic.notation(), self.parts(topic)?);
        document.equations([topic.echo()?, Equation::new(topic.call(topic.other_name("dgh")), divisor.into())]);
        match &self.work {
            Work::None => {}
            Work::TermByTerm => {
                document.begin(say!("divide-term-by-term"));
                document.equations([self.term_by_term(topic)?]);
            }
            Work::Table(table, leading) if leading.is_plain_one() => {
                table::draw(table, topic.subject.notation, document)?
            }
            Work::Table(table, leading) => {
                let monic = notation.multi_term(&self.divisor.scaled(&leading.inverse(notation.run)?))?;
                let product = Math::from(notation.term(leading)?.times(monic.clone()));
                document.begin(say!("step-divide-monic-first", product, monic = Math::from(monic)));
                table::draw(table, topic.subject.notation, document)?;
                let quotient = Math::from(notation.collected(&self.quotient.scaled(leading))?);
                document.begin(say!("step-divide-by-leading", quotient, leading = notation.number(leading)?));
            }
            Work::Long(steps) => document.push(Block::Grid(self.written_out(steps, topic)?)),
        }
        document.begin(say!("divide-quotient", quotient = Math::from(quotient)));
        document.say(say!("divide-remainder", remainder = Math::from(notation.collected(&self.remainder)?)));
        document.equations([self.identity(topic)?]);
        Ok(())
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        json.key("divisor").multi(&self.divisor, topic.notation())?;
        json.key("quotient").multi(&self.quotient, topic.notation())?;
        json.key("remainder").multi(&self.remainder, topic.notation())?;
        if !topic.subject.steps {
            return Ok(());
        }
        let (notation, language) = (topic.subject.notation, topic.subject.language);
        let ((method, mut lines), table) = match &self.work {
            Work::Table(table, _) => ((Method::Horner, table::written(table, notation)?), Some(table)),
            Work::Long(steps) => ((Method::LongDivision, self.written_out(steps, topic)?.typed()), None),
            Work::TermByTerm => (step_of(Method::Distribute, [self.term_by_term(topic)?], language), None),
            Work::None => ((Method::Result, Vec::new()), None),
        };
        lines.extend(step_of(method, [self.identity(topic)?], language).1);
        json.tables_of(table, notation)?;
        json.steps([(method, lines)])
    }
}
