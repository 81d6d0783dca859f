//! The tokens of working: those of a polynomial, with arrows, relations, and words that spell a sign.

use super::chain::QUANTITIES;
use super::reader::{Expected, Frame, ends_value, is_relation, role, starts_signed_value};
use super::set_tokens::with_sets;
use super::spoken::with_spoken_signs;
use super::vocabulary::{self, Role};
use crate::parse::lexer;
use crate::parse::source::Source;
use crate::parse::token::{Gap, Kind, Token};

/// Letters that may stand side by side though the question lacks them: coefficients, substitutes, and the N of xN.
const OTHER_LETTERS: &str = "abcpqmnxyzutDNS";
const UNITS: &str = "smhgl";

/// Longer spellings come before their starts. `⟨` and `⟩` are brackets around statements or words.
const SPELLINGS: [(&str, char); 21] = [
    ("<==>", '⇒'),
    ("<=>", '⇒'),
    ("<->", '⇒'),
    ("==>", '⇒'),
    ("-->", '⇒'),
    ("=>", '⇒'),
    ("=/=", '≠'),
    ("<>", '≠'),
    ("<=", '≤'),
    ("=<", '≤'),
    ("=!", '='),
    ("=?", '='),
    ("≟", '='),
    (">=", '≥'),
    ("-/+", '∓'),
    ("||", '|'),
    ("⩽", '≤'),
    ("⩾", '≥'),
    ("ø", '∅'),
    ("Ø", '∅'),
    ("⌀", '∅'),
];

pub(super) fn read(source: &Source, frame: &Frame) -> Vec<Token> {
    let text = &*source.text;
    let tokens = lexer::tokens_with(text, !frame.has('e'), |word| split(word, frame));
    let mut tokens = with_sets(with_signs(&tokens, text), source, frame);
    if frame.takes_lists() {
        name_values(&mut tokens, frame);
    }
    if tokens.iter().any(|token| token.kind == Kind::Word || token.letter().is_some_and(|own| !frame.has(own)))
        || frame.has('r')
    {
        name_letters(&mut tokens, text, frame);
        tokens = with_spoken_signs(&tokens, text, frame);
    }
    tokens
}

/// Takes `4ac` and `isqrt` apart, and leaves words whole.
fn split(word: &str, frame: &Frame) -> Option<Vec<(Kind, usize)>> {
    // The set of solutions, as it is typed for 𝕃.
    if word == "IL" {
        return Some(vec![(Kind::Letter('L'), 2)]);
    }
    if let Some(letter) = crate::parse::latex::greek(word).filter(|&letter| frame.has(letter)) {
        return Some(vec![(Kind::Letter(letter), word.len())]);
    }
    let is_product = word.chars().nth(1).is_none() || word.chars().all(|letter| frame.has(letter));
    if !is_product && vocabulary::role(word).is_some() {
        return None;
    }
    let (mut parts, mut rest, mut others) = (Vec::new(), word, 0);
    while let Some(letter) = rest.chars().next() {
        let part = match lexer::leading_name(rest) {
            Some(name) => name,
            None if letter == 'i' && !frame.has('i') => (Kind::I, 1),
            None if is_product || frame.has(letter) || OTHER_LETTERS.contains(letter) => {
                others += usize::from(!frame.has(letter));
                let own = if frame.has(letter) && frame.letters.len() == 1 { frame.letters[0] } else { letter };
                (Kind::Letter(own), letter.len_utf8())
            }
            None => return None,
        };
        parts.push(part);
        rest = &rest[part.1..];
    }
    (others <= 3).then_some(parts)
}

fn with_signs(tokens: &[Token], text: &str) -> Vec<Token> {
    let (mut joined, mut rest, mut breaks) = (Vec::<Token>::with_capacity(tokens.len()), tokens, false);
    while let Some(&first) = rest.first() {
        let ahead = &text[first.start as usize..];
        let spelling = SPELLINGS.iter().find(|(spelling, _)| ahead.starts_with(spelling));
        let end =
            first.start + spelling.map_or(if ahead.starts_with("//") { 2 } else { 0 }, |(own, _)| own.len() as u32);
        let length = rest.iter().take_while(|token| token.start < end).count().max(1);
        let kind = match (spelling, first.kind) {
            (Some(&(_, sign)), _) => Kind::Sign(sign),
            (_, Kind::Sign('↦' | '⇔' | '⟹' | '⟺' | '⟶' | '↔' | '∴' | '⇨' | '➔' | '←')) => {
                Kind::Sign('⇒')
            }
            (_, Kind::Letter('∆')) | (_, Kind::Sign('∆')) => Kind::Letter('Δ'),
            (_, kind) => kind,
        };
        // As in "w.A." and "n. l.".
        let is_abbreviation = matches!(rest, [one, dot, other, ..] if dot.is('.') && one.kind != Kind::Word && other.kind != Kind::Word && other.gap != Gap::Line
            && vocabulary::role(&text[one.start as usize..other.end as usize]).is_some());
        let (kind, length) = if is_abbreviation { (Kind::Word, 3) } else { (kind, length) };
        if ahead.starts_with("//") {
            breaks = true;
        } else {
            let gap = if std::mem::take(&mut breaks) { Gap::Line } else { first.gap };
            joined.push(Token { kind, gap, end: rest[length - 1].end, ..first });
        }
        rest = &rest[length..];
    }
    joined
}

