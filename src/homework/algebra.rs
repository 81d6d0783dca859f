//! The exact value of what a pupil writes: a fraction of polynomials in several letters, with square roots of those.

use std::cell::{Cell, RefCell};

use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::parse::{Evaluator, Form, Function, Node};
use crate::poly::{Letter, Monomial, MultiPoly};
use crate::run::{Run, descend};

/// Each root of a square doubles the values.
const MOST_FREE_SIGNS: u32 = 3;
const MOST_RADICALS: usize = 8;

/// `bottom` is `None` for a polynomial.
#[derive(Clone, Debug, Default)]
pub(super) struct Ratio {
    pub top: MultiPoly,
    pub bottom: Option<MultiPoly>,
}

/// What letters stand for. Any other stands for itself.
pub(super) type Bindings = [(Letter, Ratio)];

pub(super) struct Algebra<'a> {
    pub evaluator: Evaluator<'a>,
    pub run: &'a Run,
    /// The square root of each is a letter of its own, and no product of two is a square.
    radicands: RefCell<Vec<MultiPoly>>,
}

/// One evaluation, in which the nth root of a square takes the sign of the nth bit.
struct Pass<'a> {
    algebra: &'a Algebra<'a>,
    bindings: &'a Bindings,
    signs: u32,
    taken: Cell<u32>,
}

impl From<MultiPoly> for Ratio {
    fn from(top: MultiPoly) -> Self {
        Self { top, bottom: None }
    }
}

impl From<Number> for Ratio {
    fn from(value: Number) -> Self {
        MultiPoly::constant(value).into()
    }
}

impl Ratio {
    pub fn polynomial(&self) -> Option<&MultiPoly> {
        self.bottom.is_none().then_some(&self.top)
    }

    pub fn constant(&self) -> Option<Number> {
        self.polynomial()?.as_constant()
    }

    pub fn has(&self, letter: Letter) -> bool {
        self.top.has(letter) || self.bottom.as_ref().is_some_and(|bottom| bottom.has(letter))
    }

    pub fn negated(&self) -> Self {
        Self { top: -&self.top, bottom: self.bottom.clone() }
    }
}

fn radical(index: usize) -> Letter {
    Letter::new('√', Some(index as u32))
}

impl<'a> Algebra<'a> {
    pub fn new(text: &'a str, run: &'a Run) -> Self {
        Self { evaluator: Evaluator { text, run }, run, radicands: RefCell::default() }
    }

    /// One value, or more where √(u²) counts as ±u.
    pub fn values(&self, node: &Node, bindings: &Bindings) -> Result<Vec<Ratio>> {
        let (mut values, mut count) = (Vec::new(), 1);
        while values.len() < count {
            let pass = Pass { algebra: self, bindings, signs: values.len() as u32, taken: Cell::new(0) };
            let value = pass.value(node, 0)?;
            values.push(Ratio { top: value.top.settled(self.run)?, bottom: value.bottom });
            count = 1 << pass.taken.get().min(MOST_FREE_SIGNS);
        }
        Ok(values)
    }

    pub fn value(&self, node: &Node, bindings: &Bindings) -> Result<Ratio> {
        Ok(self.values(node, bindings)?.swap_remove(0))
    }

    /// With the square of each radical written out.
    pub fn product(&self, one: &MultiPoly, other: &MultiPoly) -> Result<MultiPoly> {
        let mut product = one.times(other, self.run)?;
        for (index, radicand) in self.radicands.borrow().iter().enumerate().rev() {
            if product.degree_in(radical(index)) > 1 {
                let parts = product.coefficients_in(radical(index));
                let even = &parts[0] + &parts[2].times(radicand, self.run)?;
                product = MultiPoly::from_coefficients(radical(index), &[even, parts[1].clone()]);
            }
        }
        Ok(product)
    }

    fn over(&self, top: MultiPoly, bottom: Option<MultiPoly>) -> Result<Ratio> {
        let Some(bottom) = bottom.map(|bottom| bottom.settled(self.run)).transpose()? else { return Ok(top.into()) };
        if bottom.is_zero() {
            return Err(Error::undefined(say!("division-by-zero")));
        }
        let top = top.settled(self.run)?;
        Ok(top.exact_quotient(&bottom, self.run)?.map_or(Ratio { top, bottom: Some(bottom) }, Ratio::from))
    }

    fn widened(&self, top: &MultiPoly, factor: Option<&MultiPoly>) -> Result<MultiPoly> {
        factor.map_or_else(|| Ok(top.clone()), |factor| self.product(top, factor))
    }

    fn common_bottom(&self, one: &Ratio, other: &Ratio) -> Result<Option<MultiPoly>> {
        match (&one.bottom, &other.bottom) {
            (Some(bottom), other) | (other @ None, Some(bottom)) => self.widened(bottom, other.as_ref()).map(Some),
            (None, None) => Ok(None),
        }
    }

