use proptest::collection::vec;
use proptest::prelude::*;
use rug::{Integer, Rational};

use super::coefficients::Coefficients;
use super::evaluate::Request;
use super::lane_horner::LaneHorner;
use super::limbs::Limbs;
use super::survey::{FACTOR_ERROR, survey};
use super::{RootSet, sparse_horner};
use crate::number::{ComplexBall, Number, power_of_ten};
use crate::poly::{IntPoly, Poly};
use crate::roots::arithmetic::{Dyadic, run_kernel, size_of_count, with_each_instruction_set};
use crate::roots::closed_form::has_real_coefficients;
use crate::run::Run;
use crate::testing::seeded;

/// Of up to 126 bits and any sign, and real half of the time.
fn dyadic(exponents: std::ops::Range<i64>) -> impl Strategy<Value = Dyadic> {
    (any::<[i128; 2]>(), 1..127u32, any::<bool>(), exponents).prop_map(|([re, im], cut, is_real, exponent)| Dyadic {
        re: (re >> cut | 1).into(),
        im: if is_real { 0 } else { im >> cut }.into(),
        exponent: exponent + i64::from(cut) - 127,
    })
}

fn exact_value(f: &IntPoly, point: &Dyadic) -> Dyadic {
    f.coefficients().iter().rev().fold(Dyadic::default(), |sum, next| &(&sum * point) + &next.clone().into())
}

/// A fraction that is often zero, and otherwise of any magnitude or a hair from a whole number.
fn part() -> impl Strategy<Value = Rational> {
    let hair = (-3..4i32, -9..10i32, 1..70i64).prop_map(|(whole, step, depth)| power_of_ten(-depth) * step + whole);
    let far = (-9..10i32, -300..300i64).prop_map(|(digit, exponent)| power_of_ten(exponent) * digit);
    prop_oneof![Just(Rational::new()), (-40..40i32, 1..9i32).prop_map(Rational::from), hair, far]
}

fn with_roots(roots: &[Number]) -> Poly {
    let times = |f: Poly, root| f.times(&Poly::with_root(root), &Run::default()).unwrap();
    roots.iter().fold(Poly::constant(Number::one()), times)
}

