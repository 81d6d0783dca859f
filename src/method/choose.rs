//! Working an exercise from its start: by a teacher's choice of methods, or by the one that was asked for.

use super::exercise::Exercise;
use super::expr::Expr;
use super::factor::Factoring;
use super::factoring::Product;
use super::name::Method;
use super::pad::{Equation, Pad, Setting};
use super::step::{End, Line, Operation, Reason, Working};
use super::sum::Sum;
use super::{expanding, horner, solving};
use crate::error::{Error, ErrorKind, Result};
use crate::language::Text;
use crate::poly::Letter;
use crate::run::Run;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Factor,
    Solve(Letter),
    Expand,
}

pub(crate) fn work_out(exercise: &Exercise, goal: Goal, setting: Setting, run: &Run) -> Result<Working> {
    let Some(asked) = setting.asked else {
        let asked = exercise.is_list.then_some(Method::Horner);
        let mut working = attempt(exercise, goal, Setting { asked, ..setting }, false, run)?.0;
        let has_table = working.steps.iter().any(|step| step.method.divides());
        if let ([letter], false) = (&working.letters[..], has_table || goal == Goal::Expand || working.steps.is_empty())
        {
            working.spares_table = exercise.value.to_dense(*letter).map_or(Ok(false), |f| horner::has_work(&f, run))?;
        }
        return Ok(working);
    };
    if let Some(working) = using(asked, exercise, goal, setting, run)? {
        return Ok(working);
    }
    let mut fitting = Vec::new();
    for method in Method::choices() {
        let working = using(method, exercise, goal, setting, run)?;
        fitting.extend(working.filter(|working| working.end != End::TooLong).map(|_| method.word()));
    }
    let help = match fitting.len() {
        0 => say!("method-none-fits"),
        count => say!("method-others-fit", count, names = Text::and(fitting)),
    };
    Err(Error::undefined(say!("method-does-not-fit", name = asked.word(), needs = asked.needs())).with_help(help))
}

/// The first way in which `method` comes to be used: on the exercise as it is written, or else multiplied out.
fn using(method: Method, exercise: &Exercise, goal: Goal, setting: Setting, run: &Run) -> Result<Option<Working>> {
    let setting = Setting { asked: Some(method), ..setting };
    for multiplies_out in [false, true] {
        let (working, is_used) = attempt(exercise, goal, setting, multiplies_out, run)?;
        if is_used || working.end == End::TooLong {
            return Ok(Some(working));
        }
    }
    Ok(None)
}

fn attempt(
    exercise: &Exercise,
    goal: Goal,
    setting: Setting,
    multiplies_out: bool,
    run: &Run,
) -> Result<(Working, bool)> {
    let (mut factor_count, mut is_used) = (0, false);
    let mut working = on_pad(exercise, setting, run, |pad| {
        let sides = opened(exercise, goal, pad)?;
        factor_count = carry_out(&sides, goal, multiplies_out, pad)?;
        is_used = pad.wanted().is_none();
        Ok(())
    })?;
    working.factor_count = factor_count;
    Ok((working, is_used))
}

/// Runs `work` on a new pad. Past a limit, the steps are too long.
pub(super) fn on_pad(
    exercise: &Exercise,
    setting: Setting,
    run: &Run,
    work: impl FnOnce(&mut Pad) -> Result<()>,
) -> Result<Working> {
    let mut pad = Pad::new(setting, exercise.letters(), run);
    match (!exercise.sides.is_empty()).then(|| work(&mut pad)) {
        Some(Ok(())) => {
            let opening = exercise.opening.clone();
            Ok(Working { opening, steps: pad.steps, end: pad.end, letters: pad.letters, ..Working::default() })
        }
        Some(Err(error)) if error.kind() != ErrorKind::Limit => Err(error),
        _ => Ok(Working { end: End::TooLong, ..Working::default() }),
    }
}

/// The sides as the rules see them, with a line for what that has multiplied.
pub(super) fn opened(exercise: &Exercise, goal: Goal, pad: &mut Pad) -> Result<Vec<Sum>> {
    if let ([left, right], Goal::Expand) = (&exercise.sides[..], goal) {
        let difference = left.plus(&Sum::of([right.to_term().negated()]));
        pad.begin(Method::Balance, Reason::LeftMinusRight);
        return pad.equate(Expr::Function(0, Vec::new()), &difference).map(|()| vec![difference]);
    }
    let equation = equation(&exercise.sides, goal, pad);
    if let Some(reason) = exercise.prepared.clone() {
        pad.begin(
            if matches!(reason, Reason::Multiply) { Method::Collect } else { Method::ClearDenominators },
            reason.clone(),
        );
        if let (Reason::CommonDenominator(common), true) = (reason, pad.is_german()) {
            pad.write(Line::Equation(exercise.opening.clone(), Some(Operation::Multiply(common))))?;
        }
        match (exercise.sides.len(), goal) {
            (1, Goal::Factor | Goal::Expand) => pad.write(Line::Continued(equation.left.into()))?,
            _ => pad.state(&equation)?,
        }
    } else if exercise.sides.len() == 2 {
        pad.at_hand = Some(equation);
    }
    Ok(exercise.sides.clone())
}

fn equation(sides: &[Sum], goal: Goal, pad: &Pad) -> Equation {
    let unknown = if let Goal::Solve(unknown) = goal { Some(unknown) } else { pad.letters.first().copied() };
    Equation::between(sides, unknown.unwrap_or(Letter::X))
}

fn carry_out(sides: &[Sum], goal: Goal, multiplies_out: bool, pad: &mut Pad) -> Result<usize> {
    let (is_equation, mut equation) = (sides.len() == 2, equation(sides, goal, pad));
    let unknown = equation.unknown;
    if goal == Goal::Expand || multiplies_out && goal == Goal::Factor && !is_equation {
        equation.left = expanding::expand(equation.left, pad)?;
    } else if multiplies_out {
        while let Some(next) = expanding::on_sides(&equation, pad)? {
            equation = next;
        }
    }
    if goal != Goal::Expand && (multiplies_out || goal == Goal::Factor) {
        equation = solving::to_zero(&equation, pad)?;
    }
    match goal {
        Goal::Expand => Ok(0),
        Goal::Solve(_) => solving::solve(equation, pad).map(|_| 0),
        Goal::Factor => Factoring::new(Product::new(&equation.left, is_equation.then_some(unknown))).finish(pad),
    }
}
