//! From the solutions of the factors to the one list of all roots, in its order.

use std::cmp::Ordering;

use super::closed_form::Form;
use super::solution::Solution;
use super::{RealRoots, Root, parallel};
use crate::error::Result;
use crate::number::Rounded;
use crate::run::Run;

/// For putting the closed forms of a root and its conjugate together.
const NANOSECONDS_PER_FORM: f64 = 1500.0;

/// Real roots ascending, then the others by their rounded real and imaginary parts.
pub(super) fn list(mut solutions: Vec<Solution>, digits: usize, run: &Run) -> Result<Vec<Root>> {
    let mut others = Vec::new();
    for solution in &mut solutions {
        let (wanted, multiplicity) = (solution.select(|root| !root.is_real), solution.multiplicity);
        let rounded: Vec<_> = solution.round(&wanted, digits, run)?.into_iter().zip(wanted).collect();
        let forms = solution.roots.iter().filter(|root| root.form.is_some()).count();
        let pairs = parallel::map(rounded, NANOSECONDS_PER_FORM * forms as f64, |(value, index)| {
            run.check()?;
            let mirrored = solution.is_folded.then(|| Root {
                exact: solution.roots[index].form.as_ref().map(Form::mirror_image),
                value: Rounded { re: value.re.clone(), im: value.im.negated() },
                multiplicity,
            });
            Ok([mirrored, Some(Root { exact: solution.exact(index), value, multiplicity })])
        })?;
        others.extend(pairs.into_iter().flatten().flatten());
    }
    others.sort_by(|a, b| by_parts(&a.value, &b.value));
    let mut roots = RealRoots::among(solutions, None, run)?.rounded(digits, run)?;
    roots.append(&mut others);
    Ok(roots)
}

pub(super) fn by_parts(one: &Rounded, other: &Rounded) -> Ordering {
    one.re.compare(&other.re).then_with(|| one.im.compare(&other.im))
}
