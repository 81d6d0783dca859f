//! Factors and roots.

use std::ops::Range;

use crate::error::{ErrorKind, Result};
use crate::method::{self, End, Method, Working};
use crate::number::{Number, Value};
use crate::report::document::{Document, Equation};
use crate::report::math::{Math, Times, math};
use crate::report::notation::LONGEST_FORMULA;
use crate::report::render::{Alphabet, Pen};
use crate::report::steps::{Scribe, plain, step_of, write_reasons};
use crate::report::term::Term;
use crate::report::{Json, Notation, Outcome, Subject};
use crate::roots::{Region, Root};
use crate::task::solve::{Domain, Factors, Solution};

/// A closed form helps up to this many nodes and characters. `--steps` shows longer ones too.
const HELPFUL_NODES: u32 = 40;
const HELPFUL_CHARACTERS: usize = 48;
/// More roots than this are not repeated as a set.
const MOST_IN_A_SET: usize = 8;

/// Whether the last line of the working has all that the lines of the roots would say.
pub(super) fn ends_on_roots(working: &Working, roots: &[Root], notation: Notation) -> bool {
    let is_plain =
        |root: &Root| root.multiplicity == 1 && root.exact.as_ref().is_some_and(|own| notation.is_positional(own));
    !roots.is_empty() && working.last_values() == roots.len() && roots.iter().all(is_plain)
}

impl Solution {
    /// Whether the working ends on the factors that were asked for, so that they need no line of their own.
    fn has_stated_factors(&self, working: &Working) -> bool {
        self.roots.is_none() && working.states_result()
    }

    fn has_stated_roots(&self, notation: Notation) -> bool {
        let (Some(working), Some((Region::All | Region::Real, roots))) = (&self.working, &self.roots) else {
            return false;
        };
        self.factors.is_none() && ends_on_roots(working, roots, notation)
    }

    fn write_working(&self, working: &Working, subject: Subject, document: &mut Document) -> Result<()> {
        let scribe = Scribe::new(subject);
        document.equations([scribe.opening(working)?.map_or_else(|| subject.echo(), Ok)?]);
        scribe.write(working, document)?;
        if self.roots.is_none() && working.end == End::Open {
            document.begin(say!("step-factors-computed"));
        } else {
            write_reasons(&self.reasons, subject.notation, document)?;
        }
        if let Some((Region::Between(low, high), _)) = &self.roots {
            let [low, high] = [low, high].map(|end| subject.notation.in_full().number(end));
            document.begin(say!("step-keep-between", low = low?, high = high?));
        }
        Ok(())
    }

    /// The steps, and the result as a last one unless they state it.
    fn steps_field(&self, working: &Working, subject: Subject, json: &mut Json) -> Result<()> {
        let mut steps = Scribe::new(subject).written_steps(working, subject.language)?;
        let is_stated = working.states_result();
        match (&self.roots, &self.factors) {
            (Some((_, roots)), _) if roots.is_empty() && !is_stated => {
                steps.push((Method::Result, vec![plain(&Math::Phrase("working-no-real-solution"), subject.language)]));
            }
            (Some((_, roots)), _) if !is_stated => {
                // No pupil would write the long closed forms.
                let lines = root_lines(roots, 0..roots.len(), Subject { steps: false, ..subject })?;
                steps.push(step_of(Method::Result, lines, subject.language));
            }
            (None, Some(factors)) if !is_stated => {
                let line = Equation::new(subject.function(), product(factors, subject.notation.in_full())?);
                steps.push(step_of(Method::Result, [line], subject.language));
            }
            _ => {}
        }
        json.steps(steps)
    }

    fn write_result(&self, subject: Subject, document: &mut Document) -> Result<()> {
        // After the working, the polynomial is repeated only if it was set as an equation.
        let is_named = self.working.as_ref().is_some_and(|working| working.opening.len() < 2 || self.factors.is_none());
        let mut chain = if is_named { Vec::new() } else { vec![subject.echo()?] };
        let notation = subject.notation.up_to(if subject.steps { LONGEST_FORMULA } else { HELPFUL_NODES });
        if let Some(factors) = &self.factors {
            let stays_whole = matches!(&factors.factors[..], [(coefficients, 1)] if coefficients.len() > 2);
            let is_one_factor = matches!(factors.factors[..], [(_, 1)]) && factors.constant.is_plain_one();
            let is_unchanged = is_one_factor || subject.reading.value.terms().count() == 1;
            let product = product(factors, notation)?;
            let has_no_step = self.working.as_ref().is_some_and(|working| working.steps.is_empty());
            match chain.is_empty() {
                true if has_no_step && is_unchanged && !stays_whole => {}
                true => chain.push(Equation::new(subject.function(), product)),
                false => chain.extend((!is_unchanged).then(|| Equation::continued(product))),
            }
            if let (Some(last), true) = (chain.last_mut(), stays_whole) {
                last.remark = Some(say!("irreducible-over", domain = domain_sign(factors.over)));
            }
        }
        if !chain.is_empty() {
            document.equations(chain);
        }
        let has_set = subject.language.follows("notation-solution-set");
        match &self.roots {
            Some((_, roots)) if self.has_stated_roots(notation) && has_set => write_set(roots, subject, document),
            _ if self.has_stated_roots(notation) => Ok(()),
            Some((region @ (Region::All | Region::Real), roots)) if has_set => {
                write_solution_set(region, roots, subject, document)
            }
            Some((region, roots)) => write_roots(region, roots, subject, document),
            None => Ok(()),
        }
    }
}

