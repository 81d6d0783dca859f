//! The discussion of a curve.

use rug::Rational;

use super::chart::Chart;
use super::{Job, solve};
use crate::curve::{self, Analysis, Point, Real, Shape};
use crate::error::Result;
use crate::method::candidates;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::value_at;

/// A root of f′ or f″.
pub(crate) struct Feature {
    pub x: Point,
    pub y: Real,
    pub shape: Shape,
    /// Under `steps`, the next derivative there, by which school tells the shape.
    pub test: Option<Real>,
}

pub(crate) struct Tangent {
    pub at: Number,
    pub value: Number,
    pub line: Poly,
}

pub(crate) struct Discussion {
    pub analysis: Analysis,
    /// Of all roots of f′, and of all roots of f″.
    pub features: [Vec<Feature>; 2],
    /// Under `steps`, those of f, f′ and f″.
    pub charts: Vec<Chart>,
    pub tangent: Option<Tangent>,
    pub sign_changes: [usize; 2],
    /// The positive candidates of the rational root test, if the coefficients are rational and they are few.
    pub candidates: Option<Vec<Rational>>,
    pub root_bound: Number,
}

impl Tangent {
    pub fn new(f: &Poly, at: &Number, run: &Run) -> Result<Self> {
        Point::new(at, run).map_err(|error| error.in_place("--at"))?;
        let (value, slope) = (value_at(f, at, run)?.simplified(run)?, value_at(&f.derivative(), at, run)?);
        let line = Poly::new(vec![&value - &(&slope * at), slope]).settled(run)?;
        Ok(Self { at: at.clone(), value, line })
    }
}

pub(crate) fn discuss(f: &Poly, at: Option<&Number>, job: Job) -> Result<Discussion> {
    let run = job.run;
    solve::refuse_zero(f)?;
    let analysis = Analysis::new(f, run)?;
    let features = |order: usize, shapes: &[Shape]| {
        let level = &analysis.levels[order];
        let next = job.steps.then(|| level.poly.derivative());
        let feature = |(done, ((x, _), &shape)): (usize, (&(Point, usize), &Shape))| {
            run.report("stage-points", done, shapes.len())?;
            let test = next.as_ref().map(|next| curve::value_at(next, x, job.digits, run)).transpose()?;
            Ok(Feature { x: x.clone(), y: curve::value_at(f, x, job.digits, run)?, shape, test })
        };
        level.roots.iter().zip(shapes).enumerate().map(feature).collect::<Result<Vec<_>>>()
    };
    let shown = analysis.levels.iter().filter(|_| job.steps);
    let whole = f.to_integers().map(|(whole, _)| whole.primitive().split_zero_roots().1);
    let candidates = whole.filter(|whole| whole.degree() > 0).and_then(|whole| candidates(&whole));
    Ok(Discussion {
        features: [features(1, &analysis.level_points)?, features(2, &analysis.straight_points)?],
        charts: shown.map(|level| Chart::new(&level.poly.clone().into(), &level.signs, run)).collect::<Result<_>>()?,
        tangent: at.map(|at| Tangent::new(f, at, run)).transpose()?,
        sign_changes: analysis.sign_changes(run)?,
        candidates: candidates.map(|all| all.into_iter().filter(Rational::is_positive).collect()),
        root_bound: analysis.root_bound(run)?,
        analysis,
    })
}
