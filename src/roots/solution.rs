//! The simple roots of one factor, located by a formula or by a numerical solver.

use std::borrow::Cow;

use super::Region;
use super::closed_form::{self, Binomial, Form, has_real_coefficients};
use super::numeric::{RealSet, RootSet};
use super::parallel::{self, NANOSECONDS_PER_BIT};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::{ComplexBall, Number, optional};
use crate::poly::Poly;
use crate::run::Run;

/// With this many bits beyond the digits, few roundings need a second try.
const FIRST_GUARD_BITS: u32 = 20;
/// What a formula's own roundings may cost.
const FORMULA_GUARD_BITS: u32 = 32;
const FIRST_MATCHING_BITS: u32 = 32;

/// Which roots are asked for, and what is known of them.
#[derive(Clone, Copy)]
pub(super) struct Question<'a> {
    pub region: &'a Region,
    /// Roots that agree to more bits than this are taken for a multiple one. `None` if there is known to be none.
    pub depth: Option<f64>,
}

pub(super) enum Source {
    Forms,
    Binomial(Binomial),
    Complex(Box<RootSet>),
    /// Only the real roots in the region, and perhaps some next to it.
    Real(Box<RealSet>),
}

pub(super) struct Located {
    pub is_real: bool,
    pub form: Option<Form>,
}

pub(super) struct Solution<'a> {
    pub polynomial: Cow<'a, Poly>,
    pub multiplicity: usize,
    pub roots: Vec<Located>,
    /// Whether the coefficients are real. Then a root that is not real stands for its conjugate too.
    pub is_folded: bool,
    pub source: Source,
}

impl<'a> Solution<'a> {
    /// Gives `f` back if it seems to have a multiple root. Real coefficients are plainly so, and only x itself
    /// vanishes at 0.
    pub fn new(
        f: Cow<'a, Poly>,
        multiplicity: usize,
        question: Question,
        run: &Run,
    ) -> Result<Result<Self, Cow<'a, Poly>>> {
        let is_folded = has_real_coefficients(&f);
        let Some((source, roots, forms)) = locate(&f, is_folded, question, run)? else { return Ok(Err(f)) };
        let mut solution = Self { polynomial: f, multiplicity, roots, is_folded, source };
        solution.attach(forms, run)?;
        Ok(Ok(solution))
    }

    /// Each form is one of the roots, so it is the only one of its kind whose ball it meets.
    fn attach(&mut self, mut forms: Vec<Form>, run: &Run) -> Result<()> {
        let mut bits = FIRST_MATCHING_BITS;
        while !forms.is_empty() {
            let free = self.select(|root| root.form.is_none());
            let balls = self.enclose(&free, bits, run)?;
            for form in std::mem::take(&mut forms) {
                let (enclosure, is_pair) = (form.enclose(bits + FORMULA_GUARD_BITS, run)?, form.is_pair());
                let may_be = |root: &Located| root.form.is_none() && !(self.is_folded && root.is_real == is_pair);
                let mut met = (free.iter().zip(&balls))
                    .filter(|&(&root, ball)| may_be(&self.roots[root]) && (ball - &enclosure).contains_zero());
                match (met.next(), met.next()) {
                    (Some((&root, _)), None) => self.roots[root].form = Some(form),
                    (Some(_), Some(_)) => forms.push(form),
                    (None, _) => {}
                }
            }
            bits *= 4;
        }
        Ok(())
    }

    pub fn select(&self, is_wanted: impl Fn(&Located) -> bool) -> Vec<usize> {
        (0..self.roots.len()).filter(|&root| is_wanted(&self.roots[root])).collect()
    }

    pub fn is_numeric(&self) -> bool {
        matches!(self.source, Source::Complex(_) | Source::Real(_))
    }

    pub fn exact(&self, root: usize) -> Option<Number> {
        self.roots[root].form.as_ref().map(Form::value)
    }

    /// Balls around the roots with these rising indices, which shrink to the roots as `bits` grows.
    pub fn enclose(&mut self, roots: &[usize], bits: u32, run: &Run) -> Result<Vec<ComplexBall>> {
        check_room(roots.len(), bits)?;
        let precision = bits + FORMULA_GUARD_BITS;
        match &mut self.source {
            _ if roots.is_empty() => Ok(Vec::new()),
            Source::Complex(set) => set.enclose(roots, bits, run),
            Source::Real(set) => roots.iter().map(|&root| Ok(set.enclose(root, bits, run)?.into())).collect(),
            Source::Binomial(binomial) => binomial.enclose(roots, precision, run),
            Source::Forms => {
                let forms = roots.iter().filter_map(|&root| self.roots[root].form.as_ref());
                forms.map(|form| form.enclose(precision, run)).collect()
            }
        }
    }

    /// Raises the precision from `bits`, for each root until `decide` can tell. A solver's ball has about as many bits
    /// as are asked for, so one that falls far short would never gain. That ends the loop with an error.
    pub fn narrow<T: Send>(
        &mut self,
        roots: &[usize],
        bits: u32,
        run: &Run,
        decide: impl Fn(&Self, usize, &ComplexBall) -> Result<Option<T>> + Sync,
    ) -> Result<Vec<T>> {
        let mut answers: Vec<Option<T>> = roots.iter().map(|_| None).collect();
        let mut guard = FIRST_GUARD_BITS;
        while answers.iter().any(Option::is_none) {
            let open: Vec<usize> =
                roots.iter().zip(&answers).filter(|(_, a)| a.is_none()).map(|(&root, _)| root).collect();
            let balls = self.enclose(&open, bits + guard, run)?;
            let has_stalled = |ball: &ComplexBall| {
                ball.is_bounded() && ball.radius().clone() << ((bits + guard) / 4) > ball.magnitude()
            };
            if self.is_numeric() && balls.iter().any(has_stalled) {
                return Err(Error::limit(say!("digits-unsure")));
            }
            let cost = NANOSECONDS_PER_BIT * open.len() as f64 * f64::from(bits + guard);
            let decided = parallel::map(open.into_iter().zip(balls).collect(), cost, |(root, ball)| {
                run.check()?;
                decide(self, root, &ball)
            })?;
            answers.iter_mut().filter(|answer| answer.is_none()).zip(decided).for_each(|(answer, new)| *answer = new);
            guard *= 3;
        }
        Ok(answers.into_iter().flatten().collect())
    }
}

