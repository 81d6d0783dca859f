use std::cmp::Ordering;

use proptest::prelude::*;
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::*;
use crate::run::Run;
use crate::testing::seeded;

fn sqrt(value: i64) -> Number {
    Number::rational_sqrt(&value.into())
}

fn equal(left: &Number, right: &Number) -> bool {
    left.equals(right, &Run::default()).unwrap()
}

fn surd() -> impl Strategy<Value = Number> {
    prop::collection::vec((-9..9i64, -30..30i64), 1..4)
        .prop_map(|terms| terms.iter().fold(Number::zero(), |sum, &(c, r)| &sum + &sqrt(r).scaled(c)))
}

#[test]
fn a_square_factor_too_large_to_find_still_cancels() {
    let (p, q) = (Integer::from(10).pow(30).next_prime(), Integer::from(10).pow(35).next_prime());
    let hidden = Number::rational_sqrt(&(p.clone().square() * &q).into());
    assert!((&hidden - &Number::rational_sqrt(&q.into()).scaled(p)).is_plain_zero());
    let sum = &hidden + &sqrt(2);
    assert!((&sum * &sum.inverse(&Run::default()).unwrap()).is_plain_one());
}

#[test]
fn nested_roots_and_cosines_are_decided() {
    let run = Run::default();
    let cbrt = |number: &Number| number.real_root(3, &run).unwrap();
    let one = &cbrt(&(&Number::from(2) + &sqrt(5))) + &cbrt(&(&Number::from(2) - &sqrt(5)));
    assert!(equal(&one, &Number::one()));
    assert!(!equal(&one, &Number::from(power_of_ten(-400) + 1u32)));

    let third = Number::one().scaled((1, 5)).acos(&run).unwrap().scaled((1, 3)).cos(&run).unwrap();
    assert!(equal(&(&third.pow(3).scaled(4) - &third.scaled(3)), &Number::one().scaled((1, 5))));
    let angle = Number::pi().scaled((2, 7));
    let turn = &angle.cos(&run).unwrap() + &(&Number::i() * &angle.sin(&run).unwrap());
    assert!(equal(&turn.pow(7), &Number::one()));
}

#[test]
fn identities_in_pi_roots_and_cosines_are_proved_and_the_rest_refused() {
    let (run, pi, one) = (Run::default(), Number::pi(), Number::one());
    assert!(!equal(&pi, &(&pi + &power_of_ten(-500).into())));
    let (cosine, sine) = (one.cos(&run).unwrap(), one.sin(&run).unwrap());
    for letter in [pi.clone(), pi.sqrt(&run).unwrap(), cosine.clone(), (&pi + &Number::i()).root(3, &run).unwrap()] {
        assert!(equal(&(&(&letter + &one) * &(&letter - &one)), &(&letter.pow(2) - &one)));
    }
    assert!(equal(&(&cosine.pow(2) + &sine.pow(2)), &one));
    let double_angle = Number::from(2).cos(&run).unwrap();
    assert!(double_angle.equals(&(&cosine.pow(2) - &sine.pow(2)), &run).is_err());
}

#[test]
fn a_pole_at_a_stand_in_for_pi_is_passed_over() {
    let run = Run::default();
    let cbrt = |value: i64| Number::from(value).root(3, &run).unwrap();
    // Multiplying out does not show that this is 2.
    let two = &cbrt(2) * &cbrt(4);
    for pole in 4098..4103 {
        let difference = &Number::pi() - &pole.into();
        let quotient = (&(&Number::pi() * &two) - &(2 * pole).into()).divided_by(&difference, &run).unwrap();
        assert!(equal(&quotient, &2.into()));
        assert!(equal(&difference.divided_by(&difference, &run).unwrap().scaled(2), &two));
        assert!(!equal(&quotient, &(power_of_ten(-300) + 2u32).into()));
    }
}

#[test]
fn a_denominator_with_a_hidden_square_or_many_roots_is_inverted() {
    let hidden = &(&Number::one() + &sqrt(3 * 65_537 * 65_537 * 1_000_003)) + &sqrt(1_000_003);
    let many = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43].iter().fold(Number::i(), |sum, &p| &sum + &sqrt(p));
    for number in [hidden, many] {
        assert!(equal(&(&number * &number.inverse(&Run::default()).unwrap()), &Number::one()));
    }
}

