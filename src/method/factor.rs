//! Factoring: a rule on one factor after another, until none fits any of them.

use super::expanding::{self, Round};
use super::expr::Expr;
use super::factoring::{Product, Rewrite, common_factor, difference_of_squares, shortcuts};
use super::horner::{self, Split};
use super::name::Method;
use super::pad::{Equation, Pad};
use super::solving::formula;
use super::step::Reason;
use super::substitution::Substitution;
use super::sum::{Sum, Term};
use crate::error::Result;
use crate::poly::{Letter, Poly};

pub(super) struct Factoring {
    pub product: Product,
    /// The letter that stands for a power or a bracket at present.
    pub substitute: Option<(Letter, Term)>,
}

/// Takes one step on the factor at this place, if it can.
type Rule = fn(&mut Factoring, usize, &Sum, &mut Pad) -> Result<bool>;

impl Factoring {
    pub fn new(product: Product) -> Self {
        Self { product, substitute: None }
    }

    /// Writes the product with `parts` for its factor `factor`.
    pub fn split(mut self, factor: &Sum, parts: [Sum; 2], pad: &mut Pad) -> Result<()> {
        let place = self.product.factors().into_iter().find(|(_, own)| own == factor).map_or(0, |(place, _)| place);
        self.restate_as(place, Term::constant(1), parts, pad)
    }

    /// Gives the number of factors with a letter.
    pub fn finish(mut self, pad: &mut Pad) -> Result<usize> {
        let own: [Rule; 7] =
            [Self::shortcut, Self::substitute, Self::radicals, Self::tidy, Self::number, Self::divide, Self::by_roots];
        while self.on_some_factor(&[Self::asked], pad)? || self.on_some_factor(&own, pad)? || self.put_back(pad)? {}
        for (_, factor) in self.product.factors() {
            if pad.steps.is_empty() && self.product.is_one_sum() || horner::is_quotient(&factor, pad)? {
                horner::try_in_vain(&factor, pad)?;
            }
        }
        Ok(self.product.term.powers.iter().map(|(_, exponent)| *exponent as usize).sum())
    }

