use std::cmp::Ordering;

use proptest::prelude::*;
use rug::Rational;

use super::value::sign_at;
use super::*;
use crate::number::Number;
use crate::parse::{self, Marks};
use crate::poly::{Fraction, IntPoly, Poly, Relation};
use crate::run::Run;
use crate::scheme;

const RELATIONS: [Relation; 6] =
    [Relation::Less, Relation::AtMost, Relation::Equal, Relation::Unequal, Relation::AtLeast, Relation::Greater];

fn poly(text: &str) -> Poly {
    parse::polynomial(text, Marks::default(), &Run::default()).unwrap().value
}

fn number(text: &str) -> Number {
    parse::number(text, Marks::default(), &Run::default()).unwrap().value
}

fn point(text: &str) -> Point {
    Point::new(&number(text), &Run::default()).unwrap()
}

fn root(text: &str, index: usize) -> Point {
    real_roots(&poly(text), &Run::default()).unwrap().swap_remove(index).0
}

fn condition(order: usize, at: i64, value: i64) -> Condition {
    Condition { order, at: at.into(), value: value.into() }
}

/// Small factors to small powers, so that roots coincide and repeat.
fn product() -> impl Strategy<Value = Poly> {
    let powers = proptest::collection::vec((IntPoly::arbitrary(1..4, 2), 1..3usize), 0..3);
    powers.prop_map(|powers| IntPoly::product_of_powers(&powers).into())
}

fn halves() -> impl Iterator<Item = Number> {
    (-9..=9).map(|top| Rational::from((top, 2)).into())
}

#[test]
fn roots_of_different_polynomials_compare_exactly() {
    let run = &Run::default();
    let order = |one: &Point, other: &Point| one.compare(other, run).unwrap();
    let quintic = root("x^5-x-1", 0);
    assert_eq!(order(&quintic, &root("(x^5-x-1)^2(x+3)", 1)), Ordering::Equal);
    assert_eq!(order(&quintic, &root("x^5-x-1-1e-200", 0)), Ordering::Less);
    assert_eq!(order(&quintic, &root("(x^5-x-1)(x^5-x-1+1e-200)", 0)), Ordering::Greater);
    assert_eq!(order(&root("x^3-2", 0), &point("cbrt(2)")), Ordering::Equal);
    assert_eq!(order(&point("cbrt(2)+1e-100"), &root("x^3-2", 0)), Ordering::Greater);
    assert_eq!(order(&root("(x-pi)(x^5-x-1)", 1), &point("pi")), Ordering::Equal);
}

#[test]
fn a_value_at_a_root_is_exact_where_it_is_simple() {
    let run = &Run::default();
    let value = |f: &str, x: &Point| value_at(&poly(f), x, 6, run).unwrap();
    let quintic = root("x^5-x-1", 0);
    assert!(value("x^6-x^2-x", &quintic).exact.unwrap().is_plain_zero());
    assert!(value("(x^5-x)/3", &quintic).exact.unwrap().equals(&number("1/3"), run).unwrap());
    assert_eq!(value("x^5-x-1+1e-90x", &quintic).rounded.to_string(), "1.16730e-90");
    assert!(value("x^4-8x", &root("x^3-2", 0)).exact.unwrap().equals(&number("-6cbrt(2)"), run).unwrap());
    assert_eq!(sign_at(&poly("x^5-x-1-1e-90"), &quintic, run).unwrap(), Ordering::Less);
}

#[test]
fn the_kinds_of_points_follow_from_the_multiplicities() {
    let shapes = |f: &str| {
        let analysis = Analysis::new(&poly(f), &Run::default()).unwrap();
        (analysis.level_points, analysis.straight_points)
    };
    use Shape::*;
    assert_eq!(shapes("x^4"), (vec![Minimum], vec![Flat]));
    assert_eq!(shapes("3x^5-5x^3"), (vec![Maximum, Saddle, Minimum], vec![Inflection, Saddle, Inflection]));
    assert_eq!(shapes("x^3-1e-200x"), (vec![Maximum, Minimum], vec![Inflection]));
    assert_eq!(shapes("(x^5-x-1)^3").1.iter().filter(|shape| **shape == Saddle).count(), 1);
}

#[test]
fn an_area_counts_each_piece_as_positive() {
    let run = &Run::default();
    let area = |f: &str, ends: [&str; 2]| Integral::new(&poly(f), ends.map(point), run).unwrap().area(8, run).unwrap();
    assert_eq!(area("x^3-x", ["1", "-1"]).rounded.to_string(), "0.5");
    assert_eq!(area("-x^2", ["0", "3"]).rounded.to_string(), "9");
    assert_eq!(area("x", ["0", "0"]).rounded.to_string(), "0");
    // 2·F(∛2) is −3∛2, so the area is 3∛2.
    assert_eq!(area("x^3-2", ["0", "2"]).rounded.to_string(), "3.7797631");
}

