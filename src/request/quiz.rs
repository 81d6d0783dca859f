//! A tutor's side of practice: one exercise after another, with each line of working marked at once.

use super::command::Request;
use super::commands::plan;
use super::settings::Settings;
use crate::error::Result;
use crate::homework::practice::Exercises;
use crate::homework::{Finding, Question, Task, Verdict, hint, judge};
use crate::language::Text;
use crate::report::result::Tutor;
use crate::run::Run;

/// A table is judged once it has this many rows.
const TABLE_ROWS: usize = 3;

pub(crate) enum Turn {
    Line(String),
    Hint,
    Solution,
    Next,
}

#[derive(Clone)]
pub(crate) struct Quiz {
    exercises: Exercises,
    question: Question,
    settings: Settings,
    attempt: Attempt,
    /// How the exercises before this one went.
    earlier: Vec<Attempt>,
}

#[derive(Clone, Default)]
struct Attempt {
    /// The lines that were right.
    lines: Vec<String>,
    /// The first rows of a table, which cannot be judged yet.
    rows: Vec<String>,
    is_begun: bool,
    had_help: bool,
    is_solved: bool,
    is_shown: bool,
}

impl Quiz {
    /// `request` is one for `practice`.
    pub fn new(request: &Request, run: &Run) -> Result<Self> {
        let mut exercises = Exercises::new(plan(&request.form)?)?;
        let (question, settings) = (exercises.next(run)?, request.form.settings);
        Ok(Self { exercises, question, settings, attempt: Attempt::default(), earlier: Vec::new() })
    }

    pub fn notes(&self) -> Vec<Text> {
        self.exercises.notes()
    }

    pub fn is_done(&self) -> bool {
        self.attempt.is_solved || self.attempt.is_shown
    }

    fn tutor<'a>(&'a self, run: &'a Run) -> Tutor<'a> {
        Tutor { question: &self.question, job: self.settings.job(run), style: self.settings.style() }
    }

    pub fn question(&self, run: &Run) -> Result<String> {
        self.tutor(run).ask(self.earlier.len() + 1, self.exercises.plan.method)
    }

    /// Gives the reply.
    pub fn take(&mut self, turn: Turn, run: &Run) -> Result<String> {
        let method = self.exercises.plan.method;
        self.attempt.is_begun = true;
        let reply = match turn {
            Turn::Next => {
                self.question = self.exercises.next(run)?;
                self.earlier.push(std::mem::take(&mut self.attempt));
                return self.question(run);
            }
            Turn::Line(line) => self.mark(line, run)?,
            Turn::Hint if self.is_done() => String::new(),
            Turn::Hint => {
                self.attempt.had_help = true;
                let working = self.attempt.lines.join("\n");
                self.tutor(run).hint(&hint(
                    &self.question,
                    &working,
                    method,
                    self.settings.mark,
                    self.settings.job(run),
                )?)?
            }
            Turn::Solution => {
                self.attempt.is_shown = true;
                self.tutor(run).solution(method)?
            }
        };
        Ok(if self.is_done() { reply + &self.tutor(run).say(say!("quiz-next")) } else { reply })
    }

    /// A line that is wrong, or loses a root, is not kept, so the next one takes its place.
    fn mark(&mut self, line: String, run: &Run) -> Result<String> {
        let Attempt { lines, rows, .. } = &mut self.attempt;
        let is_row = is_table_row(&line);
        if !is_row {
            rows.clear();
        }
        rows.push(line);
        let judgement = judge(&self.question, &[&lines[..], &rows[..]].concat().join("\n"), self.settings.mark, run)?;
        // A row of numbers may also be a list of roots, or the result itself.
        let is_result = judgement.verdict == Verdict::Correct && self.question.problem.task() != Task::Table;
        if is_row && rows.len() < TABLE_ROWS && !is_result {
            return Ok(self.tutor(run).say(say!("quiz-next-row")));
        }
        let loses_root = judgement.findings.iter().any(|finding| matches!(finding, Finding::LostRoot { .. }));
        let (is_kept, typed) = (judgement.verdict <= Verdict::Incomplete && !loses_root, std::mem::take(rows));
        lines.extend(typed.into_iter().filter(|_| is_kept));
        self.attempt.had_help |= !is_kept && judgement.verdict != Verdict::Unreadable;
        self.attempt.is_solved = judgement.verdict == Verdict::Correct;
        self.tutor(run).mark(&judgement, is_kept)
    }

    /// The last exercise counts only if the pupil has begun it.
    pub fn score(&self) -> Text {
        let attempts = || self.earlier.iter().chain(Some(&self.attempt).filter(|attempt| attempt.is_begun));
        let solved = || attempts().filter(|attempt| attempt.is_solved);
        let alone = solved().filter(|attempt| !attempt.had_help).count();
        say!("quiz-score", solved = solved().count(), count = attempts().count(), alone)
    }
}

/// Numbers with nothing but spaces between them, and maybe a bar.
fn is_table_row(line: &str) -> bool {
    let is_number =
        |cell: &str| cell.chars().all(|own| own.is_ascii_digit() || "-−./,↓".contains(own)) && !cell.ends_with(',');
    let cells: Vec<&str> = line.split([' ', '\t', '|', '│']).filter(|cell| !cell.is_empty()).collect();
    cells.len() > 1 && !line.contains("//") && cells.iter().all(|cell| is_number(cell)) && !cells[1..].contains(&"-")
}
