use std::borrow::Borrow;
use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::error::Result;
use crate::jobs::in_time;
use crate::run::Run;

thread_local! {
    static CURRENT: RefCell<Run> = RefCell::default();
}

/// Does `work` under the `Control` that this thread is in. Work that may have to stop gets copies of its two inputs, and
/// a thread that can be left behind in the middle of a huge product.
pub(super) fn controlled<A, B, R>(
    one: &A,
    other: &B,
    work: impl FnOnce(&A, &B, &Run) -> Result<R> + Send + 'static,
) -> Result<R>
where
    A: ToOwned<Owned: Send + 'static> + ?Sized,
    B: Clone + Send + 'static,
    R: Send + 'static,
{
    let run = CURRENT.with_borrow(Run::clone);
    if !run.may_stop() {
        return work(one, other, &run);
    }
    let (one, other) = (one.to_owned(), other.clone());
    in_time(&run, None, move |run| work(one.borrow(), &other, run))
}

/// Calls `work` under the current control, and a further `timeout`.
pub(super) fn within<T>(timeout: Option<Duration>, work: impl FnOnce() -> T) -> T {
    under(CURRENT.with_borrow(|run| run.with_timeout(timeout)), work)
}

fn under<T>(run: Run, work: impl FnOnce() -> T) -> T {
    /// Puts the outer run back, even after a panic.
    struct Outer(Run);

    impl Drop for Outer {
        fn drop(&mut self) {
            CURRENT.set(std::mem::take(&mut self.0));
        }
    }

    let _outer = Outer(CURRENT.replace(run));
    work()
}

/// A deadline, and a handle to cancel, for any calls of this crate.
///
/// ```
/// use horner::{Control, ErrorKind, Polynomial};
/// use std::time::Duration;
///
/// let control = Control::new().with_timeout(Duration::from_secs(60));
/// let roots = control.run(|| "x^5 - x + 1".parse::<Polynomial>()?.roots(100))?;
/// assert_eq!(roots.len(), 5);
///
/// let handle = control.clone();
/// std::thread::spawn(move || handle.cancel()).join().unwrap();
/// let error = control.run(|| "x^5 - x + 1".parse::<Polynomial>()).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Interrupted);
/// # Ok::<(), horner::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Control {
    timeout: Option<Duration>,
    deadline: Option<Instant>,
    cancelled: Arc<AtomicBool>,
}

impl Control {
    /// Stops nothing until it is cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives each [`run`](Self::run) this much time.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// Ends every [`run`](Self::run) at this moment.
    #[must_use]
    pub fn with_deadline(self, deadline: Instant) -> Self {
        Self { deadline: Some(deadline), ..self }
    }

    /// Stops the runs of this control and of its clones, now and for good. Any thread may call it.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Calls `work`. In it, each function of this crate that returns a `Result` fails with
    /// [`Timeout`](crate::ErrorKind::Timeout) or [`Interrupted`](crate::ErrorKind::Interrupted) once it should stop.
    ///
    /// That holds for the calls on this thread. Each works on another thread, in rayon's global pool, and returns soon
    /// after it should stop, even if that thread has a product of huge numbers to finish. Operators and `Display` cannot
    /// fail, and so do not stop. Inside another `run`, only the inner control counts.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> T {
        let left = self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        let run = Run::default().with_interrupt(self.cancelled.clone()).with_timeout(self.timeout).with_timeout(left);
        under(run, work)
    }
}
