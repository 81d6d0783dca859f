//! Whole values for all letters but one, which leave a polynomial in that one: its image.

use rug::Integer;
use rug::ops::Pow;

use super::terms::IntMulti;
use crate::error::Result;
use crate::limits;
use crate::poly::IntPoly;
use crate::poly::modular::Random;
use crate::run::Run;

/// The size of the first values. Small ones give an image that is quick to factor, but with more than one of them,
/// no coefficient of a factor may vanish there.
const FIRST_BITS_ALONE: u32 = 4;
const FIRST_BITS: u32 = 8;

#[derive(Clone, Debug)]
pub(crate) struct Point {
    pub main: usize,
    /// The other letters that occur, each with its value.
    pub(super) values: Vec<(usize, Integer)>,
    /// How many points came before this one.
    pub(super) attempt: usize,
}

impl Point {
    /// Points from ever wider ranges, without end. The share of those at which an irreducible polynomial splits, or
    /// any given one vanishes, tends to 0 (Hilbert), so a search among them ends.
    pub fn sequence(main: usize, degrees: &[u32]) -> impl Iterator<Item = Self> + use<> {
        let others: Vec<_> = (0..degrees.len()).filter(|&letter| letter != main && degrees[letter] > 0).collect();
        let first_bits = if others.len() == 1 { FIRST_BITS_ALONE } else { FIRST_BITS };
        let mut random = Random::default();
        (0..).map(move |attempt| {
            let bits = first_bits + 2 * attempt as u32;
            let mut value = || {
                let digits = (0..bits.div_ceil(32)).fold(Integer::new(), |high, _| (high << 32) + random.word());
                digits.keep_signed_bits(bits)
            };
            // 0 and ±1 are where exercises have their coincidences.
            let away_from_zero = |value: Integer| if value < 0 { value - 1 } else { value + 2 };
            Self { main, values: others.iter().map(|&letter| (letter, away_from_zero(value()))).collect(), attempt }
        })
    }

    /// The image, unless it has a lower degree than the polynomial.
    pub fn image(&self, poly: &IntMulti, run: &Run) -> Result<Option<IntPoly>> {
        let degrees = poly.degrees();
        let size =
            |(letter, value): &(usize, Integer)| f64::from(degrees[*letter]) * f64::from(value.significant_bits());
        let length = degrees[self.main] as usize + 1;
        limits::check_bits(self.values.iter().map(size).sum::<f64>() * length.min(poly.len()) as f64, "size-work")?;
        let mut coefficients = vec![Integer::new(); length];
        let mut terms: Vec<_> = poly.terms().collect();
        terms.sort_by_key(|(row, _)| row[self.main]);
        for like in terms.chunk_by(|one, other| one.0[self.main] == other.0[self.main]) {
            run.check()?;
            add_value(&mut coefficients[like[0].0[self.main] as usize], like, &self.values);
        }
        Ok(Some(IntPoly::new(coefficients)).filter(|image| image.coefficients().len() == length))
    }
}

/// Horner's scheme in each letter in turn, on terms that agree in the letters before those of `values`.
fn add_value(sum: &mut Integer, terms: &[(&[u32], &Integer)], values: &[(usize, Integer)]) {
    let Some(((letter, value), others)) = values.split_first() else { return *sum += terms[0].1 };
    let raise = |own: &mut Integer, steps: u32| match steps {
        0..=4 => (0..steps).for_each(|_| *own *= value),
        _ => *own *= Integer::from(value.pow(steps)),
    };
    let (mut own, mut above) = (Integer::new(), terms[0].0[*letter]);
    for like in terms.chunk_by(|one, other| one.0[*letter] == other.0[*letter]) {
        raise(&mut own, above - like[0].0[*letter]);
        add_value(&mut own, like, others);
        above = like[0].0[*letter];
    }
    raise(&mut own, above);
    *sum += own;
}
