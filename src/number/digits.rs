//! Integers to decimal digits, which for a long result takes longer than computing it.
//!
//! A number is the sum of its words times powers of two. With those powers in a table of decimal groups, converting
//! is one product of a matrix and a vector, which runs in vector registers. Longer numbers are divided first.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use gmp_mpfr_sys::gmp::limb_t as Limb;
use rug::Integer;
use rug::ops::Pow;

use crate::processor::{InstructionSet, keep_iterations_apart, vectorized};
use crate::threads;

/// From this size on, an operation takes far longer than handing it to another thread.
pub(crate) const TWO_CORE_BITS: u32 = 1 << 16;
const GROUP_DIGITS: usize = 8;
const GROUP: u64 = 10u64.pow(GROUP_DIGITS as u32);
const WORD_BITS: usize = 28;
/// So many products of a word and a group, and a carry, fit a `u64`.
const MOST_WORDS: usize = 672;
const _: () = assert!(((MOST_WORDS as u128 + 1) * GROUP as u128) << WORD_BITS < u64::MAX as u128);
/// Groups that are summed in vector registers together.
const BLOCK: usize = 32;
/// The table is built in stages of this many words, as far as it is needed.
const STAGE_WORDS: usize = 48;
/// Below this size GMP is as quick.
const LEAST_TABLE_BITS: u32 = 384;
/// The table costs about this many conversions, so a result with fewer long numbers does without it.
const CONVERSIONS_WITHOUT_TABLE: usize = 24;

/// Without the sign.
pub(crate) fn digits_of(value: &Integer) -> String {
    let mut digits = String::new();
    push_digits(value, &mut digits);
    digits
}

/// Without the sign.
pub(crate) fn push_digits(value: &Integer, out: &mut String) {
    static CONVERSIONS: AtomicUsize = AtomicUsize::new(0);
    let (size, bits) = (value.as_abs(), value.significant_bits());
    let table_pays = || {
        InstructionSet::current() > InstructionSet::Baseline
            && (CONVERSIONS.load(Ordering::Relaxed) >= CONVERSIONS_WITHOUT_TABLE
                || CONVERSIONS.fetch_add(1, Ordering::Relaxed) >= CONVERSIONS_WITHOUT_TABLE)
    };
    if let Some(word) = size.to_u64() {
        push_word(word, out)
    } else if bits as usize > MOST_WORDS * WORD_BITS {
        by_halves(&size, out)
    } else if bits >= LEAST_TABLE_BITS && table_pays() {
        by_table(&size, out)
    } else {
        *out += &size.to_string_radix(10)
    }
}

pub(crate) fn push_word(word: u64, out: &mut String) {
    match word {
        0..10 => out.push(char::from(b'0' + word as u8)),
        10..GROUP => push_groups(&[word], out),
        _ if word < GROUP * GROUP => push_groups(&[word % GROUP, word / GROUP], out),
        _ => push_groups(&[word % GROUP, word / GROUP % GROUP, word / GROUP / GROUP], out),
    }
}

/// The groups come lowest first, and the last is not zero.
#[inline]
fn push_groups(groups: &[u64], out: &mut String) {
    // SAFETY: only ASCII digits are appended.
    let out = unsafe { out.as_mut_vec() };
    out.reserve(GROUP_DIGITS * groups.len());
    let mut digits = groups.iter().rev().map(|&group| spread(group));
    let ascii = |digits: u64| (digits | u64::from_ne_bytes([b'0'; 8])).to_le_bytes();
    if let Some(first) = digits.next() {
        let zeros = first.trailing_zeros() as usize / 8;
        out.extend(ascii(first >> (8 * zeros)));
        out.truncate(out.len() - zeros);
    }
    digits.for_each(|digits| out.extend(ascii(digits)));
}

/// A byte for each of the eight digits, the first in the lowest. Halves, then quarters, are divided side by side.
#[inline(always)]
fn spread(group: u64) -> u64 {
    let halves = (group / 10_000) | ((group % 10_000) << 32);
    // 10486 / 2²⁰ divides by 100 up to 9999, and 103 / 2¹⁰ by 10 up to 99.
    let hundreds = ((halves * 10_486) >> 20) & 0x7f_0000_007f;
    let quarters = hundreds | ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0xf_000f_000f_000f;
    tens | ((quarters - 10 * tens) << 8)
}

