use std::fmt;
use std::sync::Arc;

use serde_json::Value;

use super::control::{controlled, within};
use super::steps::{Hint, Step};
use crate::error::{Error, Result};
use crate::homework;
use crate::report::render::Format;
use crate::request::{self, Settings, Standing};
use crate::run::Run;

/// The result of a [`Request`](crate::Request).
///
/// ```
/// use horner::{Request, Verdict};
///
/// let request = Request::new("check").with("task", "factor").with("polynomial", "x^2 - 5x + 6");
/// let response = request.with("answer", "(x + 2)(x + 3)").respond()?;
/// assert_eq!(response.verdict(), Some(Verdict::Wrong));
/// assert!(response.findings().iter().any(|finding| finding.code() == "sign-flipped"));
/// # Ok::<(), horner::Error>(())
/// ```
#[derive(Clone)]
pub struct Response {
    inner: Arc<request::Response>,
    settings: Settings,
    findings: Vec<Finding>,
}

/// How an answer is judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Right and finished.
    Correct,
    /// Nothing in it is false, but it is not finished.
    Incomplete,
    /// Something in it is false.
    Wrong,
    /// It cannot be read, which is never called wrong.
    Unreadable,
}

/// One thing that was noticed in an answer. It gives a hint, and holds the solution back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding(Value);

impl Response {
    /// The findings are taken from the JSON, so that the two interfaces cannot drift apart.
    pub(super) fn new(inner: request::Response, settings: Settings, run: &Run) -> Result<Self> {
        let mut findings = Vec::new();
        if let Standing::Judged(_) = inner.standing {
            let line = inner.render(&Settings { format: Format::Json, steps: false, ..settings }, run)?;
            let fields: Value = serde_json::from_str(&line).expect("a verdict is one line of JSON");
            findings.extend(fields["findings"].as_array().into_iter().flatten().cloned().map(Finding));
        }
        Ok(Self { inner: Arc::new(inner), settings, findings })
    }

    /// The result as the command line prints it in this format, without colour and at any width.
    ///
    /// # Errors
    /// If what is to be shown is past a limit, or if a digit cannot be made sure.
    pub fn render(&self, format: Format) -> Result<String, Error> {
        let settings = Settings { format, ..self.settings };
        within(settings.timeout, || {
            controlled(&self.inner, &settings, |inner, settings, run| inner.render(settings, run))
        })
        .map_err(|error| error.in_language(self.settings.language()))
    }

    /// The assumptions that were made in reading the input.
    pub fn notes(&self) -> Vec<String> {
        self.inner.notes.iter().map(|note| self.settings.style().pen().unescaped(note)).collect()
    }

    /// The verdict, if one answer was judged.
    pub fn verdict(&self) -> Option<Verdict> {
        let Standing::Judged(verdict) = self.inner.standing else { return None };
        Some(match verdict {
            homework::Verdict::Correct => Verdict::Correct,
            homework::Verdict::Incomplete => Verdict::Incomplete,
            homework::Verdict::Wrong => Verdict::Wrong,
            homework::Verdict::Unreadable => Verdict::Unreadable,
        })
    }

    /// What the verdict rests on, the most telling first.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The working, if the request had the flag `steps` or a `method`. For `hint` it is the next step alone.
    ///
    /// # Errors
    /// As [`render`](Self::render).
    pub fn steps(&self) -> Result<Vec<Step>, Error> {
        Ok(self.fields()?["steps"].as_array().into_iter().flatten().filter_map(Step::from_json).collect())
    }

    /// The result of `hint`. Working with a slip has a [verdict](Self::verdict) instead.
    ///
    /// # Errors
    /// As [`render`](Self::render).
    pub fn hint(&self) -> Result<Option<Hint>, Error> {
        Ok(Hint::from_json(&self.fields()?))
    }

    /// Null where the result has several lines.
    fn fields(&self) -> Result<Value> {
        Ok(serde_json::from_str(&self.render(Format::Json)?).unwrap_or_default())
    }

    /// The content of the file that the option `output` named, such as a plot or a graded sheet. Nothing was saved.
    pub fn output(&self) -> Option<&[u8]> {
        self.file("output")
    }

    /// The content of the file that this option named, such as `feedback`. Nothing was saved.
    pub fn file(&self, option: &str) -> Option<&[u8]> {
        self.inner.outputs.iter().find(|(own, _)| *own == option).map(|(_, content)| &content[..])
    }
}

impl fmt::Debug for Response {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Response");
        fields.field("verdict", &self.verdict()).field("findings", &self.findings).finish_non_exhaustive()
    }
}

/// As in JSON: `correct`, `incomplete`, `wrong` or `unreadable`.
impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&format!("{self:?}").to_lowercase())
    }
}

impl Finding {
    /// Its kind, such as `sign-flipped` or `missing-root`. Codes stay as they are, and new ones may come.
    pub fn code(&self) -> &str {
        self.0["code"].as_str().unwrap_or_default()
    }

    /// The hint for the pupil, with its formulas in ASCII.
    pub fn message(&self) -> &str {
        self.0["message"].as_str().unwrap_or_default()
    }

    /// The line of the working that is meant, among those that are not empty, from 1.
    pub fn line(&self) -> Option<usize> {
        self.position("line")
    }

    /// The row of the table's cell that is meant, from 1.
    pub fn row(&self) -> Option<usize> {
        self.position("row")
    }

    /// The column of that cell, from 1.
    pub fn column(&self) -> Option<usize> {
        self.position("column")
    }

    /// Whether all that comes after the false line or cell follows rightly from it.
    pub fn follows(&self) -> Option<bool> {
        self.0["follows"].as_bool()
    }

    fn position(&self, field: &str) -> Option<usize> {
        self.0[field].as_u64()?.try_into().ok()
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.message())
    }
}
