//! What is asked.

use std::sync::Arc;

use super::goal::Goal;
use super::inequality::Inequality;
use super::task::Task;
use crate::error::{Error, Result};
use crate::parse::comparison::{self, WrittenComparison};
use crate::parse::letters::{self, Setting};
use crate::parse::{self, Marks, Reading, Written};
use crate::poly::{Letter, MultiPoly, Poly};
use crate::run::Run;
use crate::task::letters::{Setup, main_variable};
use crate::task::solve::{self, Domain};

/// A task with what it needs besides the polynomial.
#[derive(Clone, Debug)]
pub(crate) enum Problem {
    Factor(Option<Domain>),
    Roots(Option<Domain>),
    Solve(Arc<Inequality>),
    Divide(MultiPoly),
    /// What is put in for each letter.
    Eval(Vec<(Letter, MultiPoly)>),
    Taylor(MultiPoly),
    Expand,
    Table(MultiPoly),
}

#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub problem: Problem,
    /// In several letters it has all but the value. That of a rational equation has just its solutions for roots.
    pub reading: Reading,
    pub several: Option<Setup>,
    /// An equation in one variable that has it in a denominator.
    pub rational: Option<WrittenComparison>,
    /// No solution makes one of these 0.
    pub denominators: Vec<MultiPoly>,
    pub strict: bool,
}

impl Problem {
    pub fn task(&self) -> Task {
        match self {
            Self::Factor(_) => Task::Factor,
            Self::Roots(_) => Task::Roots,
            Self::Solve(_) => Task::Solve,
            Self::Divide(_) => Task::Divide,
            Self::Eval(_) => Task::Eval,
            Self::Taylor(_) => Task::Taylor,
            Self::Expand => Task::Expand,
            Self::Table(_) => Task::Table,
        }
    }

    /// `value` is the divisor, or the point.
    fn new(task: Task, value: MultiPoly, main: Letter, over: Option<&str>) -> Result<Self> {
        let over = || over.map(Domain::from_name).transpose();
        Ok(match task {
            Task::Factor => Self::Factor(over()?),
            Task::Roots | Task::Solve => Self::Roots(over()?),
            Task::Divide if value.is_zero() => return Err(Error::undefined(say!("division-by-zero"))),
            Task::Divide => Self::Divide(value),
            Task::Eval => Self::Eval(vec![(main, value)]),
            Task::Taylor => Self::Taylor(value),
            Task::Expand => Self::Expand,
            Task::Table => Self::Table(value),
        })
    }
}

/// The text of the divisor or of the point, if the task has one.
fn operand<'a>(task: Task, divisor: Option<&'a str>, at: Option<&'a str>) -> Result<Option<&'a str>> {
    let (text, what) = match task {
        Task::Divide => (divisor, say!("task-needs-divisor")),
        Task::Eval | Task::Taylor | Task::Table => (at, say!("task-needs-point")),
        _ => return Ok(None),
    };
    text.ok_or_else(|| Error::syntax(say!("task-needs", task = task.word(), what))).map(Some)
}

/// An equation that always holds has an answer: all numbers.
fn refuse_zero(task: Task, is_zero: bool, written: &Written) -> Result<()> {
    let has_no_answer = task == Task::Factor || task.solves() && !matches!(written, Written::Equation(..));
    if is_zero && has_no_answer { solve::refuse_zero(&Poly::default()) } else { Ok(()) }
}

impl Question {
    /// Reads a question from its texts. Those that the task does not need are ignored.
    pub fn read(
        task: Task,
        polynomial: &str,
        [divisor, at, over]: [Option<&str>; 3],
        setting: impl Into<Setting>,
        run: &Run,
    ) -> Result<Self> {
        let (polynomials, mut setting) = (Vec::from_iter(divisor.into_iter().chain([polynomial])), setting.into());
        setting.marks = setting.marks.with_evidence(&polynomials, at.as_slice());
        setting.is_formula = task.solves() && setting.main.is_some();
        let operand = operand(task, divisor, at)?;
        if setting.main.is_none_or(|main| letters::is_only_in(main, polynomial, setting)) {
            match Self::in_one_variable(task, polynomial, operand, over, setting.marks, run) {
                Err(error) if letters::may_cure(&error, polynomial, operand.as_slice()) => {}
                question => return question,
            }
        }
        Self::in_letters(task, polynomial, operand, over, setting, run)
    }

    fn plain(problem: Problem, reading: Reading) -> Self {
        Self { problem, reading, several: None, rational: None, denominators: Vec::new(), strict: false }
    }

    fn in_one_variable(
        task: Task,
        polynomial: &str,
        operand: Option<&str>,
        over: Option<&str>,
        marks: Marks,
        run: &Run,
    ) -> Result<Self> {
        let mut reading = match parse::polynomial(polynomial, marks, run) {
            Err(error) if task.solves() && comparison::is_meant(polynomial, &error) => {
                return Self::compared(polynomial, over, marks, run);
            }
            reading => reading?,
        };
        refuse_zero(task, reading.value.is_zero(), &reading.written)?;
        if matches!(task, Task::Roots | Task::Solve) {
            reading.keep_as_equation();
        }
        let value = match operand {
            Some(text) if task == Task::Divide => reading.take_in(parse::polynomial(text, marks, run)?)?,
            Some(text) => Poly::constant(reading.take_in(parse::number(text, marks, run)?)?),
            None => Poly::default(),
        };
        let main = reading.letter();
        Ok(Self::plain(Problem::new(task, MultiPoly::from_dense(&value, main), main, over)?, reading))
    }

