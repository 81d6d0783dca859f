//! What judging finds, as data. `report` has the sentences.

use crate::error::Error;
use crate::number::Number;
use crate::parse::Node;
use crate::poly::Poly;
use crate::task::solve::Domain;

/// From the best for the pupil to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Correct,
    Incomplete,
    Wrong,
    Unreadable,
}

/// A usual slip which, replayed exactly, gives the pupil's result.
#[derive(Clone, Debug)]
pub(crate) enum Slip {
    /// −x₀ for x₀. Subtracting in each column gives the same sums.
    PointSign,
    MissingZero,
    Subtracted,
    /// The minus of this power's coefficient, or else the one before a bracket.
    DroppedMinus(Option<usize>),
    /// (a + b)² as a² + b².
    PowerOfSum,
    /// The quotient by ax + b was not divided by a.
    LeadingCoefficient,
    /// The quotient starts with the dividend's power.
    PowersTooHigh,
    /// Derivatives in place of Taylor coefficients.
    Factorials,
}

#[derive(Clone, Debug)]
pub(crate) enum Finding {
    Unreadable(Error),
    NotFactored {
        has_fraction: bool,
    },
    FactorSplits {
        factor: Poly,
        over: Domain,
    },
    ConstantInFactor {
        factor: Poly,
        constant: Number,
    },
    /// The answer is this many times the polynomial.
    ConstantOff(Number),
    /// `product` is `None` if it is no polynomial. `sum_is_off` marks two numbers with the right product only.
    ProductDiffers {
        product: Option<Poly>,
        powers: Vec<usize>,
        sum_is_off: bool,
    },
    FactorSigns(Vec<Poly>),
    RootSigns(Vec<Node>),
    MissingRoots {
        count: usize,
        over: Domain,
    },
    /// The answer says that there is no root of a kind of which there is one.
    DeniedRoot,
    NotARoot {
        written: Node,
        value: Number,
    },
    Multiplicity {
        written: Node,
        stated: usize,
        actual: usize,
    },
    /// `coarse` means fewer than two places.
    Rounded {
        coarse: bool,
    },
    OutsideDomain(Domain),
    /// A link of a chain that is not equal to the others.
    BrokenLink(Node),
    /// The answer gives the value at this point instead.
    OtherPoint(Node),
    QuotientDiffers {
        power: usize,
    },
    /// `misplaced` means that it stands over something other than the divisor.
    RemainderDiffers {
        misplaced: bool,
    },
    RemainderMissing,
    RemainderTooLarge,
    ValueDiffers,
    /// Equal, but not yet in the form that the task asks for.
    NotFinished,
    Slip(Slip),
    /// Counted from 1. `follows` says that all other cells are right, given this one.
    Cell {
        row: usize,
        column: usize,
        follows: bool,
    },
}

/// What is right in an answer that is not right as a whole.
#[derive(Clone, Debug)]
pub(crate) enum Merit {
    Root(Node),
    Factor(Poly),
    Equal,
    Quotient,
}

/// Cells from column 1, with `None` for a blank.
#[derive(Clone, Debug)]
pub(crate) struct PupilTable {
    /// Each row with what stands left of its bar.
    pub rows: Vec<(Option<Number>, Vec<Option<Node>>)>,
    pub double_row: bool,
}

/// The answer as it was read.
#[derive(Clone, Debug)]
pub(crate) enum Echo {
    Nothing,
    /// Words such as "prime".
    Irreducible,
    Expression(Node),
    Roots(Vec<(Node, Option<usize>)>),
    Division {
        quotient: Poly,
        remainder: Poly,
    },
    Table(PupilTable),
}

#[derive(Clone, Debug)]
pub(crate) struct Judgement {
    pub verdict: Verdict,
    pub echo: Echo,
    pub merits: Vec<Merit>,
    /// The most telling one comes first.
    pub findings: Vec<Finding>,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["correct", "incomplete", "wrong", "unreadable"][self as usize]
    }
}

impl Finding {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Unreadable(_) => "unreadable",
            Self::NotFactored { .. } => "not-factored",
            Self::FactorSplits { .. } => "factor-splits",
            Self::ConstantInFactor { .. } => "constant-in-factor",
            Self::ConstantOff(_) => "constant-off",
            Self::ProductDiffers { .. } => "product-differs",
            Self::FactorSigns(_) | Self::RootSigns(_) => "sign-flipped",
            Self::MissingRoots { .. } | Self::DeniedRoot => "missing-root",
            Self::NotARoot { .. } => "not-a-root",
            Self::Multiplicity { .. } => "multiplicity",
            Self::Rounded { .. } => "rounded",
            Self::OutsideDomain(_) => "outside-domain",
            Self::BrokenLink(_) | Self::OtherPoint(_) | Self::ValueDiffers => "value-differs",
            Self::QuotientDiffers { .. } => "quotient-differs",
            Self::RemainderDiffers { .. } | Self::RemainderMissing => "remainder-differs",
            Self::RemainderTooLarge => "remainder-too-large",
            Self::NotFinished => "not-finished",
            Self::Cell { .. } => "cell",
            Self::Slip(Slip::PointSign) => "wrong-x0-sign",
            Self::Slip(Slip::MissingZero) => "missing-zero",
            Self::Slip(Slip::Subtracted) => "subtracted",
            Self::Slip(Slip::DroppedMinus(_)) => "dropped-minus",
            Self::Slip(Slip::PowerOfSum) => "power-of-sum",
            Self::Slip(Slip::LeadingCoefficient) => "leading-coefficient",
            Self::Slip(Slip::PowersTooHigh) => "powers-too-high",
            Self::Slip(Slip::Factorials) => "missing-factorial",
        }
    }
}

impl Judgement {
    /// Correct, until something is found.
    pub(super) fn new(echo: Echo) -> Self {
        Self { verdict: Verdict::Correct, echo, merits: Vec::new(), findings: Vec::new() }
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

    pub(super) fn is_rounded(&self) -> bool {
        self.findings.iter().any(|finding| matches!(finding, Finding::Rounded { .. }))
    }

    /// A note, or under `strict` a reason to call the answer incomplete.
    pub(super) fn remark(&mut self, strict: bool, finding: Finding) {
        self.add(if strict { Verdict::Incomplete } else { Verdict::Correct }, finding);
    }

    /// Every link must hold, so the first wrong one is judged, and else the most finished one.
    pub(super) fn of_chain(mut links: Vec<Self>) -> Self {
        let wrong = links.iter().position(|link| link.verdict == Verdict::Wrong);
        let is_sum = |link: &Self| link.findings.iter().any(|finding| matches!(finding, Finding::NotFactored { .. }));
        let finished = (0..links.len())
            .rev()
            .min_by_key(|&index| (links[index].verdict, is_sum(&links[index]), links[index].findings.len()));
        links.swap_remove(wrong.or(finished).unwrap_or(0))
    }
}
