//! Balls around roots of unity. Each cosine is computed once, when it is first needed.

use std::sync::OnceLock;

use rug::Float;

use crate::number::{Ball, ComplexBall};

/// The unit circle, with each quarter divided into equal steps.
pub(super) struct Circle {
    precision: u32,
    /// For the first quarter, both ends included.
    cosines: Vec<OnceLock<Ball>>,
}

impl Circle {
    pub fn new(steps_per_quarter: usize, precision: u32) -> Self {
        Self { precision, cosines: vec![OnceLock::new(); steps_per_quarter + 1] }
    }

    /// The point so many steps from 1. On an axis it is exact.
    pub fn point(&self, steps: usize) -> ComplexBall {
        let quarter = self.cosines.len() - 1;
        ComplexBall { re: self.cosine(steps), im: self.cosine(steps + 3 * quarter) }
    }

    fn cosine(&self, steps: usize) -> Ball {
        let quarter = self.cosines.len() - 1;
        let steps = steps % (4 * quarter);
        let steps = steps.min(4 * quarter - steps);
        if steps > quarter {
            return -&self.cosine(2 * quarter - steps);
        }
        let compute = || Ball::of(self.precision, Float::with_val(u32::BITS, steps).cos_u_ref(4 * quarter as u32));
        self.cosines[steps].get_or_init(compute).clone()
    }
}
