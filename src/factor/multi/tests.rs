use proptest::prelude::*;
use rug::Integer;

use super::split::irreducibles;
use crate::poly::packed::{IntMulti, Point};
use crate::run::Run;

const LETTERS: usize = 4;

fn power(letter: usize, exponent: u32) -> IntMulti {
    IntMulti::monomial((0..LETTERS).map(|own| if own == letter { exponent } else { 0 }).collect())
}

fn constant(value: Integer) -> IntMulti {
    IntMulti::from_rows(LETTERS, &[0; LETTERS], vec![value])
}

/// a·xⁿ + y·(a·b + 1), with a and b free of x and a = 1 at y = 0, is irreducible by Eisenstein's criterion at y.
/// Its leading coefficient has other letters, and letters that it lacks make it a content.
fn irreducible() -> impl Strategy<Value = IntMulti> {
    let part = || IntMulti::arbitrary(LETTERS, 2, 1);
    (part(), part(), 0..LETTERS, 1..LETTERS, 1..4u32, 0..LETTERS + 2).prop_map(|(a, b, x, offset, n, absent)| {
        let (y, one) = (power((x + offset) % LETTERS, 1), IntMulti::one(LETTERS));
        let free = |poly: IntMulti| poly.dehomogenized(x).dehomogenized(absent % LETTERS);
        let a = free(a).naive_times(&y).plus_multiple(1, &one);
        let lower = a.naive_times(&free(b)).naive_times(&y).plus_multiple(1, &one).naive_times(&y);
        a.naive_times(&power(x, n)).plus_multiple(1, &lower).primitive()
    })
}

fn assert_factors(mut expected: Vec<(IntMulti, usize)>) {
    let factors = expected.iter().flat_map(|(factor, multiplicity)| std::iter::repeat_n(factor, *multiplicity));
    let product = factors.fold(IntMulti::one(LETTERS), |product, factor| product.naive_times(factor));
    let mut found = irreducibles(product, &Run::default()).unwrap();
    for list in [&mut expected, &mut found] {
        list.sort_by_key(|(factor, _)| factor.clone().into_rows());
    }
    expected.dedup_by(|next, kept| {
        kept.1 += if next.0 == kept.0 { next.1 } else { 0 };
        next.0 == kept.0
    });
    assert_eq!(found, expected);
}

proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn products_give_their_factors_back(
        factors in prop::collection::vec((irreducible(), prop_oneof![3 => Just(1usize), 1 => 2..4usize]), 1..4),
        letter in prop::option::of((0..LETTERS, 1..3usize)),
    ) {
        let letter = letter.map(|(letter, multiplicity)| (power(letter, 1), multiplicity));
        assert_factors(factors.into_iter().chain(letter).collect());
    }

    /// x² − q(y), where q has degree 3 and is a square at the first three points.
    #[test]
    fn images_that_split_further_are_seen_through(root in 0..50i32, slope in -5..5i32, multiplicity in 1..3usize) {
        let (x, y) = (power(0, 1), power(1, 1));
        let vanishing = Point::sequence(0, &[1, 1, 0, 0]).take(3).fold(IntMulti::one(LETTERS), |product, point| {
            let value = point.image(&y, &Run::default()).unwrap().unwrap().leading().clone();
            product.naive_times(&y.plus_multiple(-1, &constant(value)))
        });
        let awkward = power(0, 2).plus_multiple(-1, &vanishing).plus_multiple(-root * root, &IntMulti::one(LETTERS));
        let line = x.plus_multiple(slope, &y).plus_multiple(1, &IntMulti::one(LETTERS));
        assert_factors(vec![(awkward, multiplicity), (line, 1)]);
    }
}

#[test]
fn a_prime_may_divide_a_leading_coefficient_or_a_term() {
    let prime = constant(crate::poly::modular::Field::LARGEST.prime().into());
    let sum = |terms: [IntMulti; 3]| terms.iter().fold(IntMulti::one(LETTERS), |sum, term| sum.plus_multiple(1, term));
    let leading = sum([prime.naive_times(&power(0, 2)), power(1, 3), power(2, 3)]);
    let inner = sum([power(0, 1), prime.naive_times(&power(1, 2)), power(2, 2)]);
    assert_factors(vec![(leading, 1), (inner.clone(), 1)]);
    assert_factors(vec![(sum([power(0, 2), power(1, 3), power(2, 3)]), 1), (inner, 1)]);
}
