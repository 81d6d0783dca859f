//! What surrounds each piece of work: the console, the timeout, and the progress bar.

use std::time::{Duration, Instant};

use super::commands::Options;
use super::console::Console;
use super::watch::{Bar, watched};
use crate::error::Result;
use crate::jobs::in_time;
use crate::request::Settings;
use crate::run::Run;

pub(super) struct Session {
    pub console: Console,
    pub run: Run,
    /// At the prompt, standard input is the keyboard.
    pub is_interactive: bool,
}

impl Session {
    pub fn new(options: &Options, run: Run, is_interactive: bool) -> Self {
        Self { console: Console::new(options), run, is_interactive }
    }

    pub fn settings(&self) -> &Settings {
        &self.console.settings
    }

    /// Does work with progress shown, and with no timeout.
    pub fn watch<T>(&self, since: Instant, work: impl FnOnce(&Run, &Bar) -> T) -> T {
        watched(&self.run, since, self.settings().language(), work)
    }

    /// Does one piece of work under the timeout, with progress shown. It owns its data, as it may be left behind.
    pub fn supervise<T: Send + 'static>(&self, work: impl FnOnce(&Run) -> Result<T> + Send + 'static) -> Result<T> {
        self.supervise_for(self.settings().timeout, work)
    }

    pub fn supervise_for<T: Send + 'static>(
        &self,
        timeout: Option<Duration>,
        work: impl FnOnce(&Run) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.watch(Instant::now(), |run, _| in_time(run, timeout, work))
    }
}
