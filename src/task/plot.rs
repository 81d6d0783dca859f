//! What a plot shows. Values are exact until they become places in the picture, so no curve turns to noise.

use rug::Rational;

use super::{Job, solve};
use crate::error::{Error, Result};
use crate::newton::{self, Rounding};
use crate::number::{Decimal, Number, power_of_ten};
use crate::poly::Poly;
use crate::roots::{self, Region, Root};
use crate::run::Run;
use crate::scheme::Evaluation;

const SAMPLES: u32 = 640;
const MOST_TANGENTS: usize = 6;
/// Roots and turning points are placed to this many digits.
const PLACING_DIGITS: usize = 40;
/// The picture's width over its height, so that a circle of roots stays round.
pub(crate) const ASPECT: (u32, u32) = (8, 5);

/// From (0, 0) at the lower left of the picture to (1, 1) at the upper right.
pub(crate) type Place = [f64; 2];

pub(crate) struct Axis {
    low: Rational,
    high: Rational,
}

pub(crate) struct Figure {
    pub axes: [Axis; 2],
    pub is_complex: bool,
    /// May leave the picture at the top and the bottom.
    pub curve: Vec<Place>,
    pub region: Region,
    pub roots: Vec<Root>,
    pub root_places: Vec<Place>,
    pub turning_points: Vec<Place>,
    /// Each from the axis up to the curve, then along the tangent back to the axis.
    pub tangents: Vec<[Place; 3]>,
}

impl Axis {
    /// From the least to the greatest of `values`, with a margin of this share on each side.
    fn around<'a>(values: impl Iterator<Item = &'a Rational> + Clone, margin: (u32, u32)) -> Self {
        let (low, high) =
            (values.clone().min().cloned().unwrap_or_default(), values.max().cloned().unwrap_or_default());
        let spread = Rational::from(&high - &low);
        let margin = if spread.is_zero() { Rational::from(2) } else { spread * Rational::from(margin) };
        Self { low: low - &margin, high: high + margin }
    }

    fn length(&self) -> Rational {
        Rational::from(&self.high - &self.low)
    }

    pub fn place(&self, value: &Rational) -> f64 {
        (Rational::from(value - &self.low) / self.length()).to_f64().clamp(-1e3, 1e3)
    }

    /// Round values with their places, at most `most` + 1 of them.
    pub fn ticks(&self, most: u32) -> Vec<(Decimal, f64)> {
        let least_step = self.length() / most.max(1);
        let unit = power_of_ten(Decimal::from_rational(&least_step, 3).exponent);
        let step = [1u32, 2, 5]
            .into_iter()
            .map(|factor| unit.clone() * factor)
            .find(|step| *step >= least_step)
            .unwrap_or(unit * 10u32);
        let first = Rational::from(&self.low / &step).ceil() * &step;
        let values = std::iter::successors(Some(first), |value| Some(Rational::from(value + &step)))
            .take_while(|value| *value <= self.high);
        values.map(|value| (Decimal::exactly(&value).unwrap_or_default(), self.place(&value))).collect()
    }
}

/// The real part, to far more bits than a picture can show.
fn approximate(number: &Number, run: &Run) -> Result<Rational> {
    Ok(number.enclose(160, run)?.re.mid().to_rational().unwrap_or_default())
}

