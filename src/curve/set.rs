//! Sets of reals that consist of finitely many intervals and points.

use std::cmp::Ordering;

use super::line::Line;
use super::point::Point;
use crate::error::Result;
use crate::run::Run;

#[derive(Clone, Debug)]
pub(crate) struct End {
    pub point: Point,
    pub included: bool,
}

/// An end that is `None` is infinite.
#[derive(Clone, Debug)]
pub(crate) struct Interval {
    pub from: Option<End>,
    pub to: Option<End>,
    pub is_point: bool,
}

/// Membership changes at each cut, so equal sets have equal cuts.
#[derive(Clone, Debug)]
pub(crate) struct RealSet(Line<bool>);

impl From<Line<bool>> for RealSet {
    fn from(line: Line<bool>) -> Self {
        Self(line.merged())
    }
}

impl RealSet {
    pub fn empty() -> Self {
        Self(Line::constant(false))
    }

    pub fn all() -> Self {
        Self(Line::constant(true))
    }

    /// The numbers that compare with `point` in a way that `holds`.
    pub fn compared_with(point: Point, holds: impl Fn(Ordering) -> bool) -> Self {
        let mut line = Line::constant(holds(Ordering::Less));
        line.push(point, holds(Ordering::Equal), holds(Ordering::Greater));
        line.into()
    }

    pub fn point(point: Point) -> Self {
        Self::compared_with(point, Ordering::is_eq)
    }

    /// `points` ascend.
    pub fn of_points(points: &[Point]) -> Self {
        let mut line = Line::constant(false);
        points.iter().for_each(|point| line.push(point.clone(), true, false));
        Self(line)
    }

    /// Empty if the ends are in the wrong order. An end that is `None` is infinite.
    pub fn between(from: Option<End>, to: Option<End>, run: &Run) -> Result<Self> {
        let ray = |end: Option<End>, side: Ordering| {
            end.map_or_else(Self::all, |End { point, included }| {
                Self::compared_with(point, |order| order == side || included && order.is_eq())
            })
        };
        ray(from, Ordering::Greater).intersection(&ray(to, Ordering::Less), run)
    }

    pub fn union(&self, other: &Self, run: &Run) -> Result<Self> {
        Ok(self.0.zip(&other.0, run, |&own, &foreign| own || foreign)?.into())
    }

    pub fn intersection(&self, other: &Self, run: &Run) -> Result<Self> {
        Ok(self.0.zip(&other.0, run, |&own, &foreign| own && foreign)?.into())
    }

    pub fn without(&self, other: &Self, run: &Run) -> Result<Self> {
        self.intersection(&other.complement(), run)
    }

    /// The numbers that are in just one of the two.
    pub fn differences(&self, other: &Self, run: &Run) -> Result<Self> {
        Ok(self.0.zip(&other.0, run, |own, foreign| own != foreign)?.into())
    }

    pub fn complement(&self) -> Self {
        Self(self.0.map(|inside| !inside))
    }

    pub fn equals(&self, other: &Self, run: &Run) -> Result<bool> {
        Ok(self.differences(other, run)?.is_empty())
    }

    pub fn lies_in(&self, other: &Self, run: &Run) -> Result<bool> {
        Ok(self.without(other, run)?.is_empty())
    }

    /// Whether it consists of one or more whole intervals of `other`.
    pub fn is_branch_of(&self, other: &Self, run: &Run) -> Result<bool> {
        if self.is_empty() || !self.lies_in(other, run)? {
            return Ok(false);
        }
        let seams =
            Self::of_points(self.ends()).intersection(&Self::of_points(other.without(self, run)?.ends()), run)?;
        Ok(seams.intersection(other, run)?.is_empty())
    }

    /// The values of `line` before, at and after each end of this set, and at its own cuts.
    pub fn sample<T: Clone>(&self, line: &Line<T>, run: &Run) -> Result<Vec<T>> {
        Ok(self.0.zip(line, run, |_, value| value.clone())?.values().to_vec())
    }

    pub fn contains(&self, point: &Point, run: &Run) -> Result<bool> {
        self.0.at(point, run).copied()
    }

    pub fn is_empty(&self) -> bool {
        self.0.values() == [false]
    }

    pub fn is_all(&self) -> bool {
        self.0.values() == [true]
    }

    /// Whether it holds only single points, or nothing.
    pub fn is_finite(&self) -> bool {
        !self.0.values().iter().step_by(2).any(|&inside| inside)
    }

    /// All finite ends, ascending, each once.
    pub fn ends(&self) -> &[Point] {
        self.0.cuts()
    }

    /// Ascending, and no two can be joined.
    pub fn intervals(&self) -> Vec<Interval> {
        let (mut intervals, mut from) = (Vec::new(), None);
        for (cut, [&before, &included, &after]) in self.0.around_cuts() {
            let end = || Some(End { point: cut.clone(), included });
            if before {
                intervals.push(Interval { from: from.take(), to: end(), is_point: false });
            }
            if after {
                from = end();
            } else if included && !before {
                intervals.push(Interval { from: end(), to: end(), is_point: true });
            }
        }
        if self.0.values().last() == Some(&true) {
            intervals.push(Interval { from, to: None, is_point: false });
        }
        intervals
    }
}
