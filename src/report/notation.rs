//! Numbers and polynomials as formulas that read back as the same.

use rug::{Integer, Rational};

use super::math::{Math, Times, math};
use super::term::{Edge, Rank, Term};
use crate::error::Result;
use crate::number::{self, Decimal, Formula, Number, Operation, Rounded, Surd, Value};
use crate::poly::{Letter, Poly};
use crate::run::{Run, descend};
use crate::threads;

/// Formulas of up to this many nodes, such as 3π², are clearer than their digits.
const SHORT_FORMULA: u32 = 5;
/// Coefficients of more bits than this together are turned into decimals on all cores.
const SHARED_BITS: f64 = 1e5;
/// No formula above this length is written out.
pub(super) const LONGEST_FORMULA: u32 = 3_000;

#[derive(Clone, Copy)]
pub(crate) struct Notation<'a> {
    pub variable: char,
    /// Among several letters, the one by whose powers terms are ordered.
    pub main: Option<Letter>,
    /// Fractions that end as decimals are written so.
    pub decimals: bool,
    pub digits: usize,
    pub run: &'a Run,
    /// Longer formulas are rounded.
    longest: u32,
}

impl<'a> Notation<'a> {
    pub fn new(variable: Option<char>, decimals: bool, digits: usize, run: &'a Run) -> Self {
        Self { variable: variable.unwrap_or('x'), main: None, decimals, digits, run, longest: SHORT_FORMULA }
    }

    /// Writes formulas of up to `longest` nodes out.
    pub(super) fn up_to(self, longest: u32) -> Self {
        Self { longest, ..self }
    }

    /// For what the user wrote, and for closed forms.
    pub fn in_full(self) -> Self {
        self.up_to(LONGEST_FORMULA)
    }

    pub(super) fn in_fractions(self) -> Self {
        Self { decimals: false, ..self }
    }

    pub(super) fn in_decimals(self) -> Self {
        Self { decimals: true, ..self }
    }

    pub(super) fn in_variable(self, variable: char) -> Self {
        Self { variable, ..self }
    }

    pub fn in_letter(self, main: Letter) -> Self {
        Self { main: Some(main), ..self }
    }

    pub fn number(&self, number: &Number) -> Result<Math> {
        self.term(number).map(Math::from)
    }

    /// The number, then its digits where those say something more.
    pub fn number_and_digits(&self, number: &Number) -> Result<Math> {
        let written = self.number(number)?;
        if written.is_rounded() || self.is_positional(number) {
            return Ok(written);
        }
        Ok(written.equals(self.digits_of(number, &number.round(self.digits, self.run)?)))
    }

    /// The rounding of `number`, marked as exact if it lost nothing.
    pub fn digits_of(&self, number: &Number, rounded: &Rounded) -> Math {
        let is_exact =
            |part: Number, decimal: &Decimal| part.as_rational().and_then(Decimal::exactly).as_ref() == Some(decimal);
        let exact = is_exact(number.real_part(), &rounded.re) && is_exact(number.imaginary_part(), &rounded.im);
        self.complex_decimal(rounded, !exact).into()
    }

    /// Whether each part is written as a whole number or a decimal anyway.
    pub(super) fn is_positional(&self, number: &Number) -> bool {
        let is_plain =
            |value: &Rational| value.is_integer() || self.decimals && number::decimal_places(value).is_some();
        [number.real_part(), number.imaginary_part()].iter().all(|part| part.as_rational().is_some_and(is_plain))
    }

    pub fn value(&self, value: &Value) -> Result<Math> {
        self.value_term(value).map(Math::from)
    }

    pub fn poly(&self, poly: &Poly) -> Result<Math> {
        self.poly_term(poly).map(Math::from)
    }

    /// In brackets if it is a sum.
    pub fn factor(&self, poly: &Poly) -> Result<Math> {
        self.poly_term(poly).map(Term::operand)
    }

    pub(super) fn poly_term(&self, poly: &Poly) -> Result<Term> {
        self.in_powers_of(poly, &self.variable_term())
    }

    pub(super) fn variable_term(&self) -> Term {
        Term::letter(self.main.unwrap_or(self.variable.into()))
    }

