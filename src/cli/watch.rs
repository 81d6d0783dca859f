//! A second thread that shows progress, and ends work that cannot be stopped from within.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::run::{Progress, Run};

const QUIET_START: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);
/// One huge product in GMP cannot be interrupted, so the work gets this long to stop by itself.
const GRACE: Duration = Duration::from_millis(200);

/// When to give up on the work, and how.
pub(super) type Overdue<'a> = (Duration, &'a (dyn Fn() + Sync));

/// Runs `work`, with a progress bar on a terminal from one second after `since`.
pub(super) fn watched<T>(run: &Run, since: Instant, overdue: Option<Overdue>, work: impl FnOnce(&Run) -> T) -> T {
    let shows_progress = io::stderr().is_terminal();
    if !shows_progress && overdue.is_none() {
        return work(run);
    }
    let progress = Arc::new(Mutex::new(Progress { stage: "working", done: 0, total: 0 }));
    let run = run.clone().with_progress(shows_progress.then(|| progress.clone()));
    let (working, ended) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut bar: Option<ProgressBar> = None;
            let mut wait = if since.elapsed() > QUIET_START { Duration::from_millis(2) } else { TICK };
            while ended.recv_timeout(std::mem::replace(&mut wait, TICK)) == Err(RecvTimeoutError::Timeout) {
                if let Some((_, give_up)) =
                    overdue.filter(|(timeout, _)| since.elapsed() > timeout.saturating_add(GRACE))
                {
                    bar.take().iter().for_each(ProgressBar::finish_and_clear);
                    give_up();
                }
                if let (true, Ok(progress)) =
                    (shows_progress && since.elapsed() > QUIET_START, progress.lock().map(|now| *now))
                {
                    show(bar.get_or_insert_with(|| ProgressBar::no_length().with_elapsed(since.elapsed())), progress);
                }
            }
            bar.iter().for_each(ProgressBar::finish_and_clear);
        });
        let _working = working;
        work(&run)
    })
}

fn show(bar: &ProgressBar, progress: Progress) {
    let template = match progress {
        Progress { total: 1.., .. } => "{spinner} {msg} [{bar:30}] {percent}% {elapsed}",
        Progress { done: 1.., .. } => "{spinner} {msg} ({pos}) {elapsed}",
        Progress { .. } => "{spinner} {msg} {elapsed}",
    };
    if let Ok(style) = ProgressStyle::with_template(template) {
        bar.set_style(style.progress_chars("=> ").tick_chars("-\\|/ "));
    }
    bar.update(|state| {
        state.set_len(progress.total as u64);
        state.set_pos(progress.done as u64);
    });
    bar.set_message(progress.stage);
}
