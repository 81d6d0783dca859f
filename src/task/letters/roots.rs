//! Roots in a main variable: formulas, the conditions under which they hold, and the cases.

use super::factors::{factor, led_by_plus};
use super::formula::{self, Formula};
use crate::curve::{self, RealSet};
use crate::error::{Error, Result};
use crate::factor::multi::MultiFactors;
use crate::number::Number;
use crate::poly::{Letter, MultiPoly, Poly};
use crate::roots::{self, Region, Root};
use crate::run::Run;
use crate::task::Job;

/// Where roots were not asked for by name, cases are told only up to this product of the two degrees.
const QUICK_CASES: usize = 100;

pub(crate) struct Roots {
    pub main: Letter,
    pub is_real_only: bool,
    /// Those that depend on no letter.
    pub numbers: Vec<Root>,
    /// Each with its multiplicity.
    pub formulas: Vec<(Formula, usize)>,
    pub unsolved: Vec<Unsolved>,
    /// The list of roots holds where none of these is 0.
    pub conditions: Vec<MultiPoly>,
    pub exceptions: Vec<Exception>,
    pub cases: Option<Cases>,
}

/// A factor above degree 2.
pub(crate) struct Unsolved {
    pub factor: MultiPoly,
    /// For a binomial.
    pub real_root: Option<Formula>,
}

/// What is left of the polynomial where a condition fails.
pub(crate) struct Exception {
    pub letter: Letter,
    pub value: MultiPoly,
    pub left: MultiPoly,
    /// Its roots, if it is not zero and has only the main variable.
    pub roots: Option<Vec<Root>>,
}

pub(crate) struct Cases {
    pub parameter: Letter,
    /// Each number of distinct real roots, or `None` for all numbers, with the values of the parameter.
    pub counts: Vec<(Option<usize>, RealSet)>,
}

/// The factors, if they can be found, and the roots, if the main variable is clear.
pub(crate) fn solve(f: &MultiPoly, main: Result<Letter>, job: Job) -> Result<(Option<MultiFactors>, Option<Roots>)> {
    let Some(main) = main.ok().filter(|&main| f.has(main)) else {
        return Ok((Some(factor(f, None, job.run)?), None));
    };
    let (product, is_complete) = formula::factors_or_letters(f, job.run)?;
    let size: usize = f.letters().into_iter().map(|letter| f.degree_in(letter)).take(2).product();
    let roots = of_factors(f, &product, main, &Region::All, size <= QUICK_CASES, job)?;
    Ok((is_complete.then(|| led_by_plus(product, main, job.run)).transpose()?, Some(roots)))
}

/// `region` is all numbers or the real ones. It leaves the formulas as they are. No root may make one of the
/// `denominators` vanish, by which an equation was multiplied to give `f`.
pub(crate) fn roots(
    f: &MultiPoly,
    denominators: &[MultiPoly],
    main: Letter,
    region: &Region,
    job: Job,
) -> Result<Roots> {
    if f.is_zero() {
        return Err(Error::undefined(say!("polynomial-is-zero")));
    }
    if !f.has(main) {
        return Err(Error::undefined(say!("main-absent", main = main.to_string())));
    }
    let (mut product, poles) = (formula::factors_or_letters(f, job.run)?.0, distinct_factors(denominators, job.run)?);
    product.factors.retain(|(factor, _)| !poles.iter().any(|pole| (pole - factor).is_zero()));
    let mut roots = of_factors(f, &product, main, region, poles.is_empty(), job)?;
    if !poles.is_empty() {
        // What is left of `f` in a special case says nothing about its poles.
        roots.exceptions.clear();
        let avoided = poles.iter().map(|pole| at_roots(pole, &product, main, job.run)).collect::<Result<Vec<_>>>()?;
        roots.conditions = distinct_factors(&[roots.conditions, avoided.concat()].concat(), job.run)?;
    }
    Ok(roots)
}

/// What vanishes where a root makes `pole` 0: for each root −c/a, the numerator of its value there. For other roots
/// that would take a radical, so the pole stands for itself.
fn at_roots(pole: &MultiPoly, product: &MultiFactors, main: Letter, run: &Run) -> Result<Vec<MultiPoly>> {
    let factors: Vec<_> = product.factors.iter().map(|(factor, _)| factor.coefficients_in(main)).collect();
    if !pole.has(main) || factors.iter().any(|factor| factor.len() > 2) {
        return Ok(vec![pole.clone()]);
    }
    let mut numerators = Vec::new();
    for factor in &factors {
        let [c, a] = &factor[..] else { continue };
        let (mut sum, mut power) = (MultiPoly::default(), MultiPoly::constant(Number::one()));
        for coefficient in pole.coefficients_in(main).iter().rev() {
            sum = &coefficient.times(&power, run)? - &sum.times(c, run)?;
            power = power.times(a, run)?;
        }
        numerators.push(sum);
    }
    Ok(numerators)
}

