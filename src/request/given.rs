//! What a command works with: the values of its request, read as mathematics.

use std::ops::Deref;

use super::form::Form;
use super::parameter::{METHOD, POLYNOMIAL};
use super::response::Response;
use crate::error::{Error, Result};
use crate::method::Method;
use crate::number::Number;
use crate::parse::comparison::{self, WrittenComparison};
use crate::parse::{self, Marks, Reading};
use crate::poly::Poly;
use crate::report::{Outcome, Subject};
use crate::roots::Region;
use crate::run::Run;
use crate::task::Job;

#[derive(Clone)]
pub(crate) struct Given<'a> {
    pub command: &'static str,
    pub form: &'a Form,
    pub job: Job<'a>,
    pub marks: Marks,
    /// The polynomial once it is `read`. It collects the notes and the decimals of the other values.
    pub reading: Reading,
}

impl Deref for Given<'_> {
    type Target = Form;

    fn deref(&self) -> &Form {
        self.form
    }
}

impl<'a> Given<'a> {
    pub(super) fn new(command: &'static str, form: &'a Form, run: &'a Run) -> Self {
        Self { command, form, job: form.settings.job(run), marks: form.marks(), reading: Reading::default() }
    }

    /// Reads the polynomial that the command is about. It comes before the other values.
    pub fn read(&mut self) -> Result<()> {
        self.reading = match &self.form.reading {
            Some(reading) => reading.clone(),
            None => parse::polynomial(self.text(POLYNOMIAL.name).unwrap_or_default(), self.marks, self.job.run)?,
        };
        self.reading.name = self.reading.name.or(self.form.name);
        Ok(())
    }

    /// Like `read`, but takes an inequality or a rational equation too. Then the polynomial is the numerator of its
    /// first difference.
    pub fn read_or_compare(&mut self) -> Result<Option<WrittenComparison>> {
        let (text, run) = (self.form.text(POLYNOMIAL.name).unwrap_or_default(), self.job.run);
        match self.read() {
            Err(error) if comparison::is_meant(text, &error) => {}
            read => return read.map(|()| None),
        }
        let question = self.reading.take_in(comparison::comparison(text, self.marks, run)?)?;
        self.reading.value = question.comparison.differences(run)?.swap_remove(0).0.numerator;
        Ok(Some(question))
    }

    pub fn f(&self) -> &Poly {
        &self.reading.value
    }

    /// A further polynomial in the same variable, which the command requires.
    pub fn polynomial(&mut self, name: &str) -> Result<Poly> {
        self.reading.take_in(parse::polynomial(self.form.text(name).unwrap_or_default(), self.marks, self.job.run)?)
    }

    /// The method that is asked for. That is asking to see the steps.
    pub fn method(&mut self) -> Result<Option<Method>> {
        self.job.steps |= self.form.has(METHOD.name);
        if self.job.steps {
            self.reading.keep_as_equation();
        }
        self.form.asked_method()
    }

    /// A number that the command requires.
    pub fn number(&mut self, name: &str) -> Result<Number> {
        self.read_number(name, self.form.text(name).unwrap_or_default())
    }

    pub fn optional_number(&mut self, name: &str) -> Result<Option<Number>> {
        self.has(name).then(|| self.number(name)).transpose()
    }

    /// The two real ends, as they were given.
    pub fn ends(&mut self, name: &str) -> Result<Option<[Number; 2]>> {
        let (form, run) = (self.form, self.job.run);
        let not_real = || Error::undefined(say!("ends-not-real", option = format!("--{name}")));
        let ends = form.texts(name).map(|text| self.read_number(name, text)?.to_real(run)?.ok_or_else(not_real));
        Ok(ends.collect::<Result<Vec<_>>>()?.try_into().ok())
    }

    /// The interval, whichever end comes first.
    pub fn region(&mut self, name: &str) -> Result<Option<Region>> {
        let Some([one, other]) = self.ends(name)? else { return Ok(None) };
        let is_reversed = (&one - &other).sign(self.job.run)?.is_gt();
        Ok(Some(if is_reversed { Region::Between(other, one) } else { Region::Between(one, other) }))
    }

    fn read_number(&mut self, name: &str, text: &str) -> Result<Number> {
        let function = self.reading.name.unwrap_or('y');
        let names_value =
            text.trim_start().strip_prefix(function).is_some_and(|rest| rest.trim_start().starts_with('='));
        let number =
            match names_value && self.reading.variable.is_some_and(|variable| variable != function) {
                true => Err(Error::undefined(say!("at-function-value", name = function))
                    .with_help(say!("at-function-value-help"))),
                false => parse::number(text, self.marks, self.job.run),
            };
        self.reading.take_in(number.map_err(|error| error.in_place(format!("--{name}")))?)
    }

    /// With the front end's notes before its own.
    pub fn into_reading(mut self) -> Reading {
        self.reading.notes.splice(0..0, self.form.notes.iter().cloned());
        self.reading
    }

    /// The response that reports `outcome` about the polynomial.
    pub fn respond(self, outcome: impl Outcome + Send + Sync + 'static) -> Response {
        let (command, steps, reading) = (self.command, self.job.steps, self.into_reading());
        Response::new(reading.notes.clone(), move |job, style| {
            Subject::new(&reading, Job { steps, ..job }).present(command, &outcome, style)
        })
    }
}
