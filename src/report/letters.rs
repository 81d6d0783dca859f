//! Polynomials in several letters as formulas that read back as the same.

use super::math::{Math, Times, math};
use super::notation::Notation;
use super::term::{Edge, Rank, Term};
use crate::error::Result;
use crate::number::Number;
use crate::parse::is_product;
use crate::poly::{Letter, Monomial, MultiPoly};

impl From<Letter> for Math {
    fn from(letter: Letter) -> Self {
        let symbol = Self::from(letter.symbol());
        match letter.index() {
            Some(index) => symbol.indexed(index),
            None => symbol,
        }
    }
}

/// What the cells of a scheme hold.
pub(crate) trait Entry {
    fn term(&self, notation: Notation) -> Result<Term>;

    /// As the coefficient of this power of the variable.
    fn times_power(&self, power: usize, notation: Notation) -> Result<Term> {
        let factor = self.term(notation)?;
        Ok(if power == 0 { factor } else { factor.times(notation.variable_term().pow(power)) })
    }
}

impl Entry for Number {
    fn term(&self, notation: Notation) -> Result<Term> {
        notation.term(self)
    }
}

impl Entry for MultiPoly {
    fn term(&self, notation: Notation) -> Result<Term> {
        notation.multi_term(self)
    }

    fn times_power(&self, power: usize, notation: Notation) -> Result<Term> {
        let variable = Monomial::power(notation.main.unwrap_or(Letter::X), power as u32);
        match self.terms() {
            _ if power == 0 => notation.multi_term(self),
            [(monomial, coefficient)] => notation.lettered(coefficient, &monomial.times(&variable)),
            terms => {
                let is_minus = !terms.is_empty() && !terms.iter().any(|(_, c)| notation.is_positive(c));
                let sum = if is_minus { notation.multi_term(&-self)? } else { notation.positive_first(self)? };
                Ok(sum.times(Term::monomial(variable.powers())).negated_if(is_minus))
            }
        }
    }
}

impl Term {
    pub fn letter(letter: Letter) -> Self {
        Self::atom(letter.into(), Edge::Closed)
    }

    /// Letters stand side by side, unless they would spell a word.
    pub fn monomial(powers: &[(Letter, u32)]) -> Self {
        let power = |&(letter, exponent): &(Letter, u32)| Math::from(letter).pow(exponent as usize);
        match powers {
            [] => Self::ONE,
            &[(letter, exponent)] => Self::letter(letter).pow(exponent as usize),
            [first, rest @ ..] => {
                let runs = powers.split_inclusive(|(letter, exponent)| *exponent > 1 || letter.index().is_some());
                let spelling = |run: &[(Letter, u32)]| run.iter().map(|power| power.0.symbol()).collect::<String>();
                let reads_back = runs.filter(|run| run.len() > 1).all(|run| is_product(&spelling(run)));
                // In ASCII a Greek letter is a name, which the next letter must not join.
                let has_name = powers.iter().any(|power| !power.0.symbol().is_ascii());
                let times = match (reads_back, has_name) {
                    (false, _) => Times::Dot,
                    (_, true) => Times::Soft,
                    _ => Times::Tight,
                };
                let row = [power(first)].into_iter().chain(rest.iter().flat_map(|own| [times.into(), power(own)]));
                Self::new(Math::Row(row.collect()), Rank::Product, [Edge::Closed; 2])
            }
        }
    }
}

impl Notation<'_> {
    /// By falling powers of the main variable, if there is one.
    pub fn multi(&self, poly: &MultiPoly) -> Result<Math> {
        self.multi_term(poly).map(Math::from)
    }

    pub(super) fn multi_term(&self, poly: &MultiPoly) -> Result<Term> {
        let mut terms: Vec<_> = poly.terms().iter().collect();
        if let Some(main) = self.main {
            terms.sort_by_key(|(monomial, _)| std::cmp::Reverse(monomial.exponent(main)));
        }
        self.sum_of(poly, terms)
    }

    /// With one term for each power of the main variable, as in (k − 1)x² + 2x + k + 3.
    pub(super) fn collected(&self, poly: &MultiPoly) -> Result<Term> {
        let Some(main) = self.main else { return self.multi_term(poly) };
        let (coefficients, mut terms) = (poly.coefficients_in(main), Vec::new());
        for (power, coefficient) in coefficients.iter().enumerate().skip(1).rev().filter(|(_, c)| !c.is_zero()) {
            terms.push(coefficient.times_power(power, *self)?);
        }
        for (monomial, coefficient) in coefficients[0].terms() {
            terms.push(self.lettered(coefficient, monomial)?);
        }
        Ok(Term::sum(terms))
    }

    fn is_positive(&self, number: &Number) -> bool {
        number.sign(self.run).is_ok_and(|sign| sign.is_gt())
    }

    /// With a positive term in front if there is one, as in b² − 4ac.
    pub(super) fn positive_first(&self, poly: &MultiPoly) -> Result<Term> {
        let mut terms: Vec<_> = poly.terms().iter().collect();
        if let Some(first) = terms.iter().position(|(_, c)| self.is_positive(c)) {
            terms[..=first].rotate_right(1);
        }
        self.sum_of(poly, terms)
    }

    fn sum_of(&self, poly: &MultiPoly, terms: Vec<&(Monomial, Number)>) -> Result<Term> {
        let has_e = self.decimals && poly.letters().iter().any(|letter| matches!(letter.symbol(), 'e' | 'E'));
        let notation = if has_e { self.in_variable('e') } else { *self };
        let term = |(monomial, coefficient): &(Monomial, Number)| notation.lettered(coefficient, monomial);
        Ok(Term::sum(terms.into_iter().map(term).collect::<Result<Vec<_>>>()?))
    }

    pub(super) fn lettered(&self, coefficient: &Number, monomial: &Monomial) -> Result<Term> {
        let powers = monomial.powers();
        let (number, letters) = (self.term(coefficient)?, Term::monomial(powers));
        // The i of a coefficient must not join a run of letters.
        if powers.len() > 1 && !coefficient.is_plainly_real() && !number.is_sum() {
            let negative = number.negative;
            let product = math![number.size(), Times::Dot, letters];
            return Ok(Term::new(product, Rank::Product, [Edge::Digit, Edge::Closed]).negated_if(negative));
        }
        Ok(number.times(letters))
    }
}
