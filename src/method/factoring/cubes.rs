//! a³ ± b³ = (a ± b)(a² ∓ ab + b²).

use super::rewrite::{Look, Rewrite};
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::{Identity, Reason};
use crate::method::sum::Sum;

pub(in crate::method) fn fit(sum: &Sum, _: Look) -> Option<Rewrite> {
    let [one, other] = &sum.0[..] else { return None };
    let (first, second) = if one.is_negative() { (other, one) } else { (one, other) };
    let (a, b) = (first.root(3).filter(|a| !a.is_negative())?, second.root(3)?);
    let (method, identity) = match b.is_negative() {
        true => (Method::DifferenceOfCubes, Identity::DifferenceOfCubes),
        false => (Method::SumOfCubes, Identity::SumOfCubes),
    };
    let cubes = vec![Expr::from(&a).pow(3), Expr::from(b.unsigned()).pow(3).negative_if(b.is_negative())];
    let quadratic = Sum::of([a.pow(2), a.times(&b).negated(), b.pow(2)]);
    Some(Rewrite {
        method,
        reason: Reason::Pattern(sum.clone(), identity),
        forms: Vec::from_iter((!a.is_base() || !b.is_base()).then_some(Expr::Terms(cubes))),
        result: Sum::of([a, b]).to_term().times(&quadratic.to_term()).into(),
    })
}