    pub(super) fn in_powers_of(&self, poly: &Poly, base: &Term) -> Result<Term> {
        series(self.coefficient_terms(poly)?.into_iter().map(Ok), base)
    }

    /// The coefficients that are present, with their powers, from the highest down.
    pub(super) fn coefficient_terms(&self, poly: &Poly) -> Result<Vec<(usize, Term)>> {
        let is_long = poly.terms().map(|(_, c)| c.bits()).sum::<f64>() > SHARED_BITS;
        let term =
            |(power, c)| if is_long { self.run.check() } else { Ok(()) }.and_then(|()| Ok((power, self.term(c)?)));
        threads::map(is_long, poly.terms().rev().collect(), term)
    }

    /// Coefficients from the constant term up.
    pub(super) fn values_term(&self, coefficients: &[Value]) -> Result<Term> {
        let is_zero = |value: &Value| match value {
            Value::Exact(number) => number.is_plain_zero(),
            Value::Rounded(rounded) => *rounded == Rounded::default(),
        };
        let terms = coefficients.iter().enumerate().rev().filter(|(_, value)| !is_zero(value));
        series(terms.map(|(power, value)| Ok((power, self.value_term(value)?))), &self.variable_term())
    }

    pub(super) fn value_term(&self, value: &Value) -> Result<Term> {
        match value {
            Value::Exact(number) => self.term(number),
            Value::Rounded(rounded) => Ok(self.complex_decimal(rounded, true)),
        }
    }

    pub(super) fn term(&self, number: &Number) -> Result<Term> {
        if number.as_formula().is_none() || number.length() <= self.longest {
            return Ok(self.exact(number));
        }
        Ok(match number.simplified(self.run)? {
            Number::Formula(_) => self.complex_decimal(&number.round(self.digits, self.run)?, true),
            simple => self.exact(&simple),
        })
    }

    fn exact(&self, number: &Number) -> Term {
        match number {
            Number::Rational(value) => self.rational(value),
            Number::Surd(surd) => Term::sum(self.surd_terms(surd)),
            Number::Formula(formula) => descend(formula.length as usize / 8, || self.formula(number, formula)),
        }
    }

    pub(super) fn rational(&self, value: &Rational) -> Term {
        let decimal = || Decimal::exactly(value).filter(|decimal| !value.is_integer() || decimal.exponent > 20);
        match self.decimals.then(decimal).flatten() {
            Some(decimal) => self.decimal(&decimal, false),
            None => integer(value.numer()).over(integer(value.denom())),
        }
    }

    pub(super) fn decimal(&self, decimal: &Decimal, rounded: bool) -> Term {
        // Zeros that only fill up a rounded number would pass for true digits.
        let is_padded = rounded && decimal.exponent >= decimal.digits.len() as i64 && !decimal.is_zero();
        let (digits, exponent) = if is_padded { decimal.scientific() } else { decimal.positional() };
        let size = match exponent {
            None if digits == "1" && !rounded => return Term::ONE.negated_if(decimal.negative),
            // Next to the variable e, 2e-9 would be ambiguous.
            Some(exponent) if matches!(self.variable, 'e' | 'E') => {
                let power = Math::Signs(exponent.to_string().replace('-', "−").into());
                math![
                    Math::Numeral { digits, exponent: None, rounded },
                    Times::Dot,
                    Math::Power(Box::new(["10".into(), power]))
                ]
            }
            _ => Math::Numeral { digits, exponent, rounded },
        };
        Term::new(size, if exponent.is_some() { Rank::Product } else { Rank::Atom }, [Edge::Digit; 2])
            .negated_if(decimal.negative)
    }

    pub(super) fn complex_decimal(&self, value: &Rounded, rounded: bool) -> Term {
        let re = (!value.re.is_zero() || value.im.is_zero()).then(|| self.decimal(&value.re, rounded));
        let im = (!value.im.is_zero()).then(|| self.decimal(&value.im, rounded).times(Term::unit()));
        Term::sum(re.into_iter().chain(im))
    }

    /// The real terms, then the imaginary part as one term.
    fn surd_terms(&self, surd: &Surd) -> Vec<Term> {
        let mut terms = self.real_terms(surd.real_part().terms());
        if !surd.is_real() {
            terms.push(Term::sum(self.real_terms(surd.imaginary_part().terms())).times(Term::unit()));
        }
        terms
    }

