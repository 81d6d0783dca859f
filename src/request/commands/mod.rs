//! Every command: what it takes, and the function that answers it.

mod curves;
mod grade;
mod homework;
mod letters;
mod plot;
mod practice;
mod schemes;
mod solve;

pub(super) use practice::plan;
pub(crate) use solve::SOLVE;

use super::command::Command;

/// In the order of the help.
pub(crate) static COMMANDS: &[&Command] = &[
    &SOLVE,
    &solve::FACTOR,
    &solve::ROOTS,
    &schemes::EVAL,
    &schemes::DIVIDE,
    &schemes::TAYLOR,
    &schemes::NEWTON,
    &schemes::EXPAND,
    &schemes::DERIVE,
    &schemes::GCD,
    &curves::INTEGRATE,
    &curves::ANALYSE,
    &curves::ANALYZE,
    &curves::BUILD,
    &homework::CHECK,
    &practice::HINT,
    &grade::GRADE,
    &practice::PRACTICE,
    &plot::PLOT,
];

/// What the web page needs, except for grading. `web/src/engine/worker.ts` names the same.
#[cfg(any(test, feature = "page"))]
pub(crate) static EVERYDAY_COMMANDS: &[&Command] = &[
    &SOLVE,
    &solve::FACTOR,
    &schemes::EVAL,
    &schemes::EXPAND,
    &curves::ANALYSE,
    &homework::CHECK,
    &practice::HINT,
    &practice::PRACTICE,
    &plot::PLOT,
];
