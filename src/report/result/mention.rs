//! How feedback names terms and factors.

use crate::error::Result;
use crate::poly::{Monomial, MultiPoly};
use crate::report::Subject;
use crate::report::document::Text;
use crate::report::math::Math;
use crate::report::term::{Edge, Term};

/// A longer list of terms or roots is cut short.
const MOST_LISTED: usize = 6;

pub(super) fn listed(items: impl IntoIterator<Item = impl Into<Text>>) -> Text {
    let mut items: Vec<Text> = items.into_iter().map(Into::into).collect();
    if items.len() > MOST_LISTED {
        let count = items.split_off(MOST_LISTED - 1).len();
        items.push(say!("list-more", count));
    }
    Text::and(items)
}

/// In brackets if it is a sum.
pub(super) fn factor(poly: &MultiPoly, subject: Subject) -> Result<Math> {
    let term = subject.notation.in_full().multi_term(poly)?;
    Ok(if term.is_sum() { term.operand() } else { term.into() })
}

/// x − `centre`.
pub(super) fn base(centre: &MultiPoly, subject: Subject) -> Result<Math> {
    let main = subject.notation.main.unwrap_or(subject.notation.variable.into());
    factor(&(&MultiPoly::letter(main) - centre), subject)
}

/// "the term with x² and the constant term", in powers of `base` if there is one.
pub(super) fn terms(monomials: &[Monomial], base: Option<Math>) -> Text {
    let power = |monomial: &Monomial| match &base {
        Some(base) => Math::from(Term::atom(base.clone(), Edge::Closed).pow(monomial.degree())),
        None => Term::monomial(monomial.powers()).into(),
    };
    let powers: Vec<Math> = monomials.iter().filter(|monomial| !monomial.is_one()).map(power).collect();
    match (powers.len(), monomials.iter().any(Monomial::is_one)) {
        (0, _) => say!("in-constant-term"),
        (count, false) => say!("in-terms", count, powers = listed(powers)),
        (count, true) => say!("in-terms-and-constant", count, powers = listed(powers)),
    }
}
