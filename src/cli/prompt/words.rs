//! Names and calls in a line that is not parsed yet.

/// Runs of letters, and every other character alone.
pub(super) fn words(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?.len_utf8();
        let word;
        (word, text) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(text.len()).max(first));
        Some(word)
    })
}

pub(super) fn single_letter(text: &str) -> Option<char> {
    text.trim().parse().ok().filter(|letter: &char| letter.is_alphabetic())
}

/// What is inside the brackets that `text` starts with, and what follows them.
pub(super) fn split_argument(text: &str) -> Option<(&str, &str)> {
    let (inner, mut depth) = (text.strip_prefix('(')?, 1);
    let end = inner.find(|c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    })?;
    Some((&inner[..end], &inner[end + 1..]))
}

/// The number of primes that `text` starts with, and what follows them.
pub(super) fn split_primes(text: &str) -> (usize, &str) {
    let rest = text.trim_start_matches(['\'', '′', '″', '’']);
    (text[..text.len() - rest.len()].chars().map(|prime| if prime == '″' { 2 } else { 1 }).sum(), rest)
}

/// A name at the start of a line, as in `f′(2) …` or `f = …`.
pub(super) struct Head<'a> {
    pub name: char,
    pub order: usize,
    pub argument: Option<&'a str>,
    pub rest: &'a str,
}

impl<'a> Head<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let word = words(text).next()?;
        let (name, (order, rest)) = (single_letter(word)?, split_primes(&text[word.len()..]));
        let (argument, rest) = split_argument(rest).map_or((None, rest), |(argument, rest)| (Some(argument), rest));
        Some(Self { name, order, argument, rest: rest.trim() })
    }
}
