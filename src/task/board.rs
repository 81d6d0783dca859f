//! Solving as a teacher does at the board: guess a root, divide it out, finish with the quadratic formula.

use std::collections::VecDeque;

use rug::Rational;

use super::candidates::{by_size, candidates, is_candidate};
use crate::error::Result;
use crate::factor;
use crate::number::Number;
use crate::poly::{IntPoly, Poly};
use crate::run::Run;
use crate::scheme::{Table, complete, division, value_at};

/// Each step works on what the steps before it left.
pub(crate) enum Step {
    /// A power of the variable is a common factor.
    PullOut {
        power: usize,
        rest: Poly,
    },
    /// The multiple with coprime whole coefficients.
    ClearDenominators {
        factor: Number,
        whole: Poly,
    },
    /// `None` where the candidates are too many to try.
    Candidates {
        constant: Number,
        leading: Number,
        sizes: Option<Vec<Number>>,
    },
    /// The untried candidates that the quotient still allows.
    Narrowed(Vec<Number>),
    /// Points that are no roots, with the values there.
    Misses(Vec<(Number, Number)>),
    Hit {
        root: Number,
        again: bool,
        table: Table,
        rest: Poly,
    },
    Linear {
        root: Number,
    },
    /// `substituted` means that the unknown is the square of the variable.
    Quadratic {
        poly: Poly,
        substituted: bool,
        discriminant: Number,
        roots: Vec<Number>,
    },
    /// School methods go no further. The flag says that all candidates were tried.
    End {
        tested: bool,
    },
}

pub(crate) fn work_out(f: &Poly, run: &Run) -> Result<Vec<Step>> {
    let (mut steps, mut rest) = (Vec::new(), f.clone());
    let power = f.terms().next().map_or(0, |(lowest, _)| lowest);
    if power > 0 && f.degree() > 1 {
        rest = Poly::new(f.coefficients()[power..].to_vec());
        steps.push(Step::PullOut { power, rest: rest.clone() });
    }
    let tested = rest.is_rational();
    if rest.degree() > 2 && tested {
        rest = split_off_roots(rest, &mut steps, run)?;
    }
    let is_biquadratic = rest.degree() == 4 && rest.terms().all(|(power, _)| power % 2 == 0);
    match rest.degree() {
        0 => {}
        1 => steps.push(Step::Linear { root: -&rest.monic(run)?.coefficient(0) }),
        2 => steps.push(quadratic_formula(rest, false, run)?),
        _ if is_biquadratic => {
            steps.push(quadratic_formula(
                Poly::new(rest.coefficients().iter().step_by(2).cloned().collect()),
                true,
                run,
            )?);
        }
        _ => steps.push(Step::End { tested }),
    }
    Ok(steps)
}

fn primitive(f: &Poly) -> IntPoly {
    f.to_integers().unwrap_or_default().0.primitive()
}

/// The tables are on the user's own coefficients; the whole ones only give the candidates.
fn split_off_roots(mut rest: Poly, steps: &mut Vec<Step>, run: &Run) -> Result<Poly> {
    let whole = primitive(&rest);
    let (constant, leading) = (Number::from(whole.coefficients()[0].clone()), Number::from(whole.leading().clone()));
    let factor = leading.divided_by(&rest.leading(), run)?;
    if !factor.is_plain_one() {
        steps.push(Step::ClearDenominators { factor, whole: whole.clone().into() });
    }
    let listed = candidates(&whole);
    let sizes = listed.as_ref().map(|list| list.iter().step_by(2).map(|size| size.clone().into()).collect());
    let shows_misses = listed.is_some();
    steps.push(Step::Candidates { constant, leading, sizes });
    let mut misses = Vec::new();
    let mut pending = VecDeque::from(listed.map_or_else(|| all_rational_roots(&whole, run), Ok)?);
    while let Some(root) = pending.pop_front().map(Number::from) {
        let mut again = false;
        while rest.degree() > 2 {
            let value = value_at(&rest, &root, run)?;
            if !value.is_plain_zero() {
                misses.extend(shows_misses.then(|| (root.clone(), value)));
                break;
            }
            steps.extend((!misses.is_empty()).then(|| Step::Misses(std::mem::take(&mut misses))));
            let table = complete::table(&rest.highest_first(), &root, 1, run)?;
            rest = division::read_off(&table, 1, run)?.0;
            steps.push(Step::Hit { root: root.clone(), again, table, rest: rest.clone() });
            again = true;
        }
        if again {
            let (whole, before) = (primitive(&rest), pending.len());
            pending.retain(|candidate| is_candidate(candidate, &whole));
            if shows_misses && rest.degree() > 2 && pending.len() < before {
                steps.push(Step::Narrowed(pending.iter().cloned().map(Number::from).collect()));
            }
        }
    }
    steps.extend((!misses.is_empty()).then_some(Step::Misses(misses)));
    Ok(rest)
}

fn all_rational_roots(f: &IntPoly, run: &Run) -> Result<Vec<Rational>> {
    let mut roots = Vec::new();
    for (part, _) in f.square_free_parts(run)? {
        roots.extend(factor::rational_roots(&part, run)?);
    }
    by_size(&mut roots);
    Ok(roots)
}

fn quadratic_formula(poly: Poly, substituted: bool, run: &Run) -> Result<Step> {
    let [b, a] = [1, 2].map(|power| poly.coefficient(power));
    let discriminant = poly.quadratic_discriminant().simplified(run)?;
    let root = discriminant.sqrt(run)?;
    let signs: &[i32] = if root.is_plain_zero() { &[1] } else { &[-1, 1] };
    let roots =
        signs.iter().map(|&sign| (&root.scaled(sign) - &b).divided_by(&a.scaled(2), run)).collect::<Result<_>>()?;
    Ok(Step::Quadratic { poly, substituted, discriminant, roots })
}
