//! The whole engine, against polynomials whose factors are known and against trying every subset.

use std::sync::Arc;

use proptest::collection::vec;
use proptest::prelude::*;

use super::modular::{Images, Pattern};
use super::*;
use crate::error::ErrorKind;
use crate::testing::seeded;

fn factors(f: &IntPoly) -> Factors {
    let Factorization { content, factors } = over_rationals(f.clone(), &Run::default()).unwrap();
    assert_eq!(IntPoly::product_of_powers(&factors).scaled(&content), *f);
    factors
}

fn sorted(mut factors: Factors) -> Factors {
    factors.sort_by(|(left, _), (right, _)| compare(left, right));
    factors
}

fn product(factors: &[IntPoly]) -> IntPoly {
    factors.iter().fold(IntPoly::one(), |product, factor| product.times(factor))
}

/// Zassenhaus's method with no short cut: lift past Mignotte's bound, and try every subset, smallest first.
fn by_every_subset(f: &IntPoly) -> Result<Factors> {
    let (run, mut factors) = (Run::default(), Vec::new());
    let (zeros, f) = f.clone().primitive().split_zero_roots();
    factors.extend((zeros > 0).then(|| (IntPoly::from_words(&[0, 1]), zeros)));
    for (mut rest, multiplicity) in f.square_free_parts(&run)? {
        let modular = Pattern::of(Images::of(&rest).next(&run)?, &run)?.into_factors(&run)?;
        let lifted = hensel::lift(&rest, &modular, 2 * (rest.height_bits() + rest.degree() as u32) + 2, &run)?;
        let mut used = 0;
        // A subset has a smaller number than any that contains it.
        for subset in 1..1u32 << modular.len() {
            if subset & used == 0 {
                let members = Vec::from_iter((0..modular.len()).filter(|index| subset >> index & 1 == 1));
                let scaled = lifted.product(&members).scaled(rest.leading()).into_coefficients();
                let residues = scaled.into_iter().map(|c| hensel::least_residue(c, &lifted.modulus));
                let candidate = IntPoly::new(residues.collect()).primitive();
                if let Some(quotient) = rest.exact_quotient(&candidate, &run)? {
                    (rest, used) = (quotient, used | subset);
                    factors.push((candidate, multiplicity));
                }
            }
        }
    }
    Ok(sorted(factors))
}

/// Irreducible by Eisenstein's criterion at 101, which a shift hides from the engine.
fn irreducible(degrees: std::ops::Range<usize>, bits: u32) -> impl Strategy<Value = IntPoly> {
    IntPoly::arbitrary(degrees, bits).prop_map(|seed| {
        let mut coefficients = seed.scaled(&101.into()).into_coefficients();
        coefficients[0] = (coefficients[0].clone() + 1) * 101;
        coefficients[seed.degree()] += 1;
        IntPoly::new(coefficients).of(&IntPoly::from_words(&[1, 1])).primitive()
    })
}

/// The minimal polynomial of Σ √prime. It has only linear and quadratic factors modulo every prime.
fn swinnerton_dyer(primes: &[u32]) -> IntPoly {
    let x = IntPoly::from_words(&[0, 1]);
    primes.iter().fold(x.clone(), |f, &prime| {
        // Horner's scheme for f(x + √prime) = rational + radical · √prime.
        let (mut rational, mut radical) = (IntPoly::default(), IntPoly::default());
        for term in f.coefficients().iter().rev() {
            let carried = radical.scaled(&-Integer::from(prime)).minus(&IntPoly::new(vec![term.clone()]));
            (radical, rational) =
                (radical.times(&x).minus(&rational.scaled(Integer::NEG_ONE)), rational.times(&x).minus(&carried));
        }
        rational.times(&rational).minus(&radical.times(&radical).scaled(&prime.into()))
    })
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_product_of_irreducibles_comes_apart(powers in vec((irreducible(1..12, 40), 1..3usize), 1..6)) {
        assert_eq!(factors(&IntPoly::product_of_powers(&powers)), sorted(powers));
    }

    #[test]
    fn words_agree_with_every_subset(pieces in vec(IntPoly::arbitrary(1..4, 2), 1..5), wide in IntPoly::arbitrary(0..3, 20)) {
        for f in [product(&pieces), product(&pieces).times(&wide)] {
            assert_eq!(factors(&f), by_every_subset(&f)?);
        }
    }

    /// The product of g(x) and g(−x) is a polynomial in x² that splits although its deflation need not.
    #[test]
    fn inflations_agree_with_every_subset(g in IntPoly::arbitrary(1..4, 2), exponent in 1..4usize) {
        for f in [g.inflated(2 * exponent + 1), g.times(&g.of(&IntPoly::from_words(&[0, -1]))).inflated(exponent)] {
            assert_eq!(factors(&f), by_every_subset(&f)?);
        }
    }

    #[test]
    fn binomials_agree_with_every_subset(degree in 2..21usize, base in -6..7i64, power in 1..9u32, four: bool) {
        let f = IntPoly::from_words(&[base.pow(power) * if four { 4 } else { 1 }, 1]).inflated(degree);
        assert_eq!(factors(&f), by_every_subset(&f)?);
    }
}

#[test]
fn many_modular_factors_are_recombined() {
    let large = swinnerton_dyer(&[2, 3, 5, 7, 11, 13]);
    assert_eq!(factors(&large), [(large, 1)]);

    let moved = |primes: &[u32], line: &[i64]| (swinnerton_dyer(primes).of(&IntPoly::from_words(line)).primitive(), 1);
    let parts = vec![moved(&[2, 3, 5, 7, 11], &[0, 1]), moved(&[2, 3, 5, 7], &[1, 1]), moved(&[3, 5, 7], &[2, 3])];
    assert_eq!(factors(&IntPoly::product_of_powers(&parts)), sorted(parts));
}

#[test]
fn a_stretched_cyclotomic_product_comes_apart() {
    let f = IntPoly::from_words(&[-(2i64.pow(30)), 3i64.pow(30)]).inflated(30);
    assert_eq!(Vec::from_iter(factors(&f).iter().map(|(factor, _)| factor.degree())), [1, 1, 2, 2, 4, 4, 8, 8]);
}

#[test]
fn the_sign_goes_into_the_content_and_roots_ascend() {
    let lines = [[3, 1], [1, 2], [0, 1], [-2, 3], [-1, 1]].map(|line| IntPoly::from_words(&line));
    let factorization = over_rationals(product(&lines).scaled(&(-6).into()), &Run::default());
    assert_eq!(factorization, Ok(Factorization { content: (-6).into(), factors: lines.map(|line| (line, 1)).into() }));
}

#[test]
fn an_interrupt_ends_the_work() {
    let run = Run::default().with_interrupt(Arc::new(true.into()));
    let outcome = over_rationals(swinnerton_dyer(&[2, 3, 5, 7]), &run);
    assert_eq!(outcome.map_err(|error| error.kind()), Err(ErrorKind::Interrupted));
}
