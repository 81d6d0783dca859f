//! The roots of one square-free factor, located by a formula or by the numerical solver, ready to be rounded.

use super::closed_form::{self, Binomial, Form};
use super::numeric::{Question, RootSet};
use super::parallel::{self, NANOSECONDS_PER_BIT};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::{ComplexBall, Decimal, Number, Rounded, bits_for_digits};
use crate::poly::Poly;
use crate::run::Run;

/// With this many bits beyond the digits, few roundings need a second try.
const FIRST_GUARD_BITS: u32 = 20;
/// What a formula's own roundings may cost.
const FORMULA_GUARD_BITS: u32 = 32;
const FIRST_MATCHING_BITS: u32 = 32;

enum Source {
    Forms,
    Binomial(Binomial),
    Numeric(Box<RootSet>),
}

pub(super) struct Located {
    pub is_real: bool,
    pub form: Option<Form>,
}

pub(super) struct Solution {
    pub polynomial: Poly,
    pub multiplicity: usize,
    /// With real coefficients, a root that is not real stands for its conjugate too.
    pub roots: Vec<Located>,
    source: Source,
}

impl Solution {
    /// `None` unless `f` is a binomial, shifted or not.
    pub fn of_binomial(f: &Poly, multiplicity: usize, is_real_only: bool, run: &Run) -> Result<Option<Self>> {
        let Some(mut binomial) = Binomial::recognise(f, run)? else { return Ok(None) };
        if is_real_only {
            binomial.drop_pairs();
        }
        Self::of_forms(f.clone(), multiplicity, binomial.forms(run)?, Source::Binomial(binomial), run).map(Some)
    }

    /// For an `f` that is square-free, unless the question's depth is finite and the degree above 4: then `None` says
    /// that it may not be. Real coefficients are plainly so, and only x itself vanishes at 0.
    pub fn new(f: &Poly, multiplicity: usize, question: Question, run: &Run) -> Result<Option<Self>> {
        if let Some(solution) = optional(Self::of_binomial(f, multiplicity, question.is_real_only, run))?.flatten() {
            return Ok(Some(solution));
        }
        let forms = if f.degree() <= closed_form::MAX_DEGREE { optional(closed_form::solve(f, run))? } else { None };
        let forms = match forms {
            Some(forms) if f.terms().count() <= 2 || !forms.iter().any(Form::is_formula) => {
                return Self::of_forms(f.clone(), multiplicity, forms, Source::Forms, run).map(Some);
            }
            forms => forms.unwrap_or_default(),
        };
        let Some(set) = RootSet::new(f, question, run)? else { return Ok(None) };
        let roots = set.reality().map(|is_real| Located { is_real, form: None }).collect();
        let mut solution = Self { polynomial: f.clone(), multiplicity, roots, source: Source::Numeric(Box::new(set)) };
        solution.attach(forms, run)?;
        Ok(Some(solution))
    }

    fn of_forms(polynomial: Poly, multiplicity: usize, forms: Vec<Form>, source: Source, run: &Run) -> Result<Self> {
        let locate = |form: Form| {
            let Form::Single(value) = &form else { return Ok(Located { is_real: false, form: Some(form) }) };
            let real = value.to_real(run)?;
            Ok(Located { is_real: real.is_some(), form: Some(real.map_or(form, Form::Single)) })
        };
        Ok(Self { polynomial, multiplicity, roots: forms.into_iter().map(locate).collect::<Result<_>>()?, source })
    }

    /// Each form is one of the roots, so it is the one whose ball is the only one that it meets.
    fn attach(&mut self, mut forms: Vec<Form>, run: &Run) -> Result<()> {
        let mut bits = FIRST_MATCHING_BITS;
        while !forms.is_empty() {
            let free = self.select(|root| root.form.is_none());
            let balls = self.enclose(&free, bits, run)?;
            for form in std::mem::take(&mut forms) {
                let enclosure = enclose_form(&form, bits + FORMULA_GUARD_BITS, run)?;
                let mut met = free.iter().zip(&balls).filter(|(_, ball)| (*ball - &enclosure).contains_zero());
                match (met.next(), met.next()) {
                    (Some((&root, _)), None) => self.roots[root].form = Some(form),
                    _ => forms.push(form),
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
        matches!(self.source, Source::Numeric(_))
    }

    /// Whether each root that is not real stands for its conjugate too.
    pub fn is_folded(&self) -> bool {
        closed_form::has_real_coefficients(&self.polynomial)
    }

    pub fn exact(&self, root: usize) -> Option<Number> {
        self.roots[root].form.as_ref().map(Form::value)
    }

    /// Balls around the roots with these rising indices, which shrink to the roots as `bits` grows.
    pub fn enclose(&mut self, roots: &[usize], bits: u32, run: &Run) -> Result<Vec<ComplexBall>> {
        check_room(roots.len(), bits)?;
        let precision = bits + FORMULA_GUARD_BITS;
        match &mut self.source {
            Source::Numeric(set) => set.enclose(roots, bits, run),
            Source::Binomial(binomial) => binomial.enclose(roots, precision, run),
            Source::Forms => {
                let forms = roots.iter().filter_map(|&root| self.roots[root].form.as_ref());
                forms.map(|form| enclose_form(form, precision, run)).collect()
            }
        }
    }

    /// Raises the precision from `bits`, for each root until `decide` can tell.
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

    pub fn round(&mut self, roots: &[usize], digits: usize, run: &Run) -> Result<Vec<Rounded>> {
        if matches!(self.source, Source::Forms) {
            check_room(roots.len(), bits_for_digits(digits))?;
            let forms = roots.iter().filter_map(|&root| self.roots[root].form.as_ref());
            return forms.map(|form| round_form(form, digits, run)).collect();
        }
        self.narrow(roots, bits_for_digits(digits), run, |solution, root, ball| {
            let parts = || {
                Some(Rounded { re: Decimal::from_ball(&ball.re, digits)?, im: Decimal::from_ball(&ball.im, digits)? })
            };
            let (Source::Binomial(_), Some(form)) = (&solution.source, &solution.roots[root].form) else {
                return Ok(parts());
            };
            // Only the formula can tell that a shift cancels a part.
            form.is_formula().then(parts).flatten().map_or_else(|| round_form(form, digits, run), Ok).map(Some)
        })
    }
}

/// Refuses so many complex numbers of so many bits.
pub(super) fn check_room(count: usize, bits: u32) -> Result<()> {
    limits::check_bits(2.0 * count as f64 * f64::from(bits), "the roots to this many digits")
}

fn enclose_form(form: &Form, precision: u32, run: &Run) -> Result<ComplexBall> {
    Ok(match form {
        Form::Single(value) => value.enclose(precision, run)?,
        Form::Pair { re, im, .. } => {
            ComplexBall { re: re.enclose(precision, run)?.re, im: im.enclose(precision, run)?.re }
        }
    })
}

fn round_form(form: &Form, digits: usize, run: &Run) -> Result<Rounded> {
    match form {
        Form::Single(value) => value.round(digits, run),
        Form::Pair { re, im, .. } => Ok(Rounded { re: re.round(digits, run)?.re, im: im.round(digits, run)?.re }),
    }
}

/// A closed form whose zero tests cannot be decided is done without.
pub(super) fn optional<T>(result: Result<T, Error>) -> Result<Option<T>> {
    match result {
        Err(error) if error.is_stop() => Err(error),
        result => Ok(result.ok()),
    }
}
