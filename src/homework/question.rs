//! What is asked, and its worked solution.

use crate::error::{Error, Result};
use crate::number::Number;
use crate::parse::answer::Answer;
use crate::parse::{self, Marks, Node, Reading};
use crate::poly::Poly;
use crate::roots::Region;
use crate::run::Run;
use crate::task::Job;
use crate::task::divide::{self, Division, Method};
use crate::task::evaluate::{self, Evaluated};
use crate::task::rewrite::{self, Expansion, Shift};
use crate::task::solve::{self, Domain, Solution};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    Factor,
    Roots,
    Divide,
    Eval,
    Taylor,
    Expand,
    Table,
}

/// A task with what it needs besides the polynomial.
#[derive(Clone, Debug)]
pub(crate) enum Problem {
    Factor(Option<Domain>),
    Roots(Option<Domain>),
    Divide(Poly),
    Eval(Number),
    Taylor(Number),
    Expand,
    Table(Number),
}

#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub problem: Problem,
    pub reading: Reading,
    /// The polynomial as it was set, since a slip in expanding depends on its brackets.
    pub written: String,
    pub strict: bool,
}

pub(crate) enum Worked {
    Solution(Solution),
    Division(Division),
    Value(Evaluated),
    Shift(Shift),
    Expansion(Expansion),
}

impl Task {
    pub const ALL: [Self; 7] =
        [Self::Factor, Self::Roots, Self::Divide, Self::Eval, Self::Taylor, Self::Expand, Self::Table];

    pub fn name(self) -> &'static str {
        ["factor", "roots", "divide", "eval", "taylor", "expand", "table"][self as usize]
    }

    pub fn from_name(name: &str) -> Result<Self> {
        Self::ALL
            .into_iter()
            .find(|task| name.trim_matches(|c: char| !c.is_alphanumeric()).eq_ignore_ascii_case(task.name()))
            .ok_or_else(|| {
                let shown: String = name.chars().take(40).collect();
                Error::syntax(if name.is_empty() {
                    "the task is missing".into()
                } else {
                    format!("{shown} is not a task")
                })
                .with_help(format!("the tasks are {}", Self::ALL.map(Self::name).join(", ")))
            })
    }
}

impl Problem {
    pub fn task(&self) -> Task {
        match self {
            Self::Factor(_) => Task::Factor,
            Self::Roots(_) => Task::Roots,
            Self::Divide(_) => Task::Divide,
            Self::Eval(_) => Task::Eval,
            Self::Taylor(_) => Task::Taylor,
            Self::Expand => Task::Expand,
            Self::Table(_) => Task::Table,
        }
    }
}

impl Question {
    /// Reads a question from its texts. Those that the task does not need are ignored.
    pub fn read(
        task: Task,
        polynomial: &str,
        [divisor, at, over]: [Option<&str>; 3],
        marks: Marks,
        run: &Run,
    ) -> Result<Self> {
        let polynomials: Vec<&str> = divisor.into_iter().chain([polynomial]).collect();
        let marks = marks.with_evidence(&polynomials, at.as_slice());
        let mut reading = parse::polynomial(polynomial, marks, run)?;
        let missing = |what: &str| Error::syntax(format!("the task {} needs {what}", task.name()));
        let divisor = |reading: &mut Reading| {
            let divisor =
                reading.take_in(parse::polynomial(divisor.ok_or_else(|| missing("a divisor"))?, marks, run)?)?;
            if divisor.is_zero() { Err(Error::undefined("division by zero")) } else { Ok(divisor) }
        };
        let point = |reading: &mut Reading| {
            reading.take_in(parse::number(at.ok_or_else(|| missing("a point: --at X, or the column at"))?, marks, run)?)
        };
        let over = || over.map(Domain::from_name).transpose();
        if matches!(task, Task::Factor | Task::Roots) {
            solve::refuse_zero(&reading.value)?;
        }
        let problem = match task {
            Task::Factor => Problem::Factor(over()?),
            Task::Roots => Problem::Roots(over()?),
            Task::Divide => Problem::Divide(divisor(&mut reading)?),
            Task::Eval => Problem::Eval(point(&mut reading)?),
            Task::Taylor => Problem::Taylor(point(&mut reading)?),
            Task::Expand => Problem::Expand,
            Task::Table => Problem::Table(point(&mut reading)?),
        };
        Ok(Self { problem, reading, written: polynomial.to_owned(), strict: false })
    }

    /// The polynomial's own brackets and powers, if it is set as one expression.
    pub fn tree(&self) -> Option<Node> {
        let answer = Answer::new(&self.written, self.reading.variable?, None).ok()?;
        let mut links = answer.chains(false).next()?.ok()?.links;
        links.pop().filter(|_| links.is_empty()).map(|link| link.node)
    }

    pub fn work_out(&self, job: Job) -> Result<Worked> {
        let f = &self.reading.value;
        Ok(match &self.problem {
            Problem::Factor(over) => Worked::Solution(solve::factor(f, *over, job)?),
            Problem::Roots(Some(Domain::Complex)) => Worked::Solution(solve::roots(f, Region::All, job)?),
            Problem::Roots(_) => Worked::Solution(solve::roots(f, Region::Real, job)?),
            Problem::Divide(divisor) => Worked::Division(divide::divide(f, divisor, Method::Horner, job)?),
            Problem::Eval(at) => Worked::Value(evaluate::evaluate(f, at, 0, false, job)?),
            Problem::Table(at) => Worked::Value(evaluate::evaluate(f, at, 0, false, Job { steps: true, ..job })?),
            Problem::Taylor(centre) => Worked::Shift(rewrite::taylor(f, centre, job)?),
            Problem::Expand => Worked::Expansion(rewrite::expand(f, None, false, job)?),
        })
    }
}
