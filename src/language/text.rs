//! Words, formulas and sentences of the catalogue, in no language yet.

use super::catalogue::{Key, Language, Part, Slice, parts, words};
use super::math::Math;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Span {
    /// A user's words, or signs. Every format escapes them.
    Words(String),
    Math(Math),
    /// Written in digits, and chooses a plural form.
    Count(u64),
    Sentence(Key, Vec<(&'static str, Text)>),
    /// The name of a command, a task or a choice. It is written as the word that the language has for it.
    Name(&'static str),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Text(pub Vec<Span>);

/// What a text consists of in one language.
#[derive(Clone, Copy)]
pub(crate) enum Piece<'a> {
    Words(&'a str),
    Math(&'a Math),
}

/// Texts side by side. Only whole sentences, formulas and signs are joined so, since word order differs by language.
macro_rules! text {
    ($($part:expr),* $(,)?) => {
        $crate::language::Text::from_iter::<[$crate::language::Text; _]>([$($crate::language::Text::from($part)),*])
    };
}
pub(crate) use text;

impl Text {
    /// A sentence without arguments whose key is known only as the program runs. An unknown key stands for itself.
    pub fn named(key: &str) -> Self {
        Key::find(key).map_or_else(|| key.into(), |key| Span::Sentence(key, Vec::new()).into())
    }

    /// A number that is already in digits, which takes the language's decimal mark.
    pub fn decimal(digits: impl ToString) -> Self {
        Math::Numeral { digits: digits.to_string(), exponent: None, rounded: false }.into()
    }

    pub fn joined(items: impl IntoIterator<Item = impl Into<Self>>, joint: impl Into<Self>) -> Self {
        let joint = joint.into();
        items.into_iter().flat_map(|item| [joint.clone(), item.into()]).skip(1).collect()
    }

    /// "a, b and c".
    pub fn and(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::list(items, |others, last| say!("list-and", others = others, last = last))
    }

    /// "a, b or c".
    pub fn or(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::list(items, |others, last| say!("list-or", others = others, last = last))
    }

    fn list(items: impl IntoIterator<Item = impl Into<Self>>, close: fn(Self, Self) -> Self) -> Self {
        let mut items: Vec<Self> = items.into_iter().map(Into::into).collect();
        let Some(last) = items.pop() else { return Self::default() };
        // Between numbers, a comma could be taken for a decimal one.
        let has_math = items.iter().flat_map(|item| &item.0).any(|span| matches!(span, Span::Math(_)));
        let comma = if has_math { Self::from(Math::Separator) } else { ", ".into() };
        if items.is_empty() { last } else { close(Self::joined(items, comma), last) }
    }

    /// The words as they are, and the formulas as `formula` writes them.
    pub fn spelt(&self, language: Language, formula: impl Fn(&Math) -> String) -> String {
        self.written(language, |piece, out| match piece {
            Piece::Words(words) => *out += words,
            Piece::Math(math) => *out += &formula(math),
        })
    }

    /// What `write` makes of the pieces, in their order.
    pub fn written(&self, language: Language, write: impl Fn(Piece, &mut String)) -> String {
        let mut out = String::new();
        self.visit(language, &mut |piece| write(piece, &mut out));
        out
    }

    fn visit(&self, language: Language, each: &mut dyn FnMut(Piece)) {
        for span in &self.0 {
            match span {
                Span::Words(words) => each(Piece::Words(words)),
                Span::Math(math) => each(Piece::Math(math)),
                Span::Count(count) => each(Piece::Words(&count.to_string())),
                Span::Name(name) => each(Piece::Words(language.word_for(name))),
                Span::Sentence(key, arguments) => {
                    let wording = key.wording(language).or(key.wording(Language::default()));
                    fill(wording.unwrap_or_default(), arguments, language, each);
                }
            }
        }
    }

    fn chooses(&self, variant: &str, language: Language) -> bool {
        match &self.0[..] {
            [Span::Count(count)] => variant.parse() == Ok(*count) || variant == language.plural_form(*count),
            [Span::Words(words)] => words == variant,
            _ => false,
        }
    }
}

fn fill(wording: Slice, arguments: &[(&str, Text)], language: Language, each: &mut dyn FnMut(Piece)) {
    let argument = |name: Slice| arguments.iter().find(|(own, _)| *own == words(name)).map(|(_, value)| value);
    for part in parts(wording) {
        match *part {
            Part::Words(slice) => each(Piece::Words(words(slice))),
            Part::Argument(name) => argument(name).into_iter().for_each(|value| value.visit(language, each)),
            Part::Choice(name, variants) => {
                let fits = |part: &&Part| matches!((part, argument(name)), (Part::Variant(key, _), Some(value)) if value.chooses(words(*key), language));
                if let Some(Part::Variant(_, chosen)) = parts(variants).iter().find(fits).or(parts(variants).last()) {
                    fill(*chosen, arguments, language, each);
                }
            }
            Part::Variant(..) => {}
        }
    }
}

impl FromIterator<Text> for Text {
    fn from_iter<I: IntoIterator<Item = Text>>(texts: I) -> Self {
        Self(texts.into_iter().flat_map(|text| text.0).collect())
    }
}

impl<T: Into<Span>> From<T> for Text {
    fn from(span: T) -> Self {
        Self(vec![span.into()])
    }
}

macro_rules! spans {
    ($($type:ty: $value:ident => $span:expr;)*) => {
        $(impl From<$type> for Span {
            fn from($value: $type) -> Self {
                $span
            }
        })*
    };
}

spans! {
    Math: math => Self::Math(math);
    String: words => Self::Words(words);
    &String: words => Self::Words(words.clone());
    &str: words => Self::Words(words.to_owned());
    &&str: words => Self::from(*words);
    char: sign => Self::Words(sign.into());
    usize: count => Self::Count(count as u64);
    u32: count => Self::Count(count.into());
    u64: count => Self::Count(count);
    bool: holds => Self::from(if holds { "yes" } else { "no" });
}
