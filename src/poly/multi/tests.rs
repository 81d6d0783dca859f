use proptest::prelude::*;

use super::{Letter, Monomial, MultiPoly};
use crate::error::ErrorKind;
use crate::number::Number;
use crate::run::Run;

fn monomial(letters: &str) -> Monomial {
    Monomial::new(letters.chars().map(|symbol| (symbol.into(), 1)).collect())
}

fn sum(terms: &[(i64, &str)]) -> MultiPoly {
    MultiPoly::from_terms(terms.iter().map(|&(coefficient, letters)| (monomial(letters), coefficient.into())))
}

fn arbitrary() -> impl Strategy<Value = MultiPoly> {
    let term = ("[akxy]{0,4}", -9i64..9, 1i64..4);
    let term = term.prop_map(|(letters, top, bottom)| (monomial(&letters), Number::one().scaled((top, bottom))));
    prop::collection::vec(term, 0..12).prop_map(MultiPoly::from_terms)
}

#[test]
fn terms_are_in_textbook_order() {
    for terms in ["xx kkx k ", "axx bx c", "aa ab bb a b", "xxy xyy xx xy yy ax", "RR rr"] {
        assert!(terms.split(' ').map(monomial).is_sorted_by(|one, other| one > other), "{terms}");
    }
}

#[test]
fn a_power_past_the_limit_is_refused() {
    let (run, four) = (Run::default(), sum(&[(1, "a"), (1, "b"), (1, "c"), (1, "d")]));
    assert_eq!(four.pow(1000, &run).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(four.pow(5, &run).unwrap().terms().len(), 56);
}

#[test]
fn a_remainder_needs_a_number_in_the_lead() {
    let (run, dividend) = (Run::default(), sum(&[(1, "xxx"), (1, "kx"), (-6, "")]));
    let (_, remainder) = dividend.div_rem(&sum(&[(1, "x"), (-2, "")]), Letter::X, &run).unwrap().unwrap();
    assert!(remainder.equals(&sum(&[(2, "k"), (2, "")]), &run).unwrap());
    assert!(dividend.div_rem(&sum(&[(1, "kx"), (-2, "")]), Letter::X, &run).unwrap().is_none());
}

proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn only_multiples_have_a_quotient(quotient in arbitrary(), divisor in arbitrary()) {
        prop_assume!(divisor.as_constant().is_none());
        let run = Run::default();
        let product = quotient.times(&divisor, &run)?;
        assert!(product.exact_quotient(&divisor, &run)?.unwrap().equals(&quotient, &run)?);
        assert!((&product + &sum(&[(1, "")])).exact_quotient(&divisor, &run)?.is_none());
    }

    #[test]
    fn the_remainder_is_the_value(dividend in arbitrary(), point in arbitrary()) {
        let (run, main) = (Run::default(), Letter::from('k'));
        let point = point.coefficients_in(main).swap_remove(0);
        let divisor = &MultiPoly::letter(main) - &point;
        let (quotient, remainder) = dividend.div_rem(&divisor, main, &run)?.unwrap();
        assert!(remainder.equals(&dividend.substitute(main, &point, &run)?, &run)?);
        assert!((&quotient.times(&divisor, &run)? + &remainder).equals(&dividend, &run)?);
        assert!(MultiPoly::from_coefficients(main, &dividend.coefficients_in(main)).equals(&dividend, &run)?);
    }
}
