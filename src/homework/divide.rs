//! Judges a quotient and a remainder.

use super::form::{Fraction, Piece};
use super::{Echo, Examiner, Finding, Judgement, Merit, Slip, Verdict};
use crate::error::{Error, Result};
use crate::parse::Node;
use crate::parse::answer::{DivisionClaim, Link};
use crate::poly::Poly;

/// One way to take a quotient and a remainder from what is written.
struct Split {
    quotient: Poly,
    remainder: Poly,
    /// The remainder stands over something other than the divisor.
    misplaced: bool,
}

impl Examiner<'_> {
    pub(super) fn division(&self, claims: &[DivisionClaim], divisor: &Poly) -> Result<Judgement> {
        let mut links = Vec::new();
        for claim in claims {
            let equated = &claim.chain.links[..claim.chain.links.len() - usize::from(claim.remainder.is_some())];
            let broken = self.first_unequal(equated)?;
            let first = links.len();
            for (index, link) in claim.chain.links.iter().enumerate() {
                let is_last = index + 1 == claim.chain.links.len();
                let Some(remainders) = claim.remainder.as_ref().filter(|_| is_last) else {
                    links.push(self.whole_result(&link.node, divisor, claim)?);
                    continue;
                };
                for remainder in &remainders.links {
                    let (remainder, misplaced) = match self.polynomial(&remainder.node)? {
                        Some(remainder) => (remainder, false),
                        None => self.over_divisor(self.fraction(&remainder.node, 0)?, divisor)?,
                    };
                    let split = Split { quotient: self.evaluator.polynomial(&link.node)?, remainder, misplaced };
                    links.push(self.split(split, &link.node, divisor)?);
                }
            }
            // Each of p = q + r/d is a right result in its own way, but the two are not equal.
            if let Some(index) = broken
                .filter(|_| links[first..].iter().all(|link| link.verdict != Verdict::Wrong && !link.is_rounded()))
            {
                links[first + index].add(Verdict::Wrong, Finding::BrokenLink(equated[index].node.clone()));
            }
        }
        Ok(Judgement::of_chain(links))
    }

    /// The first link that is not equal to the one before it.
    fn first_unequal(&self, links: &[Link]) -> Result<Option<usize>> {
        for (index, pair) in links.windows(2).enumerate() {
            let (one, other) = (self.fraction(&pair[0].node, 0)?, self.fraction(&pair[1].node, 0)?);
            if !one.top.times(&other.bottom, self.run)?.equals(&other.top.times(&one.bottom, self.run)?, self.run)? {
                return Ok(Some(index + 1));
            }
        }
        Ok(None)
    }

    /// q + r/d, d·q + r, q alone, or the dividend repeated, whichever is best for the pupil.
    fn whole_result(&self, node: &Node, divisor: &Poly, claim: &DivisionClaim) -> Result<Judgement> {
        let signed = |poly: Poly, negative: bool| if negative { -&poly } else { poly };
        let mut plain = Split { quotient: Poly::default(), remainder: Poly::default(), misplaced: false };
        let (mut multiple, mut rest) = (None, Poly::default());
        for (negative, term) in node.terms() {
            let Some(poly) = self.polynomial(term)?.map(|poly| signed(poly, negative)) else {
                let (remainder, misplaced) = self.over_divisor(self.fraction(term, 0)?, divisor)?;
                plain.remainder = &plain.remainder + &signed(remainder, negative);
                plain.misplaced |= misplaced;
                continue;
            };
            plain.quotient = &plain.quotient + &poly;
            let has_brackets = |pieces: Vec<Piece>| pieces.iter().any(|piece| piece.node.terms().len() > 1);
            let is_divisor = |(_, factor): &(bool, &Node)| {
                self.evaluator.polynomial(factor).and_then(|factor| factor.equals(divisor, self.run)).unwrap_or(false)
            };
            let is_product = term.factors().iter().any(is_divisor) || self.pieces(term)?.is_some_and(has_brackets);
            match poly.div_rem(divisor, self.run)? {
                (quotient, remainder) if is_product && remainder.is_zero() && multiple.is_none() => {
                    multiple = Some(quotient)
                }
                _ => rest = &rest + &poly,
            }
        }
        let is_polynomial = plain.remainder.is_zero();
        let repeats_dividend = claim.chain.links.len() > 1 && plain.quotient.equals(self.f, self.run)?;
        let as_product = multiple.or(repeats_dividend.then(Poly::default)).filter(|_| is_polynomial);
        let mut plain = self.split(plain, node, divisor)?;
        if claim.quotient_only && is_polynomial && plain.merits.iter().any(|merit| matches!(merit, Merit::Quotient)) {
            (plain.verdict, plain.findings) = (Verdict::Incomplete, vec![Finding::RemainderMissing]);
        }
        let Some(quotient) = as_product else { return Ok(plain) };
        let product = self.split(Split { quotient, remainder: rest, misplaced: false }, node, divisor)?;
        Ok(if plain.verdict < product.verdict { plain } else { product })
    }

    /// The r for which a fraction is r/`divisor`. If there is none, its own numerator, flagged.
    fn over_divisor(&self, fraction: Fraction, divisor: &Poly) -> Result<(Poly, bool)> {
        let (remainder, left) = fraction.top.times(divisor, self.run)?.div_rem(&fraction.bottom, self.run)?;
        Ok(if left.is_zero() { (remainder, false) } else { (fraction.top, true) })
    }

    fn split(&self, split: Split, node: &Node, divisor: &Poly) -> Result<Judgement> {
        let (run, misplaced) = (self.run, split.misplaced);
        let (quotient, remainder) = (split.quotient.settled(run)?, split.remainder.settled(run)?);
        let (true_quotient, true_remainder) = self.f.div_rem(divisor, run)?;
        let mut judgement = Judgement::new(Echo::Division { quotient: quotient.clone(), remainder: remainder.clone() });
        let differing = self.differing_powers(&quotient, &true_quotient)?;
        if !misplaced && (&quotient.times(divisor, run)? + &remainder).equals(self.f, run)? {
            judgement.merits.push(Merit::Equal);
            return Ok(if differing.is_empty() {
                judgement
            } else {
                judgement.with(Verdict::Incomplete, Finding::RemainderTooLarge)
            });
        }
        let is_close = |truth: &Poly, written: &Poly| {
            Ok::<_, Error>(truth.equals(written, run)? || self.coefficients_round_to(truth, written, node)?)
        };
        if !misplaced && is_close(&true_quotient, &quotient)? && is_close(&true_remainder, &remainder)? {
            return Ok(judgement.with(Verdict::Incomplete, Finding::Rounded { coarse: false }));
        }
        // Without the zeros the row is too short, and a pupil may give its entries either the low or the high powers.
        let shifted = Poly::new(quotient.coefficients().iter().skip_while(|c| c.is_plain_zero()).cloned().collect());
        let is_pupils = |q: &Poly, r: &Poly| {
            Ok((q.equals(&quotient, run)? || q.equals(&shifted, run)?) && r.equals(&remainder, run)?)
        };
        let is_raised = quotient.degree() == true_quotient.degree() + 1
            && Poly::new(quotient.coefficients()[1..].to_vec()).equals(&true_quotient, run)?;
        let slip = if is_raised && quotient.coefficient(0).is_plain_zero() {
            Some(Slip::PowersTooHigh)
        } else {
            self.slip_in_division(divisor, is_pupils)?
        };
        if let Some(slip) = slip.filter(|_| !misplaced || !differing.is_empty()) {
            judgement.add(Verdict::Wrong, Finding::Slip(slip));
        }
        judgement.merits.extend(differing.is_empty().then_some(Merit::Quotient));
        if misplaced || differing.is_empty() {
            judgement.add(Verdict::Wrong, Finding::RemainderDiffers { misplaced });
        }
        if let Some(&power) = differing.first() {
            judgement.add(Verdict::Wrong, Finding::QuotientDiffers { power });
        }
        Ok(judgement)
    }
}
