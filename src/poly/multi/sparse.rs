//! The polynomial in several letters: its terms, its sums, and its views as a polynomial in one of them.

use std::ops::{Add, Neg, Sub};

use super::letter::Letter;
use super::monomial::Monomial;
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// The terms are in textbook order, and none is a plain zero. A formula may still be zero until it is `settled`.
#[derive(Clone, Debug, Default)]
pub(crate) struct MultiPoly {
    terms: Vec<(Monomial, Number)>,
}

impl MultiPoly {
    /// The sum of `terms`, in any order.
    pub fn from_terms(terms: impl IntoIterator<Item = (Monomial, Number)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        // This sort merges runs that are in order already, so a sum takes linear time.
        terms.sort_by(|one, other| other.0.cmp(&one.0));
        terms.dedup_by(|next, kept| {
            let like = next.0 == kept.0;
            if like {
                kept.1 += &next.1;
            }
            like
        });
        terms.retain(|(_, coefficient)| !coefficient.is_plain_zero());
        Self { terms }
    }

    pub fn term(monomial: Monomial, coefficient: Number) -> Self {
        Self::from_terms([(monomial, coefficient)])
    }

    pub fn constant(value: Number) -> Self {
        Self::term(Monomial::one(), value)
    }

    pub fn letter(letter: Letter) -> Self {
        Self::term(Monomial::power(letter, 1), Number::one())
    }

    pub fn from_dense(poly: &Poly, letter: Letter) -> Self {
        Self::from_terms(poly.terms().rev().map(|(power, c)| (Monomial::power(letter, power as u32), c.clone())))
    }

    /// The same polynomial, unless it has another letter.
    pub fn to_dense(&self, letter: Letter) -> Option<Poly> {
        let coefficients = self.coefficients_in(letter);
        coefficients.iter().map(Self::as_constant).collect::<Option<_>>().map(Poly::new)
    }

    /// The leading term comes first.
    pub fn terms(&self) -> &[(Monomial, Number)] {
        &self.terms
    }

    pub fn into_terms(self) -> Vec<(Monomial, Number)> {
        self.terms
    }

    pub fn leading(&self) -> Number {
        self.terms.first().map_or_else(Number::zero, |(_, coefficient)| coefficient.clone())
    }

    pub fn coefficient(&self, monomial: &Monomial) -> Number {
        let place = self.terms.binary_search_by(|(own, _)| monomial.cmp(own));
        place.map_or_else(|_| Number::zero(), |place| self.terms[place].1.clone())
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn as_constant(&self) -> Option<Number> {
        self.terms.first().is_none_or(|(monomial, _)| monomial.is_one()).then(|| self.leading())
    }

    pub fn is_rational(&self) -> bool {
        self.terms.iter().all(|(_, coefficient)| coefficient.as_rational().is_some())
    }

    /// The room that it takes.
    pub fn bits(&self) -> f64 {
        self.terms.iter().map(|(monomial, c)| c.bits() + 8.0 * size_of_val(monomial.powers()) as f64).sum()
    }

    /// In their order.
    pub fn letters(&self) -> Vec<Letter> {
        let mut letters = Vec::new();
        for &(letter, _) in self.terms.iter().flat_map(|(monomial, _)| monomial.powers()) {
            if !letters.contains(&letter) {
                letters.push(letter);
            }
        }
        letters.sort_unstable();
        letters
    }

    pub fn has(&self, letter: Letter) -> bool {
        self.terms.iter().any(|(monomial, _)| monomial.exponent(letter) > 0)
    }

    /// 0 for the zero polynomial too.
    pub fn degree_in(&self, letter: Letter) -> usize {
        self.terms.iter().map(|(monomial, _)| monomial.exponent(letter) as usize).max().unwrap_or(0)
    }

    pub fn total_degree(&self) -> usize {
        self.terms.iter().map(|(monomial, _)| monomial.degree()).max().unwrap_or(0)
    }

    /// The coefficients of the powers of `letter`, constant term first. The zero polynomial has one.
    pub fn coefficients_in(&self, letter: Letter) -> Vec<Self> {
        let mut coefficients = vec![Self::default(); self.degree_in(letter) + 1];
        for (monomial, c) in &self.terms {
            coefficients[monomial.exponent(letter) as usize].terms.push((monomial.without(letter), c.clone()));
        }
        coefficients
    }

    pub fn from_coefficients(letter: Letter, coefficients: &[Self]) -> Self {
        Self::from_terms(
            coefficients
                .iter()
                .enumerate()
                .rev()
                .filter(|(_, c)| !c.is_zero())
                .flat_map(|(power, c)| c.times_term(&Monomial::power(letter, power as u32), &Number::one()).terms),
        )
    }

    /// Every term that is zero is dropped, so that the degrees are sure.
    pub fn settled(mut self, run: &Run) -> Result<Self> {
        for (_, coefficient) in self.terms.iter_mut().filter(|(_, c)| c.as_formula().is_some()) {
            *coefficient = coefficient.simplified(run)?;
        }
        self.terms.retain(|(_, coefficient)| !coefficient.is_plain_zero());
        Ok(self)
    }

    pub fn equals(&self, other: &Self, run: &Run) -> Result<bool> {
        (self - other).terms.iter().try_fold(true, |equal, (_, c)| Ok(equal && c.is_zero(run)?))
    }

    pub fn scaled(&self, factor: &Number) -> Self {
        self.times_term(&Monomial::one(), factor)
    }

    pub fn times_term(&self, monomial: &Monomial, factor: &Number) -> Self {
        let products = self.terms.iter().map(|(own, c)| (own.times(monomial), c * factor));
        Self { terms: products.filter(|(_, c)| !c.is_plain_zero()).collect() }
    }

    pub fn derivative(&self, letter: Letter) -> Self {
        let once = Monomial::power(letter, 1);
        let derive = |(own, c): &(Monomial, Number)| Some((own.quotient(&once)?, c.scaled(own.exponent(letter))));
        Self { terms: self.terms.iter().filter_map(derive).collect() }
    }
}

impl Add for &MultiPoly {
    type Output = MultiPoly;
    fn add(self, other: Self) -> MultiPoly {
        MultiPoly::from_terms(self.terms.iter().chain(&other.terms).cloned())
    }
}

impl Neg for &MultiPoly {
    type Output = MultiPoly;
    fn neg(self) -> MultiPoly {
        MultiPoly { terms: self.terms.iter().map(|(monomial, c)| (monomial.clone(), -c)).collect() }
    }
}

impl Sub for &MultiPoly {
    type Output = MultiPoly;
    fn sub(self, other: Self) -> MultiPoly {
        self + &-other
    }
}
