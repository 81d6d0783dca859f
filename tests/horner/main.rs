//! End-to-end and property tests, in one binary so that linking stays quick.

mod batches;
mod command_line;
mod curves;
#[cfg(unix)]
mod docs;
mod exports;
mod feedback;
mod formats;
mod grammar;
mod judging;
mod languages;
mod letters;
mod methods;
mod newton;
mod program;
#[cfg(unix)]
mod prompt;
mod properties;
mod sheets;
mod textbook;
mod workbooks;
mod working;
