//! From factors of an image to factors of the polynomial: modulo a prime one letter at a time, then over ℤ.

mod bivariate;
mod sparse;
mod vandermonde;

use std::collections::HashMap;

use rug::Integer;

use super::point::Point;
use super::terms::IntMulti;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{Field, ModPoly, Residues, largest_fields};
use crate::run::Run;
use sparse::ModMulti;

/// Primitive polynomials whose images at `point` are multiples of `images`, or `None` if the point turns out unfit.
/// They are factors of `source` unless the point was unlucky, so the caller must divide by them.
///
/// Each image is primitive, and divides that of `source` with no factor left in common with the quotient. The
/// content of the image of each factor that is sought must divide `scale`.
pub(crate) fn lift(
    source: &IntMulti,
    images: &[IntPoly],
    scale: &Integer,
    point: &Point,
    run: &Run,
) -> Result<Option<Vec<IntMulti>>> {
    let images: Vec<_> = images.iter().map(|image| image.scaled(scale)).collect();
    // A factor's coefficients are at most 2^(the sum of the degrees) times the Euclidean norm (Mahler, 1962).
    let most_bits = source.degrees().iter().sum::<u32>() + source.height_bits() + source.len().ilog2() + 2;
    let mut pending: Vec<_> = (0..images.len()).map(|index| (index, Candidate::new())).collect();
    let mut factors = vec![IntMulti::zero(source.letter_count()); images.len()];
    // Each point starts at another prime, since a prime can be unlucky for all points.
    for field in largest_fields().skip(point.attempt) {
        let starts: Vec<_> = pending.iter().map(|(index, _)| images[*index].modulo(field)).collect();
        let Some(lifted) = sparse::lift(source, &starts, point, run)? else { break };
        let mut unfinished = Vec::new();
        for ((index, mut candidate), factor) in pending.into_iter().zip(lifted) {
            let poly = candidate.absorb(&factor, field);
            if point.image(&poly, run)?.as_ref() == Some(&images[index]) {
                factors[index] = poly.primitive();
            } else if candidate.residues.modulus.significant_bits() > most_bits + scale.significant_bits() {
                return Ok(None);
            } else {
                unfinished.push((index, candidate));
            }
        }
        if unfinished.is_empty() {
            return Ok(Some(factors));
        }
        pending = unfinished;
    }
    Ok(None)
}

/// A factor modulo the primes so far. A term may vanish modulo some of them.
struct Candidate {
    exponents: Vec<u32>,
    residues: Residues,
}

impl Candidate {
    fn new() -> Self {
        Self { exponents: Vec::new(), residues: Residues::unknown(0) }
    }

    /// Takes in one more prime, and gives the polynomial with the smallest coefficients that fits them all.
    fn absorb(&mut self, factor: &ModMulti, field: Field) -> IntMulti {
        let letters = factor.letters;
        let places: HashMap<_, _> = self.exponents.chunks_exact(letters).zip(0..).collect();
        let (mut values, mut new_rows) = (vec![0; places.len()], Vec::new());
        for (row, &value) in factor.rows().zip(&factor.coefficients) {
            match places.get(row) {
                Some(&place) => values[place] = value,
                None => {
                    new_rows.extend_from_slice(row);
                    values.push(value);
                }
            }
        }
        self.exponents.extend(new_rows);
        self.residues.absorb(&ModPoly::new(field, values));
        IntMulti::from_rows(letters, &self.exponents, self.residues.values.clone())
    }
}
