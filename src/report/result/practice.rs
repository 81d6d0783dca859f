//! A worksheet, and its answer key.

use super::check::asked;
use super::curve::compare::membership;
use super::solve::product;
use crate::error::Result;
use crate::homework::practice::Plan;
use crate::homework::{Problem, Question, Worked};
use crate::method::Method;
use crate::number::Number;
use crate::parse::Written;
use crate::poly::{Letter, MultiPoly};
use crate::report::document::{Block, Document, Text, text};
use crate::report::math::{Math, math};
use crate::report::render::{Alphabet, Format, Pen, Style};
use crate::report::{Json, Subject};
use crate::roots::Root;
use crate::scheme::Row;
use crate::task::Job;
use crate::task::compare::{Answer, Compared};

pub(crate) struct Worksheet {
    pub variants: Vec<Vec<Question>>,
    pub plan: Plan,
    pub notes: Vec<Text>,
}

/// Says by which method an exercise is to be done, if that is set.
pub(super) fn by_method(method: Option<Method>) -> Option<Text> {
    method.map(|method| say!("practice-by-method", method = say!("method-title", name = method.name())))
}

/// An exercise as programs read it, in the spellings that `check` takes.
struct Entry {
    question: String,
    divisor: Option<String>,
    at: Option<String>,
    answer: String,
}

impl Worksheet {
    /// Each sheet with its letter, if there are several.
    fn lettered(&self) -> impl Iterator<Item = (Option<String>, &[Question])> {
        let letters = ('A'..='Z').map(|letter| (self.variants.len() > 1).then(|| letter.to_string()));
        letters.zip(self.variants.iter().map(Vec::as_slice))
    }

    pub fn present(&self, job: Job, style: &Style) -> Result<String> {
        if style.format == Format::Json {
            let all = self.lettered().flat_map(|(letter, own)| own.iter().map(move |own| (letter.clone(), own)));
            return all.map(|(letter, question)| self.json_line(letter, question, job, style)).collect();
        }
        let (mut sheet, mut key) = (Document { stands_alone: true, ..Document::default() }, Document::default());
        for (letter, questions) in self.lettered() {
            let headed = |heading: Text| match &letter {
                Some(letter) => Block::Heading(say!("practice-variant", heading = heading, letter)),
                None => Block::Heading(heading),
            };
            sheet.push(headed(say!("practice-heading", seed = self.plan.seed)));
            key.push(headed(say!("practice-answers")));
            self.write(questions, job, &mut sheet, &mut key)?;
            sheet.push(Block::PageBreak);
        }
        sheet.blocks.append(&mut key.blocks);
        Ok(style.render(&sheet))
    }

    fn write(&self, questions: &[Question], job: Job, sheet: &mut Document, key: &mut Document) -> Result<()> {
        by_method(self.plan.method).into_iter().for_each(|method| sheet.push(Block::Paragraph(vec![method])));
        for (question, number) in questions.iter().zip(1..) {
            let numbered = |sentence: Text| text![format!("({number}) "), sentence];
            let (subject, worked) = (question.subject(job), question.work_out_by(self.plan.method, job)?);
            let task = numbered(asked(question, subject)?);
            if number == 1 {
                sheet.begin(task.clone())
            } else {
                sheet.say(task.clone())
            }
            if job.steps || matches!(question.problem, Problem::Table(_)) {
                key.begin(task);
                worked.outcome().write(subject, key)?;
            } else {
                key.say(numbered(answer(&worked, subject)?));
            }
        }
        Ok(())
    }

    /// The rows of the key that `grade` reads, under their headings. A column with nothing in it is left out.
    pub fn key(&self, job: Job) -> Result<Vec<Vec<String>>> {
        let mut rows =
            vec![["variant", "task", "polynomial", "divisor", "at", "points", "answer"].map(|own| Some(own.into()))];
        for (letter, questions) in self.lettered() {
            for question in questions {
                let worked = question.work_out(Job { steps: false, ..job })?;
                let Entry { question, divisor, at, answer } = entry(question, &worked, job)?;
                let task = Some(self.plan.task.name().into());
                rows.push([letter.clone(), task, Some(question), divisor, at, Some("1".into()), Some(answer)]);
            }
        }
        let filled = |row: &[Option<String>; 7]| {
            row.iter().zip(&rows[1]).filter_map(|(cell, first)| first.as_ref().and(cell.clone())).collect()
        };
        Ok(rows.iter().map(filled).collect())
    }

