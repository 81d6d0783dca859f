//! Roots whose coefficients have letters, in the form in which a teacher leaves them.

use rug::Integer;

use super::factors::is_led_by_minus;
use crate::error::{ErrorKind, Result};
use crate::factor::multi::{self, MultiFactors};
use crate::number::{Number, optional};
use crate::poly::{Letter, Monomial, MultiPoly};
use crate::run::Run;

/// The root with this index of a fraction.
#[derive(Clone, Debug)]
pub(crate) struct Radical {
    pub index: u32,
    pub top: MultiPoly,
    pub bottom: MultiPoly,
}

/// (`top` + `outside` · `radical`) / `bottom`. Without a radical, `outside` stands alone.
#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub top: MultiPoly,
    pub outside: MultiPoly,
    pub radical: Option<Radical>,
    pub bottom: MultiPoly,
}

fn one() -> MultiPoly {
    MultiPoly::constant(Number::one())
}

/// The coefficients in `main` from the constant term up, without fractions, and the last led by a plus.
pub(super) fn coefficients(poly: &MultiPoly, main: Letter, run: &Run) -> Result<Vec<MultiPoly>> {
    let mut scale = Integer::from(1);
    for (_, number) in poly.terms() {
        let exact = number.split_factor().map_or(number, |(factor, _)| factor).to_surd().unwrap_or_default();
        exact.terms().iter().for_each(|term| scale.lcm_mut(term.coefficient.denom()));
    }
    let scale = if is_led_by_minus(poly, main, run)? { -scale } else { scale };
    Ok(poly.scaled(&scale.into()).coefficients_in(main))
}

/// The gcd of the whole numbers that stand in front of the coefficients, such as the 2 of 2π.
fn common_front<'a>(polys: impl IntoIterator<Item = &'a MultiPoly>) -> Option<Integer> {
    polys.into_iter().flat_map(MultiPoly::terms).try_fold(Integer::new(), |common, (_, number)| {
        let front = number.split_factor().map_or(number, |(factor, _)| factor).to_surd();
        let Some(front) = front else { return Some(Integer::from(1)) };
        let mut parts = front.terms().iter().map(|term| &term.coefficient);
        parts.try_fold(common, |common, part| part.is_integer().then(|| common.gcd(part.numer())))
    })
}

/// The factors where they can be found. Else only a common term is split off, and the flag is false.
pub(super) fn factors_or_letters(poly: &MultiPoly, run: &Run) -> Result<(MultiFactors, bool)> {
    match multi::factor(poly, run) {
        Err(error) if error.kind() == ErrorKind::Undefined => {
            let common = poly.terms().iter().fold(poly.terms()[0].0.clone(), |common, (own, _)| common.gcd(own));
            let constant = common_front([poly]).unwrap_or_else(|| Integer::from(1));
            let divide =
                |(own, c): &(Monomial, Number)| Some((own.quotient(&common)?, c.scaled((1, constant.clone()))));
            let rest = MultiPoly::from_terms(poly.terms().iter().filter_map(divide));
            let letters = common.powers().iter().map(|&(letter, count)| (MultiPoly::letter(letter), count as usize));
            Ok((MultiFactors { constant: constant.into(), factors: letters.chain([(rest, 1)]).collect() }, false))
        }
        product => product.map(|product| (product, true)),
    }
}

/// b² − 4ac.
pub(crate) fn discriminant([c, b, a]: &[MultiPoly; 3], run: &Run) -> Result<MultiPoly> {
    (&b.times(b, run)? - &a.times(c, run)?.scaled(&4.into())).settled(run)
}

impl Formula {
    pub(super) fn quotient(top: MultiPoly, bottom: MultiPoly) -> Self {
        Self { top, outside: MultiPoly::default(), radical: None, bottom }
    }

