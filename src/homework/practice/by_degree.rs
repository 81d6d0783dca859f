//! Polynomials of a given degree, for the tasks of Horner's scheme.

use super::dice::Dice;
use super::draft::{Coefficients, Draft, Letters, power, times};
use super::plan::Level;
use crate::homework::Task;

pub(super) fn draw(task: Task, level: Level, degree: usize, dice: &mut Dice) -> Draft {
    let is_built_from_factors = matches!(task, Task::Factor | Task::Roots | Task::Expand) || level == Level::Repeated;
    let factors =
        if is_built_from_factors { factors(level, degree, dice) } else { vec![(dense(level, degree, dice), 1)] };
    let repeated = factors.iter().flat_map(|(factor, exponent)| std::iter::repeat_n(factor, *exponent));
    let mut f = repeated.fold(vec![1], |product, factor| times(&product, factor));
    let (top, bottom) = match level {
        Level::Fractions => dice.pick(&[(1, 2), (-1, 2), (3, 2), (-3, 2), (1, 3), (-2, 3)]),
        Level::Repeated => (-factors[0].0[1], 1),
        _ => (dice.signed(3), 1),
    };
    let divisor = match (task, level) {
        (Task::Divide, Level::Quadratic) => vec![1, dice.signed(3), dice.signed(3)],
        _ => vec![bottom, -top],
    };
    // Dividing by ax + b stays in whole numbers if the dividend is made from a whole quotient.
    if (task, level) == (Task::Divide, Level::Fractions) {
        f = times(&dense(level, degree - 1, dice), &divisor);
        f[degree] += dice.signed(9);
    }
    let product = || factors.iter().map(|(factor, exponent)| power(Letters::X.bracket(factor), *exponent)).collect();
    Draft {
        polynomial: if task == Task::Expand { product() } else { Letters::X.text(&f) },
        divisor: Some(Letters::X.text(&divisor)),
        at: Some(if bottom == 1 { top.to_string() } else { format!("{top}/{bottom}") }),
        identity: Some(f),
    }
}

fn dense(level: Level, degree: usize, dice: &mut Dice) -> Coefficients {
    let mut coefficients = vec![dice.pick(&[1, 1, 2, 3])];
    coefficients.extend((0..degree).map(|_| dice.signed(7)));
    if matches!(level, Level::Gaps | Level::Sparse) {
        (0..degree.div_ceil(3)).for_each(|_| coefficients[1 + dice.below(degree - 1)] = 0);
    }
    coefficients
}

fn factors(level: Level, degree: usize, dice: &mut Dice) -> Vec<(Coefficients, usize)> {
    let largest = (degree / 2 + 3).max(5);
    let mut used = Vec::new();
    let mut root = |dice: &mut Dice| {
        let root = dice.until(|dice| Some(dice.signed(largest)).filter(|root| !used.contains(root)));
        used.push(root);
        root
    };
    let mut factors = match level {
        Level::Fractions => {
            vec![(dice.pick(&[[2, 1], [2, -1], [2, 3], [2, -3], [2, -5], [3, 1], [3, -1], [3, 2], [3, -2]]).into(), 1)]
        }
        Level::Repeated => vec![(vec![1, -root(dice)], if degree > 3 { dice.pick(&[2, 2, 3]) } else { 2 })],
        Level::Quadratic => {
            let (centre, radicand) = (dice.signed(3), dice.pick(&[2, 3, 5, 6, 7]));
            vec![(vec![1, -2 * centre, centre * centre - radicand], 1)]
        }
        Level::Gaps | Level::Sparse => {
            // Roots that add up to 0 leave out the second power from the top.
            let mut roots: Vec<i128> = Vec::new();
            while roots.len() < degree {
                roots = (1..degree).map(|_| dice.signed(largest)).collect();
                let last = -roots.iter().sum::<i128>();
                roots.extend((last != 0 && last.unsigned_abs() <= (largest + dice.reach) as u128).then_some(last));
            }
            roots.sort_unstable();
            roots.chunk_by(|one, other| one == other).map(|same| (vec![1, -same[0]], same.len())).collect()
        }
        _ => Vec::new(),
    };
    let reached: usize = factors.iter().map(|(factor, exponent)| (factor.len() - 1) * exponent).sum();
    factors.extend((reached..degree).map(|_| (vec![1, -root(dice)], 1)));
    factors
}
