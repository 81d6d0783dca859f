//! An error in words. Its formulas need a pen, which `error.rs` lies too low to have.

use std::fmt;

use crate::error::Error;
use crate::language::Text;
use crate::report::render::{Alphabet, Pen};

impl Error {
    /// What to do about it, where that is known.
    pub fn help(&self) -> Option<&str> {
        self.written_advice(|advice| self.spelt(advice))
    }

    fn spelt(&self, text: &Text) -> String {
        Pen { language: self.language(), ..Pen::new(Alphabet::Ascii) }.unescaped(text)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.spelt(self.message()))
    }
}

impl std::error::Error for Error {}
