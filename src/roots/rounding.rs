//! Rounds roots to decimals.

use std::cmp::Ordering;

use rug::Rational;

use super::compare::Part;
use super::solution::{Solution, Source, check_room};
use crate::error::{Error, Result};
use crate::number::{Nearest, Rounded, bits_for_digits, optional};
use crate::run::Run;

impl Solution<'_> {
    /// The roots with these rising indices. A part that cannot be told from a tie counts as that tie.
    pub fn round(&mut self, roots: &[usize], digits: usize, run: &Run) -> Result<Vec<Rounded>> {
        if matches!(self.source, Source::Forms) {
            check_room(roots.len(), bits_for_digits(digits))?;
            let forms = roots.iter().filter_map(|&root| self.roots[root].form.as_ref());
            return forms.map(|form| form.round(digits, run)).collect();
        }
        let nearest = self.narrow(roots, bits_for_digits(digits), run, |solution, root, ball| {
            let parts = || Some([Nearest::of(&ball.re, digits)?, Nearest::of(&ball.im, digits)?]);
            let (Source::Binomial(_), Some(form)) = (&solution.source, &solution.roots[root].form) else {
                return Ok(parts());
            };
            // Only the formula can tell that a shift cancels a part.
            match form.is_formula().then(parts).flatten() {
                Some(parts @ [Nearest::Sure(_), Nearest::Sure(_)]) => Ok(Some(parts)),
                _ => form.round(digits, run).map(|Rounded { re, im }| Some([re, im].map(Nearest::Sure))),
            }
        })?;
        // The roots of a cluster meet the same tie.
        let mut compared: Vec<(Part, Rational, Option<Vec<Ordering>>)> = Vec::new();
        let mut rounded = Vec::with_capacity(roots.len());
        for (&root, [re, im]) in roots.iter().zip(nearest) {
            let first = if self.roots[root].is_real { Part::Whole } else { Part::Re };
            let mut side = |part: Part, tie: &Rational| {
                let known = compared.iter().position(|(other, value, _)| *other == part && value == tie);
                if known.is_none() {
                    compared.push((part, tie.clone(), optional(self.sides(part, &tie.clone().into(), run))?));
                }
                let (.., sides) = &compared[known.unwrap_or(compared.len() - 1)];
                Ok::<_, Error>(sides.as_ref().map_or(Ordering::Equal, |sides| sides[root]))
            };
            rounded.push(Rounded { re: re.decide(|tie| side(first, tie))?, im: im.decide(|tie| side(Part::Im, tie))? });
        }
        Ok(rounded)
    }
}
