//! Tells a product of letters, such as `ab`, from a word.

use super::latex::GREEK;
use super::token::{Function, Gap, Kind, Token};

const LONGEST_PRODUCT: usize = 3;

/// Short names of functions and numbers, and the words that join formulas.
const WORDS: [&str; 43] = [
    "abs", "and", "arg", "cos", "cot", "csc", "deg", "det", "div", "elf", "erf", "exp", "for", "für", "gcd", "gcf",
    "ggt", "hcf", "inf", "int", "kgv", "lcm", "lg", "lim", "ln", "log", "max", "min", "mod", "nan", "one", "oo", "or",
    "sec", "sgn", "sin", "six", "sqr", "sum", "tan", "ten", "two", "und",
];

/// Whether these letters side by side are read as their product.
pub(crate) fn is_product(run: &str) -> bool {
    let lower = run.to_lowercase();
    let starts_with_logarithm = lower.starts_with("ln") || lower.starts_with("lg");
    let is_name = WORDS.contains(&&*lower) || GREEK.iter().any(|(name, _)| name.eq_ignore_ascii_case(run));
    run.chars().filter(|&letter| letter != 'π').count() <= LONGEST_PRODUCT
        && !(is_name || starts_with_logarithm || run.starts_with('\\'))
}

/// The same tokens, with each word that is a product taken apart.
pub(super) fn split(tokens: &[Token], text: &str) -> Vec<Token> {
    let mut parts = Vec::with_capacity(tokens.len() + 8);
    for (index, token) in tokens.iter().enumerate() {
        let word = token.text(text);
        let run = word.strip_suffix("sqrt").unwrap_or(word);
        if token.kind != Kind::Word || !is_product(run) || stands_as_a_word(tokens, index) {
            parts.push(*token);
            continue;
        }
        let kind = |letter| match letter {
            'i' => Kind::I,
            'π' => Kind::Pi,
            _ => Kind::Letter(letter),
        };
        let letters = run.char_indices().map(|(start, letter)| (kind(letter), start..start + letter.len_utf8()));
        let root = (run.len() < word.len()).then_some((Kind::Function(Function::Root(2)), run.len()..word.len()));
        parts.extend(letters.chain(root).map(|(kind, span)| Token {
            kind,
            gap: if span.start == 0 { token.gap } else { Gap::Tight },
            start: token.start + span.start as u32,
            end: token.start + span.end as u32,
        }));
    }
    parts
}

/// As `by` in `x^2 - 1 by x - 1`.
fn stands_as_a_word(tokens: &[Token], index: usize) -> bool {
    let Some(next) = tokens.get(index + 1) else { return false };
    let Some(previous) = index.checked_sub(1).map(|before| &tokens[before]) else { return false };
    let follows_operand = previous.is_any(")]}") || !matches!(previous.kind, Kind::Sign(_));
    let precedes_operand = next.is_any("([") || matches!(next.kind, Kind::Numeral(_) | Kind::Letter(_) | Kind::Word);
    follows_operand && precedes_operand && !tokens[index].is_tight() && !next.is_tight()
}
