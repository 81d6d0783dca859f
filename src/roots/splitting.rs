//! Splits a polynomial into square-free, coprime factors, as far as multiplicities and closed forms need, and solves
//! each.

use super::closed_form::{self, has_real_coefficients};
use super::numeric::Question;
use super::solution::{Solution, optional};
use super::{Region, irrational, low_degree, polygons};
use crate::error::Result;
use crate::factor;
use crate::number::Number;
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// Up to this degree a full factorization costs less than the roots.
const FULL_FACTORIZATION_DEGREE: usize = 32;
/// Up to this degree Euclid's algorithm is cheap on any coefficients.
const EUCLID_DEGREE: usize = 8;
/// Above it, roots must agree to this many bits before a multiple one is looked for exactly.
const SUSPICIOUS_DEPTH: f64 = 1024.0;

/// The solutions of all factors of a settled `f` that is not zero.
pub(super) fn solve(f: &Poly, region: &Region, run: &Run) -> Result<Vec<Solution>> {
    let mut splitter = Splitter::new(region, run);
    let zeros = f.terms().next().map_or(0, |(power, _)| power);
    if zeros > 0 {
        splitter.square_free(&Poly::with_root(&Number::zero()), zeros)?;
    }
    let rest = Poly::new(f.coefficients()[zeros..].to_vec());
    if !splitter.large_binomial(&rest, 1)? {
        match rest.to_integers() {
            Some((integers, _)) => splitter.rational(integers, 1)?,
            None => splitter.irrational(&rest)?,
        }
    }
    Ok(splitter.solutions)
}

/// The solutions of irreducible factors over ℚ.
pub(super) fn solve_factors(factors: &[(IntPoly, usize)], run: &Run) -> Result<Vec<Solution>> {
    let mut splitter = Splitter::new(&Region::All, run);
    splitter.irreducibles(factors, 1)?;
    Ok(splitter.solutions)
}

struct Splitter<'a> {
    solutions: Vec<Solution>,
    needs_imaginary_axis: bool,
    run: &'a Run,
}

impl<'a> Splitter<'a> {
    fn new(region: &Region, run: &'a Run) -> Self {
        Self { solutions: Vec::new(), needs_imaginary_axis: matches!(region, Region::All), run }
    }

    fn rational(&mut self, f: IntPoly, multiplicity: usize) -> Result<()> {
        if f.degree() <= FULL_FACTORIZATION_DEGREE {
            return self.irreducibles(&factor::over_rationals(f, self.run)?.factors, multiplicity);
        }
        for (part, power) in f.primitive().square_free_parts(self.run)? {
            if part.degree() <= FULL_FACTORIZATION_DEGREE {
                self.rational(part, power * multiplicity)?;
            } else {
                self.large_rational(part, power * multiplicity)?;
            }
        }
        Ok(())
    }

    /// For a square-free, primitive `f`.
    fn large_rational(&mut self, mut f: IntPoly, multiplicity: usize) -> Result<()> {
        if self.large_binomial(&f.clone().into(), multiplicity)? {
            return Ok(());
        }
        for factor in low_degree::split_off(&mut f, self.run)? {
            self.square_free(&factor.into(), multiplicity)?;
        }
        if f.degree() <= FULL_FACTORIZATION_DEGREE {
            return self.rational(f, multiplicity);
        }
        let Some(mut solution) = self.solution(&f.clone().into(), multiplicity, f64::INFINITY)? else { return Ok(()) };
        let binomials =
            if solution.has_forms() { Vec::new() } else { polygons::split_off(&mut f, &mut solution, self.run)? };
        if binomials.is_empty() {
            self.solutions.push(solution);
            return Ok(());
        }
        binomials.into_iter().chain([f]).try_for_each(|factor| self.square_free(&factor.into(), multiplicity))
    }

    /// The factors of a binomial have closed forms even where, like those of x⁷ − 1, they are no binomials.
    fn irreducibles(&mut self, factors: &[(IntPoly, usize)], multiplicity: usize) -> Result<()> {
        let mut factors: Vec<&(IntPoly, usize)> = factors.iter().collect();
        let kind = |(factor, power): &&(IntPoly, usize)| (*power, factor.coefficients()[0].is_zero());
        factors.sort_by_key(kind);
        for group in factors.chunk_by(|a, b| kind(a) == kind(b)) {
            let multiplicity = group[0].1 * multiplicity;
            if group.len() > 1 && group.iter().any(|(factor, _)| factor.degree() >= closed_form::MAX_DEGREE) {
                let product = group.iter().try_fold(IntPoly::one(), |product, (factor, _)| {
                    self.run.check().map(|()| product.times(factor))
                })?;
                if self.large_binomial(&product.into(), multiplicity)? {
                    continue;
                }
            }
            group.iter().try_for_each(|(factor, _)| self.square_free(&factor.clone().into(), multiplicity))?;
        }
        Ok(())
    }

    fn irrational(&mut self, f: &Poly) -> Result<()> {
        let mut f = irrational::normalized(f, self.run)?;
        let (rational, rest) = irrational::split_rational_factor(&f, self.run)?;
        if rational.degree() == 0 || rest.gcd(&rational.clone().into(), self.run)?.degree() == 0 {
            self.rational(rational, 1)?;
            f = rest;
            // Isolating the roots proves them simple, and costs far less than a gcd over these coefficients.
            if f.degree() > EUCLID_DEGREE
                && let Some(solution) = self.solution(&f, 1, SUSPICIOUS_DEPTH)?
            {
                self.solutions.push(solution);
                return Ok(());
            }
        }
        for (part, multiplicity) in irrational::square_free_parts(&f, self.run)? {
            let (rational, rest) = irrational::split_rational_factor(&part, self.run)?;
            self.rational(rational, multiplicity)?;
            self.square_free(&rest, multiplicity)?;
        }
        Ok(())
    }

    /// Whether `f` was solved as a binomial. Those of low degree have tidier forms from their factors.
    fn large_binomial(&mut self, f: &Poly, multiplicity: usize) -> Result<bool> {
        if f.degree() <= closed_form::MAX_DEGREE || !f.is_rational() {
            return Ok(false);
        }
        let solution = optional(Solution::of_binomial(f, multiplicity, self.run))?.flatten();
        Ok(solution.map(|solution| self.solutions.push(solution)).is_some())
    }

    fn square_free(&mut self, f: &Poly, multiplicity: usize) -> Result<()> {
        if f.degree() > 0 {
            self.solutions.extend(self.solution(f, multiplicity, f64::INFINITY)?);
        }
        Ok(())
    }

    /// Never `None` at an infinite depth.
    fn solution(&self, f: &Poly, multiplicity: usize, depth: f64) -> Result<Option<Solution>> {
        let (has_real_coefficients, needs_imaginary_axis) = (has_real_coefficients(f), self.needs_imaginary_axis);
        Solution::new(f, multiplicity, Question { has_real_coefficients, needs_imaginary_axis, depth }, self.run)
    }
}
