//! A new letter for the power or the bracket of which every term is a power.

use super::candidates::first_root;
use super::name::Method;
use super::pad::Pad;
use super::sum::{Base, Sum, Term};
use crate::error::Result;
use crate::poly::Letter;
use rug::Integer;

#[derive(Clone)]
pub(super) struct Substitution {
    pub meaning: Term,
}

impl Substitution {
    /// One that leaves a quadratic, or something with a rational root.
    pub fn that_solves(sum: &Sum, pad: &Pad) -> Result<Option<Self>> {
        Self::find(sum, 2, pad)
    }

    /// One that leaves something with a rational root.
    pub fn that_factors(sum: &Sum, pad: &Pad) -> Result<Option<Self>> {
        Self::find(sum, 1, pad)
    }

    fn find(sum: &Sum, solvable_degree: usize, pad: &Pad) -> Result<Option<Self>> {
        let Some(found) = Self::of(sum).filter(|_| sum.0.len() > 2 || pad.wants(Method::Substitution)) else {
            return Ok(None);
        };
        let Some((poly, _)) = found.apply(sum, Letter::X).in_one_letter(pad.run)? else { return Ok(None) };
        let is_of_use =
            poly.degree() > 1 && (poly.degree() <= solvable_degree || first_root(&poly, pad.run)?.is_some());
        Ok(is_of_use.then_some(found))
    }

    fn of(sum: &Sum) -> Option<Self> {
        let mut terms = sum.0.iter().filter(|term| !term.is_constant());
        let first = terms.clone().next()?;
        let common = |base: &Base, _| {
            terms.clone().fold(Integer::new(), |common, term| common.gcd_u(term.exponent(base))).to_u32_wrapping()
        };
        let found = Self { meaning: first.with_exponents(common).with_number(1) };
        let is_letter = matches!(found.meaning.powers[..], [(Base::Letter(_), 1)]);
        (!is_letter && terms.all(|term| found.meaning.pow(found.power(term)).is_like(term))).then_some(found)
    }

    fn power(&self, term: &Term) -> u32 {
        self.meaning.powers.first().map_or(0, |(base, exponent)| term.exponent(base) / exponent)
    }

    pub fn apply(&self, sum: &Sum, letter: Letter) -> Sum {
        sum.map(|term| Term::letter(letter).pow(self.power(term)).scaled(&term.number))
    }
}

impl Term {
    /// With `value` for `letter`, in its brackets too. Nothing is multiplied out.
    pub(super) fn substituted(&self, letter: Letter, value: &Term) -> Self {
        self.powers.iter().fold(Self::constant(self.number.clone()), |product, (base, exponent)| {
            let factor = match base {
                Base::Letter(own) if *own == letter => value.clone(),
                Base::Letter(own) => Self::letter(*own),
                Base::Bracket(inner) => inner.map(|term| term.substituted(letter, value)).spliced().to_term(),
            };
            product.times(&factor.pow(*exponent))
        })
    }
}
