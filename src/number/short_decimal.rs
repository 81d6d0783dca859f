//! A decimal that fits machine words, as a measurement does.

/// ±`units` / 10^`places`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ShortDecimal {
    pub negative: bool,
    pub units: u64,
    pub places: u32,
}

impl ShortDecimal {
    /// The units have no more digits than this.
    pub const MOST_DIGITS: u32 = 19;
    /// Up to here a power of ten is an exact double.
    pub const MOST_PLACES: u32 = 22;

    #[cfg(test)]
    pub fn to_number(self) -> super::Number {
        let size = super::power_of_ten(-i64::from(self.places)) * self.units;
        (if self.negative { -size } else { size }).into()
    }
}
