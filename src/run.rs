//! The handle that long loops ask whether to stop, and tell their progress.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use crate::error::{Error, ErrorKind, Result};
use crate::language::Text;

/// How far a stage of the work has come. A `total` of 0 means that the end is not known.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Progress {
    /// The key of its name in the catalogue.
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
    observer: Option<fn(Progress)>,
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

    /// For a front end that has no second thread to look at the progress.
    #[cfg(target_family = "wasm")]
    pub fn with_observer(self, observer: fn(Progress)) -> Self {
        Self { observer: Some(observer), ..self }
    }

    pub fn may_stop(&self) -> bool {
        self.deadline.is_some() || self.interrupt.is_some()
    }

    /// Costs a look at the clock under a timeout, and next to nothing otherwise.
    pub fn check(&self) -> Result<()> {
        if self.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(Error::new(ErrorKind::Interrupted, say!("run-interrupted")));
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
        self.observer.inspect(|observer| observer(Progress { stage, done, total }));
        self.check()
    }
}

fn timed_out(timeout: Duration) -> Error {
    Error::new(ErrorKind::Timeout, say!("run-timeout", seconds = Text::decimal(timeout.as_secs_f64())))
}

/// Runs one level of a recursion whose depth the input decides, on a new stack if this one runs low.
pub(crate) fn descend<T>(depth: usize, level: impl FnOnce() -> T) -> T {
    // Finding the stack's end reads a file on Linux, which shallow input should not pay for.
    if depth < 8 { level() } else { stacker::maybe_grow(256 << 10, 4 << 20, level) }
}
