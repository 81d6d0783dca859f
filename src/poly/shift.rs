//! Linear changes of variable in integer polynomials. A long Taylor shift works by halves.

use rug::Integer;
use rug::ops::Pow;

use super::{IntPoly, kronecker, pascal};
use crate::error::Result;
use crate::processor::InstructionSet;
use crate::run::Run;
use crate::threads;

/// Up to this length, the complete Horner scheme on GMP's integers is the quickest.
const HORNER_LENGTH: usize = if cfg!(test) { 4 } else { 48 };
/// Up to this length, it is in vector registers, if the processor has wide ones.
const VECTOR_LENGTH: usize = if cfg!(test) { 40 } else { 10_000 };
/// From this many bits in the result, two threads share that scheme.
const SHARED_BITS: usize = if cfg!(test) { 1000 } else { 1 << 19 };
/// Coefficients that are divided by successive powers at a stretch.
const DIVISIONS_PER_TASK: usize = if cfg!(test) { 7 } else { 128 };

impl IntPoly {
    /// f(x + `offset`).
    pub fn shifted(self, offset: &Integer, run: &Run) -> Result<Self> {
        let mut row = self.into_coefficients();
        if !offset.is_zero() {
            shift(&mut row, offset, run)?;
        }
        Ok(Self::new(row))
    }

    /// f((`slope` · x + `offset`) / `denominator`), times `denominator` to the degree.
    pub fn at_line(self, slope: &Integer, offset: &Integer, denominator: &Integer, run: &Run) -> Result<Self> {
        let mut row = self.into_coefficients();
        multiply_by_powers(row.iter_mut().rev(), denominator, run)?;
        row = Self::new(row).shifted(offset, run)?.into_coefficients();
        multiply_by_powers(row.iter_mut(), slope, run)?;
        Ok(Self::new(row))
    }
}

/// Multiplies the entries by 1, `base`, `base`², ….
fn multiply_by_powers<'a>(entries: impl Iterator<Item = &'a mut Integer>, base: &Integer, run: &Run) -> Result<()> {
    let mut power = Integer::from(1);
    for entry in entries.take_while(|_| *base != 1) {
        run.check()?;
        *entry *= &power;
        power *= base;
    }
    Ok(())
}

fn shift(row: &mut [Integer], offset: &Integer, run: &Run) -> Result<()> {
    if row.len() <= HORNER_LENGTH {
        return by_horner(row, offset, run);
    }
    if row.len() <= VECTOR_LENGTH && InstructionSet::current() > InstructionSet::Baseline {
        return by_additions(row, offset, run);
    }
    let half = row.len() / 2;
    let (lower, upper) = row.split_at_mut(half);
    let (first, second) = threads::join(|| shift(lower, offset, run), || shift(upper, offset, run));
    first.and(second)?;
    let binomial = IntPoly::new(vec![offset.clone(), 1.into()]).pow(half as u32, run)?;
    let upper: Vec<_> = upper.iter_mut().map(std::mem::take).collect();
    for (entry, term) in row.iter_mut().zip(kronecker::multiply(&upper, binomial.coefficients())) {
        *entry = term + &*entry;
    }
    Ok(())
}

/// With g(x) = f(ax), the shift of g by 1 is f(ax + a).
fn by_additions(row: &mut [Integer], offset: &Integer, run: &Run) -> Result<()> {
    multiply_by_powers(row.iter_mut(), offset, run)?;
    let height = row.iter().map(Integer::significant_bits).max().unwrap_or(0);
    let is_large = row.len().saturating_mul(row.len() + height as usize) > SHARED_BITS;
    // The shift is linear, so each thread can take half of the digits. Both halves grow by as much as the whole does.
    let cut = if is_large && height as usize > row.len() / 4 && threads::count() > 1 { height / 2 } else { 0 };
    let part = |is_upper: bool| {
        let digits = |c: &Integer| if is_upper { (c >> cut).into() } else { c.keep_bits_ref(cut).into() };
        pascal::shift_by_one(&Vec::from_iter(row.iter().map(digits)), run)
    };
    let parts = threads::map(cut > 0, vec![false, true], part)?;
    let tasks = row.chunks_mut(DIVISIONS_PER_TASK).zip((0..).step_by(DIVISIONS_PER_TASK)).collect();
    let finish = |(entries, first): (&mut [Integer], usize)| {
        let mut divisor = Integer::from(offset.pow(first as u32));
        for (entry, power) in entries.iter_mut().zip(first..) {
            run.check()?;
            *entry = (Integer::from(&parts[1][power] << cut) + &parts[0][power]).div_exact(&divisor);
            divisor *= offset;
        }
        Ok(())
    };
    threads::map(is_large, tasks, finish).map(drop)
}

fn by_horner(row: &mut [Integer], offset: &Integer, run: &Run) -> Result<()> {
    for start in (0..row.len()).rev() {
        run.check()?;
        for power in start + 1..row.len() {
            let (lower, upper) = row.split_at_mut(power);
            lower[power - 1] += &upper[0] * offset;
        }
    }
    Ok(())
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn agrees_with_putting_the_line_in(f in IntPoly::arbitrary(0..90, 70), slope in -3..4i64, offset in proptest::prop_oneof![-3..4i64, -9999..9999i64]) {
        let expected = f.of(&IntPoly::from_words(&[offset, slope]));
        crate::processor::with_each_instruction_set(|| {
            let found = f.clone().at_line(&slope.into(), &offset.into(), Integer::ONE, &Run::default());
            assert_eq!(found.as_ref(), Ok(&expected));
        });
    }
}
