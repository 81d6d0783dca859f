//! Graphs, and the roots in the plane.

use crate::error::{Error, Result};
use crate::parse::comparison::WrittenComparison;
use crate::report::{Drawn, Math, Outcome, Subject};
use crate::request::command::Command;
use crate::request::given::Given;
use crate::request::parameter::{Kind, Need, POLYNOMIAL, Parameter, operand, option, switch};
use crate::request::response::Response;
use crate::roots::Region;
use crate::task::plot::{self, Figure, Scene};
use crate::task::{compare, solve};

pub(super) const OUTPUT: Parameter = option("output", Kind::Output(&["svg"]), "value-file", "help-plot-output");
const OTHER: Parameter = operand("other", Kind::Polynomial, "POLY2", "").needed(Need::Optional);

pub(super) static PLOT: Command = Command {
    name: "plot",
    help: "help-plot",
    operands: &[POLYNOMIAL, OTHER],
    options: &[
        OUTPUT,
        option("between", Kind::Interval, "A B", "help-plot-between"),
        option("at", Kind::Number, "X", "help-tangent"),
        option("area", Kind::Interval, "A B", "help-plot-area"),
        switch("complex", "help-plot-complex").excluding(&["between", "newton", "at", "area"]),
        option("newton", Kind::Number, "X0", "help-plot-newton"),
    ],
    examples: &[
        "plot 'x^3-2x-5' --newton 3",
        "plot 'x^2' 'x+2' --area -1 2",
        "plot '(x-1)/(x+3) >= 0'",
        "plot 'x^7-1' --complex --output roots.svg",
    ],
    answer: plot,
};

fn plot(mut given: Given) -> Result<Response> {
    let question = given.read_or_compare()?;
    let region = given.region("between")?.unwrap_or(Region::Real);
    let window = if let Region::Between(low, high) = &region { Some([low.clone(), high.clone()]) } else { None };
    if let Some(question) = question {
        return plot_comparison(given, question, Scene { window, ..Scene::default() });
    }
    solve::refuse_zero(given.f())?;
    let mut scene = Scene {
        window,
        newton_start: given.optional_number("newton")?,
        tangent_at: given.optional_number("at")?,
        area_between: given.ends("area")?,
        ..Scene::of(given.f())
    };
    if given.has("complex") {
        refuse(&given, &[OTHER.name])?;
        let (figure, numbers) = (plot::plane(given.f(), given.job.run)?, scene.numbers(Region::All, given.job)?);
        return respond_drawn(given, numbers, figure, None);
    }
    if given.has(OTHER.name) {
        scene.functions.push(given.polynomial(OTHER.name)?.into());
    }
    let (figure, numbers) = (plot::graph(&scene, given.job)?, scene.numbers(region, given.job)?);
    respond_drawn(given, numbers, figure, None)
}

/// For what only the graph of one polynomial can show.
fn refuse(given: &Given, names: &[&str]) -> Result<()> {
    match names.iter().find(|name| given.has(name)) {
        Some(&name) if name == OTHER.name => Err(Error::syntax(say!("plot-no-second"))),
        Some(name) => Err(Error::syntax(say!("option-needs-polynomial", option = format!("--{name}")))),
        None => Ok(()),
    }
}

fn plot_comparison(given: Given, question: WrittenComparison, mut scene: Scene) -> Result<Response> {
    refuse(&given, &[OTHER.name, "at", "area", "complex", "newton"])?;
    scene.compare(&question.comparison, given.job.run)?;
    let (figure, compared) = (plot::graph(&scene, given.job)?, compare::solve(question, given.job)?);
    let question = compared.question(Subject::new(&given.reading, given.job).notation);
    respond_drawn(given, compared, figure, Some(question))
}

/// The picture goes to the file of `--output`, or else into the text.
pub(super) fn respond_drawn(
    given: Given,
    outcome: impl Outcome + Send + Sync + 'static,
    figure: Figure,
    question: Option<Math>,
) -> Result<Response> {
    let file = given.text(OUTPUT.name).map(str::to_owned);
    let drawn = Drawn { outcome, figure, question, file, style: given.settings.style() };
    let svg = drawn.file.is_some().then(|| drawn.svg(Subject::new(&given.reading, given.job))).transpose()?;
    Ok(given.respond(drawn).with_output(svg.map(String::into_bytes)))
}
