//! Splits a polynomial into coprime factors with simple roots, as far as multiplicities and closed forms need, and
//! solves each.
//!
//! Every piece takes the same path, whatever its coefficients: split it where that is cheap, and else locate its
//! roots. Exact algebra that may be dear waits until the roots ask for it, by seeming multiple or shared.

use std::borrow::Cow;

use super::closed_form::{self, has_real_coefficients};
use super::solution::{Question, Solution};
use super::{Region, algebra, low_degree, matching, polygons, real_forms, simple_factors};
use crate::error::Result;
use crate::factor;
use crate::number::Number;
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// Up to this degree a full factorization costs less than all roots.
const FULL_FACTORIZATION_DEGREE: usize = 32;
/// The same where only real roots are located. Factoring is then the only way to a shifted binomial, and worth more.
const REAL_FULL_FACTORIZATION_DEGREE: usize = 128;
/// Roots must agree to this many bits more than a coefficient has, before a multiple one is looked for exactly.
const SUSPICIOUS_DEPTH: f64 = 1024.0;

/// What has been done to a piece, each including those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Known {
    Nothing,
    SquareFree,
    /// No further factor is looked for before the roots are located.
    Split,
}

/// The polynomial is always the product of the pieces and the solutions, each to its multiplicity, up to a constant
/// and to factors that have no root in the region.
struct Piece<'a> {
    f: Cow<'a, Poly>,
    multiplicity: usize,
    known: Known,
}

/// Factors with their multiplicities and what is known of them.
type Parts = Vec<(Poly, usize, Known)>;

/// The solutions of all factors of a settled `f` that is not zero.
pub(super) fn solve<'a>(f: Cow<'a, Poly>, region: &Region, run: &Run) -> Result<Vec<Solution<'a>>> {
    let pending = vec![Piece { f, multiplicity: 1, known: Known::Nothing }];
    Splitter { pending, solutions: Vec::new(), may_share_roots: false, region, run }.finish()
}

/// The solutions of distinct irreducible factors over ℚ.
pub(super) fn solve_factors(factors: &[(IntPoly, usize)], run: &Run) -> Result<Vec<Solution<'static>>> {
    let mut splitter =
        Splitter { pending: Vec::new(), solutions: Vec::new(), may_share_roots: false, region: &Region::All, run };
    splitter.add(with_binomials_joined(factors.to_vec(), run)?, 1);
    splitter.finish()
}

struct Splitter<'a, 'r> {
    pending: Vec<Piece<'a>>,
    solutions: Vec<Solution<'a>>,
    /// Whether some split gave factors that are not known to be coprime.
    may_share_roots: bool,
    region: &'r Region,
    run: &'r Run,
}

