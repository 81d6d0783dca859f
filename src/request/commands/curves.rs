//! Inequalities, the discussion of a curve, building a polynomial, integrals and tables of values.

use super::letters::{self, FOR, either};
use super::plot::{OUTPUT, respond_drawn};
use crate::curve::{Condition, Conjugates};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::parse::comparison::WrittenComparison;
use crate::parse::conditions::conditions;
use crate::parse::listed_roots::listed_roots;
use crate::report::Subject;
use crate::report::result::curve;
use crate::request::command::Command;
use crate::request::given::Given;
use crate::request::parameter::{Kind, POLYNOMIAL, option};
use crate::request::response::Response;
use crate::task::build::{self, Order};
use crate::task::plot::{self, Scene};
use crate::task::solve::Domain;
use crate::task::{analyse, compare, integrate, tabulate};

/// An inequality or a rational equation.
pub(super) fn solve_comparison(mut given: Given, question: WrittenComparison) -> Result<Response> {
    let method = given.method()?;
    let compared = compare::solve(question, given.job)?.worked(&given.reading, method, given.job)?;
    if method.is_some() && compared.working.is_none() {
        return Err(Error::undefined(say!("method-needs-equation")));
    }
    Ok(given.respond(compared))
}

pub(super) static ANALYSE: Command = Command {
    name: "analyse",
    help: "help-analyse",
    operands: &[POLYNOMIAL],
    options: &[option("at", Kind::Number, "X", "help-tangent"), OUTPUT],
    examples: &["analyse 'x^3-3x+2' --steps", "analyse 'x^4-2x^2' --at 2 --output curve.svg"],
    answer: analyse,
};

pub(super) static ANALYZE: Command = Command { name: "analyze", ..ANALYSE };

fn analyse(mut given: Given) -> Result<Response> {
    given.command = ANALYSE.name;
    given.read()?;
    let tangent_at = given.optional_number("at")?;
    let discussion = analyse::discuss(given.f(), tangent_at.as_ref(), given.job)?;
    if !given.has(OUTPUT.name) {
        return Ok(given.respond(discussion));
    }
    let figure = plot::graph(&Scene { tangent_at, ..Scene::of(given.f()) }, given.job)?;
    respond_drawn(given, discussion, figure, None)
}

pub(super) static BUILD: Command = Command {
    name: "build",
    help: "help-build",
    operands: &[],
    options: &[
        option("roots", Kind::Text, "value-list", "help-build-roots"),
        option("through", Kind::Text, "value-conditions", "help-build-through"),
        option("degree", Kind::Count, "N", "help-build-degree"),
        option("over", Kind::Text, "Q|R|C", "help-build-over"),
    ],
    examples: &["build --roots '2, -1 (mult. 2)' --through '(0, 6)'", "build --through '(0,1), (1,3), (2,7)' --steps"],
    answer: build,
};

fn build(mut given: Given) -> Result<Response> {
    let (marks, run) = (given.marks, given.job.run);
    let roots = given.text("roots").map(|text| listed_roots(text, marks, run).map_err(|e| e.in_place("--roots")));
    let through = given.text("through").map(|text| conditions(text, marks, run).map_err(|e| e.in_place("--through")));
    if roots.is_none() && through.is_none() {
        return Err(Error::syntax(say!("build-from-nothing")).with_help(say!("build-from-nothing-help")));
    }
    let (roots, through) = (roots.transpose()?.unwrap_or_default(), through.transpose()?.unwrap_or_default());
    given.reading.name = through.name;
    let condition = |(order, at, value)| Condition { order, at, value };
    let order = Order {
        roots: given.reading.take_in(roots)?,
        conditions: given.reading.take_in(through)?.into_iter().map(condition).collect(),
        conjugates: match given.text("over").map(Domain::from_name).transpose()? {
            Some(Domain::Rational) => Conjugates::All,
            Some(Domain::Real) | None => Conjugates::Complex,
            Some(Domain::Complex) => Conjugates::None,
        },
        degree: given.count("degree"),
    };
    let subject = Subject::new(&given.reading, given.job);
    let built = build::build(order, given.job, |order, misfit| curve::build::refusal(order, misfit, subject))?;
    given.reading.value = built.result.clone();
    let made = given.reading.clone();
    Ok(given.respond(built).with_made(made))
}

pub(super) static INTEGRATE: Command = Command {
    name: "integrate",
    help: "help-integrate",
    operands: &[POLYNOMIAL],
    options: &[option("between", Kind::Interval, "A B", "help-integrate-between"), OUTPUT, FOR],
    examples: &["integrate '3x^2-2x+1'", "integrate 'x^3-x' --between -1 1 --steps"],
    answer: |given| either(given, integrate, letters::integrate),
};

fn integrate(mut given: Given) -> Result<Response> {
    given.read()?;
    let area_between = given.ends("between")?;
    let integrated = integrate::integrate(given.f(), area_between.clone(), given.job)?;
    if !given.has(OUTPUT.name) {
        return Ok(given.respond(integrated));
    }
    let figure = plot::graph(&Scene { area_between, ..Scene::of(given.f()) }, given.job)?;
    respond_drawn(given, integrated, figure, None)
}

/// `eval --between`.
pub(super) fn table_of_values(mut given: Given) -> Result<Response> {
    given.read()?;
    let needs_ends = || Error::syntax(say!("option-needed", command = "--step", option = "--between A B"));
    let ends = given.ends("between")?.ok_or_else(needs_ends)?;
    let (step, derivatives) = (given.optional_number("step")?.unwrap_or_else(Number::one), given.count("derivatives"));
    let table = tabulate::tabulate(given.f(), &ends, &step, derivatives.unwrap_or(0), given.job)?;
    let rounds = given.settings.digits.is_some();
    let reading = given.into_reading();
    Ok(Response::new(reading.notes.clone(), move |job, style| {
        curve::tabulate::present(&table, rounds, Subject::new(&reading, job), style)
    }))
}
