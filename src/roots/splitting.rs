//! Splits a polynomial into square-free, coprime factors, as far as multiplicities and closed forms need, and solves
//! each.

use super::closed_form::{self, has_real_coefficients};
use super::numeric::{self, Question};
use super::solution::{Solution, optional};
use super::{Region, irrational, low_degree, polygons, simple_factors};
use crate::error::Result;
use crate::factor;
use crate::number::Number;
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// Up to this degree a full factorization costs less than the roots.
const FULL_FACTORIZATION_DEGREE: usize = 32;
/// The search for polygons takes a nanosecond for each pair of roots. That is nothing beside the roots of g(xᵏ) up to
/// this k, and nothing at all up to this degree.
const SMALL_STRIDE: usize = 8;
const POLYGON_DEGREE: usize = 10_000;
/// Where a gcd is dear, roots must agree to this many bits more than a coefficient has, before a multiple one is
/// looked for exactly.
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
    is_real_only: bool,
    run: &'a Run,
}

impl<'a> Splitter<'a> {
    fn new(region: &Region, run: &'a Run) -> Self {
        Self { solutions: Vec::new(), is_real_only: !matches!(region, Region::All), run }
    }

    fn rational(&mut self, f: IntPoly, multiplicity: usize) -> Result<()> {
        if f.degree() <= FULL_FACTORIZATION_DEGREE {
            return self.factor_fully(f, multiplicity);
        }
        for (part, power) in f.primitive().square_free_parts(self.run)? {
            if part.degree() <= FULL_FACTORIZATION_DEGREE {
                self.factor_fully(part, power * multiplicity)?;
            } else {
                self.large_rational(part, power * multiplicity)?;
            }
        }
        Ok(())
    }

    /// For a square-free, primitive `f`.
    fn large_rational(&mut self, f: IntPoly, multiplicity: usize) -> Result<()> {
        let whole = Poly::from(f.clone());
        if self.large_binomial(&whole, multiplicity)? {
            return Ok(());
        }
        // The k-th powers of the roots of a small factor of g(xᵏ) are the roots of a small factor of g.
        let stride = numeric::stride(&whole);
        let mut g = IntPoly::new(numeric::deflated(f.coefficients(), stride));
        for factor in low_degree::split_off(&mut g, self.run)? {
            self.factor_fully(factor.inflated(stride), multiplicity)?;
        }
        let mut f = g.inflated(stride);
        if f.degree() <= FULL_FACTORIZATION_DEGREE {
            return self.factor_fully(f, multiplicity);
        }
        let Some(mut solution) = self.solution(&f.clone().into(), multiplicity, f64::INFINITY)? else { return Ok(()) };
        let is_worth_a_search = solution.is_numeric() && (stride <= SMALL_STRIDE || f.degree() <= POLYGON_DEGREE);
        let binomials =
            if is_worth_a_search { polygons::split_off(&mut f, &mut solution, self.run)? } else { Vec::new() };
        if binomials.is_empty() {
            self.solutions.push(solution);
            return Ok(());
        }
        binomials.into_iter().chain([f]).try_for_each(|factor| self.square_free(&factor.into(), multiplicity))
    }

    fn factor_fully(&mut self, f: IntPoly, multiplicity: usize) -> Result<()> {
        if f.degree() == 0
            || (f.degree() > FULL_FACTORIZATION_DEGREE && self.large_binomial(&f.clone().into(), multiplicity)?)
        {
            return Ok(());
        }
        self.irreducibles(&factor::over_rationals(f, self.run)?.factors, multiplicity)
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
        if rational.degree() == 0 || irrational::gcd(&rest, &rational.clone().into(), self.run)?.degree() == 0 {
            self.rational(rational, 1)?;
            f = rest;
            // Isolating the roots proves them simple.
            let depth = SUSPICIOUS_DEPTH + f.coefficients().iter().map(Number::bits).fold(0.0, f64::max);
            if !irrational::has_cheap_gcd(&f) && self.irrational_part(&f, 1, depth)? {
                return Ok(());
            }
        }
        for (part, multiplicity) in irrational::square_free_parts(&f, self.run)? {
            let (rational, rest) = irrational::split_rational_factor(&part, self.run)?;
            self.rational(rational, multiplicity)?;
            self.irrational_part(&rest, multiplicity, f64::INFINITY)?;
        }
        Ok(())
    }

    /// Whether the normalized `f` was solved, which at an infinite depth it must be square-free for.
    fn irrational_part(&mut self, f: &Poly, multiplicity: usize, depth: f64) -> Result<bool> {
        if let Some((integers, _)) = f.to_integers() {
            return self.rational(integers, multiplicity).map(|()| true);
        }
        let Some(mut solution) = self.solution(f, multiplicity, depth)? else { return Ok(false) };
        let Some((factor, quotient)) = simple_factors::find(&mut solution, self.run)? else {
            self.solutions.push(solution);
            return Ok(true);
        };
        self.irrational_part(&factor, multiplicity, f64::INFINITY)?;
        self.irrational_part(&irrational::normalized(&quotient, self.run)?, multiplicity, f64::INFINITY)
    }

    /// Whether `f` was solved as a binomial. Those of low degree have tidier forms from their factors.
    fn large_binomial(&mut self, f: &Poly, multiplicity: usize) -> Result<bool> {
        if f.degree() <= closed_form::MAX_DEGREE || !f.is_rational() {
            return Ok(false);
        }
        let solution = optional(Solution::of_binomial(f, multiplicity, self.is_real_only, self.run))?.flatten();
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
        let (has_real_coefficients, is_real_only) = (has_real_coefficients(f), self.is_real_only);
        Solution::new(f, multiplicity, Question { has_real_coefficients, is_real_only, depth }, self.run)
    }
}
