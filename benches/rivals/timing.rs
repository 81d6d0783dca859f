//! Times a program from start to exit, with its result going to a file.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

/// A program is run again until this much time is spent.
const BUDGET: Duration = Duration::from_millis(700);

pub fn milliseconds(seconds: Option<f64>) -> String {
    seconds.map_or("–".into(), |seconds| format!("{:.1} ms", 1e3 * seconds))
}

pub struct Program {
    pub name: &'static str,
    command: Command,
    output: PathBuf,
    /// It prints its own time in seconds, on standard error.
    times_itself: bool,
}

impl Program {
    /// It runs in `folder`.
    pub fn new(name: &'static str, executable: &str, arguments: &[&str], folder: &Path) -> Self {
        let mut command = Command::new(executable);
        command.args(arguments).current_dir(folder).stdin(Stdio::null()).stderr(Stdio::piped());
        Self { name, command, output: folder.join("output.txt"), times_itself: false }
    }

    pub fn timing_itself(self) -> Self {
        Self { times_itself: true, ..self }
    }

    /// Keeps horner from using wider vectors than these.
    pub fn with_instructions(mut self, set: &str) -> Self {
        self.command.env("HORNER_INSTRUCTIONS", set);
        self
    }

    /// The best of its runs. `None` if it is not installed, fails, or takes longer than `cap`.
    pub fn seconds(&mut self, cap: Duration) -> Option<f64> {
        let (started, mut best) = (Instant::now(), None);
        while started.elapsed() < BUDGET
            && let Some(seconds) = self.run_once(cap)
        {
            best = Some(seconds.min(best.unwrap_or(seconds)));
        }
        best
    }

    fn run_once(&mut self, cap: Duration) -> Option<f64> {
        self.command.stdout(File::create(&self.output).ok()?);
        let start = Instant::now();
        let mut child = self.command.spawn().ok()?;
        // The pipe closes when the program ends, and that can be waited for with a limit.
        let (stderr, (sender, receiver)) = (child.stderr.take()?, mpsc::channel());
        std::thread::spawn(move || sender.send(std::io::read_to_string(stderr)));
        let remarks = receiver.recv_timeout(cap).inspect_err(|_| drop(child.kill()));
        let (succeeded, seconds) = (child.wait().ok()?.success(), start.elapsed().as_secs_f64());
        let has_printed = std::fs::metadata(&self.output).ok()?.len() > 0;
        let remarks = remarks.ok()?.ok().filter(|_| succeeded && has_printed)?;
        if self.times_itself { remarks.trim().parse().ok() } else { Some(seconds) }
    }
}
