//! x² + px + q = (x + m)(x + n), where m + n = p and mn = q.

use super::rewrite::{Look, Rewrite};
use super::trinomial::Trinomial;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::Sum;

pub(super) fn fit(sum: &Sum, look: Look) -> Option<Rewrite> {
    let trinomial = Trinomial::of(sum, look.insists)?;
    if trinomial.numbers[0] != 1 || trinomial.is_for_substitution() && !look.insists {
        return None;
    }
    let pair = trinomial.pair()?.map(|number| trinomial.y.with_number(number));
    let [one, other] = pair.clone().map(|term| Sum::of([trinomial.x.clone(), term]).to_term());
    Some(Rewrite {
        method: Method::SumProduct,
        reason: Reason::SumProduct { pair },
        forms: trinomial.reordering(sum),
        result: one.times(&other).into(),
    })
}
