//! ab + ac = a(b + c), where a may be a number, letters or a bracket.

use rug::{Integer, Rational};

use super::rewrite::{Look, Rewrite};
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::{Base, Sum, Term};
use crate::number::Number;

pub(super) fn fit(sum: &Sum, look: Look) -> Option<Rewrite> {
    let aligned = with_brackets_aligned(sum);
    let mut factor = greatest(&aligned);
    if factor.number.as_integer().is_none() && !look.insists {
        factor.number = Number::one();
    }
    if factor.is_constant() && factor.number.is_plain_one() {
        return None;
    }
    let mut rewrite = pull_out(&aligned, factor, look);
    rewrite.forms.extend((aligned != *sum).then(|| Expr::from(aligned)));
    Some(rewrite)
}

/// Pulls out a fraction or a minus, which is done only where it leads somewhere.
pub(in crate::method) fn number(sum: &Sum, look: Look) -> Option<Rewrite> {
    let factor = Term::constant(content(sum));
    let is_needed = !factor.number.is_plain_one() || leading(sum).is_some_and(Term::is_negative);
    is_needed.then(|| pull_out(sum, factor, look))
}

fn pull_out(sum: &Sum, factor: Term, look: Look) -> Rewrite {
    let is_negative = match factor.brackets().next() {
        Some(_) => false,
        None => leading(sum).is_some_and(Term::is_negative),
    };
    let factor = if is_negative { factor.negated() } else { factor };
    let mut rest = divided(sum, &factor);
    if rest.0.len() > 2 && rest.is_tidy() {
        rest = rest.sorted();
    }
    Rewrite {
        method: Method::CommonFactor,
        reason: Reason::CommonFactor { part: look.part(sum), factor: factor.clone() },
        forms: Vec::new(),
        result: factor.times(&rest.to_term()).into(),
    }
}

/// The term that decides on the sign. 2 − 16x³ is 2(1 − 8x³), but a longer sum is put in order first.
fn leading(sum: &Sum) -> Option<&Term> {
    if sum.0.len() > 2 && sum.is_tidy() { sum.0.iter().max_by_key(|term| term.monomial()) } else { sum.0.first() }
}

/// The greatest common factor of the terms. Its number is positive.
pub(in crate::method) fn greatest(sum: &Sum) -> Term {
    let lowest = |base: &Base, _| sum.0.iter().map(|term| term.exponent(base)).min().unwrap_or(0);
    sum.0.first().map_or(Term::constant(1), |first| first.with_exponents(lowest)).with_number(content(sum))
}

/// The number that leaves coprime whole coefficients, or 1 if they are not rational.
pub(in crate::method) fn content(sum: &Sum) -> Number {
    let (mut top, mut bottom) = (Integer::new(), Integer::from(1));
    for term in &sum.0 {
        let Some(value) = term.number.as_rational() else { return Number::one() };
        top.gcd_mut(value.numer());
        bottom.lcm_mut(value.denom());
    }
    Rational::from((top.max(1.into()), bottom)).into()
}

/// For a factor of every term, with a rational number.
pub(in crate::method) fn divided(sum: &Sum, factor: &Term) -> Sum {
    let inverse = factor.number.as_rational().map_or_else(Number::one, |value| value.clone().recip().into());
    sum.map(|term| term.without(factor).scaled(&inverse))
}

/// Writes b − a as −(a − b) where the first term has a − b.
pub(super) fn with_brackets_aligned(sum: &Sum) -> Sum {
    let Some(first) = sum.0.first() else { return sum.clone() };
    sum.map(|term| {
        term.powers.iter().fold(Term::constant(term.number.clone()), |product, (base, exponent)| {
            let opposite = base.to_sum().negated().to_term();
            let turns = first.exponent(base) == 0
                && matches!(&opposite.powers[..], [(own @ Base::Bracket(_), _)] if first.exponent(own) > 0);
            let own = first.powers.iter().map(|(own, _)| own).find(|own| turns && opposite.exponent(own) > 0);
            let factor = own.map_or_else(|| Term::power(base.clone(), 1), |own| Term::power(own.clone(), 1).negated());
            product.times(&factor.pow(*exponent))
        })
    })
}
