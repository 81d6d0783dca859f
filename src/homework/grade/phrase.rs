//! Takes a question's sentence apart into words and formulas.

use super::vocabulary::{ARTICLES, MARKS, PHRASES, TURNS, Word, word};

const OPERATORS: [char; 15] = ['+', '-', '−', '–', '*', '·', '/', '^', '=', '<', '>', '≤', '≥', '≠', '÷'];
const PUNCTUATION: [char; 6] = ['.', ',', ';', ':', '?', '!'];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Known(Word),
    Unknown(String),
    Formula(String),
}

/// Without the question's number and what it is worth.
pub(super) fn parts(sentence: &str) -> Vec<Part> {
    let spaced = spaced(sentence);
    let chunks = without_phrases(without_marks(&spaced).split_whitespace().collect());
    let (mut parts, mut goes_on) = (Vec::new(), false);
    for (index, &chunk) in chunks.iter().enumerate() {
        let (before, after) = (index.checked_sub(1).map(|index| chunks[index]), chunks.get(index + 1).copied());
        // As `by` is in `ax + by`.
        let is_bound = goes_on && before.is_some_and(|before| before.ends_with(OPERATORS))
            || after.is_some_and(|after| after.chars().all(|c| OPERATORS.contains(&c)));
        let counts_points = is_label(chunk) && after.is_some_and(|after| word(bare(after)) == Some(Word::Points));
        let changes_question = TURNS.iter().any(|(leads, words)| {
            let lead = chunks[..index].iter().rfind(|own| !ARTICLES.contains(own));
            lead.is_some_and(|lead| has_word(leads, lead)) && has_word(words, chunk)
        });
        // A dash after the task may be a minus, and `(i)` or `/3` at the end a number or an operand.
        let is_doubtful = matches!(parts.last(), Some(Part::Known(Word::Task(_))))
            && ["–", "—", "-"].contains(&chunk)
            && after.is_some_and(|after| word(bare(after)).is_none())
            || goes_on && after.is_none() && !is_bound && is_tag(chunk);
        let is_numbering = matches!(parts[..], [] | [Part::Known(Word::Label)])
            && is_label(chunk)
            && (chunk.ends_with(['.', ')', ':']) || !parts.is_empty() || after.and_then(|c| word(bare(c))).is_some());
        // A dash between words, or the star of a question that must be answered.
        let is_ornament = !goes_on
            && (["–", "—", "*", ":"].contains(&chunk) || chunk == "-")
            && after.is_none_or(|after| word(bare(after)).is_some())
            || chunk.chars().all(|c| PUNCTUATION.contains(&c)) && chunk != ":"
            || chunk == "*" && after.is_none();
        match (as_word(bare(chunk), is_bound), parts.last_mut()) {
            _ if changes_question || is_doubtful => {
                parts.push(Part::Unknown(chunk.into()));
                goes_on = false;
            }
            _ if counts_points || is_numbering || is_ornament => goes_on = false,
            (Some(part), _) => {
                parts.push(part);
                goes_on = false;
            }
            (None, last) => {
                match last {
                    Some(Part::Formula(formula)) if goes_on => formula.extend([" ", chunk]),
                    _ => parts.push(Part::Formula(chunk.into())),
                }
                // The commas of a list of coefficients end no clause.
                let has_letter =
                    matches!(parts.last(), Some(Part::Formula(text)) if text.contains(char::is_alphabetic));
                goes_on = chunk == ":" || !(has_letter && chunk.ends_with(PUNCTUATION));
            }
        }
    }
    for part in &mut parts {
        if let Part::Formula(formula) = part {
            *formula = formula.trim_matches(|c| c == ':' || c == ' ').trim_end_matches(PUNCTUATION).into();
        }
    }
    parts
}

fn has_word(words: &str, chunk: &str) -> bool {
    words.split(' ').any(|own| own == bare(chunk).to_lowercase())
}

