//! The integers modulo a prime below 2³¹, without branches or divisions so that loops over them vectorize.

use rug::Integer;

/// Its elements are the `u32` below the prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    prime: u32,
    /// ⌊(2⁶⁴ − 1) / prime⌋, with which a quotient comes out at most one too small (Barrett).
    reciprocal: u64,
    /// 2³².
    word: Multiplier,
}

/// An element prepared for many products (Shoup).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Multiplier {
    pub value: u32,
    /// ⌊value · 2³² / prime⌋.
    pub quotient: u32,
}

impl Field {
    pub const LARGEST: Self = Self::new((1 << 31) - 1);

    pub const fn new(prime: u32) -> Self {
        assert!(prime > 1 && prime < 1 << 31);
        let value = (1 << 32) % prime as u64;
        let word = Multiplier { value: value as u32, quotient: ((value << 32) / prime as u64) as u32 };
        Self { prime, reciprocal: u64::MAX / prime as u64, word }
    }

    #[inline(always)]
    pub const fn prime(self) -> u32 {
        self.prime
    }

    pub fn residue(self, value: &Integer) -> u32 {
        value.mod_u(self.prime)
    }

    /// Quicker than `residue` on each, as all share one table of the weights of GMP's limbs.
    pub fn residues(self, values: &[Integer]) -> Vec<u32> {
        let radix = self.power(2, gmp_mpfr_sys::gmp::LIMB_BITS as u32);
        let limbs = values.iter().map(|value| value.as_limbs().len()).max().unwrap_or(0);
        let weights: Vec<_> =
            std::iter::successors(Some(1), |&weight| Some(self.multiply(weight, radix))).take(limbs).collect();
        let residue = |value: &Integer| {
            let sum: u128 = value
                .as_limbs()
                .iter()
                .zip(&weights)
                .map(|(&limb, &weight)| u128::from(limb) * u128::from(weight))
                .sum();
            let fold = |high: u32, word: u32| self.reduce(u64::from(high) << 32 | u64::from(word));
            let size = fold(fold(self.reduce((sum >> 64) as u64), (sum >> 32) as u32), sum as u32);
            if value.is_negative() { self.negate(size) } else { size }
        };
        values.iter().map(residue).collect()
    }

