//! Factors and roots.

use super::board;
use crate::error::Result;
use crate::number::{Number, Value};
use crate::report::document::{Document, Equation, text};
use crate::report::math::{Math, Times, math};
use crate::report::notation::LONGEST_FORMULA;
use crate::report::render::{Alphabet, Pen};
use crate::report::term::Term;
use crate::report::{Json, Notation, Outcome, Subject};
use crate::roots::{Region, Root};
use crate::task::board::Step;
use crate::task::solve::{Domain, Factors, Solution};

/// A closed form helps up to this many nodes and characters. `--steps` shows longer ones too.
const HELPFUL_NODES: u32 = 40;
const HELPFUL_CHARACTERS: usize = 48;

impl Outcome for Solution {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let mut chain = vec![subject.echo()?];
        if subject.steps {
            document.equations(std::mem::take(&mut chain));
            board::write(&self.board, subject, document)?;
            board::write_reasons(&self.reasons, subject.notation, document)?;
        }
        let notation = subject.notation.up_to(if subject.steps { LONGEST_FORMULA } else { HELPFUL_NODES });
        if let Some(factors) = &self.factors {
            let stays_whole = matches!(&factors.factors[..], [(coefficients, 1)] if coefficients.len() > 2);
            let is_one_factor = matches!(factors.factors[..], [(_, 1)]) && factors.constant.is_plain_one();
            let is_unchanged = is_one_factor || subject.reading.value.terms().count() == 1;
            let product = product(factors, notation)?;
            match chain.is_empty() {
                true => chain.push(Equation::new(subject.function(), product)),
                false => chain.extend((!is_unchanged).then(|| Equation::continued(product))),
            }
            if let (Some(last), true) = (chain.last_mut(), stays_whole) {
                last.remark = Some(format!("irreducible over {}", domain_sign(factors.over)));
            }
        }
        if !chain.is_empty() {
            document.equations(chain);
        }
        self.roots.iter().try_for_each(|(region, roots)| write_roots(region, roots, subject, document))
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation.in_full();
        if let Some(Factors { over, constant, factors }) = &self.factors {
            json.key("over").string(domain_letter(*over));
            json.key("constant").number(constant, notation)?;
            json.key("factors").list(factors, |json, (coefficients, multiplicity)| {
                json.object(|json| {
                    json.key("polynomial").values(coefficients, notation)?;
                    json.key("multiplicity").literal(multiplicity);
                    Ok(())
                })
            })?;
        }
        if let Some((_, roots)) = &self.roots {
            root_fields(roots, notation, json)?;
        }
        if subject.steps {
            let tables = self
                .board
                .iter()
                .filter_map(|step| if let Step::Hit { table, .. } = step { Some(table) } else { None });
            json.tables(tables, subject.notation)?;
        }
        Ok(())
    }
}

pub(crate) fn root_fields(roots: &[Root], notation: Notation, json: &mut Json) -> Result<()> {
    json.key("roots").list(roots, |json, root| {
        json.object(|json| {
            match root.exact.as_ref().filter(|exact| exact.length() <= LONGEST_FORMULA) {
                Some(exact) => json.key("exact").number(exact, notation.in_full())?,
                None => json.key("exact").null()?,
            }
            json.key("re").string(&root.value.re.to_string());
            json.key("im").string(&root.value.im.to_string());
            json.key("real").literal(root.is_real());
            json.key("multiplicity").literal(root.multiplicity);
            Ok(())
        })
    })
}

pub(super) fn domain_sign(domain: Domain) -> &'static str {
    ["ℚ", "ℝ", "ℂ"][domain as usize]
}

pub(super) fn domain_letter(domain: Domain) -> &'static str {
    ["Q", "R", "C"][domain as usize]
}

/// The constant, then a power of the variable, then the other factors.
pub(super) fn product(factors: &Factors, notation: Notation) -> Result<Math> {
    let is_variable = |coefficients: &[Value]| matches!(coefficients, [Value::Exact(zero), _] if zero.is_plain_zero());
    let (variable, others): (Vec<_>, Vec<_>) = factors.factors.iter().partition(|(factor, _)| is_variable(factor));
    let mut parts = vec![notation.in_full().term(&factors.constant)?];
    for (coefficients, multiplicity) in variable.into_iter().chain(others) {
        parts.push(notation.values_term(coefficients)?.pow(*multiplicity));
    }
    // Many factors stand in one row, since a nest of products would be as deep as they are many.
    let rest = parts.split_off(parts.len().min(3));
    let rest = rest.into_iter().map(|part| if part.is_sum() { part.operand() } else { part.into() });
    let head = parts.into_iter().fold(Term::ONE, Term::times);
    Ok(Math::Row(std::iter::once(head.into()).chain(rest.flat_map(|part| [Times::Tight.into(), part])).collect()))
}

pub(crate) fn write_roots(region: &Region, roots: &[Root], subject: Subject, document: &mut Document) -> Result<()> {
    let notation = subject.notation;
    if roots.is_empty() {
        let end = |end: &Number| notation.in_full().number(end);
        document.begin(match region {
            Region::All => text!["There are no roots."],
            Region::Real => text!["There are no real roots."],
            Region::Between(low, high) => text!["There are no roots from ", end(low)?, " to ", end(high)?, "."],
        });
        return Ok(());
    }
    let line = |(index, root): (usize, &Root)| {
        let name = Math::from(notation.variable);
        let mut line = root_equation(if roots.len() == 1 { name } else { name.indexed(index + 1) }, root, subject)?;
        line.remark = (root.multiplicity > 1).then(|| format!("multiplicity {}", root.multiplicity));
        Ok(line)
    };
    document.equations(roots.iter().enumerate().map(line).collect::<Result<Vec<_>>>()?);
    Ok(())
}

/// The exact form where it helps, and the digits where they add to it.
pub(super) fn root_equation(name: Math, root: &Root, subject: Subject) -> Result<Equation> {
    let notation = subject.notation.in_full();
    let longest = if subject.steps { LONGEST_FORMULA } else { HELPFUL_NODES };
    if let Some(exact) = root.exact.as_ref().filter(|exact| exact.length() <= longest) {
        let written = notation.number(exact)?;
        if notation.is_positional(exact) {
            return Ok(Equation::new(name, written));
        }
        let is_short = || Pen::new(Alphabet::Unicode).formula(&written).chars().count() <= HELPFUL_CHARACTERS;
        if subject.steps || exact.as_formula().is_none() || is_short() {
            return Ok(Equation::exactly(name, math![written, notation.digits_of(exact, &root.value).stated()]));
        }
    }
    Ok(Equation::new(name, notation.value(&Value::Rounded(root.value.clone()))?))
}