/// Without a closing `(2)`, `[3 BE]` or `(1,5P)`. A bare number after a bracket may be a factor, and stays.
fn without_marks(sentence: &str) -> &str {
    let Some((before, inner)) =
        sentence.trim_end().strip_suffix([')', ']']).and_then(|own| own.rsplit_once(['(', '[']))
    else {
        return sentence;
    };
    let unit = inner.trim_start_matches(|own: char| own.is_ascii_digit() || ",.+½ ".contains(own));
    let is_worth = inner.starts_with(char::is_numeric)
        && if unit.is_empty() { !before.trim_end().ends_with(')') } else { has_word(MARKS, unit) };
    let last = before.split_whitespace().next_back().unwrap_or_default();
    let is_operand = last.ends_with(OPERATORS) || ["f", "g", "p", ":"].contains(&last) || word(bare(last)).is_some();
    if is_worth && before.ends_with(' ') && (!is_operand || !unit.is_empty()) { before } else { sentence }
}

/// `(2)`, `(a)`, `(ii)` or `/3`.
fn is_tag(chunk: &str) -> bool {
    let is_bracketed = chunk.starts_with(['(', '[']) && chunk.ends_with([')', ']']);
    is_bracketed && (is_label(chunk) || bare(chunk).chars().all(|own| "iv".contains(own)))
        || chunk.strip_prefix('/').is_some_and(|rest| rest.parse::<u8>().is_ok())
}

/// Each phrase becomes a word that says nothing, and so still ends a formula.
fn without_phrases(mut chunks: Vec<&str>) -> Vec<&str> {
    for phrase in PHRASES {
        let is_phrase = |own: &[&str]| own.iter().zip(phrase.split(' ')).all(|(a, b)| bare(a).eq_ignore_ascii_case(b));
        let length = phrase.split(' ').count();
        if let Some(start) = chunks.windows(length).position(is_phrase) {
            chunks.splice(start..start + length, ["please"]);
        }
    }
    chunks
}

/// Without the marks around LaTeX or the entities of HTML, and with a space after `Factor:`.
fn spaced(sentence: &str) -> String {
    let marks = ["\\(", "\\)", "\\[", "\\]", "$", "`", "&nbsp;"].map(|mark| (mark, " "));
    let marks = marks.into_iter().chain([("&lt;", "<"), ("&gt;", ">")]);
    let plain = marks.fold(sentence.to_owned(), |text, (mark, plain)| text.replace(mark, plain));
    let (mut spaced, mut letters) = (String::new(), 0);
    for character in plain.chars() {
        spaced.push(character);
        spaced.extend((character == ':' && letters > 2).then_some(' '));
        letters = if character.is_alphabetic() { letters + 1 } else { 0 };
    }
    spaced
}

fn bare(chunk: &str) -> &str {
    let chunk = chunk.trim_end_matches(PUNCTUATION);
    let chunk = chunk.strip_suffix("(s)").or(chunk.strip_suffix("(n)")).unwrap_or(chunk);
    chunk.trim_start_matches(['(', '[']).trim_end_matches([')', ']']).trim_end_matches(PUNCTUATION)
}

/// `2.`, `(3)`, `b)`, `1a`, `Q4:` or `#5`.
fn is_label(chunk: &str) -> bool {
    let core = bare(chunk).trim_start_matches(['Q', 'A', 'F', '#']);
    let rest = core.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == ',');
    let is_letter = rest.len() == 1 && ("a"..="h").contains(&rest);
    !core.is_empty() && (rest.is_empty() || is_letter && (rest != core || chunk.ends_with([')', '.'])))
}

fn as_word(text: &str, is_bound: bool) -> Option<Part> {
    let length = text.chars().count();
    let is_letters = text.chars().all(|c| c.is_alphabetic() && (c.is_lowercase() || c.is_uppercase()));
    match word(text) {
        _ if length < 2 || length < 4 && is_bound || ["pi", "sqrt", "lambda"].contains(&text) => None,
        Some(word) => Some(Part::Known(word)),
        None => is_letters.then(|| Part::Unknown(text.into())),
    }
}
