//! The polynomial with given roots, values and derivatives.
//!
//! All that meet the conditions so far are P + M·h, for any h. A condition on the lowest derivative of M that does
//! not vanish at its node fixes a value of h, which interpolation meets. Only the others need a linear system.

use rug::Integer;

use super::dependence::System;
use super::interpolate::{first_of_each, interpolate, product};
use crate::error::{Error, Result};
use crate::factor;
use crate::limits;
use crate::number::{Number, Term};
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::{division, value_at};

/// A sum of this many square roots has up to 64 conjugates.
const MOST_SQUARE_ROOTS: usize = 6;

/// The derivative of this order has this value at this number.
#[derive(Clone, Debug)]
pub(crate) struct Condition {
    pub order: usize,
    pub at: Number,
    pub value: Number,
}

/// Which roots come along with a given one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conjugates {
    None,
    /// Those that real coefficients need.
    Complex,
    /// Those that rational coefficients need.
    All,
}

pub(crate) struct Wanted<'a> {
    /// What the roots make it divisible by: monic and coprime, with their multiplicities.
    pub factors: &'a [(Poly, usize)],
    pub conditions: &'a [Condition],
    pub degree: Option<usize>,
}

/// Why there is not just one polynomial. Conditions are named by their index.
#[derive(Clone, Debug)]
pub(crate) enum Misfit {
    Contradiction(usize, usize),
    AgainstRoots(usize),
    /// The least degree that meets the conditions is this higher one.
    DegreeTooLow(usize),
    /// Up to the degree asked for, the conditions are met only in lower ones, of which this is the least.
    DegreeTooHigh(usize),
    TooFew {
        degree: usize,
        missing: usize,
    },
}

/// The monic factors that roots and their conjugates give. A root that is listed twice counts twice.
pub(crate) fn with_conjugates(roots: &[(Number, usize)], kind: Conjugates, run: &Run) -> Result<Vec<(Poly, usize)>> {
    let mut counts = vec![0usize; roots.len()];
    for (first, (_, count)) in first_of_each(roots.iter().map(|(root, _)| root), run)?.into_iter().zip(roots) {
        counts[first] = counts[first].saturating_add(*count);
    }
    let mut factors: Vec<(Poly, usize)> = Vec::new();
    'roots: for ((root, _), count) in roots.iter().zip(counts).filter(|(_, count)| *count > 0) {
        let factor = match kind {
            Conjugates::All if root.as_rational().is_none() => minimal_polynomial(root, run)?,
            Conjugates::Complex if root.to_real(run)?.is_none() => division::real_quadratic(root).settled(run)?,
            _ => Poly::with_root(root),
        };
        for (other, known) in factors.iter_mut().filter(|(other, _)| other.degree().min(factor.degree()) > 1) {
            if other.equals(&factor, run)? {
                *known = count.max(*known);
                continue 'roots;
            }
        }
        factors.push((factor, count));
    }
    limits::check_degree(factors.iter().map(|(factor, count)| factor.degree() as f64 * *count as f64).sum())?;
    Ok(factors)
}

/// With each square root in both signs, the product is rational. One of its factors has the root.
fn minimal_polynomial(root: &Number, run: &Run) -> Result<Poly> {
    let refusal = || Error::undefined(say!("build-no-conjugates")).with_help(say!("build-no-conjugates-help"));
    let surd = root.to_surd().filter(|surd| surd.terms().len() <= MOST_SQUARE_ROOTS).ok_or_else(refusal)?;
    let mut sums = vec![Number::zero()];
    for Term { coefficient, radicand } in surd.terms() {
        let term = Number::rational_sqrt(&radicand.into()).scaled(coefficient);
        let mirrored = sums.iter().filter(|_| *radicand != 1).map(|sum| sum - &term);
        sums = sums.iter().map(|sum| sum + &term).chain(mirrored).collect();
    }
    let all = product(&sums.iter().map(Poly::with_root).collect::<Vec<_>>(), run)?;
    for (factor, _) in factor::over_rationals(all.to_integers().ok_or_else(refusal)?.0, run)?.factors {
        let factor = Poly::from(factor);
        if value_at(&factor, root, run)?.is_zero(run)? {
            return factor.monic(run);
        }
    }
    Err(refusal())
}

impl Condition {
    /// The left side for this polynomial.
    pub fn applied_to(&self, f: &Poly, run: &Run) -> Result<Number> {
        if self.order == 0 {
            return value_at(f, &self.at, run)?.simplified(run);
        }
        let factorial = Integer::from(Integer::factorial(self.order as u32));
        let term = |(power, c): (usize, &Number)| match c.is_plain_zero() {
            true => Number::zero(),
            false => c.scaled(Integer::from(Integer::binomial_u(power as u32, self.order as u32)) * &factorial),
        };
        let derivative = Poly::new(f.coefficients().iter().enumerate().skip(self.order).map(term).collect());
        value_at(&derivative, &self.at, run)?.simplified(run)
    }

    fn shortfall(&self, f: &Poly, run: &Run) -> Result<Number> {
        (&self.value - &self.applied_to(f, run)?).simplified(run)
    }
}

