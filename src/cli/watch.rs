//! A second thread that shows progress.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::language::{Language, Text};
use crate::run::{Progress, Run};

const QUIET_START: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// The progress bar, while one is shown.
#[derive(Default)]
pub(super) struct Bar(Mutex<Option<ProgressBar>>);

impl Bar {
    /// Takes the bar off the screen, so that `print` starts on a clean line. The next tick brings it back.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        let mut shown = self.0.lock();
        shown.iter_mut().filter_map(|bar| bar.take()).for_each(|bar| bar.finish_and_clear());
        print()
    }
}

/// Runs `work`, with a progress bar on a terminal from one second after `since`.
pub(super) fn watched<T>(run: &Run, since: Instant, language: Language, work: impl FnOnce(&Run, &Bar) -> T) -> T {
    let bar = &Bar::default();
    if !io::stderr().is_terminal() {
        return work(run, bar);
    }
    let progress = Arc::new(Mutex::new(Progress { stage: "stage-working", done: 0, total: 0 }));
    let run = run.clone().with_progress(Some(progress.clone()));
    let (working, ended) = mpsc::channel::<()>();
    let draw = move || {
        let mut wait = if since.elapsed() > QUIET_START { Duration::from_millis(2) } else { TICK };
        while ended.recv_timeout(std::mem::replace(&mut wait, TICK)) == Err(RecvTimeoutError::Timeout) {
            if since.elapsed() > QUIET_START
                && let (Ok(progress), Ok(mut shown)) = (progress.lock().map(|now| *now), bar.0.lock())
            {
                let new = || ProgressBar::no_length().with_elapsed(since.elapsed());
                show(shown.get_or_insert_with(new), progress, language);
            }
        }
        bar.suspend(|| ());
    };
    std::thread::scope(|scope| {
        // Where no thread can be started, the work goes on unseen.
        let _ = std::thread::Builder::new().spawn_scoped(scope, draw);
        let _working = working;
        work(&run, bar)
    })
}

fn show(bar: &ProgressBar, progress: Progress, language: Language) {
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
    bar.set_message(Text::named(progress.stage).spelt(language, |_| String::new()));
}
