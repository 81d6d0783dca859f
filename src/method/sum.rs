//! An expression as the rules see it: its terms in their written order, with their brackets kept.

use rug::Rational;

use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::poly::{Letter, Monomial, MultiPoly, Poly};
use crate::run::Run;

/// Nobody multiplies a bracket out to a higher power by hand.
pub(super) const HIGHEST_POWER: u32 = 30;

/// No term is 0, so 0 is the empty sum.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sum(pub Vec<Term>);

/// A number times powers. The letters stand before the brackets.
#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub number: Number,
    pub powers: Vec<(Base, u32)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Base {
    Letter(Letter),
    /// It has two terms or more.
    Bracket(Sum),
}

/// Ends the working. The result is then given without it.
pub(super) fn too_long() -> Error {
    limits::too_large("size-steps")
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.is_like(other) && (&self.number - &other.number).is_plain_zero()
    }
}

/// Brackets are the same in any order of their terms.
impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Letter(one), Self::Letter(other)) => one == other,
            (Self::Bracket(Sum(one)), Self::Bracket(Sum(other))) => {
                let count = |terms: &[Term], term: &Term| terms.iter().filter(|&own| own == term).count();
                one.len() == other.len() && one.iter().all(|term| count(one, term) == count(other, term))
            }
            _ => false,
        }
    }
}

impl Base {
    pub fn to_sum(&self) -> Sum {
        Term::power(self.clone(), 1).into()
    }

    pub fn has(&self, letter: Letter) -> bool {
        match self {
            Self::Letter(own) => *own == letter,
            Self::Bracket(sum) => sum.has(letter),
        }
    }
}

impl Term {
    pub fn constant(number: impl Into<Number>) -> Self {
        Self { number: number.into(), powers: Vec::new() }
    }

    pub fn power(base: Base, exponent: u32) -> Self {
        Self { number: Number::one(), powers: Vec::from_iter((exponent > 0).then_some((base, exponent))) }
    }

    pub fn letter(letter: Letter) -> Self {
        Self::power(Base::Letter(letter), 1)
    }

    pub fn with_number(&self, number: impl Into<Number>) -> Self {
        Self { number: number.into(), powers: self.powers.clone() }
    }

    pub fn scaled(&self, factor: &Number) -> Self {
        self.with_number(&self.number * factor)
    }

    pub fn negated(&self) -> Self {
        self.with_number(-&self.number)
    }

    /// Equal bases become one power.
    pub fn times(&self, other: &Self) -> Self {
        let mut product = self.scaled(&other.number);
        for (base, exponent) in &other.powers {
            match product.powers.iter_mut().find(|(own, _)| own == base) {
                Some((_, own)) => *own += exponent,
                None => product.powers.push((base.clone(), *exponent)),
            }
        }
        product.powers.sort_by_key(|(base, _)| match base {
            Base::Letter(letter) => (false, Some(*letter)),
            Base::Bracket(_) => (true, None),
        });
        product
    }

    pub fn pow(&self, exponent: u32) -> Self {
        self.with_exponents(|_, own| own * exponent).with_number(self.number.pow(exponent))
    }

    pub fn with_exponents(&self, exponent: impl Fn(&Base, u32) -> u32) -> Self {
        let powers = self.powers.iter().map(|(base, own)| (base.clone(), exponent(base, *own)));
        Self { number: self.number.clone(), powers: powers.filter(|&(_, exponent)| exponent > 0).collect() }
    }

    /// Divided by the powers of `factor`, as far as it has them.
    pub fn without(&self, factor: &Self) -> Self {
        self.with_exponents(|base, own| own.saturating_sub(factor.exponent(base)))
    }

    /// The term with a rational number whose power this is. For an even index it is the positive one.
    pub fn root(&self, index: u32) -> Option<Self> {
        let value = self.number.as_rational().filter(|value| **value > 0 || index % 2 == 1)?;
        let root = Rational::from((value.numer().clone().root(index), value.denom().clone().root(index)));
        let root = self.with_exponents(|_, own| own / index).with_number(root);
        (root.pow(index) == *self).then_some(root)
    }

    pub fn exponent(&self, base: &Base) -> u32 {
        self.powers.iter().find(|(own, _)| own == base).map_or(0, |(_, exponent)| *exponent)
    }

    /// Whether the two differ in their numbers at most.
    pub fn is_like(&self, other: &Self) -> bool {
        self.powers.len() == other.powers.len() && self.powers.iter().all(|power| other.powers.contains(power))
    }

    /// Whether it is one letter or one bracket, whose power needs no rewriting to be seen.
    pub fn is_base(&self) -> bool {
        self.unsigned().number.is_plain_one() && matches!(self.powers[..], [(_, 1)])
    }

    pub fn is_constant(&self) -> bool {
        self.powers.is_empty()
    }

    /// Whether it is written with a minus in front.
    pub fn is_negative(&self) -> bool {
        let number = self.number.split_factor().map_or(&self.number, |(factor, _)| factor);
        number.to_surd().is_some_and(|surd| matches!(surd.terms(), [only] if only.coefficient < 0))
    }

    pub fn unsigned(&self) -> Self {
        if self.is_negative() { self.negated() } else { self.clone() }
    }

    pub fn has(&self, letter: Letter) -> bool {
        self.powers.iter().any(|(base, _)| base.has(letter))
    }

    pub fn brackets(&self) -> impl Iterator<Item = (&Sum, u32)> {
        self.powers.iter().filter_map(|(base, exponent)| match base {
            Base::Bracket(sum) => Some((sum, *exponent)),
            Base::Letter(_) => None,
        })
    }

