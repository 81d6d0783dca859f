//! The rules that factor a sum at sight, in the order in which a teacher tries them.

use super::product::Product;
use super::rewrite::{Look, Rewrite};
use super::{
    common_factor, complete_square, cubes, difference_of_squares, grouping, perfect_square, split_middle, sum_product,
};
use crate::error::Result;
use crate::method::expanding::map_brackets;
use crate::method::name::Method;
use crate::method::pad::Pad;
use crate::method::substitution::Substitution;
use crate::method::sum::Sum;

type Rule = fn(&Sum, Look) -> Option<Rewrite>;

const RULES: [Rule; 11] = [
    common_factor::fit,
    difference_of_squares::fit,
    perfect_square::fit,
    cubes::fit,
    sum_product::fit,
    split_middle::fit,
    perfect_square::cube,
    grouping::fit,
    perfect_square::of_three_terms,
    complete_square::middle_term,
    complete_square::constant_term,
];

pub(in crate::method) fn look(product: &Product, pad: &Pad) -> Look {
    Look { insists: false, is_whole: product.is_one_sum(), several_letters: !pad.has_one_letter() }
}

/// Like terms are collected first, unless they are there to be grouped.
fn all(sum: &Sum, look: Look) -> impl Iterator<Item = Rewrite> {
    let rules: &[Rule] = if sum.has_like_terms() { &[grouping::fit] } else { &RULES };
    rules.iter().filter_map(move |rule| rule(sum, look))
}

pub(in crate::method) fn first(sum: &Sum, look: Look, pad: &Pad) -> Option<Rewrite> {
    // German schools do not split the middle term. They find the roots.
    let is_taught = |method| {
        method != Method::SplitMiddle || !pad.is_german() || look.several_letters || pad.wants(Method::ZeroProduct)
    };
    all(sum, look).find(|rewrite| is_taught(rewrite.method))
}

/// By the method that was asked for, if it is still wanted.
pub(in crate::method) fn asked(sum: &Sum, look: Look, pad: &Pad) -> Option<Rewrite> {
    let method = pad.wanted()?;
    let is_of_use = |rewrite: &Rewrite| {
        method != Method::CompleteSquare
            || pad.setting.irrational
            || difference_of_squares::fit(&rewrite.result, look).is_some()
    };
    all(sum, Look { insists: true, ..look }).find(|rewrite| rewrite.method == method && is_of_use(rewrite))
}

/// Whether a shortcut or a substitution factors `sum`.
pub(in crate::method) fn fits(sum: &Sum, look: Look, pad: &Pad) -> Result<bool> {
    Ok(all(sum, look).next().is_some() || Substitution::that_factors(sum, pad)?.is_some())
}

/// Writes the step, with a last line that tidies the brackets which the rule has made.
pub(in crate::method) fn apply(product: &mut Product, place: usize, rewrite: Rewrite, pad: &mut Pad) -> Result<()> {
    let Rewrite { mut forms, result, .. } = rewrite;
    let look = look(product, pad);
    let mut tidied = Vec::new();
    for (inner, _) in result.0.iter().filter(|_| result.0.len() == 1).flat_map(|term| term.brackets()) {
        let has_power = inner.0.iter().flat_map(|term| term.brackets()).any(|(_, exponent)| exponent > 1);
        let stays = inner.is_tidy() || has_power && fits(inner, look, pad)?;
        if !stays {
            tidied.push((inner.clone(), inner.standard(pad.run)?));
        }
    }
    let tidy = |inner: &Sum| tidied.iter().find(|(raw, _)| raw == inner).map_or(inner, |(_, tidy)| tidy).clone();
    let mut last = result.clone();
    if !tidied.is_empty() {
        let tidied = Sum::from(map_brackets(&result.to_term(), tidy));
        last = map_brackets(&result.to_term(), Sum::spliced).into();
        // Another order of the terms is worth no line.
        if tidied != last {
            forms.push(std::mem::replace(&mut last, tidied).into());
        }
    }
    product.apply(place, Rewrite { forms, result: last, ..rewrite }, pad)
}
