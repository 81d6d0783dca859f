use proptest::prelude::*;
use rug::ops::Pow;

use super::*;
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
fn pi_is_decided_as_a_variable_and_else_refused() {
    let (run, pi, one) = (Run::default(), Number::pi(), Number::one());
    assert!(equal(&(&(&pi + &one) * &(&pi - &one)), &(&pi.pow(2) - &one)));
    assert!(!equal(&pi, &(&pi + &power_of_ten(-500).into())));
    let root = pi.sqrt(&run).unwrap();
    assert!(equal(&(&root * &root), &pi));
    assert!((&(&root + &one) * &(&root - &one)).equals(&(&pi - &one), &run).is_err());
}

#[test]
fn an_exact_tie_is_rounded_either_way() {
    let rounded = Decimal::from_ball(&Ball::of(100, &Rational::from((3, 20))), 1).unwrap().to_string();
    assert!(["0.1", "0.2"].contains(&rounded.as_str()));
    assert_eq!(Decimal::from_ball(&Ball::of(20, &Rational::from((3, 20))), 1), None);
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
    fn balls_round_like_rationals(top in -100_000..100_000i64, bottom in 1..100_000i64, digits in 1..25usize) {
        // The factor 7 keeps the value off every tie.
        let value = Rational::from((7 * top + 1, 7 * bottom));
        prop_assert_eq!(Decimal::from_ball(&Ball::of(200, &value), digits), Some(Decimal::from_rational(&value, digits)));
    }
}
