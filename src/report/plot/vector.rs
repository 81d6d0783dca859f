//! A figure as a standalone SVG. It has no background, and its colours read on a light and on a dark one.

use super::labels::{self, Placed, Room, Spot};
use super::lettering::Lettering;
use crate::error::Result;
use crate::report::math::Math;
use crate::task::plot::{ASPECT, Figure, Mark, MarkKind, Place, Role};

const WIDTH: f64 = 640.0;
const HEIGHT: f64 = WIDTH * ASPECT.1 as f64 / ASPECT.0 as f64;
/// Of a character at the font size of the labels: at least the width of a digit in the usual fonts, and a line's height.
const CHARACTER: [f64; 2] = [7.7, 16.0];
const TITLE_HEIGHT: f64 = 22.0;
const LONGEST_TITLE: usize = 70;
/// The rows and columns that a line may lead from a mark to its label.
const REACH: [i32; 2] = [8, 24];

const GREY: &str = "#7d8590";
const BLUE: &str = "#2f81f7";
const RED: &str = "#e5534b";
const GREEN: &str = "#2da44e";
const PURPLE: &str = "#a371f7";
const ORANGE: &str = "#d18616";

fn point([x, y]: Place) -> [f64; 2] {
    [x * WIDTH, (1.0 - y) * HEIGHT]
}

fn spot(place: Place) -> Spot {
    let [x, y] = point(place);
    [x / CHARACTER[0], y / CHARACTER[1]]
}

fn shape(name: &str, points: impl IntoIterator<Item = [f64; 2]>, attributes: &str) -> String {
    let points: Vec<String> = points.into_iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
    format!("<{name} points=\"{}\" {attributes}/>\n", points.join(" "))
}

fn path(places: &[Place], colour: &str, attributes: &str) -> String {
    shape("polyline", places.iter().copied().map(point), &format!("fill=\"none\" stroke=\"{colour}\" {attributes}"))
}

fn shade(places: &[Place], colour: &str, opacity: f64) -> String {
    shape("polygon", places.iter().copied().map(point), &format!("fill=\"{colour}\" fill-opacity=\"{opacity}\""))
}

fn label([x, y]: [f64; 2], anchor: &str, colour: &str, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{text}</text>\n")
}

fn width_of(text: &str) -> f64 {
    CHARACTER[0] * text.chars().count() as f64
}

fn curve_colour(role: Role) -> &'static str {
    [BLUE, ORANGE, PURPLE, GREEN][role as usize]
}

fn mark_colour(mark: &Mark) -> &'static str {
    match mark.kind {
        MarkKind::Root | MarkKind::Crossing => RED,
        MarkKind::OpenEnd | MarkKind::ClosedEnd | MarkKind::Touching => GREEN,
        MarkKind::Minimum | MarkKind::Maximum => BLUE,
        MarkKind::Saddle | MarkKind::Inflection => PURPLE,
    }
}

pub(super) fn draw(figure: &Figure, question: Option<&Math>, lettering: Lettering) -> Result<String> {
    let (titles, (grid, left)) = (titles(figure, question, lettering)?, grid(figure, lettering));
    let top = TITLE_HEIGHT * titles.len() as f64 + 40.0;
    let title = |(index, (text, colour)): (usize, &(String, &str))| {
        label([WIDTH / 2.0, TITLE_HEIGHT * (index + 1) as f64 - top + 2.0], "middle", colour, text)
    };
    let titles: String = titles.iter().enumerate().map(title).collect();
    let (axes, curves, marks) = (axes(figure, lettering), curves(figure), marks(figure, lettering)?);
    let (width, height) = (left + WIDTH + 50.0, top + HEIGHT + 32.0);
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height}\" \
         viewBox=\"-{left:.0} -{top} {width:.0} {height}\" font-family=\"sans-serif\" font-size=\"12\" role=\"img\">\n\
         <clipPath id=\"frame\"><rect width=\"{WIDTH}\" height=\"{HEIGHT}\"/></clipPath>\n\
         <g font-size=\"15\">\n{titles}</g>\n{grid}{axes}\
         <g clip-path=\"url(#frame)\" stroke-linejoin=\"round\">\n{curves}</g>\n{marks}</svg>\n"
    ))
}

