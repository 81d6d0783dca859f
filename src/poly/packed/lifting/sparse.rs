//! Lifting modulo a prime, one letter at a time (Zippel, 1981; Chen and Monagan, 2020).
//!
//! A factor is expected to have no monomials in the earlier letters but those that it showed while the new letter
//! had its value. So a few lifts in two letters, with the earlier ones at the powers of a random point, settle it.
//! Each is scaled to agree with the factor so far, which leaves no leading coefficient to be guessed.

use super::bivariate::Bivariate;
use super::vandermonde;
use crate::error::Result;
use crate::limits;
use crate::poly::modular::{Field, ModPoly, Random};
use crate::poly::packed::point::Point;
use crate::poly::packed::terms::IntMulti;
use crate::run::Run;

/// Terms modulo a prime, by rising power of the main letter.
pub(super) struct ModMulti {
    pub letters: usize,
    exponents: Vec<u32>,
    pub coefficients: Vec<u32>,
}

impl ModMulti {
    fn zero(letters: usize) -> Self {
        Self { letters, exponents: Vec::new(), coefficients: Vec::new() }
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, u32> {
        self.exponents.chunks_exact(self.letters)
    }

    /// Appends the monomial of `row` times each power of `letter`, with that power's coefficient.
    fn extend(&mut self, row: &[u32], letter: usize, coefficients: &[u32]) {
        for (power, &coefficient) in coefficients.iter().enumerate().filter(|(_, c)| **c != 0) {
            let start = self.exponents.len();
            self.exponents.extend_from_slice(row);
            self.exponents[start + letter] = power as u32;
            self.coefficients.push(coefficient);
        }
    }
}

/// The factors of `source` that have these `images` at the point, unless a check on the way fails.
pub(super) fn lift(source: &IntMulti, images: &[ModPoly], point: &Point, run: &Run) -> Result<Option<Vec<ModMulti>>> {
    let (field, letters, degrees) = (images[0].field(), source.letter_count(), source.degrees());
    let start = |image: &ModPoly| {
        let mut factor = ModMulti::zero(letters);
        factor.extend(&vec![0; letters], point.main, image.coefficients());
        factor
    };
    let mut factors: Vec<_> = images.iter().map(start).collect();
    let values: Vec<_> = point.values.iter().map(|(letter, value)| (*letter, field.residue(value))).collect();
    let mut random = Random::seeded(field.prime().into());
    let (mut earlier, residues) = (Powers::new(field), field.residues(source.coefficients()));
    for (done, &(letter, value)) in values.iter().enumerate() {
        let mut later = Powers::new(field);
        values[done + 1..].iter().for_each(|&(letter, value)| later.include(letter, value, degrees[letter]));
        let weights = source.rows().zip(&residues).map(|(row, &residue)| later.times(residue, row)).collect();
        let step = Step { field, source, degrees: &degrees, main: point.main, letter, value, earlier: &earlier, run };
        let Some(lifted) = step.lift(weights, &factors)? else { return Ok(None) };
        factors = lifted;
        earlier.include(letter, random.word() % (field.prime() - 1) + 1, degrees[letter]);
    }
    Ok(Some(factors))
}

/// The powers of the values of some letters.
struct Powers {
    field: Field,
    tables: Vec<(usize, Vec<u32>)>,
}

impl Powers {
    fn new(field: Field) -> Self {
        Self { field, tables: Vec::new() }
    }

    fn include(&mut self, letter: usize, value: u32, degree: u32) {
        let powers = std::iter::successors(Some(1), |&power| Some(self.field.multiply(power, value)));
        self.tables.push((letter, powers.take(degree as usize + 1).collect()));
    }

    /// `factor` times the value of the monomial.
    fn times(&self, factor: u32, row: &[u32]) -> u32 {
        self.tables
            .iter()
            .fold(factor, |value, (letter, powers)| self.field.multiply(value, powers[row[*letter] as usize]))
    }
}

/// The values of some terms at the first, second, … power of a point, summed into cells.
struct Samples {
    field: Field,
    values: Vec<u32>,
    ratios: Vec<u32>,
    cells: Vec<u32>,
    sums: Vec<u64>,
}

impl Samples {
    fn new(values: Vec<u32>, rows: std::slice::ChunksExact<u32>, at: &Powers, cell: impl Fn(&[u32]) -> u32) -> Self {
        let (ratios, cells): (_, Vec<_>) = rows.map(|row| (at.times(1, row), cell(row))).unzip();
        let sums = vec![0; cells.iter().max().map_or(0, |&last| last as usize + 1)];
        Self { field: at.field, values, ratios, cells, sums }
    }

