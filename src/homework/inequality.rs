//! A question whose answer is a set of reals.

use crate::curve::{self, Point, RealSet, Signs};
use crate::error::Result;
use crate::parse::comparison::WrittenComparison;
use crate::poly::{Fraction, Relation};
use crate::run::Run;

#[derive(Debug)]
pub(crate) struct Inequality {
    pub written: WrittenComparison,
    /// Two for a chain.
    pub(super) parts: Vec<Part>,
    pub solutions: RealSet,
    pub(super) poles: RealSet,
    /// The points where two sides meet, and the poles.
    pub(super) critical: RealSet,
}

/// One relation, with all of it on the left side.
#[derive(Debug)]
pub(super) struct Part {
    pub difference: Fraction,
    pub relation: Relation,
    pub signs: Signs,
}

impl Inequality {
    pub fn new(written: WrittenComparison, run: &Run) -> Result<Self> {
        for side in &written.comparison.sides {
            curve::require_real(&side.numerator, run).and(curve::require_real(&side.denominator, run))?;
        }
        let (mut solutions, mut poles, mut critical) = (RealSet::all(), RealSet::empty(), RealSet::empty());
        let mut parts = Vec::new();
        for (difference, relation) in written.comparison.differences(run)? {
            let signs = Signs::of_fraction(&difference, run)?;
            solutions = solutions.intersection(&signs.solutions(relation), run)?;
            poles = poles.union(&signs.gaps(), run)?;
            critical = critical.union(&RealSet::of_points(signs.cuts()), run)?;
            parts.push(Part { difference, relation, signs });
        }
        Ok(Self { written, parts, solutions, poles, critical })
    }

    /// The solutions with each relation reversed.
    pub(super) fn reversed(&self, run: &Run) -> Result<RealSet> {
        let both = |set: RealSet, part: &Part| set.intersection(&part.signs.solutions(part.relation.reversed()), run);
        self.parts.iter().try_fold(RealSet::all(), both)
    }

    pub(super) fn is_pole(&self, point: &Point, run: &Run) -> Result<bool> {
        self.poles.contains(point, run)
    }
}
