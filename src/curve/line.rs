//! The real line, cut at a few points, with a value at each cut and on each stretch between them.

use std::cmp::Ordering;

use super::point::Point;
use crate::error::Result;
use crate::run::Run;

#[derive(Clone, Debug)]
pub(crate) struct Line<T> {
    /// Ascending.
    cuts: Vec<Point>,
    /// From the left: a stretch, a cut, a stretch, and so on.
    values: Vec<T>,
}

/// The index of `point` among ascending `points`, or else how many of them lie before it.
pub(crate) fn position(points: &[Point], point: &Point, run: &Run) -> Result<Result<usize, usize>> {
    let (mut low, mut high) = (0, points.len());
    while low < high {
        let middle = low.midpoint(high);
        match point.compare(&points[middle], run)? {
            Ordering::Less => high = middle,
            Ordering::Equal => return Ok(Ok(middle)),
            Ordering::Greater => low = middle + 1,
        }
    }
    Ok(Err(low))
}

impl<T: Clone> Line<T> {
    pub fn constant(value: T) -> Self {
        Self { cuts: Vec::new(), values: vec![value] }
    }

    /// Cuts the last stretch at a point beyond all cuts so far.
    pub(super) fn push(&mut self, cut: Point, at: T, after: T) {
        self.cuts.push(cut);
        self.values.extend([at, after]);
    }

    pub fn cuts(&self) -> &[Point] {
        &self.cuts
    }

    /// The values from the left: that of cut k has the index 2k + 1.
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// Each cut with the values before it, at it and after it.
    pub fn around_cuts(&self) -> impl Iterator<Item = (&Point, [&T; 3])> {
        let triples = self.values.windows(3).step_by(2).map(|near| [&near[0], &near[1], &near[2]]);
        self.cuts.iter().zip(triples)
    }

    pub fn at(&self, point: &Point, run: &Run) -> Result<&T> {
        Ok(&self.values[position(&self.cuts, point, run)?.map_or_else(|stretch| 2 * stretch, |cut| 2 * cut + 1)])
    }

    pub fn map<U>(&self, change: impl Fn(&T) -> U) -> Line<U> {
        Line { cuts: self.cuts.clone(), values: self.values.iter().map(change).collect() }
    }

    /// The line with the cuts of both, and with their values joined.
    pub fn zip<U, V: Clone>(&self, other: &Line<U>, run: &Run, join: impl Fn(&T, &U) -> V) -> Result<Line<V>> {
        let mut line = Line::constant(join(&self.values[0], &other.values[0]));
        let (mut own, mut foreign) = (0, 0);
        loop {
            run.check()?;
            let (order, cut) = match (self.cuts.get(own), other.cuts.get(foreign)) {
                (None, None) => return Ok(line),
                (Some(cut), None) => (Ordering::Less, cut),
                (None, Some(cut)) => (Ordering::Greater, cut),
                (Some(one), Some(another)) => match one.compare(another, run)? {
                    Ordering::Less => (Ordering::Less, one),
                    Ordering::Equal if one.as_number().is_some() => (Ordering::Equal, one),
                    order => (order, another),
                },
            };
            let (own_step, foreign_step) = (usize::from(order.is_le()), usize::from(order.is_ge()));
            let at = join(&self.values[2 * own + own_step], &other.values[2 * foreign + foreign_step]);
            (own, foreign) = (own + own_step, foreign + foreign_step);
            line.push(cut.clone(), at, join(&self.values[2 * own], &other.values[2 * foreign]));
        }
    }

    /// The same stretches, with the value at each cut chosen from those before it, at it and after it.
    pub fn with_cuts(&self, choose: impl Fn([&T; 3]) -> T) -> Self {
        let mut line = Self::constant(self.values[0].clone());
        self.around_cuts().for_each(|(cut, near)| line.push(cut.clone(), choose(near), near[2].clone()));
        line
    }
}

impl<T: Clone + PartialEq> Line<T> {
    /// Without the cuts at which nothing changes.
    pub fn merged(&self) -> Self {
        let mut line = Self::constant(self.values[0].clone());
        for (cut, [_, at, after]) in self.around_cuts().filter(|(_, [before, at, after])| before != at || at != after) {
            line.push(cut.clone(), at.clone(), after.clone());
        }
        line
    }
}
