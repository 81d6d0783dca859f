//! Words that spell a sign.

use super::extent::LOOKAHEAD;
use super::reader::{Frame, ends_value, is_number, names_divisors, role, starts_signed_value, starts_value};
use super::statement::Label;
use super::vocabulary::{self, Role};
use crate::parse::token::{Function, Gap, Kind, Token};

/// "Plus or minus root 2" is ±√2, and "x is about 3" is x ≈ 3.
pub(super) fn with_spoken_signs(tokens: &[Token], text: &str, frame: &Frame) -> Vec<Token> {
    let (mut spoken, mut index, mut says_root) = (Vec::<Token>::with_capacity(tokens.len()), 0, false);
    while let Some(&token) = tokens.get(index) {
        let line = tokens[index + 1..].iter().take(4).take_while(|next| next.gap != Gap::Line).count();
        let ahead = &tokens[index + 1..=index + line];
        let word = |offset: usize| ahead.get(offset).map(|next| vocabulary::plain(next.text(text))).unwrap_or_default();
        let role_at = |offset: usize| ahead.get(offset).and_then(|next| role(next, text));
        let value_at = |offset: usize| {
            ahead.get(offset).is_some_and(|next| starts_signed_value(next) && word(offset) != "a")
                || matches!(role_at(offset), Some(Role::Plus | Role::Minus | Role::About))
                || word(offset) == "square" && word(offset + 1) == "root"
        };
        let before = spoken.last().filter(|_| token.gap != Gap::Line);
        let follows_value = before.is_some_and(ends_value);
        let own = if token.kind == Kind::Word { vocabulary::plain(token.text(text)) } else { String::new() };
        let radicand_at = |offset: usize| {
            let start = offset + usize::from(["of", "aus", "von"].contains(&word(offset).as_str()));
            let is_radicand = |next: &Token| is_number(next) || next.is_any("({");
            let is_remark = role_at(start + 1).is_some() && !ahead[start].is_numeral() || word(start + 1) == ":";
            (ahead.get(start).is_some_and(is_radicand) && !is_remark).then_some(start)
        };
        let is_minus =
            |offset: usize| role_at(offset) == Some(Role::Minus) || ["-", "negativ"].contains(&word(offset).as_str());
        let (kind, taken) = match role(&token, text) {
            _ if (token.is('+') || own.starts_with("positiv"))
                && matches!(role_at(0), Some(Role::Or | Role::And))
                && is_minus(1)
                && value_at(2) =>
            {
                (Kind::Sign('±'), 2)
            }
            _ if before.is_some_and(|before| before.is(')') || before.letter().is_some_and(|own| frame.has(own)))
                && denial_length(&tokens[index..=index + line], text).is_some_and(|length| value_at(length - 1)) =>
            {
                (Kind::Sign('≠'), denial_length(&tokens[index..=index + line], text).unwrap_or(1) - 1)
            }
            _ if own == "over" && follows_value && value_at(0) => (Kind::Sign('/'), 0),
            // After any other side, "divided by 2" says what is done next.
            _ if own == "durch" && follows_value && value_at(0) && ends_in_value(&spoken, frame) => {
                (Kind::Sign('/'), 0)
            }
            _ if [["divided", "by"], ["geteilt", "durch"]].contains(&[&own, &word(0)])
                && follows_value
                && value_at(1)
                && ends_in_value(&spoken, frame) =>
            {
                (Kind::Sign('/'), 1)
            }
            // "The value at 3 is 22" is f(3) = 22.
            Some(Role::Is) if value_at(0) && point_start(&spoken, text).is_some() => {
                let start = point_start(&spoken, text).unwrap_or_default();
                let name = Token { kind: Kind::Letter(frame.name.unwrap_or('f')), ..spoken[start - 1] };
                spoken.splice(start - 1..start, [name, Token::implied('(', name.end)]);
                spoken.push(Token::implied(')', token.start));
                (Kind::Sign('='), 0)
            }
            Some(Role::Plus) if role_at(0) == Some(Role::Minus) => (Kind::Sign('±'), 1),
            Some(Role::Plus)
                if (role_at(0) == Some(Role::Or) || ["/", "-"].contains(&word(0).as_str()))
                    && role_at(1) == Some(Role::Minus) =>
            {
                (Kind::Sign('±'), 2)
            }
            Some(Role::Plus) if value_at(0) => (Kind::Sign('+'), 0),
            Some(Role::Minus) if value_at(0) => (Kind::Sign('-'), 0),
            // "The factors of 6 are 1, 2, 3 and 6".
            Some(Role::Is) if matches!(&spoken[..], [.., noun, of, last] if last.is_numeral() && names_divisors(noun, of, text)) => {
                (token.kind, 0)
            }
            // "The numbers that add to 7 are 3 and 4".
            Some(Role::Is)
                if ["are", "sind"].contains(&&*own)
                    && before.is_some_and(|last| last.is_numeral() && !last.is_tight()) =>
            {
                (token.kind, 0)
            }
            Some(Role::Is) if follows_value && matches!(role_at(0), Some(Role::Order(_))) => {
                index += 1;
                continue;
            }
            Some(Role::Order([strict, weak])) if follows_value => {
                let is_link = |offset: &usize| {
                    ["than", "als", "or", "oder", "equal", "gleich", "to"].contains(&word(*offset).as_str())
                };
                let length = (0..line).take_while(is_link).count();
                let is_weak = (0..length).any(|offset| role_at(offset) == Some(Role::Is));
                (Kind::Sign(if is_weak { weak } else { strict }), length)
            }
            Some(Role::Power) if follows_value && value_at(0) => (Kind::Sign('^'), 0),
            Some(Role::Is) if follows_value && role_at(0) == Some(Role::Is) && value_at(1) => (Kind::Sign('='), 1),
            Some(Role::Is) if follows_value && value_at(0) => (Kind::Sign('='), 0),
            Some(Role::About) if value_at(0) || word(0) == "." && value_at(1) => {
                spoken.pop_if(|last| last.is('=') && token.gap != Gap::Line);
                (Kind::Sign('≈'), usize::from(word(0) == "."))
            }
            Some(Role::Fold) if follows_value && ahead.first().is_some_and(starts_value) && own != "fach" => {
                (Kind::Sign('*'), 0)
            }
            _ if root_index(&own).is_some()
                && ["root", "wurzel"].contains(&word(0).as_str())
                && radicand_at(1).is_some_and(|at| at > 1 || own == "square" || ahead[at].is('(')) =>
            {
                (Kind::Function(Function::Root(root_index(&own).unwrap_or(2))), radicand_at(1).unwrap_or(1))
            }
            // "Double root 2" names a root, and "-root 2" takes one.
            _ if (own == "wurzel" || own == "root") && radicand_at(0).is_some() => {
                let in_formula = before.is_some_and(|before| before.is_any("+-±∓*/=(") || before.is_numeral());
                let later =
                    || tokens[index + 1..].iter().take(8).any(|next| next.text(text).eq_ignore_ascii_case("root"));
                says_root |= own == "wurzel" || in_formula || ahead[0].is_tight() || before.is_none() && later();
                if says_root {
                    (Kind::Function(Function::Root(2)), radicand_at(0).unwrap_or(0))
                } else {
                    (token.kind, 0)
                }
            }
            // The x of r(x) = …, and the + of q + R 5, say nothing.
            Some(Role::Label(Label::Remainder)) => {
                spoken.pop_if(|last| last.is('+') && token.gap != Gap::Line);
                let has_argument = matches!(ahead, [open, letter, close, sign] if open.is('(') && letter.letter().is_some() && close.is(')') && sign.is_any("=:"));
                spoken.push(token);
                index += if has_argument { 4 } else { 1 };
                continue;
            }
            _ => (token.kind, 0),
        };
        spoken.push(Token { kind, end: tokens[index + taken].end, ..token });
        index += taken + 1;
    }
    spoken
}

