//! A shell's completion file. `clap_complete` writes it, from the table of commands in `clap`'s terms.

use clap::{Arg, ArgAction, ValueHint};
use clap_complete::Shell;

use super::commands::{self, TERMINAL_OPTIONS};
use super::help::Help;
use crate::homework::Task;
use crate::language::Text;
use crate::request::{Command, Kind, Parameter, SETTINGS, SOLVE};

pub(super) fn script(shell: Shell, help: Help) -> String {
    let argument = |parameter: &Parameter| {
        let argument = Arg::new(parameter.name).help(help.words(parameter.help().unwrap_or_default()));
        match parameter.kind {
            Kind::Switch => argument.action(ArgAction::SetTrue),
            Kind::Interval => argument.num_args(2),
            Kind::Choice(names) => argument.value_parser(names.to_vec()),
            Kind::Task => argument.value_parser(Task::ALL.map(Task::name)),
            Kind::Input | Kind::Lines | Kind::Output(_) => argument.value_hint(ValueHint::FilePath),
            _ => argument,
        }
    };
    let option = |option: &Parameter| argument(option).long(option.name);
    let subcommand = |command: &Command| {
        let described = clap::Command::new(command.name).about(help.words(Text::named(command.help)));
        described.args(command.operands.iter().map(argument)).args(command.options.iter().map(option))
    };
    let mut program = clap::Command::new("horner")
        .version(env!("CARGO_PKG_VERSION"))
        .disable_help_subcommand(true)
        .args(SOLVE.options.iter().map(option))
        .args(SETTINGS.iter().chain(TERMINAL_OPTIONS).map(|common| option(common).global(true)))
        .subcommands(commands::named().map(subcommand));
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "horner", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}
