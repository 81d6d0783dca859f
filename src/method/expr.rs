//! Formulas that show a calculation before it is done, such as (2x)² − 2·2x·3 + 3².

use super::sum::{Sum, Term};
use crate::number::Number;
use crate::parse::Node;
use crate::poly::{Letter, MultiPoly};

#[derive(Clone, Debug)]
pub(crate) enum Expr {
    /// The user's own.
    Written(Node),
    Plain(Sum),
    /// A letter with an index, which may be empty: D, x₁,₂.
    Name(char, &'static str),
    /// The exercise's polynomial, or its derivative of this order, at the variable or at these values.
    Function(usize, Vec<Expr>),
    /// A negative term brings its own sign.
    Terms(Vec<Expr>),
    Negative(Box<Expr>),
    /// A centre of 0 is left out.
    PlusMinus(Box<[Expr; 2]>),
    /// Side by side.
    Product(Vec<Expr>),
    /// With a dot between the factors, and brackets round the negative ones.
    Times(Vec<Expr>),
    Fraction(Box<[Expr; 2]>),
    Power(Box<Expr>, u32),
    Root(u32, Box<Expr>),
    /// In brackets if it is negative or a sum, as a value is that is put into a formula.
    Operand(Box<Expr>),
}

impl Expr {
    pub fn zero() -> Self {
        Self::Plain(Sum::default())
    }

    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Plain(sum) if sum.is_zero())
    }

    pub fn negative(self) -> Self {
        Self::Negative(Box::new(self))
    }

    pub fn negative_if(self, negate: bool) -> Self {
        if negate { self.negative() } else { self }
    }

    pub fn plus_minus(self, radius: impl Into<Self>) -> Self {
        Self::PlusMinus(Box::new([self, radius.into()]))
    }

    /// A denominator of 1 is left out.
    pub fn over(self, denominator: impl Into<Self>) -> Self {
        match denominator.into() {
            Self::Plain(sum) if sum.as_number().is_some_and(|number| number.is_plain_one()) => self,
            denominator => Self::Fraction(Box::new([self, denominator])),
        }
    }

    /// p/2. A fraction is halved at once, since nobody writes one above the other.
    pub fn half(p: &Sum) -> Self {
        match p.as_number().filter(|number| number.as_rational().is_some_and(|value| !value.is_integer())) {
            Some(fraction) => fraction.scaled((1, 2)).into(),
            None => Self::from(p).over(2),
        }
    }

    pub(super) fn has_both_signs(&self) -> bool {
        match self {
            Self::Fraction(pair) => pair[0].has_both_signs(),
            other => matches!(other, Self::PlusMinus(_)),
        }
    }

    pub fn pow(self, exponent: u32) -> Self {
        if exponent == 1 { self } else { Self::Power(Box::new(self), exponent) }
    }

    pub fn sqrt(self) -> Self {
        Self::Root(2, Box::new(self))
    }

    pub fn operand(self) -> Self {
        Self::Operand(Box::new(self))
    }

    /// As `Sum::size`.
    pub(super) fn size(&self) -> usize {
        let all = |parts: &[Self]| parts.iter().map(Self::size).sum();
        match self {
            Self::Written(_) | Self::Name(..) => 1,
            Self::Plain(sum) => sum.size(),
            Self::Function(_, parts) | Self::Terms(parts) | Self::Product(parts) | Self::Times(parts) => all(parts),
            Self::PlusMinus(pair) | Self::Fraction(pair) => all(&pair[..]),
            Self::Negative(inner) | Self::Power(inner, _) | Self::Root(_, inner) | Self::Operand(inner) => inner.size(),
        }
    }
}

macro_rules! plain {
    ($($type:ty: $value:ident => $sum:expr;)*) => {
        $(impl From<$type> for Expr {
            fn from($value: $type) -> Self {
                Self::Plain($sum)
            }
        })*
    };
}

plain! {
    Sum: sum => sum;
    &Sum: sum => sum.clone();
    Term: term => term.into();
    &Term: term => term.clone().into();
    Number: number => number.into();
    &Number: number => number.clone().into();
    i64: whole => Number::from(whole).into();
    Letter: letter => Term::letter(letter).into();
    &MultiPoly: poly => poly.into();
}
