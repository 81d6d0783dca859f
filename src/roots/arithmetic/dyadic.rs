//! Complex binary fractions. Sums and products are exact, and every rounding is asked for by name.

use std::borrow::Cow;
use std::ops::{Add, AddAssign, Mul, MulAssign, Sub};

use rug::{Float, Integer};

use super::{Complex, Wide, power_of_two};
use crate::number::{Ball, ComplexBall};

/// (`re` + `im`·i) · 2^`exponent`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Dyadic {
    pub re: Integer,
    pub im: Integer,
    pub exponent: i64,
}

impl Dyadic {
    pub fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    pub fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    /// The bits of the longer part.
    pub fn length(&self) -> i64 {
        // GMP's own count is a call that serves every base, and this is the innermost step of Horner's scheme.
        let bits = |part: &Integer| {
            let words = part.as_limbs();
            words.last().map_or(0, |last| 8 * size_of_val(words) as i64 - i64::from(last.leading_zeros()))
        };
        bits(&self.re).max(bits(&self.im))
    }

    /// Both parts are below 2^`top`, and unless the number is zero one is at least half of that.
    pub fn top(&self) -> i64 {
        self.length() + self.exponent
    }

    pub fn size(&self) -> f64 {
        self.to_wide().size()
    }

    /// With a relative error below 2⁻⁵².
    pub fn to_wide(&self) -> Wide {
        let length = self.length();
        let part = |part: &Integer| {
            let (mantissa, exponent) = part.to_f64_exp();
            mantissa * power_of_two(i64::from(exponent) - length)
        };
        Wide::new(Complex { re: part(&self.re), im: part(&self.im) }, length + self.exponent)
    }

    /// The leading 53 bits of each part and the next 53, in multiples of 2^`unit`.
    pub fn to_double_double(&self, unit: i64) -> (Complex, Complex) {
        let high = self.to_wide();
        if self.length() <= i64::from(f64::MANTISSA_DIGITS) {
            return (high.in_units(unit), Complex::zero());
        }
        let high = Self::from(high);
        (high.to_wide().in_units(unit), (self - &high).to_wide().in_units(unit))
    }

    /// Each part rounded down to a multiple of 2^`grid`: an error below √2 · 2^`grid`.
    pub fn on_grid(mut self, grid: i64) -> Self {
        if grid > self.exponent {
            let shift = (grid - self.exponent).min(self.length() + 1) as usize;
            self.re >>= shift;
            if !self.is_real() {
                self.im >>= shift;
            }
            self.exponent = grid;
        }
        self
    }

    /// A real number rounded to the nearest multiple of 2^`grid`.
    pub fn nearest_on_grid(self, grid: i64) -> Self {
        if grid <= self.exponent {
            return self;
        }
        (&self + &Self { re: 1.into(), im: 0.into(), exponent: grid - 1 }).on_grid(grid)
    }