    /// The real root of a·xⁿ + c. For an even n, its negative is one too.
    pub(super) fn of_binomial(c: &MultiPoly, a: &MultiPoly, index: u32) -> Self {
        let radical = Some(Radical { index, top: -c, bottom: a.clone() });
        Self { top: MultiPoly::default(), outside: one(), radical, bottom: one() }
    }

    /// The roots of a quadratic with c ≠ 0: two, or one that is double.
    pub(super) fn of_quadratic(coefficients: &[MultiPoly; 3], run: &Run) -> Result<Vec<Self>> {
        let [c, b, a] = coefficients;
        let (top, (outside, inside), (bottom, under)) = if b.is_zero() {
            (MultiPoly::default(), split_square(&-c, run)?, split_square(a, run)?)
        } else {
            let (discriminant, bottom) = (discriminant(coefficients, run)?, a.scaled(&2.into()));
            if discriminant.is_zero() {
                return Ok(vec![Self::quotient(-b, bottom)]);
            }
            (-b, split_square(&discriminant, run)?, (bottom, one()))
        };
        let radical = Some(Radical { index: 2, top: inside, bottom: under });
        let formula = Self { top, outside, radical, bottom }.with_plain_numbers(run)?.cancelled(run)?;
        Ok(vec![Self { outside: -&formula.outside, ..formula.clone() }, formula])
    }

    /// Writes the root of a number as school does: none in a denominator, and i for that of −1.
    fn with_plain_numbers(mut self, run: &Run) -> Result<Self> {
        let Some(radical) = &mut self.radical else { return Ok(self) };
        let Some((top, bottom)) = radical.top.as_constant().zip(radical.bottom.as_constant()) else { return Ok(self) };
        if let Some((top, under)) = top.as_integer().zip(bottom.as_integer()) {
            (radical.top, radical.bottom) = (MultiPoly::constant(Integer::from(top * under).abs().into()), one());
            self.bottom = self.bottom.scaled(&bottom);
            self.outside = if top.is_negative() { self.outside.scaled(&Number::i()) } else { self.outside };
            self.radical.take_if(|radical| radical.top.leading().is_plain_one());
        } else if top.as_formula().is_none() && bottom.as_formula().is_none() {
            self.outside = self.outside.scaled(&top.divided_by(&bottom, run)?.root(2, run)?);
            self.radical = None;
        }
        Ok(self)
    }

    fn cancelled(self, run: &Run) -> Result<Self> {
        let parts = [&self.top, &self.outside, &self.bottom];
        let Some(number) = common_front(parts) else { return Ok(self) };
        let letters = optional(parts.iter().try_fold(MultiPoly::default(), |common, part| common.gcd(part, run)))?;
        let common = letters.unwrap_or_else(one).scaled(&number.into());
        let [top, outside, bottom] = parts.map(|part| part.exact_quotient(&common, run));
        Ok(match (top?, outside?, bottom?) {
            (Some(top), Some(outside), Some(bottom)) => Self { top, outside, bottom, ..self },
            _ => self,
        })
    }
}

/// s and r with s²·r = `poly`. The sign of s is of no account, since it stands behind a ±.
fn split_square(poly: &MultiPoly, run: &Run) -> Result<(MultiPoly, MultiPoly)> {
    let MultiFactors { constant, factors } = factors_or_letters(poly, run)?.0;
    let whole = constant.split_factor().map_or(&constant, |(factor, _)| factor).as_integer();
    let root = whole.map(|whole| Number::from(whole.clone().abs()).root(2, run)).transpose()?;
    let square = root.and_then(|root| Some(root.to_surd()?.terms().first()?.coefficient.clone()));
    let square = square.map_or_else(Number::one, Number::from);
    let mut inside = MultiPoly::constant(constant.divided_by(&square.pow(2), run)?);
    let mut outside = MultiPoly::constant(square);
    for (factor, multiplicity) in factors {
        outside = outside.times(&factor.pow(multiplicity as u32 / 2, run)?, run)?;
        inside = inside.times(&factor.pow(multiplicity as u32 % 2, run)?, run)?;
    }
    Ok((outside, inside))
}
