//! Judges roots that depend on other letters.

use super::roots::{RootClaim, Tallied, miscount};
use crate::error::{Error, Result};
use crate::homework::examiner::Examiner;
use crate::homework::finding::Finding;
use crate::homework::goal::Target;
use crate::homework::judgement::{Echo, Judgement, Merit, Verdict};
use crate::poly::MultiPoly;
use crate::task::solve::Domain;

impl Examiner<'_> {
    pub(super) fn roots_in_letters(&self, claims: &[RootClaim]) -> Result<Tallied> {
        if !self.f.is_rational() {
            return Err(Error::undefined(say!("check-letters-not-rational")));
        }
        let mut distinct: Vec<Vec<&RootClaim>> = Vec::new();
        for claim in claims {
            let is_same = |own: &&mut Vec<&RootClaim>| self.algebra.equal(&own[0].value, &claim.value).unwrap_or(false);
            match distinct.iter_mut().find(is_same) {
                Some(same) => same.push(claim),
                None => distinct.push(vec![claim]),
            }
        }
        let last = |own: &[&RootClaim]| own[own.len() - 1].node.clone();
        let echo = distinct.iter().map(|own| (last(own), own.iter().find_map(|claim| claim.multiplicity)));
        let mut tallied =
            Tallied { judgement: Judgement::new(Echo::Roots(echo.collect())), missing: Vec::new(), miscount: None };
        let mut count = 0;
        for (factor, actual) in crate::factor::multi::factor(self.f, self.run)?.factors {
            let mut found = 0;
            for own in std::mem::take(&mut distinct) {
                if self.degree(&factor) == 0 || !self.names_root_of(&factor, own[0])? {
                    distinct.push(own);
                    continue;
                }
                found += 1;
                tallied.judgement.merits.push(Merit::Root(last(&own)));
                if let Some((claim, stated)) = miscount(&own, actual) {
                    let finding = Finding::Multiplicity { written: claim.node.clone(), stated, actual };
                    tallied.judgement.add(Verdict::Wrong, finding.clone());
                    tallied.miscount.get_or_insert((claim.span.clone(), finding));
                }
            }
            count += self.roots_asked_for(&factor, found > 0)?.saturating_sub(found);
        }
        let target = Target::new(self.f.clone(), self.main());
        for own in distinct {
            tallied.judgement.add(Verdict::Wrong, self.not_a_root(&target, &last(&own), &own[0].value, None)?);
        }
        if count > 0 {
            tallied.judgement.add(Verdict::Incomplete, Finding::MissingRoots { count, over: Domain::Complex });
        }
        Ok(tallied)
    }

    fn names_root_of(&self, factor: &MultiPoly, claim: &RootClaim) -> Result<bool> {
        if let Some(figure) = claim.figure.as_ref().filter(|figure| figure.places.is_some()) {
            for root in Target::new(factor.clone(), self.main()).roots(self.digits, self.run)? {
                if self.rounds_to(&root.value, figure)? {
                    return Ok(true);
                }
            }
        }
        Ok(self.algebra.put_in(factor, self.main(), &claim.value)?.top.is_zero())
    }

    /// All roots of an irreducible factor are asked for, but for those that are real for no values of the letters.
    fn roots_asked_for(&self, factor: &MultiPoly, names_one: bool) -> Result<usize> {
        let (degree, target) = (self.degree(factor), Target::new(factor.clone(), self.main()));
        if self.goal.over == Some(Domain::Complex) || names_one && degree == 2 {
            return Ok(degree);
        }
        if target.dense.is_some() {
            return Ok(target
                .roots(self.digits, self.run)?
                .iter()
                .filter(|root| root.domain() <= Domain::Real)
                .count());
        }
        let [c, b, a] = &factor.coefficients_in(self.main())[..] else { return Ok(degree) };
        let discriminant = &b.times(b, self.run)? - &a.times(c, self.run)?.scaled(&4.into());
        let is_never_positive = discriminant.terms().iter().all(|(monomial, value)| {
            monomial.powers().iter().all(|(_, power)| power % 2 == 0)
                && value.as_rational().is_some_and(|value| *value < 0)
        });
        let is_negative_square =
            self.algebra.exact_root(&-&discriminant)?.is_some_and(|root| root.leading().is_plainly_real());
        Ok(if is_never_positive || is_negative_square { 0 } else { degree })
    }
}