    #[inline(always)]
    pub fn reduce(self, value: u64) -> u32 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        self.reduce_once((value - quotient * u64::from(self.prime)) as u32)
    }

    #[inline(always)]
    pub(super) fn reduce_word(self, value: u32) -> u32 {
        self.times(value, Multiplier { value: 1, quotient: (self.reciprocal >> 32) as u32 })
    }

    /// `reduce` for vector registers, which have no product of 128 bits.
    #[inline(always)]
    pub(super) fn reduce_in_lanes(self, value: u64) -> u32 {
        self.add(self.times((value >> 32) as u32, self.word), self.reduce_word(value as u32))
    }

    /// For a value below twice the prime.
    #[inline(always)]
    pub(super) fn reduce_once(self, value: u32) -> u32 {
        value.min(value.wrapping_sub(self.prime))
    }

    #[inline(always)]
    pub fn add(self, left: u32, right: u32) -> u32 {
        self.reduce_once(left + right)
    }

    #[inline(always)]
    pub fn subtract(self, left: u32, right: u32) -> u32 {
        let difference = left.wrapping_sub(right);
        difference.min(difference.wrapping_add(self.prime))
    }

    #[inline(always)]
    pub fn negate(self, value: u32) -> u32 {
        self.subtract(0, value)
    }

    #[inline(always)]
    pub fn multiply(self, left: u32, right: u32) -> u32 {
        self.reduce(u64::from(left) * u64::from(right))
    }

    #[inline(always)]
    pub fn multiplier(self, value: u32) -> Multiplier {
        Multiplier { value, quotient: ((u64::from(value) << 32) / u64::from(self.prime)) as u32 }
    }

    /// `value` need not be reduced.
    #[inline(always)]
    pub fn times(self, value: u32, multiplier: Multiplier) -> u32 {
        let quotient = ((u64::from(value) * u64::from(multiplier.quotient)) >> 32) as u32;
        self.reduce_once(value.wrapping_mul(multiplier.value).wrapping_sub(quotient.wrapping_mul(self.prime)))
    }

    /// Adds to a sum that stays below a multiple of the prime between 2⁶² and 2⁶³, and is reduced at the end.
    #[inline(always)]
    pub fn add_product(self, sum: &mut u64, left: u32, right: u32) {
        let ceiling = u64::from(self.prime) << (31 + self.prime.leading_zeros());
        let total = *sum + u64::from(left) * u64::from(right);
        // Only a sign is looked at, since AVX2 cannot compare unsigned double words.
        let lowered = total.wrapping_sub(ceiling);
        *sum = if (lowered as i64) < 0 { total } else { lowered };
    }

    /// Two products of elements for the price of one reduction. Elements are below 2³¹, so the quotient still comes
    /// out at most one too small.
    #[inline(always)]
    pub(super) fn sum_of_two(self, [a, b]: [u32; 2], [left, right]: [Multiplier; 2]) -> u32 {
        let quotient =
            ((u64::from(a) * u64::from(left.quotient) + u64::from(b) * u64::from(right.quotient)) >> 32) as u32;
        let sum = a.wrapping_mul(left.value).wrapping_add(b.wrapping_mul(right.value));
        self.reduce_once(sum.wrapping_sub(quotient.wrapping_mul(self.prime)))
    }

    /// Whether an element and this many products add up within a `u64`.
    #[inline(always)]
    pub(super) fn sums_in_a_double_word(self, products: usize) -> bool {
        u64::from(self.prime).pow(2).checked_mul(products as u64).is_some()
    }

    /// Whether an element and this many products add up within a `u32`.
    #[inline(always)]
    pub(super) fn sums_in_a_word(self, products: usize) -> bool {
        u64::from(self.prime).pow(2).saturating_mul(products as u64 + 1) <= u64::from(u32::MAX)
    }

    pub fn power(self, mut base: u32, mut exponent: u32) -> u32 {
        let mut power = 1;
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.multiply(power, base);
            }
            base = self.multiply(base, base);
            exponent >>= 1;
        }
        power
    }

    /// For a `value` other than zero.
    pub fn inverse(self, value: u32) -> u32 {
        let (mut previous, mut current) = ((self.prime, 0i64), (value, 1i64));
        while current.0 > 1 {
            let quotient = i64::from(previous.0 / current.0);
            (previous, current) = (current, (previous.0 % current.0, previous.1 - quotient * current.1));
        }
        (if current.1 < 0 { current.1 + i64::from(self.prime) } else { current.1 }) as u32
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(256))]

    #[test]
    fn agrees_with_the_remainder_operator(field in super::samples::field(), wide: u64, word: u32) {
        let prime = u64::from(field.prime());
        let element = field.reduce(wide);
        assert_eq!(u64::from(element), wide % prime);
        assert_eq!(field.reduce_in_lanes(wide), element);
        let long = (Integer::from(wide) - u64::MAX / 2) << (word % 300);
        assert_eq!(field.residues(std::slice::from_ref(&long)), [field.residue(&long)]);
        assert_eq!(field.reduce_word(word), word % field.prime());
        let product = field.times(word, field.multiplier(element));
        assert_eq!(u64::from(product), u64::from(word) * u64::from(element) % prime);
        let other = word % field.prime();
        let sum = field.sum_of_two([element, other], [other, element].map(|weight| field.multiplier(weight)));
        assert_eq!(u64::from(sum), 2 * u64::from(element) * u64::from(other) % prime);
        if element != 0 {
            assert_eq!(field.multiply(element, field.inverse(element)), 1);
        }
    }
}
