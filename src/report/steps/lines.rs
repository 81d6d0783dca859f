//! The lines of working, under their sentences or as JSON.

use super::formula::Scribe;
use crate::error::Result;
use crate::language::{Language, Text};
use crate::method::{End, Expr, Line, Method, Step, Working};
use crate::poly::Letter;
use crate::report::Json;
use crate::report::document::{Block, Document, Equation, Grid, StepLine};
use crate::report::math::{Math, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::{long_division, table};

/// A step as JSON has it.
pub(in crate::report) type Written = (Method, Vec<String>);

enum Part {
    Sentence(Text),
    Line(StepLine),
    Grid(Grid),
}

impl Scribe<'_> {
    /// The exercise as it was set, if it is kept.
    pub fn opening(&self, working: &Working) -> Result<Option<Equation>> {
        Ok(match &working.opening[..] {
            [only] => Some(Equation::new(self.of(&Expr::Function(0, Vec::new()))?, self.of(only)?)),
            [left, right] => Some(Equation::new(self.of(left)?, self.of(right)?)),
            _ => None,
        })
    }

    pub fn write(&self, working: &Working, document: &mut Document) -> Result<()> {
        if working.end == End::TooLong {
            document.begin(say!("step-too-long"));
        }
        working.steps.iter().try_for_each(|step| self.write_step(step, &working.letters, document))
    }

    pub fn write_step(&self, step: &Step, letters: &[Letter], document: &mut Document) -> Result<()> {
        let mut blocks = vec![Block::Step(vec![self.sentence(&step.reason, letters)?], Vec::new())];
        for line in &step.lines {
            match (self.part(line, letters)?, blocks.last_mut()) {
                (Part::Sentence(sentence), Some(Block::Step(sentences, lines))) if lines.is_empty() => {
                    sentences.push(sentence)
                }
                (Part::Sentence(sentence), _) => blocks.push(Block::Step(vec![sentence], Vec::new())),
                (Part::Line(line), Some(Block::Step(_, lines))) => lines.push(line),
                (Part::Line(line), _) => blocks.push(Block::Step(Vec::new(), vec![line])),
                (Part::Grid(grid), _) => blocks.push(Block::Grid(grid)),
            }
        }
        document.blocks.extend(blocks);
        Ok(())
    }

    /// The first step starts with the exercise. Where there is no step, the caller's result stands alone.
    pub fn written_steps(&self, working: &Working, language: Language) -> Result<Vec<Written>> {
        let mut steps =
            working.steps.iter().map(|step| self.written_step(step, language)).collect::<Result<Vec<_>>>()?;
        let first =
            working.steps.first().and_then(|step| step.lines.iter().find(|line| !matches!(line, Line::Remark(_))));
        let opening = match (&working.opening[..], first) {
            ([only], Some(Line::Continued(_))) => Some(self.of(only)?),
            ([_, _], Some(Line::Equation(_, Some(_)))) => None,
            ([left, right], _) => Some(self.of(left)?.equals(self.of(right)?)),
            _ => None,
        };
        if let Some(((_, lines), opening)) = steps.first_mut().zip(opening) {
            lines.insert(0, plain(&opening, language));
        }
        steps.retain(|(method, lines)| *method != Method::Result || !lines.is_empty());
        Ok(steps)
    }

    pub fn written_step(&self, step: &Step, language: Language) -> Result<Written> {
        let mut lines = Vec::new();
        for line in step.lines.iter().filter(|line| !matches!(line, Line::Remark(_))) {
            match self.part(line, &[])? {
                Part::Sentence(_) => {}
                Part::Line(line) => lines.push(line.typed(language)),
                Part::Grid(grid) => lines.extend(grid.typed()),
            }
        }
        Ok((step.method, lines))
    }

    fn part(&self, line: &Line, letters: &[Letter]) -> Result<Part> {
        let aligned = |left: Math, right: Math| Part::Line(StepLine { left, right, beside: None });
        let joined = |equations: &[[Expr; 2]], joint: Math| {
            let sides = equations.iter().map(|[left, right]| Ok([self.of(left)?, self.of(right)?.stated()]));
            let row: Vec<Math> = sides
                .collect::<Result<Vec<_>>>()?
                .into_iter()
                .flat_map(|[left, right]| [joint.clone(), left, right])
                .skip(1)
                .collect();
            Ok(aligned(Math::Row(row), math![]))
        };
        match line {
            Line::Expression(expr) => Ok(aligned(self.of(expr)?, math![])),
            Line::Continued(expr) => Ok(aligned(math![], self.of(expr)?.stated())),
            Line::Equation(sides, operation) => {
                let right = sides[1..].iter().map(|side| self.of(side).map(Math::stated)).collect::<Result<_>>()?;
                let beside = operation.as_ref().map(|operation| self.operation(operation)).transpose()?;
                Ok(Part::Line(StepLine { left: self.of(&sides[0])?, right: Math::Row(right), beside }))
            }
            Line::Cases(cases) if cases.len() == 1 => {
                Ok(aligned(self.of(&cases[0][0])?, self.of(&cases[0][1])?.stated()))
            }
            Line::Cases(cases) => joined(cases, math!["  ", Math::Phrase("working-or"), "  "]),
            Line::Values(values) => joined(values, Math::Separator),
            Line::NoSolution { real: true } => Ok(aligned(Math::Phrase("working-no-real-solution"), math![])),
            Line::NoSolution { real: false } => Ok(aligned(Math::Phrase("working-no-solution"), math![])),
            Line::Table(numbers) => table::grid(numbers, self.notation).map(Part::Grid),
            Line::Division { dividend, divisor, letter, work } => {
                let notation = self.notation.in_variable(letter.symbol());
                let result = math![" : ", notation.factor(divisor)?].equals(notation.poly(&work.quotient)?);
                long_division::grid(dividend.highest_first(), &work.steps, result, notation).map(Part::Grid)
            }
            Line::Remark(reason) => self.sentence(reason, letters).map(Part::Sentence),
        }
    }
}

impl StepLine {
    pub(in crate::report) fn typed(self, language: Language) -> String {
        plain(&math![self.left, self.right, self.beside.map_or(math![], |beside| math![" | ", beside])], language)
    }
}

/// A formula as a pupil would type it.
pub(in crate::report) fn plain(math: &Math, language: Language) -> String {
    Pen { language, ..Pen::new(Alphabet::Ascii) }.formula(math).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A step whose lines are these equations.
pub(in crate::report) fn step_of(
    method: Method,
    lines: impl IntoIterator<Item = Equation>,
    language: Language,
) -> Written {
    (method, lines.into_iter().map(|line| plain(&math![line.left, line.right], language)).collect())
}

impl Json {
    pub(in crate::report) fn steps(&mut self, steps: impl IntoIterator<Item = Written>) -> Result<()> {
        self.named_steps(steps.into_iter().map(|(method, lines)| (method.name(), lines)))
    }

    pub(in crate::report) fn named_steps(
        &mut self,
        steps: impl IntoIterator<Item = (&'static str, Vec<String>)>,
    ) -> Result<()> {
        self.key("steps").list(steps, |json, (method, lines)| {
            json.object(|json| {
                json.key("method").string(method);
                json.key("lines").list(&lines, |json, line| {
                    json.string(line);
                    Ok(())
                })
            })
        })
    }
}
