//! Polynomials over all exact numbers. Rational ones hand the heavy work to `IntPoly`.

use std::ops::{Add, Neg, Sub};
use std::sync::Arc;

use rug::{Integer, Rational};

use super::IntPoly;
use super::components::Components;
use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::run::Run;

/// Square roots are multiplied as integer polynomials once this many pairs of terms fall on each power.
const PAIRS_PER_POWER: f64 = 2.0;

/// Constant term first, with no plain zero at the end. A formula there may still be zero until it is `settled`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Poly {
    coefficients: Vec<Number>,
    written_factors: Option<Arc<[(Poly, usize)]>>,
}

impl Poly {
    pub fn new(mut coefficients: Vec<Number>) -> Self {
        while coefficients.pop_if(|last| last.is_plain_zero()).is_some() {}
        Self { coefficients, written_factors: None }
    }

    /// Remembers settled factors and their exponents, whose product this is up to a constant. Finding them again can
    /// be slow, and with π or cosines impossible. No operation passes them on.
    pub fn with_written_factors(self, factors: Vec<(Self, usize)>) -> Self {
        Self { written_factors: Some(factors.into()), ..self }
    }

    /// Empty if none are remembered.
    pub fn written_factors(&self) -> &[(Self, usize)] {
        self.written_factors.as_deref().unwrap_or_default()
    }

    pub fn from_highest(coefficients: impl IntoIterator<Item = Number, IntoIter: DoubleEndedIterator>) -> Self {
        Self::new(coefficients.into_iter().rev().collect())
    }

    pub fn constant(value: Number) -> Self {
        Self::new(vec![value])
    }

    pub fn monomial(coefficient: Number, power: usize) -> Self {
        Self::new(std::iter::repeat_n(Number::zero(), power).chain([coefficient]).collect())
    }

    /// x − `root`.
    pub fn with_root(root: &Number) -> Self {
        Self::new(vec![-root, Number::one()])
    }

    pub fn coefficients(&self) -> &[Number] {
        &self.coefficients
    }

    pub fn into_coefficients(self) -> Vec<Number> {
        self.coefficients
    }

    /// The coefficients as a table lists them. The zero polynomial has one.
    pub fn highest_first(&self) -> Vec<Number> {
        (0..=self.degree()).rev().map(|power| self.coefficient(power)).collect()
    }

    pub fn coefficient(&self, power: usize) -> Number {
        self.coefficients.get(power).cloned().unwrap_or_else(Number::zero)
    }

    pub fn leading(&self) -> Number {
        self.coefficient(self.degree())
    }

