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
use crate::parse::answer::{Answer, Chain};
use crate::parse::{DecimalMark, Evaluator, Node};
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
    let polynomials = |judge: &dyn Fn(&Node) -> Result<Judgement>| {
        best(answer.chains(false), &answer, |chain| examiner.polynomial_chain(chain, judge))
    };
    match &question.problem {
        Problem::Factor(over) if answer.says_irreducible() => examiner.irreducibility(*over),
        Problem::Factor(over) => polynomials(&|node| examiner.factorization(node, *over)),
        Problem::Expand => polynomials(&|node| examiner.expansion(node)),
        Problem::Taylor(centre) => polynomials(&|node| examiner.taylor_form(node, centre)),
        Problem::Roots(over) => best(answer.roots(), &answer, |claims| examiner.roots(&claims, *over)),
        Problem::Divide(divisor) => best(answer.divisions(), &answer, |claims| examiner.division(&claims, divisor)),
        Problem::Eval(at) => best(answer.chains(true), &answer, |chain| examiner.value(&chain, at)),
        Problem::Table(at) => best(answer.tables(), &answer, |rows| examiner.table(&rows, at)),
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
    fn polynomial_chain(&self, mut chain: Chain, judge: &dyn Fn(&Node) -> Result<Judgement>) -> Result<Judgement> {
        // The closing "= 0" of an equation.
        if chain.links.len() > 1 && !self.f.is_zero() {
            let zero = [chain.links.len() - 1, 0].into_iter().find(|&end| form::is_zero(&chain.links[end].node));
            zero.map(|end| chain.links.remove(end));
        }
        let judgements = chain.links.iter().map(|link| judge(&link.node)).collect::<Result<Vec<_>>>()?;
        Ok(Judgement::of_chain(judgements))
    }
}
