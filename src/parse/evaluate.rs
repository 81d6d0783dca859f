//! A syntax tree to the polynomial that it stands for.

use rug::Rational;

use super::mistakes::quote;
use super::sparse::Sparse;
use super::token::Function;
use super::tree::{Form, Node, Operand};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::limits;
use crate::number::Number;
use crate::poly::{Letter, Poly};
use crate::run::{Run, descend};

/// What a tree is evaluated to: a polynomial in one variable, or in several letters.
pub(super) trait Terms: Sized {
    fn constant(value: Number) -> Self;
    fn letter(letter: Letter) -> Self;
    /// The value, if no letter is left.
    fn to_constant(&self) -> Option<Number>;
    fn bits(&self) -> f64;
    fn sum(evaluator: &Evaluator, operands: &[Operand], depth: usize) -> Result<Self>;
    fn product(factors: Vec<Self>, run: &Run) -> Result<Self>;
    fn pow(self, exponent: u32, run: &Run) -> Result<Self>;
    /// The quotient, if the divisor is one term that divides every term.
    fn by_monomial(self, divisor: Self, run: &Run) -> Result<Option<Self>>;
}

/// Every letter counts as the variable here; the caller has made sure that there is only one.
impl Terms for Sparse {
    fn constant(value: Number) -> Self {
        Self::term(value, 0)
    }

    fn letter(_: Letter) -> Self {
        Self::term(Number::one(), 1)
    }

    fn to_constant(&self) -> Option<Number> {
        self.to_constant()
    }

    fn bits(&self) -> f64 {
        self.bits()
    }

    fn sum(evaluator: &Evaluator, operands: &[Operand], depth: usize) -> Result<Self> {
        evaluator.sum(operands, depth)
    }

    fn product(factors: Vec<Self>, run: &Run) -> Result<Self> {
        Self::product(factors, run)
    }

    fn pow(self, exponent: u32, run: &Run) -> Result<Self> {
        Self::pow(&self, exponent, run)
    }

    fn by_monomial(self, divisor: Self, run: &Run) -> Result<Option<Self>> {
        self.by_monomial(divisor, run)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Evaluator<'a> {
    pub text: &'a str,
    pub run: &'a Run,
}

impl Evaluator<'_> {
    pub fn polynomial(&self, node: &Node) -> Result<Poly> {
        self.terms(node)?.into_poly().settled(self.run)
    }

    pub(super) fn terms(&self, node: &Node) -> Result<Sparse> {
        self.value(node, 0)
    }

    pub fn constant(&self, node: &Node) -> Result<Number> {
        match &node.form {
            Form::Numeral(numeral) => Ok(numeral.value.clone().into()),
            Form::Sum(terms) if terms.len() == 1 && matches!(terms[0].node.form, Form::Numeral(_)) => {
                self.constant(&terms[0].node).map(|value| if terms[0].inverted { -&value } else { value })
            }
            _ => {
                let error = || Error::syntax(say!("number-has-variable")).at(node.span.clone());
                self.terms(node)?.to_constant().ok_or_else(error)?.simplified(self.run)
            }
        }
    }

    pub(super) fn value<T: Terms>(&self, node: &Node, depth: usize) -> Result<T> {
        let constant = |number| Ok(T::constant(number));
        let value = descend(depth, || match &node.form {
            Form::Numeral(numeral) => constant(numeral.value.clone().into()),
            Form::Variable(letter) => Ok(T::letter(*letter)),
            Form::I => constant(Number::i()),
            Form::Pi => constant(Number::pi()),
            Form::Brackets(inner) => self.value(inner, depth + 1),
            Form::Sum(terms) => T::sum(self, terms, depth + 1),
            Form::Product(factors) => self.product(factors, depth + 1),
            Form::Power(pair) => self.power(&pair[0], &pair[1], depth + 1),
            Form::Call(function, argument) => constant(self.call::<T>(*function, argument, depth + 1)?),
        });
        value.map_err(|error| if error.is_stop() { error } else { error.at(node.span.clone()) })
    }

    fn sum(&self, terms: &[Operand], depth: usize) -> Result<Sparse> {
        let (mut sum, mut bits) = (Sparse::default(), 0.0);
        for term in terms {
            self.run.check()?;
            if let Some((coefficient, power)) = monomial(&term.node) {
                let coefficient = Number::from(if term.inverted { -coefficient.clone() } else { coefficient.clone() });
                bits += coefficient.bits();
                limits::check_bits(bits, "size-sum")?;
                sum.add_term(coefficient, power);
                continue;
            }
            let value: Sparse = self.value(&term.node, depth)?;
            bits += value.bits();
            limits::check_bits(bits, "size-sum")?;
            sum.add(value, term.inverted);
        }
        Ok(sum)
    }

    fn product<T: Terms>(&self, factors: &[Operand], depth: usize) -> Result<T> {
        let (mut values, mut bits) = (Vec::with_capacity(factors.len()), 0.0);
        for (index, Operand { inverted, node }) in factors.iter().enumerate() {
            let mut value: T = self.value(node, depth)?;
            if *inverted && let Some(divisor) = value.to_constant() {
                value = T::constant(divisor.inverse(self.run).map_err(|error| error.at(node.span.clone()))?);
            } else if *inverted {
                // A fraction bar makes a rational function, while `:` and `÷` ask for the quotient.
                let sign = factors[..index].last().and_then(|last| self.text.get(last.node.span.end..node.span.start));
                let quotient = match sign.is_some_and(|sign| sign.contains([':', '÷'])) {
                    true => T::product(std::mem::take(&mut values), self.run)?.by_monomial(value, self.run)?,
                    false => None,
                };
                value = quotient.ok_or_else(|| self.division_by_variable(&factors[..index], node))?;
            }
            bits += value.bits();
            limits::check_bits(bits, "size-product")?;
            values.push(value);
        }
        T::product(values, self.run)
    }

