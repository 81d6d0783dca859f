//! Complex balls as rectangles, so that a real number keeps an imaginary part of exactly zero.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use rug::float::Round;
use rug::{Float, Rational};

use super::Ball;

#[derive(Clone, Debug)]
pub(crate) struct ComplexBall {
    pub re: Ball,
    pub im: Ball,
}

impl From<Ball> for ComplexBall {
    fn from(re: Ball) -> Self {
        Self { re, im: Ball::zero() }
    }
}

impl ComplexBall {
    pub fn contains_zero(&self) -> bool {
        self.re.contains_zero() && self.im.contains_zero()
    }

    /// An upper bound of the absolute value.
    pub fn magnitude(&self) -> Float {
        Float::with_val_round(32, self.re.magnitude().hypot_ref(&self.im.magnitude()), Round::Up).0
    }

    pub fn is_bounded(&self) -> bool {
        self.re.is_bounded() && self.im.is_bounded()
    }

    /// The larger of the two radii.
    pub fn radius(&self) -> &Float {
        if self.re.radius() < self.im.radius() { self.im.radius() } else { self.re.radius() }
    }

    pub fn map(&self, change: impl Fn(&Ball) -> Ball) -> Self {
        Self { re: change(&self.re), im: change(&self.im) }
    }

    pub fn conjugate(&self) -> Self {
        Self { re: self.re.clone(), im: -&self.im }
    }

    fn norm(&self) -> Ball {
        &(&self.re * &self.re) + &(&self.im * &self.im)
    }

    pub fn inverse(&self) -> Self {
        if self.im.is_exactly_zero() {
            return self.re.inverse().into();
        }
        &self.conjugate() * &self.norm().inverse().into()
    }

    /// For an exponent of at least 1.
    pub fn pow(&self, exponent: u32) -> Self {
        (0..exponent.ilog2()).rev().fold(self.clone(), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * self } else { square }
        })
    }

    /// The principal root. Unbounded where the ball straddles the cut along the negative axis.
    pub fn root(&self, index: u32) -> Self {
        let modulus = self.norm().root(2).root(index);
        let angle = self.argument().scaled(&Rational::from((1, index)));
        Self { re: &modulus * &angle.cos(), im: &modulus * &angle.sin() }
    }

    fn argument(&self) -> Ball {
        let pi = || Ball::pi(self.re.precision().max(self.im.precision()));
        let slope = || (&self.im * &self.re.inverse()).atan();
        let from_axis = |sign: i32| &pi().scaled(&Rational::from((sign, 2))) - &(&self.re * &self.im.inverse()).atan();
        // Dividing by the smaller part would magnify the errors.
        let is_flat = self.re.least_magnitude() >= self.im.least_magnitude();
        match (self.re.sign(), self.im.sign()) {
            (Some(Ordering::Greater), _) if is_flat => slope(),
            (Some(Ordering::Less), Some(Ordering::Less)) if is_flat => &slope() - &pi(),
            (Some(Ordering::Less), Some(_)) if is_flat => &slope() + &pi(),
            (_, Some(Ordering::Greater)) => from_axis(1),
            (_, Some(Ordering::Less)) => from_axis(-1),
            _ => Ball::unbounded(),
        }
    }
}

impl Add for &ComplexBall {
    type Output = ComplexBall;
    fn add(self, other: Self) -> ComplexBall {
        ComplexBall { re: &self.re + &other.re, im: &self.im + &other.im }
    }
}

impl Sub for &ComplexBall {
    type Output = ComplexBall;
    fn sub(self, other: Self) -> ComplexBall {
        ComplexBall { re: &self.re - &other.re, im: &self.im - &other.im }
    }
}

impl Mul for &ComplexBall {
    type Output = ComplexBall;
    fn mul(self, other: Self) -> ComplexBall {
        if self.im.is_exactly_zero() && other.im.is_exactly_zero() {
            return (&self.re * &other.re).into();
        }
        ComplexBall {
            re: &(&self.re * &other.re) - &(&self.im * &other.im),
            im: &(&self.re * &other.im) + &(&self.im * &other.re),
        }
    }
}
