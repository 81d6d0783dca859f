//! A verdict with its findings, the answer as it was read, and the marks beside its lines.

use super::finding::Finding;
use crate::curve::RealSet;
use crate::error::Error;
use crate::method::Progress;
use crate::parse::Node;
use crate::poly::MultiPoly;

/// From the best for the pupil to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Correct,
    Incomplete,
    Wrong,
    Unreadable,
}

#[derive(Clone, Debug)]
pub(crate) struct Judgement {
    pub verdict: Verdict,
    pub echo: Echo,
    pub merits: Vec<Merit>,
    /// The most telling one comes first.
    pub findings: Vec<Finding>,
    /// The lines that are not empty, as the pupil wrote them. Empty for an answer of one line, or of one table.
    pub lines: Vec<(String, Mark)>,
    pub progress: Progress,
}

/// What is right in an answer that is not right as a whole.
#[derive(Clone, Debug)]
pub(crate) enum Merit {
    Root(Node),
    Factor(MultiPoly),
    Equal,
    Quotient,
}

/// A row of the pupil's table.
#[derive(Clone, Debug)]
pub(crate) struct PupilRow {
    /// What stands left of its bar.
    pub label: Option<Node>,
    /// From column 1, with `None` for a blank.
    pub cells: Vec<Option<Node>>,
    pub holds_sums: bool,
}

/// The answer as it was read.
#[derive(Clone, Debug)]
pub(crate) enum Echo {
    Nothing,
    /// Words such as "prime".
    Irreducible,
    Everything,
    Set(RealSet),
    Expression(Node),
    Roots(Vec<(Node, Option<usize>)>),
    Division {
        quotient: MultiPoly,
        remainder: MultiPoly,
    },
    Table(Vec<PupilRow>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// It claims nothing, or is not judged.
    Blank,
    True,
    /// The first false line.
    False,
    /// True, but a root gets lost in it.
    Loses,
    /// It is right, given the false line above it.
    Follows,
    /// The next false line.
    FalseAgain,
    Unreadable,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["correct", "incomplete", "wrong", "unreadable"][self as usize]
    }
}

impl Mark {
    pub fn name(self) -> &'static str {
        ["none", "true", "false", "loses-root", "follows", "false-again", "unreadable"][self as usize]
    }
}

impl Judgement {
    /// Correct, until something is found.
    pub(super) fn new(echo: Echo) -> Self {
        Self {
            verdict: Verdict::Correct,
            echo,
            merits: Vec::new(),
            findings: Vec::new(),
            lines: Vec::new(),
            progress: Progress::default(),
        }
    }

    pub fn unreadable(error: Error) -> Self {
        Self::new(Echo::Nothing).with(Verdict::Unreadable, Finding::Unreadable(error))
    }

    /// Adds a finding that allows no better verdict than `verdict`. Graver ones go before lighter ones.
    pub(super) fn add(&mut self, verdict: Verdict, finding: Finding) {
        self.findings.insert(if verdict > self.verdict { 0 } else { self.findings.len() }, finding);
        self.verdict = self.verdict.max(verdict);
    }

    pub(super) fn with(mut self, verdict: Verdict, finding: Finding) -> Self {
        self.add(verdict, finding);
        self
    }

    /// A note, or under `strict` a reason to call the answer incomplete.
    pub(super) fn remark(&mut self, strict: bool, finding: Finding) {
        self.add(if strict { Verdict::Incomplete } else { Verdict::Correct }, finding);
    }

    /// The most finished of several true results.
    pub(super) fn most_finished(results: impl DoubleEndedIterator<Item = Self>) -> Option<Self> {
        let is_sum =
            |result: &Self| result.findings.iter().any(|finding| matches!(finding, Finding::NotFactored { .. }));
        results.rev().min_by_key(|result| (result.verdict, is_sum(result), result.findings.len()))
    }
}
