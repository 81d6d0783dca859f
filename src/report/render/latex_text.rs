//! Words for pdfLaTeX, with no package and only the fonts that every installation has.

use unicode_normalization::UnicodeNormalization;

use super::escape::{to_ascii, visible};
use crate::parse::GREEK;
use crate::parse::script::{subscript, superscript};

/// A longer word, such as an address or an answer, may break after any so many characters.
const LONGEST_WORD: usize = 22;
const CHARACTERS_TOGETHER: usize = 4;
/// TeX reads its input a line at a time, into a buffer that is not endless.
const SOURCE_LINE: usize = 2_000;

#[rustfmt::skip]
const ACCENTS: [(char, &str); 14] = [
    ('\u{300}', "`"), ('\u{301}', "'"), ('\u{302}', "^"), ('\u{303}', "~"), ('\u{304}', "="), ('\u{306}', "u"),
    ('\u{307}', "."), ('\u{308}', "\""), ('\u{30a}', "r"), ('\u{30b}', "H"), ('\u{30c}', "v"), ('\u{323}', "d"),
    ('\u{326}', "textcommabelow"), ('\u{327}', "c"),
];

/// The default fonts lack the last four, so they are put together from other characters, or stood in for.
#[rustfmt::skip]
const LETTERS: [(char, &str); 9] = [
    ('Ł', "\\L{}"), ('ł', "\\l{}"), ('Œ', "\\OE{}"), ('œ', "\\oe{}"), ('ı', "\\i{}"),
    ('Đ', "\\mbox{\\rlap{\\raise.25ex\\hbox{-}}D}"), ('Ð', "\\mbox{\\rlap{\\raise.25ex\\hbox{-}}D}"),
    ('đ', "\\mbox{d\\llap{\\raise.75ex\\hbox{-}}}"), ('ð', "$\\partial$"),
];

#[rustfmt::skip]
const PUNCTUATION: [(char, &str); 12] = [
    ('\\', "\\textbackslash{}"), ('^', "\\textasciicircum{}"), ('~', "\\textasciitilde{}"), ('`', "\\`{}"),
    ('"', "{\\ttfamily\\char34}"), ('–', "--"), ('—', "---"), ('“', "``"), ('”', "''"), ('„', ",,"),
    ('…', "\\dots{}"), ('\u{a0}', "~"),
];

/// These exist only in formulas.
#[rustfmt::skip]
const SIGNS: [(char, &str); 24] = [
    ('<', "<"), ('>', ">"), ('|', "|"), ('−', "-"), ('·', "\\cdot"), ('×', "\\times"), ('÷', "\\div"), ('±', "\\pm"),
    ('≈', "\\approx"), ('≠', "\\neq"), ('≤', "\\leq"), ('≥', "\\geq"), ('→', "\\to"), ('⇒', "\\Rightarrow"),
    ('⇔', "\\Leftrightarrow"), ('√', "\\surd"), ('∞', "\\infty"), ('∅', "\\emptyset"), ('∈', "\\in"), ('∪', "\\cup"),
    ('∨', "\\vee"), ('∧', "\\wedge"), ('✓', "\\surd"), ('✗', "\\times"),
];

pub(super) fn escaped(text: &str) -> String {
    let (mut out, mut line_start) = (String::new(), 0);
    for word in visible(text).nfc().collect::<String>().split_inclusive(' ') {
        let is_long = as_set(word).chars().nth(LONGEST_WORD).is_some();
        for (index, character) in word.chars().enumerate() {
            if is_long && index > 0 && (index % CHARACTERS_TOGETHER == 0 || !character.is_ascii()) {
                out += "\\allowbreak{}";
            }
            if out.len() - line_start > SOURCE_LINE && character != ' ' {
                out += "%\n";
                line_start = out.len();
            }
            // Two of these would become a dash or a quotation mark.
            if "-',".contains(character) && out.ends_with(character) {
                out += "{}";
            }
            write(character, &mut out);
        }
    }
    out
}

/// With the codes that stand in for the letters of other scripts, so that it can be measured.
pub(super) fn as_set(text: &str) -> String {
    let set = |character: char| {
        let mut written = String::new();
        write(character, &mut written);
        if written.starts_with("\\textbackslash{}u") { to_ascii(&character.to_string()) } else { character.into() }
    };
    if text.is_ascii() { text.into() } else { text.chars().map(set).collect() }
}

fn write(character: char, out: &mut String) {
    let find = |table: &[(char, &'static str)]| table.iter().find(|(own, _)| *own == character).map(|entry| entry.1);
    let sign = || find(&SIGNS).map(|sign| format!("${sign}$"));
    let listed = || find(&PUNCTUATION).or(find(&LETTERS)).map(str::to_owned).or_else(sign);
    let greek = || GREEK.iter().find(|(_, letter)| *letter == character).map(|(name, _)| format!("$\\{name}$"));
    let script = || match (superscript(character), subscript(character)) {
        (Some(plain), _) => Some(format!("\\textsuperscript{{{plain}}}")),
        (_, plain) => plain.map(|plain| format!("\\textsubscript{{{plain}}}")),
    };
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', character]),
        // After a line break these would be read as its option.
        '[' | '*' => out.extend(['{', character, '}']),
        _ if character.is_ascii() => *out += &listed().unwrap_or(character.into()),
        // Every TeX of today knows the accented letters of Latin-1.
        'À'..='ÿ' if character.is_alphabetic() && !"ÐðÞþ".contains(character) => out.push(character),
        'Þ' | 'þ' => *out += if character == 'Þ' { "Th" } else { "th" },
        _ => match listed().or_else(script).or_else(greek).or_else(|| accented(character)) {
            Some(written) => *out += &written,
            None => to_ascii(&character.to_string()).chars().for_each(|plain| write(plain, out)),
        },
    }
}

/// A Latin letter with its accents.
fn accented(letter: char) -> Option<String> {
    let mut parts = letter.nfd();
    let base = parts.next().filter(char::is_ascii_alphabetic)?;
    parts.try_fold(String::from(base), |written, mark| match ACCENTS.iter().find(|(own, _)| *own == mark) {
        // An accent above takes the place of the dot.
        Some((_, accent)) if written == "i" && mark < '\u{323}' => Some(format!("\\{accent}{{\\i}}")),
        Some((_, accent)) => Some(format!("\\{accent}{{{written}}}")),
        // The ogonek and the horn are quotation marks, moved.
        None if mark == '\u{328}' => Some(format!("\\mbox{{{written}\\llap{{\\smash{{\\lower1.55ex\\hbox{{`}}}}}}}}")),
        None if mark == '\u{31b}' => Some(format!("\\mbox{{{written}\\kern-.15em\\lower.3ex\\hbox{{'}}}}")),
        None => None,
    })
}
