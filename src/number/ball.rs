//! Real balls: a midpoint, and a radius that bounds every error made so far.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use rug::float::{Constant, Round, Special};
use rug::ops::{AddAssignRound, AssignRound, MulAssignRound};
use rug::{Float, Rational};

const RADIUS_BITS: u32 = 32;

/// All reals within `radius` of `mid`. An operation works at the higher precision of its operands.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    mid: Float,
    radius: Float,
}

/// A short upper bound of `value`.
fn up<T>(value: T) -> Float
where
    Float: AssignRound<T, Round = Round, Ordering = Ordering>,
{
    Float::with_val_round(RADIUS_BITS, value, Round::Up).0
}

impl Ball {
    pub fn new(mid: Float, radius: &Float) -> Self {
        if mid.is_finite() && radius.is_finite() { Self { mid, radius: up(radius) } } else { Self::unbounded() }
    }

    pub fn point(mid: Float) -> Self {
        if mid.is_finite() { Self { mid, radius: Float::new(RADIUS_BITS) } } else { Self::unbounded() }
    }

    pub fn zero() -> Self {
        Self::point(Float::new(RADIUS_BITS))
    }

    /// The answer where nothing is known: a higher precision may do better.
    pub fn unbounded() -> Self {
        Self { mid: Float::new(RADIUS_BITS), radius: Float::with_val(RADIUS_BITS, Special::Infinity) }
    }

    /// Encloses anything that MPFR rounds correctly: an integer, a rational, a function of exact values.
    pub fn of<T>(precision: u32, value: T) -> Self
    where
        Float: AssignRound<T, Round = Round, Ordering = Ordering>,
    {
        let (mid, direction) = Float::with_val_round(precision, value, Round::Nearest);
        match (direction, mid.get_exp()) {
            (Ordering::Equal, _) => Self::point(mid),
            (_, Some(exponent)) if exponent > -(1 << 29) => {
                Self { mid, radius: Float::with_val::<u32>(RADIUS_BITS, 1) << exponent >> precision }
            }
            // An overflow, or so near an underflow that the error cannot be stated.
            _ => Self::unbounded(),
        }
    }

    pub fn pi(precision: u32) -> Self {
        Self::of(precision, Constant::Pi)
    }

    pub fn mid(&self) -> &Float {
        &self.mid
    }

    pub fn radius(&self) -> &Float {
        &self.radius
    }

    pub fn precision(&self) -> u32 {
        self.mid.prec()
    }

    /// The same ball, or a slightly wider one, with a midpoint of `precision` bits.
    pub fn with_precision(&self, precision: u32) -> Self {
        Self::of(precision, &self.mid).widened(&self.radius)
    }

    /// Whether all of `inner` surely lies strictly inside.
    pub fn surrounds(&self, inner: &Self) -> bool {
        (inner - &Self::point(self.mid.clone())).magnitude() < self.radius
    }

    pub fn widened(mut self, error: &Float) -> Self {
        self.radius.add_assign_round(error, Round::Up);
        if self.radius.is_finite() { self } else { Self::unbounded() }
    }

    pub fn is_bounded(&self) -> bool {
        self.radius.is_finite()
    }

    pub fn is_exactly_zero(&self) -> bool {
        self.mid.is_zero() && self.radius.is_zero()
    }

    pub fn contains_zero(&self) -> bool {
        self.mid.cmp_abs(&self.radius) != Some(Ordering::Greater)
    }

    /// The sign, if all of the ball has the same one.
    pub fn sign(&self) -> Option<Ordering> {
        if self.contains_zero() && !self.is_exactly_zero() { None } else { self.mid.cmp0() }
    }

    /// An upper bound of the absolute value.
    pub fn magnitude(&self) -> Float {
        self.magnitude_at(RADIUS_BITS)
    }

    /// An upper bound of the absolute value that has `precision` bits.
    pub fn magnitude_at(&self, precision: u32) -> Float {
        Float::with_val_round(precision, &*self.mid.as_abs() + &self.radius, Round::Up).0
    }

