//! Whether a result is right and finished, for each task.

mod divide;
mod factor;
mod form;
mod powers;
mod roots;
mod roots_in_letters;
mod set;
mod value;

pub(super) use divide::Split;
pub(super) use roots::RootClaim;
