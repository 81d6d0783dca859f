//! The whole engine, against polynomials whose factors are known and against trying every subset.

use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

fn factors(f: &IntPoly) -> Factors {
    let Factorization { content, factors } = over_rationals(f.clone(), &Run::default()).unwrap();
    assert_eq!(IntPoly::product_of_powers(&factors).scaled(&content), *f);
    factors
}

/// Irreducible by Eisenstein's criterion at 101, which the shift by 1 hides from the engine.
fn irreducible(degrees: std::ops::Range<usize>, bits: u32) -> impl Strategy<Value = IntPoly> {
    IntPoly::arbitrary(degrees, bits).prop_map(|seed| {
        let mut coefficients: Vec<_> = seed.scaled(&101.into()).into_coefficients();
        coefficients[0] = (coefficients[0].clone() + 1) * 101;
        coefficients[seed.degree()] += 1;
        compose(&IntPoly::new(coefficients), &IntPoly::from_words(&[1, 1])).primitive()
    })
}

fn compose(outer: &IntPoly, inner: &IntPoly) -> IntPoly {
    let step = |value: IntPoly, term: &Integer| value.times(inner).minus(&IntPoly::new(vec![-term.clone()]));
    outer.coefficients().iter().rev().fold(IntPoly::default(), step)
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_product_of_irreducibles_comes_apart(mut powers in proptest::collection::vec((irreducible(1..12, 40), 1..3usize), 1..6)) {
        powers.sort_by(|left, right| compare(&left.0, &right.0));
        assert_eq!(factors(&IntPoly::product_of_powers(&powers)), powers);
    }
}
