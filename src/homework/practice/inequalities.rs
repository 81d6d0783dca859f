//! Inequalities, and equations with the variable in a denominator.

use super::dice::Dice;
use super::draft::{Letters, times};
use super::products::pair;

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Linear,
    Quadratic,
    TwoSides,
    Product,
    Fraction,
    Chain,
}

/// The order is part of what a seed means.
pub(super) const MIXED: [Kind; 6] =
    [Kind::Linear, Kind::Quadratic, Kind::Chain, Kind::TwoSides, Kind::Product, Kind::Fraction];

pub(super) fn relation(dice: &mut Dice) -> &'static str {
    dice.pick(&["<", "<=", ">", ">="])
}

/// Every end of its solutions is a whole number.
pub(super) fn draw(kind: Kind, dice: &mut Dice) -> String {
    let (x, sign, [m, n], [a, c], b) = (Letters::X, relation(dice), pair(7, dice), pair(5, dice), dice.signed(9));
    match kind {
        Kind::Linear => format!("{}{sign}{}", x.text(&[a, b]), x.text(&[c, (a - c) * m + b])),
        Kind::Quadratic => format!("{}{sign}0", x.text(&times(&[1, m], &[1, n]))),
        Kind::TwoSides => format!("x^2{sign}{}", x.text(&[m + n, -m * n])),
        Kind::Product => format!("x{}{}{sign}0", x.bracket(&[1, m]), x.bracket(&[1, n])),
        Kind::Fraction => format!("{}/{}{sign}0", x.bracket(&[1, m]), x.bracket(&[1, n])),
        Kind::Chain => {
            let (ends, signs) = ([a * m + b, a * n + b], [(); 2].map(|()| dice.pick(&["<", "<="])));
            format!("{}{}{}{}{}", ends[0].min(ends[1]), signs[0], x.text(&[a, b]), signs[1], ends[0].max(ends[1]))
        }
    }
}

/// Its solutions are whole numbers, and none is a pole.
pub(super) fn rational_equation(dice: &mut Dice) -> String {
    let (x, root) = (Letters::X, dice.signed(6));
    let [m, n] = dice.until(|dice| Some(pair(6, dice)).filter(|shifts| !shifts.contains(&-root)));
    match dice.below(3) {
        0 => format!("{}/{}={}/{}", root + m, x.bracket(&[1, m]), root + n, x.bracket(&[1, n])),
        1 => format!("{}/{}={n}", n * (root + m), x.bracket(&[1, m])),
        _ => format!("x{:+}/x={}", m * n, m + n),
    }
}
