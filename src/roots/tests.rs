use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use proptest::collection::vec;
use proptest::prelude::*;

use super::{Field, Region, Root, factor_over, find, low_degree, of_factors};
use crate::error::ErrorKind;
use crate::factor::over_rationals;
use crate::number::{Number, Value};
use crate::parse::{self, Marks};
use crate::poly::{IntPoly, Poly};
use crate::run::Run;
use crate::scheme::value_at;
use crate::testing::seeded;

pub(super) fn poly(text: &str) -> Poly {
    parse::polynomial(text, Marks::default(), &Run::default()).unwrap().value
}

pub(super) fn number(text: &str) -> Number {
    poly(text).coefficient(0)
}

pub(super) fn roots(text: &str, region: &Region, digits: usize) -> Vec<Root> {
    find(&poly(text), region, digits, &Run::default()).unwrap()
}

/// A closed form is marked by `=`, and a multiplicity follows `^`.
pub(super) fn summary(roots: &[Root]) -> String {
    let entry = |root: &Root| {
        let power = if root.multiplicity > 1 { format!("^{}", root.multiplicity) } else { String::new() };
        format!("{}{}{power}", if root.exact.is_some() { "=" } else { "" }, root.value.clone().trimmed())
    };
    roots.iter().map(entry).collect::<Vec<_>>().join(" ")
}

/// The difference of two numbers is below 2^−`bits` of the larger, or of 1.
fn assert_close(one: &Number, other: &Number, bits: u32) {
    let magnitude = |number: &Number| number.enclose(400, &Run::default()).unwrap().magnitude();
    assert!(magnitude(&(one - other)) << bits <= magnitude(one) + 1u32, "{one:?} is not {other:?}");
}

/// Every root has a closed form, which solves the equation and rounds to the root's digits.
fn assert_solved_in_closed_form(f: &Poly) {
    let run = Run::default();
    let roots = find(f, &Region::All, 25, &run).unwrap();
    assert_eq!(roots.iter().map(|root| root.multiplicity).sum::<usize>(), f.degree());
    for root in roots {
        let exact = root.exact.expect("a closed form");
        assert!(exact.length() < u32::MAX, "it can be written out");
        assert_close(&value_at(f, &exact, &run).unwrap(), &Number::zero(), 200);
        assert_close(&exact, &root.value.to_number(), 75);
    }
}