    /// 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn is_rational(&self) -> bool {
        self.coefficients.iter().all(|c| c.as_rational().is_some())
    }

    pub fn is_real(&self, run: &Run) -> Result<bool> {
        self.coefficients.iter().try_fold(true, |real, c| Ok(real && c.to_real(run)?.is_some()))
    }

    /// The powers that are present, with their coefficients.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, &Number)> {
        self.coefficients.iter().enumerate().filter(|(_, c)| !c.is_plain_zero())
    }

    /// Every coefficient that is zero becomes a plain zero, so that the degree is sure.
    pub fn settled(mut self, run: &Run) -> Result<Self> {
        for coefficient in self.coefficients.iter_mut().filter(|c| c.as_formula().is_some()) {
            *coefficient = coefficient.simplified(run)?;
        }
        Ok(Self::new(self.coefficients))
    }

    pub fn equals(&self, other: &Self, run: &Run) -> Result<bool> {
        (self - other).coefficients.iter().try_fold(true, |equal, c| Ok(equal && c.is_zero(run)?))
    }

    /// For rational coefficients: the numerators over their least common denominator, and that denominator.
    pub fn to_integers(&self) -> Option<(IntPoly, Integer)> {
        over_one_denominator(self.coefficients.iter()).map(|(numerators, bottom)| (IntPoly::new(numerators), bottom))
    }

    pub fn from_integers(numerators: IntPoly, denominator: &Integer) -> Self {
        let fraction = |top: Integer| if *denominator == 1 { top.into() } else { Rational::from((top, denominator)) };
        Self::new(numerators.into_coefficients().into_iter().map(|top| fraction(top).into()).collect())
    }

    pub fn map(&self, change: impl Fn(&Number) -> Number) -> Self {
        Self::new(self.coefficients.iter().map(change).collect())
    }

    pub fn scaled(&self, factor: &Number) -> Self {
        self.map(|coefficient| coefficient * factor)
    }

    /// The zero polynomial stays as it is.
    pub fn monic(&self, run: &Run) -> Result<Self> {
        let Some((leading, lower)) = self.coefficients.split_last() else { return Ok(Self::default()) };
        let inverse = leading.inverse(run)?;
        Ok(Self::new(lower.iter().map(|c| c * &inverse).chain([Number::one()]).collect()))
    }

    /// b² − 4ac, for a polynomial of degree 2.
    pub fn quadratic_discriminant(&self) -> Number {
        let [c, b, a] = [0, 1, 2].map(|power| self.coefficient(power));
        &b.pow(2) - &(&a * &c).scaled(4)
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.coefficients.iter().enumerate().skip(1).map(|(power, c)| c.scaled(power)).collect())
    }

    /// Refuses a product past the limits before computing it.
    pub fn times(&self, other: &Self, run: &Run) -> Result<Self> {
        run.check()?;
        let degree = self.degree() + other.degree();
        limits::check_degree(degree as f64)?;
        let pairs = self.terms().count() as f64 * other.terms().count() as f64;
        if let (Some((left, left_bottom)), Some((right, right_bottom))) = (self.to_integers(), other.to_integers()) {
            let bits = f64::from(left.height_bits()) + f64::from(right.height_bits());
            limits::check_bits(pairs.min(degree as f64 + 1.0) * bits, "size-product")?;
            return Ok(Self::from_integers(left.times(&right), &(left_bottom * right_bottom)));
        }
        // Formulas do not collect like terms, so there every pair takes room.
        let collects = self.coefficients.iter().chain(&other.coefficients).all(|c| c.as_formula().is_none());
        let widest = |poly: &Self| poly.terms().map(|(_, c)| c.bits()).fold(0.0, f64::max);
        let count = if collects { pairs.min(degree as f64 + 1.0) } else { pairs };
        limits::check_bits(count * (widest(self) + widest(other)), "size-product")?;
        if pairs > PAIRS_PER_POWER * (degree + 1) as f64
            && let Some((left, right)) = Components::of(&self.coefficients).zip(Components::of(&other.coefficients))
        {
            return left.times(&right, run).map(Self::new);
        }
        let mut product = vec![Number::zero(); degree + 1];
        let right_terms: Vec<_> = other.terms().collect();
        for (i, a) in self.terms() {
            run.check()?;
            right_terms.iter().for_each(|&(j, b)| product[i + j] += &(a * b));
        }
        Ok(Self::new(product))
    }
}

/// The numerators over the least common denominator, and that denominator, if all are rational.
pub(super) fn over_one_denominator<'a>(
    numbers: impl Iterator<Item = &'a Number> + Clone,
) -> Option<(Vec<Integer>, Integer)> {
    let mut denominator = Integer::from(1);
    for number in numbers.clone() {
        let value = number.as_rational()?;
        if !value.is_integer() {
            denominator.lcm_mut(value.denom());
        }
    }
    let numerator = |value: &Rational| {
        if *value.denom() == denominator {
            return value.numer().clone();
        }
        Integer::from(denominator.div_exact_ref(value.denom())) * value.numer()
    };
    Some((numbers.filter_map(Number::as_rational).map(numerator).collect(), denominator))
}

impl From<IntPoly> for Poly {
    fn from(poly: IntPoly) -> Self {
        Self::from_integers(poly, Integer::ONE)
    }
}

impl Add for &Poly {
    type Output = Poly;
    fn add(self, other: Self) -> Poly {
        let (mut sum, shorter) = if self.degree() >= other.degree() && !self.is_zero() {
            (self.coefficients.clone(), other)
        } else {
            (other.coefficients.clone(), self)
        };
        shorter.terms().for_each(|(power, c)| sum[power] += c);
        Poly::new(sum)
    }
}

impl Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        self.map(|coefficient| -coefficient)
    }
}

impl Sub for &Poly {
    type Output = Poly;
    fn sub(self, other: Self) -> Poly {
        self + &-other
    }
}
