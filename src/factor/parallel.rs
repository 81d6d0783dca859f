//! Shares work between threads when it is large enough. Results never depend on the number of threads.

use crate::error::Result;
use crate::threads;

/// Work on a polynomial of lower degree is over before another thread has woken up.
const PARALLEL_DEGREE: usize = 64;

pub(super) fn pays(degree: usize) -> bool {
    degree >= PARALLEL_DEGREE
}

/// The results for all items, in order. `degree` is that of all of them together.
pub(super) fn flat_map<T: Send, U: Send>(
    degree: usize,
    items: Vec<T>,
    task: impl Fn(T) -> Result<Vec<U>> + Sync,
) -> Result<Vec<U>> {
    Ok(threads::map(pays(degree), items, task)?.into_iter().flatten().collect())
}
