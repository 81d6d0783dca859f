//! Judges a class's answers, from a list with one row for each or from the export of a form.

mod class;
mod export;
mod fields;
mod key;
mod list;
mod paper;
mod phrase;
#[cfg(test)]
mod tests;
mod vocabulary;
mod wording;

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

pub(crate) use class::{Answer, Asked, Attempt, Class};
pub(crate) use key::Key;

use super::{Judgement, Question, Task, judge};
use crate::error::{Error, Result};
use crate::jobs::Jobs;
use crate::language::Text;
use crate::number::Number;
use crate::parse::division::whole_division;
use crate::parse::file::sheet::{Field, Fit, Header, Likeness, Sheet};
use crate::parse::{self, Marks, letters};
use crate::run::Run;
use paper::Paper;
use wording::Setting;

/// Thousands of times what a school exercise takes.
const ANSWER_TIMEOUT: Duration = Duration::from_secs(2);
const LONGEST_POINTS: usize = 12;

#[derive(Clone, Copy)]
pub(crate) struct Grader<'a> {
    pub key: Option<&'a Key>,
    pub strict: bool,
    pub marks: Marks,
    /// For each question and each answer. Two seconds if there is none.
    pub timeout: Option<Duration>,
    pub run: &'a Run,
}

/// In a list, the column of the answers.
fn list_answers(header: &Header) -> Option<usize> {
    header.column(Field::Task).or(header.column(Field::Polynomial)).and(header.column(Field::Answer))
}

