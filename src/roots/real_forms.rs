//! Closed forms for real roots that were located alone, before any factor of their rational polynomial was known.

use rug::{Float, Integer};

use super::closed_form::{self, Binomial, Form};
use super::low_degree;
use super::solution::{Solution, Source};
use crate::error::Result;
use crate::number::optional;
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// A power is taken for an integer if it is within 2⁻³² of one.
const NEARNESS_BITS: u32 = 32;
/// Powers up to the limit on the degree lose fewer bits than this.
const GUARD_BITS: u32 = 32;
/// After so many primes with a repeated factor, the polynomial is likely to have one itself.
const PATIENCE: usize = 4;

/// Gives their forms to the roots of factors xᵐ − c and of factors of low degree. `false` if that takes a square-free
/// polynomial, which this one may not be.
pub(super) fn attach(solution: &mut Solution, is_square_free: bool, run: &Run) -> Result<bool> {
    let is_open = |solution: &Solution| solution.roots.iter().any(|root| root.is_real && root.form.is_none());
    let Some((mut f, _)) = is_open(solution).then(|| solution.polynomial.to_integers()).flatten() else {
        return Ok(true);
    };
    f = f.primitive();
    for root in solution.select(|root| root.is_real) {
        if solution.roots[root].form.is_none()
            && let Some(binomial) = binomial_factor(solution, root, &f, run)?
        {
            attach_roots_of(binomial.into(), solution, run)?;
        }
    }
    if !is_open(solution) {
        return Ok(true);
    }
    let Some(factors) = low_degree::split_off(&mut f, (!is_square_free).then_some(PATIENCE), run)? else {
        return Ok(false);
    };
    factors.into_iter().try_for_each(|factor| attach_roots_of(factor.into(), solution, run)).map(|()| true)
}

/// The factor xᵐ − c of lowest degree that the root seems to have. Then aₙ·c is an integer, at most |aₙa₀| in size.
fn binomial_factor(solution: &mut Solution, root: usize, f: &IntPoly, run: &Run) -> Result<Option<IntPoly>> {
    let (constant, leading) = (&f.coefficients()[0], f.leading());
    let most_bits = constant.significant_bits() + leading.significant_bits();
    let bits = most_bits + NEARNESS_BITS + GUARD_BITS;
    let x = Float::with_val(bits, solution.enclose(&[root], bits, run)?[0].re.mid());
    let (mut power, mut fraction) = (Float::with_val(bits, leading), Float::new(bits));
    for degree in 1..=f.degree() {
        run.check()?;
        power *= &x;
        if !power.get_exp().is_some_and(|exponent| (0..=most_bits as i32 + 1).contains(&exponent)) {
            break;
        }
        fraction.clone_from(&power);
        fraction.round_mut();
        fraction -= &power;
        if fraction.get_exp().is_some_and(|exponent| exponent > -(NEARNESS_BITS as i32)) {
            continue;
        }
        let linear = IntPoly::new(vec![-power.to_integer().unwrap_or_default(), Integer::clone(leading)]).primitive();
        if divides_in_power(&linear, degree, f, run)? {
            return Ok(Some(linear.inflated(degree)));
        }
    }
    Ok(None)
}

/// Whether `linear`(xᵐ) divides f = Σ xʲ·fⱼ(xᵐ), which it does if `linear` divides each fⱼ.
fn divides_in_power(linear: &IntPoly, m: usize, f: &IntPoly, run: &Run) -> Result<bool> {
    for first in 0..m {
        let part = IntPoly::new(f.coefficients()[first..].iter().step_by(m).cloned().collect());
        if part.exact_quotient(linear, run)?.is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn attach_roots_of(factor: Poly, solution: &mut Solution, run: &Run) -> Result<()> {
    let forms = match Binomial::recognise(&factor, run)? {
        Some(mut binomial) => {
            binomial.drop_pairs();
            binomial.forms(run)?
        }
        None => optional(closed_form::solve(&factor, run))?.unwrap_or_default(),
    };
    let mut real = forms.into_iter().filter(|form| !form.is_pair());
    let Source::Real(set) = &solution.source else {
        return super::matching::attach(std::slice::from_mut(solution), real.collect(), run);
    };
    real.try_for_each(|form| {
        if let Some(root) = set.position(&Form::value(&form), run)? {
            solution.roots[root].form.get_or_insert(form);
        }
        Ok(())
    })
}
