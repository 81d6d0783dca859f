//! A variable or a parameter: x, k, α, x₁.

use std::fmt;

/// Set in the rank of the letters from u to z.
const UNKNOWN: u32 = 1 << 31;

/// Letters sort as they stand in a term: alphabetically but with u to z last, a capital before its small
/// letter, and then by index.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Letter {
    /// Twice the code of the small letter, and 1 more unless it is a Latin capital.
    rank: u32,
    /// One more than the index, or 0 without one.
    place: u32,
}

impl Letter {
    pub const X: Self = Self::new('x', None);

    pub const fn new(symbol: char, index: Option<u32>) -> Self {
        let small = symbol.to_ascii_lowercase();
        let class = if matches!(small, 'u'..='z') { UNKNOWN } else { 0 };
        let place = if let Some(index) = index { index.saturating_add(1) } else { 0 };
        Self { rank: class | (small as u32) << 1 | (small == symbol) as u32, place }
    }

    pub fn symbol(self) -> char {
        let small = char::from_u32((self.rank & !UNKNOWN) >> 1).unwrap_or_default();
        if self.rank & 1 == 1 { small } else { small.to_ascii_uppercase() }
    }

    pub fn index(self) -> Option<u32> {
        self.place.checked_sub(1)
    }

    /// Whether custom makes it an unknown, beside which the other letters are coefficients.
    pub fn is_unknown(self) -> bool {
        self.rank >= UNKNOWN
    }
}

impl From<char> for Letter {
    fn from(symbol: char) -> Self {
        Self::new(symbol, None)
    }
}

impl fmt::Display for Letter {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Write::write_char(formatter, self.symbol())?;
        self.index().map_or(Ok(()), |index| write!(formatter, "_{index}"))
    }
}

impl fmt::Debug for Letter {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
