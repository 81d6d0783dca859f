//! Sentences by name, with their arguments. They get their words from `locales/` only when they are written.

/// The sentence of this key as a [`Text`]: `say!("roots-found", count, f = formula)`.
///
/// An argument is anything that converts to a `Text`. A bare name is cloned. It does not compile unless
/// `locales/en.ftl` has the key, with just these arguments.
macro_rules! say {
    (@argument $name:ident) => { Clone::clone(&$name) };
    (@argument $name:ident $value:expr) => { $value };
    ($key:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const KEY: $crate::language::Key = match $crate::language::Key::find($key) {
            Some(key) if key.takes(&[$(stringify!($name)),*]) => key,
            Some(_) => panic!(concat!($key, " has other arguments in locales/en.ftl")),
            None => panic!(concat!($key, " is missing from locales/en.ftl")),
        };
        let arguments = vec![$((stringify!($name), $crate::language::Text::from(say!(@argument $name $($value)?)))),*];
        $crate::language::Text(vec![$crate::language::Span::Sentence(KEY, arguments)])
    }};
}

mod catalogue;
pub(crate) mod math;
mod recognise;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use catalogue::Key;
pub use catalogue::Language;
pub(crate) use recognise::is_sentence_of_steps;
pub(crate) use text::{Piece, Span, Text, text};
