//! Groups of terms, each factored on its own, turn out to have a bracket in common.

use super::rewrite::{Look, Rewrite};
use super::{common_factor, cubes, difference_of_squares, perfect_square, sum_product};
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::{Sum, Term};

/// Up to here every way to group is tried, and beyond only neighbours are grouped.
const MOST_FREE_TERMS: usize = 6;

pub(super) fn fit(sum: &Sum, look: Look) -> Option<Rewrite> {
    let groupings = groupings(sum);
    // In one letter, what needs a formula inside a group is easier in Horner's table.
    let may_use_formulas = look.several_letters || look.insists || sum.has_brackets();
    let ways = [false].into_iter().chain(may_use_formulas.then_some(true));
    ways.flat_map(|formulas| groupings.iter().map(move |groups| (groups, formulas))).find_map(|(groups, formulas)| {
        let factored = Sum::of(groups.iter().map(|group| factored(group, formulas)));
        let factored = common_factor::with_brackets_aligned(&factored);
        let shared = common_factor::greatest(&factored).with_number(1);
        shared.brackets().next()?;
        let reordered = Sum::of(groups.iter().flat_map(|group| group.0.clone()));
        Some(Rewrite {
            method: Method::Grouping,
            reason: Reason::Grouping { part: look.part(sum) },
            forms: (reordered != *sum).then_some(&reordered).into_iter().chain([&factored]).map(Expr::from).collect(),
            result: shared.times(&common_factor::divided(&factored, &shared).to_term()).into(),
        })
    })
}

fn factored(group: &Sum, formulas: bool) -> Term {
    if let [only] = &group.0[..] {
        return only.clone();
    }
    let factor = common_factor::greatest(group);
    let factor = if group.0[0].is_negative() { factor.negated() } else { factor };
    let rest = common_factor::divided(group, &factor);
    let rules = [difference_of_squares::fit, perfect_square::fit, cubes::fit, sum_product::fit];
    let rewrite = rules.into_iter().filter(|_| formulas).find_map(|rule| rule(&rest, Look::default()));
    factor.times(&rewrite.map_or(rest, |rewrite| rewrite.result).to_term())
}

/// The ways to put the terms into groups, with those first that keep their order. Only a term with a bracket may
/// stand alone.
fn groupings(sum: &Sum) -> Vec<Vec<Sum>> {
    let count = sum.0.len();
    if count > MOST_FREE_TERMS {
        let sizes = (2..=count / 2).filter(|size| count.is_multiple_of(*size));
        return sizes.map(|size| sum.0.chunks(size).map(|terms| Sum(terms.to_vec())).collect()).collect();
    }
    // Each term joins a group of the terms before it, or opens the next.
    let mut partitions: Vec<Vec<usize>> = vec![vec![0]];
    for _ in 1..count {
        let extend = |labels: Vec<usize>| {
            let next = labels.iter().max().map_or(0, |last| last + 1);
            (0..=next).map(move |label| [&labels[..], &[label]].concat())
        };
        partitions = partitions.into_iter().flat_map(extend).collect();
    }
    partitions.sort_by_key(|labels| !labels.is_sorted());
    let groups = |labels: Vec<usize>| {
        let members = |label| sum.0.iter().zip(&labels).filter(move |(_, own)| **own == label).map(|(term, _)| term);
        let used = 0..=*labels.iter().max()?;
        let is_group =
            |label| members(label).count() > 1 || members(label).any(|term| term.brackets().next().is_some());
        let is_grouping = (2..count).contains(&used.clone().count()) && used.clone().all(is_group);
        is_grouping.then(|| used.map(|label| Sum::of(members(label).cloned())).collect())
    };
    partitions.into_iter().filter_map(groups).collect()
}
