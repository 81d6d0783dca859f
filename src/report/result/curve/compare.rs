//! The solutions of an inequality or a rational equation.

use super::chart::line;
use super::working::{Stage, text_of};
use crate::curve::RealSet;
use crate::error::Result;
use crate::number::Value;
use crate::report::document::{Block, Document, Equation, StepLine};
use crate::report::math::{Math, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::result::solve::{self, ends_on_roots, root_equation, root_fields, root_lines, write_solution_set};
use crate::report::steps::Scribe;
use crate::report::{Json, Outcome, Subject};
use crate::roots::{Region, Root};
use crate::task::compare::{Answer, Compared};

impl Outcome for Compared {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation.in_full();
        document.equations([Equation { left: self.question(notation), right: math![], remark: None }]);
        if subject.steps {
            for Stage { sentence, lines, charts, .. } in self.stages(subject)? {
                document.push(Block::Step(vec![sentence], lines));
                document.blocks.extend(charts);
            }
            self.working.iter().try_for_each(|working| Scribe::new(subject).write(working, document))?;
        } else if !self.poles.is_empty() {
            document.begin(say!("step-poles-named", exclusions = self.exclusions(notation)?));
        }
        match &self.answer {
            Answer::Set { solutions, .. } => write_set(solutions, subject, document),
            Answer::Roots { roots, false_solutions, .. } => {
                for root in false_solutions {
                    let Equation { left, right, .. } = root_equation(notation.variable.into(), root, subject)?;
                    document.say(say!("step-false-solution", solution = math![left, right]));
                }
                match self.working.as_ref().is_some_and(|working| ends_on_roots(working, roots, notation)) {
                    true if false_solutions.is_empty() && subject.language.follows("notation-solution-set") => {
                        solve::write_set(roots, subject, document)
                    }
                    true if false_solutions.is_empty() => Ok(()),
                    _ => write_solutions(roots, subject, document),
                }
            }
        }
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation.in_full();
        json.key("question").string(&Pen::new(Alphabet::Program).formula(&self.question(notation)));
        json.key("denominator").poly(&self.differences[0].0.denominator, notation)?;
        json.key("poles").list(&self.poles, |json, pole| json.point(pole, notation))?;
        match &self.answer {
            Answer::Set { solutions, .. } => json.key("intervals").intervals(solutions, notation)?,
            Answer::Roots { roots, false_solutions, .. } => {
                root_fields(roots, notation, json)?;
                json.key("false_solutions").list(false_solutions, |json, root| match &root.exact {
                    Some(exact) => json.number(exact, notation),
                    None => notation.value(&Value::Rounded(root.value.clone())).map(|value| json.math(&value)),
                })?;
            }
        }
        if subject.steps { self.step_fields(subject, json) } else { Ok(()) }
    }
}

impl Compared {
    fn step_fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let mut answer = Vec::new();
        match &self.answer {
            Answer::Set { solutions, .. } => answer.push(line(math![], membership(solutions, subject)?)),
            Answer::Roots { roots, false_solutions } => {
                if !false_solutions.is_empty() && !self.poles.is_empty() {
                    answer.push(line(self.exclusions(subject.notation.in_full())?, math![]));
                }
                let lines = root_lines(roots, 0..roots.len(), Subject { steps: false, ..subject })?;
                answer.extend(lines.into_iter().map(|root| line(root.left, root.right)));
                answer.extend(roots.is_empty().then(|| line(math![], math!["L = ", "{", "}"])));
            }
        }
        let typed = |lines: Vec<StepLine>| Vec::from_iter(lines.into_iter().map(|own| own.typed(subject.language)));
        let stages = self.stages(subject)?.into_iter().map(|stage| (stage.method, typed(stage.lines)));
        let by_method = self.working.as_ref().map(|own| Scribe::new(subject).written_steps(own, subject.language));
        let by_method = by_method.transpose()?.into_iter().flatten().map(|(method, lines)| (method.name(), lines));
        json.named_steps(stages.chain(by_method).chain([("solutions", typed(answer))]))?;
        json.tables(None, subject.notation)
    }
}

/// `x ∈ (1, 2)`, or `L = ]1; 2[`.
pub(crate) fn membership(set: &RealSet, subject: Subject) -> Result<Math> {
    let written = subject.set(set)?;
    Ok(match subject.language.follows("notation-solution-set") {
        true => Math::from('L').equals(written),
        false => math![subject.notation.variable, " ∈ ", written],
    })
}

/// Whether the working's last line says this already.
fn ends_on(document: &Document, statement: &Math) -> bool {
    let Some(Block::Step(_, lines)) = document.blocks.last() else { return false };
    lines.last().is_some_and(|last| text_of(&math![last.left.clone(), last.right.clone()]) == text_of(statement))
}

fn write_set(set: &RealSet, subject: Subject, document: &mut Document) -> Result<()> {
    let (notation, membership) = (subject.notation.telling_apart(set.ends())?, membership(set, subject)?);
    let is_rounded = membership.is_rounded();
    let in_words = match set {
        _ if set.is_empty() => Some(say!("step-no-solution")),
        _ if set.is_all() => Some(say!("all-solve")),
        _ => Some(notation.inequalities(set)?).filter(|own| !ends_on(document, own)).map(Into::into),
    };
    document.push(Block::Paragraph(in_words.into_iter().chain([membership.into()]).collect()));
    let mut digits = Vec::new();
    for end in set.ends() {
        let end = end.round(notation.digits, notation.run)?;
        let form = notation.real(&end)?;
        digits.extend(notation.further_digits(&end)?.map(|digits| Equation::new(form, digits)));
    }
    if is_rounded {
        document.say(say!("step-ends-rounded", digits = notation.digits));
    }
    // The working has them already.
    if !digits.is_empty() && !subject.steps {
        document.equations(digits);
    }
    Ok(())
}

fn write_solutions(roots: &[Root], subject: Subject, document: &mut Document) -> Result<()> {
    if roots.is_empty() {
        return write_set(&RealSet::empty(), subject, document);
    }
    if subject.language.follows("notation-solution-set") {
        return write_solution_set(&Region::All, roots, subject, document);
    }
    document.equations(root_lines(roots, 0..roots.len(), subject)?);
    Ok(())
}
