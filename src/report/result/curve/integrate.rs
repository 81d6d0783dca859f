//! The antiderivative, the integral and the area.

use super::chart::line;
use crate::curve::Real;
use crate::error::Result;
use crate::language::Text;
use crate::number::Number;
use crate::report::document::{Block, Document, Equation};
use crate::report::math::{Math, math};
use crate::report::term::Term;
use crate::report::{Json, Notation, Outcome, Subject};
use crate::task::integrate::{Area, Definite, Integrated};

/// The capital of the function's name.
fn name(subject: Subject) -> Math {
    let own = subject.reading.name.filter(char::is_ascii_lowercase).unwrap_or('f');
    subject.other_name([own.to_ascii_uppercase(), 'G', 'H'])
}

/// ` = …`, with the digits of a real number that has a short form.
fn stated(number: &Number, notation: Notation) -> Result<Math> {
    if number.is_plainly_real() {
        return notation.stated_real(&Real::of(number, notation.digits, notation.run)?);
    }
    Ok(notation.number(number)?.stated())
}

impl Outcome for Integrated {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, function) = (subject.notation.in_full(), subject.of_variable(name(subject)));
        let result = notation.poly(&self.antiderivative)?;
        if subject.steps {
            document.equations([subject.echo()?]);
            let term = |(power, c): (usize, &Number)| {
                let raised = notation.variable_term().pow(power + 1).over(notation.rational(&(power + 1).into()));
                Ok(notation.term(c)?.times(raised))
            };
            let by_rule =
                Math::from(Term::sum(subject.reading.value.terms().rev().map(term).collect::<Result<Vec<_>>>()?));
            let lines = vec![line(function, by_rule.stated()), line(math![], result.stated())];
            document.push(Block::Step(vec![say!("integrate-power-rule")], lines));
        } else {
            document.equations([subject.echo()?, Equation::new(function, result)]);
        }
        match &self.definite {
            Some(definite) => definite.write(subject, document),
            None => {
                document.begin(say!("integrate-constant", antiderivative = name(subject)));
                Ok(())
            }
        }
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation;
        json.key("result").poly(&self.antiderivative, notation.in_full())?;
        if let Some(Definite { value, area, .. }) = &self.definite {
            json.key("value").number(value, notation)?;
            match area {
                Some(area) => area.field(notation, json)?,
                None => json.key("area").null()?,
            }
        }
        if subject.steps { json.tables(None, notation) } else { Ok(()) }
    }
}

impl Definite {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation;
        let [from, to] = [notation.in_full().number(&self.ends[0])?, notation.in_full().number(&self.ends[1])?];
        let at = |end: &Math| math![name(subject), end.clone().bracketed()];
        let mut lines = Vec::new();
        for (end, value) in [&to, &from].into_iter().zip(self.values.iter().rev()).filter(|_| subject.steps) {
            lines.push(line(at(end), stated(value, notation)?));
        }
        lines.push(line(math![at(&to), " − ", at(&from)], stated(&self.value, notation)?));
        document.push(Block::Step(vec![say!("integrate-integral", from, to)], lines));
        self.area.iter().try_for_each(|area| area.write(Some(name(subject)), subject, document))
    }
}

impl Area {
    /// An area that is rational is exact, however long.
    pub(super) fn field(&self, notation: Notation, json: &mut Json) -> Result<()> {
        match &self.size.exact {
            Some(exact @ Number::Rational(_)) => json.key("area").number(exact, notation),
            _ => json.key("area").real(&self.size, notation),
        }
    }

    /// With the `antiderivative`'s name it lies between a graph and the axis, and else between two graphs.
    pub(super) fn write(&self, antiderivative: Option<Math>, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, inner) = (subject.notation, &self.cuts[1..self.cuts.len() - 1]);
        let cuts = self.cuts.iter().map(|cut| notation.telling_apart(inner)?.point(cut)).collect::<Result<Vec<_>>>()?;
        let [from, to] = [cuts[0].clone(), cuts[cuts.len() - 1].clone()];
        let mut sentences = vec![match antiderivative {
            Some(_) => say!("integrate-area", from, to, axis = Math::from(notation.variable)),
            None => say!("integrate-area-between", from, to),
        }];
        let (mut lines, mut sizes) = (Vec::new(), Vec::new());
        if let (Some(name), true) = (antiderivative, self.pieces.len() > 1) {
            let changes = Text::and(cuts[1..cuts.len() - 1].iter().cloned());
            sentences.insert(0, say!("integrate-pieces", f = subject.name(), changes = changes));
            for (ends, piece) in cuts.windows(2).zip(&self.pieces) {
                let at = |end: &Math| math![name.clone(), end.clone().bracketed()];
                lines.push(line(math![at(&ends[1]), " − ", at(&ends[0])], notation.stated_real(piece)?));
                sizes.push(math!["|", notation.real(piece)?, "|"]);
            }
        }
        let sum = Math::Row(sizes.into_iter().flat_map(|size| [" + ".into(), size]).skip(1).collect());
        let sum = if lines.is_empty() { math![] } else { sum.stated() };
        lines.push(line('A'.into(), math![sum, notation.stated_real(&self.size)?]));
        document.push(Block::Step(sentences, lines));
        Ok(())
    }
}
