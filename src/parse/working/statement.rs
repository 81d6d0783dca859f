//! What a pupil's working says, as it is written. `homework` decides what is true.

use std::cmp::Ordering;
use std::ops::Range;

use crate::parse::{Form, Node};
use crate::poly::Letter;

/// Symbols stand in a tree as letters from Unicode's private use area, which no text can spell.
const SYMBOLS: Range<u32> = 0xE000..0xF900;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    About,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Debug)]
pub(crate) enum Symbol {
    /// `D`, `x₁`, or `x₂,₃` for two roots.
    Name { letter: char, indices: Vec<u32> },
    /// `f(2)`, `q₁(x)`, or `f″(x)` with the order 2.
    Call { name: char, index: Option<u32>, order: usize, argument: Node },
    /// `f(2, −3)`, where the question gives values to several letters.
    Values(Vec<Node>),
}

/// An expression with one choice of its `±`.
#[derive(Clone, Debug)]
pub(crate) struct Branch {
    pub node: Node,
    pub symbols: Vec<Symbol>,
}

#[derive(Clone, Debug)]
pub(crate) struct Side {
    /// What stands before it. A chain that starts with a relation goes on from the last side above.
    pub relation: Option<Relation>,
    /// Never empty.
    pub branches: Vec<Branch>,
    pub span: Range<usize>,
    /// It ends in `…`, so its last decimal is cut off and not rounded.
    pub is_cut_off: bool,
    /// It is written as a list of coefficients.
    pub is_list: bool,
}

/// The kind of root that a denial or a count is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Unqualified,
    Rational,
    Real,
    NotReal,
}

/// The entries of one row of a table, without its blanks.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    /// What stands left of the bar.
    pub label: Option<Node>,
    pub cells: Vec<Node>,
    pub span: Range<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Claim {
    /// Sides with relations between them, or one expression. The point (2|0) is the chain f(2) = 0.
    Chain(Vec<Side>),
    /// "No real solution". With `further`, none besides those that are stated.
    Denial {
        sort: Sort,
        further: bool,
    },
    /// "All real numbers".
    Everything,
    /// "Prime".
    Irreducible,
    /// About the roots just before it.
    Multiplicity {
        count: usize,
        for_each: bool,
    },
    /// "Two real roots".
    Count {
        count: usize,
        sort: Sort,
    },
    Table(Vec<Row>),
    /// Inequalities in brackets, or a set of reals. Their joints say how they combine.
    Group(Vec<Statement>),
    /// "Case 1". The next inequality is its condition.
    Case,
    /// The points above a sign chart.
    Cuts(Vec<Side>),
    /// A row of a sign chart.
    Signs {
        of: Option<Side>,
        signs: Vec<Ordering>,
    },
}

/// What the words around a statement say that it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Label {
    #[default]
    None,
    Roots,
    Quotient,
    Remainder,
    Discriminant,
    Sum,
    Product,
    Factor,
    /// A value that is only tried, or a candidate.
    Tried,
    /// What follows "divide by" or "add". An equation is none, but the outcome.
    Operand,
    /// The same after "try" or "guess", where even a factorization may be false.
    Guessed,
    /// A quantity that is not asked for, such as the degree or the vertex.
    Other,
    Rejected,
    /// After "except" or ∖.
    Excluded,
}

/// What stands between a statement and the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Joint {
    /// A comma, a semicolon or a gap.
    #[default]
    List,
    /// The word, which may only list things.
    And,
    /// ∧ or ∩.
    Both,
    Or,
    /// Other words, an arrow or a bracket.
    Break,
    Line,
}

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub claim: Claim,
    pub label: Label,
    pub joint: Joint,
    pub span: Range<usize>,
}

impl Label {
    pub fn is_tried(self) -> bool {
        matches!(self, Self::Tried | Self::Guessed | Self::Operand)
    }
}

impl Relation {
    pub(super) const SIGNS: &str = "=≈≠<≤>≥";

    pub(super) fn of_sign(sign: char) -> Option<Self> {
        let all = [Self::Equal, Self::About, Self::Unequal, Self::Less, Self::AtMost, Self::Greater, Self::AtLeast];
        Self::SIGNS.chars().zip(all).find_map(|(own, relation)| (own == sign).then_some(relation))
    }

    pub fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::About)
    }
}

impl Symbol {
    /// The letter that stands for the symbol at this index.
    pub(super) fn stand_in(index: usize) -> Option<char> {
        SYMBOLS.clone().nth(index).and_then(char::from_u32)
    }
}

impl Branch {
    pub fn plain(node: Node) -> Self {
        Self { node, symbols: Vec::new() }
    }

    /// What `letter` stands for, unless it stands for itself.
    pub fn symbol(&self, letter: impl Into<Letter>) -> Option<&Symbol> {
        self.symbols.get(u32::from(letter.into().symbol()).checked_sub(SYMBOLS.start)? as usize)
    }
}

impl Side {
    pub fn of(relation: Option<Relation>, branch: Branch) -> Self {
        Self { relation, span: branch.node.span.clone(), branches: vec![branch], is_cut_off: false, is_list: false }
    }

    /// The first choice of signs.
    pub fn node(&self) -> &Node {
        &self.branches[0].node
    }

    fn lone_letter(&self) -> Option<char> {
        if let Form::Variable(letter) = self.node().without_brackets().form { Some(letter.symbol()) } else { None }
    }

    /// The letter and its indices, if the side is just a name.
    pub fn name(&self) -> Option<(char, &[u32])> {
        let letter = self.lone_letter().filter(|_| self.branches.len() == 1)?;
        match self.branches[0].symbol(letter) {
            None => Some((letter, &[])),
            Some(Symbol::Name { letter, indices }) => Some((*letter, indices)),
            Some(Symbol::Call { .. } | Symbol::Values(_)) => None,
        }
    }

    /// The call in each branch, if the side is just a call.
    pub fn calls(&self) -> impl Iterator<Item = (&Branch, &Symbol)> {
        let letter = self.lone_letter();
        let symbols = self.branches.iter().filter_map(move |branch| Some((branch, branch.symbol(letter?)?)));
        symbols.filter(|(_, symbol)| matches!(symbol, Symbol::Call { .. }))
    }

    pub fn has_letter(&self) -> bool {
        self.node().has_variable()
    }
}

impl Statement {
    pub(super) fn new(claim: Claim, span: Range<usize>) -> Self {
        Self { claim, label: Label::None, joint: Joint::List, span }
    }

    pub(super) fn chain(sides: Vec<Side>) -> Self {
        let span = sides.first().zip(sides.last()).map_or(0..0, |(first, last)| first.span.start..last.span.end);
        Self::new(Claim::Chain(sides), span)
    }

    /// Empty unless the statement is a chain.
    pub fn sides(&self) -> &[Side] {
        if let Claim::Chain(sides) = &self.claim { sides } else { &[] }
    }
}
