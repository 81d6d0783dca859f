//! Judging answers, grading sheets and setting exercises. Every verdict comes from exact arithmetic.

mod divide;
mod factor;
mod finding;
mod form;
pub(crate) mod grade;
mod powers;
pub(crate) mod practice;
mod question;
mod roots;
mod rounding;
mod slips;
mod table;
mod value;

pub(crate) use finding::{Echo, Finding, Judgement, Merit, PupilTable, Slip, Verdict};
pub(crate) use question::{Problem, Question, Task, Worked};

use crate::error::{Error, Result};
use crate::parse::answer::{Answer, Chain, Link};
use crate::parse::{DecimalMark, Evaluator};
use crate::poly::Poly;
use crate::run::Run;

/// What the judge of each task works with.
#[derive(Clone, Copy)]
struct Examiner<'a> {
    question: &'a Question,
    f: &'a Poly,
    evaluator: Evaluator<'a>,
    run: &'a Run,
}

/// Of an answer's readings, the one that is best for the pupil is judged.
pub(crate) fn judge(question: &Question, answer: &str, mark: Option<DecimalMark>, run: &Run) -> Result<Judgement> {
    let answer = match Answer::new(answer, question.reading.variable.unwrap_or('x'), mark) {
        Ok(answer) => answer,
        Err(error) => return Ok(Judgement::unreadable(error)),
    };
    let examiner = Examiner { question, f: &question.reading.value, evaluator: answer.evaluator(run), run };
    match &question.problem {
        Problem::Factor(over) if answer.says_irreducible() => examiner.irreducibility(*over),
        Problem::Factor(over) => best(answer.chains(false), &answer, |chain| {
            examiner.each_link(chain, |link| examiner.factorization(&link.node, *over))
        }),
        Problem::Expand => best(answer.chains(false), &answer, |chain| {
            examiner.each_link(chain, |link| examiner.expansion(&link.node))
        }),
        Problem::Taylor(centre) => best(answer.chains(false), &answer, |chain| examiner.taylor_chain(chain, centre)),
        Problem::Roots(over) => best(answer.roots(), &answer, |list| examiner.roots(&list, *over)),
        Problem::Divide(divisor) => best(answer.divisions(), &answer, |claims| examiner.division(&claims, divisor)),
        Problem::Eval(at) => best(answer.chains(true), &answer, |chain| examiner.value(&chain, at)),
        Problem::Table(at) => best(answer.tables(), &answer, |table| examiner.table(&table, at)),
    }
}

fn best<T>(
    readings: impl Iterator<Item = Result<T>>,
    answer: &Answer,
    judge: impl Fn(T) -> Result<Judgement>,
) -> Result<Judgement> {
    let mut best: Option<Judgement> = None;
    for reading in readings {
        // An error with a place is about the answer's text. Any other means that no verdict is sure.
        let judgement = match reading.map(&judge) {
            Ok(Ok(judgement)) => judgement,
            Ok(Err(error)) if error.span().is_none() => return Err(error),
            Ok(Err(error)) | Err(error) => Judgement::unreadable(answer.locate(error)),
        };
        if judgement.verdict == Verdict::Correct {
            return Ok(judgement);
        }
        let rank = |judgement: &Judgement| (judgement.verdict, std::cmp::Reverse(judgement.merits.len()));
        best = best.filter(|best| rank(best) <= rank(&judgement)).or(Some(judgement));
    }
    best.ok_or_else(|| Error::syntax("the answer is empty"))
}

impl Examiner<'_> {
    /// Judges a chain whose every link should be the polynomial.
    fn each_link(&self, mut chain: Chain, judge: impl Fn(&Link) -> Result<Judgement>) -> Result<Judgement> {
        if let Some(argument) = &chain.argument {
            return Err(Error::syntax("the task is about the polynomial itself, not about its value there")
                .at(argument.span.clone()));
        }
        // The question may be an equation, repeated on a line of its own.
        if let [left, right, _, ..] = &chain.links[..]
            && let Some((left, right)) = self.polynomial(&left.node)?.zip(self.polynomial(&right.node)?)
            && !right.is_zero()
            && (&left - &right).equals(self.f, self.run)?
        {
            chain.links.drain(..2);
        }
        if !self.f.is_zero() {
            chain.drop_zeros();
        }
        chain.links.iter().map(judge).collect::<Result<_>>().map(Judgement::of_chain)
    }
}
