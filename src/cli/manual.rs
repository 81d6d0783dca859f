//! One manual page for the program and all its commands.

use roff::{Roff, bold, roman};

use super::commands;
use super::help::{Help, Rows};
use crate::language::Text;
use crate::request::{Command, SOLVE};

const EXIT_CODES: [(&str, &str); 5] = [
    ("0", "exit-done"),
    ("1", "exit-partly"),
    ("2", "exit-bad-input"),
    ("3", "exit-gave-up"),
    ("130", "exit-interrupted"),
];

pub(super) fn page(help: Help) -> String {
    let mut page = Roff::new();
    page.control("TH", ["HORNER", "1", "", concat!("horner ", env!("CARGO_PKG_VERSION"))]);
    page.control("SH", ["NAME"]).text([roman(help.words(say!("manual-name")))]);
    page.control("SH", [help.words(say!("manual-description")).as_str()]);
    describe(&SOLVE, help, &mut page);
    list(help.common_rows(), &mut page);
    page.control("SH", [help.words(say!("manual-commands")).as_str()]);
    for command in commands::named() {
        page.control("SS", [command.name]);
        describe(command, help, &mut page);
    }
    page.control("SH", [help.words(say!("manual-exit-status")).as_str()]);
    list(EXIT_CODES.map(|(code, key)| (code.to_owned(), help.words(Text::named(key)))).into(), &mut page);
    page.render()
}

fn describe(command: &Command, help: Help, page: &mut Roff) {
    page.control("nf", []);
    for line in
        [help.usage(command), help.words(Text::named(command.help)), help.examples(command)].join("\n\n").lines()
    {
        page.text([roman(line)]);
    }
    page.control("fi", []);
    list(help.own_rows(command), page);
}

fn list(rows: Rows, page: &mut Roff) {
    for (term, meaning) in rows {
        page.control("TP", []).text([bold(term)]).text([roman(meaning)]);
    }
}
