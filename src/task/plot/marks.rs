//! The points of a scene that are marked, and those that only decide what part of the line is shown.

use rug::Rational;

use super::figure::{LABEL_DIGITS, MOST_LABELS, MarkKind};
use super::scene::Scene;
use crate::curve::{self, Analysis, Point, Real, Shape};
use crate::error::Result;
use crate::number::{Number, bits_for_digits};
use crate::poly::{Fraction, Poly};
use crate::run::Run;
use crate::task::Job;

/// Places are computed to so many more bits than tell the points apart.
const PLACING_BITS: u32 = 64;

pub(super) struct Found {
    pub at: [Rational; 2],
    pub kind: MarkKind,
    pub label: Vec<Real>,
}

#[derive(Default)]
pub(super) struct Landmarks {
    pub marks: Vec<Found>,
    /// Where a curve turns or meets another, without a mark.
    pub unmarked: Vec<Rational>,
    /// For each function.
    pub poles: Vec<Vec<Rational>>,
}

/// Ascending points as fractions that are still apart.
pub(super) fn placed(points: &[Point], run: &Run) -> Result<Vec<Rational>> {
    let bits = bits_for_digits(curve::digits_apart(points, LABEL_DIGITS, run)?) + PLACING_BITS;
    points.iter().map(|point| approximate(point, bits, run)).collect()
}

fn approximate(point: &Point, bits: u32, run: &Run) -> Result<Rational> {
    match point.as_number() {
        Some(Number::Rational(value)) => Ok(value.clone()),
        _ => Ok(point.round((f64::from(bits) * std::f64::consts::LOG10_2) as usize, run)?.rounded.to_rational()),
    }
}

pub(super) fn placed_number(number: &Number, run: &Run) -> Result<Rational> {
    approximate(&Point::new(number, run)?, 2 * PLACING_BITS, run)
}

/// With all digits before the point, where those are few more than a label has anyway.
fn height(f: &Poly, x: &Point, run: &Run) -> Result<Real> {
    let y = curve::value_at(f, x, LABEL_DIGITS, run)?;
    match usize::try_from(y.rounded.exponent + 1) {
        Ok(whole) if (LABEL_DIGITS + 1..2 * LABEL_DIGITS).contains(&whole) => curve::value_at(f, x, whole, run),
        _ => Ok(y),
    }
}

fn roots_of(f: &Poly, run: &Run) -> Result<Vec<Point>> {
    Ok(curve::real_roots(f, run)?.into_iter().map(|(root, _)| root).collect())
}

impl Landmarks {
    pub fn of(scene: &Scene, job: Job) -> Result<Self> {
        let (run, mut found, f) = (job.run, Self::default(), &scene.functions[0].numerator);
        for function in &scene.functions {
            found.poles.push(placed(&roots_of(&function.denominator, run)?, run)?);
        }
        match (&scene.solutions, &scene.functions[..]) {
            (None, [_]) => found.of_analysis(f, run)?,
            (None, _) => {
                let crossings = roots_of(&scene.difference(job)?, run)?;
                found.mark(&crossings, Some(f), std::iter::repeat(MarkKind::Crossing), run)?;
            }
            (Some(solutions), _) => {
                let kind =
                    |end| Ok(if solutions.contains(end, run)? { MarkKind::ClosedEnd } else { MarkKind::OpenEnd });
                let kinds = solutions.ends().iter().map(kind).collect::<Result<Vec<_>>>()?;
                found.mark(solutions.ends(), None, kinds, run)?;
            }
        }
        if scene.solutions.is_some() || scene.functions.len() > 1 {
            scene.functions.iter().try_for_each(|function| found.note_turns(function, run))?;
        }
        if let Some(at) = &scene.tangent_at {
            let point = Point::new(at, run)?;
            let x = placed_number(at, run)?;
            if !found.marks.iter().any(|mark| mark.at[0] == x && mark.label.len() == 2) {
                found.marks.retain(|mark| mark.at[0] != x);
                found.mark(&[point], Some(f), [MarkKind::Touching], run)?;
            }
        }
        Ok(found)
    }

    /// A root that is a turning or an inflection point too has only that label.
    fn of_analysis(&mut self, f: &Poly, run: &Run) -> Result<()> {
        let analysis = Analysis::new(f, run)?;
        let kind = |shape| match shape {
            Shape::Minimum => MarkKind::Minimum,
            Shape::Maximum => MarkKind::Maximum,
            Shape::Saddle => MarkKind::Saddle,
            Shape::Inflection | Shape::Flat => MarkKind::Inflection,
        };
        for features in [analysis.extrema().collect::<Vec<_>>(), analysis.inflections().collect()] {
            let (points, kinds): (Vec<_>, Vec<_>) = features.into_iter().map(|(x, s)| (x.clone(), kind(s))).unzip();
            self.mark(&points, Some(f), kinds, run)?;
        }
        let mut roots = analysis.levels[0].signs.cuts().to_vec();
        if self.marks.len() + roots.len() > MOST_LABELS {
            self.marks.iter_mut().for_each(|mark| mark.label.clear());
        } else {
            for (x, _) in analysis.extrema().chain(analysis.inflections()) {
                if let Ok(index) = curve::position(&roots, x, run)? {
                    roots.remove(index);
                }
            }
        }
        self.mark(&roots, None, std::iter::repeat(MarkKind::Root), run)
    }

    /// Marks ascending points on the graph of `f`, or else on the axis.
    fn mark(
        &mut self,
        points: &[Point],
        f: Option<&Poly>,
        kinds: impl IntoIterator<Item = MarkKind>,
        run: &Run,
    ) -> Result<()> {
        let digits = curve::digits_apart(points, LABEL_DIGITS, run)?;
        for ((point, x), kind) in points.iter().zip(placed(points, run)?).zip(kinds) {
            let y = f.map(|f| height(f, point, run)).transpose()?;
            let at = [x, y.as_ref().map(|y| y.rounded.to_rational()).unwrap_or_default()];
            let label = [point.round(digits, run)?].into_iter().chain(y);
            self.marks.push(Found { at, kind, label: label.filter(|_| points.len() <= MOST_LABELS).collect() });
        }
        Ok(())
    }

    fn note_turns(&mut self, function: &Fraction, run: &Run) -> Result<()> {
        let Fraction { numerator, denominator } = function;
        let slope =
            &numerator.derivative().times(denominator, run)? - &numerator.times(&denominator.derivative(), run)?;
        for point in roots_of(&slope.settled(run)?, run)? {
            if !point.is_root_of(denominator, run)? {
                self.unmarked.extend(placed(&[point], run)?);
            }
        }
        Ok(())
    }
}
