//! Shares independent jobs among the cores, once they are worth waking a thread for.

use crate::error::Result;

/// A rough cost of a few operations on long numbers, for each bit of precision.
pub(super) const NANOSECONDS_PER_BIT: f64 = 15.0;
/// Nanoseconds of work below which one thread finishes before a second one has started.
const WORTH_SHARING: f64 = 150_000.0;

/// The results in the order of the items. `nanoseconds` is a rough cost of all jobs together.
pub(super) fn map<T: Send, U: Send>(
    items: Vec<T>,
    nanoseconds: f64,
    job: impl Fn(T) -> Result<U> + Sync + Send,
) -> Result<Vec<U>> {
    crate::threads::map(nanoseconds >= WORTH_SHARING, items, job)
}
