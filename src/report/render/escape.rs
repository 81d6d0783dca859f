//! Keeps text text, in each format.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::parse::GREEK;
use crate::parse::script::{subscript, superscript};

/// Control characters, and those that reorder a line, as escapes that a terminal only shows.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}' => {
                shown.extend(character.escape_unicode())
            }
            _ if character.is_control() => shown.extend(character.escape_default()),
            _ => shown.push(character),
        }
    }
    shown
}

/// The nearest ASCII. A character with none becomes an escape, so that nothing is lost.
pub(crate) fn to_ascii(text: &str) -> String {
    let (mut ascii, mut raised) = (String::with_capacity(text.len()), false);
    for character in text.chars() {
        let power = superscript(character);
        if power.is_some() && !raised {
            ascii.push('^');
        }
        raised = power.is_some();
        match (power.or(subscript(character)), sign_in_ascii(character)) {
            _ if character.is_ascii() => ascii.push(character),
            (Some(plain), _) => ascii.push(plain),
            (_, Some(sign)) => ascii += sign,
            _ => ascii += &letter_in_ascii(character),
        }
    }
    ascii
}

fn sign_in_ascii(sign: char) -> Option<&'static str> {
    Some(match sign {
        '−' | '–' | '—' | '─' => "-",
        '·' | '⋅' | '×' => "*",
        '⁄' | '÷' => "/",
        '≈' => "~",
        '±' => "+/-",
        '≠' => "!=",
        '≤' => "<=",
        '≥' => ">=",
        '∞' => "inf",
        '∈' => "in",
        '∪' => "U",
        '∖' => "\\",
        '‖' => "!",
        '→' => "->",
        '′' | '’' | '‘' => "'",
        '″' => "''",
        '‴' => "'''",
        '“' | '”' | '„' => "\"",
        '√' => "sqrt",
        '∛' => "cbrt",
        '✓' => "ok",
        '✗' => "X",
        '∅' => "{}",
        'π' => "pi",
        'ß' => "ss",
        'ä' => "ae",
        'ö' => "oe",
        'ü' => "ue",
        'Ä' => "Ae",
        'Ö' => "Oe",
        'Ü' => "Ue",
        '│' => "|",
        '┼' => "+",
        _ => return None,
    })
}

fn letter_in_ascii(letter: char) -> String {
    let plain: String =
        letter.nfkd().filter(|&part| !is_combining_mark(part)).map(|c| if c == '⁄' { '/' } else { c }).collect();
    match GREEK.iter().find(|(_, greek)| *greek == letter) {
        Some((name, _)) => format!("\\{name}"),
        None if plain.is_ascii() => plain,
        None => letter.escape_unicode().to_string(),
    }
}

pub(super) fn html(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in visible(text).chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Keeps a line from starting a list, a rule or a block of code.
pub(super) fn markdown_start(line: String) -> String {
    let line = line.trim_start_matches(' ');
    let (digits, rest) = line.split_at(line.find(|c: char| !c.is_ascii_digit()).unwrap_or(line.len()));
    let is_markup = match digits {
        "" => rest.starts_with(['-', '+', '=']),
        _ => rest.starts_with(['.', ')']) && (rest.len() == 1 || rest[1..].starts_with(' ')),
    };
    [digits, if is_markup { "\\" } else { "" }, rest].concat()
}

pub(super) fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for character in visible(text).chars() {
        if "\\`*_[]<>|#~&$@".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
