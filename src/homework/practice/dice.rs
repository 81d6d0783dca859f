//! The generator of every draw.

/// SplitMix64 (Steele, Lea and Flood 2014).
#[derive(Clone)]
pub(super) struct Dice {
    state: u64,
    /// How much wider than usual the ranges are. It grows when a sheet runs out of exercises.
    pub reach: usize,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self { state: seed, reach: 0 }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut mixed = (self.state ^ (self.state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    /// From 1 to `largest`, or further by the reach.
    pub fn positive(&mut self, largest: usize) -> i128 {
        self.below(largest + self.reach) as i128 + 1
    }

    /// As `positive`, with either sign.
    pub fn signed(&mut self, largest: usize) -> i128 {
        self.positive(largest) * self.pick(&[1, -1])
    }

    /// Draws until `draw` gives something.
    pub fn until<T>(&mut self, mut draw: impl FnMut(&mut Self) -> Option<T>) -> T {
        loop {
            if let Some(drawn) = draw(self) {
                return drawn;
            }
        }
    }
}
