//! Independent pieces of work, each with its own timeout, none of which can hold up or lose the others.
//!
//! One huge operation in GMP cannot be interrupted. So work that may have to stop runs on a thread that can be left
//! behind: its caller gets the error at once, and the thread ends when it next asks whether to stop.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, Thread};
use std::time::Duration;

use crate::error::{Error, Result};
use crate::run::Run;
use crate::threads::{self, Straggler};

/// How often results are collected. A job that should stop has from one look to the next to do so by itself.
const TICK: Duration = Duration::from_millis(40);
/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Does `work` under `timeout`, and returns soon after the run ends even if the work does not.
pub(crate) fn in_time<R: Send + 'static>(
    run: &Run,
    timeout: Option<Duration>,
    work: impl FnOnce(&Run) -> Result<R> + Send + 'static,
) -> Result<R> {
    Jobs::start(vec![work], timeout, run, |work, run| work(run)).next().expect("each item has a result")
}

/// Yields the results in the order of the items. The work goes on, on all cores, between the calls.
///
/// The workers are threads of their own, outside rayon's pool. A pool thread that waits inside one item would take
/// up another, and the first item's time would run out while it did.
pub(crate) struct Jobs<T, R> {
    shared: Arc<Shared<T, R>>,
    given: usize,
    /// Without workers, each item is done when its result is asked for.
    has_workers: bool,
}

type Job<T, R> = dyn Fn(T, &Run) -> Result<R> + Send + Sync;

struct Shared<T, R> {
    slots: Vec<Mutex<Slot<T, R>>>,
    job: Box<Job<T, R>>,
    run: Run,
    timeout: Option<Duration>,
    started: AtomicUsize,
    ended: AtomicUsize,
    caller: Thread,
}

enum Slot<T, R> {
    Waiting(T),
    /// `is_warned` once it has been seen to run on although it should stop.
    Running {
        run: Run,
        is_warned: bool,
    },
    Done(Result<R>),
    /// With the error until that is given out. The straggler counts until its thread comes back.
    Abandoned(Option<Error>, Option<Straggler>),
    Given,
}

impl<T: Send + 'static, R: Send + 'static> Jobs<T, R> {
    pub fn start(
        items: Vec<T>,
        timeout: Option<Duration>,
        run: &Run,
        job: impl Fn(T, &Run) -> Result<R> + Send + Sync + 'static,
    ) -> Self {
        let workers = match items.len() {
            0 | 1 => items.len().min((timeout.is_some() || run.may_stop()).into()),
            count => count.min(threads::available()),
        };
        let slots = items.into_iter().map(|item| Mutex::new(Slot::Waiting(item))).collect();
        let (job, run, caller, [started, ended]) = (Box::new(job), run.clone(), thread::current(), Default::default());
        let shared = Arc::new(Shared { slots, job, run, timeout, started, ended, caller });
        let has_workers = (0..workers).take_while(|_| add_worker(&shared)).count() > 0;
        Self { shared, given: 0, has_workers }
    }

    /// Whether the next result, or the end, can be had without waiting.
    pub fn is_ready(&self) -> bool {
        let is_over = |slot| matches!(*lock(slot), Slot::Done(_) | Slot::Abandoned(..));
        self.shared.slots.get(self.given).is_none_or(is_over)
    }

    fn abandon_overdue(&mut self) {
        let started = self.shared.started.load(Ordering::Relaxed);
        for slot in self.shared.slots.iter().take(started).skip(self.given) {
            let mut slot = lock(slot);
            if let Slot::Running { run, is_warned } = &mut *slot
                && let Err(error) = run.check()
                && std::mem::replace(is_warned, true)
                && let Some(straggler) = Straggler::admit()
            {
                *slot = Slot::Abandoned(Some(error), Some(straggler));
                self.shared.ended.fetch_add(1, Ordering::Relaxed);
                self.has_workers &= add_worker(&self.shared);
            }
        }
    }
}

impl<T: Send + 'static, R: Send + 'static> Iterator for Jobs<T, R> {
    type Item = Result<R>;

