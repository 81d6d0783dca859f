//! Folds the many ways to paste a sign into one, and remembers where each character came from.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::char::decompose_compatible;

use super::latex;
use super::script::{is_vulgar_fraction, subscript, superscript};
use crate::error::{Error, Result};
use crate::limits;

/// Inside `parse`, spans are byte ranges of the folded `text`.
pub(super) struct Source<'a> {
    original: &'a str,
    pub text: Cow<'a, str>,
    /// For each byte of `text`, the original characters behind it. Empty if nothing was folded.
    origins: Vec<Range<u32>>,
}

const MARKUP: [(&str, &str); 11] = [
    ("<sup>", "^{"),
    ("</sup>", "}"),
    ("&minus;", "-"),
    ("&nbsp;", " "),
    ("&times;", "*"),
    ("&middot;", "*"),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&le;", "≤"),
    ("&ge;", "≥"),
    ("&", " "),
];

impl<'a> Source<'a> {
    pub fn new(original: &'a str) -> Result<Self> {
        if original.len() > limits::MAX_BYTES {
            return Err(Error::limit(say!("text-limit")));
        }
        if original.bytes().all(|byte| byte.is_ascii() && !b"\\<&$\"`\x0b\x0c".contains(&byte))
            && !original.contains("*^")
        {
            return Ok(Self { original, text: original.into(), origins: Vec::new() });
        }
        let (mut text, mut origins) = (String::new(), Vec::new());
        let (mut rest, mut position) = (original, 0);
        while let Some(first) = rest.chars().next() {
            let length = if let Some((length, replacement)) = latex::command(rest) {
                text += &replacement;
                length
            } else if let Some((tag, replacement)) = MARKUP.iter().find(|(tag, _)| rest.starts_with(tag)) {
                text += replacement;
                tag.len()
            } else if rest.starts_with("*^") && text.ends_with(|c: char| c.is_ascii_digit() || c == '.') {
                // Mathematica's `1.5*^-3`.
                text.push('e');
                2
            } else if let Some(primes) = typed_primes(first, &text, rest) {
                text += primes;
                first.len_utf8()
            } else if is_doubled_italic(first, rest) {
                fold(first, &mut text);
                2 * first.len_utf8()
            } else {
                fold(first, &mut text);
                first.len_utf8()
            };
            let end = position + rest[..length].chars().count() as u32;
            origins.resize(text.len(), position..end);
            (rest, position) = (&rest[length..], end);
        }
        Ok(Self { original, text: text.into(), origins })
    }

    /// Makes the error point into the text as the user wrote it.
    pub fn locate(&self, error: Error) -> Error {
        error.within(self.original, |span| self.characters(span))
    }

    /// The places in `text` that stand for a backslash with no name after it, ascending, each with the sign after it.
    pub fn bare_backslashes(&self) -> Vec<(usize, char)> {
        let characters: Vec<char> = self.original.chars().filter(|_| !self.origins.is_empty()).collect();
        let bare = |(place, origin): (usize, &Range<u32>)| match characters[origin.start as usize..] {
            ['\\', next, ..] if !next.is_alphabetic() => Some((place, next)),
            _ => None,
        };
        self.origins.iter().enumerate().filter_map(bare).collect()
    }

    /// The first character that the user wrote for `span`.
    pub fn original_at(&self, span: Range<usize>) -> Option<char> {
        self.original.chars().nth(self.characters(span).start)
    }

    pub fn characters(&self, span: Range<usize>) -> Range<usize> {
        if self.origins.is_empty() {
            return span;
        }
        let end_of = |end: usize| end.checked_sub(1).and_then(|last| self.origins.get(last)).map_or(0, |o| o.end);
        let end = end_of(span.end) as usize;
        if span.is_empty() { end..end } else { self.origins[span.start].start as usize..end }
    }
}

/// What the quote in `f"(2)` stands for. `rest` starts with it.
fn typed_primes(quote: char, before: &str, rest: &str) -> Option<&'static str> {
    let is_in_call = before.ends_with(|own: char| own.is_alphabetic() || own == '\'')
        && rest[quote.len_utf8()..].trim_start_matches(['\'', quote]).starts_with('(');
    match quote {
        '"' | '“' | '”' if is_in_call => Some("''"),
        '`' if is_in_call => Some("'"),
        _ => None,
    }
}

/// Copied from a PDF, each letter of an equation from Word comes twice.
fn is_doubled_italic(first: char, rest: &str) -> bool {
    matches!(first, '𝐴'..='𝑧') && rest[first.len_utf8()..].starts_with(first)
}

fn fold(character: char, text: &mut String) {
    match character {
        '−' | '‐'..='―' | '﹣' | '➖' | '˗' => text.push('-'),
        '·' | '⋅' | '×' | '∗' | '∙' | '•' | '✕' | '✖' | '⨯' | '・' => text.push('*'),
        '∕' | '⁄' => text.push('/'),
        '➗' => text.push('÷'),
        '➕' => text.push('+'),
        'ˆ' => text.push('^'),
        '≔' => text.push_str(":="),
        '′' | '’' | '‘' | '´' => text.push('\''),
        '″' => text.push_str("''"),
        '‴' => text.push_str("'''"),
        '│' | '┃' | '∣' => text.push('|'),
        '$' | '"' | '`' | '“' | '”' | '„' | '«' | '»' => text.push(' '),
        // Zero-width characters, direction marks and the invisible operators of MathML.
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' => {}
        '\u{fe0e}' | '\u{fe0f}' => {}
        '\n' | '\r' | '\u{2028}' | '\u{2029}' | '\u{85}' => text.push('\n'),
        _ if character.is_whitespace() => text.push(' '),
        _ if superscript(character).or(subscript(character)).is_some() || is_vulgar_fraction(character) => {
            text.push(character);
        }
        // The parameter in the name of a family, fₖ.
        'ₐ'..='ₜ' | 'ᵣ'..='ᵥ' | 'ⱼ' => {
            text.push('_');
            decompose_compatible(character, |plain| text.push(plain));
        }
        // Full-width forms and the styled letters of formula editors.
        '…' | 'µ' | '\u{2100}'..='\u{214f}' | '\u{fe50}'..='\u{ff5e}' | '\u{1d400}'..='\u{1d7ff}' => {
            decompose_compatible(character, |plain| text.push(plain));
        }
        _ => text.push(character),
    }
}
