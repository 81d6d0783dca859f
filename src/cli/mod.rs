//! The command line and the prompt. This is the only folder that prints.

mod advice;
mod argv;
mod batch;
mod commands;
mod completions;
mod console;
mod execute;
mod files;
mod heap;
mod help;
mod manual;
mod prompt;
mod session;
mod watch;

use std::io::{self, IsTerminal};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use signal_hook::consts::SIGINT;
use signal_hook::flag::{register_conditional_default, register_conditional_shutdown};

use crate::parse::file::name;
use crate::run::Run;
use argv::Wish;
use commands::Invocation;
use console::{Console, Status};
use help::Help;
use session::Session;

/// The whole program. It is public for the binary alone, and no part of the library's interface.
#[doc(hidden)]
pub fn main() -> ExitCode {
    let words: Vec<String> = std::env::args_os().skip(1).map(|word| name::spelt(&word)).collect();
    let (invocation, wish) = argv::parse(&words);
    let console = || Console::new(&invocation.options);
    let status = match wish {
        Ok(Wish::Help) => console().say(Help(console().settings.language()).page(invocation.request.command)),
        Ok(Wish::Version) => console().say(concat!("horner ", env!("CARGO_PKG_VERSION"), "\n")),
        Ok(wish) => run(invocation, wish),
        Err(error) => console().print(&console().failure(&error)),
    };
    ExitCode::from(status as u8)
}

fn run(mut invocation: Invocation, wish: Wish) -> Status {
    heap::grow_in_large_steps();
    if let Some(threads) = invocation.options.threads {
        crate::threads::limit(threads);
    }
    if wish == Wish::Nothing && io::stdin().is_terminal() {
        return prompt::run(invocation.options);
    }
    // A shell ends its loop only if the program has died by the signal. A container's first process cannot.
    let always = Arc::new(AtomicBool::new(true));
    let _ = match std::process::id() {
        1 => register_conditional_shutdown(SIGINT, Status::Interrupted as i32, always),
        _ => register_conditional_default(SIGINT, always),
    };
    if wish == Wish::Nothing {
        invocation.options.file = Some("-".into());
    }
    invocation.options.settings.joins_page = invocation.options.file.is_some();
    let session = Session::new(&invocation.options, Run::default(), false);
    execute::carry_out(invocation, &session)
}
