//! Rational roots from the roots modulo a prime, lifted by Newton's method (Loos, 1983). No integer is factored.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::modular;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::ModPoly;
use crate::run::Run;

/// Euclid's algorithm is quadratic, so fractions are only guessed from residues up to this size.
const RECONSTRUCTION_BITS: u32 = 4096;
const LIKELY_MARGIN_BITS: u32 = 24;
/// Steps of Horner's scheme between two looks at the run.
const STEPS_PER_CHECK: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    Complete,
    /// Ends when roots are much longer than those of a product of linear factors would be.
    LikelyRoots,
}

/// Ascending, for a square-free, primitive `f`.
pub(crate) fn rational_roots(f: &IntPoly, run: &Run) -> Result<Vec<Rational>> {
    let (zeros, mut rest) = f.clone().split_zero_roots();
    let mut roots = vec![Rational::new(); zeros];
    if rest.degree() > 0 {
        let image = modular::Images::of(&rest).next(run)?;
        let root = |factor: IntPoly| -Rational::from((&factor.coefficients()[0], factor.leading()));
        roots.extend(split_off(&mut rest, &image, Effort::Complete, run)?.into_iter().map(root));
    }
    roots.sort();
    Ok(roots)
}

/// Divides `f` by its linear factors, and returns them. `image` is `f` modulo a prime, square-free and of full degree.
pub(super) fn split_off(f: &mut IntPoly, image: &ModPoly, effort: Effort, run: &Run) -> Result<Vec<IntPoly>> {
    let mut residues: Vec<Integer> = modular::roots(image, run)?.into_iter().map(Integer::from).collect();
    let (mut factors, prime) = (Vec::new(), Integer::from(image.field().prime()));
    let end_bits = (f.leading().significant_bits() + f.coefficients()[0].significant_bits()) as usize;
    let likely_bits =
        if effort == Effort::Complete { u32::MAX } else { (2 * end_bits / f.degree()) as u32 + LIKELY_MARGIN_BITS };
    // Past twice the bound, the scaled root is its own least residue.
    let needed_bits = (scaled_root_bits(f) + 2).min(likely_bits);
    let exponent = (f64::from(needed_bits) / prime.to_f64().log2()) as u32 + 2;
    for halvings in (0..exponent.next_power_of_two().ilog2()).rev() {
        if residues.is_empty() || f.degree() <= 1 {
            break;
        }
        let (modulus, root_bits) = (prime.clone().pow(exponent.div_ceil(1 << halvings)), scaled_root_bits(f));
        let reduced: Vec<_> =
            f.coefficients().iter().map(|coefficient| Integer::from(coefficient % &modulus)).collect();
        let mut undecided = Vec::new();
        for (done, residue) in residues.iter().enumerate() {
            run.report("stage-rational-roots", done, residues.len())?;
            let lifted = newton_step(&reduced, residue, &modulus, run)?;
            match confirm(f, &lifted, &modulus, root_bits, run)? {
                Some(factor) => factors.push(factor),
                None => undecided.push(lifted),
            }
        }
        residues = undecided;
    }
    if f.degree() == 1 {
        factors.push(std::mem::replace(f, IntPoly::one()));
    }
    Ok(factors)
}

fn newton_step(coefficients: &[Integer], x: &Integer, modulus: &Integer, run: &Run) -> Result<Integer> {
    let (mut value, mut slope) = (Integer::new(), Integer::new());
    // Short numbers may grow for a few steps, since a division costs more than it saves.
    let roomy = modulus.significant_bits() + 256;
    for chunk in coefficients.rchunks(STEPS_PER_CHECK) {
        run.check()?;
        for coefficient in chunk.iter().rev() {
            slope *= x;
            slope += &value;
            value *= x;
            value += coefficient;
            if value.significant_bits().max(slope.significant_bits()) > roomy {
                value %= modulus;
                slope %= modulus;
            }
        }
    }
    Ok((x - value * slope.invert(modulus).expect("the root is simple modulo the prime")).modulo(modulus))
}

/// If `residue` gives away a root, divides `f` by its factor and returns that.
fn confirm(
    f: &mut IntPoly,
    residue: &Integer,
    modulus: &Integer,
    root_bits: u32,
    run: &Run,
) -> Result<Option<IntPoly>> {
    // The leading coefficient times a rational root is an integer.
    let scaled = super::hensel::least_residue(Integer::from(residue * f.leading()), modulus);
    let with_leading = (scaled.significant_bits() <= root_bits).then(|| (scaled, f.leading().clone()));
    let guesses =
        (*f.leading() != 1).then(|| shortest_fraction(residue, modulus)).flatten().into_iter().chain(with_leading);
    for (top, bottom) in guesses {
        let factor = IntPoly::new(vec![-top, bottom]).primitive();
        if let Some(quotient) = f.exact_quotient(&factor, run)? {
            *f = quotient;
            return Ok(Some(factor));
        }
    }
    Ok(None)
}

/// A numerator and a denominator of about half the modulus's length (Wang, 1981).
fn shortest_fraction(residue: &Integer, modulus: &Integer) -> Option<(Integer, Integer)> {
    let bits = Some(modulus.significant_bits()).filter(|&bits| bits <= RECONSTRUCTION_BITS)?;
    let (mut previous, mut current) = ((modulus.clone(), Integer::new()), (residue.clone(), Integer::from(1)));
    while current.0.significant_bits() > bits / 2 {
        let quotient = Integer::from(&previous.0 / &current.0);
        previous.0 -= &quotient * &current.0;
        previous.1 -= &quotient * &current.1;
        std::mem::swap(&mut previous, &mut current);
    }
    Some(current)
}

/// The leading coefficient times any root has at most this many bits, by Fujiwara's bound 2 · max |aₙ₋ₖ/aₙ|^(1/k).
fn scaled_root_bits(f: &IntPoly) -> u32 {
    let leading = f.leading().significant_bits();
    let lower = f.coefficients().iter().rev().zip(0..).skip(1);
    let radius =
        lower.map(|(coefficient, depth)| (coefficient.significant_bits() + 1).saturating_sub(leading).div_ceil(depth));
    leading + 1 + radius.max().unwrap_or(0)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn finds_exactly_the_planted_roots(lines in proptest::collection::vec(IntPoly::arbitrary(1..2, 70), 0..4), small in -9..9i64) {
        // This product has a root modulo every prime, and none in ℚ.
        let rootless = [[-2, 0, 1], [-3, 0, 1], [-6, 0, 1]].map(|square| IntPoly::from_words(&square));
        let lines = [lines, vec![IntPoly::from_words(&[small, 2])]].concat();
        let f = lines.iter().chain(&rootless).fold(IntPoly::one(), |product, factor| product.times(factor)).primitive();
        let mut expected: Vec<_> = lines.iter().map(|line| -Rational::from((&line.coefficients()[0], line.leading()))).collect();
        expected.sort();
        assert_eq!(rational_roots(&f, &Run::default())?, expected);
    }
}
