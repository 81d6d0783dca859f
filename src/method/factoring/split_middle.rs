//! ax² + bx + c: two numbers with the product ac and the sum b split the middle term, and the four are grouped.

use super::grouping;
use super::rewrite::{Look, Rewrite};
use super::trinomial::Trinomial;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::Sum;
use crate::number::Number;

pub(super) fn fit(sum: &Sum, look: Look) -> Option<Rewrite> {
    let trinomial = Trinomial::of(sum, look.insists).filter(|own| look.insists || !own.is_for_substitution())?;
    let mut pair = trinomial.pair()?;
    // With the negative one first, no minus need be pulled out of the second group.
    if pair[1] < 0 && pair[0] > 0 {
        pair.swap(0, 1);
    }
    let split = trinomial.terms(&pair);
    let grouped = grouping::fit(&split, look)?;
    let [a, _, c] = trinomial.numbers.clone().map(Number::from);
    Some(Rewrite {
        method: Method::SplitMiddle,
        reason: Reason::SplitMiddle { ends: [a, c], pair: pair.map(Number::from) },
        forms: [trinomial.reordering(sum), vec![split.into()], grouped.forms].concat(),
        result: grouped.result,
    })
}