/// The question, and each curve's equation in its colour.
fn titles(figure: &Figure, question: Option<&Math>, lettering: Lettering) -> Result<Vec<(String, &'static str)>> {
    let mut titles = Vec::from_iter(question.map(|question| (lettering.pen.formula(question), GREY)));
    if figure.is_complex {
        let echo = lettering.subject.echo()?;
        titles.push((lettering.pen.formula(&Math::Row(vec![echo.left, echo.right])), GREY));
    }
    for curve in figure.curves.iter().filter(|_| question.is_none() || figure.curves.len() > 1) {
        titles.push((lettering.equation(curve, question.is_some())?, curve_colour(curve.role)));
    }
    for (title, _) in titles.iter_mut().filter(|(title, _)| title.chars().count() > LONGEST_TITLE) {
        // Whole terms only, or a part of a number would pass for the number.
        let start: String = title.chars().take(LONGEST_TITLE).collect();
        let end = [" + ", " − ", " = "].iter().filter_map(|sign| Some(start.rfind(sign)? + sign.len())).max();
        *title = format!("{}…", &start[..end.unwrap_or(0)]);
    }
    Ok(titles)
}

/// The grid with its numbers, and the room that those need on the left.
fn grid(figure: &Figure, lettering: Lettering) -> (String, f64) {
    let ([across, up], faint) = (&figure.axes, "stroke-opacity=\"0.25\"");
    let (mut out, mut left) = (String::new(), 30.0_f64);
    let longest =
        across.ticks(10).iter().map(|(value, _)| width_of(&lettering.tick(value, false))).fold(44.0, f64::max);
    for (value, x) in across.ticks((WIDTH / (longest + 20.0)) as u32) {
        out += &path(&[[x, 0.0], [x, 1.0]], GREY, faint);
        out += &label([x * WIDTH, HEIGHT + 18.0], "middle", GREY, &lettering.tick(&value, false));
    }
    for (value, y) in up.ticks(8) {
        let text = lettering.tick(&value, figure.is_complex);
        left = left.max(width_of(&text) + 20.0);
        out += &path(&[[0.0, y], [1.0, y]], GREY, faint);
        out += &label([-8.0, (1.0 - y) * HEIGHT + 4.0], "end", GREY, &text);
    }
    (out, left.ceil())
}

/// Each with its arrow and its name. Of one that is outside the picture, only the name stands at the edge.
fn axes(figure: &Figure, lettering: Lettering) -> String {
    let ([x, y], [across, up]) = (point(figure.origin()), lettering.axis_names(figure));
    let (stroke, fill) = (format!("stroke=\"{GREY}\" stroke-width=\"1.3\""), format!("fill=\"{GREY}\""));
    let mut out = shape("polyline", [[0.0, y], [WIDTH + 8.0, y]], &stroke);
    out += &shape("polygon", [[WIDTH + 6.0, y - 4.0], [WIDTH + 16.0, y], [WIDTH + 6.0, y + 4.0]], &fill);
    let is_inside = (0.0..=WIDTH).contains(&x);
    if is_inside {
        out += &shape("polyline", [[x, HEIGHT], [x, -8.0]], &stroke);
        out += &shape("polygon", [[x - 4.0, -6.0], [x, -16.0], [x + 4.0, -6.0]], &fill);
    }
    let names = label([WIDTH + 21.0, y + 4.0], "start", GREY, &across)
        + &label([if is_inside { x + 9.0 } else { -16.0 }, -12.0], "start", GREY, &up);
    format!(
        "{out}<g font-size=\"15\" font-style=\"{}\">\n{names}</g>\n",
        if figure.is_complex { "normal" } else { "italic" }
    )
}

