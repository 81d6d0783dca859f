//! The binomial formulas: (a ± b)ⁿ, and (a + b)(a − b).

use rug::Integer;

use super::round::{Round, innermost, is_innermost, replace_innermost};
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::{Identity, Reason};
use crate::method::sum::{Base, HIGHEST_POWER, Sum, Term, too_long};
use crate::number::Number;

/// A factor of a term, after a formula has been used on it if one fits.
struct Piece {
    identity: Option<Identity>,
    /// Its terms, with a and b put in.
    shown: Vec<Expr>,
    power: (Base, u32),
}

pub(super) fn round(sides: &[Sum]) -> Result<Option<Round>> {
    let terms: Vec<&Term> = sides.iter().flat_map(innermost).collect();
    if terms.iter().flat_map(|term| term.brackets()).any(|(_, exponent)| exponent > HIGHEST_POWER) {
        return Err(too_long());
    }
    let mut identities = Vec::new();
    for identity in terms.into_iter().flat_map(pieces).filter_map(|piece| piece.identity) {
        identities.extend(Some(identity).filter(|identity| !identities.contains(identity)));
    }
    let result = |term: &Term| {
        Sum::from(Term {
            number: term.number.clone(),
            powers: pieces(term).into_iter().map(|piece| piece.power).collect(),
        })
    };
    Ok((!identities.is_empty()).then(|| Round {
        method: Method::Binomial,
        reason: Reason::Binomial(identities),
        forms: vec![sides.iter().map(shown).collect()],
        sides: sides.iter().map(|side| replace_innermost(side, &result)).collect(),
    }))
}

fn shown(sum: &Sum) -> Expr {
    let terms = sum.0.iter().flat_map(|term| {
        let factors: Vec<Vec<Expr>> = match is_innermost(term) {
            true => pieces(term).into_iter().map(|piece| piece.shown).collect(),
            false => term.powers.iter().map(|(base, exponent)| vec![shown(&base.to_sum()).pow(*exponent)]).collect(),
        };
        match &factors[..] {
            [only] if term.number.is_plain_one() => only.clone(),
            _ => vec![Expr::Product(
                [Expr::from(&term.number)].into_iter().chain(factors.into_iter().map(Expr::Terms)).collect(),
            )],
        }
    });
    Expr::Terms(terms.collect())
}

fn pieces(term: &Term) -> Vec<Piece> {
    let (mut pieces, mut left) = (Vec::new(), term.powers.clone());
    while !left.is_empty() {
        let power = left.remove(0);
        let partner = left.iter().enumerate().find_map(|(index, other)| Some((index, conjugates(&power, other)?)));
        pieces.push(match (binomial(&power.0), partner) {
            (_, Some((index, [a, b]))) => {
                left.remove(index);
                let squares = Sum::of([a.pow(2), b.pow(2).negated()]);
                let shown = vec![Expr::from(a).pow(2), Expr::from(b).pow(2).negative()];
                Piece { identity: Some(Identity::DifferenceOfSquares), shown, power: (Base::Bracket(squares), 1) }
            }
            (Some([a, b]), _) if power.1 > 1 => raised(a, b, power.1),
            _ => Piece {
                identity: None,
                shown: vec![Expr::Product(vec![Term::power(power.0.clone(), power.1).into()])],
                power,
            },
        });
    }
    pieces
}

fn binomial(base: &Base) -> Option<&[Term; 2]> {
    if let Base::Bracket(sum) = base { sum.0[..].try_into().ok() } else { None }
}

/// a and b, if the two are a + b and a − b in any order.
fn conjugates(one: &(Base, u32), other: &(Base, u32)) -> Option<[Term; 2]> {
    let ([first, second], other) = binomial(&one.0).zip(binomial(&other.0)).filter(|_| (one.1, other.1) == (1, 1))?;
    let fits = |&(a, b): &(&Term, &Term)| other.contains(a) && other.contains(&b.negated());
    [(first, second), (second, first)].into_iter().find(fits).map(|(a, b)| [a.clone(), b.unsigned()])
}

fn raised(a: &Term, b: &Term, exponent: u32) -> Piece {
    let (mut shown, mut terms) = (Vec::new(), Vec::new());
    for k in 0..=exponent {
        let count = Number::from(Integer::from(Integer::binomial_u(exponent, k)));
        terms.push(a.pow(exponent - k).times(&b.pow(k)).scaled(&count));
        let factors = [
            (!count.is_plain_one()).then(|| Expr::from(count)),
            (k < exponent).then(|| Expr::from(a).pow(exponent - k)),
            (k > 0).then(|| Expr::from(b.unsigned()).pow(k)),
        ];
        shown.push(Expr::Times(factors.into_iter().flatten().collect()).negative_if(b.is_negative() && k % 2 == 1));
    }
    let identity = match exponent {
        2 if b.is_negative() => Identity::SquareOfDifference,
        2 => Identity::SquareOfSum,
        _ => Identity::Power { exponent, is_difference: b.is_negative() },
    };
    Piece { identity: Some(identity), shown, power: (Base::Bracket(Sum::of(terms)), 1) }
}