    fn advance(&mut self) -> Vec<u32> {
        for ((value, &ratio), &cell) in self.values.iter_mut().zip(&self.ratios).zip(&self.cells) {
            *value = self.field.multiply(*value, ratio);
            self.sums[cell as usize] += u64::from(*value);
        }
        self.sums.iter_mut().map(|sum| self.field.reduce(std::mem::take(sum))).collect()
    }
}

/// Brings one `letter` into factors that are known where it has its `value`.
struct Step<'a> {
    field: Field,
    source: &'a IntMulti,
    degrees: &'a [u32],
    main: usize,
    letter: usize,
    value: u32,
    earlier: &'a Powers,
    run: &'a Run,
}

impl Step<'_> {
    /// `weights` are the source's coefficients, with the values of the later letters put in.
    fn lift(&self, weights: Vec<u32>, factors: &[ModMulti]) -> Result<Option<Vec<ModMulti>>> {
        let Self { field, main, letter, earlier, .. } = *self;
        let width = self.degrees[main] + 1;
        limits::check_bits(32.0 * f64::from(width) * f64::from(self.degrees[letter] + 1), "size-work")?;
        let mut source = Samples::new(weights, self.source.rows(), earlier, |row| row[letter] * width + row[main]);
        let sampled =
            |factor: &ModMulti| Samples::new(factor.coefficients.clone(), factor.rows(), earlier, |r| r[main]);
        let mut images: Vec<_> = factors.iter().map(sampled).collect();
        // One sample for each unknown coefficient, and one more that shows whether a monomial is missing.
        let check = usize::from(!earlier.tables.is_empty());
        let needed = |image: &Samples| image.cells.chunk_by(u32::eq).map(<[_]>::len).max().unwrap_or(0) + check;
        let counts: Vec<_> = images.iter().map(needed).collect();
        let total = counts.iter().copied().max().unwrap_or(0);
        let mut lifts = vec![Vec::new(); factors.len()];
        for done in 0..total {
            self.run.report("stage-lifting", done, total)?;
            let mut sample = Bivariate::new(field, &source.advance(), width as usize, self.value);
            for index in (0..factors.len()).filter(|&index| done < counts[index]) {
                let Some(lifted) = sample.factor(&ModPoly::new(field, images[index].advance()), self.run)? else {
                    return Ok(None);
                };
                lifts[index].push(lifted);
            }
        }
        let parts = factors.iter().zip(&images).zip(&lifts);
        parts.map(|((factor, image), lifts)| self.interpolate(factor, image, lifts)).collect()
    }

    /// Each of the `lifts` has, for each power of the main letter, a polynomial in the new one.
    fn interpolate(&self, factor: &ModMulti, image: &Samples, lifts: &[Vec<ModPoly>]) -> Result<Option<ModMulti>> {
        let (mut result, mut rows, mut start) = (ModMulti::zero(factor.letters), factor.rows(), 0);
        let length = image.sums.len();
        if lifts.iter().any(|lift| lift.len() != length) {
            return Ok(None);
        }
        for power in 0..length {
            let count = image.cells[start..].iter().take_while(|&&cell| cell as usize == power).count();
            let values: Vec<_> = lifts.iter().take(count + 1).map(|lift| lift[power].coefficients()).collect();
            // In the first step every coefficient is one unknown, even one that vanishes at the point.
            if self.earlier.tables.is_empty() {
                let mut row = vec![0; factor.letters];
                row[self.main] = power as u32;
                result.extend(&row, self.letter, values[0]);
                continue;
            }
            let Some(solution) = vandermonde::solve(self.field, &image.ratios[start..][..count], &values, self.run)?
            else {
                return Ok(None);
            };
            solution.iter().zip(rows.by_ref()).for_each(|(poly, row)| result.extend(row, self.letter, poly));
            start += count;
        }
        Ok(Some(result))
    }
}
