//! When a decimal may stand for a number with more places.

use rug::{Integer, Rational};

use super::examiner::Examiner;
use super::finding::Finding;
use super::judgement::Judgement;
use crate::error::Result;
use crate::number::{Number, decimal_places, power_of_ten};
use crate::parse::{Form, Node};
use crate::poly::Poly;

/// This many digits are no coarse rounding, even with none after the point.
const FINE_DIGITS: i64 = 8;

/// A number as it was written.
#[derive(Clone)]
pub(super) struct Figure {
    pub value: Number,
    /// For a decimal, the last place of its real and of its imaginary part.
    pub places: Option<[i64; 2]>,
    /// Dots after it say that its last digit need not be rounded.
    pub is_cut_off: bool,
}

impl Figure {
    pub fn is_coarse(&self) -> bool {
        let is_large = |places: i64| {
            [self.value.real_part(), self.value.imaginary_part()]
                .iter()
                .filter_map(Number::as_rational)
                .any(|part| part.cmp_abs(&power_of_ten(FINE_DIGITS - places)).is_ge())
        };
        self.places.is_some_and(|[re, im]| re.max(im) < 2 && !is_large(re.max(im)))
    }

    pub fn remark_on(&self, judgement: &mut Judgement, strict: bool) {
        let coarse = self.is_coarse();
        let earlier = judgement.findings.iter().position(|finding| matches!(finding, Finding::Rounded { .. }));
        if coarse || earlier.is_none() {
            earlier.map(|index| judgement.findings.remove(index));
            judgement.remark(strict || coarse, Finding::Rounded { coarse });
        }
    }
}

impl Examiner<'_> {
    /// `node` has the `value`. After `≈` it is `approximate`, and before `…` it is cut off.
    pub(super) fn figure(&self, node: &Node, value: Number, approximate: bool, is_cut_off: bool) -> Result<Figure> {
        let mut places = [None; 2];
        for (_, term) in node.terms() {
            let part = usize::from(term.factors().iter().any(|(_, factor)| matches!(factor.form, Form::I)));
            places[part] = places[part].max(self.places_of(term, approximate)?);
        }
        // A part with no places of its own, such as the 1 in 1 + 1.41i, has lost its trailing zeros.
        let finest = places[0].max(places[1]);
        Ok(Figure { value, places: finest.map(|finest| places.map(|own| own.unwrap_or(finest))), is_cut_off })
    }

    /// For a decimal that may be multiplied by i and by a power of ten. After `≈` a whole number is one too.
    fn places_of(&self, term: &Node, approximate: bool) -> Result<Option<i64>> {
        let (mut places, mut shift) = (None, 0);
        for (divides, factor) in term.factors() {
            match &factor.without_brackets().form {
                Form::I if !divides => {}
                Form::Numeral(numeral) if !divides && places.is_none() && (numeral.places.is_some() || approximate) => {
                    places = numeral.places.or(Some(0));
                }
                Form::Power(pair) if !divides && matches!(&pair[0].form, Form::Numeral(ten) if ten.value == 10) => {
                    let exponent = self.constant(&pair[1])?;
                    match exponent.as_integer().and_then(Integer::to_i64) {
                        Some(exponent) => shift += exponent,
                        None => return Ok(None),
                    }
                }
                _ => return Ok(None),
            }
        }
        Ok(places.map(|places| places - shift))
    }

    /// Whether `written` is `truth`, exactly or correctly rounded.
    pub(super) fn stands_for(&self, truth: &Number, written: &Figure) -> Result<bool> {
        Ok(written.value.equals(truth, self.run)? || self.rounds_to(truth, written)?)
    }

    /// Whether each part of `truth` is within half a unit of the written one. A real decimal stands for a real number.
    pub(super) fn rounds_to(&self, truth: &Number, written: &Figure) -> Result<bool> {
        let Some(places) = written.places else { return Ok(false) };
        if written.value.is_plainly_real() && truth.to_real(self.run)?.is_none() {
            return Ok(false);
        }
        let error = truth - &written.value;
        for (part_of, places) in [Number::real_part, Number::imaginary_part].into_iter().zip(places) {
            let half_unit = Number::from(power_of_ten(-places) / 2u32);
            let outwards = if part_of(truth).sign(self.run)?.is_lt() { -&part_of(&error) } else { part_of(&error) };
            let most = if written.is_cut_off { half_unit.scaled(2) } else { half_unit.clone() };
            if (&outwards - &most).sign(self.run)?.is_gt() || (&outwards + &half_unit).sign(self.run)?.is_lt() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether `written` misses `truth` only by a unit or so in its last place, which is its second or a later one.
    pub(super) fn is_misrounded(&self, truth: &Number, written: &Figure) -> Result<bool> {
        let Some(places) = written.places.filter(|_| !written.is_coarse()) else { return Ok(false) };
        let has_more_places = truth.as_rational().and_then(decimal_places).is_none_or(|own| i64::from(own) > places[0]);
        Ok(has_more_places
            && self.rounds_to(truth, &Figure { places: Some(places.map(|own| own - 1)), ..written.clone() })?)
    }

    /// The index of the number that is closest to `target`.
    pub(super) fn nearest<'n>(
        &self,
        target: &Number,
        numbers: impl Iterator<Item = (usize, &'n Number)>,
    ) -> Result<Option<usize>> {
        let distances =
            numbers.map(|(index, number)| Ok((index, (number - target).enclose(256, self.run)?.magnitude())));
        let distances = distances.collect::<Result<Vec<_>>>()?;
        Ok(distances.into_iter().min_by(|one, other| one.1.total_cmp(&other.1)).map(|(index, _)| index))
    }

    /// Whether `written`, which `node` spells with some decimals, is `truth` with its coefficients rounded.
    pub(super) fn coefficients_round_to(&self, truth: &Poly, written: &Poly, node: &Node) -> Result<bool> {
        let numerals = node
            .descendants()
            .filter_map(|node| if let Form::Numeral(numeral) = &node.form { numeral.places } else { None });
        let used: Vec<i64> = numerals.collect();
        let Some(&finest) = used.iter().max().filter(|_| truth.degree() == written.degree()) else { return Ok(false) };
        // Each part counts with the fewest places in use that can hold it. A whole number has no places to spare.
        let places = |part: Number| match part
            .as_rational()
            .filter(|value| !Rational::is_integer(value))
            .and_then(decimal_places)
        {
            Some(own) => used.iter().copied().filter(|&places| places >= i64::from(own)).min().unwrap_or(finest),
            None => finest + 10,
        };
        for (power, value) in written.coefficients().iter().enumerate() {
            let places = Some([places(value.real_part()), places(value.imaginary_part())]);
            let truth = truth.coefficient(power);
            let truth = if value.is_plainly_real() && self.is_tiny(&truth.imaginary_part(), finest + 10)? {
                truth.real_part()
            } else {
                truth
            };
            if !self.rounds_to(&truth, &Figure { value: value.clone(), places, is_cut_off: false })? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is_tiny(&self, part: &Number, places: i64) -> Result<bool> {
        self.rounds_to(part, &Figure { value: Number::zero(), places: Some([places; 2]), is_cut_off: false })
    }
}