/// The source, its roots, and closed forms that are still to be matched with them.
type Location = (Source, Vec<Located>, Vec<Form>);

fn locate(f: &Poly, is_real: bool, question: Question, run: &Run) -> Result<Option<Location>> {
    let (is_real_only, depth) = (question.region.is_real(), question.depth.unwrap_or(f64::INFINITY));
    if let Some(mut binomial) = optional(Binomial::recognise(f, run))?.flatten() {
        if is_real_only {
            binomial.drop_pairs();
        }
        if let Some(roots) = optional(binomial.forms(run).and_then(|forms| of_forms(forms, run)))? {
            return Ok(Some((Source::Binomial(binomial), roots, Vec::new())));
        }
    }
    if f.degree() > closed_form::MAX_DEGREE && is_real_only && is_real {
        match RealSet::new(f, question.region.interval(), depth, run)? {
            Some(set) => {
                let roots = (0..set.count()).map(|_| Located { is_real: true, form: None }).collect();
                return Ok(Some((Source::Real(Box::new(set)), roots, Vec::new())));
            }
            None if question.depth.is_some() => return Ok(None),
            None => {}
        }
    }
    // The formulas take the roots to be simple. If that is not known, the solver proves it first.
    let has_few_terms = f.terms().nth(2).is_none();
    let by_solver = || RootSet::new(f, is_real, is_real_only, depth, run);
    let proof = if question.depth.is_some() && !has_few_terms { Some(by_solver()?) } else { None };
    if matches!(proof, Some(None)) {
        return Ok(None);
    }
    let forms = if f.degree() <= closed_form::MAX_DEGREE { optional(closed_form::solve(f, run))? } else { None };
    let forms = match forms {
        Some(forms) if has_few_terms || !forms.iter().any(Form::is_formula) => {
            return Ok(Some((Source::Forms, of_forms(forms, run)?, Vec::new())));
        }
        forms => forms.unwrap_or_default(),
    };
    Ok(proof.map_or_else(by_solver, Ok)?.map(|set| {
        let roots = set.reality().map(|is_real| Located { is_real, form: None }).collect();
        (Source::Complex(Box::new(set)), roots, forms)
    }))
}

fn of_forms(forms: Vec<Form>, run: &Run) -> Result<Vec<Located>> {
    let locate = |form: Form| {
        let Form::Single(value) = &form else { return Ok(Located { is_real: false, form: Some(form) }) };
        let real = value.to_real(run)?;
        Ok(Located { is_real: real.is_some(), form: Some(real.map_or(form, Form::Single)) })
    };
    forms.into_iter().map(locate).collect()
}

/// Refuses so many complex numbers of so many bits.
pub(super) fn check_room(count: usize, bits: u32) -> Result<()> {
    limits::check_bits(2.0 * count as f64 * f64::from(bits), "size-roots")
}