/// `x₁: 3` is `x₁ = 3`, and `D: 25` is `D = 25`.
fn name_values(tokens: &mut [Token], frame: &Frame) {
    for index in 1..tokens.len().saturating_sub(1) {
        let (before, colon, after) = (&tokens[..index], tokens[index], &tokens[index + 1..]);
        if !colon.is(':') || !colon.is_tight() || after[0].gap != Gap::Space {
            continue;
        }
        let is_index =
            |token: &&Token| token.is_tight() && (token.is_numeral() || token.is('_')) || token.kind == Kind::Subscript;
        let name = &before[..index - before.iter().rev().take(2).take_while(is_index).count()];
        let is_quantity =
            name.last().and_then(Token::letter).is_some_and(|own| QUANTITIES.contains(own) && !frame.has(own));
        let is_named = (is_quantity || name.last().and_then(Token::letter) == Some(frame.letters[0]))
            && (name[name.len() - 1].gap == Gap::Line || name.iter().nth_back(1).is_none_or(|own| own.is_any(",;")));
        let is_value = |token: &Token| token.letter().is_none() && (is_quantity || !is_relation(token));
        let line = after
            .iter()
            .take(16)
            .take_while(|next| next.gap != Gap::Line && !next.is_any(",;") && next.kind != Kind::Word);
        if is_named && starts_signed_value(&after[0]) && line.clone().all(is_value) {
            tokens[index].kind = Kind::Sign('=');
        }
    }
}

/// The neighbours of a token on its own line.
fn neighbours(tokens: &[Token], index: usize) -> [Option<Token>; 2] {
    let before = index.checked_sub(1).filter(|_| tokens[index].gap != Gap::Line).map(|before| tokens[before]);
    [before, tokens.get(index + 1).filter(|next| next.gap != Gap::Line).copied()]
}

/// Tells the letters that are none: `R` for the remainder or for ℝ, `v` for "or", `I` for i, and units.
fn name_letters(tokens: &mut [Token], text: &str, frame: &Frame) {
    let is_unit = |tokens: &[Token], index: usize| {
        let [before, after] = neighbours(tokens, index);
        before.is_some_and(|before| before.is_numeral() || before.is_any(")/") || before.kind == Kind::SmallFraction)
            && after.is_none_or(|after| {
                !is_relation(&after) && !after.is_any("+-*^()") || !after.is_tight() && !after.is('=')
            })
    };
    let only_unit = |letter: &char| {
        !frame.has(*letter)
            && (0..tokens.len()).all(|index| tokens[index].letter() != Some(*letter) || is_unit(tokens, index))
    };
    let units: Vec<char> = UNITS.chars().filter(only_unit).collect();
    for index in 0..tokens.len() {
        let Some(letter) = tokens[index].letter() else { continue };
        let [before, after] = neighbours(tokens, index);
        let is_foreign = !frame.letters.iter().any(|own| tokens[index].text(text).starts_with(*own));
        let has_value = after.is_some_and(|after| starts_signed_value(&after) || after.is_any("=:."));
        let stands_apart = !tokens[index].is_tight() && after.is_some_and(|after| !after.is_tight());
        let follows_value = before.is_some_and(|before| ends_value(&before));
        let is_remainder = match letter {
            'R' if is_foreign => true,
            'r' if is_foreign => {
                matches!(frame.expected, Expected::Division | Expected::Table | Expected::Value) || follows_value
            }
            'r' | 'R' if frame.expected == Expected::Division => {
                let is_named = after.is_some_and(|after| after.is('='))
                    && !before.is_some_and(|own| own.is_any("+-*/") || ends_value(&own));
                !tokens[index].text(text).starts_with(letter)
                    || is_named
                    || stands_apart && follows_value && after.is_some_and(|after| after.is_numeral())
            }
            _ => false,
        };
        let names_set = before.is_some_and(|before| before.is_any("∈∉") || role(&before, text) == Some(Role::Within))
            || !has_value && !follows_value;
        tokens[index].kind = match letter {
            'R' | 'Q' | 'C'
                if !frame.has(letter) && names_set && !(letter != 'R' && after.is_some_and(|after| after.is('('))) =>
            {
                Kind::Sign(if letter == 'R' {
                    'ℝ'
                } else if letter == 'Q' {
                    'ℚ'
                } else {
                    'ℂ'
                })
            }
            _ if is_remainder && has_value => Kind::Word,
            _ if frame.has(letter) => continue,
            'v' | 'V'
                if stands_apart
                    && follows_value
                    && after.is_some_and(|after| starts_signed_value(&after) || after.kind == Kind::Word) =>
            {
                Kind::Sign('∨')
            }
            'I' if before.is_some() || after.is_none_or(|after| !after.is_any(".:)") && after.kind != Kind::Word) => {
                Kind::I
            }
            _ if units.contains(&letter) => Kind::Sign('㎡'),
            _ => continue,
        };
    }
}