    fn next(&mut self) -> Option<Result<R>> {
        while !self.is_ready() {
            if self.has_workers || !self.shared.do_next() {
                if self.shared.ended.load(Ordering::Acquire) < self.shared.slots.len() {
                    thread::park_timeout(TICK);
                }
                self.abandon_overdue();
            }
        }
        let mut slot = lock(self.shared.slots.get(self.given)?);
        self.given += 1;
        if let Slot::Abandoned(error, _) = &mut *slot {
            return error.take().map(Err);
        }
        if let Slot::Done(result) = std::mem::replace(&mut *slot, Slot::Given) { Some(result) } else { None }
    }
}

/// Items that nobody waits for are not begun.
impl<T, R> Drop for Jobs<T, R> {
    fn drop(&mut self) {
        self.shared.started.fetch_max(self.shared.slots.len(), Ordering::Relaxed);
    }
}

/// False if the system refuses a thread.
fn add_worker<T: Send + 'static, R: Send + 'static>(shared: &Arc<Shared<T, R>>) -> bool {
    let shared = shared.clone();
    thread::Builder::new().stack_size(STACK_BYTES).spawn(move || while shared.do_next() {}).is_ok()
}

impl<T, R> Shared<T, R> {
    /// False if no item is left, or if this thread has been replaced meanwhile.
    fn do_next(&self) -> bool {
        let Some(slot) = self.slots.get(self.started.fetch_add(1, Ordering::Relaxed)) else { return false };
        let run = self.run.with_timeout(self.timeout);
        let running = Slot::Running { run: run.clone(), is_warned: false };
        let Slot::Waiting(item) = std::mem::replace(&mut *lock(slot), running) else { return false };
        let result = self.run.check().and_then(|()| contained(|| (self.job)(item, &run)));
        match &mut *lock(slot) {
            Slot::Abandoned(_, straggler) => {
                *straggler = None;
                return false;
            }
            slot => *slot = Slot::Done(result),
        }
        if self.ended.fetch_add(1, Ordering::AcqRel) + 1 == self.slots.len() {
            self.caller.unpark();
        }
        true
    }
}

fn lock<S>(slot: &Mutex<S>) -> MutexGuard<'_, S> {
    slot.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Turns a panic into an error, so that a fault of ours on one line or row loses none of the others.
fn contained<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let fault = || Error::limit(say!("own-fault")).with_help(say!("own-fault-help"));
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).unwrap_or_else(|_| Err(fault()))
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicBool;
    use std::sync::mpsc;

    use super::*;
    use crate::error::ErrorKind;

    /// The stuck items wait for a message that is sent only after all results are in.
    #[test]
    fn work_that_cannot_stop_is_left_behind() {
        let (releases, stuck): (Vec<mpsc::Sender<()>>, Vec<_>) = (0..3).map(|_| mpsc::channel()).unzip();
        let items = stuck.into_iter().flat_map(|stuck| [Some(stuck), None]).collect();
        let job = |stuck: Option<mpsc::Receiver<()>>, _: &Run| Ok(stuck.is_none_or(|stuck| stuck.recv().is_ok()));
        let jobs = Jobs::start(items, Some(Duration::from_millis(150)), &Run::default(), job);
        let results = Vec::from_iter(jobs.map(|result| result.map_err(|error| error.kind())));
        assert_eq!(results, [Err(ErrorKind::Timeout), Ok(true)].repeat(3));
        drop(releases);
    }

    #[test]
    fn an_interrupt_is_answered_while_the_work_goes_on() {
        let (flag, (release, stuck)) = (Arc::new(AtomicBool::new(false)), mpsc::channel::<()>());
        let result = in_time(&Run::default().with_interrupt(flag.clone()), None, move |_| {
            flag.store(true, Ordering::Relaxed);
            Ok(stuck.recv())
        });
        assert_eq!(result.map_err(|error| error.kind()), Err(ErrorKind::Interrupted));
        drop(release);
    }

    #[test]
    fn a_fault_loses_one_item_alone() {
        let results = Jobs::start(vec![2, 0, 3], None, &Run::default(), |divisor: u32, _| Ok(6 / divisor));
        assert_eq!(Vec::from_iter(results.map(Result::ok)), [Some(3), None, Some(2)]);
    }
}