    /// `on_grid`, without a copy of the bits that are dropped.
    pub fn cut_at(&self, grid: i64) -> Cow<'_, Self> {
        if grid <= self.exponent {
            return Cow::Borrowed(self);
        }
        let shift = (grid - self.exponent).min(self.length() + 1) as usize;
        Cow::Owned(Self { re: (&self.re >> shift).into(), im: (&self.im >> shift).into(), exponent: grid })
    }

    pub fn square(&self) -> Self {
        if self.is_real() {
            return Self { re: self.re.square_ref().into(), im: Integer::new(), exponent: 2 * self.exponent };
        }
        let re = Integer::from(&self.re + &self.im) * Integer::from(&self.re - &self.im);
        Self { re, im: Integer::from(&self.re * &self.im) << 1u32, exponent: 2 * self.exponent }
    }

    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: (-&self.im).into(), exponent: self.exponent }
    }

    /// With a relative error below 2^−`bits`.
    pub fn rounded(self, bits: i64) -> Self {
        let grid = self.top() - bits - 2;
        self.on_grid(grid)
    }

    /// With a relative error below 2^−`bits`. The divisor is not zero.
    pub fn over(&self, divisor: &Self, bits: i64) -> Self {
        let bits = bits.max(0) + 3;
        let [mut top, mut divisor] = [self, divisor].map(|part| part.cut_at(part.top() - bits - 2).into_owned());
        if !divisor.is_real() {
            top = (&top * &divisor.conjugate()).rounded(bits);
            let norm =
                Self { re: divisor.re.square() + divisor.im.square(), im: 0.into(), exponent: 2 * divisor.exponent };
            divisor = norm.rounded(bits);
        }
        let shift = (bits + 3 + divisor.length() - top.length()).max(0);
        let part = |part: Integer| (part << shift as usize) / &divisor.re;
        Self { re: part(top.re), im: part(top.im), exponent: top.exponent - shift - divisor.exponent }
    }

    /// The square around the disc with this centre and a radius of that size, at a precision of at least `bits`.
    pub fn to_ball(&self, radius: f64, bits: u32) -> ComplexBall {
        let radius = Float::with_val(2, 1) << radius.ceil() as isize;
        let part = |part: &Integer| {
            Ball::new(Float::with_val(part.significant_bits().max(bits), part) << self.exponent as isize, &radius)
        };
        ComplexBall { re: part(&self.re), im: part(&self.im) }
    }

    /// The centre of a bounded ball, with a relative error below 2^−`bits`.
    pub fn from_ball(ball: &ComplexBall, bits: i64) -> Self {
        let exact = |part: &Ball| part.mid().to_integer_exp().unwrap_or_default();
        let ((re, re_exponent), (im, im_exponent)) = (exact(&ball.re), exact(&ball.im));
        let re = Self { re, im: 0.into(), exponent: re_exponent.into() };
        (&re + &Self { re: 0.into(), im, exponent: im_exponent.into() }).rounded(bits)
    }

    fn combined(&self, other: &Self, operation: impl Fn(Integer, &Integer) -> Integer) -> Self {
        let exponent = match (self.is_zero(), other.is_zero()) {
            (true, _) => other.exponent,
            (_, true) => self.exponent,
            _ => self.exponent.min(other.exponent),
        };
        let aligned = |part: &Integer, own: i64| Integer::from(part << (own - exponent).max(0) as usize);
        let part = |left: &Integer, right: &Integer| {
            let left = aligned(left, self.exponent);
            if other.exponent == exponent {
                operation(left, right)
            } else {
                operation(left, &aligned(right, other.exponent))
            }
        };
        Self { re: part(&self.re, &other.re), im: part(&self.im, &other.im), exponent }
    }
}

impl From<Integer> for Dyadic {
    fn from(re: Integer) -> Self {
        Self { re, ..Self::default() }
    }
}

impl From<Wide> for Dyadic {
    /// With a relative error below 2⁻⁵⁹.
    fn from(value: Wide) -> Self {
        const KEPT_BITS: i64 = 61;
        let Complex { re, im } = value.mantissa.scaled(power_of_two(KEPT_BITS));
        Self { re: (re as i64).into(), im: (im as i64).into(), exponent: value.exponent - KEPT_BITS }
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: Self) -> Dyadic {
        self.combined(other, |left, right| left + right)
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;
    fn sub(self, other: Self) -> Dyadic {
        self.combined(other, |left, right| left - right)
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: Self) -> Dyadic {
        Dyadic {
            re: Integer::from(&self.re * &other.re) - &self.im * &other.im,
            im: Integer::from(&self.re * &other.im) + &self.im * &other.re,
            exponent: self.exponent + other.exponent,
        }
    }
}

impl AddAssign<&Dyadic> for Dyadic {
    fn add_assign(&mut self, other: &Self) {
        if self.is_zero() {
            return self.clone_from(other);
        }
        for (part, addend) in [(&mut self.re, &other.re), (&mut self.im, &other.im)] {
            match other.exponent - self.exponent {
                _ if part.is_zero() && addend.is_zero() => {}
                shift @ ..=0 => {
                    *part <<= -shift as usize;
                    *part += addend;
                }
                shift => *part += Integer::from(addend << shift as usize),
            }
        }
        self.exponent = self.exponent.min(other.exponent);
    }
}

impl MulAssign<&Dyadic> for Dyadic {
    fn mul_assign(&mut self, other: &Self) {
        if self.is_real() && other.is_real() {
            self.re *= &other.re;
            self.exponent += other.exponent;
        } else {
            *self = &*self * other;
        }
    }
}
