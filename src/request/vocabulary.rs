//! The words of every language for commands, options and choices. All are understood, whatever the language is.

use crate::language::Language;

/// Whether `word` is `name`, or a word for it. A keyboard may lack ä, ö and ü.
pub(crate) fn means(word: &str, name: &str) -> bool {
    let plain = |word: &str| crate::report::render::to_ascii(&word.to_lowercase());
    word == name || Language::all().flat_map(|language| language.words_for(name)).any(|own| plain(own) == plain(word))
}

/// The first of `names` that `word` means. A name itself goes before a word for another.
pub(crate) fn find<'a>(word: &str, mut names: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
    names.clone().find(|name| *name == word).or_else(|| names.find(|name| means(word, name)))
}

/// The one of `names` that `word` is a slip for, if any.
pub(crate) fn nearest<T: AsRef<str> + Ord>(word: &str, names: impl Iterator<Item = T>) -> Option<T> {
    let word = Some(word).filter(|word| word.len() < 40)?;
    let distances = names.map(|name| (strsim::damerau_levenshtein(word, name.as_ref()), name));
    distances.min().filter(|(distance, _)| *distance <= word.len() / 3).map(|(_, name)| name)
}