fn product(factors: &[(Vec<Value>, usize)]) -> Poly {
    let powers = factors.iter().flat_map(|(factor, multiplicity)| std::iter::repeat_n(factor, *multiplicity));
    powers.fold(poly("1"), |product, factor| {
        product.times(&Poly::new(factor.iter().map(Value::to_number).collect()), &Run::default()).unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn up_to_degree_four_every_root_has_its_closed_form(
        f in IntPoly::arbitrary(2..5, 3),
        stride in 1..3usize,
        lower in 0..4usize,
        kind in 0..6usize,
    ) {
        let mut coefficients = Poly::from(f.inflated(if f.degree() == 2 { stride } else { 1 })).into_coefficients();
        let lower = lower % (coefficients.len() - 1);
        coefficients[lower] = &coefficients[lower] + &number(["i", "sqrt(2)", "pi", "0", "0", "0"][kind]);
        assert_solved_in_closed_form(&Poly::new(coefficients));
    }

    #[test]
    fn binomials_have_closed_forms(degree in 3..11u32, shift in -2..3i32, constant in 1..20i32, kind in 0..5usize) {
        let unit = ["1", "-1", "i", "-i", "2+i"][kind];
        assert_solved_in_closed_form(&poly(&format!("(2x+({shift}))^{degree}+{constant}*({unit})")));
    }

    #[test]
    fn factors_over_either_field_multiply_back(
        powers in vec((IntPoly::arbitrary(1..7, 3), 1..3usize), 1..3),
        is_real: bool,
    ) {
        let (f, run) = (Poly::from(IntPoly::product_of_powers(&powers)), Run::default());
        let factors = factor_over(&f, if is_real { Field::Real } else { Field::Complex }, 40, &run)?;
        let real_roots = find(&f, &Region::Real, 5, &run)?.len();
        prop_assert!(!is_real || factors.iter().filter(|(factor, _)| factor.len() == 2).count() == real_roots);
        let (product, monic) = (product(&factors), f.monic(&run)?);
        prop_assert_eq!(product.degree(), f.degree());
        product.coefficients().iter().zip(monic.coefficients()).for_each(|(one, other)| assert_close(one, other, 80));
    }

    #[test]
    fn low_degrees_are_those_of_the_full_factorization(pieces in vec(IntPoly::arbitrary(1..7, 20), 1..7)) {
        let run = Run::default();
        let mut f = pieces.iter().fold(IntPoly::one(), |product, piece| product.times(piece)).primitive();
        let factors = over_rationals(f.clone(), &run)?.factors;
        let (low, high): (Vec<_>, Vec<_>) = factors.into_iter().partition(|(g, _)| g.degree() <= 4);
        let found = low_degree::split_off(&mut f, None, &run)?.unwrap();
        prop_assert!(found.len() == low.len() && low.iter().all(|(factor, _)| found.contains(factor)));
        prop_assert_eq!(f, IntPoly::product_of_powers(&high));
    }
}

#[test]
fn multiplicities_and_zero_parts_are_exact() {
    for (text, expected) in [
        ("x^3(x^2-2)^2(2x+1)", "=-1.41^2 =-0.5 =0^3 =1.41^2"),
        ("x^6+5x^4+6x^2+1", "-1.8i -1.25i -0.445i 0.445i 1.25i 1.8i"),
        ("(x^2+1)^2+1e-60", "=-5e-31-1i =-5e-31+1i =5e-31-1i =5e-31+1i"),
        ("(x-sqrt(2))^3(x^2-2)(x+i)^2", "=-1.41 =1.41^4 =-i^2"),
        ("(x-pi)^2(x-1)", "=1 =3.14^2"),
        ("(x-1)^6+8", "=-0.225-0.707i =-0.225+0.707i =1-1.41i =1+1.41i =2.22-0.707i =2.22+0.707i"),
        ("7", ""),
    ] {
        assert_eq!(summary(&roots(text, &Region::All, 3)), expected, "{text}");
    }
}

#[test]
fn a_multiple_root_of_a_large_irrational_polynomial_is_found() {
    for text in ["(x^9+i*x+1)(x-sqrt(3))^2", "(x^10-sqrt(3)x+4)(x-sqrt(3))^2"] {
        assert_eq!(summary(&roots(text, &Region::Real, 3)), "=1.73^2", "{text}");
    }
}

#[test]
fn an_exact_tie_goes_away_from_zero() {
    // Two roots have the real part 0.15 exactly, and two others the imaginary parts ±0.25.
    for (text, expected) in [("(x-0.15)^6+3(x-0.15)^2+1", "0.2"), ("(x+0.15)^6+3(x+0.15)^2+1", "-0.2")] {
        assert_eq!(roots(text, &Region::All, 1).iter().filter(|root| root.value.re.to_string() == expected).count(), 2);
    }
    let roots = roots("(x-i/4)^5-(x-i/4)-1", &Region::All, 1);
    assert_eq!(roots.last().unwrap().value.to_string(), "1+0.3i");
}

#[test]
fn real_roots_that_print_alike_are_in_their_true_order() {
    let roots = roots("(x^5-x-1)^2(x^5-x-1-1e-40)(x^5-x-1+1e-40)^3", &Region::Real, 3);
    assert_eq!(summary(&roots), "1.17^3 1.17^2 1.17");
}

#[test]
fn the_ends_of_an_interval_are_decided_exactly() {
    for (text, low, high, count) in [
        ("x^4-10x^2+1", "sqrt(3)-sqrt(2)", "sqrt(3)+sqrt(2)", 2),
        ("x^4-10x^2+1", "sqrt(3)-sqrt(2)+1e-200", "sqrt(3)+sqrt(2)-1e-200", 0),
        ("(x^3-2)(x-1)", "1", "cbrt(2)", 2),
        ("x(x-pi)", "0", "0", 1),
        ("x^8-16*10^8*(10x-1)^2", "0.0999", "0.1", 1),
    ] {
        assert_eq!(roots(text, &Region::Between(number(low), number(high)), 5).len(), count, "{text} from {low}");
    }
}

#[test]
fn closed_forms_are_found_inside_a_large_polynomial() {
    for (factor, count) in [("(x^2-10x-15)(3x-7)(x^4+x+1)", 7), ("((3x-2)^7+5)(x^6-3)", 13), ("(x-1)(x^2-2)*(x-pi)", 4)]
    {
        let roots = roots(&format!("{factor}(x^34+x+3)"), &Region::All, 5);
        assert_eq!(roots.iter().filter(|root| root.exact.is_some()).count(), count, "{factor}");
    }
    assert_eq!(summary(&roots("(x^2-4)(x^40+x^2+1)", &Region::Real, 5)), "=-2 =2");
}

#[test]
fn a_binomial_factor_keeps_its_closed_forms_when_it_splits_further() {
    for (factor, count) in
        [("(x^7-1)(x-2)", 8), ("(x^37-1)(x-2)", 38), ("(x^9+1)(x+1)(x^5-x+1)", 9), ("((x-1)^7+1)(x^5+x+3)", 7)]
    {
        let roots = roots(&format!("{factor}+0x"), &Region::All, 5);
        assert_eq!(roots.iter().filter(|root| root.exact.is_some()).count(), count, "{factor}");
    }
}

#[test]
fn real_roots_of_a_high_degree_have_their_closed_forms_and_multiplicities() {
    for (text, expected) in [
        ("(3x^7-2)(x^2-x-1)(2x-5)(x^400+x+3)+0x", "=-0.618 =0.944 =1.62 =2.5"),
        ("((x-1)^7-2)(x^400+x+3)", "=2.1"),
        ("(x^2+1)^2(x^3-x-1)(x^200+x+3)+0x", "=1.32"),
        ("x^600-600x+599", "=1^2"),
        ("x^301+i*x^2-i-1", "=1"),
        ("x^3000-pi*x+1", "0.318 1"),
        ("x^4000+x^2+1", ""),
    ] {
        assert_eq!(summary(&roots(text, &Region::Real, 3)), expected, "{text}");
    }
}

#[test]
fn a_root_next_to_the_cut_of_a_radical_is_rounded() {
    assert_eq!(summary(&roots("x^6+10^70x^2+1", &Region::All, 2)[2..4]), "-1e-35i 1e-35i");
    assert_eq!(roots("x^46+10^9x^4+1", &Region::All, 15).len(), 46);
}

#[test]
fn a_finished_factorization_gives_the_same_roots() {
    let (text, run) = ("x(x^7-1)(x^5-x+1)^2", Run::default());
    let factors = over_rationals(poly(text).to_integers().unwrap().0, &run).unwrap().factors;
    let found = of_factors(&factors, 10, &run).unwrap();
    assert_eq!(found.iter().filter(|root| root.exact.is_some()).count(), 8);
    assert_eq!(summary(&found), summary(&roots(text, &Region::All, 10)));
}

#[test]
fn real_factors_keep_their_square_roots() {
    let factors = factor_over(&poly("x^4+1"), Field::Real, 15, &Run::default()).unwrap();
    let middle: Vec<_> = factors.iter().map(|(factor, _)| factor[1].to_number().to_surd()).collect();
    assert_eq!(middle, [number("sqrt(2)").to_surd(), number("-sqrt(2)").to_surd()]);
    assert_eq!(factor_over(&poly("x-i"), Field::Real, 15, &Run::default()).unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn conjugate_factors_that_were_written_apart_make_one_real_factor() {
    let f = poly("(x-i)(x+i)(x-pi)");
    let factors = factor_over(&f, Field::Real, 15, &Run::default()).unwrap();
    assert!(product(&factors).equals(&f, &Run::default()).unwrap());
}

#[test]
fn a_tiny_imaginary_coefficient_breaks_the_symmetry() {
    // Next to ±i, 4(x ∓ i)² is about 10⁻¹⁰⁰·i.
    let roots = roots("((x^2+1)^2+10^-100*i)(x^2+x+3)+10^-300*x", &Region::All, 2);
    let tiny: Vec<String> = roots.iter().skip(2).map(|root| root.value.re.to_string()).collect();
    assert_eq!(tiny, ["-3.5e-51", "-3.5e-51", "3.5e-51", "3.5e-51"]);
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let on_threads = |count| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap();
        pool.install(|| summary(&roots("x^90+3x^31-x+1", &Region::All, 40)))
    };
    assert_eq!(on_threads(1), on_threads(3));
}

#[test]
fn absurd_and_interrupted_work_ends_in_an_error() {
    let failure = |digits, run| find(&poly("x^5000+x+3"), &Region::All, digits, &run).unwrap_err().kind();
    assert_eq!(failure(10_000_000, Run::default()), ErrorKind::Limit);
    assert_eq!(failure(15, Run::default().with_interrupt(Arc::new(AtomicBool::new(true)))), ErrorKind::Interrupted);
}