#[test]
fn rounding_next_to_a_power_of_ten() {
    let round = |top: i64, bottom: i64, digits| {
        let value = Rational::from((top, bottom));
        let decimal = Decimal::from_ball(&Ball::of(100, &value), digits).unwrap();
        assert_eq!(decimal.compare(&Decimal::from_rational(&value, digits)), Ordering::Equal);
        decimal.to_string()
    };
    assert_eq!(round(9996, 1000, 3), "10.0");
    assert_eq!(round(9994, 1000, 3), "9.99");
    assert_eq!(round(-99_999_999_999_999_994, 100_000_000_000_000_000, 16), "-0.9999999999999999");
    assert_eq!(round(1, 10, 2), "0.10");
    assert_eq!(round(1, 300_000_000, 2), "3.3e-9");
}

#[test]
fn a_long_number_keeps_the_zeros_where_it_is_halved() {
    let value = Integer::from(10).pow(30_000) * 7u32 + 12u32;
    assert_eq!(Decimal::from_scaled(&value, 0).digits, value.to_string());
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn a_surd_times_its_inverse_is_one(number in surd()) {
        prop_assume!(!number.is_plain_zero());
        prop_assert!((&number * &number.inverse(&Run::default()).unwrap()).is_plain_one());
    }

    #[test]
    fn square_roots_are_principal(a in -9..9i64, b in -9..9i64, r in -12..12i64, square in any::<bool>()) {
        let run = Run::default();
        let base = &Number::from(a) + &sqrt(r).scaled(b);
        let number = if square { base.pow(2).scaled(a) } else { base };
        let root = number.sqrt(&run).unwrap();
        prop_assert!(equal(&(&root * &root), &number));
        let side = root.sign(&run).unwrap().then(root.imaginary_part().sign(&run).unwrap());
        prop_assert_ne!(side, Ordering::Less);
    }

    #[test]
    fn the_side_of_a_tie_is_decided(
        mantissa in prop_oneof![-9999..9999i32, Just(999), Just(-1000)],
        exponent in -400..400i64,
        depth in 10..300i64,
        side in -1..2i32,
        kind in 0..3usize,
    ) {
        let run = Run::default();
        let tie = Rational::from((2 * mantissa + 1, 2)) * power_of_ten(exponent);
        let digits = Decimal::exactly(&tie).unwrap().digits.len().max(2) - 1;
        let unit = [sqrt(2), Number::pi(), Number::one().cos(&run)?][kind].clone();
        let hair = power_of_ten(exponent - depth) * side;
        // The formula does not show that it is the tie plus a hair.
        let one = &(&(&unit + &Number::one()) * &(&Number::one() - &unit)) + &unit.pow(2);
        let number = &one.scaled(tie.clone()) + &unit.scaled(hair.clone());
        let expected = Decimal::from_rational(&(tie + hair), digits);
        prop_assert!(number.round(digits, &run)?.re.compare(&expected).is_eq());
    }

    #[test]
    fn a_root_stays_sharp_next_to_every_axis(quarter in 0..4u32, depth in 1..400i64, side: bool, index in 2..9u32) {
        let run = Run::default();
        let off_axis = &Number::one() + &Number::i().scaled(power_of_ten(-depth) * if side { 1 } else { -1 });
        let ball = (&off_axis * &Number::i().pow(quarter)).enclose(100, &run)?;
        let root = ball.root(index);
        prop_assert!(root.radius().clone() << 90u32 < 1 && (&root.pow(index) - &ball).contains_zero());
        prop_assert_eq!(root.im.sign(), ball.im.sign());
    }

    #[test]
    fn balls_round_like_rationals(top in -100_000..100_000i64, bottom in 1..100_000i64, digits in 1..25usize) {
        // The factor 7 keeps the value off every tie.
        let value = Rational::from((7 * top + 1, 7 * bottom));
        prop_assert_eq!(Decimal::from_ball(&Ball::of(200, &value), digits), Some(Decimal::from_rational(&value, digits)));
    }
}
