//! `--help`, from the table of commands and the catalogue.

use unicode_width::UnicodeWidthStr;

use super::commands::{self, TERMINAL_OPTIONS, call};
use crate::language::{Language, Text, text};
use crate::request::{Command, Kind, Parameter, SETTINGS, SOLVE};

/// A term, and what it means.
pub(super) type Rows = Vec<(String, String)>;

#[derive(Clone, Copy)]
pub(super) struct Help(pub Language);

impl Help {
    /// The help has no formulas.
    pub fn words(self, text: Text) -> String {
        text.spelt(self.0, |_| String::new())
    }

    pub fn usage(self, command: &Command) -> String {
        let operand = |operand: &Parameter| match operand.is_required() {
            true => operand.placeholder(),
            false => text!["[", operand.placeholder(), "]"],
        };
        let required = command.options.iter().filter(|option| option.is_required()).map(Parameter::usage);
        let parts = [call(command)].into_iter().chain(command.operands.iter().map(operand)).chain(required);
        let line = Text::joined(parts, " ");
        self.words(if command.name == SOLVE.name { say!("usage-of-program") } else { say!("usage", line = line) })
    }

    pub fn examples(self, command: &Command) -> String {
        let translated = |word: &str| {
            let name = word.trim_start_matches("--");
            format!("{}{}", &word[..word.len() - name.len()], self.0.word_for(name))
        };
        let line = |example: &&str| example.split(' ').map(translated).collect::<Vec<_>>().join(" ");
        let lines = command.examples.iter().map(|example| format!("\n  horner {}", line(example)));
        self.words(say!("heading-examples")) + &lines.collect::<String>()
    }

    fn rows<'a>(
        self,
        parameters: impl IntoIterator<Item = &'a Parameter>,
        term: impl Fn(&Parameter) -> String,
    ) -> Rows {
        parameters.into_iter().filter_map(|own| Some((term(own), self.words(own.help()?)))).collect()
    }

    /// The language's own word, and then the name if that is another, since the manual uses it.
    fn both_names(self, dashes: &str, name: &str) -> String {
        match self.0.word_for(name) {
            word if word == name => format!("{dashes}{name}"),
            word => format!("{dashes}{word}, {dashes}{name}"),
        }
    }

    fn option(self, option: &Parameter) -> String {
        let value = (option.kind != Kind::Switch).then(|| format!(" {}", self.words(option.placeholder())));
        self.both_names("--", option.name) + &value.unwrap_or_default()
    }

    /// The operands that need a word, and the command's options.
    pub fn own_rows(self, command: &Command) -> Rows {
        let operands = self.rows(command.operands, |own| self.words(own.placeholder()));
        [operands, self.rows(command.options, |own| self.option(own))].concat()
    }

    pub fn common_rows(self) -> Rows {
        let mut rows = self.rows(SETTINGS.iter().chain(TERMINAL_OPTIONS), |own| self.option(own));
        rows.push((self.both_names("--", "help") + ", --version", self.words(say!("help-help"))));
        rows
    }

    /// The page of solving is that of the whole program.
    pub fn page(self, command: &Command) -> String {
        let about = |command: &Command| self.words(Text::named(command.help));
        let (own, common) = (self.own_rows(command), self.common_rows());
        let every = self.words(say!("heading-common-options")) + "\n";
        let paragraphs = if command.name == SOLVE.name {
            let listed = commands::named().map(|command| (self.both_names("", command.name), about(command))).collect();
            let commands = self.words(say!("heading-commands")) + "\n" + &table(listed);
            vec![
                about(command),
                self.examples(command),
                self.usage(command),
                commands,
                every + &table([common, own].concat()),
            ]
        } else {
            vec![self.examples(command), about(command), self.usage(command), table(own), every + &table(common)]
        };
        paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty()).collect::<Vec<_>>().join("\n\n") + "\n"
    }
}

/// A meaning is broken between words, to fit 80 columns.
fn table(rows: Rows) -> String {
    let indent = rows.iter().map(|(term, _)| term.width()).max().unwrap_or(0) + 3;
    let mut lines = Vec::new();
    for (term, meaning) in rows {
        let mut line = format!("  {term}{}", " ".repeat(indent - 2 - term.width()));
        for word in meaning.split_whitespace() {
            if line.width() + 1 + word.width() > 80 {
                lines.push(std::mem::replace(&mut line, " ".repeat(indent)));
            }
            line.extend([" ", word]);
        }
        lines.push(line);
    }
    lines.join("\n")
}
