//! Signed formulas that know when they need brackets.

use super::math::{Math, Times, math};

/// What the outermost operation is, from the one that binds least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    Sum,
    Fraction,
    Product,
    Atom,
}

/// What stands at an end of a formula, which decides on the sign of a product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edge {
    Digit,
    /// A power of the variable, or a bracket.
    Closed,
    Unit,
    Radical,
    /// π, or a function's name.
    Name,
}

#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub negative: bool,
    /// `None` is 1, which a product leaves out.
    size: Option<Math>,
    rank: Rank,
    edges: [Edge; 2],
}

impl Term {
    pub const ONE: Self = Self { negative: false, size: None, rank: Rank::Atom, edges: [Edge::Digit; 2] };

    pub fn new(size: Math, rank: Rank, edges: [Edge; 2]) -> Self {
        Self { negative: false, size: Some(size), rank, edges }
    }

    pub fn atom(size: Math, edge: Edge) -> Self {
        Self::new(size, Rank::Atom, [edge; 2])
    }

    /// The imaginary unit.
    pub fn unit() -> Self {
        Self::atom('i'.into(), Edge::Unit)
    }

    pub fn call(name: &'static str, argument: Math) -> Self {
        Self::new(math![Math::Name(name), argument.bracketed()], Rank::Product, [Edge::Name; 2])
    }

    pub fn root(index: u32, radicand: Math) -> Self {
        // A raised index would be taken for the exponent of what stands before it.
        let (rank, first) = if index > 3 { (Rank::Product, Edge::Digit) } else { (Rank::Atom, Edge::Radical) };
        Self::new(Math::Root(index, Box::new(radicand)), rank, [first, Edge::Radical])
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self { negative: self.negative != negate, ..self }
    }

    pub fn is_sum(&self) -> bool {
        self.rank == Rank::Sum
    }

    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut terms = terms.into_iter().peekable();
        let Some(first) = terms.next() else { return Self::atom("0".into(), Edge::Digit) };
        if terms.peek().is_none() {
            return first;
        }
        let mut row = vec![first.into()];
        for term in terms {
            row.push(if term.negative { " − " } else { " + " }.into());
            row.push(term.size());
        }
        Self::new(Math::Row(row), Rank::Sum, [Edge::Digit; 2])
    }

    pub fn times(self, other: Self) -> Self {
        let negative = self.negative != other.negative;
        if self.size.is_none() || other.size.is_none() {
            return Self { negative, ..if self.size.is_none() { other } else { self } };
        }
        let (left, right) = (self.bound(Rank::Product), other.bound(Rank::Product));
        let times = match (left.edges[1], right.edges[0]) {
            (_, Edge::Digit) | (Edge::Radical, Edge::Unit | Edge::Name) | (Edge::Unit, Edge::Name) => Times::Dot,
            (Edge::Digit | Edge::Closed, Edge::Closed | Edge::Unit) => Times::Tight,
            _ => Times::Soft,
        };
        let edges = [left.edges[0], right.edges[1]];
        Self { negative, size: Some(math![left.unsigned(), times, right.unsigned()]), rank: Rank::Product, edges }
    }

    pub fn over(self, denominator: Self) -> Self {
        if denominator.size.is_none() {
            return self.negated_if(denominator.negative);
        }
        let negative = self.negative != denominator.negative;
        let guarded = |term: Self, least: Rank| {
            let is_power = matches!(term.size, Some(Math::Power(_)));
            if term.rank < least && !is_power { Math::Guard(Box::new(term.unsigned())) } else { term.unsigned() }
        };
        let fraction = guarded(self, Rank::Product).over(guarded(denominator, Rank::Atom));
        Self::new(fraction, Rank::Fraction, [Edge::Digit; 2]).negated_if(negative)
    }

    pub fn pow(self, exponent: usize) -> Self {
        if exponent == 1 {
            return self;
        }
        let first = if self.rank == Rank::Atom && !self.negative { self.edges[0] } else { Edge::Closed };
        Self::new(self.operand().pow(exponent), Rank::Product, [first, Edge::Closed])
    }

    /// What follows a plus or a minus that is written apart.
    pub fn size(self) -> Math {
        self.bound(Rank::Fraction).unsigned()
    }

    /// What stands beside the dot of a product.
    pub fn factor(self) -> Math {
        self.bound(Rank::Product).unsigned()
    }

    /// In brackets unless it is one piece with no sign.
    pub fn operand(self) -> Math {
        if self.rank == Rank::Atom && !self.negative { self.into() } else { Math::from(self).bracketed() }
    }

    /// In brackets if it binds less than `least`. The sign stays outside.
    fn bound(self, least: Rank) -> Self {
        let (negative, rank) = (self.negative, self.rank);
        if rank >= least {
            return self;
        }
        let inner = Box::new(self.unsigned());
        let wrapped = if rank == Rank::Sum { Math::Brackets(inner) } else { Math::Guard(inner) };
        Self::atom(wrapped, Edge::Closed).negated_if(negative)
    }

    fn unsigned(self) -> Math {
        self.size.unwrap_or_else(|| Math::Numeral { digits: "1".into(), exponent: None, rounded: false })
    }
}

impl From<Term> for Math {
    fn from(term: Term) -> Self {
        if term.negative { math!["−", term.size()] } else { term.unsigned() }
    }
}
