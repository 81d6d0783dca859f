//! The command line and the prompt. This is the only folder that prints.

mod advice;
mod arguments;
mod argv;
mod batch;
mod console;
mod execute;
mod homework;
mod manual;
mod prompt;
mod save;
mod session;
mod watch;

use std::io::{self, IsTerminal};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use signal_hook::consts::SIGINT;

use crate::run::Run;
use arguments::{Command, FORMATS, Operands, Options};
use argv::Request;
use console::{Console, Status};
use session::Session;

/// More threads than this only get in each other's way.
const MOST_THREADS: usize = 256;

/// The whole program. It is public for the binary alone, and no part of the library's interface.
#[doc(hidden)]
pub fn main() -> ExitCode {
    let words: Vec<String> = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let status = match argv::parse(&words) {
        Ok(Request::Run(command, options)) => run(command, options),
        Ok(Request::Show(text)) => Console::new(&Options::default()).say(text),
        Err(error) => {
            // A script that asked for JSON gets its error in JSON, even from a line that cannot be parsed.
            let line = words.join("=") + "=";
            let format =
                FORMATS.iter().find(|(name, _)| line.contains(&format!("--format={name}="))).map(|(_, format)| *format);
            let console = Console::new(&Options { format, ..Options::default() });
            console.print(&console.failure(&error))
        }
    };
    ExitCode::from(status as u8)
}

fn run(command: Option<Command>, mut options: Options) -> Status {
    if let Some(threads) = options.threads {
        // Where no thread can be started, the work still runs on this one.
        let _ = rayon::ThreadPoolBuilder::new().num_threads(threads.min(MOST_THREADS)).build_global();
    }
    if command.is_none() && io::stdin().is_terminal() {
        return prompt::run(options);
    }
    let _ = signal_hook::flag::register_conditional_shutdown(
        SIGINT,
        Status::Interrupted as i32,
        Arc::new(AtomicBool::new(true)),
    );
    if command.is_none() {
        options.file = Some("-".to_owned().into());
    }
    Session::new(options, Run::default(), false).carry_out(&command.unwrap_or(Command::Solve(Operands::default())))
}
