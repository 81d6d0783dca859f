//! Replays the usual slips. One is named only if making it gives exactly what the pupil wrote.

mod equation;
mod formula;
mod rewrite;
mod scheme;

pub(super) use scheme::{with_sign_flipped, without_zeros};
