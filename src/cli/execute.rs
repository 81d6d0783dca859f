//! One command on one polynomial: read the arguments, do the task, present the result.

use super::arguments::Command;
use super::argv::Word;
use super::console::{Printout, Status};
use super::session::Session;
use super::{advice, homework, save};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::parse::file::has_extension;
use crate::parse::{self, Marks, Reading};
use crate::poly::Poly;
use crate::report::{self, Outcome, Plotted, Subject};
use crate::roots::Region;
use crate::run::Run;
use crate::task::solve::{self, Domain};
use crate::task::{Job, divide, evaluate, iterate, plot, rewrite};

pub(super) enum Input<'a> {
    Text(&'a str),
    /// From an MPSolve file.
    Read(Reading),
}

impl Command {
    /// The texts, besides POLY and the other words, that hold polynomials, and those that hold numbers.
    pub(super) fn option_texts(&self) -> (Option<&str>, Vec<&str>) {
        let numbers: Vec<&Word> = match self {
            Self::Roots { between, .. } => between.iter().collect(),
            Self::Plot { between, newton, .. } => between.iter().chain(newton).collect(),
            Self::Eval { at, .. } | Self::Check { at, .. } => at.iter().collect(),
            Self::Taylor { at, .. } | Self::Newton { from: at, .. } => vec![at],
            _ => Vec::new(),
        };
        (
            if let Self::Expand { of, .. } = self { of.as_deref() } else { None },
            numbers.into_iter().map(Word::as_str).collect(),
        )
    }
}

/// Reads the further arguments of a command into the reading of its polynomial.
struct Reader<'a> {
    reading: Reading,
    marks: Marks,
    run: &'a Run,
}

impl Reader<'_> {
    fn number(&mut self, option: &str, text: &str) -> Result<Number> {
        self.reading.take_in(parse::number(text, self.marks, self.run).map_err(|error| error.in_place(option))?)
    }

    fn polynomial(&mut self, text: &str) -> Result<Poly> {
        self.reading.take_in(parse::polynomial(text, self.marks, self.run)?)
    }

    /// The interval of `--between`, whichever end comes first.
    fn region(&mut self, between: &[Word], otherwise: Region) -> Result<Region> {
        let [one, other] = between else { return Ok(otherwise) };
        let mut end = |text| {
            self.number("--between", text)?
                .to_real(self.run)?
                .ok_or_else(|| Error::undefined("the ends of --between must be real"))
        };
        let (one, other) = (end(one)?, end(other)?);
        Ok(if (&one - &other).sign(self.run)?.is_gt() {
            Region::Between(other, one)
        } else {
            Region::Between(one, other)
        })
    }
}

impl Session {
    /// `others` are the command's words without POLY, and `notes` come from the file that holds the polynomial.
    pub(super) fn execute(
        &self,
        command: &Command,
        input: Input,
        others: &[&str],
        notes: Vec<String>,
        run: &Run,
    ) -> Result<Printout> {
        let (name, job) = (command.signature().0, self.job(run));
        if let Command::Check { .. } = command {
            return homework::check(self, command, input, others, job);
        }
        let (inner, numbers) = command.option_texts();
        let text = if let Input::Text(text) = input { Some(text) } else { None };
        let polynomials: Vec<&str> = text.into_iter().chain(others.iter().copied()).chain(inner).collect();
        // A lone polynomial is its own evidence.
        let marks = if polynomials.len() + numbers.len() > 1 {
            self.marks().with_evidence(&polynomials, &numbers)
        } else {
            self.marks()
        };
        let mut reader = Reader { reading: self.read(input, name, marks, run)?, marks, run };
        reader.reading.notes.splice(0..0, notes);
        let outcome = self.outcome(command, &mut reader, others, job)?;
        let result = Subject::new(&reader.reading, job).present(name, &*outcome, &self.console.style)?;
        Ok(self.console.printout(result, &reader.reading.notes, Status::Done))
    }

    pub(super) fn read(&self, input: Input, command: &str, marks: Marks, run: &Run) -> Result<Reading> {
        match input {
            Input::Read(reading) => Ok(reading),
            Input::Text(text) if self.options.file.is_some() => parse::polynomial(text, marks, run),
            Input::Text(text) => {
                parse::polynomial(text, marks, run).map_err(|error| advice::for_polynomial(error, command, text))
            }
        }
    }

    fn outcome<'a>(
        &self,
        command: &'a Command,
        reader: &mut Reader,
        others: &[&str],
        job: Job,
    ) -> Result<Box<dyn Outcome + 'a>> {
        Ok(match command {
            Command::Factor { over, .. } => Box::new(solve::factor(
                &reader.reading.value,
                over.as_deref().map(Domain::from_name).transpose()?,
                job,
            )?),
            Command::Roots { real, between, .. } => {
                let region = reader.region(between, if *real { Region::Real } else { Region::All })?;
                Box::new(solve::roots(&reader.reading.value, region, job)?)
            }
            Command::Eval { at, derivatives, count, .. } => {
                let at = reader.number("--at", at.as_deref().unwrap_or_default())?;
                Box::new(evaluate::evaluate(&reader.reading.value, &at, *derivatives, *count, job)?)
            }
            Command::Divide { method, .. } => {
                let divisor = reader.polynomial(others[0])?;
                Box::new(divide::divide(&reader.reading.value, &divisor, *method, job)?)
            }
            Command::Gcd(_) => {
                let other = reader.polynomial(others[0])?;
                Box::new(divide::gcd(&reader.reading.value, &other, job)?)
            }
            Command::Taylor { at, .. } => {
                let centre = reader.number("--at", at)?;
                Box::new(rewrite::taylor(&reader.reading.value, &centre, job)?)
            }
            Command::Newton { from, round, .. } => {
                let start = reader.number("--from", from)?;
                let places =
                    round.map(|places| limits::check_digits(places.max(1)).map(|()| places as u32)).transpose()?;
                Box::new(iterate::iterate(&reader.reading.value, &start, places, job)?)
            }
            Command::Expand { nested, of, .. } => {
                let inner = of.as_deref().map(|text| parse::polynomial(text, reader.marks, job.run)).transpose()?;
                // The inner polynomial has a variable of its own.
                let inner = inner.map(|mut inner| (inner.variable.take(), inner));
                let inner = inner
                    .map(|(variable, inner)| reader.reading.take_in(inner).map(|poly| (poly, variable)))
                    .transpose()?;
                Box::new(rewrite::expand(&reader.reading.value, inner, *nested, job)?)
            }
            Command::Derive { order, .. } => Box::new(rewrite::derive(&reader.reading.value, *order, job)?),
            Command::Plot { output, between, complex, newton, .. } => {
                let region = reader.region(between, Region::Real)?;
                let start = newton.as_deref().map(|text| reader.number("--newton", text)).transpose()?;
                let f = &reader.reading.value;
                let figure = if *complex { plot::plane(f, job)? } else { plot::graph(f, region, start.as_ref(), job)? };
                let style = self.console.style;
                if let Some(path) = output {
                    if !has_extension(path, &["svg"]) {
                        return Err(Error::file("a plot is written as SVG, so the file's name must end in .svg"));
                    }
                    save::whole(
                        path,
                        report::svg(&figure, Subject::new(&reader.reading, job), style.decimal_comma)?.as_bytes(),
                    )?;
                }
                Box::new(Plotted {
                    figure,
                    file: output.as_deref(),
                    width: style.width,
                    decimal_comma: style.decimal_comma,
                })
            }
            _ => Box::new(solve::solve(&reader.reading.value, job)?),
        })
    }
}