    /// A lower bound of the absolute value.
    pub fn least_magnitude(&self) -> Float {
        let gap = Float::with_val_round(RADIUS_BITS, &*self.mid.as_abs() - &self.radius, Round::Down).0;
        gap.max(&Float::new(RADIUS_BITS))
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        self * &Self::of(self.precision(), factor)
    }

    pub fn inverse(&self) -> Self {
        if self.contains_zero() {
            return Self::unbounded();
        }
        let least = self.least_magnitude();
        Self::of(self.precision(), self.mid.recip_ref()).widened(&up(&up(&self.radius / &least) / &least))
    }

    /// The real root. For an even index, the caller knows that the true value is not negative.
    pub fn root(&self, index: u32) -> Self {
        if self.contains_zero() {
            return Self::new(Float::new(self.precision()), &up(self.magnitude().root_ref(index)));
        }
        let root = match index {
            2 => Self::of(self.precision(), self.mid.sqrt_ref()),
            _ => Self::of(self.precision(), self.mid.root_ref(index)),
        };
        if self.radius.is_zero() {
            return root;
        }
        // |(1 + e)^(1/n) − 1| ≤ |e| for e ≥ −1.
        let error = up(&up(&self.radius / &self.least_magnitude()) * &root.magnitude());
        root.widened(&error)
    }

    pub fn cos(&self) -> Self {
        self.periodic(|mid| Self::of(mid.prec(), mid.cos_ref()))
    }

    pub fn sin(&self) -> Self {
        self.periodic(|mid| Self::of(mid.prec(), mid.sin_ref()))
    }

    /// For a function with values and slopes in [−1, 1].
    fn periodic(&self, function: impl Fn(&Float) -> Self) -> Self {
        if self.radius >= 1 {
            return Self::new(Float::new(self.precision()), &up(1));
        }
        function(&self.mid).widened(&self.radius)
    }

    /// Unbounded unless the ball lies strictly between −1 and 1.
    pub fn acos(&self) -> Self {
        let one = Self::of(self.precision(), 1);
        let sine_squared = &one - &(self * self);
        if sine_squared.sign() != Some(Ordering::Greater) {
            return Self::unbounded();
        }
        let slope = sine_squared.root(2).inverse().magnitude();
        Self::of(self.precision(), self.mid.acos_ref()).widened(&up(&slope * &self.radius))
    }

    pub fn atan(&self) -> Self {
        Self::of(self.precision(), self.mid.atan_ref()).widened(&self.radius)
    }

    fn joint_precision(&self, other: &Self) -> u32 {
        self.precision().max(other.precision())
    }
}

impl Add for &Ball {
    type Output = Ball;
    fn add(self, other: Self) -> Ball {
        Ball::of(self.joint_precision(other), &self.mid + &other.mid).widened(&self.radius).widened(&other.radius)
    }
}

impl Sub for &Ball {
    type Output = Ball;
    fn sub(self, other: Self) -> Ball {
        Ball::of(self.joint_precision(other), &self.mid - &other.mid).widened(&self.radius).widened(&other.radius)
    }
}

impl Mul for &Ball {
    type Output = Ball;
    fn mul(self, other: Self) -> Ball {
        if self.is_exactly_zero() || other.is_exactly_zero() {
            // An unbounded ball may come from a pole, which a zero does not cancel.
            return if self.is_bounded() && other.is_bounded() { Ball::zero() } else { Ball::unbounded() };
        }
        // The product is off by at most |a|·s + |b|·r + r·s, for the midpoints a, b and the radii r, s.
        let mut spread = self.magnitude();
        spread.mul_assign_round(&other.radius, Round::Up);
        let product = Ball::of(self.joint_precision(other), &self.mid * &other.mid).widened(&spread);
        spread.assign_round(&*other.mid.as_abs(), Round::Up);
        spread.mul_assign_round(&self.radius, Round::Up);
        product.widened(&spread)
    }
}

impl Neg for &Ball {
    type Output = Ball;
    fn neg(self) -> Ball {
        Ball { mid: -self.mid.clone(), radius: self.radius.clone() }
    }
}
