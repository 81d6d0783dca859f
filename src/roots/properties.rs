//! Polynomials with planted roots of the kinds that are hard: irrational, multiple, clustered, far apart, near a tie.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use rug::Rational;

use super::tests::{number, poly, roots, summary};
use super::{Region, Root, find};
use crate::number::{Decimal, Number, power_of_ten};
use crate::poly::{IntPoly, Poly};
use crate::run::Run;
use crate::testing::seeded;

/// Real and all different.
const CONSTANTS: [&str; 9] =
    ["pi", "-sqrt(pi)", "cos(1)", "cbrt(2)", "sqrt(2)+sqrt(3)", "1/(pi-3)", "3/7", "-10^40", "pi/10^30"];

fn values(roots: &[Root]) -> Vec<(Rational, Rational, usize)> {
    roots.iter().map(|root| (root.value.re.to_rational(), root.value.im.to_rational(), root.multiplicity)).collect()
}

/// The real roots of `f` are these, in their true order.
fn assert_real_roots(f: &Poly, mut planted: Vec<(Number, usize)>, digits: usize) {
    let run = Run::default();
    planted.sort_by(|a, b| (&a.0 - &b.0).sign(&run).unwrap());
    let root = |(value, multiplicity): &(Number, usize)| Root {
        exact: None,
        value: value.round(digits, &run).unwrap(),
        multiplicity: *multiplicity,
    };
    let expected = values(&planted.iter().map(root).collect::<Vec<_>>());
    assert_eq!(values(&find(f, &Region::Real, digits, &run).unwrap()), expected);
    let all = find(f, &Region::All, digits, &run).unwrap();
    assert_eq!(all.iter().map(|root| root.multiplicity).sum::<usize>(), f.degree());
    assert_eq!(values(&all.into_iter().filter(Root::is_real).collect::<Vec<_>>()), expected);
}

/// Each factor of `powers` once, with the sum of its exponents.
fn merged(powers: &[(&str, usize)]) -> Vec<(Number, usize)> {
    let total = |text: &str| powers.iter().filter(|(other, _)| *other == text).map(|(_, power)| power).sum();
    CONSTANTS.iter().filter(|text| total(text) > 0).map(|text| (number(text), total(text))).collect()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn written_factors_give_their_roots(
        powers in vec((select(&CONSTANTS[..]), 1..5usize), 1..5),
        rest in select(&["x^2+pi", "x^6+x+pi", "x^5+i*x+1", "x^10-x+cbrt(2)"][..]),
    ) {
        let text: String = powers.iter().map(|(root, power)| format!("(x-({root}))^{power}")).collect();
        assert_real_roots(&poly(&format!("{text}({rest})")), merged(&powers), 12);
    }

    #[test]
    fn a_multiple_irrational_root_is_found_in_the_product(
        root in select(&CONSTANTS[..7]),
        power in 1..4usize,
        other in select(&CONSTANTS[6..8]),
        rest in select(&["1", "x^4+x+1", "x^8-x+1"][..]),
    ) {
        let f = poly(&format!("(x-({root}))^{power}(x-({other}))({rest})+0x"));
        prop_assert!(f.written_factors().is_empty());
        assert_real_roots(&f, merged(&[(root, power), (other, 1)]), 12);
    }

    #[test]
    fn a_repeated_factor_with_any_constants_is_found_in_the_product(
        [one, other] in [select(&CONSTANTS[..6]), select(&["pi", "cos(1)", "-2"][..])],
        power in 2..4usize,
        degree in 5..10usize,
    ) {
        let text = format!("(x^2-({other})x-7)^{power}(x^{degree}+({one})x+1)");
        prop_assert_eq!(values(&roots(&format!("{text}+0x"), &Region::All, 12)), values(&roots(&text, &Region::All, 12)));
    }

    #[test]
    fn the_gcd_of_written_factors_has_the_lower_powers(
        powers in vec((select(&CONSTANTS[..]), 1..4usize, 0..4usize), 1..4),
        constant in select(&CONSTANTS[..6]),
    ) {
        let (left, right): (Vec<_>, Vec<_>) = powers.iter().map(|&(root, one, other)| ((root, one), (root, other))).unzip();
        let product = |powers: &[(&str, usize)], rest: String| {
            poly(&powers.iter().fold(rest, |text, (root, power)| format!("{text}(x-({root}))^{power}")))
        };
        let (f, g) = (product(&left, format!("((x+({constant}))^9+x+2)")), product(&right, format!("(x^8+({constant})x+3)")));
        let total = |powers: &[(&str, usize)], text: &str| powers.iter().filter(|own| own.0 == text).map(|own| own.1).sum::<usize>();
        let lower = CONSTANTS.map(|text| (text, total(&left, text).min(total(&right, text))));
        assert_real_roots(&f.gcd(&g, &Run::default())?, merged(&lower), 12);
    }

    #[test]
    fn nested_clusters_and_huge_ranges_come_apart(
        centre in -3..4i32,
        exponent in select(&[0, 0, -300, 200][..]),
        depths in vec(1..25i64, 2..9),
    ) {
        let scale = power_of_ten(exponent);
        let planted: Vec<Number> = (depths.iter().scan(0, |depth, step| { *depth += step; Some(*depth) }))
            .map(|depth| ((power_of_ten(-depth) + centre) * &scale).into())
            .collect();
        // The constant keeps it from splitting, and is too small to move a root by one of the digits.
        let times = |f: Poly, root| f.times(&Poly::with_root(root), &Run::default()).unwrap();
        let f = planted.iter().fold(Poly::constant(Number::one()), times);
        let nudge = power_of_ten((exponent - 200) * planted.len() as i64 - 50);
        let f = &f + &Poly::constant(nudge.into());
        assert_real_roots(&f, planted.into_iter().map(|root| (root, 1)).collect(), 210);
    }

    #[test]
    fn a_root_a_hair_from_a_tie_is_rounded_to_its_side(
        mantissa in 10..99i32,
        degree in 5..150u32,
        depth in 20..200i64,
        above: bool,
        unit in select(&["1", "pi", "sqrt(2)"][..]),
    ) {
        // The root is the tie plus about its n-th power times the hair.
        let (tie, sign) = (Rational::from((2 * mantissa + 1, 200)), if above { '-' } else { '+' });
        let text = format!("x-{tie}{sign}{unit}*x^{degree}/10^{depth}");
        let expected = Decimal::from_rational(&(tie + Rational::from((if above { 1 } else { -1 }, 1000))), 2);
        let found = roots(&text, &Region::Between(Number::zero(), Number::one()), 2);
        prop_assert!(found.len() == 1 && found[0].value.re.compare(&expected).is_eq(), "{}", summary(&found));
    }

    #[test]
    fn both_parts_a_hair_from_a_tie_are_rounded_to_their_sides(depth in 20..120i64, re: bool, im: bool) {
        let [re_sign, im_sign] = [re, im].map(|above| if above { '+' } else { '-' });
        let hair = format!("(0{re_sign}1{im_sign}i)/10^{depth}");
        let f = poly(&format!("(x-0.25-0.35i-{hair})(x^5+x+3)+x/10^300"));
        let expected = format!("{}+{}i", if re { 0.3 } else { 0.2 }, if im { 0.4 } else { 0.3 });
        prop_assert!(find(&f, &Region::All, 1, &Run::default())?.iter().any(|root| root.value.to_string() == expected));
    }

    #[test]
    fn the_real_roots_alone_are_those_among_all(
        dense in IntPoly::arbitrary(0..40, 8),
        sparse in vec((0..150usize, -99..99i32, 0..30u32), 2..6),
        ends in [-12..12i32, 0..12i32],
    ) {
        let terms: String = sparse.iter().map(|(power, c, exponent)| format!("+({c})*9^{exponent}*x^{power}")).collect();
        let f = &poly(&format!("x^150{terms}")) + &dense.into();
        let (run, [low, high]) = (Run::default(), [ends[0], ends[0] + ends[1]].map(|end| Rational::from((end, 7))));
        let mut all = values(&find(&f, &Region::All, 20, &run)?);
        all.retain(|(_, im, _)| im.is_zero());
        prop_assert_eq!(&values(&find(&f, &Region::Real, 20, &run)?), &all);
        all.retain(|(re, ..)| (&low..=&high).contains(&re));
        prop_assert_eq!(values(&find(&f, &Region::Between(low.into(), high.into()), 20, &run)?), all);
    }
}

