//! From the solutions of the factors to the one list of all roots, in its order.

use std::cmp::Ordering;

use super::closed_form::Form;
use super::solution::Solution;
use super::{RealRoots, Root};
use crate::error::Result;
use crate::number::Rounded;
use crate::run::Run;

/// Real roots ascending, then the others by their rounded real and imaginary parts.
pub(super) fn list(mut solutions: Vec<Solution>, digits: usize, run: &Run) -> Result<Vec<Root>> {
    let mut others = Vec::new();
    for solution in &mut solutions {
        let (wanted, multiplicity) = (solution.select(|root| !root.is_real), solution.multiplicity);
        for (value, &index) in solution.round(&wanted, digits, run)?.into_iter().zip(&wanted) {
            run.check()?;
            if solution.is_folded {
                let value = Rounded { re: value.re.clone(), im: value.im.negated() };
                others.push(Root {
                    exact: solution.roots[index].form.as_ref().map(Form::mirror_image),
                    value,
                    multiplicity,
                });
            }
            others.push(Root { exact: solution.exact(index), value, multiplicity });
        }
    }
    others.sort_by(|a, b| by_parts(&a.value, &b.value));
    let mut roots = RealRoots::among(solutions, None, run)?.rounded(digits, run)?;
    roots.append(&mut others);
    Ok(roots)
}

pub(super) fn by_parts(one: &Rounded, other: &Rounded) -> Ordering {
    one.re.compare(&other.re).then_with(|| one.im.compare(&other.im))
}