fn of_factors(
    f: &MultiPoly,
    product: &MultiFactors,
    main: Letter,
    region: &Region,
    with_cases: bool,
    job: Job,
) -> Result<Roots> {
    let run = job.run;
    let (mut formulas, mut unsolved) = (Vec::new(), Vec::new());
    let (mut numeric, mut divisors) = (Poly::constant(Number::one()), Vec::new());
    for (factor, multiplicity) in product.factors.iter().map(|(factor, multiplicity)| (factor, *multiplicity)) {
        if let Some(dense) = factor.to_dense(main) {
            numeric = numeric.times(&dense.pow(multiplicity as u32, run)?, run)?;
            continue;
        }
        let coefficients = formula::coefficients(factor, main, run)?;
        match &coefficients[..] {
            [c, a] => formulas.push((Formula::quotient(-c, a.clone()), multiplicity)),
            [c, b, a] => {
                let pair = Formula::of_quadratic(&[c, b, a].map(MultiPoly::clone), run)?;
                let multiplicity = multiplicity * 2 / pair.len();
                formulas.extend(pair.into_iter().map(|root| (root, multiplicity)));
            }
            [c, middle @ .., a] => {
                let is_binomial = middle.iter().all(MultiPoly::is_zero);
                let real_root = is_binomial.then(|| Formula::of_binomial(c, a, middle.len() as u32 + 1));
                unsolved.push(Unsolved { factor: factor.clone(), real_root });
            }
            _ => {}
        }
        divisors.extend(coefficients.last().cloned());
    }
    let conditions = distinct_factors(&divisors, run)?;
    let exceptions = conditions.iter().filter_map(|zero| exception(f, zero, main, region, job).transpose());
    Ok(Roots {
        main,
        is_real_only: !matches!(region, Region::All),
        numbers: roots::find(&numeric, region, job.digits, run)?,
        formulas,
        unsolved,
        exceptions: exceptions.collect::<Result<_>>()?,
        conditions,
        cases: if with_cases { cases(product, main, run)? } else { None },
    })
}

fn distinct_factors(polys: &[MultiPoly], run: &Run) -> Result<Vec<MultiPoly>> {
    let mut distinct: Vec<MultiPoly> = Vec::new();
    for poly in polys {
        for (factor, _) in formula::factors_or_letters(poly, run)?.0.factors {
            if !distinct.iter().any(|known| (known - &factor).is_zero()) {
                distinct.push(factor);
            }
        }
    }
    Ok(distinct)
}

/// A letter and its value where `zero` vanishes, if that takes no division by a letter.
pub(crate) fn solved(zero: &MultiPoly, run: &Run) -> Result<Option<(Letter, MultiPoly)>> {
    let linear = |letter| match &zero.coefficients_in(letter)[..] {
        [rest, slope] => Some((letter, -rest, slope.as_constant()?)),
        _ => None,
    };
    let Some((letter, rest, slope)) = zero.letters().into_iter().find_map(linear) else { return Ok(None) };
    Ok(Some((letter, rest.scaled(&slope.inverse(run)?))))
}

fn exception(f: &MultiPoly, zero: &MultiPoly, main: Letter, region: &Region, job: Job) -> Result<Option<Exception>> {
    let Some((letter, value)) = solved(zero, job.run)? else { return Ok(None) };
    let left = f.substitute(letter, &value, job.run)?;
    let dense = left.to_dense(main).filter(|dense| !dense.is_zero());
    let roots = dense.map(|dense| roots::find(&dense, region, job.digits, job.run)).transpose()?;
    Ok(Some(Exception { letter, value, left, roots }))
}

/// For real coefficients and just one other letter.
fn cases(product: &MultiFactors, main: Letter, run: &Run) -> Result<Option<Cases>> {
    let mut others: Vec<_> = product.factors.iter().flat_map(|(factor, _)| factor.letters()).collect();
    others.retain(|&letter| letter != main);
    others.dedup();
    let [parameter] = others[..] else { return Ok(None) };
    let simple = product
        .factors
        .iter()
        .try_fold(MultiPoly::constant(Number::one()), |so_far, (own, _)| so_far.times(own, run))?;
    let rows: Vec<Poly> =
        simple.settled(run)?.coefficients_in(main).iter().filter_map(|c| c.to_dense(parameter)).collect();
    for row in &rows {
        if !row.is_real(run)? {
            return Ok(None);
        }
    }
    Ok(Some(Cases { parameter, counts: curve::root_counts(&rows, run)? }))
}
