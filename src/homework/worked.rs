//! The solution of a question.

use super::question::{Problem, Question};
use crate::error::Result;
use crate::method::Method;
use crate::number::Number;
use crate::parse::comparison::WrittenComparison;
use crate::poly::{Comparison, MultiPoly, Poly, Relation};
use crate::roots::Region;
use crate::task::Job;
use crate::task::compare::{self, Compared};
use crate::task::divide::{self, Division};
use crate::task::evaluate::{self, Evaluated};
use crate::task::letters::worked::{Expanded, Solved};
use crate::task::letters::{self, Setup, schemes};
use crate::task::rewrite::{self, Expansion, Shift};
use crate::task::solve::{self, Domain, Solution};

pub(crate) enum Worked {
    Solution(Solution),
    Compared(Compared),
    Division(Division),
    Value(Evaluated),
    Shift(Shift),
    Expansion(Expansion),
    InLetters(Box<InLetters>),
}

pub(crate) struct InLetters {
    pub setup: Setup,
    pub result: LetteredResult,
}

pub(crate) enum LetteredResult {
    Solved(Solved),
    Division(schemes::Division),
    Value(schemes::Evaluated),
    Shift(schemes::Shift),
    Expanded(Expanded),
}

fn region(over: Option<Domain>) -> Region {
    if over == Some(Domain::Complex) { Region::All } else { Region::Real }
}

fn layout(asked: Option<Method>) -> divide::Method {
    if asked == Some(Method::LongDivision) { divide::Method::Long } else { divide::Method::Horner }
}

impl Question {
    pub fn work_out(&self, job: Job) -> Result<Worked> {
        self.work_out_by(None, job)
    }

    pub fn work_out_by(&self, asked: Option<Method>, job: Job) -> Result<Worked> {
        let (reading, f) = (&self.reading, &self.reading.value);
        if let Some(setup) = &self.several {
            let result = self.in_its_letters(setup, asked, job)?;
            return Ok(Worked::InLetters(Box::new(InLetters { setup: setup.clone(), result })));
        }
        if let Some(equation) = &self.rational {
            return compare::solve(equation.clone(), job)?.worked(reading, asked, job).map(Worked::Compared);
        }
        let number = |value: &MultiPoly| value.as_constant().unwrap_or_else(Number::zero);
        Ok(match &self.problem {
            Problem::Solve(inequality) => Worked::Compared(compare::solve(inequality.written.clone(), job)?),
            Problem::Factor(over) => Worked::Solution(solve::factor(f, *over, job)?.worked(reading, asked, job)?),
            Problem::Roots(_) if f.is_zero() => Worked::Compared(compare::solve(self.as_identity(), job)?),
            Problem::Roots(over) => Worked::Solution(solve::roots(f, region(*over), job)?.worked(reading, asked, job)?),
            Problem::Divide(divisor) => {
                let divisor = divisor.to_dense(self.letters()[0]).unwrap_or_default();
                Worked::Division(divide::divide(f, &divisor, layout(asked), job)?)
            }
            Problem::Eval(at) => {
                Worked::Value(evaluate::evaluate(f, &number(&at[0].1), 0, false, job)?.worked(reading, job)?)
            }
            Problem::Table(at) => {
                Worked::Value(evaluate::evaluate(f, &number(at), 0, false, Job { steps: true, ..job })?)
            }
            Problem::Taylor(centre) => Worked::Shift(rewrite::taylor(f, &number(centre), job)?),
            Problem::Expand => Worked::Expansion(rewrite::expand(f, None, false, job)?.worked(reading, asked, job)?),
        })
    }

    /// An equation that always holds, as a question whose answer is a set.
    fn as_identity(&self) -> WrittenComparison {
        let comparison = Comparison { sides: vec![Poly::default().into(); 2], relations: vec![Relation::Equal] };
        WrittenComparison { comparison, sides: self.goal().trees().into_iter().cloned().collect() }
    }

    fn in_its_letters(&self, setup: &Setup, asked: Option<Method>, job: Job) -> Result<LetteredResult> {
        let (f, main) = (&setup.reading.value, self.letters()[0]);
        let solved = |solved: Solved| solved.worked(setup, &self.denominators, asked, job).map(LetteredResult::Solved);
        let roots =
            |region| solved(Solved::with_roots(letters::roots::roots(f, &self.denominators, main, &region, job)?));
        Ok(match &self.problem {
            Problem::Factor(_) => solved(Solved::with_factors(letters::factor(f, setup.main, job.run)?))?,
            Problem::Roots(over) => roots(region(*over))?,
            Problem::Solve(_) => roots(Region::Real)?,
            Problem::Divide(divisor) => {
                LetteredResult::Division(schemes::divide(f, divisor.clone(), main, layout(asked), job)?)
            }
            Problem::Eval(values) => {
                LetteredResult::Value(schemes::evaluate(f, values.clone(), main, 0, job)?.worked(setup, job)?)
            }
            Problem::Table(at) => LetteredResult::Value(schemes::evaluate(
                f,
                vec![(main, at.clone())],
                main,
                0,
                Job { steps: true, ..job },
            )?),
            Problem::Taylor(centre) => LetteredResult::Shift(schemes::taylor(f, centre.clone(), main, job)?),
            Problem::Expand => LetteredResult::Expanded(Expanded::default().worked(setup, asked, job)?),
        })
    }
}
