//! Taylor forms, expansions, derivatives and integrals in several letters.

use super::{Lettered, Topic, no_tables};
use crate::error::Result;
use crate::method::{End, Method, Working};
use crate::poly::MultiPoly;
use crate::report::document::{Document, Equation};
use crate::report::math::{Math, math};
use crate::report::notation::series;
use crate::report::render::{Alphabet, Pen};
use crate::report::result::rewrite;
use crate::report::steps::plain;
use crate::report::{Json, table};
use crate::task::letters::schemes::{Integrated, Shift};
use crate::task::letters::worked::Expanded;

pub(crate) struct Derived {
    pub order: usize,
    pub result: MultiPoly,
    pub working: Option<Working>,
}

/// The `coefficients` that are not zero, each with its power, from the highest down.
fn present(coefficients: &[MultiPoly]) -> Vec<(usize, &MultiPoly)> {
    coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).collect()
}

impl Shift {
    pub(super) fn written(&self, topic: Topic) -> Result<Math> {
        let (notation, coefficients) = (topic.notation(), self.result.coefficients_in(topic.main()));
        if self.centre.is_zero() {
            return notation.collected(&self.result).map(Math::from);
        }
        let base = notation.multi_term(&(&MultiPoly::letter(topic.main()) - &self.centre))?;
        let terms = present(&coefficients).into_iter().map(|(power, c)| Ok((power, notation.multi_term(c)?)));
        series(terms, &base).map(Math::from)
    }
}

impl Lettered for Shift {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let Some(table) = &self.table else {
            document.equations([topic.echo()?, Equation::continued(self.written(topic)?)]);
            return Ok(());
        };
        document.equations([topic.echo()?]);
        table::draw(table, topic.subject.notation, document)?;
        document.begin(say!("step-taylor-coefficients"));
        document.equations([Equation::new(topic.function(), self.written(topic)?)]);
        Ok(())
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        json.key("at").scalar(&self.centre, topic.notation())?;
        json.key("result").multi_as(&self.written(topic)?, &self.result, topic.notation())?;
        let Some(table) = &self.table else { return Ok(()) };
        let result = plain(&topic.function().equals(self.written(topic)?), topic.subject.language);
        json.tables_of([table], topic.subject.notation)?;
        json.steps([(Method::Horner, [table::written(table, topic.subject.notation)?, vec![result]].concat())])
    }
}

impl Expanded {
    fn result<'a>(&'a self, topic: Topic<'a>) -> &'a MultiPoly {
        self.composed.as_ref().map_or(&topic.reading.value, |[_, result]| result)
    }

    fn nested(&self, topic: Topic) -> Result<Option<Math>> {
        let nested =
            || rewrite::nested_terms(&present(&self.result(topic).coefficients_in(topic.main())), topic.notation());
        self.nested.then(nested).transpose()
    }
}

impl Lettered for Expanded {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let (notation, mut lines) = (topic.notation(), vec![topic.multiplied_out()?]);
        if let Some(working) = self.working.as_ref().filter(|own| !own.steps.is_empty() || own.end == End::TooLong) {
            topic.write_working(working, document)?;
            lines.retain(|_| !working.states_result());
        }
        if let Some([inner, result]) = &self.composed {
            lines.push(Equation::new(math![topic.name(), notation.multi(inner)?.bracketed()], notation.multi(result)?));
        }
        lines.extend(self.nested(topic)?.map(Equation::continued));
        if !lines.is_empty() {
            document.equations(lines);
        }
        Ok(())
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        json.key("result").multi(self.result(topic), topic.notation())?;
        if let Some(nested) = self.nested(topic)? {
            json.key("nested").string(&Pen::new(Alphabet::Program).formula(&nested));
        }
        if let Some(working) = &self.working {
            let result = (!working.states_result()).then(|| topic.multiplied_out()).transpose()?;
            topic.steps_field(working, Vec::from_iter(result), json)?;
        }
        no_tables(topic, json)
    }
}

impl Derived {
    /// The line with the result, unless the working has it.
    fn conclusion(&self, topic: Topic) -> Result<Vec<Equation>> {
        if self.working.as_ref().is_some_and(Working::states_derivative) {
            return Ok(Vec::new());
        }
        let name = topic.call(Math::from(topic.name()).derived(self.order));
        Ok(vec![Equation::new(name, topic.notation().collected(&self.result)?.into())])
    }
}

impl Lettered for Derived {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let mut lines = self.conclusion(topic)?;
        match &self.working {
            Some(working) => topic.write_working(working, document)?,
            None => lines.insert(0, topic.echo()?),
        }
        if !lines.is_empty() {
            document.equations(lines);
        }
        Ok(())
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        json.key("order").literal(self.order);
        json.key("result").multi(&self.result, topic.notation())?;
        if let Some(working) = &self.working {
            topic.steps_field(working, self.conclusion(topic)?, json)?;
        }
        no_tables(topic, json)
    }
}

impl Lettered for Integrated {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let notation = topic.notation();
        let name = topic.free_name([topic.name().to_ascii_uppercase()].into_iter(), Some(topic.name()));
        document.equations([
            topic.echo()?,
            Equation::new(topic.call(name), notation.collected(&self.antiderivative)?.into()),
        ]);
        let Some(([from, to], value)) = &self.definite else {
            document.begin(say!("integrate-constant", antiderivative = Math::from(name)));
            return Ok(());
        };
        let (from, to) = (notation.multi(from)?, notation.multi(to)?);
        document.begin(say!("integrate-integral", from, to));
        document.equations([Equation::new(
            math![name, to.bracketed(), " − ", name, from.bracketed()],
            notation.multi(value)?,
        )]);
        Ok(())
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        json.key("result").multi(&self.antiderivative, topic.notation())?;
        if let Some((_, value)) = &self.definite {
            json.key("value").scalar(value, topic.notation())?;
            json.key("area").null()?;
        }
        no_tables(topic, json)
    }
}
