//! Polynomials with integer coefficients.

use rug::Integer;

use super::kronecker;

/// Constant term first, with no zero at the end: the zero polynomial is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct IntPoly {
    coefficients: Vec<Integer>,
}

pub(crate) fn word_gcd(left: u64, right: u64) -> u64 {
    if right == 0 { left } else { word_gcd(right, left % right) }
}

impl IntPoly {
    pub fn new(mut coefficients: Vec<Integer>) -> Self {
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        Self { coefficients }
    }

    pub fn from_words(coefficients: &[i64]) -> Self {
        Self::new(coefficients.iter().map(|&coefficient| coefficient.into()).collect())
    }

    pub fn one() -> Self {
        Self::from_words(&[1])
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    pub fn into_coefficients(self) -> Vec<Integer> {
        self.coefficients
    }

    /// 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn leading(&self) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.coefficients.last().unwrap_or(&ZERO)
    }

    /// The bits of the largest coefficient.
    pub fn height_bits(&self) -> u32 {
        self.coefficients.iter().map(Integer::significant_bits).max().unwrap_or(0)
    }

    /// The content, and the part with coprime coefficients and a positive leading one.
    pub fn split_content(mut self) -> (Integer, Self) {
        let leading = self.degree();
        (remove_content(&mut self.coefficients, leading), self)
    }

    pub fn primitive(self) -> Self {
        self.split_content().1
    }

    /// How often x divides this polynomial, and what is left.
    pub fn split_zero_roots(mut self) -> (usize, Self) {
        let count = self.coefficients.iter().take_while(|c| c.is_zero()).count();
        self.coefficients.drain(..count);
        (count, self)
    }

    /// f(x^exponent).
    pub fn inflated(&self, exponent: usize) -> Self {
        let mut inflated = vec![Integer::new(); self.degree() * exponent + 1];
        inflated.iter_mut().step_by(exponent).zip(&self.coefficients).for_each(|(slot, c)| slot.clone_from(c));
        Self::new(inflated)
    }

    /// g and the largest k > 1 with f(x) = g(xᵏ).
    pub fn deflated(&self) -> Option<(Self, usize)> {
        let mut exponent = 0;
        for (_, power) in self.coefficients.iter().zip(0..).filter(|(coefficient, _)| !coefficient.is_zero()) {
            exponent = Some(word_gcd(power, exponent)).filter(|&exponent| exponent != 1)?;
        }
        let exponent = exponent as usize;
        (exponent > 1).then(|| (Self::new(self.coefficients.iter().step_by(exponent).cloned().collect()), exponent))
    }

    pub fn scaled(&self, factor: &Integer) -> Self {
        Self::new(self.coefficients.iter().map(|c| (c * factor).into()).collect())
    }

    pub fn minus(mut self, other: &Self) -> Self {
        self.coefficients.resize(self.coefficients.len().max(other.coefficients.len()), Integer::new());
        self.coefficients.iter_mut().zip(&other.coefficients).for_each(|(left, right)| *left -= right);
        Self::new(self.coefficients)
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.coefficients.iter().enumerate().skip(1).map(|(power, c)| (c * power).into()).collect())
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::new(kronecker::multiply(&self.coefficients, &other.coefficients))
    }
}

/// Divides by the common divisor that leaves the coefficient at `leading` positive, and returns that divisor.
pub(super) fn remove_content(coefficients: &mut [Integer], leading: usize) -> Integer {
    let mut content = Integer::new();
    for coefficient in coefficients.iter() {
        content.gcd_mut(coefficient);
        if content == 1 {
            break;
        }
    }
    if coefficients.get(leading).is_some_and(|coefficient| *coefficient < 0) {
        content = -content;
    }
    if content != 1 {
        coefficients.iter_mut().for_each(|coefficient| coefficient.div_exact_mut(&content));
    }
    content
}

#[cfg(test)]
impl IntPoly {
    /// Never zero, with coefficients of at most `bits` bits, which is below 127.
    pub fn arbitrary(degrees: std::ops::Range<usize>, bits: u32) -> impl proptest::strategy::Strategy<Value = Self> {
        use proptest::strategy::Strategy;
        let limit = 1i128 << bits;
        (proptest::collection::vec(1 - limit..limit, degrees), 1..limit, proptest::bool::ANY).prop_map(
            |(lower, leading, negative)| {
                Self::new(
                    lower.into_iter().chain([if negative { -leading } else { leading }]).map(Into::into).collect(),
                )
            },
        )
    }

    /// xⁿ · f(1/x).
    pub fn reversed(&self) -> Self {
        Self::new(self.coefficients.iter().rev().cloned().collect())
    }

    /// With `inner` put in for the variable.
    pub fn of(&self, inner: &Self) -> Self {
        let step = |value: Self, term: &Integer| value.times(inner).minus(&Self::new(vec![-term.clone()]));
        self.coefficients.iter().rev().fold(Self::default(), step)
    }

    pub fn product_of_powers(powers: &[(Self, usize)]) -> Self {
        let factors = powers.iter().flat_map(|(base, exponent)| std::iter::repeat_n(base, *exponent));
        factors.fold(Self::one(), |product, factor| product.times(factor))
    }
}