#[test]
fn conditions_that_fix_no_polynomial_are_told_apart() {
    let run = &Run::default();
    let misfit = |roots: &[i64], conditions: &[Condition], degree| {
        let roots: Vec<_> = roots.iter().map(|&root| (root.into(), 1)).collect();
        let factors = &with_conjugates(&roots, Conjugates::Complex, run).unwrap();
        format!("{:?}", Wanted { factors, conditions, degree }.build(run).unwrap().unwrap_err())
    };
    let line = [condition(0, 0, 1), condition(0, 1, 2), condition(0, 2, 3)];
    assert_eq!(misfit(&[], &[condition(0, 1, 2), condition(1, 1, 0), condition(0, 1, 3)], None), "Contradiction(0, 2)");
    assert_eq!(misfit(&[1, 1], &[condition(1, 1, 2)], None), "AgainstRoots(0)");
    assert_eq!(misfit(&[], &line, Some(0)), "DegreeTooLow(1)");
    assert_eq!(misfit(&[], &line, Some(2)), "DegreeTooHigh(1)");
    assert_eq!(misfit(&[], &line, Some(4)), "TooFew { degree: 4, missing: 2 }");
    assert_eq!(misfit(&[], &[condition(1, 0, 1)], None), "TooFew { degree: 1, missing: 1 }");
    assert_eq!(misfit(&[1], &[condition(0, 2, 0)], None), "TooFew { degree: 2, missing: 1 }");
    assert_eq!(misfit(&[], &[condition(0, 0, 1), condition(3, 0, 0)], Some(3)), "DegreeTooHigh(0)");
}

#[test]
fn conjugates_come_along_once() {
    let run = &Run::default();
    let builds = |roots: &[&str], kind, expected: &str| {
        let roots: Vec<_> = roots.iter().map(|root| (number(root), 1)).collect();
        let factors = &with_conjugates(&roots, kind, run).unwrap();
        Wanted { factors, conditions: &[], degree: None }.of_roots(run).unwrap().equals(&poly(expected), run).unwrap()
    };
    assert!(builds(&["i", "-i", "i"], Conjugates::Complex, "(x^2+1)^2"));
    assert!(builds(&["i", "1"], Conjugates::None, "(x-i)(x-1)"));
    assert!(builds(&["sqrt(2)+sqrt(3)"], Conjugates::All, "x^4-10x^2+1"));
}

proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn solutions_agree_with_the_signs_at_rational_points(top in product(), bottom in product(), shared in product()) {
        let run = &Run::default();
        let (top, bottom) = (top.times(&shared, run)?, bottom.times(&shared, run)?);
        let fraction = Fraction::from(top.clone()).times(&Fraction::from(bottom.clone()).inverse(run)?, run)?;
        let signs = Signs::of_fraction(&fraction, run)?;
        for x in halves() {
            let [top, bottom] = [&top, &bottom].map(|f| scheme::value_at(f, &x, run).unwrap());
            let sign = top.divided_by(&bottom, run).ok().map(|value| value.sign(run).unwrap());
            for relation in RELATIONS {
                let is_solution = signs.solutions(relation).contains(&Point::new(&x, run)?, run)?;
                assert_eq!(is_solution, sign.is_some_and(|sign| relation.holds(sign)));
            }
        }
    }

    #[test]
    fn sets_obey_the_rule_of_signs_and_come_back_from_their_intervals(f in product(), g in product()) {
        let run = &Run::default();
        let set = |f: &Poly, relation| solve(&f.clone().into(), relation, run).unwrap();
        let both = |relation| set(&f, relation).intersection(&set(&g, relation), run).unwrap();
        let whole = f.times(&g, run)?;
        assert!(both(Relation::Less).union(&both(Relation::Greater), run)?.equals(&set(&whole, Relation::Greater), run)?);
        let closed = set(&whole, Relation::AtMost);
        assert!(closed.complement().equals(&set(&whole, Relation::Greater), run)?);
        let mut joined = RealSet::empty();
        for Interval { from, to, .. } in closed.intervals() {
            joined = joined.union(&RealSet::between(from, to, run)?, run)?;
        }
        assert!(joined.equals(&closed, run)?);
    }

    #[test]
    fn what_is_built_meets_its_conditions(
        hidden in IntPoly::arbitrary(0..5, 4),
        roots in proptest::collection::vec(-2..3i64, 0..3),
        places in proptest::collection::vec((0..3usize, -3..4i64), 1..9),
    ) {
        let run = &Run::default();
        let roots: Vec<_> = roots.into_iter().map(|root| (root.into(), 1)).collect();
        let factors = &with_conjugates(&roots, Conjugates::Complex, run)?;
        let divisor = Wanted { factors, conditions: &[], degree: None }.of_roots(run)?;
        let hidden = Poly::from(hidden).times(&divisor, run)?;
        let observe = |&(order, at): &(usize, i64)| {
            let blank = condition(order, at, 0);
            Condition { value: blank.applied_to(&hidden, run).unwrap(), ..blank }
        };
        let conditions = &places.iter().map(observe).collect::<Vec<_>>();
        for degree in [None, Some(hidden.degree())] {
            let built = Wanted { factors, conditions, degree }.build(run)?;
            match built {
                Ok(f) => {
                    assert!(conditions.iter().all(|c| c.applied_to(&f, run).unwrap().equals(&c.value, run).unwrap()));
                    assert!(f.div_rem(&divisor, run)?.1.is_zero());
                    assert!(f.equals(&hidden, run)? || degree.is_none() && f.degree() < hidden.degree() || f.is_zero());
                }
                Err(misfit) => assert!(matches!(misfit, Misfit::TooFew { .. }), "{misfit:?}"),
            }
        }
    }

    #[test]
    fn divided_differences_agree_with_lagrange(values in proptest::collection::vec(-9..9i64, 1..8)) {
        let run = &Run::default();
        let points: Vec<_> = halves().step_by(2).zip(values.into_iter().map(Number::from)).collect();
        let mut nested = Poly::default();
        for (column, (x, _)) in divided_differences(&points, run)?.iter().zip(&points).rev() {
            nested = &nested.times(&Poly::with_root(x), run)? + &Poly::constant(column[0].clone());
        }
        assert!(nested.equals(&interpolate::interpolate(&points, run)?[0], run)?);
    }
}