#[test]
fn close_real_roots_of_a_sparse_polynomial_come_apart() {
    // Next to 0.1 there are two roots if the power is even and the sign is minus, none for plus, and one if it is odd.
    for (power, sign, count) in [(2, '-', 2), (2, '+', 0), (3, '+', 1), (8, '-', 2), (8, '+', 0)] {
        let text = format!("x^400{sign}2(10x-1)^{power}");
        assert_eq!(roots(&text, &Region::Between(number("0.09"), number("0.11")), 5).len(), count, "{text}");
    }
}

#[test]
fn clusters_inside_clusters_come_apart_around_any_centre() {
    for (linear, centre) in [("x-1", "1.00"), ("3x-1", "0.333"), ("x-i", "1.00i")] {
        let text: String = (1..=18).map(|level| format!("(2^{}({linear})-1)", 40 * level)).collect();
        let found = roots(&format!("{text}+1"), &Region::All, 3);
        assert!(found.len() == 18 && found.iter().all(|root| root.value.to_string().ends_with(centre)), "{linear}");
    }
}

#[test]
fn a_multiple_root_is_found_among_many_square_roots() {
    let text: String = [2, 3, 5, 7, 11, 13, 17, 2].map(|radicand| format!("(x-sqrt({radicand}))")).concat();
    assert_eq!(summary(&roots(&format!("{text}+0x"), &Region::All, 2)), "=1.4^2 =1.7 =2.2 =2.6 =3.3 =3.6 =4.1");
}

#[test]
fn an_irrational_cluster_is_no_multiple_root() {
    for (sign, count) in [('+', 0), ('-', 2)] {
        let text = format!("x^900{sign}(45x-pi)^2");
        assert_eq!(roots(&text, &Region::Between(number("0"), number("0.1")), 5).len(), count, "{text}");
    }
}

#[test]
fn a_huge_coefficient_with_square_roots_takes_no_exact_gcd() {
    // 2¹⁷¹² (√2 + √5) is 8.43e515.
    let found = roots("x^4-1+(1+i)x/10^50-2^1712(sqrt(2)+sqrt(5))x^3", &Region::All, 3);
    assert_eq!((found.len(), found[3].value.re.to_string().as_str()), (4, "8.43e515"));
}

#[test]
fn a_cluster_is_not_entered_again_and_again() {
    assert_eq!(roots("x^20+(100i*x+1)^3", &Region::All, 3).len(), 20);
}

#[test]
fn a_node_that_seems_settled_amid_a_cluster_does_not_hold_up_the_others() {
    for text in ["x^260+(100x+1)^31", "x^260+i*(100x+1)^31"] {
        let near_the_centre = |root: &&Root| root.value.re.to_string() == "-0.0100";
        assert_eq!(roots(text, &Region::All, 3).iter().filter(near_the_centre).count(), 31);
    }
}
