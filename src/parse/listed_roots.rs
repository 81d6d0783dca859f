//! The roots that a polynomial is to have, in any spelling of an answer.

use super::working::{Claim, Expected, Frame, Joint, Side, Symbol, Working};
use super::{DecimalMark, Evaluator, Form, Marks, Node, Reading};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::number::Number;
use crate::run::Run;

/// Each root with its multiplicity. As among coefficients, `1,2,3` is a list, and `1,2` may be one or a number.
pub(crate) fn listed_roots(text: &str, marks: Marks, run: &Run) -> Result<Reading<Vec<(Number, usize)>>> {
    if marks.flag.is_some() || !text.contains(',') || text.contains(';') {
        return with_mark(text, marks.flag, run);
    }
    let as_list = || with_mark(text, Some(DecimalMark::Point), run);
    let has_run = text.split_whitespace().any(|word| word.matches(',').count() > 1);
    if has_run && !text.contains(", ") && text.matches('=').count() < 2 {
        return as_list();
    }
    let mut reading = with_mark(text, None, run)?;
    if !as_list().is_ok_and(|list| list.value.len() > reading.value.len()) {
        return Ok(reading);
    }
    if reading.value.len() == 1 {
        let choices = Text::or([", ", "."].map(|mark| text.replace(',', mark)));
        let error = Error::ambiguous(say!("roots-one-or-two", written = text));
        return Err(error.with_help(say!("write-one-of", choices = choices)));
    }
    reading.notes.push(say!("roots-decimal-commas"));
    Ok(reading)
}

fn with_mark(text: &str, flag: Option<DecimalMark>, run: &Run) -> Result<Reading<Vec<(Number, usize)>>> {
    let working = Working::new(
        text,
        Frame {
            letters: vec!['x'],
            indexed: Vec::new(),
            name: None,
            expected: Expected::Roots,
            values: 0,
            takes_intervals: false,
            flag,
        },
    )?;
    let reading = read(&working, Evaluator { text: working.text(), run }).map_err(|error| working.locate(error))?;
    if reading.value.is_empty() { Err(Error::syntax(say!("roots-needed"))) } else { Ok(reading) }
}

fn read(working: &Working, evaluator: Evaluator) -> Result<Reading<Vec<(Number, usize)>>> {
    let (mut reading, mut latest, mut earlier) = (Reading::<Vec<(Number, usize)>>::default(), 0, 0);
    for passage in working.passages() {
        for statement in working.read(passage, &[]).statements? {
            let roots = &mut reading.value;
            if let Claim::Multiplicity { count, for_each } = statement.claim {
                let start = if for_each && latest + 1 == roots.len() {
                    roots.iter().rposition(|root| root.1 > 1).map_or(0, |last| last + 1)
                } else {
                    latest
                };
                roots[start.min(latest)..].iter_mut().for_each(|root| root.1 = count);
                continue;
            }
            let (nodes, count) = values(statement.sides())
                .ok_or_else(|| Error::syntax(say!("roots-needed")).at(statement.span.clone()))?;
            // A set after the single roots only sums them up.
            if statement.joint >= Joint::Break {
                earlier =
                    if working.text()[..statement.span.start].trim_end().ends_with('{') { roots.len() } else { 0 };
            }
            latest = roots.len();
            for node in nodes {
                let root = evaluator.constant(node)?;
                reading.decimals |=
                    node.descendants().any(|node| matches!(&node.form, Form::Numeral(own) if own.places.is_some()));
                let is_restated = roots[..earlier]
                    .iter()
                    .try_fold(false, |is, (own, _)| Ok::<_, Error>(is || own.equals(&root, evaluator.run)?))?;
                roots.extend((!is_restated).then_some((root, count)));
            }
        }
    }
    Ok(reading)
}

/// The first value of a chain in each choice of signs, or the a of (a|0), and how often its name counts it.
fn values(sides: &[Side]) -> Option<(Vec<&Node>, usize)> {
    if let [call, zero] = sides
        && zero.node().is_zero()
        && call.calls().next().is_some()
    {
        let argument =
            |(_, symbol)| if let &Symbol::Call { ref argument, order: 0, .. } = symbol { Some(argument) } else { None };
        return Some((call.calls().map(argument).collect::<Option<_>>()?, 1));
    }
    let value = sides
        .iter()
        .find(|side| side.name().is_none())
        .filter(|_| sides.iter().all(|side| side.relation.is_none_or(|own| own.is_equality())))?;
    let named: usize = sides.iter().filter_map(Side::name).map(|(_, indices)| indices.len()).sum();
    Some((
        value.branches.iter().map(|branch| &branch.node).collect(),
        if value.branches.len() == 1 { named.max(1) } else { 1 },
    ))
}
