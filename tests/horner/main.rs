//! End-to-end and property tests, in one binary so that linking stays quick.

mod batches;
mod command_line;
#[cfg(unix)]
mod docs;
mod feedback;
mod formats;
mod grammar;
mod judging;
mod newton;
mod program;
#[cfg(unix)]
mod prompt;
mod properties;
mod sheets;
mod textbook;
