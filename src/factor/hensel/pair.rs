//! Lifts one split f = g · h by Newton's method.
//!
//! With the error e = f − g · h, the corrections are δh = e/g mod h and δg = (e − δh · g)/h. That needs only one of
//! Bézout's two cofactors, and all of it runs at the precision that is gained rather than the one that is reached.

use super::digits::DigitPoly;
use super::precision::Precision;
use crate::error::Result;
use crate::poly::modular::ModPoly;
use crate::run::Run;

/// The monic factors of a monic `f` that are `g` and `h` modulo the prime. `h` must not have the higher degree.
pub(super) fn lift(f: &DigitPoly, g: &ModPoly, h: &ModPoly, precision: Precision, run: &Run) -> Result<[DigitPoly; 2]> {
    let in_digits = |coefficients: &[u32], length| DigitPoly::from_words(precision.base, length, coefficients);
    let mut pair = Pair {
        g: in_digits(g.coefficients(), g.degree() + 1),
        h: in_digits(h.coefficients(), h.degree() + 1),
        inverse: in_digits(g.inverse_modulo(h, run)?.coefficients(), h.degree()),
        reciprocal: in_digits(&h.reciprocal(g.degree()), g.degree()),
        run,
    };
    // Within the first place, each round doubles the power of the prime that is right.
    for _ in 0..precision.base_exponent.next_power_of_two().ilog2() {
        pair.correct_factors(f, 0, 1)?;
        pair.correct_inverses(0, 1)?;
    }
    for places in schedule(precision.places) {
        let known = pair.g.places();
        while pair.inverse.places() < places - known {
            pair.correct_inverses(pair.inverse.places(), (2 * pair.inverse.places()).min(places - known))?;
        }
        pair.correct_factors(f, known, places)?;
    }
    Ok([pair.g, pair.h])
}

/// The places after each step. The last doubling is made in two steps, which spares the inverses their largest one.
fn schedule(places: usize) -> Vec<usize> {
    let halvings = std::iter::successors(Some(places), |places| Some(places.div_ceil(2)));
    let mut steps: Vec<_> = halvings.take_while(|&places| places > 1).collect();
    if places >= 4 {
        steps.insert(1, places - places / 4);
    }
    steps.reverse();
    steps
}

struct Pair<'a> {
    g: DigitPoly,
    h: DigitPoly,
    /// Of g modulo h.
    inverse: DigitPoly,
    /// The quotient of x^(deg f − 1) by h.
    reciprocal: DigitPoly,
    run: &'a Run,
}

impl Pair<'_> {
    /// From `known` places to `wanted`.
    fn correct_factors(&mut self, f: &DigitPoly, known: usize, wanted: usize) -> Result<()> {
        let (degree, gain) = (f.length - 1, wanted - known);
        let error = self.g.times(&self.h, 0..degree, wanted).subtracted_from(f, 0).carried().without_places(known);
        let for_h = self.over_g(&self.remainder(error.clone(), gain)?, gain)?;
        let low = self.h.length - 1;
        let rest = for_h.times(&self.g, low..degree, gain).subtracted_from(&error, low).carried();
        let for_g = self.quotient(&rest, rest.length, gain)?;
        self.g.correct(&for_g, known);
        self.h.correct(&for_h, known);
        Ok(())
    }

    /// From `known` places to `wanted`, to which the factors must be right.
    fn correct_inverses(&mut self, known: usize, wanted: usize) -> Result<()> {
        let (low, length, gain) = (self.h.length - 1, self.reciprocal.length, wanted - known);
        let mut product = self.reciprocal.times(&self.h, low..low + length, wanted);
        product.entries[length - 1] -= 1;
        let error = product.negated().carried().without_places(known);
        self.reciprocal.correct(&self.quotient(&error, length, gain)?, known);

        let mut product = self.inverse.times(&self.g, 0..low + length, wanted);
        product.entries[0] -= 1;
        let error = self.remainder(product.negated().carried(), wanted)?.without_places(known);
        self.inverse.correct(&self.over_g(&error, gain)?, known);
        Ok(())
    }

    /// `value`/g modulo h.
    fn over_g(&self, value: &DigitPoly, places: usize) -> Result<DigitPoly> {
        self.remainder(self.inverse.times(value, 0..2 * value.length - 1, places).carried(), places)
    }

    /// The quotient by h that has `length` coefficients, from a dividend of which at least that many are given.
    fn quotient(&self, dividend: &DigitPoly, length: usize, places: usize) -> Result<DigitPoly> {
        self.run.check()?;
        let end = dividend.length + self.reciprocal.length - 1;
        Ok(dividend.times(&self.reciprocal, end - length..end, places).carried())
    }

    fn remainder(&self, dividend: DigitPoly, places: usize) -> Result<DigitPoly> {
        let degree = self.h.length - 1;
        if dividend.length == degree {
            return Ok(dividend);
        }
        let quotient = self.quotient(&dividend, dividend.length - degree, places)?;
        Ok(quotient.times(&self.h, 0..degree, places).subtracted_from(&dividend, 0).carried())
    }
}
