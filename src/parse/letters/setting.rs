//! What a command knows about a text in several letters.

use crate::parse::Marks;
use crate::poly::Letter;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Setting {
    pub marks: Marks,
    /// The letter that the user named as the main variable. A list of coefficients is in it.
    pub main: Option<Letter>,
    /// The text is a formula to be solved, so a letter in front of `=` is a side of it, and no name.
    pub is_formula: bool,
}

impl From<Marks> for Setting {
    fn from(marks: Marks) -> Self {
        Self { marks, ..Self::default() }
    }
}