    /// Terms with the same denominator share one fraction, as the quadratic formula leaves them.
    fn real_terms(&self, terms: &[number::Term]) -> Vec<Term> {
        let radical = |radicand: &Integer| match *radicand == 1 {
            true => Term::ONE,
            false => Term::root(2, integer(radicand).into()),
        };
        if let [first, _, ..] = terms
            && !self.is_positional(&first.coefficient.clone().into())
            && terms.iter().all(|term| term.coefficient.denom() == first.coefficient.denom())
        {
            let tops = terms.iter().map(|term| integer(term.coefficient.numer()).times(radical(&term.radicand)));
            return vec![Term::sum(tops).over(integer(first.coefficient.denom()))];
        }
        terms.iter().map(|term| self.scaled(&term.coefficient, radical(&term.radicand), Term::ONE)).collect()
    }

    /// `factor · top / bottom` as one fraction.
    fn scaled(&self, factor: &Rational, top: Term, bottom: Term) -> Term {
        if self.is_positional(&factor.clone().into()) {
            return self.rational(factor).times(top).over(bottom);
        }
        integer(factor.numer()).times(top).over(integer(factor.denom()).times(bottom))
    }

    fn formula(&self, number: &Number, formula: &Formula) -> Term {
        let operand = || self.exact(&formula.operands[0]);
        let call = |name| Term::call(name, operand().into());
        match formula.operation {
            Operation::Pi => Term::atom('π'.into(), Edge::Name),
            Operation::Sum => Term::sum(flatten(number, Operation::Sum).into_iter().flat_map(|part| match part {
                Number::Surd(surd) => self.surd_terms(surd),
                _ => vec![self.exact(part)],
            })),
            Operation::Product | Operation::Inverse => self.product(&flatten(number, Operation::Product)),
            Operation::Power(exponent) => operand().pow(exponent as usize),
            Operation::Root(index) if formula.real || index == 2 => Term::root(index, operand().into()),
            Operation::Root(index) => {
                let power = [Math::from(operand()).bracketed(), math!["1/", index as usize]];
                Term::new(Math::Power(Box::new(power)), Rank::Product, [Edge::Closed, Edge::Radical])
            }
            Operation::Cos => call("cos"),
            Operation::Sin => call("sin"),
            Operation::Acos => call("acos"),
            Operation::Conjugate => unreachable!("a conjugate counts as longer than any formula that is written"),
        }
    }

    fn product(&self, factors: &[&Number]) -> Term {
        let (mut scale, mut top, mut bottom) = (Rational::from(1), Term::ONE, Term::ONE);
        for factor in factors {
            match factor {
                Number::Rational(value) => scale *= value,
                Number::Formula(formula) if formula.operation == Operation::Inverse => {
                    bottom = bottom.times(self.exact(&formula.operands[0]));
                }
                _ => top = top.times(self.exact(factor)),
            }
        }
        self.scaled(&scale, top, bottom)
    }
}

fn integer(value: &Integer) -> Term {
    if *value.as_abs() == 1 {
        return Term::ONE.negated_if(*value < 0);
    }
    let digits = number::digits_of(value);
    Term::atom(Math::Numeral { digits, exponent: None, rounded: false }, Edge::Digit).negated_if(*value < 0)
}

/// Coefficients, each with its power of `base`.
pub(super) fn series(terms: impl Iterator<Item = Result<(usize, Term)>>, base: &Term) -> Result<Term> {
    let term = |(power, coefficient): (usize, Term)| match power {
        0 => coefficient,
        1 if base.is_sum() => coefficient.times(Term::atom(base.clone().operand(), Edge::Closed)),
        _ => coefficient.times(base.clone().pow(power)),
    };
    Ok(Term::sum(terms.map(|found| found.map(term)).collect::<Result<Vec<_>>>()?))
}

/// The operands of nested sums, or of nested products, from left to right.
fn flatten(number: &Number, operation: Operation) -> Vec<&Number> {
    let (mut pending, mut parts) = (vec![number], Vec::new());
    while let Some(part) = pending.pop() {
        match part.as_formula() {
            Some(formula) if formula.operation == operation => pending.extend(formula.operands.iter().rev()),
            _ => parts.push(part),
        }
    }
    parts
}
