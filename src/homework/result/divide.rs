//! Judges a quotient and a remainder.

use crate::error::{Error, Result};
use crate::homework::algebra::Ratio;
use crate::homework::examiner::Examiner;
use crate::homework::finding::{Finding, Slip};
use crate::homework::judgement::{Echo, Judgement, Merit, Verdict};
use crate::number::Number;
use crate::parse::Node;
use crate::poly::{Monomial, MultiPoly};

/// One way to take a quotient and a remainder from what is written.
#[derive(Clone, Default)]
pub(in crate::homework) struct Split {
    pub quotient: MultiPoly,
    pub remainder: MultiPoly,
    /// The remainder stands over something other than the divisor.
    pub misplaced: bool,
}

impl Examiner<'_> {
    pub fn divided_by(&self, dividend: &MultiPoly, divisor: &MultiPoly) -> Result<(MultiPoly, MultiPoly)> {
        dividend
            .div_rem(divisor, self.main(), self.run)?
            .ok_or_else(|| Error::undefined(say!("check-divisor-has-letters")))
    }

    /// The ways to take `node` for a whole result: as q + r/d or q alone, and as d·q + r.
    pub fn splits_of(&self, node: &Node, divisor: &MultiPoly) -> Result<Vec<Split>> {
        let (mut plain, mut multiple, mut rest) = (Split::default(), None, MultiPoly::default());
        for (negative, term) in node.terms() {
            let value = self.value(term).map(|value| if negative { value.negated() } else { value })?;
            if self.polynomial(term)?.is_none() {
                let (remainder, misplaced) = self.over_divisor(&value, divisor)?;
                (plain.remainder, plain.misplaced) = (&plain.remainder + &remainder, plain.misplaced || misplaced);
                continue;
            }
            plain.quotient = &plain.quotient + &value.top;
            let is_divisor = |(_, factor): &(bool, &Node)| {
                self.value(factor).and_then(|own| own.top.equals(divisor, self.run)).unwrap_or(false)
            };
            let has_brackets =
                self.pieces(term)?.is_some_and(|pieces| pieces.iter().any(|piece| piece.node.terms().len() > 1));
            let is_product = multiple.is_none()
                && (has_brackets || term.factors().len() > 1 && term.factors().iter().any(is_divisor));
            match value.top.exact_quotient(divisor, self.run)?.filter(|_| is_product) {
                Some(quotient) => multiple = Some(quotient),
                None => rest = &rest + &value.top,
            }
        }
        let as_product = multiple.filter(|_| plain.remainder.is_zero()).map(|quotient| Split {
            quotient,
            remainder: rest,
            misplaced: false,
        });
        Ok(as_product.into_iter().chain([plain]).collect())
    }

    /// The r for which `fraction` is r/`divisor`. If there is none, its own numerator, flagged.
    pub fn over_divisor(&self, fraction: &Ratio, divisor: &MultiPoly) -> Result<(MultiPoly, bool)> {
        let remainder = self.algebra.times(fraction, &divisor.clone().into())?;
        Ok(if remainder.bottom.is_none() { (remainder.top, false) } else { (fraction.top.clone(), true) })
    }

    /// `node` holds the decimals that may be rounded.
    pub fn division(&self, split: &Split, node: &Node, divisor: &MultiPoly) -> Result<Judgement> {
        let (run, misplaced) = (self.run, split.misplaced);
        let (quotient, remainder) = (split.quotient.clone().settled(run)?, split.remainder.clone().settled(run)?);
        let (true_quotient, true_remainder) = self.divided_by(self.f, divisor)?;
        let mut judgement = Judgement::new(Echo::Division { quotient: quotient.clone(), remainder: remainder.clone() });
        let differing = self.differing_terms(&quotient, &true_quotient)?;
        if !misplaced && (&quotient.times(divisor, run)? + &remainder).equals(self.f, run)? {
            judgement.merits.push(Merit::Equal);
            return Ok(if differing.is_empty() {
                judgement
            } else {
                judgement.with(Verdict::Incomplete, Finding::RemainderTooLarge)
            });
        }
        let is_close = |truth: &MultiPoly, written: &MultiPoly| match self.dense(truth).zip(self.dense(written)) {
            Some((truth, written)) => {
                Ok::<_, Error>(truth.equals(&written, run)? || self.coefficients_round_to(&truth, &written, node)?)
            }
            None => Ok(false),
        };
        if !misplaced && is_close(&true_quotient, &quotient)? && is_close(&true_remainder, &remainder)? {
            return Ok(judgement.with(Verdict::Incomplete, Finding::Rounded { coarse: false }));
        }
        // Without the zeros the row is too short, and a pupil may give its entries either the low or the high powers.
        let powers = quotient.coefficients_in(self.main());
        let lowered =
            MultiPoly::from_coefficients(self.main(), &powers[powers.iter().take_while(|own| own.is_zero()).count()..]);
        let is_pupils = |q: &MultiPoly, r: &MultiPoly| {
            Ok((q.equals(&quotient, run)? || q.equals(&lowered, run)?) && r.equals(&remainder, run)?)
        };
        let raised = true_quotient.times_term(&Monomial::power(self.main(), 1), &Number::one());
        let is_raised = !raised.is_zero() && quotient.equals(&raised, run)?;
        let slip = if is_raised { Some(Slip::PowersTooHigh) } else { self.slip_in_division(divisor, is_pupils)? };
        if let Some(slip) = slip.filter(|_| !misplaced || !differing.is_empty()) {
            judgement.add(Verdict::Wrong, Finding::Slip(slip));
        }
        judgement.merits.extend(differing.is_empty().then_some(Merit::Quotient));
        if misplaced || differing.is_empty() {
            judgement.add(Verdict::Wrong, Finding::RemainderDiffers { misplaced });
        }
        if let Some(term) = differing.first() {
            judgement.add(Verdict::Wrong, Finding::QuotientDiffers(term.clone()));
        }
        Ok(judgement)
    }
}
