//! Balls around roots of unity. Each takes one product, when it is first needed.

use std::sync::OnceLock;

use super::radical::principal_root;
use crate::error::Result;
use crate::number::{Ball, ComplexBall};
use crate::run::Run;

/// The unit circle, with each quarter divided into equal steps.
pub(super) struct Circle {
    quarter: usize,
    precision: u32,
    /// For the first eighth, both ends included.
    points: Vec<OnceLock<ComplexBall>>,
}

impl Circle {
    pub fn new(steps_per_quarter: usize, precision: u32) -> Self {
        // A point is the product of two at half the angle, and each such level costs less than two bits.
        let precision = precision + 2 * steps_per_quarter.ilog2() + 4;
        Self { quarter: steps_per_quarter, precision, points: vec![OnceLock::new(); steps_per_quarter / 2 + 1] }
    }

    /// The point so many steps from 1. On an axis it is exact.
    pub fn point(&self, steps: usize, run: &Run) -> Result<ComplexBall> {
        let rest = steps % self.quarter;
        let ComplexBall { re, im } = self.in_first_eighth(rest.min(self.quarter - rest), run)?;
        let (cosine, sine) = if 2 * rest <= self.quarter { (re, im) } else { (im, re) };
        Ok(match steps / self.quarter % 4 {
            0 => ComplexBall { re: cosine.clone(), im: sine.clone() },
            1 => ComplexBall { re: -sine, im: cosine.clone() },
            2 => ComplexBall { re: -cosine, im: -sine },
            _ => ComplexBall { re: sine.clone(), im: -cosine },
        })
    }

    fn in_first_eighth(&self, steps: usize, run: &Run) -> Result<&ComplexBall> {
        if let Some(point) = self.points[steps].get() {
            return Ok(point);
        }
        run.check()?;
        let point = match steps {
            0 => Ball::of(self.precision, 1).into(),
            1 => self.first_step(run)?,
            _ => self.in_first_eighth(steps / 2, run)? * self.in_first_eighth(steps.div_ceil(2), run)?,
        };
        Ok(self.points[steps].get_or_init(|| point))
    }

    fn first_step(&self, run: &Run) -> Result<ComplexBall> {
        let i = ComplexBall { re: Ball::zero(), im: Ball::of(self.precision, 1) };
        principal_root(&i, self.quarter as u32, self.precision, run)
    }
}
