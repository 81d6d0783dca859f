//! A graded class, as data.

use std::sync::Arc;

use super::paper::{AnswerColumn, Pupil};
use crate::error::{Error, Result};
use crate::homework::{Judgement, Question, Task, Verdict};
use crate::language::Text;
use crate::number::Number;
use crate::parse::file::sheet::Sheet;

pub(crate) struct Class {
    pub sheet: Sheet,
    /// Empty for a list.
    pub columns: Vec<AnswerColumn>,
    pub pupils: Vec<Pupil>,
    pub questions: Vec<Asked>,
    pub attempts: Vec<Attempt>,
    /// In the order of the sheet.
    pub answers: Vec<Answer>,
    pub notes: Vec<Text>,
}

pub(crate) struct Asked {
    /// From 1. Variants share their number.
    pub number: usize,
    pub variant: Option<String>,
    pub task: Option<Task>,
    pub points: Number,
    pub question: Result<Arc<Question>>,
}

/// One answer to one question, however many pupils gave it.
pub(crate) struct Attempt {
    pub question: usize,
    /// Empty where there is no answer.
    pub text: String,
    /// `None` if the question could not be read.
    pub judgement: Option<Judgement>,
}

/// `pupil` and `attempt` are indices.
#[derive(Clone, Copy)]
pub(crate) struct Answer {
    pub row: usize,
    pub pupil: usize,
    pub attempt: usize,
}

impl Attempt {
    pub fn verdict(&self) -> Option<Verdict> {
        self.judgement.as_ref().map(|judgement| judgement.verdict)
    }

    /// There is an answer, but no verdict on what it says.
    pub fn needs_a_look(&self) -> bool {
        self.verdict().is_none_or(|verdict| verdict == Verdict::Unreadable && !self.text.is_empty())
    }
}

impl Class {
    pub fn is_export(&self) -> bool {
        !self.columns.is_empty()
    }

    /// Whether writing about its answers is worth a second thread.
    pub fn is_large(&self) -> bool {
        self.answers.len() > 100
    }

    /// Whether every answer got a verdict, even if that is `unreadable`.
    pub fn is_complete(&self) -> bool {
        self.attempts.iter().all(|attempt| attempt.judgement.is_some())
    }

    pub fn attempt(&self, answer: &Answer) -> &Attempt {
        &self.attempts[answer.attempt]
    }

    pub fn asked(&self, attempt: &Attempt) -> &Asked {
        &self.questions[attempt.question]
    }

    pub fn name(&self, answer: &Answer) -> Option<&str> {
        self.pupils[answer.pupil].name.as_deref()
    }

    /// The error is that of a question which could not be read.
    pub fn judged<'a>(&'a self, attempt: &'a Attempt) -> Result<(&'a Question, &'a Judgement), &'a Error> {
        let question = self.asked(attempt).question.as_ref()?;
        Ok((question, attempt.judgement.as_ref().expect("each answer to a readable question is judged")))
    }

    /// What these answers earned, and what they could have.
    pub fn points<'a>(&self, answers: impl IntoIterator<Item = &'a Answer>) -> [Number; 2] {
        let attempts = answers.into_iter().map(|answer| self.attempt(answer));
        attempts.fold([Number::zero(), Number::zero()], |[earned, possible], attempt| {
            let worth = &self.asked(attempt).points;
            [if attempt.verdict() == Some(Verdict::Correct) { &earned + worth } else { earned }, &possible + worth]
        })
    }

    /// Each pupil's answers.
    pub fn by_pupil(&self) -> Vec<Vec<Answer>> {
        let mut answers = vec![Vec::new(); self.pupils.len()];
        self.answers.iter().for_each(|answer| answers[answer.pupil].push(*answer));
        answers
    }
}