impl Outcome for Solution {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let Some(working) = &self.working else { return self.write_result(subject, document) };
        self.write_working(working, subject, document)?;
        if !self.has_stated_factors(working) {
            self.write_result(subject, document)?;
        }
        if self.roots.is_none() && working.end == End::Open {
            write_reasons(&self.reasons, subject.notation, document)?;
        }
        if working.spares_table {
            document.begin(say!("step-spares-table"));
        }
        Ok(())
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
        let Some(working) = &self.working else { return Ok(()) };
        let tables = method::deflation_tables(&subject.reading.value, notation.run);
        let tables =
            tables.or_else(|error| if error.kind() == ErrorKind::Limit { Ok(Vec::new()) } else { Err(error) })?;
        json.tables(&tables, subject.notation)?;
        self.steps_field(working, subject, json)
    }
}

pub(crate) fn root_fields(roots: &[Root], notation: Notation, json: &mut Json) -> Result<()> {
    json.key("roots").long_list(roots, |json, root| root_object(root, notation, json))
}

pub(super) fn root_object(root: &Root, notation: Notation, json: &mut Json) -> Result<()> {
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
            Region::All => say!("no-roots"),
            Region::Real => say!("no-real-roots"),
            Region::Between(low, high) => say!("no-roots-between", low = end(low)?, high = end(high)?),
        });
        return Ok(());
    }
    document.equations(root_lines(roots, 0..roots.len(), subject)?);
    Ok(())
}

/// The real roots and their set, as schools that know no others write them. Any others follow.
pub(super) fn write_solution_set(
    region: &Region,
    roots: &[Root],
    subject: Subject,
    document: &mut Document,
) -> Result<()> {
    let real = roots.iter().take_while(|root| root.is_real()).count();
    if real > 0 {
        document.equations(root_lines(roots, 0..real, subject)?);
    } else {
        write_roots(if roots.is_empty() { region } else { &Region::Real }, &[], subject, document)?;
    }
    write_set(&roots[..real], subject, document)?;
    if real < roots.len() {
        document.begin(say!("roots-not-real"));
        document.equations(root_lines(roots, real..roots.len(), subject)?);
    }
    Ok(())
}

pub(super) fn write_set(roots: &[Root], subject: Subject, document: &mut Document) -> Result<()> {
    if roots.len() <= MOST_IN_A_SET && subject.notation.digits <= HELPFUL_CHARACTERS {
        let notation = subject.notation.in_full();
        let member = |root: &Root| match helpful_form(root, Subject { steps: false, ..subject })? {
            Some((_, written)) => Ok(written),
            None => notation.value(&Value::Rounded(root.value.clone())),
        };
        let members = roots.iter().map(member).collect::<Result<Vec<_>>>()?;
        let set = math!["{", if roots.is_empty() { " ".into() } else { Math::list(members) }, "}"];
        document.equations([Equation::new('L'.into(), set)]);
    }
    Ok(())
}

/// The lines of the roots in `part`, numbered as among all.
pub(super) fn root_lines(roots: &[Root], part: Range<usize>, subject: Subject) -> Result<Vec<Equation>> {
    let line = |index: usize| {
        let (name, root) = (Math::from(subject.notation.variable), &roots[index]);
        let line = root_equation(if roots.len() == 1 { name } else { name.indexed(index + 1) }, root, subject)?;
        Ok(Equation {
            remark: (root.multiplicity > 1).then(|| say!("multiplicity", count = root.multiplicity)),
            ..line
        })
    };
    part.map(line).collect()
}

/// The closed form and how it is written, if it is short enough to help.
fn helpful_form<'a>(root: &'a Root, subject: Subject) -> Result<Option<(&'a Number, Math)>> {
    let longest = if subject.steps { LONGEST_FORMULA } else { HELPFUL_NODES };
    let Some(exact) = root.exact.as_ref().filter(|exact| exact.length() <= longest) else { return Ok(None) };
    let written = subject.notation.in_full().number(exact)?;
    let is_short = || Pen::new(Alphabet::Unicode).formula(&written).chars().count() <= HELPFUL_CHARACTERS;
    Ok((subject.steps || exact.as_formula().is_none() || is_short()).then_some((exact, written)))
}

/// The exact form where it helps, and the digits where they add to it.
pub(super) fn root_equation(name: Math, root: &Root, subject: Subject) -> Result<Equation> {
    let notation = subject.notation.in_full();
    Ok(match helpful_form(root, subject)? {
        Some((exact, written)) if notation.is_positional(exact) => Equation::new(name, written),
        Some((exact, written)) => {
            Equation::exactly(name, math![written, notation.digits_of(exact, &root.value).stated()])
        }
        None => Equation::new(name, notation.value(&Value::Rounded(root.value.clone()))?),
    })
}
