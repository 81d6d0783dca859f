//! One step of multiplying out, and the walk to the innermost brackets that it works on.

use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::{Base, Sum, Term};

pub(in crate::method) struct Round {
    pub method: Method,
    pub reason: Reason,
    /// The lines before the last, each with all sides.
    pub forms: Vec<Vec<Expr>>,
    pub sides: Vec<Sum>,
}

/// The terms whose brackets have no brackets in them.
pub(super) fn innermost(sum: &Sum) -> Vec<&Term> {
    let within = |term| match is_innermost(term) {
        true => vec![term],
        false => term.brackets().flat_map(|(inner, _)| innermost(inner)).collect(),
    };
    sum.0.iter().flat_map(within).filter(|term| term.brackets().next().is_some()).collect()
}

pub(super) fn is_innermost(term: &Term) -> bool {
    term.brackets().all(|(inner, _)| !inner.has_brackets())
}

/// Puts what `change` makes of each innermost term in its place.
pub(super) fn replace_innermost(sum: &Sum, change: &impl Fn(&Term) -> Sum) -> Sum {
    Sum::of(sum.0.iter().flat_map(|term| match term.brackets().next() {
        None => vec![term.clone()],
        Some(_) if is_innermost(term) => change(term).0,
        Some(_) => vec![map_brackets(term, |inner| replace_innermost(inner, change))],
    }))
}

/// Brackets that have become equal stay apart, and one that is down to one term joins the factors before it.
pub(in crate::method) fn map_brackets(term: &Term, change: impl Fn(&Sum) -> Sum) -> Term {
    let (mut product, mut brackets) = (Term::constant(term.number.clone()), Vec::new());
    for (base, exponent) in &term.powers {
        match if let Base::Bracket(inner) = base { change(inner) } else { base.to_sum() } {
            inner if inner.0.len() > 1 => brackets.push((Base::Bracket(inner), *exponent)),
            single => product = product.times(&single.to_term().pow(*exponent)),
        }
    }
    product.powers.extend(brackets);
    product
}
