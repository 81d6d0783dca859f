//! The operators of numbers and polynomials, for values and for references.

use std::cmp::Ordering;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::{Multivariate, Number, Polynomial};
use crate::error::Result;
use crate::run::Run;

/// An operator has no way to fail but to panic, as those of the integers do. No `Control` stops it.
#[track_caller]
fn unchecked<T>(operation: impl FnOnce(&Run) -> Result<T>) -> T {
    match operation(&Run::default()) {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

macro_rules! operators {
    ($type:ty: $($trait:ident $method:ident $assign_trait:ident $assign:ident = $operation:expr;)*) => {$(
        impl $trait<&$type> for &$type {
            type Output = $type;
            #[track_caller]
            fn $method(self, other: &$type) -> $type {
                let operation: fn(&$type, &$type, &Run) -> Result<$type> = $operation;
                unchecked(|run| operation(self, other, run))
            }
        }
        operators!(@by_reference $trait $method $type: $type, $type; $type, &$type; &$type, $type);
        operators!(@assign $assign_trait $assign $trait $method $type: $type, &$type);
    )*};
    (@by_reference $trait:ident $method:ident $type:ty: $($left:ty, $right:ty);*) => {$(
        impl $trait<$right> for $left {
            type Output = $type;
            #[track_caller]
            fn $method(self, other: $right) -> $type {
                <&$type as $trait<&$type>>::$method(&self, &other)
            }
        }
    )*};
    (@assign $assign_trait:ident $assign:ident $trait:ident $method:ident $type:ty: $($right:ty),*) => {$(
        impl $assign_trait<$right> for $type {
            #[track_caller]
            fn $assign(&mut self, other: $right) {
                *self = $trait::$method(&*self, other);
            }
        }
    )*};
}

operators! { Number:
    Add add AddAssign add_assign = |one, other, _| Ok(Number(&one.0 + &other.0));
    Sub sub SubAssign sub_assign = |one, other, _| Ok(Number(&one.0 - &other.0));
    Mul mul MulAssign mul_assign = |one, other, _| Ok(Number(&one.0 * &other.0));
    Div div DivAssign div_assign = |one, other, run| one.0.divided_by(&other.0, run).map(Number);
}

operators! { Polynomial:
    Add add AddAssign add_assign = Polynomial::plus;
    Sub sub SubAssign sub_assign = |one, other, run| one.plus(&-other, run);
    Mul mul MulAssign mul_assign = Polynomial::times;
    Div div DivAssign div_assign = |one, other, run| Ok(one.divided(other, run)?.0);
    Rem rem RemAssign rem_assign = |one, other, run| Ok(one.divided(other, run)?.1);
}

operators! { Multivariate:
    Add add AddAssign add_assign = |one, other, run| (&one.0 + &other.0).settled(run).map(Multivariate);
    Sub sub SubAssign sub_assign = |one, other, run| (&one.0 - &other.0).settled(run).map(Multivariate);
    Mul mul MulAssign mul_assign = |one, other, run| one.0.times(&other.0, run)?.settled(run).map(Multivariate);
}

impl Neg for &Multivariate {
    type Output = Multivariate;

    fn neg(self) -> Multivariate {
        Multivariate(-&self.0)
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        Number(-&self.0)
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        self.with(-&self.poly)
    }
}

macro_rules! folds {
    ($($type:ty),*) => {$(
        impl Neg for $type {
            type Output = $type;
            fn neg(self) -> $type {
                -&self
            }
        }
        folds!(@of $type: $type, &'a $type);
    )*};
    (@of $type:ty: $($item:ty),*) => {$(
        #[allow(clippy::extra_unused_lifetimes)]
        impl<'a> Sum<$item> for $type {
            fn sum<I: Iterator<Item = $item>>(terms: I) -> Self {
                terms.fold(Self::default(), Add::add)
            }
        }
        #[allow(clippy::extra_unused_lifetimes)]
        impl<'a> Product<$item> for $type {
            fn product<I: Iterator<Item = $item>>(factors: I) -> Self {
                factors.fold(Self::from(Number::from(1)), Mul::mul)
            }
        }
    )*};
}

folds!(Number, Polynomial, Multivariate);

/// True only by proof. [`Number::checked_eq`] tells a difference from a case that cannot be decided.
impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.0.equals(&other.0, &Run::default()) == Ok(true)
    }
}

/// Unequal numbers have an order only if both are real.
impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if self == other {
            return Some(Ordering::Equal);
        }
        let run = Run::default();
        (&self.0.to_real(&run).ok()?? - &other.0.to_real(&run).ok()??).sign(&run).ok()
    }
}

/// True only by proof, and not of polynomials in different letters.
impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.shared_variable(other).is_ok() && self.poly.equals(&other.poly, &Run::default()) == Ok(true)
    }
}

/// True only by proof.
impl PartialEq for Multivariate {
    fn eq(&self, other: &Self) -> bool {
        self.0.equals(&other.0, &Run::default()) == Ok(true)
    }
}
