//! Replays the usual slips in a Horner scheme.

use super::{Examiner, Slip};
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;

/// Each replay is a whole division, so a long polynomial is not replayed term by term.
const MOST_DROPPED_SIGNS: usize = 24;

pub(super) fn with_sign_flipped(poly: &Poly, power: usize) -> Poly {
    let coefficients = poly.coefficients().iter().enumerate();
    Poly::new(coefficients.map(|(own, c)| if own == power { -c } else { c.clone() }).collect())
}

pub(super) fn without_zeros(poly: &Poly) -> Poly {
    Poly::new(poly.terms().map(|(_, c)| c.clone()).collect())
}

impl Examiner<'_> {
    /// The first slip with which dividing by `divisor` gives a quotient and a remainder that `is_pupils` accepts.
    pub(super) fn slip_in_division(
        &self,
        divisor: &Poly,
        is_pupils: impl Fn(&Poly, &Poly) -> Result<bool>,
    ) -> Result<Option<Slip>> {
        let (f, top) = (self.f, divisor.degree());
        let mut replays = vec![(Slip::PointSign, f.clone(), with_sign_flipped(&-divisor, top))];
        if f.terms().count() <= f.degree() {
            replays.push((Slip::MissingZero, without_zeros(f), divisor.clone()));
        }
        if divisor.terms().count() <= top && divisor.terms().count() > 1 {
            replays.push((Slip::MissingZero, f.clone(), without_zeros(divisor)));
        }
        if !divisor.leading().is_plain_one() {
            replays.push((Slip::LeadingCoefficient, f.clone(), divisor.monic(self.run)?));
        }
        let is_negative = |c: &Number| c.as_rational().is_some_and(|value| *value < 0);
        for (power, _) in f.terms().filter(|(_, c)| is_negative(c)).take(MOST_DROPPED_SIGNS) {
            replays.push((Slip::DroppedMinus(Some(power)), with_sign_flipped(f, power), divisor.clone()));
        }
        for (slip, dividend, divisor) in replays {
            let (quotient, remainder) = dividend.div_rem(&divisor, self.run)?;
            if is_pupils(&quotient, &remainder)? {
                return Ok(Some(slip));
            }
        }
        Ok(None)
    }
}