    fn on_some_factor(&mut self, rules: &[Rule], pad: &mut Pad) -> Result<bool> {
        for (place, factor) in self.product.factors() {
            for rule in rules {
                let is_its_turn = self.substitute.as_ref().is_none_or(|(letter, _)| factor.has(*letter));
                if is_its_turn && rule(self, place, &factor, pad)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn asked(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        if horner::is_asked(factor, pad) {
            return self.divide(place, factor, pad);
        }
        match (pad.wanted(), shortcuts::asked(factor, shortcuts::look(&self.product, pad), pad)) {
            (_, Some(rewrite)) => shortcuts::apply(&mut self.product, place, rewrite, pad).map(|()| true),
            (Some(Method::Substitution), _) => self.substitute(place, factor, pad),
            (Some(Method::QuadraticFormula | Method::PqFormula), _) => self.by_roots(place, factor, pad),
            _ => Ok(false),
        }
    }

    fn shortcut(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        let rewrite = shortcuts::first(factor, shortcuts::look(&self.product, pad), pad);
        rewrite.map_or(Ok(false), |rewrite| shortcuts::apply(&mut self.product, place, rewrite, pad).map(|()| true))
    }

    fn radicals(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        let rewrite = difference_of_squares::with_radicals(factor, pad)?;
        rewrite.map_or(Ok(false), |rewrite| shortcuts::apply(&mut self.product, place, rewrite, pad).map(|()| true))
    }

    /// Pulls out a minus or a fraction where a shortcut then fits, or where nothing else is left to do.
    fn number(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        let look = shortcuts::look(&self.product, pad);
        let Some(rewrite) = common_factor::number(factor, look) else { return Ok(false) };
        let Some((inner, _)) = rewrite.result.0.iter().flat_map(Term::brackets).next() else { return Ok(false) };
        let is_fraction = !common_factor::content(factor).is_plain_one();
        let is_for_table = match factor.in_one_letter(pad.run)? {
            Some((f, _)) => f.degree() > 2 && horner::has_work(&f, pad.run)?,
            None => false,
        };
        let is_last =
            is_fraction && !is_for_table && (look.is_whole || factor.0.len() > 2 || horner::is_quotient(factor, pad)?);
        if !is_last && !shortcuts::fits(inner, look, pad)? {
            return Ok(false);
        }
        shortcuts::apply(&mut self.product, place, rewrite, pad).map(|()| true)
    }

    /// Multiplies out or collects, where no rule makes use of the brackets.
    fn tidy(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        let Some(Round { method, reason, forms, mut sides }) = expanding::next(std::slice::from_ref(factor), pad)?
        else {
            return Ok(false);
        };
        let rewrite = Rewrite { method, reason, forms: forms.concat(), result: sides.remove(0) };
        self.product.apply(place, rewrite, pad).map(|()| true)
    }

    fn substitute(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        let Some(found) = Substitution::that_factors(factor, pad)?.filter(|_| self.substitute.is_none()) else {
            return Ok(false);
        };
        let letter = pad.new_letter();
        pad.begin(Method::Substitution, Reason::Substitute(letter, (&found.meaning).into()));
        pad.define(letter, (&found.meaning).into())?;
        self.product.is_broken = true;
        self.product.replace(place, &found.apply(factor, letter), pad)?;
        self.substitute = Some((letter, found.meaning));
        Ok(true)
    }

    fn put_back(&mut self, pad: &mut Pad) -> Result<bool> {
        let Some((letter, meaning)) = self.substitute.take() else { return Ok(false) };
        pad.begin(Method::Substitution, Reason::PutBack(letter, (&meaning).into()));
        self.product.term = self.product.term.substituted(letter, &meaning);
        self.product.state(pad)?;
        if meaning.brackets().next().is_some() {
            let mut tidied = Term::constant(self.product.term.number.clone());
            for (base, exponent) in &self.product.term.powers {
                tidied = tidied.times(&base.to_sum().standard(pad.run)?.to_term().pow(*exponent));
            }
            if std::mem::replace(&mut self.product.term, tidied) != self.product.term {
                self.product.state(pad)?;
            }
        }
        Ok(true)
    }

    fn divide(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        let is_quadratic = factor.0.iter().all(|term| term.monomial().degree() <= 2);
        if is_quadratic && !horner::is_asked(factor, pad) {
            return Ok(false);
        }
        let Some(Split { divisor, quotient, .. }) = horner::divide_out(factor, pad)? else { return Ok(false) };
        self.restate_as(place, Term::constant(1), [divisor, quotient], pad).map(|()| true)
    }

    /// ax² + bx + c = a(x − x₁)(x − x₂).
    fn by_roots(&mut self, place: usize, factor: &Sum, pad: &mut Pad) -> Result<bool> {
        let Some((f, letter)) = factor.in_one_letter(pad.run)?.filter(|(f, _)| f.degree() == 2) else {
            return Ok(false);
        };
        let root = f.quadratic_discriminant().simplified(pad.run)?.sqrt(pad.run)?;
        let is_rational = f.is_rational() && root.as_rational().is_some();
        if !(is_rational || pad.setting.irrational && (pad.setting.complex || root.is_plainly_real())) {
            return Ok(false);
        }
        let equation = Equation::zero(factor.clone(), letter);
        pad.has_cases |= !self.product.is_one_sum();
        pad.begin(formula::choice(pad), Reason::ByRoots(factor.clone()));
        let roots = formula::solve_within_step(&equation, pad)?;
        pad.remark(Reason::LinearFactors)?;
        let linear = [roots.first(), roots.last()]
            .map(|root| Sum::from_dense(&root.map(Poly::with_root).unwrap_or_default(), letter));
        self.restate_as(place, Term::constant(f.leading()), linear, pad).map(|()| true)
    }

    /// Goes on with the chain after an aside has split a factor. Then (x − ½)(2x + 6) becomes (2x − 1)(x + 3).
    fn restate_as(&mut self, place: usize, number: Term, parts: [Sum; 2], pad: &mut Pad) -> Result<()> {
        let product =
            |number: &Term, [one, other]: &[Sum; 2]| Sum::from(number.times(&one.to_term()).times(&other.to_term()));
        self.product.is_broken = true;
        let first = product(&number, &parts);
        let contents = parts.each_ref().map(|part| Term::constant(common_factor::content(part)));
        let is_whole = |term: &Term| term.number.as_integer().is_some();
        let whole_number = number.times(&contents[0]).times(&contents[1]);
        if contents.iter().all(is_whole) || !is_whole(&whole_number) {
            return self.product.replace(place, &first, pad);
        }
        self.product.write(self.product.around(place, Expr::from(first)), pad)?;
        let whole_parts = [0, 1].map(|index| common_factor::divided(&parts[index], &contents[index]));
        self.product.replace(place, &product(&whole_number, &whole_parts), pad)
    }
}