    fn division_by_variable(&self, dividend: &[Operand], divisor: &Node) -> Error {
        let error = Error::not_polynomial(say!("variable-in-denominator")).at(divisor.span.clone());
        let span = match dividend {
            [only] => only.node.without_brackets().span.clone(),
            [first, .., last] => first.node.span.start..last.node.span.end,
            [] => return error,
        };
        // In a sum, or before a further factor, this quotient is not the division that was meant.
        if self.text[..dividend[0].node.span.start].contains(['+', '-'])
            || self.text[divisor.span.end..].contains(|own: char| own.is_alphabetic() || "+-*(".contains(own))
        {
            return error;
        }
        let [dividend, divisor] = [span, divisor.without_brackets().span.clone()].map(|span| quote(self.text, span));
        error.with_help(say!("variable-in-denominator-help", dividend, divisor))
    }

    fn power<T: Terms>(&self, base_node: &Node, exponent_node: &Node, depth: usize) -> Result<T> {
        let refuse = |cause: Text| Error::not_polynomial(cause).at(exponent_node.span.clone());
        let exponent = self.value::<T>(exponent_node, depth)?.to_constant();
        let exponent = exponent.ok_or_else(|| refuse(say!("variable-in-exponent")))?;
        let exponent = exponent.as_rational().ok_or_else(|| refuse(say!("exponent-not-rational")))?;
        let base: T = self.value(base_node, depth)?;
        if let Some(base) = base.to_constant() {
            return self.constant_power(&base, exponent);
        }
        if *exponent < 0 {
            return Err(refuse(say!("exponent-negative")));
        }
        if !exponent.is_integer() {
            return Err(refuse(say!("exponent-takes-root")));
        }
        limits::check_degree(exponent.to_f64())?;
        base.pow(exponent.numer().to_u32_wrapping(), self.run)
    }

    fn constant_power<T: Terms>(&self, base: &Number, exponent: &Rational) -> Result<T> {
        if base.is_zero(self.run)? {
            return match exponent.cmp0() {
                std::cmp::Ordering::Greater => Ok(T::constant(Number::zero())),
                std::cmp::Ordering::Equal => Err(Error::undefined(say!("zero-to-zero"))),
                std::cmp::Ordering::Less => Err(Error::undefined(say!("division-by-zero"))),
            };
        }
        let index = exponent.denom().to_u32().ok_or_else(|| limits::too_large("size-root"))?;
        let mut root = base.root(index, self.run)?;
        if *exponent < 0 {
            root = root.inverse(self.run)?;
        }
        let power = exponent.numer().as_abs();
        let repeats_every_fourth = || root.bits() < 8.0 && root.pow(4).is_plain_one();
        let power = power.to_u32().or_else(|| repeats_every_fourth().then(|| power.mod_u(4)));
        T::constant(root).pow(power.ok_or_else(|| limits::too_large("size-power"))?, self.run)
    }

    fn call<T: Terms>(&self, function: Function, argument: &Node, depth: usize) -> Result<Number> {
        let Some(value) = self.value::<T>(argument, depth)?.to_constant() else {
            let is_root = matches!(function, Function::Root(_));
            return Err(Error::not_polynomial(if is_root {
                say!("root-of-variable")
            } else {
                say!("angle-of-variable")
            })
            .with_help(say!("what-a-polynomial-is")));
        };
        match function {
            Function::Root(index) => value.real_root(index, self.run),
            Function::Cos => value.cos(self.run),
            Function::Sin => value.sin(self.run),
            Function::Acos => value.acos(self.run),
            Function::Factorial => {
                let whole = value.as_integer().ok_or_else(|| Error::undefined(say!("factorial-not-whole")))?;
                // n! is below nⁿ.
                limits::check_bits(whole.to_f64() * whole.to_f64().max(1.0).log2(), "size-number")?;
                Ok(rug::Integer::from(rug::Integer::factorial(whole.to_u32_wrapping())).into())
            }
        }
    }
}

/// The coefficient and the power of a term such as `3x^2`. Most terms are such, and need no polynomial of their own.
fn monomial(node: &Node) -> Option<(&Rational, usize)> {
    let power = |node: &Node| match &node.form {
        Form::Variable(_) => Some(1),
        Form::Power(pair) => match (&pair[0].form, &pair[1].form) {
            (Form::Variable(_), Form::Numeral(exponent)) if exponent.value.is_integer() => {
                exponent.value.numer().to_usize().filter(|&power| power <= limits::MAX_DEGREE)
            }
            _ => None,
        },
        _ => None,
    };
    match &node.form {
        Form::Numeral(numeral) => Some((&numeral.value, 0)),
        Form::Product(factors) => match &factors[..] {
            [Operand { inverted: false, node: first }, Operand { inverted: false, node: second }] => {
                let Form::Numeral(numeral) = &first.form else { return None };
                Some((&numeral.value, power(second)?))
            }
            _ => None,
        },
        _ => Some((Rational::ONE, power(node)?)),
    }
}
