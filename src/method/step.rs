//! Working as data: steps, each with its reason and the lines that a pupil would write.

use super::expr::Expr;
use super::name::Method;
use super::sum::{Sum, Term, number_size};
use crate::number::Number;
use crate::poly::{Letter, Poly};
use crate::scheme::Table;
use crate::scheme::long_division::LongDivision;

#[derive(Default)]
pub(crate) struct Working {
    /// The exercise as it was set: an expression, or the two sides of an equation.
    pub opening: Vec<Expr>,
    pub steps: Vec<Step>,
    pub end: End,
    /// The exercise's letters, which a quoted formula must not use.
    pub letters: Vec<Letter>,
    /// Where it factors: how many factors with a letter it ends on, each counted as often as it stands.
    pub factor_count: usize,
    /// A shortcut took the place of Horner's table.
    pub spares_table: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum End {
    /// The lines state the whole result.
    #[default]
    Finished,
    /// A part of the result is beyond school methods.
    Open,
    /// There are no steps.
    TooLong,
}

pub(crate) struct Step {
    pub method: Method,
    pub reason: Reason,
    pub lines: Vec<Line>,
}

pub(crate) enum Line {
    Expression(Expr),
    /// `= …`, which goes on from the line above.
    Continued(Expr),
    /// Two sides or more, and what is done on both sides next where that is noted beside the line.
    Equation(Vec<Expr>, Option<Operation>),
    /// Equations joined by "or".
    Cases(Vec<[Expr; 2]>),
    /// Equations that all hold.
    Values(Vec<[Expr; 2]>),
    NoSolution {
        real: bool,
    },
    Table(Table),
    Division {
        dividend: Poly,
        divisor: Poly,
        letter: Letter,
        work: LongDivision,
    },
    /// A further sentence within the step.
    Remark(Reason),
}

#[derive(Clone, Debug)]
pub(crate) enum Operation {
    Add(Sum),
    Multiply(Sum),
    Divide(Sum),
    Root(u32),
}

/// What doing the same on both sides is for.
#[derive(Clone, Debug)]
pub(crate) enum Aim {
    Alone(Sum),
    Zero,
    NoFractions,
    SmallNumbers,
    /// The square has the coefficient 1.
    Monic,
}

/// The identities that are read from left to right to multiply out, and the other way to factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Identity {
    SquareOfSum,
    SquareOfDifference,
    DifferenceOfSquares,
    SumOfCubes,
    DifferenceOfCubes,
    /// A binomial to a power that is 3 or more.
    Power {
        exponent: u32,
        is_difference: bool,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum Reason {
    LeftMinusRight,
    Multiply,
    ClearDenominators,
    CommonDenominator(Sum),
    Collect,
    Sort,
    /// Brackets with nothing but a sign before them.
    DropBrackets {
        minus: bool,
    },
    Distribute {
        two_brackets: bool,
    },
    Binomial(Vec<Identity>),
    CommonFactor {
        part: Option<Sum>,
        factor: Term,
    },
    /// The part is `None` where it is the whole expression.
    Grouping {
        part: Option<Sum>,
    },
    Pattern(Sum, Identity),
    SumProduct {
        pair: [Term; 2],
    },
    SplitMiddle {
        ends: [Number; 2],
        pair: [Number; 2],
    },
    /// Adds this and takes it away again, to make a difference of squares.
    AddAndSubtract(Term),
    ByRoots(Sum),
    LinearFactors,
    Substitute(Letter, Expr),
    PutBack(Letter, Expr),
    Balance(Aim, Vec<Operation>),
    Contradiction,
    ZeroProduct,
    ZeroPower,
    TakeRoot(u32),
    NeverNegative(u32),
    /// So many solutions of a pure power are not real, and are not worked out.
    OthersNotReal(u32),
    /// The coefficient of the unknown, whose half is squared.
    CompleteSquare(Number),
    QuadraticFormula(Letter),
    PqFormula(Letter),
    NegativeDiscriminant,
    /// Divides by this power of the unknown.
    Palindrome(Term),
    /// The letter stands for `sum`, and then `squares` has this value.
    Reciprocal {
        letter: Letter,
        sum: Expr,
        squares: Expr,
        value: Sum,
    },
    TimesUnknown(Letter),
    WholeCoefficients {
        factor: Number,
        whole: Sum,
    },
    /// The sizes are `None` where they are too many to try.
    Candidates {
        constant: Number,
        leading: Number,
        sizes: Option<Vec<Number>>,
    },
    Misses(Vec<Number>),
    Try {
        root: Number,
        again: bool,
    },
    DivideOut {
        root: Number,
        divisor: Sum,
    },
    KnownRoot(Number),
    NoRemainder,
    NoCandidateHits,
    NoMethod(Sum),
    PowerRule(Letter),
    DeriveAgain,
    ChainRule,
    PutIn(Vec<(Letter, Sum)>),
}

impl Working {
    /// Whether its lines end on the whole result.
    pub fn states_result(&self) -> bool {
        self.end == End::Finished && !self.steps.iter().all(Step::is_all_prose)
    }

    /// How many values of a letter the last line gives one by one.
    pub fn last_values(&self) -> usize {
        let is_value = |sides: &[Expr]| match sides {
            [_, right] if right.has_both_signs() => false,
            [Expr::Plain(Sum(left)), _] => matches!(&left[..], [letter] if letter.is_base()),
            _ => false,
        };
        match self.steps.last().and_then(|step| step.lines.last()).filter(|_| self.end == End::Finished) {
            Some(Line::Values(values)) => values.len(),
            Some(Line::Cases(cases)) => usize::from(matches!(&cases[..], [only] if is_value(only))),
            Some(Line::Equation(sides, _)) => usize::from(is_value(sides)),
            _ => 0,
        }
    }

    /// The power rule ends on the derivative, and the chain rule leaves brackets.
    pub fn states_derivative(&self) -> bool {
        self.steps.last().is_some_and(|step| step.method == Method::PowerRule)
    }

    /// The working is open unless it has come to as many factors as there are.
    pub fn expect_factors(&mut self, count: usize) {
        if self.end == End::Finished && self.factor_count < count {
            self.end = End::Open;
        }
    }
}

impl Step {
    pub fn is_all_prose(&self) -> bool {
        self.lines.iter().all(|line| matches!(line, Line::Remark(_)))
    }
}

impl Line {
    /// As `Sum::size`, for the widest row and for all rows.
    pub(super) fn size(&self) -> (usize, usize) {
        let width = match self {
            Self::Expression(expr) | Self::Continued(expr) => expr.size(),
            Self::Equation(sides, _) => sides.iter().map(Expr::size).sum(),
            Self::Cases(equations) | Self::Values(equations) => equations.iter().flatten().map(Expr::size).sum(),
            Self::NoSolution { .. } | Self::Remark(_) => 1,
            Self::Table(table) => {
                let width = table.bottom().iter().map(number_size).sum();
                return (width, width * table.rows.len());
            }
            Self::Division { work, .. } => {
                return (1, 4 * work.quotient.coefficients().iter().map(number_size).sum::<usize>());
            }
        };
        (width, width)
    }
}
