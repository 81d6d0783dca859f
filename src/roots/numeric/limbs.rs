//! Long numbers as limbs of 23 bits in doubles, where vector units multiply and add them without rounding.
//!
//! A limb lies in [−2²², 2²²], and the one at position p counts 2^(23p). Since positions are absolute, nothing is
//! ever shifted by bits.

use rug::Integer;
use rug::integer::Order;

use super::term::Term;
use crate::roots::arithmetic::{Complex, Dyadic};

pub(super) const LIMB_BITS: i64 = 23;

/// The position of the limb that holds the bit of this size.
#[inline(always)]
pub(super) fn position(size: f64) -> i64 {
    (size * (1.0 / LIMB_BITS as f64)).floor() as i64
}

/// The limbs of a complex number, from position `low` up.
#[derive(Clone, Default)]
pub(super) struct Limbs {
    pub low: i64,
    pub digits: Vec<Complex>,
}

impl Limbs {
    pub fn new(value: &Dyadic) -> Self {
        let Some(zeros) = [&value.re, &value.im].into_iter().filter_map(|part| part.find_one(0)).min() else {
            return Self::default();
        };
        let low = (value.exponent + i64::from(zeros)).div_euclid(LIMB_BITS);
        // One more bit than the number has takes the carry of the balanced digits.
        let count = ((value.top() + 1).div_euclid(LIMB_BITS) + 1 - low) as usize;
        let first_bit = low * LIMB_BITS - value.exponent;
        let parts = balanced_digits(&value.re, first_bit).zip(balanced_digits(&value.im, first_bit));
        let mut digits: Vec<_> = parts.take(count).map(|(re, im)| Complex { re, im }).collect();
        while digits.pop_if(|last| *last == Complex::zero()).is_some() {}
        Self { low, digits }
    }

    /// One past the highest position.
    pub fn end(&self) -> i64 {
        self.low + self.digits.len() as i64
    }

    #[inline(always)]
    pub fn at(&self, position: i64) -> Complex {
        self.digits.get(position.wrapping_sub(self.low) as usize).copied().unwrap_or_default()
    }

    pub fn to_dyadic(&self) -> Dyadic {
        let part = |digit: fn(&Complex) -> f64| join(self.digits.iter().map(|limb| digit(limb) as i64));
        Dyadic { re: part(|limb| limb.re), im: part(|limb| limb.im), exponent: self.low * LIMB_BITS }
    }
}

/// The endless digits of `value`, from a bit that is above −`LIMB_BITS` and has only zeros below it.
fn balanced_digits(value: &Integer, first_bit: i64) -> impl Iterator<Item = f64> {
    let (words, sign) = (value.as_limbs(), if value.is_negative() { -1.0 } else { 1.0 });
    let word_bits = 8 * size_of_val(&words.first().copied().unwrap_or_default()) as i64;
    let word = move |index: i64| words.get(index as usize).map_or(0, |&word| u128::from(word));
    (0..).scan(0, move |carry, index| {
        let bit = first_bit + index * LIMB_BITS;
        let (whole, rest) = (bit.div_euclid(word_bits), bit.rem_euclid(word_bits));
        let digit = ((word(whole + 1) << word_bits | word(whole)) >> rest) as i64 & ((1 << LIMB_BITS) - 1);
        let sum = digit + *carry;
        *carry = i64::from(sum >= 1 << (LIMB_BITS - 1));
        Some(sign * (sum - (*carry << LIMB_BITS)) as f64)
    })
}

/// The integer with these signed digits, lowest first.
fn join(digits: impl DoubleEndedIterator<Item = i64> + Clone) -> Integer {
    let sign = digits.clone().rfind(|&digit| digit != 0).map_or(0, i64::signum);
    let (mut words, mut pending, mut pending_bits) = (Vec::new(), 0i128, 0);
    for digit in digits {
        pending += i128::from(sign * digit) << pending_bits;
        pending_bits += LIMB_BITS;
        if pending_bits >= 64 {
            words.push(pending as u64);
            (pending, pending_bits) = (pending >> 64, pending_bits - 64);
        }
    }
    words.push(pending as u64);
    Integer::from_digits(&words, Order::Lsf) * sign
}

/// The limbs and the size of every coefficient, zeros included, from the constant term up.
pub(super) struct LimbTable {
    pub rows: Vec<(Limbs, f64)>,
    pub is_real: bool,
}

impl LimbTable {
    pub fn new(terms: &[Term]) -> Self {
        let mut rows = Vec::new();
        for term in terms {
            rows.resize(term.power, (Limbs::default(), f64::NEG_INFINITY));
            rows.push((Limbs::new(&term.value), term.value.size()));
        }
        Self { rows, is_real: terms.iter().all(|term| term.value.is_real()) }
    }
}
