//! A syntax tree to the polynomial that it stands for.

use rug::Rational;

use super::mistakes::quote;
use super::sparse::Sparse;
use super::token::Function;
use super::tree::{Form, Node, Operand};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::{Run, descend};

/// Every letter counts as the variable here; the caller has made sure that there is only one.
#[derive(Clone, Copy)]
pub(crate) struct Evaluator<'a> {
    pub text: &'a str,
    pub run: &'a Run,
}

impl Evaluator<'_> {
    pub fn polynomial(&self, node: &Node) -> Result<Poly> {
        self.value(node, 0)?.into_poly().settled(self.run)
    }

    pub fn constant(&self, node: &Node) -> Result<Number> {
        match &node.form {
            Form::Numeral(numeral) => Ok(numeral.value.clone().into()),
            Form::Sum(terms) if terms.len() == 1 && matches!(terms[0].node.form, Form::Numeral(_)) => {
                self.constant(&terms[0].node).map(|value| if terms[0].inverted { -&value } else { value })
            }
            _ => {
                let error = || Error::syntax("a number is needed here, without a variable").at(node.span.clone());
                self.value(node, 0)?.to_constant().ok_or_else(error)?.simplified(self.run)
            }
        }
    }

    fn value(&self, node: &Node, depth: usize) -> Result<Sparse> {
        let constant = |number| Ok(Sparse::term(number, 0));
        let value = descend(depth, || match &node.form {
            Form::Numeral(numeral) => constant(numeral.value.clone().into()),
            Form::Variable(_) => Ok(Sparse::term(Number::one(), 1)),
            Form::I => constant(Number::i()),
            Form::Pi => constant(Number::pi()),
            Form::Brackets(inner) => self.value(inner, depth + 1),
            Form::Sum(terms) => self.sum(terms, depth + 1),
            Form::Product(factors) => self.product(factors, depth + 1),
            Form::Power(pair) => self.power(&pair[0], &pair[1], depth + 1),
            Form::Call(function, argument) => constant(self.call(*function, argument, depth + 1)?),
        });
        value.map_err(|error| if error.is_stop() { error } else { error.at(node.span.clone()) })
    }

    fn sum(&self, terms: &[Operand], depth: usize) -> Result<Sparse> {
        let (mut sum, mut bits) = (Sparse::default(), 0.0);
        for term in terms {
            self.run.check()?;
            let value = self.value(&term.node, depth)?;
            bits += value.bits();
            limits::check_bits(bits, "the sum")?;
            sum.add(value, term.inverted);
        }
        Ok(sum)
    }

    fn product(&self, factors: &[Operand], depth: usize) -> Result<Sparse> {
        let (mut values, mut bits) = (Vec::with_capacity(factors.len()), 0.0);
        for (index, Operand { inverted, node }) in factors.iter().enumerate() {
            let mut value = self.value(node, depth)?;
            if *inverted {
                let divisor = value.to_constant().ok_or_else(|| self.division_by_variable(&factors[..index], node))?;
                value = Sparse::term(divisor.inverse(self.run).map_err(|error| error.at(node.span.clone()))?, 0);
            }
            bits += value.bits();
            limits::check_bits(bits, "the product")?;
            values.push(value);
        }
        Sparse::product(values, self.run)
    }

    fn division_by_variable(&self, dividend: &[Operand], divisor: &Node) -> Error {
        let error = Error::not_polynomial("a polynomial has no variable in a denominator").at(divisor.span.clone());
        let span = match dividend {
            [only] => only.node.without_brackets().span.clone(),
            [first, .., last] => first.node.span.start..last.node.span.end,
            [] => return error,
        };
        let [dividend, divisor] = [span, divisor.without_brackets().span.clone()].map(|span| quote(self.text, span));
        error.with_help(format!("for a quotient and a remainder, type: horner divide '{dividend}' '{divisor}'"))
    }

    fn power(&self, base_node: &Node, exponent_node: &Node, depth: usize) -> Result<Sparse> {
        let refuse = |cause: &str| Error::not_polynomial(cause).at(exponent_node.span.clone());
        let exponent = self.value(exponent_node, depth)?.to_constant();
        let exponent = exponent.ok_or_else(|| refuse("a polynomial has no variable in an exponent"))?;
        let exponent =
            exponent.as_rational().ok_or_else(|| refuse("an exponent must be a whole number or a fraction"))?;
        let base = self.value(base_node, depth)?;
        if let Some(base) = base.to_constant() {
            return self.constant_power(&base, exponent);
        }
        if *exponent < 0 {
            return Err(refuse("a negative exponent divides by the variable, which a polynomial does not"));
        }
        if !exponent.is_integer() {
            return Err(refuse("the variable's exponent must be a whole number: this one takes a root of it"));
        }
        limits::check_degree(exponent.to_f64())?;
        base.pow(exponent.numer().to_u32_wrapping(), self.run)
    }

    fn constant_power(&self, base: &Number, exponent: &Rational) -> Result<Sparse> {
        if base.is_zero(self.run)? {
            return match exponent.cmp0() {
                std::cmp::Ordering::Greater => Ok(Sparse::default()),
                std::cmp::Ordering::Equal => Err(Error::undefined("0^0 has no value")),
                std::cmp::Ordering::Less => Err(Error::undefined("division by zero")),
            };
        }
        let index = exponent.denom().to_u32().ok_or_else(|| limits::too_large("the root"))?;
        let mut root = base.root(index, self.run)?;
        if *exponent < 0 {
            root = root.inverse(self.run)?;
        }
        let power = exponent.numer().as_abs();
        let repeats_every_fourth = || root.bits() < 8.0 && root.pow(4).is_plain_one();
        let power = power.to_u32().or_else(|| repeats_every_fourth().then(|| power.mod_u(4)));
        Sparse::term(root, 0).pow(power.ok_or_else(|| limits::too_large("the power"))?, self.run)
    }

    fn call(&self, function: Function, argument: &Node, depth: usize) -> Result<Number> {
        let Some(value) = self.value(argument, depth)?.to_constant() else {
            let what = if matches!(function, Function::Root(_)) { "a root" } else { "a trigonometric function" };
            return Err(Error::not_polynomial(format!("{what} of the variable is not a polynomial"))
                .with_help("a polynomial has only sums of numbers times whole powers of the variable"));
        };
        match function {
            Function::Root(index) => value.real_root(index, self.run),
            Function::Cos => value.cos(self.run),
            Function::Sin => value.sin(self.run),
            Function::Acos => value.acos(self.run),
        }
    }
}
