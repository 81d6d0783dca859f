//! Sums that a given method factors, and products to multiply out.

use super::dice::Dice;
use super::draft::{Letters, Term, coprime, power, sum, times};
use crate::method::Method;

/// ax + b without a common factor.
pub(super) fn linear(most: usize, dice: &mut Dice) -> [i128; 2] {
    dice.until(|dice| Some([dice.positive(most), dice.signed(9)]).filter(|&[a, b]| coprime(a, b)))
}

/// Two whole numbers of different sizes.
pub(super) fn pair(largest: usize, dice: &mut Dice) -> [i128; 2] {
    dice.until(|dice| {
        Some([dice.signed(largest), dice.signed(largest)]).filter(|[one, other]| one.abs() != other.abs())
    })
}

/// With `has_roots`, the sum has real roots in its first letter, and is to be set to 0.
pub(super) fn to_factor(method: Method, letters: Letters, has_roots: bool, dice: &mut Dice) -> Vec<Term> {
    let coefficients = match method {
        Method::CommonFactor => return with_common_factor(letters, has_roots, dice),
        Method::Grouping if letters.1.is_some() && !has_roots => {
            let ([a, b], [c, d]) = (linear(2, dice), linear(2, dice));
            let term = |(number, first, second)| (number, letters.monomial(first, second));
            return [(a * c, 1, 1), (a * d, 1, 0), (b * c, 0, 1), (b * d, 0, 0)].map(term).into();
        }
        Method::Grouping => {
            let constant = if has_roots || dice.one_in(3) { -dice.positive(5).pow(2) } else { dice.positive(9) };
            times(&linear(3, dice), &[1, 0, constant])
        }
        Method::DifferenceOfSquares => {
            let ([a, b], factor) = (linear(7, dice), if has_roots { 1 } else { dice.pick(&[1, 1, 1, 2, 3]) });
            vec![factor * a * a, 0, -factor * b * b]
        }
        Method::PerfectSquare => {
            let base = linear(5, dice);
            times(&base, &base)
        }
        Method::SumOfCubes | Method::DifferenceOfCubes => {
            let [a, b] = dice.until(|dice| Some([dice.positive(4), dice.positive(5)]).filter(|&[a, b]| coprime(a, b)));
            vec![a.pow(3), 0, 0, if method == Method::SumOfCubes { b.pow(3) } else { -b.pow(3) }]
        }
        Method::Substitution if letters.1.is_some() || !has_roots && dice.one_in(3) => {
            let ([m, n], inner) =
                (pair(6, dice), [1, if letters.1.is_some() { dice.pick(&[1, -1, 2]) } else { dice.signed(5) }]);
            let base = letters.bracket(&inner);
            return vec![(1, power(&base, 2)), (m + n, base), (m * n, String::new())];
        }
        Method::Substitution => {
            let [m, n] = pair(if has_roots { 4 } else { 7 }, dice);
            let [m, n] = if has_roots { [-m * m, n * n.abs()] } else { [m, n] };
            times(&[1, 0, m], &[1, 0, n])
        }
        Method::SumProduct | Method::PqFormula => {
            let [m, n] = pair(9, dice);
            times(&[1, m], &[1, n])
        }
        Method::CompleteSquare => {
            let [m, n] = dice.until(|dice| Some(pair(9, dice)).filter(|[m, n]| (m + n) % 2 == 0));
            times(&[1, m], &[1, n])
        }
        _ => dice.until(|dice| {
            let (one, other) = (linear(5, dice), linear(3, dice));
            Some(times(&one, &other)).filter(|f| {
                one != other && f[0] > 1 && f[1] != 0 && (f[0] * f[2]).abs() <= 120 + 50 * dice.reach as i128
            })
        }),
    };
    letters.terms(&coefficients)
}

fn with_common_factor(letters: Letters, has_roots: bool, dice: &mut Dice) -> Vec<Term> {
    let (number, first) = (1 + dice.positive(7), dice.below(3).max(usize::from(has_roots)));
    let second = if has_roots { 0 } else { dice.below(2) };
    // The discriminant of the trinomial is negative, so that the common factor is all there is to do.
    let rest = if has_roots || !dice.one_in(3) {
        linear(5, dice).into()
    } else {
        vec![1, dice.pick(&[1, -1, 2, -2]), 1 + dice.positive(6)]
    };
    let term =
        |(place, own): (usize, &i128)| (number * own, letters.monomial(first + rest.len() - 1 - place, second + place));
    rest.iter().enumerate().map(term).collect()
}

pub(super) fn to_expand(method: Method, letters: Letters, dice: &mut Dice) -> String {
    let [a, b] = linear(4, dice);
    let (first, second) = (letters.bracket(&[a, b]), letters.bracket(&linear(3, dice)));
    match (method, dice.below(4)) {
        (Method::Binomial, 0) => first + &letters.bracket(&[a, -b]),
        (Method::Binomial, _) => power(first, 2),
        (Method::Distribute, 0) => sum(&[(1 + dice.positive(5), first), (dice.signed(5), second)]),
        (Method::Distribute, 1) => sum(&[(dice.signed(6), letters.monomial(1, 0) + &first)]),
        (Method::Distribute, _) => dice.until(|dice| {
            let other = linear(3, dice);
            (other[0] != a || other[1].abs() != b.abs()).then(|| format!("{first}{}", letters.bracket(&other)))
        }),
        _ => {
            let [one, other] = [(); 2].map(|()| letters.terms(&[dice.signed(7), dice.signed(9), dice.signed(9)]));
            sum(&[&one[0], &other[1], &one[2], &other[0], &one[1]].map(Term::clone))
        }
    }
}
