//! Factors and roots.

use rug::Rational;

use super::{Job, working};
use crate::error::{Error, Result};
use crate::factor::{self, Irreducibility};
use crate::method::{self, Goal, Method, Setting, Working};
use crate::number::{Number, Value};
use crate::parse::Reading;
use crate::poly::{IntPoly, Poly};
use crate::roots::{self, Field, Region, Root};
use crate::run::Run;

/// The numbers that factors or roots are taken from, each holding those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Domain {
    Rational,
    Real,
    Complex,
}

pub(crate) struct Factors {
    pub over: Domain,
    pub constant: Number,
    /// Coefficients from the constant term up, and the multiplicity.
    pub factors: Vec<(Vec<Value>, usize)>,
}

#[derive(Default)]
pub(crate) struct Solution {
    pub factors: Option<Factors>,
    pub roots: Option<(Region, Vec<Root>)>,
    pub working: Option<Working>,
    /// Under `steps`, why each factor over ℚ above degree 1 does not split.
    pub reasons: Vec<(Poly, Irreducibility)>,
}

impl Domain {
    /// Takes `Q`, `R` and `C` in either letter case, and ℚ, ℝ and ℂ.
    pub fn from_name(name: &str) -> Result<Self> {
        match name.trim() {
            "Q" | "q" | "ℚ" => Ok(Self::Rational),
            "R" | "r" | "ℝ" => Ok(Self::Real),
            "C" | "c" | "ℂ" => Ok(Self::Complex),
            _ => Err(Error::syntax(say!("no-such-domain"))),
        }
    }

    /// The smallest that holds the coefficients.
    pub fn of(f: &Poly, run: &Run) -> Result<Self> {
        Ok(match f.is_rational() {
            true => Self::Rational,
            false if f.is_real(run)? => Self::Real,
            false => Self::Complex,
        })
    }
}

impl Solution {
    /// Under `steps`, adds the working: that for the roots if they are asked for, and else that for the factors.
    pub fn worked(mut self, reading: &Reading, asked: Option<Method>, job: Job) -> Result<Self> {
        if !job.steps {
            return Ok(self);
        }
        let setting = working::setting(reading, asked, job);
        let (goal, setting) = match (&self.roots, self.factors.as_ref().map(|factors| factors.over)) {
            (Some((region, _)), _) => {
                let complex = setting.wants_all_roots(region) || !reading.value.is_real(job.run)?;
                (Goal::Solve(reading.letter()), Setting { complex, ..setting })
            }
            (None, over) => {
                let (irrational, complex) = (over > Some(Domain::Rational), over > Some(Domain::Real));
                (Goal::Factor, Setting { irrational, complex, ..setting })
            }
        };
        let mut working = method::work_out(&working::exercise(reading, job.run)?, goal, setting, job.run)?;
        if let (Goal::Factor, Some(factors)) = (goal, &self.factors) {
            working.expect_factors(factors.factors.iter().map(|(_, multiplicity)| multiplicity).sum());
        }
        if goal != Goal::Factor && working.steps.iter().all(|step| step.method != Method::Result) {
            self.reasons.clear();
        }
        Ok(Self { working: Some(working), ..self })
    }
}

/// The factors over the smallest domain, and all roots.
pub(crate) fn solve(f: &Poly, job: Job) -> Result<Solution> {
    let (mut solution, over_integers) = factorize(f, None, job)?;
    let roots = match over_integers {
        Some(factors) => roots::of_factors(&factors, job.digits, job.run)?,
        None => roots::find(f, &Region::All, job.digits, job.run)?,
    };
    solution.roots = Some((Region::All, roots));
    Ok(solution)
}

pub(crate) fn factor(f: &Poly, over: Option<Domain>, job: Job) -> Result<Solution> {
    Ok(factorize(f, over, job)?.0)
}

pub(crate) fn roots(f: &Poly, region: Region, job: Job) -> Result<Solution> {
    refuse_zero(f)?;
    let mut solution = Solution::default();
    let roots = roots::find(f, &region, job.digits, job.run)?;
    solution.roots = Some((region, roots));
    Ok(solution)
}

pub(crate) fn refuse_zero(f: &Poly) -> Result<()> {
    if f.is_zero() {
        return Err(Error::undefined(say!("polynomial-is-zero")));
    }
    Ok(())
}

type IntegerFactors = Vec<(IntPoly, usize)>;

fn factorize(f: &Poly, over: Option<Domain>, job: Job) -> Result<(Solution, Option<IntegerFactors>)> {
    refuse_zero(f)?;
    let mut solution = Solution::default();
    let smallest = Domain::of(f, job.run)?;
    let over = over.unwrap_or(smallest);
    if over < smallest {
        let letter = if smallest == Domain::Real { 'R' } else { 'C' };
        return Err(
            Error::undefined(say!("coefficients-outside", letter)).with_help(say!("coefficients-outside-help", letter))
        );
    }
    let Some((numerators, denominator)) = f.to_integers().filter(|_| over == Domain::Rational) else {
        let field = if over == Domain::Real { Field::Real } else { Field::Complex };
        let factors = roots::factor_over(f, field, job.digits, job.run)?;
        solution.factors = Some(Factors { over, constant: f.leading(), factors });
        return Ok((solution, None));
    };
    let factor::Factorization { content, factors } = factor::over_rationals(numerators, job.run)?;
    for (factor, _) in factors.iter().filter(|(factor, _)| job.steps && factor.degree() > 1) {
        solution.reasons.push((factor.clone().into(), factor::why_irreducible(factor, job.run)?));
    }
    let exact = |factor: &IntPoly| factor.coefficients().iter().map(|c| Value::Exact(c.clone().into())).collect();
    solution.factors = Some(Factors {
        over,
        constant: Rational::from((content, denominator)).into(),
        factors: factors.iter().map(|(factor, multiplicity)| (exact(factor), *multiplicity)).collect(),
    });
    Ok((solution, Some(factors)))
}
