//! Products of integer polynomials as products of large integers (Kronecker substitution).

use gmp_mpfr_sys::gmp::limb_t as Limb;
use rug::Integer;
use rug::integer::Order;

use crate::threads;

/// With this few terms in a factor, packing costs more than it saves.
const SCHOOLBOOK_TERMS: usize = 8;
/// A product of more bits than this is shared between two threads.
const SHARED_BITS: usize = if cfg!(test) { 1 << 12 } else { 1 << 19 };
const LIMB_BITS: usize = Limb::BITS as usize;

/// Passing the same row twice makes it a square, which is a third quicker.
pub(super) fn multiply(left: &[Integer], right: &[Integer]) -> Vec<Integer> {
    if left.is_empty() || right.is_empty() {
        return Vec::new();
    }
    let (left_terms, right_terms) = (terms(left), terms(right));
    let (fewest, length) = (left_terms.min(right_terms), left.len() + right.len() - 1);
    if fewest <= SCHOOLBOOK_TERMS || left_terms.saturating_mul(right_terms) <= length {
        return schoolbook(left, right);
    }
    let height = |side: &[Integer]| side.iter().map(Integer::significant_bits).max().unwrap_or(0) as usize;
    let bits = height(left) + height(right) + fewest.ilog2() as usize + 2;
    if length * bits > SHARED_BITS {
        return at_two_points(left, right, bits.div_ceil(2));
    }
    let product =
        if std::ptr::eq(left, right) { pack(left, bits).square() } else { pack(left, bits) * pack(right, bits) };
    unpack(&product, bits, length)
}

/// The values at ±2^`half` are half as long as that at 2^(2·`half`). Their sum and their difference hold the even and
/// the odd powers of the product (Harvey, "Faster polynomial multiplication via multipoint Kronecker substitution").
fn at_two_points(left: &[Integer], right: &[Integer], half: usize) -> Vec<Integer> {
    let (bits, length) = (2 * half, left.len() + right.len() - 1);
    let values = |side: &[Integer]| {
        let (even, odd) = (pack(side.iter().step_by(2), bits), pack(side[1..].iter().step_by(2), bits) << half);
        (Integer::from(&even + &odd), even - odd)
    };
    let (at_plus, at_minus) = if std::ptr::eq(left, right) {
        let (at_plus, at_minus) = values(left);
        threads::join(|| at_plus.square(), || at_minus.square())
    } else {
        let (left, right) = threads::join(|| values(left), || values(right));
        threads::join(|| left.0 * right.0, || left.1 * right.1)
    };
    let (even, odd) = threads::join(
        || unpack(&(Integer::from(&at_plus + &at_minus) >> 1u32), bits, length.div_ceil(2)),
        || unpack(&(Integer::from(&at_plus - &at_minus) >> (half + 1)), bits, length / 2),
    );
    let mut odd = odd.into_iter();
    even.into_iter().flat_map(|even| std::iter::once(even).chain(odd.next())).collect()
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

/// The value at 2^`bits`, for coefficients below that in size.
pub(super) fn pack<'a>(
    coefficients: impl IntoIterator<Item = &'a Integer, IntoIter: ExactSizeIterator>,
    bits: usize,
) -> Integer {
    let coefficients = coefficients.into_iter();
    let length = coefficients.len() * bits / LIMB_BITS + 2;
    let mut by_sign = [Vec::<Limb>::new(), Vec::new()];
    for (power, coefficient) in coefficients.enumerate() {
        let limbs = &mut by_sign[usize::from(coefficient.is_negative())];
        limbs.resize(length, 0);
        let (start, shift) = (power * bits / LIMB_BITS, power * bits % LIMB_BITS);
        for (index, &limb) in (start..).zip(coefficient.as_limbs()) {
            limbs[index] |= limb << shift;
            limbs[index + 1] |= limb >> 1 >> (LIMB_BITS - 1 - shift);
        }
    }
    let [positive, negative] = by_sign.map(|limbs| Integer::from_digits(&limbs, Order::Lsf));
    positive - negative
}

/// The inverse of `pack`, for coefficients below 2^(`bits` − 1) in size.
pub(super) fn unpack(value: &Integer, bits: usize, length: usize) -> Vec<Integer> {
    let limb = |index: usize| value.as_limbs().get(index).copied().unwrap_or(0);
    let mut slot: Vec<Limb> = vec![0; bits.div_ceil(LIMB_BITS)];
    let (top, sign_bit) = (slot.len() - 1, (bits - 1) % LIMB_BITS);
    let mut borrowed = false;
    let coefficient = |power: usize| {
        let (start, shift) = (power * bits / LIMB_BITS, power * bits % LIMB_BITS);
        for (index, entry) in (start..).zip(&mut slot) {
            *entry = limb(index) >> shift | limb(index + 1) << 1 << (LIMB_BITS - 1 - shift);
        }
        // A slot with its top bit set stands for slot − 2^bits, which is −(complement + 1), and borrows from the next.
        let negative = slot[top] >> sign_bit & 1 == 1;
        if negative {
            slot.iter_mut().for_each(|entry| *entry = !*entry);
        }
        slot[top] &= (1 << sign_bit) - 1;
        let mut size = Integer::from_digits(&slot, Order::Lsf);
        if negative != std::mem::replace(&mut borrowed, negative) {
            size += 1u32;
        }
        if negative == value.is_negative() { size } else { -size }
    };
    (0..length).map(coefficient).collect()
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(128))]

    #[test]
    fn agrees_with_schoolbook(
        left in proptest::collection::vec(proptest::num::i128::ANY, 1..40),
        right in proptest::collection::vec(-3..3i128, 1..40),
        dropped in 0..127u32,
    ) {
        let left: Vec<_> = left.into_iter().map(|c| Integer::from(c >> dropped)).collect();
        let right: Vec<_> = right.into_iter().map(Integer::from).collect();
        assert_eq!(multiply(&left, &right), schoolbook(&left, &right));
        assert_eq!(multiply(&left, &left), schoolbook(&left, &left));
    }
}
