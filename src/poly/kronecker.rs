//! Products of integer polynomials as one product of large integers (Kronecker substitution).

use rug::Integer;
use rug::integer::Order;

/// With this few terms in a factor, packing costs more than it saves.
const SCHOOLBOOK_TERMS: usize = 8;

pub(super) fn multiply(left: &[Integer], right: &[Integer]) -> Vec<Integer> {
    if left.is_empty() || right.is_empty() {
        return Vec::new();
    }
    let (left_terms, right_terms) = (terms(left), terms(right));
    let (fewest, length) = (left_terms.min(right_terms), left.len() + right.len() - 1);
    if fewest <= SCHOOLBOOK_TERMS || left_terms * right_terms <= length {
        return schoolbook(left, right);
    }
    let height = |side: &[Integer]| side.iter().map(Integer::significant_bits).max().unwrap_or(0) as usize;
    let words = (height(left) + height(right) + fewest.ilog2() as usize + 2).div_ceil(64);
    unpack(&(pack(left, words) * pack(right, words)), words, length)
}

pub(super) fn terms(coefficients: &[Integer]) -> usize {
    coefficients.iter().filter(|c| !c.is_zero()).count()
}

fn schoolbook(left: &[Integer], right: &[Integer]) -> Vec<Integer> {
    let mut product = vec![Integer::new(); left.len() + right.len() - 1];
    let right_terms: Vec<_> = right.iter().enumerate().filter(|(_, b)| !b.is_zero()).collect();
    for (i, a) in left.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        right_terms.iter().for_each(|&(j, b)| product[i + j] += a * b);
    }
    product
}

/// The value at 2^(64·words).
pub(super) fn pack(coefficients: &[Integer], words: usize) -> Integer {
    let with_sign = |negative: bool| {
        let mut digits = vec![0u64; coefficients.len() * words];
        for (slot, coefficient) in digits.chunks_mut(words).zip(coefficients).filter(|(_, c)| (**c < 0) == negative) {
            coefficient.write_digits(slot, Order::Lsf);
        }
        Integer::from_digits(&digits, Order::Lsf)
    };
    with_sign(false) - with_sign(true)
}

/// The inverse of `pack`, for coefficients below half the base in size.
pub(super) fn unpack(value: &Integer, words: usize, length: usize) -> Vec<Integer> {
    let mut digits = vec![0u64; length * words];
    value.write_digits(&mut digits, Order::Lsf);
    let base = Integer::from(1) << (64 * words);
    let mut borrowed = false;
    let signed = |slot: &[u64]| {
        let mut coefficient = Integer::from_digits(slot, Order::Lsf) + u32::from(borrowed);
        borrowed = slot[words - 1] >> 63 == 1;
        if borrowed {
            coefficient -= &base;
        }
        if *value < 0 { -coefficient } else { coefficient }
    };
    digits.chunks(words).map(signed).collect()
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn agrees_with_schoolbook(
        left in proptest::collection::vec(proptest::num::i128::ANY, 1..40),
        right in proptest::collection::vec(-3..3i128, 1..40),
    ) {
        let [left, right] = [left, right].map(|side| side.into_iter().map(Integer::from).collect::<Vec<_>>());
        assert_eq!(multiply(&left, &right), schoolbook(&left, &right));
    }
}
