//! Knuth's linear congruential generator. Seeds are fixed, so that every run takes the same course.

use super::{Field, ModPoly};

#[derive(Default)]
pub(crate) struct Random(u64);

impl Random {
    pub fn seeded(seed: u64) -> Self {
        Self(seed)
    }

    pub fn word(&mut self) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 32) as u32
    }

    pub fn polynomial(&mut self, field: Field, length: usize) -> ModPoly {
        ModPoly::new(field, (0..length).map(|_| field.reduce(self.word().into())).collect())
    }
}
