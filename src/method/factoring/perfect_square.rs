//! a² ± 2ab + b² = (a ± b)², also for three terms of four; and the cube of a binomial in several letters.

use super::difference_of_squares;
use super::rewrite::{Look, Rewrite};
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::{Identity, Reason};
use crate::method::sum::{Sum, Term};
use crate::number::Number;

pub(in crate::method) fn fit(sum: &Sum, _: Look) -> Option<Rewrite> {
    let terms: &[Term; 3] = sum.0[..].try_into().ok()?;
    let [a, b] = [[0, 1, 2], [0, 2, 1], [1, 0, 2]].into_iter().find_map(|order| {
        let [first, middle, last] = order.map(|index| &terms[index]);
        let (a, b) = (first.root(2)?, last.root(2)?);
        let b = if middle.is_negative() { b.negated() } else { b };
        (a.times(&b).scaled(&2.into()) == *middle).then_some([a, b])
    })?;
    let [shown_a, shown_b] = [&a, &b].map(|term| Expr::from(term.unsigned()));
    let middle = Expr::Times(vec![2.into(), shown_a.clone(), shown_b.clone()]).negative_if(b.is_negative());
    let identity = if b.is_negative() { Identity::SquareOfDifference } else { Identity::SquareOfSum };
    Some(Rewrite {
        method: Method::PerfectSquare,
        reason: Reason::Pattern(sum.clone(), identity),
        forms: vec![Expr::Terms(vec![shown_a.pow(2), middle, shown_b.pow(2)])],
        result: Sum::of([a, b]).to_term().pow(2).into(),
    })
}

/// x² − 6x + 9 − y² becomes (x − 3)² − y², and y² − x² + 6x − 9 becomes y² − (x − 3)².
pub(super) fn of_three_terms(sum: &Sum, look: Look) -> Option<Rewrite> {
    (0..4).rev().filter(|_| sum.0.len() == 4).find_map(|apart| {
        let mut others = sum.clone();
        let lone = others.0.remove(apart);
        let sign = Number::from(if lone.is_negative() { 1 } else { -1 });
        let trinomial = others.map(|term| term.scaled(&sign));
        let square = fit(&trinomial, look)?;
        let with_lone = |term: Term| match lone.is_negative() {
            true => Sum::of([term, lone.clone()]),
            false => Sum::of([lone.clone(), term.negated()]),
        };
        let result = with_lone(square.result.to_term());
        difference_of_squares::fit(&result, look)?;
        Some(Rewrite { forms: vec![with_lone(trinomial.to_term()).into()], result, ..square })
    })
}

/// In one letter, Horner's table finds the root of a cube.
pub(super) fn cube(sum: &Sum, look: Look) -> Option<Rewrite> {
    let sorted = (look.several_letters && sum.is_tidy()).then(|| sum.sorted())?;
    let [first, second, third, last] = &sorted.0[..] else { return None };
    let (a, b) = (first.root(3)?, last.root(3)?);
    let middle = |one: &Term, other: &Term| one.pow(2).times(other).scaled(&3.into());
    (middle(&a, &b) == *second && middle(&b, &a) == *third).then(|| Rewrite {
        method: Method::Binomial,
        reason: Reason::Pattern(sum.clone(), Identity::Power { exponent: 3, is_difference: b.is_negative() }),
        forms: Vec::new(),
        result: Sum::of([a, b]).to_term().pow(3).into(),
    })
}
