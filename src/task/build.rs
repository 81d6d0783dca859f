//! A polynomial from its roots and from conditions, with the working that school writes down.

use super::Job;
use crate::curve::{self, Condition, Conjugates, Misfit, Wanted};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// The working grows with the square of this.
const MOST_CONDITIONS_SHOWN: usize = 50;

pub(crate) struct Order {
    pub roots: Vec<(Number, usize)>,
    pub conjugates: Conjugates,
    pub conditions: Vec<Condition>,
    pub degree: Option<usize>,
}

pub(crate) struct Built {
    pub order: Order,
    pub result: Poly,
    /// The monic factors that the roots give.
    pub factors: Vec<(Poly, usize)>,
    /// The result divided by them.
    pub cofactor: Poly,
    pub working: Option<Working>,
}

pub(crate) enum Working {
    /// The distinct nodes, and Newton's table by columns.
    Differences(Vec<Number>, Vec<Vec<Number>>),
    /// For each condition, what multiplies each coefficient of the cofactor, from the highest down.
    System(Vec<Vec<Number>>),
}

/// `refuse` puts into words why there is not just one polynomial.
pub(crate) fn build(order: Order, job: Job, refuse: impl Fn(&Order, Misfit) -> Result<Error>) -> Result<Built> {
    let run = job.run;
    if job.steps && order.conditions.len() > MOST_CONDITIONS_SHOWN {
        return Err(Error::limit(say!("build-steps-limit")).with_help(say!("leave-out-steps")));
    }
    order.degree.into_iter().try_for_each(|degree| crate::limits::check_degree(degree as f64))?;
    let factors = curve::with_conjugates(&order.roots, order.conjugates, run)?;
    let wanted = Wanted { factors: &factors, conditions: &order.conditions, degree: order.degree };
    let result = match wanted.build(run)? {
        Ok(result) => result,
        Err(misfit) => return Err(refuse(&order, misfit)?),
    };
    if order.conditions.is_empty() {
        return Ok(Built { order, result, factors, cofactor: Poly::constant(Number::one()), working: None });
    }
    let divisor = wanted.of_roots(run)?;
    let cofactor = if factors.is_empty() { result.clone() } else { result.div_rem(&divisor, run)?.0.settled(run)? };
    let working = job.steps.then(|| working(&order.conditions, &divisor, cofactor.degree(), run)).transpose()?;
    Ok(Built { order, result, factors, cofactor, working })
}

fn working(conditions: &[Condition], divisor: &Poly, degree: usize, run: &Run) -> Result<Working> {
    if divisor.degree() == 0 && conditions.iter().all(|condition| condition.order == 0) {
        let firsts = curve::first_of_each(conditions.iter().map(|condition| &condition.at), run)?;
        let distinct = conditions.iter().enumerate().filter(|&(index, _)| firsts[index] == index);
        let points: Vec<_> = distinct.map(|(_, condition)| (condition.at.clone(), condition.value.clone())).collect();
        let columns = curve::divided_differences(&points, run)?;
        return Ok(Working::Differences(points.into_iter().map(|(x, _)| x).collect(), columns));
    }
    let basis = (0..=degree).rev().map(|power| divisor.times(&Poly::monomial(Number::one(), power), run));
    let basis = basis.collect::<Result<Vec<_>>>()?;
    let row = |condition: &Condition| basis.iter().map(|f| condition.applied_to(f, run)).collect();
    conditions.iter().map(row).collect::<Result<_>>().map(Working::System)
}
