//! A command as a table entry, and a request for it.

use super::form::Form;
use super::given::Given;
use super::parameter::{Kind, Need, Parameter};
use super::response::Response;
use super::settings::SETTINGS;
use super::vocabulary::{self, nearest};
use crate::error::{Error, ErrorKind, Result};
use crate::homework::Task;
use crate::language::{Language, Span, text};
use crate::parse;
use crate::parse::division::whole_division;
use crate::parse::letters::Setting;
use crate::run::Run;

/// All that a front end knows of a command. The arguments, the help and the prompt's words follow from it.
#[derive(Debug)]
pub(crate) struct Command {
    pub name: &'static str,
    /// The key of its one line in the help.
    pub help: &'static str,
    pub operands: &'static [Parameter],
    pub options: &'static [Parameter],
    /// Command lines without the program's name. A test runs them.
    pub examples: &'static [&'static str],
    pub answer: fn(Given) -> Result<Response>,
}

impl Command {
    /// The operands that `words` stand for, in their order. With `has_subject` false, a file stands in for POLY.
    pub fn operands_for(&self, words: &[String], has_subject: bool) -> Vec<&'static Parameter> {
        let divides = || words.first().is_some_and(|task| Task::from_name(task).is_ok_and(|task| task == Task::Divide));
        let is_wanted = |operand: &&Parameter| {
            (has_subject || !operand.is_subject()) && (operand.need != Need::ForDivision || divides())
        };
        let mut wanted: Vec<_> = self.operands.iter().filter(is_wanted).collect();
        let is_written = || matches!(words, [only] if has_subject && whole_division(only, true).is_some());
        let may_lack =
            |last: &mut &Parameter| last.need == Need::Optional || last.need == Need::UnlessWritten && is_written();
        while wanted.len() > words.len() && wanted.pop_if(may_lack).is_some() {}
        wanted
    }

    pub fn has_subject(&self) -> bool {
        self.operands.iter().any(Parameter::is_subject)
    }

    /// A sheet's rows have the timeout each to itself, and so the whole has none.
    pub fn has_rows(&self) -> bool {
        self.operands.iter().any(|operand| operand.kind == Kind::Input)
    }

    /// The option of this name: one of the command's, of the settings, or of the front end's `own`.
    pub fn option(&self, name: &str, own: &'static [Parameter]) -> Result<&'static Parameter> {
        let options = || self.options.iter().chain(SETTINGS).chain(own);
        let names = options().map(|option| option.name);
        let meant = vocabulary::find(name, names.clone());
        options().find(|option| Some(option.name) == meant).ok_or_else(|| {
            let (command, option) = (Span::Name(self.name), format!("--{name}"));
            let error = Error::syntax(say!("no-such-option", command, option));
            let spellings = names.clone().flat_map(|name| Language::all().map(move |language| language.word_for(name)));
            match nearest(name, spellings).and_then(|spelling| vocabulary::find(spelling, names)) {
                Some(meant) => error.with_help(say!("did-you-mean", text = text!["--", Span::Name(meant)])),
                None => error,
            }
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub command: &'static Command,
    pub form: Form,
}

impl Request {
    pub fn new(command: &'static Command) -> Self {
        Self { command, form: Form::default() }
    }

    /// The last value counts, and of an interval the last two. A switch takes the empty text.
    pub fn set(&mut self, parameter: &'static Parameter, value: impl Into<String>) -> Result<()> {
        let (value, values) = (value.into(), &mut self.form.values);
        if SETTINGS.iter().any(|setting| std::ptr::eq(setting, parameter)) {
            return self.form.settings.set(parameter, &value);
        }
        parameter.vet(&value)?;
        let earlier = Vec::from_iter((0..values.len()).filter(|&index| values[index].0.name == parameter.name));
        if earlier.len() >= parameter.value_count().max(1) {
            values.remove(earlier[0]);
        }
        values.push((parameter, value));
        Ok(())
    }

    /// The content of the file that `parameter` names.
    pub fn attach(&mut self, parameter: &Parameter, bytes: Vec<u8>) {
        self.form.files.insert(0, (parameter.name, bytes.into()));
    }

    pub fn respond(&self, run: &Run) -> Result<Response> {
        let is_missing = |own: &&Parameter| own.need == Need::Required && !self.form.has(own.name);
        if let Some(operand) = self.command.operands.iter().find(is_missing) {
            return Err(Error::syntax(say!("operand-missing", operand = operand.placeholder())));
        }
        self.check_options()?;
        (self.command.answer)(Given::new(self.command.name, &self.form, run))
    }

    /// Whether the options fit together.
    pub fn check_options(&self) -> Result<()> {
        let given = || self.command.options.iter().filter(|option| self.form.has(option.name));
        for option in self.command.options {
            let count = self.form.texts(option.name).count();
            match given().find(|other| other.excluded.contains(&option.name)) {
                Some(other) if count > 0 => {
                    let [one, other] = [option, other].map(|option| text!["--", Span::Name(option.name)]);
                    return Err(Error::syntax(say!("options-conflict", one, other)));
                }
                None if count < option.value_count() && (count > 0 || option.is_required()) => {
                    return Err(Error::syntax(say!(
                        "option-needed",
                        command = Span::Name(self.command.name),
                        option = option.usage()
                    )));
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// For a request that many polynomials will be put into: a mistake in it is one mistake, not one for each.
    pub fn check_values(&self, run: &Run) -> Result<()> {
        let marks = self.form.settings.marks();
        let fault = |(parameter, text): &(&Parameter, String)| match parameter.kind {
            Kind::Polynomial => parse::polynomial(text, marks, run).err(),
            Kind::Number | Kind::Interval => parse::number(text, marks, run).err(),
            _ => None,
        };
        let fault = |value: &(&Parameter, String)| {
            fault(value)
                .filter(|_| parse::letters::values(&value.1, Setting { marks, ..Setting::default() }, run).is_err())
        };
        // An ambiguity may yet be settled by a polynomial.
        self.form.values.iter().filter_map(fault).find(|error| error.kind() != ErrorKind::Ambiguous).map_or(Ok(()), Err)
    }
}
