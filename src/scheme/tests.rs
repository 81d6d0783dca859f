//! Each fast route agrees with the table that a teacher would write.

use proptest::prelude::*;

use super::*;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;
use crate::testing::seeded;

fn fraction() -> impl Strategy<Value = Number> {
    (-20..20i64, 1..5i64).prop_map(|fraction| Number::one().scaled(fraction))
}

fn point() -> impl Strategy<Value = Number> {
    (fraction(), prop::sample::select(vec![0, 0, 2, -1, -3]))
        .prop_map(|(part, radicand)| &part + &Number::rational_sqrt(&radicand.into()))
}

fn poly(most_degree: usize) -> impl Strategy<Value = Poly> {
    prop::collection::vec(fraction(), 1..=most_degree).prop_map(|lower| Poly::new([lower, vec![3.into()]].concat()))
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn values_and_shifts_agree_with_the_complete_scheme(f in poly(40), x in point()) {
        let run = Run::default();
        let taylor = Poly::new(complete::table(&f.highest_first(), &x, usize::MAX, &run).unwrap().remainders());
        prop_assert!(compose::taylor_shift(&f, &x, &run).unwrap().equals(&taylor, &run).unwrap());
        prop_assert!(value_at(&f, &x, &run).unwrap().equals(&taylor.coefficient(0), &run).unwrap());
    }

    #[test]
    fn both_divisions_undo_a_product(q in poly(6), d in poly(4), r in fraction()) {
        let run = Run::default();
        let (d, r) = (d.monic(&run).unwrap(), Poly::constant(r));
        let f = &q.times(&d, &run).unwrap() + &r;
        let long = long_division::divide(&f, &d, &run).unwrap();
        let short = division::read_off(&division::table(&f, &d, &run).unwrap(), d.degree(), &run).unwrap();
        for (quotient, remainder) in [(long.quotient, long.remainder), short] {
            prop_assert!(quotient.equals(&q, &run).unwrap() && remainder.equals(&r, &run).unwrap());
        }
    }

    #[test]
    fn counts_follow_the_formulas(f in poly(12), x in fraction()) {
        let (counts, n) = (count::count(&f, &x, &Run::default()).unwrap(), f.degree() as u64);
        let found = [counts.naive, counts.powers, counts.horner].map(|done| (done.multiplications, done.additions));
        prop_assert_eq!(found, [(n * (n + 1) / 2, n), (2 * n, n), (n, n)]);
    }
}
