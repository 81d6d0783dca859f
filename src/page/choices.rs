//! The values of an option that a request can be answered with, so that a menu offers nothing that fails.

use std::time::Duration;

use crate::error::Result;
use crate::homework::Task;
use crate::method::Method;
use crate::request::{Kind, METHOD, Request};
use crate::run::Run;

/// Each value is tried, which takes milliseconds for an exercise. No school method fits what takes this long.
const PATIENCE: Duration = Duration::from_secs(5);

pub(super) fn accepted(request: &Request, name: &str, run: &Run) -> Result<Vec<&'static str>> {
    let operand = request.command.operands.iter().find(|operand| operand.name == name);
    let parameter = operand.map_or_else(|| request.command.option(name, &[]), Ok)?;
    let mut values = match parameter.kind {
        Kind::Choice(names) => names.to_vec(),
        Kind::Task => Task::ALL.iter().map(|task| task.name()).collect(),
        _ if name == METHOD.name => Method::choices().map(Method::name).collect(),
        _ => Vec::new(),
    };
    let run = run.with_timeout(Some(PATIENCE));
    values.retain(|&value| {
        let mut trial = request.clone();
        run.check().and_then(|()| trial.set(parameter, value)).and_then(|()| trial.respond(&run)).is_ok()
    });
    Ok(values)
}
