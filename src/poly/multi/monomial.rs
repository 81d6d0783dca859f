//! Products of letters, in the order in which a textbook lists terms.

use std::cmp::{Ordering, Reverse};

use super::letter::Letter;

/// The letters are in their order, and no exponent is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Monomial(Vec<(Letter, u32)>);

impl Monomial {
    pub fn one() -> Self {
        Self::default()
    }

    pub fn power(letter: Letter, exponent: u32) -> Self {
        Self::new(vec![(letter, exponent)])
    }

    /// The product of `powers`, in any order.
    pub fn new(mut powers: Vec<(Letter, u32)>) -> Self {
        powers.retain(|&(_, exponent)| exponent > 0);
        powers.sort_unstable_by_key(|&(letter, _)| letter);
        powers.dedup_by(|next, kept| {
            let same = next.0 == kept.0;
            kept.1 += if same { next.1 } else { 0 };
            same
        });
        Self(powers)
    }

    pub fn powers(&self) -> &[(Letter, u32)] {
        &self.0
    }

    pub fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    pub fn exponent(&self, letter: Letter) -> u32 {
        self.0.iter().find(|power| power.0 == letter).map_or(0, |power| power.1)
    }

    pub fn degree(&self) -> usize {
        self.0.iter().map(|&(_, exponent)| exponent as usize).sum()
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::new([self.powers(), other.powers()].concat())
    }

    pub fn pow(&self, exponent: u32) -> Self {
        self.with_exponents(|_, own| own * exponent)
    }

    /// The quotient, if there is one.
    pub fn quotient(&self, divisor: &Self) -> Option<Self> {
        let divides = divisor.0.iter().all(|&(letter, exponent)| self.exponent(letter) >= exponent);
        divides.then(|| self.with_exponents(|letter, exponent| exponent - divisor.exponent(letter)))
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.with_exponents(|letter, exponent| exponent.min(other.exponent(letter)))
    }

    pub fn without(&self, letter: Letter) -> Self {
        self.with_exponents(|own, exponent| if own == letter { 0 } else { exponent })
    }

    fn with_exponents(&self, exponent: impl Fn(Letter, u32) -> u32) -> Self {
        Self(self.0.iter().map(|&(letter, own)| (letter, exponent(letter, own))).filter(|power| power.1 > 0).collect())
    }

    /// The powers of the unknowns, and those of the other letters.
    fn parts(&self) -> [&[(Letter, u32)]; 2] {
        let (others, unknowns) = self.0.split_at(self.0.iter().take_while(|power| !power.0.is_unknown()).count());
        [unknowns, others]
    }
}

/// The greater term is written first: by degree and then alphabetically, first in the letters from u to z, then in the other
/// letters. That gives x² + k²x + 4 and a² + 2ab + b² + a. Products keep the order, as division needs.
impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let compare = |one: &[(Letter, u32)], other: &[(Letter, u32)]| {
            let degree = |part: &[(Letter, u32)]| part.iter().map(|power| power.1).sum::<u32>();
            let key = |power: &(Letter, u32)| (Reverse(power.0), power.1);
            degree(one).cmp(&degree(other)).then_with(|| one.iter().map(key).cmp(other.iter().map(key)))
        };
        let (one, other) = (self.parts(), other.parts());
        compare(one[0], other[0]).then_with(|| compare(one[1], other[1]))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
