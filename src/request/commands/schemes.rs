//! Horner's schemes, and the arithmetic of polynomials.

use super::letters::{self, FOR, either};
use crate::error::{Error, Result};
use crate::request::command::Command;
use crate::request::given::Given;
use crate::request::parameter::{Kind, METHOD, Need, POLYNOMIAL, operand, option, switch};
use crate::request::response::Response;
use crate::task::divide::{self, Method};
use crate::task::{evaluate, iterate, rewrite};
use crate::{limits, parse};

pub(super) static EVAL: Command = Command {
    name: "eval",
    help: "help-eval",
    operands: &[POLYNOMIAL],
    options: &[
        option("at", Kind::Number, "X", "help-eval-at").needed(Need::Required),
        option("points", Kind::Lines, "value-file", "help-eval-points").excluding(&["at", "count"]),
        option("between", Kind::Interval, "A B", "help-eval-between").excluding(&["at", "points", "count"]),
        option("step", Kind::Number, "S", "help-eval-step").excluding(&["at", "points"]),
        option("derivatives", Kind::Count, "K", "help-eval-derivatives"),
        switch("count", "help-eval-count"),
        FOR,
    ],
    examples: &[
        "eval '2x^3-5' --at -1.2 --steps",
        "eval 'x^4-10x^2+1' --at 'sqrt(2)+sqrt(3)'",
        "eval 'x^2-2' --between -2 2 --step 0.5",
        "eval '3ab^2' --at 'a=2, b=-1'",
    ],
    answer: |given| either(given, eval, letters::eval),
};

fn eval(mut given: Given) -> Result<Response> {
    if given.has("between") || given.has("step") {
        return super::curves::table_of_values(given);
    }
    given.read()?;
    let (at, derivatives) = (given.number("at")?, given.count("derivatives").unwrap_or(0));
    let values = evaluate::evaluate(given.f(), &at, derivatives, given.has("count"), given.job)?
        .worked(&given.reading, given.job)?;
    Ok(given.respond(values))
}

pub(super) static DIVIDE: Command = Command {
    name: "divide",
    help: "help-divide",
    operands: &[POLYNOMIAL, operand("divisor", Kind::Polynomial, "DIVISOR", "").needed(Need::UnlessWritten)],
    options: &[option("method", Kind::Choice(&["horner", "long"]), "NAME", "help-divide-method"), FOR],
    examples: &[
        "divide '2x^3+x-5' 'x-2' --steps",
        "divide 'x^3-6x^2+11x-6' 'x-1' --method long",
        "divide '(x^3-1) : (x-1)'",
        "divide 'x^3+kx-6' 'x-2' --steps",
    ],
    answer: |given| match given.has("divisor") {
        true => either(given, divide, letters::divide),
        false => whole_division(&given, true)
            .unwrap_or_else(|| Err(Error::syntax(say!("operand-missing", operand = "DIVISOR")))),
    },
};

/// Carries out the division that the polynomial's text is, if it is one.
pub(super) fn whole_division(given: &Given, is_expected: bool) -> Option<Result<Response>> {
    let text = given.text(POLYNOMIAL.name)?;
    let division = parse::division::whole_division(text, is_expected)?;
    let mut form = given.form.clone();
    form.values.retain(|(parameter, _)| !parameter.is_subject());
    form.values.extend(DIVIDE.operands.iter().zip(division.parts.clone().map(|part| text[part].to_owned())));
    form.notes.extend(division.notes);
    let response = either(Given::new(DIVIDE.name, &form, given.job.run), divide, letters::divide);
    Some(response.map_err(
        |error| match division.parts.into_iter().find(|part| error.text() == text.get(part.clone())) {
            Some(part) => error.in_longer_text(text, part.start),
            None => error,
        },
    ))
}

fn divide(mut given: Given) -> Result<Response> {
    given.read()?;
    let divisor = given.polynomial("divisor")?;
    let method = given.choice("method", &[Method::Horner, Method::Long]).unwrap_or(Method::Horner);
    let division = divide::divide(given.f(), &divisor, method, given.job)?;
    Ok(given.respond(division))
}

