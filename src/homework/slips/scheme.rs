//! Slips in a Horner scheme.

use crate::error::Result;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Slip;
use crate::poly::{Letter, MultiPoly, Poly};
use crate::task::evaluate::times_factorials;

/// Each replay is a whole division, so a long polynomial is not replayed term by term.
const MOST_DROPPED_SIGNS: usize = 24;

/// `term` counts from the leading one.
pub(in crate::homework) fn with_sign_flipped(poly: &MultiPoly, term: usize) -> MultiPoly {
    let terms = poly.terms().iter().enumerate();
    MultiPoly::from_terms(
        terms.map(|(index, (monomial, value))| (monomial.clone(), if index == term { -value } else { value.clone() })),
    )
}

pub(in crate::homework) fn without_zeros(poly: &MultiPoly, main: Letter) -> MultiPoly {
    let present: Vec<MultiPoly> = poly.coefficients_in(main).into_iter().filter(|own| !own.is_zero()).collect();
    MultiPoly::from_coefficients(main, &present)
}

impl Examiner<'_> {
    /// The first slip with which dividing by `divisor` gives a quotient and a remainder that `is_pupils` accepts.
    pub fn slip_in_division(
        &self,
        divisor: &MultiPoly,
        is_pupils: impl Fn(&MultiPoly, &MultiPoly) -> Result<bool>,
    ) -> Result<Option<Slip>> {
        let (f, main) = (self.f, self.main());
        let mut powers = divisor.coefficients_in(main);
        let Some(leading) = powers.last().and_then(MultiPoly::as_constant).filter(|_| divisor.terms().len() > 1) else {
            return Ok(None);
        };
        let inverse = leading.inverse(self.run)?;
        let point = (powers.len() == 2).then(|| powers[0].scaled(&-&inverse));
        powers.iter_mut().rev().skip(1).for_each(|lower| *lower = -&*lower);
        let mut replays = vec![
            (Slip::PointSign(point), f.clone(), MultiPoly::from_coefficients(main, &powers)),
            (Slip::MissingZero, without_zeros(f, main), divisor.clone()),
            (Slip::MissingZero, f.clone(), without_zeros(divisor, main)),
            (Slip::LeadingCoefficient, f.clone(), divisor.scaled(&inverse)),
        ];
        let negative =
            f.terms().iter().enumerate().filter(|(_, (_, value))| value.as_rational().is_some_and(|value| *value < 0));
        for (term, (monomial, _)) in negative.take(MOST_DROPPED_SIGNS) {
            replays.push((Slip::DroppedMinus(Some(monomial.clone())), with_sign_flipped(f, term), divisor.clone()));
        }
        for (slip, dividend, slipped) in replays {
            let is_change = !dividend.equals(f, self.run)? || !slipped.equals(divisor, self.run)?;
            if let Some((quotient, remainder)) = dividend.div_rem(&slipped, main, self.run)?.filter(|_| is_change)
                && is_pupils(&quotient, &remainder)?
            {
                return Ok(Some(slip));
            }
        }
        Ok(None)
    }

    /// The slip with which a Taylor form around `centre` multiplies out to `written`.
    pub fn slip_in_shift(&self, written: &MultiPoly, centre: &MultiPoly) -> Result<Option<Slip>> {
        let shift = |poly: &MultiPoly, by: &MultiPoly| self.shifted(poly, Some(by));
        let (truth, coefficients, opposite) = (shift(self.f, centre)?, shift(written, centre)?, -centre);
        let derivatives =
            self.dense(&truth).map(|truth| self.sparse(&Poly::new(times_factorials(truth.into_coefficients()))));
        let replays = [
            (Slip::PointSign(Some(centre.clone())), &coefficients, Some(shift(self.f, &opposite)?)),
            (Slip::PointSign(Some(centre.clone())), &truth, Some(shift(written, &opposite)?)),
            (Slip::MissingZero, &coefficients, Some(shift(&without_zeros(self.f, self.main()), centre)?)),
            (Slip::Factorials, &coefficients, derivatives),
        ];
        for (slip, one, other) in replays {
            if other.map_or(Ok(false), |other| one.equals(&other, self.run))? {
                return Ok(Some(slip));
            }
        }
        Ok(None)
    }
}