fn by_halves(value: &Integer, out: &mut String) {
    let bits = value.significant_bits();
    let low_length = (f64::from(bits) * std::f64::consts::LOG10_2 / 2.0) as usize;
    // Dividing by 10ⁿ is shifting by n and dividing by the smaller 5ⁿ.
    let (high, low) = Integer::from(value >> low_length).div_rem(Integer::from(5).pow(low_length as u32));
    let low = (low << low_length) + Integer::from(value.keep_bits_ref(low_length as u32));
    let (first, second) = (|| push_digits(&high, out), || digits_of(&low));
    let ((), low) = if bits >= TWO_CORE_BITS { threads::join(first, second) } else { ({ first }(), second()) };
    out.extend(std::iter::repeat_n('0', low_length - low.len()));
    *out += &low;
}

/// The weights of `STAGE_WORDS` words: for each block of groups, that block of each weight.
struct Stage {
    blocks: Vec<[[u32; BLOCK]; STAGE_WORDS]>,
    /// The groups of the first weight after these.
    next: Vec<u32>,
}

fn stage(index: usize) -> &'static Stage {
    static STAGES: [OnceLock<Stage>; MOST_WORDS / STAGE_WORDS] = [const { OnceLock::new() }; _];
    STAGES[index].get_or_init(|| {
        let mut next = index.checked_sub(1).map_or(vec![1], |earlier| stage(earlier).next.clone());
        let mut blocks = Vec::new();
        for word in 0..STAGE_WORDS {
            blocks.resize(next.len().div_ceil(BLOCK), [[0; BLOCK]; STAGE_WORDS]);
            blocks
                .iter_mut()
                .zip(next.chunks(BLOCK))
                .for_each(|(to, from)| to[word][..from.len()].copy_from_slice(from));
            let mut sums = Vec::from_iter(next.iter().map(|&group| u64::from(group) << WORD_BITS));
            carry(&mut sums);
            next = sums.into_iter().map(|group| group as u32).collect();
        }
        Stage { blocks, next }
    })
}

/// For a positive value of at most `MOST_WORDS` words.
fn by_table(value: &Integer, out: &mut String) {
    let limb = |index: usize| u128::from(value.as_limbs().get(index).copied().unwrap_or(0));
    let word = |index: usize| {
        let (start, shift) = (index * WORD_BITS / Limb::BITS as usize, index * WORD_BITS % Limb::BITS as usize);
        ((limb(start) | (limb(start + 1) << Limb::BITS)) >> shift) as u32 % (1 << WORD_BITS)
    };
    let words = Vec::from_iter((0..(value.significant_bits() as usize).div_ceil(WORD_BITS)).map(word));
    let mut sums = vec![0; BLOCK * stage((words.len() - 1) / STAGE_WORDS).blocks.len()];
    for (index, words) in words.chunks(STAGE_WORDS).enumerate() {
        let blocks = &stage(index).blocks;
        vectorized(
            #[inline(always)]
            || {
                for (sums, weights) in sums.as_chunks_mut().0.iter_mut().zip(blocks) {
                    accumulate(sums, words, weights);
                }
            },
        );
    }
    carry(&mut sums);
    push_groups(&sums, out);
}

#[inline(always)]
fn accumulate(block: &mut [u64; BLOCK], words: &[u32], weights: &[[u32; BLOCK]]) {
    let mut sums = *block;
    for (&word, weight) in words.iter().zip(weights) {
        keep_iterations_apart();
        for lane in 0..BLOCK {
            sums[lane] += u64::from(word) * u64::from(weight[lane]);
        }
    }
    *block = sums;
}

/// Leaves groups, of which the last is not zero.
fn carry(sums: &mut Vec<u64>) {
    let mut carry = 0;
    for sum in sums.iter_mut() {
        (*sum, carry) = ((*sum + carry) % GROUP, (*sum + carry) / GROUP);
    }
    sums.extend([carry % GROUP, carry / GROUP]);
    while sums.pop_if(|last| *last == 0).is_some() {}
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn agrees_with_gmp(seed: u64, dropped in 0..64u32, exponent in 1..290u32, tens in 0..300u32) {
        let word = Integer::from((seed >> dropped).max(1));
        let longest = (Integer::from(1) << (MOST_WORDS * WORD_BITS)) - 1u32;
        let (long, round) = (word.clone().pow(exponent), Integer::from(10).pow(tens * 18));
        for value in [&word, &long, &longest, &round, &(round.clone() * 10u32 - 1u32)] {
            crate::processor::with_each_instruction_set(|| {
                let mut digits = String::new();
                by_table(value, &mut digits);
                assert_eq!(digits, value.to_string());
            });
        }
        for value in [word, long.clone().pow(5) * round + 7u32, long] {
            assert_eq!(digits_of(&-value.clone()), value.to_string());
        }
    }
}
