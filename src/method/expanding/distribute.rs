//! Every term times every term.

use super::collect;
use super::round::{Round, innermost, replace_innermost};
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::{Base, HIGHEST_POWER, Sum, Term, too_long};

pub(super) fn round(sides: &[Sum]) -> Result<Option<Round>> {
    let terms: Vec<&Term> = sides.iter().flat_map(innermost).collect();
    let count = |term: &Term| term.brackets().map(|(_, exponent)| exponent).sum::<u32>();
    let is_bare = |term: &&Term| term.powers.len() == 1 && term.unsigned().number.is_plain_one();
    let reason = match terms.iter().map(|term| count(term)).max() {
        None => return Ok(None),
        Some(most) if most > HIGHEST_POWER => return Err(too_long()),
        Some(1) if terms.iter().all(is_bare) => {
            Reason::DropBrackets { minus: terms.iter().any(|term| term.is_negative()) }
        }
        Some(most) => Reason::Distribute { two_brackets: most > 1 },
    };
    let on_all = |sides: &[Sum], change: fn(&Term) -> Sum| -> Vec<Sum> {
        sides.iter().map(|side| replace_innermost(side, &change)).collect()
    };
    let spread = on_all(sides, spread);
    let multiplied = on_all(&spread, multiply);
    let collected: Vec<Sum> = multiplied.iter().map(collect::in_brackets).collect();
    let forms = [(spread != sides).then_some(&spread), (multiplied != collected).then_some(&multiplied)];
    let forms = forms.into_iter().flatten().map(|sides| sides.iter().map(Expr::from).collect()).collect();
    Ok(Some(Round { method: Method::Distribute, reason, forms, sides: collected }))
}

/// Writes a power of a bracket as a product.
fn spread(term: &Term) -> Sum {
    let powers = term.powers.iter().flat_map(|(base, exponent)| match base {
        Base::Letter(_) => vec![(base.clone(), *exponent)],
        Base::Bracket(_) => vec![(base.clone(), 1); *exponent as usize],
    });
    Sum(vec![Term { number: term.number.clone(), powers: powers.collect() }])
}

/// Multiplies the first two brackets, or else the only one by what stands before it.
fn multiply(term: &Term) -> Sum {
    let products =
        |left: &Sum, right: &Sum| Sum::of(left.0.iter().flat_map(|one| right.map(|other| one.times(other)).0));
    let mut front = term.with_exponents(|base, exponent| if matches!(base, Base::Letter(_)) { exponent } else { 0 });
    match &term.brackets().map(|(inner, _)| inner).collect::<Vec<_>>()[..] {
        [] => front.into(),
        [only] => products(&front.into(), only),
        [first, second, others @ ..] => {
            let brackets = [products(first, second)].into_iter().chain(others.iter().copied().cloned());
            front.powers.extend(brackets.map(|inner| (Base::Bracket(inner), 1)));
            front.into()
        }
    }
}
