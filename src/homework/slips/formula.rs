//! Slips in the quadratic formula and in the one with p and q.

use crate::error::Result;
use crate::homework::algebra::Ratio;
use crate::homework::examiner::Examiner;
use crate::homework::finding::FormulaSlip;
use crate::number::Number;
use crate::poly::MultiPoly;

impl Examiner<'_> {
    /// b² − 4ac, and what each slip makes of it.
    fn discriminants(
        &self,
        [a, b, c]: &[MultiPoly; 3],
        uses_pq: bool,
    ) -> Result<[(Option<FormulaSlip>, MultiPoly); 3]> {
        let (square, product) = (b.times(b, self.run)?, a.times(c, self.run)?.scaled(&4.into()));
        let sign = if uses_pq { FormulaSlip::SignOfQ } else { FormulaSlip::SignOfAc };
        let is_negative = b.leading().as_rational().is_some_and(|value| *value < 0);
        let negated = if is_negative { -&square } else { square.clone() };
        Ok([
            (None, &square - &product),
            (Some(sign), &square + &product),
            (Some(FormulaSlip::NegativeSquare), &negated - &product),
        ])
    }

    /// The slip with which ax² + bx + c has this discriminant, in either formula.
    pub fn slip_in_discriminant(&self, coefficients: &[MultiPoly; 3], written: &Ratio) -> Result<Option<FormulaSlip>> {
        let denominator: Ratio = coefficients[0].times(&coefficients[0], self.run)?.scaled(&4.into()).into();
        for uses_pq in [false, true] {
            for (slip, value) in self.discriminants(coefficients, uses_pq)? {
                let value = if uses_pq { self.algebra.divided(&value.into(), &denominator)? } else { value.into() };
                if slip.is_some() && self.algebra.equal(&value, written)? {
                    return Ok(slip);
                }
            }
        }
        Ok(None)
    }

    /// The slip with which ax² + bx + c has the roots `written`.
    pub fn slip_in_formula(
        &self,
        coefficients: &[MultiPoly; 3],
        written: &[&Ratio],
        uses_pq: bool,
    ) -> Result<Option<FormulaSlip>> {
        let [a, b, c] = coefficients;
        let (one, twice_a) = (MultiPoly::constant(Number::one()), a.scaled(&2.into()));
        let [(_, discriminant), slipped @ ..] = self.discriminants(coefficients, uses_pq)?;
        let sign = if uses_pq { FormulaSlip::SignOfP } else { FormulaSlip::SignOfB };
        // Each is (middle ± √radicand) / denominator.
        let mut replays = vec![(sign, b.clone(), discriminant.clone(), twice_a.clone())];
        replays.extend(slipped.into_iter().filter_map(|(slip, radicand)| Some((slip?, -b, radicand, twice_a.clone()))));
        let denominators = [one.scaled(&2.into()), a.clone(), one.clone()].into_iter().filter(|_| !uses_pq);
        replays
            .extend(denominators.map(|denominator| (FormulaSlip::Denominator, -b, discriminant.clone(), denominator)));
        replays.push((FormulaSlip::NotMonic, -b, &b.times(b, self.run)? - &c.scaled(&4.into()), one.scaled(&2.into())));
        for (slip, middle, radicand, denominator) in replays {
            let (middle, radicand, denominator) = (middle.into(), radicand.into(), denominator.into());
            let mut is_replayed = true;
            for value in written {
                let root = self.algebra.minus(&self.algebra.times(value, &denominator)?, &middle)?;
                is_replayed &= self.algebra.equal(&self.algebra.times(&root, &root)?, &radicand)?;
            }
            if is_replayed {
                return Ok(Some(slip));
            }
        }
        Ok(None)
    }
}
