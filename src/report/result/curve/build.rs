//! A polynomial that was built, or why none could be.

use super::chart::{line, product};
use crate::curve::{Condition, Misfit};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::number::Number;
use crate::poly::Poly;
use crate::report::document::{Block, Cell, Document, Equation, Grid, Layout, Tone};
use crate::report::math::{Math, Times, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::term::{Edge, Term};
use crate::report::{Json, Notation, Outcome, Subject};
use crate::task::build::{Built, Order, Working};
use crate::task::chart::Factored;

/// More roots or conditions than this are counted, not repeated.
const MOST_ECHOED: usize = 50;

fn condition(condition: &Condition, subject: Subject) -> Result<Math> {
    let notation = subject.notation.in_full();
    let at = notation.number(&condition.at)?.bracketed();
    Ok(math![subject.derivative_name(condition.order), at].equals(notation.number(&condition.value)?))
}

pub(crate) fn refusal(order: &Order, misfit: Misfit, subject: Subject) -> Result<Error> {
    let named = |index: usize| condition(&order.conditions[index], subject);
    let degree = order.degree.unwrap_or(0);
    let (message, help) = match misfit {
        Misfit::Contradiction(one, other) => {
            (say!("build-contradiction", one = named(one)?, other = named(other)?), None)
        }
        Misfit::AgainstRoots(index) => (say!("build-against-roots", condition = named(index)?), None),
        Misfit::DegreeTooLow(least) => (say!("build-degree-too-low", degree, least), Some(say!("build-least-help"))),
        Misfit::DegreeTooHigh(least) => (say!("build-degree-too-high", degree, least), Some(say!("build-least-help"))),
        Misfit::TooFew { degree, missing } => {
            (say!("build-too-few", degree), Some(say!("build-too-few-help", missing)))
        }
    };
    Ok(help.into_iter().fold(Error::undefined(message), Error::with_help))
}

impl Outcome for Built {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation.in_full();
        document.push(Block::Paragraph(self.echo(subject)?));
        match &self.working {
            Some(Working::Differences(nodes, columns)) => differences(nodes, columns, subject, document)?,
            Some(Working::System(rows)) => self.system(rows, subject, document)?,
            None if subject.steps => document.begin(say!("build-factors")),
            None => {}
        }
        let (result, mut forms) = (subject.notation.poly(&self.result)?, Vec::new());
        if !self.factors.is_empty() && self.factors.len() <= MOST_ECHOED {
            let cofactor = subject.notation.poly_term(&self.cofactor)?;
            let (roots, is_constant) = (self.roots_term(notation)?, self.cofactor.degree() == 0);
            forms.push(if is_constant { cofactor.times(roots) } else { roots.times(cofactor) }.into());
        }
        forms.push(result);
        forms.dedup_by_key(|form| Pen::new(Alphabet::Unicode).formula(form));
        let lefts = [subject.function(), math![]];
        document.equations(lefts.into_iter().zip(forms).map(|(left, form)| Equation::new(left, form)));
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation.in_full();
        json.key("result").poly(&self.result, subject.notation)?;
        if let Some(Working::Differences(nodes, columns)) = &self.working {
            json.key("differences")
                .list(columns, |json, column| json.list(column, |json, d| json.number(d, notation)))?;
            json.key("nested").string(&Pen::new(Alphabet::Program).formula(&nested(nodes, columns, notation)?));
        }
        if subject.steps { json.tables(None, notation) } else { Ok(()) }
    }
}

impl Built {
    fn echo(&self, subject: Subject) -> Result<Vec<Text>> {
        let (notation, Order { roots, conditions, .. }) = (subject.notation.in_full(), &self.order);
        let root =
            |(root, count): &(Number, usize)| Ok(say!("build-root", root = notation.number(root)?, count = *count));
        let mut lines = Vec::new();
        if (1..=MOST_ECHOED).contains(&roots.len()) {
            let roots = roots.iter().map(root).collect::<Result<Vec<_>>>()?;
            lines.push(say!("build-roots", roots = Text::joined(roots, Math::Separator)));
        }
        if self.factors.iter().map(|(factor, count)| factor.degree() * count).sum::<usize>()
            > roots.iter().map(|root| root.1).sum::<usize>()
        {
            lines.push(say!("build-conjugates"));
        }
        lines.extend(match conditions.len() {
            0 => None,
            count if count > MOST_ECHOED => Some(say!("build-condition-count", count)),
            _ => {
                let conditions = conditions.iter().map(|one| condition(one, subject)).collect::<Result<Vec<_>>>()?;
                Some(say!("build-conditions", conditions = Math::list(conditions)))
            }
        });
        Ok(lines)
    }