/// Each root, or with real coefficients each upper one, is in a ball of its own that has just its zero parts.
fn assert_encloses(f: &Poly, roots: &[Number], bits: u32) {
    let (run, is_real) = (Run::default(), has_real_coefficients(f));
    let mut set = RootSet::new(f, is_real, false, f64::INFINITY, &run).unwrap().unwrap();
    let all: Vec<usize> = (0..set.reality().count()).collect();
    let mut balls: Vec<(ComplexBall, bool)> =
        set.enclose(&all, bits, &run).unwrap().into_iter().zip(set.reality()).collect();
    for root in roots.iter().filter(|root| !is_real || root.imaginary_part().sign(&run).unwrap().is_ge()) {
        let truth = root.enclose(4 * bits + 3000, &run).unwrap();
        let holds = |(ball, is_real): &(ComplexBall, bool)| {
            (ball - &truth).contains_zero()
                && ball.re.is_exactly_zero() == truth.re.is_exactly_zero()
                && [ball.im.is_exactly_zero(), *is_real] == [truth.im.is_exactly_zero(); 2]
        };
        let (ball, _) =
            balls.swap_remove(balls.iter().position(holds).unwrap_or_else(|| panic!("{root:?} is missing")));
        assert!(ball.re.radius().clone().max(ball.im.radius()) << (bits - 4) < truth.magnitude());
    }
    assert!(balls.is_empty());
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn limbs_hold_a_number_exactly(value in dyadic(-200..200)) {
        let limbs = Limbs::new(&value);
        prop_assert!(limbs.digits.iter().all(|limb| limb.re.abs().max(limb.im.abs()) <= f64::from(1 << 22)));
        prop_assert!((&limbs.to_dyadic() - &value).is_zero());
    }

    #[test]
    fn a_quotient_multiplies_back(top in dyadic(-99..99), bottom in dyadic(-99..99), bits in 0..300i64) {
        prop_assert!((&(&top.over(&bottom, bits) * &bottom) - &top).size() < top.size() - bits as f64);
    }

    #[test]
    fn both_schemes_keep_their_tolerance(
        f in IntPoly::arbitrary(1..12, 100),
        stride in 1..4usize,
        points in vec(dyadic(-30..30), 1..9),
        bits in -20..300,
    ) {
        let (f, run) = (f.split_zero_roots().1.inflated(stride), Run::default());
        let mut coefficients = Coefficients::new(&f.clone().into(), &run)?;
        prop_assume!(coefficients.origin.is_zero());
        let modulus = points.iter().map(Dyadic::size).fold(f64::MIN, f64::max);
        let bound = coefficients.terms.polygon.bound(modulus);
        let tolerance = bound - f64::from(bits);
        let check = |values: Vec<Dyadic>| {
            assert_eq!(values.len(), points.len());
            for (point, value) in points.iter().zip(values) {
                assert!((&value - &exact_value(&f, point)).size() <= tolerance);
            }
        };
        let limbs: Vec<Limbs> = points.iter().map(Limbs::new).collect();
        with_each_instruction_set(|| {
            let kernel = LaneHorner { table: &coefficients.limbs, points: &limbs, modulus, tolerance, run: &run };
            check(run_kernel(kernel).unwrap());
        });
        let by_gmp = |point| sparse_horner::evaluate(&coefficients.terms.list, point, tolerance, &run).unwrap();
        check(points.iter().map(by_gmp).collect());
        let requests: Vec<Request> = points.iter().map(|point| Request { point, tolerance }).collect();
        check(coefficients.evaluate(&requests, "", &run)?);
    }

    #[test]
    fn a_survey_agrees_with_exact_products(
        centres in vec(dyadic(-900..900), 1..4),
        offsets in vec((0..4usize, dyadic(-300..1)), 2..12),
    ) {
        let near = |(index, offset): &(usize, Dyadic)| {
            let centre = &centres[index % centres.len()];
            centre + &(centre * offset)
        };
        let points: Vec<Dyadic> = offsets.iter().map(near).collect();
        let rows: Vec<usize> = (0..points.len()).collect();
        with_each_instruction_set(|| {
            for (row, found) in survey(&Vec::from_iter(&points), &rows, &Run::default()).unwrap().into_iter().enumerate() {
                let others = || rows.iter().filter(|&&other| other != row);
                let differences = || others().map(|&other| &points[row] - &points[other]);
                let product = differences().fold(Dyadic::from(Integer::from(1)), |product, next| &product * &next);
                let error = (&product - &found.product.into()).size() - product.size();
                assert!(error < FACTOR_ERROR + size_of_count(points.len()));
                assert!((found.gap - differences().map(|next| next.size()).fold(f64::MAX, f64::min)).abs() < 1e-9);
            }
        });
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn planted_roots_are_enclosed(parts in vec([part(), part()], 2..5), is_real: bool, bits in 30..400u32) {
        let signs: &[i32] = if is_real { &[1, -1] } else { &[1] };
        let mirrored = |[re, im]: [Rational; 2]| signs.iter().map(move |sign| [re.clone(), im.clone() * sign]);
        let mut parts: Vec<[Rational; 2]> = parts.into_iter().flat_map(mirrored).collect();
        parts.sort();
        parts.dedup();
        parts.retain(|part| part.iter().any(|part| !part.is_zero()));
        let root = |[re, im]: [Rational; 2]| &Number::from(re) + &Number::i().scaled(im);
        let roots: Vec<Number> = parts.into_iter().map(root).collect();
        let f = with_roots(&roots);
        prop_assume!(f.terms().count() > 2);
        with_each_instruction_set(|| assert_encloses(&f, &roots, bits));
    }
}

#[test]
fn roots_far_to_one_side_are_enclosed() {
    let roots: Vec<Number> = (1..=20).map(|step| Number::from(Rational::from((7001 + 3 * step, 7)))).collect();
    let f = with_roots(&roots);
    assert!(!Coefficients::new(&f, &Run::default()).unwrap().origin.is_zero());
    assert_encloses(&f, &roots, 100);
}

#[test]
fn a_polynomial_in_a_power_of_x_gives_every_branch() {
    let surd = |square: i32| Number::rational_sqrt(&square.into());
    let sixth_root_of_one = (&Number::one() + &surd(-3)).scaled((1, 2));
    // Their sixth powers are positive, negative, imaginary and off both axes.
    for seeds in [vec![surd(2), surd(-5)], vec![&surd(1) + &surd(-1), &surd(4) + &surd(-1), surd(3)]] {
        let turned = |seed| (0..6).map(|turn| &sixth_root_of_one.pow(turn) * seed).collect::<Vec<_>>();
        let roots: Vec<Number> = seeds.iter().flat_map(turned).collect();
        assert_encloses(&with_roots(&roots), &roots, 80);
    }
}

#[test]
fn a_multiple_root_is_given_up_on_at_the_depth() {
    let f = with_roots(&[Number::pi(), Number::pi(), Number::one()]);
    assert!(RootSet::new(&f, true, false, 500.0, &Run::default()).unwrap().is_none());
}