    /// Its letters, whatever brackets it has besides.
    pub fn monomial(&self) -> Monomial {
        let letter = |(base, exponent): &(Base, u32)| {
            if let Base::Letter(letter) = base { Some((*letter, *exponent)) } else { None }
        };
        Monomial::new(self.powers.iter().filter_map(letter).collect())
    }

    fn value(&self, run: &Run) -> Result<MultiPoly> {
        self.powers.iter().try_fold(MultiPoly::constant(self.number.clone()), |product, (base, exponent)| match base {
            Base::Letter(letter) => Ok(product.times_term(&Monomial::power(*letter, *exponent), &Number::one())),
            Base::Bracket(_) if *exponent > HIGHEST_POWER => Err(too_long()),
            Base::Bracket(sum) => product.times(&sum.value(run)?.pow(*exponent, run)?, run),
        })
    }
}

impl Sum {
    pub fn of(terms: impl IntoIterator<Item = Term>) -> Self {
        Self(terms.into_iter().filter(|term| !term.number.is_plain_zero()).collect())
    }

    /// As one factor of a product.
    pub fn to_term(&self) -> Term {
        match &self.0[..] {
            [] => Term::constant(0),
            [only] => only.clone(),
            _ => Term::power(Base::Bracket(self.clone()), 1),
        }
    }

    pub fn map(&self, change: impl Fn(&Term) -> Term) -> Self {
        Self::of(self.0.iter().map(change))
    }

    pub fn negated(&self) -> Self {
        self.map(Term::negated)
    }

    /// The terms of both, side by side.
    pub fn plus(&self, other: &Self) -> Self {
        Self([&self.0[..], &other.0[..]].concat())
    }

    /// Like terms are added up where the first of them stands.
    pub fn collected(&self) -> Self {
        let mut terms: Vec<Term> = Vec::new();
        for term in &self.0 {
            match terms.iter_mut().find(|own| own.is_like(term)) {
                Some(own) => own.number += &term.number,
                None => terms.push(term.clone()),
            }
        }
        Self::of(terms)
    }

    /// In the textbook's order, for a sum without brackets.
    pub fn sorted(&self) -> Self {
        let mut sorted = self.clone();
        sorted.0.sort_by_cached_key(|term| std::cmp::Reverse(term.monomial()));
        sorted
    }

    /// b² − 4ac rather than −4ac + b².
    pub fn positive_first(mut self) -> Self {
        let first = self.0.iter().position(|term| !term.is_negative()).unwrap_or(0);
        self.0.get_mut(..=first).unwrap_or_default().rotate_right(usize::from(first > 0));
        self
    }

    /// Without the brackets that are merely added: (x − 3) + y is x − 3 + y.
    pub fn spliced(&self) -> Self {
        Self::of(self.0.iter().flat_map(|term| Self::from(term.clone()).0))
    }

    pub fn has_like_terms(&self) -> bool {
        self.0.iter().enumerate().any(|(index, term)| self.0[..index].iter().any(|other| term.is_like(other)))
    }

    pub fn has_brackets(&self) -> bool {
        self.0.iter().any(|term| term.brackets().next().is_some())
    }

    /// Whether there is nothing left to multiply out or to collect.
    pub fn is_tidy(&self) -> bool {
        !self.has_brackets() && !self.has_like_terms()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has(&self, letter: Letter) -> bool {
        self.0.iter().any(|term| term.has(letter))
    }

    pub fn as_number(&self) -> Option<Number> {
        Some(self.to_term()).filter(Term::is_constant).map(|term| term.number)
    }

    pub fn value(&self, run: &Run) -> Result<MultiPoly> {
        self.0.iter().try_fold(MultiPoly::default(), |sum, term| Ok(&sum + &term.value(run)?))
    }

    /// Multiplied out, in the textbook's order.
    pub fn standard(&self, run: &Run) -> Result<Self> {
        Ok(Self::from(&self.value(run)?.settled(run)?))
    }

    /// The polynomial and its letter, if this is tidy and has just one.
    pub fn in_one_letter(&self, run: &Run) -> Result<Option<(Poly, Letter)>> {
        if !self.is_tidy() {
            return Ok(None);
        }
        let value = self.value(run)?;
        let [letter] = value.letters()[..] else { return Ok(None) };
        Ok(value.to_dense(letter).map(|poly| (poly, letter)))
    }

    pub fn from_dense(poly: &Poly, letter: Letter) -> Self {
        Self::from(&MultiPoly::from_dense(poly, letter))
    }

    /// About the room that it takes on paper, in terms with small numbers.
    pub fn size(&self) -> usize {
        let size = |term: &Term| number_size(&term.number) + term.brackets().map(|(sum, _)| sum.size()).sum::<usize>();
        self.0.iter().map(size).sum()
    }
}

pub(super) fn number_size(number: &Number) -> usize {
    match number {
        Number::Formula(formula) => 1 + formula.length as usize / 4,
        exact => 1 + exact.bits() as usize / 32,
    }
}

/// A bracket that stands alone is dropped.
impl From<Term> for Sum {
    fn from(term: Term) -> Self {
        match &term.powers[..] {
            [(Base::Bracket(inner), 1)] if term.number.is_plain_one() => inner.clone(),
            _ => Self::of([term]),
        }
    }
}

impl From<Number> for Sum {
    fn from(number: Number) -> Self {
        Term::constant(number).into()
    }
}

impl From<&MultiPoly> for Sum {
    fn from(poly: &MultiPoly) -> Self {
        Self::of(poly.terms().iter().map(|(monomial, number)| Term {
            number: number.clone(),
            powers: monomial.powers().iter().map(|&(letter, exponent)| (Base::Letter(letter), exponent)).collect(),
        }))
    }
}
