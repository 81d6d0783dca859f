//! A figure as a standalone SVG. It has no background, and its colours read on a light and on a dark one.

use rug::Rational;

use super::Labeller;
use crate::error::Result;
use crate::report::Subject;
use crate::report::math::math;
use crate::report::render::{Alphabet, Pen};
use crate::task::plot::{ASPECT, Figure, Place};

const WIDTH: f64 = 640.0;
const HEIGHT: f64 = WIDTH * ASPECT.1 as f64 / ASPECT.0 as f64;
const TOP: f64 = 44.0;
/// Of a character at the font size of the labels, roughly.
const CHARACTER_WIDTH: f64 = 7.5;
const LONGEST_TITLE: usize = 70;

const GREY: &str = "#7d8590";
const BLUE: &str = "#2f81f7";
const RED: &str = "#e5534b";
const GREEN: &str = "#2da44e";

fn point([x, y]: Place) -> [f64; 2] {
    [x * WIDTH, (1.0 - y) * HEIGHT]
}

fn path(places: &[Place], attributes: &str) -> String {
    let points: Vec<String> = places.iter().map(|&place| point(place)).map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
    format!("<polyline points=\"{}\" fill=\"none\" {attributes}/>\n", points.join(" "))
}

fn label([x, y]: [f64; 2], anchor: &str, colour: &str, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{text}</text>\n")
}

fn dot(place: Place, radius: f64, colour: &str) -> String {
    let [x, y] = point(place);
    format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{colour}\"/>\n")
}

fn width_of(text: &str) -> f64 {
    CHARACTER_WIDTH * text.chars().count() as f64
}

pub(crate) fn svg(figure: &Figure, subject: Subject, decimal_comma: bool) -> Result<String> {
    let labeller = Labeller { notation: subject.notation, pen: Pen { alphabet: Alphabet::Unicode, decimal_comma } };
    let echo = subject.echo()?;
    let mut title = labeller.pen.formula(&math![echo.left, echo.right]);
    if title.chars().count() > LONGEST_TITLE {
        title = format!("{}, of degree {}", labeller.pen.formula(&subject.function()), subject.reading.value.degree());
    }
    let [x_axis, y_axis] = &figure.axes;
    let (mut body, mut left) = (String::new(), 30.0_f64);
    let grid = format!("stroke=\"{GREY}\" stroke-opacity=\"0.25\"");
    let longest = x_axis.ticks(10).iter().map(|(value, _)| width_of(&labeller.tick(value, false))).fold(44.0, f64::max);
    for (value, x) in x_axis.ticks((WIDTH / (longest + 20.0)) as u32) {
        body += &path(&[[x, 0.0], [x, 1.0]], &grid);
        body += &label([x * WIDTH, HEIGHT + 18.0], "middle", GREY, &labeller.tick(&value, false));
    }
    for (value, y) in y_axis.ticks(8) {
        let text = labeller.tick(&value, figure.is_complex);
        left = left.max(width_of(&text) + 20.0);
        body += &path(&[[0.0, y], [1.0, y]], &grid);
        body += &label([-8.0, (1.0 - y) * HEIGHT + 4.0], "end", GREY, &text);
    }

    let (x, y) = (x_axis.place(Rational::ZERO), y_axis.place(Rational::ZERO));
    body += "<g clip-path=\"url(#frame)\" stroke-linejoin=\"round\">\n";
    body.extend(
        [[[x, 0.0], [x, 1.0]], [[0.0, y], [1.0, y]]]
            .map(|axis| path(&axis, &format!("stroke=\"{GREY}\" stroke-width=\"1.3\""))),
    );
    for tangent in &figure.tangents {
        body += &path(&tangent[..2], &format!("stroke=\"{GREEN}\" stroke-dasharray=\"3 3\""));
        body += &path(&tangent[1..], &format!("stroke=\"{GREEN}\" stroke-width=\"1.5\""));
    }
    body += &path(&figure.curve, &format!("stroke=\"{BLUE}\" stroke-width=\"2.2\""));
    body += "</g>\n";
    body.extend(figure.turning_points.iter().map(|&place| dot(place, 3.0, BLUE)));
    body.extend(
        figure.root_places.iter().map(|&place| dot(place, if figure.roots.len() > 100 { 2.0 } else { 4.5 }, RED)),
    );
    body += &root_labels(figure, &labeller.roots(figure)?);

    let (width, height) = (left + WIDTH + 30.0, TOP + HEIGHT + 32.0);
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"{} {} {width} {height}\" \
         font-family=\"sans-serif\" font-size=\"13\" role=\"img\">\n\
         <clipPath id=\"frame\"><rect width=\"{WIDTH}\" height=\"{HEIGHT}\"/></clipPath>\n\
         <g font-size=\"16\">{}</g>\n{body}</svg>\n",
        -left,
        -TOP,
        label([WIDTH / 2.0, -18.0], "middle", GREY, &title).trim_end(),
    ))
}

/// Each label takes the corner of its root that neither the curve nor another label is in.
fn root_labels(figure: &Figure, labels: &[String]) -> String {
    let (mut taken, mut out) = (Vec::<[f64; 3]>::new(), String::new());
    for (&place, text) in figure.root_places.iter().zip(labels) {
        let ([x, y], width) = (point(place), width_of(text));
        let corners =
            [[x + 6.0, y - 8.0], [x - 6.0 - width, y - 8.0], [x + 6.0, y + 18.0], [x - 6.0 - width, y + 18.0]];
        let is_free = |&[start, base]: &[f64; 2]| {
            let overlaps = |[other, end, line]: &[f64; 3]| {
                start < *end + 3.0 && *other < start + width + 3.0 && (base - line).abs() < 14.0
            };
            start >= 0.0 && start + width <= WIDTH + 25.0 && !taken.iter().any(overlaps)
        };
        let crosses_curve =
            |&[start, base]: &[f64; 2]| {
                figure.curve.iter().map(|&place| point(place)).any(|[x, y]| {
                    (start - 2.0..start + width + 2.0).contains(&x) && (base - 14.0..base + 4.0).contains(&y)
                })
            };
        if let Some([start, base]) = corners.into_iter().filter(is_free).min_by_key(crosses_curve) {
            taken.push([start, start + width, base]);
            out += &label([start, base], "start", RED, text);
        }
    }
    out
}