/// The tokens of the "can't be" or "darf nicht" that `tokens` start with.
fn denial_length(tokens: &[Token], text: &str) -> Option<usize> {
    const VERBS: &str = "is isn can must mustn may does doesn be equal to ist darf kann gleich ' t";
    const DENIALS: &str = "not never cannot cant isnt doesnt nicht nie ungleich '";
    let is_in = |words: &str, token: &Token| words.split(' ').any(|own| own.eq_ignore_ascii_case(token.text(text)));
    let length = tokens.iter().take_while(|token| is_in(VERBS, token) || is_in(DENIALS, token)).count();
    let denies = tokens[0].kind == Kind::Word && tokens[..length].iter().any(|token| is_in(DENIALS, token));
    denies.then_some(length)
}

/// Whether `tokens` end in a value of the unknown, as `x = 6` does.
fn ends_in_value(tokens: &[Token], frame: &Frame) -> bool {
    let is_plain = |token: &&Token| token.gap != Gap::Line && token.kind != Kind::Word && !token.is_any("=|");
    let length = tokens.iter().rev().take(LOOKAHEAD).take_while(is_plain).count();
    let is_unknown = |name: &Token| name.letter() == Some(frame.letters[0]) && (!name.is_tight() || name.start == 0);
    matches!(&tokens[..tokens.len() - length], [.., name, sign] if sign.is('=') && is_unknown(name))
}

/// Where the number starts that `tokens` end with, if "at" stands before it.
fn point_start(tokens: &[Token], text: &str) -> Option<usize> {
    let length = tokens.iter().rev().take(6).take_while(|token| token.is_numeral() || token.is_any("-,/")).count();
    let start = tokens.len() - length;
    let is_at = ["at", "bei", "stelle"].contains(&&*vocabulary::plain(tokens[..start].last()?.text(text)));
    (is_at && tokens.last()?.is_numeral()).then_some(start)
}

fn root_index(word: &str) -> Option<u32> {
    let words = ["square", "cube third dritte", "fourth vierte", "fifth fuenfte"];
    (2..).zip(words).find_map(|(index, words)| words.split(' ').any(|own| own == word).then_some(index))
}
