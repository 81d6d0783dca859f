//! Cardano's formula, and Viète's cosines where all three roots are real.

use std::cmp::Ordering;

use rug::Rational;

use super::form::{Form, around};
use crate::error::Result;
use crate::number::Number;
use crate::run::Run;

/// `centre` plus the roots of t³ + pt + q, where p ≠ 0. A real cubic gives the constant term that it has in x.
pub(super) fn solve(
    centre: &Number,
    [p, q]: [&Number; 2],
    real_constant: Option<Number>,
    run: &Run,
) -> Result<Vec<Form>> {
    if q.is_plain_zero() {
        let mut forms = around(centre, &-p, real_constant.map(|_| &centre.pow(2) + p), run)?;
        forms.push(Form::Single(centre.clone()));
        return Ok(forms);
    }
    let (third, half) = (p.scaled((-1, 3)), q.scaled((-1, 2)));
    let discriminant = &half.pow(2) - &third.pow(3);
    if real_constant.is_some() && discriminant.sign(run)? == Ordering::Less {
        return cosines(centre, &third, &half, run);
    }
    let (root, sine) = (discriminant.sqrt(run)?, Number::rational_sqrt(&Rational::from((3, 4))));
    let u = (&half + &root).real_root(3, run)?;
    let v = if real_constant.is_some() { (&half - &root).real_root(3, run)? } else { third.divided_by(&u, run)? };
    let sum = &u + &v;
    let (first, re, im) = (centre + &sum, centre + &sum.scaled((-1, 2)), &sine * &(&u - &v));
    Ok(match real_constant {
        Some(constant) => vec![Form::Pair { re, im, norm: (-&constant).divided_by(&first, run)? }, Form::Single(first)],
        None => {
            let offset = &Number::i() * &im;
            [first, &re - &offset, &re + &offset].map(Form::Single).into()
        }
    })
}

/// t = 2r·cos θ turns t³ − 3r²t = 2h into cos 3θ = h/r³.
fn cosines(centre: &Number, r_squared: &Number, h: &Number, run: &Run) -> Result<Vec<Form>> {
    let r = r_squared.sqrt(run)?;
    let triple = h.divided_by(&(r_squared * &r), run)?.acos(run)?;
    let root = |half_turns: i64| {
        let angle = match triple.split_factor() {
            // A simple arc comes as a multiple of π, which takes the turns in.
            Some((multiple, pi)) => {
                let total = multiple + &half_turns.into();
                &total.scaled((half_turns.signum() | 1, 3)) * pi
            }
            None => (&triple + &Number::pi().scaled(half_turns)).scaled((1, 3)),
        };
        Ok(Form::Single(centre + &(&r.scaled(2) * &angle.cos(run)?)))
    };
    [0, 2, -2].into_iter().map(root).collect()
}
