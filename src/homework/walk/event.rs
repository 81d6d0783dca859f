//! What a walk through working finds, in the order of the text.

use std::ops::Range;
use std::rc::Rc;

use super::term::{Equation, Term};
use crate::curve::RealSet;
use crate::homework::algebra::Ratio;
use crate::homework::judgement::Judgement;
use crate::homework::result::RootClaim;
use crate::homework::rounding::Figure;
use crate::parse::Node;
use crate::poly::{Letter, MultiPoly};

#[derive(Clone)]
pub(in crate::homework) struct Fault {
    pub span: Range<usize>,
    /// It is wrong, and has a finding.
    pub judgement: Judgement,
    pub origin: Origin,
}

/// A quotient is written at the top, but is worked out in the lines below it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::homework) enum Origin {
    Quotient,
    DivisionLine,
    Other,
}

#[derive(Clone)]
pub(in crate::homework) enum Event {
    /// A statement, or a row of a table, that claims something.
    Judged(Range<usize>),
    Fault(Fault),
    /// A true equation, or one that follows from a false line.
    Equation(Rc<Equation>),
    Root(RootClaim),
    /// Of the roots of the statement before, or with `for_each` of all that have none yet.
    Multiplicity {
        count: usize,
        for_each: bool,
    },
    /// It is true that some equation has no solution.
    Denial,
    /// The roots that are stated are said to be all.
    NoFurtherRoot(Range<usize>),
    Everything,
    /// A result that is true of the question, finished or not.
    Result(Judgement),
    /// A factorization of a multiple of the question, which is wrong as a result.
    Multiple(Fault),
    /// The true quotient, which says that the remainder is 0 unless it is labelled or one is stated.
    Quotient {
        poly: MultiPoly,
        is_labelled: bool,
        span: Range<usize>,
    },
    Remainder(MultiPoly),
    /// A side that is equal to the polynomial, or to its value.
    Expression(Node),
    /// The quotient of a table or a division on the way.
    Deflated(MultiPoly),
    Substitution(Letter, Option<Node>),
    /// An inequality that is true as a step.
    Inequality(Rc<Term>, Rc<Term>),
    /// Some or all solutions of an inequality, with the decimals that stand for their ends.
    Solutions(RealSet, Vec<Figure>),
    /// It is false as an answer, but may be a thought on the way to one that follows it.
    Passing(Fault),
    /// A value of the variable that makes a denominator 0.
    Pole(Node),
    /// A real value of the variable that is taken back, if it was stated.
    Withdrawn(Ratio),
    /// The discriminant is worked out.
    Discriminant,
    /// The values before it are sorted out.
    RuledOut,
}
