//! Exact sums of square roots, with i = √−1 among them.

use rug::{Complete, Integer, Rational};

use super::{Ball, ComplexBall};
use crate::error::Result;
use crate::limits;
use crate::run::Run;

/// Trial division up to 2¹⁶ and one square test leave no square factor in a radicand of up to this size.
const SQUARE_FREE_BITS: u32 = 48;
/// A radicand of more bits is tried only for divisors up to 1,000.
const LONG_RADICAND_BITS: u32 = 10_000;

/// `coefficient · √radicand`, where a negative radicand stands for i·√|radicand|.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Term {
    pub coefficient: Rational,
    pub radicand: Integer,
}

/// Real terms come first, each kind by rising radicand. No two radicands have a square as their ratio, so the terms
/// are linearly independent over ℚ (Besicovitch 1940): a sum is zero only if it is empty. That needs no factoring.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Surd {
    terms: Vec<Term>,
}

impl Surd {
    pub fn from_rational(value: &Rational) -> Self {
        Self::from_iter([Term { coefficient: value.clone(), radicand: 1.into() }])
    }

    /// The principal square root.
    pub fn sqrt(value: &Rational) -> Self {
        if value.is_zero() {
            return Self::default();
        }
        let (top, top_radicand) = split_square(value.numer().clone());
        let (bottom, bottom_radicand) = split_square(value.denom().clone());
        let coefficient = Rational::from((top, bottom * &bottom_radicand));
        Self::from_iter([Term { coefficient, radicand: top_radicand * bottom_radicand }])
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn to_rational(&self) -> Option<Rational> {
        match self.terms.as_slice() {
            [] => Some(Rational::new()),
            [term] if term.radicand == 1 => Some(term.coefficient.clone()),
            _ => None,
        }
    }

    pub fn is_real(&self) -> bool {
        self.terms.iter().all(|term| term.radicand > 0)
    }

    pub fn real_part(&self) -> Self {
        self.terms.iter().filter(|term| term.radicand > 0).cloned().collect()
    }

    pub fn imaginary_part(&self) -> Self {
        let imaginary = self.terms.iter().filter(|term| term.radicand < 0);
        imaginary.map(|term| Term { radicand: (-&term.radicand).into(), ..term.clone() }).collect()
    }

    pub fn conjugate(&self) -> Self {
        self.negate_where(|radicand| *radicand < 0)
    }

    pub fn plus(mut self, other: &Self) -> Self {
        other.terms.iter().for_each(|term| self.add_term(term.clone()));
        self
    }

    pub fn times(&self, other: &Self) -> Self {
        self.terms.iter().flat_map(|left| other.terms.iter().map(|right| left.times(right))).collect()
    }

    /// Multiplies by one conjugate for each independent root, until a rational is left. `self` is not zero.
    pub fn inverse(&self, run: &Run) -> Result<Self> {
        let (mut top, mut bottom) = (Self::from_rational(Rational::ONE), self.clone());
        loop {
            run.check()?;
            if let Some(norm) = bottom.to_rational() {
                return Ok(top.times(&Self::from_rational(&norm.recip())));
            }
            let (conjugate, pairs) = (bottom.other_conjugate(), top.terms.len().max(bottom.terms.len()) as f64);
            limits::check_bits(pairs * bottom.bits() * 64.0, "size-denominator")?;
            (top, bottom) = (top.times(&conjugate), bottom.times(&conjugate));
        }
    }

    /// The image under an automorphism that moves this irrational number. A product can bring a hidden square factor
    /// to light, so the automorphism is chosen from the radicands as they are now.
    fn other_conjugate(&self) -> Self {
        let bases = independent_radicands(self.terms.iter().map(|term| term.radicand.clone().abs()));
        let flipped =
            |base: &Integer| self.negate_where(|radicand| radicand.remove_factor_ref(base).complete().1 % 2 == 1);
        let real = self.is_real().then(|| bases.iter().map(flipped).find(|conjugate| conjugate != self));
        real.flatten().unwrap_or_else(|| self.conjugate())
    }

    /// The room that it takes.
    pub fn bits(&self) -> f64 {
        let bits = |term: &Term| rational_bits(&term.coefficient) + f64::from(term.radicand.significant_bits());
        self.terms.iter().map(bits).sum()
    }

    pub fn enclose(&self, precision: u32) -> ComplexBall {
        let mut sum = ComplexBall::from(Ball::zero());
        for Term { coefficient, radicand } in &self.terms {
            let part = if *radicand > 0 { &mut sum.re } else { &mut sum.im };
            let term = match radicand.significant_bits() {
                1 => Ball::of(precision, coefficient),
                _ => Ball::of(precision, &*radicand.as_abs()).root(2).scaled(coefficient),
            };
            *part = if part.is_exactly_zero() { term } else { &*part + &term };
        }
        sum
    }

    fn negate_where(&self, flips: impl Fn(&Integer) -> bool) -> Self {
        let mut negated = self.clone();
        negated.terms.iter_mut().filter(|term| flips(&term.radicand)).for_each(|term| term.coefficient *= -1);
        negated
    }

    fn add_term(&mut self, mut term: Term) {
        let order = |other: &Term, term: &Term| {
            (other.radicand < 0).cmp(&(term.radicand < 0)).then_with(|| other.radicand.cmp_abs(&term.radicand))
        };
        // The largest radicands are the last real one and the last of all.
        let real_terms = self.terms.partition_point(|other| other.radicand > 0);
        let largest = [self.terms[..real_terms].last(), self.terms.last(), Some(&term)];
        if largest.into_iter().flatten().any(|term| may_hide_square(&term.radicand))
            && let Some(like) = self.terms.iter().find_map(|other| term.in_terms_of(&other.radicand))
        {
            term = like;
        }
        match self.terms.binary_search_by(|other| order(other, &term)) {
            Ok(index) => {
                self.terms[index].coefficient += term.coefficient;
                if self.terms[index].coefficient.is_zero() {
                    self.terms.remove(index);
                }
            }
            Err(index) if !term.coefficient.is_zero() => self.terms.insert(index, term),
            Err(_) => {}
        }
    }
}

impl FromIterator<Term> for Surd {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        let mut sum = Self::default();
        terms.into_iter().for_each(|term| sum.add_term(term));
        sum
    }
}

