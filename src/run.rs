//! The handle that long loops ask whether to stop, and tell their progress.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use crate::error::{Error, ErrorKind, Result};

/// How far a stage of the work has come. A `total` of 0 means that the end is not known.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Progress {
    pub stage: &'static str,
    pub done: usize,
    pub total: usize,
}

/// The default never stops, and reports to nobody.
#[derive(Clone, Debug, Default)]
pub(crate) struct Run {
    deadline: Option<(Instant, Duration)>,
    interrupt: Option<Arc<AtomicBool>>,
    progress: Option<Arc<Mutex<Progress>>>,
}

impl Run {
    /// The same run, which also ends `timeout` from now.
    pub fn with_timeout(&self, timeout: Option<Duration>) -> Self {
        let deadline = timeout.and_then(|timeout| Some((Instant::now().checked_add(timeout)?, timeout)));
        Self { deadline: deadline.into_iter().chain(self.deadline).min(), ..self.clone() }
    }

    pub fn with_interrupt(self, flag: Arc<AtomicBool>) -> Self {
        Self { interrupt: Some(flag), ..self }
    }

    pub fn with_progress(self, progress: Option<Arc<Mutex<Progress>>>) -> Self {
        Self { progress, ..self }
    }

    /// Costs a look at the clock under a timeout, and next to nothing otherwise.
    pub fn check(&self) -> Result<()> {
        if self.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(Error::new(ErrorKind::Interrupted, "interrupted"));
        }
        match self.deadline {
            Some((deadline, timeout)) if Instant::now() >= deadline => Err(timed_out(timeout)),
            _ => Ok(()),
        }
    }

    /// Tells the progress, then checks whether to stop.
    pub fn report(&self, stage: &'static str, done: usize, total: usize) -> Result<()> {
        if let Some(Ok(mut progress)) = self.progress.as_ref().map(|shared| shared.try_lock()) {
            *progress = Progress { stage, done, total };
        }
        self.check()
    }
}

pub(crate) fn timed_out(timeout: Duration) -> Error {
    Error::new(ErrorKind::Timeout, format!("no result within the timeout of {} s", timeout.as_secs_f64()))
}

/// Runs one level of a recursion whose depth the input decides, on a new stack if this one runs low.
pub(crate) fn descend<T>(depth: usize, level: impl FnOnce() -> T) -> T {
    // Finding the stack's end reads a file on Linux, which shallow input should not pay for.
    if depth < 8 { level() } else { stacker::maybe_grow(256 << 10, 4 << 20, level) }
}

/// Maps `items` on all cores, in their order.
///
/// The workers are threads of their own, outside rayon's pool. A pool thread that waits inside one item would take
/// up another, and the first item's time would run out while it did.
pub(crate) fn map_independently<T: Sync, R: Send>(items: &[T], each: impl Fn(&T) -> R + Sync) -> Vec<R> {
    if items.len() <= 1 {
        return items.iter().map(each).collect();
    }
    let next = AtomicUsize::new(0);
    let work = || {
        let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < items.len());
        std::iter::from_fn(take).map(|index| (index, each(&items[index]))).collect::<Vec<_>>()
    };
    let mut results = std::thread::scope(|scope| {
        let others: Vec<_> = (1..rayon::current_num_threads().min(items.len())).map(|_| scope.spawn(work)).collect();
        let own = work();
        let joined =
            others.into_iter().flat_map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        own.into_iter().chain(joined).collect::<Vec<_>>()
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Turns a panic into an error, so that a fault of ours on one line or row loses none of the others.
pub(crate) fn contained<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let fault = || Error::limit("this met a fault in horner itself").with_help("please report the input");
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).unwrap_or_else(|_| Err(fault()))
}
