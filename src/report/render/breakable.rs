//! Formulas that fit a page. A stacked fraction, a root's bar and stretched brackets cannot break across lines.

use crate::report::math::{Math, math};
use crate::run::descend;

/// In characters. Anything wider is written on the line, as the format `text` does.
pub(super) const WIDEST_UNBROKEN: usize = 40;

/// About how many digits wide the formula is when it is typeset.
pub(super) fn width(math: &Math) -> usize {
    match math {
        Math::Signs(signs) => signs.chars().count(),
        Math::Numeral { digits, exponent, .. } => digits.len() + exponent.map_or(0, |e| 4 + e.to_string().len()),
        Math::Letter(_) | Math::Times(_) => 1,
        Math::Name(name) => name.len(),
        Math::Phrase(key) => key.len(),
        Math::Separator => 2,
        Math::Row(parts) => parts.iter().map(width).sum(),
        Math::Fraction(pair) => 1 + width(&pair[0]).max(width(&pair[1])),
        Math::Power(pair) => width(&pair[0]) + width(&pair[1]),
        Math::Indexed(base, index) => width(base) + index.len(),
        Math::Root(_, inner) | Math::Brackets(inner) => 2 + width(inner),
        Math::Guard(inner) => width(inner),
    }
}

/// The parts of a formula from left to right. Each is narrow, or is a numeral or a run of signs.
pub(super) fn parts(math: &Math) -> Vec<Math> {
    let mut parts = Vec::new();
    unstack(math, 0, &mut parts);
    parts
}

fn unstack(math: &Math, depth: usize, parts: &mut Vec<Math>) {
    let mut each = |inner: &[&Math]| descend(depth, || inner.iter().for_each(|part| unstack(part, depth + 1, parts)));
    let [open, close] = ["(", ")"].map(Math::from);
    let guarded =
        |part: &Math| if let Math::Guard(inner) = part { Math::Brackets(inner.clone()) } else { part.clone() };
    match math {
        Math::Row(row) => each(&Vec::from_iter(row)),
        _ if width(math) <= WIDEST_UNBROKEN => parts.push(math.clone()),
        Math::Fraction(pair) => each(&[&guarded(&pair[0]), &"/".into(), &guarded(&pair[1])]),
        Math::Brackets(inner) | Math::Guard(inner) => each(&[&open, inner, &close]),
        Math::Root(2, inner) => each(&[&Math::Name("sqrt"), &open, inner, &close]),
        Math::Root(3, inner) => each(&[&Math::Name("cbrt"), &open, inner, &close]),
        Math::Root(index, inner) => {
            each(&[&open, inner, &Math::Power(Box::new([close, math![1usize, "/", *index as usize]]))]);
        }
        Math::Power(pair) => {
            each(&[&guarded(&pair[0])]);
            // The exponent hangs on the closing bracket, or on the numeral.
            let last = parts.pop().unwrap_or(math![]);
            parts.push(Math::Power(Box::new([last, pair[1].clone()])));
        }
        _ => parts.push(math.clone()),
    }
}