fn curves(figure: &Figure) -> String {
    let (mut out, level, dashed) = (String::new(), figure.origin()[1], "stroke-dasharray=\"4 4\"");
    for &[from, to] in &figure.solutions {
        out += &shade(&[[from, 0.0], [to, 0.0], [to, 1.0], [from, 1.0]], GREEN, 0.13);
    }
    out.extend(
        figure.areas.iter().map(|(outline, is_positive)| shade(outline, if *is_positive { BLUE } else { RED }, 0.22)),
    );
    out.extend(figure.poles.iter().map(|&x| path(&[[x, 0.0], [x, 1.0]], RED, dashed)));
    out.extend(figure.unit_circle().map(|circle| path(&circle, GREY, dashed)));
    for step in &figure.newton_steps {
        out += &(path(&step[..2], GREEN, dashed) + &path(&step[1..], GREEN, "stroke-width=\"1.5\""));
    }
    for curve in figure.curves.iter().rev() {
        let width = if curve.role == Role::Tangent { "stroke-width=\"1.5\"" } else { "stroke-width=\"2.2\"" };
        out.extend(curve.branches.iter().map(|branch| path(branch, curve_colour(curve.role), width)));
    }
    // The bars stop short of the ends, so that an open end stays hollow.
    let inset = |end: f64, by: f64| if end > 0.0 && end < 1.0 { end + by / WIDTH } else { end };
    for &[from, to] in figure.solutions.iter().filter(|[from, to]| (to - from) * WIDTH > 9.0) {
        out += &path(&[[inset(from, 4.5), level], [inset(to, -4.5), level]], GREEN, "stroke-width=\"4\"");
    }
    out
}

fn marks(figure: &Figure, lettering: Lettering) -> Result<String> {
    let mut out = String::new();
    for mark in &figure.marks {
        let ([x, y], colour) = (point(mark.place), mark_colour(mark));
        let radius = if figure.marks.len() > 100 { 2 } else { 4 };
        let paint = match mark.kind {
            MarkKind::OpenEnd => format!("fill=\"none\" stroke=\"{colour}\" stroke-width=\"1.8\""),
            _ => format!("fill=\"{colour}\""),
        };
        out += &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" {paint}/>\n");
    }
    let (curves, axes) = ink(figure);
    let covering = |label: &Placed| {
        let cost = |ink: &[Spot], cost: f64| if ink.iter().any(|&spot| label.covers(spot, 0.3)) { cost } else { 0.0 };
        Some(cost(&curves, 25.0) + cost(&axes, 6.0))
    };
    let (texts, wishes) = lettering.labels(figure, spot)?;
    let room = Room { size: spot([1.0, 0.0]), reach: Some(REACH), covering: &covering };
    let pixel = |[x, y]: Spot| [x * CHARACTER[0], y * CHARACTER[1]];
    for ((placed, text), mark) in labels::place(&wishes, &room).into_iter().zip(&texts).zip(&figure.marks) {
        let (Some(placed), colour) = (placed, mark_colour(mark)) else { continue };
        let leader = [placed.mark, placed.nearest(placed.mark)].map(pixel);
        out.extend(
            placed.has_leader.then(|| shape("polyline", leader, &format!("stroke=\"{colour}\" stroke-width=\"0.7\""))),
        );
        let [x, y] = pixel(placed.centre);
        out += &label([x, y + 4.0], "middle", colour, text);
    }
    Ok(out)
}

/// Spots all along the curves, and all along the axes.
fn ink(figure: &Figure) -> (Vec<Spot>, Vec<Spot>) {
    let along = |places: &[Place]| -> Vec<Spot> {
        let ends: Vec<Spot> = places.iter().map(|&[x, y]| spot([x, y.clamp(-0.1, 1.1)])).collect();
        let piece = |pair: &[Spot]| {
            let (from, to) = (pair[0], pair[1]);
            let steps = (2.0 * (to[0] - from[0]).abs().max((to[1] - from[1]).abs())).min(400.0) as usize + 1;
            (0..steps).map(move |step| [0, 1].map(|k| from[k] + (to[k] - from[k]) * step as f64 / steps as f64))
        };
        ends.windows(2).flat_map(piece).collect()
    };
    let ([x, y], circle) = (figure.origin(), figure.unit_circle());
    let branches = figure.curves.iter().flat_map(|curve| &curve.branches).map(Vec::as_slice);
    let curves = branches.chain(figure.newton_steps.iter().map(|step| &step[..])).flat_map(along).collect();
    let upright = [x].into_iter().chain(figure.poles.iter().copied()).map(|x| vec![[x, 0.0], [x, 1.0]]);
    (curves, upright.chain([vec![[0.0, y], [1.0, y]]]).chain(circle).flat_map(|line| along(&line)).collect())
}
