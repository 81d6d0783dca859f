//! A side with its values, and an equation between two.

use std::rc::Rc;

use crate::error::Result;
use crate::homework::algebra::Ratio;
use crate::homework::examiner::Examiner;
use crate::homework::rounding::Figure;
use crate::parse::working::{Relation, Side};
use crate::parse::{Form, Node};
use crate::poly::{Letter, MultiPoly};

/// One choice of the signs that a side leaves open.
#[derive(Clone)]
pub(in crate::homework) struct Choice {
    branch: usize,
    pub bindings: Vec<(Letter, Ratio)>,
    pub value: Ratio,
}

#[derive(Clone)]
pub(in crate::homework) enum Role {
    Plain,
    /// The variable or a substitute, by itself.
    Unknown(Letter),
    /// f(x), or y.
    Function,
    /// f at these points, one for each choice.
    ValueAt(Rc<Term>),
}

#[derive(Clone)]
pub(in crate::homework) struct Term {
    pub side: Side,
    /// Never empty.
    pub choices: Vec<Choice>,
    pub role: Role,
}

pub(in crate::homework) struct Equation {
    pub sides: [Rc<Term>; 2],
    /// Its zeros in the variable are the solutions, for all choices together.
    pub solutions: MultiPoly,
    /// It says what the unknown is.
    pub is_value: bool,
}

impl Term {
    /// `bind` says what the letters of a branch stand for.
    pub fn new(
        side: &Side,
        role: Role,
        examiner: &Examiner,
        bind: impl Fn(usize) -> Result<Vec<(Letter, Ratio)>>,
    ) -> Result<Self> {
        let mut choices = Vec::with_capacity(side.branches.len());
        for (branch, written) in side.branches.iter().enumerate() {
            let bindings = bind(branch)?;
            for value in examiner.algebra.values(&written.node, &bindings)? {
                choices.push(Choice { branch, bindings: bindings.clone(), value });
            }
        }
        Ok(Self { side: side.clone(), choices, role })
    }

    pub fn node(&self, choice: &Choice) -> &Node {
        &self.side.branches[choice.branch].node
    }

    pub fn first(&self) -> &Choice {
        &self.choices[0]
    }

    /// Its value, if it has one and that is a polynomial.
    pub fn polynomial(&self) -> Option<&MultiPoly> {
        self.first().value.polynomial().filter(|_| self.choices.len() == 1)
    }

    pub fn has(&self, letter: Letter) -> bool {
        self.choices.iter().any(|choice| choice.value.has(letter))
    }

    pub fn is_number(&self) -> bool {
        self.choices.iter().all(|choice| choice.value.constant().is_some())
    }

    pub fn is_zero(&self) -> bool {
        self.side.node().is_zero()
    }

    /// Whether it is written in the question's letters alone.
    pub fn is_plain(&self) -> bool {
        self.choices.len() == 1 && self.first().bindings.is_empty()
    }

    /// `None` unless the choice is a number.
    pub fn figure(&self, choice: &Choice, examiner: &Examiner) -> Result<Option<Figure>> {
        let Some(value) = choice.value.constant() else { return Ok(None) };
        let (node, approximate) = (self.node(choice), self.side.relation == Some(Relation::About));
        if node.has_variable() {
            return Ok(Some(Figure { value, places: None, is_cut_off: false }));
        }
        examiner.figure(node, value, approximate, self.side.is_cut_off).map(Some)
    }
}

impl Equation {
    /// Each choice on the left with each on the right.
    pub fn pairs(&self) -> impl Iterator<Item = [&Choice; 2]> {
        pairs(&self.sides[0], &self.sides[1])
    }

    pub fn trees(&self) -> impl Iterator<Item = [Node; 2]> {
        // The tree of z₁ has only a stand-in for that name.
        let tree = |term: &Term, choice| match term.role {
            Role::Unknown(letter) => Node { form: Form::Variable(letter), span: term.side.span.clone() },
            _ => term.node(choice).clone(),
        };
        self.pairs().map(move |[left, right]| [tree(&self.sides[0], left), tree(&self.sides[1], right)])
    }
}

pub(super) fn pairs<'a>(left: &'a Term, right: &'a Term) -> impl Iterator<Item = [&'a Choice; 2]> {
    left.choices.iter().flat_map(|one| right.choices.iter().map(move |other| [one, other]))
}