impl Wanted<'_> {
    /// The product of the factors.
    pub fn of_roots(&self, run: &Run) -> Result<Poly> {
        let powers = self.factors.iter().map(|(factor, count)| factor.pow(*count as u32, run));
        product(&powers.collect::<Result<Vec<_>>>()?, run)
    }

    pub fn build(&self, run: &Run) -> Result<Result<Poly, Misfit>> {
        let (mut known, mut modulus) = (Poly::default(), self.of_roots(run)?);
        if self.conditions.is_empty() {
            let least = modulus.degree();
            return Ok(match self.degree.unwrap_or(least) {
                degree if degree < least => Err(Misfit::DegreeTooLow(least)),
                degree if degree > least => Err(Misfit::TooFew { degree, missing: degree - least }),
                _ => Ok(modulus),
            });
        }
        let mut open = match self.open_conditions(run)? {
            Ok(open) => open,
            Err(misfit) => return Ok(Err(misfit)),
        };
        loop {
            let ready: Vec<Open> = open.extract_if(.., |open| open.condition.order == open.zeros).collect();
            if ready.is_empty() {
                break;
            }
            let point = |Open { condition, .. }: &Open| {
                let value = condition.shortfall(&known, run)?.divided_by(&condition.applied_to(&modulus, run)?, run)?;
                Ok((condition.at.clone(), value))
            };
            let [values, nodal] = interpolate(&ready.iter().map(point).collect::<Result<Vec<_>>>()?, run)?;
            known = if known.is_zero() && modulus.degree() == 0 {
                values
            } else {
                &known + &modulus.times(&values, run)?
            };
            (known, modulus) = (known.settled(run)?, modulus.times(&nodal, run)?.settled(run)?);
            open.iter_mut()
                .filter(|open| ready.iter().any(|met| met.node == open.node))
                .for_each(|open| open.zeros += 1);
        }
        self.complete(known, &modulus, &open, run)
    }

    /// Each condition once, without those that the roots meet already.
    fn open_conditions(&self, run: &Run) -> Result<Result<Vec<Open<'_>>, Misfit>> {
        let nodes = first_of_each(self.conditions.iter().map(|condition| &condition.at), run)?;
        let (mut seen, mut open) = (std::collections::HashMap::new(), Vec::new());
        for (index, (condition, node)) in self.conditions.iter().zip(nodes).enumerate() {
            let first = *seen.entry((node, condition.order)).or_insert(index);
            if first != index {
                if !condition.value.equals(&self.conditions[first].value, run)? {
                    return Ok(Err(Misfit::Contradiction(first, index)));
                }
                continue;
            }
            let mut zeros = 0;
            for (factor, count) in self.factors {
                zeros += count * usize::from(value_at(factor, &condition.at, run)?.is_zero(run)?);
            }
            if condition.order >= zeros {
                open.push(Open { condition, node, zeros });
            } else if !condition.value.is_zero(run)? {
                return Ok(Err(Misfit::AgainstRoots(index)));
            }
        }
        Ok(Ok(open))
    }

    /// Raises the degree of h until the open conditions can be met, and then up to the degree asked for.
    fn complete(&self, known: Poly, modulus: &Poly, open: &[Open], run: &Run) -> Result<Result<Poly, Misfit>> {
        let right = open.iter().map(|open| open.condition.shortfall(&known, run)).collect::<Result<_>>()?;
        let mut system = System::new(right);
        let grow = |system: &mut System| {
            let basis = modulus.times(&Poly::monomial(Number::one(), system.columns), run)?;
            system.add(open.iter().map(|open| open.condition.applied_to(&basis, run)).collect::<Result<_>>()?, run)
        };
        // It ends, since Hermite's interpolation meets any conditions that do not contradict each other outright.
        let f = loop {
            match system.solution() {
                Some([]) => break known,
                Some(h) => break (&known + &modulus.times(&Poly::new(h.to_vec()), run)?).settled(run)?,
                None => grow(&mut system)?,
            };
        };
        // The zero polynomial has no roots to speak of, and no degree.
        let needs_more = f.is_zero() && (!self.factors.is_empty() || self.degree.is_some_and(|degree| degree > 0));
        let mut least = f.degree();
        if needs_more {
            while grow(&mut system)? {}
            least = modulus.degree() + system.columns - 1;
        }
        let degree = self.degree.unwrap_or(least);
        if degree < least {
            return Ok(Err(Misfit::DegreeTooLow(least)));
        }
        let (columns, mut is_leading_free) = ((degree + 1).saturating_sub(modulus.degree()), false);
        while system.columns < columns && system.columns - system.freedom() < open.len() {
            is_leading_free = !grow(&mut system)?;
        }
        // Once each condition has its pivot, all further unknowns are free.
        let further = columns.saturating_sub(system.columns);
        Ok(match system.freedom() + further {
            _ if degree > least && !is_leading_free && further == 0 => Err(Misfit::DegreeTooHigh(least)),
            0 => Ok(f),
            missing => Err(Misfit::TooFew { degree, missing }),
        })
    }
}

/// A condition that is not met yet.
struct Open<'a> {
    condition: &'a Condition,
    /// The same for all conditions at the same number.
    node: usize,
    /// How often M vanishes there.
    zeros: usize,
}