pub(crate) fn graph(f: &Poly, region: Region, newton_start: Option<&Number>, job: Job) -> Result<Figure> {
    let run = job.run;
    if !f.is_real(run)? || newton_start.is_some_and(|start| !start.is_plainly_real()) {
        return Err(Error::undefined("a graph needs real numbers").with_help("--complex shows the roots in the plane"));
    }
    solve::refuse_zero(f)?;
    let find = |f: &Poly, digits| if f.is_zero() { Ok(Vec::new()) } else { roots::find(f, &region, digits, run) };
    let real_parts = |roots: &[Root]| roots.iter().map(|root| root.value.re.to_rational()).collect::<Vec<_>>();
    let (zeros, flats) = (real_parts(&find(f, PLACING_DIGITS)?), find(&f.derivative(), PLACING_DIGITS)?);
    let turns: Vec<Root> = flats.iter().filter(|root| root.multiplicity % 2 == 1).cloned().collect();
    let path = newton_start
        .map_or(Ok(Vec::new()), |start| newton::first_points(f, start, Rounding::Digits(15), MOST_TANGENTS + 1, run))?;
    let path = path.iter().map(|x| approximate(x, run)).collect::<Result<Vec<_>>>()?;
    let features = [zeros.clone(), real_parts(&flats), path.clone()].concat();
    let x_axis = match &region {
        Region::Between(low, high) => Axis::around([approximate(low, run)?, approximate(high, run)?].iter(), (0, 1)),
        _ => Axis::around(features.iter(), (1, 6)),
    };

    let evaluation = Evaluation::new(f);
    let point = |x: Rational| Ok([x.clone(), approximate(&evaluation.at(&x.into(), run)?, run)?]);
    let sample = |index: u32| {
        run.report("plotting", index as usize, SAMPLES as usize)?;
        point(x_axis.length() * Rational::from((index, SAMPLES)) + &x_axis.low)
    };
    let samples = (0..=SAMPLES).map(sample).collect::<Result<Vec<_>>>()?;
    let turns = real_parts(&turns).into_iter().map(point).collect::<Result<Vec<_>>>()?;
    let path = path.into_iter().map(point).collect::<Result<Vec<_>>>()?;
    // The steep ends may leave the picture, so that the turning points stay clear.
    let shapes_itself = matches!(region, Region::Real)
        && features.iter().any(|x| *x != features[0])
        && turns.iter().any(|[_, y]| !y.is_zero());
    let heights = turns.iter().chain(&path).chain(samples.iter().filter(|_| !shapes_itself)).map(|[_, y]| y);
    let y_axis = Axis::around(heights.chain([Rational::ZERO]), if shapes_itself { (1, 4) } else { (1, 20) });

    let place = |x: &Rational, y: &Rational| [x_axis.place(x), y_axis.place(y)];
    let tangent = |pair: &[[Rational; 2]]| {
        [place(&pair[0][0], Rational::ZERO), place(&pair[0][0], &pair[0][1]), place(&pair[1][0], Rational::ZERO)]
    };
    Ok(Figure {
        is_complex: false,
        curve: samples.iter().map(|[x, y]| place(x, y)).collect(),
        root_places: zeros.iter().map(|x| place(x, Rational::ZERO)).collect(),
        turning_points: turns.iter().map(|[x, y]| place(x, y)).collect(),
        tangents: path.windows(2).map(tangent).collect(),
        roots: find(f, job.digits)?,
        axes: [x_axis, y_axis],
        region,
    })
}

/// All roots in the complex plane, with the same scale on both axes.
pub(crate) fn plane(f: &Poly, job: Job) -> Result<Figure> {
    solve::refuse_zero(f)?;
    let roots = roots::find(f, &Region::All, job.digits, job.run)?;
    let points: Vec<[Rational; 2]> =
        roots.iter().map(|root| [root.value.re.to_rational(), root.value.im.to_rational()]).collect();
    let origin = [Rational::new(), Rational::new()];
    let [x_axis, y_axis] = [0, 1].map(|part| {
        let values = points.iter().chain([&origin]).map(move |point| &point[part]);
        (values.clone().min().cloned().unwrap_or_default(), values.max().cloned().unwrap_or_default())
    });
    let spread = |(low, high): &(Rational, Rational), share: u32| Rational::from(high - low) / share;
    let unit = Some(spread(&x_axis, ASPECT.0).max(spread(&y_axis, ASPECT.1)))
        .filter(|unit| !unit.is_zero())
        .unwrap_or(Rational::from((1, 4)));
    let axes = [(x_axis, ASPECT.0), (y_axis, ASPECT.1)].map(|((low, high), share)| {
        let (centre, reach) = ((low + high) / 2u32, unit.clone() * share * Rational::from((5, 8)));
        Axis { low: centre.clone() - &reach, high: centre + reach }
    });
    let root_places = points.iter().map(|[x, y]| [axes[0].place(x), axes[1].place(y)]).collect();
    Ok(Figure {
        axes,
        is_complex: true,
        curve: Vec::new(),
        region: Region::All,
        roots,
        root_places,
        turning_points: Vec::new(),
        tangents: Vec::new(),
    })
}
