//! Slips in what is done to both sides of an equation.

use crate::error::Result;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Slip;
use crate::number::Number;
use crate::poly::{Monomial, MultiPoly};

/// A longer side is not replayed term by term.
const MOST_TERMS: usize = 12;

fn terms(poly: &MultiPoly) -> impl Iterator<Item = (&Monomial, MultiPoly)> {
    poly.terms()
        .iter()
        .take(MOST_TERMS)
        .map(|(monomial, value)| (monomial, MultiPoly::term(monomial.clone(), value.clone())))
}

impl Examiner<'_> {
    /// The slip that makes the sides `now` of the sides `before`.
    pub fn slip_between(&self, before: [&MultiPoly; 2], now: [&MultiPoly; 2]) -> Result<Option<Slip>> {
        let difference = now[0] - now[1];
        let gives = |left: &MultiPoly, right: &MultiPoly| {
            Ok::<_, crate::Error>(self.algebra.multiple(&(left - right), &difference)?.is_some())
        };
        for side in 0..2 {
            let (own, other) = (before[side], before[1 - side]);
            // A whole side may cross over, or one of its terms.
            let whole = (own.terms().len() > 1 && now[side].is_zero()).then(|| own.clone());
            let gone = terms(own)
                .filter(|(monomial, _)| now[side].coefficient(monomial).is_plain_zero())
                .map(|(_, term)| term);
            for moved in gone.chain(whole) {
                if gives(&(own - &moved), &(other + &moved))? {
                    return Ok(Some(Slip::SignKept(moved)));
                }
            }
        }
        for (slip, left, right) in self.roots_and_quotients(before)? {
            if gives(&left, &right)? {
                return Ok(Some(slip));
            }
        }
        for side in 0..2 {
            if let Some(slip) = self.on_one_side(before, now, side)? {
                return Ok(Some(slip));
            }
        }
        self.term_left_out(before, now)
    }

    /// What each slip in a last step makes of `before`.
    fn roots_and_quotients(&self, [left, right]: [&MultiPoly; 2]) -> Result<Vec<(Slip, MultiPoly, MultiPoly)>> {
        let mut replays = Vec::new();
        let Some(value) = right.as_constant().filter(|_| !right.is_zero()) else { return Ok(replays) };
        if let [(monomial, factor)] = left.terms()
            && monomial.degree() == 1
        {
            replays.push((
                Slip::Inverted,
                MultiPoly::term(monomial.clone(), value.clone()),
                MultiPoly::constant(factor.clone()),
            ));
        }
        let roots = terms(left).map(|(_, term)| self.algebra.exact_root(&term)).collect::<Result<Option<Vec<_>>>>()?;
        let each_root = roots
            .filter(|roots| roots.len() > 1)
            .map(|roots| roots.iter().fold(MultiPoly::default(), |sum, root| &sum + root));
        for sign in [Number::one(), -&Number::one()] {
            replays.extend(self.algebra.exact_root(left)?.map(|root| (Slip::RootNotTaken, root, right.scaled(&sign))));
            let root = MultiPoly::constant(&value.sqrt(self.run)? * &sign);
            replays.extend(each_root.clone().map(|each| (Slip::RootOfSum, each, root)));
        }
        Ok(replays)
    }

    fn on_one_side(&self, before: [&MultiPoly; 2], now: [&MultiPoly; 2], side: usize) -> Result<Option<Slip>> {
        if !before[1 - side].equals(now[1 - side], self.run)? {
            return Ok(None);
        }
        let slip = |operand, is_factor| Some(Slip::OneSideOnly { operand, is_factor, is_left: side == 0 });
        // A lone number may as well be miscalculated.
        let has_letter = before[side].total_degree() > 0;
        if let Some(factor) = self.algebra.multiple(now[side], before[side])?.filter(|_| has_letter) {
            let is_usual =
                factor.as_rational().is_some_and(|own| own.is_integer() || own.numer().to_f64().abs() == 1.0);
            return Ok(slip(MultiPoly::constant(factor), true)
                .filter(|_| is_usual && (before[side].terms().len() > 1 || now[side].leading().is_plain_one())));
        }
        let added = (now[side] - before[side]).settled(self.run)?;
        let [(monomial, _)] = added.terms() else { return Ok(None) };
        let is_taken_away = now[side].coefficient(monomial).is_plain_zero();
        let completes_square =
            before[side].coefficient(monomial).is_plain_zero() && self.algebra.exact_root(now[side])?.is_some();
        Ok(slip(added.clone(), false).filter(|_| has_letter && (is_taken_away || completes_square)))
    }

    /// Every term is scaled by the same number, but for one that stays.
    fn term_left_out(&self, before: [&MultiPoly; 2], now: [&MultiPoly; 2]) -> Result<Option<Slip>> {
        let (before, now) = (before[0] - before[1], now[0] - now[1]);
        if before.is_zero() || now.is_zero() || before.terms().len() < 3 {
            return Ok(None);
        }
        let factor = now.leading().divided_by(&before.leading(), self.run)?;
        for (_, kept) in terms(&before).skip(1).filter(|_| !factor.is_plain_one()) {
            if (&(&before - &kept).scaled(&factor) + &kept).equals(&now, self.run)? {
                return Ok(Some(Slip::TermLeftOut(factor)));
            }
        }
        Ok(None)
    }
}
