//! The value of a tree in several letters. Products wait until a sum needs them, so that one past the limits is
//! refused before any of its factors is multiplied out.

use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::parse::evaluate::{Evaluator, Terms};
use crate::parse::sparse::Sparse;
use crate::parse::tree::Operand;
use crate::poly::{Letter, Monomial, MultiPoly, Size};
use crate::run::Run;

/// A term times powers of sums.
pub(super) struct Product {
    coefficient: Number,
    monomial: Monomial,
    sums: Vec<(MultiPoly, u32)>,
}

impl Product {
    fn of(sum: MultiPoly) -> Self {
        match sum.terms() {
            [] => Self::constant(Number::zero()),
            [(monomial, coefficient)] => Self { monomial: monomial.clone(), ..Self::constant(coefficient.clone()) },
            _ => Self { sums: vec![(sum, 1)], ..Self::constant(Number::one()) },
        }
    }

    pub fn multiplied_out(self, run: &Run) -> Result<MultiPoly> {
        let mut product = MultiPoly::term(self.monomial, self.coefficient);
        for (sum, exponent) in self.sums {
            let power = if exponent == 1 { sum } else { sum.pow_unchecked(exponent, run)? };
            let is_one = product.as_constant().is_some_and(|constant| constant.is_plain_one());
            product = if is_one { power } else { product.times_unchecked(&power, run)? };
        }
        Ok(product)
    }

    /// Checks the size of its power with this exponent.
    fn check(&self, exponent: u32, what: &str, run: &Run) -> Result<()> {
        let exponent = f64::from(exponent);
        if self.sums.is_empty() {
            return self
                .monomial
                .powers()
                .iter()
                .try_for_each(|power| limits::check_degree(f64::from(power.1) * exponent));
        }
        let mut size = Size::of(&MultiPoly::term(self.monomial.clone(), self.coefficient.clone()), run)?.pow(exponent);
        for (sum, own) in &self.sums {
            size = size.times(&Size::of(sum, run)?.pow(f64::from(*own) * exponent));
        }
        size.check(what)
    }
}

impl Terms for Product {
    fn constant(value: Number) -> Self {
        Self { coefficient: value, monomial: Monomial::one(), sums: Vec::new() }
    }

    fn letter(letter: Letter) -> Self {
        Self { monomial: Monomial::power(letter, 1), ..Self::constant(Number::one()) }
    }

    fn to_constant(&self) -> Option<Number> {
        (self.monomial.is_one() && self.sums.is_empty()).then(|| self.coefficient.clone())
    }

    fn bits(&self) -> f64 {
        self.coefficient.bits() + self.sums.iter().map(|(sum, _)| sum.bits()).sum::<f64>()
    }

    fn sum(evaluator: &Evaluator, operands: &[Operand], depth: usize) -> Result<Self> {
        let (mut terms, mut bits) = (Vec::with_capacity(operands.len()), 0.0);
        for Operand { inverted, node } in operands {
            evaluator.run.check()?;
            let mut value: Self = evaluator.value(node, depth)?;
            if *inverted {
                value.coefficient = -&value.coefficient;
            }
            let value = value.multiplied_out(evaluator.run)?;
            bits += value.bits();
            limits::check_bits(bits, "size-sum")?;
            terms.extend(value.into_terms());
        }
        Ok(Self::of(MultiPoly::from_terms(terms)))
    }

    fn product(factors: Vec<Self>, run: &Run) -> Result<Self> {
        let (mut product, mut numbers) = (Self::constant(Number::one()), Vec::new());
        for Self { coefficient, monomial, sums } in factors {
            numbers.extend((!coefficient.is_plain_one()).then(|| Sparse::constant(coefficient)));
            product.monomial = product.monomial.times(&monomial);
            monomial
                .powers()
                .iter()
                .try_for_each(|power| limits::check_degree(product.monomial.exponent(power.0).into()))?;
            product.sums.extend(sums);
        }
        product.coefficient = Sparse::product(numbers, run)?.to_constant().unwrap_or_else(Number::zero);
        if product.coefficient.is_plain_zero() {
            return Ok(Self::constant(Number::zero()));
        }
        product.check(1, "size-product", run).map(|()| product)
    }

    fn by_monomial(self, divisor: Self, run: &Run) -> Result<Option<Self>> {
        if !divisor.sums.is_empty() {
            return Ok(None);
        }
        Ok(self.multiplied_out(run)?.exact_quotient(&divisor.multiplied_out(run)?, run)?.map(Self::of))
    }

    fn pow(mut self, exponent: u32, run: &Run) -> Result<Self> {
        self.check(exponent, "size-power", run)?;
        self.sums.retain(|_| exponent > 0);
        self.sums.iter_mut().for_each(|(_, own)| *own *= exponent);
        let coefficient =
            Sparse::constant(self.coefficient).pow(exponent, run)?.to_constant().unwrap_or_else(Number::zero);
        Ok(Self { coefficient, monomial: self.monomial.pow(exponent), sums: self.sums })
    }
}
