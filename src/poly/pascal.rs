//! The Taylor shift by 1, which takes only additions, in vector registers.
//!
//! Coefficients are cut into signed digits that leave a word some room. So several steps of Horner's scheme run in
//! registers before any carry.

use gmp_mpfr_sys::gmp::limb_t as Limb;
use rug::Integer;
use rug::integer::Order;

use super::vector::Aligned;
use crate::error::Result;
use crate::processor::{InstructionSet, keep_iterations_apart, vectorized};
use crate::run::Run;

/// No digit exceeds 2 to this power in size, and each step at most doubles it.
const DIGIT_BITS: usize = 50;
const STEPS: usize = 62 - DIGIT_BITS;
const HALF: i64 = 1 << (DIGIT_BITS - 1);
/// Sweeps that one column takes before the next has its turn, so that it stays in the cache.
const SWEEPS: usize = 8;
/// Entries whose carries are made together, while they are in the cache.
const STRETCH: usize = 64;

/// The coefficients of f(x + 1).
pub(super) fn shift_by_one(row: &[Integer], run: &Run) -> Result<Vec<Integer>> {
    // One register holds the digits of each step.
    if InstructionSet::current() == InstructionSet::Avx512 { in_lanes::<8>(row, run) } else { in_lanes::<4>(row, run) }
}

fn in_lanes<const LANES: usize>(row: &[Integer], run: &Run) -> Result<Vec<Integer>> {
    // Column c has the digits from c · LANES on, of each coefficient up to the last that needs them.
    let mut columns: Vec<Column<LANES>> = Vec::new();
    for blocks in row.chunks(SWEEPS * STEPS).rev() {
        let height = blocks.iter().map(Integer::significant_bits).max().unwrap_or(0) as usize;
        let (mut index, mut carries) = (0, [const { Vec::new() }; SWEEPS]);
        while index < columns.len() || index * LANES * DIGIT_BITS < height || carries.iter().any(|c| !c.is_empty()) {
            run.check()?;
            columns.resize_with(columns.len().max(index + 1), || Column::with_room(row.len() + STEPS));
            for (block, carries) in blocks.chunks(STEPS).rev().zip(&mut carries) {
                let mut entering = [[0; LANES]; STEPS];
                for (digits, value) in entering.iter_mut().rev().zip(block) {
                    if value.significant_bits() as usize > index * LANES * DIGIT_BITS {
                        *digits = std::array::from_fn(|lane| digit(value, index * LANES + lane));
                    }
                }
                columns[index].advance(carries, entering);
            }
            index += 1;
        }
    }
    let mut words = Vec::new();
    let digits = |power| columns.iter().flat_map(move |column| column.entries.as_chunks::<LANES>().0[power]);
    Ok((0..row.len()).map(|power| from_digits(digits(power), &mut words)).collect())
}

struct Column<const LANES: usize> {
    entries: Aligned<i64>,
    /// The coefficients from here on have only zeros in it.
    length: usize,
}

impl<const LANES: usize> Column<LANES> {
    fn with_room(coefficients: usize) -> Self {
        Self { entries: Aligned::zeros(coefficients * LANES), length: 0 }
    }

    /// `sweep` over the part that is not zero.
    fn advance(&mut self, carries: &mut Vec<i64>, entering: [[i64; LANES]; STEPS]) {
        let column = &mut self.entries.as_chunks_mut().0[..(self.length + STEPS).max(carries.len())];
        carries.resize(column.len(), 0);
        vectorized(
            #[inline(always)]
            || sweep(column, carries, entering),
        );
        self.length = column.iter().rposition(|entry| *entry != [0; LANES]).map_or(0, |last| last + 1);
        while carries.pop_if(|last| *last == 0).is_some() {}
    }
}

/// `STEPS` times, multiplies by x + 1 and adds an `entering` coefficient. Takes the `carries` of the column below, and
/// leaves its own.
#[inline(always)]
fn sweep<const LANES: usize>(column: &mut [[i64; LANES]], carries: &mut [i64], entering: [[i64; LANES]; STEPS]) {
    let (mut below, mut overflows) = (entering, [[0; LANES]; STRETCH + 1]);
    for (entries, carries) in column.chunks_mut(STRETCH).zip(carries.chunks_mut(STRETCH)) {
        for (entry, overflow) in entries.iter_mut().zip(&mut overflows[1..]) {
            keep_iterations_apart();
            let (mut sum, mut high) = (*entry, [0; LANES]);
            for below in &mut below {
                let earlier = std::mem::replace(below, sum);
                for lane in 0..LANES {
                    sum[lane] += earlier[lane];
                }
            }
            for lane in 0..LANES {
                // The bias keeps the shift from meeting a sign, for which AVX2 has no instruction.
                let biased = (sum[lane] as u64).wrapping_add((1 << 63) + HALF as u64);
                high[lane] = (biased >> DIGIT_BITS) as i64 - (1 << (63 - DIGIT_BITS));
                sum[lane] = (biased as i64 & (2 * HALF - 1)) - HALF;
            }
            (*entry, *overflow) = (sum, high);
        }
        // Each overflow goes one lane up. That of the last lane gives way to the next entry's carry.
        for (index, carry) in carries.iter_mut().enumerate() {
            keep_iterations_apart();
            overflows[index][LANES - 1] = std::mem::replace(carry, overflows[index + 1][LANES - 1]);
        }
        for (digit, overflow) in entries.as_flattened_mut().iter_mut().zip(&overflows.as_flattened()[LANES - 1..]) {
            *digit += overflow;
        }
    }
}

/// With the sign of the value.
fn digit(value: &Integer, place: usize) -> i64 {
    let (start, shift) = (place * DIGIT_BITS / Limb::BITS as usize, place * DIGIT_BITS % Limb::BITS as usize);
    let limbs = value.as_limbs().iter().skip(start).take((u128::BITS / Limb::BITS) as usize);
    let window = limbs.rev().fold(0, |window, &limb| window << Limb::BITS | u128::from(limb));
    let size = (window >> shift) as i64 & ((1 << DIGIT_BITS) - 1);
    if value.is_negative() { -size } else { size }
}

/// Lowest first. `words` is room to work in.
fn from_digits(digits: impl Iterator<Item = i64>, words: &mut Vec<u64>) -> Integer {
    words.clear();
    let (mut window, mut filled) = (0i128, 0);
    for digit in digits {
        window += i128::from(digit) << filled;
        filled += DIGIT_BITS;
        if filled >= 64 {
            words.push(window as u64);
            (window, filled) = (window >> 64, filled - 64);
        }
    }
    words.extend([window as u64, (window >> 64) as u64]);
    // The words are a two's complement.
    if window < 0 {
        words.iter_mut().for_each(|word| *word = !*word);
        return !Integer::from_digits(words, Order::Lsf);
    }
    Integer::from_digits(words, Order::Lsf)
}

/// Equal coefficients with every bit set make each sum as large as it can be.
#[test]
fn the_largest_digits_do_not_overflow() {
    for sign in [1, -1] {
        let (full, length) = (((Integer::from(1) << (9 * DIGIT_BITS)) - 1u32) * sign, 150);
        let expected = Vec::from_iter((1..=length).map(|k| Integer::from(length).binomial(k) * &full));
        let row = vec![full; length as usize];
        crate::processor::with_each_instruction_set(|| {
            assert_eq!(shift_by_one(&row, &Run::default()).unwrap(), expected)
        });
    }
}