    /// An inequality, or a rational equation. One that holds wherever it has a value is answered by a set too.
    fn compared(text: &str, over: Option<&str>, marks: Marks, run: &Run) -> Result<Self> {
        let mut reading = Reading::default();
        let written = reading.take_in(comparison::comparison(text, marks, run)?)?;
        let (differences, main) = (written.comparison.differences(run)?, reading.letter());
        let first = &differences[0].0;
        reading.written = Written::Equation(written.sides[0].clone(), written.sides[1].clone());
        // In the working of a chain, the points where its other two sides meet are as true as poles are.
        let others = differences.iter().skip(1).flat_map(|(other, _)| [&other.numerator, &other.denominator]);
        let denominators = others.chain([&first.denominator]).filter(|poly| poly.degree() > 0);
        let denominators = denominators.map(|poly| MultiPoly::from_dense(poly, main)).collect();
        if written.comparison.is_equation() && !first.numerator.is_zero() {
            reading.value = first.without_poles(run)?;
            let problem = Problem::new(Task::Roots, MultiPoly::default(), main, over)?;
            return Ok(Self { rational: Some(written), denominators, ..Self::plain(problem, reading) });
        }
        reading.value = first.numerator.clone();
        Ok(Self { denominators, ..Self::plain(Problem::Solve(Arc::new(Inequality::new(written, run)?)), reading) })
    }

    fn in_letters(
        task: Task,
        polynomial: &str,
        operand: Option<&str>,
        over: Option<&str>,
        setting: Setting,
        run: &Run,
    ) -> Result<Self> {
        let mut denominators = Vec::new();
        let reading = letters::formula(polynomial, setting, task.solves().then_some(&mut denominators), run)?;
        refuse_zero(task, reading.value.is_zero(), &reading.written)?;
        let mut setup = Setup::new(reading, setting.main);
        denominators.iter().for_each(|denominator| setup.add_letters(denominator.letters()));
        let problem = match (task, operand.unwrap_or_default()) {
            (Task::Divide, text) => {
                let divisor = setup.divisor(text, setting, run)?;
                let problem = Problem::new(task, divisor.clone(), Letter::X, over)?;
                let main = setup.main()?;
                if setup.reading.value.div_rem(&divisor, main, run)?.is_none() {
                    return Err(Error::undefined(say!("check-divisor-has-letters")));
                }
                problem
            }
            (Task::Eval, text) => {
                let values = setup.values(text, setting, run)?;
                let named = Vec::from_iter(values.iter().map(|(letter, _)| *letter));
                setup.main = main_variable(setup.main, &named).ok().filter(|_| named.len() == 1);
                Problem::Eval(values)
            }
            (Task::Taylor | Task::Table, text) => {
                Problem::new(task, setup.value("at", text, setting, run)?, setup.main()?, over)?
            }
            (Task::Roots | Task::Solve, _) => Problem::new(task, MultiPoly::default(), setup.main()?, over)?,
            _ => Problem::new(task, MultiPoly::default(), Letter::X, over)?,
        };
        if let (Problem::Factor(Some(Domain::Real | Domain::Complex)), Some(over)) = (&problem, over) {
            return Err(crate::task::letters::takes_one_variable(&format!("--over {over}")));
        }
        let Reading { name, decimals, notes, written, .. } = setup.reading.clone();
        let variable = setup.main.map(Letter::symbol);
        let reading = Reading { value: Poly::default(), variable, name, decimals, notes, written };
        Ok(Self { several: Some(setup), denominators, ..Self::plain(problem, reading) })
    }

    /// The main variable comes first. Where none is named or needed, that is x or else the first letter.
    pub fn letters(&self) -> Vec<Letter> {
        let Some(Setup { letters, main, .. }) = &self.several else {
            return vec![self.reading.letter()];
        };
        let main = main_variable(*main, letters).unwrap_or_else(|_| letters[0]);
        std::iter::once(main).chain(letters.iter().copied().filter(|&letter| letter != main)).collect()
    }

    pub fn polynomial(&self) -> MultiPoly {
        let in_one = || MultiPoly::from_dense(&self.reading.value, self.letters()[0]);
        self.several.as_ref().map_or_else(in_one, |setup| setup.reading.value.clone())
    }

    pub(super) fn goal(&self) -> Goal<'_> {
        let (letters, task) = (self.letters(), self.problem.task());
        let (mut divisor, mut at, mut over, mut inequality) = (None, Vec::new(), None, None);
        match &self.problem {
            Problem::Factor(domain) | Problem::Roots(domain) => over = *domain,
            Problem::Solve(own) => inequality = Some(&**own),
            Problem::Divide(poly) => divisor = Some(poly.clone()),
            Problem::Eval(values) => at.clone_from(values),
            Problem::Taylor(point) | Problem::Table(point) => at.push((letters[0], point.clone())),
            Problem::Expand => {}
        }
        Goal {
            task: if task.solves() { Task::Roots } else { task },
            f: self.polynomial(),
            letters,
            name: self.reading.name,
            written: &self.reading.written,
            denominators: self.denominators.clone(),
            inequality,
            divisor,
            at,
            over,
            strict: self.strict,
        }
    }
}