    fn roots_term(&self, notation: Notation) -> Result<Term> {
        let mut powers = self.factors.clone();
        powers.sort_by_key(|(factor, _)| factor.terms().count() > 1);
        if powers.len() > MOST_ECHOED {
            powers = vec![(self.result.div_rem(&self.cofactor, notation.run)?.0, 1)];
        }
        product(&Factored { constant: Number::one(), powers }, notation)
    }

    /// The polynomial with unknown coefficients, an equation for each condition, and their solution.
    fn system(&self, rows: &[Vec<Number>], subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, degree) = (subject.notation.in_full(), self.cofactor.degree());
        let unknown = |power: usize| match "abcde".chars().nth(degree - power) {
            Some(letter) if degree < 5 => Term::atom(letter.into(), Edge::Closed),
            _ => Term::atom(Math::from('a').indexed(power), Edge::Closed),
        };
        let general = |order: usize| {
            let term = |power: usize| {
                let factor: rug::Integer = (power - order + 1..=power).map(rug::Integer::from).product();
                let x = if power == order { Term::ONE } else { notation.variable_term().pow(power - order) };
                notation.rational(&factor.into()).times(unknown(power)).times(x)
            };
            Term::sum((order..=degree).rev().map(term))
        };
        let mut lines =
            vec![line(subject.function(), Math::from(general(0).times(self.roots_term(notation)?)).stated())];
        let highest = self.order.conditions.iter().map(|condition| condition.order).max().unwrap_or(0);
        for order in (1..=highest.min(degree)).filter(|_| self.factors.is_empty()) {
            lines.push(line(subject.of_variable(subject.derivative_name(order)), Math::from(general(order)).stated()));
        }
        document.push(Block::Step(vec![say!("build-unknowns", roots = !self.factors.is_empty())], lines));
        let equation = |(row, given): (&Vec<Number>, &Condition)| {
            let terms = row.iter().zip((0..=degree).rev()).filter(|(factor, _)| !factor.is_plain_zero());
            let terms = terms.map(|(factor, power)| Ok(notation.term(factor)?.times(unknown(power))));
            let left = Term::sum(terms.collect::<Result<Vec<_>>>()?).into();
            let remark = Some(condition(given, subject)?.into());
            Ok(Equation { remark, ..Equation::new(left, notation.number(&given.value)?) })
        };
        document.begin(say!("build-system"));
        document.equations(rows.iter().zip(&self.order.conditions).map(equation).collect::<Result<Vec<_>>>()?);
        let value = |power: usize| {
            Ok(line(unknown(power).into(), notation.number(&self.cofactor.coefficient(power))?.stated()))
        };
        document.push(Block::Step(vec![say!("build-solution")], (0..=degree).rev().map(value).collect::<Result<_>>()?));
        Ok(())
    }
}

fn differences(nodes: &[Number], columns: &[Vec<Number>], subject: Subject, document: &mut Document) -> Result<()> {
    let notation = subject.notation.in_full();
    let orders = (1..columns.len()).map(|order| Cell::new(Math::from('Δ').indexed(order)));
    let headings = [notation.variable.into(), subject.function()].map(Cell::new).into_iter().chain(orders).collect();
    let row = |(index, node): (usize, &Number)| {
        let entry = |order: usize| {
            let tone = if order == index { Tone::Result } else { Tone::Plain };
            Ok(Cell::toned(notation.number(&columns[order][index - order])?, tone))
        };
        [notation.number(node).map(Cell::new)].into_iter().chain((0..=index).map(entry)).collect()
    };
    let rows = nodes.iter().enumerate().map(row).collect::<Result<Vec<Vec<Cell>>>>()?;
    document.begin(say!("build-differences", x = Math::from(notation.variable)));
    document.push(Block::Grid(Grid::headed(Layout::Scheme, headings, rows)));
    let form = line(subject.function(), nested(nodes, columns, notation)?.stated());
    document.push(Block::Step(vec![say!("build-nested")], vec![form]));
    Ok(())
}

/// c₀ + (x − x₀)(c₁ + (x − x₁)·c₂), as one flat row however deep its brackets go.
fn nested(nodes: &[Number], columns: &[Vec<Number>], notation: Notation) -> Result<Math> {
    let degree = columns.iter().rposition(|column| !column[0].is_plain_zero()).unwrap_or(0);
    let mut row = Vec::new();
    for (order, (node, column)) in nodes.iter().zip(columns).take(degree).enumerate() {
        row.extend([notation.number(&column[0])?, " + ".into(), notation.factor(&Poly::with_root(node))?]);
        row.push(if order + 1 < degree { math![Times::Tight, "("] } else { " · ".into() });
    }
    let last = notation.term(&columns[degree][0])?;
    row.extend([
        if degree > 0 { last.operand() } else { last.into() },
        Math::Signs(")".repeat(degree.saturating_sub(1)).into()),
    ]);
    Ok(Math::Row(row))
}
