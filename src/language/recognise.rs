//! Tells the prose of `horner`'s own steps, so that they can be handed in as working.

use std::sync::OnceLock;

use super::catalogue::{Key, Language, Part, Slice, parts, words};

/// The words of one way to say a sentence. `None` stands for an argument.
type Pattern = Vec<Option<String>>;

/// Runs of two letters or more. Formulas leave few, and those only where an argument is.
fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|own: char| !own.is_ascii_alphabetic()).filter(|word| word.len() > 1)
}

fn patterns(wording: Slice, plain: fn(&str) -> String) -> Vec<Pattern> {
    parts(wording).iter().fold(vec![Pattern::new()], |starts, part| {
        let endings: Vec<Pattern> = match *part {
            Part::Words(slice) => vec![words_of(&plain(words(slice))).map(|word| Some(word.to_owned())).collect()],
            Part::Argument(_) => vec![vec![None]],
            Part::Choice(_, variants) => {
                let wordings = parts(variants)
                    .iter()
                    .filter_map(|part| if let Part::Variant(_, own) = part { Some(*own) } else { None });
                wordings.flat_map(|own| patterns(own, plain)).collect()
            }
            Part::Variant(..) => vec![Pattern::new()],
        };
        starts.iter().flat_map(|start| endings.iter().map(move |ending| [&start[..], ending].concat())).collect()
    })
}

fn fits(pattern: &[Option<String>], line: &[&str]) -> bool {
    // The numbers of the line's words that the pattern so far can have taken.
    let mut reached = vec![0];
    for part in pattern {
        reached = match (part, reached.first()) {
            (_, None) => return false,
            (None, Some(&least)) => (least..=line.len()).collect(),
            (Some(word), _) => {
                reached.into_iter().filter(|&at| line.get(at) == Some(&word.as_str())).map(|at| at + 1).collect()
            }
        };
    }
    reached.last() == Some(&line.len())
}

/// Whether `line` has the words of a sentence whose key starts with `step-`, in any language, and that has at least
/// `fewest` words. `plain` has made `line` what it is, and is the same on every call.
pub(crate) fn is_sentence_of_steps(line: &str, plain: fn(&str) -> String, fewest: usize) -> bool {
    static PATTERNS: OnceLock<Vec<Pattern>> = OnceLock::new();
    let line: Vec<&str> = words_of(line).collect();
    let all = || {
        let keys = Key::all().filter(|key| key.name().starts_with("step-"));
        let wordings = keys.flat_map(|key| Language::all().filter_map(move |language| key.wording(language)));
        wordings.flat_map(|wording| patterns(wording, plain)).collect()
    };
    line.len() >= fewest
        && PATTERNS.get_or_init(all).iter().any(|own| own.iter().flatten().count() >= fewest && fits(own, &line))
}
