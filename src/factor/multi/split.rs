//! The route from an integer polynomial in several letters to its irreducible factors: the cheap conclusions first.

use std::cmp::Reverse;

use crate::error::Result;
use crate::factor::over_rationals;
use crate::poly::packed::{IntMulti, Point, lift};
use crate::poly::{IntPoly, gcd_of_powers};
use crate::run::Run;

type Factors = Vec<(IntMulti, usize)>;

/// For a primitive `f` with a positive leading coefficient. The factors are such too, and their product is `f`.
pub(super) fn irreducibles(f: IntMulti, run: &Run) -> Result<Factors> {
    let (monomial, f) = f.split_monomial();
    let letter = |letter| IntMulti::monomial((0..monomial.len()).map(|own| u32::from(own == letter)).collect());
    let mut factors = split(f, true, run)?;
    factors
        .extend((0..monomial.len()).filter(|&own| monomial[own] > 0).map(|own| (letter(own), monomial[own] as usize)));
    Ok(factors)
}

/// For an `f` that no letter divides.
fn split(f: IntMulti, may_deflate: bool, run: &Run) -> Result<Factors> {
    if f.is_constant() {
        return Ok(Vec::new());
    }
    if let Some((step, poly)) = f.along_line() {
        let factors = over_rationals(poly, run)?.factors.into_iter();
        return Ok(factors.map(|(factor, multiplicity)| (IntMulti::from_line(&step, factor), multiplicity)).collect());
    }
    let degrees = f.degrees();
    if f.is_homogeneous() {
        let letter = (0..degrees.len()).max_by_key(|&letter| degrees[letter]).unwrap_or(0);
        let factors = split(f.dehomogenized(letter).primitive(), may_deflate, run)?.into_iter();
        return Ok(factors
            .map(|(factor, multiplicity)| (factor.homogenized(letter).primitive(), multiplicity))
            .collect());
    }
    let strides =
        f.fold_exponents(
            0,
            |stride, own| if stride == 1 { 1 } else { gcd_of_powers(stride as usize, own as usize) as u32 },
        );
    if may_deflate && strides.iter().any(|&stride| stride > 1) {
        let mut factors = Vec::new();
        for (part, outer) in split(f.map_exponents(|letter, own| own / strides[letter].max(1)), false, run)? {
            let pieces = split(part.map_exponents(|letter, own| own * strides[letter]), false, run)?;
            factors.extend(pieces.into_iter().map(|(piece, inner)| (piece, inner * outer)));
        }
        return Ok(factors);
    }
    // A low degree makes the image quick to factor, and a short leading coefficient makes the lifts short.
    let leading_terms = |letter: usize| f.rows().filter(|row| row[letter] == degrees[letter]).count();
    let present = (0..degrees.len()).filter(|&letter| degrees[letter] > 0);
    let main = present.min_by_key(|&letter| (degrees[letter], leading_terms(letter))).unwrap_or(0);
    if leading_terms(main) > 1 {
        let content = IntMulti::gcd(f.coefficients_in(main), run)?;
        if !content.is_constant()
            && let Some(rest) = f.exact_quotient(&content, run)?
        {
            return Ok([split(content, true, run)?, split(rest, true, run)?].concat());
        }
    }
    if degrees[main] == 1 { Ok(vec![(f, 1)]) } else { by_images(f, main, &degrees, run) }
}

/// Every factor of `f` has the main letter. So one whose image is irreducible, and of its own degree, is irreducible.
fn by_images(mut f: IntMulti, main: usize, degrees: &[u32], run: &Run) -> Result<Factors> {
    let mut factors = Vec::new();
    'points: for point in Point::sequence(main, degrees) {
        let Some(image) = point.image(&f, run)? else { continue };
        let mut image = over_rationals(image, run)?;
        image.factors.sort_by_key(|(factor, multiplicity)| (Reverse(*multiplicity), factor.degree()));
        // The largest simple factor is what the others leave.
        let last = image.factors.pop_if(|(_, multiplicity)| *multiplicity == 1);
        for group in image.factors.chunk_by(|one, other| one.1 == other.1) {
            let (images, multiplicity): (Vec<IntPoly>, _) =
                (group.iter().map(|(u, _)| u.clone()).collect(), group[0].1);
            // The factors of the highest multiplicity m are simple ones of the (m − 1)st derivative.
            let derivative = (multiplicity > 1).then(|| f.divided_derivative(main, multiplicity as u32 - 1));
            let Some(lifted) = lift(derivative.as_ref().unwrap_or(&f), &images, &image.content, &point, run)? else {
                continue 'points;
            };
            for factor in lifted {
                let Some(rest) = divide_out(&f, &factor, multiplicity, run)? else { continue 'points };
                f = rest;
                factors.push((factor, multiplicity));
            }
        }
        factors.extend(last.map(|_| (f, 1)));
        break;
    }
    Ok(factors)
}

fn divide_out(f: &IntMulti, factor: &IntMulti, times: usize, run: &Run) -> Result<Option<IntMulti>> {
    let mut rest = f.exact_quotient(factor, run)?;
    for _ in 1..times {
        let Some(so_far) = rest else { break };
        rest = so_far.exact_quotient(factor, run)?;
    }
    Ok(rest)
}
