//! Small polynomials in machine words: linear and quadratic factors from the divisors of a few values.
//!
//! A factor's value at an integer divides the polynomial's value there (Kronecker), so the search misses none.

use crate::poly::IntPoly;
use crate::poly::word_gcd;

const MAX_DEGREE: usize = 12;
/// With `MAX_DEGREE`, this keeps every step of a division by a true factor below 2⁶⁰ (Mignotte's bound), so an
/// overflow shows that the divisor is none.
const MAX_HEIGHT_BITS: u32 = 31;
/// Past these, the modular route is quicker than listing divisors, or than trying what they give.
const MAX_DIVIDEND: u64 = 1 << 22;
const MAX_CANDIDATES: usize = 30_000;
/// The least degree at which a polynomial without linear and quadratic factors can still split.
const TWO_CUBICS: usize = 6;

/// For a primitive `f` with f(0) ≠ 0. `None` if it is too large, or a factor is left that may still split.
pub(super) fn factor(f: &IntPoly) -> Option<Vec<(IntPoly, usize)>> {
    if f.degree() > MAX_DEGREE || f.height_bits() > MAX_HEIGHT_BITS {
        return None;
    }
    let mut rest = Words { coefficients: [0; _], degree: f.degree() };
    rest.coefficients.iter_mut().zip(f.coefficients()).for_each(|(word, value)| *word = value.to_i64_wrapping());
    let mut search = Search { rest, found: Vec::new() };
    search.linear_factors()?;
    search.quadratic_factors()?;
    let Search { rest, mut found } = search;
    if rest.degree > 0 {
        found.push((IntPoly::from_words(&rest.coefficients[..=rest.degree]), 1));
    }
    (rest.degree < TWO_CUBICS).then_some(found)
}

struct Search {
    rest: Words,
    found: Vec<(IntPoly, usize)>,
}

impl Search {
    fn linear_factors(&mut self) -> Option<()> {
        if self.rest.degree > 2 {
            let (slopes, constants) = (divisors(self.rest.leading())?, divisors(self.rest.coefficients[0])?);
            if 2 * slopes.len() * constants.len() > MAX_CANDIDATES {
                return None;
            }
            let [at_one, at_minus_one] = [1, -1].map(|x| self.rest.at(x));
            for &slope in &slopes {
                for constant in with_both_signs(&constants) {
                    if self.rest.degree > 2
                        && divides(constant + slope, at_one)
                        && divides(constant - slope, at_minus_one)
                    {
                        self.remove(&[constant, slope]);
                    }
                }
            }
        }
        if self.rest.degree == 2 {
            self.quadratic_formula();
        }
        Some(())
    }

    fn quadratic_formula(&mut self) {
        let [c, b, a] = [0, 1, 2].map(|power| i128::from(self.rest.coefficients[power]));
        let discriminant = b * b - 4 * a * c;
        if let Some(root) = discriminant.checked_isqrt().filter(|root| root * root == discriminant) {
            let (constant, slope) = ((b + root) as i64, 2 * a as i64);
            let common = word_gcd(constant.unsigned_abs(), slope.unsigned_abs()) as i64;
            self.remove(&[constant / common, slope / common]);
        }
    }

    /// Needs the linear factors to be gone, so that no value is zero.
    fn quadratic_factors(&mut self) -> Option<()> {
        if self.rest.degree < 4 {
            return Some(());
        }
        let [at_zero, at_one, at_minus_one, at_two] = [0, 1, -1, 2].map(|x| self.rest.at(x));
        let (leadings, constants, sums) = (divisors(self.rest.leading())?, divisors(at_zero)?, divisors(at_one)?);
        if 4 * leadings.len() * constants.len() * sums.len() > MAX_CANDIDATES {
            return None;
        }
        for &a in &leadings {
            for c in with_both_signs(&constants) {
                for b in with_both_signs(&sums).map(|sum| sum - a - c) {
                    if divides(a - b + c, at_minus_one) && divides(4 * a + 2 * b + c, at_two) {
                        self.remove(&[c, b, a]);
                        if self.rest.degree < 4 {
                            return Some(());
                        }
                    }
                }
            }
        }
        Some(())
    }

    /// Divides as often as possible. A candidate that is not primitive never divides.
    fn remove(&mut self, candidate: &[i64]) {
        let mut multiplicity = 0;
        while let Some(quotient) = self.rest.exact_quotient(candidate) {
            self.rest = quotient;
            multiplicity += 1;
        }
        if multiplicity > 0 {
            self.found.push((IntPoly::from_words(candidate), multiplicity));
        }
    }
}

/// Constant term first.
#[derive(Clone, Copy)]
struct Words {
    coefficients: [i64; MAX_DEGREE + 1],
    degree: usize,
}

impl Words {
    fn leading(&self) -> i64 {
        self.coefficients[self.degree]
    }

    /// For |x| ≤ 2.
    fn at(&self, x: i64) -> i64 {
        self.coefficients[..=self.degree].iter().rev().fold(0, |value, coefficient| value * x + coefficient)
    }

    fn exact_quotient(mut self, divisor: &[i64]) -> Option<Self> {
        let (&leading, lower) = divisor.split_last()?;
        let mut quotient = Self { coefficients: [0; _], degree: self.degree.checked_sub(lower.len())? };
        for power in (0..=quotient.degree).rev() {
            let top = self.coefficients[power + lower.len()];
            let term = (top % leading == 0).then(|| top / leading)?;
            for (entry, &coefficient) in self.coefficients[power..].iter_mut().zip(lower) {
                *entry = entry.checked_sub(term.checked_mul(coefficient)?)?;
            }
            quotient.coefficients[power] = term;
        }
        self.coefficients[..lower.len()].iter().all(|&entry| entry == 0).then_some(quotient)
    }
}

fn divides(divisor: i64, value: i64) -> bool {
    value.unsigned_abs().is_multiple_of(divisor.unsigned_abs())
}

/// The positive ones, unless the value is too large.
fn divisors(value: i64) -> Option<Vec<i64>> {
    let size = Some(value.unsigned_abs()).filter(|&size| size <= MAX_DIVIDEND)? as u32;
    let mut divisors = Vec::with_capacity(32);
    for divisor in (1..=size.isqrt()).filter(|&divisor| size.is_multiple_of(divisor)) {
        divisors.push(divisor.into());
        divisors.extend((divisor * divisor != size).then_some(i64::from(size / divisor)));
    }
    Some(divisors)
}

fn with_both_signs(values: &[i64]) -> impl Iterator<Item = i64> {
    values.iter().flat_map(|&value| [value, -value])
}
