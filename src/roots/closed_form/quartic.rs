//! Biquadratics, and Descartes's splitting of the other quartics into two quadratics.

use std::cmp::Ordering;

use super::form::{Form, around};
use crate::error::{Error, Result};
use crate::factor;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

type Solver = fn(&Poly, &Run) -> Result<Vec<Form>>;

/// `centre` plus the roots of t⁴ + pt² + qt + r. The resolvent's factors go to `lower`.
pub(super) fn solve(
    centre: &Number,
    [p, q, r]: [&Number; 3],
    is_real: bool,
    lower: Solver,
    run: &Run,
) -> Result<Vec<Form>> {
    let half = p.scaled((-1, 2));
    let mut forms = Vec::new();
    if q.is_plain_zero() {
        let discriminant = &half.pow(2) - r;
        if is_real && discriminant.sign(run)? == Ordering::Less {
            return rectangle(centre, &half, &r.sqrt(run)?, run);
        }
        let root = discriminant.sqrt(run)?;
        for square in [&half - &root, &half + &root] {
            forms.extend(around(centre, &square, is_real.then(|| &centre.pow(2) - &square), run)?);
        }
        return Ok(forms);
    }
    // The quartic is (t² + wt + …)(t² − wt + …), where z = w² solves a cubic.
    let resolvent = Poly::new(vec![-&q.pow(2), &p.pow(2) - &r.scaled(4), p.scaled(2), Number::one()]);
    let z = simplest_root(&resolvent, is_real, lower, run)?;
    let w = z.sqrt(run)?;
    let reciprocal = w.inverse(run)?;
    for sign in [-1, 1] {
        let (middle, skew) = (centre + &w.scaled((sign, 2)), &q.scaled((sign, 2)) * &reciprocal);
        let square = &(&half - &z.scaled((1, 4))) - &skew;
        let norm = || &(&(&(&centre.pow(2) - &half) + &z.scaled((1, 2))) + &(&centre.scaled(sign) * &w)) + &skew;
        forms.extend(around(&middle, &square, is_real.then(norm), run)?);
    }
    Ok(forms)
}

/// The roots t = ±α ± βi of a real biquadratic, from Re t² and |t|².
fn rectangle(centre: &Number, real_square: &Number, norm: &Number, run: &Run) -> Result<Vec<Form>> {
    let alpha = (norm + real_square).scaled((1, 2)).sqrt(run)?;
    let beta = (norm - real_square).scaled((1, 2)).sqrt(run)?;
    let pair = |alpha: Number| Form::Pair {
        norm: &(&centre.pow(2) + norm) + &(&centre.scaled(2) * &alpha),
        re: centre + &alpha,
        im: beta.clone(),
    };
    Ok(vec![pair(-&alpha), pair(alpha)])
}

/// A root of the factor of lowest degree. A real resolvent is negative at 0, so it has a positive one.
fn simplest_root(resolvent: &Poly, is_real: bool, solve: Solver, run: &Run) -> Result<Number> {
    let mut factors = match resolvent.to_integers() {
        Some((integers, _)) => {
            factor::over_rationals(integers, run)?.factors.into_iter().map(|(g, _)| g.into()).collect()
        }
        None => vec![resolvent.clone()],
    };
    factors.sort_by_key(Poly::degree);
    for factor in &factors {
        for form in solve(factor, run)? {
            if let Form::Single(root) = form
                && (!is_real || root.sign(run)? == Ordering::Greater)
            {
                return Ok(root);
            }
        }
    }
    Err(Error::undefined(say!("resolvent-without-root")))
}