impl<'a> Splitter<'a, '_> {
    fn finish(mut self) -> Result<Vec<Solution<'a>>> {
        while let Some(piece) = self.pending.pop() {
            self.run.check()?;
            let multiplicity = piece.multiplicity;
            let parts = match self.split(&piece.f, piece.known)? {
                _ if piece.f.degree() == 0 => Vec::new(),
                Some(parts) => parts,
                None => self.locate(piece)?,
            };
            self.add(parts, multiplicity);
            if self.pending.is_empty() && self.may_share_roots {
                for (f, multiplicity) in matching::take_shared(&mut self.solutions, self.region, self.run)? {
                    self.add(vec![(f, 1, Known::Nothing)], multiplicity);
                }
            }
        }
        polygons::attach_forms(&mut self.solutions, self.region, self.run)?;
        Ok(self.solutions)
    }

    fn add(&mut self, parts: Parts, multiplicity: usize) {
        let piece = |(f, power, known)| Piece { f: Cow::Owned(f), multiplicity: power * multiplicity, known };
        self.pending.extend(parts.into_iter().map(piece));
    }

    /// Simpler factors, where they are cheap to find.
    fn split(&mut self, f: &Poly, known: Known) -> Result<Option<Parts>> {
        let (run, is_rational) = (self.run, f.is_rational());
        let most = if self.region.is_real() { REAL_FULL_FACTORIZATION_DEGREE } else { FULL_FACTORIZATION_DEGREE };
        let (is_small, zeros) = (f.degree() <= most, f.terms().next().map_or(0, |(power, _)| power));
        if known == Known::Split || f.degree() == 0 {
            return Ok(None);
        }
        if !(f.written_factors().is_empty() || is_rational && is_small) {
            self.may_share_roots = true;
            return Ok(Some(
                f.written_factors().iter().map(|(g, power)| (g.clone(), *power, Known::Nothing)).collect(),
            ));
        }
        if zeros > 0 {
            let (x, rest) = (Poly::with_root(&Number::zero()), Poly::new(f.coefficients()[zeros..].to_vec()));
            return Ok(Some(vec![(x, zeros, Known::Split), (rest, 1, known)]));
        }
        if !is_rational {
            return self.split_irrational(f, known, is_small);
        }
        // A binomial's own factors have no closed forms, unless they are of low degree. Real roots of high degree are
        // located first, since all algebra takes longer.
        if closed_form::is_large_binomial(f, run)? || (self.region.is_real() && !is_small) {
            return Ok(None);
        }
        if !is_small && known == Known::Nothing {
            return square_free(f, run).map(Some);
        }
        let integers = f.to_integers().unwrap_or_default().0.primitive();
        if is_small {
            return with_binomials_joined(factor::over_rationals(integers, run)?.factors, run).map(Some);
        }
        // The k-th powers of the roots of a small factor of g(xᵏ) are the roots of a small factor of g.
        let (mut g, stride) = integers.deflated().unwrap_or((integers, 1));
        let mut parts = Vec::new();
        for factor in low_degree::split_off(&mut g, None, run)?.unwrap_or_default() {
            let factor = factor.inflated(stride);
            if closed_form::is_large_binomial(&factor.clone().into(), run)? {
                parts.push((factor.into(), 1, Known::Split));
            } else {
                parts.extend(with_binomials_joined(factor::over_rationals(factor, run)?.factors, run)?);
            }
        }
        let rest = g.inflated(stride);
        let known = if rest.degree() <= most { Known::SquareFree } else { Known::Split };
        parts.push((rest.into(), 1, known));
        Ok(Some(parts))
    }

    fn split_irrational(&mut self, f: &Poly, known: Known, is_small: bool) -> Result<Option<Parts>> {
        let (run, has_cheap_gcd) = (self.run, algebra::has_cheap_gcd(f));
        let rational = algebra::rational_factor(f, run)?;
        if rational.degree() > 0 {
            self.may_share_roots |= known == Known::Nothing;
            return Ok(Some(vec![(algebra::quotient(f, &rational, run)?, 1, known), (rational, 1, known)]));
        }
        if has_cheap_gcd && self.region.is_real() && !is_small && !has_real_coefficients(f) {
            return Ok(Some(vec![(algebra::real_factor(f, run)?, 1, known)]));
        }
        let is_worth_a_gcd = has_cheap_gcd && known == Known::Nothing && (is_small || !self.region.is_real());
        is_worth_a_gcd.then(|| square_free(f, run)).transpose()
    }

    /// Solves the piece, unless its roots show that it splits. Then it gives the factors.
    fn locate(&mut self, Piece { f, multiplicity, known }: Piece<'a>) -> Result<Parts> {
        let (run, is_rational) = (self.run, f.is_rational());
        let f = if is_rational { f } else { Cow::Owned(algebra::normalized(&f, run)?) };
        if !is_rational && f.is_rational() {
            return Ok(vec![(f.into_owned(), 1, known.min(Known::SquareFree))]);
        }
        let depth = || SUSPICIOUS_DEPTH + f.terms().map(|(_, c)| c.bits()).fold(0.0, f64::max);
        let question = Question { region: self.region, depth: (known == Known::Nothing).then(depth) };
        let mut solution = match Solution::new(f, multiplicity, question, run)? {
            Ok(solution) => solution,
            Err(f) => return square_free(&f, run),
        };
        if is_rational && known < Known::Split && !real_forms::attach(&mut solution, known == Known::SquareFree, run)? {
            return square_free(&solution.polynomial, run);
        }
        if !is_rational && let Some(factors) = simple_factors::find(&mut solution, run)? {
            return Ok(factors.map(|factor| (factor, 1, known.min(Known::SquareFree))).into());
        }
        self.solutions.push(solution);
        Ok(Vec::new())
    }
}

fn square_free(f: &Poly, run: &Run) -> Result<Parts> {
    Ok(algebra::square_free_parts(f, run)?.into_iter().map(|(part, power)| (part, power, Known::SquareFree)).collect())
}

/// Irreducible factors as parts. Those of one multiplicity stay together if they make up a binomial, like x⁷ − 1.
fn with_binomials_joined(mut factors: Vec<(IntPoly, usize)>, run: &Run) -> Result<Parts> {
    let kind = |(factor, power): &(IntPoly, usize)| (*power, factor.coefficients()[0].is_zero());
    factors.sort_by_key(kind);
    let mut parts = Vec::new();
    for group in factors.chunk_by(|a, b| kind(a) == kind(b)) {
        if group.len() > 1 && group.iter().any(|(factor, _)| factor.degree() >= closed_form::MAX_DEGREE) {
            let times = |product: IntPoly, (factor, _): &(IntPoly, usize)| run.check().map(|()| product.times(factor));
            let product = group.iter().try_fold(IntPoly::one(), times)?.into();
            if closed_form::is_large_binomial(&product, run)? {
                parts.push((product, group[0].1, Known::Split));
                continue;
            }
        }
        parts.extend(group.iter().map(|(factor, power)| (factor.clone().into(), *power, Known::Split)));
    }
    Ok(parts)
}
