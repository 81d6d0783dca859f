//! a² − b² = (a + b)(a − b).

use super::rewrite::{Look, Rewrite};
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::pad::Pad;
use crate::method::step::{Identity, Reason};
use crate::method::sum::{Sum, Term};

pub(in crate::method) fn fit(sum: &Sum, _: Look) -> Option<Rewrite> {
    let [one, other] = &sum.0[..] else { return None };
    let roots = |(plus, minus): (&Term, &Term)| Some([plus.root(2)?, minus.negated().root(2)?]);
    [(one, other), (other, one)].into_iter().find_map(roots).map(|[a, b]| rewrite(sum, &a, &b))
}

/// x² − 2 over ℝ, and x² + 2 over ℂ.
pub(in crate::method) fn with_radicals(sum: &Sum, pad: &Pad) -> Result<Option<Rewrite>> {
    let [power, constant] = &sum.0[..] else { return Ok(None) };
    let Some(a) = power.root(2).filter(|_| constant.is_constant() && pad.setting.irrational) else { return Ok(None) };
    let b = (-&constant.number).sqrt(pad.run)?;
    Ok((pad.setting.complex || b.is_plainly_real()).then(|| rewrite(sum, &a, &Term::constant(b))))
}

fn rewrite(sum: &Sum, a: &Term, b: &Term) -> Rewrite {
    let is_plain = a.is_base() && b.is_base() && !sum.0[0].is_negative();
    let [plus, minus] = [b.clone(), b.negated()].map(|b| Sum::of([a.clone(), b]).to_term());
    Rewrite {
        method: Method::DifferenceOfSquares,
        reason: Reason::Pattern(sum.clone(), Identity::DifferenceOfSquares),
        forms: Vec::from_iter(
            (!is_plain).then(|| Expr::Terms(vec![Expr::from(a).pow(2), Expr::from(b).pow(2).negative()])),
        ),
        result: plus.times(&minus).into(),
    }
}
