//! Formulas by meaning, before a format gives them characters.

use std::borrow::Cow;

/// How strongly a product needs its sign to be read back rightly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Times {
    /// As in 2x: only JSON writes it.
    Tight,
    /// As in 2√3: ASCII writes it too.
    Soft,
    Dot,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Math {
    /// Operators, brackets and whole numbers, in Unicode.
    Signs(Cow<'static, str>),
    /// Without a sign, and with `.` for the decimal mark.
    Numeral {
        digits: String,
        exponent: Option<i64>,
        rounded: bool,
    },
    Letter(char),
    /// Upright, as a function's name is.
    Name(&'static str),
    /// Words within a formula, such as "or", by their key in the catalogue.
    Phrase(&'static str),
    Row(Vec<Math>),
    Times(Times),
    /// Between the numbers of a list: a semicolon where the comma is decimal.
    Separator,
    Fraction(Box<[Math; 2]>),
    /// The real root with this index.
    Root(u32, Box<Math>),
    Power(Box<[Math; 2]>),
    Indexed(Box<Math>, String),
    Brackets(Box<Math>),
    /// Brackets that a stacked fraction would not need.
    Guard(Box<Math>),
}

/// A row of anything that converts to `Math`.
macro_rules! math {
    ($($part:expr),* $(,)?) => { $crate::language::math::Math::Row(vec![$($crate::language::math::Math::from($part)),*]) };
}
pub(crate) use math;

impl Math {
    /// f, f′, f″, f⁽³⁾, ….
    pub fn derived(self, order: usize) -> Self {
        match ["", "′", "″"].get(order) {
            Some(primes) => Self::Row(vec![self, (*primes).into()]),
            None => Self::Power(Box::new([self, Self::from(order).bracketed()])),
        }
    }

    pub fn bracketed(self) -> Self {
        Self::Brackets(Box::new(self))
    }

    pub fn over(self, denominator: Self) -> Self {
        Self::Fraction(Box::new([self, denominator]))
    }

    /// The first power is the base itself.
    pub fn pow(self, exponent: usize) -> Self {
        if exponent == 1 { self } else { Self::Power(Box::new([self, exponent.into()])) }
    }

    pub fn indexed(self, index: impl ToString) -> Self {
        Self::Indexed(Box::new(self), index.to_string())
    }

    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::Row(items.into_iter().flat_map(|item| [Self::Separator, item]).skip(1).collect())
    }

    /// `=` or `≈`, whichever is true of this.
    pub fn relation(&self) -> &'static str {
        if self.is_rounded() { " ≈ " } else { " = " }
    }

    /// This with its relation in front, to go on a chain.
    pub fn stated(self) -> Self {
        math![self.relation(), self]
    }

    pub fn equals(self, right: Self) -> Self {
        math![self, right.stated()]
    }

    pub fn is_rounded(&self) -> bool {
        match self {
            Self::Numeral { rounded, .. } => *rounded,
            Self::Row(parts) => parts.iter().any(Self::is_rounded),
            Self::Fraction(pair) | Self::Power(pair) => pair.iter().any(Self::is_rounded),
            Self::Root(_, inner) | Self::Indexed(inner, _) | Self::Brackets(inner) | Self::Guard(inner) => {
                inner.is_rounded()
            }
            Self::Signs(_) | Self::Letter(_) | Self::Name(_) | Self::Phrase(_) | Self::Times(_) | Self::Separator => {
                false
            }
        }
    }
}

impl From<&'static str> for Math {
    fn from(signs: &'static str) -> Self {
        Self::Signs(signs.into())
    }
}

impl From<char> for Math {
    fn from(letter: char) -> Self {
        Self::Letter(letter)
    }
}

impl From<usize> for Math {
    fn from(count: usize) -> Self {
        Self::Signs(count.to_string().into())
    }
}

impl From<Times> for Math {
    fn from(times: Times) -> Self {
        Self::Times(times)
    }
}
