//! (x − centre)ⁿ = c, whose roots are the corners of a regular polygon.

use std::cmp::Ordering;

use super::form::{Form, has_real_coefficients};
use crate::error::Result;
use crate::number::{ComplexBall, Number};
use crate::poly::Poly;
use crate::roots::circle::Circle;
use crate::roots::parallel::{self, NANOSECONDS_PER_BIT};
use crate::roots::radical::principal_root;
use crate::run::Run;

const GLANCE_BITS: u32 = 256;
const NANOSECONDS_PER_ROOT: f64 = 2000.0;

/// The roots are `centre` + `radius`·e^(iπ·turn/2n), for every fourth turn from that of c.
pub(crate) struct Binomial {
    centre: Number,
    /// |c| if c is on an axis, and else c.
    radicand: Number,
    /// Its principal n-th root.
    radius: Number,
    degree: usize,
    /// With real coefficients, those of the lower half of the polygon are left out.
    turns: Vec<usize>,
    is_real: bool,
}

impl Binomial {
    /// `None` unless `f` is one, of degree 3 or more and with c ≠ 0. Others are told after a coefficient or two.
    pub fn recognise(f: &Poly, run: &Run) -> Result<Option<Self>> {
        let (a, degree) = (f.coefficients(), f.degree());
        if degree < 3 {
            return Ok(None);
        }
        let inverse = a[degree].inverse(run)?;
        let shift = (&a[degree - 1] * &inverse).scaled((1, degree));
        // What aₙ(x + shift)ⁿ has at the power below this one.
        let below = |power: usize| (&a[power] * &shift).scaled((power, degree - power + 1));
        let mut formulas = Vec::new();
        for power in (2..degree).rev().filter(|&power| !a[power].is_plain_zero() || !a[power - 1].is_plain_zero()) {
            run.check()?;
            match &below(power) - &a[power - 1] {
                zero if zero.is_plain_zero() => {}
                formula @ Number::Formula(_) if formula.enclose(GLANCE_BITS, run)?.contains_zero() => {
                    formulas.push(formula)
                }
                _ => return Ok(None),
            }
        }
        // Proofs that formulas vanish are dear, so they wait until every coefficient looks right.
        for formula in formulas {
            if !formula.is_zero(run)? {
                return Ok(None);
            }
        }
        let constant = (&(&below(1) - &a[0]) * &inverse).simplified(run)?;
        if constant.is_plain_zero() {
            return Ok(None);
        }
        let (radicand, first_turn) = off_its_axis(constant, run)?;
        let radius = radicand.root(degree as u32, run)?;
        let is_real = has_real_coefficients(f);
        let turns = (first_turn..if is_real { 2 * degree + 1 } else { 4 * degree }).step_by(4).collect();
        Ok(Some(Self { centre: -&shift, radicand, radius, degree, turns, is_real }))
    }

    /// Leaves out the roots that are plainly not real.
    pub fn drop_pairs(&mut self) {
        self.turns.retain(|turn| !self.is_real || turn.is_multiple_of(2 * self.degree));
    }

    pub fn forms(&self, run: &Run) -> Result<Vec<Form>> {
        let (pi, i, radius_squared) = (Number::pi(), Number::i(), self.radius_squared(run)?);
        let form = |turn: usize| {
            run.check()?;
            let angle = pi.scaled((turn, 2 * self.degree));
            let (cosine, sine) = (angle.cos(run)?, angle.sin(run)?);
            if !self.is_real || sine.is_plain_zero() {
                return Ok(Form::Single(&self.centre + &(&self.radius * &(&cosine + &(&i * &sine)))));
            }
            let offset = &self.radius * &cosine;
            let norm = match &self.centre {
                centre if centre.is_plain_zero() => radius_squared.clone(),
                centre => &(&centre.pow(2) + &radius_squared) + &(&centre.scaled(2) * &offset),
            };
            Ok(Form::Pair { re: &self.centre + &offset, im: &self.radius * &sine, norm })
        };
        parallel::map(self.turns.clone(), NANOSECONDS_PER_ROOT * self.turns.len() as f64, form)
    }

    /// Balls around the roots with these indices in `forms`, far sooner than the formulas would give them.
    pub fn enclose(&self, roots: &[usize], precision: u32, run: &Run) -> Result<Vec<ComplexBall>> {
        let radius = if self.radicand.is_plainly_real() {
            self.radius.enclose(precision, run)?
        } else {
            principal_root(&self.radicand.enclose(precision, run)?, self.degree as u32, precision, run)?
        };
        let (centre, circle) = (self.centre.enclose(precision, run)?, Circle::new(self.degree, precision));
        parallel::map(roots.to_vec(), NANOSECONDS_PER_BIT * roots.len() as f64 * f64::from(precision), |root| {
            run.check()?;
            let offset = &radius * &circle.point(self.turns[root], run)?;
            Ok(if self.centre.is_plain_zero() { offset } else { &centre + &offset })
        })
    }

    /// ⁿ√c squared reads best as the root of c².
    fn radius_squared(&self, run: &Run) -> Result<Number> {
        match (&self.radicand, &self.radius) {
            (Number::Rational(_), Number::Formula(_)) => self.radicand.pow(2).root(self.degree as u32, run),
            _ => Ok(self.radius.pow(2)),
        }
    }
}

/// A positive number and the quarter turns that take it to `constant`, or else `constant` itself and 0.
fn off_its_axis(constant: Number, run: &Run) -> Result<(Number, usize)> {
    for (quarter, turned) in [(0, constant.clone()), (1, &-&Number::i() * &constant)] {
        if let Some(real) = turned.to_real(run)? {
            return Ok(if real.sign(run)? == Ordering::Less { (-&real, quarter + 2) } else { (real, quarter) });
        }
    }
    Ok((constant, 0))
}
