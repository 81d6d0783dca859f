//! Judges a factorization.

use super::form::Piece;
use super::rounding::digits_to_compare;
use super::{Echo, Examiner, Finding, Judgement, Merit, Verdict};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::parse::{Form, Node};
use crate::poly::Poly;
use crate::roots::{self, Region};
use crate::task::solve::Domain;

/// Signs are flipped in every combination of up to this many linear factors.
const MOST_FLIPPED: usize = 8;
/// Single signs are flipped in answers up to this degree.
const MOST_REPLAYED_DEGREE: usize = 24;

impl Examiner<'_> {
    pub(super) fn factorization(&self, node: &Node, over: Option<Domain>) -> Result<Judgement> {
        let mut judgement = Judgement::new(Echo::Expression(node.clone()));
        let (product, pieces) = (self.multiplied_out(node)?, self.pieces(node)?);
        let Some(product) = product else {
            return Ok(judgement.with(
                Verdict::Wrong,
                Finding::ProductDiffers { product: None, powers: Vec::new(), sum_is_off: false },
            ));
        };
        if !product.equals(self.f, self.run)? {
            return self.diagnose(judgement, node, &product, &pieces.unwrap_or_default());
        }
        judgement.merits.push(Merit::Equal);
        let Some(pieces) = pieces else {
            return Ok(judgement.with(Verdict::Incomplete, Finding::NotFactored { has_fraction: true }));
        };
        let own = Domain::of(self.f, self.run)?;
        let smallest = pieces
            .iter()
            .try_fold(own, |domain, piece| Domain::of(&piece.poly, self.run).map(|next| domain.max(next)))?;
        let domain = over.map_or(smallest, |over| over.max(own));
        if smallest > domain {
            return Ok(judgement.with(Verdict::Incomplete, Finding::OutsideDomain(domain)));
        }
        let is_sum = node.terms().len() > 1;
        for Piece { poly, node: written, .. } in &pieces {
            let splits = self.splits(poly, domain)?;
            if is_sum && (splits || !self.is_in_powers_of(written, &Number::zero())?) {
                judgement.add(Verdict::Incomplete, Finding::NotFactored { has_fraction: false });
            } else if splits {
                judgement.add(Verdict::Incomplete, Finding::FactorSplits { factor: poly.clone(), over: domain });
            }
            if let Some((numerators, _)) =
                poly.to_integers().filter(|(_, denominator)| *denominator == 1 && poly.degree() > 0)
            {
                let constant = Number::from(numerators.split_content().0.abs());
                if !constant.is_plain_one() {
                    judgement
                        .remark(self.question.strict, Finding::ConstantInFactor { factor: poly.clone(), constant });
                }
            }
        }
        Ok(judgement)
    }

    /// Judges the claim that there is nothing to factor.
    pub(super) fn irreducibility(&self, over: Option<Domain>) -> Result<Judgement> {
        let (judgement, over) =
            (Judgement::new(Echo::Irreducible), over.unwrap_or(Domain::Rational).max(Domain::of(self.f, self.run)?));
        Ok(if self.splits(self.f, over)? {
            judgement.with(Verdict::Wrong, Finding::FactorSplits { factor: self.f.clone(), over })
        } else {
            judgement
        })
    }

    fn splits(&self, factor: &Poly, domain: Domain) -> Result<bool> {
        Ok(match (domain, factor.degree()) {
            (_, 0 | 1) => false,
            (Domain::Rational, _) => {
                let parts =
                    crate::factor::over_rationals(factor.to_integers().unwrap_or_default().0, self.run)?.factors;
                !matches!(parts[..], [(_, 1)])
            }
            (Domain::Real, 2) => factor.quadratic_discriminant().sign(self.run)?.is_ge(),
            _ => true,
        })
    }

    fn diagnose(&self, mut judgement: Judgement, node: &Node, product: &Poly, pieces: &[Piece]) -> Result<Judgement> {
        let run = self.run;
        if self.is_rounded_factorization(node, product, pieces)? {
            return Ok(judgement.with(Verdict::Incomplete, Finding::Rounded { coarse: false }));
        }
        for piece in pieces.iter().filter(|piece| piece.poly.degree() > 0) {
            if self.f.div_rem(&piece.poly, run)?.1.is_zero() {
                judgement.merits.push(Merit::Factor(piece.poly.clone()));
            }
        }
        let ratio = product.leading().divided_by(&self.f.leading(), run)?;
        if !product.is_zero() && product.equals(&self.f.scaled(&ratio), run)? {
            return Ok(judgement.with(Verdict::Wrong, Finding::ConstantOff(ratio)));
        }
        if let Some(flipped) = self.flipped_signs(product, pieces)?.filter(|_| node.terms().len() == 1) {
            judgement.add(Verdict::Wrong, Finding::FactorSigns(flipped));
        }
        let powers = self.differing_powers(product, self.f)?;
        let sum_is_off = powers == [1]
            && self.f.degree() == 2
            && pieces.len() == 2
            && pieces.iter().all(|piece| piece.poly.leading().is_plain_one());
        Ok(judgement
            .with(Verdict::Wrong, Finding::ProductDiffers { product: Some(product.clone()), powers, sum_is_off }))
    }

    /// The factors in which changing a sign makes the product right.
    fn flipped_signs(&self, product: &Poly, pieces: &[Piece]) -> Result<Option<Vec<Poly>>> {
        if product.degree() != self.f.degree() || product.degree() > MOST_REPLAYED_DEGREE {
            return Ok(None);
        }
        let linear: Vec<usize> = (0..pieces.len())
            .filter(|&i| pieces[i].poly.degree() == 1 && pieces[i].poly.terms().count() == 2)
            .take(MOST_FLIPPED)
            .collect();
        let mut subsets: Vec<usize> = (1..1 << linear.len()).collect();
        subsets.sort_by_key(|subset| subset.count_ones());
        let constants = subsets.iter().map(|subset| {
            linear.iter().enumerate().filter(|(bit, _)| subset >> bit & 1 == 1).map(|(_, &i)| (i, 0)).collect()
        });
        let single_terms =
            pieces.iter().enumerate().flat_map(|(i, piece)| piece.poly.terms().map(move |(power, _)| vec![(i, power)]));
        for flips in constants.chain(single_terms) {
            // The product with these flips is f exactly if product · flipped = f · unflipped.
            let (mut left, mut right) = (product.clone(), self.f.clone());
            for &(index, power) in &flips {
                let flipped = super::slips::with_sign_flipped(&pieces[index].poly, power);
                for _ in 0..pieces[index].exponent.min(MOST_REPLAYED_DEGREE) {
                    (left, right) = (left.times(&flipped, self.run)?, right.times(&pieces[index].poly, self.run)?);
                }
            }
            if left.equals(&right, self.run)? {
                return Ok(Some(flips.iter().map(|&(index, _)| pieces[index].poly.clone()).collect()));
            }
        }
        Ok(None)
    }

    /// Whether each factor is exact, or the rounding of the factor that has the nearest true roots.
    fn is_rounded_factorization(&self, node: &Node, product: &Poly, pieces: &[Piece]) -> Result<bool> {
        let has_decimal =
            node.descendants().any(|node| matches!(&node.form, Form::Numeral(numeral) if numeral.places.is_some()));
        if !has_decimal || product.degree() != self.f.degree() || product.is_zero() {
            return Ok(false);
        }
        let (mut rest, mut rounded) = (self.f.clone(), Vec::new());
        for piece in pieces
            .iter()
            .filter(|piece| piece.poly.degree() > 0)
            .flat_map(|piece| std::iter::repeat_n(piece, piece.exponent))
        {
            match rest.div_rem(&piece.poly, self.run)? {
                (quotient, remainder) if remainder.is_zero() => rest = quotient,
                _ => rounded.push(piece),
            }
        }
        let all_roots = |poly: &Poly| {
            let found = roots::find(poly, &Region::All, digits_to_compare([node]), self.run)?;
            Ok::<Vec<Number>, Error>(
                found.iter().flat_map(|root| vec![root.value.to_number(); root.multiplicity]).collect(),
            )
        };
        let mut unused = all_roots(&rest)?;
        for piece in rounded {
            let mut truth = Poly::constant(piece.poly.leading());
            for near in all_roots(&piece.poly)? {
                let Some(index) = self.nearest(&near, unused.iter().enumerate())? else { return Ok(false) };
                truth = truth.times(&Poly::with_root(&unused.swap_remove(index)), self.run)?;
            }
            if !self.coefficients_round_to(&truth, &piece.poly, piece.node)? {
                return Ok(false);
            }
        }
        let [truth, written] = [self.f, product].map(|poly| Poly::constant(poly.leading()));
        Ok(unused.is_empty()
            && (truth.equals(&written, self.run)? || self.coefficients_round_to(&truth, &written, node)?))
    }

    /// The index of the number that is closest to `target`.
    pub(super) fn nearest<'n>(
        &self,
        target: &Number,
        numbers: impl Iterator<Item = (usize, &'n Number)>,
    ) -> Result<Option<usize>> {
        let distances =
            numbers.map(|(index, number)| Ok((index, (number - target).enclose(256, self.run)?.magnitude())));
        Ok(distances
            .collect::<Result<Vec<_>>>()?
            .into_iter()
            .min_by(|one, other| one.1.total_cmp(&other.1))
            .map(|(index, _)| index))
    }
}
