//! From the solutions of the factors to the one list of roots, in its order.

use std::cmp::Ordering;

use super::closed_form::Form;
use super::solution::Solution;
use super::{Region, Root, interval};
use crate::error::Result;
use crate::number::{Ball, Rounded, bits_for_digits};
use crate::run::Run;

/// A real root, and where to ask for more of its digits.
struct RealRoot {
    root: Root,
    solution: usize,
    index: usize,
}

/// Real roots ascending, then the others by their rounded real and imaginary parts.
pub(super) fn list(solutions: &mut [Solution], region: &Region, digits: usize, run: &Run) -> Result<Vec<Root>> {
    let (mut real, mut others) = (Vec::new(), Vec::new());
    for (position, solution) in solutions.iter_mut().enumerate() {
        let wanted = match region {
            Region::All => solution.select(|_| true),
            Region::Real => solution.select(|root| root.is_real),
            Region::Between(low, high) => interval::roots_between(solution, low, high, run)?,
        };
        let (is_folded, multiplicity) = (solution.is_folded(), solution.multiplicity);
        for (value, &index) in solution.round(&wanted, digits, run)?.into_iter().zip(&wanted) {
            run.check()?;
            let located = &solution.roots[index];
            if is_folded && !located.is_real {
                let value = Rounded { re: value.re.clone(), im: value.im.negated() };
                others.push(Root { exact: located.form.as_ref().map(Form::mirror_image), value, multiplicity });
            }
            let root = Root { exact: solution.exact(index), value, multiplicity };
            if located.is_real {
                real.push(RealRoot { root, solution: position, index });
            } else {
                others.push(root);
            }
        }
    }
    real.sort_by(|a, b| a.root.value.re.compare(&b.root.value.re));
    for alike in real.chunk_by_mut(|a, b| a.root.value.re.compare(&b.root.value.re).is_eq()) {
        sort_by_true_value(alike, solutions, bits_for_digits(digits), run)?;
    }
    others.sort_by(|a, b| by_parts(&a.value, &b.value));
    Ok(real.into_iter().map(|real| real.root).chain(others).collect())
}

pub(super) fn by_parts(one: &Rounded, other: &Rounded) -> Ordering {
    one.re.compare(&other.re).then_with(|| one.im.compare(&other.im))
}

/// The roots are distinct, since the factors are square-free and coprime, so their balls come apart in the end.
fn sort_by_true_value(roots: &mut [RealRoot], solutions: &mut [Solution], mut bits: u32, run: &Run) -> Result<()> {
    // Roots that differ in nothing but the digits that are not shown are in order as they stand.
    let multiplicity = roots[0].root.multiplicity;
    if roots.len() < 2 || roots.iter().all(|real| real.root.exact.is_none() && real.root.multiplicity == multiplicity) {
        return Ok(());
    }
    loop {
        bits = 2 * bits + 32;
        let mut balls: Vec<(Ball, usize)> = Vec::new();
        for (position, real) in roots.iter().enumerate() {
            let enclosures = solutions[real.solution].enclose(&[real.index], bits, run)?;
            balls.extend(enclosures.into_iter().map(|ball| (ball.re, position)));
        }
        balls.sort_by(|a, b| a.0.mid().total_cmp(b.0.mid()));
        if balls.windows(2).all(|pair| !(&pair[1].0 - &pair[0].0).contains_zero()) {
            let sorted: Vec<Root> = balls.iter().map(|&(_, position)| roots[position].root.clone()).collect();
            roots.iter_mut().zip(sorted).for_each(|(real, root)| real.root = root);
            return Ok(());
        }
    }
}
