//! Judges a factorization.

use super::form::Piece;
use crate::error::{Error, Result};
use crate::homework::examiner::Examiner;
use crate::homework::finding::{Finding, Slip};
use crate::homework::judgement::{Echo, Judgement, Merit, Verdict};
use crate::homework::slips::with_sign_flipped;
use crate::number::Number;
use crate::parse::{Form, Node};
use crate::poly::{MultiPoly, Poly};
use crate::roots::{self, Region};
use crate::task::solve::Domain;

/// Signs are flipped in every combination of up to this many linear factors.
const MOST_FLIPPED: usize = 8;
/// Single signs are flipped in answers up to this degree.
const MOST_REPLAYED_DEGREE: usize = 24;

impl Examiner<'_> {
    pub fn factorization(&self, node: &Node) -> Result<Judgement> {
        let mut judgement = Judgement::new(Echo::Expression(node.clone()));
        let (value, pieces) = (self.value(node)?, self.pieces(node)?);
        let Some(product) = value.polynomial() else {
            return Ok(judgement.with(
                Verdict::Wrong,
                Finding::ProductDiffers { product: None, terms: Vec::new(), sum_is_off: false },
            ));
        };
        if !product.equals(self.f, self.run)? {
            return self.diagnose(judgement, node, product, &pieces.unwrap_or_default());
        }
        judgement.merits.push(Merit::Equal);
        let Some(pieces) = pieces else {
            return Ok(judgement.with(Verdict::Incomplete, Finding::NotFactored { has_fraction: true }));
        };
        let own = self.domain_of(self.f)?;
        let smallest =
            pieces.iter().try_fold(own, |domain, piece| self.domain_of(&piece.poly).map(|next| domain.max(next)))?;
        let domain = self.goal.over.map_or(smallest, |over| over.max(own));
        if smallest > domain {
            return Ok(judgement.with(Verdict::Incomplete, Finding::OutsideDomain(domain)));
        }
        let (is_sum, is_one_piece) = (node.terms().len() > 1, matches!(pieces[..], [Piece { exponent: 1, .. }]));
        for Piece { poly, node: written, .. } in &pieces {
            let splits = self.splits(poly, domain)?;
            if is_sum && (splits || !self.is_multiplied_out(written)?) {
                judgement.add(Verdict::Incomplete, Finding::NotFactored { has_fraction: false });
            } else if splits {
                judgement.add(Verdict::Incomplete, Finding::FactorSplits { factor: poly.clone(), over: domain });
            }
            if let Some(constant) = self.common_number(poly) {
                // With one factor, pulling the number out is the whole task.
                judgement.remark(
                    self.goal.strict || is_one_piece,
                    Finding::ConstantInFactor { factor: poly.clone(), constant },
                );
            }
        }
        Ok(judgement)
    }

    /// Judges the claim that there is nothing to factor.
    pub fn irreducibility(&self) -> Result<Judgement> {
        let (judgement, factor) = (Judgement::new(Echo::Irreducible), self.f.clone());
        let over = self.goal.over.unwrap_or(Domain::Rational).max(self.domain_of(self.f)?);
        Ok(match self.common_number(self.f) {
            _ if self.splits(self.f, over)? => judgement.with(Verdict::Wrong, Finding::FactorSplits { factor, over }),
            Some(constant) => judgement.with(Verdict::Incomplete, Finding::ConstantInFactor { factor, constant }),
            None => judgement,
        })
    }

    fn domain_of(&self, poly: &MultiPoly) -> Result<Domain> {
        Domain::of(&Poly::new(poly.terms().iter().map(|(_, value)| value.clone()).collect()), self.run)
    }

    /// In several letters only the factors over ℚ are known, so any other factor is taken as it is.
    fn splits(&self, factor: &MultiPoly, domain: Domain) -> Result<bool> {
        let dense = factor.letters().first().and_then(|&letter| factor.to_dense(letter));
        Ok(match (domain, dense) {
            _ if factor.total_degree() < 2 => false,
            (Domain::Real, Some(dense)) if dense.degree() == 2 => {
                dense.quadratic_discriminant().sign(self.run)?.is_ge()
            }
            (Domain::Real | Domain::Complex, Some(_)) => true,
            _ => {
                factor.is_rational() && !matches!(crate::factor::multi::factor(factor, self.run)?.factors[..], [(_, 1)])
            }
        })
    }

    fn diagnose(
        &self,
        mut judgement: Judgement,
        node: &Node,
        product: &MultiPoly,
        pieces: &[Piece],
    ) -> Result<Judgement> {
        if self.is_rounded_factorization(node, product, pieces)? {
            return Ok(judgement.with(Verdict::Incomplete, Finding::Rounded { coarse: false }));
        }
        for piece in pieces.iter().filter(|piece| piece.poly.total_degree() > 0) {
            judgement
                .merits
                .extend(self.algebra.divides(&piece.poly, self.f)?.then(|| Merit::Factor(piece.poly.clone())));
        }
        if let Some(ratio) = self.algebra.multiple(product, self.f)? {
            return Ok(judgement.with(Verdict::Wrong, Finding::ConstantOff(ratio)));
        }
        if let Some(flips) = self.flipped_signs(product, pieces)?.filter(|_| node.terms().len() == 1) {
            if let [(index, 1)] = flips[..]
                && self.is_cube_cofactor(&with_sign_flipped(&pieces[index].poly, 1), pieces)?
            {
                judgement.add(Verdict::Wrong, Finding::Slip(Slip::CubeSign));
            }
            judgement.add(
                Verdict::Wrong,
                Finding::FactorSigns(flips.iter().map(|&(index, _)| pieces[index].poly.clone()).collect()),
            );
        }
        let terms = self.differing_terms(product, self.f)?;
        let sum_is_off = matches!(&terms[..], [only] if only.degree() == 1)
            && self.dense(self.f).is_some_and(|f| f.degree() == 2)
            && matches!(pieces, [one, other] if one.poly.leading().is_plain_one() && other.poly.leading().is_plain_one());
        Ok(judgement
            .with(Verdict::Wrong, Finding::ProductDiffers { product: Some(product.clone()), terms, sum_is_off }))
    }

    /// Whether `trinomial` times one of the pieces has only two terms, as a² − ab + b² times a + b has.
    fn is_cube_cofactor(&self, trinomial: &MultiPoly, pieces: &[Piece]) -> Result<bool> {
        for piece in pieces.iter().filter(|piece| trinomial.terms().len() == 3 && piece.poly.terms().len() == 2) {
            if piece.poly.times(trinomial, self.run)?.terms().len() == 2 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The pieces, each with one of its terms, in which changing that sign makes the product right.
    fn flipped_signs(&self, product: &MultiPoly, pieces: &[Piece]) -> Result<Option<Vec<(usize, usize)>>> {
        if product.total_degree() != self.f.total_degree() || product.total_degree() > MOST_REPLAYED_DEGREE {
            return Ok(None);
        }
        let is_linear =
            |&index: &usize| pieces[index].poly.total_degree() == 1 && pieces[index].poly.terms().len() == 2;
        let linear: Vec<usize> = (0..pieces.len()).filter(is_linear).take(MOST_FLIPPED).collect();
        let mut subsets: Vec<usize> = (1..1 << linear.len()).collect();
        subsets.sort_by_key(|subset| subset.count_ones());
        let last_terms = subsets.iter().map(|subset| {
            linear.iter().enumerate().filter(|(bit, _)| subset >> bit & 1 == 1).map(|(_, &index)| (index, 1)).collect()
        });
        let single_terms = pieces
            .iter()
            .enumerate()
            .flat_map(|(index, piece)| (0..piece.poly.terms().len()).map(move |term| vec![(index, term)]));
        for flips in last_terms.chain(single_terms) {
            // The product with these flips is f exactly if product · flipped = f · unflipped.
            let (mut left, mut right) = (product.clone(), self.f.clone());
            for &(index, term) in &flips {
                let flipped = with_sign_flipped(&pieces[index].poly, term);
                for _ in 0..pieces[index].exponent.min(MOST_REPLAYED_DEGREE) {
                    (left, right) = (left.times(&flipped, self.run)?, right.times(&pieces[index].poly, self.run)?);
                }
            }
            if left.equals(&right, self.run)? {
                return Ok(Some(flips));
            }
        }
        Ok(None)
    }

    /// Whether each factor is exact, or the rounding of the factor that has the nearest true roots.
    fn is_rounded_factorization(&self, node: &Node, product: &MultiPoly, pieces: &[Piece]) -> Result<bool> {
        let has_decimal =
            node.descendants().any(|node| matches!(&node.form, Form::Numeral(numeral) if numeral.places.is_some()));
        let Some((f, product)) = self.dense(self.f).zip(self.dense(product)) else { return Ok(false) };
        if !has_decimal || product.degree() != f.degree() || product.is_zero() {
            return Ok(false);
        }
        let (mut rest, mut rounded) = (f.clone(), Vec::new());
        for piece in pieces.iter().flat_map(|piece| std::iter::repeat_n(piece, piece.exponent)) {
            let Some(poly) = self.dense(&piece.poly).filter(|poly| poly.degree() > 0) else { continue };
            match rest.div_rem(&poly, self.run)? {
                (quotient, remainder) if remainder.is_zero() => rest = quotient,
                _ => rounded.push((poly, piece.node)),
            }
        }
        let all_roots = |poly: &Poly| {
            let found = roots::find(poly, &Region::All, self.digits, self.run)?;
            Ok::<Vec<Number>, Error>(
                found.iter().flat_map(|root| vec![root.value.to_number(); root.multiplicity]).collect(),
            )
        };
        let mut unused = all_roots(&rest)?;
        for (poly, node) in rounded {
            let mut truth = Poly::constant(poly.leading());
            for near in all_roots(&poly)? {
                let Some(index) = self.nearest(&near, unused.iter().enumerate())? else { return Ok(false) };
                truth = truth.times(&Poly::with_root(&unused.swap_remove(index)), self.run)?;
            }
            if !self.coefficients_round_to(&truth, &poly, node)? {
                return Ok(false);
            }
        }
        let [truth, written] = [f, product].map(|poly| Poly::constant(poly.leading()));
        Ok(unused.is_empty()
            && (truth.equals(&written, self.run)? || self.coefficients_round_to(&truth, &written, node)?))
    }
}
