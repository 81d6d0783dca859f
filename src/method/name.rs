//! The methods by name.

use crate::error::{Error, Result};
use crate::language::{Span, Text};

/// A way to take one step of an exercise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Method {
    /// ab + ac = a(b + c).
    CommonFactor,
    /// Groups of terms turn out to have a bracket in common.
    Grouping,
    /// a² − b² = (a + b)(a − b).
    DifferenceOfSquares,
    /// a² ± 2ab + b² = (a ± b)².
    PerfectSquare,
    /// a³ + b³ = (a + b)(a² − ab + b²).
    SumOfCubes,
    /// a³ − b³ = (a − b)(a² + ab + b²).
    DifferenceOfCubes,
    /// x² + px + q, by two numbers with the sum p and the product q.
    SumProduct,
    /// ax² + bx + c, by splitting bx and grouping.
    SplitMiddle,
    /// A new letter for a power or a bracket.
    Substitution,
    /// The same on both sides of an equation.
    Balance,
    /// A product is 0 where a factor is.
    ZeroProduct,
    /// xⁿ = c, or (x − a)² = c.
    TakeRoots,
    /// Adds the number that makes x² + px a square.
    CompleteSquare,
    /// The formula for ax² + bx + c = 0.
    QuadraticFormula,
    /// The formula for x² + px + q = 0.
    PqFormula,
    /// A new letter for x + 1/x, where the coefficients read the same from both ends.
    Palindrome,
    /// Horner's table: it divides out a guessed root, or gives a value.
    Horner,
    /// Division, written out.
    LongDivision,
    /// Multiplies brackets out, term by term.
    Distribute,
    /// Multiplies out by a binomial formula.
    Binomial,
    /// Adds like terms.
    Collect,
    /// Derives term by term. This and the following name steps, and cannot be asked for.
    PowerRule,
    /// Derives the power of a bracket.
    ChainRule,
    /// Euclid's algorithm.
    Euclid,
    /// Puts values in for letters.
    PutIn,
    /// Multiplies an equation by the denominators that have the variable.
    ClearDenominators,
    /// Finds where the sides of an inequality meet, and its poles.
    CriticalPoints,
    /// The signs between those points.
    SignChart,
    /// States the result, which is computed where school methods do not reach it.
    Result,
}

/// In the order of the variants.
const NAMES: [(Method, &str); 29] = [
    (Method::CommonFactor, "common-factor"),
    (Method::Grouping, "grouping"),
    (Method::DifferenceOfSquares, "difference-of-squares"),
    (Method::PerfectSquare, "perfect-square"),
    (Method::SumOfCubes, "sum-of-cubes"),
    (Method::DifferenceOfCubes, "difference-of-cubes"),
    (Method::SumProduct, "sum-product"),
    (Method::SplitMiddle, "split-middle"),
    (Method::Substitution, "substitution"),
    (Method::Balance, "balance"),
    (Method::ZeroProduct, "zero-product"),
    (Method::TakeRoots, "take-roots"),
    (Method::CompleteSquare, "complete-square"),
    (Method::QuadraticFormula, "quadratic-formula"),
    (Method::PqFormula, "pq-formula"),
    (Method::Palindrome, "palindrome"),
    (Method::Horner, "horner"),
    (Method::LongDivision, "long-division"),
    (Method::Distribute, "distribute"),
    (Method::Binomial, "binomial"),
    (Method::Collect, "collect"),
    (Method::PowerRule, "power-rule"),
    (Method::ChainRule, "chain-rule"),
    (Method::Euclid, "euclid"),
    (Method::PutIn, "put-in"),
    (Method::ClearDenominators, "clear-denominators"),
    (Method::CriticalPoints, "critical-points"),
    (Method::SignChart, "sign-chart"),
    (Method::Result, "result"),
];

impl Method {
    /// The name that `--method` and JSON use, such as `difference-of-squares`.
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1
    }

    /// Its name in a sentence.
    pub(crate) fn word(self) -> Span {
        Span::Name(self.name())
    }

    /// Those that can be asked for.
    pub(crate) fn choices() -> impl Iterator<Item = Self> + Clone {
        NAMES[..=Self::Collect as usize].iter().map(|(method, _)| *method)
    }

    /// Whether it divides out a root that was guessed.
    pub(crate) fn divides(self) -> bool {
        matches!(self, Self::Horner | Self::LongDivision)
    }

    /// What an exercise must be like for this method to fit.
    pub(super) fn needs(self) -> Text {
        match self {
            Self::CommonFactor => say!("needs-common-factor"),
            Self::Grouping => say!("needs-grouping"),
            Self::DifferenceOfSquares => say!("needs-difference-of-squares"),
            Self::PerfectSquare => say!("needs-perfect-square"),
            Self::SumOfCubes => say!("needs-sum-of-cubes"),
            Self::DifferenceOfCubes => say!("needs-difference-of-cubes"),
            Self::SumProduct => say!("needs-sum-product"),
            Self::SplitMiddle => say!("needs-split-middle"),
            Self::Substitution => say!("needs-substitution"),
            Self::Balance => say!("needs-balance"),
            Self::ZeroProduct => say!("needs-zero-product"),
            Self::TakeRoots => say!("needs-take-roots"),
            Self::CompleteSquare => say!("needs-complete-square"),
            Self::QuadraticFormula | Self::PqFormula => say!("needs-formula"),
            Self::Palindrome => say!("needs-palindrome"),
            Self::Horner | Self::LongDivision => say!("needs-horner"),
            Self::Distribute => say!("needs-distribute"),
            Self::Binomial => say!("needs-binomial"),
            Self::Collect => say!("needs-collect"),
            _ => say!("needs-other-task"),
        }
    }
}

/// Takes the names of the methods that can be asked for, in any letter case, with spaces for hyphens too.
impl std::str::FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let spelt = name.trim().to_lowercase().replace([' ', '_'], "-");
        let spelt = if spelt == "long" { Self::LongDivision.name() } else { &spelt };
        Self::choices().find(|method| method.name() == spelt).ok_or_else(|| {
            Error::syntax(say!("method-unknown", name = name.chars().take(40).collect::<String>()))
                .with_help(say!("method-names", names = Text::and(Self::choices().map(Self::word))))
        })
    }
}
