//! The irreducible factors over ℝ and ℂ.

use super::closed_form::Form;
use super::solution::Solution;
use super::{Region, Root, listing, splitting};
use crate::error::{Error, Result};
use crate::number::{Decimal, Number, Rounded, Value, bits_for_digits};
use crate::poly::Poly;
use crate::run::Run;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Real,
    Complex,
}

/// The monic irreducible factors with their multiplicities, in the order of their roots. Coefficients run from the
/// constant term up, and are exact where the roots have a closed form.
pub(crate) fn factor_over(f: &Poly, field: Field, digits: usize, run: &Run) -> Result<Vec<(Vec<Value>, usize)>> {
    if field == Field::Complex {
        return Ok(super::find(f, &Region::All, digits, run)?.into_iter().map(linear).collect());
    }
    if !f.is_real(run)? {
        return Err(Error::undefined("a polynomial with coefficients that are not real has no factors over R")
            .with_help("factor it over C"));
    }
    super::check_request(f.degree(), digits)?;
    let mut solutions = splitting::solve(f, &Region::All, run)?;
    let mut factors: Vec<_> =
        listing::list(&mut solutions, &Region::Real, digits, run)?.into_iter().map(linear).collect();
    let mut quadratics = Vec::new();
    for solution in &mut solutions {
        let pairs = solution.select(|root| !root.is_real);
        let places = solution.round(&pairs, digits, run)?;
        let coefficients = quadratic_coefficients(solution, &pairs, digits, run)?;
        quadratics.extend(places.into_iter().zip(coefficients).map(|(place, c)| (place, (c, solution.multiplicity))));
    }
    quadratics.sort_by(|a, b| listing::by_parts(&a.0, &b.0));
    factors.extend(quadratics.into_iter().map(|(_, factor)| factor));
    Ok(factors)
}

fn linear(Root { exact, value, multiplicity }: Root) -> (Vec<Value>, usize) {
    let rounded = || Value::Rounded(Rounded { re: value.re.negated(), im: value.im.negated() });
    (vec![exact.map_or_else(rounded, |root| Value::Exact(-&root)), Value::Exact(Number::one())], multiplicity)
}

/// Those of x² − 2·Re(z)·x + |z|², for each of the roots z.
fn quadratic_coefficients(
    solution: &mut Solution,
    pairs: &[usize],
    digits: usize,
    run: &Run,
) -> Result<Vec<Vec<Value>>> {
    let one = || Value::Exact(Number::one());
    let exact = |&root: &usize| match &solution.roots[root].form {
        Some(Form::Pair { re, norm, .. }) => Some(vec![Value::Exact(norm.clone()), Value::Exact(re.scaled(-2)), one()]),
        _ => None,
    };
    if let Some(coefficients) = pairs.iter().map(exact).collect() {
        return Ok(coefficients);
    }
    let round = |ball| {
        let re = Decimal::from_ball(&ball, digits)?;
        Some(if re.is_zero() {
            Value::Exact(Number::zero())
        } else {
            Value::Rounded(Rounded { re, im: Decimal::default() })
        })
    };
    solution.narrow(pairs, bits_for_digits(digits), run, |_, _, z| {
        let (norm, trace) = ((z * &z.conjugate()).re, &z.re + &z.re);
        Ok(round(norm).zip(round(-&trace)).map(|(constant, linear)| vec![constant, linear, one()]))
    })
}
