//! Grading a class.

use super::homework::STRICT;
use crate::error::Result;
use crate::homework::grade::{Class, Grader, Key};
use crate::language::Language;
use crate::parse::file::has_extension;
use crate::report::render::{Format, Style};
use crate::report::result::grade;
use crate::report::sheet::{self, Graded};
use crate::request::command::Command;
use crate::request::given::Given;
use crate::request::parameter::{Kind, operand, option};
use crate::request::response::{Response, Standing};
use crate::request::settings::Settings;

pub(super) static GRADE: Command = Command {
    name: "grade",
    help: "help-grade",
    operands: &[operand("sheet", Kind::Input, "value-sheet", "help-grade-sheet")],
    options: &[
        option("key", Kind::Input, "value-file", "help-grade-key"),
        option("output", Kind::Output(sheet::ENDINGS), "value-file", "help-grade-output"),
        option("feedback", Kind::Output(&["html", "htm", "tex", "md"]), "value-file", "help-grade-feedback"),
        STRICT,
    ],
    examples: &["grade class.csv --output graded.xlsx", "grade responses.csv --key key.csv --feedback pages.html"],
    answer: grade,
};

fn grade(given: Given) -> Result<Response> {
    let (settings, run) = (&given.settings, given.job.run);
    let key = given.file("key").map(|(name, bytes)| Key::from_bytes(name, bytes, run)).transpose()?;
    let (name, bytes) = given.file("sheet").unwrap_or_default();
    let (strict, marks, timeout) = (given.has("strict"), settings.marks(), settings.timeout);
    let class = Grader { key: key.as_ref(), strict, marks, timeout, run }.grade(name, bytes)?;
    let output = given.text("output").map(|name| graded_sheet(name, &class, &given)).transpose()?;
    let pages = given.text("feedback").map(|name| pages(name, &class, &given)).transpose()?;
    let standing = if class.is_complete() { Standing::Done } else { Standing::Partly };
    let response = Response::new(class.notes.clone(), move |job, style| grade::present(&class, job, style));
    Ok(response.with_standing(standing).with_output(output).with_file("feedback", pages))
}

fn graded_sheet(name: &str, class: &Class, given: &Given) -> Result<Vec<u8>> {
    let style = given.settings.style();
    // Scripts read a text file, so its headings and verdicts do not follow the locale.
    let asked_for = given.settings.language.unwrap_or(Language::ENGLISH);
    let terms = if has_extension(name, &["xlsx"]) { style.language } else { asked_for };
    let added = grade::added_columns(class, terms, given.job, &style)?;
    sheet::write(name, &Graded::new(&class.sheet, added, class.columns.iter().map(|column| column.index)), terms)
}

fn pages(name: &str, class: &Class, given: &Given) -> Result<Vec<u8>> {
    let formats = [("tex", Format::Latex), ("md", Format::Markdown)];
    let format = formats.iter().find(|(ending, _)| has_extension(name, &[ending])).map_or(Format::Html, |own| own.1);
    let settings = Settings { format, ..given.settings };
    let style = Style { colour: false, width: None, ..settings.style() };
    grade::pages(class, settings.job(given.job.run), &style).map(String::into_bytes)
}