    pub fn plus(&self, one: &Ratio, other: &Ratio) -> Result<Ratio> {
        let top = &self.widened(&one.top, other.bottom.as_ref())? + &self.widened(&other.top, one.bottom.as_ref())?;
        self.over(top, self.common_bottom(one, other)?)
    }

    pub fn minus(&self, one: &Ratio, other: &Ratio) -> Result<Ratio> {
        let difference = self.plus(one, &other.negated())?;
        Ok(Ratio { top: difference.top.settled(self.run)?, bottom: difference.bottom })
    }

    pub fn times(&self, one: &Ratio, other: &Ratio) -> Result<Ratio> {
        self.over(self.product(&one.top, &other.top)?, self.common_bottom(one, other)?)
    }

    pub fn divided(&self, one: &Ratio, other: &Ratio) -> Result<Ratio> {
        let top = self.widened(&one.top, other.bottom.as_ref())?;
        self.over(top, Some(self.widened(&other.top, one.bottom.as_ref())?))
    }

    pub fn equal(&self, one: &Ratio, other: &Ratio) -> Result<bool> {
        Ok(self.minus(one, other)?.top.is_zero())
    }

    /// `poly` with `value` put in for `letter`.
    pub fn put_in(&self, poly: &MultiPoly, letter: Letter, value: &Ratio) -> Result<Ratio> {
        if let Some(value) = value.polynomial().filter(|_| self.radicands.borrow().is_empty()) {
            return Ok(poly.substitute(letter, value, self.run)?.settled(self.run)?.into());
        }
        let step =
            |sum: Ratio, coefficient: &MultiPoly| self.plus(&self.times(&sum, value)?, &coefficient.clone().into());
        let sum = poly.coefficients_in(letter).iter().rev().try_fold(Ratio::default(), step)?;
        Ok(Ratio { top: sum.top.settled(self.run)?, bottom: sum.bottom })
    }

    /// The polynomial that is zero where `value` is, for some choice of the sign of each radical.
    pub fn zeros(&self, value: &Ratio) -> Result<MultiPoly> {
        let mut top = value.top.clone();
        for index in (0..self.radicands.borrow().len()).rev().filter(|&index| value.top.has(radical(index))) {
            let conjugate = top.substitute(radical(index), &-&MultiPoly::letter(radical(index)), self.run)?;
            top = self.product(&top, &conjugate)?.settled(self.run)?;
        }
        let Some(bottom) = &value.bottom else { return Ok(top) };
        Ok(top.exact_quotient(&self.gcd(&top, bottom)?, self.run)?.unwrap_or(top))
    }

    /// 1 where it is not known: in several letters with coefficients that are not rational.
    pub fn gcd(&self, one: &MultiPoly, other: &MultiPoly) -> Result<MultiPoly> {
        let letter = one.letters().first().copied().unwrap_or(Letter::X);
        match one.to_dense(letter).zip(other.to_dense(letter)) {
            Some((one, other)) => Ok(MultiPoly::from_dense(&one.gcd(&other, self.run)?, letter)),
            None if one.is_rational() && other.is_rational() => one.gcd(other, self.run),
            None => Ok(MultiPoly::constant(Number::one())),
        }
    }

    /// The number c with `one` = c · `other`, if neither is zero.
    pub fn multiple(&self, one: &MultiPoly, other: &MultiPoly) -> Result<Option<Number>> {
        if one.is_zero() || one.terms().len() != other.terms().len() {
            return Ok(None);
        }
        let ratio = one.leading().divided_by(&other.leading(), self.run)?;
        Ok(one.equals(&other.scaled(&ratio), self.run)?.then_some(ratio))
    }

    pub fn divides(&self, divisor: &MultiPoly, poly: &MultiPoly) -> Result<bool> {
        Ok(poly.exact_quotient(divisor, self.run)?.is_some())
    }

    /// A polynomial whose square is `square`, term by term from the leading one.
    pub fn exact_root(&self, square: &MultiPoly) -> Result<Option<MultiPoly>> {
        let Some((leading, coefficient)) = square.terms().first() else { return Ok(Some(MultiPoly::default())) };
        if leading.powers().iter().any(|(_, power)| power % 2 == 1) {
            return Ok(None);
        }
        let half = leading
            .powers()
            .iter()
            .fold(Monomial::one(), |half, &(own, power)| half.times(&Monomial::power(own, power / 2)));
        let monic = square.scaled(&coefficient.inverse(self.run)?);
        let mut root = MultiPoly::term(half.clone(), Number::one());
        // A root has hardly more terms than its square.
        for _ in 0..=2 * square.terms().len() {
            let rest = (&monic - &root.times(&root, self.run)?).settled(self.run)?;
            let Some((monomial, value)) = rest.terms().first() else {
                return Ok(Some(root.scaled(&coefficient.sqrt(self.run)?)));
            };
            let Some(next) = monomial.quotient(&half) else { break };
            root = &root + &MultiPoly::term(next, value.scaled((1, 2)));
        }
        Ok(None)
    }