pub(super) static TAYLOR: Command = Command {
    name: "taylor",
    help: "help-taylor",
    operands: &[POLYNOMIAL],
    options: &[option("at", Kind::Number, "A", "help-taylor-at").needed(Need::Required), FOR],
    examples: &["taylor 'x^3-6x^2+11x-6' --at 1 --steps"],
    answer: |given| either(given, taylor, letters::taylor),
};

fn taylor(mut given: Given) -> Result<Response> {
    given.read()?;
    let centre = given.number("at")?;
    let shift = rewrite::taylor(given.f(), &centre, given.job)?;
    Ok(given.respond(shift))
}

pub(super) static NEWTON: Command = Command {
    name: "newton",
    help: "help-newton",
    operands: &[POLYNOMIAL],
    options: &[
        option("from", Kind::Number, "X0", "help-newton-from").needed(Need::Required),
        option("round", Kind::Count, "value-places", "help-newton-round"),
    ],
    examples: &["newton 'x^3-2x-5' --from 2 --digits 50", "newton 'x^3-2x-5' --from 2 --round 3 --steps"],
    answer: newton,
};

fn newton(mut given: Given) -> Result<Response> {
    given.read()?;
    let start = given.number("from")?;
    let places = given.count("round").map(|places| limits::check_digits(places.max(1)).map(|()| places as u32));
    let iteration = iterate::iterate(given.f(), &start, places.transpose()?, given.job)?;
    Ok(given.respond(iteration))
}

pub(super) static EXPAND: Command = Command {
    name: "expand",
    help: "help-expand",
    operands: &[POLYNOMIAL],
    options: &[
        switch("nested", "help-expand-nested"),
        option("of", Kind::Polynomial, "value-inner", "help-expand-of"),
        FOR,
        METHOD,
    ],
    examples: &["expand '(x-1)(x+2)^2' --nested", "expand 'x^2+1' --of '2t-3'"],
    answer: |given| either(given, expand, letters::expand),
};

fn expand(mut given: Given) -> Result<Response> {
    given.read()?;
    let inner = given.text("of").map(|text| parse::polynomial(text, given.marks, given.job.run)).transpose()?;
    // The inner polynomial has a variable of its own.
    let inner = inner.map(|mut inner| (inner.variable.take(), inner));
    let inner = inner.map(|(variable, inner)| given.reading.take_in(inner).map(|poly| (poly, variable))).transpose()?;
    let method = given.method()?;
    let expansion =
        rewrite::expand(given.f(), inner, given.has("nested"), given.job)?.worked(&given.reading, method, given.job)?;
    Ok(given.respond(expansion))
}

pub(super) static DERIVE: Command = Command {
    name: "derive",
    help: "help-derive",
    operands: &[POLYNOMIAL],
    options: &[option("order", Kind::Count, "K", "help-derive-order"), FOR],
    examples: &["derive 'x^4-3x^2' --order 2"],
    answer: |given| either(given, derive, letters::derive),
};

fn derive(mut given: Given) -> Result<Response> {
    given.read()?;
    let derivative =
        rewrite::derive(given.f(), given.count("order").unwrap_or(1), given.job)?.worked(&given.reading, given.job)?;
    Ok(given.respond(derivative))
}

pub(super) static GCD: Command = Command {
    name: "gcd",
    help: "help-gcd",
    operands: &[POLYNOMIAL, operand("other", Kind::Polynomial, "POLY2", "")],
    options: &[],
    examples: &["gcd 'x^3-1' 'x^2-1' --steps", "gcd 'x^3-2x+1' 'x^2-1' --steps"],
    answer: |given| either(given, gcd, letters::gcd),
};

fn gcd(mut given: Given) -> Result<Response> {
    given.read()?;
    let other = parse::polynomial(given.text("other").unwrap_or_default(), given.marks, given.job.run)?;
    given.reading.take_in(other.clone())?;
    let other = parse::Reading { variable: given.reading.variable, ..other };
    let divisor = divide::gcd(given.f(), &other.value, given.job)?.worked([&given.reading, &other], given.job)?;
    Ok(given.respond(divisor))
}
