use serde_json::Value;

/// One step of the working that a [`Request`](crate::Request) with the flag `steps` gives.
///
/// ```
/// use horner::Request;
///
/// let steps = Request::new("factor").with("polynomial", "2x^2 - 18").flag("steps").respond()?.steps()?;
/// assert_eq!(steps[0].method(), "common-factor");
/// assert_eq!(steps[0].lines(), ["2x^2 - 18", "= 2(x^2 - 9)"]);
/// # Ok::<(), horner::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    method: String,
    lines: Vec<String>,
}

/// What the command `hint` says about the next step.
///
/// ```
/// use horner::Request;
///
/// let request = Request::new("hint").with("task", "factor").with("polynomial", "2x^2 - 18");
/// let hint = request.with("answer", "2(x^2 - 9)").respond()?.hint()?.unwrap();
/// assert_eq!(hint.method(), Some("difference-of-squares"));
/// # Ok::<(), horner::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hint {
    method: Option<String>,
    message: String,
}

fn text(value: &Value) -> Option<String> {
    value.as_str().map(str::to_owned)
}

impl Step {
    pub(super) fn from_json(step: &Value) -> Option<Self> {
        Some(Self {
            method: text(&step["method"])?,
            lines: step["lines"].as_array()?.iter().filter_map(text).collect(),
        })
    }

    /// The name of its method, such as `grouping`. Names stay as they are, and new ones may come.
    pub fn method(&self) -> &str {
        &self.method
    }

    /// What a pupil would write, in ASCII and without prose.
    pub fn lines(&self) -> &[String] {
        &self.lines
    }
}

impl Hint {
    pub(super) fn from_json(result: &Value) -> Option<Self> {
        Some(Self { method: text(&result["method"]), message: text(&result["message"])? })
    }

    /// The method of the next step, or `None` if the work is finished.
    pub fn method(&self) -> Option<&str> {
        self.method.as_deref()
    }

    /// The hint for the pupil, with its formulas in ASCII.
    pub fn message(&self) -> &str {
        &self.message
    }
}