    /// A square root, and whether its sign is open because the radicand is a square.
    pub fn square_root(&self, radicand: &Ratio) -> Result<(Ratio, bool)> {
        if let Some(value) = radicand.constant() {
            return Ok((value.sqrt(self.run)?.into(), false));
        }
        let square = self.widened(&radicand.top, radicand.bottom.as_ref())?.settled(self.run)?;
        if let Some(root) = self.exact_root(&square)? {
            return Ok((self.over(root, radicand.bottom.clone())?, true));
        }
        let known = self.radicands.borrow().clone();
        for (index, other) in known.iter().chain([&square]).enumerate().take(MOST_RADICALS) {
            if let Some(root) = self.exact_root(&square.times(other, self.run)?)? {
                self.radicands.borrow_mut().extend((index == known.len()).then(|| square.clone()));
                // A root is not negative, so the factor's sign is that of the two radicands' ratio.
                let factor = self.over(root, Some(self.widened(other, radicand.bottom.as_ref())?))?;
                let factor = if factor.top.leading().sign(self.run)?.is_lt() { factor.negated() } else { factor };
                return Ok((self.times(&factor, &MultiPoly::letter(radical(index)).into())?, false));
            }
        }
        Err(Error::limit(say!("answer-radicals-limit")))
    }
}

impl Pass<'_> {
    fn value(&self, node: &Node, depth: usize) -> Result<Ratio> {
        let algebra = self.algebra;
        let part = |node: &Node| self.value(node, depth + 1);
        let value = descend(depth, || match &node.form {
            Form::Variable(letter) => {
                let bound = self.bindings.iter().find(|(own, _)| own == letter);
                Ok(bound.map_or_else(|| MultiPoly::letter(*letter).into(), |(_, value)| value.clone()))
            }
            Form::Brackets(inner) => part(inner),
            Form::Sum(terms) => {
                let (mut whole, mut fractions) = (Vec::new(), Ratio::default());
                for term in terms {
                    algebra.run.check()?;
                    let value = part(&term.node).map(|value| if term.inverted { value.negated() } else { value })?;
                    match value.bottom {
                        None => whole.extend(value.top.into_terms()),
                        Some(_) => fractions = algebra.plus(&fractions, &value)?,
                    }
                }
                let whole = MultiPoly::from_terms(whole).into();
                if fractions.top.is_zero() { Ok(whole) } else { algebra.plus(&whole, &fractions) }
            }
            Form::Product(factors) => factors.iter().try_fold(Ratio::from(Number::one()), |product, factor| {
                let value = part(&factor.node)?;
                if factor.inverted { algebra.divided(&product, &value) } else { algebra.times(&product, &value) }
            }),
            Form::Power(pair) if node.has_variable() => self.power(part(&pair[0])?, &pair[1]),
            Form::Call(Function::Root(index), radicand) if radicand.has_variable() => match part(radicand)? {
                radicand if *index == 2 => self.root(&radicand),
                radicand => Ok(radicand.constant().ok_or_else(beyond)?.real_root(*index, algebra.run)?.into()),
            },
            _ if node.has_variable() => Err(beyond()),
            _ => algebra.evaluator.constant(node).map(Ratio::from),
        });
        value.map_err(|error| if error.is_stop() { error } else { error.at(node.span.clone()) })
    }

    fn root(&self, radicand: &Ratio) -> Result<Ratio> {
        let (root, is_open) = self.algebra.square_root(radicand)?;
        let taken = self.taken.replace(self.taken.get() + u32::from(is_open));
        Ok(if is_open && self.signs.checked_shr(taken).is_some_and(|signs| signs & 1 == 1) {
            root.negated()
        } else {
            root
        })
    }

    fn power(&self, base: Ratio, exponent: &Node) -> Result<Ratio> {
        let algebra = self.algebra;
        let exponent = self.value(exponent, 0)?.constant().and_then(|value| value.as_rational().cloned());
        let exponent = exponent.filter(|exponent| *exponent.denom() <= 2).ok_or_else(beyond)?;
        let base = if exponent.is_integer() { base } else { self.root(&base)? };
        limits::check_degree(exponent.numer().to_f64().abs())?;
        let count = exponent.numer().as_abs().to_u32_wrapping();
        let power = match base.polynomial().filter(|_| algebra.radicands.borrow().is_empty()) {
            Some(base) => base.pow(count, algebra.run)?.into(),
            None => (0..count).try_fold(Ratio::from(Number::one()), |power, _| {
                algebra.run.check().and_then(|()| algebra.times(&power, &base))
            })?,
        };
        if exponent < 0 { algebra.divided(&Number::one().into(), &power) } else { Ok(power) }
    }
}

fn beyond() -> Error {
    Error::not_polynomial(say!("answer-beyond-polynomials"))
}
