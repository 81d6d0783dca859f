//! Division in several letters: exact, or with a remainder where that is unique.

use std::collections::BTreeMap;

use super::letter::Letter;
use super::monomial::Monomial;
use super::sparse::MultiPoly;
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::run::Run;

/// What the letters of a term take in memory, roughly.
const TERM_BITS: f64 = 256.0;

impl MultiPoly {
    /// The quotient, if the divisor is not zero and divides this polynomial.
    pub fn exact_quotient(&self, divisor: &Self, run: &Run) -> Result<Option<Self>> {
        let Some((leading, _)) = divisor.terms().first() else { return Ok(None) };
        let letters = self.letters_with(divisor);
        if let Some(((dividend, bottom), (divisor, top))) =
            self.to_integers(&letters).zip(divisor.to_integers(&letters))
        {
            // A primitive divisor leaves a whole quotient or none (Gauss).
            let (content, divisor) = divisor.split_content();
            let rational = |quotient| Self::from_integers(quotient, &(bottom * content), &letters).scaled(&top.into());
            return Ok(dividend.exact_quotient(&divisor, run)?.map(rational));
        }
        let degree = |poly: &Self, letter| poly.degree_in(letter) as u32;
        let room = |letter| (letter, degree(self, letter).saturating_sub(degree(divisor, letter)));
        let highest = Monomial::new(self.letters().into_iter().map(room).collect());
        let fits = |monomial: &Monomial| highest.quotient(monomial).is_some();
        let next = |monomial: &Monomial| monomial.quotient(leading).filter(fits).map(Some);
        Ok(self.reduce(divisor, leading, |_| 0, next, run)?.map(|(quotient, _)| quotient))
    }

    /// The quotient and the remainder. A monomial divides term by term. Any other divisor must divide exactly, or
    /// have a number as its leading coefficient in `main`: else the quotient would have letters below the line.
    pub fn div_rem(&self, divisor: &Self, main: Letter, run: &Run) -> Result<Option<(Self, Self)>> {
        let top = Monomial::power(main, divisor.degree_in(main) as u32);
        let mut highest = divisor.terms().iter().filter(|(own, _)| own.exponent(main) == top.exponent(main));
        let leading = match divisor.terms() {
            [] => return Err(Error::undefined(say!("division-by-zero"))),
            [(monomial, _)] => monomial,
            _ if highest.all(|(monomial, _)| *monomial == top) => &top,
            _ => return Ok(self.exact_quotient(divisor, run)?.map(|quotient| (quotient, Self::default()))),
        };
        self.reduce(divisor, leading, |own| own.exponent(main), |own| Some(own.quotient(leading)), run)
    }

    /// Takes the terms by falling `rank`, under which `leading` is the divisor's greatest. For each, `next` gives
    /// the quotient's monomial, or nothing for a term of the remainder, or ends the division.
    fn reduce(
        &self,
        divisor: &Self,
        leading: &Monomial,
        rank: impl Fn(&Monomial) -> u32,
        next: impl Fn(&Monomial) -> Option<Option<Monomial>>,
        run: &Run,
    ) -> Result<Option<(Self, Self)>> {
        let inverse = divisor.coefficient(leading).inverse(run)?;
        let mut rest: BTreeMap<_, _> = self.terms().iter().map(|(m, c)| ((rank(m), m.clone()), c.clone())).collect();
        let (mut quotient, mut remainder, mut bits) = (Vec::new(), Vec::new(), 0.0);
        while let Some(((_, monomial), coefficient)) = rest.pop_last() {
            run.check()?;
            if coefficient.is_zero(run)? {
                continue;
            }
            bits += coefficient.bits() + TERM_BITS;
            limits::check_bits(bits + rest.len() as f64 * TERM_BITS, "size-quotient")?;
            let Some(step) = next(&monomial) else { return Ok(None) };
            let Some(step) = step else {
                remainder.push((monomial, coefficient));
                continue;
            };
            let factor = &coefficient * &inverse;
            for (own, c) in divisor.terms().iter().filter(|(own, _)| own != leading) {
                let product = own.times(&step);
                *rest.entry((rank(&product), product)).or_insert_with(Number::zero) += &-&(c * &factor);
            }
            quotient.push((step, factor));
        }
        Ok(Some((Self::from_terms(quotient).settled(run)?, Self::from_terms(remainder).settled(run)?)))
    }
}
