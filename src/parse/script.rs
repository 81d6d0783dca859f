//! Raised and lowered characters, and fractions that are one character.

use unicode_normalization::char::decompose_compatible;

const PLAIN: &str = "0123456789+-()nxi";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿˣⁱ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₓᵢ";

fn translate(character: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find_map(|(key, value)| (key == character).then_some(value))
}

/// Spares the search for the commonest characters of formulas.
fn may_be_script(character: char) -> bool {
    matches!(character, '²' | '³' | '¹' | 'ˣ' | 'ᵢ' | '⁰'..='ₙ')
}

/// The plain character behind a raised one.
pub(crate) fn superscript(character: char) -> Option<char> {
    may_be_script(character).then(|| translate(character, RAISED, PLAIN))?
}

/// The plain character behind a lowered one.
pub(crate) fn subscript(character: char) -> Option<char> {
    may_be_script(character).then(|| translate(character, LOWERED, PLAIN))?
}

pub(crate) fn raised(plain: &str) -> String {
    plain.chars().map(|character| translate(character, PLAIN, RAISED).unwrap_or(character)).collect()
}

pub(crate) fn lowered(plain: &str) -> String {
    plain.chars().map(|character| translate(character, PLAIN, LOWERED).unwrap_or(character)).collect()
}

pub(super) fn is_vulgar_fraction(character: char) -> bool {
    matches!(character, '¼'..='¾' | '⅐'..='⅞')
}

/// `½` and `¹/₂` as `1/2`.
pub(super) fn plain_fraction(text: &str) -> String {
    let mut plain = String::new();
    text.chars().for_each(|character| decompose_compatible(character, |part| plain.push(part)));
    plain.replace('⁄', "/")
}
