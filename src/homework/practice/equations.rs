//! Equations that a given method solves. Each has a real solution.

use super::dice::Dice;
use super::draft::{Letters, Term, coprime, power, sum, times};
use super::products::{linear, pair, to_factor};
use crate::method::Method;

/// With `both_sides`, an equation that would have 0 on the right has its last terms there.
pub(super) fn draw(method: Method, letters: Letters, both_sides: bool, dice: &mut Dice) -> String {
    let (x, number) = (letters.monomial(1, 0), |number, degree| (number, letters.monomial(0, degree)));
    let equation = |left: &[Term], right: &[Term]| format!("{}={}", sum(left), sum(right));
    // The linear ones are built round this whole solution.
    let (root, [a, c], b) = (dice.signed(9), pair(7, dice), dice.signed(9));
    let mut terms = match method {
        Method::Balance => return equation(&letters.terms(&[a, b]), &letters.terms(&[c, (a - c) * root + b])),
        Method::Collect => return equation(&[(a, x.clone()), number(b, 1), (c, x)], &[number((a + c) * root + b, 1)]),
        Method::Distribute => {
            let a = a + a.signum() * (1 + c.abs());
            return equation(&[(a, letters.bracket(&[1, b]))], &letters.terms(&[c, (a - c) * root + a * b]));
        }
        Method::Binomial => {
            return equation(&[(1, power(letters.bracket(&[1, a]), 2))], &letters.terms(&[1, 0, 2 * a * root + a * a]));
        }
        Method::ZeroProduct => {
            let [one, other] =
                dice.until(|dice| Some([linear(1, dice), linear(3, dice)]).filter(|[one, other]| one != other));
            return format!(
                "{}{}{}=0",
                if dice.one_in(4) { &x } else { "" },
                letters.bracket(&one),
                letters.bracket(&other)
            );
        }
        Method::TakeRoots if letters.1.is_some() => {
            return equation(&[(a.abs(), power(x, 2))], &[number(a.abs() * root * root, 2)]);
        }
        Method::TakeRoots => {
            return match dice.below(4) {
                0 => {
                    let factor = dice.positive(3);
                    equation(&[(factor, power(x, 3))], &[number(factor * a.pow(3), 0)])
                }
                1 => equation(&letters.terms(&[a.abs(), 0, b]), &[number(a.abs() * root * root + b, 0)]),
                _ => equation(&[(1, power(letters.bracket(&[1, b]), 2))], &[number(root * root, 0)]),
            };
        }
        Method::CompleteSquare => {
            let square = dice.until(|dice| {
                Some(if dice.one_in(2) { dice.positive(9).pow(2) } else { 1 + dice.positive(14) })
                    .filter(|square| *square != a * a)
            });
            return equation(&letters.terms(&[1, 2 * a, 0]), &[number(square - a * a, 0)]);
        }
        Method::QuadraticFormula if letters.1.is_none() => letters.terms(&dice.until(|dice| {
            let [a, b, c] = [dice.positive(4), dice.signed(9), dice.signed(7)];
            let discriminant = b * b - 4 * a * c;
            (discriminant > 0 && discriminant.isqrt().pow(2) != discriminant && (coprime(a, b) || coprime(a, c)))
                .then_some([a, b, c])
        })),
        Method::PqFormula if letters.1.is_none() => {
            let monic = if dice.one_in(3) {
                vec![1, 2 * a, a * a - dice.pick(&[2, 3, 5, 6, 7])]
            } else {
                times(&[1, a], &[1, c])
            };
            letters.terms(&times(&[dice.pick(&[1, 1, 2, 3])], &monic))
        }
        Method::Palindrome => {
            // x² + mx + 1 has real roots where m is not between −2 and 2.
            let [m, n] = pair(5, dice).map(|own| own + own.signum());
            letters.terms(&times(
                &dice.pick(&[[1, m, 1], [1, m, 1], [2, 5 * m.signum(), 2], [3, 10 * m.signum(), 3]]),
                &[1, n, 1],
            ))
        }
        _ => to_factor(method, letters, true, dice),
    };
    let moved = if both_sides { terms.split_off(1 + dice.below(terms.len() - 1)) } else { Vec::new() };
    equation(&terms, &moved.into_iter().map(|(number, rest)| (-number, rest)).collect::<Vec<_>>())
}
