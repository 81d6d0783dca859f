//! What judging finds, as data. `report` has the sentences.

use crate::curve::Point;
use crate::error::Error;
use crate::number::Number;
use crate::parse::Node;
use crate::poly::{Letter, Monomial, MultiPoly};
use crate::task::solve::Domain;

/// A usual slip which, replayed exactly, gives the pupil's result.
#[derive(Clone, Debug)]
pub(crate) enum Slip {
    /// −x₀ for this x₀, or the divisor's lower terms negated. Subtracting in each column gives the same sums.
    PointSign(Option<MultiPoly>),
    MissingZero,
    Subtracted,
    /// The minus of this term, or else the one before a bracket.
    DroppedMinus(Option<Monomial>),
    /// (a + b)² as a² + b².
    PowerOfSum,
    /// The quotient by ax + b was not divided by a.
    LeadingCoefficient,
    /// The quotient starts with the dividend's power.
    PowersTooHigh,
    /// Derivatives in place of Taylor coefficients.
    Factorials,
    /// This term changed sides and kept its sign.
    SignKept(MultiPoly),
    /// This was added to one side only, or one side was multiplied by it.
    OneSideOnly {
        operand: MultiPoly,
        is_factor: bool,
        is_left: bool,
    },
    /// The equation was multiplied by this number, but for one term.
    TermLeftOut(Number),
    /// a(b + c) as ab + c.
    NotDistributed,
    /// √(a + b) as √a + √b.
    RootOfSum,
    /// x² = 9 as x = ±9.
    RootNotTaken,
    /// ax = b as x = a/b.
    Inverted,
    /// The middle sign in a³ ± b³ = (a ± b)(a² ∓ ab + b²).
    CubeSign,
    /// In a long division, the product was added.
    Added,
    /// Both sides were multiplied by a negative number, and the relation stayed.
    RelationKept,
    /// The relation was reversed, though no negative number was multiplied by.
    RelationTurned,
    Formula(FormulaSlip),
}

/// In the quadratic formula, or in the one with p and q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FormulaSlip {
    SignOfB,
    SignOfP,
    SignOfAc,
    SignOfQ,
    /// (−3)² as −9.
    NegativeSquare,
    Denominator,
    /// p and q of an equation that does not start with x².
    NotMonic,
}

/// How a root gets lost.
#[derive(Clone, Debug)]
pub(crate) enum Loss {
    DividedBy(MultiPoly),
    PlusMinus,
    Unknown,
}

#[derive(Clone, Debug)]
pub(crate) enum Finding {
    Unreadable(Error),
    /// The first false line, from 1. `follows` says that all after it are right, given this one.
    Step {
        line: usize,
        follows: bool,
        /// No later line claims anything.
        is_last: bool,
        cause: Box<Finding>,
        result_is_right: bool,
    },
    /// The first line, from 1, without a root that is stated nowhere.
    LostRoot {
        line: usize,
        loss: Loss,
    },
    /// An equation with a solution that the question lacks. The terms differ from those of the equation before it.
    EquationDiffers(Vec<Monomial>),
    SidesDiffer,
    /// An inequality or a count that does not hold.
    Untrue,
    QuantityDiffers(Letter),
    /// A value of this substitute.
    NotASolution(Letter, Node),
    NotAFactor(Node),
    /// A decimal whose last place is off.
    Misrounded {
        written: Node,
        is_root: bool,
    },
    /// A line of a long division, which is a product or else a difference.
    DivisionLine {
        is_product: bool,
    },
    /// All is true, but no result is stated.
    NoResult,
    /// Arithmetic left undone.
    Undone(Node),
    /// Some numbers are given where all are solutions.
    NotAll,
    /// It makes a denominator 0, and is not ruled out.
    FalseSolution(Node),
    NotAPole(Node),
    /// A set is right but for this end.
    EndIncluded {
        end: Point,
        is_solution: bool,
        is_pole: bool,
    },
    /// It is the set of the reversed inequality.
    SignReversed,
    /// `witness` is a solution outside the pupil's set, or lies in it and is none.
    IntervalDiffers {
        witness: Point,
        is_solution: bool,
    },
    /// As in x < ±3.
    TwoBounds,
    ChartDiffers,
    /// The sets that are stated are only some of the solutions.
    MissingSolutions,
    NotFactored {
        has_fraction: bool,
    },
    FactorSplits {
        factor: MultiPoly,
        over: Domain,
    },
    ConstantInFactor {
        factor: MultiPoly,
        constant: Number,
    },
    /// The answer is this many times the polynomial.
    ConstantOff(Number),
    /// `product` is `None` if it is no polynomial. `sum_is_off` marks two numbers with the right product only.
    ProductDiffers {
        product: Option<MultiPoly>,
        terms: Vec<Monomial>,
        sum_is_off: bool,
    },
    FactorSigns(Vec<MultiPoly>),
    RootSigns(Vec<Node>),
    MissingRoots {
        count: usize,
        over: Domain,
    },
    /// The answer says that there is no root of a kind of which there is one.
    DeniedRoot,
    NotARoot {
        written: Node,
        /// `None` if it has a root of letters in it.
        value: Option<MultiPoly>,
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
    /// The answer gives the value at this point instead.
    OtherPoint(Node),
    QuotientDiffers(Monomial),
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
        /// `None` for the first row.
        holds_sums: Option<bool>,
    },
}

