//! Exercises with friendly numbers.
//!
//! A seed gives the same sheet in every release. So the generator is our own, and the order and the ranges of its
//! draws must never change; a new kind of exercise needs a new level.

use super::{Problem, Question, Task};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::parse::Reading;
use crate::poly::Poly;
use crate::run::Run;

const MOST_DEGREE: usize = 12;
const MOST_EXERCISES: usize = 10_000;
/// A small level has few exercises, so after this many draws one may come twice.
const MOST_DRAWS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Integers,
    Fractions,
    Repeated,
    /// A quadratic with irrational roots is left over.
    Quadratic,
    /// Some powers are absent.
    Gaps,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    pub task: Task,
    pub degree: usize,
    pub level: Level,
    pub count: usize,
    pub seed: u64,
}

pub(crate) struct Exercise {
    pub question: Question,
    /// For `expand`, the factors in which the polynomial is set.
    pub factors: Vec<(Poly, usize)>,
}

/// SplitMix64 (Steele, Lea and Flood 2014).
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// From −`largest` to `largest`, but not 0.
    fn signed(&mut self, largest: usize) -> i64 {
        (self.below(largest) as i64 + 1) * self.pick(&[1, -1])
    }
}

pub(crate) fn exercises(plan: Plan, run: &Run) -> Result<Vec<Exercise>> {
    let least = if matches!(plan.level, Level::Integers | Level::Fractions) { 1 } else { 2 };
    if plan.degree < least || plan.count == 0 {
        return Err(Error::syntax(format!("this level needs a degree of at least {least}, and a count of at least 1")));
    }
    if plan.degree > MOST_DEGREE || plan.count > MOST_EXERCISES {
        return Err(Error::limit("a sheet has a limit of degree 12 and of 10,000 exercises"));
    }
    let (mut dice, mut seen) = (Dice(plan.seed), std::collections::HashSet::new());
    let mut fresh = || {
        let mut draws = 1;
        loop {
            let exercise = draw(plan, &mut dice, run)?;
            if seen.insert(exercise.question.reading.value.to_integers()) || draws == MOST_DRAWS {
                return Ok(exercise);
            }
            draws += 1;
        }
    };
    (0..plan.count).map(|_| fresh()).collect()
}

fn whole(highest_first: &[i64]) -> Poly {
    Poly::from_highest(highest_first.iter().map(|&c| Number::from(c)).collect::<Vec<_>>())
}

fn draw(plan: Plan, dice: &mut Dice, run: &Run) -> Result<Exercise> {
    let is_built_from_factors =
        matches!(plan.task, Task::Factor | Task::Roots | Task::Expand) || plan.level == Level::Repeated;
    let factors = if is_built_from_factors { factors(plan, dice) } else { vec![(dense(plan, dice), 1)] };
    let mut repeated = factors.iter().flat_map(|(factor, exponent)| std::iter::repeat_n(factor, *exponent));
    let f = repeated.try_fold(whole(&[1]), |product, factor| product.times(factor, run))?;
    let point = match plan.level {
        Level::Fractions => Number::one().scaled(dice.pick(&[(1, 2), (-1, 2), (3, 2), (-3, 2), (1, 3), (-2, 3)])),
        Level::Repeated => -&factors[0].0.coefficient(0),
        _ => dice.signed(3).into(),
    };
    let problem = match plan.task {
        Task::Factor => Problem::Factor(None),
        Task::Roots => Problem::Roots(None),
        Task::Expand => Problem::Expand,
        Task::Eval => Problem::Eval(point),
        Task::Taylor => Problem::Taylor(point),
        Task::Table => Problem::Table(point),
        Task::Divide if plan.level == Level::Quadratic => Problem::Divide(whole(&[1, dice.signed(3), dice.signed(3)])),
        Task::Divide => Problem::Divide(Poly::with_root(&point).to_integers().unwrap_or_default().0.into()),
    };
    // Dividing by ax + b stays in whole numbers if the dividend is made from a whole quotient.
    let f = match &problem {
        Problem::Divide(divisor) if plan.level == Level::Fractions => {
            &dense(Plan { degree: plan.degree - 1, ..plan }, dice).times(divisor, run)? + &whole(&[dice.signed(9)])
        }
        _ => f,
    };
    let question = Question {
        problem,
        reading: Reading { value: f, ..Reading::default() },
        written: String::new(),
        strict: false,
    };
    Ok(Exercise { question, factors })
}

fn dense(plan: Plan, dice: &mut Dice) -> Poly {
    let mut coefficients = vec![dice.pick(&[1, 1, 2, 3])];
    coefficients.extend((0..plan.degree).map(|_| dice.signed(7)));
    if plan.level == Level::Gaps {
        (0..plan.degree.div_ceil(3)).for_each(|_| coefficients[1 + dice.below(plan.degree - 1)] = 0);
    }
    whole(&coefficients)
}

fn factors(plan: Plan, dice: &mut Dice) -> Vec<(Poly, usize)> {
    let largest = (plan.degree / 2 + 3).max(5);
    let mut used = Vec::new();
    let mut root = |dice: &mut Dice| loop {
        let root = dice.signed(largest);
        if !used.contains(&root) {
            used.push(root);
            return root;
        }
    };
    let mut factors = match plan.level {
        Level::Integers => Vec::new(),
        Level::Fractions => {
            vec![(whole(&dice.pick(&[[2, 1], [2, -1], [2, 3], [2, -3], [2, -5], [3, 1], [3, -1], [3, 2], [3, -2]])), 1)]
        }
        Level::Repeated => vec![(whole(&[1, -root(dice)]), if plan.degree > 3 { dice.pick(&[2, 2, 3]) } else { 2 })],
        Level::Quadratic => {
            let (centre, radicand) = (dice.signed(3), dice.pick(&[2, 3, 5, 6, 7]));
            vec![(whole(&[1, -2 * centre, centre * centre - radicand]), 1)]
        }
        Level::Gaps => {
            // Roots that add up to 0 leave out the second power from the top.
            let mut roots: Vec<i64> = Vec::new();
            while roots.len() < plan.degree {
                roots = (1..plan.degree).map(|_| dice.signed(largest)).collect();
                let last = -roots.iter().sum::<i64>();
                roots.extend((last != 0 && last.unsigned_abs() <= largest as u64).then_some(last));
            }
            roots.sort_unstable();
            roots.chunk_by(|one, other| one == other).map(|same| (whole(&[1, -same[0]]), same.len())).collect()
        }
    };
    let degree: usize = factors.iter().map(|(factor, exponent)| factor.degree() * exponent).sum();
    factors.extend((degree..plan.degree).map(|_| (whole(&[1, -root(dice)]), 1)));
    factors
}
