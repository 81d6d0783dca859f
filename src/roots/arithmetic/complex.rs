//! Complex numbers over doubles or over lanes of them.

use std::ops::{Add, Mul, Sub};

use super::{LANES, Lanes, Real, spread};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Complex<T = f64> {
    pub re: T,
    pub im: T,
}

impl<T: Real> Complex<T> {
    #[inline(always)]
    pub fn splat(value: Complex) -> Self {
        Self { re: T::splat(value.re), im: T::splat(value.im) }
    }

    #[inline(always)]
    pub fn real(re: T) -> Self {
        Self { re, im: T::splat(0.0) }
    }

    #[inline(always)]
    pub fn zero() -> Self {
        Self::real(T::splat(0.0))
    }

    #[inline(always)]
    pub fn conjugate(self) -> Self {
        Self { re: self.re, im: T::splat(0.0).minus(self.im) }
    }

    /// The square of the absolute value.
    #[inline(always)]
    pub fn norm(self) -> T {
        self.re.times(self.re).plus_product(self.im, self.im)
    }

    /// |re| + |im|, which is within a factor of √2 of the absolute value and does not overflow.
    #[inline(always)]
    pub fn taxicab(self) -> T {
        self.re.absolute().plus(self.im.absolute())
    }

    #[inline(always)]
    pub fn scaled(self, factor: T) -> Self {
        Self { re: self.re.times(factor), im: self.im.times(factor) }
    }

    /// `self` times the conjugate of `other`.
    #[inline(always)]
    pub fn times_conjugate(self, other: Self) -> Self {
        Self::zero().plus_times_conjugate(self, other)
    }

    /// `self` plus `left` times the conjugate of `right`.
    #[inline(always)]
    pub fn plus_times_conjugate(self, left: Self, right: Self) -> Self {
        Self {
            re: self.re.plus_product(left.re, right.re).plus_product(left.im, right.im),
            im: self.im.plus_product(left.im, right.re).minus_product(left.re, right.im),
        }
    }

    #[inline(always)]
    pub fn over(self, divisor: Self) -> Self {
        // The first scaling keeps the norm from overflowing.
        let shrink = T::splat(1.0).over(divisor.taxicab());
        let unit = divisor.scaled(shrink);
        self.times_conjugate(unit).scaled(shrink.over(unit.norm()))
    }
}

impl<L: Lanes> Complex<L> {
    /// One value for each lane. Lanes beyond the items repeat the last one.
    #[inline(always)]
    pub fn gather<T>(items: &[T], value: impl Fn(&T) -> Complex) -> Self {
        Self { re: L::load(spread(items, |item| value(item).re)), im: L::load(spread(items, |item| value(item).im)) }
    }

    #[inline(always)]
    pub fn scatter(self) -> [Complex; LANES] {
        let (re, im) = (self.re.store(), self.im.store());
        std::array::from_fn(|lane| Complex { re: re[lane], im: im[lane] })
    }
}

impl<T: Real> Add for Complex<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re.plus(other.re), im: self.im.plus(other.im) }
    }
}

impl<T: Real> Sub for Complex<T> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re.minus(other.re), im: self.im.minus(other.im) }
    }
}

impl<T: Real> Mul for Complex<T> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: self.re.times(other.re).minus_product(self.im, other.im),
            im: self.re.times(other.im).plus_product(self.im, other.re),
        }
    }
}