    fn json_line(&self, variant: Option<String>, question: &Question, job: Job, style: &Style) -> Result<String> {
        let (subject, worked) = (question.subject(job), question.work_out_by(self.plan.method, job)?);
        let Entry { question, divisor, at, answer } = entry(question, &worked, job)?;
        let (task, seed) = (self.plan.task.name().to_owned(), self.plan.seed.to_string());
        let fields = [
            ("task", Some(task)),
            ("seed", Some(seed)),
            ("variant", variant),
            ("method", self.plan.method.map(|method| method.name().into())),
            ("question", Some(question)),
            ("divisor", divisor),
            ("at", at),
            ("answer", Some(answer)),
        ];
        Json::line(style.language, |json| {
            subject.common_fields("practice", &self.notes, json)?;
            for (name, value) in &fields {
                value.iter().for_each(|value| json.key(name).string(value));
            }
            if job.steps { json.key("solution").object(|json| worked.outcome().fields(subject, json)) } else { Ok(()) }
        })
    }
}

fn entry(question: &Question, worked: &Worked, job: Job) -> Result<Entry> {
    let (subject, pen) = (question.subject(job), Pen { language: job.language, ..Pen::new(Alphabet::Ascii) });
    let notation = subject.notation;
    let written = |number: &Number| notation.number(number).map(|math| pen.formula(&math));
    let answer = match (&question.problem, worked) {
        (Problem::Table(_), Worked::Value(value)) => {
            let row = |row: &Row| Ok(row.cells.iter().flatten().map(written).collect::<Result<Vec<_>>>()?.join(" "));
            value.table.iter().flat_map(|table| &table.rows).map(row).collect::<Result<Vec<_>>>()?.join(" // ")
        }
        _ => pen.sentence(&answer(worked, subject)?),
    };
    let (divisor, at) = match &question.problem {
        Problem::Divide(divisor) => (Some(pen.formula(&notation.multi(divisor)?)), None),
        Problem::Eval(values) => {
            let value = |(letter, at): &(Letter, MultiPoly)| {
                let at = notation.multi(at)?;
                Ok(pen.formula(&if values.len() > 1 { Math::from(*letter).equals(at) } else { at }))
            };
            (None, Some(values.iter().map(value).collect::<Result<Vec<_>>>()?.join(", ")))
        }
        Problem::Taylor(at) | Problem::Table(at) => (None, Some(pen.formula(&notation.multi(at)?))),
        Problem::Factor(_) | Problem::Roots(_) | Problem::Solve(_) | Problem::Expand => (None, None),
    };
    Ok(Entry { question: pen.formula(&setting(question, subject)?), divisor, at, answer })
}

/// The polynomial or the equation as it is set.
fn setting(question: &Question, subject: Subject) -> Result<Math> {
    if let Problem::Solve(inequality) = &question.problem {
        return Ok(subject.notation.as_compared(&inequality.written));
    }
    match &question.reading.written {
        Written::Expression(tree) => Ok(subject.notation.written(tree)),
        Written::Equation(left, right) => Ok(subject.notation.written(left).equals(subject.notation.written(right))),
        _ => subject.polynomial(),
    }
}

/// In one line, and in a spelling that `check` takes.
fn answer(worked: &Worked, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    Ok(match worked {
        Worked::Solution(solution) => match (&solution.factors, &solution.roots) {
            (Some(factors), _) => text![product(factors, notation)?],
            (_, roots) => listed(roots.iter().flat_map(|(_, roots)| roots), subject)?,
        },
        Worked::Compared(Compared { answer: Answer::Set { solutions, .. }, .. }) => {
            text![membership(solutions, subject)?]
        }
        Worked::Compared(Compared { answer: Answer::Roots { roots, .. }, .. }) => listed(roots, subject)?,
        Worked::Division(division) => {
            let [quotient, remainder] = [&division.quotient, &division.remainder].map(|poly| notation.poly(poly));
            text![
                say!("divide-quotient", quotient = quotient?),
                Math::Separator,
                say!("divide-remainder", remainder = remainder?)
            ]
        }
        Worked::Value(value) => {
            text![math![subject.name(), notation.number(&value.at)?.bracketed()].equals(notation.number(&value.value)?)]
        }
        Worked::InLetters(worked) => worked.answer(subject)?,
        Worked::Shift(shift) => text![shift.written(notation)?],
        Worked::Expansion(expansion) => text![notation.poly(&expansion.result)?],
    })
}

fn listed<'a>(roots: impl IntoIterator<Item = &'a Root>, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    let stated = |(root, exact): (&Root, &Number)| {
        let count = (root.multiplicity > 1).then(|| text![" (", say!("multiplicity", count = root.multiplicity), ")"]);
        Ok(text![Math::from(notation.variable).equals(notation.number(exact)?), count.unwrap_or_default()])
    };
    let roots = roots.into_iter().filter_map(|root| Some((root, root.exact.as_ref()?)));
    Ok(Text::joined(roots.map(stated).collect::<Result<Vec<_>>>()?, "; "))
}
