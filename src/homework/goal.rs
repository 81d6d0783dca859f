//! A question as the judge sees it, in one letter or several.

use std::cell::OnceCell;

use super::algebra::Ratio;
use super::inequality::Inequality;
use super::task::Task;
use crate::error::Result;
use crate::number::Number;
use crate::parse::working::{Expected, Frame};
use crate::parse::{DecimalMark, Form, Node, Written};
use crate::poly::{Letter, MultiPoly, Poly};
use crate::roots::{self, Region, Root};
use crate::run::Run;
use crate::task::solve::Domain;

#[derive(Clone)]
pub(super) struct Goal<'a> {
    pub task: Task,
    pub f: MultiPoly,
    /// The main variable comes first.
    pub letters: Vec<Letter>,
    pub name: Option<char>,
    /// The question's own trees.
    pub written: &'a Written,
    /// An equation of the working may have their zeros for solutions, though the question has not.
    pub denominators: Vec<MultiPoly>,
    /// With this, `f` is 0 where the sides meet.
    pub inequality: Option<&'a Inequality>,
    pub divisor: Option<MultiPoly>,
    /// What is put in for each letter, or the centre of a Taylor form.
    pub at: Vec<(Letter, MultiPoly)>,
    pub over: Option<Domain>,
    pub strict: bool,
}

/// A polynomial that statements are about, with its roots once they are needed.
pub(super) struct Target {
    pub poly: MultiPoly,
    /// `None` with several letters.
    pub dense: Option<Poly>,
    roots: OnceCell<Vec<TrueRoot>>,
}

pub(super) struct TrueRoot {
    pub root: Root,
    /// The exact form if it is a sum of square roots, and else digits far beyond the pupil's.
    pub value: Number,
}

impl Goal<'_> {
    pub fn main(&self) -> Letter {
        self.letters[0]
    }

    pub fn is_equation(&self) -> bool {
        matches!(self.written, Written::Equation(..))
    }

    /// Whether equations and the values of the variable have a place in the working.
    pub fn solves(&self) -> bool {
        matches!(self.task, Task::Roots | Task::Factor)
    }

    /// What is put in for the main variable.
    pub fn point(&self) -> Option<&MultiPoly> {
        self.at.iter().find(|(letter, _)| *letter == self.main()).map(|(_, value)| value)
    }

    /// The task's divisor, or x − a for its point.
    pub fn divisor_at_hand(&self) -> Option<MultiPoly> {
        self.divisor.clone().or_else(|| Some(&MultiPoly::letter(self.main()) - self.point()?))
    }

    pub fn frame(&self, flag: Option<DecimalMark>) -> Frame {
        let expected = match self.task {
            Task::Roots | Task::Solve => Expected::Roots,
            Task::Factor => Expected::Factors,
            Task::Expand | Task::Taylor => Expected::Polynomial,
            Task::Divide => Expected::Division,
            Task::Eval => Expected::Value,
            Task::Table => Expected::Table,
        };
        let letters = self.letters.iter().map(|letter| letter.symbol()).collect();
        let indexed = self.letters.iter().copied().filter(|letter| letter.index().is_some()).collect();
        Frame {
            letters,
            indexed,
            name: self.name,
            expected,
            values: self.at.len(),
            takes_intervals: self.inequality.is_some(),
            flag,
        }
    }

    /// The same question in one other variable.
    pub fn in_letter(&self, letter: Letter, run: &Run) -> Result<Self> {
        let renamed = |poly: &MultiPoly| poly.substitute(self.main(), &MultiPoly::letter(letter), run);
        Ok(Self {
            f: renamed(&self.f)?,
            letters: vec![letter],
            denominators: self.denominators.iter().map(renamed).collect::<Result<_>>()?,
            divisor: self.divisor.as_ref().map(renamed).transpose()?,
            at: self.at.iter().map(|(_, value)| (letter, value.clone())).collect(),
            ..self.clone()
        })
    }

    /// The sides of the question as it is written.
    pub fn trees(&self) -> Vec<&Node> {
        match self.written {
            Written::Expression(node) => vec![node],
            Written::Equation(left, right) => vec![left, right],
            _ => Vec::new(),
        }
    }

    /// In one variable, whatever letter the question's trees have stands for it.
    pub fn tree_bindings(&self) -> Vec<(Letter, Ratio)> {
        let nodes = self.trees().into_iter().flat_map(Node::descendants).filter(|_| self.letters.len() == 1);
        let mut letters: Vec<Letter> =
            nodes.filter_map(|node| if let Form::Variable(letter) = node.form { Some(letter) } else { None }).collect();
        letters.sort_unstable();
        letters.dedup();
        letters.into_iter().map(|letter| (letter, MultiPoly::letter(self.main()).into())).collect()
    }
}

impl Target {
    pub fn new(poly: MultiPoly, main: Letter) -> Self {
        Self { dense: poly.to_dense(main), poly, roots: OnceCell::new() }
    }

    /// All roots to `digits` digits, which is the same on every call. With several letters, or for 0, there is none.
    pub fn roots(&self, digits: usize, run: &Run) -> Result<&[TrueRoot]> {
        if let (None, Some(dense)) = (self.roots.get(), self.dense.as_ref().filter(|dense| !dense.is_zero())) {
            let found = roots::find(dense, &Region::All, digits, run)?;
            self.roots.get_or_init(|| found.into_iter().map(TrueRoot::new).collect());
        }
        Ok(self.roots.get().map_or(&[], Vec::as_slice))
    }
}

impl TrueRoot {
    fn new(root: Root) -> Self {
        let exact = root.exact.clone().filter(|exact| exact.as_formula().is_none());
        Self { value: exact.unwrap_or_else(|| root.value.to_number()), root }
    }

    pub fn domain(&self) -> Domain {
        match &self.root.exact {
            Some(Number::Rational(_)) => Domain::Rational,
            _ if self.root.is_real() => Domain::Real,
            _ => Domain::Complex,
        }
    }
}
