//! The tasks in several letters.

mod factors;
pub(crate) mod formula;
pub(crate) mod roots;
pub(crate) mod schemes;
mod setup;
pub(crate) mod worked;

pub(crate) use factors::{CommonFactor, factor, gcd};
pub(crate) use setup::{Setup, main_variable, takes_one_variable};
