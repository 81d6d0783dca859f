//! Adding a term and taking it away again leaves a difference of squares: x⁴ + 4 = (x² + 2)² − 4x².

use super::difference_of_squares;
use super::rewrite::{Look, Rewrite};
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::{Sum, Term};
use crate::number::Number;

/// Where the first and the last term are squares, this mends the one in the middle.
pub(super) fn middle_term(sum: &Sum, look: Look) -> Option<Rewrite> {
    let sorted = sum.is_tidy().then(|| sum.sorted())?;
    let ([first, last] | [first, _, last]) = &sorted.0[..] else { return None };
    let (a, b) = (first.root(2)?, last.root(2)?);
    let middle = Sum(sorted.0[1..sorted.0.len() - 1].to_vec());
    [b.clone(), b.negated()].into_iter().find_map(|b| {
        let needed = a.times(&b).scaled(&2.into());
        let added = Sum::from(needed.clone()).plus(&middle.negated()).collected().to_term();
        let result = Sum::of([Sum::of([a.clone(), b]).to_term().pow(2), added.negated()]);
        difference_of_squares::fit(&result, look).filter(|_| added.is_like(&needed))?;
        Some(rewrite(Sum::of([first.clone(), needed, last.clone(), added.negated()]), added, result))
    })
}

/// x² + px + q = (x + p/2)² − (p/2)² + q, which is used on request only.
pub(super) fn constant_term(sum: &Sum, look: Look) -> Option<Rewrite> {
    let sorted = (sum.is_tidy() && look.insists).then(|| sum.sorted())?;
    let [first, middle, last] = &sorted.0[..] else { return None };
    let a = first.root(2).filter(|a| a.powers.iter().all(|(base, exponent)| middle.exponent(base) == *exponent))?;
    let half = Number::from(a.number.as_rational()?.clone().recip() / 2u32);
    let b = middle.without(&a).scaled(&half);
    let added = b.pow(2);
    let rest = Sum::of([added.negated(), last.clone()]).collected();
    let form = Sum::of([first.clone(), middle.clone(), added.clone(), added.negated(), last.clone()]);
    let result = Sum::from(Sum::of([a, b]).to_term().pow(2)).plus(&rest);
    (rest.0.len() == 1).then(|| rewrite(form, added, result))
}

fn rewrite(form: Sum, added: Term, result: Sum) -> Rewrite {
    Rewrite { method: Method::CompleteSquare, reason: Reason::AddAndSubtract(added), forms: vec![form.into()], result }
}