impl Grader<'_> {
    pub fn grade(self, path: &str, bytes: &[u8]) -> Result<Class> {
        let mut sheet = Sheet::from_bytes(path, bytes, |header| self.fit(header), self.run)?;
        let answers = list_answers(&sheet.header);
        answers.into_iter().for_each(|answers| sheet.rejoin(answers));
        let mut notes = std::mem::take(&mut sheet.notes);
        let paper = match (answers, self.key) {
            (Some(_), Some(_)) => return Err(Error::file(say!("key-unused", path = sheet.name))),
            (Some(answers), None) => list::paper(&sheet, answers)?,
            (None, None) => export::by_wording(&sheet, &mut notes)?,
            (None, Some(key)) => {
                self.vet(key)?;
                notes.extend(key.notes.iter().cloned());
                export::by_key(&sheet, key)?
            }
        };
        let questions = self.asked(&paper)?;
        if self.key.is_some() {
            notes.extend(self.disagreements(&paper, &questions)?);
        }
        let (attempts, answers) = self.judged(&sheet, &paper, &questions)?;
        let Paper { pupils, columns, .. } = paper;
        Ok(Class { sheet, columns, pupils, questions, attempts, answers, notes })
    }

    /// How much a row looks like the header of a class's answers.
    fn fit(self, header: &Header) -> Fit {
        let is_question = |text: &str| {
            self.key.is_some_and(|key| key.names_column(text)) || wording::question(text).is_some_and(|q| q.is_ok())
        };
        let questions = header.columns.iter().filter(|column| is_question(&column.text)).count();
        let usual = header.columns.iter().filter(|column| column.heading.is_some()).count();
        let has = |field| header.column(field).is_some();
        let grade = match list_answers(header) {
            Some(_) if self.key.is_none() && has(Field::Task) && has(Field::Polynomial) => Likeness::Certain,
            Some(_) if self.key.is_none() => Likeness::Likely,
            // A lone question is rather a title, and one beside no usual heading may be a row of the body.
            None if questions > 0 && usual + questions > 1 && (usual > 0 || questions == header.columns.len()) => {
                Likeness::Likely
            }
            _ if !header.all(Field::Answer, |number| number.is_some()).is_empty() => Likeness::Likely,
            _ => Likeness::Possible,
        };
        Fit {
            grade,
            evidence: if grade == Likeness::Certain { (0, 0) } else { (usual + questions, header.columns.len()) },
        }
    }

    /// Does `work` for each item on all cores. Each has the timeout to itself, and fails alone.
    fn each<T: Send + 'static, R: Send + 'static>(
        self,
        items: Vec<T>,
        work: impl Fn(T, &Run) -> Result<R> + Send + Sync + 'static,
    ) -> Result<Vec<Result<R>>> {
        let (count, quiet) = (items.len(), self.run.clone().with_progress(None));
        let results = Jobs::start(items, self.timeout.or(Some(ANSWER_TIMEOUT)), &quiet, work).enumerate();
        results.map(|(done, result)| self.run.report("stage-grading", done, count).map(|()| result)).collect()
    }

    fn read(self, settings: impl Iterator<Item = Result<Setting>>) -> Result<Vec<Result<Question>>> {
        let (strict, marks) = (self.strict, self.marks);
        self.each(settings.collect(), move |setting, run| {
            let Setting { task, polynomial, divisor, at, over, main } = setting?;
            let main = main.as_deref().map(letters::letter).transpose()?;
            let known = letters::Setting { main, ..marks.into() };
            let task = Task::from_name(&task)?;
            let whole = (task == Task::Divide && divisor.is_none()).then(|| whole_division(&polynomial, true));
            let (polynomial, divisor) = match whole.flatten().map(|whole| whole.parts) {
                Some([dividend, divisor]) => (&polynomial[dividend], Some(&polynomial[divisor])),
                None => (polynomial.as_str(), divisor.as_deref()),
            };
            let texts = [divisor, at.as_deref(), over.as_deref()];
            Ok(Question { strict, ..Question::read(task, polynomial, texts, known, run)? })
        })
    }

    fn points(self, text: Option<&str>) -> Result<Number> {
        let Some(text) = text else { return Ok(Number::one()) };
        let is_plain = text.len() <= LONGEST_POINTS
            && (text.chars().all(|c| c.is_numeric() || ".,/".contains(c))
                || text.parse().is_ok_and(|points: f64| (1e-6..1e6).contains(&points)));
        let points = is_plain.then(|| parse::number(text, self.marks, self.run).ok()).flatten();
        points.map(|points| points.value).ok_or_else(|| Error::syntax(say!("points-needed", text)))
    }

    fn asked(self, paper: &Paper) -> Result<Vec<Asked>> {
        let questions = self.read(paper.questions.iter().map(|posed| posed.setting.clone()))?;
        let asked = paper.questions.iter().zip(questions).map(|(posed, question)| Asked {
            number: posed.number,
            variant: posed.variant.clone(),
            task: posed.setting.as_ref().ok().and_then(|setting| Task::from_name(&setting.task).ok()),
            // A list's column of that name may be the teacher's own, and hold anything.
            points: self.points(posed.points.as_deref()).unwrap_or(Number::one()),
            question: question.map(Arc::new),
        });
        Ok(asked.collect())
    }

    fn vet(self, key: &Key) -> Result<()> {
        let rows = || key.variants.iter().flat_map(|variant| &variant.rows);
        rows().zip(self.read(rows().map(|row| Ok(row.setting.clone())))?).try_for_each(|(row, question)| {
            question
                .and(self.points(row.points.as_deref()))
                .map(drop)
                .map_err(|error| error.in_place(row.place.clone()))
        })
    }

    /// A key whose rows are in another order than the columns would call every answer wrong.
    fn disagreements(self, paper: &Paper, questions: &[Asked]) -> Result<Vec<Text>> {
        let (columns, settings): (Vec<_>, Vec<_>) =
            paper.columns.iter().filter_map(|column| Some((column, wording::question(&column.heading)?))).unzip();
        let differs = |(column, own): (&paper::AnswerColumn, Result<Question>)| {
            let (own, run) = (own.ok()?, self.run.with_timeout(Some(ANSWER_TIMEOUT)));
            let asked = questions.iter().filter(|asked| asked.number == column.number);
            let mut keyed = asked.filter_map(|asked| asked.question.as_ref().ok());
            let agrees = keyed.any(|keyed| keyed.reading.value.equals(&own.reading.value, &run).unwrap_or(true));
            (!agrees).then(|| say!("key-disagrees", name = say!("quoted", text = &column.heading)))
        };
        Ok(columns.into_iter().zip(self.read(settings.into_iter())?).filter_map(differs).collect())
    }

    /// A class gives few different answers to a question, and each is judged once.
    fn judged(self, sheet: &Sheet, paper: &Paper, questions: &[Asked]) -> Result<(Vec<Attempt>, Vec<Answer>)> {
        let (mut attempts, mut answers, mut known, mut open) = (Vec::new(), Vec::new(), HashMap::new(), Vec::new());
        for entry in &paper.entries {
            // Moodle writes a dash where there is no answer.
            let cell = entry.cell.filter(|cell| cell.text.trim() != "-");
            let text = cell.map_or("", |cell| cell.text.trim());
            let identity = (entry.question, text, cell.map(|cell| std::mem::discriminant(&cell.kind)));
            let attempt = *known.entry(identity).or_insert_with(|| {
                if let Ok(question) = &questions[entry.question].question {
                    let text = cell.map_or(Ok(""), |cell| fields::unspoiled(sheet, cell));
                    open.push((question.clone(), text.map(str::to_owned)));
                }
                attempts.push(Attempt { question: entry.question, text: text.to_owned(), judgement: None });
                attempts.len() - 1
            });
            answers.push(Answer { row: entry.row, pupil: entry.pupil, attempt });
        }
        let mark = self.marks.flag;
        let judgements = self.each(open, move |(question, text), run| judge(&question, &text?, mark, run))?;
        let readable = attempts.iter_mut().filter(|attempt| questions[attempt.question].question.is_ok());
        for (attempt, judgement) in readable.zip(judgements) {
            attempt.judgement = Some(judgement.unwrap_or_else(Judgement::unreadable));
        }
        Ok((attempts, answers))
    }
}