impl Finding {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Unreadable(_) => "unreadable",
            Self::NotFactored { .. } => "not-factored",
            Self::FactorSplits { .. } => "factor-splits",
            Self::ConstantInFactor { .. } => "constant-in-factor",
            Self::ConstantOff(_) => "constant-off",
            Self::ProductDiffers { .. } | Self::NotAFactor(_) => "product-differs",
            Self::FactorSigns(_) | Self::RootSigns(_) => "sign-flipped",
            Self::MissingRoots { .. } | Self::DeniedRoot | Self::NotAll => "missing-root",
            Self::NotARoot { .. } | Self::NotASolution(..) | Self::Misrounded { is_root: true, .. } => "not-a-root",
            Self::FalseSolution(_) => "false-solution",
            Self::EndIncluded { .. } => "end-included",
            Self::SignReversed => "sign-reversed",
            Self::IntervalDiffers { .. } | Self::TwoBounds | Self::MissingSolutions => "interval-differs",
            Self::ChartDiffers => "sign-chart",
            Self::Multiplicity { .. } => "multiplicity",
            Self::Rounded { .. } => "rounded",
            Self::OutsideDomain(_) => "outside-domain",
            Self::SidesDiffer
            | Self::Untrue
            | Self::NotAPole(_)
            | Self::QuantityDiffers(_)
            | Self::OtherPoint(_)
            | Self::ValueDiffers
            | Self::Misrounded { is_root: false, .. } => "value-differs",
            Self::Step { .. } => "step",
            Self::LostRoot { .. } => "lost-root",
            Self::EquationDiffers(_) => "equation-differs",
            Self::DivisionLine { .. } => "division-line",
            Self::QuotientDiffers(_) => "quotient-differs",
            Self::RemainderDiffers { .. } | Self::RemainderMissing => "remainder-differs",
            Self::RemainderTooLarge => "remainder-too-large",
            Self::NotFinished | Self::NoResult | Self::Undone(_) => "not-finished",
            Self::Cell { .. } => "cell",
            Self::Slip(slip) => slip.code(),
        }
    }
}

impl Slip {
    fn code(&self) -> &'static str {
        match self {
            Self::PointSign(_) => "wrong-x0-sign",
            Self::MissingZero => "missing-zero",
            Self::Subtracted => "subtracted",
            Self::DroppedMinus(_) => "dropped-minus",
            Self::PowerOfSum => "power-of-sum",
            Self::LeadingCoefficient => "leading-coefficient",
            Self::PowersTooHigh => "powers-too-high",
            Self::Factorials => "missing-factorial",
            Self::SignKept(_) => "sign-kept",
            Self::OneSideOnly { .. } => "one-side-only",
            Self::TermLeftOut(_) | Self::NotDistributed => "term-left-out",
            Self::RootOfSum => "root-of-sum",
            Self::RootNotTaken => "root-not-taken",
            Self::Inverted => "inverted",
            Self::CubeSign => "cube-sign",
            Self::RelationKept | Self::RelationTurned => "sign-reversed",
            Self::Added => "added",
            Self::Formula(_) => "formula",
        }
    }
}
