//! A set of reals with the inequalities that describe it, and the ways to join several.

use std::rc::Rc;

use super::term::Term;
use crate::curve::RealSet;
use crate::error::{Error, Result};
use crate::homework::rounding::Figure;
use crate::parse::working::{Joint, Label, Relation, Side, Statement};
use crate::poly::{self};
use crate::run::Run;

/// Each joint that may mean "and" or "or" doubles the readings.
const MOST_OPEN_JOINTS: usize = 4;

#[derive(Clone)]
pub(super) struct Region {
    pub set: RealSet,
    /// It only compares the variable with numbers.
    pub is_solved: bool,
    /// The decimals that stand for its ends.
    pub rounded: Vec<Figure>,
    /// Its sides, if it is one inequality.
    pub link: Option<(Rc<Term>, poly::Relation, Rc<Term>)>,
    /// A part of it was added by "or".
    pub has_cases: bool,
}

pub(super) fn order(relation: Relation) -> poly::Relation {
    match relation {
        Relation::Less => poly::Relation::Less,
        Relation::AtMost => poly::Relation::AtMost,
        Relation::Greater => poly::Relation::Greater,
        Relation::AtLeast => poly::Relation::AtLeast,
        Relation::Unequal => poly::Relation::Unequal,
        Relation::Equal | Relation::About => poly::Relation::Equal,
    }
}

pub(super) fn has_order(sides: &[Side]) -> bool {
    sides.iter().any(|side| side.relation.is_some_and(|relation| !relation.is_equality()))
}

pub(super) fn unclear(span: &std::ops::Range<usize>) -> Error {
    Error::syntax(say!("answer-set-unclear")).with_help(say!("answer-set-unclear-help")).at(span.clone())
}

/// What joins a statement to the one before it.
pub(super) fn joint(statement: &Statement) -> Joint {
    if statement.label == Label::Excluded { Joint::And } else { statement.joint }
}

impl Region {
    pub fn of(set: RealSet) -> Self {
        Self { set, is_solved: true, rounded: Vec::new(), link: None, has_cases: false }
    }

    fn joined(&self, other: &Self, is_or: bool, run: &Run) -> Result<Self> {
        Ok(Self {
            set: if is_or { self.set.union(&other.set, run) } else { self.set.intersection(&other.set, run) }?,
            is_solved: self.is_solved && other.is_solved,
            rounded: self.rounded.iter().chain(&other.rounded).take(8).cloned().collect(),
            link: None,
            has_cases: is_or || self.has_cases || other.has_cases,
        })
    }

    /// `is_or` says of each member but the first what joins it to the one before. "And" binds closer.
    pub fn of_members(members: &[Self], is_or: impl Fn(usize) -> bool, run: &Run) -> Result<Self> {
        let (mut sum, mut product) = (None::<Self>, members[0].clone());
        let add =
            |sum: Option<Self>, product: Self| sum.map_or(Ok(product.clone()), |sum| sum.joined(&product, true, run));
        for (index, member) in members.iter().enumerate().skip(1) {
            run.check()?;
            match is_or(index) {
                true => sum = Some(add(sum, std::mem::replace(&mut product, member.clone()))?),
                false => product = product.joined(member, false, run)?,
            }
        }
        add(sum, product)
    }

    /// The likeliest comes first: a comma means "and" unless that leaves nothing. Between sets that are solved and do
    /// not meet, "and" may only list them.
    pub fn readings(members: &[Self], joints: &[Joint], run: &Run) -> Result<Vec<Self>> {
        let (mut likeliest, mut open) = (vec![false], Vec::new());
        for (index, pair) in members.windows(2).enumerate().map(|(before, pair)| (before + 1, pair)) {
            let are_apart = pair[0].set.intersection(&pair[1].set, run)?.is_empty();
            likeliest.push(joints[index] == Joint::Or || joints[index] == Joint::List && are_apart);
            let may_list = joints[index] == Joint::And && are_apart && pair.iter().all(|member| member.is_solved);
            open.extend((joints[index] == Joint::List || may_list).then_some(index));
        }
        let count = open.len().min(MOST_OPEN_JOINTS);
        let is_turned = |pattern: usize, index: usize| {
            open.iter().position(|&own| own == index).is_some_and(|bit| pattern >> bit.min(count - 1) & 1 == 1)
        };
        let reading = |pattern| Self::of_members(members, |index| likeliest[index] != is_turned(pattern, index), run);
        (0..1 << count).map(reading).collect()
    }
}
