//! Shares work between threads when it is large enough. Results never depend on the number of threads.

use rayon::prelude::*;

use crate::error::Result;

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
    let results: Result<Vec<_>> = if items.len() > 1 && pays(degree) {
        items.into_par_iter().with_max_len(1).map(&task).collect()
    } else {
        items.into_iter().map(task).collect()
    };
    Ok(results?.into_iter().flatten().collect())
}