impl Term {
    fn times(&self, other: &Self) -> Self {
        let common = Integer::from(self.radicand.gcd_ref(&other.radicand));
        let radicand =
            self.radicand.div_exact_ref(&common).complete() * other.radicand.div_exact_ref(&common).complete();
        let sign = if self.radicand < 0 && other.radicand < 0 { -1 } else { 1 };
        let coefficient = Rational::from(&self.coefficient * &other.coefficient) * common * sign;
        let is_new = self.radicand.significant_bits() > 1 && other.radicand.significant_bits() > 1;
        if is_new && (may_hide_square(&self.radicand) || may_hide_square(&other.radicand)) {
            let (root, radicand) = split_square(radicand);
            return Self { coefficient: coefficient * root, radicand };
        }
        Self { coefficient, radicand }
    }

    /// The same value over another radicand, where a hidden square factor makes that possible.
    fn in_terms_of(&self, radicand: &Integer) -> Option<Self> {
        let product = Integer::from(&self.radicand * radicand);
        product.is_perfect_square().then(|| Self {
            coefficient: Rational::from((product.sqrt(), radicand.clone().abs())) * &self.coefficient,
            radicand: radicand.clone(),
        })
    }
}

fn may_hide_square(radicand: &Integer) -> bool {
    radicand.significant_bits() > SQUARE_FREE_BITS
}

/// Writes a non-zero `value` as root² · radicand, as far as trial division and a square test can see.
fn split_square(value: Integer) -> (Integer, Integer) {
    let (mut root, mut radicand, mut rest) = (Integer::from(1), value.clone().signum(), value.abs());
    // One gcd tells all small divisors of a long number.
    let small =
        (rest.significant_bits() > LONG_RADICAND_BITS).then(|| Integer::from(Integer::primorial(1000)).gcd(&rest));
    for divisor in std::iter::once(2u32).chain((3..1 << 16).step_by(2)) {
        if rest < u64::from(divisor).pow(3) || (divisor > 1000 && rest.significant_bits() > LONG_RADICAND_BITS) {
            break;
        }
        if (divisor > 1000 || small.as_ref().is_none_or(|small| small.is_divisible_u(divisor)))
            && rest.is_divisible_u(divisor)
        {
            let count = rest.remove_factor_mut(&divisor.into());
            root *= Integer::from(Integer::u_pow_u(divisor, count / 2));
            radicand *= divisor.pow(count % 2);
        }
    }
    if rest.is_perfect_square() { (root * rest.sqrt(), radicand) } else { (root, radicand * rest) }
}

pub(super) fn rational_bits(value: &Rational) -> f64 {
    f64::from(value.numer().significant_bits()) + f64::from(value.denom().significant_bits())
}

/// Pairwise coprime numbers that are no squares, such that each of the positive `numbers` is a square times a product
/// of some of them. The sign of each one's root can be changed on its own.
pub(super) fn independent_radicands(numbers: impl Iterator<Item = Integer>) -> Vec<Integer> {
    let (mut pending, mut base): (Vec<Integer>, Vec<Integer>) = (numbers.collect(), Vec::new());
    while let Some(number) = pending.pop() {
        match base.iter().position(|other| other.gcd_ref(&number).complete() != 1) {
            Some(index) => {
                let other = base.swap_remove(index);
                let common = other.gcd_ref(&number).complete();
                pending.extend([other.div_exact(&common), number.div_exact(&common), common]);
            }
            None if number != 1 => base.push(number),
            None => {}
        }
    }
    base.retain(|number| !number.is_perfect_square());
    base
}
