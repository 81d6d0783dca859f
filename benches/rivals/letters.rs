//! Products in several letters, multiplied out.

use std::collections::BTreeMap;

use rug::Integer;

use crate::families::Random;

pub const LETTERS: [&str; 7] = ["a", "b", "c", "t", "x", "y", "z"];

type Exponents = [usize; LETTERS.len()];
type Sum = BTreeMap<Exponents, Integer>;

/// With these exponents for the last letters.
fn monomial(last: &[usize]) -> Exponents {
    let mut exponents = Exponents::default();
    exponents[LETTERS.len() - last.len()..].copy_from_slice(last);
    exponents
}

fn letter(place: usize) -> Exponents {
    std::array::from_fn(|own| usize::from(own == place))
}

fn product(factors: impl IntoIterator<Item = Sum>) -> Sum {
    factors.into_iter().fold(Sum::from([(monomial(&[]), 1.into())]), |so_far, factor| {
        let mut product = Sum::new();
        for (left, a) in &so_far {
            for (right, b) in &factor {
                *product.entry(std::array::from_fn(|place| left[place] + right[place])).or_default() += a * b;
            }
        }
        product.retain(|_, coefficient| !coefficient.is_zero());
        product
    })
}

/// A line that horner and FLINT both read.
fn line(factors: impl IntoIterator<Item = Sum>) -> String {
    let term = |(exponents, coefficient): (&Exponents, &Integer)| {
        let powers = LETTERS.iter().zip(exponents).map(|(letter, exponent)| match exponent {
            0 => String::new(),
            1 => format!("*{letter}"),
            _ => format!("*{letter}^{exponent}"),
        });
        format!("{coefficient:+}{}", powers.collect::<String>())
    };
    let terms: String = product(factors).iter().rev().map(term).collect();
    format!("{}\n", terms.trim_start_matches('+'))
}

/// Up to so many terms in so many letters, each with an exponent below 2^`bits`.
fn sparse(random: &mut Random, letters: usize, terms: usize, bits: usize) -> Sum {
    let coefficients = random.dense(terms - 1, 4);
    let term = |coefficient| (monomial(&Vec::from_iter((0..letters).map(|_| random.number(bits)))), coefficient);
    coefficients.into_iter().map(term).collect()
}

/// Every term in two letters up to this total degree.
fn dense(random: &mut Random, degree: usize) -> Sum {
    let monomials = Vec::from_iter((0..=degree).flat_map(|j| (0..=degree - j).map(move |k| monomial(&[j, k]))));
    let coefficients = random.dense(monomials.len() - 1, 10);
    monomials.into_iter().zip(coefficients).collect()
}

/// (f + 1)(f + 2) with f = (1 + t + x + y + z)¹⁰.
fn fateman() -> String {
    let base = Sum::from([monomial(&[]), letter(3), letter(4), letter(5), letter(6)].map(|term| (term, 1.into())));
    let power = product(vec![base; 10]);
    line([1, 2].map(|constant| {
        let mut factor = power.clone();
        *factor.entry(monomial(&[])).or_default() += constant;
        factor
    }))
}

fn vandermonde() -> String {
    let difference = |j, k| Sum::from([(letter(j), 1.into()), (letter(k), (-1).into())]);
    line((0..LETTERS.len()).flat_map(|k| (0..k).map(move |j| difference(j, k))))
}

/// Each case's name and input.
pub fn all() -> Vec<(&'static str, String)> {
    let random = &mut Random(1819);
    let exercises = (0..20_000).map(|_| line([(); 2].map(|()| sparse(random, 3, 3, 1)))).collect();
    let [cubed, squared] = [(); 2].map(|()| sparse(random, 3, 12, 2));
    vec![
        ("20,000 exercises in three letters", exercises),
        ("Fateman, four letters, degree 20", fateman()),
        ("Vandermonde, seven letters", vandermonde()),
        ("two dense factors of degree 40 in two letters", line([40; 2].map(|degree| dense(random, degree)))),
        ("eight dense factors of degree 8 in two letters", line([8; 8].map(|degree| dense(random, degree)))),
        ("three sparse factors in six letters", line([(); 3].map(|()| sparse(random, 6, 25, 3)))),
        ("repeated factors in three letters", line([vec![cubed; 3], vec![squared; 2]].concat())),
    ]
}
