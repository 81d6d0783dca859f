//! The real roots of a polynomial in their true order, to be enclosed, compared and rounded on demand.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

use super::compare::Part;
use super::solution::Solution;
use super::{Region, Root, splitting};
use crate::error::Result;
use crate::number::{Ball, Number};
use crate::poly::Poly;
use crate::run::Run;

const FIRST_SORTING_BITS: u32 = 16;

/// Distinct real roots, ascending and counted from 0. Each question refines them only as far as it needs, and the
/// next one starts from there.
pub(crate) struct RealRoots<'a> {
    solutions: Vec<Solution<'a>>,
    /// For each root, its solution and its index there.
    order: Vec<(usize, usize)>,
}

impl fmt::Debug for RealRoots<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("RealRoots").field("count", &self.count()).finish_non_exhaustive()
    }
}

impl<'a> RealRoots<'a> {
    /// All of them or those in a closed `interval`, for a settled `f` that is not zero.
    pub fn new(f: Cow<'a, Poly>, interval: Option<[&Number; 2]>, run: &Run) -> Result<Self> {
        let region = interval.map_or(Region::Real, |[low, high]| Region::Between(low.clone(), high.clone()));
        Self::among(splitting::solve(f, &region, run)?, interval, run)
    }

    pub(super) fn among(mut solutions: Vec<Solution<'a>>, interval: Option<[&Number; 2]>, run: &Run) -> Result<Self> {
        let mut order = Vec::new();
        for (position, solution) in solutions.iter_mut().enumerate() {
            let mut inside = solution.select(|root| root.is_real);
            for (end, outside) in interval.into_iter().flatten().zip([Ordering::Less, Ordering::Greater]) {
                let sides = solution.sides(Part::Whole, end, run)?;
                inside.retain(|&root| sides[root] != outside);
            }
            order.extend(inside.into_iter().map(|root| (position, root)));
        }
        let mut roots = Self { solutions, order };
        roots.sort(run)?;
        Ok(roots)
    }

    pub fn count(&self) -> usize {
        self.order.len()
    }

    pub fn multiplicity(&self, root: usize) -> usize {
        self.solutions[self.order[root].0].multiplicity
    }

    /// The closed form, where there is one. A rational root always has it.
    pub fn exact(&self, root: usize) -> Option<Number> {
        let (solution, index) = self.order[root];
        self.solutions[solution].exact(index)
    }

    /// Balls around these roots, which shrink to them as `bits` grows.
    pub fn enclose(&mut self, roots: &[usize], bits: u32, run: &Run) -> Result<Vec<Ball>> {
        let balls = self.by_solution(roots, |solution, indices| solution.enclose(indices, bits, run))?;
        Ok(balls.into_iter().map(|ball| ball.re).collect())
    }

    /// All of them, correctly rounded.
    pub fn rounded(&mut self, digits: usize, run: &Run) -> Result<Vec<Root>> {
        let all: Vec<usize> = (0..self.count()).collect();
        let values = self.by_solution(&all, |solution, indices| solution.round(indices, digits, run))?;
        let root = |(value, root)| Root { exact: self.exact(root), value, multiplicity: self.multiplicity(root) };
        Ok(values.into_iter().zip(all).map(root).collect())
    }

    pub(super) fn into_solutions(self) -> Vec<Solution<'a>> {
        self.solutions
    }

    /// The roots are distinct, since they are simple in coprime factors. So their balls come apart in the end.
    fn sort(&mut self, run: &Run) -> Result<()> {
        let (mut open, mut bits) = (Vec::from_iter(0..self.count()), FIRST_SORTING_BITS);
        let mut sorted: Vec<(Ball, usize)> = Vec::new();
        while open.len() > 1 {
            sorted.extend(self.enclose(&open, bits, run)?.into_iter().zip(open));
            sorted.sort_by(|a, b| a.0.mid().total_cmp(b.0.mid()));
            let meets_next: Vec<bool> =
                sorted.windows(2).map(|pair| (&pair[1].0 - &pair[0].0).contains_zero()).collect();
            let mut is_open = (0..sorted.len())
                .map(|place| meets_next.get(place) == Some(&true) || place > 0 && meets_next[place - 1]);
            open = sorted.extract_if(.., |_| is_open.next() == Some(true)).map(|(_, root)| root).collect();
            bits *= 4;
        }
        if !sorted.is_empty() {
            self.order = sorted.into_iter().map(|(_, root)| self.order[root]).collect();
        }
        Ok(())
    }

    /// One answer for each of the roots. Each solution is asked once, with rising indices.
    fn by_solution<T>(
        &mut self,
        roots: &[usize],
        ask: impl Fn(&mut Solution, &[usize]) -> Result<Vec<T>>,
    ) -> Result<Vec<T>> {
        let mut places: Vec<((usize, usize), usize)> = roots.iter().map(|&root| self.order[root]).zip(0..).collect();
        places.sort_unstable();
        let mut answers: Vec<Option<T>> = roots.iter().map(|_| None).collect();
        for group in places.chunk_by(|a, b| a.0.0 == b.0.0) {
            let indices: Vec<usize> = group.iter().map(|((_, index), _)| *index).collect();
            for (answer, (_, place)) in ask(&mut self.solutions[group[0].0.0], &indices)?.into_iter().zip(group) {
                answers[*place] = Some(answer);
            }
        }
        Ok(answers.into_iter().flatten().collect())
    }
}
