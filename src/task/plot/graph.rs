//! The graphs of a scene, in a window that shows what matters.

use rug::Rational;

use super::axis::Axis;
use super::figure::{Curve, Figure, Mark, Place, Role};
use super::marks::{Landmarks, placed, placed_number};
use super::scene::Scene;
use crate::curve::{self, End, Integral, Point};
use crate::error::{Error, Result};
use crate::newton::{self, Rounding};
use crate::number::Number;
use crate::poly::{Fraction, Poly};
use crate::run::Run;
use crate::scheme::Evaluation;
use crate::task::Job;
use crate::task::analyse::Tangent;

const SAMPLES: u32 = 640;
const MOST_NEWTON_STEPS: usize = 6;
/// Values within this share of the window from a pole do not decide its height.
const NEAR_A_POLE: (u32, u32) = (1, 10);

type Sample = [Rational; 2];

struct Heights<'a> {
    parts: [Evaluation<&'a Poly>; 2],
    run: &'a Run,
}

impl<'a> Heights<'a> {
    fn new(function: &'a Fraction, run: &'a Run) -> Self {
        Self { parts: [&function.numerator, &function.denominator].map(Evaluation::new), run }
    }

    /// `None` at a pole.
    fn at(&self, x: &Rational) -> Result<Option<Sample>> {
        let part = |f: &Evaluation<&Poly>| {
            let ball = f.at(&x.clone().into(), self.run)?.enclose(160, self.run)?;
            Ok::<_, Error>(ball.re.mid().to_rational().unwrap_or_default())
        };
        let (top, bottom) = (part(&self.parts[0])?, part(&self.parts[1])?);
        Ok((!bottom.is_zero()).then(|| [x.clone(), top / bottom]))
    }

    fn along<'x>(&self, places: impl IntoIterator<Item = &'x Rational>) -> Result<Vec<Sample>> {
        let sample = |(index, x)| self.run.report("stage-plotting", index, SAMPLES as usize).and_then(|()| self.at(x));
        places.into_iter().enumerate().map(sample).filter_map(Result::transpose).collect()
    }
}

pub(crate) fn graph(scene: &Scene, job: Job) -> Result<Figure> {
    let (run, f) = (job.run, &scene.functions[0].numerator);
    refuse_complex(scene, run)?;
    let landmarks = Landmarks::of(scene, job)?;
    let numbers = |numbers: &[Number]| numbers.iter().map(|x| placed_number(x, run)).collect::<Result<Vec<_>>>();
    let newton = |start| newton::first_points(f, start, Rounding::Digits(15), MOST_NEWTON_STEPS + 1, run);
    let path = numbers(&scene.newton_start.as_ref().map_or(Ok(Vec::new()), newton)?)?;
    let area = scene.area_between.as_ref().map(|ends| area_cuts(scene, ends, job)).transpose()?.unwrap_or_default();
    let marked = landmarks.marks.iter().map(|mark| &mark.at[0]);
    let mut features: Vec<&Rational> = marked.chain(&landmarks.unmarked).chain(&path).chain(&area).collect();
    let poles: Vec<&Rational> = landmarks.poles.iter().flatten().collect();
    let across = match &scene.window {
        Some(ends) => Axis::around(numbers(ends)?.iter(), (0, 1)),
        None => window([&features[..], &poles].concat(), !poles.is_empty() || scene.solutions.is_some()),
    };
    features.retain(|x| across.holds(x) && !poles.contains(x));

    let grid = (0..=SAMPLES).map(|index| across.length() * Rational::from((index, SAMPLES)) + &across.low);
    let mut places: Vec<Rational> = grid.chain(features.iter().copied().cloned()).collect();
    places.sort();
    let mut functions: Vec<_> = scene.functions.iter().cloned().zip([Role::First, Role::Second, Role::Third]).collect();
    let (mut samples, mut heights) = (Vec::new(), Vec::new());
    for (function, _) in &functions {
        let along = Heights::new(function, run).along(&places)?;
        heights.extend(along.iter().filter(|[x, _]| features.contains(&x)).map(|[_, y]| y.clone()));
        samples.push(along);
    }
    // The steep ends may leave the picture, so that the turning points stay clear.
    let has_height = landmarks.marks.iter().any(|mark| !mark.at[1].is_zero())
        || heights.iter().any(|y| !y.is_zero()) && landmarks.unmarked.len() + path.len() + area.len() > 0;
    let is_spread = features.iter().any(|x| *x != features[0]);
    let shapes_itself = scene.window.is_none() && poles.is_empty() && has_height && is_spread;
    let reach = across.length() * Rational::from(NEAR_A_POLE);
    let is_calm = |[x, _]: &&Sample| !shapes_itself && poles.iter().all(|&pole| Rational::from(x - pole).abs() > reach);
    heights.extend(samples.iter().flatten().filter(is_calm).map(|[_, y]| y.clone()));
    let up = Axis::around(heights.iter().chain([Rational::ZERO]), if shapes_itself { (1, 3) } else { (1, 8) });

    if let Some(at) = &scene.tangent_at {
        let line = Fraction::from(Tangent::new(f, at, run)?.line);
        samples.push(Heights::new(&line, run).along(&places)?);
        functions.push((line, Role::Tangent));
    }
    let mut figure = Figure::new([across, up]);
    figure.areas = area.windows(2).map(|ends| outline(&figure, &samples[..scene.functions.len()], ends)).collect();
    for (index, ((function, role), samples)) in functions.into_iter().zip(&samples).enumerate() {
        let poles = landmarks.poles.get(index).map_or(&[][..], Vec::as_slice);
        let are_joined =
            |[left, _]: &Sample, [right, _]: &Sample| !poles.iter().any(|pole| left <= pole && pole <= right);
        let branches =
            samples.chunk_by(are_joined).map(|branch| branch.iter().map(|[x, y]| figure.place(x, y)).collect());
        figure.curves.push(Curve { role, function, branches: branches.collect() });
    }
    figure.poles = poles.iter().map(|pole| figure.axes[0].place(pole)).collect();
    for pair in Heights::new(&scene.functions[0], run).along(&path)?.windows(2) {
        let [[x, y], [next, _]] = [&pair[0], &pair[1]];
        let step = [figure.place(x, Rational::ZERO), figure.place(x, y), figure.place(next, Rational::ZERO)];
        figure.newton_steps.push(step);
    }
    add_solutions(&mut figure, scene, run)?;
    let mut marks = landmarks.marks;
    marks.sort_by(|one, other| one.at[0].cmp(&other.at[0]));
    for mark in marks.into_iter().filter(|mark| figure.axes[0].holds(&mark.at[0])) {
        let place = [figure.axes[0].place(&mark.at[0]), figure.axes[1].place(&mark.at[1])];
        figure.marks.push(Mark { place, kind: mark.kind, label: mark.label });
    }
    Ok(figure)
}

