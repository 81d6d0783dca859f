//! All roots in the complex plane, with the same scale on both axes.

use rug::Rational;

use super::axis::Axis;
use super::figure::{ASPECT, Figure, LABEL_DIGITS, MOST_LABELS, Mark, MarkKind};
use crate::curve::Real;
use crate::error::Result;
use crate::poly::Poly;
use crate::roots::{self, Region};
use crate::run::Run;

/// Roots that are all smaller than this would be a single dot in the unit circle, which is then left out.
const SMALLEST: f64 = 0.125;
/// Roots that agree in more digits than this share a label.
const MOST_LABEL_DIGITS: usize = 12;

/// For an `f` that is not zero.
pub(crate) fn plane(f: &Poly, run: &Run) -> Result<Figure> {
    let mut digits = LABEL_DIGITS;
    let roots = loop {
        let roots = roots::find(f, &Region::All, digits, run)?;
        let are_alike = roots.len() <= MOST_LABELS && roots.windows(2).any(|pair| pair[0].value == pair[1].value);
        if !are_alike || digits >= MOST_LABEL_DIGITS {
            break roots;
        }
        digits += 2;
    };
    let mut points: Vec<[Rational; 2]> =
        roots.iter().map(|root| [root.value.re.to_rational(), root.value.im.to_rational()]).collect();
    let is_visible = |part: &Rational| part.is_zero() && roots.len() == 1 || *part.as_abs() >= SMALLEST;
    let reach = i32::from(points.is_empty() || points.iter().flatten().any(is_visible));
    let corners = [reach, -reach].map(|end| [end, end].map(Rational::from));
    let [across, up] = [0, 1].map(|part| Axis::around(points.iter().chain(&corners).map(move |p| &p[part]), (1, 7)));
    let spread = |part: usize, axis: &Axis, share: u32| {
        let is_flat = reach == 0 && points.iter().all(|point| point[part].is_zero());
        if is_flat { Rational::new() } else { axis.length() / share }
    };
    let unit = spread(0, &across, ASPECT.0).max(spread(1, &up, ASPECT.1));
    let axes = [(across, ASPECT.0), (up, ASPECT.1)].map(|(Axis { low, high }, share)| {
        let (centre, reach) = ((low + high) / 2u32, unit.clone() * share / 2u32);
        Axis { low: centre.clone() - &reach, high: centre + reach }
    });
    let mut figure = Figure { is_complex: true, ..Figure::new(axes) };
    for (root, [x, y]) in roots.iter().zip(points.drain(..)) {
        let parts = [&root.value.re, &root.value.im].map(|part| Real { exact: None, rounded: part.clone() });
        let label = if roots.len() <= MOST_LABELS { parts.into() } else { Vec::new() };
        figure.marks.push(Mark { place: figure.place(&x, &y), kind: MarkKind::Root, label });
    }
    figure.marks.sort_by(|one, other| one.place[0].total_cmp(&other.place[0]));
    Ok(figure)
}
