//! Factors and roots.

use super::letters::{self, FOR, either};
use crate::error::Result;
use crate::request::command::Command;
use crate::request::given::Given;
use crate::request::parameter::{Kind, METHOD, POLYNOMIAL, option, switch};
use crate::request::response::Response;
use crate::roots::Region;
use crate::task::solve::{self, Domain};

/// What is done when no command is named.
pub(crate) static SOLVE: Command = Command {
    name: "solve",
    help: "help-solve",
    operands: &[POLYNOMIAL],
    options: &[FOR, METHOD],
    examples: &["'0.2x^4-1.4x^3-11x^2+11x+30'", "'x^2+2x-8 < 0' --steps"],
    answer: |given| {
        let division = if given.has(METHOD.name) { None } else { super::schemes::whole_division(&given, false) };
        division.unwrap_or_else(|| either(given, solve, letters::solve))
    },
};

fn solve(mut given: Given) -> Result<Response> {
    if let Some(question) = given.read_or_compare()? {
        return super::curves::solve_comparison(given, question);
    }
    let method = given.method()?;
    let solution = solve::solve(given.f(), given.job)?.worked(&given.reading, method, given.job)?;
    Ok(given.respond(solution))
}

pub(super) static FACTOR: Command = Command {
    name: "factor",
    help: "help-factor",
    operands: &[POLYNOMIAL],
    options: &[option("over", Kind::Text, "Q|R|C", "help-factor-over"), FOR, METHOD],
    examples: &["factor 'x^4+4'", "factor 'x^4+1' --over R", "factor '4a^2-9b^2'"],
    answer: |given| either(given, factor, letters::factor),
};

fn factor(mut given: Given) -> Result<Response> {
    given.read()?;
    let method = given.method()?;
    let over = given.text("over").map(Domain::from_name).transpose()?;
    let solution = solve::factor(given.f(), over, given.job)?.worked(&given.reading, method, given.job)?;
    Ok(given.respond(solution))
}

pub(super) static ROOTS: Command = Command {
    name: "roots",
    help: "help-roots",
    operands: &[POLYNOMIAL],
    options: &[
        switch("real", "help-roots-real"),
        option("between", Kind::Interval, "A B", "help-roots-between"),
        FOR,
        METHOD,
    ],
    examples: &[
        "roots 'x^5-x+1' --digits 40",
        "roots 'x^3-3x+1' --between 0 2",
        "roots 'x^2+kx+4'",
        "roots 'A = pi r^2' --for r",
    ],
    answer: |given| either(given, roots, letters::roots),
};

fn roots(mut given: Given) -> Result<Response> {
    given.read()?;
    let method = given.method()?;
    let region = given.region("between")?.unwrap_or(if given.has("real") { Region::Real } else { Region::All });
    let solution = solve::roots(given.f(), region, given.job)?.worked(&given.reading, method, given.job)?;
    Ok(given.respond(solution))
}
