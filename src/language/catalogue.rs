//! The sentences of `locales/`, in the tables that `build.rs` makes of them.

/// The start and the end, in `TEXT` or in `PARTS`.
pub(super) type Slice = (u32, u32);

pub(super) enum Part {
    Words(Slice),
    /// The argument of this name.
    Argument(Slice),
    /// The name of the argument that chooses, and the variants. The last is the default.
    Choice(Slice, Slice),
    /// What the argument must be, and the parts.
    Variant(Slice, Slice),
}

struct Entry {
    key: Slice,
    /// Their names, with spaces between.
    arguments: Slice,
    /// The parts in each language.
    wordings: [Option<Slice>; LANGUAGES],
}

// `ENTRIES` is sorted by key, and English is the first language.
include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

pub(super) const fn words((start, end): Slice) -> &'static str {
    TEXT.split_at(end as usize).0.split_at(start as usize).1
}

pub(super) fn parts((start, end): Slice) -> &'static [Part] {
    &PARTS[start as usize..end as usize]
}

/// The language of sentences. It also sets the notation that schools use with it, but never how input is read.
///
/// ```
/// let german: horner::Language = "de".parse()?;
/// assert_eq!((german.code(), horner::Language::default().code()), ("de", "en"));
/// # Ok::<(), horner::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Language(u8);

impl Language {
    /// The default, and what stands in for a sentence that another language lacks.
    pub const ENGLISH: Self = Self(0);

    /// Every language that there is a catalogue for, English first.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..LANGUAGES as u8).map(Self)
    }

    /// The code of ISO 639, such as `en`.
    pub fn code(self) -> &'static str {
        CODES[usize::from(self.0)]
    }

    /// The language of a locale such as `de_AT.UTF-8` or `de-CH`, if there is a catalogue for it.
    pub fn of_locale(locale: &str) -> Option<Self> {
        let code = locale.split(['_', '-', '.', '@']).next()?;
        Self::all().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    /// Whether the catalogue answers `yes` under this key, as it does for each habit of the language's schools.
    pub(crate) fn follows(self, habit: &str) -> bool {
        self.sign(habit) == "yes"
    }

    /// The entry of this key, if that is plain words, such as the name of a function.
    pub(crate) fn sign(self, key: &str) -> &'static str {
        match Key::find(key).and_then(|key| key.wording(self).or(key.wording(Self::ENGLISH))).map(parts) {
            Some([Part::Words(sign)]) => words(*sign),
            _ => "",
        }
    }

    /// The words that mean `name` where it is typed. Each line of the entry `vocabulary` is a name and its words.
    pub(crate) fn words_for(self, name: &str) -> impl Iterator<Item = &'static str> {
        // Fluent gives each line as a part of its own.
        let entry = Key::find("vocabulary").and_then(|key| key.wording(self)).map_or(&[][..], parts);
        let lines = entry
            .iter()
            .filter_map(|part| if let Part::Words(line) = part { words(*line).split_once(':') } else { None });
        lines.filter(move |(own, _)| own.trim() == name).flat_map(|(_, words)| words.split_whitespace())
    }

    /// What to offer for `name`. English offers the names themselves.
    pub(crate) fn word_for(self, name: &str) -> &str {
        self.words_for(name).find(|_| self != Self::ENGLISH).unwrap_or(name)
    }

    /// Above 100, only the last two digits of a count matter.
    pub(super) fn plural_form(self, count: u64) -> &'static str {
        let index = if count < 100 { count } else { 100 + count % 100 };
        ["zero", "one", "two", "few", "many", "other"][usize::from(PLURALS[usize::from(self.0)][index as usize])]
    }
}

impl std::fmt::Debug for Language {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "Language({})", self.code())
    }
}

/// Names one sentence of the catalogue.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Key(u16);

impl Key {
    pub const fn find(name: &str) -> Option<Self> {
        let (mut low, mut high) = (0, ENTRIES.len());
        while low < high {
            let middle = (low + high) / 2;
            match compare(words(ENTRIES[middle].key).as_bytes(), name.as_bytes()) {
                0 => return Some(Self(middle as u16)),
                ..0 => low = middle + 1,
                _ => high = middle,
            }
        }
        None
    }

    /// Whether these are the sentence's arguments, in any order. `say!` asks while the program is compiled.
    pub const fn takes(self, names: &[&str]) -> bool {
        let (mut rest, mut count) = (words(ENTRIES[self.0 as usize].arguments).as_bytes(), 0);
        while !rest.is_empty() {
            let (mut length, mut index) = (0, 0);
            while length < rest.len() && rest[length] != b' ' {
                length += 1;
            }
            while index < names.len() && compare(names[index].as_bytes(), rest.split_at(length).0) != 0 {
                index += 1;
            }
            if index == names.len() {
                return false;
            }
            (rest, count) = (rest.split_at(if length < rest.len() { length + 1 } else { length }).1, count + 1);
        }
        count == names.len()
    }

    pub(super) fn name(self) -> &'static str {
        words(ENTRIES[usize::from(self.0)].key)
    }

    pub(super) fn wording(self, language: Language) -> Option<Slice> {
        ENTRIES[usize::from(self.0)].wordings[usize::from(language.0)]
    }

    pub(super) fn all() -> impl Iterator<Item = Self> {
        (0..ENTRIES.len() as u16).map(Self)
    }
}

impl std::fmt::Debug for Key {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(self.name())
    }
}

/// The sign of `one - other` in the order of a dictionary. `Ord` cannot be called in a constant.
const fn compare(one: &[u8], other: &[u8]) -> isize {
    let mut index = 0;
    while index < one.len() && index < other.len() {
        if one[index] != other[index] {
            return one[index] as isize - other[index] as isize;
        }
        index += 1;
    }
    one.len() as isize - other.len() as isize
}
