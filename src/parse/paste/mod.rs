//! What comes along when a polynomial is copied from a program or a worksheet. Each step takes tokens to tokens.

pub(super) mod lines;
pub(super) mod spelling;
pub(super) mod surroundings;
pub(super) mod units;
