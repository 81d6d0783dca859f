//! What a sheet is to hold, and whether that makes sense.

use crate::error::{Error, Result};
use crate::homework::Task;
use crate::language::{Span, Text, text};
use crate::method::Method;

const MOST_DEGREE: usize = 12;
const MOST_EXERCISES: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Integers,
    Fractions,
    Repeated,
    /// A quadratic with irrational roots is left over.
    Quadratic,
    /// Some powers are absent.
    Gaps,
    /// As `Gaps`, but the numbers grow before an exercise would come twice.
    Sparse,
    /// Each exercise has another method.
    Mixed,
    /// As `Mixed`, with terms on both sides.
    Equations,
    /// As `Mixed`, in two letters.
    TwoLetters,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    pub task: Task,
    pub degree: Option<usize>,
    pub level: Level,
    pub method: Option<Method>,
    pub count: usize,
    pub seed: u64,
}

/// The order of these lists is part of what a seed means.
const FACTORING: [Method; 9] = [
    Method::CommonFactor,
    Method::Grouping,
    Method::DifferenceOfSquares,
    Method::PerfectSquare,
    Method::SumOfCubes,
    Method::DifferenceOfCubes,
    Method::SumProduct,
    Method::SplitMiddle,
    Method::Substitution,
];
const SOLVING: [Method; 11] = [
    Method::Balance,
    Method::Distribute,
    Method::ZeroProduct,
    Method::TakeRoots,
    Method::CommonFactor,
    Method::SumProduct,
    Method::SplitMiddle,
    Method::Grouping,
    Method::QuadraticFormula,
    Method::CompleteSquare,
    Method::Substitution,
];
const EXPANDING: [Method; 3] = [Method::Distribute, Method::Binomial, Method::Collect];

impl Level {
    pub const ALL: [Self; 9] = [
        Self::Integers,
        Self::Fractions,
        Self::Repeated,
        Self::Quadratic,
        Self::Gaps,
        Self::Sparse,
        Self::Mixed,
        Self::Equations,
        Self::TwoLetters,
    ];
    pub const NAMES: [&str; 9] =
        ["integers", "fractions", "repeated", "quadratic", "gaps", "sparse", "mixed", "equations", "two-letters"];

    fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    fn goes_by_degree(self) -> bool {
        !matches!(self, Self::Mixed | Self::Equations | Self::TwoLetters)
    }
}

/// The task that is `named`, or else the one that goes with the method or the level.
pub(crate) fn usual_task(named: Option<Task>, method: Option<Method>, level: Level) -> Task {
    match named {
        // Methods and second letters are for equations.
        Some(Task::Solve) if method.is_some() || level == Level::TwoLetters => return Task::Roots,
        Some(task) => return task,
        None => {}
    }
    match method {
        _ if level == Level::Equations => Task::Roots,
        Some(method) if EXPANDING.contains(&method) => Task::Expand,
        Some(method) if !FACTORING.contains(&method) => Task::Roots,
        _ => Task::Factor,
    }
}

impl Plan {
    pub(super) fn degree(&self) -> usize {
        self.degree.unwrap_or(if self.task == Task::Solve { 2 } else { 3 })
    }

    /// Whether the exercises are polynomials of some degree, rather than made for a method.
    pub(super) fn goes_by_degree(&self) -> bool {
        self.method.map_or(self.level.goes_by_degree(), Method::divides)
    }

    /// Whether each exercise is made for a method.
    pub(super) fn goes_by_method(&self) -> bool {
        self.task != Task::Solve && (!self.goes_by_degree() || self.level == Level::TwoLetters)
    }

    /// The sheets of the first five levels stay as they are for each seed, even where an exercise comes twice.
    pub(super) fn may_repeat(&self) -> bool {
        self.method.is_none() && self.task != Task::Solve && (self.level as usize) <= Level::Gaps as usize
    }

    /// The methods that exercises are drawn from.
    pub(super) fn methods(&self) -> Vec<Method> {
        let mixed: &[Method] = match self.task {
            Task::Factor => &FACTORING,
            Task::Roots => &SOLVING,
            Task::Expand => &EXPANDING,
            _ => &[Method::Horner],
        };
        let has_exercises = |method: &Method| Self { method: Some(*method), ..*self }.has_exercises();
        self.method.map_or_else(|| mixed.iter().copied().filter(has_exercises).collect(), |method| vec![method])
    }

    fn has_exercises(&self) -> bool {
        let in_two_letters = self.level == Level::TwoLetters;
        let is_for_task = match (self.task, self.method) {
            (Task::Solve, method) => method.is_none() && !in_two_letters,
            (_, None) => self.level.goes_by_degree() || !self.methods().is_empty(),
            (Task::Factor | Task::Roots, Some(method)) if method.divides() => self.level.goes_by_degree(),
            (Task::Factor, Some(Method::CompleteSquare | Method::QuadraticFormula | Method::PqFormula)) => {
                !in_two_letters
            }
            (Task::Factor, Some(method)) => FACTORING.contains(&method),
            (Task::Roots, Some(Method::CompleteSquare | Method::Palindrome | Method::Substitution)) => !in_two_letters,
            (Task::Roots, Some(_)) => true,
            (Task::Expand, Some(method)) => EXPANDING.contains(&method),
            (task, Some(method)) => {
                let has_level =
                    self.level.goes_by_degree() || in_two_letters && matches!(task, Task::Divide | Task::Eval);
                has_level && (method == Method::Horner || task == Task::Divide && method.divides())
            }
        };
        is_for_task && (self.level != Level::Equations || self.task.solves())
    }

    pub(super) fn vet(&self) -> Result<()> {
        if !self.has_exercises() {
            let fits = |task: &Task| Self { task: *task, ..*self }.has_exercises();
            let tasks: Vec<Span> = Task::ALL.iter().filter(|task| fits(task)).map(|task| task.word()).collect();
            let level = (self.method.is_none() || self.level != Level::Integers)
                .then(|| text!["--level ", Span::Name(self.level.name())]);
            let options =
                Text::and(self.method.map(|method| text!["--method ", method.word()]).into_iter().chain(level));
            let error = Error::undefined(say!("practice-no-exercises", task = self.task.word(), options));
            return Err(if tasks.is_empty() {
                error
            } else {
                error.with_help(say!("practice-other-tasks", tasks = Text::or(tasks)))
            });
        }
        let least: usize = match self.level {
            _ if self.method.is_some_and(Method::divides) && matches!(self.task, Task::Factor | Task::Roots) => 3,
            Level::Integers | Level::Fractions => 1,
            _ => 2,
        };
        if self.goes_by_degree() && self.degree() < least || self.count == 0 {
            return Err(Error::syntax(say!("practice-too-small", least)));
        }
        if self.degree() > MOST_DEGREE || self.count > MOST_EXERCISES {
            return Err(Error::limit(say!("practice-too-large")));
        }
        Ok(())
    }

    /// Where the options ask for something that is of little use, or have no effect.
    pub(super) fn notes(&self) -> Vec<Text> {
        let is_prime =
            (self.task, self.level, self.degree()) == (Task::Factor, Level::Quadratic, 2) && self.goes_by_degree();
        let has_idle_level = !self.goes_by_degree() && self.level.goes_by_degree() && self.level != Level::Integers;
        let idle = [(!self.goes_by_degree() && self.degree.is_some(), "--degree"), (has_idle_level, "--level")];
        let idle =
            idle.into_iter().filter(|(is_idle, _)| *is_idle).map(|(_, option)| say!("practice-idle-option", option));
        is_prime.then(|| say!("practice-does-not-split")).into_iter().chain(idle).collect()
    }
}
