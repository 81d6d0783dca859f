//! One manual page for the program and all its commands.

use clap::CommandFactory;
use roff::{Roff, bold, italic, roman};

use super::arguments::Arguments;

const EXIT_CODES: [(&str, &str); 5] = [
    ("0", "Done. For check, the answer is correct."),
    ("1", "The answer is incomplete or wrong, or some line or row failed."),
    ("2", "The input or the usage cannot be read, or the task has no answer."),
    ("3", "A limit, the timeout, or Newton's method does not converge."),
    ("130", "Interrupted."),
];

pub(super) fn write(out: &mut Vec<u8>) {
    let (mut program, mut page) = (Arguments::command(), Roff::new());
    program.build();
    page.control("TH", ["HORNER", "1", "", concat!("horner ", env!("CARGO_PKG_VERSION"))]);
    page.control("SH", ["NAME"]).text([roman("horner - factors, roots and Horner tables of a polynomial")]);
    page.control("SH", ["DESCRIPTION"]);
    describe(&mut program, &mut page);
    page.control("SH", ["COMMANDS"]);
    for command in program.get_subcommands_mut().filter(|command| !command.is_hide_set()) {
        page.control("SS", [command.get_name()]);
        describe(command, &mut page);
    }
    page.control("SH", ["EXIT STATUS"]);
    for (code, meaning) in EXIT_CODES {
        page.control("TP", []).text([bold(code)]).text([roman(meaning)]);
    }
    out.extend(page.render().into_bytes());
}

fn describe(command: &mut clap::Command, page: &mut Roff) {
    let about = [command.get_about(), command.get_before_help()]
        .into_iter()
        .flatten()
        .map(ToString::to_string)
        .collect::<Vec<_>>();
    page.control("nf", []);
    for line in [command.render_usage().to_string(), about.join("\n\n")].join("\n\n").lines() {
        page.text([roman(line)]);
    }
    page.control("fi", []);
    let is_program = command.has_subcommands();
    let own = command
        .get_arguments()
        .filter(|argument| is_program || !argument.is_global_set() && argument.get_id() != "help");
    for (argument, name) in own.filter_map(|argument| Some((argument, argument.get_long()?))) {
        let values = argument.get_value_names().filter(|_| argument.get_action().takes_values()).unwrap_or_default();
        let values: String = values.iter().map(|value| format!(" {value}")).collect();
        page.control("TP", []).text([bold(format!("--{name}")), italic(values)]);
        page.text([roman(argument.get_help().map(ToString::to_string).unwrap_or_default())]);
    }
}
