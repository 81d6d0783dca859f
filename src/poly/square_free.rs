//! Square-free parts by Yun's algorithm (1976).

use super::IntPoly;
use super::gcd::{CommonDivisor, common_divisor};
use crate::error::Result;
use crate::run::Run;

impl IntPoly {
    /// For a primitive polynomial: the product of the factors of each multiplicity that occurs, ascending.
    ///
    /// Each part has a positive leading coefficient. A square-free polynomial costs one gcd modulo a prime.
    pub fn square_free_parts(&self, run: &Run) -> Result<Vec<(Self, usize)>> {
        let (zeros, rest) = self.clone().primitive().split_zero_roots();
        let mut parts = if rest.degree() == 0 { Vec::new() } else { yun(rest, run)? };
        if zeros > 0 {
            let x = Self::from_words(&[0, 1]);
            match parts.binary_search_by_key(&zeros, |&(_, multiplicity)| multiplicity) {
                Ok(index) => parts[index].0 = parts[index].0.times(&x),
                Err(index) => parts.insert(index, (x, zeros)),
            }
        }
        Ok(parts)
    }
}

fn yun(f: IntPoly, run: &Run) -> Result<Vec<(IntPoly, usize)>> {
    let Some(repeated) = common_divisor(&f, &f.derivative(), run)? else { return Ok(vec![(f, 1)]) };
    // With the parts pᵢ that are left, `rest` is ∏ pᵢ and `weighted` is `rest` · Σ (i − multiplicity) · pᵢ′/pᵢ.
    let [mut rest, mut weighted] = repeated.cofactors;
    let (mut parts, mut multiplicity) = (Vec::new(), 0);
    loop {
        multiplicity += 1;
        weighted = weighted.minus(&rest.derivative());
        if weighted.is_zero() {
            parts.push((rest, multiplicity));
            return Ok(parts);
        }
        if let Some(CommonDivisor { divisor, cofactors }) = common_divisor(&rest, &weighted, run)? {
            parts.push((divisor, multiplicity));
            [rest, weighted] = cofactors;
        }
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(48))]

    #[test]
    fn the_parts_are_coprime_and_multiply_back(
        powers in proptest::collection::vec((IntPoly::arbitrary(1..4, 2), 1..6usize), 0..5),
    ) {
        let run = Run::default();
        let f = IntPoly::product_of_powers(&powers).primitive();
        let parts = f.square_free_parts(&run)?;
        assert_eq!(IntPoly::product_of_powers(&parts), f);
        assert!(parts.is_sorted_by(|a, b| a.1 < b.1) && parts.iter().all(|(part, _)| part.degree() > 0));
        let radical = parts.iter().fold(IntPoly::one(), |product, (part, _)| product.times(part));
        assert_eq!(radical.gcd(&radical.derivative(), &run)?, IntPoly::one());
    }
}
