use std::collections::BTreeMap;

use proptest::prelude::*;
use rug::Integer;

use super::IntMulti;
use crate::run::Run;

impl IntMulti {
    /// Never zero. Some have coefficients beyond an `i128`.
    pub fn arbitrary(letters: usize, terms: usize, degree: u32) -> impl Strategy<Value = Self> {
        let term = (prop::collection::vec(0..=degree, letters), -9i32..10);
        let shift = prop_oneof![6 => Just(0u32), 1 => Just(40), 1 => Just(130)];
        let build = move |(terms, shift): (Vec<(Vec<u32>, i32)>, u32)| {
            let exponents: Vec<_> = terms.iter().flat_map(|(row, _)| row.clone()).collect();
            let coefficients = terms.iter().map(|&(_, c)| Integer::from(c) << (shift * u32::from(c % 2 == 0)));
            Self::from_rows(letters, &exponents, coefficients.collect())
        };
        (prop::collection::vec(term, 1..=terms), shift).prop_map(build).prop_filter("zero", |poly| !poly.is_zero())
    }

    /// The product by its definition.
    pub fn naive_times(&self, other: &Self) -> Self {
        let mut sums: BTreeMap<Vec<u32>, Integer> = BTreeMap::new();
        for ((left, a), (right, b)) in self.terms().flat_map(|one| other.terms().map(move |other| (one, other))) {
            *sums.entry(left.iter().zip(right).map(|(i, j)| i + j).collect()).or_default() += a * b;
        }
        let mut product = Self::zero(self.letter_count());
        sums.into_iter().rev().for_each(|(row, coefficient)| product.push(&row, coefficient));
        product
    }
}

/// Dense ones, sparse ones, and ones whose exponents fill more than a word.
fn pair() -> impl Strategy<Value = [IntMulti; 2]> {
    let shape = prop::sample::select(vec![(2, 30, 3), (3, 8, 2), (4, 6, 9), (26, 4, 1000)]);
    shape.prop_flat_map(|(letters, terms, degree)| [0; 2].map(|_| IntMulti::arbitrary(letters, terms, degree)))
}

proptest! {
    #![proptest_config(crate::testing::seeded(96))]

    #[test]
    fn products_and_quotients_agree_with_the_definition([one, other] in pair()) {
        let (run, product) = (Run::default(), one.naive_times(&other));
        assert_eq!(one.times(&other, &run)?, product);
        assert_eq!(product.exact_quotient(&other, &run)?, Some(one.clone()));
        if other.len() > 1 {
            assert_eq!(product.plus_multiple(1, &IntMulti::monomial(one.degrees())).exact_quotient(&other, &run)?, None);
        }
    }

    #[test]
    fn powers_agree_with_the_definition(base in IntMulti::arbitrary(3, 4, 3), exponent in 0..8u32) {
        let expected = (0..exponent).fold(IntMulti::one(3), |power, _| power.naive_times(&base));
        assert_eq!(base.pow(exponent, &Run::default())?, expected);
    }

    /// f and f·g + 1 are coprime, whatever they are.
    #[test]
    fn the_common_factor_is_found([common, f, g] in [0; 3].map(|_| IntMulti::arbitrary(3, 4, 2)), again: bool) {
        let f = if again { f.naive_times(&common) } else { f };
        let coprime = f.naive_times(&g).plus_multiple(1, &IntMulti::one(3));
        prop_assume!(!coprime.is_zero());
        let multiples = vec![f.naive_times(&common), coprime.naive_times(&common)];
        assert_eq!(IntMulti::gcd(multiples, &Run::default())?, common.primitive());
    }
}

#[test]
fn a_gcd_may_share_a_factor_with_both_cofactors() {
    let linear = |c: [i32; 3]| IntMulti::from_rows(2, &[1, 0, 0, 1, 0, 0], c.map(Integer::from).to_vec());
    let (one, other) = (linear([1, 2, 3]), linear([2, -1, 5]));
    let common = one.naive_times(&other);
    assert_eq!(IntMulti::gcd(vec![common.naive_times(&one), common.naive_times(&other)], &Run::default()), Ok(common));
}
