//! Exact numbers, the balls that enclose them, and their rounding to decimals.

mod arithmetic;
mod ball;
mod complex_ball;
mod decide;
mod decimal;
mod digits;
mod exact;
mod functions;
mod identity;
mod recognise;
mod rounded;
mod separation;
mod short_decimal;
mod surd;
#[cfg(test)]
mod tests;
mod tie;

pub(crate) use ball::Ball;
pub(crate) use complex_ball::ComplexBall;
pub(crate) use decide::optional;
pub(crate) use decimal::{Decimal, bits_for_digits, decimal_places, power_of_ten};
pub(crate) use digits::{TWO_CORE_BITS, digits_of, push_digits, push_word};
pub(crate) use exact::{Formula, Number, Operation, square_root_rank};
pub(crate) use identity::{Expansion, components};
pub(crate) use recognise::simple_fraction;
pub(crate) use rounded::{Rounded, Value};
pub(crate) use short_decimal::ShortDecimal;
pub(crate) use surd::{Surd, Term};
pub(crate) use tie::Nearest;