fn refuse_complex(scene: &Scene, run: &Run) -> Result<()> {
    let mut is_real = scene.newton_start.iter().chain(&scene.tangent_at).all(Number::is_plainly_real);
    for function in &scene.functions {
        is_real = is_real && function.numerator.is_real(run)? && function.denominator.is_real(run)?;
    }
    if is_real { Ok(()) } else { Err(Error::undefined(say!("plot-not-real")).with_help(say!("plot-not-real-help"))) }
}

/// Around the features, and with the other axis if that is near. Rays and branches need `wide` margins.
fn window(mut features: Vec<&Rational>, wide: bool) -> Axis {
    let tight = Axis::around(features.iter().copied(), (1, 1));
    if tight.holds(Rational::ZERO) && features.iter().any(|x| *x != features[0]) {
        features.push(Rational::ZERO);
    }
    Axis::around(features.into_iter(), if wide { (1, 2) } else { (1, 6) }).rounded()
}

fn area_cuts(scene: &Scene, [from, to]: &[Number; 2], job: Job) -> Result<Vec<Rational>> {
    let (run, ends) = (job.run, [Point::new(from, job.run)?, Point::new(to, job.run)?]);
    if ends[0].compare(&ends[1], run)?.is_eq() {
        return Ok(Vec::new());
    }
    placed(&Integral::new(&scene.difference(job)?, ends, run)?.cuts, run)
}

/// Along the first curve, and back along the second or the axis.
fn outline(figure: &Figure, samples: &[Vec<Sample>], ends: &[Rational]) -> (Vec<Place>, bool) {
    let part = |samples: &[Sample]| -> Vec<Place> {
        samples.iter().filter(|[x, _]| ends[0] <= *x && *x <= ends[1]).map(|[x, y]| figure.place(x, y)).collect()
    };
    let top = part(&samples[0]);
    let bottom =
        samples.get(1).map_or_else(|| top.iter().map(|[x, _]| [*x, figure.origin()[1]]).collect(), |s| part(s));
    let is_positive =
        samples.len() > 1 || top.iter().zip(&bottom).map(|(top, bottom)| top[1] - bottom[1]).sum::<f64>() >= 0.0;
    (top.into_iter().chain(bottom.into_iter().rev()).collect(), is_positive)
}

fn add_solutions(figure: &mut Figure, scene: &Scene, run: &Run) -> Result<()> {
    let Some(solutions) = &scene.solutions else { return Ok(()) };
    let ends = placed(solutions.ends(), run)?;
    let place = |end: &Option<End>, infinite: f64| {
        let Some(end) = end else { return Ok(infinite) };
        let (Ok(index) | Err(index)) = curve::position(solutions.ends(), &end.point, run)?;
        Ok::<_, Error>(figure.axes[0].place(&ends[index]).clamp(0.0, 1.0))
    };
    let stretches = solutions.intervals().into_iter().filter(|interval| !interval.is_point);
    let stretches = stretches.map(|interval| Ok([place(&interval.from, 0.0)?, place(&interval.to, 1.0)?]));
    figure.solutions = stretches.collect::<Result<_>>()?;
    Ok(())
}
